"""Labelled copies of version 2: Campania, room, note names in the tag, and native elements."""

from pathlib import Path

import pytest

from chordwise.analysis import Analysis
from chordwise.formats.readers import existing_pins, read_bytes
from chordwise.formats.writers.labelled import labelled_copy
from chordwise.options import Pin

SAMPLES = Path(__file__).with_name("version2") / "labelled"


@pytest.mark.parametrize("name", ["german.mscx", "native.mscx", "native.musicxml"])
def test_labels_and_room_are_known_and_removed(name):
    data = (SAMPLES / name).read_bytes()
    score = read_bytes(data, name)
    assert (score.symbols, existing_pins(data, name)) == ((), ())
    bare = (SAMPLES / name).with_stem("unlabelled").read_bytes()
    assert labelled_copy(data, name, score, Analysis((), "joint"))[1] == bare != data


def test_a_retyped_key_is_read_in_the_note_names_of_its_tag():
    data = (SAMPLES / "german.mscx").read_bytes().replace(b"<b>C:", b"<b>B:")
    assert existing_pins(data, "german.mscx") == (Pin(1, 0, "Bb"),)
