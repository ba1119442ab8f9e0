"""Where every term is a name, the question is how they connect, and the closest trees are the direct answers."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from wikiquery.arrays import Numbers
from wikiquery.exact.budget import CutShort
from wikiquery.query.terms import Direction, Term
from wikiquery.search.trees import Found, Problem, Tree
from wikiquery.store.reader import Ids

Search = Callable[[Problem, int | None], Found]

_CLOSE = 0.92  # of the best score; one more link costs a tenth
_FIRST, _MOST = 8, 8**5  # trees to ask for


def is_searchable(terms: Sequence[Term]) -> bool:
    """Whether the ranked searches know all that these terms ask. They take neither direction nor negation."""
    return not any(
        term.branches
        or term.negated
        or term.between
        or (term.step and (term.step.repeated or term.step.direction is not Direction.EITHER))
        for term in terms
    )


def is_open(terms: Sequence[Term]) -> bool:
    """Whether some join is left to the system."""
    return any(term.step is None for term in terms[1:])


class Connections:
    """Each tree is a row, and its root stands for it."""

    def __init__(self, search: Search, problem: Problem, numbers: Sequence[int], k: int | None) -> None:
        self.matches, self.numbers, self._trees = problem.matches, numbers, _closest(search, problem, k or _FIRST)
        self.entities: Ids = np.array([tree.root for tree in self._trees], np.int32)
        self.costs = np.array([-tree.score for tree in self._trees])
        self.term = Term()

    def trees(self, rows: Numbers) -> Iterator[Tree]:
        return map(self._trees.__getitem__, rows.tolist())

    def holds(self, tree: Tree, focus: int | None, *, as_it_is: bool) -> bool:
        return any(tree.shape == own.shape for own in self._trees)

    def partners(self, rows: Numbers) -> Iterator[tuple[Term, Numbers, Ids]]:
        for term, matches in enumerate(self.matches):
            entities = np.array([tree.entity_of(term) for tree in self.trees(rows)], np.int32)
            yield matches.term, np.arange(len(rows)), entities


def _closest(search: Search, problem: Problem, wanted: int) -> list[Tree]:
    """Those about as good as the best, if one entity joins the names. Of longer ways round, only the best."""
    while wanted <= _MOST:
        trees, _, limit, has_best = search(problem, wanted)
        if not has_best:
            raise CutShort(limit)
        if trees and len(trees[0].edges) > len(problem.matches):
            return trees[:1]
        close = [tree for tree in trees if tree.score >= _CLOSE * trees[0].score]
        if len(close) == len(trees) and limit in ("time", "memory"):
            raise CutShort(limit)
        if len(close) < wanted:
            return [tree for tree in close if len(tree.edges) <= len(trees[0].edges)]
        wanted *= _FIRST
    raise CutShort("memory")
