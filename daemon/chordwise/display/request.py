"""Checking the `view` of a request. Every field is optional, and `docs/view.md` describes each."""

from dataclasses import dataclass, field
from fractions import Fraction
from operator import contains
from typing import Any, get_args

from chordwise.display.mark import Display
from chordwise.display.note_names import SPELLINGS
from chordwise.display.outline import Outline, Side, Sign, SignKind, Stack
from chordwise.display.texts import FIGURED_BASS, ScoreText, recognised
from chordwise.errors import ChordwiseError, FieldError
from chordwise.score import Score
from chordwise.score.limits import MAX_FIFTHS, MAX_NOTES, MAX_STAVES
from chordwise.support.fields import Fields
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral

VIEW_VERSION = 2
MAX_TEXTS = 200_000
MAX_TEXT_LENGTH = 1_000
MAX_FRET = 24
_MAX_OFFSET = 10**6
_FIELDS = (
    *("version", "display", "host", "spelling", "staves", "texts"),
    *("capo", "anchors", "outline", "selection", "pick"),
)
_SWITCHES = (
    *("symbols", "numerals", "keys", "pivots", "doubts", "cadences", "tones"),
    *("native_symbols", "native_numerals"),
)
_TEXT_FIELDS = ("tick", "text", "z", "staff", "native", "numeral", "verse")
_SETTING_FIELDS = ("x", "y", "font", "in_parts", "transposition", "capo")
_TICKS, _STAVES, _LINES = range(2**53), range(MAX_STAVES + 1), range(-200, 200)
_STEMS: tuple[Side, ...] = ("", "above", "below")
_FRETTED = {"tick": _TICKS, "staff": _STAVES, "voice": range(4), "pitch": range(128)}
_FRETTED |= {"fret": range(MAX_FRET + 1)}
_STACK = {"tick": _TICKS, "duration": _TICKS, "staff": _STAVES, "voice": range(4)}
_STACK |= {"top line": _LINES, "bottom line": _LINES, "stem": range(len(_STEMS))}

NoteAddress = tuple[int, ...]
"""A notehead's tick, staff, voice and pitch."""


@dataclass(frozen=True, slots=True)
class TextSetting:
    """How a text is set in the score, as far as the plugin says."""

    offset: tuple[float, float] | None = None
    font: str = ""
    in_parts: bool | None = None
    transposition: int = 0  # fifths from concert pitch to a native symbol as it is shown
    capo: int = 0  # the fret under a native symbol


@dataclass(frozen=True, slots=True, kw_only=True)
class View:
    """The state of the plugin's score, in quarter notes. A selection excludes its end."""

    version: int
    display: Display
    texts: tuple[ScoreText, ...] = ()
    settings: tuple[TextSetting, ...] = ()  # one for each text
    measures: bool = False  # the plugin measures the page, and places labels itself
    aligns: bool = False  # it knows at least where systems begin, and levels their rows
    in_parts: bool = False
    frets: dict[NoteAddress, int] = field(default_factory=dict)  # of the notes under a capo
    anchors: tuple[int, ...] = ()  # the ticks that take a text, in order; empty if all do
    outline: Outline | None = None
    selection: tuple[Fraction, Fraction] | None = None
    picked_at: Fraction | None = None  # where the user has chosen a reading in the panel
    pick: Numeral | None = None  # without it, the one chosen there before is taken back

    def covers(self, onset: Fraction) -> bool:
        return self.selection is None or self.selection[0] <= onset < self.selection[1]


def parse_view(raw: object, score: Score, *, native: bool = False) -> View:
    """`native` is the request's option. Raises `FieldError` for the first bad field."""
    view = Fields(raw, "view").only(_FIELDS)
    version = view.integer("version", 1, VIEW_VERSION, 1)
    host = view.child("host", {}).only(("campania", "numerals", "measures", "systems"))
    display = _display(view, host, version, native)
    texts = view.objects("texts", MAX_TEXTS, [])
    read = tuple(recognised([parse_text(text, score) for text in texts], display.spelling))
    selection, pick, outline = (view.child(name, {}) for name in ("selection", "pick", "outline"))
    anchors = tuple(sorted(_ticks(view, "anchors", score)))
    picked_at, numeral = _pick(pick, score, anchors, version) if pick.raw else (None, None)
    return View(
        version=version,
        display=display,
        texts=read,
        settings=tuple(_setting(text, display) for text in texts),
        measures=host.boolean("measures", False),
        aligns=host.boolean("measures", False) or host.boolean("systems", False),
        in_parts=view.child("display", {}).boolean("parts", False),
        frets={(*note,): fret for *note, fret in _rows(view, "capo", _FRETTED)},
        anchors=anchors,
        outline=_outline(outline, read, score) if outline.raw else None,
        selection=_selection(selection, score) if selection.raw else None,
        picked_at=picked_at,
        pick=numeral,
    )


