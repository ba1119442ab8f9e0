"""The catalog of an open index. Each question costs what its answer does, however large the index is."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache
from math import isnan

import numpy as np

from wikiquery.arrays import Numbers, spread
from wikiquery.graph.linking import MENTIONS, SAME_AS, SIMILAR_TO
from wikiquery.graph.linking.catalog import (
    LARGEST_BLOCK,
    LEAST_MEMBERS,
    MOST_ITEMS,
    MOST_NAMESAKES,
    MOST_NEIGHBOURS,
    EntityName,
    EntityProfile,
    ProfileValue,
)
from wikiquery.graph.linking.names import name_key
from wikiquery.graph.linking.stand_ins import PlainValue
from wikiquery.query.postings import NO_IDS, names_holding, values_holding
from wikiquery.store.reader import Ids, NameKind, Store
from wikiquery.values.titles import unqualified
from wikiquery.values.words import fingerprint
from wikiquery.values.words import words as words_of

_LONGEST_NAME = 30  # words
_MOST_ANDS = 2  # a key leaves them out


class IndexCatalog:
    """With `members`, a sorted list of entities, no others have names. With `entities`, only so many exist."""

    def __init__(self, store: Store, members: Ids | None = None, entities: int | None = None) -> None:
        self.is_wiki: Sequence[bool] = [source["format"] == "dump" for source in store.sources]
        self.languages: Collection[str] = {source["language"] for source in store.sources}
        self._store, self._members = store, members
        self._entities = store.entities if entities is None else entities
        self._starting = lru_cache(1 << 12)(store.words_starting)
        self._ends = lru_cache(1 << 10)(self._find_ends)

    def named(self, texts: Collection[str]) -> Iterator[tuple[str, EntityName]]:
        store = self._store
        for text in texts:
            for words in _spacings(name_key(text).split()):
                names = names_holding(store, words)
                if len(names):
                    names = names[store.name_length[names] <= len(words) + _MOST_ANDS * (len(words) > 1)]
                    names = names[store.name_word[store.name_words.offsets[names]] == store.word(words[0])]
                    names = names[store.name_length[names].argsort(kind="stable")]
                    yield from ((text, name) for name in self._names(names, 2 * MOST_NAMESAKES))

    def named_like(self, texts: Collection[str]) -> Iterator[tuple[str, EntityName]]:
        for text in texts:
            words = name_key(text).split()
            if 0 < len(words) <= _LONGEST_NAME:
                blocks = [names for names in self._blocks(words) if len(names) <= LARGEST_BLOCK]
                names = self._near(np.unique(np.concatenate([NO_IDS, *blocks])), words)
                yield from ((text, name) for name in self._names(names) if not name.text.endswith(")"))

    def word_counts(self, words: Collection[str]) -> tuple[Mapping[str, int], int]:
        store = self._store
        numbers = {word: number for word in words if (number := store.word(word)) is not None}
        return {word: store.word_names.size(number) for word, number in numbers.items()}, len(store.name_entity)

    def profiles(self, entities: Collection[int]) -> Mapping[int, EntityProfile]:
        store, ids = self._store, np.array(sorted(entities), np.int32)
        columns = (ids, store.entity_source[ids], store.entity_indegree[ids])
        profiles = [
            EntityProfile(entity, source, store.entity_title[entity], store.entity_name[entity], indegree=indegree)
            for entity, source, indegree in zip(*(column.tolist() for column in columns), strict=True)
        ]
        places, rows = store.entity_types.gather(ids)
        for place, kind in zip(places.tolist(), store.entity_type[rows].tolist(), strict=True):
            profiles[place].types.append(store.type_names[kind])
        for place, item in self._items(ids):
            profiles[place].items.append(item)
        for place, title in self._neighbours(ids):
            profiles[place].neighbours.append(unqualified(title))
        return {profile.entity: profile for profile in profiles}

    def sample(self, size: int) -> Sequence[int]:
        return range(0, self._entities, max(1, self._entities // size))

    def common_nouns(self) -> Collection[str]:
        (large,) = (np.diff(self._store.type_members.offsets) >= LEAST_MEMBERS).nonzero()
        return [self._store.type_names[kind] for kind in large.tolist()]

    def plain_values(self, texts: Collection[str]) -> Iterator[PlainValue]:
        store = self._store
        for text in texts:
            values = values_holding(store, own := words_of(text))
            values = values[(store.value_print[values] == fingerprint(own)) & ~store.has_links(values)]
            for value, entity in zip(values.tolist(), store.value_entity[values].tolist(), strict=True):
                is_own_name = text in (store.entity_name[entity], unqualified(store.entity_title[entity]))
                if entity < self._entities and store.value_text[value] == text and not is_own_name:
                    yield (
                        entity,
                        int(store.entity_source[entity]),
                        store.attribute_names[store.value_attribute[value]],
                        text,
                    )

    def titles(self, entities: Collection[int]) -> Iterator[tuple[int, int, str, str]]:
        store = self._store
        return (
            (one, int(store.entity_source[one]), store.entity_title[one], store.entity_name[one]) for one in entities
        )

    def _names(self, names: Numbers, most: int | None = None) -> Iterator[EntityName]:
        store = self._store
        names = names[(store.name_kind[names] != NameKind.ALIAS) & (store.name_entity[names] < self._entities)]
        if self._members is not None:
            names = names[
                self._members.take(self._members.searchsorted(store.name_entity[names]), mode="clip")
                == store.name_entity[names]
            ]
        for name in names[:most].tolist():
            entity = int(store.name_entity[name])
            identifies = store.name_kind[name] in (NameKind.TITLE, NameKind.REDIRECT)
            yield EntityName(store.name_text[name], entity, int(store.entity_source[entity]), identifies)

    def _blocks(self, words: list[str]) -> Iterator[Numbers]:
        """Words are numbered in their order, so those that start alike are a range of numbers."""
        head, tail = words[0], words[-1]
        if len(words) == 1:
            names = self._holding_any(self._starting(head[:3]))
            yield names[self._store.name_length[names] == 1]
            return
        for word, is_head, other, prefix in ((head, True, tail, tail[:2]), (tail, False, head, head[:1])):
            names, others = self._ends(word, is_head)
            yield names[_within(others, self._starting(prefix))]
            yield names[self._end_with(others, other[-2:])]
        names, others = self._ends(head, True)
        yield names[_within(others, self._starting(tail[:1])) & self._end_with(others, tail[-1:])]
        heads, tails = self._starting(head[:3]), self._starting(tail[:3])
        names = self._holding_any(min(heads, tails, key=self._postings))
        first, last = self._first_and_last(names)
        yield np.unique(names[_within(first, heads) & _within(last, tails) & (self._store.name_length[names] > 1)])

    def _near(self, names: Numbers, words: list[str]) -> Numbers:
        """Those of about the same length, or with the same last word."""
        store = self._store
        places, rows = store.name_words.gather(names)
        letters = np.bincount(places, store.word_text.lengths(store.name_word[rows]), len(names))
        slack = 2 * len(words[0][0].encode())
        is_near = abs(letters - len("".join(words).encode())) <= slack
        return np.asarray(names[is_near | (self._first_and_last(names)[1] == store.word(words[-1]))])

    def _find_ends(self, word: str, is_head: bool) -> tuple[Numbers, Numbers]:
        """The names of several words that start, or end, with this one; and the word at the other end of each."""
        names = names_holding(self._store, [word])
        names = names[self._store.name_length[names] > 1]
        own, other = self._first_and_last(names)[:: 1 if is_head else -1]
        is_end = own == self._store.word(word)
        return names[is_end], other[is_end]

    def _first_and_last(self, names: Numbers) -> tuple[Numbers, Numbers]:
        offsets = self._store.name_words.offsets
        return self._store.name_word[offsets[names]], self._store.name_word[offsets[names + 1] - 1]

    def _end_with(self, words: Numbers, suffix: str) -> Numbers:
        texts = self._store.word_text
        fits = texts.lengths(words) >= len(suffix.encode())
        for back, byte in enumerate(reversed(suffix.encode()), 1):
            fits &= texts.data[texts.offsets[words + 1] - back] == byte
        return fits

    def _postings(self, words: range) -> int:
        offsets = self._store.word_names.offsets
        return int(offsets[words.stop] - offsets[words.start])

    def _holding_any(self, words: range) -> Numbers:
        offsets = self._store.word_names.offsets
        return self._store.posted_name[offsets[words.start] : offsets[words.stop]]

    def _items(self, entities: Ids) -> Iterator[tuple[int, ProfileValue]]:
        store = self._store
        starts = store.entity_values.offsets[entities]
        places, values = spread(starts, starts + np.minimum(store.entity_values.sizes(entities), MOST_ITEMS))
        for place, attribute, text, date, number, is_link in zip(
            places.tolist(),
            store.value_attribute[values].tolist(),
            store.value_text.take(values).to_pylist(),
            store.value_date.take(values).to_pylist(),
            store.value_number[values].tolist(),
            store.has_links(values).tolist(),
            strict=True,
        ):
            yield (
                place,
                ProfileValue(
                    store.attribute_names[attribute], text, date or None, None if isnan(number) else number, is_link
                ),
            )

    def _neighbours(self, entities: Ids) -> Iterator[tuple[int, str]]:
        """Not the rows that were matched before: a table that was added would vouch for its own guesses."""
        store = self._store
        (modest,) = (store.entity_indegree[entities] <= MOST_NEIGHBOURS).nonzero()
        places, bundles = store.entity_bundles.gather(entities[modest])
        guessed = [label for label, name in enumerate(store.attribute_names) if name in (SAME_AS, SIMILAR_TO, MENTIONS)]
        slots = store.bundle_slot[bundles]
        is_inward = (slots % 2 == 1) & ~np.isin(slots // 2, guessed)
        owners, links = store.bundle_links.gather(bundles[is_inward])
        exists = store.link_neighbour[links] < self._entities
        titles = store.entity_title.take(store.link_neighbour[links[exists]]).to_pylist()
        return zip(modest[places[is_inward][owners[exists]]].tolist(), titles, strict=True)


def _spacings(words: list[str]) -> Iterator[list[str]]:
    """Spider Man, Spiderman. Longer names that differ only by a space share a block."""
    if 0 < len(words) <= _LONGEST_NAME:
        yield words
    if len(words) == 2:
        yield ["".join(words)]
    elif len(words) == 1 and len(words[0]) <= _LONGEST_NAME:
        yield from ([words[0][:cut], words[0][cut:]] for cut in range(1, len(words[0])))


def _within(numbers: Numbers, span: range) -> Numbers:
    return (numbers >= span.start) & (numbers < span.stop)
