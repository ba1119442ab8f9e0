"""Splices types: their members, and the roles and attributes that those have."""

from typing import NamedTuple

import numpy as np
import pyarrow as pa

from wikiquery.appending.links import Bundles
from wikiquery.appending.parts import ADDED_MEMBERS, Numbering
from wikiquery.appending.splicing import NEW, Splicer, offsets_of, spliced
from wikiquery.arrays import Numbers, distinct, located, tally, total
from wikiquery.graph.evidence import Evidence
from wikiquery.store.schema_arrays import append_fields, append_roles


class _Members(NamedTuple):
    entity: Numbers
    type: Numbers
    evidence: Numbers

    def at(self, rows: Numbers) -> "_Members":
        return _Members(*(column[rows] for column in self))

    def followed_by(self, other: "_Members") -> "_Members":
        return _Members(*map(np.concatenate, zip(self, other, strict=True)))

    @property
    def keys(self) -> Numbers:
        return _keys(self.type, self.entity)


def splice_types(splicer: Splicer, bundles: Bundles, attributes: Numbering) -> Numbering:
    wiki, names = splicer.wiki, splicer.added.store.type_names
    new = _new_members(splicer)
    sizes = dict(zip(wiki.type_names, np.diff(wiki.own("type_members")).tolist(), strict=True))
    for kind, members in zip(*(column.tolist() for column in tally(new.type)), strict=True):
        sizes[names[kind]] = sizes.get(names[kind], 0) + members
    types = Numbering(sorted(sizes, key=lambda name: (-sizes[name], name)))
    splicer.columns.append_texts("type_name", pa.array(types.names, pa.string()))
    new = new._replace(type=types.of(names)[new.type])
    _splice_by_entity(splicer, types, new)
    _splice_by_type(splicer, types, new)
    _weigh(splicer)
    _count_roles(splicer, types, new, bundles)
    _count_fields(splicer, types, new, attributes)
    return types


def _keys(types: Numbers, entities: Numbers) -> Numbers:
    return np.asarray(types.astype(np.int64) << 32 | entities)


def _new_members(splicer: Splicer) -> _Members:
    """With the added index's numbers for types. An entity of the wiki gains only the roles that it lacks."""
    added, store = splicer.added, splicer.added.store
    entities, rows = store.entity_types.gather(np.arange(store.entities))
    found = _Members(added.entity_of[entities], store.entity_type[rows], store.entity_evidence[rows])
    held = _wikis_members(splicer, added.originals)
    in_added = Numbering(store.type_names).of(splicer.wiki.store.type_names)
    is_held = np.isin(found.keys, _keys(in_added[held.type], held.entity))
    found = found.at((entities < added.entities) | ((found.evidence == Evidence.MERE_ROLE) & ~is_held))
    return found.at(found.entity.argsort(kind="stable"))


def _wikis_members(splicer: Splicer, entities: Numbers) -> _Members:
    """The types that the wiki alone gives some of its entities, by their old numbers."""
    old = splicer.wiki.store
    places, rows = old.entity_types.gather(entities)
    found = _Members(entities[places], old.entity_type[rows], old.entity_evidence[rows])
    return found.at(~np.isin(rows, splicer.wiki.added_memberships[1]))


def _splice_by_entity(splicer: Splicer, types: Numbering, new: _Members) -> None:
    wiki, renumbered = splicer.wiki, types.of(splicer.wiki.store.type_names)
    changed = distinct(np.concatenate([wiki.added_memberships[0], splicer.added.entity_of]))
    old = _wikis_members(splicer, changed[changed < wiki.entities])
    members = old._replace(type=renumbered[old.type]).followed_by(new)
    members = members.at(members.entity.argsort(kind="stable"))
    origins = np.arange(wiki.entities + splicer.added.entities)
    origins[changed] = NEW
    rows = splicer.groups("entity_types", spliced(origins), offsets_of(members.entity, changed))
    splicer.array("entity_type", rows, members.type, renumbered)
    splicer.array("entity_evidence", rows, members.evidence)
    splicer.columns.append(ADDED_MEMBERS, new.entity[new.entity < wiki.entities], np.int32)


