"""Suggestions and answers for a query that is still being typed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from wikiquery.api.engine import OURS, Engine
from wikiquery.api.request import Request
from wikiquery.api.results import Answer, Results
from wikiquery.errors import QueryError
from wikiquery.query.completion import Kind, Option, Options
from wikiquery.query.cursor import Expects, closed, cursors, is_constraint
from wikiquery.query.syntax import MAX_LENGTH, parse
from wikiquery.safe import printable
from wikiquery.search.deadline import Deadline
from wikiquery.search.typeahead.prediction import as_keywords, predict
from wikiquery.search.typeahead.search import MAX_KEYWORDS, TypeAhead
from wikiquery.search.typeahead.stars import VALUE, Star
from wikiquery.values import language, read_literal
from wikiquery.values.words import words

MAX_K = 100
_LONGEST_ENDING = 4  # words
_KEPT_QUERIES = 32

_WORD = re.compile(r"[^\s,]+")
_FIELD = re.compile(r"\b([^\W\d]\w*)(?::(?![\s,/])|\s*!?[=<>])")
_LAST_FIELD = re.compile(r'\b([^\W\d]\w*)[:=]("[^"]*|[^\s"=]*)$')
_BEFORE_FIGURE = re.compile(r"\b((?:\w+ )?(\w+)) \W?\d")


@dataclass(frozen=True, slots=True)
class Suggestion:
    """A way to go on typing."""

    text: str  # the whole new text of the box
    label: str  # the part of it that is offered
    kind: Kind
    count: int | None = None  # of the entities that have this type, attribute, value or label
    at_least: bool = False  # whether there may be more than `count`

    def to_dict(self) -> dict[str, Any]:
        return {
            "text": self.text,
            "label": self.label,
            "kind": self.kind,
            "count": self.count,
            "at_least": self.at_least,
        }


@dataclass(frozen=True, slots=True)
class Completion:
    """What `Index.complete` makes of some text, the best first."""

    query: str
    suggestions: tuple[Suggestion, ...] = ()
    answers: tuple[Answer, ...] = ()
    terms: tuple[str, ...] = ()  # what `Node.terms` counts in: the typed words, or a constraint's terms
    complete: bool = True  # False if the time limit cut the search short

    def to_dict(self, *, details: bool = False) -> dict[str, Any]:
        """Plain data for JSON. `details` adds the other fields, matched values, and a hint for each suggestion."""
        fields = {
            "suggestions": [suggestion.text for suggestion in self.suggestions],
            "answers": [answer.to_dict(details=details) for answer in self.answers],
        }
        if not details:
            return fields
        hints = [suggestion.to_dict() for suggestion in self.suggestions]
        return fields | {"query": self.query, "terms": list(self.terms), "complete": self.complete, "hints": hints}


class Completer:
    """Keeps only caches, so threads may share it."""

    def __init__(self, engine: Engine) -> None:
        self._engine, self._store, self._vocabulary = engine, engine.store, engine.matcher.vocabulary
        self._options = Options(engine.matcher)
        self._type_ahead = TypeAhead(engine.store, self._vocabulary, self._options.schema)
        self._answers: dict[tuple[str, int], Results] = {}

    def complete(self, text: str, k: int | None, deadline: Deadline) -> Completion:
        if len(text) > MAX_LENGTH or not (clean := printable(text)).strip():
            return Completion(text)
        return replace(self._complete(clean, min(k or MAX_K, MAX_K), deadline), query=text)

    def _complete(self, text: str, k: int, deadline: Deadline) -> Completion:
        if is_constraint(text):
            return self._constraint(text, k, deadline)
        typed = words(text)
        if not 0 < len(typed) <= MAX_KEYWORDS or self._has_operators(text):
            options = list(islice(self._endings(text, k), k))
            return self._answered(text, options, options[0].text if options else text, k, deadline)
        found = self._prefixes(text, typed, k, deadline)
        if found.answers or not found.complete:
            return found
        # Only the full search finds longer trees, too slowly for a keystroke. The last name can still be offered.
        return replace(found, suggestions=_suggestions(list(islice(self._endings(text, k), k))))

    def _has_operators(self, text: str) -> bool:
        """Whether keywords say more than prefixes can: `director:kubr`, `films after 1990`, `jaws OR alien`."""
        fields = (self._vocabulary.attributes(field[1]) for field in _FIELD.finditer(text))
        phrases = (phrase for figure in _BEFORE_FIGURE.finditer(text.lower()) for phrase in (figure[1], figure[2]))
        return " OR " in text or any(fields) or any(phrase in self._vocabulary.comparisons for phrase in phrases)

    def _prefixes(self, text: str, typed: list[str], k: int, deadline: Deadline) -> Completion:
        keywords, stars = self._type_ahead.search(typed, k, deadline, finished=not text[-1].isalnum())
        distinct: dict[object, Star] = {}
        for star in stars:
            if len(distinct) < k:
                distinct.setdefault(star.identity, star)
        options = [Option(query, query, "query") for query in predict(self._store, text, keywords, stars, k)]
        if len(keywords) == 1 and keywords[0].types and k > 1:
            options.insert(min(len(options), k - 1, 2), self._options.type_option("", keywords[0].schema_name))
        answers = tuple(map(self._answer, distinct.values()))
        return Completion(text, _suggestions(options[:k]), answers, tuple(typed), not deadline.passed())

    def _answer(self, star: Star) -> Answer:
        store = self._store
        answer = self._engine.presenter.answer(star.tree(), (), range(MAX_KEYWORDS), star.focus)
        values = dict.fromkeys(part.what for part in star.parts if part.by == VALUE)
        if not values:
            return answer
        matched = tuple((store.attribute_names[store.value_attribute[v]], store.value_text[v]) for v in values)
        centre = store.entity_title[star.centre]
        nodes = (replace(node, matched=matched) if node.title == centre else node for node in answer.nodes)
        return replace(answer, nodes=tuple(nodes))

    def _constraint(self, text: str, k: int, deadline: Deadline) -> Completion:
        for cursor in cursors(text):
            if options := self._options.at(cursor, k):
                break
        query = cursor.settled
        if cursor.expects is Expects.VALUE and cursor.typed.strip():
            query = closed(options[0].text if options else text + ")")
        if cursor.expects in (Expects.STAGE, Expects.COLUMN) and self._is_whole(text):
            query = text
        return self._answered(text, options, query, k, deadline)

    def _is_whole(self, text: str) -> bool:
        try:
            return bool(parse(text))
        except QueryError:
            return False

    def _endings(self, text: str, k: int) -> Iterator[Option]:
        """Complete only the end of the text, as a field's value or as a name."""
        field = _LAST_FIELD.search(text)
        if field and (attributes := self._vocabulary.attributes(field[1])):
            for value, count, at_least in self._options.values(words(field[2].strip('"')), attributes):
                quoted = value.replace("\\", "\\\\").replace('"', '\\"')
                yield Option(f'{text[: field.start(2)]}"{quoted}"', value, "value", count, at_least)
        elif not self._ends_complete(text):
            for word in list(_WORD.finditer(text))[-_LONGEST_ENDING:]:
                head, ending = text[: word.start()], words(text[word.start() :])
                if queries := dict.fromkeys(head + as_keywords(name) for name in self._type_ahead.names(ending, k)):
                    yield from (Option(query, query, "query") for query in queries)
                    return

    def _ends_complete(self, text: str) -> bool:
        """Whether the last word is better left alone: a finished word, a figure, a unit, a type or a filler."""
        last = text.rpartition(" ")[2]
        if not last or last == "OR" or not _WORD.fullmatch(last) or any(map(str.isdigit, last)):
            return True
        keyword = self._type_ahead.lexicon.keyword("".join(words(last)))
        amount = read_literal(f"1 {last}", language(self._store.language))
        return keyword.filler or keyword.is_schema_word or amount.unit is not None or amount.number not in (1, None)

    def _answered(self, text: str, options: list[Option], query: str, k: int, deadline: Deadline) -> Completion:
        """Many keystrokes in a row stand for one query, so its answers are kept."""
        if (results := self._answers.get((query, k))) is None:
            try:
                results = self._engine.ranked(Request(query, k, deadline), OURS)
            except QueryError:
                results = Results(query, (), True, ())
            if results.complete:
                self._answers = dict([*self._answers.items()][-_KEPT_QUERIES:]) | {(query, k): results}
        return Completion(text, _suggestions(options), results.answers, results.terms, results.complete)


def _suggestions(options: list[Option]) -> tuple[Suggestion, ...]:
    return tuple(Suggestion(*option) for option in options)
