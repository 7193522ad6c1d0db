from dataclasses import replace

import pytest
from click.testing import CliRunner

from chordwise.cli.evaluate import command
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.training.corpus import load_pieces
from chordwise.training.metrics import Stretch, sound_of, tally
from chordwise.training.reliability import count_cadences
from support.batch import write_score


def sound(label):
    key, figure = label.split(":")
    return sound_of(parse_figure(figure, Key.parse(key)))


def evaluate(*arguments):
    result = CliRunner().invoke(command, list(map(str, arguments)), catch_exceptions=False)
    return result.output.splitlines()


@pytest.mark.parametrize(
    ("reference", "ours", "right"),
    [
        ("C:Cad64", "C:I64", "key chord bass full"),
        ("C:V/V", "C:II", "key chord bass full"),
        ("C:V9", "C:V7", "key chord bass full"),
        ("F#:I", "Gb:I", "key chord bass full"),
        ("C:I", "C:I6", "key chord"),
        ("C:V", "C:V7", "key bass"),
        ("C:V", "G:I", "chord bass"),
        ("C:V", "c:V", "chord bass"),
        ("C:ii65", "C:IV", "key bass"),
    ],
)
def test_labels_are_compared_by_sound(reference, ours, right):
    total = tally([Stretch(0, 2, sound(reference))], [0], [sound(ours)])
    figures = ("key", "chord", "bass", "full")
    assert [name for name in figures if total.percent(name) == 100] == right.split()


def test_figures_are_shares_of_the_scored_time():
    reference = [Stretch(0, 4, sound("C:I")), Stretch(6, 10, sound("C:V"))]
    total = tally(reference, [1, 5, 9], [sound("C:I"), sound("C:V"), sound("C:V6")])
    assert str(total) == "pieces=1 key=87.5 chord=87.5 bass=75.0 full=75.0 density=1.50"


def test_a_benchmark_folder(tmp_path):
    write_score(tmp_path / "hymn-1.musicxml")  # I IV V I, in half notes
    (tmp_path / "hymn-1.reference.tsv").write_text(
        "bar\tbar_offset\tduration\tkey\troot\tpitch_classes\tbass\n"
        "1\t0\t4\tC\t0\t0 4 7\t0\n"
        "2\t0\t2\tG\t7\t2 7 11\t7\n"
        "2\t2\t2\t\t\t\t\n"
    )
    figures = ["pieces=1", "key=66.7", "chord=66.7", "bass=66.7", "full=33.3", "density=2.00"]
    figures += ["classical=100.0", "pop=0.0"]
    lines = evaluate(tmp_path, "--labeller", "ashes", "--style", "classical")
    assert [line.split() for line in lines] == [["hymn", *figures], ["all", *figures]]


@pytest.mark.parametrize(
    ("measure", "expected"),
    [
        ("accuracy", "pieces=3 key=100.0 chord=100.0 bass=100.0 full=100.0"),
        ("robustness", "ties hidden            pieces=3 key=100.0"),
        ("calibration", "expected calibration error 0."),
        ("corrections", "after  pieces=3 key=100.0"),
        ("cadences", "PAC  marked=1"),
    ],
)
def test_every_measure_on_a_corpus(corpus, measure, expected):
    assert any(expected in line for line in evaluate("--corpus", corpus, "--measure", measure))


def test_a_cadence_is_found_only_with_its_type_and_in_its_place(corpus):
    [piece] = load_pieces(corpus, "validation", ["DLC"])
    first, *_, last = piece.harmonies
    piece = replace(piece, harmonies=(replace(first, cadence="HC"), last))
    counts = count_cadences(piece, [0, last.onset], ["PAC", "PAC"])
    assert [counts["PAC", name] for name in ("marked", "given", "found")] == [1, 2, 1]
    assert [counts["HC", name] for name in ("marked", "given", "found")] == [1, 0, 0]
