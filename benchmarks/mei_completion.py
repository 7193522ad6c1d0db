"""Write out what an MEI file leaves implicit and Verovio does not infer, before Verovio plays it.

No code is shared with Chordwise's reader. Each step adds an attribute or a copy, by a rule of the
MEI Guidelines or of common notation, and whatever depends on time takes Verovio's times.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from copy import deepcopy
from fractions import Fraction
from itertools import product
from typing import Any, TypeAlias

from lxml import etree

Element: TypeAlias = Any
Onsets: TypeAlias = dict[str, tuple[int, float]]  # by id: a bar, and quarter notes since its start

ID = "{http://www.w3.org/XML/1998/namespace}id"
NAMESPACE = "http://www.music-encoding.org/ns/mei"


def find(element: Element, path: str) -> list[Any]:
    return list(element.xpath(path, namespaces={"m": NAMESPACE}))


def scores(mei: Element) -> Iterator[Element]:
    """The document, or if it has only parts, a document with each part as its score."""
    parts = [] if find(mei, "m:music//m:score") else find(mei, "m:music//m:part")
    if not parts:
        yield mei
    for index in range(len(parts)):
        single = deepcopy(mei)
        part = find(single, "m:music//m:part")[index]
        part.tag = f"{{{NAMESPACE}}}score"
        part.getparent().getparent()[:] = [part]
        if staves := find(part, "m:staffDef"):
            part.insert(0, etree.Element(f"{{{NAMESPACE}}}scoreDef"))
            etree.SubElement(part[0], f"{{{NAMESPACE}}}staffGrp").extend(staves)
        yield single


def complete(mei: Element, play: Callable[[Element], Onsets]) -> None:
    """`play` gives the onsets of the notes and rests that have an id."""
    (music,) = find(mei, "m:music")
    _make_copies(music)
    for number, note in enumerate(find(music, ".//m:note[not(@xml:id)]")):
        note.set(ID, f"unnamed-{number}")
    for note in find(music, ".//m:note[@pname and not(@oct)]"):
        before = f"preceding::m:note[@oct][ancestor::m:staff/@n='{_staff(note)}'][1]/@oct"
        note.set("oct", "".join(find(note, before)) or "4")
    _state_lengths(music)
    _fill_spaces(music, lambda: play(mei))
    onsets = play(mei)
    _state_accidentals(music, onsets)
    _state_octaves(music, onsets)
    _name_tie_ends(music, onsets)


def _staff(note: Element) -> str:
    return "".join(find(note, "ancestor::m:staff/@n"))


def _make_copies(music: Element) -> None:
    for copy in find(music, ".//*[@copyof] | .//m:note[@sameas and not(@pname)]"):
        name = copy.attrib.pop("copyof", None) or copy.attrib.pop("sameas")
        for original in map(deepcopy, find(music, f".//*[@xml:id='{name.lstrip('#')}']")):
            etree.strip_attributes(original, ID)
            copy.attrib.update({**original.attrib, **copy.attrib})
            copy[:] = list(copy) or list(original)


def _state_lengths(music: Element) -> None:
    """Of chords whose notes have them, and of triplets that do not give both their numbers."""
    for chord in find(music, ".//m:chord[not(@dur)][m:note/@dur]"):
        first = find(chord, "m:note[@dur]")[0]
        chord.attrib.update({it: first.get(it) for it in ("dur", "dots") if first.get(it)})
    for tuplet in find(music, "(.//m:tuplet | .//m:tupletSpan)[not(@numbase)][not(@num != 3)]"):
        tuplet.attrib.update({"num": "3", "numbase": "2"})
    spanned = {it.lstrip("#") for it in find(music, ".//m:tupletSpan/@startid")}
    for first in find(music, ".//*[starts-with(@tuplet, 'i')][not(ancestor::m:tuplet)]"):
        group = [first, *find(first, "following-sibling::*[@tuplet]")[:2]]
        if "".join(it.get("tuplet")[0] for it in group) == "imt" and first.get(ID) not in spanned:
            for member in group:
                member.attrib.update({"num": "3", "numbase": "2"})


def _fill_spaces(music: Element, play: Callable[[], Onsets]) -> None:
    """Spaces without a length share equally what their layer lacks of the bar.

    Verovio measures the layer without them, up to a rest that is put at its end.
    """
    layers = {it: deepcopy(it) for it in find(music, ".//m:layer[.//m:space[not(@dur)]]")}
    for number, layer in enumerate(layers):
        for space in find(layer, ".//m:space[not(@dur)]"):
            space.getparent().remove(space)
        etree.SubElement(layer, f"{{{NAMESPACE}}}rest", {ID: f"end-{number}", "dur": "4"})
    onsets = play() if layers else {}
    counts, units = (_in_force(music, "meter", it) for it in ("count", "unit"))
    for number, (layer, original) in enumerate(layers.items()):
        layer[:] = list(original)
        beats, unit = (int(it[layer.getparent()] or 4) for it in (counts, units))
        filled = Fraction(onsets[f"end-{number}"][1]).limit_denominator(1000)
        spaces = find(layer, ".//m:space[not(@dur)]")
        share = (Fraction(4 * beats, unit) - filled) / len(spaces)
        for space in spaces:
            if share > 0:
                space.attrib.update(
                    {"dur": "4", "num": str(share.denominator), "numbase": str(share.numerator)}
                )
            else:
                space.getparent().remove(space)


def _in_force(music: Element, sign: str, name: str) -> dict[Element, str]:
    """For each staff of each bar, an attribute of the latest meterSig or keySig."""
    values, common, own = {}, "", {}
    for element in find(music, ".//m:scoreDef | .//m:staffDef | .//m:measure//m:staff"):
        stated = "".join(find(element, f"@{sign}.{name} | @{sign}{name} | m:{sign}Sig/@{name}")[:1])
        kind = etree.QName(element).localname
        if kind == "staff":
            values[element] = own.get(element.get("n"), common)
        elif stated and kind == "staffDef":
            own[element.get("n")] = stated
        elif stated and stated != common:
            common, own = stated, {}
    return values


def _state_accidentals(music: Element, onsets: Onsets) -> None:
    """A note that states none has the last on its line or space in the bar, or the signature's."""
    for staff, signature in _in_force(music, "key", "sig").items():
        sign = signature[1:]
        letters = ("fcgdaeb" if sign == "s" else "beadgcf")[: int(signature[:1] or 0)]
        in_bar: dict[tuple[str, str], str] = {}
        notes = [it for it in find(staff, ".//m:note[@pname]") if it.get(ID) in onsets]
        for note in sorted(notes, key=lambda it: (onsets[it.get(ID)], not find(it, ".//@accid"))):
            line = note.get("pname"), note.get("oct")
            in_bar.update((line, it) for it in find(note, ".//@accid"))
            if not find(note, ".//@accid | .//@accid.ges"):
                note.set("accid.ges", in_bar.get(line, sign if line[0] in letters else "n"))


