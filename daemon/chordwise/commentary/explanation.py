"""A label in one line: the notes of the chord, the notes outside it, and the other labellers."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from chordwise.analysis import Label, NonChordTone
from chordwise.theory.pitch import pitch_class, pitch_name

_MOST_NAMED = 6


def explain_notes(
    symbol: str, tones: Sequence[int], sounding: Sequence[bool], foreign: Sequence[NonChordTone]
) -> str:
    """`tones` are the chord's spelled notes, and `sounding` says which pitch classes are played."""
    if not tones:
        return "The score says that there is no chord here."
    played = tuple(tone for tone in tones if sounding[pitch_class(tone)])
    text = _membership(symbol, tuple(tones), played)
    if not foreign:
        return f"{text}."
    # Sorted by kind too, since a unison may be one thing in one part and another in the next.
    ordered = sorted(foreign, key=lambda tone: (tone.onset, tone.pitch, tone.name, tone.kind))
    names = [
        name if kind == "other" else f"{name} ({kind})"
        for name, kind in dict.fromkeys((tone.name, tone.kind) for tone in ordered)
    ]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = ["others"]
    return f"{text}; {_listed(names)} {'does' if len(names) == 1 else 'do'} not."


def quote_others(label: Label, others: Mapping[str, Sequence[Label]]) -> str:
    """What the other labellers say where a label begins, or "" if there are none."""
    readings: dict[str, list[str]] = {}
    for name, labels in others.items():
        if labels:
            index = bisect_right(labels, label.onset, key=lambda other: other.onset)
            other = labels[max(index - 1, 0)]
            reading = "" if other.numeral == label.numeral else f"{other.key}: {other.roman}"
            readings.setdefault(reading, []).append(name)
    clauses = []
    for reading, names in readings.items():
        ending = "s" if len(names) == 1 else ""
        verdict = f"read{ending} {reading}" if reading else f"agree{ending}"
        clauses.append(f"{_listed(names)} {verdict}")
    return f" Other labellers: {'; '.join(clauses)}." if clauses else ""


@lru_cache(maxsize=4096)
def _membership(symbol: str, tones: tuple[int, ...], played: tuple[int, ...]) -> str:
    if not played:
        return f"Only {_listed(map(pitch_name, tones))}, which are not heard, belong to {symbol}"
    text = f"{_listed(map(pitch_name, played))} belong{'s' * (len(played) == 1)} to {symbol}"
    implied = [pitch_name(tone) for tone in tones if tone not in played]
    return f"{text} ({_listed(implied)} implied)" if implied else text


def _listed(words: Iterable[str]) -> str:
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last
