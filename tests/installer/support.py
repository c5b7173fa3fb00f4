"""What the tests of an installation share."""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
PREFIX = Path(os.environ["SHOEBOX_PREFIX"])
SHARE = PREFIX / "share"


class InstallationTest(unittest.TestCase):
    """Runs programs in an empty home, with the installation first in the PATH."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.home = Path(folder.name)
        self.environment = {name: value for name, value in os.environ.items()
                            if not name.startswith(("SHOEBOX_", "LANGUAGE")) and not name.endswith("_HOME")}
        self.environment.update(HOME=folder.name, PATH=f"{PREFIX / 'bin'}:{os.environ['PATH']}")

    def call(self, *command, status=0):
        done = subprocess.run(command, cwd=self.home, env=self.environment, stdin=subprocess.DEVNULL,
                              capture_output=True, encoding="utf-8", errors="replace", check=False)
        self.assertEqual(done.returncode, status, f"{command}\n{done.stdout}{done.stderr}")
        return done

    def output(self, *command):
        """What a command prints that has nothing to complain of."""
        done = self.call(*command)
        self.assertEqual(done.stderr, "", command)
        return done.stdout
