"""Counts, sums and the like, of all rows or of each group."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wikiquery.arrays import Numbers, distinct, least_of_each, spread, starts_a_run
from wikiquery.errors import QueryError
from wikiquery.exact.budget import check_size
from wikiquery.exact.cells import NONE, WHOLE, Cells
from wikiquery.exact.columns import gap
from wikiquery.exact.gathering import numbered
from wikiquery.query.stages import Aggregate
from wikiquery.store.reader import Store


class Groups(NamedTuple):
    """A row is a member of each of its groups once."""

    size: int
    members: Numbers  # rows, in order
    groups: Numbers  # of those members
    labels: list[Cells]  # for each column that groups, an item for each group


def group(store: Store, rows: int, columns: Sequence[Cells]) -> Groups:
    """With no columns there is one group of all the rows."""
    members, groups, size = np.arange(rows), np.zeros(rows, np.int64), 1
    items: list[Numbers] = []
    for turn, cells in enumerate(columns):
        kinds, codes = numbered(cells.keys(store))
        once = _once_in_a_row(cells.rows, codes)
        owners, places = items_of(cells.rows[once], members) if turn else (cells.rows[once], slice(None))
        members, items = members[owners], [*(earlier[owners] for earlier in items), once[places]]
        groups = groups[owners] * kinds + codes[items[-1]]
        size, groups = numbered(groups) if turn else (kinds, groups)
    labels = []
    for cells, held in zip(columns, items, strict=True):
        example, is_link = np.zeros(size, np.intp), cells.entities[held] != NONE
        example[groups[::-1]] = held[::-1]
        example[groups[is_link]] = held[is_link]  # a group that has a link is shown as its target
        labels.append(cells.at(example, np.arange(size)))
    return Groups(size, members, groups, labels)


def _once_in_a_row(rows: Numbers, codes: Numbers) -> Numbers:
    """The first item with each code in each row, by row and code."""
    if starts_a_run(rows).all():
        return np.arange(len(rows))
    keys = rows << 32 | codes
    order = keys.argsort(kind="stable")  # quick, as they are nearly in order
    return np.asarray(order[starts_a_run(keys[order])])


def aggregate(store: Store, stage: Aggregate, groups: Groups, cells: Cells | None) -> Cells:
    """An item for each group that has anything to aggregate."""
    if cells is None:
        counts = np.bincount(groups.groups, minlength=groups.size)
        return Cells.of_amounts("number", "count", np.arange(groups.size), counts)
    if stage.function != "count":
        _check_amounts(stage, cells)
        cells = cells.measured().firsts() if stage.function in ("sum", "mean") else cells.measured()
    owners, items = items_of(cells.rows, groups.members)
    holders, amounts = groups.groups[owners], cells.amounts[items]
    if stage.function == "count":
        _, codes = numbered(cells.keys(store))
        holders = distinct(holders << 32 | codes[items]) >> 32
    sizes = np.bincount(holders, minlength=groups.size)
    (held,) = sizes.nonzero()
    if stage.function == "count":
        return Cells.of_amounts("number", "count", held, sizes[held])
    if stage.function in ("sum", "mean"):
        sums = np.bincount(holders, amounts, groups.size)[held]
        if stage.function == "sum":
            return Cells.of_amounts("number", cells.unit, held, sums)
        return Cells.of_amounts("number", None if cells.unit in WHOLE else cells.unit, held, sums / sizes[held])
    least, greatest = (cells.at(items[least_of_each(holders, sign * amounts)], held) for sign in (1, -1))
    if stage.function != "difference":
        return least if stage.function == "min" else greatest
    # The values of one row alone are no difference between two things.
    several = np.bincount(holders[starts_a_run(owners)], minlength=groups.size)[held] > 1
    return gap(store, greatest.at(several), least.at(several))


def _check_amounts(stage: Aggregate, cells: Cells) -> None:
    if not cells.is_measured:
        raise QueryError(f"{stage}: {stage.column} holds text, not numbers: try 'count by {stage.column}'")
    if cells.kind == "date" and stage.function in ("sum", "mean"):
        raise QueryError(f"{stage}: {stage.column} holds dates: try min, max, or 'mean year({stage.column})'")


def items_of(rows: Numbers, members: Numbers) -> tuple[Numbers, Numbers]:
    """Each pair of a place in `members` and an item in that member's row."""
    offsets = np.concatenate([[0], np.bincount(rows, minlength=members.max(initial=0) + 1).cumsum()])
    starts, stops = offsets[members], offsets[members + 1]
    check_size(int((stops - starts).sum()))
    return spread(starts, stops)
