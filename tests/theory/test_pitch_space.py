"""Tonal Pitch Space and the learnable distances, against the figures in Yamamoto 2025."""

from heapq import heappop, heappush

import numpy as np
import pytest

from chordwise import ChordwiseError
from chordwise.theory import chord_distances
from chordwise.theory.chord_distances import chroma_distances, scale_of, symbol_distance
from chordwise.theory.distance_functions import elemental_functions, parse_distance
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.pitch_space import (
    DEGREE,
    KEY,
    interpretation,
    lerdahl_distances,
    related_keys,
)

DEGREES = ["I", "II", "III", "IV", "V", "VI", "VII"]


def node(name):
    key, degree = name.split(":")
    return interpretation(Key.parse(key), DEGREES.index(degree.upper()))


@pytest.mark.parametrize(
    ("source", "destination", "terms"),
    [
        ("C:I", "C:I", (0, 0, 0)),
        ("C:I", "C:V", (0, 1, 4)),
        ("C:I", "C:ii", (0, 2, 6)),
        ("C:I", "G:I", (1, 1, 5)),
        ("C:I", "a:i", (0, 3, 4)),
        ("C:I", "c:i", (3, 0, 4)),
        ("C:V", "c:i", (3, 1, 7)),  # figure 2.3
        ("C:I", "D:I", (2, 2, 10)),  # by way of G
    ],
)
def test_lerdahls_distance(source, destination, terms):
    distances, pair = lerdahl_distances(), (node(source), node(destination))
    assert (distances.region[pair], distances.chord[pair], distances.basic_space[pair]) == terms


@pytest.mark.parametrize(("key", "related"), [("F", "F f g a Bb C d"), ("c", "c C Eb f g Ab Bb")])
def test_related_keys(key, related):
    found = set(KEY[related_keys()[node(f"{key}:I")]])
    assert found == {KEY[node(f"{name}:I")] for name in related.split()}


@pytest.mark.parametrize("source", ["C:I", "Eb:III", "f#:V"])
def test_distant_keys_are_as_far_as_the_shortest_route_through_tonics(source):
    total, related, start = lerdahl_distances().total, related_keys(), node(source)
    reached, queue = {}, [(0, start)]
    while queue:
        length, here = heappop(queue)
        if here not in reached:
            reached[here] = length
            for there in np.flatnonzero(related[here]) if here == start or not DEGREE[here] else ():
                heappush(queue, (length + total[here, there], there))
    for there in np.flatnonzero(~related[start]):
        assert total[start, there] == reached[there]


def test_the_chordal_distance_within_a_key_is_table_5_6():
    within = lerdahl_distances().chord[:7, :7]
    assert within.tolist() == [np.roll([0, 2, 3, 1, 1, 3, 2], row).tolist() for row in range(7)]


def test_the_elemental_functions_are_those_of_table_3_1():
    sizes = {"m_src": 2, "m_dest": 2, "m_sym1": 3, "m_sym2": 2, "d_src": 7, "d_dest": 7}
    sizes |= {"t_oneway_steps": 12, "t_min_steps": 7, "r_oneway_steps": 12, "r_min_steps": 7}
    sizes |= {"d_oneway_steps": 7, "d_min_steps": 4, "d_sym1": 28, "d_sym2": 22}
    assert {name: cases.count for name, cases in elemental_functions().items()} == sizes
    for name, cases in elemental_functions().items():
        assert np.unique(cases.table).tolist() == list(range(sizes[name]))


def test_the_cases_are_numbered_as_in_the_paper():
    functions, pair = elemental_functions(), (node("C:I"), node("d:III"))
    assert parse_distance("m_sym1").distances(np.array([0.0, 1.5, 1.7]))[pair] == 1.5
    names = ["m_src", "m_dest", "t_oneway_steps", "r_oneway_steps", "d_oneway_steps"]
    assert [functions[name].table[pair] for name in names] == [1, 0, 2, 5, 2]
    assert functions["d_sym1"].table[3, :7].tolist() == [3, 9, 14, 18, 19, 20, 21]  # figure 3.4
    assert functions["d_sym2"].table[3, :7].tolist() == [3, 8, 12, 0, 16, 17, 18]


