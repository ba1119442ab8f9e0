"""The kernel that turns matching names into entities, each at the cost of its best name."""

import numpy as np

from wikiquery import native
from wikiquery.store import manifest
from wikiquery.store.reader import Store

# Costs are in links.
UNMATCHED_WORDS = 0.3  # for a match of next to none of a text's words
_NAME_KIND = np.array([0.0, 0.1, 0.1, 0.15, 0.3])  # by NameKind
_ANY = 2**63 - 1


class NameCosts:
    def __init__(self, store: Store) -> None:
        self._store, self._fault = store, bytearray(1)
        self._entity = native.column(store.name_entity, store.entities, self._fault)
        self._kind = native.column(store.name_kind, len(_NAME_KIND), self._fault)
        self._length = native.column(store.name_length, _ANY, self._fault)
        self._print = native.column(store.name_print, _ANY, self._fault)
        self._values = native.column(store.entity_values.offsets, _ANY, self._fault)
        self._kind_cost, self._obscurest = native.column(_NAME_KIND, 0, self._fault), native.log1p(store.entities)

    def entities(
        self, names: native.Array, words: int, fingerprint: int, partial: float, no_infobox: float
    ) -> tuple[native.Array, native.Array]:
        """The names hold so many `words`. `partial` is the cost of holding others too, and infinite to forbid it."""
        entities, costs = np.empty(len(names), np.int32), np.empty(len(names))
        given, found, least = native.column(names, _ANY, self._fault), native.int32s(entities), native.doubles(costs)
        count, unmatched = 0, UNMATCHED_WORDS
        thread = native.release_gil()
        for place in range(given.size):
            name = native.at(given, place)
            is_whole = native.at(self._print, name) == fingerprint
            if not is_whole and partial == native.inf:
                continue
            entity = native.at(self._entity, name)
            cost = native.real_at(self._kind_cost, native.at(self._kind, name)) + native.log1p(entity) / self._obscurest
            if not is_whole:
                cost += partial + unmatched * (1 - min(1.0, 1.0 * words / max(1, native.at(self._length, name))))
            if no_infobox and native.at(self._values, entity) == native.at(self._values, entity + 1):
                cost += no_infobox
            if count and found[count - 1] == entity:  # names are in the order of their entities
                least[count - 1] = min(least[count - 1], cost)
            else:
                found[count], least[count] = entity, cost
                count += 1
        native.acquire_gil(thread)
        if self._fault[0]:
            raise manifest.damaged(self._store.path, "its names lead nowhere")
        return entities[:count], costs[:count]
