"""Reading files, and the command line on whole folders."""

import gc
import shutil
import subprocess
import sys
import time
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from statistics import mean, median

import psutil

from benchmarks.bench import MB, Bench, Row, in_new_process, one_core, resident, seconds
from chordwise import read_score
from support.daemon import imported_packages, running_daemon

_PARSE = """
import sys
from music21 import converter
for path in sys.argv[1:]:
    converter.parse(path, forceSource=True, storePickle=False)
"""


def reading(bench: Bench) -> Iterator[Row]:
    with one_core():
        ours, theirs = in_new_process(_read_both_ways, bench.paths)
    yield Row(
        f"Reading {len(bench.paths)} MusicXML scores, against music21's parse",
        f"{theirs / ours:.1f} times as fast ({ours:.1f} s, {theirs:.1f} s)",
        "8 times",
        theirs / ours >= 8,
    )


def analysis(bench: Bench) -> Iterator[Row]:
    """The two programs take turns, so that a change in the machine's load hits both alike."""
    parse = [sys.executable, "-Wignore", "-c", _PARSE, *bench.paths]
    with one_core():
        rounds = [
            (
                seconds(bench.run, *_analyse(bench, bench.paths, jobs=1)),
                seconds(subprocess.check_call, parse),
            )
            for _ in range(bench.times(5))
        ]
    ours, theirs = map(mean, zip(*rounds, strict=True))
    ratios = sorted(their / our for our, their in rounds)
    subject = f"Whole analysis of the {len(bench.paths)} scores"
    yield Row(f"{subject}, on one core", f"{ours:.1f} s", "20 s", ours <= 20)
    ratio = theirs / ours
    figure = f"{ratio:.1f} times as fast ({ours:.1f} s, {theirs:.1f} s)"
    figure += f"; single rounds {ratios[0]:.1f} to {ratios[-1]:.1f}"
    yield Row(f"{subject}, against a program that only parses them", figure, "3 times", ratio >= 3)


def help_and_imports(bench: Bench) -> Iterator[Row]:
    took = median(seconds(bench.run, "--help") for _ in range(bench.times(11)))
    yield Row("`chordwise --help`", f"{took:.2f} s", "0.2 s", took <= 0.2)
    with running_daemon(bench.scratch()) as daemon:
        light = [
            ("--help",),
            ("status", "--port", daemon.port),
            ("analyse", bench.chorale, "--labeller", "ashes"),
        ]
        imported = set().union(*(imported_packages(daemon.home, *command) for command in light))
    heavy = sorted(imported & {"torch", "music21"})
    measure = "torch and music21 in `--help`, `status` and `--labeller ashes`"
    yield Row(measure, " and ".join(heavy) or "not imported", "not imported", not heavy)


def jobs(bench: Bench) -> Iterator[Row]:
    copies = bench.times(3)
    folder = _copies(bench, bench.paths, copies)
    one, two = (seconds(bench.run, *_analyse(bench, [folder], jobs)) for jobs in (1, 2))
    yield Row(
        f"Two jobs against one, on {copies * len(bench.paths)} scores",
        f"{one / two:.2f} times as fast ({two:.1f} s, {one:.1f} s)",
        "1.7 times",
        one / two >= 1.7,
    )


def folder_memory(bench: Bench) -> Iterator[Row]:
    count = bench.times(100)
    folders = [_copies(bench, [bench.chorale], copies) for copies in (count, 10 * count)]
    small, large = (_peak_memory(bench, folder) for folder in folders)
    yield Row(
        f"Peak memory on {10 * count:,} chorales, against {count}",
        f"{large / small - 1:+.1%} ({large / MB:.0f} MB, {small / MB:.0f} MB)",
        "flat: within 10%",
        large <= 1.1 * small,
    )


def _read_both_ways(paths: Sequence[Path]) -> tuple[float, float]:
    """File by file in turn, so that a change in the machine's load hits both alike."""
    from music21 import converter

    def parse(path: Path) -> None:
        converter.parse(path, forceSource=True, storePickle=False)

    warnings.simplefilter("ignore")
    smallest = min(paths, key=lambda path: path.stat().st_size)
    read_score(smallest)  # imports are not timed
    parse(smallest)
    gc.freeze()
    ours = theirs = 0.0
    for path in paths:
        ours += seconds(read_score, path)
        theirs += seconds(parse, path)
        gc.collect()  # nor is the disposal of music21's objects
    return ours, theirs


def _analyse(bench: Bench, paths: Sequence[Path], jobs: int) -> tuple[object, ...]:
    return "analyse", *paths, "-o", bench.scratch(), "--jobs", jobs, "--labeller", bench.labeller


def _copies(bench: Bench, paths: Sequence[Path], copies: int) -> Path:
    folder = bench.scratch()
    for copy in range(copies):
        for path in paths:
            shutil.copyfile(path, folder / f"{copy}-{path.name}")
    return folder


def _peak_memory(bench: Bench, folder: Path) -> int:
    """Of the command and its workers together."""
    peak = 0
    with bench.started(*_analyse(bench, [folder], jobs=2)) as command:
        while command.poll() is None:
            with suppress(psutil.Error):
                workers = psutil.Process(command.pid).children(recursive=True)
                peak = max(peak, sum(resident(it.pid, peak=True) for it in (command, *workers)))
            time.sleep(0.1)
    return peak
