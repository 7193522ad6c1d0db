"""The user's chord symbols in MusicXML and MuseScore files, and capos."""

from pathlib import Path

import pytest

from chordwise import read_score
from chordwise.display.tags import Role, tag
from chordwise.theory.pitch import parse_pitch
from chordwise.theory.symbols import parse_symbol
from harness.musescore import needs_musescore, run_jobs
from support.documents import (
    CHORALE,
    attributes,
    chord,
    measure,
    mscx,
    musicxml,
    note,
    notes,
    read,
    sounding,
    symbols,
    zipped,
)

SAVED_BY_4 = Path(__file__).parent / "musescore4"
CLARINET = "<transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose>"
CLARINET_PART = """<Part><Staff/><Instrument><transposeDiatonic>-1</transposeDiatonic>
    <transposeChromatic>-2</transposeChromatic></Instrument></Part>"""


def pitch(tag, name):
    sharps = name.count("#") - name[1:].count("b")
    return f"<{tag}><{tag}-step>{name[0]}</{tag}-step><{tag}-alter>{sharps}</{tag}-alter></{tag}>"


def harmony(root, kind="major", text=None, more=""):
    printed = "" if text is None else f' text="{text}"'
    return f"<harmony>{pitch('root', root)}<kind{printed}>{kind}</kind>{more}</harmony>"


def degree(action, value, sharps=0):
    return (
        f"<degree><degree-value>{value}</degree-value><degree-alter>{sharps}</degree-alter>"
        f"<degree-type>{action}</degree-type></degree>"
    )


def native(root, name="", more=""):
    tpc = f"<root>{parse_pitch(root) + 14}</root>" if root else ""
    return f"<Harmony>{tpc}<name>{name}</name>{more}</Harmony>"


def staff_text(text, written):
    return f"<StaffText><z>{tag(Role.SYMBOL, written)}</z><text>{text}</text></StaffText>"


def capo(fret, more=""):
    return f"<Capo><fretPosition>{fret}</fretPosition>{more}</Capo>"


@pytest.mark.parametrize(
    ("kind", "text", "more", "symbol"),
    [
        ("major", None, "", "Bb"),
        ("half-diminished", None, pitch("bass", "Fb"), "Bbm7b5/Fb"),
        ("dominant", None, "<inversion>1</inversion>", "Bb7/D"),
        ("major-minor", None, "", "Bbm(maj7)"),
        ("minor-seventh", "-7", "", "Bb-7"),
        ("minor", "", "", "Bbm"),
        ("minor-seventh", "7", "", "Bbm7"),
        ("dominant", "7", degree("add", 9, -1) + degree("alter", 5, 1), "Bb7#5b9"),
        ("dominant", "7alt", degree("alter", 5, -1), "Bb7alt"),
        ("dominant", None, degree("subtract", 3) + degree("add", 4), "Bb7sus4"),
        ("suspended-fourth", "74", degree("add", 7), "Bb7sus4"),
        ("suspended-fourth", "9sus", degree("add", 7) + degree("add", 9), "Bb9sus"),
        ("major-sixth", "6/9", degree("add", 9), "Bb6/9"),
        ("major", None, degree("add", 9), "Bbadd9"),
        ("major", "b5", degree("alter", 5, -1), "Bb(b5)"),
        ("minor", None, degree("add", 7, 1), "Bbm(maj7)"),
        ("other", "13sus", "", "Bb13sus"),
        ("none", "N.C.", "", "N.C."),
        ("none", None, "", "N.C."),
    ],
)
def test_kinds_and_degrees(kind, text, more, symbol):
    score = read(musicxml(harmony("Bb", kind, text, more) + note("r", 4)))
    assert (symbols(score), score.warnings) == ([f"0 {symbol}"], ())


def test_offsets_may_cross_a_bar_line():
    first = harmony("C") + harmony("F", more="<offset>3</offset>")
    first += harmony("G", more="<offset>10</offset>") + note("C4", 8)
    second = harmony("D", more="<offset>-2</offset>") + note("C4", 8)
    score = read(musicxml([attributes(2) + first, second]))
    assert symbols(score) == ["0 C", "3/2 F", "3 D", "5 G"]


def test_symbols_before_one_note_share_it_unless_one_is_above_the_other():
    pair = harmony("C") + harmony("G")
    above = harmony("F") + harmony("D").replace("<harmony", '<harmony default-y="60"')
    score = read(musicxml([attributes(time="3/4") + pair + note("G4", 3), above + note("A4", 3)]))
    assert symbols(score) == ["0 C", "2 G", "3 F"]


