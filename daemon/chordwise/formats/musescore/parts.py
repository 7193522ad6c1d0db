"""The copies that MuseScore has made of our labels in the parts of a score.

From 4.6 a copy names its original by `eid`. Before that, linked elements are paired by counting
those at one moment of one staff, and an `indexDiff` corrects the count where the part has fewer. So
an original and its copies have to go together, or the notes after them lose their links.
"""

from collections import Counter
from collections.abc import Collection
from fractions import Fraction

from chordwise.display.tags import is_unedited
from chordwise.display.texts import ScoreText
from chordwise.formats.common.document import lenient
from chordwise.formats.common.markup import Element
from chordwise.formats.common.splice import Edits
from chordwise.formats.musescore.labels import MuseScoreDocument


class RemovedLabels:
    """The labels that leave a full score."""

    def __init__(self, document: MuseScoreDocument, removals: Collection[Element]) -> None:
        self.document = document
        leaving = set(removals)
        originals = {
            element: text
            for element, text in document.texts.items()
            if element.find("linkedMain") is not None or element.find("eid") is not None
        }
        self.kept = {_identity(text) for it, text in originals.items() if it not in leaving}
        removed = [text for it, text in originals.items() if it in leaving]
        self.removed = set(map(_identity, removed))
        self.counts = Counter((text.staff, text.onset) for text in removed)

    def from_parts(self, root: Element) -> Edits:
        """The edits for each score in a document that has linked elements."""
        edits = Edits()
        for content in root.iter("Score"):
            if next(content.iter("linked", "linkedTo"), None) is not None:
                edits += self._edits(MuseScoreDocument(content, self.document.score))
        return edits

    def _edits(self, part: MuseScoreDocument) -> Edits:
        copies = {it: text for it, text in part.texts.items() if self._goes(it, text)}
        edits = Edits([it for copy in copies for it in part.remains(copy)])
        gone = Counter((text.staff, text.onset) for text in copies.values())
        for staff, definition in enumerate(part.content.iterfind("Part/Staff")):
            original = int(lenient(definition.findtext("linkedTo"))) - 1
            for element, own, voice, _, onset, _ in part.elements:
                if own != staff or voice or element in copies:
                    continue
                fewer = self.counts[original, onset] - gone[staff, onset]
                for difference in element.iter("indexDiff") if fewer > 0 else ():
                    if (value := int(lenient(difference.text))) > 0:
                        edits.replace(difference, f"<indexDiff>{max(value - fewer, 0)}</indexDiff>")
        return edits

    def _goes(self, element: Element, text: ScoreText) -> bool:
        """A copy of ours goes even if its original went long ago. MuseScore 3.2 copies no tag."""
        linked = element.find("linked") is not None or element.find("linkedTo") is not None
        if not linked or _identity(text) in self.kept:
            return False
        return is_unedited(text.z, text.text) or _identity(text) in self.removed


def _identity(text: ScoreText) -> tuple[Fraction, str]:
    """What a copy has in common with its original. A chord symbol may be transposed."""
    return text.onset, "" if text.native and not text.numeral else text.text.strip()
