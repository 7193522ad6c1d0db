"""From the texts of a score to the numerals and keys that a student wrote. Times are in ticks."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from chordwise.marking.notes import tone_name
from chordwise.marking.spellings import is_figure
from chordwise.theory.key import Key

FIGURED_BASS = 99  # in place of a verse

_LONGEST = 80
_TONIC = r"(?P<tonic>[A-Ga-g])(?P<sign>[#b♯♭]|[ -](?i:flat|sharp))?"
_MODE = r"(?P<mode>(?i:maj(?:or)?|min(?:or)?)\.?|[Mm+-])"
_KEY_PREFIX = re.compile(rf"(?<![\w°/])[(\[]?{_TONIC} ?{_MODE}?(?: \(\w+\))?[)\]]? ?:")
_LEAD = r"(?i:key(?: of|:)?|in) "
_KEY_ALONE = re.compile(rf"(?P<lead>{_LEAD})?{_TONIC} ?{_MODE}?:?")
_KEY_BEFORE_A_NUMERAL = re.compile(
    rf"^(?:{_LEAD})?(?P<key>\(?{_TONIC} ?{_MODE}?\)?)(?P<stop> ?[:;,])?\s+(?=[#b♯♭]?[IViv])"
)
_BARE_FIGURES = re.compile(r"[#b♯♭♮]?[2-9](?:[\s/,]*[#b♯♭♮]?[2-9]){0,2}")
_MOVING_FIGURES = re.compile(r"[#b♯♭]?[2-9] ?[-–] ?[#b♯♭]?[2-9]")
_INVERSION_LETTER = re.compile(r"[abcd]")
_RINGS = str.maketrans("º˚⁰", "°°°")
_SEPARATOR = re.compile(r"[=|;]|\n(?=\s*[#b♯♭]?[IViv])")
_ANY_DEGREE = r"[IVivl]{1,4}+(?:[bcd]|(?<=ii)o)?+(?![^\W\d])"  # in mixed case, or with l for I
_LIKE_A_NUMERAL = re.compile(  # with figures, or with no longer word after it outside brackets
    r"[#b♯♭]?(?:(?:[IV]{1,4}|[iv]{1,4})[\d°ø+/*]\S*"
    rf"|{_ANY_DEGREE}(?:\(.*\)|{_ANY_DEGREE}|or|[\W\d])*+)"
)
_WORD = re.compile(
    r"[Vv]c\.?|VC|Im|vib\.?|via|N|It|Fr|Gr|[Gg]er|[Cc]ad"
)  # unless among other numerals
_STRINGS_AND_PLAYERS = frozenset({"I", "II", "III", "IV"})
_COUNTING = ("I", "II", "III", "IV", "V", "VI", "VII")
_HEADINGS = [
    [form.format(case(it)) for it in _COUNTING]
    for form in ("{}.", "{})", "({})")
    for case in (str.upper, str.lower)
]
_LETTERED_HEADINGS = [f"{it}:" for it in "abcdefg"]
_SENTENCE = re.compile(r"[Ii](?: (?!inv)[a-z']+[.,?!]?)+")


@dataclass(frozen=True, slots=True)
class Text:
    """A text without markup. `verse` counts from 1 for a lyric, and is 0 for any other text."""

    onset: int
    text: str
    staff: int = 0
    verse: int = 0
    numeral: bool = False  # the file says that it is one


@dataclass(frozen=True, slots=True)
class Written:
    """One numeral as it was typed, with the key that stands in the same text."""

    figure: str
    key: Key | None = None
    given: str = ""  # figures of a figured bass, which may or may not complete it


@dataclass(slots=True)
class WrittenHarmony:
    """All that is written at one moment. A pivot chord has two numerals."""

    onset: int
    key: Key | None = None  # which holds from here on
    numerals: list[Written] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # texts that only look like numerals

    def __str__(self) -> str:
        """The old key's numeral of a pivot comes first, and the key before the last."""
        figures = [it.figure for it in sorted(self.numerals, key=lambda it: bool(it.key))]
        *first, last = [*figures, *self.unread] or [""]
        key = f"{self.key.name[0]}{tone_name(self.key.tonic)[1:]}: " if self.key else ""
        return " = ".join([*first, key + last]).strip()


def read_entries(texts: Iterable[Text], lowest_staff: int) -> list[WrittenHarmony]:
    """The entries in order of time."""
    rows = defaultdict(list)
    for text in texts:
        plain = unicodedata.normalize("NFKC", text.text.translate(_RINGS)).strip()
        if 0 < len(plain) <= _LONGEST:
            rows[text.staff, text.verse].append(replace(text, text=plain))
    kept = [text for row in rows.values() if _is_analysis(row, lowest_staff) for text in row]
    kept.sort(key=lambda text: (text.onset, text.staff, text.verse))
    # A letter under the first numeral is likelier to be the key.
    kept = [
        it for it in kept if it.onset > kept[0].onset or not _INVERSION_LETTER.fullmatch(it.text)
    ]
    entries = (_entry(onset, list(own)) for onset, own in groupby(kept, lambda text: text.onset))
    return [entry for entry in entries if entry.key or entry.numerals or entry.unread]


