from dataclasses import replace
from fractions import Fraction

import pytest

import chordwise
from chordwise.score import WrittenSymbol
from support import more_songs, new_songs, varied_songs
from support.scores import TICKS, make_score

SONGS = (*new_songs.SONGS, *more_songs.SONGS, *varied_songs.SONGS)
KNOWN_WRONG = {
    "add9 piano ballad": "Ab11 and then Gb/Ab, for one chord",
    "guitar shuffle blues": "E until the seventh enters",
    "walking circle of fifths": "Fm/Ab for Ab6 without its fifth",
    "film theme with a minor add9": "read as classical, without the ninth",
    "ballad over rolling tenths": "read as classical, with a note of the tune as a seventh",
    "galloping metal riff": "Em for the last power chord",
    "Travis picking": "read as classical, with a slash for the alternating bass",
}


def changes(text):
    return [
        (names.split("|"), Fraction(at)) for names, at in (it.split("@") for it in text.split())
    ]


@pytest.mark.parametrize("song", SONGS, ids=lambda song: song.name)
def test_a_song_gets_the_bands_key_and_symbols(song, request):
    if reason := KNOWN_WRONG.get(song.name):
        request.applymarker(pytest.mark.xfail(reason=reason, strict=True))
    written = (WrittenSymbol(int(at * TICKS), names[0]) for names, at in changes(song.symbols))
    score = make_score(*song.staves, metre=song.metre, signature=song.signature)
    analysis = chordwise.analyse(replace(score, symbols=tuple(written)))
    given = " ".join(f"{label.chord}@{label.onset}" for label in analysis)
    assert len(analysis) == len(changes(song.answer)), given
    for label, (names, onset) in zip(analysis, changes(song.answer), strict=True):
        assert (label.chord in names, label.onset) == (True, onset), given
        assert (label.key, label.mode) == (song.key, song.mode or label.mode)
