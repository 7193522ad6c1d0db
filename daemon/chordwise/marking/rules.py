"""The rules of part-writing. A new one is a function, a line here and its name in `KINDS`."""

from collections.abc import Callable, Iterator
from functools import partial

from chordwise.marking import motion, voicing
from chordwise.marking.motion import FIFTH, OCTAVE
from chordwise.marking.notes import Finding
from chordwise.marking.parts import PartWriting

RULES: dict[str, Callable[[PartWriting], Iterator[Finding]]] = {
    "parallel-fifths": partial(motion.parallels, interval=FIFTH),
    "parallel-octaves": partial(motion.parallels, interval=OCTAVE),
    "contrary-fifths": partial(motion.contraries, interval=FIFTH),
    "contrary-octaves": partial(motion.contraries, interval=OCTAVE),
    "direct-fifths": partial(motion.directs, interval=FIFTH),
    "direct-octaves": partial(motion.directs, interval=OCTAVE),
    "doubled-leading-tone": voicing.doubled_leading_tones,
    "unresolved-seventh": motion.unresolved_sevenths,
    "unresolved-leading-tone": motion.unresolved_leading_tones,
    "augmented-second": motion.augmented_seconds,
    "spacing": voicing.wide_spacings,
    "crossing": voicing.crossings,
    "range": voicing.out_of_range,
    "missing-third": voicing.missing_thirds,
}
