"""The words of questions, from `data/questions/<language>.toml`. It knows nothing of any index."""

import os
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from wikiquery import datafiles
from wikiquery.reading.tokens import phrase_words

_WORD_LISTS = ("glue", "references", "asking", "operators", "comparisons", "times", "open_ends", "ordinals", "numbers")
_ADJECTIVE_FORMS = ("plain", "more", "most", "less", "least")
ANY_KIND = frozenset({"person", "thing"})  # which say no more than "who" and "what"
PREPOSITIONS = frozenset({"of", "by", "in", "on", "for", "to", "from", "with", "about", "as"})


class Property(NamedTuple):
    """Something that infoboxes say, under whatever name. `en.toml` explains the fields."""

    name: str
    sort: str = ""
    nouns: tuple[str, ...] = ()
    attributes: tuple[str, ...] = ()
    inverse: tuple[str, ...] = ()
    broader: tuple[str, ...] = ()
    via: str = ""
    numbered_by: str = ""
    partial: bool = False
    principal: bool = False
    repeated: bool = False
    every: bool = False

    @property
    def is_mutual(self) -> bool:
        """Whoever is married to someone is their spouse too."""
        return not set(self.inverse).isdisjoint((*self.attributes, *self.nouns, *(f"{it}s" for it in self.nouns)))


class Entry(NamedTuple):
    """One meaning of a phrase: the table that lists it, and its key there."""

    table: str
    key: str = ""
    form: str = ""  # of an adjective; for a verb, "bare" if its preposition is left out


class Match(NamedTuple):
    end: int
    entry: Entry
    inflected: bool


class _Phrases:
    """Finds the phrases that start at a word, by walking their prefixes."""

    def __init__(self, lemmas: Callable[[str], Sequence[str]]) -> None:
        self._lemmas = lemmas
        self._entries: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
        self._prefixes: set[tuple[str, ...]] = set()

    def add(self, phrases: Iterable[tuple[str, ...]], entry: Entry) -> None:
        for phrase in phrases:
            if entry not in self._entries[phrase]:
                self._entries[phrase].append(entry)
            self._prefixes.update(phrase[:end] for end in range(1, len(phrase) + 1))

    def starting_at(self, words: Sequence[str], start: int) -> Iterator[Match]:
        begun: list[tuple[str, ...]] = [()]
        for end in range(start + 1, len(words) + 1):
            longer = ((*prefix, lemma) for prefix in begun for lemma in self._lemmas(words[end - 1]))
            if not (begun := [prefix for prefix in longer if prefix in self._prefixes]):
                return
            for phrase in begun:
                inflected = phrase != tuple(words[start:end])
                yield from (Match(end, entry, inflected) for entry in self._entries.get(phrase, ()))

    def words(self) -> set[str]:
        return {prefix[-1] for prefix in self._prefixes}


