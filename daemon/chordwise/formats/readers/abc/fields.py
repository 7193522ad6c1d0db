"""What ABC's fields and directives say about the notes that follow them."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from chordwise.formats.common.draft import Time, exact
from chordwise.formats.common.written import (
    WHOLE,
    Head,
    key_accidentals,
    read_count,
    read_metre,
)
from chordwise.theory.pitch import nearest_spelling, parse_pitch

ACCIDENTALS = {"^^": 2, "^": 1, "=": 0, "_": -1, "__": -2}

_MODES = {"lyd": 1, "maj": 0, "ion": 0, "mix": -1, "dor": -2, "min": -3, "aeo": -3, "m": -3}
_MODES |= {"phr": -4, "loc": -5}
_KEY = re.compile(
    rf"([A-G][#b]?) *(?i:({'|'.join(it for it in _MODES if it != 'm')})[a-z]*|(m)\b)?"
)
_PIPES = {"none": 0, "HP": 2, "Hp": 2}
_CLEFS = {"treble": "G2", "bass": "F4", "baritone": "F3", "tenor": "C4", "alto": "C3"}
_CLEFS |= {"mezzosoprano": "C2", "soprano": "C1", "G": "G2", "F": "F4", "C": "C3"}
_CLEF = re.compile(rf"({'|'.join(_CLEFS)}|perc|P|none)([1-5]?)(?:([-+^_])(8|15))?")
_WORD = re.compile(r'(?:([a-z]{1,20})(?:= ?| = ))?("[^"]*"|\S+)')
_PITCH = re.compile(r"(\^\^|__|[\^_=])?([A-Ga-g])([,']*)")


@dataclass(slots=True)
class VoiceState:
    """The state of a voice, which begins as that of its tune's header."""

    metre: tuple[int, int] | None = None
    unit: Time = 0
    key_signature: int = 0
    accidentals: dict[str, int] = field(default_factory=lambda: key_accidentals(0))
    propagation: str = "pitch"  # how far an accidental reaches: "not", "octave" or "pitch"
    name: str = ""
    clef: str = "G2"
    drums: bool = False
    clef_octaves: int = 0
    octaves: int = 0
    interval: tuple[int, int] = (0, 0)  # to the sounding pitch, in semitones and fifths

    def read_field(self, letter: str, value: str, warn: Callable[[str], None]) -> None:
        if letter == "M":
            self.metre = read_metre(value) or {"C": (4, 4), "C|": (2, 2)}.get(value)
        elif letter == "L" and (length := read_metre(value if "/" in value else f"{value}/1")):
            self.unit = exact(WHOLE * length[0], length[1])
        elif letter == "L":
            warn(f"the note length L:{value[:20]} was not understood")
        elif letter == "K":
            self._read_key(value, warn)
        elif letter == "V":
            for name, word in _words(value)[1:]:
                self._read_property(name, word, warn)
        elif letter == "I":
            self._read_directive(value.replace("=", " ").split())

    def settle_unit(self) -> None:
        """Without an L: field, the header's metre decides, or else that at the first note."""
        short = self.metre is not None and 4 * self.metre[0] < 3 * self.metre[1]
        self.unit = self.unit or WHOLE // (16 if short else 8)

    def _read_key(self, value: str, warn: Callable[[str], None]) -> None:
        value = value.replace("♯", "#").replace("♭", "b")
        first = "".join(value.split()[:1])
        if first in _PIPES:
            self._set_signature(_PIPES[first])
            value = value.removeprefix(first)
        elif key := _KEY.match(value):
            self._set_signature(parse_pitch(key[1]) + _MODES[(key[2] or key[3] or "maj").lower()])
            value = value[key.end() :]
        for name, word in _words(value):
            if name or not re.fullmatch(r"exp|([\^_=]{1,2}[A-Ga-g])+", word):
                if not self._read_property(name, word, warn):
                    warn(f"{word[:20]!r} in a K: field was not understood")
            elif word == "exp":
                self.accidentals = key_accidentals(0)
            else:
                stated = {it[2].upper(): ACCIDENTALS[it[1] or "="] for it in _PITCH.finditer(word)}
                self.accidentals = self.accidentals | stated

    def _set_signature(self, signature: int) -> None:
        self.key_signature, self.accidentals = signature, key_accidentals(signature)

    def _read_property(self, name: str, word: str, warn: Callable[[str], None]) -> bool:
        """Whether it is a clef or has a name. Most names concern only the layout."""
        whole = re.fullmatch(r"[-+]?\d{1,3}", word)
        if name in ("", "clef") and (clef := _CLEF.fullmatch(word)):
            self._set_clef(*clef.groups(""))
            return True
        if name in ("name", "nm"):
            self.name = word.strip('"')
        elif name == "octave" and whole:
            self.octaves = int(word)
        elif name in ("transpose", "t") and whole:
            self._set_semitones(int(word))
        elif name in ("sound", "shift") and len(notes := _PITCH.findall(word)) == 2:
            start, end = (read_pitch(it[1], it[2], ACCIDENTALS[it[0] or "="]) for it in notes)
            self.interval = end.pitch - start.pitch, end.fifths - start.fifths
        elif name in ("octave", "transpose", "sound", "shift", "instrument"):
            warn(f"the transposition {name}={word[:20]} was not understood")
        return bool(name)

    def _set_clef(self, name: str, line: str, direction: str, size: str) -> None:
        shown = {"8": 1, "15": 2, "": 0}[size] * (-1 if direction in "-_" else 1)
        self.clef_octaves = shown if direction in "-+" else 0
        self.drums = name in ("perc", "P")
        usual = _CLEFS.get(name, "G2")
        self.clef = f"{usual[0]}{line or usual[1]}" + (f"{shown:+}" if shown else "")
        if self.drums:
            self.clef = "percussion"

    def _set_semitones(self, semitones: int) -> None:
        self.interval = semitones, nearest_spelling(semitones, 0)

    def _read_directive(self, words: list[str]) -> None:
        match words:
            case ["propagate-accidentals", "not" | "octave" | "pitch" as reach]:
                self.propagation = reach
            case ["MIDI", "transpose", semitones] if re.fullmatch(r"[-+]?\d+", semitones):
                self._set_semitones(read_count(semitones))
            case ["MIDI", "channel", channel]:
                self.drums = channel == "10"


def read_pitch(letter: str, octave_marks: str, sharps: int) -> Head:
    octave = 4 + letter.islower() + octave_marks.count("'") - octave_marks.count(",")
    return Head.named(letter, sharps, octave)


def _words(value: str) -> list[tuple[str, str]]:
    """The words of a K: or V: field, each with the name that it is the value of, if any.

    >>> _words('=c clef=bass name="Horn 1"')
    [('', '=c'), ('clef', 'bass'), ('name', '"Horn 1"')]
    """
    return _WORD.findall(value)
