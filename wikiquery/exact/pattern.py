"""A conjunction as a tree of nodes and steps, which is the form that is joined and solved."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from wikiquery.query.terms import ANY, BETWEEN, TYPE, Branch, Condition, Step, Term

UNNUMBERED = -1  # a term inside a branch has no place in `Results.terms`


@dataclass
class Node:
    """One entity of an answer. It is bound to no term if it only lies between others, and to two if they share it."""

    bound: list[int] = field(default_factory=list)  # positions in `Pattern.terms`
    steps: dict[int, Step] = field(default_factory=dict)  # to each neighbouring node
    excluded: list[Branch] = field(default_factory=list)


class Pattern:
    """Until its joins are chosen, it is a forest."""

    def __init__(self) -> None:
        self.terms: list[Term] = []  # without their steps and branches
        self.numbers: list[int] = []  # of each term, in the plan
        self.nodes: list[Node] = []
        self.focus = 0  # a node

    def add_chain(self, terms: Sequence[Term], numbers: Sequence[int] = (), after: int | None = None) -> list[int]:
        """Add terms with their branches, and give their nodes. The first term's step leads from `after`."""
        added = []
        for place, term in enumerate(terms):
            node = len(self.nodes)
            self.nodes.append(Node())
            if not term.between:
                self.nodes[node].bound.append(len(self.terms))
                self.terms.append(Term(term.type, term.conditions, loose=term.loose))
                self.numbers.append(numbers[place] if numbers else UNNUMBERED)
            if term.step and after is not None:
                self.link(after, term.step, node)
            for branch in term.branches:
                if branch.negated:
                    self.nodes[node].excluded.append(branch)
                else:
                    self.add_chain(branch.chain, after=node)
            added.append(after := node)
        return added

    def link(self, near: int, step: Step, far: int) -> None:
        self.nodes[near].steps[far], self.nodes[far].steps[near] = step, step.reversed()

    def merge(self, kept: int, other: int) -> None:
        """Make one entity of two nodes. The other is left with nothing, and nothing leads to it."""
        node, self.nodes[other] = self.nodes[other], Node()
        self.nodes[kept].bound += node.bound
        self.nodes[kept].excluded += node.excluded
        for neighbour, step in node.steps.items():
            del self.nodes[neighbour].steps[other]
            self.link(kept, step, neighbour)
        self.focus = kept if self.focus == other else self.focus

    def walk(self, root: int) -> Iterator[tuple[int, int]]:
        """Each step of the root's tree as (near, far), the nearest first."""
        reached = [root]
        for near in reached:
            for far in self.nodes[near].steps:
                if far not in reached:
                    reached.append(far)
                    yield near, far

    def reached(self, root: int) -> list[int]:
        return [root, *(far for _, far in self.walk(root))]

    def picks_by_name(self, node: int) -> bool:
        return self.term(node).picks_by_name

    def term(self, node: int) -> Term:
        """All that a node's terms ask, as one term."""
        if not (bound := self.nodes[node].bound):
            return BETWEEN
        term = self.terms[bound[0]]
        for place in bound[1:]:
            other = self.terms[place]
            term = term.also(*[Condition(TYPE, "=", other.type)] * (other.type != ANY), *other.conditions)
        return term

    def chain(self) -> list[Term]:
        """The tree as a query writes it: a chain that ends at the focus, with the rest as branches."""
        parents = {far: near for near, far in self.walk(self.focus)}
        ends = [node for node in parents if len(self.nodes[node].steps) == 1 and self.nodes[node].bound]
        path = [min(ends, default=self.focus)]
        while path[-1] != self.focus:
            path.append(parents[path[-1]])
        # In a text, the last term that is no name is the focus. If the focus is a name, no other may be outside it.
        if self.picks_by_name(self.focus) and any(self.term(node).is_open for node in path):
            path = [self.focus]
        return [self._written(node, path[place - 1] if place else None, path) for place, node in enumerate(path)]

    def _written(self, node: int, before: int | None, beside: Sequence[int]) -> Term:
        """A node's term. Its neighbours become branches, but for those in the same chain."""
        aside = [other for other in self.nodes[node].steps if other != before and other not in beside]
        branches = (*[Branch(self._branch(node, other)) for other in aside], *self.nodes[node].excluded)
        step = None if before is None else self.nodes[before].steps[node]
        term = self.term(node)
        return Term(term.type, term.conditions, step, branches=branches, between=term.between and not branches)

    def _branch(self, before: int, node: int) -> tuple[Term, ...]:
        onward = [other for other in self.nodes[node].steps if other != before][-1:]
        return self._written(node, before, onward), *(self._branch(node, onward[0]) if onward else ())
