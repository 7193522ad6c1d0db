"""One label as MusicXML."""

import re
from dataclasses import replace
from html import escape
from string import digits

from chordwise.display.mark import Mark
from chordwise.display.typeset import CAMPANIA, Run, in_unicode
from chordwise.score import NO_CHORD
from chordwise.theory.pitch import alteration, pitch_name
from chordwise.theory.suffixes import suffix_degrees, suffix_type
from chordwise.theory.symbols import split_symbol

TARGET = "chordwise"  # of the processing instruction that holds a label's tag

_FONTS = {
    "b": ' font-weight="bold"',
    "i": ' font-style="italic"',
    "campania": f' font-family="{CAMPANIA}"',
}
_STAFF_HEIGHT = 4
# The suffixes that are one of MusicXML's kinds. Others are a kind and its degrees.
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
    "maj13": "major-13th",
    "m11": "minor-11th",
    "m13": "minor-13th",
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
_THIRDS = {"3", "b3"}
_SEVENTHS = {"": "#", "b": "add", "bb": "b", "#": "#"}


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
    head = _nearest_kind(suffix)
    degrees = _changes(suffix_degrees(head), suffix_degrees(suffix))
    printed = re.sub(r"[()]", "", suffix) == head + "".join(map("".join, degrees))
    return (
        _note("root", root)
        + f'<kind text="{escape(head if printed and degrees else suffix)}">{_KINDS[head]}</kind>'
        + ("" if bass == root else _note("bass", bass))
        + "".join(_degree(*it, printed=printed) for it in degrees)
    )


def _nearest_kind(suffix: str) -> str:
    """One with the same third, and if possible one with which our name for the chord begins."""
    wanted, ours = suffix_degrees(suffix), suffix_type(suffix)

    def difference(head: str) -> tuple[bool, bool, int]:
        own = suffix_degrees(head)
        begins = own == wanted or bool(ours and ours.suffix.startswith(head))
        return own & _THIRDS != wanted & _THIRDS, not begins, len(own ^ wanted)

    return min(_KINDS, key=difference)


def _changes(own: set[str], wanted: set[str]) -> list[tuple[str, str]]:
    """What makes one set of degrees into another, each as a sign and a number."""
    added = [(it.rstrip(digits), it.lstrip("#b")) for it in wanted - own]
    # MusicXML counts an added seventh from the minor one.
    changes = [(_SEVENTHS[sign] if it == "7" else sign or "add", it) for sign, it in added]
    dropped = {it.lstrip("#b") for it in own - wanted} - {it for _, it in added}
    return sorted([*changes, *(("no", it) for it in dropped)], key=lambda it: (int(it[1]), it[0]))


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
