"""A MuseScore 3 or 4 document to a Score.

The file holds concert pitches, but for ottavas. Only the full score is read: the parts that are
saved with it repeat its notes. The same notes are left out as from MusicXML.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import USUAL_TICKS, Draft, DraftBar, Row, Time, in_bar
from chordwise.formats.common.markup import Element, Fields, all_text, whole_number
from chordwise.formats.musescore.timing import Clock, measures, stretch, ticks
from chordwise.score import Score
from chordwise.score.limits import check_staves
from chordwise.theory.pitch import nearest_spelling, pitch_class

TPC_OF_C = 14  # MuseScore's "tonal pitch class" is the line of fifths from another origin

_OTTAVAS = {"8va": 12, "8vb": -12, "15ma": 24, "15mb": -24, "22ma": 36, "22mb": -36}
_OTTAVAS |= {str(index): shift for index, shift in enumerate(_OTTAVAS.values())}


def full_score(root: Element) -> Element:
    score = root.find("Score")
    if score is None or score.find("Staff") is None:
        raise ChordwiseError("the MuseScore file has no staves")
    return score


def read_musescore(root: Element) -> Score:
    score = full_score(root)
    draft = Draft(USUAL_TICKS, _title(score))
    contents = score.findall("Staff")
    for index, number in enumerate(_bar_numbers(contents[0])):
        draft.bar(index, number)
    check_staves(len(contents), len(draft.bars))
    definitions = score.findall("Part/Staff")
    if len(definitions) != len(contents):
        raise ChordwiseError("the MuseScore file is damaged: its parts do not match its staves")

    concert_view = score.findtext("Style/concertPitch") == "1"
    staves = [_Staff(draft, index, it, concert_view) for index, it in enumerate(definitions)]
    for staff, content in zip(staves, contents, strict=True):
        staff.read(content)
    for staff in _without_copies(staves):
        staff.add_rows()
    keeper = min(staves, key=lambda staff: (staff.group != "pitched", staff.transposition != 0))
    for bar, staff_bar in zip(draft.bars, keeper.bars, strict=False):
        bar.key_signature = staff_bar.key_signature
    return draft.finish()


def _title(score: Element) -> str:
    """The title on the page, since the one in the properties is often still the template's."""
    texts = score.iterfind("Staff/VBox/Text")
    titles = [it.find("text") for it in texts if (it.findtext("style") or "").lower() == "title"]
    titles += [score.find(f"metaTag[@name='{name}']") for name in ("workTitle", "movementTitle")]
    return next((text for title in titles if (text := all_text(title, " ").strip())), "")


def _bar_numbers(staff: Element) -> Iterator[str]:
    """As MuseScore exports them: a pickup is 0, and other uncounted bars are X1, X2 and so on."""
    number = uncounted = 0
    for measure in measures(staff):
        number += whole_number(measure.findtext("noOffset"), "a bar number's offset", 0)
        if measure.findtext("irregular", "0") == "0":
            number += 1
            yield str(number)
        elif number == 0:
            yield "0"
        else:
            uncounted += 1
            yield f"X{uncounted}"
        section = measure.find("LayoutBreak[subtype='section']")
        if section is not None and section.findtext("startWithMeasureOne") != "0":
            number = 0


def _transposition(instrument: Element | None) -> int:
    """Fifths from written to concert pitch."""
    if instrument is None:
        return 0
    semitones = whole_number(instrument.findtext("transposeChromatic"), "a transposition", 0)
    steps = whole_number(instrument.findtext("transposeDiatonic"), "a transposition", 0)
    return 7 * semitones - 12 * steps


def _repeat_spans(bars: Sequence[Element]) -> list[int]:
    """For each bar, how many bars back its repeat sign points, or 0."""
    places = [whole_number(it.findtext("measureRepeatCount"), "a bar repeat", 0) for it in bars]
    spans = list(places)
    for index in reversed(range(len(bars) - 1)):
        if places[index] and places[index + 1] == places[index] + 1:
            spans[index] = spans[index + 1]
    return [
        span or int(bar.find("voice/RepeatMeasure") is not None)
        for span, bar in zip(spans, bars, strict=True)
    ]


@dataclass(slots=True)
class _StaffBar:
    key_signature: int
    rows: list[Row] = field(default_factory=list)


