"""The progressions of a harmony textbook.

The rules are written in major; `IN_MINOR` translates them, and a rule that ends in ``@major`` or
``@minor`` holds in that mode alone. Alternatives are separated by ``|``, and one that is listed
twice is twice as likely. A phrase is a walk through `CONTINUATIONS` that ends on a predominant,
then a cadence. Applied chords and mixture are added afterwards, in `progressions`.
"""

from functools import cache

OPENINGS = "I|I|I|I|I|I|I|I|I|I|I|I6|V I|V7 I|V65 I|V6 I|V42 I6|IV V I|ii6 V I|viio7 I|ii7 V7 I"

_TO_PREDOMINANT = "IV|IV|IV|ii6|ii6|ii65|ii65|ii@major|ii7|IV7"
_TONICISATIONS = (
    "V65/ii ii@major|V7/ii ii@major|viio7/ii ii@major|V43/ii ii6@major|V65/vi vi@major|V7/vi vi|"
    "V43/vi vi|viio7/vi vi@major|V/vi vi@major|V7/IV IV|V65/IV IV|V42/IV IV6|V65/V V|V42/V V6|"
    "V65/iii iii@major|V7/III III@minor|V65/III III@minor|V6/iv iv@minor"
)
# By falling fifths, by falling thirds, rising, and by falling steps.
_SEQUENCES = (
    "IV viio iii vi ii V I@major|iv VII III VI iio V i@minor|"
    "IV6 viio iii6 vi ii6 V I@major|iv6 VII III6 VI iio6 V i@minor|"
    "IV viio6 iii vi6 ii V6 I@major|iv VII6 III VI6 iio V6 i@minor|"
    "IV7 viiø7 iii7 vi7 ii7 V7 I@major|iv7 VII7 III7 VI7 iiø7 V7 i@minor|"
    "IV65 viiø7 iii65 vi7 ii65 V7 I@major|iv65 VII7 III65 VI7 iiø65 V7 i@minor|"
    "IV7 viiø43 iii7 vi43 ii7 V43 I@major|iv7 VII43 III7 VI43 iiø7 V43 i@minor|"
    "I42 IV65 viiø42 iii65 vi42 ii65 V42 I6@major|V7/vi V7/ii V7/V V7 I@major|"
    "V vi iii IV I@major|v VI III iv i@minor|V6 vi iii6 IV I6@major|v6 VI III6 iv i6@minor|"
    "vi6 ii viio6 iii I6 IV@major|V ii vi iii IV@major|"
    "V65/ii ii V65/iii iii V65/IV IV@major|V65/IV IV V65/V V V65/vi vi@major|"
    "VII6 III V6/iv iv V6/V V@minor|V43/vi vi V43/IV IV@major|"
    "V6 IV6 iii6 ii6@major|VII6 VI6 v6 iv6@minor|V6 V42/IV IV6@major|V6 v6 IV6 iv6@minor"
)
CONTINUATIONS = {
    "I": f"{_TO_PREDOMINANT}|{_TO_PREDOMINANT}|I6|I6|I6|vi|vi|vi|vi|vi7|iii|IV6|IV6|V|V|V|V7|V7|"
    "V6|V6|V6|V65|V65|V65|V43|V43|V42|viio6|viio6|viio7|viiø7|viio65|V64 I6|V64 I6|IV64 I|IV64 I|"
    "IV I|IV I6|IV6 I6|ii42 V65|ii42 V6|I7 IV@major|I42 vi|I42 IV6|IV64 V65|IV64 viio7|"
    "V V42|V6 vi@major|V6 IV6@major|V+ I@major|v6 iv6@minor|v6 VI@minor|VII III@minor|"
    "VII6 III@minor|VII VI@minor|IV6 V6@minor|IV65 V65@minor|#vio viio@minor|bVII IV@major|"
    "bVI bVII I@major|bIII iv@major|bIII bVI@major|SEQUENCE|SEQUENCE|SEQUENCE|SEQUENCE|SEQUENCE|"
    f"#iio42 I@major|#iio42 I|#iio7 I6@major|{_TONICISATIONS}",
    "I6": f"{_TO_PREDOMINANT}|{_TO_PREDOMINANT}|I|V|V7|V6|V65|V43|V43|V42|viio6|viio6|viio65|"
    "viio43|V64 I|V64 I|IV I|I65 IV@major|vi|#iio7 I6@major",
    "iii": "IV|IV|vi|ii6|ii65|V43|viio6",
    "vi": f"{_TO_PREDOMINANT}|IV6|ii43|V|V7|V6@major|V65@major|iii IV|I6|I64 ii6",
    "vi7": "ii7|ii65|ii43|ii@major",
    "ii": "V|V|V7|V7|V6|V65|ii6|ii7|viio6|I6 ii6|#iio7 I6@major",
    "ii6": "V|V|V7|V7|V42|V42|V65|viio6|ii@major|I6 ii@major|Cad64 V42|Cad64 V",
    "ii7": "V|V7|V7|V43|V65",
    "ii65": "V|V|V7|V42|V42|Cad64 V42|I6 ii7",
    "ii43": "V|V7",
    "IV": "V|V|V7|V42|V42|V43|V65|viio6|viio43|ii6|ii65|ii@major|I|I6|I64 IV6|Cad64 V42|Cad64 V7",
    "IV6": "V|V|V7|V6@major|V65@major|viiø7|I64 IV|I64 ii65|I64 ii6|ii65|IV|I|I6",
    "IV7": "V|V7|viio6|ii65|V42",
    "V": "I|I|I|I6|I6|vi|vi|V7|V42|V6|V65|IV6|I64 V|#vio42 V7@major|#vio7 V65@major",
    "V7": "I|I|I|I|vi|vi|IV6",
    "V6": "I|I|I|I|V7|V65",
    "V65": "I",
    "V43": "I|I6",
    "V42": "I6",
    "viio": "I",
    "viio6": "I|I6",
    "viio7": "I|I|V65",
    "viiø7": "I|V65",
    "viio65": "I6|I6|I",
    "viio43": "I6",
    "bVI": "iv|iio6|iiø65|V|V7",
}

