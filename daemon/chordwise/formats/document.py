"""An Analysis as JSON-ready values, without loss: the ``json`` result and the daemon's reply.

Times are exact, and therefore strings such as ``"7/2"``. Within a version, fields may be added but
never changed, so a reader ignores the fields that it does not know. ``docs/results.md`` gives the
schema.
"""

import json
from dataclasses import asdict
from fractions import Fraction
from typing import Any

from chordwise.analysis import Analysis, Label, NonChordTone, Reading
from chordwise.errors import ChordwiseError, FieldError
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import parse_pitch, pitch_name

DOCUMENT_VERSION = 1
_TIMES = ("bar_offset", "onset", "duration", "beat")
_TEXTS = (
    *("bar_number", "chord", "function", "mode", "cadence"),
    *("pivot_key", "pivot_roman", "explanation"),
)


def to_document(analysis: Analysis) -> dict[str, Any]:
    return {
        "version": DOCUMENT_VERSION,
        "title": analysis.title,
        "labeller": analysis.labeller,
        "labels": [_label_entry(label) for label in analysis],
    }


def write_json(analysis: Analysis) -> str:
    return json.dumps(to_document(analysis), ensure_ascii=False, indent=1) + "\n"


def from_document(document: object) -> Analysis:
    """The inverse of `to_document`. Raises `FieldError` for anything else."""
    if not isinstance(document, dict):
        raise FieldError("analysis", "must be an object")
    if document.get("version") != DOCUMENT_VERSION:
        raise FieldError(
            "version",
            f"is {document.get('version')!r}, but this Chordwise reads {DOCUMENT_VERSION}",
        )
    for field, kind in (("title", str), ("labeller", str), ("labels", list)):
        if not isinstance(document.get(field), kind):
            raise FieldError(field, f"must be {'a list' if kind is list else 'text'}")
    labels = []
    for index, entry in enumerate(document["labels"]):
        try:
            labels.append(_read_label(entry))
        except KeyError as error:
            raise FieldError(f"labels[{index}]", f"{error} is missing or unknown") from None
        except (ChordwiseError, TypeError, ValueError, ArithmeticError) as error:
            raise FieldError(f"labels[{index}]", str(error)) from None
    return Analysis(tuple(labels), document["labeller"], document["title"])


def _label_entry(label: Label) -> dict[str, Any]:
    numeral = label.numeral
    return {
        "bar": label.bar,
        "bar_offset": str(label.bar_offset),
        "onset": str(label.onset),
        "duration": str(label.duration),
        "bar_number": label.bar_number,
        "beat": str(label.beat),
        "key": label.key,
        "roman": label.roman,
        "chord": label.chord,
        "function": label.function,
        "confidence": label.confidence,
        "doubtful": label.doubtful,
        "root": pitch_name(numeral.chord.root),
        "quality": numeral.chord.quality.name.lower(),
        "inversion": numeral.chord.inversion,
        "tonicised": numeral.tonicised.name if numeral.tonicised else "",
        "cadential": numeral.cadential,
        "mode": label.mode,
        "pinned": label.pinned,
        "cadence": label.cadence,
        "pivot_key": label.pivot_key,
        "pivot_roman": label.pivot_roman,
        "alternatives": [asdict(reading) for reading in label.alternatives],
        "non_chord_tones": [
            asdict(tone) | {"onset": str(tone.onset)} for tone in label.non_chord_tones
        ],
        "explanation": label.explanation,
    }


def _read_label(entry: dict[str, Any]) -> Label:
    plain: dict[str, Any] = {field: Fraction(entry[field]) for field in _TIMES}
    plain |= {field: str(entry[field]) for field in _TEXTS}
    return Label(
        bar=int(entry["bar"]),
        numeral=_read_numeral(entry),
        confidence=None if entry["confidence"] is None else float(entry["confidence"]),
        pinned=bool(entry["pinned"]),
        alternatives=tuple(
            Reading(other["key"], other["roman"], other["chord"], other["probability"])
            for other in entry["alternatives"]
        ),
        non_chord_tones=tuple(map(_read_tone, entry["non_chord_tones"])),
        **plain,
    )


def _read_numeral(entry: dict[str, Any]) -> Numeral:
    quality = Quality[str(entry["quality"]).upper()]
    if entry["inversion"] not in quality.inversions:
        raise ValueError(f"a {entry['quality']} chord has no inversion {entry['inversion']!r}")
    return Numeral(
        Key.parse(entry["key"]),
        Chord(parse_pitch(entry["root"]), quality, int(entry["inversion"])),
        Key.parse(entry["tonicised"]) if entry["tonicised"] else None,
        bool(entry["cadential"]),
    )


def _read_tone(tone: dict[str, Any]) -> NonChordTone:
    fields = ("pitch", "name", "staff", "voice", "kind")
    return NonChordTone(Fraction(tone["onset"]), *(tone[field] for field in fields))
