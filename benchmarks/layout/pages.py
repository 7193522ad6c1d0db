"""Finding our labels on a page, and judging where they stand. Distances are in staff spaces.

MuseScore's SVG has outlines in place of text. So each label is first given a colour of its own,
whose red says in which row it belongs.
"""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, pairwise, product
from pathlib import Path
from statistics import median

from lxml import etree

from chordwise.display.tags import Role, has_role, is_ours
from chordwise.formats.common.archive import is_archive, rewrite, unpack_score

SYMBOLS, NUMERALS, KEYS = 1, 2, 3
IN_ROW = 0.25  # between two baselines
TOUCHING = 0.15  # between two labels side by side

Host = Callable[[Path, Path], None]

_NUMBER = r"-?[\d.]+(?:e-?\d+)?"


@dataclass(frozen=True)
class Box:
    row: int  # 0 for a lyric
    left: float
    right: float
    top: float
    bottom: float
    baseline: float

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right + TOUCHING and other.left < self.right + TOUCHING
        return across and self.top < other.bottom and other.top < self.bottom


def measure(labelled: Path, convert: Host) -> Counter[str]:
    """The counts of `judge` for a MuseScore file, whose pages are left beside it."""
    painted = labelled.with_stem("painted")
    written = paint(labelled, painted)
    if not written:
        raise ValueError(f"{labelled} has no labels")
    pages = f"{labelled.stem}-[0-9]*.svg"
    for page in labelled.parent.glob(pages):
        page.unlink()
    convert(painted, labelled.with_suffix(".svg"))
    counts: Counter[str] = sum(map(judge, labelled.parent.glob(pages)), Counter())
    counts["labels"] = written  # one that is not drawn is not in its row
    return counts


def paint(source: Path, target: Path) -> int:
    """Colour the labels of a MuseScore file, and count them."""
    data = source.read_bytes()
    root = etree.fromstring(unpack_score(data) if is_archive(data) else data)
    count, opening = 0, True
    for staff in root.iterfind("Score/Staff"):
        for label in staff.iter("StaffText", "Harmony"):
            z = int(label.findtext("z", "0"))
            if not is_ours(z):
                continue
            row = _row_of(z)
            if opening and has_role(z, Role.KEY):
                row, opening = NUMERALS, False
            for old in label.findall("color"):
                label.remove(old)
            count += 1
            colour = {"r": row, "g": count // 256, "b": count % 256, "a": 255}
            etree.SubElement(label, "color", {name: str(it) for name, it in colour.items()})
    painted = etree.tostring(root, encoding="UTF-8", xml_declaration=True)
    target.write_bytes(rewrite(data, painted, lambda _, it: it) if is_archive(data) else painted)
    return count


def _row_of(z: int) -> int:
    return SYMBOLS if has_role(z, Role.SYMBOL) else NUMERALS if has_role(z, Role.NUMERAL) else KEYS


def judge(page: Path) -> Counter[str]:
    """Counts of the labels on a page: those in their row, those that overprint, and so on."""
    root = etree.parse(page).getroot()
    space, staves = _staves(root)
    boxes = list(_boxes(root, space))
    labels = [box for box in boxes if box.row]
    lyrics = [box for box in boxes if not box.row]
    rows = defaultdict(list)
    counts = Counter(pages=1)
    for label in labels:
        below = bisect(staves, label.baseline)  # the index of the next staff down
        rows[below, label.row].append(label.baseline)
        if label.row == NUMERALS:
            middle = (label.top + label.bottom) / 2
            counts["numerals"] += 1
            words = [it.bottom for it in lyrics if it.bottom < middle]
            own = middle - max([staves[below - 1] + 4, *words])
            counts["nearer own"] += below == len(staves) or own < staves[below] - middle
    counts["in row"] = sum(max(_agreeing(row, it) for it in row) for row in rows.values())
    pairs = chain(combinations(labels, 2), product(labels, lyrics))
    counts["overprint"] = len({it for a, b in pairs if a.meets(b) for it in (a, b) if it.row})
    return counts


def _agreeing(heights: Sequence[float], height: float, within: float = IN_ROW) -> int:
    return sum(abs(other - height) <= within for other in heights)


def _staves(root: etree._Element) -> tuple[float, list[float]]:
    """The staff space in pixels, and the top line of each staff."""
    lines = root.iterfind("{*}polyline[@class='StaffLines']")
    heights = sorted({float(re.findall(_NUMBER, it.get("points", ""))[1]) for it in lines})
    if not heights:
        return 1, []
    space = median(b - a for a, b in pairwise(heights))
    tops = [b for a, b in pairwise([-space * 9, *heights]) if b - a > 1.6 * space]
    return space, [top / space for top in tops]


def _encloses(shape: list[float], hole: list[float]) -> bool:
    """Each is a list of x and y in turn."""
    axes = ((shape[axis::2], hole[axis::2]) for axis in (0, 1))
    return all(min(outer) < min(inner) and max(inner) < max(outer) for outer, inner in axes)


def _boxes(root: etree._Element, space: float) -> Iterator[Box]:
    contours: dict[tuple[int, object], list[list[float]]] = defaultdict(list)
    for path in root.iterfind("{*}path"):
        fill = path.get("fill", "#000000")
        if path.get("class") == "Lyrics":
            key: tuple[int, object] = (0, path)
        elif path.get("class") in ("StaffText", "Harmony") and re.match("#0[123]", fill):
            key = (int(fill[1:3]), fill)
        else:
            continue
        for contour in path.get("d", "").split("M")[1:]:
            contours[key].append([float(it) / space for it in re.findall(_NUMBER, contour)])
    for (row, _), shapes in contours.items():
        xs = [x for shape in shapes for x in shape[::2]]
        outer = (it for it in shapes if not any(_encloses(other, it) for other in shapes))
        feet = [max(shape[1::2]) for shape in sorted(outer, key=lambda it: min(it[::2]))]
        # The baseline is where a root stands, or else most of the low shapes, but no descender.
        low = [foot for foot in feet if foot > max(feet) - 0.6]
        usual = max(low, key=lambda foot: (_agreeing(low, foot, 0.08), -foot))
        baseline = feet[0] if row == SYMBOLS else usual
        top = min(min(shape[1::2]) for shape in shapes)
        yield Box(row, min(xs), max(xs), top, max(feet), baseline)
