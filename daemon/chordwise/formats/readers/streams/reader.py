"""A music21 stream to a Score. The tunes or movements of an opus follow one another."""

# mypy: allow-untyped-calls

from bisect import bisect_right
from collections.abc import Sequence

from music21 import (
    articulations,
    chord,
    clef,
    expressions,
    harmony,
    instrument,
    key,
    note,
    pitch,
    roman,
    spanner,
    stream,
)

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Draft, Time
from chordwise.formats.common.harmonics import (
    DIAMOND,
    ONLY_TOUCHED,
    SOUNDING,
    TOUCHED,
    harmonic_sound,
)
from chordwise.formats.common.symbols import FoundSymbol, add_symbols, symbol_text
from chordwise.formats.common.ties import add_tied
from chordwise.formats.musicxml.kinds import Degree, kind_suffix
from chordwise.formats.musicxml.part import UNPITCHED_HEADS
from chordwise.formats.readers.streams.bars import add_bars
from chordwise.formats.readers.streams.staves import UNIT, Stream, StreamStaff, staves_of, steps
from chordwise.score import Score
from chordwise.score.limits import check_staves
from chordwise.theory.chord_types import nearest_type
from chordwise.theory.pitch import pitch_class, spell
from chordwise.theory.symbols import NO_CHORD


def read_music21(source: Stream) -> Score:
    if isinstance(source, stream.iterator.StreamIterator):
        raise ChordwiseError("this is a music21 iterator, not a stream; give its `.stream()`")
    try:
        draft = _draft(source)
    except (ChordwiseError, MemoryError):
        raise
    except Exception as error:  # music21 can raise any
        cause = " ".join(str(error).split())[:120] or type(error).__name__
        raise ChordwiseError(f"the music21 stream cannot be read ({cause})") from None
    return draft.finish()


def _draft(source: Stream) -> Draft:
    pieces = list(source.scores) if isinstance(source, stream.Opus) else [source]
    titles = (it.metadata.bestTitle for it in (source, *pieces) if it.metadata)
    draft = Draft(UNIT, next(filter(None, titles), ""))
    symbols = []
    for piece in pieces:
        if draft.bars:
            draft.bars[-1].line = "section"
        symbols += _PieceReader(draft, piece).read()
    add_symbols(draft, symbols)
    return draft


class _PieceReader:
    def __init__(self, draft: Draft, piece: Stream) -> None:
        self.draft = draft
        self.staves = sorted(staves_of(piece), key=lambda staff: not staff.has_music)
        earlier: list[Time] = [0] * len(draft.bars)  # other pieces, which take none of this time
        self.lines = earlier + add_bars(draft, self.staves)
        self.symbols: list[FoundSymbol] = []
        self.signatures: dict[tuple[bool, int], dict[Time, int]] = {}  # by transposition and staff
        self.ottavas = {
            id(spanned): line.interval().semitones
            for staff in self.staves
            for _, _, line in staff.items
            if isinstance(line, spanner.Ottava) and line.transposing
            for spanned in line.getSpannedElements()
        }
        self.first_bar = len(earlier)

    def read(self) -> list[FoundSymbol]:
        """Give the piece's notes and key signatures to the draft, and return its symbols."""
        check_staves(len(self.staves), len(self.draft.bars))
        for index, staff in enumerate(self.staves):
            self._read_staff(staff, index)
        notes = [
            it for staff in self.staves for *_, it in staff.items if isinstance(it, note.NotRest)
        ]
        if notes and all(isinstance(it, roman.RomanNumeral) for it in notes):
            self.draft.warn("Roman numerals are not read as notes", self.first_bar)
        signatures = {0: 0} | self.signatures.get(min(self.signatures, default=(False, 0)), {})
        changes = sorted(signatures)
        for index in range(self.first_bar, len(self.draft.bars)):
            latest = changes[bisect_right(changes, self.lines[index]) - 1]
            self.draft.bars[index].key_signature = signatures[latest]
        return self.symbols

    def _read_staff(self, staff: StreamStaff, index: int) -> None:
        drum_clef, drums, semitones, fifths = False, False, 0, 0
        for onset, voice, item in sorted(staff.items, key=lambda it: (it[0], it[2].classSortOrder)):
            if isinstance(item, harmony.Harmony):
                if (text := _symbol(item)) and len(self.draft.bars) > self.first_bar:
                    bar = min(bisect_right(self.lines, max(onset, 0)), len(self.draft.bars)) - 1
                    self.symbols.append(FoundSymbol(bar, onset - self.lines[bar], text, fifths))
            elif isinstance(item, note.NotRest) and not (drums or drum_clef):
                if onset < 0:
                    self.draft.warn("a note before the start is left out", self.first_bar)
                    continue
                fermata = any(isinstance(it, expressions.Fermata) for it in item.expressions)
                shift = semitones + self.ottavas.get(id(item), 0)
                for head, (number, spelling) in self._sounds(item, onset):
                    tied = head.tie is not None and head.tie.type in ("stop", "continue")
                    sound = (steps(item.quarterLength), number + shift, spelling + fifths)
                    add_tied(self.draft, self.lines, (onset, *sound, index, voice, tied, fermata))
            elif isinstance(item, clef.Clef):
                drum_clef = isinstance(item, clef.PercussionClef)
            elif isinstance(item, instrument.Instrument):
                drums = isinstance(item, instrument.UnpitchedPercussion)
                semitones, fifths = _transposition(item) if staff.written else (0, 0)
            elif isinstance(item, key.KeySignature) and item.sharps is not None:
                signatures = self.signatures.setdefault((bool(fifths), index), {})
                signatures.setdefault(onset, item.sharps + fifths)

    def _sounds(self, event: note.NotRest, onset: Time) -> list[tuple[note.Note, tuple[int, int]]]:
        """The heads that sound, each with its MIDI number and spelling."""
        heads = _heads(event)
        pitches = [_pitch(head.pitch) for head in heads]
        sounding = harmonic_sound(pitches, _harmonic_roles(event, heads, pitches))
        if heads and not sounding:
            self.draft.warn(ONLY_TOUCHED, bisect_right(self.lines, onset) - 1)
        return [(heads[index], sound) for index, sound in sounding.items()]


