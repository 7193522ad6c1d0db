"""Edits to an XML document that leave every other byte as it was.

Serialising a tree again would change quotes, empty tags, character references and line ends.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field

from chordwise.errors import ChordwiseError
from chordwise.formats.common.markup import Element, to_utf8, xml_encoding

_QUOTED = rb"""(?:[^>"']++|"[^"]*+"|'[^']*+')*+"""
# In a well-formed document, whatever starts with a bracket. Only tags fill the group.
_TOKEN = re.compile(
    rb"<(?:(/?)[^!?]%b|!--.*?--|!\[CDATA\[.*?\]\]|\?.*?\?|![^>\[]*+\[?)>?" % _QUOTED, re.DOTALL
)


@dataclass(slots=True)
class Edits:
    """Elements to take out of a tree, and markup to put in before others."""

    removals: list[Element] = field(default_factory=list)
    insertions: list[tuple[Element, str]] = field(default_factory=list)

    def replace(self, element: Element, markup: str) -> None:
        self.insertions.append((element, markup))
        self.removals.append(element)

    def __add__(self, other: "Edits") -> "Edits":
        return Edits(self.removals + other.removals, self.insertions + other.insertions)


def splice(data: bytes, root: Element, edits: Edits) -> bytes:
    """Apply edits to the document from which `root` was parsed.

    An insertion copies the indentation of the element that it precedes, and a removal takes the
    space that follows it, so that one undoes the other exactly.
    """
    if not (edits.removals or edits.insertions):
        return data
    text = to_utf8(data)
    spans = _spans(text, root, {*edits.removals, *(anchor for anchor, _ in edits.insertions)})
    changes = []
    for anchor, markup in edits.insertions:
        start = spans[anchor][0]
        changes.append((start, start, markup.encode() + _space_before(text, start)))
    for element in edits.removals:
        start, end = spans[element]
        space = _space_before(text, start)
        changes.append((start, end + len(space) * text.startswith(space, end), b""))
    result = b"".join(_pieces(text, sorted(changes, key=lambda change: change[:2])))
    encoding = xml_encoding(data)
    return result if encoding == "utf-8" else result.decode().encode(encoding, "xmlcharrefreplace")


def _space_before(text: bytes, position: int) -> bytes:
    before = text[max(position - 200, 0) : position]
    return before[len(before.rstrip()) :]


def _pieces(text: bytes, changes: Iterable[tuple[int, int, bytes]]) -> Iterator[bytes]:
    done = 0
    for start, end, new in changes:
        yield text[done:start]
        yield new
        done = max(done, end)
    yield text[done:]


def _spans(
    text: bytes, root: Element, wanted: Collection[Element]
) -> dict[Element, tuple[int, int]]:
    """Where elements start and end, found by pairing the tree's elements with the text's tags."""
    elements = root.iter("{*}*")
    spans, opened = {}, []
    try:
        for token in _TOKEN.finditer(text):
            if token[1] == b"":
                opened.append((next(elements), token.start()))
            if token[1] or (token[1] is not None and token[0].endswith(b"/>")):
                element, start = opened.pop()
                if element in wanted:
                    spans[element] = (start, token.end())
    except (StopIteration, IndexError):
        opened = [(root, 0)]
    if opened or len(spans) != len(wanted):
        raise ChordwiseError("the XML is too unusual to add labels to safely")
    return spans
