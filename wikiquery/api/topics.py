"""A query to ObjectRank's topic, by way of the one reader."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wikiquery.api.engine import Engine, Run
from wikiquery.api.request import Request
from wikiquery.api.results import Results
from wikiquery.errors import QueryError
from wikiquery.query.postings import NO_IDS
from wikiquery.query.syntax import Keywords, parse
from wikiquery.query.terms import quoted
from wikiquery.reading import Reading
from wikiquery.search.objectrank.topic import Topic, is_only_words, of_terms, of_words


class Asked(NamedTuple):
    topic: Topic
    exact: Results  # what every ranking says of the query, without answers
    direct: set[int] | None = None  # None if the query asks for nothing in particular


def read_topic(engine: Engine, request: Request) -> Asked:
    parsed = parse(request.text)
    if not isinstance(parsed, Keywords):
        return _of_plan(engine, Run(engine, request))
    if request.focus is not None:
        raise QueryError("under objectrank, keywords have no focus: add type:NAME to keep one type of answer")
    # A field such as `type:film` speaks of the answers, and not of the name beside it.
    fields = [it.field for side in parsed.sides for group in side for it in group if it.field and not parsed.stages]
    text = _without_fields(parsed) if fields else request.text
    run = Run(engine, request._replace(text=text)) if text else None
    plan, notes, _ = run.reading if run else Reading(None)
    if not run or (plan and is_only_words(plan)):
        return Asked(_noted(of_words(engine.matcher, plan, fields), notes), Results(request.text, (), True, ()))
    return _of_plan(engine, Run(engine, request) if fields else run)


def _of_plan(engine: Engine, run: Run) -> Asked:
    (exact, outcome), plan = run.summary(), run.reading.plan
    if plan is None:
        return Asked(_noted(of_words(engine.matcher, None, ()), exact.notes), exact)
    topic, direct = of_terms(engine.matcher, plan), NO_IDS
    if outcome:
        direct = np.unique((outcome.pipeline.answers or outcome.pipeline.rows.first(None)).entities)
    if plan.stages or any(term.step or term.branches or term.negated for term in plan.terms):
        topic = topic._replace(among=direct)
    notes = run.reading.notes if topic.notes else exact.notes  # both would say that nothing matches
    return Asked(_noted(topic, notes), exact, None if topic.among is None else set(direct.tolist()))


def _noted(topic: Topic, notes: Sequence[str]) -> Topic:
    return topic._replace(notes=[*topic.notes, *notes])


def _without_fields(keywords: Keywords) -> str:
    groups = (group for side in keywords.sides for group in side)
    texts = ([quoted(it.text) if it.quoted else it.text for it in group if not it.field] for group in groups)
    return ", ".join(" ".join(words) for words in texts if words)
