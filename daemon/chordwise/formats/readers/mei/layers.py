"""The notes and rests of an MEI layer, and when they happen."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from chordwise.formats.common.draft import Time, exact
from chordwise.formats.common.markup import Element
from chordwise.formats.common.written import QUARTER, WHOLE, Event, Head, bar_length
from chordwise.formats.readers.mei.definitions import ACCIDENTALS, Definition
from chordwise.formats.readers.mei.timing import (
    OpenTuplet,
    decimal,
    marked_tuplets,
    tuplet_scale,
    written_duration,
    written_pulses,
)
from chordwise.formats.readers.mei.tree import ID, count, plain_text
from chordwise.score import Bar
from chordwise.score.limits import MAX_BEATS, check_count
from chordwise.theory.pitch import LETTERS

_ARTICULATIONS = {
    "stacc": "staccato",
    "stacciss": "staccatissimo",
    "acc": "accent",
    "marc": "strong-accent",
    "ten": "tenuto",
    "upbow": "up-bow",
    "dnbow": "down-bow",
}
_OCTAVES = {str(octave): octave for octave in range(10)}
_GRID = QUARTER // 8  # of guessed lengths
_GROUPS = {"bTrem", "ligature", "clefGrp"}
_SIGNS = {"clef", "keySig", "meterSig", "meterSigGrp"}
_TIMELESS = {"barLine", "sb", "pb", "cb", "colLayout", "custos", "accid", "artic", "dot", "pad"}
_TIMELESS |= {"mSpace", "handShift", "midi", "anchoredText", "curve", "line", "divLine"}
_UNPITCHED_HEADS = ("x", "slash")


class UnsettledHead(NamedTuple):
    """A head, whose accidental is settled once all layers of its bar are read."""

    event: Event
    head: Head
    element: Element
    definition: Definition
    accidentals: Mapping[str, int]  # of the key signature
    written: int | None
    sounding: int | None


class Repeat(NamedTuple):
    """A sign for the music that lies so many bars, or else its own length, earlier."""

    event: Event
    bars: int = 0


@dataclass(slots=True)
class Layer:
    events: list[Event] = field(default_factory=list)
    notes: list[UnsettledHead] = field(default_factory=list)
    ids: list[tuple[str, Event, list[Head]]] = field(default_factory=list)
    clefs: list[tuple[int, str]] = field(default_factory=list)  # before the event of this index
    repeats: list[Repeat] = field(default_factory=list)
    unmeasured: list[Event] = field(default_factory=list)  # those that state no length
    beamed: dict[int, Time] = field(default_factory=dict)  # the likely length of some, by id
    resting_bars: int = 0
    length: Time = 0


class LayerReader:
    """Reads one layer of one staff, bar after bar, since a tuplet may cross a bar line."""

    def __init__(self, definition: Definition, warn: Callable[[str], None]) -> None:
        self.definition, self.warn = definition, warn
        self.layer = Layer()
        self.spans: Mapping[str, list[OpenTuplet]] = {}
        self.marked: Mapping[Element, Fraction] = {}
        self.tuplets: list[OpenTuplet] = []
        self.octave = 4  # of the last note

    def read(self, element: Element, spans: Mapping[str, list[OpenTuplet]]) -> Layer:
        """`spans` has the bar's tupletSpans by the id of their first note."""
        self.layer, self.spans, self.marked = Layer(), spans, marked_tuplets(element)
        self._read_group(element, 1, grace=False)
        check_count(len(self.layer.repeats), MAX_BEATS, "repeat signs in a bar")
        return self.layer

    def _read_group(self, group: Element, scale: Time, *, grace: bool) -> None:
        for element in group:
            tag = element.tag
            if tag in ("note", "chord", "rest", "space"):
                self._read_event(element, scale, grace=grace)
            elif tag == "beam":
                self._read_beam(element, scale, grace=grace)
            elif tag in _GROUPS or tag == "graceGrp":
                self._read_group(element, scale, grace=grace or tag == "graceGrp")
            elif tag == "tuplet":
                self._read_group(element, scale * tuplet_scale(element), grace=grace)
            elif tag == "fTrem":  # each of its two notes is written with the length of both
                self._read_group(element, Fraction(scale, 2), grace=grace)
            elif tag in _SIGNS:
                self.definition.update(element)
                if tag == "clef":
                    self.layer.clefs.append((len(self.layer.events), self.definition.clef))
            elif tag in ("mRest", "multiRest"):
                self.layer.resting_bars += max(count(element, "num", 1), 1)
            elif tag in ("mRpt", "mRpt2", "multiRpt"):
                bars = {"mRpt": 1, "mRpt2": 2}.get(tag) or count(element, "num", 2)
                self.layer.repeats.append(Repeat(Event(0, 0, []), max(bars, 1)))
            elif tag in ("beatRpt", "halfmRpt"):
                self.layer.repeats.append(Repeat(self._add(self._repeated_length(element))))
            elif tag not in _TIMELESS:
                self.warn(f"<{tag[:20]}> is not read")

    def _read_beam(self, beam: Element, scale: Time, *, grace: bool) -> None:
        """A space in a beam stands for one of its notes, which is on another staff."""
        layer = self.layer
        events, unmeasured = len(layer.events), len(layer.unmeasured)
        self._read_group(beam, scale, grace=grace)
        if spaces := [id(it) for it in layer.unmeasured[unmeasured:] if it.hidden]:
            lengths = (it.duration for it in layer.events[events:] if not it.grace)
            layer.beamed |= dict.fromkeys(spaces, min(filter(None, lengths), default=0))

    def _repeated_length(self, sign: Element) -> Time:
        metre = self.definition.metre or (4, 4)
        if sign.tag == "halfmRpt":
            return written_duration(sign, sign.get("dur")) or exact(bar_length(metre), 2)
        if beats := decimal(sign.get("beatdef")):
            return exact(beats * WHOLE, metre[1])
        return exact(Bar(0, 0, "", *metre).beat_length * QUARTER, 1)

    def _add(self, duration: Time, *, grace: bool = False) -> Event:
        event = Event(self.layer.length, duration, [], grace)
        self.layer.events.append(event)
        if not grace:
            self.layer.length += duration
        return event

    def _read_event(self, element: Element, scale: Time, *, grace: bool) -> None:
        notes = list(element.iter("note"))
        members = [element, *notes] if element.tag == "chord" else [element]
        ids = [name for it in members if (name := it.get(ID))]
        grace = grace or any(it.get("grace") for it in members)
        if self.spans or self.tuplets:
            scale = self._spanned(ids, scale)
        if scale == 1 and element in self.marked:
            self.warn("a tuplet that states no numbers was given the usual ones")
            scale = self.marked[element]
        stated = (self._duration(it, scale) for it in members)
        duration = next(filter(None, stated), 0) or self._usual_duration(element, scale, grace)
        event = self._add(duration, grace=grace)
        event.hidden = element.tag == "space"
        if not duration:
            self.layer.unmeasured.append(event)
        for member in members:
            _read_marks(member, event)
        for note in notes:
            own = self._duration(note, scale) if note is not element and note.get("dur") else 0
            holder = event
            if own not in (0, duration) and note.get("dur") != element.get("dur"):
                holder = Event(event.onset, own, [], grace)
                self.layer.events.append(holder)
            self._read_note(note, element, holder)
        if name := element.get(ID):
            self.layer.ids.append((name, event, event.heads))

    def _spanned(self, ids: Sequence[str], scale: Time) -> Time:
        """The scale under the tupletSpans. One that repeats a tuplet element counts once."""
        starting = [span for name in ids for span in self.spans.get(name, ())]
        self.tuplets += [span for span in starting if span.scale != scale][: 8 - len(self.tuplets)]
        for tuplet in self.tuplets:
            scale *= tuplet.scale
        self.tuplets = [tuplet for tuplet in self.tuplets if tuplet.last not in ids]
        return scale

    def _duration(self, element: Element, scale: Time) -> Time:
        """The length that an element states, or 0."""
        pulses, definition = written_pulses(element), self.definition
        duration = written_duration(element, element.get("dur"))
        if not duration and pulses > 0 and definition.ppq > 0:
            return exact(pulses * QUARTER, definition.ppq)
        if element.get("num") and element.get("numbase"):
            scale *= tuplet_scale(element)
        if duration and scale != 1:
            duration = exact(duration * scale, 1)
        if duration and pulses > 0 and not definition.ppq:
            definition.ppq = round(pulses * QUARTER / duration)
        return duration

    def _usual_duration(self, element: Element, scale: Time, grace: bool) -> Time:
        if default := written_duration(element, self.definition.default_duration):
            return exact(default * scale, 1)
        return QUARTER // 2 if grace else 0

    def _read_note(self, note: Element, parent: Element, event: Event) -> None:
        definition = self.definition
        plain = definition.interval == (0, 0)
        letter = ((plain and note.get("pname.ges")) or note.get("pname", "")).upper()
        silent = definition.clef == "percussion" or note.get("head.shape") in _UNPITCHED_HEADS
        if len(letter) != 1 or letter not in LETTERS:
            if not (silent or event.grace):
                self.warn("a note without a pitch was left out")
            return
        octave = note.get("oct") or note.get("oct.ges") or definition.default_octave
        if octave in _OCTAVES:
            self.octave = _OCTAVES[octave]
        elif not (silent or event.grace):
            self.warn("a note without an octave was given that of the one before")
        head = Head.named(letter, 0, self.octave)
        ties = note.get("tie") or parent.get("tie", "")
        head.tied, head.ties_on = "m" in ties or "t" in ties, "m" in ties or "i" in ties
        head.silent = silent or "true" in (note.get("cue"), parent.get("cue"))
        event.heads.append(head)
        written, sounding = self._accidental(note, "accid"), self._accidental(note, "accid.ges")
        if written is None and sounding is None and note.get("pname") is None:
            sounding = 0  # it has no line or space, for a signature to alter
        self.layer.notes.append(
            UnsettledHead(event, head, note, definition, definition.accidentals, written, sounding)
        )
        if note is not parent and (name := note.get(ID)):
            self.layer.ids.append((name, event, [head]))

    def _accidental(self, note: Element, attribute: str) -> int | None:
        name = note.get(attribute)
        if name is None and len(note):
            name = next(filter(None, (it.get(attribute) for it in note.iter("accid"))), None)
        if name and name not in ACCIDENTALS:
            self.warn(f"the accidental {name[:20]!r} is not read")
        return ACCIDENTALS.get(name or "")


