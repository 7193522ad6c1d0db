"""What the tests of the Windows and the Linux download have in common."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import chordwise
from chordwise.options import LABELLERS
from harness.daemon import PATIENCE

ROOT = Path(__file__).parents[2]
CHORALE = ROOT / "examples/chorale.musicxml"
SETTINGS = '{"detail": 4}'
NAMES = ("Žluťoučký kůň", "合唱", "Für Élise & B♭")


def build(target, python, folder):
    """Build a download as `make bundle` does, around the Python in a folder."""
    script = ROOT / "packaging/bundle.py"
    command = [sys.executable, script, f"{target}={python}", "--fast", "-o", folder]
    subprocess.run(command, check=True, timeout=5 * PATIENCE)
    [download] = folder.iterdir()
    return download


def start_command(plugin):
    """What an installed plugin runs to start the daemon."""
    [words] = re.findall("var START = (.*);", (plugin / "config.js").read_text("ascii"))
    return json.loads(words)


def check_every_labeller(run, folder):
    """Through the daemon, each labeller gives the numerals that it gives in this Python."""
    shutil.copy(CHORALE, folder)
    for labeller in LABELLERS:
        table = run("analyse", CHORALE.name, "--daemon", "--labeller", labeller, "--format", "tsv")
        header, *rows = (line.split("\t") for line in table.splitlines())
        expected = [label.roman for label in chordwise.analyse(CHORALE, labeller=labeller)]
        assert [row[header.index("roman")] for row in rows] == expected, labeller


def check_a_folder(run, folder):
    """Two jobs label files whose names are not ASCII, and engrave them."""
    (folder / "Übungen").mkdir()
    for name in NAMES:
        shutil.copy(CHORALE, folder / f"Übungen/{name}.musicxml")
    run("analyse", "Übungen", "-o", "résultats", "--jobs", "2", "--format", "tsv,score,html")
    for name in NAMES:
        results = {path.suffix: path for path in (folder / "résultats").glob(f"{name}.*")}
        assert results.keys() >= {".tsv", ".musicxml", ".html"}
        assert "<svg" in results[".html"].read_text("utf-8")
    assert "V" in run("analyse", f"Übungen/{NAMES[1]}.musicxml")
