"""``python -m benchmarks.readers FOLDER...``: check the readers against independent ones.

Verovio reads kern, MEI and MusicXML, and abc2midi reads ABC. A note agrees if both readers strike
its pitch at the same moment of the same bar; for abc2midi, which gives no bars, of the same tune.
The share is of all the notes that either reader strikes. Grace notes are left out, chords are not
spread, and repeats are not played.

Verovio plays only what MEI states outright: it applies no key signature, for one. So it is given
each file twice, as it is and as `benchmarks.mei_completion` writes it out.
"""

import re
import subprocess
import sys
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple, TypeAlias
from zipfile import ZipFile

import click
from lxml import etree

from benchmarks.mei_completion import ID, Element, Onsets, complete, find, scores
from chordwise import ChordwiseError, read_score
from chordwise.score import Score

Strike: TypeAlias = tuple[int, int, int]  # a bar or tune, steps since its start, and a pitch

STEPS = 96  # to a quarter note
TARGET, SUSPECT = 99.5, 98
_ORNAMENTS = "//m:arpeg | //m:graceGrp | //m:layer//*[@grace]"
_STRUCK = """//m:layer//m:note[not((. | parent::m:chord)[
    @cue='true' or @tie='m' or @tie='t' or @head.shape='x' or @head.shape='slash'])]"""
# What abc2midi would play as swing, accompaniment, ornaments, repeats and spread chords.
_PLAYING = (
    (r"(?m)^R:.*", ""),
    (r'"[^"\n]*"|![^!\s]*!|\{[^}]*\}|~', ""),
    (r"(?<=\|) *\[?\d[\d,-]*|\[\d[\d,-]*", ""),
    (r":*\|+:*|::", "|"),
    (r"\n\s*\n", "\n"),
    (r"(?m)^[KV]:.*", r"\g<0>\n%%MIDI chordattack 0"),
)


def our_strikes(score: Score, *, by_tune: bool) -> set[Strike]:
    starts = [
        bar.onset
        for index, bar in enumerate(score.bars)
        if not (by_tune and index and score.bars[index - 1].line != "section")
    ]
    strikes = set()
    for onset, pitch in score.notes[~score.notes["tied"]][["onset", "pitch"]].tolist():
        place = bisect_right(starts, onset) - 1
        strikes.add(
            (place, round((onset - starts[place]) * STEPS / score.ticks_per_quarter), pitch)
        )
    return strikes


def read_with_verovio(path: Path) -> set[Strike]:
    return _strikes(_toolkit(_document(path)))


def read_completed_mei(path: Path) -> set[Strike]:
    strikes = set()
    for mei in scores(etree.parse(path).getroot()):
        complete(mei, lambda it: _onsets(_toolkit(it)))
        strikes |= _strikes(_toolkit(mei))
    return strikes


def _document(path: Path) -> Element | str:
    """Verovio refuses an archive whose list of contents is ill-formed, so it gets the score."""
    if path.suffix == ".krn":
        return path.read_text("utf-8", errors="replace")
    if path.suffix == ".mei":
        return etree.parse(path).getroot()
    with ZipFile(path) as archive:
        return etree.fromstring(archive.read(max(archive.infolist(), key=lambda it: it.file_size)))


def _toolkit(document: Element | str, *, sounding: bool = False) -> Any:
    import verovio

    verovio.enableLog(verovio.LOG_OFF)
    toolkit = verovio.toolkit()
    options = {"breaks": "none", "expandNever": True, "mdivAll": True}
    toolkit.setOptions(options | {"transposeToSoundingPitch": sounding})
    is_text = isinstance(document, str)
    toolkit.loadData(document if is_text else etree.tostring(document, encoding="unicode"))
    return toolkit


def _onsets(toolkit: Any) -> Onsets:
    onsets, bar, start = {}, -1, 0.0
    for moment in toolkit.renderToTimemap({"includeMeasures": True, "includeRests": True}):
        if "measureOn" in moment:
            bar, start = bar + 1, moment["qstamp"]
        for name in (*moment.get("on", ()), *moment.get("restsOn", ())):
            onsets[name] = bar, round(moment["qstamp"] - start, 6)
    return onsets


def _strikes(loaded: Any) -> set[Strike]:
    if not loaded.getPageCount():
        return set()
    mei = etree.fromstring(loaded.getMEI().encode())
    for ornament in find(mei, _ORNAMENTS):
        ornament.getparent().remove(ornament)
    toolkit = _toolkit(mei, sounding=True)
    held = {it.lstrip("#") for it in find(mei, "//m:tie/@endid")}
    struck = {
        note.get(ID)
        for note in find(mei, _STRUCK)
        if held.isdisjoint((note.get(ID), note.getparent().get(ID)))
    }
    return {
        (bar, round(onset * STEPS), toolkit.getMIDIValuesForElement(name)["pitch"])
        for name, (bar, onset) in _onsets(toolkit).items()
        if name in struck
    }


def read_with_abc2midi(path: Path) -> set[Strike]:
    strikes = set()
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
                strikes.add((number, round((int(tick) - 1) * STEPS / 480), int(pitch)))
            midi.unlink()
    return strikes


class Check(NamedTuple):
    name: str
    suffix: str
    read: Callable[[Path], set[Strike]]
    judged: bool = True  # against the target


CHECKS = (
    Check("kern", ".krn", read_with_verovio),
    Check("ABC", ".abc", read_with_abc2midi),
    Check("MusicXML", ".mxl", read_with_verovio),
    Check("MEI, written out", ".mei", read_completed_mei),
    Check("MEI, as it is", ".mei", read_with_verovio, judged=False),
)


def compare(path: Path, check: Check) -> Counter[str]:
    """The counts of one file. Prints what is amiss."""
    try:
        ours = our_strikes(read_score(path), by_tune=path.suffix == ".abc")
    except ChordwiseError as error:
        click.echo(f"refused: {error}")
        return Counter(files=1, refused=1)
    try:
        with ProcessPoolExecutor(1) as pool:  # Verovio aborts on some files
            theirs = pool.submit(check.read, path).result()
    except BrokenProcessPool:
        theirs = set()
    every, differing = ours | theirs, ours ^ theirs
    if check.judged and len(differing) > (1 - SUSPECT / 100) * len(every):
        places = sorted({place + 1 for place, _, _ in differing})
        share = 1 - len(differing) / len(every)
        click.echo(f"{path.name}: {share:.1%}, {len(differing)} notes, in {places[:20]}")
    return Counter(files=1, notes=len(every), differing=len(differing))


@click.command()
@click.argument("folders", nargs=-1, type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(folders: tuple[Path, ...]) -> None:
    """Compare the readings of the scores in FOLDERS. Exit status 1 if a format falls short."""
    paths = sorted(it for folder in folders for it in folder.rglob("*"))
    rows, short = ["| Format | Files | Refused | Notes | Agree |", "|---" * 5 + "|"], False
    for check in CHECKS:
        files = (path for path in paths if path.suffix == check.suffix)
        if total := sum((compare(path, check) for path in files), Counter()):
            share = 100 - 100 * total["differing"] / max(total["notes"], 1)
            counts = " | ".join(f"{total[it]:,}" for it in ("files", "refused", "notes"))
            rows.append(f"| {check.name} | {counts} | {share:.2f}% |")
            short |= bool(total["refused"]) or (check.judged and share < TARGET)
    click.echo("\n".join(rows))
    sys.exit(short)


if __name__ == "__main__":
    main()
