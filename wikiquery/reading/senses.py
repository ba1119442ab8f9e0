"""Nouns and verbs to the attributes and types that they may mean in one index.

The evidence is, from the strongest: an attribute's own name, the label that its template shows, the lexicon's
properties, and a shared stem. The sort of an attribute's values must bear a property out.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache

import Stemmer

from wikiquery.graph.nouns import nouns, unnumbered
from wikiquery.query.vocabulary import Vocabulary
from wikiquery.reading.lexicon import ANY_KIND, Entry, Lexicon, Property
from wikiquery.reading.meanings import Features, Kind, Sense
from wikiquery.reading.survey import Survey
from wikiquery.values.words import words

_MOST_ATTRIBUTES = 10_000  # the commonest; a whole Wikipedia has a long tail of misspelt parameters
_MOST_TABLES = 500
_BORNE_OUT = 0.2  # the share of an attribute's values that must be of a property's sort
_SHORTEST_STEM = 4
_ONLY_NAMES = 0.8  # the share of its values, from which an attribute only names its page
_SLIVER = 10  # times as many in a wider type
_DWARFED = 100  # times as many members
_COMMON_TYPE = 20  # members
_NAMES = ("name", "title")  # attributes that only repeat an entity's name

Words = tuple[str, ...]


class Senses:
    def __init__(self, survey: Survey, vocabulary: Vocabulary, lexicon: Lexicon) -> None:
        self._survey, self._store, self._vocabulary, self.lexicon = survey, survey.store, vocabulary, lexicon
        self._nouns = [nouns(language) for language in vocabulary.languages]
        self._roles = lexicon.attribute_words
        self.of_property = lru_cache(None)(self._of_property)
        self.slots = lru_cache(None)(self._slots)
        self.is_ambiguous = lru_cache(2048)(self._is_ambiguous)
        self.of_noun = lru_cache(2048)(self._of_noun)
        self.of_verb = lru_cache(2048)(self._of_verb)
        self.kinds = lru_cache(2048)(self._kinds)
        self.sort_of_type = lru_cache(2048)(self._sort_of_type)

    def _slots(self, *properties: str) -> tuple[int, ...]:
        return tuple(
            slot for name in properties for it in self.of_property(name) if not it.broader for slot in it.slots
        )

    @cached_property
    def principal(self) -> frozenset[int]:
        """The attributes that make a work someone's."""
        names = [name for name, found in self.lexicon.properties.items() if found.principal]
        return frozenset(slot // 2 for slot in self.slots(*names))

    @cached_property
    def personal(self) -> frozenset[int]:
        """The attributes whose values are people."""
        return self._of_sort("person")

    @cached_property
    def local(self) -> frozenset[int]:
        """The attributes whose values are places."""
        return self._of_sort("place")

    def _of_sort(self, sort: str) -> frozenset[int]:
        names = [name for name, found in self.lexicon.properties.items() if found.sort == sort]
        return frozenset(slot // 2 for slot in self.slots(*names))

    def names_a_table(self, name: str) -> bool:
        """Whether what a property is about has a table of its own, as `language` has."""
        nouns = self.lexicon.properties[name].nouns[:1]
        return bool(self._tables) and any(self._survey.is_table(kind) for noun in nouns for kind in self._types(noun))

    def is_descriptive(self, attribute: int) -> bool:
        """Whether a word of its value says something by itself, as "rock" of "hard rock" does."""
        return 2 * attribute in self.slots(
            "genre", "location", "origin", "nationality", "occupation", "tradition", "era"
        )

    def _is_ambiguous(self, attribute: int) -> bool:
        """Whether its name, in a query, covers attributes with another sort of value."""
        shapes = map(self._survey.shape, self._vocabulary.attributes(self._store.attribute_names[attribute])[:12])
        return len({(shape.dates > 0.5, shape.numbers > 0.5) for shape in shapes}) > 1

    def is_in_schema(self, word: str) -> bool:
        return bool(
            self._singular(word) in self._holding or self._vocabulary.types(word) or self.of_verb((word,), (), False)
        )

    def is_plural(self, phrase: Words) -> bool:
        return self._key(phrase) != "".join(phrase)

    def measures(self, names: Iterable[str]) -> tuple[Sense, ...]:
        """The senses of an adjective's properties, in their order."""
        found = ((name, sense) for name in names for sense in self.of_property(name.lstrip("-")))
        return tuple(sense._replace(backwards=name.startswith("-")) for name, sense in found)

    def _of_property(self, name: str) -> tuple[Sense, ...]:
        found = self.lexicon.properties[name]
        # "Music" may mean a genre, but the attribute of that name holds a composer.
        nouns = [it for it in found.nouns if found.sort == "person" or it not in self._personal_names]
        own, inverse = self._listed(found, (*found.attributes, *nouns)), self._listed(found, found.inverse)
        slots = (*(2 * it for it in own), *(2 * it + 1 for it in inverse if self._survey.links(2 * it)))
        senses = [Sense(slots, found.sort, found)] if slots else []
        if broader := self._listed(found, found.broader):
            senses.append(Sense(tuple(2 * it for it in broader), found.sort, found, ("broader",), broader=True))
        return tuple(senses)

    def _listed(self, found: Property, names: Sequence[str]) -> list[int]:
        keys = [self._key(words(name)) for name in names]
        exact = [attribute for key in keys for attribute in self._exact.get(key, ())]
        # `birth_name` is no plain `birth`, since the lexicon knows it as something else.
        plain = [it for key in keys for it in self._plain.get(key, ()) if self._key(self._names[it]) not in self._known]
        return [it for it in dict.fromkeys(exact + plain) if self._bears_out(it, found.sort)]

    def _bears_out(self, attribute: int, sort: str) -> bool:
        shape = self._survey.shape(attribute)
        if sort == "date":
            return shape.dates >= _BORNE_OUT
        return shape.numbers >= _BORNE_OUT if sort == "number" else shape.dates <= 1 - _BORNE_OUT

    def _of_noun(self, phrase: Words, properties: tuple[str, ...]) -> tuple[Sense, ...]:
        key = self._key(phrase)
        own = [] if key in _NAMES else self._exact.get(key) or self._plain.get(key, [])
        senses = [_led_by(sense, own) for name in properties for sense in self.of_property(name)]
        covered = {slot // 2 for sense in senses for slot in sense.slots}
        features: Features = ()
        if not own and not senses:
            own, features = self._loosely_named(phrase)
        if rest := [attribute for attribute in own if attribute not in covered]:
            senses.append(self._sense(rest, features))
        # The senses that have an attribute of the very name come first.
        senses.sort(key=lambda sense: sense.slots[0] // 2 not in own)
        is_table = any(map(self._survey.is_table, self._types(" ".join(phrase))))  # "rivers" are no `geo_river`
        return _ranked([*senses, *(() if is_table else self._link_tables(phrase, properties))])

    def _loosely_named(self, phrase: Words) -> tuple[list[int], Features]:
        """By a user's alias, by its words in another order, or as part of a column's name."""
        if self._key(phrase) in _NAMES or any(map(str.isdigit, phrase)):
            return [], ()
        if self._vocabulary.is_alias(" ".join(phrase)):
            return list(self._vocabulary.attributes(" ".join(phrase))), ()
        wanted = self._meaningful(phrase)
        holding = set.intersection(*(self._holding.get(word, set()) for word in wanted)) if wanted else set()
        if same := [it for it in sorted(holding) if len(self._meaningful(self._names[it])) == len(wanted)]:
            return same, ("reordered_attribute",)
        columns = [it for it in sorted(holding) if any(map(self._survey.is_table, self._survey.types_with(2 * it)))]
        return columns or self._keys_to(phrase), ("part_of_attribute",)

    def _keys_to(self, phrase: Words) -> list[int]:
        """`dept` for "department", if that column refers to the table of this name."""
        tables = [kind for kind in self._types(" ".join(phrase)) if self._survey.is_table(kind)]
        inward = (slot for kind in tables for slot in self._survey.shares(kind) if slot % 2)
        return [
            slot // 2 for slot in inward if not any(map(self._survey.is_nameless, self._survey.types_with(slot - 1)))
        ]

    def _of_verb(self, phrase: Words, entries: tuple[Entry, ...], is_noun: bool) -> tuple[Sense, ...]:
        senses = [
            sense._replace(slots=slots, subject_holds=entry.table == "verbs", needs_preposition=entry.form == "bare")
            for entry in entries
            for sense in self.of_property(entry.key)
            # One may win a title, but not the `title` that only names a page.
            if (slots := tuple(it for it in sense.slots if self._survey.shape(it // 2).own_names < _ONLY_NAMES))
        ]
        covered = {slot // 2 for sense in senses for slot in sense.slots}
        for attribute, subject_holds in () if is_noun and not entries else self._stemmed.get(self._stem(phrase), ()):
            if attribute not in covered:
                senses.append(self._sense([attribute], ("stem",))._replace(subject_holds=subject_holds))
        return _ranked([*senses, *self._link_tables(phrase[:1], [entry.key for entry in entries])])

    def _sense(self, attributes: Sequence[int], features: Features) -> Sense:
        shape, last = self._survey.shape(attributes[0]), self._names[attributes[0]][-1]
        sort = "date" if shape.dates > 0.5 else "number" if shape.numbers > 0.5 else ""
        sort = sort or ("date" if last in self._roles["day"] else "")
        sort = sort or ("place" if last.endswith(tuple(self._roles["place"])) else "")
        alike = [attribute for attribute in attributes if self._bears_out(attribute, sort)] or attributes
        sort = "" if sort == "number" and shape.links > 0.5 else sort  # "42% [[Pashtun]]"
        return Sense(tuple(2 * attribute for attribute in alike), sort, features=features)

    def _link_tables(self, phrase: Words, properties: Sequence[str]) -> Iterator[Sense]:
        """`borders` for "neighbour", `is_member` for "member"."""
        synonyms = [noun for name in properties for noun in self.lexicon.properties[name].nouns]
        for kind, name in self._nameless:
            slots = tuple(slot for slot in self._survey.shares(kind) if self._survey.links(slot) and not slot % 2)
            # A table with more ends relates many things, so it takes its very word.
            stems = map(self._stem, [phrase, *(map(words, synonyms) if len(slots) == 2 else ())])
            if len(slots) > 1 and any(len(stem) > _SHORTEST_STEM and stem in name for stem in stems):
                yield Sense(slots, rows=kind)

    def _kinds(self, phrase: Words, keys: tuple[str, ...], plural: bool) -> list[tuple[Kind, Features]]:
        text, found = " ".join(phrase), []
        for key in keys or [""]:
            fields = self.lexicon.kinds.get(key, {})
            kind = Kind(text, sort=fields.get("is", ""), plural=plural, size=fields.get("size", ""))
            names = [name for name in (text, *fields.get("nouns", ())) if self._types(name)]
            # A few studios are "Pictures", but the word means the films.
            name = next(
                (name for name in names if self._size(name) * _DWARFED >= max(map(self._size, names[:2]))), None
            )
            if name and "among" in fields and self._size(name) * _SLIVER < self._size(fields["among"]):
                name = None
            if name:
                types = self._vocabulary.types(name)
                rare = not fields and sum(map(self._store.type_members.size, types)) < _COMMON_TYPE
                features = ("rare_kind",) * (rare and not self._survey.is_table(types[0])) + ("synonym",) * (
                    name != text
                )
                features += ("nameless_kind",) * self._survey.is_nameless(types[0])
                found.append((kind._replace(name=self._written(name), types=types), features))
            # "The scientists in Jaws" are only some of its people, and without the type nothing says which.
            picks_some = plural and kind.sort in ("", "person") and key not in ANY_KIND
            if key == "person" or (key and not name and not picks_some):
                found.append((kind, ("vague_kind",)))
        return found

    def _types(self, name: str) -> list[int]:
        return [kind for kind in self._vocabulary.types(name) if not self._store.type_is_role[kind]]

    def _size(self, name: str) -> int:
        return sum(map(self._store.type_members.size, self._types(name)))

    def _written(self, name: str) -> str:
        """A type's own name, unless the word for it covers more."""
        sizes = {kind: self._store.type_members.size(kind) for kind in self._vocabulary.types(name)}
        own = self._store.type_names[max(sizes, key=sizes.__getitem__)]
        rest = sum(size for kind, size in sizes.items() if kind not in self._vocabulary.types(own))
        return (
            own
            if 100 * rest < sum(sizes.values()) and not self._store.type_is_role[self._vocabulary.types(own)[0]]
            else name
        )

    def _sort_of_type(self, kind: int) -> str:
        name = self._store.type_names[kind]
        listed = (fields.get("is", "") for fields in self.lexicon.kinds.values() if name in fields["nouns"])
        born = any(self._survey.share([kind], slot) > 0.1 for slot in self.slots("birth_date", "birth_place"))
        return next(listed, "person" if born else "")

    def _key(self, phrase: Iterable[str]) -> str:
        return "".join(map(self._singular, phrase))

    def _singular(self, word: str) -> str:
        for rules in self._nouns:
            word = rules.singular(word)
        return word

    def _meaningful(self, phrase: Iterable[str]) -> list[str]:
        return [self._singular(word) for word in phrase if word not in self._roles["plain"] and not word.isdigit()]

    def _stem(self, phrase: Iterable[str]) -> str:
        found = [self.lexicon.lemmas(word, "verb")[0] for word in phrase]
        for language in self.lexicon.stemmers:
            found = Stemmer.Stemmer(language).stemWords(found)  # a stemmer may not be shared between threads
        return "".join(found)

    @cached_property
    def _names(self) -> dict[int, Words]:
        """The words of each attribute that has values, without its number and its unit."""
        store, names = self._store, {}
        for attribute, name in enumerate(store.attribute_names[:_MOST_ATTRIBUTES]):
            found = words(name if name.endswith("km2") else unnumbered(name))
            while len(found) > 1 and found[-1] in self._roles["units"]:
                found.pop()
            if found and store.attribute_uses.size(attribute) and not self._only_names_rows(attribute):
                names[attribute] = tuple(found)
        return names

    def _only_names_rows(self, attribute: int) -> bool:
        holders = self._survey.holders_by_type(2 * attribute)[0].tolist() if self._tables else []
        tables = list(filter(self._survey.is_table, holders))
        return bool(tables) and all(self._survey.name_column(kind) == attribute for kind in tables)

    @cached_property
    def _exact(self) -> dict[str, list[int]]:
        table = defaultdict(list)
        for attribute, name in self._names.items():
            table[self._key(name)].append(attribute)
        numbers = {self._store.attribute_names[attribute]: attribute for attribute in self._names}
        for source in self._store.sources:
            for name, labels in source.get("labels", {}).items():
                for key in (
                    {self._key(words(re.sub(r"\(\w+\)", "", label))) for label in labels} if name in numbers else ()
                ):
                    table[key] += [numbers[name]] * (numbers[name] not in table[key])
        return dict(table)

    @cached_property
    def _plain(self) -> dict[str, list[int]]:
        """`population` for `population_total`, and `altitude` for `mountain_altitude`."""
        table = defaultdict(list)
        tables = {self._key(words(name)) for _, name in self._tables}
        for attribute, name in self._names.items():
            found = self._meaningful(name)
            keys = [
                "".join(found),
                *("".join(found[at:]) for at in range(1, len(found)) if "".join(found[:at]) in tables),
            ]
            for key in keys:
                if key and key != self._key(name):
                    table[key].append(attribute)
        return dict(table)

    @cached_property
    def _holding(self) -> dict[str, set[int]]:
        table = defaultdict(set)
        for attribute, name in self._names.items():
            for word in self._meaningful(name):
                table[word].add(attribute)
        return dict(table)

    @cached_property
    def _stemmed(self) -> dict[str, list[tuple[int, bool | None]]]:
        """`draft_year` for "drafted", and `sponsor` for "sponsored", whose subject is the value."""
        table: dict[str, list[tuple[int, bool | None]]] = defaultdict(list)
        roles = self._roles
        for attribute, name in self._names.items():
            *rest, last = self._meaningful(name) or name
            does = last in roles["agent"] or last.endswith(tuple(roles["agent_endings"]))
            verbs = {
                (*rest, last),
                (*rest, *(last.removesuffix(it) for it in roles["agent_endings"] if last.endswith(it))),
            }
            verbs.add(
                tuple(word for word in (*rest, last) if word not in roles["date"] | roles["place"] | roles["agent"])
            )
            for stem in {
                self._stem(verb)
                for verb in verbs
                if len(verb) == len(rest) + 1 or (verb and not does) or last in roles["agent"]
            }:
                if len(stem) >= _SHORTEST_STEM:
                    table[stem].append((attribute, False if does else None))
        return dict(table)

    @cached_property
    def _known(self) -> set[str]:
        listed = (name for found in self.lexicon.properties.values() for name in (*found.nouns, *found.attributes))
        return {self._key(words(name)) for name in listed}

    @cached_property
    def _personal_names(self) -> set[str]:
        personal = (found for found in self.lexicon.properties.values() if found.sort == "person")
        return {name for found in personal for name in found.attributes}

    @cached_property
    def _tables(self) -> list[tuple[int, str]]:
        if all(source["format"] == "dump" for source in self._store.sources):
            return []
        return [
            (kind, name)
            for kind, name in enumerate(self._store.type_names[:_MOST_TABLES])
            if self._survey.is_table(kind)
        ]

    @cached_property
    def _nameless(self) -> list[tuple[int, str]]:
        return [(kind, "".join(words(name))) for kind, name in self._tables if self._survey.is_nameless(kind)]


def _led_by(sense: Sense, own: Sequence[int]) -> Sense:
    """With the attributes of the noun's very name first, unless the property puts others before them."""
    if sense.sort == "number":
        return sense
    return sense._replace(slots=tuple(sorted(sense.slots, key=lambda slot: slot % 2 or slot // 2 not in own)))


def _ranked(senses: Sequence[Sense]) -> tuple[Sense, ...]:
    return tuple(it._replace(features=it.features + ("later_sense",) * min(at, 6)) for at, it in enumerate(senses))
