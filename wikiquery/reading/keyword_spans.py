"""What a run of keywords could mean, judged by what the index knows."""

from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import chain
from math import log1p
from typing import NamedTuple

from wikiquery.graph.nouns import unnumbered
from wikiquery.query.matching import Matcher
from wikiquery.query.postings import names_holding, obscurity, one_of, values_holding
from wikiquery.query.spelling import nearly_named
from wikiquery.query.syntax import Groups, Keyword
from wikiquery.query.terms import ANY, NAME, Condition
from wikiquery.store.reader import Ids, Store
from wikiquery.values import language, read_literal
from wikiquery.values.words import fingerprint, words

_LONGEST_NAME, LONGEST_TYPE, _LONGEST_LITERAL = 24, 4, 4  # keywords

# How unlikely each meaning is. Every span costs something, so a reading with fewer and longer spans wins.
_FILLER, _ODD_FILLER = 0.15, 2.2  # odd: capitalised or last, as in "film Her"
_TYPE, _VERB, _ATTRIBUTE, _COMPARISON = 0.7, 0.8, 0.9, 0.5
_WHOLE_NAME, _PART_OF_NAME, _OBSCURITY = 1.0, 1.6, 0.7
_LONG_NAME = 0.15  # for each further word: these are seldom in a name's order by chance
_ALSO_A_COMMON_WORD = 1.0
_VALUE, _NUMBER, _ATTRIBUTE_VALUE = 2.4, 1.6, 1.0
_SCATTERED_VALUE = 0.9  # several keywords that are only part of a value: a sentence may mention two names
_GUESSED_ATTRIBUTE, _NOUN_AS_ATTRIBUTE, _RARE_TYPE, _MISSPELT_NAME = 1.1, 0.5, 0.9, 2.8
_NOTHING = 9.0

_FEW_TYPES = 100  # in a schema smaller than this, no type is rare
_MOSTLY = 0.85
_VALUES_AT_ONCE = 20_000


class Kind(Enum):
    FILLER = auto()
    TYPE = auto()
    VERB = auto()  # names a role by its action: "directed"
    NAME = auto()
    CONDITION = auto()


class Span(NamedTuple):
    kind: Kind
    end: int  # the first keyword after it
    cost: float
    text: str = ""
    condition: Condition = Condition(ANY, "=", ANY)
    note: str = ""  # for the reader, if it takes a liberty


# How much likelier a span is as part of the term before it than as a term of its own.
JOINING = {Kind.TYPE: -0.3, Kind.VERB: -0.3, Kind.NAME: -0.3, Kind.CONDITION: -0.9}


class Lattice:
    """The spans that start at each keyword of a query, and the least that the keywords from there on can cost."""

    def __init__(self, matcher: Matcher, groups: Groups) -> None:
        self.spans: list[list[Span]] = []
        self.group_starts: set[int] = set()
        for group in groups:
            meanings, offset = _Meanings(matcher, group), len(self.spans)
            self.group_starts.add(offset)
            self.spans += [
                [span._replace(end=span.end + offset) for span in meanings.starting_at(start)]
                for start in range(len(group))
            ]
        if all(any(span.kind is Kind.FILLER for span in spans) for spans in self.spans):
            # Fillers alone would make no term, so "the who" can only be a name.
            text = " ".join(keyword.text for group in groups for keyword in group)
            self.spans[0].append(_name(text, len(self.spans), _NOTHING))
        self.least_after = [0.0] * (len(self.spans) + 1)
        for start, spans in reversed(list(enumerate(self.spans))):
            joins = start not in self.group_starts
            self.least_after[start] = min(
                p.cost + joins * JOINING.get(p.kind, 0.0) + self.least_after[p.end] for p in spans
            )


