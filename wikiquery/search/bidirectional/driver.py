"""The entry to the search for trees: a problem and a ranking in, the best trees out."""

from math import log1p

import numpy as np

from wikiquery.search.baselines import Baselines
from wikiquery.search.bidirectional.answers import ALL, FIRST_POOL, best_trees, single_tree
from wikiquery.search.bidirectional.kernel import layout
from wikiquery.search.bidirectional.kernel.corridor import Corridor
from wikiquery.search.bidirectional.kernel.forest import Description
from wikiquery.search.bidirectional.kernel.graph import WeightedGraph
from wikiquery.search.bidirectional.kernel.search import Search
from wikiquery.search.bidirectional.plan import best_matches, connects_names, may_use_corridor, planned_terms
from wikiquery.search.bidirectional.run import EXHAUSTIVE, Effort, Run, Workspace
from wikiquery.search.deadline import Deadline
from wikiquery.search.rankings import OBSCURITY, Ranking
from wikiquery.search.roles import Roles
from wikiquery.search.trees import Found, Problem
from wikiquery.store import manifest
from wikiquery.store.reader import Store

__all__ = ["EXHAUSTIVE", "Effort", "TreeSearch"]

_MOST_TREES, _LEAST_TREES, _TREES_PER_ENTITY = 1 << 22, 1 << 20, 80
_KEPT_RECORDS = 1 << 20  # the memory of a search that needed more goes back to the system

_USUAL = Effort()
_CHAIN = EXHAUSTIVE._replace(answers=_USUAL.seeds // 10, seeds=_USUAL.seeds)
# The baselines' costs are logarithms of weights, and a link has about twice as many.
_BASELINES = Effort(answers=FIRST_POOL, beam=400, alternatives=50, horizon=2 * _USUAL.horizon)


class TreeSearch:
    """Threads may share it."""

    def __init__(self, store: Store) -> None:
        self.store, self.roles, self.baselines = store, Roles(store), Baselines(store)
        self._graphs: dict[int, WeightedGraph] = {}
        self._idle: list[Workspace] = []

    def search(
        self, problem: Problem, ranking: Ranking, k: int | None, deadline: Deadline, effort: Effort | None = None
    ) -> Found:
        """The best `k` trees, or with None all. A larger `k` gives the same trees first."""
        if not all(len(matches.entities) for matches in problem.matches):
            return Found([], complete=True)
        problem, k = problem if ranking.is_ours else problem.as_published(), min(ALL, k or ALL)
        if len(problem.matches) == 1:
            trees = best_trees(lambda count: self._single_trees(problem, ranking, count), ranking, self.baselines, k)
            return Found(trees, complete=True)
        graph, workspace = self.graph(ranking), self._take_workspace()
        roles = [self.roles.costs(matches.types if ranking.is_ours else ()) for matches in problem.matches]
        terms = planned_terms(problem, roles, graph.least_half, typed=ranking.name == "paper")
        run = Run(workspace, graph, problem, terms, effort or _first_effort(problem, ranking), deadline)
        trees = best_trees(lambda count: self._checked(graph, run.cheapest(count)), ranking, self.baselines, k)
        if workspace.kernel.records_held() + workspace.corridor.records_held() < _KEPT_RECORDS:
            self._idle.append(workspace)
        limit = None if run.limit == "work" and len(trees) == k else run.limit
        return Found(trees, limit is None, limit, run.has_best)

    def _single_trees(self, problem: Problem, ranking: Ranking, count: int) -> list[Description]:
        best = best_matches(problem.matches[0], count, self.store.entities)
        scale = OBSCURITY / log1p(self.store.entities) if ranking.is_ours else 0.0
        costs = best.costs + scale * np.log1p(best.entities)
        order = (best.costs + OBSCURITY / log1p(self.store.entities) * np.log1p(best.entities)).argsort(kind="stable")
        return list(map(single_tree, best.entities[order].tolist(), costs[order].tolist()))

    def _checked(self, graph: WeightedGraph, trees: list[Description]) -> list[Description]:
        if graph.fault[0]:
            raise manifest.damaged(self.store.path, "its links lead nowhere")
        return trees

    def graph(self, ranking: Ranking) -> WeightedGraph:
        weighting = _weighting(ranking)
        if weighting not in self._graphs:
            half_links = self.roles.half_links if ranking.is_ours else np.full(self.store.slots, 0.5)
            least_weight = self.baselines.least_weight if ranking.name == "paper" else 1.0
            obscurity = OBSCURITY if ranking.is_ours else 0.0
            self._graphs[weighting] = WeightedGraph(self.store, weighting, half_links, obscurity, least_weight)
        return self._graphs[weighting]

    def _take_workspace(self) -> Workspace:
        try:
            return self._idle.pop()
        except IndexError:
            limit = min(_MOST_TREES, max(_LEAST_TREES, _TREES_PER_ENTITY * self.store.entities))
            return Workspace(Search(limit), Corridor(self.store.entities, limit))


def _first_effort(problem: Problem, ranking: Ranking) -> Effort:
    if all(matches.term.step for matches in problem.matches[1:]):
        return _CHAIN  # a chain is a join, and is answered as exactly
    if ranking.is_ours and connects_names(problem):
        return Effort(corridor=may_use_corridor(problem), hurries=len(problem.matches) == 2 and not problem.every_tree)
    effort = _USUAL if ranking.is_ours else _BASELINES
    return effort if problem.grouping_focus is None else effort._replace(alternatives=2)


def _weighting(ranking: Ranking) -> int:
    if ranking.name == "banks":
        return layout.BY_INDEGREE if ranking.log_edges else layout.BY_PLAIN_INDEGREE
    return layout.BY_SCHEMA if ranking.name == "paper" else layout.BY_ROLE
