"""The kernel of a column against numpy."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from wikiquery.exact.gathering import numbered, values_of


@given(st.lists(st.integers(-3, 3) | st.integers(-(2**63), 2**63 - 1)))
def test_keys_are_numbered_in_their_order(keys):
    kinds, codes = np.unique(np.array(keys, np.int64), return_inverse=True)
    count, found = numbered(np.array(keys, np.int64))
    assert (count, found.tolist()) == (len(kinds), codes.tolist())


@given(st.lists(st.lists(st.booleans(), max_size=4), min_size=1, max_size=60), st.data())
def test_each_entity_gets_its_values_of_the_attribute(boxes, data):
    offsets = np.cumsum([0, *map(len, boxes)]).astype(np.int32)
    uses = np.flatnonzero([has_it for box in boxes for has_it in box]).astype(np.int32)
    entities = data.draw(st.lists(st.integers(0, len(boxes) - 1)))
    rows, values = values_of(np.array(entities, np.int32), offsets, uses)
    expected = [(row, use) for row, it in enumerate(entities) for use in uses if offsets[it] <= use < offsets[it + 1]]
    assert list(zip(rows, values, strict=True)) == expected
