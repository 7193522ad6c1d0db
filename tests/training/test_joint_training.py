from contextlib import nullcontext
from dataclasses import replace

import numpy as np
import pytest
import torch

import chordwise
from chordwise.labellers.joint.classical import JointLabeller
from chordwise.labellers.joint.features import extract_features
from chordwise.labellers.joint.posterior import Posterior
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.shape import Shape
from chordwise.labellers.joint.vocabulary import CLASSICAL
from chordwise.labellers.pop.vocabulary import POP
from chordwise.labellers.weights import read_weights
from chordwise.theory.figures import write_figure
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.corpus import Harmony, Piece, load_pieces
from chordwise.training.joint import fitting, posterior, trainer
from chordwise.training.joint.corpus_batches import CorpusSampler
from chordwise.training.joint.examples import make_example
from chordwise.training.joint.network import TorchNetwork
from chordwise.training.joint.schools import fit_recogniser
from chordwise.training.run import TrainingRun
from support.corpus import FIGURES, SCORE
from support.scores import make_score


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(fitting, "STEPS_PER_UPDATE", 32)
    monkeypatch.setattr(fitting, "_WINDOW_LENGTHS", (16,))
    monkeypatch.setattr(fitting, "_SAVE_EVERY", 2)
    yield
    torch.set_flush_denormal(False)


def fit(corpus, checkpoints, updates, seed=0):
    torch.manual_seed(seed)
    sampler = CorpusSampler(load_pieces(corpus, "training"), {}, seed)
    schedule = fitting.Schedule(updates, rate=0.03)
    tiny = Shape(width=16, context_memory=8, context_layers=1, schools=len(sampler.schools))
    return fitting.fit(
        TorchNetwork(tiny, CLASSICAL), sampler, schedule, Checkpoint(checkpoints, "joint", {}), seed
    )


def flat(network):
    return torch.nn.utils.parameters_to_vector(network.parameters())


@pytest.mark.parametrize(("vocabulary", "onset_memory"), [(CLASSICAL, 0), (CLASSICAL, 8), (POP, 0)])
def test_analysis_runs_the_network_that_was_trained(vocabulary, onset_memory):
    torch.manual_seed(0)
    shape = Shape(width=16, onset_memory=onset_memory, context_memory=8, schools=2)
    network = TorchNetwork(shape, vocabulary).requires_grad_(False)
    for parameter in network.parameters():
        parameter.copy_((parameter + 0.05 * torch.randn_like(parameter)).half())
    features = extract_features(make_score("E4+G4+C5 D5 F4+A4+C5 G4+B4 " * 4, "C3:2 F3:1 G3 " * 4))
    inputs, schools = (features.pitches, features.steps), np.array([0.3, 0.7], dtype=np.float32)
    trained = network(*(torch.tensor(it)[:, None] for it in inputs), torch.tensor(schools))
    trained = type(trained)(*(head[:, 0] for head in trained))
    run = network.runnable().run(*inputs, schools)
    for ours, expected in zip(run, trained, strict=True):
        assert np.allclose(ours, expected, atol=1e-4)

    fit = network.tables["fit"]
    steps, keys, chords = np.arange(16), np.arange(16) + 3, np.arange(16) * 47
    ours = Posterior.of(run, fit.numpy()).log_probability(steps, keys, chords)
    expected = posterior.TorchPosterior.of(trained, fit).log_probability(
        *map(torch.tensor, (keys, chords))
    )
    assert np.allclose(ours, expected, atol=1e-3)


def test_it_learns_what_it_is_shown(corpus, tmp_path, monkeypatch):
    monkeypatch.setattr(fitting, "_SAVE_EVERY", 1000)
    spans = JointLabeller(fit(corpus, tmp_path, 80).runnable(), Settings()).label(SCORE)
    assert [write_figure(span.numeral) for span in spans] == FIGURES


def test_a_resumed_run_ends_as_an_unbroken_one(corpus, tmp_path, monkeypatch):
    whole = flat(fit(corpus, tmp_path / "whole", 5))
    assert not torch.equal(whole, flat(fit(corpus, tmp_path / "other", 5, seed=1)))
    made = []

    def advance(status):
        made.append(status)
        if len(made) == 3:
            raise KeyboardInterrupt

    monkeypatch.setattr(fitting, "progress", lambda *_, **__: nullcontext(advance))
    with pytest.raises(KeyboardInterrupt):
        fit(corpus, tmp_path / "broken", 5)
    assert torch.equal(whole, flat(fit(corpus, tmp_path / "broken", 5)))
    assert len(made) == 6, "only the update after the checkpoint is made twice"


def test_the_trainer_writes_weights_that_analyse_can_use(corpus, tmp_path):
    run = TrainingRun(tmp_path / "models", tmp_path / "checkpoints", corpus, epochs=1)
    trainer.train(run)
    own = chordwise.analyse(SCORE, models=tmp_path / "models")
    assert own.labels
    assert own != chordwise.analyse(SCORE)

    further = replace(run, output=tmp_path / "further", start=run.output)
    trainer.train(further)
    before, after = (
        read_weights("joint", it.output).arrays["blend.weight"] for it in (run, further)
    )
    assert 0 < np.abs(after - before).max() < 0.01


def test_labels_that_have_drifted_from_their_notes_are_not_learned(corpus):
    [piece] = load_pieces(corpus, "training", ["AN"])
    drifted = tuple(Harmony(it.onset, it.numeral.transposed(5)) for it in piece.harmonies)
    assert np.all(make_example(piece).weights > 0)
    assert not make_example(Piece("", "AN", "training", piece.score, drifted)).weights.any()


def test_a_school_is_recognised_by_its_repertoire():
    def piece(school, music):
        return Piece("", "AN", "training", make_score(music), (), school)

    pieces = [
        piece("blocks", "C3+E4+G4 F3+F4+A4 G3+D4+B4 C3+E4+C5"),
        piece("blocks", "A2+E4+C5 D3+F4+A4 E3+G#4+B4 A2+C4+A4"),
        piece("runs", "C4:1/4 D4 E4 F4 G4 A4 B4 C5"),
        piece("runs", "A4:1/4 G4 F4 E4 D4 C4 B3 A3"),
    ]
    recogniser = fit_recogniser([make_example(each) for each in pieces], ["blocks", "runs"])
    for music, school in (("D3+F#4+A4 A2+E4+C#5 D3+F#4+D5", 1), ("G4:1/4 A4 B4 C5 D5 E5", 2)):
        features = extract_features(make_score(music))
        mixture = recogniser.mixture(features.pitches, features.steps)
        assert mixture[school] > 0.9
        assert mixture.sum() == pytest.approx(1)
