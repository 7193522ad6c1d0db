"""The page: the engraving, every labeller's labels and keys, and the data for its script.

The labels are plain HTML laid over the engraving, so they show without the script, which adds the
switches and the inspector. Text from the score is escaped, and the page's own policy lets it run
no other script and fetch nothing.
"""

import base64
import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from importlib.resources import files
from string import Template

from chordwise import __version__
from chordwise.analysis import Analysis, Label, NonChordTone, Reading
from chordwise.display.mark import DOUBT_COLOUR
from chordwise.display.notation import Notation
from chordwise.display.typeset import Runs
from chordwise.errors import ChordwiseError
from chordwise.formats.common.cells import one_line
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.formats.readers.pins import COLUMNS
from chordwise.formats.writers.document import to_document
from chordwise.formats.writers.html.engraving import Engraving, Slot, engrave
from chordwise.formats.writers.html.labels import NO_NUMERAL, RowText, label_texts, typeset
from chordwise.formats.writers.html.notes import prepare
from chordwise.formats.writers.labelled import as_musicxml
from chordwise.formats.writers.listing import beat_in_words, pivot_in_words
from chordwise.formats.writers.overview import facts, key_regions
from chordwise.formats.writers.result import Analysed, Result
from chordwise.options import LABELLERS

_Ids = Mapping[NonChordTone, list[str]]


def write(analysed: Analysed) -> Result:
    notation = Notation.of(analysed.analysis, analysed.score)
    analyses = (analysed.analysis, *analysed.others)
    texts = [list(label_texts(analysis, notation)) for analysis in analyses]
    engraving, ids = _engrave(analysed, analyses, texts)
    script = _asset("page.js")
    page = Template(_asset("page.html")).substitute(
        title=escape(one_line(analysed.analysis.title or analysed.name)),
        version=__version__,
        warnings="".join(f"<li>{escape(it)}</li>" for it in analysed.analysis.warnings),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        style=_asset("page.css") + engraving.style,
        variables=f"--doubt:{DOUBT_COLOUR};--label:{_percent(engraving.label_size)}cqw",
        switch="".join(_choice(one, one is analysed.analysis) for one in analyses),
        timelines="".join(_timeline(one, notation, one is analysed.analysis) for one in analyses),
        glyphs=engraving.glyphs,
        systems="\n".join(_systems(engraving, analyses, texts, notation)),
        data=_data(analysed, analyses, ids, notation),
    )
    return Result.of_text(".html", page)


def _engrave(
    analysed: Analysed, analyses: Sequence[Analysis], texts: Sequence[Sequence[RowText]]
) -> tuple[Engraving, _Ids]:
    """The file's own notation if verovio can place every label in it, or else the bare notes."""
    widths: dict[Slot, float] = {}
    for text in (text for row in texts for text in row):
        widths[text.slot] = max(text.width, widths.get(text.slot, 0))
    tones = [tone for one in analyses for label in one for tone in label.non_chord_tones]

    def attempt(musicxml: bytes) -> tuple[Engraving, _Ids]:
        document, ids = prepare(musicxml, analysed.score, tones)
        engraving = engrave(document, analysed.score, widths)
        if engraving.spots.keys() != widths.keys():
            raise ChordwiseError("verovio cannot place the labels in this score")
        return engraving, ids

    if not analysed.score.bars:
        return Engraving((), "", "", {}, 0), {}
    try:
        return attempt(as_musicxml(analysed.data, analysed.name, analysed.score))
    except ChordwiseError:
        return attempt(write_musicxml(analysed.score))


def _asset(name: str) -> str:
    return files("chordwise.formats.writers.html").joinpath(name).read_text(encoding="utf-8")


def _percent(share: float) -> str:
    return f"{100 * share:.3f}"


def _layer(kind: str, analysis: Analysis, shown: bool, content: str) -> str:
    """A part of the page that belongs to one labeller."""
    hidden = "" if shown else " hidden"
    return (
        f'<div class="{kind}" data-labeller="{escape(analysis.labeller)}"{hidden}>{content}</div>'
    )


def _choice(analysis: Analysis, chosen: bool) -> str:
    name = escape(analysis.labeller)
    return (
        f'<label title="{escape(LABELLERS.get(analysis.labeller, ""))}">'
        f'<input type="radio" name="labeller" value="{name}"{" checked" * chosen}>{name}</label>'
    )


