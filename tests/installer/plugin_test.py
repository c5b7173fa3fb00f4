"""Plugins that are built outside the tree, against the installation."""
import json
import os
import shutil
import struct
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

import interface
from support import PREFIX, SHARE, SOURCE, InstallationTest

BOOT = bytes(range(256))
SCREEN = b"pixels" * 50
BUILT = None


def setUpModule():
    global BUILT
    folder = tempfile.TemporaryDirectory()
    unittest.addModuleCleanup(folder.cleanup)
    BUILT = Path(folder.name)
    for source in SHARE / "doc/shoebox/examples/scl", SOURCE / "tests/installer/consumer":
        build = BUILT / source.name
        subprocess.run(["cmake", "-S", source, "-B", build, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={PREFIX}"], check=True)
        subprocess.run(["cmake", "--build", build, "--parallel", str(os.cpu_count())], check=True)


def archive():
    directory = struct.pack("<8scHHB", b"boot    ", b"B", 200, 200, 1)
    directory += struct.pack("<8scHHB", b"screen  ", b"C", 16384, len(SCREEN), 2)
    body = b"SINCLAIR\x02" + directory + BOOT + SCREEN.ljust(512, b"\0")
    return body + struct.pack("<I", sum(body))


class PluginTest(InstallationTest):
    def setUp(self):
        super().setUp()
        (self.home / "a.scl").write_bytes(archive())

    def listing(self, path="a.scl", status=0):
        return json.loads(self.call("shoebox-cli", "list", "--json", path, status=status).stdout)


class Example(PluginTest):
    def setUp(self):
        super().setUp()
        self.environment["SHOEBOX_PLUGIN_PATH"] = str(BUILT / "scl")

    def test_lists(self):
        self.assertEqual([(entry["name"], entry["type"], entry["size"]) for entry in self.listing()["entries"]],
                         [("boot", "B", 256), ("screen", "C", 512)])

    def test_extracts(self):
        self.output("shoebox-cli", "extract", "a.scl", "-o", "out")
        self.assertEqual({file.name: file.read_bytes() for file in (self.home / "out").iterdir()},
                         {"boot.B": BOOT, "screen.C": SCREEN})

    def test_works_with_the_built_in_formats(self):
        with zipfile.ZipFile(self.home / "outer.zip", "w") as outer:
            outer.writestr("inner", archive())
        self.output("shoebox-cli", "convert", "outer.zip/inner", "files.zip")
        with zipfile.ZipFile(self.home / "files.zip") as converted:
            self.assertEqual(converted.read("screen.C"), SCREEN)

    def test_reads_a_file_that_the_program_keeps_open(self):
        os.truncate(self.home / "a.scl", 17 << 20)
        self.assertEqual(len(self.listing()["entries"]), 2)

    def test_reports_damage(self):
        for damaged, severity in (archive()[:-1] + b"\1", "warning"), (archive()[:400], "error"):
            (self.home / "a.scl").write_bytes(damaged)
            listing = self.listing(status=1)
            self.assertEqual(len(listing["entries"]), 2)
            self.assertEqual({finding["severity"] for finding in listing["findings"]}, {severity})

    def test_refuses_edits(self):
        self.call("shoebox-cli", "remove", "a.scl/boot", status=2)
        self.assertEqual((self.home / "a.scl").read_bytes(), archive())

    def test_shares_no_symbol_of_the_core(self):
        for binary in BUILT / "scl/scl.so", PREFIX / "bin/shoebox", PREFIX / "bin/shoebox-cli":
            self.assertNotIn("shoebox::", self.output("nm", "--dynamic", "--demangle", binary), binary)


class Loading(PluginTest):
    def test_from_the_folder_of_the_user(self):
        self.call("shoebox-cli", "list", "a.scl", status=2)
        folder = self.home / ".local/share/shoebox/plugins"
        folder.mkdir(parents=True)
        shutil.copy(BUILT / "scl/scl.so", folder)
        self.output("shoebox-cli", "list", "a.scl")
        # A folder that is named twice is read once.
        self.environment["SHOEBOX_PLUGIN_PATH"] = ".local/share/shoebox/plugins"
        self.output("shoebox-cli", "list", "a.scl")

    def test_from_the_installation(self):
        prefix = self.home / "prefix"
        shutil.copytree(PREFIX / "bin", prefix / "bin")
        self.output("cmake", "--install", BUILT / "scl", "--prefix", prefix)
        self.output(prefix / "bin/shoebox-cli", "list", "a.scl")

    def test_another_version_is_skipped_with_a_message(self):
        self.environment["SHOEBOX_PLUGIN_PATH"] = f"{BUILT / 'consumer'}:{BUILT / 'scl'}"
        self.assertRegex(self.call("shoebox-cli", "list", "a.scl").stderr,
                         r"other_version\.so was skipped: it is built for org\.shoebox\.Plugin/0")

    def test_a_file_that_is_no_plugin_is_skipped_with_a_message(self):
        (self.home / "broken.so").write_bytes(BOOT)
        self.environment["SHOEBOX_PLUGIN_PATH"] = f"{self.home}:{BUILT / 'scl'}"
        self.assertIn("broken.so was skipped", self.call("shoebox-cli", "list", "a.scl").stderr)

    def test_a_second_copy_is_named(self):
        shutil.copy(BUILT / "scl/scl.so", self.home / "copy.so")
        self.environment["SHOEBOX_PLUGIN_PATH"] = f"{BUILT / 'scl'}:{self.home}"
        self.assertIn("copy.so: A second format", self.call("shoebox-cli", "list", "a.scl").stderr)


class Interface(unittest.TestCase):
    maxDiff = None

    def test_released_types_are_unchanged(self):
        released = (SOURCE / "tests/installer/interface.txt").read_text()
        self.assertEqual(interface.describe(), released, "This may break built plugins; see docs/adding-a-format.md.")


if __name__ == "__main__":
    unittest.main()
