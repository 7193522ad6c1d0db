"""The `view` of a request: what the plugin found in the score, and what it should do about it.

`docs/view.md` gives both messages field by field. Times on the wire are in the score's ticks.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from chordwise.analysis import Analysis, Label
from chordwise.display.changes import anchored, changes, rows
from chordwise.display.mark import NEAREST, Mark
from chordwise.display.mark_factory import MarkFactory
from chordwise.display.marks import marks
from chordwise.display.notation import Notation
from chordwise.display.outline import Outline
from chordwise.display.placing import placed, with_blank_lines
from chordwise.display.request import View, parse_view
from chordwise.display.review import is_pick, review
from chordwise.display.sounding import fingered, is_hidden_symbol, sounding_score
from chordwise.display.tags import Role, has_role, is_ours, room
from chordwise.display.texts import ScoreText, read_label, text_pins, ticks
from chordwise.options import Options
from chordwise.score import Score
from chordwise.theory.figures import write_figure

_HIDDEN_SYMBOLS = (
    "MuseScore does not show plugins all of your chord symbols, so those bars were read from their"
    " notes. After an import, save the score and open it again."
)


def answer_view(
    raw: object, score: Score, options: Options, analyse: Callable[[Score, Options], Analysis]
) -> dict[str, object]:
    """The edits that bring the score's labels up to date, and what the panel shows about each."""
    view = parse_view(raw, score, native=options.presentation.native)
    score = sounding_score(score, view)
    pins = text_pins(_texts_after_pick(view, MarkFactory.of(score, view.display)), score)
    analysis = analyse(score, replace(options, pins=options.pins + pins))
    notation = Notation.of(replace(analysis, presentation=options.presentation), score)
    return _render(score, analysis, replace(view, display=replace(view.display, notation=notation)))


def _render(score: Score, analysis: Analysis, view: View) -> dict[str, object]:
    factory = MarkFactory.of(score, view.display)
    texts = _texts_after_pick(view, factory)
    labels = _selected(analysis.labels, view, score)
    users = dict(_users_marks(view, factory))
    hidden = {score.bar_index(ticks(score, it.onset)) for it in texts if is_hidden_symbol(it)}
    wanted = [*users.values(), *_picked(view, factory), *_resumed_key(labels, view, factory)] + [
        mark
        for mark in marks(score, labels, view.display, texts)
        if mark.kind != "symbol" or score.bar_index(ticks(score, mark.onset)) not in hidden
    ]
    wanted = _placed(wanted, view, score)
    ours = [
        index
        for index, text in enumerate(view.texts)
        if (text.replaceable and view.covers(text.onset)) or _gives_way(text, view)
    ]
    remove, add = changes(wanted, [*ours, *users], view, score)
    return {
        "version": view.version,
        "remove": remove,
        "add": add,
        "rows": list(rows(view, remove, factory.opening)) if view.aligns else [],
        "room": _room(wanted, score),
        "tones": [
            fingered(tone, view, score)
            for label in analysis
            for tone in label.non_chord_tones
            if view.display.tones and view.covers(tone.onset)
        ],
        "count": len(labels),
        "style": analysis.style,
        "notice": _HIDDEN_SYMBOLS if hidden else "",
        "labels": review(score, analysis, texts, view.display),
    }


def _placed(wanted: Sequence[Mark], view: View, score: Score) -> list[Mark]:
    """A plugin that aligns rows moves them outwards, so it gets each label at its nearest."""
    if view.measures:
        return [replace(mark, y=NEAREST[mark.row]) for mark in wanted]
    spaced = placed(anchored(wanted, view, score), score, view.outline)
    if view.aligns and view.outline:
        spaced = _by_bar(spaced, view.outline, score)
    return spaced if view.version == 1 else with_blank_lines(spaced, view.outline)


def _by_bar(spaced: Sequence[Mark], outline: Outline, score: Score) -> list[Mark]:
    """Each mark at the height that its own bar needs."""
    bars = [score.quarters(onset) for onset in score.bar_onsets]
    near = placed(spaced, score, replace(outline, breaks=bars))
    return [replace(mark, y=other.y) for mark, other in zip(spaced, near, strict=True)]


def _room(wanted: Sequence[Mark], score: Score) -> list[tuple[int, float]]:
    widest = sorted((ticks(score, mark.onset), mark.room) for mark in wanted if mark.room)
    return [(tick, room(space)) for tick, space in dict(widest).items()]


def _selected(labels: Sequence[Label], view: View, score: Score) -> list[Label]:
    """The labels in the selection. One that began before it moves to the selection's first note."""
    if view.selection is None:
        return list(labels)
    start, onsets = view.selection[0], score.notes["onset"]
    first = score.quarters(onsets[onsets >= ticks(score, start)].min(initial=score.end))
    selected = []
    for label in labels:
        if label.onset < start <= first < label.onset + label.duration:
            label = replace(label, onset=first, cadence="")
        if view.covers(label.onset):
            selected.append(label)
    return selected


def _resumed_key(labels: Sequence[Label], view: View, factory: MarkFactory) -> list[Mark]:
    """The key of older numerals after the selection, if the selection now ends in another."""
    if view.selection is None or not labels or not view.display.keys:
        return []
    end = view.selection[1]
    later = [it.onset for it in view.texts if it.onset >= end and has_role(it.z, Role.NUMERAL)]
    if not later:
        return []
    onset = min(later)
    written = filter(None, (read_label(text) for text in view.texts if text.onset <= onset))
    keys = [(label.source.onset, label.key.name) for label in written if label.key]
    if not keys:
        return []
    since, key = max(keys)
    return [] if since >= end or key == labels[-1].key else [factory.key(onset, key)]


def _users_marks(view: View, factory: MarkFactory) -> Iterator[tuple[int, Mark]]:
    """The staff texts of ours that the user retyped or picked, by index, set like the others."""
    for index, text in enumerate(view.texts):
        if not is_ours(text.z) or text.replaceable or text.native or text.fault:
            continue
        if (
            view.covers(text.onset)
            and not _gives_way(text, view)
            and (mark := factory.typeset(text))
        ):
            yield index, mark


def _gives_way(text: ScoreText, view: View) -> bool:
    """Whether a text is an earlier pick that the view's pick replaces."""
    return text.onset == view.picked_at and is_pick(text)


def _picked(view: View, factory: MarkFactory) -> list[Mark]:
    """The view's pick as texts. Its key is spelled out, so that the score alone holds the pin."""
    onset = view.picked_at
    if onset is None or view.pick is None:
        return []
    here = (it for it in view.texts if it.onset == onset and not _gives_way(it, view))
    typed = filter(None, (read_label(text) for text in here if not text.replaceable))
    numeral, key = factory.picked(onset, view.pick.key.name, write_figure(view.pick))
    return [numeral] if any(label.key for label in typed) else [numeral, key]


def _texts_after_pick(view: View, factory: MarkFactory) -> list[ScoreText]:
    kept = [text for text in view.texts if not _gives_way(text, view)]
    picked = _picked(view, factory)
    return kept + [ScoreText(it.onset, it.text, it.z, it.staff, it.native) for it in picked]
