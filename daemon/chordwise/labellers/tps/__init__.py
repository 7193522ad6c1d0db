"""The papers' whole chain: the HSMM's segments and categories, key blocks, the shortest path."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby
from pathlib import Path

from chordwise.labellers import hsmm
from chordwise.labellers.graph import InterpretationGraph
from chordwise.labellers.protocol import Span
from chordwise.labellers.spans import inverted_spans, spell_keys
from chordwise.labellers.tps.model import chroma_model, observe_segments
from chordwise.score import Score
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.chord_distances import NO_SCALE, scale_of, spell_in_key
from chordwise.theory.distance_functions import Floats
from chordwise.theory.key import Key
from chordwise.theory.pitch import letter_steps, pitch_class
from chordwise.theory.pitch_space import DEGREE, KEY

_MODULATION_DISCOUNT = 1.0  # set by trial on the validation split
_CHORD_TONE_FROM = 0.5  # of the segment's commonest pitch class; set by trial


@dataclass(frozen=True, eq=False)
class TpsLabeller:
    segmenter: hsmm.HsmmLabeller
    graph: InterpretationGraph

    def label(self, score: Score) -> list[Span]:
        segmentation = self.segmenter.segment(score)
        segments = segmentation.segments
        # Seen from the first bass note, every transposition breaks ties the same way.
        origin = segments[0].bass
        path = self.graph.shortest_path(observe_segments(segmentation, origin))
        roots = [segment.chord.root - origin for segment in segments]
        keys = [key.transposed(origin) for key in spell_keys(KEY[path].tolist(), roots)]
        keys = _settle_modes(keys, segmentation)
        chords = list(map(_name_chord, segments, keys, DEGREE[path].tolist()))
        spans = inverted_spans(segmentation.grid, [s.column for s in segments], chords, keys)
        onsets = [segment.onset for segment in segments]
        modes = [
            segment.mode if key == block_key else ""
            for segment, key, block_key in zip(segments, keys, segmentation.keys, strict=True)
        ]
        return [replace(span, mode=modes[bisect_right(onsets, span.onset) - 1]) for span in spans]


def load(models: Path | None) -> TpsLabeller:
    graph = chroma_model().load("tps", models).readier_to_modulate(_MODULATION_DISCOUNT)
    return TpsLabeller(hsmm.load(models), graph)


def _settle_modes(keys: Sequence[Key], segmentation: hsmm.Segmentation) -> list[Key]:
    """Where a key's third never sounds, its mode is that of the key block."""
    settled: list[Key] = []
    steps = zip(keys, segmentation.segments, segmentation.keys, strict=True)
    for key, group in groupby(steps, key=lambda step: step[0]):
        run = list(group)
        thirds = [pitch_class(key.tonic + interval) for interval in (-3, 4)]
        sounds = any(segment.chroma[thirds].any() for _, segment, _ in run)
        settled += [key if sounds or block.tonic != key.tonic else block for _, _, block in run]
    return settled


def _name_chord(segment: hsmm.ChromaSegment, key: Key, degree: int) -> Chord:
    """The chord on a degree: the HSMM's if that is one, or else the key's own.

    An interpretation says nothing of sevenths or alterations, so those come from the notes.
    """
    if letter_steps(spell_in_key(segment.chord, key).root - key.tonic) == degree:
        return segment.chord
    return chord_on_degree(segment.chroma, key, degree)


def chord_on_degree(chroma: Floats, key: Key, degree: int) -> Chord:
    """Of the key's own chords on a degree, the one that fits a chroma vector best."""
    worth = chroma / chroma.max() - _CHORD_TONE_FROM
    chords = (chord.transposed(key.tonic) for chord in _chords_on(degree, key.minor))
    return max(chords, key=lambda chord: sum(worth[pitch_class(tone)] for tone in chord.tones))


@cache
def _chords_on(degree: int, minor: bool) -> list[Chord]:
    """The triads and tetrads that the scales on C build on a degree."""
    key = Key(0, minor)
    roots = key.scale[degree], key.scale[degree] + 7
    chords = (Chord(root, quality) for quality in Quality for root in roots)
    return [chord for chord in chords if len(chord.tones) < 5 and scale_of(chord, key) != NO_SCALE]
