"""The tables of docs/labels.md say what the code does."""

import re
from pathlib import Path

from chordwise.theory.chord_types import CHORD_TYPES
from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.key import Key
from chordwise.theory.symbols import chord_symbol

MANUAL = (Path(__file__).parents[2] / "docs" / "labels.md").read_text(encoding="utf-8")


def section(title):
    return MANUAL.split(f"# {title}\n")[1].split("\n#")[0]


def test_each_numeral_is_the_chord_beside_it():
    pages = {"Roman numerals": "C", "Degrees 6 and 7 in minor": "a", "Sevenths and ninths": "C"}
    for title, usual_key in pages.items():
        examples = re.findall(r"`(\S+)` = `(\S+)`( in C minor)?", section(title))
        assert examples
        for figure, symbol, in_minor in examples:
            numeral = parse_figure(figure, Key.parse("c" if in_minor else usual_key))
            assert (write_figure(numeral), chord_symbol(numeral.chord)) == (figure, symbol)


def test_each_typed_form_is_read_as_listed():
    rows = re.findall(r"^\| `(.*)` \| `(.*)` \|$", section("What you may type"), re.MULTILINE)
    assert rows
    for forms, figure in rows:
        assert {write_figure(parse_figure(form, Key(0))) for form in forms.split("`, `")} == {
            figure
        }


def test_every_pop_chord_is_listed():
    assert all(f"`C{kind.suffix}`" in section("Songs") for kind in CHORD_TYPES)
