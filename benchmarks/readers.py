"""``python -m benchmarks.readers FOLDER...``: check the readers against independent ones.

Verovio reads kern, MEI and MusicXML, and abc2midi reads ABC. A note agrees if both readers strike
its pitch at the same moment of the same bar; for abc2midi, which gives no bars, of the same tune.
The share is of all the notes that either reader strikes. Grace notes are left out, chords are not
spread, and repeats are not played.

Verovio has gaps in MEI. It applies no key signature or earlier accidental, so a note that states
none is compared by its line or space. It makes no copies (`copyof`), infers no missing length or
octave, and gives no effect to an ottava line or to a tie that does not name its end. So the share
is also given for the plain bars, which need none of that.
"""

import hashlib
import json
import re
import subprocess
import sys
from bisect import bisect_right
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import astuple, dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeAlias
from zipfile import ZipFile

import click
from lxml import etree

from chordwise import ChordwiseError, read_score
from chordwise.score import Score
from chordwise.theory.pitch import alteration

Strike: TypeAlias = tuple[int, int, int]  # a bar or tune, steps since its start, and a pitch

STEPS = 96  # to a quarter note
TARGET, SUSPECT = 99.5, 98
FORMATS = {".krn": "kern", ".mei": "MEI", ".abc": "ABC", ".mxl": "MusicXML"}
_ID = "{http://www.w3.org/XML/1998/namespace}id"
_MEI = {"m": "http://www.music-encoding.org/ns/mei"}
_ORNAMENTS = "//m:arpeg | //m:graceGrp | //m:layer//*[@grace]"
_STRUCK = """//m:layer//m:note[not((. | parent::m:chord)[
    @cue='true' or @tie='m' or @tie='t' or @head.shape='x' or @head.shape='slash'])]"""
_BARS = "/*/m:music//m:measure"
_UNPLAYED_SPANS = "m:octave | m:tie[not(@endid)]"
_UNPLAYED = """descendant-or-self::*[@copyof] | .//m:space[not(@dur)] | .//m:rest[not(@dur)]
    | .//m:note[not(@grace) and not(@oct and (@dur and not(parent::m:chord) or ../@dur))]"""
# What abc2midi would play as swing, accompaniment, ornaments, repeats and spread chords.
_PLAYING = (
    (r"(?m)^R:.*", ""),
    (r'"[^"\n]*"|![^!\s]*!|\{[^}]*\}|~', ""),
    (r"(?<=\|) *\[?\d[\d,-]*|\[\d[\d,-]*", ""),
    (r":*\|+:*|::", "|"),
    (r"\n\s*\n", "\n"),
    (r"(?m)^[KV]:.*", r"\g<0>\n%%MIDI chordattack 0"),
)


@dataclass(slots=True)
class Reading:
    """What the other reader found."""

    strikes: set[Strike] = field(default_factory=set)
    unstated: set[Strike] = field(default_factory=set)  # those of them that state no accidental
    unplayed: set[int] = field(default_factory=set)  # bars


def our_strikes(score: Score, theirs: Reading, *, by_tune: bool) -> set[Strike]:
    starts = [
        bar.onset
        for index, bar in enumerate(score.bars)
        if not (by_tune and index and score.bars[index - 1].line != "section")
    ]
    strikes = set()
    struck = score.notes[~score.notes["tied"]]
    for onset, pitch, fifths in struck[["onset", "pitch", "fifths"]].tolist():
        place = bisect_right(starts, onset) - 1
        moment = place, round((onset - starts[place]) * STEPS / score.ticks_per_quarter)
        if (*moment, pitch) not in theirs.strikes:
            natural = pitch - alteration(fifths)
            pitch = natural if (*moment, natural) in theirs.unstated else pitch
        strikes.add((*moment, pitch))
    return strikes


def read_with_verovio(path: Path) -> Reading:
    import verovio

    verovio.enableLog(verovio.LOG_OFF)
    toolkit = verovio.toolkit()
    toolkit.setOptions({"breaks": "none", "expandNever": True, "mdivAll": True})
    if not _load(toolkit, path):
        return Reading()
    mei = etree.fromstring(toolkit.getMEI().encode())
    for ornament in mei.xpath(_ORNAMENTS, namespaces=_MEI):
        ornament.getparent().remove(ornament)
    toolkit.setOptions({"transposeToSoundingPitch": True})
    toolkit.loadData(etree.tostring(mei, encoding="unicode"))
    held = {tie.get("endid", "").lstrip("#") for tie in mei.iter("{*}tie")}
    struck = {
        note.get(_ID): path.suffix == ".mei" and not note.xpath(".//@accid | .//@accid.ges")
        for note in mei.xpath(_STRUCK, namespaces=_MEI)
        if held.isdisjoint((note.get(_ID), note.getparent().get(_ID)))
    }
    reading, bar, start = Reading(), -1, 0.0
    for moment in toolkit.renderToTimemap({"includeMeasures": True}):
        if "measureOn" in moment:
            bar, start = bar + 1, moment["qstamp"]
        for name in struck.keys() & moment.get("on", ()):
            pitch = toolkit.getMIDIValuesForElement(name)["pitch"]
            strike = bar, round((moment["qstamp"] - start) * STEPS), pitch
            reading.strikes.add(strike)
            reading.unstated.update([strike] * struck[name])
    if path.suffix == ".mei":
        for bar, measure in enumerate(etree.parse(path).xpath(_BARS, namespaces=_MEI)):
            if measure.xpath(_UNPLAYED_SPANS, namespaces=_MEI):
                reading.unplayed.update((bar, bar + 1))
            elif measure.xpath(_UNPLAYED, namespaces=_MEI):
                reading.unplayed.add(bar)
    return reading


