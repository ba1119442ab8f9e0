"""Trees of ids to answers of titles."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from wikiquery.api.results import Answer, Edge, Node, Origin
from wikiquery.graph.evidence import UNTYPED
from wikiquery.query.matching import Matches
from wikiquery.query.terms import ANY, NAME, TYPE
from wikiquery.query.vocabulary import Vocabulary
from wikiquery.search.roles import Roles
from wikiquery.search.trees import Tree
from wikiquery.store.reader import Store
from wikiquery.store.types import first_held, types_of

_CACHED_ENTITIES = 20_000
_MOST_VALUES = 5


class Card(NamedTuple):
    """What every answer says of an entity."""

    title: str
    name: str
    url: str | None
    origin: Origin | None


class Presenter:
    def __init__(self, store: Store, roles: Roles, vocabulary: Vocabulary) -> None:
        self.store, self.roles, self.vocabulary = store, roles, vocabulary
        self._one_wiki = [source["format"] for source in store.sources] == ["dump"]
        self._sources = store.entity_source.data
        self._names, self._shown = store.entity_names.offsets.data, store.entity_shown.data
        self.card = lru_cache(_CACHED_ENTITIES)(self._card)

    def answer(
        self,
        tree: Tree,
        matches: Sequence[Matches] = (),
        numbers: Sequence[int] = (),
        focus: int | None = None,
        parts: Mapping[str, float] | None = None,
    ) -> Answer:
        """One on its own. The arguments are those of `Presentation.answer`."""
        return Presentation(self).answer(tree, matches, numbers, focus, parts)

    def _card(self, entity: int) -> Card:
        store = self.store
        title, source = store.name_text[self._names[entity]], self._sources[entity]
        name = store.entity_name[entity] if self._shown[entity] else title
        origin = None if self._one_wiki else Origin(store.sources[source]["name"], store.entity_origin[entity] or None)
        return Card(title, name, store.url(source, title), origin)


class Presentation:
    """The answers to one query. They have much in common, and share what is immutable."""

    def __init__(self, presenter: Presenter) -> None:
        self._store, self._card = presenter.store, presenter.card
        self._roles, self._vocabulary = presenter.roles, presenter.vocabulary
        self._matches: Sequence[Matches] = ()
        self._numbers: Sequence[int] = ()
        self._nodes: dict[tuple[int, int, int, int | None], Node] = {}
        self._edges: dict[tuple[int, int, int], Edge] = {}

    def answer(
        self,
        tree: Tree,
        matches: Sequence[Matches],
        numbers: Sequence[int],
        focus: int | None,
        parts: Mapping[str, float] | None,
        direct: bool = True,
    ) -> Answer:
        """The tree's bits stand for `matches`, whose places in the query are `numbers`. `focus` is an entity."""
        if matches is not self._matches or numbers is not self._numbers:
            if [*map(id, matches), *numbers] != [*map(id, self._matches), *self._numbers]:
                self._nodes = {}
            self._matches, self._numbers = matches, numbers
        card, known_nodes, known_edges, attributes = self._card, self._nodes, self._edges, self._store.attribute_names
        nodes: list[Node] = []
        edges: list[Edge] = []
        labels: dict[int, int] = {}  # by which each entity is linked to
        for link in tree.edges:
            source, label, target = link
            labels[target] = label
            if link not in known_edges:
                known_edges[link] = Edge(card(source).title, attributes[label], card(target).title)
            edges.append(known_edges[link])
        _, root, entities, kinds, terms, _, _ = tree
        for place, entity in enumerate(entities):
            key = entity, kinds[place], terms[place], labels.get(entity)
            nodes.append(known_nodes.get(key) or known_nodes.setdefault(key, self._node(*key)))
        nodes.insert(0, nodes.pop(entities.index(root)))
        title = None if focus is None else card(focus).title
        return Answer(tree.score, title, nodes[0].title, tuple(nodes), tuple(edges), parts, direct)

    def _node(self, entity: int, kind: int, mask: int, label: int | None) -> Node:
        """Its type is the one that the search chose, that its term asks for, or that the link to it suggests.

        Failing those it is its main one. A mere role is shown only if it is asked for.
        """
        title, name, url, origin = self._card(entity)
        terms: tuple[int, ...] = ()
        matched: tuple[tuple[str, str], ...] = ()
        for bit in _bits(mask) if mask else ():
            terms += (self._numbers[bit],) if self._numbers[bit] >= 0 else ()
            if self._matches:
                matches = self._matches[bit]
                kind = first_held(self._store, entity, matches.types) if kind < 0 else kind
                matched += self._matched(entity, matches) if matches.reasons else ()
        if kind < 0 and (types := types_of(self._store, entity)):
            usual = -1 if label is None or len(types) < 2 else self._roles.usual_type[2 * label + 1]
            kind = usual if usual in types else types[0]
        shown = UNTYPED if kind < 0 else self._store.type_names[kind]
        return Node(title, name, shown, terms, url, matched and tuple(dict.fromkeys(matched)), origin)

    def _matched(self, entity: int, matches: Matches) -> tuple[tuple[str, str], ...]:
        """The attribute and value that met each condition."""
        store, found = self._store, []
        for condition, hits in zip(matches.term.conditions, matches.reasons, strict=True):
            name, operator, wanted, negated, either = condition
            if negated or name == NAME:
                continue
            if (value := hits.values[hits.entities.searchsorted(np.int32(entity))]) < 0:
                if operator in ("=", "==") and not either and name != TYPE and self._vocabulary.attributes(name):
                    found.append((name, wanted))  # it links there in other words
                continue
            values = [value]
            if wanted == ANY and not either:  # it asks what the attribute's values are
                attributes = self._vocabulary.attributes(name.strip("`"))
                values = [row for row in store.entity_values.rows(entity) if store.value_attribute[row] in attributes]
            for row in values[:_MOST_VALUES]:
                attribute = store.attribute_names[store.value_attribute[row]]
                found.append((attribute if name == ANY or either else name, store.value_text[row]))
        return tuple(found)


@cache
def _bits(mask: int) -> list[int]:
    return [bit for bit in range(mask.bit_length()) if mask >> bit & 1]
