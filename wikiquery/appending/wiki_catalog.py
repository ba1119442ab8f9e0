"""An indexed wiki as the files that are appended to it see it."""

from collections import Counter
from collections.abc import Collection, Mapping

import numpy as np

from wikiquery.appending.parts import WikiPart
from wikiquery.enrichment.catalog import IndexCatalog
from wikiquery.graph.linking.catalog import LEAST_MEMBERS, EntityProfile


class WikiCatalog(IndexCatalog):
    """It hides what was appended before, which would otherwise vouch for itself."""

    def __init__(self, wiki: WikiPart) -> None:
        super().__init__(wiki.store, entities=wiki.entities)
        self._wiki = wiki

    def word_counts(self, words: Collection[str]) -> tuple[Mapping[str, int], int]:
        store, names = self._wiki.store, self._wiki.names
        numbers = {word: number for word in words if (number := store.word(word)) is not None}
        postings = {word: store.posted_name[store.word_names[number]] for word, number in numbers.items()}
        counts = {word: int(held.searchsorted(held.dtype.type(names))) for word, held in postings.items()}
        return {word: count for word, count in counts.items() if count}, names

    def profiles(self, entities: Collection[int]) -> Mapping[int, EntityProfile]:
        profiles, added = super().profiles(entities), Counter(self._wiki.added_memberships[0].tolist())
        for entity, profile in profiles.items():
            profile.indegree = int(self._wiki.indegree[entity])
            del profile.types[len(profile.types) - added[entity] :]
        return profiles

    def common_nouns(self) -> Collection[str]:
        sizes = np.diff(self._wiki.own("type_members")).tolist()
        return [name for name, size in zip(self._wiki.type_names, sizes, strict=True) if size >= LEAST_MEMBERS]

    def labels(self) -> Collection[str]:
        return self._wiki.attribute_names[: self._wiki.labels]
