import shutil
from functools import partial

import numpy as np
import pytest
import torch
from click.testing import CliRunner

from chordwise.cli import main
from chordwise.decoding.residential import log_likelihoods
from chordwise.formats.readers import read_score
from chordwise.labellers.hsmm import load
from chordwise.labellers.hsmm.modes import closest_students
from chordwise.labellers.hsmm.network import Design, HsmmNetwork
from chordwise.labellers.weights import read_weights
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.experiments import EXPERIMENTS, Setup
from chordwise.training.hsmm import dataset, fitting, functions
from chordwise.training.hsmm.baselines import CountedHsmm, MatrixHsmm
from chordwise.training.hsmm.baum_welch import BaumWelch
from chordwise.training.hsmm.fitting import CosineSchedule, add_gradient, fit, perplexity
from chordwise.training.hsmm.network import NeuralHsmm, PassageBatch, pack_network
from support.scores import make_score, transposed

FILES = {2: "347", 3: "153.1", 5: "267", 6: "281", 8: "40.8", 13: "33.6"}


@pytest.fixture(scope="module")
def scores():
    return {n: read_score(dataset.chorale_folder() / f"bwv{bwv}.mxl") for n, bwv in FILES.items()}


@pytest.fixture(scope="module")
def passages(scores):
    return dataset.passages_of(scores.values())


@pytest.fixture(scope="module")
def vocabulary(passages):
    return dataset.choose_vocabulary(passages)


def test_the_vocabulary_is_the_fewest_sets_that_cover_the_share():
    passages = dataset.passages_of([make_score("C4:6 D4:3 E4:1")])
    assert dataset.choose_vocabulary(passages, 0.9) == [0b1, 0b100]
    assert dataset.choose_vocabulary(passages, 0.91) == [0b1, 0b100, 0b10000]


def test_held_out_chorales_and_their_copies_are_never_trained_on(scores, monkeypatch):
    numbered = {5: scores[5], 37: scores[2], 100: scores[3], 101: scores[6], 366: scores[6]}
    numbered |= {309: transposed(scores[5], -5), 310: scores[2]}
    monkeypatch.setattr(dataset, "chorales", lambda: numbered)
    splits = {5: "test", 37: "validation", 100: "training", 101: "validation"}
    assert dataset.chorale_splits() == splits


@pytest.mark.parametrize("without", [None, "histo", "lstm", "beat", "pitch"])
def test_the_gradient_is_the_slope_of_the_likelihood(without, passages, vocabulary):
    torch.manual_seed(0)
    model = NeuralHsmm(Design(3, **({without: False} if without else {})), vocabulary).eval()
    batch = PassageBatch.of(passages[:3])
    add_gradient(model, batch, 1.0)
    slope = float(torch.cat([p.grad.flatten() for p in model.parameters()]).norm())

    def likelihood_after(step):
        for parameter in model.parameters():
            parameter.data += step * parameter.grad / slope
        return log_likelihoods(model(batch).probabilities(), batch.lengths).sum()

    assert (likelihood_after(0.005) - likelihood_after(-0.01)) / 0.01 == pytest.approx(slope, 0.01)


def test_a_move_cannot_see_the_frame_that_it_leads_to(passages, vocabulary):
    model = NeuralHsmm(Design(3, histo=False), vocabulary).eval()
    changed = passages[0].pitch_sets.copy()
    changed[5:] = 0
    other = type(passages[0])(**vars(passages[0]) | {"pitch_sets": changed})
    before, after = (model(PassageBatch.of([p])).transitions for p in (passages[0], other))
    assert torch.equal(before[:6], after[:6])
    assert not torch.equal(before[6], after[6])


def test_each_step_of_em_lowers_the_perplexity(passages, vocabulary):
    torch.manual_seed(0)
    model, found = CountedHsmm(4, vocabulary), []
    for _ in range(5):
        found.append(perplexity(model, passages))
        model.reestimate([PassageBatch.of(passages)])
    assert (np.diff(found) < 0).all()


@pytest.mark.parametrize("kind", [partial(NeuralHsmm, Design(4)), partial(MatrixHsmm, 4)])
def test_a_resumed_run_ends_as_an_unbroken_one(kind, passages, vocabulary, tmp_path, monkeypatch):
    def train(name):
        checkpoint = Checkpoint(tmp_path, name, {})
        return fit(lambda: kind(vocabulary), passages, passages, CosineSchedule(4), checkpoint)

    unbroken, epochs, train_epoch = train("unbroken"), [], fitting._train_epoch

    def interrupted_once(*arguments):
        epochs.append(arguments)
        if len(epochs) == 3:
            raise KeyboardInterrupt
        train_epoch(*arguments)

    monkeypatch.setattr(fitting, "_train_epoch", interrupted_once)
    with pytest.raises(KeyboardInterrupt):
        train("broken")
    assert perplexity(train("broken"), passages) == perplexity(unbroken, passages)
    assert len(epochs) == 5
    torch.manual_seed(0)
    assert perplexity(unbroken, passages) < perplexity(kind(vocabulary), passages)


