"""What the web page, the prompt and the MCP server see of an index, beyond its public methods."""

from collections.abc import Iterable
from functools import cached_property, lru_cache, partial

import numpy as np

from wikiquery.api.browsing.cards import card_rows
from wikiquery.api.browsing.examples import find_examples
from wikiquery.api.browsing.outline import Outline
from wikiquery.api.engine import Run
from wikiquery.api.index import Index
from wikiquery.api.request import Request
from wikiquery.api.results import Results
from wikiquery.errors import QueryError
from wikiquery.query.conditions import by_title
from wikiquery.query.plan import Plan
from wikiquery.query.postings import NO_IDS
from wikiquery.query.stages import Aggregate
from wikiquery.query.syntax import parse
from wikiquery.search.deadline import Deadline
from wikiquery.store.reader import Ids
from wikiquery.tables import Browser, plots
from wikiquery.tables.catalog import TableSchema
from wikiquery.tables.planning import of_entities

_CACHED_CARDS = 2000
_SURVEYED_ANSWERS = 100


class Browsing:
    """Keeps only caches, so threads may share one. `timeout` limits the work on each table."""

    def __init__(self, index: Index, timeout: float = 5.0) -> None:
        self._index, self._engine, self._store = index, index._engine, index._engine.store
        self._catalog = TableSchema(self._engine.matcher, self._engine.executor.columns)
        self.tables = Browser(self._catalog, self._find, timeout)
        self.outline = Outline(self._store, self._engine.trees.roles, self.tables)
        self.card = lru_cache(_CACHED_CARDS)(partial(card_rows, self._store))

    @cached_property
    def examples(self) -> list[dict[str, str]]:
        return find_examples(self._index, self._store, self.outline.main_types)

    def views(self, results: Results) -> dict[str, object]:
        """Whether a table can start from these results, and which of its columns make a map or a timeline."""
        if results.plan is None or not results.total:
            return {"browsable": False, "mapped": [], "dated": []}
        if results.table.terms:
            titles = [row[0] for row in results.table["rows"]]
        elif any(isinstance(stage, Aggregate) and stage.by for stage in parse(results.plan).stages):
            titles = []  # a map of the entities that were grouped would pass for one of the groups
        else:
            titles = [answer.focus or answer.root for answer in results]
        survey = self._catalog.survey(self._entities(titles[:_SURVEYED_ANSWERS]))
        return {"browsable": bool(titles or results.staged), **plots.choices(self._catalog, [survey])}

    def pages(self, results: Results) -> list[str]:
        """The cells of a table that are titles. A column of links also holds the values that have none."""
        columns = [place for place, kind in enumerate(results.table.kinds) if kind == "entity"]
        cells = (row[place] for row in results.table["rows"] for place in columns)
        texts = {text for cell in cells if cell for text in (cell if isinstance(cell, list) else [cell])}
        return sorted(text for text in texts if len(self._entities([text])))

    def _entities(self, titles: Iterable[str]) -> Ids:
        return np.concatenate([NO_IDS, *(by_title(self._store, title).entities for title in titles)])

    def _find(self, query: str | Plan, deadline: Deadline) -> tuple[Plan, Ids]:
        if isinstance(query, str):
            plan, notes, _ = Run(self._engine, Request(query, None, deadline)).reading
            if plan is None:
                raise QueryError(" ".join(notes) or "the query was not understood")
            query = of_entities(plan)
        outcome = self._engine.executor.run(query, deadline)
        return outcome.closed, outcome.entities()
