"""From the texts that a score has to the marks that it should have, with the fewest edits.

What is already right stays. MuseScore stacks the texts of one staff and moment in the order of
their addition, so those are kept or replaced together; a label that the user has dragged hands its
position to the one that replaces it.
"""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import get_args

from chordwise.display.mark import EM_SPACE, Mark, MarkRow
from chordwise.display.request import TextSetting, View
from chordwise.display.tags import Role, checksum, has_role, is_ours, is_stamped, stamp, was_dragged
from chordwise.display.texts import ScoreText, read_label, ticks
from chordwise.display.typeset import CAMPANIA
from chordwise.score import Score

_FIGURES = re.compile(r"<(su[pb])>(?:<[^>]*>)*([^<]+)")
_ROWS = get_args(MarkRow)
_CLOSE = 0.002
_SPACES_PER_QUARTER = 2.5
_GAP = 1.0


def changes(
    marks: Sequence[Mark], ours: Iterable[int], view: View, score: Score
) -> tuple[list[int], list[dict[str, object]]]:
    """Which of the texts with the indices `ours` to remove, and the marks to add, row by row."""
    old: dict[tuple[Fraction, int], list[int]] = defaultdict(list)
    for index in ours:
        old[view.texts[index].onset, view.texts[index].staff].append(index)
    new: dict[tuple[Fraction, int], list[Mark]] = defaultdict(list)
    for mark in marks:
        new[mark.onset, mark.staff].append(mark)
    right = {it for it in old.keys() & new.keys() if _all_stand(new[it], old[it], view)}
    if view.measures and right != old.keys() | new.keys():
        # The padding of a labelled copy was estimated for other neighbours.
        right = {it for it in right if not any("\n" in view.texts[at].text for at in old[it])}
    for place in right:
        del old[place], new[place]
    added = [mark for group in new.values() for mark in group]
    added.sort(key=lambda mark: (_ROWS.index(mark.row), ticks(score, mark.onset)))
    return (
        [index for group in old.values() for index in group],
        [
            _on_the_wire(
                mark, _dragged_to(mark, old.get((mark.onset, mark.staff), []), view), score
            )
            for mark in added
        ],
    )


def rows(view: View, removed: Iterable[int], opening: Fraction) -> Iterator[tuple[int, MarkRow]]:
    """The index and the row of each label that stays, unless the user has placed it."""
    gone = set(removed)
    for index, (text, setting) in enumerate(zip(view.texts, view.settings, strict=True)):
        if not is_ours(text.z) or text.fault or index in gone or _is_dragged(text, setting):
            continue
        kind = _kind(text)
        if kind == "symbol":
            yield index, "symbols"
        elif kind == "numeral" or (kind == "key" and text.onset == opening):
            yield index, "numerals"
        else:
            yield index, "keys"


def anchored(marks: Iterable[Mark], view: View, score: Score) -> list[Mark]:
    """Marks that fall where the host takes no text, hung from the note before and moved right."""
    if not view.anchors:
        return list(marks)
    result = []
    ends: dict[tuple[Fraction, MarkRow], float] = {}
    for mark in sorted(marks, key=lambda it: float(it.onset)):
        before = bisect_right(view.anchors, ticks(score, mark.onset))
        onset = score.quarters(view.anchors[before - 1]) if before else mark.onset
        if onset < mark.onset:
            x = _SPACES_PER_QUARTER * float(mark.onset - onset)
            x = round(max(x, ends.get((onset, mark.row), 0) + _GAP), 1)
            mark = replace(mark, onset=onset, x=x, native=False)
        ends[onset, mark.row] = mark.x + mark.width
        result.append(mark)
    return result


def _all_stand(marks: Sequence[Mark], indices: Sequence[int], view: View) -> bool:
    return len(marks) == len(indices) and all(
        any(_stands(mark, view.texts[index], view.settings[index], view) for index in indices)
        for mark in marks
    )


def _stands(mark: Mark, text: ScoreText, setting: TextSetting, view: View) -> bool:
    """Whether a text of the score is that mark."""
    if (text.z, text.native) != (mark.z, mark.native):
        return False
    if mark.edited and checksum(text.text) != checksum(mark.text):
        return False
    if setting.offset is None:
        return True
    lacks_font = CAMPANIA in mark.font + mark.text and CAMPANIA not in setting.font + text.text
    other_figures = _FIGURES.findall(text.text) != _FIGURES.findall(mark.text)
    if lacks_font or other_figures or setting.in_parts not in (None, view.in_parts):
        return False
    x, y = setting.offset
    if _is_dragged(text, setting):
        return True
    if not view.measures and _is_in_the_way(text.text, mark.text):
        return False
    if view.aligns:
        return text.native or is_stamped(y)
    return abs(y - stamp(mark.y)) < _CLOSE and (text.native or abs(x - stamp(mark.x)) < _CLOSE)


def _is_in_the_way(text: str, wanted: str) -> bool:
    """Whether its padding would push a later label out of its row."""
    wider = text.count(EM_SPACE) > wanted.count(EM_SPACE) + 1
    return wider or ("\n" in text and "\n" not in wanted)


def _is_dragged(text: ScoreText, setting: TextSetting) -> bool:
    return setting.offset is not None and was_dragged(*setting.offset, native=text.native)


def _dragged_to(mark: Mark, indices: Iterable[int], view: View) -> tuple[float, float] | None:
    """Where the user has put the staff text that a mark replaces."""
    kind = "key" if mark.kind == "pivot" else mark.kind
    for index in indices:
        text, setting = view.texts[index], view.settings[index]
        if not (text.native or mark.native) and _is_dragged(text, setting) and _kind(text) == kind:
            return setting.offset
    return None


def _kind(text: ScoreText) -> str:
    """That of one of our texts. A pivot counts as a key."""
    if has_role(text.z, Role.PICKED):
        label = read_label(text)
        return "key" if label and not label.figure else "numeral"
    role = next((role for role in Role if has_role(text.z, role)), Role.KEY)
    return "key" if role is Role.PIVOT else role.name.lower()


def _on_the_wire(
    mark: Mark, dragged_to: tuple[float, float] | None, score: Score
) -> dict[str, object]:
    x, y = dragged_to or (0 if mark.native else stamp(mark.x), stamp(mark.y))
    return {
        "tick": ticks(score, mark.onset),
        "staff": mark.staff,
        "element": mark.kind if mark.native else "text",
        "text": mark.text,
        "placement": mark.placement,
        "row": "" if dragged_to else mark.row,
        "x": x,
        "y": y,
        "font": mark.font,
        "size": mark.size,
        "colour": mark.colour,
        "z": mark.z,
    }
