"""Every rule on the four-part chorales in music21's corpus, and parallels against music21's.

music21 reads each file itself, and its `VoiceLeadingQuartet` is asked wherever two parts begin a
note together, about those notes and the ones before. Its answers are kept in the user's cache.
"""

import json
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, pairwise
from pathlib import Path
from typing import Any, TypeAlias

import music21
from platformdirs import user_cache_path

from chordwise.formats.readers import read_score
from chordwise.marking.result import KINDS, Fault, MarkingOptions
from chordwise.marking.rules import RULES
from chordwise.pipeline.marking import mark_score
from chordwise.score import Score
from chordwise.score.sections import section_starts

Parallel: TypeAlias = tuple[str, str, str]  # the kind, the voices and the onset in quarter notes

_VOICES = ("soprano", "alto", "tenor", "bass")
_FOLDER = Path(music21.__file__).parent / "corpus" / "bach"


def report(listed: bool) -> Iterator[str]:
    counts: Counter[str] = Counter()
    comparison: Counter[tuple[str, str]] = Counter()
    chorales, chords = _music21_parallels(), 0
    for name, theirs in chorales.items():
        score = read_score(_FOLDER / name)
        marking = mark_score(score, (), MarkingOptions())
        counts.update(marking.counts())
        chords += int(score.quarters(score.end))
        ours = {(it.kind, " ".join(it.voices), str(it.onset)): it for it in marking}
        for parallel in sorted({*theirs, *(it for it in ours if it[0].startswith("parallel"))}):
            case = _case(score, parallel, theirs, ours)
            comparison[case, parallel[0]] += 1
            if listed and case != "Both":
                yield f"{name} {' '.join(parallel)}: {case}"
    yield f"{len(chorales)} chorales, {chords} quarter notes; music21 {music21.__version__}\n"
    yield "| Rule | Found | In 1,000 quarter notes |\n|---|---|---|"
    for kind in (*RULES, "not-part-writing"):
        yield f"| {KINDS[kind]} | {counts[kind]} | {1000 * counts[kind] / chords:.1f} |"
    yield "\n| Found by | Fifths | Octaves |\n|---|---|---|"
    for case in sorted({case for case, _ in comparison}):
        fifths, octaves = (comparison[case, f"parallel-{it}"] for it in ("fifths", "octaves"))
        yield f"| {case} | {fifths} | {octaves} |"


def _case(
    score: Score, parallel: Parallel, theirs: dict[Parallel, str], ours: dict[Parallel, Fault]
) -> str:
    """Who finds a parallel and, if only one does, what is special about it."""
    onset = parallel[2]
    tick = int(Fraction(onset) * score.ticks_per_quarter)
    if parallel in ours and parallel in theirs:
        return "Both"
    if parallel in ours:
        if any(note.onset > Fraction(onset) for note in ours[parallel].notes):
            return "Chordwise: a suspension delays the second"
        first = [note for note in ours[parallel].notes if note.onset < Fraction(onset)]
        rows = score.notes[["staff", "onset"]].tolist()
        ornamented = any(
            staff == note.staff and note.onset < score.quarters(start) < Fraction(onset)
            for note in first
            for staff, start in rows
        )
        return f"Chordwise: {'a non-chord tone comes between' if ornamented else 'unexplained'}"
    ending = score.notes[score.notes["onset"] + score.notes["duration"] == tick]
    if tick in section_starts(score) or ending["fermata"].any():
        return "music21: across a fermata or double bar"
    return f"music21: {theirs[parallel] or 'unexplained'}"


def _music21_parallels() -> dict[str, dict[Parallel, str]]:
    """For each file with four parts named as voices, its parallels, each with a note on it."""
    stored = user_cache_path("chordwise") / f"parallels-{music21.__version__}.json"
    if not stored.is_file():
        found = {}
        for path in sorted(_FOLDER.glob("*.mxl")):
            parts = list(music21.converter.parse(path).getElementsByClass("Part"))
            if tuple((part.partName or "").lower() for part in parts) == _VOICES:
                found[path.name] = list(_parallels(parts))
        stored.parent.mkdir(parents=True, exist_ok=True)
        stored.write_text(json.dumps(found), encoding="utf-8")
    return {
        name: {(kind, voices, onset): remark for kind, voices, onset, remark in rows}
        for name, rows in json.loads(stored.read_text(encoding="utf-8")).items()
    }


def _parallels(parts: list[Any]) -> Iterator[tuple[str, str, str, str]]:
    lines = [
        [it for it in part.flatten().notes if it.isNote and it.quarterLength] for part in parts
    ]
    moves = [{Fraction(two.offset): (one, two) for one, two in pairwise(line)} for line in lines]
    following = [dict(pairwise(map(Fraction, (it.offset for it in line)))) for line in lines]
    for voices in combinations(range(len(_VOICES)), 2):
        for onset in sorted(moves[voices[0]].keys() & moves[voices[1]].keys()):
            upper, lower = (moves[voice][onset] for voice in voices)
            if abs(upper[1].pitch.midi - lower[1].pitch.midi) % 12 not in (0, 7):
                continue  # a quartet is slow to make
            quartet = music21.voiceLeading.VoiceLeadingQuartet(*upper, *lower)
            if quartet.parallelFifth() or quartet.parallelUnisonOrOctave():
                kind = "parallel-fifths" if quartet.parallelFifth() else "parallel-octaves"
                later = [moves[it].get(following[it].get(onset, onset)) for it in voices]
                remark = _remark(onset, (upper, lower), later)
                yield kind, " ".join(_VOICES[it] for it in voices), str(onset), remark


def _remark(onset: Fraction, moves: tuple[Any, Any], later: list[Any]) -> str:
    """What sets a parallel apart, told from the notes alone."""
    leaps = [two.pitch.midi - one.pitch.midi for one, two in moves]
    if any(one.offset + one.quarterLength < onset for one, _ in moves):
        return "across a rest"
    if leaps[0] % 12 == 0:
        return "the same notes in another octave"
    if leaps[0] * leaps[1] < 0:
        return "by contrary motion"
    if onset.denominator > 1 and any(one.pitch == two.pitch for one, two in later):
        return "made by an anticipation"
    return ""
