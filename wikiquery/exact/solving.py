"""Finds the entities that a closed pattern's focus can take, each with its cheapest tree.

A first pass spreads from the narrowest term and keeps the links that it crosses. A second draws costs along those
links towards the focus, and so drops what leads nowhere. Both work on sets, so a hub costs its links and not the
product of them. Only a focus whose cheapest tree holds some entity twice is then searched on its own.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache, reduce
from itertools import combinations
from math import log1p
from typing import NamedTuple

import numpy as np

from wikiquery.arrays import Flags, Numbers, distinct, located, sort_pairs, spread
from wikiquery.exact.budget import check_size, check_time
from wikiquery.exact.crossing import Crossing, priced, relax
from wikiquery.exact.links import closure, shortest_path, slot_flags
from wikiquery.exact.pattern import Node, Pattern
from wikiquery.query.matching import Matcher, Matches
from wikiquery.query.postings import shared, without
from wikiquery.query.terms import Branch, Step, Term
from wikiquery.search.bidirectional.driver import TreeSearch
from wikiquery.search.bidirectional.kernel.graph import WeightedGraph
from wikiquery.search.bidirectional.kernel.layout import NAME_ON_THE_WAY
from wikiquery.search.deadline import Deadline
from wikiquery.search.rankings import OBSCURITY, Ranking, score_of_cost
from wikiquery.search.trees import Tree
from wikiquery.store import manifest
from wikiquery.store.reader import Ids
from wikiquery.store.sorted_lists import SortedIds

_LINKS_AT_ONCE = 200_000  # between looks at the clock
_REPEATED = -1  # in place of a slot, for a pair that several links join


class Priced(NamedTuple):
    """Entities in order of id, with a cost each."""

    entities: Ids
    costs: Numbers


class _Links(NamedTuple):
    """The links that one step allows. Slots are those at the near end."""

    near: Ids
    far: Ids
    slots: Ids
    costs: Numbers

    def at(self, rows: Numbers) -> "_Links":
        return _Links(self.near[rows], self.far[rows], self.slots[rows], self.costs[rows])

    def reversed(self) -> "_Links":
        return _Links(self.far, self.near, self.slots ^ 1, self.costs)


class Solver:
    """What all solutions in one index share."""

    def __init__(self, matcher: Matcher, search: TreeSearch) -> None:
        self.store, self.roles, self._matcher, self._search = matcher.store, search.roles, matcher, search
        self.slots = lru_cache(128)(self._slots)
        self.obscurity = OBSCURITY / log1p(self.store.entities)

    @cached_property
    def graph(self) -> WeightedGraph:
        return self._search.graph(Ranking("wikiquery"))

    def _slots(self, step: Step) -> Flags:
        return slot_flags(self.store, self._matcher.labels(step), step.direction)


class Solution:
    """`entities` are the focus's, in order of id, and `costs` those of their trees, as `search.scoring` has them."""

    def __init__(
        self,
        solver: Solver,
        pattern: Pattern,
        match: Callable[[Term], Matches],
        deadline: Deadline,
        among: Ids | None = None,
    ) -> None:
        """With `among`, the question is only which of these have such links, and an entity may recur."""
        self._solver, self._store, self._match, self._deadline = solver, solver.store, match, deadline
        self.pattern, self.numbers, self._apart = pattern, pattern.numbers, among is None
        self.term = pattern.term(pattern.focus)
        self.matches = [self._timely(term) for term in pattern.terms]
        self._order = list(pattern.walk(pattern.focus))
        self._allowed = {node: self._candidates(node) for node in pattern.reached(pattern.focus)}
        if among is not None:
            self._allowed[pattern.focus] = Priced(among, np.zeros(len(among)))
        for near, far in self._order:
            solver.slots(pattern.nodes[near].steps[far])  # a wrong label is an error even if nothing reaches it
        self._links: dict[tuple[int, int], _Links] = {}  # by step, away from the focus
        self._own: dict[int, Priced] = {}  # what each node may take, and what that alone costs
        self._alone: int | None = None  # a node whose one entity no other may take
        self._spread()
        self._subtrees = {node: own.costs for node, own in self._own.items()}  # the least cost below each entity
        self._chosen: dict[int, Numbers] = {}  # for each node but the focus, each tree's row in the links to it
        self.entities, self.costs = self._draw_in()
        if self._apart:
            self._mend_repeats()

    def _timely(self, term: Term) -> Matches:
        check_time(self._deadline)
        return self._match(term)

    def _candidates(self, node: int) -> Priced | None:
        """None stands for every entity."""
        found = None
        for matches in (self.matches[term] for term in self.pattern.nodes[node].bound):
            if found is not None:
                here, there = shared(found.entities, matches.entities)
                found = Priced(found.entities[here], found.costs[here] + matches.costs[there])
            elif matches.types or matches.term.conditions:
                found = Priced(matches.entities, matches.costs)
        return found

    def _admit(self, node: int, reached: Ids, allowed: Priced | None) -> None:
        """Note what a node may take of some sorted entities, less those that a negated branch rules out."""
        matches, matching = allowed or (None, None)
        entities, costs = priced(reached, matches, matching, self._solver.obscurity)
        for branch in self.pattern.nodes[node].excluded:
            kept = without(entities, self._having(branch, entities))
            entities, costs = entities[kept], costs[kept]
        if (steps := len(self.pattern.nodes[node].steps)) > 1 and self.pattern.picks_by_name(node):
            costs += NAME_ON_THE_WAY * (steps - 1)
        self._own[node] = Priced(entities, costs)

    def _having(self, branch: Branch, entities: Ids) -> Ids:
        pattern = Pattern()
        pattern.nodes.append(Node())
        pattern.add_chain(branch.chain, after=0)
        return Solution(self._solver, pattern, self._match, self._deadline, among=entities).entities

    def _size(self, node: int) -> int:
        allowed = self._allowed[node]
        return self._store.entities if allowed is None else len(allowed.entities)

    def _spread(self) -> None:
        start = min(self._allowed, key=self._size)
        everything = self._allowed[start] or self._match(Term())
        self._admit(start, everything.entities, Priced(everything.entities, everything.costs))
        if self._apart and len(self._own[start].entities) == 1:
            self._alone = start
        for near, far in self.pattern.walk(start):
            check_time(self._deadline)
            links = self._cross(near, far)
            reached = links.far.copy()
            reached.sort()
            self._admit(far, reached, self._allowed[far])
            if (near, far) in self._order:
                self._links[near, far] = links
            else:
                self._links[far, near] = links.reversed()
        if self._order and self._solver.graph.fault[0]:
            raise manifest.damaged(self._store.path, "its links lead nowhere")

    def _cross(self, near: int, far: int) -> _Links:
        """A step's links from what the near node may take, followed from whichever end has fewer entities."""
        here, allowed = self._own[near].entities, self._allowed[far]
        taken = -1 if self._alone is None else int(self._own[self._alone].entities[0])
        if allowed is None or len(allowed.entities) >= len(here):
            return self._follow(near, far, here, allowed and allowed.entities, taken)
        return self._follow(far, near, allowed.entities[allowed.entities != taken], here, -1).reversed()

    def _follow(self, near: int, far: int, entities: Ids, among: Ids | None, taken: int) -> _Links:
        step = self.pattern.nodes[near].steps[far]
        if step.repeated:
            starts, ends, lengths = closure(self._store, entities, self._solver.slots(step), self._deadline)
            links = _Links(starts, ends, np.full(len(starts), _REPEATED, np.int32), lengths.astype(float))
            return links.at((ends != taken) & (True if among is None else located(ends, among)[0]))
        crossing = Crossing(self._solver.graph, self._solver.slots(step), self._roles(near), self._roles(far))
        check_size(size := crossing.size(entities))
        allowed = None if among is None else SortedIds(among, size)
        if size <= _LINKS_AT_ONCE:
            return _Links(*crossing.links(entities, size, allowed, taken))
        parts = []
        for some in np.array_split(entities, min(len(entities), 1 + size // _LINKS_AT_ONCE)):
            check_time(self._deadline)
            parts.append(crossing.links(some, crossing.size(some), allowed, taken))
        return _Links(*map(np.concatenate, zip(*parts, strict=True)))

    def _roles(self, node: int) -> Numbers | None:
        """By slot, how ill a link fits the node's terms. A node without terms is charged as a hub instead."""
        costs = [self._solver.roles.costs(self.matches[term].types) for term in self.pattern.nodes[node].bound]
        return reduce(np.add, costs) if costs else None

    def _draw_in(self) -> Priced:
        """Adds to the cost of each link that of the cheapest subtree beyond it, which is infinite if there is none."""
        cheapest = {}
        for near, far in reversed(self._order):
            check_time(self._deadline)
            links, above, below = self._links[near, far], self._own[near].entities, self._own[far].entities
            least, *cheapest[far] = relax(links.near, links.far, links.costs, above, below, self._subtrees[far])
            self._subtrees[near] = self._subtrees[near] + least
        focus = self.pattern.focus
        if not self._order:
            return self._own[focus]
        self._places = places = {focus: np.isfinite(self._subtrees[focus]).nonzero()[0]}  # of each tree's entities
        for near, far in self._order:
            link, place = cheapest[far]
            self._chosen[far], places[far] = link[places[near]], place[places[near]]
        return Priced(self._own[focus].entities[places[focus]], self._subtrees[focus][places[focus]])

    def _mend_repeats(self) -> None:
        nodes = [node for node in self._own if node != self._alone]
        pairs = [(one, other) for one, other in combinations(nodes, 2) if other not in self.pattern.nodes[one].steps]
        if not pairs:
            return
        taken = {node: self._own[node].entities[self._places[node]] for node in nodes}
        repeats = reduce(np.logical_or, (taken[one] == taken[other] for one, other in pairs))
        if not repeats.any():
            return
        by_near = {far: sort_pairs(links.near, np.arange(len(links.near))) for (_, far), links in self._links.items()}
        for row in repeats.nonzero()[0].tolist():
            for chosen in self._distinct_trees({self.pattern.focus: int(self.entities[row])}, {}, by_near):
                self._take(row, chosen)
                repeats[row] = False
                break
        self.keep(~repeats)

    def keep(self, kept: Flags) -> None:
        self.entities, self.costs = self.entities[kept], self.costs[kept]
        self._chosen = {node: rows[kept] for node, rows in self._chosen.items()}

    def _distinct_trees(
        self, taken: dict[int, int], chosen: dict[int, int], by_near: dict[int, tuple[Numbers, Numbers]]
    ) -> Iterator[dict[int, int]]:
        """Depth first, with the cheapest links first. `by_near` has each step's sorted near ends, and their rows."""
        if len(chosen) == len(self._order):
            yield chosen
            return
        check_time(self._deadline)
        near, far = self._order[len(chosen)]
        nears, rows = by_near[far]
        rows = rows[nears.searchsorted(taken[near]) : nears.searchsorted(taken[near], "right")]
        for row in rows[self._links[near, far].costs[rows].argsort(kind="stable")]:
            if self._links[near, far].costs[row] == np.inf:
                return
            if (target := int(self._links[near, far].far[row])) not in taken.values():
                yield from self._distinct_trees(taken | {far: target}, chosen | {far: row}, by_near)

    def _take(self, row: int, chosen: dict[int, int]) -> None:
        self.costs[row] = self._own[self.pattern.focus].costs[self._places[self.pattern.focus][row]]
        for near, far in self._order:
            links, self._chosen[far][row] = self._links[near, far], chosen[far]
            target = links.far[chosen[far]]
            place = self._own[far].entities.searchsorted(target)
            self.costs[row] += links.costs[chosen[far]] - self._subtrees[far][place] + self._own[far].costs[place]

    def trees(self, rows: Numbers | list[int]) -> Iterator[Tree]:
        """The trees of these rows of `entities`. Their bits stand for `matches`."""
        masks = {node: sum(1 << term for term in self.pattern.nodes[node].bound) for node in self._allowed}
        steps = []
        for near, far in self._order:
            links, chosen = self._links[near, far], self._chosen[far][rows]
            near_ends, slots, far_ends = links.near[chosen], links.slots[chosen], links.far[chosen]
            steps.append(zip(near_ends.tolist(), slots.tolist(), far_ends.tolist(), strict=True))
        for entity, cost, *crossed in zip(self.entities[rows].tolist(), self.costs[rows].tolist(), *steps, strict=True):
            terms, heights, edges = {entity: masks[self.pattern.focus]}, {entity: 0}, []
            for place, (near, far) in enumerate(self._order):
                link = crossed[place]
                for start, slot, end in [link] if link[1] >= 0 else self._path(near, far, link):
                    if end not in heights:
                        heights[end], terms[end] = heights[start] + (1 if slot & 1 else -1), 0
                        edges.append((end, slot >> 1, start) if slot & 1 else (start, slot >> 1, end))
                terms[link[2]] |= masks[far]
            # The root is the entity from which most links lead away: the film, not its actor.
            nodes = tuple(reversed(terms))
            root = max(nodes, key=heights.__getitem__)
            bound = tuple(reversed(terms.values()))
            yield Tree(score_of_cost(cost), root, nodes, (-1,) * len(nodes), bound, tuple(reversed(edges)))

    def _path(self, near: int, far: int, link: tuple[int, int, int]) -> list[tuple[int, int, int]]:
        return shortest_path(self._store, link[0], link[2], self._solver.slots(self.pattern.nodes[near].steps[far]))

    def holds(self, tree: Tree, focus: int | None, *, as_it_is: bool) -> bool:
        """Whether a search's tree gives one of these answers, and if `as_it_is` whether it does so by this join."""
        entity = tree.entity_of(max(tree.terms).bit_length() - 1) if focus is None else focus
        place = bisect_left(self.entities.data, entity)
        if place == len(self.entities) or self.entities[place] != entity:
            return False
        return not as_it_is or (len(tree.edges) == len(self._order) and self._fits(tree, self.pattern.focus, entity))

    def _fits(self, tree: Tree, node: int, entity: int, before: int | None = None) -> bool:
        """Whether the tree has, from this entity on, links that each of the node's further steps allows."""
        ends = [(2 * label, target) for source, label, target in tree.edges if source == entity]
        ends += [(2 * label + 1, source) for source, label, target in tree.edges if target == entity]
        return all(
            any(self._solver.slots(step)[slot] and self._fits(tree, far, other, node) for slot, other in ends)
            for far, step in self.pattern.nodes[node].steps.items()
            if far != before
        )

    def partners(self, rows: Numbers) -> Iterator[tuple[Term, Numbers, Ids]]:
        """Each other term, with the pairs of a place in `rows` and an entity that it takes in any tree of that row."""
        pairs: dict[int, tuple[Numbers, Ids]] = {self.pattern.focus: (np.arange(len(rows)), self.entities[rows])}
        parents = {far: near for near, far in self._order}

        def of(node: int) -> tuple[Numbers, Ids]:
            if node not in pairs and len(only := self._own[node].entities) == 1:
                pairs[node] = np.arange(len(rows)), only.repeat(len(rows))
            elif node not in pairs:
                pairs[node] = self._onward(self._links[parents[node], node], *of(parents[node]), self.entities[rows])
            return pairs[node]

        for node in sorted(parents):
            if self.pattern.nodes[node].bound:
                yield self.pattern.term(node), *of(node)

    @staticmethod
    def _onward(links: _Links, places: Numbers, entities: Ids, focus: Ids) -> tuple[Numbers, Ids]:
        links = links.at(located(links.near, distinct(entities))[0] & np.isfinite(links.costs))
        links = links.at(links.near.argsort())
        starts, stops = links.near.searchsorted(entities), links.near.searchsorted(entities, "right")
        check_size(int((stops - starts).sum()))
        owners, found = spread(starts, stops)
        keys = distinct(places[owners] << 32 | links.far[found])
        places, entities = keys >> 32, (keys & 0xFFFFFFFF).astype(np.int32)
        return places[entities != focus[places]], entities[entities != focus[places]]
