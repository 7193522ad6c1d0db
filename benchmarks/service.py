"""The daemon through its gateway, asked as the plugin asks: its speed and its memory."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from statistics import median
from typing import Any

from benchmarks.bench import MB, Bench, Row, resident, seconds
from chordwise.options import LABELLERS, Options, Pin
from chordwise.score import Score
from chordwise.score.sections import excerpt
from chordwise.service.request import write_request
from harness.daemon import Daemon, running_daemon


def latency(bench: Bench) -> Iterator[Row]:
    """Each first request is in a new key, so that nothing is known of it."""
    with warm_daemon(bench) as daemon:
        for path in (bench.chorale, bench.movement):
            times = []
            for turn in range(bench.times(5)):
                score = _transposed(bench.scores[path], turn)
                pin = Pin(len(score.bars) // 2, Fraction(0), "C", "V")
                changes = ({}, {"pins": (pin,)}, {"detail": 2})
                requests = [_request(score, Options(bench.labeller, **it)) for it in changes]
                times.append([seconds(_ask, daemon, request) for request in requests])
            first, correction, detail = map(median, zip(*times, strict=True))
            yield Row(f"Warm daemon, request to reply: {bench.describe(path)}", f"{first:.3f} s")
    for measure, took in (("a correction", correction), ("another level of detail", detail)):
        yield Row(f"The same with {measure}", f"{took:.3f} s, {took / first:.2f} of the first")


def readiness(bench: Bench) -> Iterator[Row]:
    def until_ready() -> float:
        start = time.perf_counter()
        with warm_daemon(bench):
            return time.perf_counter() - start

    took = median(until_ready() for _ in range(bench.times(3)))
    yield Row("From the daemon's start until every labeller is ready", f"{took:.2f} s")


def memory(bench: Bench) -> Iterator[Row]:
    """No two requests are alike, so each is analysed and displaces another from the cache."""
    score, names = bench.scores[bench.movement], list(LABELLERS)
    few, many = bench.times(100), bench.times(2000)
    with warm_daemon(bench) as daemon, ThreadPoolExecutor(8) as clients:

        def ask(turn: int) -> None:
            moved = _transposed(excerpt(score, 0, 1 + turn % 61), turn % 7 - 3)
            options = Options(names[turn % len(names)])
            _ask(daemon, _request(replace(moved, title=str(turn)), options))

        idle = resident(daemon.process.pid)
        list(clients.map(ask, range(few)))
        early = resident(daemon.process.pid)
        list(clients.map(ask, range(few, many)))
        late = resident(daemon.process.pid)
    yield Row("The daemon's memory, idle with every labeller loaded", f"{idle / MB:.0f} MB")
    yield Row(
        f"Its memory after {many:,} requests from eight clients, against {few}",
        f"{late / early - 1:+.1%} ({late / MB:.0f} MB, {early / MB:.0f} MB)",
    )


@contextmanager
def warm_daemon(bench: Bench) -> Iterator[Daemon]:
    with running_daemon(bench.scratch()) as daemon:
        daemon.await_labellers()
        yield daemon


def _transposed(score: Score, fifths: int) -> Score:
    notes = score.notes.copy()
    notes["fifths"] += fifths
    notes["pitch"] += (7 * fifths + 6) % 12 - 6
    bars = [replace(bar, key_signature=bar.key_signature + fifths) for bar in score.bars]
    return Score.build(notes, bars, score.ticks_per_quarter)


def _request(score: Score, options: Options) -> dict[str, Any]:
    return write_request(score, options) | {"view": {}, "deadline": 120}


def _ask(daemon: Daemon, request: dict[str, Any]) -> None:
    status, reply = daemon.post(request)
    if status != 200 or not reply["view"]["add"]:
        raise RuntimeError(f"the daemon gave no labels: {reply}")
