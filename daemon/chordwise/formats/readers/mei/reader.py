"""MEI to a WrittenScore.

Each mdiv is a piece, read from its score or else from its parts. A bar lasts as long as its longest
layer. A note that crosses to another staff stays with its layer.
"""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Time, in_bar
from chordwise.formats.common.markup import MAX_DEPTH, Element
from chordwise.formats.common.written import Direction, Event, Staff, WrittenScore, bar_length
from chordwise.formats.readers.mei import controls
from chordwise.formats.readers.mei.definitions import Definition
from chordwise.formats.readers.mei.layers import (
    Layer,
    LayerReader,
    UnsettledHead,
    settle_pitches,
    share_missing_time,
)
from chordwise.formats.readers.mei.timing import tuplet_spans
from chordwise.formats.readers.mei.tree import plain_text, simplify
from chordwise.score import BarLine
from chordwise.score.limits import MAX_STAFF_BARS, MAX_STAVES, check_count, check_staves

_BAR_LINES: dict[str | None, BarLine] = {"dbl": "double", "end": "final"}


class _Repetition(NamedTuple):
    """A stretch of a voice, or without a length a whole bar, that repeats earlier music."""

    staff: Staff
    voice: str
    bar: int
    source: int
    onset: Time = 0
    length: Time = 0


def read_mei(root: Element) -> WrittenScore:
    score = WrittenScore("MEI")
    try:
        simplify(root)
        title = root.find(".//titleStmt/title")
        score.draft.title = "" if title is None else (title.text or "").strip() or plain_text(title)
        score.composer = plain_text(root.find(".//titleStmt//composer")) or plain_text(
            root.find(".//titleStmt//persName[@role='composer']")
        )
        for division in root.iter("mdiv"):
            parts = division.findall("score") or division.findall("parts/part")
            staves = [it for part in parts for it in _PartReader(score).read(part)]
            score.end_piece([staff] for staff in staves)
    except RecursionError:
        raise ChordwiseError(f"too large: copies nested more than {MAX_DEPTH} deep") from None
    return score