class Lexicon:
    """The files of some languages, merged.

    >>> [match.entry.key for match in Lexicon(["en"]).starting_at(["weighs"], 0)]
    ['mass']
    """

    def __init__(self, languages: Iterable[str]) -> None:
        files = [file for language in languages if (file := datafiles.load(f"questions/{language}.toml"))]
        rules: dict[str, Any] = {}
        for file in files:
            _merge(rules, file)
        self.stemmers: list[str] = [file["stemmer"] for file in files if "stemmer" in file]
        self.adjectives: dict[str, dict[str, Any]] = rules["adjectives"]
        self.kinds: dict[str, dict[str, Any]] = rules["kinds"]
        self.properties = {name: _property(name, fields) for name, fields in rules["properties"].items()}
        self.attribute_words = {role: frozenset(_single(listed)) for role, listed in rules["attributes"].items()}
        self.articles = frozenset(_single(rules["glue"]["article"]))
        self.abbreviations: dict[str, str] = rules["abbreviations"] | {b: a for a, b in rules["abbreviations"].items()}
        self.relative_time = re.compile("|".join(rules["relative_times"]))
        self._irregular = {phrase_words(form)[0]: phrase_words(lemma)[0] for form, lemma in rules["irregular"].items()}
        self._endings: dict[str, list[list[str]]] = rules["endings"]
        self.lemmas = lru_cache(4096)(self._lemmas)
        self._plain = _Phrases(lambda word: (word,))
        self._nouns = _Phrases(lambda word: self.lemmas(word, "noun"))
        self._verbs = _Phrases(lambda word: self.lemmas(word, "verb"))
        self._add_grammar(rules)
        self._add_properties(rules)
        self.words = self._plain.words() | self._nouns.words() | self._verbs.words()

    def starting_at(self, words: Sequence[str], start: int) -> list[Match]:
        return [match for table in (self._plain, self._nouns, self._verbs) for match in table.starting_at(words, start)]

    def knows(self, word: str) -> bool:
        return not self.words.isdisjoint((*self.lemmas(word, "noun"), *self.lemmas(word, "verb")))

    def is_kin(self, word: str) -> bool:
        """Whether a word says how two people are related."""
        nouns = (match.entry.key for match in self._nouns.starting_at([word], 0) if match.entry.table == "nouns")
        return any(self.properties[key].sort == "person" for key in nouns)

    def kinds_named(self, text: str) -> set[str]:
        found = phrase_words(text)
        matches = self._nouns.starting_at(found, 0)
        return {match.entry.key for match in matches if match.entry.table == "kinds" and match.end == len(found)}

    def starts_with(self, text: str, table: str, key: str = "") -> bool:
        entries = (match.entry for match in self._plain.starting_at(phrase_words(text) or ("",), 0))
        return any(entry.table == table and key in ("", entry.key) for entry in entries)

    def _lemmas(self, word: str, part: str) -> tuple[str, ...]:
        """The word, and whatever it may be a form of."""
        found = [word, self._irregular.get(word, word)]
        for ending, replacement in self._endings[part]:
            if word.endswith(ending) and len(stem := word.removesuffix(ending)) + len(replacement) > 1:
                found.append(stem + replacement)
                if not replacement and len(ending) > 1 and stem[-1] == stem[-2]:
                    found.append(stem[:-1])
        return tuple(dict.fromkeys(found))

    def _add_grammar(self, rules: dict[str, Any]) -> None:
        for table in ("ignored", "requests"):
            self._plain.add(map(phrase_words, rules[table]), Entry(table))
        for table in (*_WORD_LISTS, "states", "names"):
            for key, phrases in rules[table].items():
                self._plain.add(map(phrase_words, phrases), Entry(table, key))
        for key, adjective in self.adjectives.items():
            for form in _ADJECTIVE_FORMS:
                self._plain.add(map(phrase_words, adjective.get(form, ())), Entry("adjectives", key, form))
        for key, kind in self.kinds.items():
            self._nouns.add(map(phrase_words, kind["nouns"]), Entry("kinds", key))
        self._verbs.add(map(phrase_words, rules["linking"]["verbs"]), Entry("linking"))

    def _add_properties(self, rules: dict[str, Any]) -> None:
        prepositions = {word for key in PREPOSITIONS - {"about"} for word in _single(rules["glue"][key])}
        for key, fields in rules["properties"].items():
            self._nouns.add(map(phrase_words, fields.get("nouns", ())), Entry("nouns", key))
            for table in ("does", "verbs"):
                phrases = [phrase_words(verb) for verb in fields.get(table, ())]
                self._verbs.add(phrases, Entry(table, key))
                # "In which films did she play?"
                bare = {verb[:-1] for verb in phrases if len(verb) > 1 and verb[-1] in prepositions} - set(phrases)
                self._verbs.add(bare, Entry(table, key, "bare"))


def lexicon(languages: tuple[str, ...]) -> Lexicon:
    """Shared by the indexes of a process, unless `$WIKIQUERY_DATA` has words to add."""
    return Lexicon(languages) if os.environ.get("WIKIQUERY_DATA") else _shipped(languages)


_shipped = lru_cache(8)(Lexicon)


def _single(phrases: Iterable[str]) -> Iterator[str]:
    return (found[0] for found in map(phrase_words, phrases) if len(found) == 1)


def _property(name: str, fields: dict[str, Any]) -> Property:
    own: dict[str, Any] = {
        key: tuple(it) if isinstance(it, list) else it for key, it in fields.items() if key in Property._fields
    }
    return Property(name, fields.get("is", ""))._replace(**own)


def _merge(base: dict[str, Any], more: dict[str, Any]) -> None:
    for key, value in more.items():
        if isinstance(value, dict):
            _merge(base.setdefault(key, {}), value)
        else:
            base[key] = base.get(key, []) + value if isinstance(value, list) else value