def settle_pitches(notes: Iterable[UnsettledHead]) -> None:
    """Give the notes of one staff and bar their sounding pitches.

    A note that states no accidental takes that of the bar or the key signature, as on the page.
    """
    in_bar: dict[int, int] = {}
    for note in sorted(
        notes, key=lambda it: (it.event.onset, not it.event.grace, it.written is None)
    ):
        head = note.head
        if note.written is not None:
            in_bar[head.pitch] = note.written
        sharps = note.written if note.sounding is None else note.sounding
        if sharps is None:
            head.implied = True
            in_key = note.accidentals[LETTERS[head.fifths + 1]]
            sharps = in_bar.get(head.pitch, in_key)
        octaves = count(note.element, "oct.ges", head.pitch // 12 - 1) - (head.pitch // 12 - 1)
        semitones, fifths = note.definition.interval
        head.transpose(sharps + semitones + 12 * octaves, 7 * sharps + fifths)


def share_missing_time(layer: Layer, length: Time) -> bool:
    """Let the events that state no length fill the bar. Returns whether that is the only way."""
    missing = max(length - layer.length, 0)
    gaps = [
        event
        for event, after in zip(layer.unmeasured, [*layer.unmeasured[1:], None], strict=True)
        if event.heads or not after or after.heads or after.onset != event.onset
    ]
    certain = gaps[0].onset == layer.length or (len(gaps) == 1 and missing > 0)
    if 0 < sum(layer.beamed.values()) <= missing:
        for event in layer.unmeasured:
            event.duration = layer.beamed.get(id(event), 0)
            missing -= event.duration
        gaps = [gap for gap in gaps if not gap.duration]
        certain = not (gaps or missing)
    for gap in gaps:
        gap.duration = missing // len(gaps) // _GRID * _GRID
    if gaps:
        gaps[-1].duration += missing - sum(gap.duration for gap in gaps)
    unmeasured = {id(event) for event in layer.unmeasured}
    shift: Time = 0
    for event in layer.events:
        event.onset += shift
        shift += event.duration if id(event) in unmeasured else 0
    layer.length += shift
    return certain and not any(gap.heads for gap in gaps)


def _read_marks(element: Element, event: Event) -> None:
    names = element.get("artic", "").split()
    if element.get("fermata"):
        event.marks.append("fermata")
    for slur in element.get("slur", "").split():
        event.marks += {"i": ["slur-start"], "t": ["slur-stop"]}.get(slur[0], [])
    if syllable := element.get("syl"):
        event.lyrics[1] = syllable
    for child in element:
        if child.tag == "artic":
            names += child.get("artic", "").split()
        elif child.tag in ("verse", "syl") and (syls := list(child.iter("syl"))):
            unfinished = syls[-1].get("wordpos") in ("i", "m") or syls[-1].get("con") == "d"
            elided = "‿".join(plain_text(syl).rstrip("-") for syl in syls)
            event.lyrics[count(child, "n", 1)] = elided + "-" * unfinished
    event.marks += [_ARTICULATIONS[name] for name in names if name in _ARTICULATIONS]
