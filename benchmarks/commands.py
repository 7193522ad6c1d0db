"""Reading files, and the command line on whole folders."""

import gc
import shutil
import subprocess
import sys
import time
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from statistics import median

import psutil

from benchmarks.bench import (
    MB,
    Bench,
    Row,
    in_new_process,
    one_core,
    ratio_in_turns,
    resident,
    seconds,
)
from chordwise import read_score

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
    )


def analysis(bench: Bench) -> Iterator[Row]:
    for paths, kind in ((bench.paths, "scores"), (bench.short, "short pieces")):
        if paths:
            parse = partial(
                subprocess.check_call, [sys.executable, "-Wignore", "-c", _PARSE, *paths]
            )
            yield Row(
                f"Analysis of {len(paths)} {kind}, against a program that only parses them",
                ratio_in_turns(partial(_run_one_job, bench, paths), parse, bench.times(3)),
            )


def versions(bench: Bench) -> Iterator[Row]:
    if bench.against:
        ours = partial(_run_one_job, bench, bench.paths)
        theirs = partial(ours, PYTHONPATH=str(bench.against.resolve() / "daemon"))
        yield Row(
            f"Analysis of {len(bench.paths)} scores, against the other version",
            ratio_in_turns(ours, theirs, bench.times(7)),
        )


def start(bench: Bench) -> Iterator[Row]:
    took = median(seconds(bench.run, "--help") for _ in range(bench.times(11)))
    yield Row("`chordwise --help`", f"{took:.2f} s")
    analyse = "analyse", bench.chorale, "--labeller", bench.labeller
    music21 = partial(subprocess.check_call, [sys.executable, "-c", "import music21"])
    yield Row(
        f"A cold `chordwise analyse` of {bench.describe(bench.chorale)}, against `import music21`",
        ratio_in_turns(partial(bench.run, *analyse), music21, bench.times(11)),
    )
    yield Row("Its peak memory", f"{_peak_memory(bench, analyse) / MB:.0f} MB")


def jobs(bench: Bench) -> Iterator[Row]:
    copies = bench.times(3)
    folder = _copies(bench, bench.paths, copies)
    one, two = (seconds(bench.run, *_analyse(bench, [folder], jobs)) for jobs in (1, 2))
    yield Row(
        f"Two jobs against one, on {copies * len(bench.paths)} scores",
        f"{one / two:.2f} times as fast ({two:.1f} s, {one:.1f} s)",
    )


def folder_memory(bench: Bench) -> Iterator[Row]:
    count = bench.times(100)
    folders = [_copies(bench, [bench.chorale], copies) for copies in (count, 10 * count)]
    small, large = (_peak_memory(bench, _analyse(bench, [it], jobs=2)) for it in folders)
    yield Row(
        f"Peak memory of two jobs on {10 * count:,} chorales, against {count}",
        f"{large / small - 1:+.1%} ({large / MB:.0f} MB, {small / MB:.0f} MB)",
    )


def _run_one_job(bench: Bench, paths: Sequence[Path], **variables: str) -> None:
    bench.run(*_analyse(bench, paths, jobs=1), **variables)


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


def _peak_memory(bench: Bench, arguments: Sequence[object]) -> int:
    """Of the command and its workers together."""
    peak = 0
    with bench.started(*arguments) as command:
        while command.poll() is None:
            with suppress(psutil.Error):
                workers = psutil.Process(command.pid).children(recursive=True)
                peak = max(peak, sum(resident(it.pid, peak=True) for it in (command, *workers)))
            time.sleep(0.01)
    return peak
