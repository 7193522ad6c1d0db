"""The record that ``setup`` keeps, as each version wrote it."""

from pathlib import Path

import pytest

from chordwise.desktop import record

SAMPLES = Path(__file__).parent / "version2/installation"
HOME = Path("/home/zoë")


@pytest.mark.parametrize(
    ("version", "created"), [("0.1.0", ()), ("0.2.0", (HOME / ".config/autostart",))]
)
def test_a_record_opens_whole(monkeypatch, version, created):
    monkeypatch.setattr(record, "_path", lambda: SAMPLES / f"{version}.json")
    assert record.read_record() == record.Record(18000, (HOME / "Plugins",), created)
