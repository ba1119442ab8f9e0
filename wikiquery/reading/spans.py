"""The lattice of a question: what each run of its words could mean, and which runs may be passed over."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from wikiquery.reading.lexicon import PREPOSITIONS, Match
from wikiquery.reading.meanings import (
    Ask,
    Degree,
    Fact,
    Features,
    Glue,
    Kind,
    Literal,
    Meaning,
    Operator,
    Relation,
    Things,
)
from wikiquery.reading.name_spans import NameSpans
from wikiquery.reading.names import Names
from wikiquery.reading.senses import Senses
from wikiquery.reading.survey import Survey
from wikiquery.reading.tokens import POSSESSIVE, Question
from wikiquery.values import language, read_literal
from wikiquery.values.words import words

_LONGEST_NOUN, _LONGEST_LITERAL = 8, 6  # tokens
_CURRENCY_SIGN = re.compile(r"(?:[A-Z]{1,2}\$|[$€£¥₹−-])$")
_SHORT_DECADE = re.compile(r"([2-9]0)s")
# These operators are small words too: the rule that spans them reads them.
_GLUE_OPERATORS: dict[str, Features] = {
    "not": (), "without": (), "except": (), "between": (), "naming": ("naming",), "together": ("dropped_together",),
    "series": ("dropped_series",), "same": ("dropped_same",), "each": ("dropped_each",), "all": ("ignored",),
}  # fmt: skip
_DATE_ASKS = (("asking", "year"), ("asking", "when"))  # "what year" is no "what" and "year"
_SPAN_OPERATORS = {
    "sum", "mean", "same", "together", "each", "difference", "connected", "descending", "ascending", "commonest",
}  # fmt: skip


class Gap(NamedTuple):
    """Words that stand between two phrases."""

    end: int
    glue: Glue
    features: Features


class Lattice(NameSpans):
    def __init__(self, question: Question, survey: Survey, senses: Senses, names: Names) -> None:
        super().__init__(question, survey, senses, names)
        self.gaps = [list(self._gaps(start)) for start in range(len(self._words))]
        for start in (start for start in range(len(self._words)) if not self._is_quoted(start)):
            found = [*self._grammar(start), *self._nouns(start), *self._verbs(start), *self._literals(start)]
            self.spans += [self._span(start, *each, is_name=False) for each in found]
        self._add_names()

    @cached_property
    def asks_whether(self) -> bool:
        """Whether it opens with "did", "is" or "has", and no word asks for anything."""
        asks = (
            self.has(table, at=at)
            for table in ("asking", "requests")
            for at in range(4)
            if not self._is_marked(at, at + 1)
        )
        opens = self._words and self._small[0] & {"be", "do", "have"} and not self.has("ignored", at=0)
        return (self.has("glue", "whether") and not self.has("asking")) or bool(opens and not any(asks))

    @property
    def has_verb(self) -> bool:
        return any(isinstance(it.meaning, Relation) and it.meaning.verb and len(it.features) == 1 for it in self.spans)

    def _gaps(self, start: int) -> Iterator[Gap]:
        before_digits = any(word[0].isdigit() for word in self._words[start + 1 : start + 2])
        if self.has("comparisons", at=start) and (before_digits or self.has("numbers", at=start + 1)):
            return  # "under $1 million" is not "under Reagan"
        classes: dict[tuple[int, Features], set[str]] = defaultdict(set)
        for end, (table, key, _), _ in () if self._is_quoted(start) else self.matches[start]:
            if table == "glue" and (start or key not in ("that", "when")):
                classes[end, ("glue",)].add(key)
            elif table == "operators" and key in _GLUE_OPERATORS:
                classes[end, _GLUE_OPERATORS[key]].add(key)
            elif table in ("verbs", "does") and self._senses.names_a_table(key):
                classes[end, ("linking",)].update(["linking", *self._small[end - 1] & PREPOSITIONS])
            elif table in ("ignored", "linking") or (table == "requests" and start < 4):
                last = self._small[end - 1] & PREPOSITIONS if table == "linking" else ()
                classes[end, (table,)].update([table, *last])
        for (end, features), glue in classes.items():
            yield Gap(end, frozenset(glue), features + ("capital_word",) * self._is_marked(start, end))

    def _grammar(self, start: int) -> Iterator[tuple[int, Meaning, Features]]:
        for end, (table, key, form), _ in self.matches[start]:
            text = self.question.typed(start, end)
            if table == "asking":
                if key != "what" or not any(it.entry[:2] in _DATE_ASKS for it in self.matches[start]):
                    yield end, Ask(key, has_noun=key == "what" and self._is_noun(end)), ()
            elif table == "operators" and key in _SPAN_OPERATORS:
                yield end, Operator(key), ("small_span",)
            elif table == "operators" and key.startswith("sorted"):
                dated = key == "sorted_by_date"
                yield end, Degree(text, "sorted", general=True, descending=key == "sorted_down", dated=dated), ()
            elif table in ("comparisons", "times", "open_ends"):
                form = "open" if table == "open_ends" else "bound"
                yield end, Degree(text, form, general=True, operator=key, dated=table == "times"), ("small_span",)
            elif table == "ordinals":
                yield end, Degree(text, "ordinal", general=True, descending=False, offset=int(key) - 1, dated=True), ()
            elif table == "states":
                yield from ((end, it, ()) for it in self._state(text, key))
            elif table == "numbers":
                yield end, self._literal(key), ()
            elif table == "adjectives":
                yield end, self._adjective(text, key, form), ()

    def _is_noun(self, at: int) -> bool:
        if at == len(self._words) or self._small[at] or self._is_marked(at, at + 1) or self._is_quoted(at):
            return False
        return any(isinstance(it, Things) or self.has("nouns", at=at) for _, it, _ in self._nouns(at))

    def _adjective(self, text: str, key: str, form: str) -> Degree:
        fields = self._senses.lexicon.adjectives[key]
        senses = self._senses.measures(fields.get("measures", ()))
        shape = {"plain": "plain", "more": "comparative", "less": "comparative"}.get(form, "superlative")
        more = form not in ("less", "least")
        return Degree(text, shape, senses, fields.get("general", False), more, dated=key == "late", adjective=key)

    def _nouns(self, start: int) -> Iterator[tuple[int, Meaning, Features]]:
        for end in range(start + 1, min(start + _LONGEST_NOUN, len(self._words)) + 1):
            listed = [it for it in self.matches[start] if it.end == end and it.entry.table in ("nouns", "kinds")]
            if not listed and (self._small[start] or self._small[end - 1] or self._tokens[start].word.isdigit()):
                continue
            phrase, text = tuple(self._words[start:end]), self.question.typed(start, end)
            plural = any(it.inflected for it in listed) if listed else self._senses.is_plural(phrase)
            properties, kinds = (
                tuple(it.entry.key for it in listed if it.entry.table == table) for table in ("nouns", "kinds")
            )
            # "Actresses" are only some of an attribute's values.
            picks_some = plural and any("among" in self._senses.lexicon.kinds[key] for key in kinds)
            if senses := () if picks_some else self._senses.of_noun(phrase, properties):
                yield end, Relation(text, senses, plural=plural), ()
            slots = tuple(slot for sense in senses for slot in sense.slots if sense.sort != "number")
            for kind, features in self._senses.kinds(phrase, kinds, plural):
                yield end, Things(kind._replace(text=text, slots=slots), sort=kind.sort, like=kind.types), features
            is_category = end > start + 1 and self._senses.is_plural(phrase[-1:]) and not self._survey.called(text)
            if is_category and (members := self._survey.store.category_members(text)) is not None:
                yield from self._category(end, text, members.tolist())

    def _category(self, end: int, text: str, members: list[int]) -> Iterator[tuple[int, Meaning, Features]]:
        like = tuple({self._survey.types_of(entity)[0]: None for entity in members[:8]})
        if like:
            kind = Kind(text, sort=self._senses.sort_of_type(like[0]), plural=True, category=text)
            yield (
                end,
                Things(kind, sort=kind.sort, like=like, members=frozenset(members)),
                ("category",) * len(words(text)),
            )

    def _verbs(self, start: int) -> Iterator[tuple[int, Meaning, Features]]:
        listed: dict[int, list[Match]] = defaultdict(list, {start + 1: []} if not self._small[start] else {})
        for match in self.matches[start]:
            if match.entry.table in ("verbs", "does"):
                listed[match.end].append(match)
        for end, matches in listed.items():
            phrase = tuple(self._words[start:end])
            small = all(self._small[start:end])
            if small and not self._may_be_verb(start, end):
                continue
            entries = tuple(dict.fromkeys(match.entry for match in matches))
            if senses := self._senses.of_verb(
                phrase, entries, self.has("nouns", at=start) or self.has("kinds", at=start)
            ):
                verb = Relation(self.question.typed(start, end), senses, verb=True)
                is_noun = end == start + 1 and self.has("kinds", at=start)  # "Spielberg films"
                yield from self._voices(end, verb, ("small_span", "small_verb") * small + ("noun_as_verb",) * is_noun)

    def _may_be_verb(self, start: int, end: int) -> bool:
        """A preposition says how things are linked, as a verb does. "Do" and "have" are verbs only at the end."""
        return bool(self._small[end - 1] & PREPOSITIONS) or (start > 2 and end == len(self._words))

    def _voices(self, end: int, verb: Relation, features: Features) -> Iterator[tuple[int, Meaning, Features]]:
        after = self._small[end] if end < len(self._words) else frozenset()
        if "by" in after and not self._small[end - 1] & PREPOSITIONS:
            yield end + 1, verb._replace(passive=True), features
            return
        yield end, verb._replace(preposition=bool(self._small[end - 1] & PREPOSITIONS)), features
        stop = (
            next((it.end for it in self.matches[end] if it.entry[:2] == ("operators", "together")), end)
            if after or self.has("operators", at=end)
            else end
        )
        stop += stop < len(self._words) and "with" in self._small[stop]
        if stop > end and "small_verb" not in features:
            yield stop, verb._replace(shared="together"), ()

    def _literals(self, start: int) -> Iterator[tuple[int, Meaning, Features]]:
        if self._small[start] and not self.has("numbers", at=start):
            return
        first = self._tokens[start].start
        sign = _CURRENCY_SIGN.search(self.question.text, max(0, first - 3), first)
        if sign and sign[0] in "−-" and self.question.text[: sign.start()][-1:].strip():
            sign = None  # a hyphen
        for end in range(start + 1, min(start + _LONGEST_LITERAL, len(self._words)) + 1):
            text = (sign[0] if sign else "") + self.question.typed(start, end)
            if decade := _SHORT_DECADE.fullmatch(text):
                text = f"19{decade[1]}s"
            elif end > start + 1 and self._words[start + 1] == POSSESSIVE:
                text = text.replace("'", "").replace("’", "")
            elif ordinal := next((it.entry.key for it in self.matches[start] if it.entry.table == "ordinals"), None):
                text = text if end == start + 1 else f"{ordinal}th {self.question.typed(start + 1, end)}"
            elif number := next((it.entry.key for it in self.matches[start] if it.entry.table == "numbers"), None):
                text = text if end == start + 1 else f"{number} {self.question.typed(start + 1, end)}"
            if any(map(str.isdigit, text)) and not self._small[end - 1] - {"possessive"}:
                test = self._literal(text)
                assert isinstance(test.operand, Literal)
                if test.operand.value.when or test.operand.value.number is not None:
                    yield end, test, ()

    def _literal(self, text: str) -> Degree:
        literal = Literal(text, read_literal(text, language(self._survey.store.language)))
        return Degree(text, "test", general=True, operator="=", operand=literal)

    def _state(self, text: str, key: str) -> Iterator[Things]:
        """To be dead is to have a date or a place of death."""
        if slots := self._senses.slots("death_date", "death_place"):
            fact = Fact(tuple(dict.fromkeys(slots)), text=text, negated=key == "alive")
            yield Things(facts=(fact,), sort="person", like=self._survey.types_with(slots[0]), clause=True)
