"""The ASHES rules of Li 2018, section 5, with keys from the interpretation graph."""

from dataclasses import dataclass
from pathlib import Path

from chordwise.labellers.ashes import merging
from chordwise.labellers.ashes.keys import find_keys, load_graph
from chordwise.labellers.ashes.running_notes import main_harmonies
from chordwise.labellers.graph import Graph
from chordwise.labellers.protocol import Span
from chordwise.labellers.spans import inverted_spans
from chordwise.score import Score
from chordwise.score.grid import build_grid


@dataclass(frozen=True, eq=False)
class AshesLabeller:
    graph: Graph

    def label(self, score: Score) -> list[Span]:
        grid = build_grid(score)
        groups = merging.merge_within_cutoffs(grid, merging.vertical_merge(grid))
        harmonies = main_harmonies(score, grid, merging.merge_across_cutoffs(grid, groups))
        starts = [column for column, _ in harmonies]
        chords = [chord for _, chord in harmonies]
        signatures = [score.bars[bar].key_signature for bar in grid.bars[starts]]
        return inverted_spans(grid, starts, chords, find_keys(self.graph, chords, signatures))


def load(models: Path | None) -> AshesLabeller:
    return AshesLabeller(load_graph(models))
