"""XML from strangers: parsed within limits, with no entity resolved and nothing fetched."""

import codecs
import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeAlias

from lxml import etree

from chordwise.errors import ChordwiseError
from chordwise.score.limits import check_count

Element: TypeAlias = etree._Element
Fields: TypeAlias = dict[str, Element]
"""The children of an element by tag; of several with one tag, the last."""

children: Callable[[Any], list[Element]] = getattr(Element, "getchildren", list)
"""An element's children, by lxml's fastest way for as long as it keeps that."""

MAX_TAGS = 6_000_000  # opening and closing tags and attributes together
MAX_DEPTH = 256  # libxml2's own

OUR_INSTRUCTION = "chordwise"  # the target of the processing instructions that tag our labels

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (b"<\0\0\0", "utf-32-le"),
    (b"\0\0\0<", "utf-32-be"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_CONTROL = re.compile(rb"[\x01-\x08\x0b\x0c\x0e-\x1f]|&#(?:x0*1?[\da-fA-F]|0*(?:[12]?\d|3[01]));")
_BARE_AMPERSAND = re.compile(rb"&(?!(?:amp|lt|gt|quot|apos|#\w{1,8});)")
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}?encoding\s*=\s*[\"']([\w.:-]+)")


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark, or the width of an opening bracket, gives away."""
    return next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)


def xml_encoding(data: bytes) -> str:
    """The name of a document's codec. What the bytes show outranks what they declare."""
    if marked := marked_encoding(data):
        return marked
    declared = _DECLARED.match(data)
    name = declared[1].decode() if declared else "utf-8"
    try:
        "<".encode(name)
    except (LookupError, UnicodeError):
        raise ChordwiseError(f"unknown text encoding {name!r}") from None
    codec = codecs.lookup(name).name
    return "utf-8" if codec.startswith(("utf-16", "utf-32")) else codec


def to_utf8(data: bytes) -> bytes:
    encoding = xml_encoding(data)
    if encoding == "utf-8":
        return data
    try:
        odd_padding = encoding.startswith("utf-16") and len(data) % 2 and data.endswith(b"\0")
        return (data[:-1] if odd_padding else data).decode(encoding).encode()
    except UnicodeError:
        raise ChordwiseError(f"the text is not valid {encoding}: cut short or damaged") from None


def parse_xml(data: bytes, *, verbatim: bool = False) -> Element:
    """The root of a document. Comments and indentation are dropped unless `verbatim`.

    Exporters pad files with NULs, and let control characters and bare ampersands into titles and
    lyrics. None of that is damage to the music.
    """
    data = to_utf8(data).removeprefix(codecs.BOM_UTF8).lstrip().rstrip(b"\0\x1a \t\r\n")
    if not data.startswith(b"<"):
        raise ChordwiseError("not a score: the file is not XML")
    if b"<!ENTITY" in data:
        raise ChordwiseError("the file declares XML entities, which are refused as unsafe")
    if len(data) > MAX_TAGS:
        check_count(data.count(b"<") + data.count(b"="), MAX_TAGS, "XML tags and attributes")
    parser = etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_blank_text=not verbatim,
        remove_comments=not verbatim,
        remove_pis=not verbatim and f"<?{OUR_INSTRUCTION}".encode() not in data,
    )
    with suppress(etree.XMLSyntaxError):
        return etree.fromstring(data, parser)
    try:
        return etree.fromstring(_BARE_AMPERSAND.sub(b"&amp;", _CONTROL.sub(b" ", data)), parser)
    except etree.XMLSyntaxError as error:
        raise ChordwiseError(_syntax_problem(str(error.msg))) from None


def _syntax_problem(message: str) -> str:
    if "depth" in message:
        return f"too large: XML nested more than {MAX_DEPTH} deep"
    message = " ".join(message.split())[:200]
    if "encoding" in message.lower():
        return f"the text is not in the encoding that the file declares ({message})"
    return f"the XML is cut short or damaged ({message})"


def all_text(element: Element | None, line_break: str = "") -> str:
    """The text of an element and of everything in it."""
    if element is None:
        return ""
    inner = (
        (line_break if child.tag == "br" else "") + all_text(child, line_break) + (child.tail or "")
        if isinstance(child.tag, str)
        else child.tail or ""
        for child in element
    )
    return (element.text or "") + "".join(inner)


def child_text(element: Element, tag: str) -> str | None:
    """As `findtext`, but several times as fast where there are few children."""
    for child in children(element):
        if child.tag == tag:
            return child.text or ""
    return None


def whole_number(text: str | None, what: str, default: int | None = None) -> int:
    """A number from a file, or an error that says `what` it should have been."""
    if default is not None and not (text and text.strip()):
        return default
    try:
        number = float(text or "")
        if number.is_integer() and abs(number) < 2**40:
            return int(number)
    except ValueError:
        pass
    raise ChordwiseError(f"{what} is {(text or '').strip()[:20]!r}, not a usable whole number")
