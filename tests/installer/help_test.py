"""The man pages and the completions of the real shells have what the programs' own help has."""
import json
import os
import pty
import re
import select
import subprocess
import unittest

from support import SHARE, InstallationTest

LONG = {"-o": "--output", "-r": "--recursive"}


def long_options(text):
    return set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", text))


class HelpTest(InstallationTest):
    def options(self, *command):
        return long_options("\n".join(re.findall(r"(?m)^  (?:-., )?--\S+", self.output(*command, "--help"))))

    def commands(self):
        """Each command of shoebox-cli with its options."""
        names = re.findall(r"(?m)^  (\w+)", self.output("shoebox-cli", "--help"))
        self.assertIn("list", names)
        return {name: self.options("shoebox-cli", name) for name in names}


class ManPages(HelpTest):
    def tags(self, program, section):
        """The lines that head the paragraphs of a section, as man shows them."""
        self.environment["MANWIDTH"] = "400"
        page = self.output("man", "--warnings", "--local-file", SHARE / f"man/man1/{program}.1")
        lines = re.search(rf"(?ms)^{section}\n(.*?)^\S", page)[1].splitlines()
        indent = min(len(line) - len(line.lstrip()) for line in lines if line)
        return [line.strip() for line in lines if line[indent:indent + 1].strip()]

    def test_the_window(self):
        self.assertEqual(self.options("shoebox"), long_options("\n".join(self.tags("shoebox", "OPTIONS"))))

    def test_each_command_has_its_options(self):
        commands = self.commands()
        common = set.intersection(*commands.values())
        self.assertEqual({tag.split()[0]: long_options(re.sub(r"(?<![\w-])-[or]\b", lambda short: LONG[short[0]], tag))
                          for tag in self.tags("shoebox-cli", "COMMANDS")},
                         {name: options - common for name, options in commands.items()})

    def test_each_option_is_explained(self):
        explained = long_options("\n".join(tag for tag in self.tags("shoebox-cli", "OPTIONS") if tag[0] == "-"))
        self.assertEqual(explained, set.union({"--version"}, *self.commands().values()))


class Completion:
    """For each shell, offers() gives the words that it offers at the end of a line."""

    def test_commands(self):
        self.assertLessEqual(set(self.commands()), self.offers("shoebox-cli "))

    def test_options(self):
        self.assertEqual(long_options(" ".join(self.offers("shoebox --"))), self.options("shoebox"))
        for command, options in self.commands().items():
            self.assertEqual(long_options(" ".join(self.offers(f"shoebox-cli {command} --"))), options, command)

    def test_a_password_before_the_command(self):
        self.assertIn("--hash", self.offers("shoebox-cli --password new list --h"))

    def test_formats(self):
        ids = {format["id"] for format in json.loads(self.output("shoebox-cli", "formats", "--json"))}
        self.assertLessEqual(ids, self.offers("shoebox-cli new --format "))

    def test_files(self):
        files = {"one.d64", "other.d64"}
        for name in files:
            (self.home / name).touch()
        for line in "shoebox o", "shoebox-cli list o", "shoebox-cli sector --write o":
            self.assertLessEqual(files, self.offers(line), line)


class Bash(Completion, HelpTest):
    def offers(self, line):
        script = """
            source /usr/share/bash-completion/bash_completion
            COMP_LINE=$2 COMP_POINT=${#2}
            read -ra COMP_WORDS <<<"$2"
            [[ $2 == *' ' ]] && COMP_WORDS+=('')
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            source "$1/$COMP_WORDS"
            read -r _ _ function _ < <(complete -p "$COMP_WORDS")
            compopt() { :; } # It works on a terminal only.
            "$function" "$COMP_WORDS" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
            echo "${COMPREPLY[@]}"
        """
        return set(self.output("bash", "-c", script, "bash", SHARE / "bash-completion/completions", line).split())


class Fish(Completion, HelpTest):
    def offers(self, line):
        script = "set -p fish_complete_path $argv[1]; complete --do-complete $argv[2]"
        rows = self.output("fish", "--no-config", "-c", script, SHARE / "fish/vendor_completions.d", line)
        return {row.split("\t")[0] for row in rows.splitlines()}


class Zsh(Completion, HelpTest):
    """It completes on a terminal only. There, @ lists the choices and # clears the line."""

    def setUp(self):
        super().setUp()
        self.terminal, its_end = pty.openpty()
        self.addCleanup(os.close, self.terminal)
        self.environment.update(TERM="dumb", FUNCTIONS=str(SHARE / "zsh/site-functions"))
        shell = subprocess.Popen(["zsh", "-fi"], cwd=self.home, env=self.environment, start_new_session=True,
                                 stdin=its_end, stdout=its_end, stderr=its_end)
        os.close(its_end)
        self.addCleanup(shell.wait)
        self.addCleanup(shell.kill)
        self.type("fpath=($FUNCTIONS $fpath); autoload compinit; compinit -uD; LISTMAX=999 COLUMNS=200 LINES=200; "
                  "zstyle ':completion:*' verbose no; bindkey @ list-choices '#' kill-whole-line; ")

    def type(self, keys):
        os.write(self.terminal, f"{keys}print END$((1+1))\n".encode())
        shown = b""
        while b"END2" not in shown:
            self.assertTrue(select.select([self.terminal], [], [], 120)[0], shown)
            shown += os.read(self.terminal, 4096)
        return re.sub(r"\x1b\[[\d;?]*\w", " ", shown.decode(errors="replace"))

    def offers(self, line):
        return set(self.type(f"{line}@#").split())


if __name__ == "__main__":
    unittest.main()