def test_baum_welch_finds_two_alternating_functions():
    random = np.random.default_rng(0)
    sequences = [[2 * (i % 2) + random.integers(2) for i in range(n)] for n in range(5, 25)]
    learner = BaumWelch(sequences, tokens=4)
    found = learner.improve(learner.random_start(2, random), steps=200)
    assert found.transitions == pytest.approx(1 - np.eye(2), abs=0.01)
    assert sorted(found.emissions[:, :2].sum(axis=1)) == pytest.approx([0, 1], abs=0.01)


def test_the_closest_student_weighs_each_row_alike():
    counts = np.array([[[0, 9, 0], [0, 0, 1], [1, 0, 0]]], dtype=float)
    agrees_on_the_busy_row = [[0, 1, 0], [1, 0, 0], [0, 1, 0]]
    agrees_on_two_rows = [[0, 0, 1], [0, 0, 1], [1, 0, 0]]
    assert closest_students(counts, np.array([agrees_on_the_busy_row, agrees_on_two_rows])) == [1]


def test_the_bundled_hsmm_predicts_unseen_chorales(passages):
    weights = read_weights("hsmm")
    model = NeuralHsmm(Design(**weights.settings["design"]), weights.settings["vocabulary"])
    model.load_state_dict({name: torch.tensor(array) for name, array in weights.arrays.items()})
    assert perplexity(model.eval(), passages) < 7


@pytest.mark.parametrize("left_out", ["", "histo", "lstm", "beat", "pitch"])
def test_analysis_runs_the_network_that_was_trained(passages, left_out):
    torch.manual_seed(0)
    design = Design(5, **({left_out: False} if left_out else {}))
    trained = NeuralHsmm(design, [0, 145, 545, 2180]).eval()
    loaded = HsmmNetwork(pack_network(trained)[0], design, trained.vocabulary)
    for name, table in vars(trained.tables(passages[:3])).items():
        assert np.allclose(getattr(loaded.tables(passages[:3]), name), table, atol=1e-5), name


def train_on(folder, model, output):
    places = ["--scores", folder, "-o", output, "--checkpoints", output / "checkpoints"]
    return CliRunner().invoke(main, ["train", model, "--epochs", "2", *map(str, places)])


def test_models_trained_on_a_users_folder_are_used(scores, tmp_path):
    folder, output = tmp_path / "scores", tmp_path / "models"
    folder.mkdir()
    shutil.copy(dataset.chorale_folder() / "bwv281.mxl", folder)
    (folder / "broken.musicxml").write_text("<score")
    for model in ("hsmm", "students", "functions"):
        assert train_on(folder, model, output).exit_code == 0

    own, bundled = load(output), load()
    assert own.label(scores[2])[0].numeral.key.name == "A"
    assert not np.array_equal(own.categoriser.chroma, bundled.categoriser.chroma)
    assert not np.array_equal(own.students.transitions, bundled.students.transitions)
    assert not np.array_equal(own.functions[0].emissions, bundled.functions[0].emissions)
    assert np.array_equal(own.functions[1].emissions, bundled.functions[1].emissions)  # none minor


def test_a_folder_without_scores_is_refused(tmp_path):
    result = train_on(tmp_path, "hsmm", tmp_path / "models")
    assert result.exit_code == 1
    assert "no readable score" in result.output


@pytest.mark.parametrize("name", ["perplexity", "tonality", "key-distance", "functions"])
def test_an_experiment_reports_and_plots(name, scores, tmp_path, monkeypatch):
    few = dict(enumerate([scores[6], scores[3]] * 3, start=2))
    splits = dict(zip(few, ["training"] * 2 + ["validation"] * 2 + ["test"] * 2, strict=True))
    monkeypatch.setattr(dataset, "chorales", lambda: few)
    monkeypatch.setattr(dataset, "chorale_splits", lambda: splits)
    monkeypatch.setattr(dataset, "ANALYSED", [6])
    monkeypatch.setattr(functions, "STARTS", 1)
    report = EXPERIMENTS[name].run(Setup(tmp_path, epochs=1))
    assert any(row.paper for row in report.rows)
    assert all(isinstance(row.ours, str) or 0 <= row.ours <= 100 for row in report.rows)
    assert report.plots
