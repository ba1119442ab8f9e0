"""Each type's roles, attributes and edges in the schema graph. `Store` says what each array holds."""

from collections.abc import Iterable, Iterator

import numpy as np
import pyarrow as pa

from wikiquery.arrays import Counts, Numbers, Total, portions, run_starts, sort_pairs, spread, tally, total
from wikiquery.graph.spilling import Buckets
from wikiquery.graph.weights import AllTypes, SchemaEdges, Weigher
from wikiquery.graph.workspace import Workspace
from wikiquery.store.columns import ColumnWriter
from wikiquery.store.lookups import Groups
from wikiquery.store.output import Output

# The schema graph is stored whole up to the first number of edges, and beyond that gets one edge for so many links.
EDGES_IN_ANY_CASE, LINKS_FOR_AN_EDGE = 20_000, 16


def write_roles(space: Workspace, out: Output) -> None:
    columns = out.columns
    slots, types = max(1, len(columns.array("slot_links"))), all_types(columns, space.rows)

    def counted() -> Iterator[Counts]:
        for entities, bundles in _owned_rows(columns.groups("entity_bundles"), space.rows):
            slot = columns.array("bundle_slot")[bundles]
            yield from (tally(kinds.astype(np.int64) * slots + slot[places]) for places, kinds in types(entities))

    append_roles(columns, *total(counted()))


