"""Reads a column, such as `released` or `director.born`, for many entities at once."""

from datetime import date
from functools import lru_cache

import numpy as np

from wikiquery.arrays import Numbers, distinct, located, starts_a_run, tally
from wikiquery.errors import QueryError
from wikiquery.exact.cells import NONE, Cells, Kind, joined
from wikiquery.exact.gathering import numbered, values_of
from wikiquery.exact.links import follow, slot_flags
from wikiquery.query.matching import Matcher
from wikiquery.query.postings import NO_IDS, shared
from wikiquery.query.stages import INWARD, TODAY, Column
from wikiquery.query.terms import NAME, TYPE, Direction, Step
from wikiquery.store.reader import DATE_UNIT, FIRST_UNITS, Ids, Store
from wikiquery.store.types import types_of
from wikiquery.values import date_span

_MEASURED = 0.3  # the share of its values that are amounts, from which an attribute is a date or a number
_YEAR = 10_000  # in YYYYMMDD


class Columns:
    """Keeps only caches, so threads may share it."""

    def __init__(self, matcher: Matcher) -> None:
        self._matcher, self._store = matcher, matcher.store
        self.title = lru_cache(1024)(self._store.entity_title.__getitem__)  # a column of titles repeats them
        self._attributes = lru_cache(1024)(self._resolve)

    def read(self, column: Column, entities: Ids) -> Cells:
        """The items' rows are places in `entities`."""
        cells = self._simple(column, entities)
        if column.alternative:
            cells = _first_of(column, cells, self.read(column.alternative, entities))
        return difference(self._store, column, cells, self.read(column.minus, entities)) if column.minus else cells

    def reach(self, path: tuple[str, ...], entities: Ids) -> tuple[Numbers, Ids]:
        """The distinct pairs of a place in `entities` and an entity that these links lead to from there."""
        rows = np.arange(len(entities))
        for turn, name in enumerate(path):
            direction = Direction.BACKWARD if name.startswith(INWARD) else Direction.FORWARD
            labels = self._matcher.labels(Step((name.removeprefix(INWARD),)))
            links = follow(self._store, entities, slot_flags(self._store, labels, direction))
            rows, entities = rows[links.places], links.targets
            if turn or len(labels) > 1:
                pairs = distinct(rows << 32 | entities)
                rows, entities = pairs >> 32, (pairs & 0xFFFFFFFF).astype(np.int32)
        return rows, entities

    def _simple(self, column: Column, entities: Ids) -> Cells:
        *links, last = column.path
        if column.path == (TODAY,):
            today = np.full(len(entities), int(date.today().strftime("%Y%m%d")))
            return Cells.of_amounts("date", None, np.arange(len(entities)), today)
        is_link = last.startswith(INWARD) or (last.lower() not in (NAME, TYPE) and self._is_only_a_label(last))
        rows, ends = self.reach((*links, last) if is_link else tuple(links), entities)
        if is_link or last.lower() == NAME:
            cells = Cells.of_entities(rows, ends)
        else:
            own = self._own(last, ends, column.function)
            cells = own._replace(rows=rows[own.rows])
            if column.function == "count" and cells.kind == "entity":  # "[[Anne]], [[Princess Royal]]" is one child
                cells = cells.at(starts_a_run(cells.values) | starts_a_run(cells.rows))
        if column.function == "count":
            return self._counted(cells, len(entities))
        return _years(column, cells) if column.function in ("year", "decade") else cells

    def _is_only_a_label(self, name: str) -> bool:
        """Links between sources, and those of link tables, have no values behind them."""
        return not any(map(self._store.attribute_uses.size, self._attributes(name)[0]))

    def _own(self, name: str, entities: Ids, function: str | None) -> Cells:
        store = self._store
        if name.lower() == TYPE:
            held = [(row, kind) for row, entity in enumerate(entities.tolist()) for kind in types_of(store, entity)]
            return Cells.of_texts(np.array([row for row, _ in held], int), [store.type_names[kind] for _, kind in held])
        attributes, unit = self._attributes(name)
        rows, values = self._values(attributes, entities)
        if function == "number":
            (kept,) = (~np.isnan(store.value_number[values])).nonzero()
            return self._measured(rows[kept], values[kept], FIRST_UNITS.index("")).measured()
        if function == "qualifier":
            (kept,) = store.value_qualifier.lengths(values).nonzero()
            return Cells.of_texts(rows[kept], [store.value_qualifier[value] for value in values[kept].tolist()])
        return self._linked(rows, values, attributes) if unit is None else self._measured(rows, values, unit)

    def _resolve(self, name: str) -> tuple[tuple[int, ...], int | None]:
        """The attributes of a column and, if they hold amounts, their usual unit. Of `born` it takes the date."""
        store, attributes = self._store, self._matcher.attributes(name)
        scales = {a: sorted(store.attribute_scales.rows(a), key=store.scale_points.size) for a in attributes}

        def is_measured(attribute: int) -> bool:
            amounts = sum(map(store.scale_points.size, scales[attribute]))
            links = store.slot_links[2 * attribute] if 2 * attribute < store.slots else 0
            return bool(amounts > links and amounts >= _MEASURED * store.attribute_uses.size(attribute))

        measured, uses = tuple(filter(is_measured, attributes)), store.attribute_uses.size
        if not measured or sum(map(uses, measured)) < _MEASURED * sum(map(uses, attributes)):
            return attributes, None
        return measured, int(store.scale_unit[scales[max(measured, key=uses)][-1]])

    def _values(self, attributes: tuple[int, ...], entities: Ids) -> tuple[Numbers, Ids]:
        """Each entity's values: the first attribute's first, and then as the infobox has them."""
        store = self._store
        offsets, entities = store.entity_values.offsets, np.ascontiguousarray(entities)
        found = [values_of(entities, offsets, store.use_value[store.attribute_uses[each]]) for each in attributes]
        rows, values = zip(*found, strict=True)
        if len(attributes) == 1:
            return rows[0], values[0]
        order = np.concatenate(rows).argsort(kind="stable")
        return np.concatenate(rows)[order], np.concatenate([NO_IDS, *values])[order]

    def _linked(self, rows: Numbers, values: Ids, attributes: tuple[int, ...] = ()) -> Cells:
        """An item for each link, and one for each value that has none."""
        places, targets = self._store.targets_of(values)
        sizes = np.bincount(places, minlength=len(values))
        owners = np.arange(len(values)).repeat(np.maximum(sizes, 1))
        entities = np.full(len(owners), NONE, np.int32)
        entities[sizes[owners] > 0] = targets
        has_links = len(targets) or any(2 * attribute < self._store.slots for attribute in attributes)
        kind: Kind = "entity" if has_links else "text"
        return Cells(kind, None, rows[owners], np.full(len(owners), np.nan), entities, values[owners])

    def _measured(self, rows: Numbers, values: Ids, usual: int) -> Cells:
        """Amounts in these values' commonest unit. A row that has none keeps its links and text."""
        store, units = self._store, self._store.scales(values)
        counts = np.bincount(units[units != NONE], minlength=usual + 1)
        unit = usual if counts[usual] == counts.max() else int(counts.argmax())
        name, is_amount = store.unit_name[unit], units == unit
        kept = values[is_amount]
        cells = Cells("date", None, rows[is_amount], store.amounts(kept), np.full(len(kept), NONE, np.int32), kept)
        cells = cells if name == DATE_UNIT else cells._replace(kind="number", unit=name or None)
        if len(kept) == len(values):
            return cells
        rest = ~located(rows, cells.rows)[0]
        foreign = np.count_nonzero(starts_a_run(rows[rest & (units != NONE)]))
        others = self._linked(rows[rest], values[rest])
        others.entities[store.scales(others.values) != NONE] = NONE  # "[[£]]5 million" is no link to the pound
        return joined(cells, others)._replace(foreign=int(foreign))

    def _counted(self, cells: Cells, rows: int) -> Cells:
        _, codes = numbered(cells.keys(self._store))
        holders, counts = tally(distinct(cells.rows << 32 | codes) >> 32)
        amounts = np.zeros(rows)
        amounts[holders] = counts
        return Cells.of_amounts("number", "count", np.arange(rows), amounts)


