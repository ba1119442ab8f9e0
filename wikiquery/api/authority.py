"""The ranking `objectrank`: its answers, their explanations, and feedback."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from os import PathLike
from typing import NamedTuple

import numpy as np

from wikiquery.api.engine import Engine
from wikiquery.api.explanation import AddedTerm, AuthorityResults, Explanation, Feedback, Flow, FlowPath, RateChange
from wikiquery.api.frozen import Frozen
from wikiquery.api.profile import DIRECTIONS, Profile
from wikiquery.api.rates import RateTable, rounded
from wikiquery.api.request import Request
from wikiquery.api.results import Answer
from wikiquery.api.topics import read_topic
from wikiquery.errors import QueryError
from wikiquery.query.postings import shared
from wikiquery.query.titles import find_entity
from wikiquery.search.objectrank import feedback
from wikiquery.search.objectrank.network import Floats
from wikiquery.search.objectrank.push.layout import DAMPING
from wikiquery.search.objectrank.solver import Solution, Solver
from wikiquery.search.objectrank.subgraph import RADIUS, Subgraph, explaining_subgraph, inflow, strongest_paths
from wikiquery.search.objectrank.topic import Seed, Topic
from wikiquery.search.trees import Tree
from wikiquery.store.reader import Ids
from wikiquery.store.types import first_held

REFORMULATIONS = ("both", "content", "structure")
MAX_LIKED = 100
_BATCH = 200  # answers or paths between looks at the clock
_NO_PATH = f"No path of at most {RADIUS} links leads from a match to"
_CUT_SHORT = "The search reached its limit of time or work, so the scores are rough and there may be more answers."

GivenProfile = Profile | Mapping[str, object] | str | PathLike[str] | None


class _Run(NamedTuple):
    """A query after any feedback, with scores still to be refined."""

    topic: Topic
    solution: Solution
    profile: Profile
    feedback: Feedback | None


class Authority:
    """Keeps only the default rates and idle memory, so threads may share it."""

    def __init__(self, engine: Engine) -> None:
        self._engine, self._store = engine, engine.store
        self._solver, self._rates = Solver(engine.store), RateTable(engine.store)

    def query(
        self, request: Request, liked: Sequence[str], reformulate: str, profile: GivenProfile, *, explain: bool = False
    ) -> AuthorityResults:
        if request.trees:
            raise QueryError("objectrank answers with single entities, so it has no trees to list")
        topic, exact, direct = read_topic(self._engine, request)
        with self._run(request, topic, liked, reformulate, profile) as (topic, solution, learned, changes):
            entities, scores = solution.best(request.k, topic.among)
            answers: list[Answer] = []
            for answer in self._answers(topic, entities, scores):
                if len(answers) >= _BATCH and request.deadline.passed():
                    break
                parts = self._parts(solution, int(entities[len(answers)]), answer.score) if explain else None
                is_direct = direct is None or int(entities[len(answers)]) in direct
                answers.append(replace(answer, parts=parts, direct=is_direct) if parts or not is_direct else answer)
            complete, bound = solution.complete and len(answers) == len(entities), solution.error_bound()
        if not complete:
            topic.notes.append(_CUT_SHORT)
        elif not answers and topic.seeds and all(len(part.entities) for part in topic.seeds):
            topic.notes.insert(0, "No authority reaches the kind of answer that was asked for.")
        return AuthorityResults(
            request.text,
            tuple(part.text for part in topic.seeds),
            complete and exact.complete,
            tuple(answers),
            tuple(topic.notes),
            plan=exact.plan,
            total=exact.total,
            table=exact.table,
            value=exact.value,
            alternatives=exact.alternatives,
            limit=exact.limit if complete else solution.limit or "time",
            staged=exact.staged,
            error_bound=bound,
            profile=learned,
            feedback=changes,
        )

    def explain(
        self, request: Request, title: str, liked: Sequence[str], reformulate: str, profile: GivenProfile
    ) -> Explanation:
        target = self._entity(title)
        topic = read_topic(self._engine, request).topic
        with self._run(request, topic, liked, reformulate, profile) as (topic, solution, _, _):
            solution.best(1, np.array([target], np.int32))
            subgraph, complete = explaining_subgraph(self._store, solution, target), solution.complete
        paths: list[tuple[float, tuple[int, ...]]] = []
        for path in islice(strongest_paths(subgraph), request.k):
            if len(paths) >= _BATCH and request.deadline.passed():
                complete = False
                break
            paths.append(path)
        if not complete:
            topic.notes.append(_CUT_SHORT)
        elif not paths and not subgraph.base:
            topic.notes.append(f"{_NO_PATH} {self._title(target)}.")
        return self._explanation(request.text, topic, subgraph, paths, complete)

    @contextmanager
    def _run(
        self, request: Request, topic: Topic, liked: Sequence[str], reformulate: str, given: GivenProfile
    ) -> Iterator[_Run]:
        if reformulate not in REFORMULATIONS:
            raise QueryError(f"there is no reformulation {reformulate!r}: choose {', '.join(REFORMULATIONS)}")
        profile, entities = _as_profile(given), self._liked(liked)
        if unknown := self._rates.unknown_labels(profile):
            listed = ", ".join(map(repr, unknown[:5])) + (f" and {len(unknown) - 5} more" if len(unknown) > 5 else "")
            topic.notes.append(f"The profile has rates for {listed}, but this index has no such links.")
        with self._solver.solution(topic.base, self._rates.of(profile), request.deadline) as solution:
            run = _Run(topic, solution, profile, None)
            yield self._reformulated(run, entities, reformulate, request) if entities else run

    def _reformulated(self, run: _Run, liked: list[int], how: str, request: Request) -> _Run:
        topic, solution, profile, _ = run
        solution.best(len(liked), np.array(sorted(liked), np.int32))
        subgraphs: list[Subgraph] = []
        for entity in liked:
            if subgraphs and request.deadline.passed():
                break
            subgraphs.append(explaining_subgraph(self._store, solution, entity))
        added: list[feedback.Expansion] = []
        changes: list[RateChange] = []
        if how != "structure":
            added = feedback.expansions(self._store, subgraphs)
            typed = {part.text for part in topic.seeds}
            topic.seeds.extend(Seed(term.text, term.base.entities) for term in added if term.text not in typed)
        if how != "content":
            profile, changes = self._rates.learned(profile, subgraphs)
            topic.notes.extend(
                f"{_NO_PATH} {self._title(each.target)}, so it changed no rate."
                for each in subgraphs
                if not len(each.flows)
            )
        solution.restart(feedback.expanded(topic.base, added), self._rates.of(profile))
        terms = tuple(AddedTerm(term.text, rounded(term.base.weights.sum())) for term in added)
        return _Run(topic, solution, profile, Feedback(tuple(map(self._title, liked)), terms, tuple(changes)))

    def _liked(self, liked: Sequence[str]) -> list[int]:
        titles = list(liked) if isinstance(liked, Iterable) and not isinstance(liked, str) else [liked] if liked else []
        if len(titles) > MAX_LIKED:
            raise QueryError(f"{len(titles):,} titles are liked and the limit is {MAX_LIKED}: leave some out")
        return list(dict.fromkeys(map(self._entity, titles)))

    def _entity(self, title: object) -> int:
        if not isinstance(title, str):
            raise QueryError(f"a title is text, not {type(title).__name__}")
        return find_entity(self._store, title)

    def _title(self, entity: int) -> str:
        return self._engine.presenter.card(entity).title

    def _answers(self, topic: Topic, entities: Ids, scores: Floats) -> Iterator[Answer]:
        presenter, numbers = self._engine.presenter, range(len(topic.seeds))
        order, masks = entities.argsort(), [0] * len(entities)
        for number, part in enumerate(topic.seeds):
            for place in order[shared(entities[order], part.entities)[0]].tolist():
                masks[place] |= 1 << number
        for entity, score, mask in zip(entities.tolist(), scores.tolist(), masks, strict=True):
            kind = first_held(self._engine.store, entity, topic.types)
            yield presenter.answer(Tree(score, entity, (entity,), (kind,), (mask,), ()), (), numbers, entity)

    def _parts(self, solution: Solution, entity: int, score: float) -> Mapping[str, float]:
        """The score by where it comes from: the base set, and each kind of link."""
        base = (1 - DAMPING) * float(solution.base.of(np.array([entity], np.int32))[0])
        edges, flows = inflow(self._store, solution, entity)
        by_label = np.bincount(edges.slots >> 1, flows)
        names = self._store.attribute_names
        return Frozen(
            {"base": base}
            | {
                f"via {names[label]}": (score - base) * float(by_label[label] / flows.sum())
                for label in np.argsort(-by_label, kind="stable")[: np.count_nonzero(by_label)]
            }
        )

    def _explanation(
        self, text: str, topic: Topic, subgraph: Subgraph, paths: list[tuple[float, tuple[int, ...]]], complete: bool
    ) -> Explanation:
        rows = np.array(sorted({row for _, path in paths for row in path}), int)
        rows = rows[np.argsort(-subgraph.flows[rows], kind="stable")]
        shown, names = subgraph.edges.at(rows), self._store.attribute_names
        edges = {
            row: Flow(self._title(source), names[slot >> 1], self._title(target), flow, DIRECTIONS[slot & 1])
            for row, source, slot, target, flow in zip(
                *(column.tolist() for column in (rows, *shown, subgraph.flows[rows])), strict=True
            )
        }
        entities = np.array(list(dict.fromkeys([subgraph.target, *shown.sources.tolist()])), np.int32)
        hidden = subgraph.edges.targets == subgraph.target
        hidden[rows] = False
        return Explanation(
            query=text,
            terms=tuple(part.text for part in topic.seeds),
            target=self._title(subgraph.target),
            score=subgraph.score,
            base=subgraph.base,
            pruned=float(subgraph.flows[hidden].sum()),
            beyond=subgraph.beyond,
            nodes=tuple(answer.nodes[0] for answer in self._answers(topic, entities, np.zeros(len(entities)))),
            edges=tuple(edges.values()),
            paths=tuple(FlowPath(float(flow), tuple(edges[row] for row in path)) for flow, path in paths),
            complete=complete,
            notes=tuple(topic.notes),
        )


def _as_profile(given: GivenProfile) -> Profile:
    if given is None or isinstance(given, Profile):
        return given or Profile()
    return Profile.load(given) if isinstance(given, str | PathLike) else Profile.from_dict(given)
