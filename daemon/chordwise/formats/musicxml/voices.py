"""The staff and the rank of each voice of a MusicXML part.

A note that crosses to another staff stays with its voice, as it does in MuseScore.
"""

from collections import Counter
from collections.abc import Collection
from typing import TypeAlias

Line: TypeAlias = tuple[int, str]
"""A staff of the part, and a voice as the file names it."""

Homes: TypeAlias = dict[Line, tuple[int, int]]


def numbered_homes(lines: Collection[Line], staves: int) -> Homes:
    """MuseScore numbers four voices for each staff; empty if this part does otherwise."""
    homes = {str(index + 1): divmod(index, 4) for index in range(4 * staves)}
    if any(voice not in homes for _, voice in lines):
        return {}
    return {line: homes[line[1]] for line in lines}


def usual_homes(uses: Counter[Line], doubled: Collection[str]) -> Homes:
    """For each line, the staff that holds most of its voice, and the voice's rank there.

    `doubled` are the names that several staves use at once.
    """
    usual = {voice: staff for (staff, voice), _ in reversed(uses.most_common())}
    homes = {
        (staff, voice): (staff if voice in doubled else usual[voice], voice)
        for staff, voice in uses
    }
    ranks: dict[Line, int] = {}
    voices_on: Counter[int] = Counter()
    for home in sorted(set(homes.values()), key=lambda home: (len(home[1]), home[1])):
        ranks[home] = voices_on[home[0]]
        voices_on[home[0]] += 1
    return {line: (home[0], ranks[home]) for line, home in homes.items()}
