"""The notes and bars that every labeller reads."""

from chordwise.score.model import NOTE, Bar, Place, Score

__all__ = ["NOTE", "Bar", "Place", "Score"]