def _years(column: Column, cells: Cells) -> Cells:
    if not cells.is_measured or cells.unit:
        raise QueryError(f"{column}: {'.'.join(column.path)} holds no dates")
    cells = cells.measured()
    years = cells.amounts // _YEAR if cells.kind == "date" else cells.amounts // 1
    return Cells.of_amounts("number", "year", cells.rows, years // 10 * 10 if column.function == "decade" else years)


def _first_of(column: Column, first: Cells, second: Cells) -> Cells:
    if first.is_measured != second.is_measured or first.texts is not None or second.texts is not None:
        raise QueryError(f"{column}: OR takes columns of one kind, and these are {first.kind} and {second.kind}")
    second = second.at(~located(second.rows, first.rows)[0])
    if not len(first.rows):
        return second
    if first.is_measured and (first.kind, first.unit) != (second.kind, second.unit):
        second = second.at(second.values != NONE)
        second = second._replace(amounts=np.full(len(second.rows), np.nan), foreign=len(distinct(second.rows)))
    return joined(first, second)


def difference(store: Store, column: Column, first: Cells, second: Cells) -> Cells:
    """Of each row's first amounts."""
    for cells, name in ((first, column._replace(minus=None)), (second, column.minus)):
        if not cells.is_measured:
            raise QueryError(f"{column}: {name} holds no dates or numbers in this index")
    if (first.kind, first.unit) != (second.kind, second.unit):
        one, other = (cells.unit or cells.kind for cells in (first, second))
        raise QueryError(f"{column}: a difference needs two dates, or numbers in one unit, not {one} and {other}")
    first, second = first.measured().firsts(), second.measured().firsts()
    here, there = shared(first.rows, second.rows)
    return gap(store, first.at(here), second.at(there))._replace(foreign=first.foreign + second.foreign)


def gap(store: Store, first: Cells, second: Cells) -> Cells:
    """Item by item, the first less the second. Between dates it is whole years, as for an age."""
    if first.kind != "date":
        return Cells.of_amounts("number", first.unit, first.rows, first.amounts - second.amounts)
    years = _years_between(second.amounts, first.amounts)
    most = _years_between(second.amounts, last_days(store, first))
    least = _years_between(last_days(store, second), first.amounts)
    slack = int(np.maximum(most - years, years - least).max(initial=0))
    return Cells.of_amounts("number", "years", first.rows, years)._replace(slack=slack)


def _years_between(starts: Numbers, ends: Numbers) -> Numbers:
    return np.asarray(np.trunc((ends - starts) / _YEAR) - (ends > 0) + (starts > 0))  # there is no year 0


def last_days(store: Store, dates: Cells) -> Numbers:
    """The latest day that each date may mean. Only one that starts on the first of a month can have several."""
    (items,) = ((dates.amounts % 100 == 1) & (dates.values != NONE)).nonzero()
    readings, places = np.unique(store.value_reading[dates.values[items]], return_inverse=True)
    days = dates.amounts.copy()
    days[items] = np.array([date_span(store.reading_date[reading])[1] for reading in readings.tolist()])[places]
    return days
