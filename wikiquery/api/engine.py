"""Query text to results: read it as a plan, find the direct answers, and add the distant ones."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from math import inf
from typing import NamedTuple

from wikiquery.api.frozen import Frozen
from wikiquery.api.presenter import Presentation, Presenter
from wikiquery.api.request import Request
from wikiquery.api.results import Answer, Results
from wikiquery.errors import QueryError
from wikiquery.exact.budget import CutShort, check_time
from wikiquery.exact.connections import is_open, is_searchable
from wikiquery.exact.executor import Executor
from wikiquery.exact.lookups import links_looked_up
from wikiquery.exact.outcome import Outcome, Proof
from wikiquery.exact.table import Table
from wikiquery.query.matching import Matcher
from wikiquery.query.plan import Conjunction, Plan
from wikiquery.query.prepared import parse_prepared
from wikiquery.query.terms import ANY, NAME
from wikiquery.reading import Reader, Reading
from wikiquery.search.bidirectional.driver import TreeSearch
from wikiquery.search.deadline import Deadline
from wikiquery.search.equivalents import Equivalents
from wikiquery.search.rankings import Ranking, cost_of_score
from wikiquery.search.scoring import Scorer
from wikiquery.search.trees import Found, Problem, Tree
from wikiquery.store.reader import Store

OURS = Ranking("wikiquery")
MAX_PROOFS = 1000  # trees, for a query with stages

# A reading of keywords is penalised if its best answer costs more than this for each further term, or if it has none.
_USUAL_CONNECTION, _PENALTY, _MOST_PENALTY, _PENALTY_OF_NOTHING = 3.0, 0.4, 1.0, 2.0
_SPARE = 4  # times as many trees are sought where some may turn out to be one
_TRIAL_SHARE = 0.1  # of the time limit

_NO_TOTAL = "The query reached its limit of {}, so its direct answers are not known: narrow it{}."
_MORE_DISTANT = {
    "work": "The search for distant answers stopped early: ask for all of them to look further.",
    "time": "The search reached its limit of time, so there may be more or better distant answers.",
    "memory": "The search reached its limit of memory, so there may be more or better distant answers.",
}

Search = Callable[[Problem, int | None, Deadline], Found]
Explain = Callable[[Problem, Tree], dict[str, float]]


class Engine:
    """Everything that one open index needs to answer. It keeps only caches, so threads may share it."""

    def __init__(self, store: Store) -> None:
        self.store, self.matcher, self.trees = store, Matcher(store), TreeSearch(store)
        self.executor = Executor(self.matcher, self.trees)
        self.reader = Reader(self.matcher, self.executor)
        self.scorer = Scorer(store, self.trees.roles, self.trees.baselines)
        self.presenter = Presenter(store, self.trees.roles, self.matcher.vocabulary)
        self._equivalents = Equivalents(store)

    def ranked(self, request: Request, ranking: Ranking, *, explain: bool = False) -> Results:
        if ranking.is_ours:
            return Run(self, request).results(explain=explain)
        return self.searched(
            request,
            lambda problem, k, deadline: self.search(problem, ranking, k, deadline),
            (lambda problem, tree: self.scorer.parts(problem, ranking, tree)) if explain else None,
        )

    def searched(self, request: Request, search: Search, explain: Explain | None = None) -> Results:
        """Rank with another algorithm for trees, on the same reading of the query and the same matches."""
        return Run(self, request).results(explain=explain is not None, rival=(search, explain))

    def search(self, problem: Problem, ranking: Ranking, k: int | None, deadline: Deadline) -> Found:
        if self._equivalents.label is None or len(problem.matches) == 1:
            return self.trees.search(problem, ranking, k, deadline)
        wanted = k and _SPARE * k
        while True:
            found = self.trees.search(problem, ranking, wanted, deadline)
            trees = self._equivalents.distinct(problem, found.trees)[:k]
            if len(trees) == k and found.limit == "work":
                return Found(trees, complete=True)
            if not wanted or len(trees) == k or len(found.trees) < wanted:
                return found._replace(trees=trees)
            wanted *= _SPARE


class _Ranked(NamedTuple):
    proof: Proof
    problem: Problem
    is_direct: bool


class Run:
    """One query. It matches each term once, and searches each conjunction once."""

    def __init__(self, engine: Engine, request: Request) -> None:
        self._engine, self._request = engine, request
        self.match = engine.matcher.remembering(lambda: check_time(request.deadline))
        self._found: dict[object, Found] = {}
        self._limit: str | None = None
        self.reading = self._read()

    def _read(self) -> Reading:
        parsed, focus = parse_prepared(self._request.text), self._request.focus
        if isinstance(parsed, Plan):
            reading = Reading(parsed)
        else:
            reading = self._engine.reader.read(parsed, self._penalty, self._request.deadline)
            if reading.plan and parsed.stages:
                reading = reading._replace(plan=reading.plan._replace(stages=reading.plan.stages + parsed.stages))
        return reading if focus is None or not reading.plan else reading._replace(plan=_focused(reading.plan, focus))

    def _penalty(self, plan: Plan) -> float:
        """What a reading's best answer counts against it. Our own ranking judges, so all rankings read alike."""
        problem = self._problem(plan, plan.alternatives[0])
        if not problem or not all(len(matches.entities) for matches in problem.matches):
            return _PENALTY_OF_NOTHING
        if len(plan.terms) == 1:
            return 0.0
        usual = sum(matches.least_cost for matches in problem.matches) + _USUAL_CONNECTION * (len(plan.terms) - 1)
        problem = problem._replace(every_tree=False, ceiling=usual + _MOST_PENALTY / _PENALTY)
        trees, _, limit, _ = self._search(problem, 1, self._request.deadline.share(_TRIAL_SHARE))
        if not trees:
            return _MOST_PENALTY if limit else _PENALTY_OF_NOTHING
        return min(_MOST_PENALTY, _PENALTY * max(0.0, cost_of_score(trees[0].score) - usual))

    def outcome(self) -> Outcome | None:
        """The direct answers, or None if the query was declined. Raises `CutShort` at a limit."""
        plan, request = self.reading.plan, self._request
        return plan and self._engine.executor.run(
            self._direct(plan), request.deadline, self.match, self._search, request.k
        )

    def _direct(self, plan: Plan) -> Plan:
        """A name on its own also finds the entities that mention it, but only those that bear it are direct."""
        term = plan.terms[0]
        if len(plan.terms) == 1 and plan.alternatives[0].focus is None and term.conditions[0].attribute == ANY:
            named = term._replace(conditions=(term.conditions[0]._replace(attribute=NAME),))
            return plan._replace(terms=(named,)) if len(self.match(named).entities) else plan
        return plan

    def summary(self) -> tuple[Results, Outcome | None]:
        """All that does not depend on the ranking, and so no answers."""
        request, (plan, notes, readings) = self._request, self.reading
        if plan is None:
            return Results(request.text, (), True, (), notes, total=0, alternatives=readings), None
        table = Table()
        try:
            outcome = self.outcome()
            assert outcome is not None
            table = outcome.table(request.k)
            notes += tuple(outcome.notes)
        except CutShort as cut:
            outcome, self._limit = None, cut.args[0]
            notes += (_NO_TOTAL.format(self._limit, ", or allow more time" * (self._limit == "time")),)
        summary = Results(
            request.text,
            tuple([str(term) for term in plan.terms]),
            self._limit is None,
            (),
            notes,
            plan=str(outcome.closed if outcome else plan),
            total=outcome.total if outcome else None,
            table=table,
            value=outcome.value(table) if outcome else None,
            alternatives=(*readings, *(outcome.alternatives if outcome else ())),
            limit=self._limit,
            staged=bool(plan.stages),
        )
        return summary, outcome

    def results(self, *, explain: bool = False, rival: tuple[Search, Explain | None] | None = None) -> Results:
        summary, outcome = self.summary()
        if (plan := self.reading.plan) is None:
            return summary
        answers = tuple(self._answers(plan, outcome, explain, rival))
        notes = summary.notes + ((_MORE_DISTANT[self._limit],) if outcome and self._limit else ())
        return replace(summary, answers=answers, notes=notes, complete=self._limit is None, limit=self._limit)

    def _answers(
        self, plan: Plan, outcome: Outcome | None, explain: bool, rival: tuple[Search, Explain | None] | None
    ) -> Iterator[Answer]:
        request, presenter = self._request, Presentation(self._engine.presenter)
        search, parts = rival or (self._search, self._parts if explain else None)
        may_search = not plan.stages and is_searchable(plan.terms)
        if may_search and (rival or request.trees or not outcome):
            # A published ranking keeps its own order, or it could not be compared.
            ranked, direct = self._ranked(plan, outcome, search), []
        else:
            ranked, direct = [], self._proofs(plan, outcome) if outcome else []
            if may_search and outcome and len(direct) != request.k and self._has_distant(plan, outcome):
                # Beside direct answers, distant ones are not worth a long wait.
                found = self._ranked(plan, outcome, search, ceiling=0.0 if direct else inf)
                ranked = [each for each in found if not each.is_direct]
        for proof in direct:
            shares = Frozen(self._parts(Problem(tuple(proof.matches), None), proof.tree)) if explain else None
            yield presenter.answer(*proof, shares)
        for proof, problem, is_direct in ranked[: request.k and request.k - len(direct)]:
            yield presenter.answer(*proof, parts and Frozen(parts(problem, proof.tree)), is_direct)

    def _proofs(self, plan: Plan, outcome: Outcome) -> list[Proof]:
        k = min(self._request.k or MAX_PROOFS, MAX_PROOFS) if plan.stages else self._request.k
        return links_looked_up(self._engine.executor, outcome, self.match)[:k] or outcome.proofs(k)

    def _has_distant(self, plan: Plan, outcome: Outcome) -> bool:
        joins = ([plan.terms[number] for number in numbers] for numbers, _ in plan.alternatives)
        return outcome.plan is not plan or any(map(is_open, joins))

    def _ranked(self, plan: Plan, outcome: Outcome | None, search: Search, ceiling: float = inf) -> list[_Ranked]:
        """The best trees of all the alternatives, one for each answer."""
        request = self._request
        best: dict[object, _Ranked] = {}
        for conjunction in plan.alternatives:
            if not (problem := self._problem(plan, conjunction, ceiling)):
                self._limit = "time"
                break
            found = search(problem, request.k, request.deadline)
            self._limit = self._limit or (None if found.complete else found.limit or "time")
            for tree in found.trees:
                focus = None if problem.focus is None else tree.entity_of(problem.focus)
                is_direct = bool(outcome and outcome.holds(tree, focus, as_it_is=request.trees))
                key = len(best) if len(plan.alternatives) == 1 else problem.identity(tree)
                if key not in best or tree.score > best[key].proof.tree.score:
                    best[key] = _Ranked(Proof(tree, problem.matches, conjunction.terms, focus), problem, is_direct)
        return sorted(best.values(), key=lambda each: -each.proof.tree.score)

    def _problem(self, plan: Plan, conjunction: Conjunction, ceiling: float = inf) -> Problem | None:
        """None if the time runs out while its terms are matched."""
        numbers, focus = conjunction
        try:
            matches = tuple([self.match(plan.terms[number]) for number in numbers])
        except CutShort:
            return None
        return Problem(matches, None if focus is None else numbers.index(focus), self._request.trees, ceiling)

    def _search(self, problem: Problem, k: int | None, deadline: Deadline | None = None) -> Found:
        key = tuple([matches.term for matches in problem.matches]), problem.grouping_focus, k
        found = self._found.get(key) or self._engine.search(problem, OURS, k, deadline or self._request.deadline)
        if found.complete or (problem.ceiling == inf and not (deadline and found.limit == "time")):
            self._found[key] = found
        return found

    def _parts(self, problem: Problem, tree: Tree) -> dict[str, float]:
        """A repeated step is charged by its length alone, so that part takes up any difference."""
        parts = self._engine.scorer.parts(problem, OURS, tree)
        gap = tree.score - sum(parts.values())
        return parts | {"length": parts["length"] + gap} if abs(gap) > 1e-6 else parts


def _focused(plan: Plan, focus: int) -> Plan:
    if focus not in range(len(plan.terms)) or plan.terms[focus].between or plan.terms[focus].negated:
        listed = ", ".join(f"{number} is {term}" for number, term in enumerate(plan.terms))
        raise QueryError(f"the focus cannot be term {focus!r}: {listed}")
    moved = (Conjunction(terms, focus if focus in terms else own) for terms, own in plan.alternatives)
    return plan._replace(alternatives=tuple(moved))
