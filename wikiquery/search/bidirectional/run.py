"""One search, run in short slices so that the time limit and Ctrl-C are noticed.

How hard it tries depends on how many answers it has given, never on how many are wanted. So asking for more only
extends the list.
"""

from math import inf
from typing import NamedTuple

import numpy as np

from wikiquery.query.postings import shared
from wikiquery.search.bidirectional.answers import ALL
from wikiquery.search.bidirectional.kernel.corridor import Corridor
from wikiquery.search.bidirectional.kernel.forest import Description
from wikiquery.search.bidirectional.kernel.graph import WeightedGraph
from wikiquery.search.bidirectional.kernel.search import Search
from wikiquery.search.bidirectional.plan import (
    PlannedTerm,
    best_matches,
    lacks_entities,
    names_in_order,
    with_more_iterators,
)
from wikiquery.search.deadline import Deadline
from wikiquery.search.trees import Limit, Problem

_SLICE = 300  # tasks; under a millisecond
_LONG_SLICE = 10 * _SLICE  # for a search that has already taken as long
_CORRIDOR_BUDGETS = [1500 << doublings for doublings in range(6)]  # links that are followed from each name
_PATIENCE = 3000  # tasks for each answer that is wanted, before the horizon counts
_PROOF = 30_000  # tasks that may be spent only to be sure that a short list lacks nothing
_STRANGERS = 150_000  # tasks without an answer, after which two names get their closest tree before any other
_WIDER = 3


class Effort(NamedTuple):
    """Where the search stops short of trying everything. `docs/ranking.md` explains each."""

    answers: int = 10  # that are given with this effort; for more, it is widened
    seeds: int = 10_000  # matches to start from, if even the narrowest term is broad
    beam: int = 64  # trees that go on from each term to the next, if there are three or more
    alternatives: int = 5  # trees that pass one node in one state; 0 for any number
    horizon: float = 3.0  # a long search stops once all it could still find costs this much more than its best
    corridor: bool = False  # whether names that are not close are connected only through their corridor
    hurries: bool = False  # whether it is about two names, which may be far apart

    def widened(self, more_alternatives: bool) -> "Effort":
        answers = min(ALL, _WIDER * self.answers)
        alternatives = min(ALL, _WIDER * self.alternatives) if more_alternatives else self.alternatives
        seeds = max(self.seeds, min(ALL, 10 * answers))
        return Effort(answers, seeds, min(ALL, _WIDER * self.beam), alternatives, self.horizon, hurries=self.hurries)


EXHAUSTIVE = Effort(ALL, ALL, ALL, 0, inf)


class Workspace(NamedTuple):
    """The memory for one run at a time."""

    kernel: Search
    corridor: Corridor


