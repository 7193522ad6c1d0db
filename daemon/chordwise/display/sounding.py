"""The plugin's score as a file's reader would give it: with the user's symbols, as it sounds.

The plugin sends notes as they are fingered, and the key signatures of a staff without a capo if
there is one.
"""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from chordwise.analysis import NonChordTone
from chordwise.display.note_names import SPELLINGS
from chordwise.display.request import MAX_FRET, NoteAddress, View
from chordwise.display.tags import is_ours
from chordwise.display.texts import ScoreText, symbol_in, ticks
from chordwise.marking.result import Notehead
from chordwise.score import Score, WrittenSymbol
from chordwise.score.capo import capo_fifths
from chordwise.theory.symbols import read_symbol, transpose_symbol


class _Symbol(NamedTuple):
    """A user's symbol at concert pitch, as it is fingered."""

    tick: int
    staff: int
    fret: int
    text: str
    correction: bool


class _CapoEffect:
    """What a capo does in one score, given the tick, staff and fret of each note and symbol."""

    def __init__(self, score: Score, frets: list[tuple[int, int, int]]) -> None:
        self._score = score
        used = {fret for _, _, fret in frets}
        self.throughout = used.pop() if len(used) == 1 else 0
        staves = {staff for _, staff, _ in frets}
        self._fingered = staves == {staff for _, staff, fret in frets if fret}
        top = min(staves, default=0)
        self._top = sorted((tick, fret) for tick, staff, fret in frets if staff == top and fret)

    def fifths(self, tick: int, fret: int) -> int:
        signature = self._score.bars[self._score.bar_index(tick)].key_signature
        return capo_fifths(fret, signature) if self._fingered else -capo_fifths(-fret, signature)

    def signature_shift(self, start: int, end: int) -> int:
        """That of a bar: by the top staff's last capo up to its end, or else by its first."""
        if not (self._fingered and self._top):
            return 0
        return self.fifths(start, self._top[max(bisect_right(self._top, (end,)) - 1, 0)][1])


def sounding_score(score: Score, view: View) -> Score:
    symbols = list(_users_symbols(score, view))
    frets = [(it.tick, it.staff, it.fret) for it in symbols if not it.correction]
    names = _names_of_notes(score) if view.frets or any(fret for _, _, fret in frets) else []
    capo = _CapoEffect(
        score, frets + [(name[0], name[1], view.frets.get(name, 0)) for name in names]
    )
    written: dict[int, WrittenSymbol] = {}
    for symbol in sorted(symbols):
        fret = capo.throughout if symbol.correction else symbol.fret  # ours follow no other capo
        text = transpose_symbol(symbol.text, capo.fifths(symbol.tick, fret))
        written.setdefault(symbol.tick, WrittenSymbol(symbol.tick, text, symbol.correction))
    spelling = view.display.spelling
    return replace(
        _under_capo(score, view, capo),
        symbols=tuple(written.values()) or score.symbols,
        note_names=SPELLINGS[spelling] if spelling else score.note_names,
        capo=capo.throughout or score.capo,
    )


def _names_of_notes(score: Score) -> list[NoteAddress]:
    names: list[NoteAddress] = score.notes[["onset", "staff", "voice", "pitch"]].tolist()
    return names


def fingered(note: NonChordTone | Notehead, view: View, score: Score) -> NoteAddress:
    """The plugin's name for a note of the sounding score."""
    place = (ticks(score, note.onset), note.staff, note.voice)
    frets = (it for it in range(1, MAX_FRET + 1) if view.frets.get((*place, note.pitch - it)) == it)
    return (*place, note.pitch - next(frets, 0))


def is_hidden_symbol(text: ScoreText) -> bool:
    """Whether MuseScore has kept a symbol's text from the plugin."""
    return text.is_symbol and text.native and not text.text


def _users_symbols(score: Score, view: View) -> Iterator[_Symbol]:
    for text, setting in zip(view.texts, view.settings, strict=True):
        tick = ticks(score, text.onset)
        if text.replaceable or not text.is_symbol or tick >= score.end:
            continue
        ours, fifths = is_ours(text.z), -setting.transposition * text.native
        if ours:  # `recognised` has put the native ones into English
            symbol = read_symbol(text.text if text.native else symbol_in(text), fifths=fifths)
        else:
            symbol = read_symbol(text.text, SPELLINGS[view.display.spelling], fifths)
        if symbol:
            yield _Symbol(tick, text.staff, setting.capo, symbol, ours)


def _under_capo(score: Score, view: View, capo: _CapoEffect) -> Score:
    if not (view.frets or capo.throughout):
        return score
    notes = score.notes.copy()
    for note, name in zip(notes, _names_of_notes(score), strict=True):
        if fret := view.frets.get(name):
            note["pitch"] = min(name[3] + fret, 127)
            note["fifths"] += capo.fifths(name[0], fret)
    shifts = (capo.signature_shift(bar.onset, bar.onset + bar.duration) for bar in score.bars)
    bars = (
        replace(bar, key_signature=bar.key_signature + shift)
        for bar, shift in zip(score.bars, shifts, strict=True)
    )
    return Score.build(notes, bars, score.ticks_per_quarter, score.title)
