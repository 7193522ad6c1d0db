"""One task from start to finish: read, analyse, write. This is what a worker process runs."""

from dataclasses import replace

from chordwise.analysis import Analysis
from chordwise.batch.task import Facts, Failure, FatalError, Job, Outcome, Success, Task
from chordwise.errors import ChordwiseError
from chordwise.formats.readers import read_bytes
from chordwise.formats.writers import Analysed, write_result
from chordwise.formats.writers.overview import count_modulations, main_key
from chordwise.options import LABELLERS, Options
from chordwise.score import Score

RULE_BASED = ("ashes", "hmm")


def perform(task: Task) -> Outcome:
    """Never raises."""
    try:
        return _perform(task)
    except ChordwiseError as error:
        cause = str(error).removeprefix(f"{task.name}: ")
        return Failure(cause, fatal=isinstance(error, FatalError))
    except MemoryError:
        return Failure("there is not enough memory to analyse it")
    except Exception as error:
        return Failure(f"a bug in Chordwise, please report it ({type(error).__name__}: {error})")


def _perform(task: Task) -> Success:
    job, options = task.job, task.job.options
    score = read_bytes(task.data, task.name)
    if job.pin_existing:
        from chordwise.formats.readers import existing_pins

        taken = {(pin.bar, pin.bar_offset) for pin in options.pins}
        found = existing_pins(task.data, task.name)
        kept = (pin for pin in found if (pin.bar, pin.bar_offset) not in taken)
        options = replace(options, pins=(*kept, *options.pins))
    analysis = _analyse(score, options, job)
    others, warnings = [], list(analysis.warnings)
    for name in _other_labellers(options) if "html" in job.formats else ():
        try:
            others.append(_analyse(score, replace(options, labeller=name, compare=()), job))
        except ChordwiseError as error:
            warnings.append(f"the page leaves out the labeller {name}: {error}")
    piece = Analysed(task.name, task.data, score, analysis, tuple(others), options.pins)
    key = main_key(analysis)
    return Success(
        {form: write_result(form, piece) for form in job.formats},
        Facts(analysis.title, key.name if key else "", count_modulations(analysis), len(analysis)),
        tuple(warnings),
    )


def _other_labellers(options: Options) -> list[str]:
    """The rest of a page's switch. Who asks for rules alone does not wait for the neural models."""
    names = options.compare or (RULE_BASED if options.labeller in RULE_BASED else LABELLERS)
    return [name for name in names if name != options.labeller]


def _analyse(score: Score, options: Options, job: Job) -> Analysis:
    if job.daemon_port is not None:
        from chordwise.batch.daemon import ask_daemon

        return ask_daemon(job.daemon_port, score, options)

    from chordwise.labellers import load_labeller
    from chordwise.pipeline import analyse_score

    try:
        for name in (options.labeller, *options.compare):
            load_labeller(name, options.models)
    except ChordwiseError as error:
        raise FatalError(str(error)) from error
    return analyse_score(score, options)
