"""The examples of docs/python.md run, one after another, and print what the page says."""

import doctest
import re
import shutil
from pathlib import Path

import chordwise
from support.batch import write_scores

ROOT = Path(__file__).parents[2]
MANUAL = (ROOT / "docs/python.md").read_text(encoding="utf-8")


def test_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    write_scores(tmp_path / "corpus", 3)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    names = {}
    for language, code in re.findall(r"^```(python|pycon)\n(.*?)^```", MANUAL, re.M | re.S):
        if language == "python":
            exec(code, names)
            continue
        session = doctest.DocTestParser().get_doctest(code, names, "python.md", None, 0)
        runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
        assert runner.run(session, clear_globs=False).failed == 0
        names = session.globs
    assert names["progressions"]["V → I"] == 3
    assert (tmp_path / "progressions.png").read_bytes().startswith(b"\x89PNG")


def test_the_manual_has_every_public_name():
    members = [name for name in vars(chordwise.Analysis) if name[0] != "_" and name != "origin"]
    names = [*chordwise.__all__, *members]
    assert [name for name in names if not re.search(rf"`[\w.]*\b{name}\b", MANUAL)] == []
