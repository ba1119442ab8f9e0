"""An open index: its arrays, read-only and if large memory-mapped, and the simplest look-ups in them."""

import errno
import mmap
import os
import re
from bisect import bisect_left
from enum import IntEnum
from functools import cached_property
from math import isnan
from pathlib import Path
from typing import Any
from urllib.parse import quote

import numpy as np
from numpy.typing import NDArray

from wikiquery.arrays import Numbers, run_starts
from wikiquery.errors import BadIndexError
from wikiquery.graph.evidence import UNTYPED
from wikiquery.graph.weights import edge_weight
from wikiquery.store import manifest
from wikiquery.store.lookups import Coded, CodedTexts, JoinedTexts, PackedTexts, Summed
from wikiquery.store.lookups import Groups as Groups
from wikiquery.store.lookups import Texts as Texts
from wikiquery.store.sorted_lists import SortedTexts
from wikiquery.values import Value

Ids = NDArray[np.int32]

DATE_UNIT = "date"
FIRST_UNITS = ("", DATE_UNIT)  # of every index
LINK_SEPARATOR = "\x1f"
_KEPT_IN_URLS = ";@$!*(),/~:"  # as in MediaWiki's own links
_NOT_IN_URLS = re.compile(f"[^A-Za-z0-9_.{_KEPT_IN_URLS}-]")


class NameKind(IntEnum):
    TITLE = 0
    SHORT = 1  # the title without its "(qualifier)"
    OWN = 2  # the infobox's name
    REDIRECT = 3
    ALIAS = 4  # from an attribute such as `nickname`


def category_key(name: str) -> str:
    """What categories are sorted and looked up by.

    >>> category_key("Heist_Films ")
    'heist films'
    """
    return " ".join(name.replace("_", " ").split()).casefold()


