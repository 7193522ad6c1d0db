"""The notes and bars that every labeller reads."""

from chordwise.score.model import NO_CHORD, NOTE, Bar, BarLine, Place, Score, WrittenSymbol

__all__ = ["NOTE", "NO_CHORD", "Bar", "BarLine", "Place", "Score", "WrittenSymbol"]
