from dataclasses import replace

from chordwise.analysis import Analysis
from chordwise.options import Options, Pin
from chordwise.score import WrittenSymbol
from chordwise.service.cache import AnalysisCache, cache_key
from support.messages import cadence
from support.scores import transposed, with_staves


def analysis_of(labels):
    return Analysis((None,) * labels, "ashes")


def test_the_least_recently_used_analysis_goes_first():
    cache = AnalysisCache(max_entries=2)
    cache.put("a", analysis_of(1))
    cache.put("b", analysis_of(1))
    cache.get("a")
    cache.put("c", analysis_of(1))
    assert [key for key in "abc" if cache.get(key)] == ["a", "c"]


def test_long_analyses_count_for_more_but_the_newest_stays():
    cache = AnalysisCache(max_labels=10)
    cache.put("a", analysis_of(4))
    cache.put("b", analysis_of(11))
    assert [key for key in "ab" if cache.get(key)] == ["b"]


def test_the_key_depends_on_all_that_decides_an_analysis():
    score = cadence()
    signed = replace(score, bars=tuple(replace(bar, key_signature=1) for bar in score.bars))
    scores = [score, signed, cadence("title"), transposed(score, 1), with_staves(score, [1, 0])]
    choices = [Options(), Options("hmm"), Options(detail=1), Options(pins=(Pin(1, 0, "G"),))]
    scores += [replace(score, symbols=(WrittenSymbol(0, "C"),)), replace(score, capo=2)]
    choices += [Options(key="G"), Options(ignore_symbols=True)]
    keys = {cache_key(score, options) for score in scores for options in choices}
    assert len(keys) == len(scores) * len(choices)
    assert cache_key(cadence(), Options()) in keys
