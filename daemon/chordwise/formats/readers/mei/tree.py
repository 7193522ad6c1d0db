"""An MEI tree made plain: no namespace, one reading of each passage, and copies written out."""

import re
from copy import deepcopy

from lxml import etree

from chordwise.formats.common.markup import Element
from chordwise.formats.common.written import read_count
from chordwise.score.limits import check_count

ID = "{http://www.w3.org/XML/1998/namespace}id"
MAX_COPIES = 1_000_000  # elements

_PREFERRED = {"app": ("lem",), "choice": ("corr", "reg", "expan")}
_WRAPPERS = "app lem rdg choice corr sic reg orig expan abbr supplied unclear damage"
_WRAPPERS += " subst add restore ossia"
_LEFT_OUT = ("del", "oStaff", "oLayer", "annot", "incip")
_SHARED = ("note", "chord", "rest", "beam", "tuplet", "layer")  # which `sameas` may stand for
_ROUNDS = 4  # of copies that refer to later copies


def simplify(root: Element) -> None:
    etree.strip_tags(root, etree.Comment, etree.ProcessingInstruction, etree.Entity)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    _write_out_copies(root)
    etree.strip_tags(root, "rdgGrp")
    for choice in list(root.iter(*_PREFERRED)):
        readings = list(choice)
        taken = next((it for it in readings if it.tag in _PREFERRED[choice.tag]), None)
        if readings:
            choice[:] = [readings[0] if taken is None else taken]
    for restored in root.iterfind(".//restore/del"):
        restored.tag = "add"
    etree.strip_elements(root, *_LEFT_OUT, with_tail=False)
    etree.strip_tags(root, *_WRAPPERS.split())


def reference(element: Element, name: str) -> str:
    """The id to which an attribute points."""
    return element.get(name, "").strip().removeprefix("#")


def count(element: Element, name: str, default: int = 0) -> int:
    """A whole number in an attribute."""
    text = element.get(name)
    number = re.fullmatch(r"([-+]?)(\d+)", text.strip()) if text else None
    return read_count(number[2]) * (-1 if number[1] == "-" else 1) if number else default


def plain_text(element: Element | None) -> str:
    return "" if element is None else " ".join("".join(map(str, element.itertext())).split())


def _write_out_copies(root: Element) -> None:
    """A copy keeps the ids of its original. One that cannot be made keeps its `copyof`."""
    for shared in root.iterfind(".//*[@sameas]"):
        if shared.tag in _SHARED and not len(shared) and shared.get("pname") is None:
            shared.set("copyof", shared.get("sameas", ""))
    if root.find(".//*[@copyof]") is None:
        return
    originals = {element.get(ID): element for element in root.iter()}
    copied = 0
    for _ in range(_ROUNDS):
        for copy in root.findall(".//*[@copyof]"):
            original = originals.get(reference(copy, "copyof"))
            if original is None or original.get("copyof") or original in copy.iterancestors():
                continue
            del copy.attrib["copyof"]
            for name in set(original.attrib) - {*copy.attrib, ID}:
                copy.set(name, original.attrib[name])
            if not len(copy):
                copied += sum(1 for _ in original.iter())
                check_count(copied, MAX_COPIES, "copied elements")
                copy.text = original.text
                copy.extend(deepcopy(child) for child in original)
