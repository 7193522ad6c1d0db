"""The one way from a Score and its texts to a Marking, whoever asks."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from chordwise.analysis import Label
from chordwise.display.note_names import english_key
from chordwise.display.tags import note_names_of, plain_text
from chordwise.display.texts import ScoreText, ticks
from chordwise.errors import ChordwiseError
from chordwise.marking.check import check, written_answers
from chordwise.marking.result import Marking, MarkingOptions
from chordwise.marking.written import Text
from chordwise.options import Options, Pin
from chordwise.pipeline import analyse_score
from chordwise.score import Score
from chordwise.support.files import readable_name


def mark_score(score: Score, texts: Sequence[ScoreText], options: MarkingOptions) -> Marking:
    """Check a student's numerals, which are among `texts`, and part-writing."""
    students = (text for text in texts if not text.replaceable)
    return check(score, _own_reading(score, options), _plain(students, score), options)


def read_answers(path: Path) -> tuple[Pin, ...]:
    """A teacher's numerals, from a table or a score. Here labels that we wrote count too."""
    from chordwise.formats.readers import SCORE_SUFFIXES, read_bytes, read_file
    from chordwise.formats.readers.pins import read_pins
    from chordwise.formats.writers.marks.texts import students_texts

    if path.suffix.lower() in SCORE_SUFFIXES:
        data = read_file(path)
        score = read_bytes(data, str(path))
        texts = _plain(students_texts(data, str(path), score), score)
        answers = tuple(written_answers(score, _own_reading(score, MarkingOptions()), texts))
    else:
        answers = read_pins(path)
    if not any(answer.roman for answer in answers):
        raise ChordwiseError(f"{readable_name(path)}: has no Roman numerals to take as answers")
    return answers


def _own_reading(score: Score, options: MarkingOptions) -> Sequence[Label]:
    """Of the notes alone: neither the student's numerals nor chord symbols may steer it."""
    settings = Options(
        style="classical", key=options.key, ignore_symbols=True, models=options.models
    )
    return analyse_score(replace(score, symbols=()), settings).labels


def _plain(texts: Iterable[ScoreText], score: Score) -> Iterator[Text]:
    for text in texts:
        if not text.fault and not (text.is_symbol and not text.native):
            english = english_key(plain_text(text.text), note_names_of(text.z) or score.note_names)
            yield Text(ticks(score, text.onset), english, text.staff, text.verse, text.numeral)
