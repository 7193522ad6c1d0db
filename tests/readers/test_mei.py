import pytest

from chordwise import ChordwiseError
from support.documents import MEI, bar_lengths, notes, read

DEFINITION = (
    '<scoreDef meter.count="2" meter.unit="4"><staffGrp><staffDef n="1"/></staffGrp></scoreDef>'
)


def note(name, dur=4, more=""):
    length = f'dur="{dur}"' if dur else ""
    return f'<note pname="{name[0]}" oct="{name[1]}" {length} {more}/>'


def bar(*layers, after="", more=""):
    inner = "".join(f'<layer n="{n}">{layer}</layer>' for n, layer in enumerate(layers, 1))
    return f'<measure {more}><staff n="1">{inner}</staff>{after}</measure>'


def movement(*bars, definition=DEFINITION):
    return f"<mdiv><score>{definition}<section>{''.join(bars)}</section></score></mdiv>"


def document(*divisions):
    namespace = 'xmlns="http://www.music-encoding.org/ns/mei"'
    return read(f"<mei {namespace}><music><body>{''.join(divisions)}</body></music></mei>")


def mei(*bars, **options):
    return document(movement(*bars, **options))


C, D, E = note("c4"), note("d4"), note("e4")


def test_accidentals_come_from_the_key_and_the_bar():
    score = read(MEI)
    assert notes(score) == ["0 F#4 1", "1 Bb4 1", "2 Bb4 1"]
    assert (score.bars[0].beats, score.bars[0].key_signature) == (3, 1)


def test_an_accidental_holds_across_layers_unless_a_note_says_how_it_sounds():
    upper = "<rest dur='4'/>" + note("f4") + note("f4", more='accid.ges="n"')
    score = mei(bar(upper, note("f4", more='accid="s"')))
    assert notes(score) == ["0 F#4 1", "1 F#4 1", "2 F4 1"]


@pytest.mark.parametrize(
    ("layer", "expected"),
    [
        (f"<chord>{note('c4', 2)}{note('e4', 2)}</chord>{D}", ["0 C4 2", "0 E4 2", "2 D4 1"]),
        (
            f"<chord dur='4'>{note('c4', 0)}{note('e4', 2)}</chord>{D}",
            ["0 C4 1", "0 E4 2", "1 D4 1"],
        ),
        (f"<fTrem>{note('c4', 2)}{note('e4', 2)}</fTrem>{D}", ["0 C4 1", "1 E4 1", "2 D4 1"]),
        (f"<tuplet num='3'><beam>{C}{D}</beam></tuplet>", ["0 C4 2/3", "2/3 D4 2/3"]),
        (f"<graceGrp>{C}</graceGrp>{note('d4', more='''grace='acc' ''')}{E}", ["0 E4 1"]),
        (note("c4", more="cue='true'") + note("d4", more="head.shape='x'") + E, ["2 E4 1"]),
        (f"<app><rdg>{C}</rdg><lem>{D}</lem></app><app><rdg>{E}</rdg></app>", ["0 D4 1", "1 E4 1"]),
        (f"<app><rdgGrp><rdg>{C}</rdg><rdg>{D}</rdg></rdgGrp></app>", ["0 C4 1"]),
        (f"<app><rdg>{C}</rdg><rdgGrp><rdg>{D}</rdg><lem>{E}</lem></rdgGrp></app>", ["0 E4 1"]),
        (f"<choice><sic>{C}</sic><corr>{D}</corr></choice>", ["0 D4 1"]),
        (f"<subst><del>{C}</del><add>{D}</add></subst><!-- sic -->", ["0 D4 1"]),
        (C.replace("/>", "><supplied><accid accid='s'/></supplied><dot/></note>"), ["0 C#4 3/2"]),
        (f"<beam copyof='#b'/><beam xml:id='b'>{C}</beam>", ["0 C4 1", "1 C4 1"]),
        (note("c4", more="xml:id='a'") + "<note sameas='#a' oct='5'/>", ["0 C4 1", "1 C5 1"]),
        (
            f"{note('c4', 8)}{note('d4', 8)}<beatRpt/>",
            ["0 C4 1/2", "1/2 D4 1/2", "1 C4 1/2", "3/2 D4 1/2"],
        ),
        (f"{C}<halfmRpt/>", ["0 C4 1", "1 C4 1"]),
        (f"<space/><space/>{note('c4', 8)}", ["3/2 C4 1/2"]),
        (f"<keySig sig='2s'/>{C.replace('pname', 'pname.ges')}", ["0 C4 1"]),
        (f"<keySig sig='2s'/>{C}<clef shape='perc'/>{D}", ["0 C#4 1"]),
    ],
)
def test_layers(layer, expected):
    score = mei(bar(layer))
    assert (notes(score), score.warnings) == (expected, ())


