"""Straight rows and room in a host that measures, on the stand-in's crude page."""

from collections import defaultdict
from itertools import combinations

import pytest

from chordwise.display.tags import Role, has_role, is_our_room
from harness.musescore import PANEL, copy_plugin
from support.analyses import make_analysis
from support.qt6_host import CLICK, DONE, described, run_steps
from support.scores import TICKS, make_score

pytest.importorskip("PySide6", reason="the stand-in for MuseScore 4 needs PySide6")

SCORE = make_score("C5 A6 D5 C5 | " * 3 + "C5 C5 D5 C5", "C3 F3 G1 C3" + " | C3 F3 G3 C3" * 3)
READINGS = ["C: I", "C: viiø65/V", "C: V43/vi", "C: I", "G: iiø65", "G: Cad64", "G: V7", "G: I"]
ANALYSIS = make_analysis(SCORE, dict(enumerate(READINGS * 2)))
USERS_SPACE = {14 * TICKS: 4.5}
PAGE = ("ask", "model.page()")
SPACES = (
    "ask",
    "model.segments.filter(it => it.leadingSpace).map(it => [it.tick, it.leadingSpace])",
)
AGAIN = ("until", "!busy && /Nothing changed/.test(status) && model.commands")


def baselines(page):
    """For each system and row, the heights of its labels. The opening key is left out."""
    found = defaultdict(set)
    for system, z, left, _, y in page:
        role = next(role for role in Role if has_role(z, role))
        if role is not Role.KEY or left > 1:
            found[system, role].add(round(y, 1))
    return found


def touching(page):
    return [
        (one, other)
        for one, other in combinations(page, 2)
        if one[0] == other[0] and abs(one[4] - other[4]) < 2
        if one[2] < other[3] + 0.2 and other[2] < one[3] + 0.2
    ]


@pytest.mark.parametrize("native", [False, True])
def test_rows_are_straight_and_room_is_given_back(native, tmp_path, relay):
    relay.always(ANALYSIS)
    seen = run_steps(
        copy_plugin(tmp_path, relay.port, native=native) / PANEL,
        described(SCORE, spaces=USERS_SPACE),
        analyse=CLICK,
        done=DONE,
        page=PAGE,
        wide=SPACES,
        second=CLICK,
        commands=AGAIN,
        fewer=("click", "Symbols"),
        rerun=("until", "model.commands === 2"),
        narrower=SPACES,
        later=PAGE,
        remove=("click", "Remove labels"),
        removed=SPACES,
        undo=("ask", "model.undo(), model.undo(), model.page()"),
        undo_all=("ask", "model.undo(), model.texts.length"),
        undone=SPACES,
    )
    for page in (seen["page"], seen["later"]):
        rows = baselines(page)
        assert all(len(heights) == 1 for heights in rows.values()), rows
        assert not touching(page)
        assert len({min(it) for (_, role), it in rows.items() if role is Role.NUMERAL}) > 1
        for (system, role), (y,) in rows.items():
            assert role is not Role.KEY or y >= min(rows[system, Role.NUMERAL]) + 2.7
    wide, narrower = dict(seen["wide"]), dict(seen["narrower"])
    assert {tick: it for tick, it in wide.items() if not is_our_room(it)} == USERS_SPACE
    assert sum(USERS_SPACE.values()) < sum(narrower.values()) < sum(wide.values())
    assert dict(seen["removed"]) == dict(seen["undone"]) == USERS_SPACE
    assert (seen["commands"], seen["undo"], seen["undo_all"]) == (1, seen["page"], 0)


def test_a_label_that_the_users_spacing_crowds_does_not_drive_its_row_away(tmp_path, relay):
    relay.always(ANALYSIS)
    seen = run_steps(
        copy_plugin(tmp_path, relay.port, symbols=False, keys=False) / PANEL,
        described(SCORE, spaces={10 * TICKS: -1}),
        analyse=CLICK,
        done=DONE,
        second=CLICK,
        commands=AGAIN,
        page=PAGE,
        spaces=SPACES,
    )
    assert (seen["commands"], dict(seen["spaces"])[10 * TICKS]) == (1, -1)
    assert not touching(seen["page"])


def test_a_dragged_label_stays_while_its_row_follows_an_edit(tmp_path, relay):
    relay.always(ANALYSIS)
    last = "model.texts.filter(it => it.tick === 7200 && it.placement)[0]"
    seen = run_steps(
        copy_plugin(tmp_path, relay.port, symbols=False, keys=False) / PANEL,
        described(SCORE),
        analyse=CLICK,
        done=DONE,
        drag=("ask", f"{last}.own.offsetY = 20.25"),
        second=CLICK,
        commands=AGAIN,
        edit=(
            "ask",
            "curScore.startCmd(), model.notes[30].pitch = 12, curScore.endCmd()",
        ),
        third=CLICK,
        realigned=("until", "model.commands === 3"),
        page=PAGE,
        dragged=("ask", f"{last}.offsetY"),
    )
    assert (seen["commands"], seen["dragged"]) == (1, 20.25)
    assert all(len(heights) == 1 for heights in baselines(seen["page"][:-1]).values())