def _state_octaves(music: Element, onsets: Onsets) -> None:
    """Notes under an ottava line that names its first and last."""
    for line in find(music, ".//m:octave[@startid and @endid]"):
        start, end = (_onset(music, line.get(it), onsets) for it in ("startid", "endid"))
        octaves = int(line.get("dis")) // 7 * (1 if line.get("dis.place") == "above" else -1)
        for note in find(music, f".//m:staff[@n='{line.get('staff')}']//m:note[not(@oct.ges)]"):
            if start <= onsets.get(note.get(ID), (-1, 0)) <= end:
                note.set("oct.ges", str(int(note.get("oct")) + octaves))


def _onset(music: Element, reference: str, onsets: Onsets) -> tuple[int, float]:
    named = f".//*[@xml:id='{reference.lstrip('#')}']/descendant-or-self::m:note/@xml:id"
    return onsets[find(music, named)[0]]


def _name_tie_ends(music: Element, onsets: Onsets) -> None:
    """A tie that gives only its beats holds the pitches that are at both."""
    notes = defaultdict(list)
    for note in find(music, ".//m:staff//m:note"):
        notes[_staff(note), onsets.get(note.get(ID))].append(note)
    units = _in_force(music, "meter", "unit")
    for bar, measure in enumerate(find(music, ".//m:measure")):
        for tie in find(measure, "m:tie[@staff and @tstamp and @tstamp2 and not(@endid)]"):
            staff, beat = tie.get("staff"), 4 / int(units[find(measure, "m:staff")[0]] or 4)
            bars, _, last = tie.get("tstamp2").rpartition("m+")
            starts = notes[staff, (bar, (float(tie.get("tstamp")) - 1) * beat)]
            ends = notes[staff, (bar + int(bars or 0), (float(last) - 1) * beat)]
            for start, end in product(starts, ends):
                if all(start.get(it) == end.get(it) for it in ("pname", "oct")):
                    names = {"startid": f"#{start.get(ID)}", "endid": f"#{end.get(ID)}"}
                    etree.SubElement(measure, tie.tag, names)
            measure.remove(tie)
