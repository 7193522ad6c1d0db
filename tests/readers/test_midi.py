import io
import random

import mido
import pytest

from chordwise import ChordwiseError, read_score
from harness.musescore import needs_musescore, run_jobs
from support.documents import CHORALE, midi, notes, read, sounding

GS_RESET, XG_RESET = "f0 41 10 42 12 40 00 7f 00 41 f7", "f0 43 10 4c 00 00 7e 00 f7"
PEDAL, LIFT = "b0 40 7f", "b0 40 00"


def tracks(*events, name=""):
    """A file as mido writes it. Each track is its (time in quarter notes, message in hex)."""
    file = mido.MidiFile()
    for messages in events:
        track, now = file.add_track(name or None), 0
        for time, message in sorted(messages, key=lambda it: it[0]):
            tick = round(480 * time)
            track.append(mido.Message.from_hex(message, time=tick - now))
            now = tick
    buffer = io.BytesIO()
    file.save(file=buffer)
    return buffer.getvalue()


def press(time, pitch, channel=0):
    return time, f"9{channel:x} {pitch:02x} 50"


def play(onset, end, pitch, channel=0):
    return [press(onset, pitch, channel), (end, f"8{channel:x} {pitch:02x} 00")]


def test_midi_is_quantised_and_loses_its_drums():
    melody = [(0.03, 0.9, 60), (0.98, 1.3, 62), (1.35, 1.62, 64), (1.66, 1.95, 65), (2.02, 5.8, 67)]
    score = read(midi({0: melody, 9: [(0, 1, 36)]}))
    assert notes(score, "tied") == [
        "0 C4 1 0",
        "1 D4 1/3 0",
        "4/3 E4 1/3 0",
        "5/3 F4 1/3 0",
        "2 G4 2 0",
        "4 G4 2 1",
    ]


@pytest.mark.parametrize(
    ("chromatic", "following", "name"),
    [((52, 56, 59), (45, 57, 60), "G#3"), ((53, 56, 60), (48, 55, 64), "Ab3")],
)
def test_midi_is_spelled_by_the_chord(chromatic, following, name):
    chords = [(48, 52, 55), (53, 57, 60), (55, 59, 62), chromatic, following, (50, 55, 59)]
    played = [(beat, beat + 1, pitch) for beat, chord in enumerate(chords) for pitch in chord]
    assert f"3 {name} 1" in notes(read(midi({0: played})))


def test_midi_without_a_key_signature_is_given_one():
    scale = [(beat, beat + 1, 63 + step) for beat, step in enumerate((0, 2, 4, 5, 7, 9, 11, 12))]
    score = read(midi({0: scale}))
    assert (score.bars[0].key_signature, notes(score)[3]) == (-3, "3 Ab4 1")


@needs_musescore
def test_midi_from_musescore_has_the_bars_and_spelling_of_its_score(tmp_path):
    run_jobs(tmp_path / "home", (CHORALE, tmp_path / "chorale.mid", None))
    played, written = read_score(tmp_path / "chorale.mid"), read_score(CHORALE)
    assert played.bars[:-1] == written.bars[:-1]  # MuseScore gives the short last bar its own metre
    assert set(notes(played)) == set(notes(written))


@pytest.mark.parametrize(
    ("messages", "channel", "pitched"),
    [
        (["b2 00 78"], 2, False),
        ([XG_RESET, "b2 00 7e"], 2, False),
        (["f0 41 10 42 12 40 1a 15 02 0f f7"], 10, False),
        (["f0 41 10 42 12 40 13 15 01 17 f7", "b2 00 00"], 2, False),
        (["f0 43 10 4c 08 04 07 02 f7"], 4, False),
        (["c2 76"], 2, False),
        (["b9 00 00"], 9, False),
        (["f0 41 10 42 12 40 10 15 00 1b f7"], 9, True),
        (["b9 00 79"], 9, True),
        ([GS_RESET, "b2 00 7f"], 2, True),
        (["b3 00 7f"], 2, True),
    ],
)
def test_drums_are_known_by_what_any_track_declares(messages, channel, pitched):
    score = read(tracks([(0, it) for it in messages], play(0, 1, 36, channel)))
    assert len(score.notes) == pitched


def test_a_channel_is_drums_only_while_it_says_so():
    track = [*play(0, 1, 48), (1, "b0 00 7f"), *play(1, 2, 36), (2, "b0 00 00"), *play(2, 3, 50)]
    assert sounding(read(tracks(track))) == [(0, 1, 48), (2, 1, 50)]


@pytest.mark.parametrize(
    ("name", "pitches", "warnings"),
    [
        *((name, [], 0) for name in ("Drums 1", "Drums_01", "Kick", "Hi-Hat", "Snare Drum")),
        *((name, [60], 1) for name in ("EZdrummer", "Percussion", "Bang the Drum Slowly")),
        *((name, [36, 60], 0) for name in ("Steel Drums", "Clapton", "Percy")),
    ],
)
def test_a_track_with_no_instrument_is_drums_by_its_name_unless_a_title(name, pitches, warnings):
    score = read(tracks(play(0, 1, 60), play(0, 1, 36, channel=1), name=name))
    assert (score.notes["pitch"].tolist(), len(score.warnings)) == (pitches, warnings)


