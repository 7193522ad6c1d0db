"""What MEI's scoreDef and staffDef say about a staff, as attributes or as child elements."""

import re
from dataclasses import dataclass, field

from chordwise.formats.common.markup import Element
from chordwise.formats.common.written import key_accidentals, read_metre
from chordwise.formats.readers.mei.tree import count, plain_text
from chordwise.theory.pitch import nearest_spelling

# A quarter tone is rounded as in the other formats.
ACCIDENTALS = {"n": 0, "s": 1, "f": -1, "ss": 2, "x": 2, "ff": -2, "ns": 1, "nf": -1}
ACCIDENTALS |= {"xs": 3, "sx": 3, "ts": 3, "tf": -3, "nu": 0, "nd": 0, "1qs": 0, "1qf": 0}
ACCIDENTALS |= {"su": 2, "sd": 0, "fu": 0, "fd": -2, "3qs": 2, "3qf": -2}

_METRE_SIGNS = {"common": (4, 4), "cut": (2, 2)}


@dataclass(slots=True)
class Definition:
    name: str = ""
    metre: tuple[int, int] | None = None
    key_signature: int = 0
    accidentals: dict[str, int] = field(default_factory=lambda: key_accidentals(0))
    clef: str = ""
    interval: tuple[int, int] = (0, 0)  # to the sounding pitch, in semitones and fifths
    ppq: int = 0
    default_duration: str | None = None
    default_octave: str = ""

    def update(self, element: Element) -> None:
        """Take in a scoreDef or staffDef, or a clef or signature by itself."""
        if element.tag in ("scoreDef", "staffDef"):
            self._read_staff(element)
            self._read_key(element, element.get("keysig") or element.get("key.sig"))
            self._read_metre(element, "meter.")
            self._read_clef(element, "clef.")
            for child in element.iterchildren("keySig", "meterSig", "meterSigGrp", "clef"):
                self.update(child)
        elif element.tag == "keySig":
            self._read_key(element, element.get("sig"))
        elif element.tag == "clef":
            self._read_clef(element, "")
        elif (metre := next(element.iter("meterSig"), None)) is not None:
            self._read_metre(metre, "")

    def follow(self, score_definition: Element, common_signature: int) -> None:
        """Take in a scoreDef. A transposing staff keeps its distance from the common signature."""
        before = self.key_signature, self.accidentals
        self.update(score_definition)
        if self.interval[1] and self.accidentals is not before[1]:
            self.key_signature += before[0] - common_signature
            self.accidentals = key_accidentals(self.key_signature)

    def _read_staff(self, element: Element) -> None:
        self.name = element.get("label") or plain_text(element.find("label")) or self.name
        self.ppq = count(element, "ppq", self.ppq)
        self.default_duration = element.get("dur.default", self.default_duration)
        self.default_octave = element.get("oct.default", self.default_octave)
        if element.get("trans.semi"):
            semitones = count(element, "trans.semi")
            stated = 7 * semitones - 12 * count(element, "trans.diat")
            self.interval = (
                semitones,
                stated if abs(stated) <= 7 else nearest_spelling(semitones, 0),
            )

    def _read_key(self, element: Element, signature: str | None) -> None:
        stated = {
            it.get("pname", "").upper(): ACCIDENTALS.get(it.get("accid", ""), 0)
            for it in element.iterchildren("keyAccid")
        }
        if usual := re.fullmatch(r"(\d\d?)([sf]?)", signature or ""):
            self.key_signature = int(usual[1]) * (-1 if usual[2] == "f" else 1)
            self.accidentals = key_accidentals(self.key_signature) | stated
        elif stated:
            self.key_signature, self.accidentals = sum(stated.values()), key_accidentals(0) | stated

    def _read_metre(self, element: Element, prefix: str) -> None:
        beats, beat_type, sign = (element.get(prefix + it, "") for it in ("count", "unit", "sym"))
        self.metre = read_metre(f"{beats}/{beat_type}") or _METRE_SIGNS.get(sign) or self.metre

    def _read_clef(self, element: Element, prefix: str) -> None:
        shape = element.get(f"{prefix}shape")
        if shape == "perc":
            self.clef = "percussion"
        elif shape in ("G", "GG", "F", "C"):
            octaves = count(element, f"{prefix}dis") // 7 + (shape == "GG")
            sign = "+" if element.get(f"{prefix}dis.place") == "above" else "-"
            line = count(element, f"{prefix}line", 2) % 10
            self.clef = f"{shape[0]}{line}" + (f"{sign}{octaves}" if octaves else "")
