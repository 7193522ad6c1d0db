"""A short score with what a plugin can get wrong, as MusicXML.

From the top: a clarinet in B flat, a piano, a guitar with tablature, and drums. It has a pickup,
triplets (once in a second voice that then breaks off), a tie, a grace note, a fermata, an
uncounted bar, and changes of metre and key. At concert pitch it is I | I IV V7 | I | I | V.
"""

import re

_VALUES = {36: "half", 24: "half", 12: "quarter", 6: "eighth", 4: "eighth"}
_TRIPLET = "<time-modification><actual-notes>3</actual-notes><normal-notes>2</normal-notes>"
_TAB = {"C3": (5, 3), "F3": (4, 3), "G3": (3, 0)}
_BARS = ('"0" implicit="yes"', '"1"', '"2"', '"3"', '"X1" implicit="yes"')


def _note(name, length, extra="", *, voice=1, staff=1, head="", notations=""):
    if name == "r":
        sound = "<rest/>"
    elif name == "drum":
        sound = "<unpitched><display-step>C</display-step><display-octave>5</display-octave>"
        sound += "</unpitched>"
    else:
        step, sharp, octave = re.fullmatch(r"([A-G])(#?)(\d)", name).groups()
        sound = f"<pitch><step>{step}</step><alter>{len(sharp)}</alter>"
        sound += f"<octave>{octave}</octave></pitch>"
    value = f"<type>{_VALUES[length or 6]}</type>" + "<dot/>" * (length == 36)
    value += f"{_TRIPLET}</time-modification>" * (length == 4)
    duration = f"<duration>{length}</duration>" if length else ""
    return (
        f"<note>{head}{sound}{duration}{extra}<voice>{voice}</voice>{value}<staff>{staff}</staff>"
        f"<notations>{notations}</notations></note>"
    )


def _chord(names, length, **keywords):
    first, *others = names.split()
    return _note(first, length, **keywords) + "".join(
        _note(name, length, head="<chord/>") for name in others
    )


def _triplet(names, **keywords):
    brackets = ('<tuplet type="start"/>', "", '<tuplet type="stop"/>')
    pairs = zip(names.split(), brackets, strict=True)
    return "".join(_note(name, 4, notations=bracket, **keywords) for name, bracket in pairs)


def _tied(name, length, end):
    return _note(name, length, f'<tie type="{end}"/>', notations=f'<tied type="{end}"/>')


def _back(length):
    return f"<backup><duration>{length}</duration></backup>"


def _bass(*notes, tab=False):
    """The second staff of a part."""
    written = ""
    for name, length in notes:
        frets = "<technical><string>{}</string><fret>{}</fret></technical>"
        marks = frets.format(*_TAB[name]) if tab else ""
        written += _note(name, length, voice=5, staff=2, notations=marks)
    return _back(sum(length for _, length in notes)) + written


def _part(name, setup, bars, shift=0):
    def attributes(fifths, beats, more=""):
        return (
            f"<attributes><divisions>12</divisions><key><fifths>{fifths + shift}</fifths></key>"
            f"<time><beats>{beats}</beats><beat-type>4</beat-type></time>{more}</attributes>"
        )

    openings = (attributes(0, 3, setup), "", "", "", attributes(1, 2))
    measures = zip(_BARS, openings, bars, strict=True)
    written = "".join(f"<measure number={a}>{b}{c}</measure>" for a, b, c in measures)
    return f'<part id="{name}">{written}</part>'


def _clef(sign, line, staff=1):
    return f'<clef number="{staff}"><sign>{sign}</sign><line>{line}</line></clef>'


def ensemble():
    line = [[("C3", 12)], [("C3", 12), ("F3", 12), ("G3", 12)], [("C3", 36)], [("C3", 36)]]
    line.append([("G3", 24)])
    clarinet = [
        _note("D5", 12),
        _triplet("D5 F#5 A5") + _note("G5", 12) + _note("E5", 12),
        _note("E5", 0, head="<grace/>") + _tied("D5", 36, "start"),
        _tied("D5", 36, "stop"),
        _note("C#5", 24, notations="<fermata/>"),
    ]
    right_hand = [
        _chord("E4 G4", 12),
        _chord("E4 G4", 12) + _chord("F4 A4", 12) + _chord("F4 G4 B4", 12),
        _chord("E4 G4", 36) + _back(36) + _triplet("C4 G3 C4", voice=2),
        _chord("E4 G4", 36),
        _chord("D4 G4", 24),
    ]
    right_hand[2] += "<forward><duration>24</duration></forward>"
    piano = [upper + _bass(*lower) for upper, lower in zip(right_hand, line, strict=True)]
    guitar = ["".join(_note(*note) for note in bar) + _bass(*bar, tab=True) for bar in line]
    drums = [_note("drum", 12, '<instrument id="snare"/>') * beats for beats in (1, 3, 3, 3, 2)]
    in_b_flat = "<transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose>"
    strings = "".join(
        f'<staff-tuning line="{line}"><tuning-step>{step}</tuning-step>'
        f"<tuning-octave>{octave}</tuning-octave></staff-tuning>"
        for line, (step, octave) in enumerate(("E2", "A2", "D3", "G3", "B3", "E4"), start=1)
    )
    tablature = f'<staff-details number="2"><staff-lines>6</staff-lines>{strings}</staff-details>'
    snare = (
        '<score-instrument id="snare"><instrument-name>Snare</instrument-name></score-instrument>'
        '<midi-instrument id="snare"><midi-channel>10</midi-channel>'
        "<midi-unpitched>39</midi-unpitched></midi-instrument>"
    )
    listing = "".join(
        f'<score-part id="{name}"><part-name>{name}</part-name>{snare * (name == "Drums")}'
        "</score-part>"
        for name in ("Clarinet", "Piano", "Guitar", "Drums")
    )
    two = f"<staves>2</staves>{_clef('G', 2)}"
    return (
        f'<score-partwise version="3.1"><part-list>{listing}</part-list>'
        + _part("Clarinet", _clef("G", 2) + in_b_flat, clarinet, shift=2)
        + _part("Piano", two + _clef("F", 4, 2), piano)
        + _part("Guitar", two + _clef("TAB", 5, 2) + tablature, guitar)
        + _part("Drums", _clef("percussion", 2), drums)
        + "</score-partwise>"
    ).encode()
