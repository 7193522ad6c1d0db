"""The daemon through its gateway, asked as the plugin asks: its speed and its memory."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from statistics import median
from typing import Any

from benchmarks.bench import MB, Bench, Row, resident, seconds
from chordwise.options import LABELLERS
from chordwise.score import Score
from support.daemon import Daemon, running_daemon
from support.messages import request_for
from support.scores import transposed


def latency(bench: Bench) -> Iterator[Row]:
    with warm_daemon(bench) as daemon:
        for path, target in ((bench.chorale, 0.1), (bench.movement, 1)):
            score = bench.scores[path]
            requests = [
                _new_request(score, bench.labeller, f"{target} {turn}")
                for turn in range(bench.times(5))
            ]
            took = median(seconds(_ask, daemon, request) for request in requests)
            measure = f"Warm daemon, request to reply: {bench.describe(path)}"
            yield Row(measure, f"{took:.3f} s", f"{target} s", took <= target)
        before = daemon.client.status()["cache"]["misses"]
        took = seconds(_ask, daemon, requests[-1] | {"view": {"display": {"symbols": False}}})
        analyses = daemon.client.status()["cache"]["misses"] - before
        figure = f"{analyses or 'no'} analysis, {took:.3f} s"
        yield Row(
            "The same again, with other display settings", figure, "no analysis", not analyses
        )


def memory(bench: Bench) -> Iterator[Row]:
    """No two requests are alike, so each is analysed and displaces another from the cache."""
    score, names = bench.scores[bench.movement], list(LABELLERS)
    few, many = bench.times(100), bench.times(2000)
    with warm_daemon(bench) as daemon, ThreadPoolExecutor(8) as clients:

        def ask(turn: int) -> None:
            moved = transposed(_opening(score, bars=1 + turn % 61), turn % 7 - 3)
            _ask(daemon, _new_request(moved, names[turn % len(names)], str(turn)))

        idle = resident(daemon.process.pid)
        list(clients.map(ask, range(few)))
        early = resident(daemon.process.pid)
        list(clients.map(ask, range(few, many)))
        late = resident(daemon.process.pid)
    measure = "The daemon's memory, idle with all labellers loaded"
    yield Row(measure, f"{idle / MB:.0f} MB", "400 MB", idle <= 400 * MB)
    yield Row(
        f"Its memory after {many:,} requests from eight clients, against {few}",
        f"{late / early - 1:+.1%} ({late / MB:.0f} MB, {early / MB:.0f} MB)",
        "+10%",
        late <= 1.1 * early,
    )


@contextmanager
def warm_daemon(bench: Bench) -> Iterator[Daemon]:
    with running_daemon(bench.scratch()) as daemon:
        daemon.await_labellers()
        yield daemon


def _opening(score: Score, bars: int) -> Score:
    kept = score.bars[:bars]
    notes = score.notes[score.notes["onset"] < kept[-1].onset + kept[-1].duration]
    return Score.build(notes, kept, score.ticks_per_quarter)


def _new_request(score: Score, labeller: str, title: str) -> dict[str, Any]:
    """A new title is enough to miss the cache."""
    return request_for(replace(score, title=title), labeller, view={}, deadline=120)


def _ask(daemon: Daemon, request: dict[str, Any]) -> None:
    status, reply = daemon.post(request)
    if status != 200 or not reply["view"]["add"]:
        raise RuntimeError(f"the daemon gave no labels: {reply}")