def _heads(event: note.NotRest) -> list[note.Note]:
    heads: Sequence[note.NotRest] = event.notes if isinstance(event, chord.Chord) else [event]
    return [
        head
        for head in heads
        if isinstance(head, note.Note) and head.notehead not in UNPITCHED_HEADS
        if not _is_hidden_and_silent(head, event)
    ]


def _is_hidden_and_silent(*head_and_chord: note.NotRest) -> bool:
    hidden = any(it.hasStyleInformation and it.style.hideObjectOnPrint for it in head_and_chord)
    return hidden and any(
        it.hasVolumeInformation() and it.volume.velocity == 0 for it in head_and_chord
    )


def _harmonic_roles(
    event: note.NotRest, heads: Sequence[note.Note], pitches: Sequence[tuple[int, int]]
) -> dict[int, str]:
    """Of a chord's marks of a harmonic music21 keeps only the lowest, so the order tells the rest.

    Above the stopped note comes the touched one, and more than an octave above it the sound.
    """
    roles = {index: DIAMOND for index, head in enumerate(heads) if head.notehead == DIAMOND}
    marks = (it for it in event.articulations if isinstance(it, articulations.StringHarmonic))
    marked = next((it.pitchType for it in marks if it.pitchType), None)
    if not marked or not heads:
        return roles
    lowest, *above = sorted(range(len(heads)), key=pitches.__getitem__)
    if not above:
        return {lowest: TOUCHED} if marked == "touching" else {}
    if pitches[above[-1]][0] - pitches[lowest][0] > 12 and above[-1] not in roles:
        return {above[-1]: SOUNDING}
    return {} if marked == "sounding" else dict.fromkeys(roles or above[:1], TOUCHED)


def _pitch(written: pitch.Pitch) -> tuple[int, int]:
    sharps = round(written.alter)
    natural = 12 * (written.implicitOctave + 1) + pitch_class(spell(written.step, 0))
    return natural + sharps, spell(written.step, sharps)


def _transposition(player: instrument.Instrument) -> tuple[int, int]:
    """Semitones and fifths from written to sounding pitch."""
    if player.transposition is None:
        return 0, 0
    number, fifths = _pitch(pitch.Pitch("C4").transpose(player.transposition))
    return number - 60, fifths


def _symbol(item: harmony.Harmony) -> str:
    """The text of a chord symbol; empty for a numeral."""
    if isinstance(item, harmony.NoChord):
        return NO_CHORD
    if not isinstance(item, harmony.ChordSymbol) or not item.pitches:
        return ""
    root, bass = _pitch(item.root())[1], _pitch(item.bass())[1]
    degrees = [
        Degree(it.degree, it.interval.semitones if it.interval else 0, it.modType)
        for it in item.chordStepModifications
    ]
    suffix = kind_suffix(item.chordKind, degrees, item.chordKindStr)
    if suffix is None:
        suffix = nearest_type(_pitch(it)[1] - root for it in item.pitches).suffix
    return symbol_text(root, suffix, bass)
