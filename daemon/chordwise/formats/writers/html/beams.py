"""Beams for MusicXML that has none. MuseScore adds them by itself, but verovio does not."""

from collections import defaultdict
from fractions import Fraction
from itertools import groupby

from lxml import etree

from chordwise.formats.common.markup import Element
from chordwise.formats.musicxml.timing import Clock, common_unit, parts
from chordwise.score import Bar, Score

_FLAGGED = ("eighth", "16th", "32nd", "64th", "128th", "256th")
_Group = tuple[int, bool] | None  # the beat and whether it is a tuplet's, or None for no beam


def add_beams(root: Element, score: Score) -> None:
    """Join the short notes of each voice beat by beat."""
    unit = common_unit(root)
    for bars in parts(root):
        clock = Clock(unit)
        for bar, lead, (_, music) in zip(score.bars, score.bar_leads, bars, strict=False):
            voices: dict[str | None, list[tuple[_Group, Element]]] = defaultdict(list)
            for note, _, onset, duration, fields in clock.walk(music):
                if duration and "chord" not in fields:
                    group = _group(note, bar, lead, Fraction(onset, unit))
                    voices[note.findtext("voice")].append((group, note))
            for voice in voices.values():
                for group, members in groupby(voice, lambda member: member[0]):
                    if group is not None:
                        _join([note for _, note in members])


def _group(note: Element, bar: Bar, lead: Fraction, offset: Fraction) -> _Group:
    if note.find("rest") is not None or note.findtext("type") not in _FLAGGED:
        return None
    if note.find("time-modification") is not None:
        return int(offset), True
    in_threes = bar.beats % 3 == 0 and bar.beat_type >= 8
    return (lead + offset) // (Fraction(12, bar.beat_type) if in_threes else 1), False


def _join(notes: list[Element]) -> None:
    if len(notes) > 1:
        for note, kind in zip(
            notes, ("begin", *["continue"] * (len(notes) - 2), "end"), strict=True
        ):
            etree.SubElement(note, "beam", number="1").text = kind
