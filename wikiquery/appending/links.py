"""Splices links. An entity that gains or loses one gets all its bundles anew."""

from typing import NamedTuple

import numpy as np

from wikiquery.appending.parts import AddedPart, Numbering
from wikiquery.appending.splicing import NEW, Splicer, offsets_of, spliced
from wikiquery.arrays import Flags, Numbers, distinct, located, run_starts
from wikiquery.store.reader import Store


class Ends(NamedTuple):
    """Links, each as it is stored at one of its entities."""

    entity: Numbers
    slot: Numbers
    neighbour: Numbers
    peers: Numbers
    confidence: Numbers

    def at(self, rows: Numbers) -> "Ends":
        return Ends(*(column[rows] for column in self))

    @property
    def bundle(self) -> Numbers:
        return np.asarray(self.entity.astype(np.int64) << 32 | self.slot)


class Bundles(NamedTuple):
    """All those of the entities whose links have changed."""

    entity: Numbers
    slot: Numbers
    is_new: Flags


def added_links(added: AddedPart, attributes: Numbering) -> Ends:
    """In the new numbers, and in order."""
    entity, slot, neighbour, *rest = _ends_at(added.store, np.arange(added.store.entities))
    slot = attributes.of(added.store.attribute_names)[slot >> 1] * 2 + (slot & 1)
    return _in_order(Ends(added.entity_of[entity], slot, added.entity_of[neighbour], *rest))


def splice_links(splicer: Splicer, new: Ends) -> Bundles:
    wiki, added, columns = splicer.wiki, splicer.added, splicer.columns
    changed = distinct(np.concatenate([wiki.added_links[0], added.entity_of]))
    old = _ends_at(wiki.store, changed[changed < wiki.entities])
    old = old.at(old.neighbour < wiki.entities)
    ends = _in_order(Ends(*map(np.concatenate, zip(old, new, strict=True))))
    firsts = run_starts(ends.bundle)

    origins = np.arange(wiki.entities + added.entities)
    origins[changed] = NEW
    bundles = splicer.groups("entity_bundles", spliced(origins), offsets_of(ends.entity[firsts], changed))
    splicer.array("bundle_slot", bundles, ends.slot[firsts])
    links = splicer.groups("bundle_links", bundles, np.append(firsts, len(ends.slot)))
    splicer.array("link_neighbour", links, ends.neighbour)
    splicer.array("link_peers", links, ends.peers)
    if len(added.store.sources) > 1:
        splicer.rows("link_confidence", links, wiki.store.link_confidence, ends.confidence)

    indegree = np.append(wiki.indegree, np.zeros(added.entities, np.int64))
    np.add.at(indegree, new.entity[new.slot & 1 == 1], 1)
    columns.append("entity_indegree", indegree, np.int16)
    is_new, slots = ~located(ends.bundle[firsts], old.bundle)[0], 2 * len(columns.array("label_length"))
    for name, counted in ("slot_links", new.slot), ("slot_holders", ends.slot[firsts[is_new]]):
        counts = np.bincount(counted, minlength=slots)
        counts[: 2 * wiki.labels] += wiki.own(name)
        columns.append(name, counts, np.int32)
    return Bundles(ends.entity[firsts], ends.slot[firsts], is_new)


def _ends_at(store: Store, entities: Numbers) -> Ends:
    holders, bundles = store.entity_bundles.gather(entities)
    places, rows = store.bundle_links.gather(bundles)
    far = store.link_neighbour[rows], store.link_peers[rows], store.link_confidence[rows]
    return Ends(entities[holders[places]], store.bundle_slot[bundles[places]], *far)


def _in_order(ends: Ends) -> Ends:
    return ends.at(np.lexsort((ends.neighbour, ends.bundle)))
