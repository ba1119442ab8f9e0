"""Sorted lists of ids, and the names and values that hold given words."""

from collections.abc import Sequence
from math import log1p
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wikiquery.store.reader import Groups, Ids, Store
from wikiquery.store.sorted_lists import intersection
from wikiquery.values.words import fingerprint

NO_IDS: Ids = np.empty(0, np.int32)
NO_VALUE = np.array([-1], np.int32)
Costs = NDArray[np.float32]


class Hits(NamedTuple):
    """Entities in order, each with what its match costs and the value that made it (-1 for none)."""

    entities: Ids
    costs: Costs
    values: Ids

    def where(self, kept: NDArray[np.bool_]) -> "Hits":
        return Hits(self.entities[kept], self.costs[kept], self.values[kept])


def best_hits(entities: Ids, costs: NDArray[np.floating[Any]], values: Ids | None = None) -> Hits:
    """Keep each entity's cheapest hit."""
    values = NO_VALUE.repeat(len(entities)) if values is None else values
    if len(entities) > 1 and not (entities[1:] > entities[:-1]).all():
        # Costs are never negative, so their bits sort as they do, and one integer sort does for both keys.
        order = np.argsort(entities.astype(np.int64) << 32 | costs.astype(np.float32).view(np.int32), kind="stable")
        ordered = entities[order]
        order = order[np.concatenate(([True], ordered[1:] != ordered[:-1]))]
        entities, costs, values = entities[order], costs[order], values[order]
    return Hits(entities, costs.astype(np.float32, copy=False), values)


def united(hits: Sequence[Hits]) -> Hits:
    hits = [some for some in hits if len(some.entities)] or hits[:1]
    return hits[0] if len(hits) == 1 else best_hits(*(np.concatenate(column) for column in zip(*hits, strict=True)))


def shared(first: Ids, second: Ids) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Where two sorted lists hold the same ids. The time follows the shorter list."""
    if len(first) > len(second):
        return shared(second, first)[::-1]
    places = second.searchsorted(first)
    (found,) = (second.take(places, mode="clip") == first).nonzero()
    return found, places[found]


def without(first: Ids, second: Ids) -> NDArray[np.bool_]:
    """Which ids of one sorted list are not in another."""
    kept = np.ones(len(first), bool)
    kept[shared(first, second)[0]] = False
    return kept


def one_of(numbers: Ids, wanted: Sequence[int]) -> NDArray[np.bool_]:
    return np.asarray(numbers == wanted[0]) if len(wanted) == 1 else np.isin(numbers, wanted)


def obscurity(entities: Any, total: int) -> Any:
    """From 0 for the most prominent entity to 1 for the least. Ids are ranks, and fame falls off as their logarithm."""
    return np.log1p(entities) / log1p(total)


def names_holding(store: Store, words: Sequence[str]) -> Ids:
    return _holding(store, store.word_names, store.posted_name, words)


def names_equal_to(store: Store, wanted: list[str]) -> Ids:
    """The names that are these words and no more."""
    names = names_holding(store, wanted)
    equal: Ids = names[store.name_print[names] == fingerprint(wanted)]
    return equal


def values_holding(store: Store, words: Sequence[str]) -> Ids:
    return _holding(store, store.word_values, store.posted_value, words)


def _holding(store: Store, of_word: Groups, posted: Ids, words: Sequence[str]) -> Ids:
    lists = []
    for word in set(words):
        if (number := store.word(word)) is None:
            return NO_IDS
        lists.append(posted[of_word[number]])
    found, *longer = sorted(lists, key=len) or [NO_IDS]
    for other in longer:
        found = intersection(found, other)
    return found
