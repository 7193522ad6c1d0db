"""Labels in a MuseScore document: staff text, tagged through `z` as the plugin's is."""

from collections.abc import Collection, Iterator
from fractions import Fraction
from html import escape

from chordwise.display.marks import Mark
from chordwise.display.texts import ScoreText
from chordwise.formats.common.draft import USUAL_TICKS
from chordwise.formats.common.markup import Element, all_text, whole_number
from chordwise.formats.common.page import Page
from chordwise.formats.common.splice import Edits
from chordwise.formats.musescore.reader import TPC_OF_C, full_score
from chordwise.formats.musescore.timing import Clock, measures, ticks
from chordwise.score import Score
from chordwise.score.limits import MAX_FIFTHS
from chordwise.theory.pitch import pitch_name

_TEXTS = ("StaffText", "SystemText", "Harmony")
_EVENTS = ("Chord", "Rest", "RepeatMeasure", "MeasureRepeat")
_LINKS = ("linked", "linkedTo")


class MuseScorePage(Page):
    """The full score, or one of the parts that are saved with it."""

    def __init__(self, content: Element, score: Score) -> None:
        super().__init__(score)
        self.content = content
        for staff, bars in enumerate(content.iterchildren("Staff")):
            clock = Clock()
            for index, measure in enumerate(measures(bars)[: len(score.bars)]):
                start = score.quarters(score.bars[index].onset)
                for voice in measure.iterchildren("voice"):
                    for element, tag, time, _, _ in clock.walk(voice):
                        onset = start + Fraction(time, USUAL_TICKS)
                        if tag in _EVENTS:
                            self.anchors.setdefault((staff, index), []).append((onset, element))
                        elif tag in _TEXTS:
                            self.texts[element] = _score_text(element, onset, staff)

    def remains(self, label: Element) -> list[Element]:
        before, after = label.getprevious(), label.getnext()
        if before is None or after is None or not before.tag == after.tag == "location":
            return [label]
        there_and_back = ticks(before.findtext("fractions")) == -ticks(after.findtext("fractions"))
        return [before, label, after] if there_and_back else [label]

    def markup(self, mark: Mark, onset: Fraction, anchor: Element) -> list[str]:
        colour = ""
        if mark.colour:
            red, green, blue = bytes.fromhex(mark.colour[1:])
            colour = f'<color r="{red}" g="{green}" b="{blue}" a="255"/>'
        text = (
            f"<StaffText><placement>{mark.placement}</placement><size>{mark.size:g}</size>{colour}"
            f'<offset x="{mark.x:g}" y="{mark.y:g}"/><z>{mark.z}</z>'
            f"<text>{mark.text}</text></StaffText>"
        )
        step = (mark.onset - onset) / 4
        return [_location(step), text, _location(-step)] if step else [text]

    def linked_labels(self) -> set[tuple[Fraction, str]]:
        """The time and text of each label of ours that MuseScore may have copied into a part."""
        return {
            (text.onset, text.text)
            for element, text in self.texts.items()
            if text.replaceable and any(child.tag in ("linkedMain", "eid") for child in element)
        }


def copies_in_parts(root: Element, score: Score, labels: Collection[tuple[Fraction, str]]) -> Edits:
    """Edits that remove the copies of labels from a document's parts. Copies have no tag."""
    edits = Edits()
    for content in root.iter("Score") if labels else ():
        part = MuseScorePage(content, score)
        for element, text in part.texts.items():
            linked = any(child.tag in _LINKS for child in element)
            if linked and not text.replaceable and (text.onset, text.text) in labels:
                edits.removals += part.remains(element)
    return edits


def musescore_page(root: Element, score: Score) -> MuseScorePage:
    return MuseScorePage(full_score(root), score)


def _location(wholes: Fraction) -> str:
    return f"<location><fractions>{wholes.numerator}/{wholes.denominator}</fractions></location>"


def _score_text(element: Element, onset: Fraction, staff: int) -> ScoreText:
    native = element.tag == "Harmony"
    text = "".join(_harmony(element)) if native else all_text(element.find("text"), "\n")
    z = whole_number(element.findtext("z"), "a text's stacking order", 0)
    return ScoreText(onset, escape(text, quote=False), z, staff, native)


def _harmony(element: Element) -> Iterator[str]:
    """The pieces of a chord symbol or Roman numeral. From 4.6 they lie one level deeper."""
    for prefix, tag in (("", "root"), ("", "name"), ("/", "base"), ("/", "bass")):
        text = element.findtext(tag) or element.findtext(f"harmonyInfo/{tag}")
        if text and tag == "name":
            yield text
        elif text and abs(fifths := whole_number(text, "a chord's root") - TPC_OF_C) <= MAX_FIFTHS:
            yield prefix + pitch_name(fifths)