class _PartReader:
    """Reads a score, or one part of a piece that has only parts."""

    def __init__(self, score: WrittenScore) -> None:
        self.score = score
        self.index = score.first_bar
        self.common = Definition()
        self.definitions: dict[str, Definition] = {}  # by staff number, from the top down
        self.redefined = 0
        self.staves: dict[str, Staff] = {}
        self.clefs: dict[str, str] = {}
        self.readers: dict[tuple[str, str], LayerReader] = {}
        self.controls = controls.Controls(score, self.staves)
        self.copies: list[_Repetition] = []
        self.repeating: dict[str, tuple[int, int]] = {}  # the bars that a sign repeats, and its end

    def warn(self, problem: str) -> None:
        self.score.draft.warn(problem, self.index)

    def read(self, part: Element) -> list[Staff]:
        self._read_section(part, "")
        while self.repeating:
            self._end_bar()
        if any(reader.tuplets for reader in self.readers.values()):
            self.score.draft.warn("a <tupletSpan> has no end in its layer", self.index - 1)
        self.controls.apply()
        for copy in self.copies:
            self._repeat(copy)
        for number, staff in self.staves.items():
            staff.name = self.definitions[number].name
        return list(self.staves.values())

    def _read_section(self, section: Element, ending: str) -> None:
        if section.find("staff") is not None:  # music without bars
            self._read_measure(section, ending)
            return
        for element in section:
            if element.tag == "measure":
                try:
                    self._read_measure(element, ending)
                except ChordwiseError as error:
                    raise in_bar(error, self.index) from None
            elif element.tag in ("scoreDef", "staffDef"):
                self._define(element, "1")
            elif element.tag == "ending":
                self._read_section(element, element.get("n") or element.get("label", ""))
            elif element.tag == "section":
                self._read_section(element, ending)
            elif element.tag == "gap" or element.find(".//note") is not None:
                self.warn(f"<{element.tag[:20]}> is not read")
            if element.get("copyof"):
                self.warn("the original of a copy (copyof) is missing")

    def _define(self, element: Element, usual_number: str) -> None:
        if element.tag == "scoreDef":
            self.redefined += len(self.definitions)
            check_count(self.redefined, MAX_STAFF_BARS, "definitions of a staff")
            for definition in self.definitions.values():
                definition.follow(element, self.common.key_signature)
            self.common.update(element)
        for staff in element.iter("staffDef"):
            self._definition(staff.get("n", usual_number)).update(staff)

    def _definition(self, number: str) -> Definition:
        if number not in self.definitions:
            check_staves(len(self.definitions) + 1, self.index)
            self.definitions[number], self.staves[number] = replace(self.common), Staff()
        return self.definitions[number]

    def _read_measure(self, measure: Element, ending: str) -> None:
        for staff in measure.iterchildren("staff"):
            filled = next(staff.iter("note", "rest", "mRest", "multiRest"), None) is not None
            while filled and staff.get("n") in self.repeating:
                self._end_bar()  # the sign's one measure stood for all its bars
        if measure.find(".//*[@copyof]") is not None:
            self.warn("the original of a copy (copyof) is missing")
        layers = self._read_layers(measure)
        bar = self.score.bar(self.index)
        bar.number = bar.number or measure.get("n") or measure.get("label", "")
        bar.length = max(bar.length, self._measure([layer for _, _, layer in layers]))
        notes: dict[str, list[UnsettledHead]] = defaultdict(list)
        for number, voice, layer in layers:
            self._add_layer(number, voice, layer)
            notes[number] += layer.notes
        for on_staff in notes.values():
            settle_pitches(on_staff)
        check_count(len(measure.findall("octave")), MAX_STAVES, "ottavas in a bar")
        self.controls.elements += [(self.index, it) for it in measure.iterchildren(*controls.TAGS)]
        first = self.index
        resting = (layer.resting_bars for _, _, layer in layers)
        bars = 1 if any(notes.values()) else max([1, *resting])
        for _ in range(bars):
            self._end_bar()
        self._read_bar_lines(measure, first, ending)

    def _read_layers(self, measure: Element) -> list[tuple[str, str, Layer]]:
        """Each with the numbers of its staff and of itself."""
        spans = tuplet_spans(measure, self.warn)
        for element in measure.iterchildren("scoreDef", "staffDef"):
            self._define(element, "1")
        layers = []
        for place, staff in enumerate(measure.iterchildren("staff"), 1):
            number = staff.get("n", str(place))
            definition = self._definition(number)
            for element in staff.iterchildren("staffDef"):
                self._define(element, number)
            self._show_clef(number, 0, definition.clef)
            voices: set[str] = set()
            for layer in staff.iterchildren("layer"):
                voice = layer.get("n", str(len(voices) + 1))
                voice += f" {len(voices)}" * (voice in voices)
                voices.add(voice)
                if (number, voice) not in self.readers:
                    self.readers[number, voice] = LayerReader(definition, self.warn)
                layers.append((number, voice, self.readers[number, voice].read(layer, spans)))
        return layers

    def _measure(self, layers: list[Layer]) -> Time:
        """The length of the bar, which layers with unstated lengths are made to fill."""
        metres = (it.metre for it in self.definitions.values())
        full = bar_length(next(filter(None, metres), None))
        measured = {layer.length for layer in layers if not layer.unmeasured}
        usual = full if full in measured else max(measured, default=0) or full
        for layer in layers:
            if layer.unmeasured and not share_missing_time(layer, usual):
                self.warn("a note, rest or space states no length, which was guessed")
        length = max((layer.length for layer in layers), default=0)
        if length > usual:
            self.warn("a layer is too long for its bar")
        return length

    def _add_layer(self, number: str, voice: str, layer: Layer) -> None:
        staff, index = self.staves[number], self.index
        signs = {id(repeat.event) for repeat in layer.repeats}
        for event in layer.events:
            if event.duration and id(event) not in signs:
                self.score.add(event, staff, index, voice)
        for name, event, heads in layer.ids:
            anchor = controls.Anchor(index, event.onset, staff, event, heads)
            self.controls.anchors[name].append(anchor)
        self.controls.sounding.update(
            id(it.head) for it in layer.notes if it.element.get("oct.ges")
        )
        self.controls.fifths[staff] = self.definitions[number].interval[1]
        for place, clef in layer.clefs:
            following = layer.events[place : place + 1]
            self._show_clef(number, following[0].onset if following else layer.length, clef)
        for event, bars in layer.repeats:
            if bars:
                self.repeating.setdefault(number, (bars, index + bars))
            else:
                source = index - (event.onset < event.duration)
                self.copies.append(
                    _Repetition(staff, voice, index, source, event.onset, event.duration)
                )

    def _show_clef(self, number: str, onset: Time, clef: str) -> None:
        if clef != self.clefs.get(number, ""):
            self.clefs[number] = clef
            self.staves[number].directions[self.index].append(Direction(onset, "clef", clef))

    def _end_bar(self) -> None:
        check_staves(len(self.staves), self.index + 1)
        bar, definitions = self.score.bar(self.index), self.definitions.values()
        bar.metre = bar.metre or next((it.metre for it in definitions if it.metre), None)
        self.controls.beat_types[self.index] = bar.metre[1] if bar.metre else 4
        if bar.key_signature is None and definitions:
            keeper = min(definitions, key=lambda it: (it.clef == "percussion", it.interval[1] != 0))
            bar.key_signature = keeper.key_signature + keeper.interval[1]
        for number, (bars, end) in list(self.repeating.items()):
            self.copies.append(_Repetition(self.staves[number], "", self.index, self.index - bars))
            if self.index + 1 == end:
                del self.repeating[number]
        self.index += 1

    def _read_bar_lines(self, measure: Element, first: int, ending: str) -> None:
        score, last = self.score, self.index - 1
        if ending:
            score.endings[first] = ending
        for line, before in ((measure.get("left"), first - 1), (measure.get("right"), last)):
            if line in ("rptstart", "rptboth"):
                score.repeat_starts.add(before + 1)
            if before >= score.first_bar and line in ("rptend", "rptboth"):
                score.repeat_ends.add(before)
            elif before >= score.first_bar and line in _BAR_LINES:
                score.bar(before).line = _BAR_LINES[line]

    def _repeat(self, copy: _Repetition) -> None:
        if copy.source < self.score.first_bar:
            self.score.draft.warn("a repeat sign has nothing before it to repeat", copy.bar)
            return
        start: Time = 0
        voices = copy.staff.bars.get(copy.source, {})
        if copy.length:
            source = self.score.bar(copy.source)
            source_end = source.length or bar_length(source.metre)
            start = (copy.onset if copy.source == copy.bar else source_end) - copy.length
            voices = {copy.voice: voices.get(copy.voice, [])}
        else:  # a layer with music of its own repeats nothing
            own = copy.staff.bars.get(copy.bar, {})
            voices = {
                voice: events
                for voice, events in voices.items()
                if all(it.hidden for it in own.get(voice, ()))
            }
        for voice, events in voices.items():
            for event in [
                it for it in events if not copy.length or 0 <= it.onset - start < copy.length
            ]:
                tied = event.onset > start
                heads = [replace(it, tied=it.tied and tied, ties_on=False) for it in event.heads]
                onset = event.onset - start + copy.onset
                again = Event(onset, event.duration, heads, event.grace, event.hidden)
                self.score.add(again, copy.staff, copy.bar, voice)
            copy.staff.bars[copy.bar].get(voice, []).sort(key=lambda it: it.onset)
