"""A view's rows. Each holds an entity of the first table, and one or none of each table that is joined."""

from functools import cache
from typing import Any

import numpy as np

from wikiquery.arrays import Numbers, distinct
from wikiquery.errors import QueryError
from wikiquery.exact import rows as exact
from wikiquery.exact.aggregates import items_of
from wikiquery.exact.budget import check_time
from wikiquery.exact.cells import NONE, Cells
from wikiquery.exact.pipeline import Pipeline
from wikiquery.query import stages
from wikiquery.query.conditions import by_title
from wikiquery.query.plan import Plan
from wikiquery.query.terms import NAME
from wikiquery.search.deadline import Deadline
from wikiquery.store.reader import Ids
from wikiquery.tables.catalog import TableSchema
from wikiquery.tables.ranges import read_range
from wikiquery.tables.view import (
    IN_GROUP,
    MOST_FILTERS,
    MOST_JOINS,
    ColumnKey,
    Filter,
    TableJoin,
    View,
    read_filter,
    read_join,
)
from wikiquery.values.words import fingerprint, words

_YEAR = 10_000  # a date's amount reads YYYYMMDD


class JoinedRows:
    """`plan` gave the `members` of the first table, in order."""

    def __init__(self, catalog: TableSchema, plan: Plan, members: Ids, view: View, deadline: Deadline) -> None:
        if len(view.joins) > MOST_JOINS or len(view.filters) > MOST_FILTERS:
            raise QueryError(f"a table takes at most {MOST_JOINS} joins and {MOST_FILTERS} filters")
        self.catalog, self.plan, self.deadline = catalog, plan, deadline
        self.joins = [read_join(text) for text in view.joins]
        self.filters = [read_filter(text) for text in view.filters]
        # For each table: every entity that it could hold, and each row's place among those, or NONE.
        self.reached, self.places = [members], [np.arange(len(members))]
        # Read before the filters narrow the rows, so that a column keeps its unit and its groups under any of them.
        self.read = cache(self._read)
        self.name = cache(self._name)
        for join in self.joins:
            self._join(join)
        for wanted in self.filters:
            self._filter(wanted)

    @property
    def count(self) -> int:
        return len(self.places[0])

    def entities(self, table: int, rows: Numbers | slice = slice(None)) -> Ids:
        entities: Ids = np.append(self.reached[table], np.int32(NONE))[self.places[table][rows]]
        return entities

    def cells(self, column: ColumnKey, rows: Numbers | None = None) -> Cells:
        """A column's items for each row, or for these."""
        cells = self.read(column)
        if rows is None and not self.joins and not self.filters:
            return cells
        places = self.places[column.table] if rows is None else self.places[column.table][rows]
        (held,) = (places != NONE).nonzero()
        owners, items = items_of(cells.rows, places[held])
        return cells.at(items, held[owners])

    def describe(self, column: ColumnKey) -> dict[str, Any]:
        self.name(*column)
        found = self.catalog.describe(column)
        return found | {"unit": self.read(column).unit} if found["kind"] == "number" else found

    def in_order(self, sort: ColumnKey | None, descending: bool, offset: int = 0, limit: int | None = None) -> Numbers:
        """Ties keep the order of the members. Rows that lack the sorted column come last, either way."""
        if sort is None:
            return np.arange(self.count)[offset:][:limit]
        key = stages.Key(self._own(sort), descending)
        pipeline = self._pipeline(self.entities(sort.table))
        pipeline.run(stages.Sort((key,)))
        return pipeline.rows.first(limit, offset).origins

    def is_range(self, wanted: Filter) -> bool:
        return wanted.operator == IN_GROUP and self.read(wanted.column).is_measured

    def stage(self, wanted: Filter) -> stages.Where:
        """Any filter but a range or a lack, as a stage on its own table."""
        column, operator, value = wanted
        if operator == IN_GROUP:
            return stages.Where(self._own(column), "===", value)
        if not value.strip():
            raise QueryError(f"the filter {wanted} has no value")
        return stages.Where(self._own(column), operator, value.strip())

    def _name(self, table: int, attribute: str | None) -> str:
        """What a query calls an attribute of one table."""
        if table >= len(self.reached):
            raise QueryError(f"there is no table {table}: the type is table 0, and each join adds one")
        return NAME if attribute is None else self.catalog.query_name(attribute, self.reached[table])

    def _own(self, column: ColumnKey) -> stages.Column:
        return stages.Column((self.name(*column),))

    def _read(self, column: ColumnKey) -> Cells:
        """Its items' rows are places in `reached`."""
        check_time(self.deadline)
        return self.catalog.columns.read(self._own(column), self.reached[column.table])

    def _pipeline(self, entities: Ids) -> Pipeline:
        check_time(self.deadline)
        return Pipeline(self.catalog.matcher, self.catalog.columns, exact.Rows(entities, np.arange(len(entities))))

    def _join(self, join: TableJoin) -> None:
        """Joins are outer, so that a row stays when it has nothing to join."""
        check_time(self.deadline)
        hop = stages.INWARD * join.inward + self.name(join.table, join.label)
        near, far = self.catalog.columns.reach((hop,), self.reached[join.table])
        (held,) = (self.places[join.table] != NONE).nonzero()
        owners, links = items_of(near, self.places[join.table][held])
        sizes = np.bincount(held[owners], minlength=self.count)
        rows = np.arange(self.count).repeat(np.maximum(sizes, 1))
        self.reached.append(distinct(far))
        places = np.full(len(rows), NONE)
        places[sizes[rows] > 0] = self.reached[-1].searchsorted(far[links])
        self.places = [*(earlier[rows] for earlier in self.places), places]

    def _filter(self, wanted: Filter) -> None:
        column, operator, value = wanted
        if operator != IN_GROUP:
            stage, pipeline = self.stage(wanted), self._pipeline(self.reached[column.table])
            pipeline.run(stage)
            kept = self._holding(column.table, pipeline.rows.origins)
        elif value:
            kept = self._holding(column.table, self._members(usable(self.read(column)), value))
        else:
            kept = ~self._holding(column.table, usable(self.read(column)).rows)
        self.places = [places[kept] for places in self.places]

    def _members(self, cells: Cells, group: str) -> Numbers:
        """Read off the cells that were grouped, so that a group leads to exactly as many rows as it counts."""
        if cells.is_measured:
            amounts, (low, high) = on_scale(cells), read_range(group)
            return cells.rows[(amounts >= low) & (amounts < high)]
        store = self.catalog.store
        (plain,) = (cells.entities == NONE).nonzero()
        spelt = plain[store.value_print[cells.values[plain]] == fingerprint(words(group))]
        (linked,) = np.isin(cells.entities, by_title(store, group).entities).nonzero()
        keys = cells.keys(store)
        return cells.rows[np.isin(keys, keys[linked if len(linked) else spelt])]

    def _holding(self, table: int, places: Numbers) -> Numbers:
        """Whether each row holds one of these of a table's entities."""
        flags = np.zeros(len(self.reached[table]) + 1, bool)  # the last is for NONE
        flags[places] = True
        return flags[self.places[table]]


def usable(cells: Cells) -> Cells:
    """In a column of dates or numbers, any other value counts as none."""
    return cells.measured() if cells.is_measured else cells


def on_scale(cells: Cells) -> Numbers:
    """The amounts that ranges divide: for dates, their years."""
    return cells.amounts // _YEAR if cells.kind == "date" else cells.amounts
