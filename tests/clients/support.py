"""What the tests against other programs share."""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

CAIRN = os.environ["CAIRN"]


class InFolder(unittest.TestCase):
    """Gives each test a folder of its own, which is also the home of what it starts."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.environment = {"PATH": f"{Path(CAIRN).parent}:{os.environ['PATH']}", "HOME": folder.name,
                            "LANG": "C.UTF-8", "TERM": "xterm"}

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text.encode())
        return path

    def run_here(self, *command: str, given: str = "") -> "subprocess.CompletedProcess[str]":
        return subprocess.run(command, cwd=self.folder, env=self.environment, input=given, text=True,
                              capture_output=True, timeout=120)
