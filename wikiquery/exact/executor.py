"""The one executor: a plan in, its direct answers out, for the API, the commands and the web tables alike."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wikiquery.arrays import located
from wikiquery.exact import reasons
from wikiquery.exact.budget import check_time
from wikiquery.exact.closing import Match, NoJoin, close
from wikiquery.exact.columns import Columns
from wikiquery.exact.connections import Connections, Search, is_open, is_searchable
from wikiquery.exact.joins import Joins
from wikiquery.exact.links import follow, slot_flags
from wikiquery.exact.outcome import Outcome, Part
from wikiquery.exact.pairs import NO_PAIRS, ClosestPairs, asks_for_pairs
from wikiquery.exact.solving import Solution, Solver
from wikiquery.query.matching import Matcher
from wikiquery.query.plan import Conjunction, Plan
from wikiquery.query.stages import Aggregate
from wikiquery.query.terms import Direction
from wikiquery.search.bidirectional.driver import TreeSearch
from wikiquery.search.deadline import Deadline
from wikiquery.search.equivalents import Equivalents
from wikiquery.search.rankings import Ranking
from wikiquery.search.trees import Problem

_OFFERED = 3  # other joins


class _Solved(NamedTuple):
    """One alternative of a plan."""

    part: Part | None  # None if no join is plausible
    closed: Plan
    notes: Sequence[str]
    others: Sequence[Plan] = ()


class Executor:
    """Keeps only caches, so threads may share it."""

    def __init__(self, matcher: Matcher, search: TreeSearch) -> None:
        self._matcher, self._store, self._search = matcher, matcher.store, search
        self.columns, self._joins, self._solver = Columns(matcher), Joins(matcher), Solver(matcher, search)
        self._same_as = Equivalents(matcher.store).label

    def run(
        self,
        plan: Plan,
        deadline: Deadline,
        match: Match | None = None,
        search: Search | None = None,
        k: int | None = None,
    ) -> Outcome:
        """Raises `CutShort` at a limit. `match` and `search` let a query share its work, and `k` is a hint."""
        match = match or self._matcher.remembering(lambda: check_time(deadline))
        search = search or (
            lambda problem, wanted: self._search.search(problem, Ranking("wikiquery"), wanted, deadline)
        )
        solved = [self._solve(plan, conjunction, deadline, match, search, k) for conjunction in plan.alternatives]
        parts = [each.part for each in solved]
        outcome = Outcome(self._matcher, self.columns, plan, parts)
        outcome.closed = Plan.union([each.closed for each in solved])._replace(stages=plan.stages)
        outcome.notes += dict.fromkeys(note for each in solved for note in each.notes)
        if len(solved) == 1:
            outcome.alternatives = [str(other._replace(stages=plan.stages)) for other in solved[0].others]
        # With a join missing, a count would only look like an answer.
        for stage in plan.stages if any(parts) and (all(parts) or not outcome.is_aggregated) else ():
            check_time(deadline)
            outcome.pipeline.run(stage)
        return outcome

    def _solve(
        self, plan: Plan, conjunction: Conjunction, deadline: Deadline, match: Match, search: Search, k: int | None
    ) -> _Solved:
        store, (numbers, asked) = self._store, conjunction
        terms, focus = [plan.terms[number] for number in numbers], None if asked is None else numbers.index(asked)
        if asks_for_pairs(store, terms, match):
            pairs = ClosestPairs(store, list(map(match, terms)), numbers, deadline)
            return _Solved(pairs, Plan.of(*terms, focus=focus), [] if len(pairs.entities) else [NO_PAIRS])
        if focus is None and is_open(terms) and is_searchable(terms):
            trees = Connections(search, Problem(tuple(map(match, terms)), None), numbers, k)
            return _Solved(
                trees, Plan.of(*terms), [] if len(trees.entities) else reasons.why_apart(store, match, terms)
            )
        found = close(self._joins, match, terms, numbers, focus)
        if isinstance(found, NoJoin):
            return _Solved(None, Plan.of(*terms, focus=focus), reasons.why_unjoined(store, match, found))
        solution = self._without_equivalents(Solution(self._solver, found.pattern, match, deadline))
        notes = [] if len(solution.entities) else reasons.why_empty(self._solver, match, found.pattern)
        rivals = [close(self._joins, match, terms, numbers, focus, n + 1) for n in range(min(found.rivals, _OFFERED))]
        patterns = [rival.pattern for rival in rivals if not isinstance(rival, NoJoin)]
        if not len(solution.entities):  # whoever got nothing will try what is offered
            patterns = [other for other in patterns if len(Solution(self._solver, other, match, deadline).entities)]
        others = [Plan.of(*other.chain()) for other in patterns]
        if any(isinstance(stage, Aggregate) for stage in plan.stages):
            notes += reasons.unmeasured(store, match, solution.term) if len(terms) == 1 else ()
        closed = Plan.of(*found.pattern.chain())
        return _Solved(solution, closed, [*notes, *reasons.caveats(store, match, solution)], others)

    def _without_equivalents(self, solution: Solution) -> Solution:
        """A join may reach one thing in two sources. It is one answer, given by the entity that stands for both."""
        if self._same_as is not None and len(solution.matches) > 1:
            links = follow(self._store, solution.entities, slot_flags(self._store, (self._same_as,), Direction.FORWARD))
            kept = np.ones(len(solution.entities), bool)
            kept[links.places[located(links.targets, solution.entities)[0]]] = False
            solution.keep(kept)
        return solution
