"""A music21 stream to a Score. The tunes or movements of an opus follow one another."""

# mypy: allow-untyped-calls

from collections.abc import Iterator
from fractions import Fraction
from typing import Any, TypeAlias

from music21 import chord, clef, expressions, harmony, instrument, key, meter, note, stream

from chordwise.formats.common.draft import Draft, DraftBar, Time, exact
from chordwise.formats.readers.notation import music21_errors
from chordwise.score import Score
from chordwise.score.limits import check_count
from chordwise.theory.pitch import pitch_class, spell

_Stream: TypeAlias = "stream.Stream[Any]"
_UNIT = 10080  # music21's own divisions of a quarter note
_MAX_UNBARRED = 20_000  # music21 is slow to make bars


def read_music21(source: _Stream) -> Score:
    with music21_errors("the music21 stream cannot be read"):
        pieces = list(source.scores) if isinstance(source, stream.Opus) else [source]
        titles = (it.metadata.bestTitle for it in (source, *pieces) if it.metadata)
        draft = Draft(_UNIT, next(filter(None, titles), ""))
        for piece in pieces:
            first_bar = len(draft.bars)
            staves = list(piece.getElementsByClass(stream.Part)) or [piece]
            for index, staff in enumerate(staves):
                _read_staff(draft, _barred(_sounding(staff, piece)), index, first_bar)
    return draft.finish()


def _sounding(staff: _Stream, piece: _Stream) -> _Stream:
    written = False in (staff.atSoundingPitch, piece.atSoundingPitch)
    if written and any(it.transposition for it in staff[instrument.Instrument]):
        return staff.toSoundingPitch(inPlace=False)  # type: ignore[no-any-return]
    return staff


def _barred(staff: _Stream) -> list[stream.Measure]:
    if isinstance(staff, stream.Measure):
        return [staff]
    if not staff.hasMeasures() and staff.highestTime:
        check_count(staff.highestTime, _MAX_UNBARRED, "quarter notes without a bar line")
        staff = staff.makeMeasures()
        staff.makeTies(inPlace=True)
    return list(staff.getElementsByClass(stream.Measure))


def _read_staff(draft: Draft, measures: list[stream.Measure], staff: int, first_bar: int) -> None:
    drums = False
    for index, measure in enumerate(measures):
        bar = draft.bar(first_bar + index, measure.measureNumberWithSuffix())
        _read_signatures(measure, bar, opening=index == 0)
        if measure.clef is not None:
            drums = isinstance(measure.clef, clef.PercussionClef)
        before = len(bar.rows)
        for voice, onset, event in _events(measure):
            duration = _time(event.quarterLength)
            bar.length = max(bar.length, onset + duration)
            fermata = any(isinstance(it, expressions.Fermata) for it in event.expressions)
            for head in () if drums or not duration else _heads(event):
                tied = head.tie is not None and head.tie.type in ("stop", "continue")
                bar.rows.append((onset, duration, *_pitch(head), staff, voice, tied, fermata))
        draft.count_notes(len(bar.rows) - before)


def _read_signatures(measure: stream.Measure, bar: DraftBar, *, opening: bool) -> None:
    """The signatures that open a piece may stand before its first bar."""
    find = measure.getContextByClass if opening else lambda _: None
    metre = measure.timeSignature or find(meter.TimeSignature)
    if bar.metre is None and isinstance(metre, meter.TimeSignature):
        bar.metre = (metre.numerator, metre.denominator)
    signature = measure.keySignature or find(key.KeySignature)
    if bar.key_signature is None and isinstance(signature, key.KeySignature):
        bar.key_signature = signature.sharps


def _events(measure: stream.Measure) -> Iterator[tuple[int, Time, note.GeneralNote]]:
    """The voice, onset and object of each note, chord and rest."""
    layers: list[tuple[int, _Stream]] = [(0, measure), *enumerate(measure.voices)]
    for voice, layer in layers:
        start = 0 if layer is measure else _time(measure.elementOffset(layer))
        for event in layer.notesAndRests:
            if not isinstance(event, harmony.Harmony):
                yield voice, start + _time(layer.elementOffset(event)), event


def _heads(event: note.GeneralNote) -> list[note.Note]:
    heads = event.notes if isinstance(event, chord.Chord) else [event]
    return [head for head in heads if isinstance(head, note.Note) and head.notehead != "slash"]


def _pitch(head: note.Note) -> tuple[int, int]:
    step, sharps = head.pitch.step, round(head.pitch.alter)
    natural = 12 * (head.pitch.implicitOctave + 1) + pitch_class(spell(step, 0))
    return natural + sharps, spell(step, sharps)


def _time(quarters: float | Fraction) -> Time:
    return exact(Fraction(quarters) * _UNIT, 1)