@pytest.mark.parametrize(
    ("expression", "count"),
    [
        ("m_sym1 * t_min_steps + d_dest", 26),
        ("m_sym2 * r_min_steps + d_src * d_dest", 61),
        ("m_sym2*r_min_steps+tps_chord", 13),
        ("m_src * m_dest * r_oneway_steps * d_src * d_dest", 2351),
        ("tps", 0),
    ],
)
def test_effective_parameters(expression, count):
    assert parse_distance(expression).effective_parameters == count


def test_a_product_crosses_cases_and_a_sum_adds_distances():
    function = parse_distance("m_sym2 * r_min_steps + d_dest + tps_region")
    values = np.concatenate([np.arange(14), 100 * np.arange(7)])
    assert function.distances(values)[node("C:I"), node("e:V")] == (7 + 5) + 400 + 1


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("m_sym3", "unknown distance function 'm_sym3'"),
        ("m_src +", "unknown distance function ''"),
        ("tps * m_src", "not multiplied"),
        ("m_src * m_src", "by itself"),
        ("d_sym1 * d_sym2 * t_oneway_steps * r_oneway_steps", "more cases"),
    ],
)
def test_a_bad_expression_is_explained(expression, cause):
    with pytest.raises(ChordwiseError, match=cause):
        parse_distance(expression)


@pytest.mark.parametrize(
    ("name", "values", "expected"),
    [
        ("basicspace", [], [6, 6, 9, 7, 8]),
        ("ch_dist_0", [], [0] * 5),
        ("ch_dist_2", [0, 2.4576], [2.4576, 2.4576, 4.9152, 2.4576, 4.9152]),
        ("ch_dist_3", [0, 2.0414, 2.6578], [2.0414, 2.0414, 4.0828, 2.6578, 4.0828]),
        (
            "ch_dist_5",
            [0.8525, 0, 2.8191, 3.1986, 4.2753],
            [6.8702, 6.8702, 9.2163, 7.9469, 10.0688],
        ),
    ],
)
def test_the_distances_of_c_e_g_b_are_table_6_3(name, values, expected):
    distances = chroma_distances()[name].distances(np.array(values))[[0, 4, 7, 11]].sum(axis=0)
    nodes = [node(name) for name in ("C:I", "e:i", "C:vi", "d:VII", "G:I")]
    assert distances[nodes] == pytest.approx(expected)


def test_ch_dist_10_has_its_own_values_for_each_mode():
    distances = chroma_distances()["ch_dist_10"].distances(np.arange(10.0))
    assert distances[[9, 4, 0, 2, 1]][:, [node("C:vi"), node("a:i")]].T.ravel().tolist() == [
        *range(10)
    ]


@pytest.mark.parametrize(
    ("figure", "scale"),
    [
        ("v", "NATURAL"),
        ("V7", "HARMONIC"),
        ("viio7", "HARMONIC"),
        ("IV", "MELODIC"),
        ("N6", "NO_SCALE"),
    ],
)
def test_the_three_minor_scales(figure, scale):
    key = Key.parse("f#")
    assert scale_of(parse_figure(figure, key).chord, key) == getattr(chord_distances, scale)


def test_every_chord_has_one_interpretation_in_every_key():
    allowed = np.isfinite(symbol_distance().fixed)
    assert (allowed.reshape(-1, 24, 7).sum(axis=2) == 1).all()
    for figure, name in (("V", "a:V"), ("viio7", "a:VII"), ("N6", "a:II"), ("viio/V", "a:IV")):
        chord = parse_figure(figure, Key.parse("a")).chord
        assert allowed[chord_distances.symbol_number(chord), node(name)]
