"""Learnable distances between interpretations: Yamamoto 2025, chapter 3.

An elemental function sorts the pairs of interpretations into cases, and has one parameter for
each. In an expression, ``*`` crosses the cases of two functions and ``+`` adds their distances.
Cases are numbered as in the paper's tables, with the first factor as the row.
"""

from dataclasses import dataclass, replace
from functools import cache, reduce
from operator import add, mul

import numpy as np
from numpy.typing import NDArray

from chordwise.errors import ChordwiseError
from chordwise.theory import pitch_space
from chordwise.theory.pitch_space import DEGREE, MINOR, REGION, TONIC, Integers, shortest_arc

Floats = NDArray[np.floating]


@dataclass(frozen=True, eq=False)
class Cases:
    """A table that gives the case, from 0 to `count` - 1, of each cell."""

    table: Integers
    count: int
    first_row: int = 0  # where it lies in a larger table

    @property
    def rows(self) -> slice:
        return slice(self.first_row, self.first_row + len(self.table))

    def __mul__(self, other: "Cases") -> "Cases":
        return Cases(self.table * other.count + other.table, self.count * other.count)


@dataclass(frozen=True, eq=False)
class DistanceFunction:
    """A table of distances: a fixed part, plus one parameter from each term."""

    fixed: Floats
    terms: tuple[Cases, ...] = ()

    @classmethod
    def learnable(cls, *terms: Cases) -> "DistanceFunction":
        return cls(np.zeros(terms[0].table.shape), terms)

    @classmethod
    def stack(cls, *functions: "DistanceFunction") -> "DistanceFunction":
        """One table with the rows of all, each keeping its own parameters."""
        rows = [len(function.fixed) for function in functions]
        terms = (
            replace(term, first_row=term.first_row + sum(rows[:place]))
            for place, function in enumerate(functions)
            for term in function.terms
        )
        return cls(np.concatenate([function.fixed for function in functions]), tuple(terms))

    def __add__(self, other: "DistanceFunction") -> "DistanceFunction":
        return DistanceFunction(self.fixed + other.fixed, self.terms + other.terms)

    @property
    def parameters(self) -> int:
        return sum(term.count for term in self.terms)

    @property
    def effective_parameters(self) -> int:
        """A constant added to a whole term changes no shortest path, so each term loses one."""
        return self.parameters - len(self.terms)

    def split(self, values: Floats) -> list[Floats]:
        """The parameters of each term."""
        ends = np.cumsum([term.count for term in self.terms], dtype=int)
        return np.split(values, ends)[:-1]

    def distances(self, values: Floats) -> Floats:
        """The table, given the parameters of all terms in a row."""
        distances = self.fixed.copy()
        for term, part in zip(self.terms, self.split(values), strict=True):
            distances[term.rows] += part[term.table]
        return distances

    def gradient(self, by_cell: Floats) -> Floats:
        """A gradient by the parameters, from one by the cells of the table."""
        sums = (np.bincount(t.table.ravel(), by_cell[t.rows].ravel(), t.count) for t in self.terms)
        return np.concatenate([np.zeros(0), *sums])


def parse_distance(expression: str) -> DistanceFunction:
    """The function (source, destination) that an expression names.

    >>> parse_distance("m_sym2 * r_min_steps + d_sym2").effective_parameters
    34
    """
    terms = [[name.strip() for name in term.split("*")] for term in expression.split("+")]
    return reduce(add, map(_parse_term, terms))


@cache
def elemental_functions() -> dict[str, Cases]:
    """Table 3.1."""
    source, destination = np.indices((pitch_space.INTERPRETATIONS,) * 2)
    major = 1 - MINOR
    cases = {
        "m_src": Cases(major[source], 2),
        "m_dest": Cases(major[destination], 2),
        "m_sym1": Cases(major[source] + major[destination], 3),
        "m_sym2": Cases(major[source] ^ major[destination], 2),
        "d_src": Cases(DEGREE[source], 7),
        "d_dest": Cases(DEGREE[destination], 7),
    }
    for prefix, feature, circle in (("t", TONIC, 12), ("r", REGION, 12), ("d", DEGREE, 7)):
        steps = feature[destination] - feature[source]
        cases[f"{prefix}_oneway_steps"] = Cases(steps % circle, circle)
        cases[f"{prefix}_min_steps"] = Cases(shortest_arc(steps, circle), circle // 2 + 1)
    low = np.minimum(DEGREE[source], DEGREE[destination])
    high = np.maximum(DEGREE[source], DEGREE[destination])
    for name, pair in (("d_sym1", 7 * low + high), ("d_sym2", (7 * low + high) * (low != high))):
        kinds = np.unique(pair)
        cases[name] = Cases(np.searchsorted(kinds, pair), len(kinds))
    return cases


_FIXED = {
    "tps": "total",
    "tps_region": "region",
    "tps_chord": "chord",
    "tps_basicspace": "basic_space",
}


def _parse_term(names: list[str]) -> DistanceFunction:
    elementals = elemental_functions()
    for name in names:
        if name not in elementals and name not in _FIXED:
            known = ", ".join([*elementals, *_FIXED])
            raise ChordwiseError(f"unknown distance function {name!r}; use {known}")
        if name in _FIXED and len(names) > 1:
            raise ChordwiseError(f"{name} has no parameters, so it can be added but not multiplied")
        if names.count(name) > 1:
            raise ChordwiseError(f"{name} is multiplied by itself")
    if names[0] in _FIXED:
        table = getattr(pitch_space.lerdahl_distances(), _FIXED[names[0]])
        return DistanceFunction(table.astype(float))
    product: Cases = reduce(mul, (elementals[name] for name in names))
    if product.count > product.table.size:
        raise ChordwiseError(f"{' * '.join(names)} has more cases than there are pairs of chords")
    return DistanceFunction.learnable(product)
