"""The `view` of a request: what the plugin found in the score, and what it should do about it.

`docs/view.md` gives both messages field by field. Times on the wire are in the score's ticks.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from chordwise.analysis import Analysis, Label
from chordwise.display.marks import Mark, MarkFactory, marks
from chordwise.display.request import View, parse_view
from chordwise.display.review import review
from chordwise.display.tags import Role, has_role, is_unedited
from chordwise.display.texts import ScoreText, read_label, text_pins, ticks
from chordwise.options import Options, Pin
from chordwise.score import Score

__all__ = ["View", "answer_view", "parse_view", "render_view", "view_pins"]


Analyser = Callable[[Score, Options], Analysis]


def answer_view(
    raw: object, score: Score, options: Options, analyse: Analyser
) -> dict[str, object]:
    """The `view` of the reply to a request to analyse."""
    view = parse_view(raw, score)
    options = replace(options, pins=options.pins + view_pins(view, score))
    return render_view(score, analyse(score, options), view)


def view_pins(view: View, score: Score) -> tuple[Pin, ...]:
    """What the user's own labels insist on, once the view's pick is made."""
    return text_pins(_texts_after_pick(view, score), score)


def render_view(score: Score, analysis: Analysis, view: View) -> dict[str, object]:
    """The edits that bring the score up to date, and what the panel shows about each label."""
    texts = _texts_after_pick(view, score)
    labels = _selected(analysis.labels, view, score)
    wanted = marks(score, labels, view.display, texts)
    wanted += _resumed_key(labels, view, score)
    remove, add = _changes(wanted, view)
    remove += [index for index, text in enumerate(view.texts) if _gives_way(text, view)]
    add = _picked(view, score) + add
    return {
        "remove": remove,
        "add": [_on_the_wire(mark, score) for mark in add],
        "tones": [
            [ticks(score, tone.onset), tone.staff, tone.voice, tone.pitch]
            for label in analysis
            for tone in label.non_chord_tones
            if view.display.tones and view.covers(tone.onset)
        ],
        "count": len(labels),
        "labels": review(score, analysis, texts),
    }


def _selected(labels: Sequence[Label], view: View, score: Score) -> list[Label]:
    """The labels in the selection. One that began before it moves to the selection's first note."""
    if view.selection is None:
        return list(labels)
    onsets = score.notes["onset"]
    first = score.quarters(onsets[onsets >= ticks(score, view.selection[0])].min(initial=score.end))
    selected = []
    for label in labels:
        if label.onset < first < label.onset + label.duration:
            label = replace(label, onset=first, cadence="")
        if view.covers(label.onset):
            selected.append(label)
    return selected


def _resumed_key(labels: Sequence[Label], view: View, score: Score) -> list[Mark]:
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
    if since >= end or key == labels[-1].key:
        return []
    return [MarkFactory.of(score, view.display).key(onset, key)]


def _changes(wanted: Sequence[Mark], view: View) -> tuple[list[int], list[Mark]]:
    """The texts to remove, by index, and the marks to add.

    What is already right stays, with any position the user gave it. MuseScore stacks the texts of
    one staff and moment in the order of their addition, so those are kept or replaced together.
    """
    old: dict[tuple[Fraction, int], list[int]] = defaultdict(list)
    for index, text in enumerate(view.texts):
        if text.replaceable and view.covers(text.onset):
            old[text.onset, text.staff].append(index)
    new: dict[tuple[Fraction, int], list[Mark]] = defaultdict(list)
    for mark in wanted:
        new[mark.onset, mark.staff].append(mark)
    for place in old.keys() & new.keys():
        present = sorted((view.texts[index].z, view.texts[index].native) for index in old[place])
        if present == sorted((mark.z, mark.native) for mark in new[place]):
            del old[place], new[place]
    return (
        [index for group in old.values() for index in group],
        [mark for group in new.values() for mark in group],
    )


def _gives_way(text: ScoreText, view: View) -> bool:
    """Whether a text is an earlier pick that the view's pick replaces."""
    return (
        view.pick is not None
        and text.onset == view.pick.onset
        and has_role(text.z, Role.PICKED)
        and is_unedited(text.z, text.text)
    )


def _picked(view: View, score: Score) -> list[Mark]:
    """The view's pick as texts. Its key is spelled out, so that the score alone holds the pin."""
    pick = view.pick
    if pick is None or not pick.roman:
        return []
    factory = MarkFactory.of(score, view.display)
    here = (it for it in view.texts if it.onset == pick.onset and not _gives_way(it, view))
    typed = filter(None, (read_label(text) for text in here if not text.replaceable))
    picked = [factory.numeral(pick.onset, pick.roman)]
    if not any(label.key for label in typed):
        picked.append(factory.key(pick.onset, pick.key))
    return [replace(mark, picked=True) for mark in picked]


def _texts_after_pick(view: View, score: Score) -> list[ScoreText]:
    kept = [text for text in view.texts if not _gives_way(text, view)]
    picked = _picked(view, score)
    return kept + [ScoreText(it.onset, it.text, it.z, it.staff, it.native) for it in picked]


def _on_the_wire(mark: Mark, score: Score) -> dict[str, object]:
    return {
        "tick": ticks(score, mark.onset),
        "staff": mark.staff,
        "element": mark.kind if mark.native else "text",
        "text": mark.plain if mark.native else mark.text,
        "placement": mark.placement,
        "x": mark.x,
        "y": mark.y,
        "size": mark.size,
        "colour": mark.colour,
        "z": mark.z,
    }
