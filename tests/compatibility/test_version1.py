"""Samples of version 1 of every format, which every later release must still read.

The files in ``version1`` were written by Chordwise 0.1.0, and ``labelled.mscx`` by its plugin in
MuseScore 3.2.3. Never regenerate them: a new version gets a folder of its own. All but the
weights are of one phrase in C major, with a pickup, a tie and a fermata.
"""

import json
from fractions import Fraction
from pathlib import Path

import msgpack

from chordwise import Analysis, analyse, read_score
from chordwise.formats.readers import existing_pins
from chordwise.formats.readers.pins import read_pins
from chordwise.formats.writers.document import from_document
from chordwise.formats.writers.labelled import labelled_copy
from chordwise.formats.writers.table import write_table
from chordwise.labellers.weights import read_weights
from chordwise.options import Options, Pin
from chordwise.service.request import parse_request
from harness.musescore import label_file, needs_musescore, saved_texts
from support import corpus
from support.messages import peer_of

SAMPLES = Path(__file__).with_name("version1")
LABELLED = SAMPLES / "labelled.mscx"
ROMANS = ["I", "V42/V", "V6", "V", "I", "V7", "I"]


def sample(name):
    data = (SAMPLES / name).read_bytes()
    return msgpack.unpackb(data) if name.endswith(".msgpack") else json.loads(data)


def shape(value, path=""):
    """Every field in a message, with the kind of its value."""
    if isinstance(value, dict):
        return {field for name in value for field in shape(value[name], f"{path}.{name}")}
    if isinstance(value, list):
        return {field for item in value for field in shape(item, f"{path}[]")}
    return set() if value is None else {(path, type(value))}


def test_a_request_means_what_it_meant():
    score, options = parse_request(sample("request.msgpack"))
    assert options == Options(
        "ashes", "classical", pins=(Pin(2, Fraction(1), "C", "V42/V"),), compare=("hmm",)
    )
    assert [bar.duration for bar in score.bars] == [480, 1920, 1920, 1920]
    assert score.notes[0].tolist() == (0, 480, 48, 0, 3, 0, False, False)
    assert score.notes[-1].tolist() == (4320, 1920, 72, 0, 0, 0, False, True)


def test_an_old_client_finds_every_field_in_the_reply(daemon):
    with peer_of(daemon) as peer:
        reply = peer.ask((SAMPLES / "request.msgpack").read_bytes())
    assert shape(sample("reply.msgpack")) <= shape(reply)


def test_an_old_plugin_finds_every_field_in_the_reply(daemon):
    status, reply = daemon.post(sample("request.json"))
    assert status == 200
    assert shape(sample("reply.json")) <= shape(reply)


def test_a_reply():
    analysis = from_document(sample("reply.msgpack")["analysis"])
    assert [label.roman for label in analysis] == ROMANS
    assert [label.onset for label in analysis if label.pinned] == [2]


def test_the_json_result():
    analysis = from_document(sample("sample.harmony.json"))
    assert (analysis.title, analysis.labeller) == ("Sample", "ashes")
    assert [(label.key, label.roman) for label in analysis] == [("C", it) for it in ROMANS]


def test_the_table_is_read_as_pins_and_its_columns_have_not_changed():
    table = SAMPLES / "sample.harmony.tsv"
    assert [pin.roman for pin in read_pins(table)] == ROMANS
    today = write_table(from_document(sample("sample.harmony.json"))).splitlines()
    for old, new in zip(table.read_text().splitlines(), today, strict=True):
        assert f"{new}\t".startswith(f"{old}\t")


def test_weights():
    weights = read_weights("sample", SAMPLES)
    assert weights.settings == {"width": 3, "keys": ["C", "a"]}
    assert weights.arrays["distances"].tolist() == [[0, 0.5, 1], [1.5, 2, 2.5]]


def test_joint_weights_that_a_user_trained():
    """They have LSTMs throughout and no recogniser, and know one phrase by heart."""
    analysis = analyse(corpus.SCORE, models=SAMPLES)
    assert [label.roman for label in analysis] == corpus.FIGURES
    assert analysis != analyse(corpus.SCORE)


def test_the_plugins_labels_are_known_as_ours_in_a_file(tmp_path):
    data = LABELLED.read_bytes()
    assert len(saved_texts(LABELLED)) == 15
    assert existing_pins(data, LABELLED.name) == ()
    _, bare = labelled_copy(data, LABELLED.name, read_score(LABELLED), Analysis((), "ashes"))
    (tmp_path / "bare.mscx").write_bytes(bare)
    assert saved_texts(tmp_path / "bare.mscx") == []


@needs_musescore
def test_the_plugin_replaces_its_old_labels(daemon, tmp_path):
    target = tmp_path / "keys only.mscx"
    label_file(LABELLED, target, daemon.port, labeller="ashes", symbols=False, numerals=False)
    assert [text.plain for text in saved_texts(target)] == ["C:"]
