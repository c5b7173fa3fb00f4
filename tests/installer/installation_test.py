"""The installed programs find their modules, and the desktop's files are valid and agree with each other."""
import configparser
import re
import struct
import subprocess
import unittest
import wave
from xml.etree import ElementTree

from support import PREFIX, SHARE, SOURCE, InstallationTest

LANGUAGES = {"de", "es", "it", "fr"}
DESKTOP_ENTRY = SHARE / "applications/shoebox.desktop"
METAINFO = SHARE / "metainfo/invalid.shoebox.Shoebox.metainfo.xml"


def desktop_entry():
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(DESKTOP_ENTRY, encoding="utf-8")
    return parser["Desktop Entry"]


def languages_of(elements):
    return {element.get("{http://www.w3.org/XML/1998/namespace}lang") for element in elements} - {None}


class Modules(InstallationTest):
    def test_all_that_were_built_are_installed(self):
        def modules(root):
            return sorted(path.relative_to(root) for path in (root / "lib/shoebox").rglob("*.so"))

        self.assertTrue(modules(PREFIX))
        self.assertEqual(modules(PREFIX), modules(PREFIX.parent))

    def test_a_tune_plays(self):
        # One song, whose init and play routines are an RTS at $1000.
        header = struct.pack(">4s7HI96xH4x", b"PSID", 2, 124, 0x1000, 0x1000, 0x1000, 1, 1, 0, 0)
        (self.home / "tune.sid").write_bytes(header + b"\x60" * 16)
        self.output("shoebox-cli", "show", "tune.sid", "--set", "seconds=1", "-o", "tune.wav")
        with wave.open(str(self.home / "tune.wav")) as sound:
            self.assertEqual(sound.getnframes(), sound.getframerate())


class Desktop(InstallationTest):
    def test_the_entry_is_valid(self):
        self.assertEqual(self.output("desktop-file-validate", DESKTOP_ENTRY), "")

    def test_the_metainfo_is_valid(self):
        report = subprocess.run(["appstreamcli", "validate", "--no-net", METAINFO], env=self.environment,
                                capture_output=True, text=True, check=False).stdout
        self.assertRegex(report, "Validation (was successful|failed)")
        # The project has no homepage to name.
        self.assertEqual(re.findall(r"(?m)^[EW]: (?!.* url-homepage-missing).*", report), [])

    def test_what_they_name_is_installed(self):
        entry, component = desktop_entry(), ElementTree.parse(METAINFO)
        self.assertTrue((SHARE / f"icons/hicolor/scalable/apps/{entry['Icon']}.svg").is_file())
        self.assertEqual(component.findtext("launchable"), DESKTOP_ENTRY.name)
        programs = {program.name for program in (PREFIX / "bin").iterdir()}
        self.assertIn(entry["Exec"].split()[0], programs)
        self.assertEqual({binary.text for binary in component.iter("binary")}, programs)

    def test_the_window_names_its_entry(self):
        self.assertIn(f'setDesktopFileName(QStringLiteral("{DESKTOP_ENTRY.stem}"))',
                      (SOURCE / "app/gui/main.cpp").read_text())

    def test_all_is_translated(self):
        for key in "GenericName", "Comment", "Keywords":
            self.assertEqual({code for code in LANGUAGES if f"{key}[{code}]" in desktop_entry()}, LANGUAGES, key)
        for tag in "summary", "p":
            self.assertEqual(languages_of(ElementTree.parse(METAINFO).iter(tag)), LANGUAGES, tag)
        for kind in ElementTree.parse(SHARE / "mime/packages/shoebox.xml").getroot():
            self.assertEqual(languages_of(kind.findall("{*}comment")), LANGUAGES, kind.get("type"))


if __name__ == "__main__":
    unittest.main()