def _timeline(analysis: Analysis, notation: Notation, shown: bool) -> str:
    """Keys take their hue from the circle of fifths, and are darker in minor."""
    buttons = []
    for region in key_regions(analysis, notation):
        label = analysis.labels[region.first]
        name = notation.key(label.key, label.mode)[0].text.removesuffix(":")
        about = escape(f"{region.name}, from bar {label.bar_number}")
        buttons.append(
            f'<button class="{"minor" if region.key.minor else "major"}" title="{about}" '
            f'aria-label="{about}" data-index="{region.first}" style="flex-grow:'
            f'{float(region.duration):g};--hue:{(210 + 30 * region.key.signature) % 360}">'
            f"<span>{escape(name)}</span></button>"
        )
    return _layer("timeline", analysis, shown, "".join(buttons))


def _systems(
    engraving: Engraving,
    analyses: Sequence[Analysis],
    texts: Sequence[Sequence[RowText]],
    notation: Notation,
) -> Iterator[str]:
    placed = [_placed(engraving, *both, notation) for both in zip(analyses, texts, strict=True)]
    for system, svg in enumerate(engraving.systems):
        layers = (
            _layer("labels", analysis, analysis is analyses[0], "".join(labels[system]))
            for analysis, labels in zip(analyses, placed, strict=True)
        )
        yield f'<section class="line">{svg}{"".join(layers)}</section>'


def _placed(
    engraving: Engraving, analysis: Analysis, texts: Sequence[RowText], notation: Notation
) -> list[list[str]]:
    """For each system, its labels. One that does not open with a key recalls it in the margin."""
    systems: list[list[str]] = [[] for _ in engraving.systems]
    recalled = set()
    for text in texts:
        spot, row, label = engraving.spots[text.slot], text.slot[1], analysis.labels[text.index]
        top = f"top:{_percent(spot.y)}cqw"
        if row == "numeral" and spot.system not in recalled:
            recalled.add(spot.system)
            if text.index and analysis.labels[text.index - 1].key == label.key:
                key = escape(notation.key(label.key)[0].text)
                systems[spot.system].append(f'<span class="recall" style="{top}">{key}</span>')
        classes = row + " doubtful" * label.doubtful + " pinned" * label.pinned
        tag = "button" if row == "numeral" else "span"
        systems[spot.system].append(
            f'<{tag} class="{classes}" data-index="{text.index}" '
            f'style="left:{_percent(spot.x)}cqw;{top}">{text.html}</{tag}>'
        )
    return systems


def _data(analysed: Analysed, analyses: Sequence[Analysis], ids: _Ids, notation: Notation) -> str:
    """Each analysis as its JSON document with what the inspector needs besides."""
    documents = [to_document(analysis) for analysis in analyses]
    for analysis, document in zip(analyses, documents, strict=True):
        document["facts"] = facts(analysis, notation)
        for label, entry in zip(analysis, document["labels"], strict=True):
            entry["start"] = float(label.onset)
            entry["beat_in_words"] = beat_in_words(label.beat)
            entry["key_in_words"] = notation.key_in_words(label)
            entry["cadence_in_words"] = notation.cadence(label)
            entry["pivot_in_words"] = pivot_in_words(label, notation)
            entry["html"] = _html(label, notation.numeral(label), notation)
            for other, listed in zip(label.alternatives, entry["alternatives"], strict=True):
                numeral = notation.reading(other.key, other.roman, other.chord)
                listed["html"] = _html(other, numeral, notation)
            for tone, listed in zip(label.non_chord_tones, entry["non_chord_tones"], strict=True):
                listed["ids"] = ids.get(tone, [])
    data = {
        "file": analysed.name,
        "analyses": documents,
        "columns": COLUMNS,
        "pins": [[str(getattr(pin, column)) for column in COLUMNS] for pin in analysed.pins],
    }
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def _html(reading: Label | Reading, numeral: Runs, notation: Notation) -> dict[str, str]:
    return {
        "key": typeset(notation.key(reading.key)),
        "roman": typeset(numeral or NO_NUMERAL),
        "chord": typeset(notation.symbol(reading.chord, reading.key)),
    }
