"""What every search is asked, and what it gives back."""

from math import inf
from typing import Literal, NamedTuple

from wikiquery.query.matching import Matches

# What may cut a search short. "work" is a search's own judgement that the rest is not worth finding.
Limit = Literal["time", "memory", "work"]


class Problem(NamedTuple):
    """One conjunction, matched."""

    matches: tuple[Matches, ...]
    focus: int | None  # a position in `matches`
    every_tree: bool = False  # rather than the best one for each focus entity
    ceiling: float = inf  # a search that has been patient stops once all that it could still find costs more

    @property
    def grouping_focus(self) -> int | None:
        """The focus, if trees that share its entity are one answer."""
        return None if self.every_tree else self.focus

    def as_published(self) -> "Problem":
        """The papers do not weigh matches. So a term's best costs nothing, and only a worse one adds to a tree."""
        levelled = (each._replace(costs=each.costs - each.costs.min()) for each in self.matches)
        return self._replace(matches=tuple(levelled))

    def identity(self, tree: "Tree") -> object:
        """What makes two trees one answer."""
        return tree.shape if self.grouping_focus is None else tree.entity_of(self.grouping_focus)

    def adjacent(self, first: int, second: int) -> bool:
        """Whether a step joins two terms."""
        return abs(first - second) == 1 and self.matches[max(first, second)].term.step is not None

    def apart(self, first: int, second: int) -> bool:
        """Whether two terms need different entities: a name does, as do twins and the terms of a chain."""
        one, other = self.matches[first], self.matches[second]
        if first == second or one.term.picks_by_name or other.term.picks_by_name:
            return first != second
        between = self.matches[min(first, second) + 1 : max(first, second) + 1]
        twins = set(one.types) == set(other.types) and set(one.term.conditions) == set(other.term.conditions)
        return twins or all(matches.term.step is not None for matches in between)


class Tree(NamedTuple):
    """An answer, in entity ids. `kinds` and `terms` run parallel to `nodes`."""

    score: float
    root: int
    nodes: tuple[int, ...]
    kinds: tuple[int, ...]  # the type that the search chose for each node, or -1 where it chose none
    terms: tuple[int, ...]  # bit t is set if the problem's term t is bound to the node
    edges: tuple[tuple[int, int, int], ...]  # source, label, target, as the infobox links
    demotion: float = 0.0  # taken off its score because it was found after a worse answer was listed

    def entity_of(self, term: int) -> int:
        place = 0
        while not self.terms[place] >> term & 1:
            place += 1
        return self.nodes[place]

    @property
    def shape(self) -> frozenset[frozenset[int]]:
        """Trees that differ only in their root, their labels or their types are one answer."""
        return frozenset(frozenset((source, target)) for source, _, target in self.edges) or frozenset(
            [frozenset(self.nodes)]
        )


class Found(NamedTuple):
    trees: list[Tree]  # the best first
    complete: bool
    limit: Limit | None = None  # why it is not complete
    has_best: bool = True  # false if a limit came before any tree was known to be the best