def test_a_step_there_and_back_does_not_part_symbols_from_their_note():
    steps = "<forward><duration>2</duration></forward><backup><duration>2</duration></backup>"
    bar = harmony("C") + harmony("G") + steps + note("G4", 4)
    assert symbols(read(musicxml(bar))) == ["0 C", "2 G"]


def test_a_transposing_part_gives_sounding_symbols_and_parts_are_merged():
    clarinet = attributes(1, CLARINET) + harmony("D", more=pitch("bass", "F#")) + note("D4", 4)
    piano = harmony("C") + note("C3", 2) + harmony("G") + note("G2", 2)
    assert symbols(read(musicxml(clarinet, piano))) == ["0 C/E", "2 G"]


def test_a_chart_of_slashes_has_bars_and_symbols_and_no_notes():
    slashes = note("B4", 1, "<notehead>slash</notehead>") * 2
    from_xml = read(musicxml([harmony("C") + slashes + harmony("G") + slashes, slashes * 2]))
    slashes = chord("B4", in_note="<head>slash</head>") * 2
    bars = measure(native("C") + slashes + native("G") + slashes) + measure(slashes * 2)
    for score in (from_xml, read(mscx(bars))):
        assert (len(score.bars), symbols(score), notes(score)) == (2, ["0 C", "2 G"], [])


def test_a_repeated_bar_repeats_its_changes():
    sign = "<RepeatMeasure><duration>4/4</duration></RepeatMeasure>"
    changes = native("C") + chord("C4", "half") + native("G") + chord("D4", "half")
    bars = measure(changes) + measure(sign) + measure(native("F") + sign) + measure(sign)
    assert symbols(read(mscx(bars))) == ["0 C", "2 G", "4 C", "6 G", "8 F"]


@pytest.mark.parametrize(
    "element",
    [
        "<harmony><function>V</function><kind>none</kind></harmony>",
        "<harmony><numeral><numeral-root>5</numeral-root></numeral><kind>major</kind></harmony>",
        harmony("C", "none", "solo"),
    ],
)
def test_numerals_and_words_are_no_symbols(element):
    score = read(musicxml(element + note("C4", 4)))
    assert score.symbols == score.warnings == ()


def test_no_chord_as_musescore_3_imports_it():
    assert symbols(read(mscx(measure(native("C", "N.C.") + chord("C4", "whole"))))) == ["0 N.C."]


def test_musescore_symbols_of_every_form():
    elements = [
        native("F#", "=7"),
        native("", "", "<base>18</base>"),
        native("", "/D#"),
        native("", "N.C."),
        native("A", "m", "<harmonyType>2</harmonyType>"),
        native("B", "VII"),
        native("", "ii6"),
        native("C", "7 twangy"),
    ]
    score = read(mscx(measure("".join(it + chord("C4", "eighth") for it in elements))))
    assert symbols(score) == ["0 F#m7", "1/2 F#m7/E", "1 F#m7/D#", "3/2 N.C."]
    assert score.warnings == (
        "the chord symbol 'C7 twangy' is not understood and is left out (bar 1)",
    )


@pytest.mark.parametrize(
    ("name", "names"),
    [("own-symbols-numerals-fret-figures", ""), ("german-spelling-labelled", "german")],
)
def test_symbols_saved_by_musescore_4(name, names):
    score = read_score(SAVED_BY_4 / f"{name}.mscz")
    assert (symbols(score), score.note_names) == (["1 D7", "19/2 Bm7/A", "21 Bb", "25 B7"], names)


@pytest.mark.parametrize(("concert_view", "symbol"), [(0, "0 C7"), (1, "0 D7")])
def test_musescore_saves_symbols_at_the_pitch_shown(concert_view, symbol):
    style = f"<Style><concertPitch>{concert_view}</concertPitch></Style>"
    bar = measure(native("D", "7") + chord("C4"))
    apart = {
        "a.mscx": mscx(bar, parts=CLARINET_PART, version="4.20"),
        "score_style.mss": f"<museScore>{style}</museScore>",
    }
    for data in (mscx(bar, parts=style + CLARINET_PART), zipped(apart)):
        assert symbols(read(data)) == [symbol]


def test_solfege_is_the_scores_setting():
    style = "<Style><useSolfeggioNoteNames>1</useSolfeggioNoteNames></Style>"
    score = read(mscx(measure(native("G", "7") + chord("C4") + native("", "Am")), after=style))
    assert (score.note_names, symbols(score)) == ("solfege", ["0 G7", "1 Am"])


