"""The ranking `gam`, with the paper's score or the caller's own."""

from collections.abc import Callable
from functools import partial
from math import isfinite
from numbers import Real

from wikiquery.api.engine import Engine
from wikiquery.api.frozen import Frozen
from wikiquery.api.request import Request
from wikiquery.api.results import Answer, Results
from wikiquery.errors import QueryError
from wikiquery.search.deadline import Deadline
from wikiquery.search.gam.graph import Graph
from wikiquery.search.gam.ranking import score_parts, search
from wikiquery.search.trees import Found, Problem, Tree

# Is given each answer with the paper's `score` and its `parts`, and returns a number: the higher, the better.
ScoreFunction = Callable[[Answer], float]


class GamSearch:
    def __init__(self, engine: Engine) -> None:
        self._engine, self._graph = engine, Graph(engine.store)

    def query(self, request: Request, score: ScoreFunction | None, *, explain: bool = False) -> Results:
        if score is not None and not callable(score):
            raise QueryError(f"score must be a function from an answer to a number, not {type(score).__name__}")

        def find(problem: Problem, k: int | None, deadline: Deadline) -> Found:
            rescore = None if score is None else partial(self._rescore, score, problem)
            return search(self._graph, problem, k, deadline, rescore)

        def parts(problem: Problem, tree: Tree) -> dict[str, float]:
            papers = score_parts(self._graph, problem, tree)
            return papers if score is None else papers | {"score function": tree.score - sum(papers.values())}

        return self._engine.searched(request, find, parts if explain else None)

    def _rescore(self, score: ScoreFunction, problem: Problem, tree: Tree) -> float:
        focus = None if problem.focus is None else tree.entity_of(problem.focus)
        parts = Frozen(score_parts(self._graph, problem, tree))
        given = score(self._engine.presenter.answer(tree, problem.matches, range(len(problem.matches)), focus, parts))
        if not isinstance(given, Real) or not isfinite(given):
            raise QueryError(f"the score function must return a finite number, and it returned {given!r}")
        return float(given)