@pytest.mark.parametrize(("above", "drums"), [(42, True), (43, False)])
def test_a_track_without_a_name_is_drums_if_it_plays_a_kit(above, drums):
    strokes = [(beat, pitch) for beat in range(4) for pitch in (36 + beat % 2 * 2, above)]
    score = read(tracks([it for beat, pitch in strokes for it in play(beat, beat + 1, pitch)]))
    assert len(score.notes) == (0 if drums else 8)
    assert any("track 1 is taken for drums" in it for it in score.warnings) == drums


@pytest.mark.parametrize("lift", [3.95, 4, 4.2, 4.4])
def test_the_pedal_of_one_hand_holds_the_other_until_the_next_chord(lift):
    left = [*play(0, 0.5, 48), (0.2, PEDAL), (lift, LIFT), *play(4, 8, 43)]
    assert sounding(read(tracks(play(1, 1.5, 64), left))) == [(0, 4, 48), (1, 3, 64), (4, 4, 43)]


def test_a_key_struck_again_under_the_pedal_ends_its_note():
    track = [(0, PEDAL), *play(0, 0.5, 60), *play(2, 2.5, 60), (4, LIFT)]
    assert sounding(read(tracks(track))) == [(0, 2, 60), (2, 2, 60)]


def test_the_middle_pedal_holds_only_the_keys_that_were_down():
    track = [*play(0, 1, 36), (0.5, "b0 42 7f"), *play(1, 2, 60), (4, "b0 42 00")]
    assert sounding(read(tracks(track))) == [(0, 4, 36), (1, 1, 60)]


@pytest.mark.parametrize("control", ["78", "7b"])
def test_all_notes_off(control):
    track = [press(0, 60), press(0, 64), (6, f"b0 {control} 00"), *play(8, 9, 60)]
    assert sounding(read(tracks(track))) == [(0, 6, 60), (0, 6, 64), (8, 1, 60)]


@pytest.mark.parametrize(
    "start",
    [[press(0, 60), *play(1, 2, 60)], play(0, 1.2, 60) + play(1, 2, 60)],
    ids=["lost release", "overlap"],
)
def test_later_notes_of_a_key_keep_their_lengths(start):
    assert sounding(read(tracks(start + play(4, 5, 60)))) == [(0, 1, 60), (1, 1, 60), (4, 1, 60)]


@pytest.mark.parametrize(
    "misses",
    [(-0.11,) * 3, (0.11,) * 3, (-0.16, -0.08, 0), (0, 0.07, 0.15), (-0.1, 0.01, -0.05)],
)
@pytest.mark.parametrize("length", [1, 2, 4])
def test_chords_that_are_early_late_or_spread_fall_on_their_beats(misses, length):
    written = [(length * it, length, pitch + it) for it in range(1, 5) for pitch in (48, 60, 67)]
    played = [
        (onset + misses[index % 3], onset + 0.95 * length + sorted(misses)[1], pitch)
        for index, (onset, _, pitch) in enumerate(written)
    ]
    assert sounding(read(midi({0: played}))) == written


def test_short_notes_that_are_meant_stay_where_they_are():
    written = [
        (0, 0.875, 60),
        (0.875, 0.125, 62),
        *((1 + it / 8, 0.125, 64 + it) for it in range(8)),
    ]
    score = read(midi({0: [(onset, onset + length, pitch) for onset, length, pitch in written]}))
    assert [it[::2] for it in sounding(score)] == [it[::2] for it in written]


@pytest.mark.parametrize(("pace", "warned"), [(1, False), (0.5, False), (0.83, True), (1.13, True)])
def test_a_performance_without_a_click_gets_a_warning(pace, warned):
    rng = random.Random(0)
    onsets = [1 + pace * beat + rng.gauss(0, 0.04) for beat in range(40)]
    score = read(midi({0: [(it, it + 0.4, 60) for it in onsets]}))
    assert ["follows no click" in it for it in score.warnings] == [True] * warned


def test_mido_finds_the_same_notes():
    rng = random.Random(0)
    track = [
        (rng.randrange(200), rng.choice(["e0 00 40", "d0 10", "a0 3c 10", XG_RESET]))
        for _ in range(99)
    ]
    for onset in range(200):
        track += play(onset, onset + 1, rng.randrange(40, 90), rng.randrange(9))
    data = tracks(track)
    now, expected = 0, []
    for message in mido.MidiFile(file=io.BytesIO(data)).tracks[0]:
        now += message.time
        if message.type == "note_on":
            expected.append((now / 480, 1, message.note))
    assert sounding(read(data)) == expected


def test_only_a_damaged_file_is_called_so():
    data = tracks(play(0, 1, 60))
    assert notes(read(data + b"\0\x1a" * 9)) == ["0 C4 1"]
    with pytest.raises(ChordwiseError, match=r"damaged \(in track 1\)"):
        read(data.replace(b"\x90\x3c", b"\x10\x3c"))


def test_a_press_doubled_a_moment_later_is_one_note():
    assert notes(read(tracks([press(0.01, 60), *play(0, 2, 60)]))) == ["0 C4 2"]


def test_an_early_chord_among_late_ones_keeps_its_length():
    played = [(0.1, 1.9), (2.1, 3.85), (3.9, 5.76), (6.1, 7.9), (8.1, 9.9)]
    score = read(midi({0: [(*times, 60 + step) for step, times in enumerate(played)]}))
    assert [length for _, length, _ in sounding(score)] == [2] * 5
