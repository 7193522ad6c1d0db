"""The papers' methods without our additions, as labellers.

No paper goes all the way from a score to numerals. Where a step is missing, the plainest one stands
in, and all take their inversions and numerals from `inverted_spans`, as the shipped labellers do.
"""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import numpy as np

from chordwise.labellers import ashes, hmm, hsmm, tps
from chordwise.labellers.ashes.merging import merge_columns, ranked_chords
from chordwise.labellers.graph import GraphModel, InterpretationGraph
from chordwise.labellers.hsmm.categories import Stay, decode
from chordwise.labellers.hsmm.frames import frame_score
from chordwise.labellers.hsmm.keys import PRIORS, Priors, find_keys
from chordwise.labellers.hsmm.naming import name_chords
from chordwise.labellers.hsmm.network import HsmmNetwork
from chordwise.labellers.protocol import Span
from chordwise.labellers.spans import inverted_spans, spell_keys
from chordwise.score import Score
from chordwise.score.grid import Grid, Integers, build_grid
from chordwise.score.phrases import split_phrases
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.chord_distances import chroma_distances
from chordwise.theory.pitch_space import DEGREE, KEY
from chordwise.training.chord_hmm import count_states
from chordwise.training.experiments.chroma import fit_between
from chordwise.training.experiments.paths import Splits
from chordwise.training.tps.progressions import observe_chroma

Method = Callable[[Score], list[Span]]
Harmonies = Sequence[tuple[int, Chord]]  # each with its first column


def methods(splits: Splits, models: Path | None) -> dict[str, Method]:
    """Every labeller in both forms. The published `tps` and `hmm` are trained here."""
    neural, rules = hsmm.load(models), ashes.load(models)
    model = GraphModel(fit_between(splits)[0], chroma_distances()["ch_dist_10"])
    graph = model.graph(splits.trial("epsilon", observe_chroma).fit("ch_dist_10", model))
    counted = hmm.ChordHmm.from_counts(count_states(splits.training, _cutoffs))
    return {
        "`hsmm`, as published": partial(_hsmm, neural),
        "`hsmm`, our rules without the network": partial(_hsmm_rules, neural),
        "`hsmm`, as shipped": neural.label,
        "`tps`, as published": partial(_tps, neural.categoriser.network, graph),
        "`tps`, as shipped": tps.load(models).label,
        "`ashes`, as published": partial(_ashes, rules),
        "`ashes`, as shipped": rules.label,
        "`hmm`, as published": partial(_hmm, counted),
        "`hmm`, as shipped": hmm.load(models).label,
    }


def _hsmm(labeller: hsmm.HsmmLabeller, score: Score) -> list[Span]:
    """The categories as chords, and key blocks without priors."""
    grid = build_grid(score)
    harmonies = _categories(labeller.categoriser.network, score, grid)
    return _in_key_blocks(labeller, score, grid, harmonies, Priors())


def _hsmm_rules(labeller: hsmm.HsmmLabeller, score: Score) -> list[Span]:
    """The shipped labeller, if every beat began a category that expected nothing."""
    grid = build_grid(score)
    beats = grid.onsets[grid.beats % 1 == 0].tolist()
    stays = [Stay(onset, 0, np.full(12, 0.5)) for onset in (0, *beats)]
    harmonies = name_chords(grid, split_phrases(score), stays)
    return _in_key_blocks(labeller, score, grid, harmonies, PRIORS)


def _tps(network: HsmmNetwork, graph: InterpretationGraph, score: Score) -> list[Span]:
    """The paper's graph on the chroma of the HSMM's segments, since it has none of its own."""
    grid = build_grid(score)
    columns = [column for column, _ in _categories(network, score, grid)]
    chromas = hsmm.segment_chromas(grid, columns)
    path = graph.shortest_path(chromas / chromas.max(axis=1, keepdims=True))
    keys = spell_keys(KEY[path].tolist(), grid.bass[columns].tolist())
    chords = list(map(tps.chord_on_degree, chromas, keys, DEGREE[path].tolist()))
    return inverted_spans(grid, columns, chords, keys)


def _ashes(labeller: ashes.AshesLabeller, score: Score) -> list[Span]:
    """The best chord of each merged group. Li finds no keys, so they come from our graph."""
    grid = build_grid(score)
    harmonies = [(group.start, ranked_chords(grid, group)[0]) for group in merge_columns(grid)]
    return labeller.in_keys(score, grid, harmonies)


def _hmm(model: hmm.ChordHmm, score: Score) -> list[Span]:
    """Time units at the cutoffs alone. Li is given the keys; here they are those of the states."""
    grid = build_grid(score)
    columns, numerals = model.decode(grid, _cutoffs(grid))
    return inverted_spans(grid, columns, [n.chord for n in numerals], [n.key for n in numerals])


def _cutoffs(grid: Grid) -> Integers:
    return np.flatnonzero(grid.cutoffs)


def _categories(network: HsmmNetwork, score: Score, grid: Grid) -> Harmonies:
    """The Viterbi segments, each as the chord whose pitch set its category emits most."""
    chords = (Chord(root, quality) for quality in reversed(Quality) for root in range(-3, 9))
    by_set = {sum(1 << pitch for pitch in chord.pitch_classes): chord for chord in chords}
    tokens = [token for token, pitch_set in enumerate(network.vocabulary) if pitch_set in by_set]
    names = [by_set[network.vocabulary[tokens[i]]] for i in network.emissions[:, tokens].argmax(1)]
    passages = frame_score(score)
    found = {
        int(grid.onsets.searchsorted(passage.onsets[block.start])): names[block.label].transposed(
            passage.signature
        )
        for passage, blocks in zip(passages, decode(network, passages), strict=True)
        for block in blocks
    }
    return sorted((column, chord) for column, chord in found.items() if column < len(grid))


def _in_key_blocks(
    labeller: hsmm.HsmmLabeller, score: Score, grid: Grid, harmonies: Harmonies, priors: Priors
) -> list[Span]:
    columns, chords = zip(*harmonies, strict=True)
    signatures = [score.bars[grid.bars[column]].key_signature for column in columns]
    blocks, _ = find_keys(labeller.functions, chords, signatures, priors)
    keys = [block.key for block in blocks for _ in range(block.start, block.stop)]
    return inverted_spans(grid, columns, chords, keys)
