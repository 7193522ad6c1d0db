"""The outline of a MusicXML document. It serves an estimate, so what is odd is passed over."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from chordwise.display.outline import Outline, Side, Sign, SignKind, Stack
from chordwise.formats.common.document import lenient
from chordwise.formats.common.markup import Element

# Each sign's kind, and its side unless the file gives one.
_SIGNS: dict[str, tuple[SignKind, Side]] = {
    "articulations": ("articulation", ""),
    "technical": ("articulation", ""),
    "ornaments": ("fermata", "above"),
    "slur": ("slur", ""),
    "tuplet": ("tuplet", ""),
    "fermata": ("fermata", "above"),
    "dynamics": ("dynamic", "below"),
    "wedge": ("dynamic", "below"),
    "dashes": ("dynamic", "below"),
    "octave-shift": ("ottava", "above"),
    "pedal": ("pedal", "below"),
    "lyric": ("lyric", "below"),
    "words": ("text", "above"),
    "kind": ("text", "above"),
    "figure": ("text", "below"),
}
_LINES = ("slur", "tuplet", "wedge", "dashes", "octave-shift", "pedal")
_SIDES: dict[str | None, Side] = {"up": "above", "above": "above", "upright": "above"}
_SIDES |= {"down": "below", "below": "below", "inverted": "below"}
_CLEF_STEPS = {"G": 32, "F": 24, "C": 28}  # of the note that each names
_STAFF_HEIGHT = 4


class Placed(NamedTuple):
    """A child of a bar. `staves` are those of its part."""

    element: Element
    staves: range
    onset: Fraction
    duration: Fraction


def staff_of(element: Element, staves: range) -> int:
    index = int(lenient(element.findtext("staff") or element.get("number"))) - 1
    return staves[min(max(index, 0), len(staves) - 1)]


def read_outline(elements: Sequence[Placed], staves: set[int]) -> Outline:
    prints = (it for it in elements if it.element.tag == "print")
    breaks = {it.onset for it in prints if "yes" in map(it.element.get, ("new-system", "new-page"))}
    near = [it for it in elements if not staves.isdisjoint(it.staves)]
    near.sort(key=lambda it: (it.onset, it.element.tag == "note"))
    return Outline(list(_stacks(near)), list(_signs(near)), sorted(breaks))


def _stacks(elements: Sequence[Placed]) -> Iterator[Stack]:
    tops: dict[int, int] = {}  # the step on each staff's top line
    octaves: dict[int, int] = {}
    voices: dict[int, list[str]] = {}
    for element, staves, onset, duration in elements:
        for clef in element.iterchildren("clef"):
            line = int(lenient(clef.findtext("line"))) or 3
            shift = 7 * int(lenient(clef.findtext("clef-octave-change")))
            step = _CLEF_STEPS.get(clef.findtext("sign", ""), 0)
            tops[staff_of(clef, staves)] = step and step + 2 * (5 - line) + shift
        for ottava in element.iterfind("direction-type/octave-shift"):
            sign = {"down": 1, "up": -1}.get(ottava.get("type", ""), 0)
            octaves[staff_of(element, staves)] = sign * (int(lenient(ottava.get("size", "8"))) - 1)
        if (pitch := element.find("pitch")) is None:
            continue
        staff = staff_of(element, staves)
        step = 7 * int(lenient(pitch.findtext("octave"))) + "CDEFGAB".find(
            pitch.findtext("step", "")
        )
        line = tops.get(staff, 38) + octaves.get(staff, 0) - step
        names = voices.setdefault(staff, [])
        if (name := element.findtext("voice", "")) not in names:
            names.append(name)
        if tops.get(staff) != 0:  # not tablature or percussion
            stem = _SIDES.get(element.findtext("stem"), "")
            yield Stack(onset, duration, staff, names.index(name), line, line, stem)


def _signs(elements: Sequence[Placed]) -> Iterator[Sign]:
    begun: dict[tuple[object, ...], Sign] = {}
    for parent, staves, onset, _ in elements:
        for element in parent.iter(*_SIGNS):
            kind, side = _SIGNS[str(element.tag)]
            name = (staves, element.tag, element.get("number", "1"))
            if element.tag in _LINES and name in begun and element.get("type") != "continue":
                yield begun.pop(name)._replace(end=onset)
            if element.get("type") in ("stop", "continue") or element.get("print-object") == "no":
                continue
            given = element.get("placement") or parent.get("placement")
            side = _SIDES.get(given or (element.get("type") if kind == "fermata" else None), side)
            lines = 1 + (element.text or "").strip().count("\n")
            if kind == "lyric":
                lines = max(parent.findall("lyric").index(element) + 1, _verse(element))
            end = onset + (element.tag == "words")
            sign = Sign(
                kind, staff_of(parent, staves), side, onset, end, lines, _reach(element, side)
            )
            if element.tag in _LINES:
                begun[name] = sign
            else:
                yield sign
    yield from begun.values()


def _verse(lyric: Element) -> int:
    return int(lenient(lyric.get("number"))) if lyric.get("number", "") < ":" else 0


def _reach(element: Element, side: Side) -> float:
    if element.tag not in ("words", "dynamics", "wedge", "pedal", "lyric"):
        return 0
    height = (lenient(element.get("default-y")) + lenient(element.get("relative-y"))) / 10
    return max(height if side == "above" else -height - _STAFF_HEIGHT, 0)
