import pytest

from chordwise.desktop import record
from chordwise.desktop.computer import Computer

CONFIG = {"linux": ".config", "macos": "Library/Application Support", "windows": "AppData/Roaming"}


@pytest.fixture
def computer_of(tmp_path, monkeypatch):
    """Makes a computer of any system inside a temporary folder, which also holds the record."""
    monkeypatch.setattr(record, "_path", lambda: tmp_path / "record/installation.json")

    def make(system, python="venv/bin/python"):
        home = tmp_path / "home"
        folders = home / "Documents", home / CONFIG[system], (tmp_path / "programs",)
        return Computer(system, home, *folders, tmp_path / python)

    return make


@pytest.fixture
def linux(computer_of):
    return computer_of("linux")
