"""Ways to accompany a song: a rhythm for the bass, one for the chords, and how those are voiced.

A pattern fills a bar of four-four, three-four or six-eight with signs of equal length. It starts
again at each bar line and each chord, and is repeated or cut short to fit. ``-`` holds a note and
``.`` is a rest.

In the chords, ``x`` strikes every note, ``u`` the upper three, ``h`` all but the lowest, a digit
one note from the bottom, and ``>`` the next note up.

In the bass, ``R`` is the bass note and ``8`` its octave; ``3``, ``5``, ``6`` and ``7`` are degrees
above the root and ``v`` is the fifth below it; ``f`` and ``t`` are the chord's notes nearest to a
fifth and a tenth above the bass; ``w`` walks and ``a`` approaches the next bass by step; ``P``,
``S`` and ``D`` are the root together with its fifth, sixth and seventh.
"""

from collections.abc import Iterator
from functools import lru_cache
from random import Random
from typing import NamedTuple

from chordwise.training.songs.chart import EIGHTH, QUARTER, Change, Metre

_PATTERNS = {  # in duple, triple and compound time
    "none": (".", ".", "."),
    "held bass": ("R R R R RR R--R R-R- R--RR--- RRRR", "R R R R-R R..", "R R RR"),
    "pulsing bass": (
        "RRRRRRRR RRRR R--RR--R R--R--R- R-.RR-.. R8R8R8R8 R--RR-5- R--R--Ra R-RRR-Ra R--5R-5a "
        "RRRRRRRa R..R..R. R-5-8-5- R--3--5-",
        "RRR R--RR- R-5 RRRRRR R-a",
        "R-RR-R RRRRRR R--R-a R--5-R",
    ),
    "alternating bass": (
        "Rv Rv R5 R5 R.v. R.5. RvRv R5R5 R-va R-5a R--5v--v R-5-R-va",
        "R R.. R-v R-5",
        "Rv R5 R-vR-v",
    ),
    "oom": ("R.v. R.v. R.5. R.R. Rv R.v.R.v. R.5.R.5. R.va", "R.. R.. R", "R..v.. R..5.. Rv"),
    "bossa bass": ("R--5v--R R--vv--v R--55--R R--R5--5 R--5R--a", "R--v-- R--5-R", "R--5-R"),
    "walking bass": ("Rwwa Rwwa Rwwa Rwwa R35a R353 R53a R358 R85a R356", "Rwa R35", "Rw"),
    "boogie": (
        "R356|8753 R356|8753 R356|7653 R356|8653 R3567653 RR335566|77665533 R8385868 R353 "
        "R-35R-35 R565 R--35-65 R875",
        "R35|653",
        "R-R3-3|5-56-5 R3|56 R3|56|87|53",
    ),
    "shuffle": ("PPSSPPSS PPSSPPSS PSPS PPSPPPSP PPSSDDSS PSDS", "PSP", "P-PS-S P-PS-S|D-DS-S"),
    "broken bass": (
        "Rf8f Rf8ft8f8 Rf8fRf8f Rft- Rf8t---- Rft8 Rf8- Rf8ftf8f Rf8-Rf8- Rftf Rf8t8f8fRf8t8f8f",
        "Rf8 Rft Rf8t8f Rf8---",
        "Rf8t8f Rf8 Rf8Rf8 Rftftf",
    ),
    "held": ("x x x x xx xx xxxx x-xx x--x x.x. x-x-x-xx", "x x x xxx x-x", "x xx xx x-xx-x"),
    "syncopated": (
        "x--x--x- x--x---- xxxxxxxx xxxx x-xx-xx- x--x-x-- x.x.x.x. x--x--x-x--x--x- .x.x h0h0h0h0 "
        "x..x..x. x-.x-.x. x--x--x---x-x--- x...",
        "x--x-- xxx x-xx-x xxxxxx",
        "xxxxxx x-xx-x x--xxx",
    ),
    "comping": (
        "x--x.... x..x.... x x xx x.x. xxxx .x.x .x...x.. x-...x-- ...x---- ..x..x.. x...",
        "x--x.. .x. x .xx",
        "x-...x x xx",
    ),
    "bossa": ("x-x--x-- x--x--x-|..x--x-- x-.x-.x- x.x..x.x|.x.x..x.", "x--x-x", "x-x-x-"),
    "pah": (
        ".x.x .x.x .x.x .x.x.x.x .xxx ..xx..xx ..x...xx",
        ".xx .xx .x- ..xxx-",
        ".xx.xx ..x..x",
    ),
    "offbeat": (".x.x.x.x ..x...x. ..xx..xx", ".x.x.x", "..x..x"),
    "broken": (
        "0>>>0>>> 01210121 02120212 0>>> 0121 0212 01232121 0>>>>>>> 012-012- 01201201 0>>>---- "
        "0123210101232101 0h0h 0hhh",
        "012 0>>>>> 012121 012321 0hh 021212",
        "012012 012321 012121 0>>>>> 0hh0hh",
    ),
    "falling": ("21012101 3210 20102010 32103210 .0121012 .012", "210 .01210", "210210 .01210"),
    "strummed": (
        "x-xu-uxu x-xu-uxu x-xux-xu xuxuxuxu xxxx x-x-xuxu x--x--x- x 0h1h 0-hu1-hu "
        "x-x-x-xux-x-x-xu",
        "xxx x-xuxu 0hh x-xux-",
        "x-ux-u xuuxuu x--xuu",
    ),
    "picked": (
        "02340234 03241324 0>>>>>>> 02343234 0-231423 0342 04230423",
        "023432 023 024342",
        "023432 0>>>>>",
    ),
    "chugging": (
        "xxxxxxxx xxxxxxxx x xx xxxx x--x--x- x00x00x0 x-xxx-xx x.x..xx. xx.x.xx-",
        "xxx xxxxxx x",
        "xxxxxx x-xx-x",
    ),
}


