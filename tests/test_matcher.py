from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.engine.matcher import DURABLE, matcher_name, plain_matcher
from compliance.errors import InternalError

durable = pytest.importorskip(
    "compliance.engine.durable", reason="durable-rules is not installed", exc_type=ImportError
)

WIDTH = 4
patterns = st.lists(
    st.dictionaries(st.integers(0, WIDTH - 1), st.frozensets(st.integers(0, 6), max_size=6)), max_size=90
)
facts = st.lists(st.tuples(*[st.integers(0, 7)] * WIDTH), min_size=1, max_size=10)


@given(patterns, facts)
def test_the_adapter_agrees_with_the_plain_matcher(patterns, facts):
    match, reference = durable.DurableMatcher(patterns, WIDTH), plain_matcher(patterns)
    assert [match(fact) for fact in facts] == [reference(fact) for fact in facts]


def test_tables_beyond_the_size_of_one_ruleset():
    match = durable.DurableMatcher([{0: frozenset([1])}] * 300 + [{0: frozenset(range(2, 700))}], 1)
    assert match((1,)) == list(range(300))
    assert match((699,)) == [300]
    assert match((700,)) == []


def test_threads_do_not_mix_their_facts():
    match = durable.DurableMatcher([{0: frozenset([code])} for code in range(40)], 1)
    codes = list(range(40)) * 50
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda code: match((code,)), codes)) == [[code] for code in codes]


def test_an_unfinished_drain_is_an_error_and_the_ruleset_recovers(monkeypatch):
    match = durable.DurableMatcher([{0: frozenset([1])}], 1)
    with monkeypatch.context() as patched:
        patched.setattr(durable.engine, "complete_and_start_action", lambda *_: None)
        with pytest.raises(InternalError):
            match((1,))
    assert match((1,)) == [0]


def test_it_is_the_matcher_in_use(monkeypatch):
    monkeypatch.delenv("COMPLIANCE_MATCHER", raising=False)
    assert matcher_name.__wrapped__() == DURABLE
