"""Labelled copies as MuseScore 3.2 and the engraving core of 4.0 lay them out and link them."""

import re

import pytest

from benchmarks.layout import hosts
from benchmarks.layout.pages import measure
from chordwise import analyse, read_score
from chordwise.analysis import Analysis
from chordwise.formats.writers.labelled import labelled_copy
from harness.musescore import needs_musescore
from support.documents import CHORALE, unzipped

needs_webmscore = pytest.mark.skipif(not hosts.has_webmscore(), reason="webmscore is not installed")


def relabel(source, target, analysis):
    copy = labelled_copy(source.read_bytes(), source.name, read_score(source), analysis)
    target.write_bytes(copy[1])
    return target


def assert_tidy(counts):
    assert counts["labels"] > 50
    assert counts["in row"] >= 0.95 * counts["labels"]
    assert (counts["overprint"], counts["nearer own"]) == (0, counts["numerals"])


@pytest.fixture(scope="module")
def saved_by_4(tmp_path_factory):
    """The labelled chorale."""
    path = tmp_path_factory.mktemp("webmscore") / "chorale.mscz"
    hosts.webmscore(CHORALE, path)
    return relabel(path, path, analyse(CHORALE))


@needs_musescore
@pytest.mark.parametrize("native", [False, True])
def test_the_chorale_is_tidy_in_musescore_3(tmp_path, native):
    path = tmp_path / "chorale.mscx"
    hosts.musescore3(CHORALE, path)
    assert_tidy(measure(relabel(path, path, analyse(CHORALE, native=native)), hosts.musescore3))


@needs_musescore
def test_the_measure_finds_labels_that_step_out_or_overprint(tmp_path):
    path = tmp_path / "chorale.mscx"
    hosts.musescore3(CHORALE, path)
    text = relabel(path, path, analyse(CHORALE)).read_text(encoding="utf-8")
    path.write_text(re.sub("<offset .*?/>", "", text), encoding="utf-8")
    counts = measure(path, hosts.musescore3)
    assert counts["in row"] < 0.8 * counts["labels"]
    path.write_text(text.replace("<size>9<", "<autoplace>0</autoplace><size>24<"), encoding="utf-8")
    assert measure(path, hosts.musescore3)["overprint"] > 10


@needs_webmscore
def test_the_chorale_is_tidy_in_musescore_4(saved_by_4):
    assert_tidy(measure(saved_by_4, hosts.webmscore))


@needs_webmscore
def test_notes_stay_linked_when_labels_leave_the_parts(saved_by_4, tmp_path):
    def in_parts(path, pattern):
        members = unzipped(path.read_bytes())
        parts = (it for name, it in members.items() if re.match(r"Excerpts/.*\.mscx", name))
        return sum(len(re.findall(pattern, part)) for part in parts)

    before, after = tmp_path / "before.mscz", tmp_path / "after.mscz"
    hosts.webmscore(saved_by_4, before, "--parts")
    assert in_parts(before, rb"<StaffText>\s*<linked") > 50
    hosts.webmscore(relabel(before, tmp_path / "copy.mscz", Analysis((), "joint")), after)
    assert in_parts(after, rb"<StaffText>") == 0
    assert in_parts(after, rb"<Note>\s*<linked") == len(read_score(CHORALE).notes)
    assert in_parts(after, rb"<indexDiff>") == 0
