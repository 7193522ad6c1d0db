"""Training the interpretation graph and the chord HMM, and the commands that do so."""

from functools import cache
from itertools import pairwise, product

import numpy as np
import pytest
from click.testing import CliRunner

import chordwise
from chordwise.cli import main
from chordwise.labellers.graph import GraphModel
from chordwise.theory.chord_distances import chroma_distances
from chordwise.theory.distance_functions import parse_distance
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.pitch_space import DEGREE, TONIC
from chordwise.training import chord_hmm
from chordwise.training.corpus import Harmony, Piece
from chordwise.training.exercises import generate_exercises
from chordwise.training.experiments import paths, plots
from chordwise.training.tps import chroma_trainer, fitting, progressions, symbol_trainer
from chordwise.training.tps.progressions import Unit
from support.scores import make_score


@cache
def pieces(corpus, split):
    exercises = generate_exercises(*{"training": (40, 0), "validation": (3, 1)}[split])
    return [
        Piece(
            "", "chorales", split, score, tuple(Harmony(span.onset, span.numeral) for span in spans)
        )
        for score, spans in exercises
    ]


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Runs a command on a corpus of generated exercises."""
    for module in (chord_hmm, chroma_trainer, symbol_trainer, paths):
        monkeypatch.setattr(module, "load_pieces", lambda corpus, split: pieces(None, split))
    options = ["--corpus", str(tmp_path), "--checkpoints", str(tmp_path / "checkpoints")]
    return lambda *words: CliRunner().invoke(main, [*map(str, words), *options])


def steps(figures, treatment="original"):
    return progressions.treat((parse_figure(f, Key(0)) for f in figures.split()), treatment)


def triad_unit(figures):
    found = steps(figures)
    return Unit(progressions.observe_triads(found), np.array([truth for truth, _ in found]))


@pytest.mark.parametrize(
    ("treatment", "expected"),
    [("original", "C1 C2 C5 C1"), ("local", "G4 G5 C5 C1"), ("epsilon", "G4 G5 G1 C5 C1")],
)
def test_the_treatments_of_applied_chords(treatment, expected):
    found = [truth for truth, _ in steps("IV/V V/V V V7 I I6", treatment)]
    assert " ".join(f"{'CG'[TONIC[x] // 7]}{DEGREE[x] + 1}" for x in found) == expected


def test_the_tonic_that_epsilon_adds_does_not_sound():
    dominant, tonic, _ = progressions.observe_chroma(steps("V7/ii V", "epsilon"))
    assert np.flatnonzero(tonic).tolist() == np.flatnonzero(dominant).tolist() == [1, 4, 7, 9]


def test_long_progressions_are_cut():
    units = progressions.cut_units(np.zeros((130, 1)), [0] * 130)
    assert [len(unit.truth) for unit in units] == [50, 50, 30]


def test_without_distances_the_credit_is_shared_among_a_triads_interpretations():
    model = paths.triad_model("m_src")
    found = fitting.accuracy(model.graph(np.zeros(2)), [triad_unit("I viio")])
    assert found.interpretation == pytest.approx(100 * (1 / 6 + 1 / 2) / 2)


def test_the_loss_is_minus_the_log_of_the_path_probability():
    model, unit = paths.triad_model("m_sym2 * r_min_steps + d_sym2"), triad_unit("I IV viio I")
    values = np.random.default_rng(0).normal(size=model.parameters)
    graph = model.graph(values)
    layers = [np.flatnonzero(row == 0) for row in unit.observed @ graph.from_observed]
    weights = {
        path: np.exp(-sum(graph.between[edge] for edge in pairwise(path)))
        for path in product(*layers)
    }
    loss, _ = fitting.loss_and_gradient(model, values, [unit], np.float64)
    assert np.exp(-loss) == pytest.approx(weights[tuple(unit.truth)] / sum(weights.values()))
    assert tuple(graph.shortest_path(unit.observed)) == max(weights, key=weights.get)


def test_the_gradient_is_the_slope_of_the_loss():
    between = parse_distance("m_sym2 * r_min_steps + d_dest + tps_chord")
    model = GraphModel(between, chroma_distances()["ch_dist_10"])
    units = progressions.paper_units(
        pieces(None, "validation"), "epsilon", progressions.observe_chroma
    )
    values, direction = np.random.default_rng(0).normal(size=(2, model.parameters))
    (below, _), (_, gradient), (above, _) = (
        fitting.loss_and_gradient(model, values + step * direction, units, np.float64)
        for step in (-1e-5, 0, 1e-5)
    )
    assert gradient @ direction == pytest.approx((above - below) / 2e-5, rel=1e-5)


def test_a_resumed_run_ends_as_an_unbroken_one(tmp_path, monkeypatch):
    model = paths.triad_model("r_min_steps + d_dest")
    units = [triad_unit("I IV V I"), triad_unit("I vi ii V"), triad_unit("V I")]
    monkeypatch.setattr(fitting, "BATCH", 1)

    def fit(folder, seed=0):
        return fitting.fit("test", model, units, fitting.TrainingPlan(tmp_path / folder, seed, 3))

    unbroken, other_seed = fit("unbroken"), fit("unbroken", seed=1)
    calls, original = [], fitting.loss_and_gradient

    def interrupted_once(*arguments):
        calls.append(None)
        if len(calls) == 5:
            raise KeyboardInterrupt
        return original(*arguments)

    monkeypatch.setattr(fitting, "loss_and_gradient", interrupted_once)
    with pytest.raises(KeyboardInterrupt):
        fit("broken")
    assert fit("broken").tolist() == unbroken.tolist() != other_seed.tolist()
    assert len(calls) == 5 + 6


@pytest.mark.parametrize("model", ["ashes", "hmm", "tps"])
def test_trained_weights_label_a_cadence(model, command, tmp_path):
    result = command("train", model, "-o", tmp_path / "models")
    assert result.exit_code == 0, result.output
    assert (tmp_path / "models" / f"{model}.safetensors").is_file()
    score = make_score("E4+G4+C5 F4+A4+C5 D4+G4+B4:2 | E4+G4+C5:4", "C3 F3 G3:2 | C3:4")
    labels = chordwise.analyse(score, model, models=tmp_path / "models")
    assert [f"{label.key}:{label.roman}" for label in labels] == ["C:I", "C:IV", "C:V", "C:I"]


@pytest.mark.parametrize(
    ("words", "advice"),
    [
        ("train ashes", "--corpus"),
        ("train ashes --scores .", "no --scores"),
        ("train hsmm --corpus .", "no --corpus"),
        ("train hmm --corpus . --epochs 2", "no --epochs"),
        ("train nothing", "is not one of"),
        ("experiment chroma", "--corpus"),
        ("experiment chroma --corpus . --expression tps", "only for"),
        ("experiment chroma --corpus . --benchmark .", "only for"),
    ],
)
def test_wrong_usage_is_explained(words, advice):
    result = CliRunner().invoke(main, words.split())
    assert result.exit_code == 2
    assert advice in result.output


@pytest.mark.parametrize(
    ("name", "paper", "images"),
    [("distances", 83.7, 2), ("elementals", 23.9, 0), ("chroma", 55.5, 1), ("chords", 69.0, 2)],
)
def test_an_experiment_prints_the_papers_figure_beside_ours(name, paper, images, command, tmp_path):
    result = command("experiment", name, "-o", tmp_path / "plots", "--epochs", 2)
    assert result.exit_code == 0, result.output
    cells = [line.split("|") for line in result.stdout.splitlines() if f" {paper} |" in line]
    assert 0 < float(next(row for row in cells if row[2].strip() == str(paper))[3]) <= 100
    drawn = list((tmp_path / "plots").iterdir())
    assert [image.read_bytes()[:4] for image in drawn] == [b"\x89PNG"] * images


def test_each_labeller_is_measured_as_published_and_as_shipped(command):
    lines = [line.split("|") for line in command("experiment", "chords").stdout.splitlines()]
    figures = {cells[1].strip(): cells[2:-1] for cells in lines if len(cells) == 7}
    for name in ("hsmm", "tps", "ashes", "hmm"):
        published, shipped = (figures[f"`{name}`, as {it}"] for it in ("published", "shipped"))
        assert published != shipped
        assert float(published[1]) > 20


def test_a_users_expression_is_trained_in_each_treatment(command):
    result = command("experiment", "distances", "--expression", "r_min_steps + d_dest")
    assert result.stdout.count("`r_min_steps + d_dest` (12 EP)") == 3
    result = command("experiment", "distances", "--expression", "r_min_step")
    assert result.exit_code == 1
    assert "unknown distance function" in result.output


def test_plots_without_matplotlib_are_refused_before_any_work(command, tmp_path, monkeypatch):
    monkeypatch.setattr(plots, "find_spec", lambda name: None)
    result = command("experiment", "chroma", "-o", tmp_path / "plots")
    assert result.exit_code == 1
    assert "[plots]" in result.output
    assert not (tmp_path / "checkpoints").exists()
