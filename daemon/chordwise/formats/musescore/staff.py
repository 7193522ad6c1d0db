"""The notes, symbols and bar lines of one MuseScore staff.

The file holds notes at concert pitch, but for ottavas and capos, and symbols at the pitch shown.
"""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import TypeAlias

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Draft, DraftBar, Row, Time, in_bar
from chordwise.formats.common.markup import Element, all_text, whole_number
from chordwise.formats.common.symbols import FoundSymbol, edited_text, repeated
from chordwise.formats.musescore.harmony import harmony_text
from chordwise.formats.musescore.notes import chord_heads
from chordwise.formats.musescore.timing import Clock, measures, stretch, ticks
from chordwise.score import BarLine
from chordwise.score.capo import MAX_FRET, capo_fifths

_Place: TypeAlias = tuple[int, Time]  # the index of a bar, and an onset in it

_OTTAVAS = {"8va": 12, "8vb": -12, "15ma": 24, "15mb": -24, "22ma": 36, "22mb": -36}
_OTTAVAS |= {str(index): shift for index, shift in enumerate(_OTTAVAS.values())}
_LINES: dict[str | None, BarLine] = {"double": "double", "end": "final", "double-heavy": "final"}


@dataclass(frozen=True, slots=True)
class _CapoFrets:
    """The frets by which notes and symbols sound above the file. From 4.7 these can differ."""

    notes: int = 0
    symbols: int = 0
    exempt_strings: frozenset[str | None] = frozenset()


@dataclass(slots=True)
class StaffBar:
    key_signature: int
    repeat: int  # how far back a bar-repeat sign points
    rows: list[Row] = field(default_factory=list)
    strings: list[str | None] = field(default_factory=list)  # for each row
    symbols: list[FoundSymbol] = field(default_factory=list)


