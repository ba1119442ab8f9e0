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

_NodeKey = tuple[int, int, int, int | None]  # an entity, its type and terms in a tree, and the label that links to it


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
        self._presenter, self._edges, self._nodes = presenter, _Edges(presenter), _Nodes(presenter, (), ())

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
        if matches is not self._nodes.matches or numbers is not self._nodes.numbers:
            self._nodes = self._nodes.under(matches, numbers)
        score, root, entities, kinds, terms, links, _ = tree
        labels = {target: label for _, label, target in links}  # by which each entity is linked to
        nodes = list(map(self._nodes.__getitem__, zip(entities, kinds, terms, map(labels.get, entities), strict=True)))
        nodes.insert(0, nodes.pop(entities.index(root)))
        title, edges = None if focus is None else self._presenter.card(focus).title, map(self._edges.__getitem__, links)
        return Answer(score, title, nodes[0].title, tuple(nodes), tuple(edges), parts, direct)


class _Edges(dict[tuple[int, int, int], Edge]):
    """By source, label and target. Each is made when it is first asked for."""

    def __init__(self, presenter: Presenter) -> None:
        self._card, self._labels = presenter.card, presenter.store.attribute_names

    def __missing__(self, link: tuple[int, int, int]) -> Edge:
        source, label, target = link
        self[link] = edge = Edge(self._card(source).title, self._labels[label], self._card(target).title)
        return edge


class _Nodes(dict[_NodeKey, Node]):
    """Likewise, for the trees of one conjunction."""

    def __init__(self, presenter: Presenter, matches: Sequence[Matches], numbers: Sequence[int]) -> None:
        self._presenter, self._store, self.matches, self.numbers = presenter, presenter.store, matches, numbers

    def under(self, matches: Sequence[Matches], numbers: Sequence[int]) -> "_Nodes":
        """The direct and the distant answers have lists of their own, but mostly of the same matches."""
        if [*map(id, matches), *numbers] != [*map(id, self.matches), *self.numbers]:
            return _Nodes(self._presenter, matches, numbers)
        self.matches, self.numbers = matches, numbers
        return self

    def __missing__(self, key: _NodeKey) -> Node:
        """Its type is the one that the search chose, that its term asks for, or that the link to it suggests.

        Failing those it is its main one. A mere role is shown only if it is asked for.
        """
        entity, kind, mask, label = key
        title, name, url, origin = self._presenter.card(entity)
        terms: tuple[int, ...] = ()
        matched: tuple[tuple[str, str], ...] = ()
        for bit in _bits(mask) if mask else ():
            terms += (self.numbers[bit],) if self.numbers[bit] >= 0 else ()
            if self.matches:
                matches = self.matches[bit]
                if kind < 0 and (types := matches.types):
                    kind = first_held(self._store, entity, types) if len(types) > 1 else types[0]
                matched += self._matched(entity, matches) if matches.reasons else ()
        if kind < 0 and (own := types_of(self._store, entity)):
            usual = -1 if label is None or len(own) < 2 else self._presenter.roles.usual_type[2 * label + 1]
            kind = usual if usual in own else own[0]
        shown = UNTYPED if kind < 0 else self._store.type_names[kind]
        self[key] = node = Node(title, name, shown, terms, url, matched and tuple(dict.fromkeys(matched)), origin)
        return node

    def _matched(self, entity: int, matches: Matches) -> tuple[tuple[str, str], ...]:
        """The attribute and value that met each condition."""
        store, vocabulary, found = self._store, self._presenter.vocabulary, []
        for condition, hits in zip(matches.term.conditions, matches.reasons, strict=True):
            name, operator, wanted, negated, either = condition
            if negated or name == NAME:
                continue
            if (value := hits.values[hits.entities.searchsorted(np.int32(entity))]) < 0:
                if operator in ("=", "==") and not either and name != TYPE and vocabulary.attributes(name):
                    found.append((name, wanted))  # it links there in other words
                continue
            values = [value]
            if wanted == ANY and not either:  # it asks what the attribute's values are
                attributes = vocabulary.attributes(name.strip("`"))
                values = [row for row in store.entity_values.rows(entity) if store.value_attribute[row] in attributes]
            for row in values[:_MOST_VALUES]:
                attribute = store.attribute_names[store.value_attribute[row]]
                found.append((attribute if name == ANY or either else name, store.value_text[row]))
        return tuple(found)


@cache
def _bits(mask: int) -> list[int]:
    return [bit for bit in range(mask.bit_length()) if mask >> bit & 1]