def test_our_labels_are_the_users_only_once_edited():
    def ours(root, written):
        return native(root, more=f"<z>{tag(Role.SYMBOL, written)}</z>")

    labels = [staff_text("C", "C"), staff_text("B♭m", "F"), ours("G", "G"), ours("A", "Am")]
    score = read(mscx(measure("".join(it + chord("C4") for it in labels))))
    assert symbols(score) == ["1 Bbm!", "3 A!"]

    ours = f"<?chordwise {tag(Role.SYMBOL, 'C')}?>"
    words = f"<direction>{ours}<direction-type><words>Em</words></direction-type></direction>"
    labels = [harmony("C", more=ours), harmony("C", "minor", more=ours), words]
    score = read(musicxml("".join(it + note("C4", 1) for it in labels)))
    assert symbols(score) == ["1 Cm!", "2 Em!"]


def test_files_labelled_by_an_earlier_release_have_no_symbols():
    stored = Path(__file__).parents[1] / "compatibility" / "version1" / "labelled.mscx"
    for path in (stored, SAVED_BY_4 / "transposing-native-labelled.mscz"):
        assert read_score(path).symbols == ()


def test_a_capo_on_one_staff():
    score = read_score(SAVED_BY_4 / "capo-lower-staff.mscz")
    assert (notes(score), score.capo) == (notes(read_score(CHORALE)), 0)
    assert score.bars[0].key_signature == 1


def test_a_score_under_one_capo_sounds_in_the_simpler_key():
    key = "<KeySig><concertKey>4</concertKey></KeySig>"
    music = native("E") + chord("G#4") + staff_text("B7", "A") + chord("B3")
    score = read(mscx(measure(key + capo(4) + music)))
    assert (score.capo, score.bars[0].key_signature) == (4, -4)
    assert (notes(score), symbols(score)) == (["0 C5 1", "1 Eb4 1"], ["0 Ab", "1 Eb7!"])


def test_a_capo_may_spare_strings_and_be_taken_off():
    partial = capo(2, '<string no="5"><apply>0</apply></string>')
    low, high = (chord("E3", in_note=f"<string>{it}</string>") for it in (5, 3))
    rewritten = capo(2, "<transposeMode>1</transposeMode>")
    score = read(
        mscx(
            measure(partial + low + high + capo(2, "<active>0</active>") + high + rewritten + high)
        )
    )
    assert (notes(score), score.capo) == (["0 E3 1", "1 F#3 1", "2 E3 1", "3 E3 1"], 0)


@pytest.mark.parametrize(("written", "fret"), [("G2", 2), ("A2", 0)])
def test_a_musicxml_capo_counts_if_the_pitches_leave_it_out(written, fret):
    tuning = "<tuning-step>E</tuning-step><tuning-octave>2</tuning-octave>"
    details = f'<staff-details><staff-tuning line="1">{tuning}</staff-tuning><capo>2</capo>'
    stop = "<notations><technical><string>1</string><fret>3</fret></technical></notations>"
    bar = attributes(1, f"{details}</staff-details>") + harmony(written[0]) + note(written, 4, stop)
    score = read(musicxml(bar))
    assert (notes(score), symbols(score), score.capo) == (["0 A2 4"], ["0 A"], fret)


@needs_musescore
def test_musescore_agrees_on_symbols_and_capo(tmp_path):
    kinds = [("C", "major-seventh"), ("F#", "half-diminished"), ("Bb", "minor-sixth")]
    bars = [harmony(*it) + note("C4", 4, "<type>whole</type>") for it in kinds]
    (tmp_path / "a.xml").write_text(musicxml([attributes(1, CLARINET) + bars[0], *bars[1:]]))
    text = '<StaffText><text>Capo</text><capo fretId="4"/></StaffText>'
    part = '<Part><Staff id="1"/><Instrument><Channel/></Instrument></Part>'
    (tmp_path / "b.mscx").write_text(mscx(measure(text + chord("C4", "whole")), parts=part))
    pairs = [("a.xml", "a.mscx"), ("b.mscx", "b.mid")]
    run_jobs(tmp_path / "home", *[(tmp_path / a, tmp_path / b, None) for a, b in pairs])

    found = [(it.onset, parse_symbol(it.text)) for it in read_score(tmp_path / "a.mscx").symbols]
    assert found == [
        (0, parse_symbol("Bbmaj7")),
        (1920, parse_symbol("Em7b5")),
        (3840, parse_symbol("Abm6")),
    ]
    for name in pairs[1]:
        assert sounding(read_score(tmp_path / name)) == [(0, 4, 63)]
