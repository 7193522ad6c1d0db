"""Songs with chords and keys, real and generated, for training and measuring the pop model.

`corpora` reads the real ones. A generated song starts as a `chart`, composed by `forms` from the
phrases of the `genres` or cut by `excerpts` from a real song. `arrangement` gives it `textures`,
`voicings` and a `melody`, and `notation` writes it out. Its labels are right by construction.
"""

from collections.abc import Sequence
from pathlib import Path
from random import Random

from chordwise.training.songs.arrangement import Parts, arrange
from chordwise.training.songs.chart import Chart
from chordwise.training.songs.corpora import (
    CORPORA,
    load_arrangements,
    load_charts,
    load_leadsheets,
    load_melodies,
)
from chordwise.training.songs.excerpts import excerpt
from chordwise.training.songs.forms import compose, compose_drill, compose_plain
from chordwise.training.songs.melody import compose_tune, pickup
from chordwise.training.songs.notation import notate
from chordwise.training.songs.song import Song, SongChord, as_chart

__all__ = [
    "CORPORA",
    "Song",
    "SongChord",
    "as_chart",
    "generate_charts",
    "generate_songs",
    "load_arrangements",
    "load_charts",
    "load_leadsheets",
    "load_melodies",
]

_SHARES = {"form": 56, "chart": 17, "leadsheet": 7, "drill": 5, "melody": 15}
_ATTEMPTS = 100  # at an excerpt, before a form takes its place


def generate_songs(
    folder: Path | None, count: int, seed: int, split: str = "training"
) -> list[Song]:
    """So many songs of the schools "generated" and "melodies", always the same ones for a seed.

    Some render the charts and lead sheets of one split of `folder`, if there is a folder.
    """
    real: dict[str, Sequence[Song]] = {}
    if folder is not None:
        real = {"chart": load_charts(folder, split), "leadsheet": load_leadsheets(folder, split)}
    return [_song(Random(f"{split} {seed} {number}"), number, real) for number in range(count)]


def generate_charts(count: int, seed: int) -> list[Song]:
    """Composed songs as symbols over empty bars, of the school "forms"."""
    charts = []
    for number in range(count):
        random = Random(f"chart {seed} {number}")
        chart = compose(random)
        written = notate(random, chart, Parts(chart.changes))
        charts.append(as_chart(Song(f"{chart.genre} {number}", "forms", *written)))
    return charts


def _song(random: Random, number: int, real: dict[str, Sequence[Song]]) -> Song:
    [source] = random.choices(list(_SHARES), list(_SHARES.values()))
    if source == "melody":
        chart = compose_plain(random)
        tune = compose_tune(random, chart, random.randint(55, 65), plain=random.random() < 0.85)
        school, parts = "melodies", Parts(chart.changes, tune)
    else:
        chart = compose_drill(random) if source == "drill" else _chart(random, real.get(source, ()))
        school, parts = "generated", arrange(random, chart)
    if parts.tune and parts.tune[0].onset == 0 and random.random() < 0.25:
        parts.tune += pickup(random, chart, parts.tune[0])
    return Song(f"{chart.genre} {number}", school, *notate(random, chart, parts))


def _chart(random: Random, songs: Sequence[Song]) -> Chart:
    for _ in range(_ATTEMPTS if songs else 0):
        if chart := excerpt(random, random.choice(songs)):
            return chart
    return compose(random)
