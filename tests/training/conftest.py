import pytest

from support.corpus import write_corpus


@pytest.fixture
def corpus(tmp_path, monkeypatch):
    monkeypatch.setattr("chordwise.training.corpus.user_cache_path", lambda _: tmp_path / "cache")
    return write_corpus(tmp_path / "corpus")
