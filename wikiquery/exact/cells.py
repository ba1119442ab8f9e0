"""One column's values for some rows, as parallel arrays with an item for each value."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from wikiquery.arrays import Flags, Numbers, distinct, located, starts_a_run
from wikiquery.store.reader import Ids, Store
from wikiquery.values import is_period
from wikiquery.values.words import words

Kind = Literal["entity", "date", "number", "text", "boolean"]
Scalar = str | int | float | bool
Cell = Scalar | list[Scalar] | None

NONE = -1
WHOLE = ("count", "year", "years")  # units whose amounts are integers
_TEXT_KEYS = 1 << 32


class Cells(NamedTuple):
    """An item is an amount in the column's unit if it has one, or else an entity, or else text."""

    kind: Kind
    unit: str | None
    rows: Numbers  # in order; a row has any number of items
    amounts: Numbers  # a date as YYYYMMDD; or NaN
    entities: Ids
    values: Ids  # in the store, or in `texts`
    texts: Sequence[str] | None = None
    foreign: int = 0  # values that are amounts, but in another unit
    slack: int = 0  # years by which a difference may be off, where a date lacks its day

    @classmethod
    def of_amounts(cls, kind: Kind, unit: str | None, rows: Numbers, amounts: Numbers) -> "Cells":
        none = np.full(len(rows), NONE, np.int32)
        return cls(kind, unit, rows, amounts.astype(float), none, none)

    @classmethod
    def of_entities(cls, rows: Numbers, entities: Ids) -> "Cells":
        return cls("entity", None, rows, np.full(len(rows), np.nan), entities, np.full(len(rows), NONE, np.int32))

    @classmethod
    def of_texts(cls, rows: Numbers, texts: Sequence[str]) -> "Cells":
        codes = {text: code for code, text in enumerate(dict.fromkeys(texts))}
        values, none = np.array([codes[text] for text in texts], np.int32), np.full(len(rows), NONE, np.int32)
        return cls("text", None, rows, np.full(len(rows), np.nan), none, values, list(codes))

    @property
    def is_measured(self) -> bool:
        return self.kind in ("date", "number")

    def at(self, items: Numbers, rows: Numbers | None = None) -> "Cells":
        """These items, in their own rows or in new ones."""
        return self._replace(
            rows=self.rows[items] if rows is None else rows,
            amounts=self.amounts[items],
            entities=self.entities[items],
            values=self.values[items],
        )

    def measured(self) -> "Cells":
        return self.at(~np.isnan(self.amounts))

    def firsts(self) -> "Cells":
        return self.at(starts_a_run(self.rows))

    def keys(self, store: Store) -> Numbers:
        """Equal for the items of one group. Text that spells the title of a linked entity is in that one's group."""
        keys = self.entities.astype(np.int64)
        is_amount = ~np.isnan(self.amounts)
        (plain,) = (~is_amount & (keys == NONE)).nonzero()
        if self.texts is not None:
            keys[plain] = self.values[plain]
        elif len(plain):
            hashes, linked = store.value_print[self.values[plain]], distinct(self.entities[self.entities != NONE])
            titles = store.name_print[store.entity_names.offsets[linked]]
            order = titles.argsort(kind="stable")
            found, places = located(hashes, titles[order])
            keys[plain] = (store.value_length[self.values[plain]].astype(np.int64) + 1) * _TEXT_KEYS + hashes
            keys[plain[found]] = linked[order[places[found]]]
        # The bits of any amount but 0 lie far from these keys.
        return np.where(is_amount, (self.amounts + 0.0).view(np.int64), keys + 1)

    def ranks(self, store: Store) -> Numbers:
        """Each item's place in the alphabet."""
        if (self.entities != NONE).all() and np.isnan(self.amounts).all():
            return _ranks_of_titles(store, self.entities)
        _, firsts, inverse = np.unique(self.keys(store), return_index=True, return_inverse=True)
        spelt = [" ".join(words(str(label))) for label in self.at(firsts).labels(store)]
        places = {text: place for place, text in enumerate(sorted(spelt))}
        return np.array([places[text] for text in spelt], float)[inverse]

    def labels(self, store: Store) -> list[Scalar]:
        """Each item as a table shows it."""
        texts = store.value_text if self.texts is None else self.texts
        labels: list[Scalar] = []
        for amount, entity, value in zip(*(part.tolist() for part in self[3:6]), strict=True):
            if amount != amount:
                labels.append(texts[value] if entity == NONE else store.entity_title[entity])
            elif self.kind == "date":
                labels.append(texts[value] if is_period(date := store.value_date[value]) else date)
            else:
                labels.append(bool(amount) if self.kind == "boolean" else int(amount) if self.unit in WHOLE else amount)
        return labels

    def shown(self, store: Store, rows: int) -> list[Cell]:
        """The cells of the first rows."""
        first = self.at(np.arange(self.rows.searchsorted(rows)))
        held: list[dict[Scalar, None]] = [{} for _ in range(rows)]
        for row, label in zip(first.rows.tolist(), first.labels(store), strict=True):
            held[row][label] = None
        return [as_cell(list(labels)) for labels in held]


def _ranks_of_titles(store: Store, entities: Ids) -> Numbers:
    """Words are numbered in their order, so titles are sorted word by word, each round among those still tied."""
    names = store.entity_names.offsets[entities]
    cursors, ends = store.name_words.offsets[names], store.name_words.offsets[names + 1]
    ranks, tied = np.zeros(len(entities), np.int64), np.arange(len(entities))
    while len(tied):
        goes_on = cursors[tied] < ends[tied]
        keys = ranks[tied] << 32
        keys[goes_on] += store.name_word[cursors[tied[goes_on]]] + 1
        order = keys.argsort()
        tied, keys, is_first = tied[order], keys[order], starts_a_run(keys[order])
        ranks[tied] += _run_start(is_first) - _run_start(starts_a_run(keys >> 32))
        tied = tied[goes_on[order] & ~(is_first & np.append(is_first[1:], True))]
        cursors[tied] += 1
    return ranks.astype(float)


def _run_start(is_first: Flags) -> Numbers:
    return np.maximum.accumulate(np.where(is_first, np.arange(len(is_first)), 0))


def as_cell(labels: list[Scalar]) -> Cell:
    return labels if len(labels) > 1 else labels[0] if labels else None


def joined(first: Cells, second: Cells) -> Cells:
    """The items of both, which must be of one kind."""
    rows, amounts, entities, values = map(np.concatenate, zip(first[2:6], second[2:6], strict=True))
    both = first._replace(rows=rows, amounts=amounts, entities=entities, values=values)
    return both.at(rows.argsort(kind="stable"))._replace(foreign=first.foreign + second.foreign)
