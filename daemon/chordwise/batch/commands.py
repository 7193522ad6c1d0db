"""The two things that ``analyse`` and ``mark`` do: give one result, or fill a folder."""

from collections.abc import Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from chordwise.batch.discovery import Input, find_inputs
from chordwise.batch.executors import Executor, available_cores, inline_executor, local_executor
from chordwise.batch.report import follow, warn, warn_kept
from chordwise.batch.run import run_all, run_one
from chordwise.batch.store import Store
from chordwise.batch.task import Job
from chordwise.errors import ChordwiseError
from chordwise.formats.writers.result import NO_VEROVIO
from chordwise.options import Options
from chordwise.support.files import readable_name


@dataclass(frozen=True, slots=True)
class Where:
    """On the cluster of a scheduler, or else in so many local workers (None for one a core)."""

    jobs: int | None = None
    scheduler: str | None = None


def single_result(item: Input, job: Job, where: Where) -> bytes:
    """The input's result in the job's one format."""
    with _executor(job, where, total=1) as executor:
        success = run_one(item, job, executor)
    for warning in success.warnings:
        warn(f"{readable_name(item.source)}: {warning}")
    return success.results[job.formats[0]].data


def fill_folder(paths: Sequence[Path], job: Job, where: Where, store: Store) -> int:
    """Do the job for all the scores under `paths`, and return how many failed."""
    total = sum(1 for _ in find_inputs(paths))
    if total == 0:
        raise no_scores(paths)
    if total > 1 and isinstance(job.options, Options) and job.options.pins:
        warn(f"the same pins apply to each of the {total} scores")
    with (
        _executor(job, where, total) as executor,
        closing(run_all(find_inputs(paths), job, executor, store, warn_kept)) as entries,
    ):
        return follow(entries, total, store.folder, job.activity)


def no_scores(paths: Sequence[Path]) -> ChordwiseError:
    return ChordwiseError(f"there are no scores in {', '.join(map(readable_name, paths))}")


def _executor(job: Job, where: Where, total: int) -> AbstractContextManager[Executor]:
    if where.scheduler is not None:
        from chordwise.batch.cluster import cluster_executor

        return cluster_executor(job, where.scheduler, warn)
    if "html" in job.formats and find_spec("verovio") is None:
        raise ChordwiseError(NO_VEROVIO)
    if total == 1:
        return nullcontext(inline_executor(job))
    return local_executor(job, where.jobs or available_cores())
