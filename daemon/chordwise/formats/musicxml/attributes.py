"""What the `attributes` of a MusicXML part say about the notes that follow."""

from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from math import lcm

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Time
from chordwise.formats.common.markup import Element, whole_number
from chordwise.formats.musicxml.timing import decimal
from chordwise.score.limits import MAX_BEATS, MAX_STAVES, check_count
from chordwise.theory.pitch import nearest_spelling, pitch_class, spell


@dataclass(slots=True)
class StaffState:
    """The state of one staff. `semitones` and `fifths` lead from written to concert pitch."""

    semitones: int = 0
    fifths: int = 0
    clef: str = "G"
    repeat: int = 0  # how far back this bar's repeat sign points
    next_repeat: int = 0
    beat_repeat: bool = False
    repeated_beat: Time | None = None  # where in this bar that sign begins
    slashes: dict[Time, bool] = field(default_factory=dict)  # where in this bar they start and stop
    unslashed_voices: frozenset[str] = frozenset()

    def is_slash(self, onset: Time, voice: str) -> bool:
        since = max((time for time in self.slashes if time <= onset), default=None)
        return since is not None and self.slashes[since] and voice not in self.unslashed_voices

    def set_style(self, style: Element, onset: Time) -> None:
        start = style.get("type") == "start"
        if style.tag == "measure-repeat":
            self.next_repeat = whole_number(style.text, "a bar repeat", 1) if start else 0
            self.repeat = self.repeat if onset else self.next_repeat
        elif style.tag == "beat-repeat":
            self.beat_repeat = start
            if start or not onset:
                self.repeated_beat = onset if start else None
        elif style.tag == "slash":
            self.slashes[onset] = start
            check_count(len(self.slashes), MAX_BEATS, "changes of style in a bar")
            if start:
                voices = style.iterchildren("except-voice")
                self.unslashed_voices = frozenset((it.text or "").strip() for it in voices)


@dataclass(slots=True)
class Attributes:
    """The state of one part."""

    staves: list[StaffState] = field(default_factory=lambda: [StaffState()])
    written_key: int = 0
    metre: tuple[int, int] | None = None
    styled: bool = False  # whether any `measure-style` has come yet
    capo_details: Element | None = None

    @property
    def concert_key(self) -> int:
        return self.written_key + self.staves[0].fifths

    def staff_index(self, number: str | None) -> int:
        """The index of a numbered staff, which is added if the part did not declare it."""
        count = max(whole_number(number, "a staff number", 1), 1)
        check_count(count, MAX_STAVES, "staves")
        top = self.staves[0]
        self.staves += [
            StaffState(top.semitones, top.fifths) for _ in range(len(self.staves), count)
        ]
        return count - 1

    def begin_bar(self) -> None:
        for staff in self.staves:
            staff.repeat = staff.next_repeat
            staff.repeated_beat = 0 if staff.beat_repeat else None
            if staff.slashes:
                staff.slashes = {0: True} if staff.slashes[max(staff.slashes)] else {}

    def update(self, attributes: Element, onset: Time = 0) -> None:
        for element in attributes:
            match element.tag:
                case "staves":
                    self.staff_index(element.text)
                case "key" if element.get("number", "1") == "1":
                    self.written_key = whole_number(element.findtext("fifths"), "a key", 0)
                case "time":
                    self.metre = _metre(element) or self.metre
                case "clef":
                    staff = self.staves[self.staff_index(element.get("number"))]
                    staff.clef = (element.findtext("sign") or "").strip()
                case "transpose":
                    self._transpose(element)
                case "staff-details" if element.find("capo") is not None:
                    self.capo_details = element
                case "measure-style":
                    self.styled = True
                    for staff, style in product(self._staves_of(element), element):
                        staff.set_style(style, onset)

    def _staves_of(self, element: Element) -> list[StaffState]:
        """The staff that an element names, or else all."""
        number = element.get("number")
        return [self.staves[self.staff_index(number)]] if number else self.staves

    def _transpose(self, element: Element) -> None:
        semitones = round(decimal(element.findtext("chromatic") or "0", "a transposition"))
        steps = whole_number(element.findtext("diatonic"), "a transposition", 0)
        octaves = whole_number(element.findtext("octave-change"), "a transposition", 0)
        fifths = 7 * semitones - 12 * steps
        if abs(fifths) > 12 or element.find("diatonic") is None:
            fifths = nearest_spelling(semitones, centre=0)
        for staff in self._staves_of(element):
            staff.semitones, staff.fifths = semitones + 12 * octaves, fifths


def _metre(time: Element) -> tuple[int, int] | None:
    """A time signature as one fraction: 3+2/8 is 5/8, and 3/8 + 3/4 is 9/8."""
    terms = []
    for beats, beat_type in zip(
        time.findall("beats")[:16], time.findall("beat-type"), strict=False
    ):
        try:
            terms.append((sum(map(int, (beats.text or "").split("+"))), int(beat_type.text or "")))
        except ValueError:
            return None  # the standard allows any text here
    common = lcm(*(beat_type for _, beat_type in terms))
    if not terms or min(map(min, terms)) < 1:
        return None
    return sum(beats * common // beat_type for beats, beat_type in terms), common


@lru_cache(maxsize=1024)
def written_pitch(*children: tuple[str, str | None]) -> tuple[int, int]:
    """MIDI number and spelling, from the tags and texts in a `pitch`. Microtones are rounded."""
    texts = dict(children)
    step = (texts.get("step") or "").strip().upper()
    if len(step) != 1 or step not in "ABCDEFG":
        raise ChordwiseError(f"a note's step is {step[:20]!r}, not a letter from A to G")
    sharps = round(decimal(texts.get("alter") or "0", "a note's alteration"))
    octave = whole_number(texts.get("octave"), "a note's octave")
    return 12 * (octave + 1) + pitch_class(spell(step, 0)) + sharps, spell(step, sharps)
