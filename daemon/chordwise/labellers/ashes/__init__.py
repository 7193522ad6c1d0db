"""The ASHES rules of Li 2018, section 5, with keys from the interpretation graph."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from chordwise.labellers.ashes.keys import find_keys, load_graph
from chordwise.labellers.ashes.merging import merge_columns
from chordwise.labellers.ashes.running_notes import main_harmonies
from chordwise.labellers.graph import InterpretationGraph
from chordwise.labellers.protocol import Span
from chordwise.labellers.spans import inverted_spans
from chordwise.score import Score
from chordwise.score.grid import Grid, build_grid
from chordwise.theory.chord import Chord


@dataclass(frozen=True, eq=False)
class AshesLabeller:
    graph: InterpretationGraph

    def label(self, score: Score) -> list[Span]:
        grid = build_grid(score)
        return self.in_keys(score, grid, main_harmonies(score, grid, merge_columns(grid)))

    def in_keys(
        self, score: Score, grid: Grid, harmonies: Sequence[tuple[int, Chord]]
    ) -> list[Span]:
        """Spans for chords, each given with its first column."""
        starts = [column for column, _ in harmonies]
        chords = [chord for _, chord in harmonies]
        signatures = [score.bars[bar].key_signature for bar in grid.bars[starts]]
        return inverted_spans(grid, starts, chords, find_keys(self.graph, chords, signatures))


def load(models: Path | None) -> AshesLabeller:
    return AshesLabeller(load_graph(models))
