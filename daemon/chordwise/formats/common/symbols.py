"""From the chord symbols found in a file to the user's own, at sounding pitch."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from chordwise.display.tags import (
    Role,
    has_role,
    is_ours,
    is_unedited,
    note_names_of,
    plain_text,
    unedited_symbols,
)
from chordwise.formats.common.draft import Draft, Time
from chordwise.score.capo import capo_fifths
from chordwise.theory.pitch import pitch_name
from chordwise.theory.symbols import NO_CHORD, read_symbol, split_symbol, write_symbol

_read_symbol = lru_cache(maxsize=1024)(read_symbol)  # a song has few, and has them often
_NUMERAL = re.compile(r"[A-G][#b]*(m?:|[IV]|[iv]+(?![a-hj-np-z])|ad6|er\+?6|r\+?[46])")


class FoundSymbol(NamedTuple):
    """A symbol in English as the file has it, `fifths` away from sounding pitch.

    A text such as ``/E`` puts a new bass under the symbol before.
    """

    bar: int
    onset: Time
    text: str
    fifths: int = 0
    z: int = 0  # as in `chordwise.display.tags`
    native: bool = True  # or else a staff text, which is at concert pitch
    repeated: bool = False  # by a bar-repeat sign


def edited_text(bar: int, onset: Time, text: str, z: int) -> list[FoundSymbol]:
    """The symbol in a staff text, if it was a symbol of ours and the user has retyped it."""
    if not has_role(z, Role.SYMBOL) or is_unedited(z, text):
        return []
    symbol = read_symbol(plain_text(text), note_names_of(z))
    return [FoundSymbol(bar, onset, symbol, z=z, native=False)] if symbol else []


def repeated(symbols: Iterable[FoundSymbol], bar: int) -> list[FoundSymbol]:
    """An earlier bar's symbols as a bar-repeat sign stands for them."""
    return [it._replace(bar=bar, repeated=True) for it in symbols if not is_ours(it.z)]


def add_symbols(draft: Draft, found: Iterable[FoundSymbol]) -> None:
    """Give a draft whose bars are complete its symbols. Of several at once, the first counts."""
    placed = [_within_bar(symbol, draft) for symbol in found]
    tagged = any(it.z for it in placed)
    placed.sort(key=lambda it: (it.bar, it.onset, it.repeated, tagged and is_ours(it.z)))
    last = NO_CHORD
    for symbol in _without_ours(placed) if tagged else placed:
        bar = draft.bars[symbol.bar]
        text = _sounding(symbol, last, draft)
        if text is None:
            if not _NUMERAL.match(symbol.text):
                problem = f"the chord symbol {symbol.text[:20]!r} is not understood and is left out"
                draft.warn(problem, symbol.bar)
        elif symbol.onset not in bar.symbols and not (symbol.repeated and text == last):
            bar.symbols[symbol.onset] = last = text
            if tagged and is_ours(symbol.z):
                bar.corrections.add(symbol.onset)


def _within_bar(symbol: FoundSymbol, draft: Draft) -> FoundSymbol:
    """An offset can carry a symbol over a bar line, and a small one back is only its position."""
    index, onset = symbol.bar, symbol.onset
    if 2 * onset <= -draft.unit and index and draft.bars[index - 1].length:
        return symbol._replace(bar=index - 1, onset=max(onset + draft.bars[index - 1].length, 0))
    if 0 < draft.bars[index].length <= onset and index + 1 < len(draft.bars):
        return symbol._replace(bar=index + 1, onset=onset - draft.bars[index].length)
    return symbol if onset >= 0 else symbol._replace(onset=0)


def _without_ours(symbols: Sequence[FoundSymbol]) -> Iterator[FoundSymbol]:
    """Leave out the labels of ours that are still as we wrote them."""
    tagged = [it for it in symbols if it.native and has_role(it.z, Role.SYMBOL)]
    unedited = unedited_symbols([(it.z, it.text) for it in tagged])
    edited = {it for it, same in zip(tagged, unedited, strict=True) if not same}
    return (it for it in symbols if not (it.native and is_ours(it.z)) or it in edited)


def _sounding(symbol: FoundSymbol, last: str, draft: Draft) -> str | None:
    text, fifths = symbol.text, symbol.fifths
    if draft.capo and not symbol.native:  # we wrote what the player fingers
        fifths = -capo_fifths(-draft.capo, draft.bars[symbol.bar].key_signature or 0)
    return read_after(last, text, fifths=fifths)


def read_after(last: str, typed: str, note_names: str = "english", fifths: int = 0) -> str | None:
    """As `read_symbol`, where ``/E`` puts a new bass under the last symbol."""
    if not typed.startswith("/") or last == NO_CHORD:
        return _read_symbol(typed, note_names, fifths)
    if (below := _read_symbol(f"C5{typed}", note_names, fifths)) is None:
        return None
    return write_symbol(*split_symbol(last)[:2], split_symbol(below)[2])


def symbol_in_words(words: str, note_names: str = "") -> str:
    """The symbol, if any, in what an editor took for words. ``b7`` there is no B minor chord."""
    symbol = read_symbol(words, note_names) or ""
    return symbol if symbol == NO_CHORD or words[:1].isupper() else ""


def symbol_text(root: int | None, suffix: str, bass: int | None) -> str:
    """A symbol from its parts. A suffix is bracketed where it would alter the root."""
    if suffix.startswith(("#", "b", "♯", "♭")) and suffix[1:2].isdigit():
        suffix = f"({suffix})"
    slash = "" if bass is None or bass == root else f"/{pitch_name(bass)}"
    return slash if root is None else pitch_name(root) + suffix + slash
