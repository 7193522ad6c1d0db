"""Small MusicXML and MuseScore documents, and a Score in a form that is easy to assert on."""

import io
import re
import zipfile
from pathlib import Path

from chordwise.formats.readers import read_bytes
from chordwise.theory.pitch import alteration, pitch_name
from support.scores import parse_note

CHORALE = Path(__file__).parents[2] / "examples" / "chorale.musicxml"


def read(text, name="test"):
    return read_bytes(text.encode() if isinstance(text, str) else text, name)


def notes(score, *fields):
    """Each note as ``onset name duration``, with any other fields after it."""
    return [
        " ".join(
            [str(score.quarters(row["onset"])), name(row), str(score.quarters(row["duration"]))]
            + [str(int(row[field])) for field in fields]
        )
        for row in score.notes
    ]


def name(row):
    fifths = int(row["fifths"])
    return f"{pitch_name(fifths)}{(row['pitch'] - alteration(fifths)) // 12 - 1}"


def bar_lengths(score):
    return [str(score.quarters(bar.duration)) for bar in score.bars]


def same_music(first, second):
    return first.bars == second.bars and first.notes.tolist() == second.notes.tolist()


def zipped(members, compression=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", compression) as archive:
        for path, content in members.items():
            archive.writestr(zipfile.ZipInfo(path), content, compression)
    return buffer.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {path: archive.read(path) for path in archive.namelist()}


def container(*paths):
    entries = "".join(f'<rootfile full-path="{path}"/>' for path in paths)
    return f"<container><rootfiles>{entries}</rootfiles></container>"


def note(name, duration, after="", before=""):
    """A MusicXML note, or a rest for ``r``."""
    head = "<rest/>"
    if name != "r":
        step, signs, octave = re.fullmatch(r"([A-G])([#b]*)(\d)", name).groups()
        alter = f"<alter>{signs.count('#') - signs.count('b')}</alter>" if signs else ""
        head = f"<pitch><step>{step}</step>{alter}<octave>{octave}</octave></pitch>"
    length = "" if duration is None else f"<duration>{duration}</duration>"
    return f"<note>{before}{head}{length}{after}</note>"


def harmonic(name, role, before="<chord/>"):
    mark = f"<harmonic><artificial/><{role}-pitch/></harmonic>"
    return note(name, 4, f"<notations><technical>{mark}</technical></notations>", before)


def tuplet_of(value, actual, normal):
    ratio = f"<actual-notes>{actual}</actual-notes><normal-notes>{normal}</normal-notes>"
    return f"<type>{value}</type><time-modification>{ratio}</time-modification>"


def direction(contents, after=""):
    return f"<direction><direction-type>{contents}</direction-type>{after}</direction>"


def backup(duration):
    return f"<backup><duration>{duration}</duration></backup>"


def attributes(divisions=1, more="", *, key=0, time="4/4"):
    beats, beat_type = time.split("/")
    return (
        f"<attributes><divisions>{divisions}</divisions><key><fifths>{key}</fifths></key>"
        f"<time><beats>{beats}</beats><beat-type>{beat_type}</beat-type></time>{more}</attributes>"
    )


def musicxml(*parts, header=""):
    """Each part is the contents of its one bar, or a list of them."""
    ids = [f"P{index}" for index in range(len(parts))]
    part_list = "".join(f'<score-part id="{it}"><part-name/></score-part>' for it in ids)
    body = ""
    for part_id, bars in zip(ids, parts, strict=True):
        numbered = enumerate([bars] if isinstance(bars, str) else bars, 1)
        measures = "".join(f'<measure number="{n}">{bar}</measure>' for n, bar in numbered)
        body += f'<part id="{part_id}">{measures}</part>'
    return f"<score-partwise>{header}<part-list>{part_list}</part-list>{body}</score-partwise>"


def chord(name, value="quarter", in_chord="", in_note=""):
    """A MuseScore chord of one note."""
    pitch, fifths = parse_note(name)
    head = f"<Note>{in_note}<pitch>{pitch}</pitch><tpc>{fifths + 14}</tpc></Note>"
    return f"<Chord>{in_chord}<durationType>{value}</durationType>{head}</Chord>"


def measure(*voices, before="", length=None):
    opening = f'<Measure len="{length}">' if length else "<Measure>"
    return opening + before + "".join(f"<voice>{it}</voice>" for it in voices) + "</Measure>"


def mscx(*staves, parts=None, after="", version="3.01"):
    """Each staff is its measures. Unless `parts` are given, each staff is a part."""
    numbers = range(1, len(staves) + 1)
    parts = parts or "".join(f'<Part><Staff id="{it}"/><Instrument/></Part>' for it in numbers)
    body = "".join(f'<Staff id="{n}">{it}</Staff>' for n, it in enumerate(staves, 1))
    score = f"<Score><Division>480</Division>{parts}{body}{after}</Score>"
    return f'<museScore version="{version}">{score}</museScore>'


def midi(channels):
    """A MIDI file of one track, from each channel's (onset, end, pitch), timed in quarter notes."""
    events = sorted(
        (round(time * 480), bytes([status + channel, pitch, 64]))
        for channel, played in channels.items()
        for onset, end, pitch in played
        for time, status in ((onset, 0x90), (end, 0x80))
    )
    track, now = b"", 0
    for tick, message in [*events, (events[-1][0], b"\xff\x2f\0")]:
        high, low = divmod(tick - now, 128)
        track, now = track + bytes([128 + high, low]) + message, tick
    return b"MThd\0\0\0\6\0\0\0\1\1\xe0MTrk" + len(track).to_bytes(4) + track


KERN = """**kern **kern
*k[f#] *k[f#]
*M3/4 *M3/4
4G 4d
=1 =1
2.C 2e
. [4f#
=2 =2
2D 2f#]
== ==
*- *-
""".replace(" ", "\t")

MEI = """<mei xmlns="http://www.music-encoding.org/ns/mei" meiversion="5.0">
<music><body><mdiv><score>
<scoreDef><staffGrp><staffDef n="1" lines="5"><keySig sig="1s"/><meterSig count="3" unit="4"/>
</staffDef></staffGrp></scoreDef><section><measure n="1"><staff n="1"><layer n="1">
<note pname="f" oct="4" dur="4"/><note pname="b" oct="4" dur="4" accid="f"/>
<note pname="b" oct="4" dur="4"/></layer></staff></measure></section></score></mdiv></body></music>
</mei>"""


def symbols(score):
    """Each symbol as ``onset text``, with ``!`` after a correction."""
    return [f"{score.quarters(it.onset)} {it.text}{'!' * it.correction}" for it in score.symbols]


def sounding(score):
    """The onset and duration in quarter notes, and the MIDI number, of each note with its ties."""
    held = {}
    for onset, duration, pitch, tied in score.notes[
        ["onset", "duration", "pitch", "tied"]
    ].tolist():
        start = held.pop((onset, pitch)) if tied else onset
        held[onset + duration, pitch] = start
    return sorted(
        (score.quarters(start), score.quarters(end - start), pitch)
        for (end, pitch), start in held.items()
    )