class Run:
    def __init__(
        self,
        workspace: Workspace,
        graph: WeightedGraph,
        problem: Problem,
        terms: list[PlannedTerm],
        effort: Effort,
        deadline: Deadline,
    ) -> None:
        (self._kernel, self._corridor), self._graph, self._problem = workspace, graph, problem
        self._terms, self._effort, self._deadline, focus = terms, effort, deadline, problem.grouping_focus
        self._most = ALL if focus is None else len(problem.matches[focus].entities)
        self._focus = self._named = 0
        for bit, term in enumerate(terms):
            self._focus |= (term.place == focus) << bit
            self._named |= problem.matches[term.place].term.picks_by_name << bit
        self._found: list[Description] = []
        self._is_over = lacks_entities(terms)
        self.limit: Limit | None = None
        self.has_best, self._is_hurried = True, False
        self._kernel.forget()
        self._start()

    def cheapest(self, count: int) -> list[Description]:
        """That many trees, with those that were given before. If there are fewer, `limit` says whether that is all."""
        kernel, found, wanted = self._kernel, self._found, min(count, self._most)
        while len(found) < wanted and not self._is_over:
            size = _SLICE if kernel.tasks < _LONG_SLICE else _LONG_SLICE
            self.limit, until = None, kernel.tasks - kernel.tasks % size + size
            found += kernel.advance(1 if self._is_hurried else min(wanted, self._effort.answers), until)
            if len(found) == wanted or self._graph.fault[0] or self._has_ended() or self._meets_limit(count, wanted):
                break
            if self._is_hurried and found:
                self._start()
            elif len(found) == self._effort.answers or kernel.unseen == inf:
                self._widen()
            elif kernel.tasks == _SLICE and self._effort.corridor and not found:
                self._enter_corridor()
            elif kernel.tasks == _STRANGERS and self._effort.hurries and not found:
                self._is_hurried, kernel.alternatives = True, 1  # the cheapest path passes each node first
            elif terms := with_more_iterators(self._terms, kernel.tasks):
                self._terms = terms
                self._start()
        return found[:count]

    def _has_ended(self) -> bool:
        """Whether the kernel has run out of work, and more effort would find nothing or is not worth it."""
        kernel = self._kernel
        if kernel.unseen < inf or kernel.is_full() or len(self._found) == self._effort.answers:
            return False
        if self._put_off_trees() or len(self._seeds) < len(self._terms[0].entities):
            return False
        if not self._may_have_lost_answers():
            self._is_over = True
        elif kernel.tasks > _PROOF:
            self._is_over, self.limit = True, "work"
        return self._is_over

    def _meets_limit(self, count: int, wanted: int) -> bool:
        kernel = self._kernel
        if kernel.is_full() or self._deadline.passed():
            self.limit, self._is_over = "memory" if kernel.is_full() else "time", True
            self.has_best = bool(self._found)
            self._found += kernel.give_up(wanted)
        elif count < ALL and kernel.tasks > _PATIENCE * count:
            self.limit = "work" if kernel.unseen > min(self._horizon(), self._problem.ceiling) else None
        return self.limit is not None

    def _horizon(self) -> float:
        """Between two names that no one entity joins, only the closest tree is a direct answer."""
        if not self._found:
            return inf
        _, _, _, edges, costs, _ = self._found[0]
        return -inf if self._is_hurried and len(edges) > 2 else min(costs) + self._effort.horizon

    def _start(self) -> None:
        first = self._problem.matches[self._terms[0].place]
        self._seeds = best_matches(first, self._effort.seeds, self._graph.entities).entities
        self._is_in_corridor = self._is_hurried = False
        self._kernel.beam, self._kernel.alternatives = self._effort.beam, self._effort.alternatives
        self._kernel.start(self._graph, self._terms, np.ascontiguousarray(self._seeds), self._focus, self._named)

    def _enter_corridor(self) -> None:
        """If the names are too far apart for one to be found, the search goes on as it was."""
        for budget in _CORRIDOR_BUDGETS:
            if self._corridor.explore(self._kernel.forest, budget) <= 0:
                nodes, order = self._corridor.best()
                self._terms = names_in_order(self._terms, order)
                self._start()
                self._kernel.keep_within(np.array(nodes, np.int32))
                self._is_in_corridor = True
                return
            self._is_over = self._corridor.is_apart
            if self._is_over or self._deadline.passed():
                return

    def _widen(self) -> None:
        """Go on with more effort: from the start, if it would have made a difference by now."""
        in_doubt = len(self._found) < self._effort.answers and self._may_have_lost_answers()
        self._effort = self._effort.widened(more_alternatives=in_doubt or not self._focus)
        more_seeds = len(self._seeds) < min(self._effort.seeds, len(self._terms[0].entities))
        if in_doubt or more_seeds or self._put_off_trees():
            self._start()
        else:
            self._kernel.beam, self._kernel.alternatives = self._effort.beam, self._effort.alternatives

    def _put_off_trees(self) -> bool:
        """Whether a short cut has most likely cost answers. Without a focus, each alternative is another answer."""
        lost_variants = self._kernel.dropped_alternatives and bool(self._found) and not self._focus
        return self._is_in_corridor or self._kernel.filled_beam or lost_variants

    def _may_have_lost_answers(self) -> bool:
        """A tree that was dropped can go where its betters cannot, if they already hold a node on the way.

        Between two terms, that node is a short cut for them, unless it is a match of both.
        """
        if not self._kernel.dropped_alternatives:
            return False
        if len(self._terms) > 2:
            return bool(self._found or self._kernel.arrivals(1))
        first, second = (term.entities for term in self._terms)
        return len(first) > 1 and len(shared(first, second)[0]) > 0
