"""Takes the direct answers through a plan's stages."""

import operator

import numpy as np

from wikiquery.arrays import Numbers, distinct, located, starts_a_run
from wikiquery.errors import QueryError
from wikiquery.exact.aggregates import aggregate, group
from wikiquery.exact.cells import NONE, Cells
from wikiquery.exact.columns import Columns
from wikiquery.exact.rows import Rows
from wikiquery.query.conditions import require_range
from wikiquery.query.matching import Matcher
from wikiquery.query.stages import INWARD, Aggregate, Column, Exists, Key, Limit, Select, Sort, Stage, Where
from wikiquery.query.terms import ANY, NAME, Condition, Term
from wikiquery.values import date_span
from wikiquery.values.words import words

_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


class Pipeline:
    """After an aggregate the rows are its groups, and what it worked out is among their columns."""

    def __init__(self, matcher: Matcher, columns: Columns, rows: Rows) -> None:
        self._matcher, self._store, self._columns = matcher, matcher.store, columns
        self.rows = rows
        self.answers: Rows | None = None  # once they are aggregated, the direct answers as they went in
        self.by: tuple[Column, ...] = ()
        self.selected: tuple[Column, ...] | None = None
        self.named: list[Column] = []  # by a stage, and so worth showing
        self.has_value = False
        self.notes: list[str] = []
        self._computed: dict[Column, Cells] = {}  # by group
        self._rough: set[str] = set()  # the differences that have a note

    def run(self, stage: Stage) -> None:
        match stage:
            case Select(columns):
                self.selected, self.has_value = columns, len(columns) == 1
            case Sort(keys):
                self.rows = self.rows._replace(keys=(*map(self._sort_key, keys), *self.rows.keys))
                self.named += [key.column for key in keys if key.column != Column((NAME,))]
            case Limit(count, offset):
                self.rows = self.rows.first(count, offset)
            case Where():
                self.rows = self.rows.at(distinct(self._passing(stage)))
                self.named.append(stage.column)
            case Aggregate():
                self._aggregate(stage)
            case Exists():
                if not self.rows.size:
                    self.notes.append("The infoboxes do not say so, which does not prove that it is false.")
                self._become(
                    (), [], "exists", Cells.of_amounts("boolean", None, np.zeros(1, int), np.sign([self.rows.size]))
                )

    def cells(self, column: Column, rows: Rows) -> Cells:
        if (computed := self._computed.get(_lowered(column))) is not None:
            found, items = located(rows.origins, computed.rows)
            return computed.at(items[found], found.nonzero()[0])
        (places,) = (rows.entities != NONE).nonzero()
        if self._computed and not any(cells.kind == "entity" for cells in self._computed.values()):
            raise QueryError(f"there is no column {str(column)!r} here: choose {', '.join(map(str, self._computed))}")
        cells = self._columns.read(column, rows.entities[places])
        self._note_slack(str(column), cells)
        return cells._replace(rows=places[cells.rows])

    def _note_slack(self, name: str, cells: Cells) -> None:
        if cells.slack and name not in self._rough:
            self._rough.add(name)
            years = "a year" if cells.slack == 1 else f"as much as {cells.slack:,} years"
            self.notes.append(f"A date is not known to the day, so {name} may be off by {years}.")

    def _noted(self, column: Column, fate: str, *, amounts: bool = True) -> Cells:
        """A column for all the rows, with a note on those that have nothing usable in it."""
        cells = self.cells(column, self.rows)
        foreign = cells.foreign if amounts else 0
        usable = cells.measured() if cells.is_measured and amounts else cells
        if foreign:
            other = f"another currency or unit than {cells.unit}" if cells.unit else "another unit"
            self.notes.append(f"{_rows(foreign, self.rows.size)} {column} in {other}, and {_are(foreign)} {fate}.")
        lacking = self.rows.size - int(starts_a_run(usable.rows).sum()) - foreign
        if lacking and _lowered(column) not in self._computed:  # what an aggregate lacked is noted already
            self.notes.append(f"{_rows(lacking, self.rows.size)} no value for {column}, and {_are(lacking)} {fate}.")
        return usable

    def _sort_key(self, key: Key) -> Numbers:
        cells = self._noted(key.column, "put last")
        places = cells.amounts if cells.is_measured else cells.ranks(self._store)
        least = np.full(self.rows.size, np.inf)
        np.minimum.at(least, cells.rows, -places if key.descending else places)
        return least

    def _aggregate(self, stage: Aggregate) -> None:
        keys = [self._noted(column, "in no group", amounts=False) for column in stage.by]
        cells = stage.column and self._noted(stage.column, "left out", amounts=stage.function != "count")
        if (
            cells
            and stage.function in ("sum", "mean")
            and (several := len(distinct(cells.rows[1:][cells.rows[1:] == cells.rows[:-1]])))
        ):
            self.notes.append(f"{_rows(several, self.rows.size)} more than one {stage.column}, and the first is taken.")
        groups = group(self._store, self.rows.size, keys)
        result = aggregate(self._store, stage, groups, cells)
        if stage.function == "difference":
            self._note_slack("the difference", result)
        self._become(stage.by, groups.labels, stage.function, result)
        if stage.column and stage.function != "count":
            self._computed.setdefault(_lowered(stage.column), result)  # `sum gross by director | sort gross`
        if stage.by:
            # Dates and numbers keep their own order. Other groups come the largest first.
            largest, first = np.full(groups.size, np.inf), groups.labels[0]
            largest[result.rows] = -result.amounts
            by_amount = (np.nan_to_num(first.amounts, nan=np.inf),) * first.is_measured
            self.rows = self.rows._replace(keys=(*by_amount, largest))

    def _become(self, by: tuple[Column, ...], labels: list[Cells], name: str, result: Cells) -> None:
        self.answers = self.answers or self.rows
        entities = labels[0].entities if labels else np.full(1, NONE, np.int32)
        self.rows, self.by = Rows(entities, np.arange(len(entities))), by
        self.selected, self.named, self.has_value = None, [Column((name,))], not by
        self._computed = dict(zip(map(_lowered, by), labels, strict=True)) | {self.named[0]: result}

    def _passing(self, stage: Where) -> Numbers:
        """The rows that meet a condition. On a plain attribute it means what it does in a term."""
        column = stage.column
        *links, last = column.path
        if column == Column(column.path) and _lowered(column) not in self._computed and not last.startswith(INWARD):
            self.cells(column, self.rows.first(0))
            (places,) = (self.rows.entities != NONE).nonzero()
            rows, ends = self._columns.reach(tuple(links), self.rows.entities[places])
            meeting = self._matcher.match(Term(conditions=(Condition(last, stage.operator, stage.value),)))
            return np.asarray(places[rows[located(ends, meeting.entities)[0]]])
        cells = self.cells(column, self.rows)
        if stage.value == ANY and stage.operator[0] == "=":
            return cells.rows
        is_met = self._compared(cells, stage) if cells.is_measured else self._spelt(cells, stage)
        return np.setdiff1d(cells.rows, cells.rows[is_met]) if stage.operator == "!=" else cells.rows[is_met]

    def _compared(self, cells: Cells, stage: Where) -> Numbers:
        first, last = require_range(self._store, Condition(str(stage.column), stage.operator, stage.value))
        if cells.kind == "date" and first.when and last.when:
            low, high = float(date_span(first.when)[0]), float(date_span(last.when)[1])
        elif cells.kind == "number" and first.number is not None and last.number is not None:
            low, high = first.number, last.number
            if first.unit not in (None, cells.unit):
                raise QueryError(f"{stage}: {stage.column} is in {cells.unit or 'no unit'}, not in {first.unit}")
        else:
            raise QueryError(f"{stage}: {stage.column} is a {cells.kind}, and {stage.value!r} is not")
        if compare := _COMPARISONS.get(stage.operator):
            return np.asarray(compare(cells.amounts, low if stage.operator in ("<", ">=") else high))
        return (cells.amounts >= low) & (cells.amounts <= high)

    def _spelt(self, cells: Cells, stage: Where) -> Numbers:
        if stage.operator in _COMPARISONS:
            raise QueryError(f"{stage}: {stage.column} is text, so it takes =, == or !=")
        wanted, held = words(stage.value), (words(str(label)) for label in cells.labels(self._store))
        whole = stage.operator.startswith("==")
        return np.array([wanted == some if whole else set(wanted) <= set(some) for some in held], bool)


def _lowered(column: Column) -> Column:
    return column._replace(path=tuple(name.lower().replace(" ", "_") for name in column.path))


def _rows(count: int, total: int) -> str:
    return "The one row has" if total == 1 else f"{count:,} of the {total:,} rows {'has' if count == 1 else 'have'}"


def _are(count: int) -> str:
    return "is" if count == 1 else "are"
