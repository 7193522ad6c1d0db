"""Labels as HTML, in three rows: the symbol, the numeral, and remarks on key, pivot and cadence."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape

from chordwise.analysis import Analysis, Label
from chordwise.display.notation import Notation, cadence_sign
from chordwise.display.typeset import Run, markup
from chordwise.formats.writers.html.engraving import Slot

NO_NUMERAL = (Run("–"),)  # under N.C., so that there is something to select

_PADDING = 0.45  # ems between neighbours
_SMALL = 0.68  # the size of raised figures


@dataclass(frozen=True, slots=True)
class RowText:
    """What the label at `index` shows in one row, and about how many ems it needs."""

    index: int
    slot: Slot
    html: str
    width: float


def label_texts(analysis: Analysis, notation: Notation) -> Iterator[RowText]:
    key = None
    for index, label in enumerate(analysis):
        symbol = notation.symbol(label.chord, label.key)
        numeral = notation.numeral(label) or NO_NUMERAL
        yield RowText(index, (label.onset, "symbol"), typeset(symbol), _width(symbol))
        yield RowText(index, (label.onset, "numeral"), typeset(numeral), _width(numeral))
        remarks = list(_remarks(label, notation, announce=key != (label.key, label.mode)))
        if remarks:
            html = "".join(f"<span {about}>{typeset(runs)}</span>" for about, runs in remarks)
            width = sum(_width(runs) for _, runs in remarks)
            yield RowText(index, (label.onset, "remark"), html, width)
        key = label.key, label.mode


def typeset(runs: Sequence[Run]) -> str:
    """The runs as HTML, with a lower figure right under the upper one.

    >>> from chordwise.display.typeset import numeral_runs
    >>> typeset(numeral_runs("viio65"))
    'vii<sup>o</sup><span class="stack"><span>6</span><span>5</span></span>'
    """
    for index, run in enumerate(runs):
        if run.style == "sub" and index:
            mark, upper = runs[index - 1].text[:-1], runs[index - 1].text[-1]
            before = [*runs[: index - 1], *([Run(mark, "sup")] if mark else [])]
            figures = f"<span>{escape(upper)}</span><span>{escape(run.text)}</span>"
            return (
                f'{markup(before)}<span class="stack">{figures}</span>{markup(runs[index + 1 :])}'
            )
    return markup(runs)


def _remarks(
    label: Label, notation: Notation, *, announce: bool
) -> Iterator[tuple[str, Sequence[Run]]]:
    """The attributes and the text of each remark."""
    if announce:
        yield 'class="key"', notation.key(label.key, label.mode)
    if label.pivot_key:
        other = Run(f"= {notation.key(label.pivot_key)[0].text} ")
        yield (
            'class="pivot" title="pivot chord"',
            (other, *notation.reading(label.pivot_key, label.pivot_roman, label.chord)),
        )
    if label.cadence:
        name = escape(notation.cadence(label))
        yield f'class="cadence" title="{name}"', (Run(cadence_sign(label)),)


def _width(runs: Sequence[Run]) -> float:
    """An estimate for Times, in ems. The page narrows any label that turns out wider."""
    scales = {"sup": _SMALL, "sub": 0.0, "b": 1.08}
    return _PADDING + sum(
        scales.get(run.style, 1.0) * sum(map(_letter_width, run.text)) for run in runs
    )


def _letter_width(letter: str) -> float:
    if letter in "Iijl/:()[] ":
        return 0.32
    return 0.76 if letter.isupper() or letter == "m" else 0.52
