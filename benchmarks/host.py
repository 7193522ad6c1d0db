"""The click on "Analyse harmony" in the real MuseScore 3 window."""

import shutil
from collections.abc import Iterator
from statistics import median

from benchmarks.bench import Bench, Row
from benchmarks.service import warm_daemon
from harness.musescore import MUSESCORE, run_jobs
from harness.window import musescore_window


def click(bench: Bench) -> Iterator[Row]:
    if not (MUSESCORE and shutil.which("Xvfb") and shutil.which("xdotool")):
        raise RuntimeError("this needs MuseScore 3, Xvfb and xdotool")
    score = bench.scratch() / "movement.mscx"  # MusicXML may open with a question about its faults
    run_jobs(bench.scratch(), (bench.movement, score, None))

    def first_click() -> float:
        """A new daemon and a new window, so that no cache helps and every label is written."""
        with (
            warm_daemon(bench) as daemon,
            musescore_window(
                bench.scratch(), [score], daemon.port, labeller=bench.labeller
            ) as window,
        ):
            return window.time_analysis()

    took = median(first_click() for _ in range(bench.times(3)))
    measure = f"The click in MuseScore, until the labels show: {bench.describe(bench.movement)}"
    yield Row(measure, f"{took:.1f} s")