def _load(toolkit: Any, path: Path) -> bool:
    """Verovio refuses an archive whose list of contents is ill-formed, so it gets the score."""
    if path.suffix != ".mxl":
        return bool(toolkit.loadFile(str(path)))
    with ZipFile(path) as archive:
        member = max(archive.infolist(), key=lambda it: it.file_size)
        score = etree.fromstring(archive.read(member))
    return bool(toolkit.loadData(etree.tostring(score, encoding="unicode")))


def read_with_abc2midi(path: Path) -> Reading:
    reading = Reading()
    with TemporaryDirectory() as folder:
        abc, midi = Path(folder, "tune.abc"), Path(folder, "tune.mid")
        for number, tune in enumerate(re.split(r"(?m)^(?=X:)", path.read_text("latin-1"))[1:]):
            if "\nV:" not in tune:  # else its parts say when the voices enter
                tune = re.sub(r"(?m)^P:.*", "", tune)
            for pattern, plain in _PLAYING:
                tune = re.sub(pattern, plain, tune)
            abc.write_text(tune, "latin-1")
            options = ["-silent", "-NFER", "-NGRA", "-NGUI", "-OCC", "-o", midi]
            subprocess.run(["abc2midi", abc, *options], capture_output=True, check=False)
            listing = subprocess.run(["mftext", midi], capture_output=True, check=True).stdout
            for tick, pitch in re.findall(rb"Time=(\d+) +Note on, chan=\d+ pitch=(\d+)", listing):
                reading.strikes.add((number, round((int(tick) - 1) * STEPS / 480), int(pitch)))
            midi.unlink()
    return reading


def other_reading(path: Path, cache: Path | None) -> Reading:
    """Each file is read in a process of its own, since Verovio aborts on some."""
    saved = cache and cache / f"{hashlib.sha256(path.read_bytes()).hexdigest()}.json"
    if saved and saved.exists():
        strikes, unstated, unplayed = json.loads(saved.read_text())
        return Reading(set(map(tuple, strikes)), set(map(tuple, unstated)), set(unplayed))
    try:
        with ProcessPoolExecutor(1) as pool:
            reader = read_with_abc2midi if path.suffix == ".abc" else read_with_verovio
            reading = pool.submit(reader, path).result()
    except BrokenProcessPool:
        reading = Reading()
    if saved:
        saved.parent.mkdir(parents=True, exist_ok=True)
        saved.write_text(json.dumps(astuple(reading), default=sorted))
    return reading


def compare(path: Path, cache: Path | None) -> Counter[str]:
    """The counts of one file. Prints what is amiss."""
    try:
        score = read_score(path)
    except ChordwiseError as error:
        click.echo(f"refused: {error}")
        return Counter(refused=1)
    theirs = other_reading(path, cache)
    if not theirs.strikes:
        click.echo(f"{path.name}: the other reader finds no notes")
        return Counter(unchecked=1)
    ours = our_strikes(score, theirs, by_tune=path.suffix == ".abc")
    every, differing = ours | theirs.strikes, ours ^ theirs.strikes
    if (share := 100 - 100 * len(differing) / len(every)) < SUSPECT:
        places = {place for place, _, _ in differing}
        plain = sorted(place + 1 for place in places - theirs.unplayed)
        click.echo(f"{path.name}: {share:.1f}%; {len(places)} bars differ, plain: {plain[:12]}")
    return Counter(
        files=1,
        notes=len(every),
        differing=len(differing),
        plain_notes=sum(it[0] not in theirs.unplayed for it in every),
        plain_differing=sum(it[0] not in theirs.unplayed for it in differing),
    )


@click.command()
@click.argument("folders", nargs=-1, type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--cache", type=click.Path(path_type=Path), help="Keep the others' readings here.")
def main(folders: tuple[Path, ...], cache: Path | None) -> None:
    """Compare the readings of the scores in FOLDERS. Exit status 1 if a format falls short."""
    totals: dict[str, Counter[str]] = defaultdict(Counter)
    for path in sorted(it for folder in folders for it in folder.rglob("*")):
        if path.suffix in FORMATS:
            totals[FORMATS[path.suffix]] += compare(path, cache)
    click.echo("\n| Format | Files | Refused | Unchecked | Notes | Agree | In plain bars |")
    click.echo("|---" * 7 + "|")
    short = False
    for name, total in totals.items():
        counts = " | ".join(f"{total[it]:,}" for it in ("files", "refused", "unchecked", "notes"))
        every, plain = (
            100 - 100 * total[f"{it}differing"] / total[f"{it}notes"] if total[f"{it}notes"] else 0
            for it in ("", "plain_")
        )
        click.echo(f"| {name} | {counts} | {every:.2f}% | {plain:.2f}% |")
        short |= bool(total["refused"]) or plain < TARGET
    sys.exit(short)


if __name__ == "__main__":
    main()
