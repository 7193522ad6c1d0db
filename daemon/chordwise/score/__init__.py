"""The notes and bars that every labeller reads."""

from chordwise.score.model import NOTE, Bar, BarLine, Place, Score, WrittenSymbol
from chordwise.theory.symbols import NO_CHORD

__all__ = ["NOTE", "NO_CHORD", "Bar", "BarLine", "Place", "Score", "WrittenSymbol"]
