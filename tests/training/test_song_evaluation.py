import subprocess
import sys
from dataclasses import replace

import pytest
from click.testing import CliRunner

from chordwise.cli import evaluate as cli
from chordwise.options import Options
from chordwise.pipeline import analyse_score
from chordwise.theory.symbols import parse_symbol
from chordwise.training.songs import SongChord, evaluation, load_charts
from chordwise.training.songs.metrics import Comparison, song_figures

RULES = ("--labeller", "ashes", "--style", "classical")


def evaluate(*arguments):
    return CliRunner().invoke(cli.command, list(map(str, arguments)), catch_exceptions=False)


def harmony(symbol):
    parts = parse_symbol(symbol)
    return SongChord(0, *parts) if parts else SongChord(0)


@pytest.mark.parametrize(
    ("reference", "ours", "right"),
    [
        ("C7", "C13", "root quality bass full majmin"),
        ("Am7", "C/A", "root quality bass full majmin"),
        ("Cmaj7/B", "C/B", "root quality bass full majmin"),
        ("Gsus4", "Csus2/G", "root quality bass full majmin"),
        ("F#", "Gb6", "root quality bass full majmin"),
        ("N.C.", "N.C.", "root quality bass full majmin"),
        ("C", "C/E", "root quality majmin"),
        ("C", "C7", "root bass majmin"),
        ("C", "Cm", "root bass"),
        ("G", "F/G", "quality bass"),
        ("N.C.", "C", ""),
    ],
)
def test_symbols_are_compared_by_family_and_sound(reference, ours, right):
    figures = song_figures([Comparison(1, harmony(reference), harmony(ours))])
    assert [name for name, share in figures.items() if share == 100] == right.split()


def test_a_folder_of_songs(song_corpus):
    folder = song_corpus / "arrangements" / "validation"  # C F G C, in half notes
    (folder / "001.chords.tsv").write_text(
        "start\tend\tkey\tchord\n0\t4\tC\tC:maj\n4\t5\tG\tG:7\n5\t6\t\tG:7\n"
    )
    figures = "songs=1 root=66.7 quality=66.7 bass=66.7 full=33.3 majmin=66.7 key=80.0 density=1.50"
    assert evaluate(folder, "--by-song", *RULES).output.splitlines() == [
        f"{name:<6} {figures} classical=100.0 pop=0.0" for name in ("001", "all")
    ]
    assert evaluate(folder, "--measure", "symbols", *RULES).output.splitlines()[2:] == [
        "| C | 6 | 0.33 | 4 | 0.50 |",
        "| C7 | 0 | - | 2 | 0.00 |",
    ]


def test_a_scores_own_symbols_are_never_seen(song_corpus, monkeypatch):
    folder = song_corpus / "leadsheets" / "validation"
    (folder / "tune.chords.tsv").write_text("start\tend\tkey\tchord\n0\t16\t\tG:maj\n")
    seen = []

    def analyse(score, options):
        seen.append(score.symbols)
        return analyse_score(score, options)

    monkeypatch.setattr(evaluation, "analyse_score", analyse)
    evaluate(folder, *RULES)
    assert seen == [()]


def test_the_tonic_of_charts_is_a_share_of_their_time(song_corpus):
    chart, _ = load_charts(song_corpus, "validation")
    *first, last = chart.harmonies
    chart = replace(chart, harmonies=(*first, replace(last, tonic=0)))
    assert list(evaluation.tonics([chart], Options())) == ["billboard  charts=1 tonic=87.5"]


def test_the_measures_of_a_corpus_of_songs(song_corpus, monkeypatch):
    monkeypatch.setattr(cli, "_GENERATED_SONGS", 3)
    tonics = evaluate("--corpus", song_corpus, "--measure", "tonics").output
    assert tonics == "billboard  charts=1 tonic=100.0\nrock       charts=1 tonic=100.0\n"
    table = evaluate("--corpus", song_corpus, "--measure", "symbols").output.splitlines()
    assert table[2].startswith("| C | ")


def test_a_measure_that_does_not_fit_the_folder_is_refused(song_corpus):
    songs = song_corpus / "arrangements" / "validation"
    assert "accuracy and symbols" in evaluate(songs, "--measure", "cadences").output
    assert "as --corpus" in evaluate(song_corpus, "--measure", "tonics").output


def test_evaluate_needs_no_torch(song_corpus):
    program = "import sys; sys.modules['torch'] = None; from chordwise.cli import main; main()"
    folder = song_corpus / "arrangements" / "validation"
    done = subprocess.run(
        [sys.executable, "-c", program, "evaluate", folder], capture_output=True, text=True
    )
    assert "songs=1 root=" in done.stdout, done.stderr
