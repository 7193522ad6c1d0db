import csv
from collections import defaultdict

import pytest

from chordwise import ChordwiseError
from chordwise.support.resources import MODELS
from chordwise.theory.figures import write_figure
from chordwise.training.corpus import load_pieces
from support.corpus import FIGURES, SCORE, an_rows, write_table


def in_quarters(score):
    rows = score.notes[["onset", "duration", "pitch", "fifths"]].tolist()
    return [(score.quarters(onset), score.quarters(length), *rest) for onset, length, *rest in rows]


@pytest.mark.parametrize("collection", ["AN", "DLC", "songs"])
def test_every_layout_gives_the_same_notes_and_labels(corpus, collection):
    for _ in ("parsed", "cached"):
        [piece] = load_pieces(corpus, "training", [collection])
        assert in_quarters(piece.score) == in_quarters(SCORE)
        assert [piece.score.quarters(it.onset) for it in piece.harmonies] == [0, 2, 4, 6, 8, 10]
        assert [write_figure(it.numeral) for it in piece.harmonies] == FIGURES
        assert {it.numeral.key.name for it in piece.harmonies} == {"a"}


def test_only_the_distant_listening_corpus_has_cadences(corpus):
    an, dlc = load_pieces(corpus, "training", ["AN", "DLC"])
    assert (an.has_cadences, dlc.has_cadences) == (False, True)
    assert [it.cadence for it in dlc.harmonies] == ["", "", "", "", "", "PAC"]


def test_the_table_decides_the_split_and_training_drops_misaligned_pieces(corpus):
    names = [f"dilemmadata/pitch_arrays/AN/training/{number}.tsv" for number in range(3)]
    listed = zip(names, ["training", "training", "test"], [0.9, 0.5, 0.5], strict=True)
    columns = ("path", "split", "chord_tones")
    write_table(corpus / "splits.tsv", [dict(zip(columns, row, strict=True)) for row in listed])
    for name in names:
        write_table(corpus / name, an_rows())
    assert [piece.name for piece in load_pieces(corpus, "training")] == names[:1]
    assert [piece.name for piece in load_pieces(corpus, "test")] == names[2:]


def test_an_invalid_label_is_left_out(corpus):
    rows = [row | {"valid_chord_label": row["s_offset_frac"] != 4} for row in an_rows()]
    write_table(corpus / "dilemmadata/pitch_arrays/AN/bps-training.tsv", rows)
    [piece] = load_pieces(corpus, "training", ["AN"])
    assert [index for index, it in enumerate(piece.harmonies) if it.numeral is None] == [2]


def test_a_damaged_file_and_a_wrong_folder_are_named(corpus, tmp_path):
    (corpus / "dilemmadata/pitch_arrays/AN/bps-training.tsv").write_text("a\tb\n1\t2\n")
    with pytest.raises(ChordwiseError, match=r"bps-training\.tsv"):
        load_pieces(corpus, "training")
    with pytest.raises(ChordwiseError, match="should hold dilemmadata/"):
        load_pieces(tmp_path, "training")


def test_no_work_is_in_two_splits():
    splits = defaultdict(set)
    with (MODELS / "splits.tsv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            splits[row["work"]].add(row["split"])
    assert {len(each) for each in splits.values()} == {1}