def parse_text(text: Fields, score: Score) -> ScoreText:
    text.only(_TEXT_FIELDS + _SETTING_FIELDS)
    return ScoreText(
        score.quarters(text.integer("tick", 0, score.end)),
        text.text("text", MAX_TEXT_LENGTH),
        text.integer("z", -(2**31), 2**31, 0),
        text.integer("staff", 0, MAX_STAVES, 0),
        text.boolean("native", False),
        text.boolean("numeral", False),
        text.integer("verse", 0, FIGURED_BASS, 0),
    )


def _display(view: Fields, host: Fields, version: int, native: bool) -> Display:
    """Version 1 has a switch for each kind of native label, and its plugin makes no room."""
    usual = Display(
        native_symbols=native, native_numerals=native and host.boolean("numerals", False)
    )
    switches = view.child("display", {}).only((*_SWITCHES, "parts"))
    chosen: dict[str, Any] = {it: switches.boolean(it, getattr(usual, it)) for it in _SWITCHES}
    staves = view.child("staves", {}).only(("top", "bottom", "transposition"))
    if staves.raw:
        top = staves.integer("top", 0, MAX_STAVES)
        chosen["staves"] = (top, staves.integer("bottom", top, MAX_STAVES))
        chosen["transposition"] = staves.integer("transposition", -MAX_FIFTHS, MAX_FIFTHS, 0)
    return Display(
        **chosen,
        campania=host.boolean("campania", False),
        margins=version == 1,
        spelling=view.integer("spelling", 0, len(SPELLINGS) - 1, 0),
    )


def _setting(text: Fields, display: Display) -> TextSetting:
    x, y = (text.number(name, -_MAX_OFFSET, _MAX_OFFSET, 0) for name in "xy")
    on_top = display.staves is not None and text.raw.get("staff", 0) == display.staves[0]
    return TextSetting(
        None if text.raw.get("y") is None else (x, y),
        text.text("font", MAX_TEXT_LENGTH, ""),
        None if text.raw.get("in_parts") is None else text.boolean("in_parts"),
        text.integer("transposition", -MAX_FIFTHS, MAX_FIFTHS, display.transposition * on_top),
        text.integer("capo", 0, MAX_FRET, 0),
    )


def _outline(outline: Fields, texts: tuple[ScoreText, ...], score: Score) -> Outline:
    outline.only(("stacks", "signs", "spaced", "tight", "additive"))
    stacks = [
        Stack(
            score.quarters(tick), score.quarters(duration), staff, voice, top, bottom, _STEMS[stem]
        )
        for tick, duration, staff, voice, top, bottom, stem in _rows(outline, "stacks", _STACK)
    ]
    signs = [_sign(sign, score) for sign in outline.objects("signs", MAX_TEXTS, [])]
    lyrics = (text for text in texts if 0 < text.verse < FIGURED_BASS)
    signs += [Sign("lyric", it.staff, "below", it.onset, it.onset, it.verse) for it in lyrics]
    spaced = set(map(score.quarters, _ticks(outline, "spaced", score)))
    tight, additive = outline.boolean("tight", True), outline.boolean("additive", False)
    return Outline(stacks, signs, spaced=spaced, complete=False, tight=tight, additive=additive)


def _sign(sign: Fields, score: Score) -> Sign:
    kind: Any = sign.only(("kind", "tick", "staff", "below")).choice("kind", get_args(SignKind))
    onset = score.quarters(sign.integer("tick", 0, score.end))
    below = sign.boolean("below", False)
    return Sign(
        kind, sign.integer("staff", 0, MAX_STAVES), "below" if below else "above", onset, onset
    )


def _rows(fields: Fields, name: str, columns: dict[str, range]) -> list[list[int]]:
    rows = fields.items(name, MAX_NOTES, [])
    for index, row in enumerate(rows):
        whole = type(row) is list and list(map(type, row)) == [int] * len(columns)
        if not (whole and all(map(contains, columns.values(), row))):
            raise FieldError(f"{fields.path(name)}[{index}]", f"must be a {', '.join(columns)}")
    return rows


def _ticks(view: Fields, name: str, score: Score) -> list[int]:
    ticks = view.items(name, 2 * MAX_NOTES, [])
    if not all(type(tick) is int and 0 <= tick <= score.end for tick in ticks):
        raise FieldError(view.path(name), f"may hold only ticks from 0 to {score.end:,}")
    return ticks


def _selection(selection: Fields, score: Score) -> tuple[Fraction, Fraction]:
    start = selection.only(("start", "end")).integer("start", 0, score.end)
    return score.quarters(start), score.quarters(selection.integer("end", start, score.end))


def _pick(
    pick: Fields, score: Score, anchors: tuple[int, ...], version: int
) -> tuple[Fraction, Numeral | None]:
    tick = pick.only(("tick", "key", "roman")).integer("tick", 0, score.end)
    roman = pick.text("roman", MAX_TEXT_LENGTH, "")
    if not roman:
        return score.quarters(tick), None
    places = score.notes["onset"] if version == 1 else anchors or (tick,)
    if tick not in places:
        raise FieldError(pick.path("tick"), "no note begins there, so it cannot hold a pin")
    key = pick.text("key", MAX_TEXT_LENGTH)
    try:
        return score.quarters(tick), parse_figure(roman, Key.parse(key))
    except ChordwiseError as error:
        raise FieldError("view.pick", str(error)) from None
