"""MEI restated in the narrow form that music21 reads correctly.

music21 knows signatures only as the attributes of MEI 4, and gives a note no accidental that is
not attached to it.
"""

from lxml import etree

from chordwise.formats.common.markup import Element
from chordwise.theory.pitch import LETTERS

_ATTRIBUTES = {
    "keySig": {"sig": "key.sig"},
    "meterSig": {"count": "meter.count", "unit": "meter.unit"},
}


def plain_mei(root: Element) -> bytes:
    for definition in root.iter("{*}scoreDef", "{*}staffDef"):
        if signature := definition.get("keysig"):
            definition.set("key.sig", signature)
        for tag, names in _ATTRIBUTES.items():
            for child in definition.findall(f"{{*}}{tag}"):
                for old, new in names.items():
                    if value := child.get(old):
                        definition.set(new, value)
    if not root.xpath("//@accid.ges"):
        _state_implied_accidentals(root)
    return etree.tostring(root, encoding="utf-8")


def _state_implied_accidentals(root: Element) -> None:
    """Give each note the accidental of the key signature, or of an earlier note in its bar."""
    signatures: dict[str | None, str] = {}  # by staff number; None for all staves
    for element in root.iter("{*}scoreDef", "{*}staffDef", "{*}staff"):
        number = element.get("n")
        if element.tag.endswith("staff"):
            _state_in_bar(element, signatures.get(number, signatures.get(None, "0")))
        elif signature := element.get("key.sig"):
            whole_score = element.tag.endswith("scoreDef")
            signatures = {None: signature} if whole_score else signatures | {number: signature}


def _state_in_bar(staff: Element, signature: str) -> None:
    count = int(signature[0]) if signature[0] in "1234567" else 0
    in_key = (LETTERS if signature.endswith("s") else LETTERS[::-1]).lower()[:count]
    for layer in staff.iter("{*}layer"):
        in_bar: dict[tuple[str, str | None], str] = {}
        for note in layer.iter("{*}note"):
            place = letter, _ = note.get("pname", "?"), note.get("oct")
            written = (it.get("accid") for it in note.iter("{*}note", "{*}accid"))
            if accidental := next(filter(None, written), None):
                in_bar[place] = accidental
            elif implied := in_bar.get(place, signature[-1] * (letter in in_key)):
                note.set("accid.ges", {"x": "ss"}.get(implied, implied))
