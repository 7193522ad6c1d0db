from contextlib import nullcontext

import numpy as np
import pytest
import torch

import chordwise
from chordwise.labellers.joint.labeller import JointLabeller
from chordwise.labellers.joint.network import Network, Shape
from chordwise.labellers.joint.settings import Settings
from chordwise.theory.figures import write_figure
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.corpus import Harmony, Piece, load_pieces
from chordwise.training.joint import fitting, trainer
from chordwise.training.joint.batches import Sampler
from chordwise.training.joint.examples import make_example
from chordwise.training.run import TrainingRun
from support.corpus import FIGURES, SCORE

TINY = Shape(width=16, onset_memory=8, context_memory=8, context_layers=1)


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(fitting, "STEPS_PER_UPDATE", 32)
    monkeypatch.setattr(fitting, "_WINDOW_LENGTHS", (16,))
    monkeypatch.setattr(fitting, "_SAVE_EVERY", 2)
    yield
    torch.set_flush_denormal(False)


def fit(corpus, checkpoints, updates, seed=0):
    torch.manual_seed(seed)
    sampler = Sampler(load_pieces(corpus, "training"), {}, seed)
    schedule = fitting.Schedule(updates, rate=0.03)
    return fitting.fit(Network(TINY), sampler, schedule, Checkpoint(checkpoints, "joint", {}), seed)


def flat(network):
    return torch.nn.utils.parameters_to_vector(network.parameters())


def test_it_learns_what_it_is_shown(corpus, tmp_path, monkeypatch):
    monkeypatch.setattr(fitting, "_SAVE_EVERY", 1000)
    spans = JointLabeller(fit(corpus, tmp_path, 80), Settings()).label(SCORE)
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
    trainer.train(TrainingRun(tmp_path / "models", tmp_path / "checkpoints", corpus, epochs=1))
    own = chordwise.analyse(SCORE, models=tmp_path / "models")
    assert own.labels
    assert own != chordwise.analyse(SCORE)


def test_labels_that_have_drifted_from_their_notes_are_not_learned(corpus):
    [piece] = load_pieces(corpus, "training", ["AN"])
    drifted = tuple(Harmony(it.onset, it.numeral.transposed(5)) for it in piece.harmonies)
    assert np.all(make_example(piece).weights > 0)
    assert not make_example(Piece("", "AN", "training", piece.score, drifted)).weights.any()
