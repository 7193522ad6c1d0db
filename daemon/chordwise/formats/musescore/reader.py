"""A MuseScore 3 or 4 document to a Score.

Only the full score is read: the parts that are saved with it repeat its notes.
"""

from collections.abc import Iterator, Sequence

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import USUAL_TICKS, Draft
from chordwise.formats.common.markup import Element, all_text, whole_number
from chordwise.formats.common.symbols import add_symbols
from chordwise.formats.musescore.staff import StaffReader
from chordwise.formats.musescore.style import note_names, setting
from chordwise.formats.musescore.timing import measures
from chordwise.score import Score
from chordwise.score.limits import check_staves

NEWEST_FORMAT = "4.70"


def full_score(root: Element) -> Element:
    score = root.find("Score")
    if score is None or score.find("Staff") is None:
        raise ChordwiseError("the MuseScore file has no staves")
    return score


def read_musescore(root: Element) -> Score:
    score = full_score(root)
    draft = Draft(USUAL_TICKS, _title(score), note_names=note_names(root))
    if (version := root.get("version", "")) > NEWEST_FORMAT:
        problem = f"MuseScore file format {version[:10]} is newer than this Chordwise knows"
        draft.warn(f"{problem}, and may be misread; export it as MusicXML to be sure", 0)
    contents = score.findall("Staff")
    _add_bars(draft, contents[0])
    check_staves(len(contents), len(draft.bars))
    definitions = score.findall("Part/Staff")
    if len(definitions) != len(contents):
        raise ChordwiseError("the MuseScore file is damaged: its parts do not match its staves")

    concert_view = setting(root, "concertPitch") == "1"
    staves = [StaffReader(draft, index, it, concert_view) for index, it in enumerate(definitions)]
    for staff, content in zip(staves, contents, strict=True):
        staff.read(content)
    if (fewest := min(len(staff.bars) for staff in staves)) < len(draft.bars):
        draft.warn("a staff has fewer bars than the others, and may be out of step", fewest)
    originals = list(_without_copies(staves))
    for staff in originals:
        for bar, staff_bar in zip(draft.bars, staff.bars, strict=False):
            bar.rows += staff_bar.rows
    keeper = min(staves, key=lambda staff: staff.key_rank)
    for bar, staff_bar in zip(draft.bars, keeper.bars, strict=False):
        bar.key_signature = staff_bar.key_signature
    if len(frets := {fret for staff in originals for fret in staff.frets}) == 1:
        draft.capo = frets.pop()
    add_symbols(draft, (it for staff in staves for bar in staff.bars for it in bar.symbols))
    return draft.finish()


def _title(score: Element) -> str:
    """The title on the page, since the one in the properties is often still the template's."""
    texts = score.iterfind("Staff/VBox/Text")
    titles = [it.find("text") for it in texts if (it.findtext("style") or "").lower() == "title"]
    titles += [score.find(f"metaTag[@name='{name}']") for name in ("workTitle", "movementTitle")]
    return next((text for title in titles if (text := all_text(title, " ").strip())), "")


def _add_bars(draft: Draft, staff: Element) -> None:
    """Number bars as MuseScore's export does: a pickup is 0, other uncounted bars X1, X2, ..."""
    number = uncounted = 0
    bars = set(measures(staff))
    for element in staff:
        if element in bars:
            number += whole_number(element.findtext("noOffset"), "a bar number's offset", 0)
            if element.findtext("irregular", "0") == "0":
                number += 1
                name = str(number)
            else:
                uncounted += number != 0
                name = f"X{uncounted}" if number else "0"
            draft.bar(len(draft.bars), name)
        elif element.tag not in ("HBox", "VBox", "TBox", "FBox"):
            continue
        for section in element.iterchildren("LayoutBreak"):
            if section.findtext("subtype") == "section" and draft.bars:
                draft.bars[-1].line = "section"
                if section.findtext("startWithMeasureOne") != "0":
                    number = 0


def _without_copies(staves: Sequence[StaffReader]) -> Iterator[StaffReader]:
    """Leave out a linked or tablature staff that has the same music as another of its part."""
    with_copies = {staff.part for staff in staves if staff.may_be_copy}
    seen = set()
    for staff in sorted(staves, key=lambda staff: (staff.group == "tablature", staff.may_be_copy)):
        music = (staff.part, staff.music() if staff.part in with_copies else None)
        if not (staff.may_be_copy and music in seen):
            yield staff
        seen.add(music)