def append_roles(columns: ColumnWriter, keys: Numbers, holders: Numbers) -> None:
    """The keys are sorted, and each is type * slots + slot."""
    slots = max(1, len(columns.array("slot_links")))
    columns.append_sizes("type_roles", np.bincount(keys // slots, minlength=len(columns.array("type_weight"))))
    columns.append("role_slot", keys % slots, np.int16)
    columns.append("role_holders", holders, np.int16)


def write_fields(space: Workspace, out: Output) -> None:
    """Each type's attributes, the commonest first. An attribute's example is from its most prominent holder."""
    columns = out.columns
    attributes, types = max(1, len(columns.texts("attribute_name"))), all_types(columns, space.rows)
    held, examples = Total(), Total(np.minimum)
    for entities, values in _whole_groups(columns.groups("entity_values"), space.rows):
        keys, values = tally(entities * attributes + columns.array("value_attribute")[values], values, np.minimum)
        entities, attribute = np.divmod(keys, attributes)
        for places, kinds in types(entities):
            keys, ordered = sort_pairs(kinds.astype(np.int64) * attributes + attribute[places], values[places])
            firsts = run_starts(keys)
            held.add(keys[firsts], np.diff(firsts, append=len(keys)))
            examples.add(keys[firsts], ordered[firsts])
    append_fields(columns, *held.result(), examples.result()[1])


def append_fields(columns: ColumnWriter, keys: Numbers, holders: Numbers, examples: Numbers) -> None:
    """The keys are sorted, and each is type * attributes + attribute."""
    kinds, attribute = np.divmod(keys, max(1, len(columns.texts("attribute_name"))))
    order = np.lexsort((-holders, kinds))
    columns.append_sizes("type_fields", np.bincount(kinds, minlength=len(columns.array("type_weight"))))
    columns.append("field_attribute", attribute[order], np.int16)
    columns.append("field_holders", holders[order], np.int16)
    columns.append("field_example", examples[order], np.int32)


def write_schema(space: Workspace, out: Output) -> None:
    """Every edge is weighed, and those with the most links are kept."""
    columns = out.columns
    weigher = weigher_of(columns)
    selection = _Selection(weigher)
    for links, dependants in _counts_by_target(space, columns, weigher):
        selection.add(weigher.weigh(links, dependants))
    selection.write(columns)


def _counts_by_target(space: Workspace, columns: ColumnWriter, weigher: Weigher) -> Iterator[tuple[Counts, Counts]]:
    """The whole counts of links and of dependants, for one range of target types after another."""
    types, width = all_types(columns, space.rows), len(weigher.type_size)
    # By equation 1, this is how many links lead to each type, or else its size.
    buckets = Buckets.create(space.folder / "schema", weigher.type_size / weigher.type_weight, 2 * space.rows)

    def spill(counts: Counts, per_target: int, are_links: bool) -> None:
        rows = {"key": counts[0], "count": counts[1], "are_links": np.full(len(counts[0]), are_links)}
        buckets.add(pa.record_batch(rows), counts[0] // per_target)

    for entities, slots, neighbours in _link_ends(columns, space.rows):
        inward = slots & 1 == 1
        for counts in weigher.count_links(neighbours[inward], slots[inward] >> 1, entities[inward], types, types):
            spill(counts, width * len(weigher.label_links), are_links=True)
    ends = ((entities, neighbours) for entities, _, neighbours in _link_ends(columns, space.rows))
    for counts in weigher.count_dependants(ends, types, types):
        spill(counts, width, are_links=False)
    for first, second in zip(buckets.pieces(), buckets.pieces(), strict=True):
        yield total(_counts_among(first, are_links=True)), total(_counts_among(second, are_links=False))
    buckets.delete()


def _counts_among(pieces: Iterable[pa.RecordBatch], are_links: bool) -> Iterator[Counts]:
    for piece in pieces:
        if piece["are_links"][0].as_py() == are_links:
            yield piece["key"].to_numpy(), piece["count"].to_numpy()


class _Selection:
    """Keeps the edges with the most links, each label's heaviest edge, and the lightest of all."""

    def __init__(self, weigher: Weigher) -> None:
        self._weigher = weigher
        self._room = max(EDGES_IN_ANY_CASE, int(weigher.label_links.sum()) // LINKS_FOR_AN_EDGE)
        self._least_links = 1
        self._attested = self._extremes = weigher.weigh(total([]), total([]))
        self._links, self._closeness = np.zeros((2, len(weigher.label_links)))

    def add(self, edges: SchemaEdges) -> None:
        np.add.at(self._links, edges.label, edges.links.astype(np.float64))
        np.add.at(self._closeness, edges.label, edges.links / edges.weight)
        if len(edges.label):
            rivals = SchemaEdges.join([self._extremes, edges.take(self._extreme_rows(edges))])
            self._extremes = rivals.take(self._extreme_rows(rivals))
        kept = SchemaEdges.join([self._attested, edges.take(edges.links >= self._least_links)])
        if len(kept.links) > self._room:
            self._least_links = 1 + int(np.partition(kept.links, -self._room - 1)[-self._room - 1])
            kept = kept.take(kept.links >= self._least_links)
        self._attested = kept

    def _extreme_rows(self, edges: SchemaEdges) -> Numbers:
        return np.union1d(self._heaviest_rows(edges), [edges.weight.argmin()])

    def _heaviest_rows(self, edges: SchemaEdges) -> Numbers:
        """The first of each label's heaviest edges, in order of label."""
        heaviest = np.zeros(len(self._links))
        np.maximum.at(heaviest, edges.label, edges.weight)
        (rows,) = (edges.weight == heaviest[edges.label]).nonzero()
        return tally(edges.label[rows], rows, np.minimum)[1]

    def write(self, columns: ColumnWriter) -> None:
        edges, types = SchemaEdges.join([self._attested, self._extremes]), len(self._weigher.type_size)
        keys, rows = np.unique((edges.label * types + edges.source) * types + edges.target, return_index=True)
        edges = edges.take(rows)
        dependants = np.rint(edges.dependence * self._weigher.type_size[edges.target]).astype(np.int64)
        columns.append("schema_key", keys)
        columns.append("schema_links", edges.links, np.int16)
        columns.append("schema_dependants", dependants, np.int16)
        columns.append("schema_strength", edges.strength)
        columns.append("schema_least_links", np.array([self._least_links]))
        columns.append("label_heaviest", self._heaviest_rows(edges), np.int32)
        columns.append("label_weight", self._links / self._closeness)


def weigher_of(columns: ColumnWriter) -> Weigher:
    sizes = np.diff(columns.array("type_members"))
    return Weigher(sizes, columns.array("type_weight"), columns.array("slot_links")[::2])


def all_types(columns: ColumnWriter, limit: int) -> AllTypes:
    return AllTypes(columns.array("entity_types"), columns.array("entity_type"), limit)


def _link_ends(columns: ColumnWriter, limit: int) -> Iterator[tuple[Numbers, Numbers, Numbers]]:
    """The entity, the slot and the neighbour at each end of each link, in order."""
    for bundles, links in _owned_rows(columns.groups("bundle_links"), limit):
        first = bundles[0]
        owners = _owners(columns.groups("entity_bundles"), int(first), int(bundles[-1]) + 1)
        yield owners[bundles - first], columns.array("bundle_slot")[bundles], columns.array("link_neighbour")[links]


def _owned_rows(groups: Groups, limit: int) -> Iterator[tuple[Numbers, slice]]:
    """The rows in batches, with the owner of each."""
    rows = int(groups.offsets[-1])
    for start in range(0, rows, limit):
        stop = min(start + limit, rows)
        yield _owners(groups, start, stop), slice(start, stop)


def _owners(groups: Groups, start: int, stop: int) -> Numbers:
    first, last = groups.offsets.searchsorted(np.array([start, stop - 1], groups.offsets.dtype), "right") - 1
    return np.arange(first, last + 1).repeat(np.diff(groups.offsets[first : last + 2].clip(start, stop)))


def _whole_groups(groups: Groups, limit: int) -> Iterator[tuple[Numbers, Numbers]]:
    """The same, but no owner's rows are divided."""
    for owners in portions(groups.offsets[1:], limit):
        places, rows = spread(groups.offsets[:-1][owners], groups.offsets[1:][owners])
        yield owners.start + places, rows