def test_a_tuplet_span_counts_once_and_may_cross_a_bar_line():
    span = '<tupletSpan num="3" numbase="2" startid="#{}" endid="#{}"/>'.format
    a, b, c, d = (note("c4", more=f'xml:id="{name}"') for name in "abcd")
    first = bar(f"<tuplet num='3' numbase='2'>{a}{b}</tuplet>{c}", after=span(*"ab") + span(*"cd"))
    assert [it.split()[2] for it in notes(mei(first, bar(d + C)))] == ["2/3"] * 4 + ["1"]


@pytest.mark.parametrize("tie", ['startid="#a" endid="#b"', 'staff="1" tstamp="1" tstamp2="1m+1"'])
def test_a_tie_element_carries_the_accidental(tie):
    first = bar(note("f4", 2, 'accid="s" xml:id="a"'), after=f"<tie {tie}/>")
    score = mei(first, bar(note("f4", 4, 'xml:id="b"') + note("f4")))
    assert notes(score, "tied") == ["0 F#4 2 0", "2 F#4 1 1", "3 F4 1 0"]


def test_an_ottava_moves_each_note_once():
    line = '<octave staff="1" dis="8" dis.place="below" tstamp="2" tstamp2="1m+1"/>'
    score = mei(bar(C + note("d4", more='oct.ges="3"'), after=line), bar(E + C))
    assert notes(score) == ["0 C4 1", "1 D3 1", "2 E3 1", "3 C4 1"]


@pytest.mark.parametrize("filler", ["", bar("<mSpace/>"), bar("<mRpt2/>")])
def test_a_sign_for_two_bars(filler):
    score = mei(bar(note("c4", 2)), bar(note("d4", 2)), bar("<mRpt2/>"), filler, bar(E))
    assert notes(score) == ["0 C4 2", "2 D4 2", "4 C4 2", "6 D4 2", "8 E4 1"]


def test_a_transposing_staff_keeps_its_own_signature():
    clarinet = '<staffDef n="1" keysig="2s" trans.semi="-2" trans.diat="-1"/>'
    definition = f'<scoreDef keysig="0"><staffGrp>{clarinet}</staffGrp></scoreDef>'
    score = mei(bar(C), '<scoreDef keysig="1f"/>', bar(C + note("f4")), definition=definition)
    assert notes(score) == ["0 B3 1", "1 Bb3 1", "2 E4 1"]
    assert [it.key_signature for it in score.bars] == [0, -1]


def test_parts_sound_together():
    upper = f"<part>{DEFINITION}<section>{bar('''<multiRest num='2'/>''')}{bar(E)}</section></part>"
    lower = f"<part>{DEFINITION}<section>{bar(C + C) * 2}{bar(D)}</section></part>"
    score = document(f"<mdiv><parts>{upper}{lower}</parts></mdiv>")
    assert bar_lengths(score) == ["2", "2", "1"]
    assert notes(score, "staff")[-2:] == ["4 D4 1 1", "4 E4 1 0"]


