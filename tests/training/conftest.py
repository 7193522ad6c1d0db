import pytest

from support.corpus import write_corpus
from support.song_corpus import write_song_corpus


@pytest.fixture
def corpus(tmp_path, monkeypatch):
    monkeypatch.setattr("chordwise.training.corpus.user_cache_path", lambda _: tmp_path / "cache")
    return write_corpus(tmp_path / "corpus")


@pytest.fixture
def song_corpus(tmp_path):
    return write_song_corpus(tmp_path / "songs")
