"""The one way from a Score to an Analysis, whoever asks."""

from bisect import bisect_left, bisect_right
from dataclasses import replace

from chordwise.analysis import Analysis, Label
from chordwise.commentary import Comment, comment, read_in_context
from chordwise.commentary.explanation import quote_others
from chordwise.labellers.protocol import Span
from chordwise.options import DEFAULT_LABELLER, Options
from chordwise.pipeline.labels import make_label, read_spans, without_repeats
from chordwise.pipeline.spans import find_spans
from chordwise.pipeline.written import lay_over, with_block_chords, written_passages
from chordwise.score import Score
from chordwise.score.sections import section_starts


def analyse_score(score: Score, options: Options, *, table_only: bool = False) -> Analysis:
    """With `table_only`, labels lack the alternatives and comments that a table has no room for."""
    if options.ignore_symbols:
        score = replace(score, symbols=())
    style = _style(score, options)
    labels = _labels(score, options, style, table_only=table_only)
    others = {
        name: _labels(score, Options(name, models=options.models), "classical", table_only=True)
        for name in options.compare
        if name != options.labeller
    }
    if others:
        labels = [
            replace(it, explanation=it.explanation + quote_others(it, others)) for it in labels
        ]
    names = options.presentation.note_names or score.note_names
    presentation = replace(options.presentation, note_names=names)
    return Analysis(
        tuple(labels), options.labeller, score.title, style, score.warnings, presentation
    )


def _style(score: Score, options: Options) -> str:
    """The papers' labellers know only classical music, so they get the pop style only by name."""
    if options.style != "auto":
        return options.style
    if options.labeller != DEFAULT_LABELLER:
        return "classical"
    from chordwise.labellers.style import choose_style

    return choose_style(score, options.models)


def _labels(score: Score, options: Options, style: str, *, table_only: bool) -> list[Label]:
    passages = written_passages(score)
    played = with_block_chords(score, passages)
    if not len(played.notes):
        return []
    spans = find_spans(played, options, style)
    if passages:
        spans = lay_over(score, spans, passages, style)
    sections = section_starts(score, style)
    openings = _openings(spans, sections)
    spans = read_in_context(score, without_repeats(spans, openings), style, openings)
    texts = read_spans(score, spans, alternatives=not table_only)
    if table_only:
        comments = [Comment(None, (), "")] * len(spans)
    else:
        comments = comment(score, spans, [symbol for symbol, _ in texts], openings)
    ends = _ends(spans, [*sections, score.end])
    return [make_label(score, *row) for row in zip(spans, ends, texts, comments, strict=True)]


def _ends(spans: list[Span], edges: list[int]) -> list[int]:
    """A span lasts until the next, but not into the rests with which another section opens."""
    following = [*(span.onset for span in spans[1:]), edges[-1]]
    return [
        min(end, edges[min(bisect_right(edges, span.onset), len(edges) - 1)])
        for span, end in zip(spans, following, strict=False)
    ]


def _openings(spans: list[Span], sections: list[int]) -> set[int]:
    """The onset of the first span of each section."""
    firsts = (bisect_left(spans, start, key=lambda span: span.onset) for start in sections)
    return {spans[first].onset for first in firsts if first < len(spans)}
