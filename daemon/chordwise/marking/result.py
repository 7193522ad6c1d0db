"""What may be asked of marking, and what it finds. Light to import, for the command line's help."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from chordwise.errors import ChordwiseError
from chordwise.options import Pin
from chordwise.theory.key import Key

KINDS = {
    "wrong-numeral": "Wrong numeral",
    "missing-numeral": "Missing numeral",
    "parallel-fifths": "Parallel fifths",
    "parallel-octaves": "Parallel octaves",
    "contrary-fifths": "Fifths by contrary motion",
    "contrary-octaves": "Octaves by contrary motion",
    "direct-fifths": "Direct fifths",
    "direct-octaves": "Direct octaves",
    "doubled-leading-tone": "Doubled leading tone",
    "unresolved-seventh": "Unresolved seventh",
    "unresolved-leading-tone": "Unresolved leading tone",
    "augmented-second": "Augmented second",
    "spacing": "Spacing",
    "crossing": "Crossed voices",
    "range": "Out of range",
    "missing-third": "Missing third",
    "other-reading": "Another reading",
    "unread-numeral": "Numeral not understood",
    "not-part-writing": "Not part-writing",
}
REMARKS = frozenset({"other-reading", "unread-numeral", "not-part-writing"})  # these are no faults


@dataclass(frozen=True, slots=True)
class MarkingOptions:
    """Everything but the score that decides a `Marking`."""

    key: str = ""  # where the student names none
    answers: tuple[Pin, ...] = ()  # the teacher's numerals
    skip: frozenset[str] = frozenset()  # of `KINDS`
    models: Path | None = None

    def __post_init__(self) -> None:
        if self.key:
            Key.parse(self.key)
        if unknown := sorted(self.skip - KINDS.keys()):
            raise ChordwiseError(f"unknown kind of fault {unknown[0]!r}; use {', '.join(KINDS)}")


@dataclass(frozen=True, slots=True, order=True)
class Notehead:
    """A note that a fault concerns. Its onset is in quarter notes."""

    onset: Fraction
    pitch: int
    staff: int
    voice: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Fault:
    """A fault or a remark. The fields up to `message` are a table row."""

    bar: int
    bar_offset: Fraction
    onset: Fraction
    bar_number: str
    beat: Fraction
    kind: str
    voices: tuple[str, ...]
    message: str
    brief: str = ""  # what is written in the score
    notes: tuple[Notehead, ...] = ()

    @property
    def remark(self) -> bool:
        """Whether this only informs, and does not count against the student."""
        return self.kind in REMARKS


@dataclass(frozen=True, slots=True, repr=False)
class Marking:
    """The faults and remarks of one score, in order of time."""

    faults: tuple[Fault, ...]
    title: str = ""
    numerals: int = 0  # how many of the student's were checked
    warnings: tuple[str, ...] = ()  # from reading the score and the answers
    written: tuple[tuple[Fraction, str], ...] = ()  # the student's keys and numerals, by onset

    def __iter__(self) -> Iterator[Fault]:
        return iter(self.faults)

    def __len__(self) -> int:
        return len(self.faults)

    def __getitem__(self, index: int) -> Fault:
        return self.faults[index]

    def __repr__(self) -> str:
        return f"<Marking: {self.summary}>"

    def counts(self) -> dict[str, int]:
        """How often each kind occurs, for every kind."""
        found = Counter(fault.kind for fault in self.faults)
        return {kind: found[kind] for kind in KINDS}

    @property
    def summary(self) -> str:
        """One sentence for a status line.

        >>> Marking((), numerals=8).summary
        'No faults; 8 numerals checked.'
        """
        remarks = sum(fault.remark for fault in self.faults)
        found = _counted(len(self.faults) - remarks, "fault")
        if remarks:
            found += f" and {_counted(remarks, 'remark')}"
        checked = "checked" if self.numerals else "found"
        return f"{found}; {_counted(self.numerals, 'numeral')} {checked}.".capitalize()


def _counted(count: int, thing: str) -> str:
    return f"{count or 'no'} {thing}{'s' * (count != 1)}"
