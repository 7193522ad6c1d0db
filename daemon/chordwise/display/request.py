"""Checking the `view` of a request. Every field is optional."""

from dataclasses import dataclass, fields
from fractions import Fraction
from typing import Any

from chordwise.display.marks import Display
from chordwise.display.texts import ScoreText
from chordwise.errors import ChordwiseError, FieldError
from chordwise.score import Score
from chordwise.score.limits import MAX_FIFTHS, MAX_STAVES
from chordwise.support.fields import Fields
from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.key import Key

MAX_TEXTS = 200_000
MAX_TEXT_LENGTH = 1_000
_SWITCHES = {field.name: bool(field.default) for field in fields(Display) if field.type is bool}


@dataclass(frozen=True, slots=True)
class Pick:
    """A reading chosen in the panel. Without `roman`, it takes back an earlier pick."""

    onset: Fraction
    key: str = ""
    roman: str = ""


@dataclass(frozen=True, slots=True)
class View:
    """The state of the plugin's score, in quarter notes. A selection excludes its end."""

    display: Display
    texts: tuple[ScoreText, ...] = ()
    selection: tuple[Fraction, Fraction] | None = None
    pick: Pick | None = None

    def covers(self, onset: Fraction) -> bool:
        return self.selection is None or self.selection[0] <= onset < self.selection[1]


def parse_view(raw: object, score: Score) -> View:
    """Raises `FieldError` for the first bad field."""
    view = Fields(raw, "view").only(("display", "staves", "texts", "selection", "pick"))
    selection, pick = view.child("selection", {}), view.child("pick", {})
    return View(
        _display(view.child("display", {}), view.child("staves", {})),
        tuple(_text(text, score) for text in view.objects("texts", MAX_TEXTS, [])),
        _selection(selection, score) if selection.raw else None,
        _pick(pick, score) if pick.raw else None,
    )


def _display(display: Fields, staves: Fields) -> Display:
    display.only(_SWITCHES)
    settings: dict[str, Any] = {name: display.boolean(name, on) for name, on in _SWITCHES.items()}
    if staves.only(("top", "bottom", "transposition")).raw:
        top = staves.integer("top", 0, MAX_STAVES)
        settings["staves"] = (top, staves.integer("bottom", top, MAX_STAVES))
        settings["transposition"] = staves.integer("transposition", -MAX_FIFTHS, MAX_FIFTHS, 0)
    return Display(**settings)


def _text(text: Fields, score: Score) -> ScoreText:
    text.only(("tick", "text", "z", "staff", "native"))
    return ScoreText(
        score.quarters(text.integer("tick", 0, score.end)),
        text.text("text", MAX_TEXT_LENGTH),
        text.integer("z", -(2**31), 2**31, 0),
        text.integer("staff", 0, MAX_STAVES, 0),
        text.boolean("native", False),
    )


def _selection(selection: Fields, score: Score) -> tuple[Fraction, Fraction]:
    start = selection.only(("start", "end")).integer("start", 0, score.end)
    return score.quarters(start), score.quarters(selection.integer("end", start, score.end))


def _pick(pick: Fields, score: Score) -> Pick:
    tick = pick.only(("tick", "key", "roman")).integer("tick", 0, score.end)
    roman = pick.text("roman", MAX_TEXT_LENGTH, "")
    if not roman:
        return Pick(score.quarters(tick))
    if tick not in score.notes["onset"]:
        raise FieldError(pick.path("tick"), "no note begins there any more; analyse again")
    key = pick.text("key", MAX_TEXT_LENGTH)
    try:
        numeral = parse_figure(roman, Key.parse(key))
    except ChordwiseError as error:
        raise FieldError("view.pick", str(error)) from None
    return Pick(score.quarters(tick), numeral.key.name, write_figure(numeral))
