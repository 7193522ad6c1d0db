"""Unlabelled scores for the unsupervised models: music21's chorales, or a user's own folder.

Models are fitted on `training` and stopped and chosen on `validation`; `test` is only reported. A
piece's split follows from its name and never from a seed, so all the models share it.
"""

import logging
import zlib
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from chordwise.batch.discovery import find_inputs
from chordwise.errors import ChordwiseError
from chordwise.formats.readers import read_score
from chordwise.labellers.hsmm.frames import PhraseFrames, frame_score
from chordwise.score import Score
from chordwise.support.fingerprint import fingerprint
from chordwise.support.resources import MODELS
from chordwise.training.progress import progress
from chordwise.training.tables import read_rows

ANALYSED = range(1, 21)  # the Riemenschneider numbers whose analyses ship with music21
_SAME_MUSIC_FROM = 0.5  # of their basses' progressions in common; set by trial
_log = logging.getLogger(__name__)


@dataclass(frozen=True, eq=False)
class Dataset:
    training: tuple[Score, ...]
    validation: tuple[Score, ...]
    test: tuple[Score, ...] = ()

    @property
    def fingerprint(self) -> str:
        """Changes with the notes, so that a checkpoint never outlives its data."""
        scores = self.training + self.validation
        return fingerprint(*(str(zlib.crc32(score.notes.tobytes())) for score in scores))


def load_dataset(folder: Path | None, *, any_metre: bool = False) -> Dataset:
    """The scores in a folder, or else the four-part chorales, by default only those in 4/4."""
    if folder is not None:
        return _own_scores(folder)
    splits = chorale_splits()
    usable = {n: score for n, score in chorales().items() if is_usable(score, any_metre=any_metre)}
    return Dataset(
        *(
            tuple(score for number, score in usable.items() if splits.get(number) == split)
            for split in ("training", "validation", "test")
        )
    )


def passages_of(scores: Iterable[Score]) -> list[PhraseFrames]:
    return [passage for score in scores for passage in frame_score(score)]


def choose_vocabulary(passages: Sequence[PhraseFrames], coverage: float = 0.95) -> list[int]:
    """The commonest pitch sets, until they fill that share of the frames (section 4.4)."""
    counts = Counter(np.concatenate([passage.pitch_sets for passage in passages]).tolist())
    pitch_sets, frames = zip(*counts.most_common(), strict=True)
    return list(pitch_sets[: np.searchsorted(np.cumsum(frames), coverage * sum(frames)) + 1])


def is_usable(chorale: Score, *, any_metre: bool = False) -> bool:
    """Whether a chorale is in four parts and in 4/4."""
    common_time = all((bar.beats, bar.beat_type) == (4, 4) for bar in chorale.bars)
    return len(np.unique(chorale.notes["staff"])) == 4 and (any_metre or common_time)


def chorale_folder() -> Path:
    from music21 import corpus

    return Path(corpus.__file__).parent / "bach"


def bwv_numbers() -> dict[int, str]:
    """The BWV number of each Riemenschneider number."""
    from music21.corpus.chorales import ChoraleListRKBWV

    listed = sorted(ChoraleListRKBWV().byRiemenschneider.items())  # type: ignore[no-untyped-call]
    return {number: entry["bwv"] for number, entry in listed}


@lru_cache(maxsize=1)
def chorales() -> dict[int, Score]:
    """music21's chorales by Riemenschneider number."""
    paths = {number: chorale_folder() / f"bwv{bwv}.mxl" for number, bwv in bwv_numbers().items()}
    scores = {}
    with progress("reading the chorales", len(paths)) as advance:
        for number, path in paths.items():
            found = [file for file in (path, path.with_suffix(".xml")) if file.is_file()]
            if found:
                scores[number] = read_score(found[0])
            advance()
    if not scores:
        raise ChordwiseError("this music21 has no chorales; name a folder of scores instead")
    return scores


def held_out_chorales() -> dict[int, str]:
    """The chorales that ``splits.tsv`` keeps for "validation" or "test"."""
    rows = (row for row in read_rows(MODELS / "splits.tsv") if "/Chorales/" in row["path"])
    return {int(row["path"][-3:]): row["split"] for row in rows if row["split"] != "training"}


def chorale_splits() -> dict[int, str]:
    """The split of each chorale, leaving out any that repeats an earlier one.

    Chorales 1 to 20 and those that ``splits.tsv`` holds out are never trained on, under any number.
    Others join them at random, up to about the paper's proportions.
    """
    held_out = held_out_chorales() | dict.fromkeys(ANALYSED, "test")
    splits = {}
    for group in group_duplicates(chorales()):
        reserved = {held_out[number] for number in group if number in held_out}
        lot = zlib.crc32(str(group[0]).encode()) % 8
        drawn = {0: "validation", 1: "test"}.get(lot, "training")
        splits[group[0]] = min(reserved, default=drawn)  # "test" sorts before "validation"
    return splits


def group_duplicates(scores: dict[int, Score]) -> list[list[int]]:
    """Groups of scores that are the same harmonisation, in whatever key."""
    progressions = {number: _progressions(score) for number, score in scores.items()}
    groups: list[list[int]] = []
    for number, own in progressions.items():
        for group in groups:
            others = (progressions[member] for member in group)
            if any(len(own & o) >= _SAME_MUSIC_FROM * min(len(own), len(o)) for o in others):
                group.append(number)
                break
        else:
            groups.append([number])
    return groups


def _progressions(score: Score) -> set[bytes]:
    """Each run of six intervals in the lowest staff, in pitch classes."""
    notes = score.notes
    bass = notes["pitch"][(notes["staff"] == notes["staff"].max()) & ~notes["tied"]]
    steps = np.diff(bass) % 12
    steps = steps[steps != 0]
    return {steps[start : start + 6].tobytes() for start in range(max(len(steps) - 5, 1))}


def _own_scores(folder: Path) -> Dataset:
    """Every fifth score validates. With fewer than five, the training scores do that too."""
    paths = [found.source for found in find_inputs([folder])]
    scores = []
    with progress("reading the scores", len(paths)) as advance:
        for path in paths:
            try:
                scores.append(read_score(path))
            except (ChordwiseError, OSError) as error:
                _log.warning("skipped %s", error)
            advance()
    scores = [score for score in scores if len(score.notes)]
    if not scores:
        raise ChordwiseError(f"{folder} holds no readable score with notes to train on")
    training = tuple(score for index, score in enumerate(scores) if index % 5 != 4)
    return Dataset(training, tuple(scores[4::5]) or training)