def test_bar_lines_movements_and_chord_symbols():
    symbols = '<harm tstamp="2.5">B♭7</harm><harm tstamp="1"><fb><f>6</f></fb></harm>'
    first = movement(bar(C + D, more='n="7a" right="dbl"', after=symbols), bar(C + D))
    score = document(f"<mdiv>{first}{movement(bar(C + D, more='''right='end' '''))}</mdiv>")
    assert [(it.number, it.line) for it in score.bars] == [
        ("7a", "double"),
        ("8", "section"),
        ("1", "final"),
    ]
    assert [(str(score.quarters(it.onset)), it.text) for it in score.symbols] == [("3/2", "Bb7")]


@pytest.mark.parametrize(
    ("layer", "warning"),
    [
        ("".join(note("c4", more=f"tuplet='{it}1'") for it in "imt"), "given the usual ones"),
        (f"{C}{D}</layer><layer>{C}{D}{E}", "a layer is too long"),
        ("<gap/>", "<gap> is not read"),
        (f"<space/>{note('c4', 8)}<space/>{note('c4', 8)}", "states no length"),
        (note("c4", 0), "states no length"),
        ("<note pname='c' dur='4'/>", "without an octave"),
        ("<note loc='3' dur='4'/>", "without a pitch"),
        (note("c4", more="accid='koron'"), "the accidental 'koron'"),
        ("<beam xml:id='a'><beam copyof='#a'/></beam>", "the original of a copy"),
    ],
)
def test_what_may_change_the_notes_is_told(layer, warning):
    (told,) = mei(bar(C + D), bar(layer)).warnings
    assert warning in told
    assert told.endswith("(bar 2)")


def doubling(times):
    copies = (
        f"<beam xml:id='b{it + 1}'><beam copyof='#b{it}'/><beam copyof='#b{it}'/></beam>"
        for it in range(times)
    )
    return f"<beam xml:id='b0'>{C}</beam>{''.join(copies)}"


@pytest.mark.parametrize(
    ("layer", "cause"),
    [
        (note("c4", "semibrevis"), r"'semibrevis' is no note value of common notation \(bar 1\)"),
        ("<multiRest num='99999'/>", "more than 50,000 bars"),
        (doubling(40), "more than 1,000 copied elements"),
    ],
    ids=["mensural", "bars", "copies"],
)
def test_refusals(monkeypatch, layer, cause):
    monkeypatch.setattr("chordwise.formats.readers.mei.tree.MAX_COPIES", 1000)
    with pytest.raises(ChordwiseError, match=cause):
        mei(bar(layer))


def test_a_layer_beside_a_repeat_sign_keeps_its_own_notes():
    score = mei(bar(note("c5", 2), note("c3", 2)), bar("<mRpt/>", note("g3", 2)))
    assert notes(score)[2:] == ["2 G3 2", "2 C5 2"]


def test_a_beat_of_a_repeated_bar_is_repeated():
    assert notes(mei(bar(C + D), bar("<mRpt/>"), bar("<beatRpt/>" + E)))[4:] == ["4 D4 1", "5 E4 1"]


def test_pulses_as_mei_3_writes_them():
    layer = f"<space dur.ges='4p'/>{note('c4', 8)}<space dur.ges='2p'/>" + note("d4", 8, "dots='1'")
    score = mei(bar(layer), definition=DEFINITION.replace("<scoreDef", "<scoreDef ppq='8'"))
    assert (notes(score), score.warnings) == (["1/2 C4 1/2", "5/4 D4 3/4"], ())


def test_an_ottava_may_give_its_length():
    line = '<octave staff="1" dis="8" dis.place="above" tstamp="2" dur="4 4"/>'
    score = mei(bar(C + D, after=line), bar(E + C))
    assert (notes(score), score.warnings) == (["0 C4 1", "1 D5 1", "2 E5 1", "3 C4 1"], ())


def test_a_space_in_a_beam_stands_for_one_of_its_notes():
    score = mei(bar(f"<beam><space/><space/><space/>{note('c4', 16)}</beam>"))
    assert notes(score) == ["3/4 C4 1/4"]
    assert "guessed" in score.warnings[0]