# What may stand between each predominant and the dominant of a cadence.
_PLAIN = "|" * 9
_OVER_FOURTH = f"{_PLAIN}|V65/V|V6/V|viio7/V|viio7/V|N6|N6 viio7/V|N6@minor|viiø7/V|V7/V"
_OVER_SIXTH = "||It6|It6|Fr43|Fr43|Ger65|Ger65|It6|Fr43|Ger65|V43/V|viio6/V|N6|viio65/V"
APPROACHES = {
    "I": "IV|IV|IV|ii6|ii65|N6|N6|It6|Fr43|Ger65|V65/V|V7/V|V43/V|viio7/V||||bII|VI Ger65@minor",
    "I6": "IV|IV|ii6|ii6|ii65|N6|N6|V65/V|",
    "vi": f"{_OVER_SIXTH}|IV|ii6|ii65|N6|V7/V|viio7/V",
    "bVI": f"{_OVER_SIXTH}|iv|iiø65|N6",
    "IV6": _OVER_SIXTH,
    "ii43": "|Fr43|V43/V",
    "ii": "||||V7/V|V/V|V65/V",
    "ii7": "|||V7/V",
    "ii6": _OVER_FOURTH,
    "ii65": f"{_PLAIN}V65/V|viio7/V",
    "IV": f"{_OVER_FOURTH}|ii6|ii65|iv@major|iv@major|Ger7@minor|It6",
    "IV7": "|||ii65",
}
_DOMINANTS = "V|V|V|V7|V7|V7|V V7|Cad64 V|Cad64 V|Cad64 V7|Cad64 V7|Cad64 V7"
CADENCES = {
    "authentic": (f"{_DOMINANTS}|{_DOMINANTS}|V9|V9|V9 V7|Cad64 V9|Vb9@major|Cad64 V V7", "I"),
    "deceptive": (_DOMINANTS, "vi|vi|vi|vi|bVI@major"),
    "half": ("||Cad64", "V"),
}
# Exercises of a few chords, whose key only the signature and the resolution give.
SHORT_DRILLS = (
    "V I|V7 I|V7 I|V6 I|V65 I|V65 I|V43 I|V43 I6|V42 I6|V42 I6|viio6 I|viio6 I6|viio7 I|viio7 I|"
    "viio65 I6|viio43 I6|viio42 Cad64 V|viiø7 I|V9 I|V7 vi|V vi|I V7 vi|IV V vi|I V|I ii6 V|I IV V|"
    "ii6 V|ii65 V|IV V|iv6 V@minor|i iv6 V@minor|IV I|I IV I|I V I|I V7 I|I V6 I|I V65 I|ii V I|"
    "ii6 V I|ii65 V7 I|ii7 V7 I|IV V I|IV V7 I|Cad64 V I|Cad64 V7 I|Cad64 V|N6 V|N6 V I|N6 V7 I|"
    "N6 Cad64 V|It6 V|Fr43 V|Ger65 Cad64 V|iv6 It6 V|V7/V V|V65/V V|V65/V V I|viio7/V V|"
    "I V65/V V|I V7/IV IV|I V65/ii ii@major|I V7/vi vi@major|I V64 I6|I6 V64 I|I viio6 I6|"
    "I V43 I6|I IV64 I|IV I64 IV6|I ii42 V65 I|I iv I@major|I bVI V@major|I #iio42 I@major|"
    "V #vio42 V7 I@major|I V+ I@major|V+7 I@major|I V6 I V|I I6 IV V I|I viio6 I6 IV V|"
    "I I6 ii6 V|I V6 I IV V|i v6 iv6 V i@minor|i VII6 III iv6 V@minor|"
    "i v6 VI iv V@minor|i VII VI V@minor|i iv v i@minor|i VI VII i@minor|"
    "i iio III iv v VI VII i@minor|i iio III iv V VI viio i@minor"
)
DRILLED = "I|I|ii|ii7|iii|IV|IV|IV7|V|V|V7|V7|vi|vi7|viio|viiø7"
PLAGAL_ENDINGS = (
    "IV I|IV I|IV I|IV64 I|IV iv I@major|iv I@major|vi IV I|I6 IV I|V7/IV IV I|V7/IV IV64 I"
)

