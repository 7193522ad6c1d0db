import numpy as np
import torch

from chordwise.training.checkpoints import Checkpoint
from chordwise.training.progress import progress


def test_a_nested_state_comes_back_with_its_types(tmp_path):
    generator = np.random.default_rng(3)
    state = {
        "epoch": np.int64(4),
        "best": float("inf"),
        "random": generator.bit_generator.state,
        "optimiser": {0: {"step": torch.tensor(2.0)}, "betas": (0.9, 0.99)},
        "tables": [np.eye(2), None],
    }
    Checkpoint(tmp_path, "model", {"seed": 1}).save(state)
    loaded = Checkpoint(tmp_path, "model", {"seed": 1}).load()

    assert (loaded["epoch"], loaded["best"]) == (4, float("inf"))
    assert loaded["random"] == generator.bit_generator.state
    assert loaded["optimiser"] == state["optimiser"]
    assert loaded["optimiser"][0]["step"].shape == ()
    assert loaded["tables"][0].tolist() == [[1, 0], [0, 1]]


def test_another_run_does_not_resume(tmp_path):
    assert Checkpoint(tmp_path / "absent", "model", {}).load() is None
    Checkpoint(tmp_path, "model", {"seed": 1}).save({"epoch": 4})
    assert Checkpoint(tmp_path, "model", {"seed": 2}).load() is None


def test_a_log_gets_the_last_state_of_the_progress(capsys):
    with progress("model [8]", total=5, done=3) as advance:
        advance("loss 2")
        advance("loss 1")
    assert capsys.readouterr().err.splitlines()[-1] == "model [8] 5/5 loss 1"
