"""Checked access to decoded JSON or msgpack. Every problem is a `FieldError` with the field's path.

A null counts as absent, and a field without a default is required.
"""

from collections.abc import Collection
from fractions import Fraction
from typing import Any

from chordwise.errors import FieldError

_KINDS: dict[type, str] = {
    bool: "true or false",
    int: "a whole number",
    float: "a number",
    str: "text",
    list: "a list",
    dict: "an object",
}


class Fields:
    """One object of a message, and its path from the root.

    >>> Fields({"bars": [{"beats": 0}]}, "score").objects("bars", 10)[0].integer("beats", 1, 64)
    Traceback (most recent call last):
    chordwise.errors.FieldError: score.bars[0].beats: must be from 1 to 64
    """

    def __init__(self, raw: object, path: str = "") -> None:
        if not isinstance(raw, dict):
            raise FieldError(path or "message", "must be an object")
        self.raw: dict[Any, Any] = raw
        self._prefix = f"{path}." if path else ""

    def path(self, name: str) -> str:
        return self._prefix + name

    def only(self, names: Collection[str]) -> "Fields":
        """Refuse any other field, so that a misspelt one does not pass for an absent one."""
        for name in self.raw:
            if name not in names:
                raise FieldError(self.path(str(name)[:40]), "is not a known field")
        return self

    def boolean(self, name: str, default: bool | None = None) -> bool:
        return bool(self._get(name, default, bool))

    def integer(self, name: str, low: int, high: int, default: int | None = None) -> int:
        return int(self._within(name, self._get(name, default, int), low, high))

    def number(self, name: str, low: float, high: float, default: float | None = None) -> float:
        return float(self._within(name, self._get(name, default, float, int), low, high))

    def fraction(self, name: str, default: int | None = None) -> Fraction:
        """A whole number, or text such as ``7/2``; not below 0."""
        parts = str(self._get(name, default, str, int)).split("/", 1)
        if all(part.isdecimal() and len(part) < 20 for part in parts):
            numerator, denominator, *_ = (*map(int, parts), 1)
            if denominator:
                return Fraction(numerator, denominator)
        raise FieldError(self.path(name), 'must be a whole number or a fraction such as "7/2"')

    def text(self, name: str, longest: int, default: str | None = None) -> str:
        value: str = self._get(name, default, str)
        if len(value) > longest:
            raise FieldError(self.path(name), f"must have at most {longest:,} characters")
        return value

    def choice(self, name: str, choices: Collection[str], default: str | None = None) -> str:
        value: str = self._get(name, default, str)
        if value not in choices:
            raise FieldError(self.path(name), f"must be one of {', '.join(choices)}")
        return value

    def items(self, name: str, most: int, default: list[Any] | None = None) -> list[Any]:
        value: list[Any] = self._get(name, default, list)
        if len(value) > most:
            raise FieldError(self.path(name), f"must have at most {most:,} entries")
        return value

    def child(self, name: str, default: dict[str, Any] | None = None) -> "Fields":
        return Fields(self._get(name, default, dict), self.path(name))

    def objects(self, name: str, most: int, default: list[Any] | None = None) -> list["Fields"]:
        items = self.items(name, most, default)
        return [Fields(item, f"{self.path(name)}[{index}]") for index, item in enumerate(items)]

    def _get(self, name: str, default: object, *kinds: type) -> Any:
        value = self.raw.get(name)
        if value is None:
            if default is None:
                raise FieldError(self.path(name), "is missing")
            return default
        if type(value) not in kinds:
            raise FieldError(self.path(name), f"must be {_KINDS[kinds[0]]}")
        return value

    def _within(self, name: str, value: float, low: float, high: float) -> float:
        if not low <= value <= high:
            raise FieldError(self.path(name), f"must be from {low:,} to {high:,}")
        return value