# The applied chords that lead to a chord in root position, and to one in first inversion.
APPLIED = (
    "V|V|V7|V7|V7|V6|V6|V65|V65|V65|V43|V43|viio6|viio7|viio7|viio7|viio65|V9@major|viiø7@major",
    "V42|V42|V42|V43|viio6|viio65|viio43",
)
BORROWED = {
    "IV": "iv",
    "IV6": "iv6",
    "IV7": "iv7",
    "IV64": "iv64",
    "ii6": "iio6",
    "ii7": "iiø7",
    "ii65": "iiø65",
    "ii43": "iiø43",
    "ii42": "iiø42",
    "vi": "bVI",
    "viiø7": "viio7",
}
IN_MINOR = {
    **BORROWED,
    **{f"I{digits}": f"i{digits}" for digits in ("", "6", "64", "42")},
    "ii": "iio",
    "iii": "III",
    "vi": "VI",
    "vi7": "VI7",
    "viiø7/V": "viio7/V",
    **{f"V{digits}/IV": f"V{digits}/iv" for digits in ("7", "65", "42")},
    **{f"V{digits}/vi": f"V{digits}/VI" for digits in ("7", "43")},
}
_IN_MAJOR = {minor: major for major, minor in IN_MINOR.items() if minor != "viio7"}


@cache
def alternatives(rule: str, minor: bool) -> tuple[tuple[str, ...], ...]:
    """The runs of figures that a rule allows in a mode."""
    runs = []
    for alternative in rule.split("|"):
        text, _, mode = alternative.partition("@")
        if not mode:
            runs.append(tuple(IN_MINOR.get(word, word) if minor else word for word in text.split()))
        elif (mode == "minor") == minor:
            runs.append(tuple(text.split()))
    return tuple(runs)


def sequences(minor: bool) -> tuple[tuple[str, ...], ...]:
    """What SEQUENCE stands for. Each follows a tonic chord."""
    return alternatives(_SEQUENCES, minor)


def rule_name(figure: str, minor: bool) -> str:
    """The name under which the tables list a figure."""
    if minor or figure not in CONTINUATIONS:
        return _IN_MAJOR.get(figure, figure)
    return figure
