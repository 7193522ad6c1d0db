"""An Analysis as JSON-ready values, without loss: the ``json`` result and the daemon's reply.

Times are exact, and therefore strings such as ``"7/2"``. Within a version, fields may be added but
never changed, so a reader ignores the fields that it does not know. ``docs/results.md`` gives the
schema.
"""

import json
from collections.abc import Callable
from dataclasses import asdict
from typing import Any, TypeVar

from chordwise.analysis import TIMES, Analysis, Label, NonChordTone, Reading
from chordwise.errors import ChordwiseError, FieldError
from chordwise.formats.writers.result import Analysed, Result
from chordwise.score import NO_CHORD
from chordwise.support.fields import Fields
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import parse_pitch, pitch_name

DOCUMENT_VERSION = 1
_ANY = 2**31  # as a bound on a count or a length
_QUALITIES = {quality.name.lower(): quality for quality in Quality}
_Value = TypeVar("_Value")
_TEXTS = (
    *("bar_number", "chord", "function", "mode", "cadence"),
    *("pivot_key", "pivot_roman", "explanation"),
)


def to_document(analysis: Analysis) -> dict[str, Any]:
    return {
        "version": DOCUMENT_VERSION,
        "title": analysis.title,
        "labeller": analysis.labeller,
        "style": analysis.style,
        "warnings": list(analysis.warnings),
        "labels": [_label_entry(label) for label in analysis],
    }


def write(analysed: Analysed) -> Result:
    return Result.of_text(".json", write_json(analysed.analysis))


def write_json(analysis: Analysis) -> str:
    return json.dumps(to_document(analysis), ensure_ascii=False, indent=1) + "\n"


def from_document(document: object) -> Analysis:
    """The inverse of `to_document`. Raises `FieldError` for anything else."""
    fields = Fields(document)
    version = fields.integer("version", 0, _ANY)
    if version != DOCUMENT_VERSION:
        raise FieldError("version", f"is {version}, but this Chordwise reads {DOCUMENT_VERSION}")
    labels = tuple(map(_read_label, fields.objects("labels", _ANY)))
    return Analysis(
        labels,
        fields.text("labeller", _ANY),
        fields.text("title", _ANY, ""),
        fields.text("style", _ANY, "classical"),
        tuple(map(str, fields.items("warnings", _ANY, []))),
    )


def _label_entry(label: Label) -> dict[str, Any]:
    numeral = label.numeral
    sounding = label.chord != NO_CHORD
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
        "root": pitch_name(numeral.chord.root) if sounding else "",
        "quality": numeral.chord.quality.name.lower() if sounding else "",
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
        "written": label.written,
    }


def _read_label(entry: Fields) -> Label:
    plain: dict[str, Any] = {name: entry.fraction(name) for name in TIMES}
    plain |= {name: entry.text(name, _ANY) for name in _TEXTS}
    rated = entry.raw.get("confidence") is not None
    return Label(
        bar=entry.integer("bar", 1, _ANY),
        numeral=_read_numeral(entry),
        confidence=entry.number("confidence", 0, _ANY) if rated else None,
        pinned=entry.boolean("pinned"),
        written=entry.boolean("written", False),
        alternatives=tuple(map(_read_reading, entry.objects("alternatives", _ANY))),
        non_chord_tones=tuple(map(_read_tone, entry.objects("non_chord_tones", _ANY))),
        **plain,
    )


def _read_numeral(entry: Fields) -> Numeral:
    key = _parsed(entry, "key", Key.parse)
    if entry.text("chord", _ANY) == NO_CHORD:
        return Numeral(key, Chord(key.tonic, Quality.MINOR if key.minor else Quality.MAJOR))
    quality = _QUALITIES[entry.choice("quality", _QUALITIES)]
    inversion = entry.integer("inversion", 0, quality.inversions[-1])
    return Numeral(
        key,
        Chord(_parsed(entry, "root", parse_pitch), quality, inversion),
        _parsed(entry, "tonicised", Key.parse) if entry.text("tonicised", _ANY) else None,
        entry.boolean("cadential"),
    )


def _read_reading(entry: Fields) -> Reading:
    key, roman, chord = (entry.text(name, _ANY) for name in ("key", "roman", "chord"))
    return Reading(key, roman, chord, entry.number("probability", 0, _ANY))


def _read_tone(entry: Fields) -> NonChordTone:
    pitch, staff, voice = (entry.integer(name, 0, _ANY) for name in ("pitch", "staff", "voice"))
    name, kind = entry.text("name", _ANY), entry.text("kind", _ANY)
    return NonChordTone(entry.fraction("onset"), pitch, name, staff, voice, kind)


def _parsed(entry: Fields, name: str, parse: Callable[[str], _Value]) -> _Value:
    text = entry.text(name, _ANY)
    try:
        return parse(text)
    except ChordwiseError as error:
        raise FieldError(entry.path(name), str(error)) from None
