"""What the panel says about each label. `bar`, `text` and `chord` are escaped markup."""

from collections.abc import Sequence
from html import escape

from chordwise.analysis import Analysis, Label, Reading
from chordwise.display.mark import Display
from chordwise.display.tags import Role, has_role, is_unedited
from chordwise.display.texts import ScoreText, ticks, users_labels
from chordwise.display.typeset import CAMPANIA, Runs, campania, markup
from chordwise.score import Score


def review(
    score: Score, analysis: Analysis, texts: Sequence[ScoreText], display: Display
) -> list[dict[str, object]]:
    """An entry for each label. `pin` says whether the user "picked" or "typed" its numeral."""
    pins = {
        label.source.onset: "picked" if is_pick(label.source) else "typed"
        for label in users_labels(texts, score)
        if label.figure
    }
    return [
        {
            "tick": ticks(score, label.onset),
            "end": ticks(score, label.onset + label.duration),
            "bar": escape(label.bar_number),
            "beat": f"{float(label.beat):.3g}",
            "text": _as_on_the_page(display.notation.numeral(label), display),
            "doubtful": label.doubtful,
            "pin": pins.get(label.onset, ""),
            "explanation": label.explanation,
            "readings": _readings(label, display),
        }
        for label in analysis
    ]


def is_pick(text: ScoreText) -> bool:
    return has_role(text.z, Role.PICKED) and is_unedited(text.z, text.text)


def _readings(label: Label, display: Display) -> list[dict[str, object]]:
    """The alternatives, or the label alone where the labeller offers none."""
    notation = display.notation
    own = Reading(label.key, label.roman, label.chord, 0.0)
    entries: list[dict[str, object]] = []
    for reading in label.alternatives or (own,):
        if (reading.key, reading.roman) == (own.key, own.roman):
            key, numeral = notation.key(label.key, label.mode), notation.numeral(label)
        else:
            key = notation.key(reading.key)
            numeral = notation.reading(reading.key, reading.roman, reading.chord)
        entries.append(
            {
                "key": reading.key,
                "roman": reading.roman,
                "text": f"{markup(key)} {_as_on_the_page(numeral, display)}",
                "chord": markup(notation.symbol(reading.chord, reading.key)),
                "probability": reading.probability if label.alternatives else label.confidence,
            }
        )
    return entries


def _as_on_the_page(numeral: Runs, display: Display) -> str:
    if display.campania and display.notation.in_campania:
        return f'<font face="{CAMPANIA}">{escape(campania(numeral))}</font>'
    return markup(numeral)