def _splice_by_type(splicer: Splicer, types: Numbering, new: _Members) -> None:
    wiki, store = splicer.wiki, splicer.wiki.store
    origins, (entities, rows) = types.places_in(store.type_names), wiki.added_memberships
    added_before = np.concatenate(
        [store.entity_type[rows], store.entity_type[store.entity_types.offsets[wiki.entities] :]]
    )
    is_changed = np.isin(origins, added_before)
    is_changed[new.type] = True
    (changed,), (known,) = is_changed.nonzero(), (is_changed & (origins >= 0)).nonzero()
    places, held = store.type_members.gather(origins[known])
    old = _Members(store.member_entity[held], known[places], store.member_evidence[held])
    is_stale = located(_keys(origins[old.type], old.entity), np.sort(_keys(store.entity_type[rows], entities)))[0]
    members = old.at((old.entity < wiki.entities) & ~is_stale).followed_by(new)
    members = members.at(members.keys.argsort(kind="stable"))
    splice = splicer.groups(
        "type_members", spliced(np.where(is_changed, NEW, origins)), offsets_of(members.type, changed)
    )
    splicer.array("member_entity", splice, members.entity)
    splicer.array("member_evidence", splice, members.evidence)


def _weigh(splicer: Splicer) -> None:
    columns = splicer.columns
    members, indegree = columns.groups("type_members"), columns.array("entity_indegree")
    entities, evidence = columns.array("member_entity"), columns.array("member_evidence")
    rows = [members[kind] for kind in range(len(members))]
    inward = np.array([indegree.take(entities[own]).sum() for own in rows])
    columns.append("type_weight", np.minimum(1.0, np.diff(members.offsets) / np.maximum(1, inward)))  # equation 1
    columns.append("type_stated", np.array([np.count_nonzero(evidence[own] < Evidence.ROLE) for own in rows]), np.int32)


def _wikis_types(splicer: Splicer, types: Numbering, groups: str) -> Numbers:
    """The type of each of the wiki's own rows."""
    return types.of(splicer.wiki.type_names).astype(np.int64).repeat(np.diff(splicer.wiki.own(groups)))


def _count_roles(splicer: Splicer, types: Numbering, new: _Members, bundles: Bundles) -> None:
    wiki, columns = splicer.wiki, splicer.columns
    slots = max(1, len(columns.array("slot_links")))
    places, rows = columns.groups("entity_types").gather(bundles.entity)
    kinds = columns.array("entity_type")[rows].astype(np.int64)
    is_new = bundles.is_new[places] | np.isin(_keys(kinds, bundles.entity[places]), new.keys)
    before = _wikis_types(splicer, types, "type_roles") * slots + wiki.own("role_slot"), wiki.own("role_holders")
    append_roles(columns, *total([before, tally((kinds * slots + bundles.slot[places])[is_new])]))


def _count_fields(splicer: Splicer, types: Numbering, new: _Members, attributes: Numbering) -> None:
    wiki, columns, width = splicer.wiki, splicer.columns, max(1, len(attributes.names))
    places, values = columns.groups("entity_values").gather(new.entity)
    held, values = tally(places * width + columns.array("value_attribute")[values], values, np.minimum)
    added = new.type.astype(np.int64)[held // width] * width + held % width
    renumbered = attributes.of(wiki.attribute_names)
    keys = np.append(
        _wikis_types(splicer, types, "type_fields") * width + renumbered[wiki.own("field_attribute")], added
    )
    holders = np.append(wiki.own("field_holders"), np.ones(len(added), np.int64))
    examples = tally(keys, np.append(wiki.own("field_example"), values), np.minimum)[1]
    append_fields(columns, *tally(keys, holders), examples)
