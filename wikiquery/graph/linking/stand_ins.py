"""Linking the user's sources to wikis that are already indexed, and so are not in the build's tables.

While names are matched, an indexed entity goes by its id plus `_FIRST_INDEXED`. Each one that is then needed gets a
stand-in among the build's entities, and a row in `stand_in(id, original)`.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import Protocol

import pyarrow as pa

from wikiquery.graph.database import Database, count, create_table
from wikiquery.graph.evidence import Evidence
from wikiquery.graph.linking.catalog import Catalog, EntityName, EntityProfile

_FIRST_INDEXED = 1 << 30

PlainValue = tuple[int, int, str, str]  # an entity, its source, an attribute and a text


class IndexedWikis(Catalog, Protocol):
    """The wikis of an index, whose sources have the numbers that they have in the build."""

    def plain_values(self, texts: Collection[str]) -> Iterable[PlainValue]:
        """Those that are exactly one of these texts, and are neither a link nor their entity's own name."""

    def titles(self, entities: Collection[int]) -> Iterable[tuple[int, int, str, str]]:
        """Each with its source, title and name."""

    def labels(self) -> Collection[str]: ...


class JointCatalog:
    def __init__(self, own: Catalog, wikis: IndexedWikis) -> None:
        self.is_wiki, self.languages = own.is_wiki, own.languages
        self._own, self._wikis = own, wikis

    def named(self, texts: Collection[str]) -> Iterable[tuple[str, EntityName]]:
        return chain(self._own.named(texts), _renumbered(self._wikis.named(texts)))

    def named_like(self, texts: Collection[str]) -> Iterable[tuple[str, EntityName]]:
        return chain(self._own.named_like(texts), _renumbered(self._wikis.named_like(texts)))

    def word_counts(self, words: Collection[str]) -> tuple[Mapping[str, int], int]:
        return self._wikis.word_counts(words)

    def profiles(self, entities: Collection[int]) -> Mapping[int, EntityProfile]:
        indexed = self._wikis.profiles([entity - _FIRST_INDEXED for entity in entities if entity >= _FIRST_INDEXED])
        found = {
            entity + _FIRST_INDEXED: replace(one, entity=entity + _FIRST_INDEXED) for entity, one in indexed.items()
        }
        return found | dict(self._own.profiles([entity for entity in entities if entity < _FIRST_INDEXED]))

    def sample(self, size: int) -> Sequence[int]:
        return [entity + _FIRST_INDEXED for entity in self._wikis.sample(size)]

    def common_nouns(self) -> Collection[str]:
        return {*self._own.common_nouns(), *self._wikis.common_nouns()}

    def plain_values(self, texts: Collection[str]) -> Iterator[PlainValue]:
        for entity, source, attribute, text in self._wikis.plain_values(texts):
            yield entity + _FIRST_INDEXED, source, attribute, text


def add_stand_ins(database: Database, wikis: IndexedWikis) -> None:
    """For the ends of `cross_link`, and for the pages whose titles the user's entities have too."""
    ends = database.execute(f"""
        SELECT DISTINCT id - {_FIRST_INDEXED} FROM (SELECT unnest([source, target]) AS id FROM cross_link)
        WHERE id >= {_FIRST_INDEXED}
    """).fetchall()
    own = {title for (title,) in database.execute("SELECT title FROM entity").fetchall()}
    namesakes = {name.entity for title, name in wikis.named(own) if name.text == title}
    linked = {entity for (entity,) in ends}
    needed = sorted(row for row in wikis.titles(linked | namesakes) if row[0] in linked or row[2] in own)
    number, text = pa.int32(), pa.string()
    rows = [(entity, *row) for entity, row in enumerate(needed, count(database, "entity"))]
    create_table(database, "stand_in", rows, id=number, original=number, source=number, title=text, name=text)
    database.execute(f"""
        INSERT INTO entity BY NAME
        SELECT * EXCLUDE original, []::VARCHAR[] AS kinds, []::VARCHAR[] AS categories, 0 AS indegree FROM stand_in;

        -- Later steps count on every entity having a type.
        INSERT INTO type SELECT count(*), '', 0 FROM type;
        INSERT INTO membership
        SELECT id, (SELECT id FROM type WHERE name = ''), {Evidence.INFERRED:d}, 0 FROM stand_in;

        CREATE OR REPLACE TABLE stand_in AS SELECT id, original FROM stand_in;

        UPDATE cross_link SET source = id FROM stand_in WHERE source - {_FIRST_INDEXED} = original;
        UPDATE cross_link SET target = id FROM stand_in WHERE target - {_FIRST_INDEXED} = original;
    """)


def _renumbered(names: Iterable[tuple[str, EntityName]]) -> Iterator[tuple[str, EntityName]]:
    return ((text, name._replace(entity=name.entity + _FIRST_INDEXED)) for text, name in names)