class Store:
    """Arrays are named for their rows: `value_entity[v]` is the entity of value `v`. A plural names the rows that
    each owner has: `value_entity[entity_values[e]]`. Nothing here changes after opening, so threads may share it.
    """

    def __init__(self, path: Path, fields: dict[str, Any] | None = None) -> None:
        """`fields` is the manifest, if it has been read. `open_store` also opens the older formats."""
        self.path = path
        fields = fields or manifest.read(path)
        if manifest.format_of(fields) < manifest.FORMAT:
            raise BadIndexError(f"{path} has an older format: 'wikiquery build {path} -o {path}' converts it")
        manifest.check_tables(path, fields)
        try:
            self.sources: list[dict[str, Any]] = fields["sources"]
            self.counts: dict[str, int] = fields["counts"]
            self.language: str = self.sources[0]["language"]
            self.arrays = {name: self._map(name, *entry) for name, entry in fields["arrays"].items()}
            self._name_arrays()
        except OSError as error:
            if error.errno == errno.EMFILE:
                raise BadIndexError(
                    f"{path} needs more open files than this process may have: raise 'ulimit -n'"
                ) from None
            raise manifest.damaged(path, f"{Path(error.filename or path).name}: {error.strerror}") from None
        except (AttributeError, LookupError, TypeError, ValueError):
            raise manifest.damaged(path, f"{manifest.NAME} is incomplete") from None

    def _name_arrays(self) -> None:
        array = self.arrays.__getitem__

        def texts(name: str) -> Texts:
            return Texts(array(name), array(f"{name}_offsets"))

        def groups(name: str) -> Groups:
            return Groups(array(name))

        # Names, in the order of their entities, the title first, and the words of each in its order.
        self.entity_names, self.name_entity = groups("entity_names"), array("name_entity")
        self.name_words, self.name_word = groups("name_words"), array("name_word")
        self.name_kind, self.name_length, self.name_print = map(array, ("name_kind", "name_length", "name_print"))
        names = texts("name_text")  # followed by the display names that are not among them
        self.name_text = Texts(names.data, names.offsets[: len(self.name_entity) + 1])

        # Entities, the most prominent first. Their types come strongest first.
        self.entity_title = CodedTexts(self.entity_names.offsets[:-1], names)
        self.entity_shown = array("entity_shown")  # how far its display name lies after its title
        self.entity_name = CodedTexts(Summed(self.entity_names.offsets[:-1], self.entity_shown), names)
        self.entity_source, self.entity_origin = array("entity_source"), texts("entity_origin")
        self.entity_indegree = array("entity_indegree")
        self.entity_types = groups("entity_types")
        self.entity_type, self.entity_evidence = array("entity_type"), array("entity_evidence")
        self.memberships = self.entity_type.data, self.entity_evidence.data  # the same, to be read one at a time

        # Each link is stored at both its ends. A slot is 2 * label, plus 1 at the end that the link points to.
        # A bundle is the links of one entity in one slot, sorted by neighbour.
        self.entity_bundles, self.bundle_slot = groups("entity_bundles"), array("bundle_slot")
        self.bundle_links, self.link_neighbour = groups("bundle_links"), array("link_neighbour")
        self.link_peers = array("link_peers")  # links into its target from entities of its source's kind
        certain = np.broadcast_to(np.float32(1), self.link_neighbour.shape)
        self.link_confidence = self.arrays.get("link_confidence", certain)  # below 1 for a guess between sources
        self.label_length = array("label_length")  # what such a link adds to the length of a tree
        self.slot_holders, self.slot_links = array("slot_holders"), array("slot_links")

        # Types, the largest first, with their members, the slots these have, and their attributes.
        self.type_name, self.type_weight = texts("type_name"), array("type_weight")
        self.type_stated = array("type_stated")  # members whose own page states the type
        self.type_members = groups("type_members")
        self.member_entity, self.member_evidence = array("member_entity"), array("member_evidence")
        self.type_roles = groups("type_roles")
        self.role_slot, self.role_holders = array("role_slot"), array("role_holders")
        self.type_fields, self.field_attribute = groups("type_fields"), array("field_attribute")
        self.field_holders, self.field_example = array("field_holders"), array("field_example")

        # The schema graph's edges, sorted by (label * types + source type) * types + target type.
        # Those with fewer than `schema_least_links` links are left out, but for each label's heaviest.
        self.schema_key, self.schema_links = array("schema_key"), array("schema_links")
        self.schema_dependants, self.schema_strength = array("schema_dependants"), array("schema_strength")
        self.schema_least_links = int(array("schema_least_links")[0])
        self.label_heaviest = array("label_heaviest")  # that edge's row
        self.label_weight = array("label_weight")  # the harmonic mean of all its edges, by their numbers of links

        # Values, in the order of their entities. Attribute n is also label n, if it has links.
        self.attribute_name, self.unit_name = texts("attribute_name"), texts("unit_name")
        self.attribute_uses, self.use_value = groups("attribute_uses"), array("use_value")
        self.entity_values = groups("entity_values")
        self.value_entity, self.value_attribute = array("value_entity"), array("value_attribute")

        # Nearby values that are equal share an item. Items with one date, number, unit and qualifier share a reading.
        item = self.value_item = array("value_item")
        self.value_text = CodedTexts(item, texts("item_text"))
        self.value_length, self.value_print = Coded(item, array("item_length")), Coded(item, array("item_print"))
        self.item_targets, self.target_entity = groups("item_targets"), array("target_entity")
        target_title = CodedTexts(Coded(self.target_entity, self.entity_names.offsets), names)
        self.value_links = JoinedTexts(item, self.item_targets, target_title, LINK_SEPARATOR)
        reading = self.value_reading = Coded(item, array("item_reading"))
        self.reading_date, self.reading_qualifier = texts("reading_date"), texts("reading_qualifier")
        self.reading_number, self.reading_unit = array("reading_number"), array("reading_unit")
        self.reading_first_day = array("reading_first_day")  # of its date's span, or 0
        self.value_date, self.value_qualifier = (
            CodedTexts(reading, it) for it in (self.reading_date, self.reading_qualifier)
        )
        self.value_number = Coded(reading, self.reading_number)

        # A scale is one attribute in one unit. Its points are intervals, sorted by their low end.
        self.attribute_scales, self.scale_unit = groups("attribute_scales"), array("scale_unit")
        self.scale_points, self.point_value = groups("scale_points"), array("point_value")
        self.point_low = array("point_low")
        self.point_high = Summed(self.point_low, array("point_span"))

        # Categories, sorted by `category_key`, with the entities and the categories that are directly in each.
        self.category_entities, self.categorised_entity = groups("category_entities"), array("categorised_entity")
        self.category_children, self.child_category = groups("category_children"), array("child_category")
        self.category_name = PackedTexts(texts("category_name"), len(self.category_entities))

        # Words, sorted, with the sorted values and names that hold each.
        self.word_text = texts("word_text")
        self.word = SortedTexts(self.word_text.data, self.word_text.offsets).find
        self.word_values, self.posted_value = groups("word_values"), array("posted_value")
        self.word_names, self.posted_name = groups("word_names"), array("posted_name")

    def _map(self, name: str, dtype: str, size: int, checksum: int) -> NDArray[Any]:
        with (self.path / manifest.ARRAYS / f"{name}.bin").open("rb") as file:
            # A map keeps a file descriptor, and a small array is read whole for its checksum anyway.
            is_small = os.fstat(file.fileno()).st_size <= manifest.FULLY_CHECKED_BYTES
            data = file.read() if is_small else mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        if len(data) != size or manifest.checksum(data) != checksum:
            raise manifest.damaged(self.path, f"{name}.bin has changed")
        return np.frombuffer(data, np.dtype(dtype).newbyteorder("="))

    @property
    def entities(self) -> int:
        return len(self.entity_source)

    @property
    def slots(self) -> int:
        return len(self.slot_links)

    @cached_property
    def attribute_names(self) -> list[str]:
        return self.attribute_name.all()

    @cached_property
    def type_names(self) -> list[str]:
        return self.type_name.all()

    @cached_property
    def type_is_role(self) -> list[bool]:
        """Whether each is a role and nothing else. `school` may be both, for Eton and for Stoicism."""
        stated = zip(self.type_stated.tolist(), self.type_names, strict=True)
        return [not members and name != UNTYPED for members, name in stated]

    @cached_property
    def schema_dependence(self) -> Numbers:
        sizes = np.diff(self.type_members.offsets)
        return np.asarray(self.schema_dependants / sizes[self.schema_key % len(sizes)])

    @cached_property
    def schema_weight(self) -> Numbers:
        targets = self.schema_key % len(self.type_weight)
        return edge_weight(self.schema_dependence, self.schema_strength, self.type_weight[targets])

    def schema_edge(self, label: int, source_type: int, target_type: int) -> int:
        """The row of an edge that some link has. One that is left out counts as the heaviest of its label."""
        types = len(self.type_weight)
        key = (int(label) * types + int(source_type)) * types + int(target_type)
        row = bisect_left(self.schema_key.data, key)
        return row if row < len(self.schema_key) and self.schema_key[row] == key else int(self.label_heaviest[label])

    def words_starting(self, prefix: str) -> range:
        return range(bisect_left(self.word_text, prefix), bisect_left(self.word_text, prefix + "\U0010ffff"))

    def url(self, source: int, title: str) -> str | None:
        """The address of a page. The name of a source or of a second box, where the title has one, is dropped."""
        facts = self.sources[source]
        if not facts["url"]:
            return None
        if title[-1:] == "]" or "#" in title:
            title = title.removesuffix(f" [{facts['name']}]").partition("#")[0]
        page = title.replace(" ", "_")
        return str(facts["url"]) + (quote(page, safe=_KEPT_IN_URLS) if _NOT_IN_URLS.search(page) else page)

    def value(self, number: int) -> Value:
        reading = self.value_reading[number]
        amount = float(self.reading_number[reading])
        return Value(
            text=self.value_text[number],
            links=tuple([self.entity_title[target] for target in self.value_targets(number).tolist()]),
            date=self.reading_date[reading] or None,
            number=None if isnan(amount) else amount,
            unit=self.unit_name[self.reading_unit[reading]] or None,
            qualifier=self.reading_qualifier[reading] or None,
        )

    def value_targets(self, value: int) -> Ids:
        """The entities that a value links to, in its order."""
        return self.target_entity[self.item_targets[self.value_item[value]]]

    def targets_of(self, values: Numbers) -> tuple[Numbers, Ids]:
        """The entities that some values link to, after the place of each one's value among them."""
        places, rows = self.item_targets.gather(self.value_item[values])
        return places, self.target_entity[rows]

    def has_links(self, values: Numbers) -> NDArray[np.bool_]:
        return self.item_targets.sizes(self.value_item[values]) > 0

    def amounts(self, values: Numbers) -> NDArray[np.float64]:
        """Each value's number, or the low end of its date's span, or NaN."""
        readings = self.value_reading[values]
        days = self.reading_first_day[readings]
        return np.asarray(np.where(days != 0, days, self.reading_number[readings]))

    def scales(self, values: Numbers) -> Ids:
        """The unit of each value's amount, as a row of `unit_name`, or -1 if it has no amount."""
        readings = self.value_reading[values]
        units = np.where(np.isnan(self.reading_number[readings]), -1, self.reading_unit[readings]).astype(np.int32)
        return np.where(self.reading_first_day[readings] != 0, FIRST_UNITS.index(DATE_UNIT), units)

    def category_members(self, name: str, subcategories: bool = True) -> Ids | None:
        """The entities in a category, whatever its case, and in those below it. None if there is no such category."""
        key = category_key(name)
        number = bisect_left(self.category_name, key, key=category_key)
        if number == len(self.category_name) or category_key(self.category_name[number]) != key:
            return None
        is_within = np.zeros(len(self.category_name), bool)
        is_within[level := np.array([number])] = True
        while subcategories and len(level):  # a level at a time, as categories form cycles
            children = self.child_category[self.category_children.gather(level)[1]]
            is_within[level := np.unique(children[~is_within[children]])] = True
        members = np.sort(self.categorised_entity[self.category_entities.gather(is_within.nonzero()[0])[1]])
        return members[run_starts(members)]

    def categories_starting(self, prefix: str, limit: int) -> list[str]:
        """Their names, those with the most entities directly in them first."""
        key = category_key(prefix + "x")[:-1]  # keeps a space at the end
        first, end = (bisect_left(self.category_name, it, key=category_key) for it in (key, key + "\U0010ffff"))
        sizes = np.diff(self.category_entities.offsets[first : end + 1])
        return [self.category_name[first + place] for place in (-sizes).argsort(kind="stable")[:limit].tolist()]

    def neighbours(self, entity: int, slot: int) -> Ids:
        return self.link_neighbour[self._bundle(entity, slot)]

    def link(self, entity: int, slot: int, neighbour: int) -> int:
        """The row of a link that exists."""
        links = self._bundle(entity, slot)
        return int(links.start + self.link_neighbour[links].searchsorted(neighbour))

    def _bundle(self, entity: int, slot: int) -> slice:
        bundles = self.entity_bundles.rows(entity)
        bundle = bisect_left(self.bundle_slot.data, slot, bundles.start, bundles.stop)
        found = bundle < bundles.stop and self.bundle_slot[bundle] == slot
        return self.bundle_links[bundle] if found else slice(0, 0)
