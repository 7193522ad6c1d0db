"""Vertical and horizontal merge, and the score tuple: Li 2018, sections 5.3.1.3 to 5.3.1.6."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from chordwise.labellers.ashes.matching import Match, add_sevenths, merge, vertical_match
from chordwise.score.grid import Grid
from chordwise.support import deadline
from chordwise.theory.chord import Chord, Quality

_QUALITY_RANK = {quality: rank for rank, quality in enumerate(Quality)}
_MISSING_COST = (4, 2, 1, 8)  # root, third, fifth, seventh


@dataclass(frozen=True, slots=True)
class Group:
    """The columns from `start` up to `end`, and what they have in common."""

    start: int
    end: int
    match: Match


def merge_columns(grid: Grid) -> list[Group]:
    """The vertical merge, and then both stages of the horizontal one."""
    return merge_across_cutoffs(grid, merge_within_cutoffs(grid, vertical_merge(grid)))


def vertical_merge(grid: Grid) -> list[Group]:
    """A group for each column, with its best perfect match or else all its partial ones."""
    columns = []
    known: dict[tuple[int, bytes], Match] = {}
    for column, (counts, bass) in enumerate(zip(grid.filled, grid.bass.tolist(), strict=True)):
        deadline.check()
        sonority = bass, counts.tobytes()
        if sonority not in known:
            notes = frozenset((np.flatnonzero(counts) + grid.flattest).tolist())
            match = add_sevenths(vertical_match(notes))
            if match.perfect:
                best = ranked_chords(grid, Group(column, column + 1, match))[0]
                match = Match(frozenset({best}), notes, perfect=True)
            known[sonority] = match
        columns.append(Group(column, column + 1, known[sonority]))
    return columns


def merge_within_cutoffs(grid: Grid, columns: Sequence[Group]) -> list[Group]:
    """Stage 1: run on from each cutoff while a chord lasts, and cut again where none does."""
    return _merge_runs(columns, grid.cutoffs.tolist(), form_sevenths=True)


def merge_across_cutoffs(grid: Grid, groups: Sequence[Group]) -> list[Group]:
    """Stage 2: join the neighbours in a bar that have a chord in common."""
    bar_lines = np.diff(grid.bars, prepend=-1) != 0
    return _merge_runs(groups, bar_lines.tolist(), form_sevenths=False)


def ranked_chords(grid: Grid, group: Group) -> list[Chord]:
    """The group's candidates by score tuple, best first, and then by quality and root."""
    chords = group.match.chords
    if len(chords) == 1:
        return list(chords)
    columns = slice(group.start, group.end)
    totals = grid.durations[columns] @ grid.filled[columns]
    occurrences = dict(enumerate(totals.tolist(), start=grid.flattest))
    bass = int(grid.bass[group.start])
    return sorted(
        chords,
        key=lambda c: (score_tuple(c, bass, occurrences), -_QUALITY_RANK[c.quality], -c.root),
        reverse=True,
    )


def score_tuple(chord: Chord, bass: int, occurrences: dict[int, int]) -> tuple[bool, int, int]:
    """Whether the bass is in the chord, how much its notes sound, and how little is missing."""
    tones = chord.tones
    amounts = [occurrences.get(tone, 0) for tone in tones]
    missing = sum(cost for cost, amount in zip(_MISSING_COST, amounts, strict=False) if not amount)
    return bass in tones, sum(amounts), -missing


def _merge_runs(groups: Sequence[Group], walls: list[bool], *, form_sevenths: bool) -> list[Group]:
    merged = [groups[0]]
    for group in groups[1:]:
        deadline.check()
        last = merged[-1]
        if not walls[group.start] and (
            match := merge(last.match, group.match, form_sevenths=form_sevenths)
        ):
            merged[-1] = Group(last.start, group.end, match)
        else:
            merged.append(group)
    return merged
