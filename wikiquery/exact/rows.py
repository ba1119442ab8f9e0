"""The rows of a result. They are put in order only as far as someone asks, so a count never sorts."""

from typing import NamedTuple

import numpy as np

from wikiquery.arrays import Numbers
from wikiquery.store.reader import Ids

_WORTH_SELECTING = 500  # rows; fewer are simply sorted


class Rows(NamedTuple):
    entities: Ids  # -1 for a group that is no entity
    origins: Numbers  # each row's number among the direct answers, or among the groups
    keys: tuple[Numbers, ...] = ()  # that order the rows, the first foremost

    @property
    def size(self) -> int:
        return len(self.entities)

    def at(self, places: Numbers) -> "Rows":
        return Rows(self.entities[places], self.origins[places], tuple([key[places] for key in self.keys]))

    def first(self, count: int | None, offset: int = 0) -> "Rows":
        """So many rows, or with None all, in order."""
        end = self.size if count is None else min(self.size, offset + count)
        rows = self
        if self.keys and self.size > max(_WORTH_SELECTING, 2 * end) and end:
            rows = self.at((self.keys[0] <= np.partition(self.keys[0], end - 1)[end - 1]).nonzero()[0])
        order = _order(rows.keys, end)[min(offset, end) : end]
        return Rows(rows.entities[order], rows.origins[order])


def _order(keys: tuple[Numbers, ...], rows: int) -> Numbers:
    if len(keys) == 1:
        return keys[0].argsort(kind="stable")
    return np.lexsort(keys[::-1]) if keys else np.arange(rows)