class _Meanings:
    """The possible meanings of the keywords of one group."""

    def __init__(self, matcher: Matcher, keywords: Sequence[Keyword]) -> None:
        self._store, self._vocabulary = matcher.store, matcher.vocabulary
        self._keywords = keywords
        self._words = [words(keyword.text) for keyword in keywords]
        self._fillers = [self._may_be_skipped(at) for at in range(len(keywords))]

    def starting_at(self, start: int) -> list[Span]:
        keyword = self._keywords[start]
        if keyword.field and not self._is_a_title(start):
            return [Span(Kind.CONDITION, start + 1, 0.0, condition=keyword.field)]
        found = [*self._names(start), *self._values(start, None)]
        if not keyword.quoted:
            found += [*self._schema_words(start), *self._comparisons(start, ANY, _GUESSED_ATTRIBUTE)]
            found += self._passed_over(start)
        if not any(span.end == start + 1 for span in found):
            found.append(_name(keyword.text, start + 1, _NOTHING))
        return found

    def _passed_over(self, at: int) -> Iterator[Span]:
        text = self._keywords[at].text
        if self._fillers[at]:
            odd = at > 0 and (text.istitle() or at + 1 == len(self._keywords))
            yield Span(Kind.FILLER, at + 1, _ODD_FILLER if odd else _FILLER, text.lower().rstrip("?"))

    def _is_a_title(self, start: int) -> bool:
        """Whether "Face:Off" is a name rather than an attribute and a word."""
        field = self._keywords[start].field
        assert field is not None
        return (
            not self._vocabulary.attributes(field.attribute) and len(names_holding(self._store, self._words[start])) > 0
        )

    def _may_be_skipped(self, at: int) -> bool:
        keyword = self._keywords[at]
        signs = not any(map(str.isalnum, keyword.text))
        return not keyword.quoted and (signs or all(word in self._vocabulary.fillers for word in self._words[at]))

    def _runs(self, start: int, longest: int) -> Iterator[tuple[int, str]]:
        """The texts that begin here. A quoted phrase stands alone."""
        for end in range(start + 1, min(start + longest, len(self._keywords)) + 1):
            if end > start + 1 and (self._keywords[start].quoted or self._keywords[end - 1].quoted):
                return
            yield end, " ".join(keyword.text for keyword in self._keywords[start:end])

    def _names(self, start: int) -> Iterator[Span]:
        store = self._store
        for end, text in self._runs(start, _LONGEST_NAME):
            wanted = words(text)
            names = names_holding(store, wanted)
            if not len(names):
                plain = end - start > 1 and not any(self._fillers[start:end])
                if plain and (better := nearly_named(store, wanted)):
                    yield _name(better, end, _MISSPELT_NAME)._replace(note=f"Read {text!r} as {better!r}.")
                return
            whole = names[store.name_print[names] == fingerprint(wanted)]
            names = names[store.name_length[names] >= len(wanted)]  # "rocky rocky ii" is not part of one name
            if not len(names) or (not len(whole) and (self._fillers[start] or self._fillers[end - 1])):
                continue
            best = store.name_entity[(whole if len(whole) else names)[0]]
            cost = (_WHOLE_NAME if len(whole) else _PART_OF_NAME) + _OBSCURITY * obscurity(best, store.entities)
            if len(whole):
                cost -= _LONG_NAME * min(end - start - 1, 3)
            # Part of a name, such as "heat film" of "Heat (1995 film)", is likelier a name and a type.
            if self._is_common(start, end) or (not len(whole) and self._is_schema_word(end - 1)):
                cost += _ALSO_A_COMMON_WORD
            yield _name(text, end, cost)

    def _is_common(self, start: int, end: int) -> bool:
        """Whether a name such as "The Actor" or "Her" is made of words that queries use anyway."""
        if start > 0 and self._fillers[start] and self._keywords[start].text.istitle():
            return False
        return end - start < 3 and all(self._fillers[at] or self._is_schema_word(at) for at in range(start, end))

    def _is_schema_word(self, at: int) -> bool:
        text, quoted, _ = self._keywords[at]
        types = self._vocabulary.types(text)
        return not quoted and bool(types) and (self._rarity(types) < 0.5 or bool(self._vocabulary.attributes(text)))

    def _rarity(self, types: Sequence[int]) -> float:
        """Types are numbered from the largest down, and a small one is seldom what a word means."""
        return log1p(min(types)) / log1p(len(self._store.type_weight) + _FEW_TYPES)

    def _values(self, start: int, attribute: tuple[str, Sequence[int], float] | None) -> Iterator[Span]:
        if self._fillers[start] and attribute is None:
            return
        store = self._store
        for end, text in self._runs(start, _LONGEST_NAME):
            wanted = words(text)
            values, least_length = values_holding(store, wanted), len(wanted) if end > start + 1 else 0
            fitting = _fitting(store, values, least_length, attribute[1] if attribute else None)
            if (first := next(filter(len, fitting), None)) is None:
                return
            if not self._fillers[end - 1]:
                name, _, cost = attribute or (ANY, (), 0.0)
                cost += _ATTRIBUTE_VALUE if attribute else _NUMBER if text.isdigit() else _VALUE
                prints = (store.value_print[some] for some in chain([first], fitting))
                if not attribute and least_length and not any(fingerprint(wanted) in some for some in prints):
                    cost += _SCATTERED_VALUE
                yield Span(Kind.CONDITION, end, cost, condition=Condition(name, "=", text))

    def _schema_words(self, start: int) -> Iterator[Span]:
        vocabulary = self._vocabulary
        for end, text in () if self._fillers[start] else self._runs(start, LONGEST_TYPE):
            text = (text.partition("-")[2] if text.lower().startswith(vocabulary.prefixes) else text).rstrip("?")
            types, attributes, name = vocabulary.types(text), vocabulary.attributes(text), text.lower()
            if not types and not attributes and (attributes := vocabulary.attributes_like(" ".join(words(text)))):
                name = unnumbered(self._store.attribute_names[attributes[0]])
            if types and (attributes or not self._fillers[end - 1]):
                yield Span(Kind.TYPE, end, _TYPE + (0.0 if attributes else _RARE_TYPE * self._rarity(types)), text)
            if attributes:
                yield from self._attribute(end, name, attributes, types)

    def _attribute(self, end: int, name: str, attributes: Sequence[int], types: Sequence[int]) -> Iterator[Span]:
        """An attribute's word asks for what it links to, or for its value, or begins a condition."""
        store = self._store
        labels = [attribute for attribute in attributes if self._mostly_links(attribute)]
        linked, uses = (sum(map(store.attribute_uses.size, some)) for some in (labels, attributes))
        if linked < _MOSTLY * uses:
            yield Span(Kind.CONDITION, end, _ATTRIBUTE, condition=Condition(name, "=", ANY))
        elif labels and not types and self._vocabulary.types(role := unnumbered(store.attribute_names[labels[0]])):
            yield Span(Kind.VERB, end, _VERB, role)
        # "director Nick Hamm" more often names a director than asks for what he directed.
        is_noun = any(store.type_stated[kind] for kind in types)
        yield from self._after_attribute(end, name, attributes, _ATTRIBUTE + (_NOUN_AS_ATTRIBUTE if is_noun else 0.0))

    def _mostly_links(self, attribute: int) -> bool:
        links = self._store.slot_links[2 * attribute] if 2 * attribute < self._store.slots else 0
        return bool(4 * links >= self._store.attribute_uses.size(attribute) > 0)

    def _after_attribute(self, at: int, name: str, attributes: Sequence[int], cost: float) -> Iterator[Span]:
        while at < len(self._keywords):
            yield from self._comparisons(at, name, cost)
            yield from self._values(at, (name, attributes, cost))
            if not self._fillers[at]:
                return
            at, cost = at + 1, cost + _FILLER

    def _comparisons(self, start: int, attribute: str, cost: float) -> Iterator[Span]:
        for middle, phrase in self._runs(start, 2):
            if operator := self._vocabulary.comparisons.get(phrase.lower()):
                for end, text in self._runs(middle, _LONGEST_LITERAL):
                    literal = read_literal(text.rstrip("?."), language(self._store.language))
                    if literal.date is not None or literal.number is not None:
                        condition = Condition(attribute, operator, text.rstrip("?."))
                        yield Span(Kind.CONDITION, end, cost + _COMPARISON, condition=condition)


def _fitting(store: Store, values: Ids, least_length: int, attributes: Sequence[int] | None) -> Iterator[Ids]:
    """Those with enough words and one of the attributes. They come in portions, since one value is mostly enough."""
    for start in range(0, len(values), _VALUES_AT_ONCE):
        some = values[start : start + _VALUES_AT_ONCE]
        some = some[store.value_length[some] >= least_length] if least_length else some
        yield some[one_of(store.value_attribute[some], attributes)] if attributes else some


def _name(text: str, end: int, cost: float) -> Span:
    return Span(Kind.NAME, end, cost, text, Condition(NAME, "=", text.rstrip("?") or text))
