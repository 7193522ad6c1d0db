"""Uehara's three models, which learn without labels, under rules that were tuned on labels.

The neural HSMM segments the score and gives each segment a category; the categories and the notes
name the chords; the function HMMs divide them into keys; the students tell dorian from minor.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.hsmm.categories import Categoriser, Stay
from chordwise.labellers.hsmm.frames import PhraseFrames, frame_score
from chordwise.labellers.hsmm.functions import FunctionHmm, unpack_functions
from chordwise.labellers.hsmm.keys import KeyBlock, find_keys
from chordwise.labellers.hsmm.modes import Students, unpack_students
from chordwise.labellers.hsmm.naming import name_chords, sounding_classes
from chordwise.labellers.hsmm.network import unpack_network
from chordwise.labellers.protocol import Span
from chordwise.labellers.spans import inverted_spans
from chordwise.labellers.weights import read_weights
from chordwise.score import Score
from chordwise.score.grid import Grid, build_grid
from chordwise.theory.chord import Chord
from chordwise.theory.key import Key


@dataclass(frozen=True, eq=False)
class ChromaSegment:
    """One harmony. Each chroma vector is (12,) from C at concert pitch, from 0 to 1."""

    column: int  # the first, in the grid
    onset: int
    end: int
    category: int  # the one that fills most of it
    category_chroma: NDArray[np.float64]  # how likely the category is to hold each pitch class
    chroma: NDArray[np.float64]  # the share of the time in which each sounds
    chord: Chord
    bass: int
    key_signature: int
    mode: str = ""


@dataclass(frozen=True, eq=False)
class Segmentation:
    """All that the three models make of a score. The blocks index the segments."""

    grid: Grid
    segments: tuple[ChromaSegment, ...]
    blocks: tuple[KeyBlock, ...]

    @property
    def keys(self) -> list[Key]:
        """The key of each segment."""
        return [block.key for block in self.blocks for _ in range(block.start, block.stop)]


@dataclass(frozen=True, eq=False)
class HsmmLabeller:
    categoriser: Categoriser
    functions: tuple[FunctionHmm, FunctionHmm]
    students: Students

    def label(self, score: Score) -> list[Span]:
        segmentation = self.segment(score)
        segments = segmentation.segments
        functions = [function for block in segmentation.blocks for function in block.functions]
        onsets = [segment.onset for segment in segments]
        columns, chords = [s.column for s in segments], [s.chord for s in segments]
        spans = []
        for span in inverted_spans(segmentation.grid, columns, chords, segmentation.keys):
            index = bisect_right(onsets, span.onset) - 1
            # The states know only triads, so they cannot tell an applied or cadential chord.
            plain = not span.numeral.cadential and span.numeral.tonicised is None
            function = functions[index] if plain and functions[index] else None
            spans.append(replace(span, function=function, mode=segments[index].mode))
        return spans

    def segment(self, score: Score) -> Segmentation:
        """The segments and key blocks of a score that has at least one note."""
        grid, passages = build_grid(score), frame_score(score)
        stays = self.categoriser.stays(passages)
        named = name_chords(grid, [passage.phrase for passage in passages], stays)
        segments = _segments(score, grid, stays, named)
        blocks, _ = find_keys(
            self.functions, [s.chord for s in segments], [s.key_signature for s in segments]
        )
        segmentation = Segmentation(grid, segments, tuple(blocks))
        return replace(segmentation, segments=self._with_modes(segmentation, passages))

    def _with_modes(
        self, segmentation: Segmentation, passages: Sequence[PhraseFrames]
    ) -> tuple[ChromaSegment, ...]:
        """Mark the dorian phrases, where they are in the dorian key.

        The dorian student also takes a passing visit to the supertonic in a major piece. So music
        counts as dorian only if the minor key on the signature's second degree is its main key.
        """
        segments, keys = segmentation.segments, segmentation.keys
        time: Counter[tuple[int, Key]] = Counter()
        for segment, key in zip(segments, keys, strict=True):
            time[segment.key_signature, key] += segment.end - segment.onset
        main_keys = {signature: key for (signature, key), _ in reversed(time.most_common())}
        dorian = {s: key for s, key in main_keys.items() if key == Key(s + 2, minor=True)}
        candidates = [passage for passage in passages if passage.signature in dorian]
        onsets = [segment.onset for segment in segments]
        marked = list(segments)
        for passage, student in zip(candidates, self.students.choose(candidates), strict=True):
            start, stop = np.searchsorted(onsets, [passage.phrase.onset, passage.phrase.end])
            for index in range(start, stop) if self.students.modes[student] == "dorian" else ():
                if keys[index] == dorian[passage.signature]:
                    marked[index] = replace(segments[index], mode="dorian")
        return tuple(marked)


@lru_cache(maxsize=4)
def load(models: Path | None = None) -> HsmmLabeller:
    """Cached, since the `tps` labeller takes its segments from this one."""
    return HsmmLabeller(
        Categoriser(unpack_network(read_weights("hsmm", models))),
        unpack_functions(read_weights("functions", models)),
        unpack_students(read_weights("students", models)),
    )


def segment_chromas(grid: Grid, columns: Sequence[int]) -> NDArray[np.float64]:
    """(segments, 12), from C: the share of each segment's time in which a pitch class sounds."""
    from_c = sounding_classes(grid)[:, np.arange(12) * 7 % 12]
    lengths = np.add.reduceat(grid.durations, columns)
    return np.add.reduceat(from_c * grid.durations[:, None], columns) / lengths[:, None]


def _segments(
    score: Score, grid: Grid, stays: Sequence[Stay], named: Sequence[tuple[int, Chord]]
) -> tuple[ChromaSegment, ...]:
    columns = [column for column, _ in named]
    lengths = np.add.reduceat(grid.durations, columns)
    chromas = segment_chromas(grid, columns)
    stay_of = np.searchsorted([stay.onset for stay in stays], grid.onsets, side="right") - 1
    segments = []
    for index, (start, stop) in enumerate(pairwise([*columns, len(grid)])):
        filling = np.bincount(stay_of[start:stop] - stay_of[start], grid.durations[start:stop])
        stay = stays[stay_of[start] + filling.argmax()]
        chord, onset, bass = named[index][1], int(grid.onsets[start]), int(grid.bass[start])
        inversion = next((i for i in chord.quality.inversions if chord.tones[i] == bass), 0)
        segments.append(
            ChromaSegment(
                column=start,
                onset=onset,
                end=onset + int(lengths[index]),
                category=stay.category,
                category_chroma=stay.chroma,
                chroma=chromas[index],
                chord=replace(chord, inversion=inversion),
                bass=bass,
                key_signature=score.bars[grid.bars[start]].key_signature,
            )
        )
    return tuple(segments)
