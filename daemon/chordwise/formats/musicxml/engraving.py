"""Plain MusicXML from the notes of a Score alone, with its bars and staves.

The notes of a staff are dealt into at most four voices. Lengths that no single note has are tied,
and a tuplet always fills one quarter note.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from math import lcm
from statistics import median
from typing import NamedTuple

from lxml import etree

from chordwise.formats.common.markup import Element
from chordwise.formats.musicxml.timing import NOTE_VALUES
from chordwise.score import Bar, Score
from chordwise.theory.pitch import alteration, pitch_name

_VOICES = 4
_MIDDLE_C = 60
_ACCIDENTALS = {-2: "flat-flat", -1: "flat", 0: "natural", 1: "sharp", 2: "double-sharp"}
_PLAIN_VALUES = [(length, name) for name, length in NOTE_VALUES.items() if length <= 8]
_VALUES = sorted(
    [(length, name, False) for length, name in _PLAIN_VALUES]
    + [(length * Fraction(3, 2), name, True) for length, name in _PLAIN_VALUES[:-1]],
    reverse=True,
)


class _Head(NamedTuple):
    """A note within one bar, timed in quarter notes from the bar line."""

    start: Fraction
    end: Fraction
    pitch: int
    fifths: int
    tied: bool
    ties_on: bool
    fermata: bool
    accidental: str = ""


class _Piece(NamedTuple):
    """A stretch of a voice that one note or rest can show."""

    start: Fraction
    end: Fraction
    value: str
    dotted: bool
    tuplet: int


def write_musicxml(score: Score) -> bytes:
    root = etree.Element("score-partwise", version="3.1")
    if title := "".join(filter(str.isprintable, score.title)):
        _add(_add(root, "work"), "work-title", title)
    part_list = _add(root, "part-list")
    heads = _heads(score)
    for staff in range(int(score.notes["staff"].max(initial=0)) + 1):
        _add(_add(part_list, "score-part", id=f"P{staff + 1}"), "part-name")
        part = _add(root, "part", id=f"P{staff + 1}")
        pitches = score.notes["pitch"][score.notes["staff"] == staff].tolist()
        low = bool(pitches) and median(pitches) < _MIDDLE_C
        bars = score.bars or (Bar(0, 4 * score.ticks_per_quarter, "1"),)
        for index, bar in enumerate(bars):
            measure = _add(part, "measure", number=bar.number or str(index + 1))
            length = score.quarters(bar.duration)
            if length < bar.metre_length and (index == 0 or not bar.number.isdecimal()):
                measure.set("implicit", "yes")
            _attributes(measure, bar, bars[index - 1] if index else None, score, low)
            voices = _voices(_with_accidentals(heads[staff, index], bar.key_signature))
            for number, voice in enumerate(voices, 1):
                if number > 1:
                    _add(_add(measure, "backup"), "duration", bar.duration)
                for piece in _pieces(voice, length):
                    _write_piece(measure, piece, voice, number, score.ticks_per_quarter)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _add(parent: Element, tag: str, text: object = None, **attributes: str) -> Element:
    element = etree.SubElement(parent, tag, attributes)
    element.text = None if text is None else str(text)
    return element


def _attributes(measure: Element, bar: Bar, previous: Bar | None, score: Score, low: bool) -> None:
    attributes = _add(measure, "attributes")
    if previous is None:
        _add(attributes, "divisions", score.ticks_per_quarter)
    if previous is None or previous.key_signature != bar.key_signature:
        _add(_add(attributes, "key"), "fifths", bar.key_signature)
    if previous is None or (previous.beats, previous.beat_type) != (bar.beats, bar.beat_type):
        time = _add(attributes, "time")
        _add(time, "beats", bar.beats)
        _add(time, "beat-type", bar.beat_type)
    if previous is None:
        clef = _add(attributes, "clef")
        _add(clef, "sign", "F" if low else "G")
        _add(clef, "line", 4 if low else 2)
    if not len(attributes):
        measure.remove(attributes)


def _heads(score: Score) -> dict[tuple[int, int], list[_Head]]:
    """The notes of each staff and bar, cut at the bar lines."""
    rows = score.notes.tolist()
    continued = {(onset, pitch, staff) for onset, _, pitch, _, staff, _, tied, _ in rows if tied}
    heads = defaultdict(list)
    for onset, duration, pitch, fifths, staff, _, tied, fermata in rows:
        end = onset + duration
        for index in range(score.bar_index(onset), score.bar_index(end - 1) + 1):
            bar = score.bars[index]
            start, stop = max(onset - bar.onset, 0), min(end - bar.onset, bar.duration)
            ties_on = bar.onset + stop < end or (end, pitch, staff) in continued
            times = score.quarters(start), score.quarters(stop)
            held = tied or onset < bar.onset
            heads[staff, index].append(_Head(*times, pitch, fifths, held, ties_on, fermata))
    return heads


def _with_accidentals(heads: Sequence[_Head], key_signature: int) -> Iterator[_Head]:
    in_force: dict[int, int] = {}  # by the pitch of the natural
    for head in sorted(heads):
        sharps = alteration(head.fifths)
        in_key = sharps - alteration(head.fifths - key_signature)
        if not head.tied and in_force.get(head.pitch - sharps, in_key) != sharps:
            in_force[head.pitch - sharps] = sharps
            head = head._replace(accidental=_ACCIDENTALS.get(sharps, ""))
        yield head


def _voices(heads: Iterator[_Head]) -> list[list[_Head]]:
    """Notes of one length make a chord. What fits nowhere else overlaps in the last voice."""
    voices: list[list[_Head]] = [[] for _ in range(_VOICES)]
    for head in sorted(heads, key=lambda head: (head.start, -head.pitch)):
        fitting = (
            voice
            for voice in voices
            if not voice
            or voice[-1].end <= head.start
            or (voice[-1][:2] == head[:2] and voice[-1].pitch != head.pitch)
        )
        next(fitting, voices[-1]).append(head)
    return [voices[0], *filter(None, voices[1:])]


def _pieces(voice: Sequence[_Head], length: Fraction) -> Iterator[_Piece]:
    cuts = {Fraction(0), length, *(time for head in voice for time in head[:2])}
    tuplets: dict[int, int] = {}  # by quarter note
    for cut in cuts:
        if (odd := cut.denominator // (cut.denominator & -cut.denominator)) > 1:
            tuplets[int(cut)] = lcm(tuplets.get(int(cut), 1), odd)
    cuts |= {min(Fraction(beat + side), length) for beat in tuplets for side in (0, 1)}
    for start, end in pairwise(sorted(cuts)):
        tuplet = tuplets.get(int(start), 1)
        scale = Fraction(_normal_notes(tuplet), tuplet)
        while start < end:
            left = (end - start) / scale
            value = next((value for value in _VALUES if value[0] <= left), (left, "", False))
            yield _Piece(start, start + value[0] * scale, *value[1:], tuplet)
            start += value[0] * scale


def _normal_notes(tuplet: int) -> int:
    return 1 << (tuplet.bit_length() - 1)


def _write_piece(
    measure: Element, piece: _Piece, voice: Sequence[_Head], number: int, divisions: int
) -> None:
    heads = [head for head in voice if head.start <= piece.start < head.end]
    for index, head in enumerate(heads[::-1] or [None]):
        note = _add(measure, "note")
        if index:
            _add(note, "chord")
        ties = []
        if head is None:
            _add(note, "rest")
            note.attrib.update({"print-object": "no"} if number > 1 else {})
        else:
            _write_pitch(note, head)
            ties += ["stop"] * (head.tied or head.start < piece.start)
            ties += ["start"] * (head.ties_on or head.end > piece.end)
        _add(note, "duration", round(piece.end * divisions) - round(piece.start * divisions))
        for tie in ties:
            _add(note, "tie", type=tie)
        _add(note, "voice", number)
        if piece.value:
            _add(note, "type", piece.value)
        if piece.dotted:
            _add(note, "dot")
        if head and head.accidental and head.start == piece.start:
            _add(note, "accidental", head.accidental)
        fermata = head is not None and head.fermata and head.end == piece.end
        _write_notations(note, piece, ties, first=not index, fermata=fermata)


def _write_pitch(note: Element, head: _Head) -> None:
    pitch = _add(note, "pitch")
    _add(pitch, "step", pitch_name(head.fifths)[0])
    if sharps := alteration(head.fifths):
        _add(pitch, "alter", sharps)
    _add(pitch, "octave", (head.pitch - sharps) // 12 - 1)


def _write_notations(
    note: Element, piece: _Piece, ties: Sequence[str], *, first: bool, fermata: bool
) -> None:
    if piece.tuplet > 1:
        modification = _add(note, "time-modification")
        _add(modification, "actual-notes", piece.tuplet)
        _add(modification, "normal-notes", _normal_notes(piece.tuplet))
    notations = _add(note, "notations")
    for tie in ties:
        _add(notations, "tied", type=tie)
    for kind, time in (("start", piece.start), ("stop", piece.end)):
        if first and piece.tuplet > 1 and time.denominator == 1:
            _add(notations, "tuplet", type=kind)
    if first and fermata:
        _add(notations, "fermata")
    if not len(notations):
        note.remove(notations)
