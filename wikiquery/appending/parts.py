"""The two indexes that are spliced, and how the numbers of each carry over."""

from collections.abc import Iterable, Sequence
from copy import deepcopy
from functools import cached_property
from typing import Any

import numpy as np

from wikiquery.arrays import Numbers
from wikiquery.sources.records import Source, SourceInfo
from wikiquery.store.columns import ColumnWriter
from wikiquery.store.lookups import Texts
from wikiquery.store.reader import Store

ADDED_MEMBERS = "added_members"  # an entity of the wiki for each type that it has only through appended links

_COUNTS = "wiki_counts"
# Splicing cannot be undone in these small arrays, so the wiki's own are kept beside them, each as `wiki_<name>`.
_KEPT = (
    *("attribute_name", "attribute_name_offsets", "label_length", "label_heaviest", "label_weight"),
    *("slot_holders", "slot_links", "type_name", "type_name_offsets", "type_members"),
    *("type_roles", "role_slot", "role_holders", "type_fields", "field_attribute", "field_holders", "field_example"),
    *("schema_key", "schema_links", "schema_dependants", "schema_strength", "schema_least_links"),
)


class WikiPart:
    """What is the wiki's in an index. Its entities, names, values, items, readings, units and labels are the first."""

    def __init__(self, store: Store) -> None:
        self.store, self.has_additions = store, _COUNTS in store.arrays
        whole = [store.entities, len(store.item_targets), len(store.reading_number), len(store.unit_name)]
        self.entities, self.items, self.readings, self.units = map(int, store.arrays.get(_COUNTS, whole))
        self.names = int(store.entity_names.offsets[self.entities])
        self.values = int(store.entity_values.offsets[self.entities])
        self.labels = len(self.own("label_length"))

    @staticmethod
    def is_in(stored: dict[str, Any]) -> bool:
        """Whether the index with this manifest is of one wiki, and of nothing else that was not appended."""
        return _COUNTS in stored["arrays"] or [source["format"] for source in stored["sources"]] == ["dump"]

    def without_records(self) -> Source:
        return Source(SourceInfo(**deepcopy(self.store.sources[0])), [], [], [])

    def own(self, name: str) -> Numbers:
        """One of the kept arrays, as it is for the wiki alone."""
        return self.store.arrays[f"wiki_{name}" if self.has_additions else name]

    @cached_property
    def type_names(self) -> list[str]:
        return Texts(self.own("type_name"), self.own("type_name_offsets")).all()

    @cached_property
    def attribute_names(self) -> list[str]:
        return Texts(self.own("attribute_name"), self.own("attribute_name_offsets")).all()

    def keep_in(self, columns: ColumnWriter) -> None:
        columns.append(_COUNTS, np.array([self.entities, self.items, self.readings, self.units]))
        for name in _KEPT:
            columns.append(f"wiki_{name}", self.own(name))

    @cached_property
    def added_memberships(self) -> tuple[Numbers, Numbers]:
        """The entities that earlier additions gave a type, and those rows of `entity_type`, which are their last."""
        entities = self.store.arrays.get(ADDED_MEMBERS, np.empty(0, np.int32))
        from_the_end = entities.searchsorted(entities, "right") - np.arange(len(entities))
        return entities, self.store.entity_types.offsets[entities + 1] - from_the_end

    @cached_property
    def added_links(self) -> tuple[Numbers, Numbers]:
        """The entities that earlier additions linked with, and whether each link points to its entity."""
        store, first = self.store, self.store.entity_bundles.offsets[self.entities]
        places, rows = store.bundle_links.gather(np.arange(first, len(store.bundle_slot)))
        is_wikis = store.link_neighbour[rows] < self.entities
        return store.link_neighbour[rows[is_wikis]], store.bundle_slot[first + places[is_wikis]] & 1 == 0

    @cached_property
    def indegree(self) -> Numbers:
        entities, is_inward = self.added_links
        indegree = self.store.entity_indegree[: self.entities].astype(np.int64)
        np.subtract.at(indegree, entities[is_inward], 1)
        return indegree


class AddedPart:
    """The index of the user's files. After its own entities come stand-ins for those of the wiki that it links with."""

    def __init__(self, store: Store, wiki: WikiPart) -> None:
        self.store, self.originals = store, store.arrays.get("stand_in_original", np.empty(0, np.int32))
        self.entities = store.entities - len(self.originals)
        self.names = int(store.entity_names.offsets[self.entities])
        self.entity_of = np.concatenate([wiki.entities + np.arange(self.entities), self.originals])


class Numbering:
    """Names in their new order. What was known by its place in another list is found again by its name."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names, self._numbers = names, {name: number for number, name in enumerate(names)}

    def of(self, names: Iterable[str]) -> Numbers:
        """With -1 for a name that has gone."""
        return np.array([self._numbers.get(name, -1) for name in names], np.int32)

    def places_in(self, names: Sequence[str]) -> Numbers:
        return Numbering(names).of(self.names)
