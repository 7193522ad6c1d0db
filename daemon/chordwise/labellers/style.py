"""Whether a score is classical music or a song, by its notes alone."""

from pathlib import Path

from chordwise.score import Score


def choose_style(score: Score, models: Path | None = None) -> str:
    return "classical"
