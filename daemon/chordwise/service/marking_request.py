"""A request to mark: one to analyse, with the score's texts and two more options."""

from collections.abc import Sequence

from chordwise.display.request import MAX_TEXT_LENGTH, MAX_TEXTS, parse_text
from chordwise.display.texts import ScoreText, ticks
from chordwise.errors import FieldError
from chordwise.marking.result import KINDS, MarkingOptions
from chordwise.options import Options
from chordwise.score import Score
from chordwise.score.limits import MAX_BARS
from chordwise.service.protocol import Message
from chordwise.service.request import parse_pins, parse_request, write_pins, write_request
from chordwise.support.fields import Fields

_OWN_OPTIONS = ("answers", "skip")
_TEXT_FIELDS = ("text", "z", "staff", "native", "numeral", "verse")


def write_marking_request(
    score: Score, texts: Sequence[ScoreText], options: MarkingOptions
) -> Message:
    return write_request(score, Options()) | {
        "type": "mark",
        "texts": [
            {"tick": ticks(score, text.onset), **{it: getattr(text, it) for it in _TEXT_FIELDS}}
            for text in texts
            if len(text.text) <= MAX_TEXT_LENGTH  # a longer one is prose
        ],
        "options": {
            "key": options.key,
            "answers": write_pins(options.answers),
            "skip": sorted(options.skip),
        },
    }


def parse_marking_request(
    message: Message,
) -> tuple[Score, list[ScoreText], MarkingOptions]:
    """The inverse of `write_marking_request`."""
    request = Fields(message)
    fields = request.child("options", {})
    rest = {name: value for name, value in message.items() if name != "texts"}
    rest["options"] = {name: it for name, it in fields.raw.items() if name not in _OWN_OPTIONS}
    score, options = parse_request(rest)
    texts = request.objects("texts", MAX_TEXTS, [])
    skip = fields.items("skip", len(KINDS), [])
    if not all(type(kind) is str and kind in KINDS for kind in skip):
        raise FieldError(fields.path("skip"), f"may hold only {', '.join(KINDS)}")
    marking = MarkingOptions(options.key, parse_pins(fields, "answers", MAX_BARS), frozenset(skip))
    return score, [parse_text(text, score) for text in texts], marking
