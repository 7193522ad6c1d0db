"""A tiny model-written corpus, in the layouts of dilemmadata and When in Rome."""

import csv
import gzip
import zipfile

from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.theory.pitch import alteration, pitch_name
from support.scores import make_score, parse_note

# Half notes in A minor, from the bass: i, V65/iv, iv, Cad64, V7, i.
CHORDS = ("A2 C4 E4", "C#3 G3 A3 E4", "D3 A3 F4", "E3 A3 C4", "E3 G#3 B3 D4", "A2 C4 A4")
FIGURES = ["i", "V65/iv", "iv", "Cad64", "V7", "i"]
_ROOTS = ("A", "A", "D", "E", "E", "A")  # as the corpora give it, the six-four's is the dominant's
_TONICISED = ("A", "D", "A", "A", "A", "A")
_AN_TONES = ("A C E", "C# E G A", "D F A", "E A C", "E G# B D", "A C E")
_DLC_TYPES = (("m", ""), ("Mm7", "65"), ("m", ""), ("M", ""), ("Mm7", "7"), ("m", ""))
_COMMON = {"ts_beats": 4, "ts_beat_type": 4, "ks_fifths": 0, "valid_chord_label": True}

SCORE = make_score(" ".join("+".join(chord.split()) + ":2" for chord in CHORDS))
ROMANTEXT = "Time Signature: 4/4\nm1 a: i b3 V65/iv\nm2 iv b3 Cad64\nm3 V7 b3 i\n"


def _notes(index):
    return map(parse_note, CHORDS[index].split())


def an_rows():
    return [
        _COMMON
        | {
            "s_offset_frac": 2 * index,
            "s_duration_frac": 2,
            "mn_onset": f"{index % 2}/2",
            "measureNumberWithSuffix": index // 2 + 1,
            "s_midi": pitch,
            "s_step": pitch_name(fifths)[0],
            "s_alter": alteration(fifths),
            "s_part_id": "P1",
            "s_isOnset": True,
            "a_localKey": "a",
            "a_tonicizedKey": _TONICISED[index].lower(),
            "a_pitchNames": tuple(_AN_TONES[index].split()),
            "a_bass": _AN_TONES[index].split()[0],
            "a_root": _ROOTS[index],
            "a_romanNumeral": FIGURES[index],
        }
        for index in range(len(CHORDS))
        for pitch, fifths in _notes(index)
    ]


def dlc_rows():
    """The first bar is repeated, and the repeat is unfolded."""
    return [
        _COMMON
        | {
            "quarterbeats_playthrough": 2 * played,
            "duration": "1/2",
            "beat_float": 1 + 2 * (index % 2),
            "mc_playthrough": played // 2 + 1,
            "mc": index // 2 + 1,
            "mn": index // 2 + 1,
            "pitch": pitch,
            "tpc": fifths,
            "staff": 1,
            "is_note_onset": True,
            "a_isOnset": True,
            "a_localKey": "A",
            "localkey_is_minor": True,
            "a_tonicizedKey": _TONICISED[index],
            "effective_localkey_is_minor": True,
            "a_root": _ROOTS[index],
            "a_bass": _AN_TONES[index].split()[0],
            "chord_type": _DLC_TYPES[index][0],
            "figbass": _DLC_TYPES[index][1],
            "chord_tones": "(1, 0, -3)" if FIGURES[index] == "Cad64" else "",
            "a_simpleNumeral": FIGURES[index].removesuffix("64"),
            "valid_cadence_label": True,
            "cadence_type": "PAC" if index == 5 else "",
            "a_phraseend": index == 5,
        }
        for played, index in enumerate([0, 1, *range(len(CHORDS))])
        for pitch, fifths in _notes(index)
    ]


def write_table(path, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with (gzip.open if path.suffix == ".gz" else open)(path, "wt", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), delimiter="\t")
        writer.writeheader()
        writer.writerows(rows)


def write_corpus(folder):
    """Each collection but the chorales, in training and in validation. AN is as in a clone."""
    listed = []
    for split in ("training", "validation"):
        an, dlc = (f"dilemmadata/pitch_arrays/{it}/bps-{split}.tsv" for it in ("AN", "DLC"))
        song = f"When-in-Rome/Corpus/OpenScore-LiederCorpus/{split}"
        write_table(folder / an, an_rows())
        write_table(folder / f"{dlc}.gz", dlc_rows())
        (folder / song).mkdir(parents=True)
        (folder / song / "analysis.txt").write_text(ROMANTEXT)
        with zipfile.ZipFile(folder / song / "score.mxl", "w") as archive:
            archive.writestr("score.xml", write_musicxml(SCORE))
        listed += [{"path": it, "split": split, "chord_tones": 1} for it in (an, dlc, song)]
    write_table(folder / "splits.tsv", listed)
    return folder
