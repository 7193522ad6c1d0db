"""A teacher's answers, placed in a student's score."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

from chordwise.errors import ChordwiseError
from chordwise.marking.corrections import chord_tones, numeral_name
from chordwise.marking.fit import same_sound
from chordwise.marking.harmony import Timeline, plain_chord
from chordwise.marking.notes import Moment
from chordwise.marking.spellings import has_letter, has_lower_case, meanings
from chordwise.options import Pin
from chordwise.score import Score
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral

Answers: TypeAlias = Mapping[int, Sequence[Numeral]]
"""By tick, in order. A pivot chord has two."""

_OTHER_MUSIC = 0.6  # of the answers


def place_answers(
    score: Score, pins: Sequence[Pin], ours: Timeline, moments: Sequence[Moment]
) -> tuple[Answers, list[str]]:
    """The answers, and warnings where they are not for these notes."""
    answers: defaultdict[int, list[Numeral]] = defaultdict(list)
    figures = [pin.roman for pin in pins]
    capitals = any(map(has_letter, figures)) and not any(map(has_lower_case, figures))
    key, outside = None, []
    for pin in sorted(pins, key=lambda pin: (pin.bar, pin.bar_offset)):
        key = Key.parse(pin.key) if pin.key else key
        bar = score.bars[pin.bar - 1] if 1 <= pin.bar <= len(score.bars) else None
        if bar is None or not 0 <= pin.bar_offset < score.quarters(bar.duration):
            outside.append(pin.bar)
        elif pin.roman:
            tick = bar.onset + int(pin.bar_offset * score.ticks_per_quarter)
            if not (meant := meanings(pin.roman, key or ours.at(tick).key, capitals=capitals)):
                raise ChordwiseError(f"the answer in bar {pin.bar}, {pin.roman!r}, is no numeral")
            apt = (it for it in meant if same_sound(it.chord, ours.at(tick).chord))
            answers[tick].append(next(apt, meant[0]))
    others = sum(not same_sound(it[0].chord, ours.at(at).chord) for at, it in answers.items())
    if outside:
        warnings = [f"the answers do not fit this score from bar {outside[0]} on"]
    elif others > max(_OTHER_MUSIC * len(answers), 2):
        warnings = ["most of the answers name other chords than this score has"]
    else:
        warnings = list(_contradictions(score, answers, ours, moments))
    return dict(answers), warnings


def _contradictions(
    score: Score, answers: Answers, ours: Timeline, moments: Sequence[Moment]
) -> Iterator[str]:
    """Where the voices spell another chord than the answer, such as one that lacks its sharp."""
    for moment, following in zip(moments, [*moments[1:], None], strict=False):
        if moment.onset not in answers or (following and following.onset not in answers):
            continue
        chord, answer = plain_chord(moment), answers[moment.onset][-1]
        if (
            chord
            and moment.is_block_chord
            and same_sound(chord, ours.at(moment.onset).chord)
            and not moment.pitch_classes <= answer.chord.pitch_classes
        ):
            place = score.place(moment.onset)
            yield (
                f"bar {place.bar_number}, beat {place.beat} has {chord_tones(chord)}, "
                f"but the answer is {numeral_name(answer)}"
            )
