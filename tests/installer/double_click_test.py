"""A real double click in a file manager. It runs inside with-desktop."""
import os
import shutil
import signal
import subprocess
import unittest

from support import SHARE, InstallationTest


class DoubleClick(InstallationTest):
    def setUp(self):
        super().setUp()
        data = self.home / ".local/share"
        for folder in "applications", "mime":
            shutil.copytree(SHARE / folder, data / folder)
        self.environment["PKGSYSTEM_ENABLE_FSYNC"] = "0"
        self.call("update-mime-database", data / "mime")
        self.call("update-desktop-database", data / "applications")
        settings = self.home / ".config/pcmanfm/default/pcmanfm.conf"
        settings.parent.mkdir(parents=True)
        settings.write_text("[ui]\nside_pane_mode=hidden;places\nview_mode=icon\n")
        (self.home / "images").mkdir()

    def xdotool(self, *words):
        return self.call("timeout", "60", "xdotool", *map(str, words)).stdout.split()

    def window(self, title):
        return self.xdotool("search", "--sync", "--onlyvisible", "--name", title)[-1]

    def start_file_manager(self):
        manager = subprocess.Popen(["pcmanfm", "--new-win", "images"], cwd=self.home, env=self.environment,
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(manager.wait)
        self.addCleanup(manager.kill)
        return self.window("^images$")

    def double_click(self, manager, position, title):
        """On the icon at a position of the first row; gives the window that then has the title."""
        # On a busy machine, the icons may not be there the first time.
        for _ in range(3):
            self.xdotool("windowactivate", "--sync", manager, "sleep", 1, "mousemove", "--window", manager,
                         55 + 100 * position, 105, "click", "--repeat", 2, "--delay", 60, 1)
            found = subprocess.run(["timeout", "20", "xdotool", "search", "--sync", "--onlyvisible", "--name", title],
                                   capture_output=True, text=True, check=False).stdout.split()
            if found:
                return found[0]
        return self.fail(f"no window has the title {title}")

    def test_opens_the_image_and_then_uses_the_running_window(self):
        # One is known by its extension, the other by its content.
        self.output("shoebox-cli", "new", "images/a disk.d64")
        self.output("shoebox-cli", "new", "images/b.tap")
        manager = self.start_file_manager()

        first = self.double_click(manager, 0, r"^a disk\.d64")
        self.addCleanup(os.kill, int(self.xdotool("getwindowpid", first)[0]), signal.SIGKILL)
        self.assertEqual(self.double_click(manager, 1, r"^b\.tap"), first)


if __name__ == "__main__":
    unittest.main()
