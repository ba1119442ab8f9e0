"""The inverted index's kernel against Python's lists and sets."""

from bisect import bisect_left

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from wikiquery.store.sorted_lists import SortedIds, SortedTexts, intersection

IDS = st.sets(st.integers(0, 300), max_size=200)
WORDS = st.text("abé\uffee\U00010400", max_size=3)


@settings(derandomize=True)
@given(IDS, IDS)
def test_an_intersection_is_that_of_the_sets(one, other):
    assert intersection(*(np.array(sorted(ids), np.int32) for ids in (one, other))).tolist() == sorted(one & other)


@settings(derandomize=True)
@given(st.sets(WORDS).map(sorted), WORDS)
def test_a_text_is_found_at_its_place(texts, other):
    encoded = [text.encode() for text in texts]
    find = SortedTexts(np.frombuffer(b"".join(encoded), np.uint8), np.cumsum([0, *map(len, encoded)])).find
    assert [find(text) for text in texts] == list(range(len(texts)))
    assert find(other) == (texts.index(other) if other in texts else None)
    assert find("\ud800") is None


@given(st.sets(st.integers(0, 300) | st.integers(0, 2**31 - 1), max_size=200), st.sampled_from([0, 10**6]))
def test_ids_are_found_with_or_without_their_ranges(some, lookups):
    ids = sorted(some | set(range(40, 40 + len(some))))
    places = SortedIds(np.array(ids, np.int32), lookups)
    for wanted in {-1, 0, 2**31 - 1, *ids, *(number + 1 for number in ids)}:
        assert places.find(wanted) == (ids.index(wanted) if wanted in ids else -1)
        assert places.seek(wanted) == bisect_left(ids, wanted)
