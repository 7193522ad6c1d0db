"""Students against the keys of musicians' analyses (Uehara 2022, section 5.4).

A pivot chord counts in its later key, which is the paper's setting (ii).
"""

from collections import Counter

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.hsmm.frames import PhraseFrames, frame_score
from chordwise.labellers.hsmm.modes import closest_students
from chordwise.score import Score
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class
from chordwise.training.corpus.when_in_rome import read_harmonies
from chordwise.training.experiments import Setup
from chordwise.training.experiments.categories import category_names, emission_map
from chordwise.training.experiments.report import Curves, Heatmap, Plot, Report, ReportRow
from chordwise.training.hsmm import dataset
from chordwise.training.hsmm.fitting import perplexity
from chordwise.training.hsmm.students import STUDENTS, StudentTrainer

_PAPER_F1 = (
    66.8,
    73.3,
    69.9,
    64.4,
    61.4,
    57.7,
    64.1,
    56.8,
    56.0,
    60.3,
    49.6,
    50.6,
    49.3,
    47.4,
    48.3,
)
_PAPER_AT_THREE = {"precision": 67.8, "recall": 79.8}
_SIZES = range(2, 17)
_ALIGNED_FROM = 0.75  # of the notes belonging to their label


def run(setup: Setup) -> Report:
    trainer = StudentTrainer(dataset.load_dataset(None), setup.training_run())
    analysed = analysed_chorales()
    keys = {passage: keys for chorale in analysed.values() for passage, keys in chorale.items()}
    names = [key for key, _ in Counter(key for row in keys.values() for key in row).most_common()]
    frames = np.array([[row.count(key) for key in names] for row in keys.values()])
    counts = trainer.counts(list(keys))

    rows, scores, perplexities, confusions = [], [], [], {}
    for size, paper in zip(_SIZES, _PAPER_F1, strict=True):
        model = trainer.fit(size)
        confusions[size] = np.eye(size)[closest_students(counts, model.matrices())].T @ frames
        scores.append(cluster_scores(confusions[size]))
        perplexities.append(perplexity(model, list(keys)))
        if size == STUDENTS:
            rows += [
                ReportRow(f"{size} students: {n}", v, scores[-1][n])
                for n, v in _PAPER_AT_THREE.items()
            ]
        rows.append(ReportRow(f"{size} students: F1", paper, scores[-1]["F1"]))

    students, categories = trainer.students(STUDENTS), category_names(trainer.teacher)
    curves = {name: [score[name] for score in scores] for name in scores[0]}
    matrices = [
        Heatmap(f"The {mode} student", matrix, categories, categories, "from", "to")
        for mode, matrix in zip(students.modes, students.transitions, strict=True)
    ]
    confusion = Heatmap(
        "Frames", confusions[STUDENTS], students.modes, [k.name for k in names], "student", "key"
    )
    sweep = [
        Curves(
            "Agreement with the keys", _SIZES, curves | {"F1, paper": _PAPER_F1}, "students", "%"
        ),
        Curves("Perplexity", _SIZES, {"analysed chorales": perplexities}, "students"),
    ]
    plots = [
        Plot("emissions", [emission_map(trainer.teacher), confusion]),
        Plot("transitions", matrices),
        Plot("students", sweep),
    ]
    notes = [
        f"On {len(analysed)} chorales: {', '.join(map(str, analysed))}.",
        f"The {STUDENTS} students stand for: {', '.join(students.modes)}.",
    ]
    return Report("Clusters of phrases against the analysts' keys", rows, plots, notes)


def cluster_scores(confusion: NDArray[np.floating]) -> dict[str, float]:
    """The paper's precision, recall and F1, in per cent, of counts by (cluster, key).

    >>> cluster_scores(np.array([[6.0, 2.0], [0.0, 1.0], [0.0, 1.0]]))
    {'precision': 80.0, 'recall': 80.0, 'F1': 80.0}
    """
    precision, recall = (float(100 * confusion.max(a).sum() / confusion.sum()) for a in (1, 0))
    f1 = 2 * precision * recall / (precision + recall)
    return {"precision": precision, "recall": recall, "F1": f1}


def analysed_chorales() -> dict[int, dict[PhraseFrames, list[Key]]]:
    """The key of each frame, transposed with its passage, in the usable chorales among 1 to 20.

    One whose analysis does not fit music21's score, being of another edition, is not usable.
    """
    scores = {number: dataset.chorales()[number] for number in dataset.ANALYSED}
    usable = {n: _frame_keys(n, score) for n, score in scores.items() if dataset.is_usable(score)}
    return {number: keys for number, keys in usable.items() if keys}


def _frame_keys(number: int, score: Score) -> dict[PhraseFrames, list[Key]]:
    path = dataset.chorale_folder() / "choraleAnalyses" / f"riemenschneider{number:03}.rntxt"
    labels = [(h.onset, h.numeral) for h in read_harmonies(path, score) if h.numeral]
    onsets = [onset for onset, _ in labels]

    def in_force(ticks: NDArray[np.float64]) -> list[int]:
        return [max(int(index) - 1, 0) for index in np.searchsorted(onsets, ticks, side="right")]

    notes = zip(score.notes["fifths"].tolist(), in_force(score.notes["onset"]), strict=True)
    fits = [pitch_class(note) in labels[index][1].chord.pitch_classes for note, index in notes]
    if np.mean(fits) < _ALIGNED_FROM:
        return {}
    return {
        passage: [labels[i][1].key.transposed(-passage.signature) for i in in_force(passage.onsets)]
        for passage in frame_score(score)
    }
