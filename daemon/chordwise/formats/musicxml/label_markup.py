"""One label as MusicXML."""

import re
from dataclasses import replace
from html import escape

from chordwise.display.mark import Mark
from chordwise.display.typeset import CAMPANIA, Run, in_unicode
from chordwise.score import NO_CHORD
from chordwise.theory.pitch import alteration, pitch_name
from chordwise.theory.symbols import split_symbol

TARGET = "chordwise"  # of the processing instruction that holds a label's tag

_FONTS = {
    "b": ' font-weight="bold"',
    "i": ' font-style="italic"',
    "campania": f' font-family="{CAMPANIA}"',
}
_STAFF_HEIGHT = 4
# The suffixes that are one of MusicXML's kinds, longest first. Others are a kind and its degrees.
_KINDS = {
    "m(maj7)": "major-minor",
    "maj7": "major-seventh",
    "maj9": "major-ninth",
    "m7b5": "half-diminished",
    "dim7": "diminished-seventh",
    "sus2": "suspended-second",
    "sus4": "suspended-fourth",
    "aug": "augmented",
    "dim": "diminished",
    "m11": "minor-11th",
    "m6": "minor-sixth",
    "m7": "minor-seventh",
    "m9": "minor-ninth",
    "11": "dominant-11th",
    "13": "dominant-13th",
    "m": "minor",
    "5": "power",
    "6": "major-sixth",
    "7": "dominant",
    "9": "dominant-ninth",
    "": "major",
}
_SPELLED_OUT = {"69": "6add9", "7sus4": "sus4add7"}


def label_markup(mark: Mark, staff_number: int | None) -> str:
    """`staff_number` is the staff's within its part, where that has several."""
    staff = f"<staff>{staff_number}</staff>" if staff_number else ""
    place = f'default-y="{-10 * (mark.y + _STAFF_HEIGHT * (mark.placement == "below")):.0f}"'
    place += f' color="{mark.colour.upper()}"' if mark.colour else ""
    if mark.native:
        chord = symbol_markup(mark.text) if mark.kind == "symbol" else _numeral(mark.text)
        opening = f'<harmony placement="{mark.placement}" {place}>'
        return f"{opening}<?{TARGET} {mark.z}?>{chord}{staff}</harmony>"
    mark = replace(mark, runs=_plain_runs(mark))
    place += f' relative-x="{10 * mark.x:g}"' if mark.x else ""
    words = "".join(
        f'<words {place} font-size="{mark.size:g}"{_FONTS.get(run.style, "")}>'
        f"{escape(run.text, quote=False)}</words>"
        for run in mark.runs
    )
    return (
        f'<direction placement="{mark.placement}"><?{TARGET} {mark.z}?>'
        f"<direction-type>{words}</direction-type>{staff}</direction>"
    )


def _plain_runs(mark: Mark) -> tuple[Run, ...]:
    """As few runs as there are fonts."""
    first, *rest = mark.runs
    if first.style not in _FONTS or not rest:
        return (Run(in_unicode(mark.runs), first.style),)
    return first, Run(in_unicode(rest), "campania" if rest[-1].style == "campania" else "")


def _numeral(text: str) -> str:
    return f'<function>{escape(text, quote=False)}</function><kind text="">other</kind>'


def symbol_markup(text: str) -> str:
    """The children of the `harmony` for an English chord symbol."""
    if text == NO_CHORD:
        return f'<root><root-step text="">C</root-step></root><kind text="{text}">none</kind>'
    root, suffix, bass = split_symbol(text)
    spelled = _SPELLED_OUT.get(suffix, suffix)
    head = next(it for it in _KINDS if spelled.startswith(it))
    degrees = re.findall(r"(add|no|[#b])(\d+)", spelled.removeprefix(head))
    return (
        _note("root", root)
        + f'<kind text="{suffix if suffix in _SPELLED_OUT else head}">{_KINDS[head]}</kind>'
        + ("" if bass == root else _note("bass", bass))
        + "".join(_degree(*it, printed=suffix not in _SPELLED_OUT) for it in degrees)
    )


def _note(tag: str, fifths: int) -> str:
    sharps = alteration(fifths)
    alter = f"<{tag}-alter>{sharps}</{tag}-alter>" if sharps else ""
    return f"<{tag}><{tag}-step>{pitch_name(fifths)[0]}</{tag}-step>{alter}</{tag}>"


def _degree(sign: str, number: str, *, printed: bool) -> str:
    sharps = (sign == "#") - (sign == "b")
    action = "subtract" if sign == "no" else "alter" if sharps and number == "5" else "add"
    opening = "<degree>" if printed else '<degree print-object="no">'
    return (
        f"{opening}<degree-value>{number}</degree-value><degree-alter>{sharps}</degree-alter>"
        f"<degree-type>{action}</degree-type></degree>"
    )
