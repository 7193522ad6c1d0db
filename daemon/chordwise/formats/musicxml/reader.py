"""MusicXML to a Score."""

from collections.abc import Sequence

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Draft, in_bar
from chordwise.formats.common.markup import Element, all_text
from chordwise.formats.common.symbols import add_symbols
from chordwise.formats.musicxml.attributes import Attributes
from chordwise.formats.musicxml.part import PartReader
from chordwise.formats.musicxml.timing import common_unit, parts
from chordwise.score import Score
from chordwise.score.limits import check_staves


def read_musicxml(root: Element) -> Score:
    draft = Draft(common_unit(root), _title(root))
    software = all_text(root.find("identification/encoding"))
    contents = parts(root)
    if not contents:
        raise ChordwiseError("the MusicXML file has no parts")
    first_staff = 0
    readers = []
    for bars in contents:
        reader = PartReader(draft, software)
        for index, (measure, music) in enumerate(bars):
            bar = draft.bar(index, measure.get("number", str(index + 1)))
            try:
                reader.read_bar(music, bar)
            except ChordwiseError as error:
                raise in_bar(error, index) from None
            if len(reader.attributes.staves) > 1:
                check_staves(first_staff + len(reader.attributes.staves), len(draft.bars))
        reader.apply_capo(music for _, music in bars)
        reader.add_rows(first_staff)
        first_staff += len(reader.attributes.staves)
        check_staves(first_staff, len(draft.bars))
        readers.append(reader)

    playing = [reader for reader in readers if not reader.is_empty]
    if (fewest := min((len(it.bars) for it in playing), default=len(draft.bars))) < len(draft.bars):
        draft.warn("a part has fewer bars than the others, and may be out of step", fewest)
    keeper = min(readers, key=lambda reader: reader.key_rank)
    for bar, part_bar in zip(draft.bars, keeper.bars, strict=False):
        bar.key_signature = part_bar.key_signature
    if len(capos := {reader.capo for reader in playing}) == 1:
        draft.capo = capos.pop()
    _mark_sections(draft, [music for _, music in contents[0]])
    add_symbols(draft, (it for reader in readers for bar in reader.bars for it in bar.symbols))
    return draft.finish()


def _mark_sections(draft: Draft, bars: Sequence[Element]) -> None:
    """MusicXML has no section break, but after one the bars are numbered afresh."""
    numbers = [bar.number for bar in draft.bars]
    for index in range(1, len(bars)):
        if numbers[index] not in ("0", "1") or numbers[index - 1] in ("0", "1"):
            continue
        if numbers[index : index + 2] in (["0", "1"], ["1", "2"], ["1"]):
            breaks = bars[index].xpath("print[@new-system='yes' or @new-page='yes']")
            if breaks or draft.bars[index - 1].line:
                draft.bars[index - 1].line = "section"


def staff_counts(root: Element) -> list[int]:
    """How many staves each part has, as the Score counts them."""
    counts = []
    for bars in parts(root):
        attributes = Attributes()
        for _, music in bars:
            for element in music.iterchildren("attributes"):
                attributes.update(element)
            for staff in music.iterfind("note/staff"):
                attributes.staff_index(staff.text)
        counts.append(len(attributes.staves))
    return counts


def _title(root: Element) -> str:
    if title := all_text(root.find("work/work-title")).strip():
        return title
    credits = (c for c in root.iterchildren("credit") if c.findtext("credit-type") == "title")
    candidates = [root.find("movement-title"), *(it.find("credit-words") for it in credits)]
    return next((text for element in candidates if (text := all_text(element).strip())), "")
