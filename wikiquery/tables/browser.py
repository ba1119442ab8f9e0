"""Tables, groups, facets, maps and timelines as plain data."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from itertools import islice
from typing import Any

from wikiquery.arrays import distinct
from wikiquery.errors import QueryError, WikiQueryError
from wikiquery.exact.budget import CutShort
from wikiquery.query.plan import Plan
from wikiquery.query.terms import ANY, NAME, Condition, Term
from wikiquery.query.titles import find_entity
from wikiquery.search.deadline import Deadline
from wikiquery.store.reader import Ids
from wikiquery.store.types import label_of
from wikiquery.tables import grid, planning, plots, summaries
from wikiquery.tables.catalog import TableSchema
from wikiquery.tables.grouping import Grouping
from wikiquery.tables.rows import JoinedRows
from wikiquery.tables.view import IN_GROUP, Aggregation, ColumnKey, Layout, View, read_column

Json = dict[str, Any]
Find = Callable[[str | Plan, Deadline], tuple[Plan, Ids]]  # a query's closed plan, and its rows' entities in order
Lines = Iterator[Sequence[object]]  # of a download, the header first

PATIENCE_OF_A_DOWNLOAD = 60  # times the usual limit

_FACETS, _FACET_CANDIDATES, _FACET_GROUPS = 5, 16, 6
_FACETS_AT_ONCE = 2  # numpy frees the GIL
_FACET_VARIETY = 0.6  # an attribute whose values are more varied than this narrows nothing down


class OverBudgetError(WikiQueryError):
    def __init__(self, resource: str) -> None:
        super().__init__(f"this table needs more {resource} than one request may take: add a filter or remove a join")


class Browser:
    """Threads may share one. Each call gives up with an `OverBudgetError` after `timeout` seconds."""

    def __init__(self, catalog: TableSchema, find: Find, timeout: float) -> None:
        self.catalog, self._store, self._find, self._timeout = catalog, catalog.store, find, timeout

    def types(self, name: str) -> tuple[int, ...]:
        """The type of exactly this name, or else those that a query would take it for."""
        names = self._store.type_names
        return (names.index(name),) if name in names else self.catalog.matcher.vocabulary.require_types(name)

    def size(self, type: str) -> int:
        """The number of rows in a type's table."""
        return len(self.catalog.matcher.match(Term(type)).entities)

    def table(self, view: View, layout: Layout | None = None, *, offset: int = 0, limit: int = 50) -> Json:
        with self._rows(view) as rows:
            shown = grid.Grid(rows, view, layout or Layout())
            page = rows.in_order(shown.sort, shown.descending, offset, limit)
            query = planning.as_plan(rows, *planning.selecting(rows, shown.columns, shown.sort, shown.descending))
            return {
                "type": self._type(view, rows),
                "total": rows.count,
                "columns": [rows.describe(column) for column in shown.columns],
                "rows": shown.cells(page),
                "tables": shown.offers(),
                **plots.choices(self.catalog, shown.surveys),
                "query": str(query),
                "notes": list(self._disagreement(rows)),
            }

    def table_lines(self, view: View, layout: Layout) -> Lines:
        with self._rows(view, PATIENCE_OF_A_DOWNLOAD) as rows:
            yield from grid.Grid(rows, view, layout).lines()

    def groups(
        self,
        view: View,
        by: str,
        across: str | None = None,
        *,
        measure: Aggregation | None = None,
        limit: int = 20,
        offset: int = 0,
    ) -> Json:
        """The counts by one column, and a `measure` of each group. `across` adds a second, and makes a cross-tab."""
        with self._rows(view) as rows:
            columns = [read_column(key) for key in (by, across) if key is not None]
            return summaries.groups(rows, columns, measure, limit, offset)

    def group_lines(self, view: View, by: Sequence[str], measure: Aggregation | None, ranges: int) -> Lines:
        with self._rows(view, PATIENCE_OF_A_DOWNLOAD) as rows:
            yield from summaries.lines(rows, list(map(read_column, by)), measure, ranges)

    def facets(self, view: View) -> Json:
        """The counts by those common attributes whose values repeat, or lie on a scale."""
        with self._rows(view) as rows:
            table = 0 if view.entity is None else len(rows.joins)
            survey = self.catalog.survey(rows.reached[table])
            common = islice(survey.attributes, _FACET_CANDIDATES)
            kinds = {name: self.catalog.describe(ColumnKey(table, name))["kind"] for name in common}
            useful = [name for name, kind in kinds.items() if survey.variety[name] < _FACET_VARIETY or kind != "text"]
            useful.sort(key=lambda name: kinds[name] == "number")  # some are mere ids
            with ThreadPoolExecutor(_FACETS_AT_ONCE) as pool:
                facets = pool.map(partial(_facet, rows), [ColumnKey(table, name) for name in useful[:_FACETS]])
                return {"facets": [facet for facet in facets if facet]}

    def map(self, view: View, by: str = "@", limit: int | None = None) -> Json:
        """The places that a column names, with how many rows name each. With no `limit`, all, and no background."""
        with self._rows(view, 1 if limit else PATIENCE_OF_A_DOWNLOAD) as rows:
            return plots.places(rows, read_column(by), limit)

    def timeline(self, view: View, by: str) -> Json:
        with self._rows(view) as rows:
            return plots.periods(rows, read_column(by))

    def timeline_lines(self, view: View, by: str) -> Lines:
        with self._rows(view, PATIENCE_OF_A_DOWNLOAD) as rows:
            yield from plots.dated_lines(rows, read_column(by))

    @contextmanager
    def _rows(self, view: View, patience: int = 1) -> Iterator[JoinedRows]:
        deadline = Deadline(self._timeout * patience)
        try:
            yield JoinedRows(self.catalog, *self._find(self._start(view), deadline), view, deadline)
        except CutShort as cut:
            raise OverBudgetError(cut.args[0]) from None

    def _start(self, view: View) -> str | Plan:
        if view.query is not None:
            if view.type is not None or view.entity is not None:
                raise QueryError("a table starts from a query, or from a type or an entity, and not from both")
            return view.query
        if view.entity is not None:
            title = self._store.entity_title[find_entity(self._store, view.entity)]
            return Plan.of(Term(conditions=(Condition(NAME, "===", title),)))
        if view.type is None:
            raise QueryError("the parameter type is missing: give it, or a query as q")
        return Plan.of(Term(view.type))

    def _type(self, view: View, rows: JoinedRows) -> str:
        name = view.type or rows.plan.terms[min(planning.foci(rows.plan))].type
        if name != ANY:
            return self._store.type_names[self.types(name)[0]]
        labels = {label_of(self._store, entity) for entity in rows.reached[0][:100].tolist()}
        return labels.pop() if len(labels) == 1 else "entity"

    def _disagreement(self, rows: JoinedRows) -> Iterator[str]:
        """A condition only comes near a group, and a step near an outer join, so what the query gives is checked."""
        if any(wanted.column.table or wanted.operator == IN_GROUP for wanted in rows.filters):
            own = distinct(rows.entities(0))
            found = distinct(self._find(planning.as_plan(rows), rows.deadline)[1])
            if len(found) != len(own) or (found != own).any():
                yield (
                    f"The query gives {len(found):,} entities, and this table holds {len(own):,}. A query can differ "
                    "over spans, other units, values that are spelt alike, and rows that have nothing to join."
                )


def _facet(rows: JoinedRows, column: ColumnKey) -> Json | None:
    grouping = Grouping(rows, column, _FACET_GROUPS)
    return summaries.counts(rows, grouping, grouping.first(_FACET_GROUPS)) if grouping.groups.size else None
