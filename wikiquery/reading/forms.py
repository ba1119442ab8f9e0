"""Tells a question from keywords.

A question that cannot be read is declined. A phrase such as "films by Kubrick" is read as a question if it can be, and
otherwise as keywords.
"""

from enum import Enum, auto

from wikiquery.query.vocabulary import Vocabulary
from wikiquery.reading.meanings import AMOUNTS, Degree, Relation, Things
from wikiquery.reading.spans import Lattice

_LOOSELY_NAMED = frozenset({"value", "typo", "series", "reference", "part_of_name"})
_WEAK_OPERATORS = frozenset({"opinion", "naming", "series", "together", "between", "same", "each", "all", "other"})


class Form(Enum):
    KEYWORDS = auto()
    PHRASE = auto()
    QUESTION = auto()


def form_of(lattice: Lattice, vocabulary: Vocabulary) -> Form:
    """By the words that are no part of a longer name: "the last samurai director" has no superlative."""
    size, named = len(lattice.question.tokens), set[int]()
    for start, end, meaning, features in lattice.spans:
        first = lattice.question.tokens[start]
        is_name = isinstance(meaning, Things) and meaning.names and _LOOSELY_NAMED.isdisjoint(features)
        if is_name and (first.quote or first.capital or (end > start + 1 and features.count("common_words") < 2)):
            named.update(range(start, end))
    free = [(at, match) for at in range(size) if at not in named for match in lattice.matches[at]]
    if size == 1 or len(named) == size:
        return Form.KEYWORDS
    if lattice.question.text.rstrip().endswith(("?", "？")) or (
        lattice.asks_whether and (0 not in named or lattice.has("glue", "whether"))
    ):
        return Form.QUESTION
    for at, (end, (table, key, form), _) in free:
        is_relative = table == "asking" and 1 < at < size - 2 and lattice.has("glue", "that", at=at)
        is_operator = table == "operators" and key not in _WEAK_OPERATORS
        is_degree = (table == "adjectives" and form != "plain") or table == "ordinals"
        if (
            (table == "asking" and not is_relative)
            or is_operator
            or is_degree
            or (table == "requests" and not at and size > end + 1)
        ):
            return Form.QUESTION
    if {("operators", "same"), ("glue", "as")} <= {match.entry[:2] for _, match in free}:
        return Form.QUESTION
    if _lists_terms(lattice, vocabulary):
        return Form.KEYWORDS
    if any(match.entry.table in ("glue", "times", "comparisons") for _, match in free):
        return Form.PHRASE
    return Form.PHRASE if _needs_grammar(lattice, named, vocabulary) else Form.KEYWORDS


def _lists_terms(lattice: Lattice, vocabulary: Vocabulary) -> bool:
    """Whether commas part terms that each begin with a type: "actor born after 1980, director Spielberg"."""
    first, *rest = lattice.question.tokens
    heads = [token for token in rest if token.after_comma]
    return bool(heads) and all(vocabulary.types(token.word) for token in (first, *heads))


def _needs_grammar(lattice: Lattice, named: set[int], vocabulary: Vocabulary) -> bool:
    """Whether bare words ask for a value ("jaws budget"), or use a word that keywords lack ("arya grandfather")."""
    if any(token.after_comma for token in lattice.question.tokens):
        return False
    for start, end, meaning, _ in lattice.spans:
        if named.isdisjoint(range(start, end)):
            if isinstance(meaning, Relation):
                text = meaning.text
                is_known = vocabulary.types(text) or vocabulary.attributes(text)
                if not is_known or all(sense.sort in AMOUNTS for sense in meaning.senses):
                    return True
            elif isinstance(meaning, Degree) and meaning.text.endswith("0s"):
                return True
    return False
