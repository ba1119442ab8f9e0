"""One query's terms and trees: how a tree gains a node, what that costs, and when it is minimal."""

from collections.abc import Sequence
from typing import Any

from wikiquery import native
from wikiquery.query.terms import MAX_TERMS
from wikiquery.search.bidirectional.kernel import records
from wikiquery.search.bidirectional.kernel.graph import WeightedGraph
from wikiquery.search.bidirectional.kernel.layout import BY_ROLE, NAME_ON_THE_WAY, NONE

_FIRST_STEPS = 256

# A tree's nodes, their types and terms, its edges, what it costs under each node as its root, and the natural root.
Description = tuple[
    tuple[int, ...], tuple[int, ...], tuple[int, ...], tuple[tuple[int, int, int], ...], list[float], int
]


class Forest:
    """A tree is known by the number of its last step."""

    def __init__(self, limit: int) -> None:
        self.terms: list[records.Term] = records.new_terms(MAX_TERMS)
        self.steps: list[records.Step] = records.new_steps(_FIRST_STEPS)
        self.limit, self.capacity = limit, _FIRST_STEPS

    def __dealloc__(self) -> None:
        records.free(self.terms)
        records.free(self.steps)

    def reset(self, graph: WeightedGraph, terms: Sequence[Any], focus: int, named: int) -> None:
        """`terms` are of `plan.PlannedTerm`. `focus` and `named` are masks; with no focus, every tree is an answer."""
        if not 2 <= len(terms) <= MAX_TERMS:
            raise ValueError(f"the search takes from 2 to {MAX_TERMS} terms")
        self.graph, self._kept, self.term_count, self.focus, self.named = graph, terms, len(terms), focus, named
        self.size, self.full = 0, False
        for number, term in enumerate(terms):
            self.terms[number] = records.Term(
                native.column(term.entities, graph.entities, graph.fault),
                native.column(term.costs, 0, graph.fault),
                native.column(term.role, 0, graph.fault),
                native.column(term.labels, graph.slot_links.size, graph.fault),
                native.column(term.types, graph.types, graph.fault),
                term.place,
                term.apart,
                term.adjacent,
                term.least_match,
                term.ahead,
                term.incoming,
                0,
            )

    def matching(self, among: int, node: int) -> int:
        """Which of these terms the node matches."""
        matched = 0
        for term in range(self.term_count):
            if among >> term & 1 and self._match(term, node) != NONE:
                matched |= 1 << term
        return matched

    def leads_nowhere(self, node: int) -> bool:
        """Whether a node has one link and matches no term, and so is in no answer."""
        return self.graph.is_dead_end(node) and not self.matching((1 << self.term_count) - 1, node)

    def holds(self, tree: int, node: int) -> bool:
        while tree != NONE and self.steps[tree].node != node:
            tree = self.steps[tree].previous
        return tree != NONE

    def are_alike(self, one: int, other: int) -> bool:
        """Whether two trees link the same nodes and bind the same terms to them."""
        return self.steps[one].shape == self.steps[other].shape and self._binding(one) == self._binding(other)

    def binding_cost(self, move: records.Move, covered: int, bound: int) -> float:
        """What it costs to bind these terms to a new node: infinite if the query forbids it."""
        cost = 0.0
        for term in range(self.term_count):
            if bound >> term & 1:
                neighbours = self.terms[term].adjacent & covered
                if self.terms[term].apart & bound or (neighbours and not self._takes_steps(move, term, neighbours)):
                    return native.inf
                cost += native.real_at(self.terms[term].costs, self._match(term, move.node))
        return cost

    def may_take(self, bound: int, kind: int) -> bool:
        """Equation 6: a node has a type that one of its terms names, if any does."""
        free = True
        for term in range(self.term_count):
            types = self.terms[term].types
            if bound >> term & 1 and types.size:
                if native.find(types, 0, types.size, kind) != NONE:
                    return True
                free = False
        return free

    def end_cost(self, bound: int, bundle: int) -> float:
        """One end of a link: how ill it fits the node's terms or, if it has none, how much of a hub the node is."""
        slot = native.at(self.graph.bundle_slot, bundle)
        cost = native.real_at(self.graph.half_links, slot)
        if not bound and self.graph.weighting == BY_ROLE:
            return cost + self.graph.passing_cost(bundle, slot)
        for term in range(self.term_count):
            if bound >> term & 1:
                cost += native.real_at(self.terms[term].role, slot)
        return cost

    def add(self, move: records.Move, bound: int, kind: int, cost: float) -> int:
        """The tree that a move makes, or NONE if there is no room. `cost` is that of binding its new node."""
        if self.size == self.capacity and not self._grow():
            self.full = True
            return NONE
        node, cost = move.node, cost + self.graph.node_cost(move.node)
        focus, shape = node if bound & self.focus else NONE, native.mix(node, node)
        step = records.Step(node, move.tree, move.at, NONE, kind, focus, bound, bound, 0, 0.0, cost, 0.0, 0.0, shape)
        self.steps[self.size] = step if move.tree == NONE else self._attached(step, move)
        self.size += 1
        return self.size - 1

    def discard_newest(self) -> None:
        self.size -= 1

    def count_arrival(self, term: int) -> int:
        self.terms[term].arrivals += 1
        return self.terms[term].arrivals

    def is_minimal(self, tree: int) -> bool:
        """Definition 2: no leaf could be dropped by handing its term to a node that has none."""
        leaf = tree
        while leaf != NONE:
            bound = self.steps[leaf].bound
            if bound and not bound & (bound - 1) and self._degree(tree, leaf) == 1:
                term = native.trailing_zeros(bound)
                other = NONE if self.terms[term].adjacent else tree
                while other != NONE:
                    if not self.steps[other].bound and self._match(term, self.steps[other].node) != NONE:
                        return False
                    other = self.steps[other].previous
            leaf = self.steps[leaf].previous
        return True

    def describe(self, tree: int) -> Description:
        """Parents come first, and terms are numbered as in the query. Most links lead away from the natural root."""
        numbers, number = [], tree
        while number != NONE:
            numbers.append(number)
            number = self.steps[number].previous
        numbers.reverse()
        nodes, kinds, bound, edges, costs, heights = [], [], [], [], [], [0]
        for number in numbers:
            step = self.steps[number]
            nodes.append(step.node)
            kinds.append(step.kind)
            bound.append(self._as_asked(step.bound))
            costs.append(self.steps[tree].cost - self.steps[tree].least_shift + step.shift)
            if step.parent != NONE:
                above, label, inward = self.steps[step.parent].node, step.slot >> 1, step.slot & 1
                edges.append((step.node, label, above) if inward else (above, label, step.node))
                heights.append(heights[numbers.index(step.parent)] + (1 if inward else -1))
        return tuple(nodes), tuple(kinds), tuple(bound), tuple(edges), costs, nodes[heights.index(max(heights))]

    def _binding(self, tree: int) -> int:
        hashed = native.mix(0, 0)
        while tree != NONE:
            hashed ^= native.mix(self.steps[tree].node, self.steps[tree].bound)
            tree = self.steps[tree].previous
        return hashed

    def _as_asked(self, bound: int) -> int:
        asked = 0
        for term in range(self.term_count):
            asked |= (bound >> term & 1) << self.terms[term].place
        return asked

    def _match(self, term: int, node: int) -> int:
        return native.find(self.terms[term].entities, 0, self.terms[term].entities.size, node)

    def _takes_steps(self, move: records.Move, term: int, neighbours: int) -> bool:
        """Whether a move comes from these terms, by a label that the query's steps between them and `term` allow."""
        if neighbours & ~self.steps[move.at].bound:
            return False
        label = native.at(self.graph.bundle_slot, move.bundle) >> 1
        for other in range(self.term_count):
            labels = self.terms[term if self.terms[term].place > self.terms[other].place else other].labels
            if neighbours >> other & 1 and labels.size and native.find(labels, 0, labels.size, label) == NONE:
                return False
        return True

    def _attached(self, step: records.Step, move: records.Move) -> records.Step:
        """A lone step, hung from its tree."""
        before, parent = self.steps[move.tree], self.steps[move.at]
        step.slot = native.at(self.graph.bundle_slot, move.bundle)
        outward, inward = self._link_costs(step, move)
        if self.graph.weighting == BY_ROLE and parent.bound & self.named and before.previous != NONE:
            step.cost += NAME_ON_THE_WAY
        # Links lead away from the root. Moving the root to the new node would turn round those on the way to it.
        step.shift = parent.shift + (inward - outward) if inward != outward else parent.shift
        step.least_shift = min(before.least_shift, step.shift)
        step.cost += before.cost + outward + step.least_shift - before.least_shift
        step.covered, step.length = before.covered | step.bound, before.length + 1
        step.focus = max(step.focus, before.focus)
        step.shape ^= before.shape ^ native.mix(min(step.node, parent.node), max(step.node, parent.node))
        step.activation = before.activation * self.graph.share_of_activation(parent.node, move.bundle)
        return step

    def _link_costs(self, step: records.Step, move: records.Move) -> tuple[float, float]:
        """Of a step's link, followed from its parent and towards it."""
        parent, label = self.steps[move.at], step.slot >> 1
        if self.graph.weighting == BY_ROLE:
            twin = self.graph.bundle_in(step.node, step.slot ^ 1)
            cost = self.end_cost(parent.bound, move.bundle) + self.end_cost(step.bound, twin)
            cost += self.graph.guess_cost(move.link)
            return cost, cost
        if not step.slot & 1:
            return self.graph.directed_costs(parent.node, parent.kind, move.link, label, step.node, step.kind)
        forward, backward = self.graph.directed_costs(step.node, step.kind, move.link, label, parent.node, parent.kind)
        return backward, forward

    def _degree(self, tree: int, at: int) -> int:
        degree = 0 if self.steps[at].parent == NONE else 1
        while tree != at:
            degree += self.steps[tree].parent == at
            tree = self.steps[tree].previous
        return degree

    def _grow(self) -> bool:
        if 2 * self.capacity > self.limit:
            return False
        steps = records.more_steps(self.steps, 2 * self.capacity)
        if not steps:
            return False
        self.steps, self.capacity = steps, 2 * self.capacity
        return True
