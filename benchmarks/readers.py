"""``python -m benchmarks.readers FOLDER...``: check the readers against independent ones.

Verovio reads kern, MEI and MusicXML, and abc2midi reads ABC. A note agrees if both readers strike
its pitch at the same moment of the same bar; for abc2midi, which gives no bars, of the same tune.
The share is of all the notes that either reader strikes. Grace notes are left out, and repeats are
not played.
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
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeAlias

import click
from lxml import etree

from chordwise import ChordwiseError, read_score
from chordwise.score import Score

Strike: TypeAlias = tuple[int, int, int]  # a bar or tune, steps since its start, and a pitch

STEPS = 96  # to a quarter note
TARGET, SUSPECT = 99.5, 98
FORMATS = {".krn": "kern", ".mei": "MEI", ".abc": "ABC", ".mxl": "MusicXML"}
_ID = "{http://www.w3.org/XML/1998/namespace}id"
# What abc2midi would play as repeats, parts, ornaments and accompaniment. It also swings hornpipes.
_PLAYING = (
    (r"(?m)^[PR]:(?!\|).*\n(?!V:)", ""),
    (r'"[^"\n]*"|![^!\s]*!|\{[^}]*\}|~', ""),
    (r"(?<=\|) *\[?\d[\d,-]*|\[\d[\d,-]*", ""),
    (r":*\|+:*|::", "|"),
)


def our_strikes(score: Score, *, by_tune: bool) -> set[Strike]:
    starts = [
        bar.onset
        for index, bar in enumerate(score.bars)
        if not (by_tune and index and score.bars[index - 1].line != "section")
    ]
    struck = score.notes[~score.notes["tied"]]
    places = (bisect_right(starts, onset) - 1 for onset in struck["onset"].tolist())
    return {
        (place, round((onset - starts[place]) * STEPS / score.ticks_per_quarter), pitch)
        for place, (onset, pitch) in zip(places, struck[["onset", "pitch"]].tolist(), strict=True)
    }


def verovio_strikes(path: Path) -> set[Strike]:
    import verovio

    verovio.enableLog(verovio.LOG_OFF)
    toolkit = verovio.toolkit()
    toolkit.setOptions({"breaks": "none", "expandNever": True, "mdivAll": True})
    if not toolkit.loadFile(str(path)):
        return set()
    mei = etree.fromstring(toolkit.getMEI().encode())
    held = {tie.get("endid", "").lstrip("#") for tie in mei.iter("{*}tie")}
    heard = {
        note.get(_ID)
        for note in mei.iter("{*}note")
        if not any(
            it.get("grace") or it.get("cue") == "true" or it.get("tie") in ("m", "t")
            or it.get(_ID) in held or it.get("head.shape") in ("x", "slash")
            for it in (note, note.getparent())
        )
    }  # fmt: skip
    strikes, bar, start = set(), -1, 0.0
    for moment in toolkit.renderToTimemap({"includeMeasures": True}):
        if "measureOn" in moment:
            bar, start = bar + 1, moment["qstamp"]
        for name in heard.intersection(moment.get("on", ())):
            pitch = toolkit.getMIDIValuesForElement(name)["pitch"]
            strikes.add((bar, round((moment["qstamp"] - start) * STEPS), pitch))
    return strikes


def abc2midi_strikes(path: Path) -> set[Strike]:
    strikes = set()
    with TemporaryDirectory() as folder:
        abc, midi = Path(folder, "tune.abc"), Path(folder, "tune.mid")
        for number, tune in enumerate(re.split(r"(?m)^(?=X:)", path.read_text("latin-1"))[1:]):
            for pattern, plain in _PLAYING:
                tune = re.sub(pattern, plain, tune)
            abc.write_text(tune, "latin-1")
            options = ["-silent", "-NFER", "-NGRA", "-NGUI", "-OCC", "-o", midi]
            subprocess.run(["abc2midi", abc, *options], capture_output=True, check=False)
            listing = subprocess.run(["mftext", midi], capture_output=True, check=True).stdout
            for tick, pitch in re.findall(rb"Time=(\d+) +Note on, chan=\d+ pitch=(\d+)", listing):
                strikes.add((number, round((int(tick) - 1) * STEPS / 480), int(pitch)))
    return strikes


def their_strikes(path: Path, cache: Path | None) -> set[Strike]:
    """Each file is read in a process of its own, since Verovio aborts on some."""
    saved = cache and cache / f"{hashlib.sha256(path.read_bytes()).hexdigest()}.json"
    if saved and saved.exists():
        return {(bar, step, pitch) for bar, step, pitch in json.loads(saved.read_text())}
    try:
        with ProcessPoolExecutor(1) as pool:
            reader = abc2midi_strikes if path.suffix == ".abc" else verovio_strikes
            strikes = pool.submit(reader, path).result()
    except BrokenProcessPool:
        strikes = set()
    if saved:
        saved.parent.mkdir(parents=True, exist_ok=True)
        saved.write_text(json.dumps(sorted(strikes)))
    return strikes


@click.command()
@click.argument("folders", nargs=-1, type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--cache", type=click.Path(path_type=Path), help="Keep the others' readings here.")
def main(folders: tuple[Path, ...], cache: Path | None) -> None:
    """Compare the readings of the scores in FOLDERS. Exit status 1 if a format falls short."""
    totals: dict[str, Counter[str]] = defaultdict(Counter)
    for path in sorted(
        it for folder in folders for it in folder.rglob("*") if it.suffix in FORMATS
    ):
        total = totals[FORMATS[path.suffix]]
        try:
            ours = our_strikes(read_score(path), by_tune=path.suffix == ".abc")
        except ChordwiseError as error:
            click.echo(f"refused: {error}")
            total["refused"] += 1
            continue
        theirs = their_strikes(path, cache)
        if not theirs:
            click.echo(f"{path.name}: the other reader finds no notes")
            total["unchecked"] += 1
            continue
        total.update(files=1, agree=len(ours & theirs), notes=len(ours | theirs))
        if (share := 100 * len(ours & theirs) / len(ours | theirs)) < SUSPECT:
            places = sorted({place + 1 for place, _, _ in ours ^ theirs})
            click.echo(f"{path.name}: {share:.1f}%, differing in {places[:10]}")
    click.echo("\n| Format | Files | Refused | Unchecked | Notes | Agree |\n" + "|---" * 6 + "|")
    shares = {name: 100 * it["agree"] / (it["notes"] or 1) for name, it in totals.items()}
    for name, it in totals.items():
        counts = " | ".join(f"{it[key]:,}" for key in ("files", "refused", "unchecked", "notes"))
        click.echo(f"| {name} | {counts} | {shares[name]:.2f}% |")
    sys.exit(any(it["refused"] or shares[name] < TARGET for name, it in totals.items()))


if __name__ == "__main__":
    main()
