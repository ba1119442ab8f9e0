"""The kernel of a join: the links that one step allows, at the costs that the ranked search gives them."""

import numpy as np

from wikiquery import native
from wikiquery.search.bidirectional.kernel.graph import WeightedGraph
from wikiquery.store.sorted_lists import SortedIds

_ANY = 2**31 - 1


class Crossing:
    """One step. Each end has the costs of its terms by slot, or with None is charged as a hub."""

    def __init__(
        self, graph: WeightedGraph, slots: native.Array, near: native.Array | None, far: native.Array | None
    ) -> None:
        self._graph, self._kept = graph, (slots, near, far)
        self._slots = native.column(slots, 2, graph.fault)
        self._near_is_hub, self._far_is_hub = near is None, far is None
        self._near = native.column(slots if near is None else near, 0, graph.fault)
        self._far = native.column(slots if far is None else far, 0, graph.fault)

    def size(self, entities: native.Array) -> int:
        """How many links the step has from these entities."""
        nodes = native.column(entities, self._graph.entities, self._graph.fault)
        total = 0
        for place in range(nodes.size):
            first, last = self._graph.bundles(native.at(nodes, place))
            for bundle in range(first, last):
                if native.at(self._slots, native.at(self._graph.bundle_slot, bundle)):
                    start, stop = self._graph.links(bundle)
                    total += max(0, stop - start)
        return total

    def links(
        self, entities: native.Array, size: int, among: SortedIds | None, taken: int
    ) -> tuple[native.Array, native.Array, native.Array, native.Array]:
        """The near and far entity, the slot and the cost of each link that ends `among` some, but not at `taken`."""
        graph, ids, costs = self._graph, np.empty(3 * size + 3, np.int32), np.empty(size + 1)
        nodes = native.column(entities, graph.entities, graph.fault)
        out, prices, count = native.int32s(ids), native.doubles(costs), 0
        thread = native.release_gil()
        for place in range(nodes.size):
            node = native.at(nodes, place)
            first, last = graph.bundles(node)
            for bundle in range(first, last):
                slot = native.at(graph.bundle_slot, bundle)
                if not native.at(self._slots, slot):
                    continue
                start, stop = graph.links(bundle)
                cost = 2 * native.real_at(graph.half_links, slot)
                cost += graph.passing_cost(bundle, slot) if self._near_is_hub else native.real_at(self._near, slot)
                for link in range(start, min(stop, start + size - count)):
                    far = native.at(graph.link_neighbour, link)
                    if far != taken and (among is None or among.find(far) >= 0):
                        out[count], out[size + 1 + count], out[2 * size + 2 + count] = node, far, slot
                        prices[count] = cost + self._arrival(far, slot ^ 1) + graph.guess_cost(link)
                        count += 1
        native.acquire_gil(thread)
        return ids[:count], ids[size + 1 :][:count], ids[2 * size + 2 :][:count], costs[:count]

    def _arrival(self, node: int, slot: int) -> float:
        if self._far_is_hub:
            return self._graph.passing_cost(self._graph.bundle_in(node, slot), slot)
        return native.real_at(self._far, slot)


def priced(
    reached: native.Array, allowed: native.Array | None, matching: native.Array | None, obscurity: float
) -> tuple[native.Array, native.Array]:
    """Each of some sorted entities once, with what it costs for its obscurity and as a match among the `allowed`."""
    fault, entities, costs = bytearray(1), np.empty(len(reached), np.int32), np.empty(len(reached))
    given, kept, prices = native.column(reached, _ANY, fault), native.int32s(entities), native.doubles(costs)
    is_free, count = allowed is None or matching is None, 0
    matches = SortedIds(entities[:0] if allowed is None else allowed, given.size)
    matched = native.column(costs if matching is None else matching, 0, fault)
    thread = native.release_gil()
    for place in range(given.size):
        entity = native.at(given, place)
        if not count or kept[count - 1] != entity:
            cost = 0.0 if is_free else native.real_at(matched, matches.find(entity))
            kept[count], prices[count] = entity, cost + obscurity * native.log1p(entity)
            count += 1
    native.acquire_gil(thread)
    return entities[:count], costs[:count]


def relax(
    near: native.Array,
    far: native.Array,
    costs: native.Array,
    above: native.Array,
    below: native.Array,
    subtrees: native.Array,
) -> tuple[native.Array, native.Array, native.Array]:
    """Add to each link's cost that of the subtree at its far end, which is one of the entities `below`, or else inf.

    For each entity `above`, give the least cost of its links, the first link that has it, and that link's place below.
    """
    fault, least, chosen = bytearray(1), np.empty(len(above)), np.zeros(2 * len(above), np.int32)
    nears, fars = native.column(near, _ANY, fault), native.column(far, _ANY, fault)
    uppers, lowers, size = SortedIds(above, nears.size), SortedIds(below, nears.size), len(above)
    rests, totals = native.column(subtrees, 0, fault), native.doubles(costs)
    best, choice = native.doubles(least), native.int32s(chosen)
    thread = native.release_gil()
    for place in range(size):
        best[place] = native.inf
    for link in range(nears.size):
        upper = uppers.find(native.at(nears, link))
        lower = lowers.find(native.at(fars, link))
        totals[link] += native.real_at(rests, lower) if upper >= 0 and lower >= 0 else native.inf
        if upper >= 0 and totals[link] < best[upper]:
            best[upper], choice[upper], choice[size + upper] = totals[link], link, lower
    native.acquire_gil(thread)
    return least, chosen[: len(above)], chosen[len(above) :]