class _Staff:
    """Reads the bars of one staff in order."""

    def __init__(self, draft: Draft, index: int, definition: Element, concert_view: bool) -> None:
        kind = definition.find("StaffType")
        self.draft = draft
        self.index = index
        self.part = definition.getparent()
        self.group = "pitched" if kind is None else kind.get("group", "pitched")
        self.may_be_copy = self.group == "tablature" or definition.find("linkedTo") is not None
        self.concert_view = concert_view
        self.transposition = _transposition(definition.find("../Instrument"))
        self.clef = definition.findtext("defaultClef", "G")
        self.clock = Clock()
        self.bars: list[_StaffBar] = []
        self.ottavas: list[tuple[tuple[int, Time], int]] = []  # a place, and a change of shift
        self.key_signature = 0 if concert_view else self.transposition

    def read(self, content: Element) -> None:
        bars = measures(content)
        for index, (measure, span) in enumerate(zip(bars, _repeat_spans(bars), strict=True)):
            bar = self.draft.bar(index, str(index + 1))
            result = _StaffBar(self.key_signature)
            with in_bar(index):
                bar.length = bar.length or max(ticks(measure.get("len")), 0)
                for number, voice in enumerate(measure.iterchildren("voice")):
                    self._read_voice(voice, number, bar, result)
            if 0 < span <= index:
                result.rows += self.bars[-span].rows
            self.draft.count_notes(len(result.rows))
            self.bars.append(result)

    def _read_voice(self, voice: Element, number: int, bar: DraftBar, result: _StaffBar) -> None:
        fermata: Time = -1
        for element, tag, onset, duration, fields in self.clock.walk(voice):
            if tag == "Chord":
                drums = self.group == "percussion" or self.clef.startswith("PERC")
                if duration and onset >= 0 and not drums:
                    result.rows += [
                        (onset, duration, pitch, fifths, self.index, number, tied, onset == fermata)
                        for pitch, fifths, tied in _notes(element, fields)
                    ]
            elif tag == "Fermata":
                fermata = onset
            elif tag == "TimeSig" and not onset:
                bar.metre = bar.metre or _metre(element)
            elif tag == "KeySig":
                self.key_signature = self._concert_key(element)
                if not onset:
                    result.key_signature = self.key_signature
            elif tag == "Clef":
                self.clef = element.findtext("concertClefType", "G")
            elif tag == "InstrumentChange":
                self.transposition = _transposition(element.find("Instrument"))
            elif tag == "Spanner" and element.find("Ottava") is not None:
                self._add_ottava(element, onset)

    def _concert_key(self, signature: Element) -> int:
        if (concert := signature.findtext("concertKey")) is not None:
            return whole_number(concert, "a key")
        shown = whole_number(signature.findtext("accidental"), "a key", 0)
        return shown if self.concert_view else shown + self.transposition

    def _add_ottava(self, spanner: Element, onset: Time) -> None:
        shift = _OTTAVAS.get(spanner.findtext("Ottava/subtype", "8va"), 0)
        bars = whole_number(spanner.findtext("next/location/measures"), "an ottava's length", 0)
        start = (len(self.bars), onset)
        end = (start[0] + bars, onset + ticks(spanner.findtext("next/location/fractions")))
        if end > start:
            self.ottavas += [(start, shift), (end, -shift)]

    def add_rows(self) -> None:
        """Give the staff's notes to the draft, at the octave at which they sound."""
        self.ottavas.sort()
        places = [place for place, _ in self.ottavas]
        shifts = [0]
        for _, change in self.ottavas:
            shifts.append(shifts[-1] + change)
        for index, staff_bar in enumerate(self.bars):
            self.draft.bars[index].rows += [
                (*row[:2], row[2] + shifts[bisect_right(places, (index, row[0]))], *row[3:])
                for row in staff_bar.rows
            ]

    def music(self) -> frozenset[tuple[int, Time, int]]:
        return frozenset(
            (index, row[0], row[2]) for index, bar in enumerate(self.bars) for row in bar.rows
        )


def _without_copies(staves: Sequence[_Staff]) -> Iterator[_Staff]:
    """Leave out a linked or tablature staff that has the same music as another of its part."""
    seen = set()
    for staff in sorted(staves, key=lambda staff: (staff.group == "tablature", staff.may_be_copy)):
        music = (staff.part, staff.music())
        if not (staff.may_be_copy and music in seen):
            yield staff
        seen.add(music)


def _metre(signature: Element) -> tuple[int, int] | None:
    """The score's metre, which a staff with a local time signature gives only by its length."""
    beats = whole_number(signature.findtext("sigN"), "a time signature")
    beat_type = whole_number(signature.findtext("sigD"), "a time signature")
    score_beats = beats / stretch(signature)
    return score_beats.numerator, beat_type * score_beats.denominator


def _notes(chord: Element, chord_fields: Fields) -> Iterator[tuple[int, int, bool]]:
    """Pitch, spelling and tie of each note that is neither a cue nor a rhythm slash."""
    for note in chord.iterchildren("Note"):
        texts = {child.tag: child.text for child in note}
        small = "small" in texts or "small" in chord_fields
        if texts.get("head") == "slash" or (small and texts.get("play") == "0"):
            continue
        pitch = whole_number(texts.get("pitch"), "a note's pitch")
        fifths = whole_number(texts.get("tpc"), "a note's spelling", TPC_OF_C) - TPC_OF_C
        if pitch_class(fifths) != pitch % 12:
            fifths = nearest_spelling(pitch, centre=2)
        yield (
            pitch,
            fifths,
            "Spanner" in texts and note.find("Spanner[@type='Tie']/prev") is not None,
        )