class StaffReader:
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
        self.bars: list[StaffBar] = []
        self.ottavas: list[tuple[_Place, int]] = []  # changes of shift
        self.capos: dict[_Place, _CapoFrets] = {}
        self.frets: set[int] = set()  # of the capos over its notes and symbols; 0 for none
        self.key_signature = self.to_concert = 0 if concert_view else self.transposition

    @property
    def key_rank(self) -> tuple[bool, bool]:
        """Lowest for the staff whose key signatures are best trusted: pitched and in C."""
        return self.group != "pitched", bool(self.transposition or self.capos)

    def read(self, content: Element) -> None:
        bars = measures(content)
        for index, (measure, span) in enumerate(zip(bars, _repeat_spans(bars), strict=True)):
            bar = self.draft.bar(index, str(index + 1))
            result = StaffBar(self.key_signature, span)
            try:
                bar.length = bar.length or max(ticks(measure.get("len")), 0)
                for number, voice in enumerate(measure.iterchildren("voice")):
                    self._read_voice(voice, number, bar, result)
            except ChordwiseError as error:
                raise in_bar(error, index) from None
            if bar.line not in ("", "section") and measure.find("endRepeat") is not None:
                bar.line = ""
            self.draft.count_notes(len(result.rows))
            self.bars.append(result)
        if self.ottavas:
            self._apply_ottavas()
        self._apply_capos()
        self._fill_repeats()

    def music(self) -> frozenset[tuple[int, Time, int]]:
        return frozenset(
            (index, row[0], row[2]) for index, bar in enumerate(self.bars) for row in bar.rows
        )

    def _read_voice(self, voice: Element, number: int, bar: DraftBar, result: StaffBar) -> None:
        fermata: Time = -1
        line: BarLine = ""
        for element, tag, onset, duration, fields in self.clock.walk(voice):
            if duration:
                line = ""  # it stood before the end of the bar
            if tag == "Chord":
                if not duration or self.group == "percussion" or self.clef.startswith("PERC"):
                    continue
                if onset < 0:
                    self.draft.warn(
                        "a note before the start of its bar is left out", len(self.bars)
                    )
                    continue
                for pitch, fifths, tied, string in chord_heads(element, fields):
                    row = (
                        onset,
                        duration,
                        pitch,
                        fifths,
                        self.index,
                        number,
                        tied,
                        onset == fermata,
                    )
                    result.rows.append(row)
                    result.strings.append(string)
            elif tag == "Fermata":
                fermata = onset
            elif tag == "BarLine":
                line = _LINES.get(element.findtext("subtype"), "")
            elif tag != "Rest":
                self._read_marking(element, onset, bar, result)
        bar.line = bar.line or line

    def _read_marking(self, element: Element, onset: Time, bar: DraftBar, result: StaffBar) -> None:
        index = len(self.bars)
        match element.tag:
            case "TimeSig" if not onset:
                bar.metre = bar.metre or _metre(element)
            case "KeySig":
                self._set_key(element)
                if not onset:
                    result.key_signature = self.key_signature
            case "Clef":
                self.clef = element.findtext("concertClefType", "G")
            case "InstrumentChange":
                self.transposition = _transposition(element.find("Instrument"))
                self.to_concert = 0 if self.concert_view else self.transposition
            case "Spanner" if element.find("Ottava") is not None:
                self._add_ottava(element, onset)
            case "Capo":
                self.capos[index, onset] = _capo(element)
            case "Harmony" | "FretDiagram":
                for harmony in element.iter("Harmony"):
                    if text := harmony_text(harmony, self.draft.note_names):
                        symbol = FoundSymbol(index, onset, text, self.to_concert, _z(harmony))
                        result.symbols.append(symbol)
            case "StaffText":
                if (capo := element.find("capo")) is not None:  # before 4.1, counted from 1
                    fret = _fret(capo.get("fretId"), less=1)
                    self.capos[index, onset] = _CapoFrets(fret, fret)
                if z := _z(element):
                    result.symbols += edited_text(index, onset, all_text(element.find("text")), z)

    def _set_key(self, signature: Element) -> None:
        if (concert := signature.findtext("concertKey")) is None:
            shown = whole_number(signature.findtext("accidental"), "a key", 0)
            self.key_signature = shown + self.to_concert
            return
        self.key_signature = whole_number(concert, "a key")
        if not self.concert_view:  # a remote key is shown as its enharmonic
            usual = self.key_signature - self.transposition
            shown = whole_number(signature.findtext("actualKey"), "a key", usual)
            self.to_concert = self.transposition + (usual - shown) * (abs(usual - shown) == 12)

    def _add_ottava(self, spanner: Element, onset: Time) -> None:
        shift = _OTTAVAS.get(spanner.findtext("Ottava/subtype", "8va"), 0)
        bars = whole_number(spanner.findtext("next/location/measures"), "an ottava's length", 0)
        start = (len(self.bars), onset)
        end = (start[0] + bars, onset + ticks(spanner.findtext("next/location/fractions")))
        if shift and end > start:
            self.ottavas += [(start, shift), (end, -shift)]
        else:
            self.draft.warn("an ottava of unknown kind or length is ignored", len(self.bars))

    def _apply_ottavas(self) -> None:
        places, changes = zip(*sorted(self.ottavas), strict=True)
        shifts = [0, *accumulate(changes)]
        for index, bar in enumerate(self.bars):
            bar.rows = [
                (*row[:2], row[2] + shifts[bisect_right(places, (index, row[0]))], *row[3:])
                for row in bar.rows
            ]

    def _apply_capos(self) -> None:
        if not self.capos:
            self.frets = {0 for bar in self.bars if bar.rows or bar.symbols}
            return
        places = sorted(self.capos)
        capos = [_CapoFrets(), *(self.capos[place] for place in places)]
        for index, bar in enumerate(self.bars):
            for at, (row, string) in enumerate(zip(bar.rows, bar.strings, strict=True)):
                capo = capos[bisect_right(places, (index, row[0]))]
                self.frets.add(capo.notes)
                if capo.notes and string not in capo.exempt_strings:
                    fifths = row[3] + capo_fifths(capo.notes, bar.key_signature)
                    bar.rows[at] = (*row[:2], row[2] + capo.notes, fifths, *row[4:])
            for at, symbol in enumerate(bar.symbols):
                capo = capos[bisect_right(places, (index, symbol.onset))]
                if symbol.native:
                    self.frets.add(capo.notes)
                    fifths = symbol.fifths + capo_fifths(capo.symbols, bar.key_signature)
                    bar.symbols[at] = symbol._replace(fifths=fifths)
            opening = min((row[0] for row in bar.rows), default=0)
            fret = capos[bisect_right(places, (index, opening))].notes
            bar.key_signature += capo_fifths(fret, bar.key_signature)

    def _fill_repeats(self) -> None:
        """A repeated bar sounds as it did, whether or not its ottava goes on."""
        for index, bar in enumerate(self.bars):
            if 0 < bar.repeat <= index:
                source = self.bars[index - bar.repeat]
                self.draft.count_notes(len(source.rows) + len(source.symbols))
                bar.rows += [
                    (*row[:6], row[6] and (row[0] > 0 or bar.repeat > 1), row[7])
                    for row in source.rows
                ]
                bar.symbols = bar.symbols or repeated(source.symbols, index)
            elif bar.repeat:
                self.draft.warn(
                    "a repeat sign whose notes cannot be found is read as a rest", index
                )


def _z(element: Element) -> int:
    return whole_number(element.findtext("z"), "a text's stacking order", 0)


def _fret(text: str | None, less: int = 0) -> int:
    return min(max(whole_number(text, "a capo's fret", 1) - less, 0), MAX_FRET)


def _capo(element: Element) -> _CapoFrets:
    fret = _fret(element.findtext("fretPosition")) if element.findtext("active") != "0" else 0
    mode = element.findtext("transposeMode", "0")  # 1 and 2 rewrite the notes or the tablature
    exempt = (it.get("no") for it in element.iterchildren("string") if it.findtext("apply") == "0")
    return _CapoFrets(fret * (mode == "0"), fret * (mode != "2"), frozenset(exempt))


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


def _metre(signature: Element) -> tuple[int, int] | None:
    """The score's metre, which a staff with a local time signature gives only by its length."""
    beats = whole_number(signature.findtext("sigN"), "a time signature")
    beat_type = whole_number(signature.findtext("sigD"), "a time signature")
    score_beats = beats / stretch(signature)
    return score_beats.numerator, beat_type * score_beats.denominator
