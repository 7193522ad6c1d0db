"""What the measures share: the scores, a scratch folder, clocks, and the rows that they yield."""

import os
import platform
import re
import subprocess
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from multiprocessing import get_context
from pathlib import Path
from statistics import mean
from tempfile import mkdtemp
from typing import TypeVar

import click

from chordwise import read_score
from chordwise.score import Score
from harness.daemon import CHORDWISE, environment

MB = 10**6
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Row:
    measure: str
    figure: str

    def __str__(self) -> str:
        return f"| {self.measure} | {self.figure} |"


def musicxml_in(folder: Path) -> list[Path]:
    suffixes = (".mxl", ".musicxml", ".xml")
    paths = sorted(path.resolve() for path in folder.iterdir() if path.suffix in suffixes)
    if not paths:
        raise click.UsageError(f"There is no MusicXML in {folder}.")
    return paths


@dataclass
class Bench:
    """`short` are short pieces, and `against` is a checkout of another version."""

    paths: list[Path]
    short: list[Path]
    against: Path | None
    labeller: str
    work: Path
    quick: bool

    def times(self, count: int) -> int:
        return max(1, count // 10) if self.quick else count

    def scratch(self) -> Path:
        return Path(mkdtemp(dir=self.work))

    @cached_property
    def scores(self) -> dict[Path, Score]:
        return {path: read_score(path) for path in self.paths}

    @cached_property
    def chorale(self) -> Path:
        """The first file named as one, or else the score with the fewest notes."""
        named = [path for path in self.paths if "chorale" in path.name]
        return named[0] if named else min(self.paths, key=lambda it: len(self.scores[it].notes))

    @cached_property
    def movement(self) -> Path:
        """The score on four staves that is closest to 300 bars."""

        def unlikeness(path: Path) -> tuple[bool, int]:
            score = self.scores[path]
            return score.notes["staff"].max(initial=0) != 3, abs(len(score.bars) - 300)

        return min(self.paths, key=unlikeness)

    def describe(self, path: Path) -> str:
        score = self.scores[path]
        return f"`{path.stem}`, {len(score.bars)} bars, {len(score.notes):,} notes"

    @contextmanager
    def started(self, *arguments: object, **variables: str) -> Iterator[subprocess.Popen[bytes]]:
        """Run the command line in an empty home folder, and insist that it succeeds."""
        home = self.scratch()
        command = [*CHORDWISE, *map(str, arguments)]
        with (
            (home / "output").open("w") as output,
            subprocess.Popen(
                command, env=environment(home) | variables, stdout=output, stderr=output
            ) as child,
        ):
            yield child
        if child.returncode:
            raise RuntimeError((home / "output").read_text()[-300:])

    def run(self, *arguments: object, **variables: str) -> None:
        with self.started(*arguments, **variables):
            pass


def seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def ratio_in_turns(ours: Callable[[], object], theirs: Callable[[], object], rounds: int) -> str:
    """The two take turns on one core, so that a change in the machine's load hits both alike."""
    with one_core():
        times = [(seconds(ours), seconds(theirs)) for _ in range(rounds)]
    our, their = map(mean, zip(*times, strict=True))
    return f"{their / our:.2f} times as fast ({our:.2f} s, {their:.2f} s)"


def in_new_process(work: Callable[..., _Result], *arguments: object) -> _Result:
    """So that no measure inherits another's imports or heap."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


@contextmanager
def one_core() -> Iterator[None]:
    """Keep this process, and those that it starts, to a single core."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def resident(pid: int | str, *, peak: bool = False) -> int:
    """The bytes that a process has in memory, now or at most. 0 once it has ended."""
    try:
        status = Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return 0
    found = re.search(rf"{'VmHWM' if peak else 'VmRSS'}:\s*(\d+)", status)
    return 1024 * int(found[1]) if found else 0


def machine() -> str:
    found = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    cores = f"{len(os.sched_getaffinity(0))} cores of {found[1] if found else platform.machine()}"
    libraries = ", ".join(f"{name} {version(name)}" for name in ("onnxruntime", "numpy", "music21"))
    return f"{cores}; Python {platform.python_version()}, {libraries}"