class Texture(NamedTuple):
    """Names of patterns and of voicings, to choose among. Commas part the names of patterns."""

    bass: str
    chords: str
    voicings: str


_HAND = "close close close doubled rootless spread"
_JAZZ = "rootless rootless rootless shell shell close close"
TEXTURES = {
    "block": (Texture("held bass", "held", f"{_HAND} close stacked shell"),),
    "stack": (Texture("none", "held,held,held,chugging", "stacked"),),
    "choir": (Texture("held bass", "held", "spread"),),
    "ballad": (Texture("broken bass", "held,held,syncopated", _HAND),),
    "arpeggio": (Texture("held bass", "broken,broken,falling", f"{_HAND} stacked"),),
    "broken": (Texture("none", "broken", "stacked"),),
    "open": (Texture("broken bass,broken bass,held bass,alternating bass", "none", "close"),),
    "band": (Texture("pulsing bass", "syncopated,syncopated,held,broken", _HAND),),
    "offbeat": (Texture("pulsing bass", "offbeat", "close"),),
    "alternating": (Texture("alternating bass", "held,held,comping", f"{_HAND} rootless shell"),),
    "oompah": (Texture("oom", "pah", "close close close rootless shell"),),
    "stride": (Texture("oom", "pah", _JAZZ),),
    "walking": (Texture("walking bass", "comping,comping,held", _JAZZ),),
    "bossa": (Texture("bossa bass", "bossa,bossa,held", _JAZZ),),
    "boogie": (Texture("boogie", "comping,held,held,syncopated", "close close rootless shell"),),
    "shuffle": (Texture("shuffle", "none,held,comping", "close rootless"),),
    "strum": (
        Texture("none", "strummed", "guitar guitar guitar guitar six_strings"),
        Texture("held bass,pulsing bass,alternating bass", "strummed", "guitar six_strings"),
    ),
    "pick": (Texture("none,none,none,held bass", "picked", "guitar"),),
    "power": (Texture("none,none,pulsing bass,held bass", "chugging", "power"),),
}


class Stroke(NamedTuple):
    onset: int
    end: int
    sign: str


class Pattern(NamedTuple):
    """The signs of each bar of a cycle, and the ticks that a bar's signs fill."""

    bars: tuple[str, ...]
    length: int

    def strokes(self, change: Change, metre: Metre) -> Iterator[Stroke]:
        """The strokes under one chord. A metre of two such bars goes through the cycle faster."""
        count = 0
        for start, line in metre.bars(change.onset, change.end):
            for onset in range(start, line, self.length):
                for first, last, sign in _strokes(self.bars[count % len(self.bars)], self.length):
                    if onset + first < line:
                        yield Stroke(onset + first, min(onset + last, line), sign)
                count += 1


@lru_cache(maxsize=1024)
def _strokes(signs: str, length: int) -> list[Stroke]:
    step = length // len(signs)
    strokes = []
    for place, sign in enumerate(signs):
        if sign not in ".-":
            held = len(signs) - place - len(signs[place + 1 :].lstrip("-"))
            strokes.append(Stroke(place * step, (place + held) * step, sign))
    return strokes


def choose_among(random: Random, patterns: tuple[str, str, str], metre: Metre) -> Pattern:
    """One of the patterns for duple, triple or compound time, in which ``|`` parts the bars."""
    time = 2 if metre.beat_type == 8 else int(metre.beats == 3)
    length = (4 * QUARTER, 3 * QUARTER, 6 * EIGHTH)[time]
    bars = tuple(random.choice(patterns[time].split()).split("|"))
    if metre.bar == 2 * QUARTER and max(map(len, bars)) <= 4 and random.random() < 0.6:
        length = metre.bar
    return Pattern(bars, length)


def choose_pattern(random: Random, names: str, metre: Metre) -> Pattern:
    return choose_among(random, _PATTERNS[random.choice(names.split(","))], metre)
