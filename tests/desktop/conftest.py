import pytest

from chordwise.desktop import record
from chordwise.desktop.computer import Computer

CONFIG_AND_DATA = {
    "linux": (".config", ".local/share"),
    "macos": ("Library/Application Support", "Library/Application Support"),
    "windows": ("AppData/Roaming", "AppData/Local"),
}


@pytest.fixture
def computer_of(tmp_path, monkeypatch):
    """Makes a computer of any system inside a temporary folder, which also holds the record."""
    monkeypatch.setattr(record, "_path", lambda: tmp_path / "record/installation.json")

    def make(system, python="venv/bin/python"):
        home = tmp_path / "home"
        folders = [home / name for name in ("Documents", *CONFIG_AND_DATA[system])]
        return Computer(system, home, *folders, (tmp_path / "programs",), tmp_path / python, 501)

    return make


@pytest.fixture
def linux(computer_of):
    return computer_of("linux")
