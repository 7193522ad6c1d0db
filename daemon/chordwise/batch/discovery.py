"""Finding the scores under some paths, and giving each a name of its own among the results.

All the paths are laid over one another, as their results will be, and walked together one folder
at a time. So clashes are seen without holding the whole tree, and the order is always the same.
"""

import os
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath

from chordwise.batch.task import ACTIVITIES
from chordwise.formats.readers import SCORE_SUFFIXES
from chordwise.support.fingerprint import fingerprint

# MuseScore's backups are hidden or end in a comma, a tilde or .autosave. Windows and zip files
# bring the other folders.
_IGNORED_FOLDERS = {"__MACOSX", "META-INF", "$RECYCLE.BIN", "System Volume Information"}
_RESULT_INFIXES = tuple(activity.infix for activity in ACTIVITIES)


@dataclass(frozen=True, slots=True)
class Input:
    """A file to read, and the start of its results' paths within the output folder.

    A folder that could not be listed is an input too, with a `problem`.
    """

    source: Path
    stem: PurePath
    problem: str = ""


def find_inputs(paths: Sequence[Path]) -> Iterator[Input]:
    """Every file among `paths`, whatever its name, and the scores in every folder among them."""
    folders = [path for path in paths if os.path.isdir(path)]  # noqa: PTH112 (never raises)
    files = [path for path in paths if not os.path.isdir(path)]  # noqa: PTH112
    return _walk(folders, files, PurePath(), frozenset())


def _walk(
    folders: list[Path], files: list[Path], place: PurePath, above: frozenset[str]
) -> Iterator[Input]:
    """The inputs whose results go in `place` or below. `above` stops a loop of links."""
    distinct = {os.path.realpath(folder): folder for folder in folders}
    below: dict[str, list[Path]] = defaultdict(list)
    for folder in (folder for real, folder in distinct.items() if real not in above):
        try:
            with os.scandir(folder) as entries:
                for entry in entries:
                    if entry.name.startswith(".") or entry.name in _IGNORED_FOLDERS:
                        continue
                    if _is_folder(entry):
                        below[_folded(entry.name)].append(folder / entry.name)
                    elif _is_score(entry.name):
                        files.append(folder / entry.name)
        except OSError as error:
            yield Input(folder, place, f"cannot list this folder ({error.strerror})")
    files = sorted(_distinct(files), key=lambda file: (file.name, file))
    for file, stem in zip(files, _stems(files), strict=True):
        yield Input(file, place / stem)
    for _, group in sorted(below.items()):
        group.sort()
        yield from _walk(group, [], place / group[0].name, above.union(distinct))


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:
        return False


def _is_score(name: str) -> bool:
    path = PurePath(name.lower())
    return path.suffix in SCORE_SUFFIXES and not path.stem.endswith(_RESULT_INFIXES)


def _distinct(files: list[Path]) -> list[Path]:
    """The files without those named twice."""
    real = {parent: os.path.realpath(parent) for parent in {file.parent for file in files}}
    return list({(real[file.parent], file.name): file for file in files}.values())


def _stems(files: list[Path]) -> list[str]:
    """For each file the plainest name that no other wants, even on a disk that ignores case.

    >>> _stems([Path(name) for name in ("x/a.mxl", "x/a.mscz", "y/a.mscz", "y/b.mxl")])
    ['a.mxl', 'x.a.mscz', 'y.a.mscz', 'b']
    """
    levels = [0] * len(files)
    while True:
        stems = [_stem(file, level) for file, level in zip(files, levels, strict=True)]
        rivals = defaultdict(list)
        for index, stem in enumerate(stems):
            rivals[_folded(stem)].append(index)
        if len(rivals) == len(stems):
            return stems
        for group in (group for group in rivals.values() if len(group) > 1):
            plainest = min(levels[index] for index in group)
            for index in group:
                levels[index] += levels[index] == plainest


def _stem(file: Path, level: int) -> str:
    if level < 2:
        return file.name if level else file.stem
    folder = Path(os.path.realpath(file.parent))
    if level == 2:
        return f"{folder.name}.{file.name}"
    return f"{file.name}.{fingerprint(str(folder), file.name)[: 2 * level]}"


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
