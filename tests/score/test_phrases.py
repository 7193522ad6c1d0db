from dataclasses import replace

from chordwise.score import Score
from chordwise.score.phrases import split_phrases
from support.scores import TICKS, make_score


def starts(score):
    return [phrase.onset / TICKS for phrase in split_phrases(score)]


def test_a_phrase_ends_after_a_fermata_and_keeps_its_rest():
    phrases = split_phrases(make_score("r C5 D5^ r | E5 F5:3^"))
    assert [(p.onset / TICKS, p.end / TICKS) for p in phrases] == [(1, 4), (4, 8)]


def test_voices_that_pause_at_different_times_end_one_phrase():
    assert starts(make_score("C5:3^ D5:1", "E4:1^ F4 E4 F4")) == [0, 3]


def test_a_note_tied_from_a_fermata_stays_in_its_phrase():
    assert starts(make_score("C5:4^ | ~C5:2 D5")) == [0, 6]


def test_music_without_fermatas_is_cut_every_four_bars():
    assert starts(make_score("C5:4 " * 8)) == [0]
    assert starts(make_score("C5:4 " * 10)) == [0, 16, 32]


def test_an_endless_bar_is_cut_too():
    assert starts(make_score("C5 " * 600, metre=(600, 4))) == [0, 256, 512]


def test_a_new_key_signature_begins_a_phrase():
    score = make_score("C5:4 | F#5:4")
    bars = [score.bars[0], replace(score.bars[1], key_signature=2)]
    phrases = split_phrases(Score.build(score.notes, bars, TICKS))
    assert [phrase.key_signature for phrase in phrases] == [0, 2]


def test_silence_has_no_phrases():
    assert split_phrases(make_score("r:4")) == []
