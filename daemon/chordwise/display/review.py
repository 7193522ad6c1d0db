"""What the panel says about each label. `bar`, `text` and `chord` are escaped markup."""

from collections.abc import Sequence
from html import escape

from chordwise.analysis import Analysis, Label, Reading
from chordwise.display.tags import Role, has_role, is_unedited
from chordwise.display.texts import ScoreText, ticks, users_labels
from chordwise.display.typeset import Run, key_runs, markup, numeral_runs, symbol_runs
from chordwise.score import Score


def review(score: Score, analysis: Analysis, texts: Sequence[ScoreText]) -> list[dict[str, object]]:
    """An entry for each label. `pin` says whether the user "picked" or "typed" its numeral."""
    pins = {
        label.source.onset: "picked" if _is_pick(label.source) else "typed"
        for label in users_labels(texts, score)
        if label.figure
    }
    return [
        {
            "tick": ticks(score, label.onset),
            "end": ticks(score, label.onset + label.duration),
            "bar": escape(label.bar_number),
            "beat": f"{float(label.beat):.3g}",
            "text": markup(numeral_runs(label.roman)),
            "doubtful": label.doubtful,
            "pin": pins.get(label.onset, ""),
            "explanation": label.explanation,
            "readings": _readings(label),
        }
        for label in analysis
    ]


def _is_pick(text: ScoreText) -> bool:
    return has_role(text.z, Role.PICKED) and is_unedited(text.z, text.text)


def _readings(label: Label) -> list[dict[str, object]]:
    """The alternatives, or the label alone where the labeller offers none."""
    readings = label.alternatives or (Reading(label.key, label.roman, label.chord, 0.0),)
    return [
        {
            "key": reading.key,
            "roman": reading.roman,
            "text": markup((*key_runs(reading.key), Run(" "), *numeral_runs(reading.roman))),
            "chord": markup(symbol_runs(reading.chord)),
            "probability": reading.probability if label.alternatives else label.confidence,
        }
        for reading in readings
    ]
