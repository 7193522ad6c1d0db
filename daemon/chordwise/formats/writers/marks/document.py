"""A marking as plain data, for the protocol. Fractions are strings such as ``7/2``."""

from collections.abc import Mapping
from dataclasses import asdict, fields
from fractions import Fraction
from typing import Any

from chordwise.marking.result import Fault, Marking, Notehead

_FRACTIONS = ("bar_offset", "onset", "beat")


def to_document(marking: Marking) -> dict[str, Any]:
    return {
        "title": marking.title,
        "numerals": marking.numerals,
        "summary": marking.summary,
        "warnings": list(marking.warnings),
        "written": [{"onset": str(onset), "text": text} for onset, text in marking.written],
        "faults": [_entry(fault) for fault in marking],
    }


def from_document(document: Mapping[str, Any]) -> Marking:
    """The inverse of `to_document`, which passes over fields that it does not know."""
    faults = tuple(map(_fault, document["faults"]))
    written = tuple((Fraction(it["onset"]), it["text"]) for it in document["written"])
    warnings = tuple(document["warnings"])
    return Marking(faults, document["title"], document["numerals"], warnings, written)


def _entry(fault: Fault) -> dict[str, Any]:
    return asdict(fault) | {
        **{name: str(getattr(fault, name)) for name in _FRACTIONS},
        "voices": list(fault.voices),
        "notes": [asdict(note) | {"onset": str(note.onset)} for note in fault.notes],
        "remark": fault.remark,
    }


def _fault(entry: Mapping[str, Any]) -> Fault:
    values = {field.name: entry[field.name] for field in fields(Fault)}
    values |= {name: Fraction(entry[name]) for name in _FRACTIONS}
    values["voices"] = tuple(entry["voices"])
    values["notes"] = tuple(
        Notehead(Fraction(note["onset"]), note["pitch"], note["staff"], note["voice"])
        for note in entry["notes"]
    )
    return Fault(**values)
