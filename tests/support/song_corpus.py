"""A tiny folder of songs in the layout of the real one."""

from support.batch import write_score
from support.documents import attributes, container, musicxml, note, zipped

CHORDS = "start\tend\tkey\tchord\n0\t2\tC\tC:maj\n2\t4\tC\tF:maj\n4\t6\tC\tG:maj\n6\t8\tC\tC:maj\n"
CHARTS = {
    "training": ("A", "A:min F:maj E:7(b9) A:min"),
    "validation": ("Eb", "Eb:maj Ab:maj/5 Bb:sus4(b7) Eb:maj"),
}


def _bar(root, kind, pitch):
    symbol = f"<harmony><root><root-step>{root}</root-step></root><kind>{kind}</kind></harmony>"
    return symbol + note(pitch, 4)


def _leadsheet():
    """G6 C D9 G, with one sharp."""
    bars = [
        attributes(key=1) + _bar("G", "major-sixth", "B4"),
        _bar("C", "major", "C5"),
        _bar("D", "dominant-ninth", "A4"),
        _bar("G", "major", "G4"),
    ]
    return zipped({"META-INF/container.xml": container("tune.xml"), "tune.xml": musicxml(bars)})


def write_song_corpus(folder):
    rows = ["song\tsplit\tstart\tend\tmetre\ttonic\tchord"]
    for split, (tonic, chords) in CHARTS.items():
        write_score(folder / "arrangements" / split / "001.musicxml")
        (folder / "arrangements" / split / "001.chords.tsv").write_text(CHORDS)
        (folder / "leadsheets" / split).mkdir(parents=True)
        (folder / "leadsheets" / split / "tune.mxl").write_bytes(_leadsheet())
        for bar, chord in enumerate(chords.split() * 2):
            rows.append(f"{split}\t{split}\t{4 * bar}\t{4 * bar + 4}\t4/4\t{tonic}\t{chord}")
    (folder / "charts").mkdir()
    for name in ("billboard", "rock"):
        (folder / "charts" / f"{name}.tsv").write_text("\n".join(rows) + "\n")
    return folder
