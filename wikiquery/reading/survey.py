"""What the entities of an index have: which attributes, which links, and what sort of values.

A slot here is the store's, and also stands for an attribute without links: 2a at the entity that has attribute a, and
2a + 1 at its value.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

import numpy as np

from wikiquery.graph.evidence import Evidence
from wikiquery.query.postings import names_equal_to, values_holding
from wikiquery.store.reader import Ids, Store
from wikiquery.values.words import fingerprint, words

Members = frozenset[int]

SAMPLE = 24  # entities or values that stand for a larger set
_MOST_MEMBERS = 3000
_LIKELIEST_TYPES = 2
_MOST_MENTIONS = 20_000


class Shape(NamedTuple):
    """The shares of an attribute's values that are of each sort."""

    dates: float
    numbers: float
    links: float
    unit: str
    own_names: float = 0.0  # that only repeat the name of their page


class Mentions(NamedTuple):
    """The values of one attribute that hold some words."""

    values: Ids
    whole: int  # how many are those words and no more


def spread(items: Ids, most: int = SAMPLE) -> list[int]:
    picked: list[int] = items[:: max(1, len(items) // most)][:most].tolist()
    return picked


class Survey:
    def __init__(self, store: Store) -> None:
        self.store = store
        self.slots_of = lru_cache(8192)(self._slots_of)
        self.slots_of_any = lru_cache(512)(self._slots_of_any)
        self.types_of = lru_cache(8192)(self._types_of)
        self.shares = lru_cache(512)(self._shares)
        self.types_with = lru_cache(4096)(self._types_with)
        self.shape = lru_cache(4096)(self._shape)
        self.mentions = lru_cache(256)(self._mentions)
        self.is_nameless = lru_cache(1024)(self._is_nameless)
        self.is_table = lru_cache(1024)(self._is_table)
        self.name_column = lru_cache(1024)(self._name_column)
        self._idle_columns = lru_cache(1024)(self._find_idle_columns)
        self.repeats_names = lru_cache(1024)(self._repeats_names)
        self._has_tables = any(source["format"] != "dump" for source in store.sources)
        self.neighbours = lru_cache(512)(self._neighbours)

    def share(self, types: Iterable[int], slot: int) -> float:
        """The largest share of any of these types that has the slot."""
        return max((self.shares(kind).get(slot, 0.0) for kind in types), default=0.0)

    def links(self, slot: int) -> int:
        return int(self.store.slot_links[slot & ~1]) if slot < self.store.slots else 0

    def has_infobox(self, entity: int) -> bool:
        return self.store.entity_values.size(entity) > 0

    def members(self, kind: int) -> Ids:
        return self.store.member_entity[self.store.type_members[kind]]

    def values(self, entity: int, attributes: Collection[int]) -> list[int]:
        rows = self.store.entity_values[entity]
        held = self.store.value_attribute[rows].tolist()
        return [rows.start + at for at, attribute in enumerate(held) if attribute in attributes]

    def called(self, text: str) -> list[int]:
        """The entities that have this text as a whole name, the most prominent first."""
        return sorted(set(self.store.name_entity[names_equal_to(self.store, words(text))].tolist()))

    def _slots_of(self, entity: int) -> frozenset[int]:
        store = self.store
        held = (2 * attribute for attribute in store.value_attribute[store.entity_values[entity]].tolist())
        slots = frozenset((*held, *store.bundle_slot[store.entity_bundles[entity]].tolist()))
        return slots - self._idle_slots(self.types_of(entity)[:1])

    def _idle_slots(self, kinds: Iterable[int]) -> set[int]:
        """Columns that say nothing of their own. A state's `state_name` is what it is called, and not a state that
        it is in. The `river` of a link table is its link `geo_river_river` over again."""
        return {2 * column for kind in kinds if self._has_tables for column in self._idle_columns(kind)}

    def _find_idle_columns(self, kind: int) -> list[int]:
        store, names = self.store, self.store.attribute_names
        if not self.is_nameless(kind):
            return [] if (column := self.name_column(kind)) is None else [column]
        labels = {names[slot // 2] for slot in store.role_slot[store.type_roles[kind]].tolist()}
        table = store.type_names[kind].replace(" ", "_")
        return [
            it for it in store.field_attribute[store.type_fields[kind]].tolist() if f"{table}_{names[it]}" in labels
        ]

    def _slots_of_any(self, members: Members) -> frozenset[int]:
        return frozenset().union(*map(self.slots_of, islice(sorted(members), 4 * SAMPLE)))

    def _types_of(self, entity: int) -> tuple[int, ...]:
        return tuple(self.store.entity_type[self.store.entity_types[entity]].tolist())

    def _shares(self, kind: int) -> dict[int, float]:
        store, size = self.store, max(1, self.store.type_members.size(kind))
        roles, fields = store.type_roles[kind], store.type_fields[kind]
        slots = np.concatenate([store.role_slot[roles], 2 * store.field_attribute[fields]])
        holders = np.concatenate([store.role_holders[roles], store.field_holders[fields]])
        shares, own = zip(slots.tolist(), (holders / size).tolist(), strict=True), self._idle_slots([kind])
        return {slot: share for slot, share in shares if slot not in own}

    def _name_column(self, kind: int) -> int | None:
        """The attribute by which a table's rows are named."""
        if not self._has_tables or not self.is_table(kind):
            return None
        store, rows = self.store, spread(self.members(kind), 8)
        naming = Counter(
            int(store.value_attribute[value])
            for row in rows
            for value in store.entity_values.rows(row)
            if store.value_text[value] == store.entity_name[row]
        )
        return next((attribute for attribute, count in naming.most_common(1) if count >= len(rows)), None)

    def _repeats_names(self, kind: int) -> bool:
        """Whether a table has several rows for one thing, such as a river in each of its states."""
        if self.name_column(kind) is None:
            return False
        figures = defaultdict(list)
        for row in self.members(kind)[:_MOST_MEMBERS].tolist():
            numbers = self.store.value_number[self.store.entity_values[row]]
            figures[self.store.entity_name[row]].append(tuple(numbers[~np.isnan(numbers)].tolist()))
        repeated = [rows for rows in figures.values() if len(rows) > 1]
        return bool(repeated) and all(len(set(rows)) == 1 and rows[0] for rows in repeated)

    def holders_by_type(self, slot: int) -> tuple[Ids, Ids]:
        """The types that have a slot, and how many of each do."""
        store = self.store
        if slot % 2 == 0 and store.attribute_uses.size(slot // 2):
            owners, keys, holders, key = store.type_fields, store.field_attribute, store.field_holders, slot // 2
        else:
            owners, keys, holders, key = store.type_roles, store.role_slot, store.role_holders, slot
        (rows,) = (keys == key).nonzero()
        return (owners.offsets.searchsorted(rows, "right") - 1).astype(np.int32), holders[rows]

    def _types_with(self, slot: int) -> tuple[int, ...]:
        """The types that are most nearly the entities with this slot."""
        kinds, holders = self.holders_by_type(slot)
        if not len(kinds):
            return self._types_named_by(slot // 2) if slot % 2 else ()
        sizes = self.store.type_members.offsets[kinds + 1] - self.store.type_members.offsets[kinds]
        overlap = holders.astype(float) ** 2 / sizes
        return tuple(kinds[np.argsort(-overlap, kind="stable")[:_LIKELIEST_TYPES]].tolist())

    def _types_named_by(self, attribute: int) -> tuple[int, ...]:
        """A table without foreign keys refers to another's rows by their names."""
        store = self.store
        texts = {store.value_text[value] for value in spread(store.use_value[store.attribute_uses[attribute]], 8)}
        found = Counter(kind for text in texts for kind in {self.types_of(it)[0] for it in self.called(text)[:3]})
        return tuple(kind for kind, count in found.most_common(1) if 2 * count >= len(texts))

    def _shape(self, attribute: int) -> Shape:
        store = self.store
        rows = spread(store.use_value[store.attribute_uses[attribute]])
        values = [store.value(row) for row in rows]
        if not values:
            return Shape(0.0, 0.0, 1.0, "")
        units = Counter(value.unit or "" for value in values if value.number is not None)
        dates, links = (sum(bool(it) for it in its) for its in zip(*((v.when, v.links) for v in values), strict=True))
        unit = max(units, key=units.__getitem__, default="")
        names = [store.entity_name[entity] for entity in store.value_entity[rows].tolist()]
        own = sum(value.text == name for value, name in zip(values, names, strict=True))
        return Shape(dates / len(values), units.total() / len(values), links / len(values), unit, own / len(values))

    def _mentions(self, wanted: tuple[str, ...]) -> dict[int, Mentions]:
        """By attribute, the values that hold these words."""
        values = values_holding(self.store, wanted)[:_MOST_MENTIONS]
        attributes, whole = self.store.value_attribute[values], self.store.value_print[values] == fingerprint([*wanted])
        wholes = Counter(attributes[whole].tolist())
        return {it: Mentions(values[attributes == it], wholes[it]) for it in set(attributes.tolist())}

    def _neighbours(self, members: Members, slots: tuple[int, ...]) -> Members | None:
        """None if there are too many to be worth knowing."""
        store, found = self.store, set[int]()
        if len(members) > 8 * SAMPLE:
            return None
        for entity in members:
            for slot in self.slots_of(entity).intersection(slots):
                if len(found) + len(linked := store.neighbours(entity, slot)) > _MOST_MEMBERS:
                    return None
                found.update(linked.tolist())
        return frozenset(found)

    def _is_table(self, kind: int) -> bool:
        """Whether a type is a table of the user's data. Unlike a wiki, that is taken to be complete."""
        rows = self.store.type_members[kind]
        stated = self.store.member_entity[rows][self.store.member_evidence[rows] == Evidence.INFOBOX]
        return bool(len(stated)) and self.store.sources[self.store.entity_source[stated[-1]]]["format"] != "dump"

    def _is_nameless(self, kind: int) -> bool:
        """Whether its rows only say something of other rows. They are titled by their table: "borders 17"."""
        if self.store.type_is_role[kind] or not self.is_table(kind):
            return False
        table = "".join(words(self.store.type_names[kind]))[:-1]
        titles = (self.store.entity_title[entity] for entity in spread(self.members(kind), 3))
        return all("".join(words(title)).startswith(table) for title in titles)
