"""Writes an array as long runs of an old one with a few new rows between them, which costs little more than a copy."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wikiquery.appending.parts import AddedPart, WikiPart
from wikiquery.arrays import Numbers
from wikiquery.store.columns import ColumnWriter

NEW = -1
_AT_ONCE = 1 << 20  # rows


class Run(NamedTuple):
    is_new: bool
    start: int
    stop: int


Splice = list[Run]


def one_after_another(old: int, new: int) -> Splice:
    """So many of the first old rows, and then of the new."""
    return [Run(False, 0, old), Run(True, 0, new)]


def spliced(origins: Numbers) -> Splice:
    """`origins` has for each row its place among the old ones, or `NEW` for the next of the new.

    >>> [tuple(run) for run in spliced(np.array([0, 1, NEW, NEW, 3, 2, NEW]))]
    [(False, 0, 2), (True, 0, 2), (False, 3, 4), (False, 2, 3), (True, 2, 3)]
    """
    is_new, places = origins == NEW, origins.astype(np.int64)
    places[is_new] = np.arange(np.count_nonzero(is_new))
    (breaks,) = ((np.diff(places) != 1) | np.diff(is_new)).nonzero()
    ends = pairwise([0, *(breaks + 1).tolist(), len(origins)] if len(origins) else [])
    return [Run(bool(is_new[start]), int(places[start]), int(places[stop - 1]) + 1) for start, stop in ends]


def offsets_of(owners: Numbers, among: Numbers) -> Numbers:
    """Of rows that are sorted by their owners, which are all among some sorted ones."""
    return np.append(owners.searchsorted(among), len(owners))


class Splicer:
    """An array's old rows are its namesake's in the wiki's index, and by default its new rows are the other's."""

    def __init__(self, wiki: WikiPart, added: AddedPart, columns: ColumnWriter) -> None:
        self.wiki, self.added, self.columns = wiki, added, columns

    def array(self, name: str, splice: Splice, new: Numbers | None = None, renumbered: Numbers | None = None) -> None:
        """With `renumbered`, each old row `n` becomes `renumbered[n]`."""
        old = self.wiki.store.arrays[name]
        self.rows(name, splice, old, self.added.store.arrays[name] if new is None else new, renumbered)

    def rows(self, name: str, splice: Splice, old: Numbers, new: Numbers, renumbered: Numbers | None = None) -> None:
        def of(run: Run) -> Numbers:
            rows = (new if run.is_new else old)[run.start : run.stop]
            return rows if run.is_new or renumbered is None else renumbered.take(rows)

        self.columns.append(name, old[:0])
        for runs in _batches(splice):
            self.columns.append(name, of(runs[0]) if len(runs) == 1 else np.concatenate(list(map(of, runs))))

    def groups(self, name: str, splice: Splice, new: Numbers | None = None) -> Splice:
        """Write offsets, and give the splice of the rows that they cut."""
        old = self.wiki.store.arrays[name]
        offsets = old, self.added.store.arrays[name] if new is None else new
        self.columns.append_sizes(name, old[:0], old.dtype)
        for runs in _batches(splice):
            sizes = [np.diff(offsets[is_new][start : stop + 1]) for is_new, start, stop in runs]
            self.columns.append_sizes(name, np.concatenate(sizes))
        return [Run(is_new, int(offsets[is_new][start]), int(offsets[is_new][stop])) for is_new, start, stop in splice]

    def texts(self, name: str, splice: Splice) -> None:
        self.array(name, self.groups(f"{name}_offsets", splice))


def _batches(splice: Splice) -> Iterator[list[Run]]:
    """Long runs are cut, and short ones go together."""
    held: list[Run] = []
    size = 0
    for is_new, start, stop in splice:
        for first in range(start, stop, _AT_ONCE):
            run = Run(is_new, first, min(stop, first + _AT_ONCE))
            if size + run.stop - first > _AT_ONCE:
                yield held
                held, size = [], 0
            held.append(run)
            size += run.stop - first
    if held:
        yield held
