"""One task from start to finish, as a worker does it: read, analyse or mark, and write."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from chordwise.analysis import Analysis
from chordwise.batch.task import Failure, FatalError, Job, Outcome, Success, Task
from chordwise.errors import ChordwiseError
from chordwise.formats.readers import read_bytes
from chordwise.formats.writers import write_result
from chordwise.formats.writers.marks import Marked, write_marks
from chordwise.formats.writers.overview import count_modulations, main_key
from chordwise.formats.writers.result import Analysed
from chordwise.marking.result import Marking, MarkingOptions
from chordwise.options import DEFAULT_LABELLER, LABELLERS, Options
from chordwise.score import Score

if TYPE_CHECKING:
    from chordwise.display.texts import ScoreText

RULE_BASED = ("ashes", "hmm")


def perform(task: Task) -> Outcome:
    """Never raises."""
    try:
        score, options = read_bytes(task.data, task.name), task.job.options
        if isinstance(options, Options):
            return _analysed(task, score, options)
        return _marked(task, score, options)
    except ChordwiseError as error:
        cause = str(error).removeprefix(f"{task.name}: ")
        return Failure(cause, fatal=isinstance(error, FatalError))
    except MemoryError:
        return Failure("there is not enough memory to analyse it")
    except Exception as error:
        return Failure(f"a bug in Chordwise, please report it ({type(error).__name__}: {error})")


def _analysed(task: Task, score: Score, options: Options) -> Success:
    job = task.job
    if job.pin_existing:
        from chordwise.formats.readers import existing_pins

        taken = {(pin.bar, pin.bar_offset) for pin in options.pins}
        found = existing_pins(task.data, task.name, options.presentation.note_names)
        kept = (pin for pin in found if (pin.bar, pin.bar_offset) not in taken)
        options = replace(options, pins=(*kept, *options.pins))
    analysis = _analyse(score, options, job)
    others, warnings = [], list(analysis.warnings)
    for name in _other_labellers(options) if "html" in job.formats else ():
        try:
            others.append(_analyse(score, replace(options, labeller=name, compare=()), job))
        except ChordwiseError as error:
            warnings.append(f"the page leaves out the labeller {name}: {error}")
    analysed = Analysed(task.name, task.data, score, analysis, tuple(others), options.pins)
    key = main_key(analysis)
    return Success(
        {form: write_result(form, analysed) for form in job.formats},
        {
            "main_key": key.name if key else "",
            "modulations": count_modulations(analysis),
            "labels": len(analysis),
            "title": analysis.title,
        },
        tuple(warnings),
    )


def _other_labellers(options: Options) -> list[str]:
    """The rest of a page's switch. Who asks for rules alone does not wait for the neural models."""
    names = options.compare or (RULE_BASED if options.labeller in RULE_BASED else LABELLERS)
    return [name for name in names if name != options.labeller]


def _analyse(score: Score, options: Options, job: Job) -> Analysis:
    if job.daemon_port is not None:
        from chordwise.batch.daemon import daemon_client
        from chordwise.service.client import analyse_remotely

        with daemon_client(job.daemon_port) as client:
            return analyse_remotely(client, score, options)

    from chordwise.pipeline import analyse_score

    _load_labellers((options.labeller, *options.compare), options.models)
    return analyse_score(score, options, table_only=job.formats == ("tsv",))


def _marked(task: Task, score: Score, options: MarkingOptions) -> Success:
    from chordwise.formats.writers.marks.texts import students_texts

    marking = _mark(score, students_texts(task.data, task.name, score), options, task.job)
    marked = Marked(task.name, task.data, score, marking)
    faults = sum(not fault.remark for fault in marking)
    return Success(
        {form: write_marks(form, marked) for form in task.job.formats},
        {
            "faults": faults,
            "numerals": marking.numerals,
            **marking.counts(),
            "title": marking.title,
        },
        marking.warnings,
    )


def _mark(score: Score, texts: "list[ScoreText]", options: MarkingOptions, job: Job) -> Marking:
    if job.daemon_port is not None:
        from chordwise.batch.daemon import daemon_client
        from chordwise.service.client import mark_remotely

        with daemon_client(job.daemon_port) as client:
            return mark_remotely(client, score, texts, options)

    from chordwise.pipeline.marking import mark_score

    _load_labellers((DEFAULT_LABELLER,), options.models)
    return mark_score(score, texts, options)


def _load_labellers(names: Iterable[str], models: Path | None) -> None:
    """Damaged weights are no fault of the score, and end the run."""
    from chordwise.labellers import load_labeller

    try:
        for name in names:
            load_labeller(name, models)
    except ChordwiseError as error:
        raise FatalError(str(error)) from error
