"""The two things that ``chordwise analyse`` does: print one result, or fill a folder."""

from collections.abc import Sequence
from contextlib import AbstractContextManager, closing
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from chordwise.batch.discovery import Piece, find_pieces
from chordwise.batch.executors import Executor, available_cores, local_executor
from chordwise.batch.report import follow, warn
from chordwise.batch.run import analyse_all, analyse_one
from chordwise.batch.store import Store
from chordwise.batch.task import Job
from chordwise.errors import ChordwiseError
from chordwise.formats.writers import NO_VEROVIO
from chordwise.support.files import readable_name


@dataclass(frozen=True, slots=True)
class Where:
    """On the cluster of a scheduler, or else in so many local workers (None for one a core)."""

    jobs: int | None = None
    scheduler: str | None = None


def single_result(piece: Piece, job: Job, where: Where) -> bytes:
    """The piece's result in the job's one format."""
    with _executor(job, where) as executor:
        success = analyse_one(piece, job, executor)
    for warning in success.warnings:
        warn(warning)
    return success.results[job.formats[0]].data


def fill_folder(paths: Sequence[Path], job: Job, where: Where, store: Store, *, force: bool) -> int:
    """Analyse all the scores under `paths`, and return how many failed."""
    total = sum(1 for _ in find_pieces(paths))
    if total == 0:
        raise no_scores(paths)
    if total > 1 and job.options.pins:
        warn(f"the same pins apply to each of the {total} scores")
    with (
        _executor(job, where) as executor,
        closing(analyse_all(find_pieces(paths), job, executor, store, force=force)) as entries,
    ):
        return follow(entries, total, store.folder)


def no_scores(paths: Sequence[Path]) -> ChordwiseError:
    return ChordwiseError(f"there are no scores in {', '.join(map(readable_name, paths))}")


def _executor(job: Job, where: Where) -> AbstractContextManager[Executor]:
    if where.scheduler is not None:
        from chordwise.batch.cluster import cluster_executor

        return cluster_executor(job, where.scheduler, warn)
    if "html" in job.formats and find_spec("verovio") is None:
        raise ChordwiseError(NO_VEROVIO)
    return local_executor(job, where.jobs or available_cores())
