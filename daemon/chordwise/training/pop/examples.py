"""A song as the arrays that the network learns from."""

from dataclasses import replace

import numpy as np

from chordwise.labellers.joint.features import extract_features
from chordwise.labellers.pop.vocabulary import symbol_index
from chordwise.pipeline.written import with_block_chords, written_passages
from chordwise.score import WrittenSymbol
from chordwise.theory.chord_types import CHORD_TYPES
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import key_index
from chordwise.theory.symbols import Symbol
from chordwise.training.joint.examples import UNKNOWN, Example, at_steps, labelled_example
from chordwise.training.songs import Song, SongChord

_NO_LABEL = (UNKNOWN,) * 3


def make_example(song: Song, *, named: bool = True) -> Example:
    """Only a `named` song teaches which type of its family a chord is.

    A pickup belongs to the chord that it leads to, so that it gets no label of its own.
    """
    features = extract_features(song.score)
    rows = [*(_row(harmony, features.origin) for harmony in song.harmonies), _NO_LABEL]
    if song.harmonies[0].silent:
        rows[0] = rows[1]
    labels, _ = at_steps(features, [harmony.onset for harmony in song.harmonies], np.array(rows))
    key, chord, name = labels.T
    name = name if named else np.full_like(name, UNKNOWN)
    return labelled_example(features, key, chord, name, chord != UNKNOWN, "")


def with_symbols_played(song: Song) -> Song:
    """The song as the network gets it when the score has the symbols."""
    symbols = tuple(WrittenSymbol(it.onset, it.symbol) for it in song.harmonies if it.symbol)
    score = replace(song.score, symbols=symbols)
    return replace(song, score=with_block_chords(score, written_passages(score)))


def _row(harmony: SongChord, origin: int) -> tuple[int, int, int]:
    if harmony.kind is None:
        return _NO_LABEL
    key = UNKNOWN
    if harmony.tonic is not None and harmony.minor is not None:
        key = key_index(Key(harmony.tonic, harmony.minor), origin)
    chord = symbol_index(Symbol(harmony.root, harmony.kind, harmony.bass), origin)
    return key, chord, CHORD_TYPES.index(harmony.kind)