def split_text(text: str) -> list[Written]:
    """The numerals of a text, or none if it is prose. A key alone has an empty figure.

    >>> [(it.figure, str(it.key)) for it in split_text("vi = G: ii")]
    [('vi', 'None'), ('ii', 'G')]
    >>> split_text("B flat minor")
    [Written(figure='', key=Key(tonic=-2, minor=True), given='')]
    """
    if (match := _KEY_ALONE.fullmatch(text)) and (match["lead"] or len(match["mode"] or "") > 1):
        return [Written("", _key(match))]
    found = []
    for key, rest in _by_key(re.sub(r"/(?=\s*[A-Ga-g][#b♯♭]?:)", " ", text)):
        figures = [
            it for part in _SEPARATOR.split(rest) if (it := " ".join(part.split()).strip(","))
        ]
        if not all(map(is_figure, figures)):
            return []
        found += [Written(figure, key) for figure in figures[:1] or [""] * bool(key)]
        found += map(Written, figures[1:])
    return found


def _by_key(text: str) -> Iterator[tuple[Key | None, str]]:
    before = _KEY_BEFORE_A_NUMERAL.match(text)
    # A letter alone may be a chord symbol.
    if before and (before["stop"] or len(before["mode"] or "") > 1 or before["key"][-1] == ")"):
        text = f"{before['key']}:{text[before.end() :]}"
    key, start = None, 0
    for match in _KEY_PREFIX.finditer(text):
        yield key, text[start : match.start()]
        key, start = _key(match), match.end()
    yield key, text[start:]


def _key(match: re.Match[str]) -> Key:
    sign = (match["sign"] or "").lower()
    key = Key.parse(match["tonic"] + ("#" if sign[-1:] in ("#", "♯", "p") else "b" * bool(sign)))
    mode = match["mode"]
    return Key(key.tonic, mode in ("m", "-") or mode.lower().startswith("min")) if mode else key


def _is_analysis(row: Sequence[Text], lowest_staff: int) -> bool:
    """Whether a row is more than sung words, or the numbers of exercises, strings and players."""
    texts = [text.text for text in row]
    if row[0].verse:
        if all(_INVERSION_LETTER.fullmatch(it) or it == "7" for it in texts):
            return True
        parts = (_BARE_FIGURES, _MOVING_FIGURES)
        known = [it for it in texts if split_text(it) or any(part.fullmatch(it) for part in parts)]
        mistyped = [it for it in set(texts) - set(known) if known and _LIKE_A_NUMERAL.fullmatch(it)]
        return row[0].verse == FIGURED_BASS or 2 * (len(known) + len(mistyped)) > len(texts)
    numerals = {text for text in texts if split_text(text) and not _WORD.fullmatch(text)}
    native = any(text.numeral for text in row)
    below = row[0].staff >= lowest_staff
    headings = _HEADINGS
    if not below and len(numerals) > 1:  # they may go on from another sheet
        headings = [
            *(it[first:] for it in _HEADINGS for first in range(len(it))),
            _LETTERED_HEADINGS,
        ]
    if numerals and not native and any(numerals == set(it[: len(numerals)]) for it in headings):
        return False
    if below or native:
        return bool(numerals) or not any(map(_WORD.fullmatch, texts))
    return not {it.rstrip(".") for it in numerals} <= _STRINGS_AND_PLAYERS


def _entry(onset: int, texts: Sequence[Text]) -> WrittenHarmony:
    entry = WrittenHarmony(onset)
    for text in texts:
        found = split_text(text.text)
        entry.key = next((it.key for it in reversed(found) if it.key), entry.key)
        for written in found:
            if written.figure:
                entry.numerals.append(_with_figures(written, text, texts))
        *_, (key, last) = _by_key(text.text)
        if not found and _is_like_a_numeral(last := last.rpartition(":")[2].strip()):
            entry.unread.append(last)
            entry.key = key or entry.key
    return entry


def _is_like_a_numeral(text: str) -> bool:
    """Also a numeral with words after it, as in ``IV 1st inv``, or a letter before it."""
    first = re.sub(r"^[A-Ga-g][#b♯♭]? ", "", text).partition(" ")[0]
    leads = is_figure(first) and not _WORD.fullmatch(first) and not _SENTENCE.fullmatch(text)
    return leads or bool(_LIKE_A_NUMERAL.fullmatch(text))


def _with_figures(written: Written, source: Text, texts: Sequence[Text]) -> Written:
    """The numeral with the figures or letter that stand under it in texts of their own."""
    moving = (it.text for it in texts if _MOVING_FIGURES.fullmatch(it.text))
    if (whole := " ".join([written.figure, *moving])) != written.figure and is_figure(whole):
        return replace(written, figure=whole)
    bare = [text for text in texts if _BARE_FIGURES.fullmatch(text.text)]
    own = [it for it in bare if it.staff == source.staff and it.verse != FIGURED_BASS]
    digits = "".join(
        sorted(re.findall(r"\d", "".join(it.text for it in own or bare)), reverse=True)
    )
    head, slash, applied = written.figure.partition("/")
    for it in texts:
        under = it.staff == source.staff and 0 < source.verse < it.verse < FIGURED_BASS
        lettered = head + digits + it.text + slash + applied
        if under and _INVERSION_LETTER.fullmatch(it.text) and is_figure(lettered):
            return replace(written, figure=lettered)
    whole = head + digits + slash + applied
    if not digits or not is_figure(whole):
        return written
    return replace(written, figure=whole) if own else replace(written, given=whole)
