"""Keywords to their likeliest reading as terms.

An A* search moves through the keywords. At each step a span (a type, a name, a condition) either starts a term
or joins the one before it, which it may do only if some entity matches the two together.
"""

import re
from collections.abc import Callable
from heapq import heappop, heappush
from itertools import combinations, count
from math import inf
from typing import NamedTuple

from wikiquery.errors import QueryError
from wikiquery.graph.evidence import Evidence
from wikiquery.query.conditions import comparable_scales
from wikiquery.query.matching import Matcher, Matches, Memo
from wikiquery.query.postings import names_equal_to, names_holding
from wikiquery.query.spelling import is_a_word, respelt
from wikiquery.query.syntax import Groups, Keyword
from wikiquery.query.terms import ANY, MAX_TERMS, NAME, TYPE, Condition, Term
from wikiquery.query.vocabulary import MAX_KEYWORDS, nearest
from wikiquery.reading.keyword_spans import JOINING, LONGEST_TYPE, Kind, Lattice, Span
from wikiquery.values import language, read_literal
from wikiquery.values.words import words

_BEAM, _TRIED_READINGS = 8, 4  # readings that may pass one keyword, and that may be searched
_SPLIT_GROUP = 2.0  # commas separate the terms, so a group seldom holds two
_WORSE_MATCH = 0.25
_TYPE_OF_BOTH = 0.6
_VAGUE = 0.9  # words that merely occur in one infobox, with no type or name to hold them together
_LINKED_VALUE = 0.9  # after a name, as in "isis osiris": a tree can show what it links to
_POSSESSIVE = ("'s", "’s")


class _Path(NamedTuple):
    cost: float
    terms: tuple[Term, ...] = ()
    last: Span | None = None  # of the group so far, fillers apart
    fillers: tuple[str, ...] = ()  # since that span
    notes: tuple[str, ...] = ()


class KeywordReader:
    """Reads one query, and remembers the terms that it has matched on the way."""

    def __init__(self, matcher: Matcher) -> None:
        self._matcher, self._store, self._vocabulary = matcher, matcher.store, matcher.vocabulary
        self._matched: dict[Term, Matches] = {}
        self._met: Memo = {}
        self.notes: list[str] = []

    def match(self, term: Term) -> Matches:
        if term not in self._matched:
            self._matched[term] = self._matcher.match(term, self._met)
        return self._matched[term]

    def likeliest(self, groups: Groups, penalty: Callable[[tuple[Term, ...]], float]) -> tuple[Term, ...]:
        """The reading that costs least. Readings with no close answer are penalised."""
        groups = self._rejoined(groups)
        if 1 < len(groups) <= MAX_TERMS and all(map(self._is_only_a_name, groups)):
            return tuple([Term(conditions=(Condition(NAME, "=", _spelt(group)),)) for group in groups])
        groups = [self._corrected(self._cut(group)) for group in groups]
        lattice = Lattice(self._matcher, groups)
        end, tie = len(lattice.spans), count()
        taken: list[set[tuple[Term, ...]]] = [set() for _ in range(end + 1)]
        # An entry with a span is a join that is yet to be checked, at the best cost that it could have.
        queue: list[tuple[float, int, int, _Path, Span | None]] = [(0.0, 0, 0, _Path(0.0), None)]
        best, least = None, inf

        def offer(place: int, reading: _Path, unchecked: Span | None = None) -> None:
            hope = unchecked.cost + JOINING[unchecked.kind] if unchecked else 0.0
            heappush(queue, (reading.cost + hope + lattice.least_after[place], next(tie), place, reading, unchecked))

        while queue and queue[0][0] < least:
            _, _, place, reading, unchecked = heappop(queue)
            if len(taken[place]) == (_TRIED_READINGS if place == end else _BEAM):
                continue
            if unchecked:
                if joined := self._joined(reading, unchecked, with_commas=len(groups) > 1):
                    cost = reading.cost + unchecked.cost + JOINING[unchecked.kind] + joined[1]
                    offer(
                        place,
                        _Path(cost, (*reading.terms[:-1], joined[0]), unchecked, (), (*reading.notes, unchecked.note)),
                    )
            elif reading.terms not in taken[place] and (reading.terms or place < end):
                taken[place].add(reading.terms)
                if place == end and best is None and _are_full_names(groups, reading.terms):
                    best, least = reading, reading.cost
                elif place == end and (cost := reading.cost + penalty(reading.terms)) < least:
                    best, least = reading, cost
                if place in lattice.group_starts:
                    reading = reading._replace(last=None, fillers=())
                for span in lattice.spans[place] if place < end else ():
                    if span.kind in JOINING and reading.last:
                        offer(span.end, reading, span)
                    if apart := self._apart(reading, span, with_commas=len(groups) > 1):
                        offer(span.end, apart)
        if best is None:
            raise QueryError(f"the keywords make more than {MAX_TERMS} terms, which is the limit: leave some out")
        self.notes += filter(None, best.notes)
        return best.terms

    def _is_only_a_name(self, group: list[Keyword]) -> bool:
        """A whole name of several words, none of which means anything else. The lattice would have no cheaper path."""
        vocabulary, texts = self._vocabulary, [keyword.text for keyword in group]
        if not 1 < len(group) <= LONGEST_TYPE or any(it.field or it.quoted for it in group) or vocabulary.particles:
            return False
        runs = [" ".join(texts[start:end]) for start, end in combinations(range(len(texts) + 1), 2)]
        return (
            all(text[0].isalpha() and text[-1] != "?" and text.lower() not in vocabulary.fillers for text in texts)
            and not any(vocabulary.types(run) or vocabulary.attributes(run) for run in runs)
            and len(names_equal_to(self._store, words(_spelt(group)))) > 0
        )

    def _rejoined(self, groups: Groups) -> Groups:
        """Take back the commas that belong to a name, as in "Lincoln, Nebraska"."""
        for first in range(len(groups) - 1):
            around_comma = words(f"{groups[first][-1].text} {groups[first + 1][0].text}")
            for last in range(len(groups), first + 1, -1) if len(names_holding(self._store, around_comma)) else ():
                head, *tails = groups[first:last]
                parts = [[*part[:-1], part[-1]._replace(text=part[-1].text + ",")] for part in (head, *tails[:-1])]
                joined = [keyword for part in (*parts, tails[-1]) for keyword in part]
                if any(self._is_name_with_comma(joined[skip:]) for skip in range(len(head))):
                    return [*groups[:first], *self._rejoined([joined, *groups[last:]])]
        return groups

    def _is_name_with_comma(self, keywords: list[Keyword]) -> bool:
        whole = names_equal_to(self._store, words(_spelt(keywords)))
        return any("," in self._store.name_text[name] for name in whole[:5])

    def _cut(self, group: list[Keyword]) -> list[Keyword]:
        """Part "フランスの首都" at its particle. The parts of a name still read as one, like any name's words."""
        if not (particles := self._vocabulary.particles):
            return group
        pattern = f"({'|'.join(map(re.escape, particles))})"
        parts: list[Keyword] = []
        for keyword in group:
            is_whole = keyword.quoted or keyword.field or self._vocabulary.attributes(keyword.text)
            parts += [keyword] if is_whole else map(Keyword, filter(None, re.split(pattern, keyword.text)))
        return parts if len(parts) <= MAX_KEYWORDS else group

    def _corrected(self, group: list[Keyword]) -> list[Keyword]:
        corrected = []
        for at, keyword in enumerate(group):
            text = keyword.text
            if not keyword.field and not self._is_known(text) and not self._is_in_schema_name(group, at):
                near = [word for other in group[max(0, at - 1) : at + 2] for word in words(other.text)]
                text = self._respelt(text, near)
            corrected.append(keyword._replace(text=text))
        return corrected

    def _is_in_schema_name(self, group: list[Keyword], at: int) -> bool:
        """Whether a keyword is one of several that name an attribute or a type: "mater" is no misspelt "master"."""
        runs = (
            " ".join(keyword.text for keyword in group[start:end])
            for start in range(max(0, at + 1 - LONGEST_TYPE), at + 1)
            for end in range(at + 1, start + LONGEST_TYPE + 1)
        )
        return any(self._vocabulary.attributes(run) or self._vocabulary.types(run) for run in runs)

    def _is_known(self, text: str) -> bool:
        vocabulary, found = self._vocabulary, words(text)
        if text.lower().startswith(vocabulary.prefixes):
            return True
        if all(word in vocabulary.fillers or self._store.word(word) is not None for word in found):
            return not text.endswith(_POSSESSIVE) or len(names_holding(self._store, found)) > 0
        in_comparison = any(text.lower() in phrase.split() for phrase in vocabulary.comparisons)
        as_literal = read_literal(f"1 {text}", language(self._store.language)).number is not None
        schema = vocabulary.types(text) or vocabulary.attributes(text) or vocabulary.attributes_like(" ".join(found))
        return bool(schema) or in_comparison or as_literal or any(map(str.isdigit, text))

    def _respelt(self, text: str, context: list[str]) -> str:
        if text.endswith(_POSSESSIVE) and self._is_known(text[:-2]):
            return text[:-2]
        from rapidfuzz.distance import OSA

        schema = nearest(text, self._store.type_names[:500], limit=1)
        singular = text.lower().removesuffix("s")
        if schema and len(text) > 3 and min(OSA.distance(form, schema[0]) for form in (text.lower(), singular)) == 1:
            better = schema[0] + (
                "s" if OSA.distance(singular, schema[0]) < OSA.distance(text.lower(), schema[0]) else ""
            )
        else:
            better = " ".join(respelt(self._store, words(text), context))
        completes = any(len(names_holding(self._store, [*words(better), it])) for it in set(context) - set(words(text)))
        if words(better) == words(text) or (not completes and is_a_word(text.lower(), self._store)):
            return text
        self.notes.append(f"Read {text!r} as {better!r}.")
        return better

    def _apart(self, reading: _Path, span: Span, *, with_commas: bool) -> _Path | None:
        """The reading with this span passed over or as a term of its own."""
        cost, terms = reading.cost + span.cost, reading.terms
        if span.kind is Kind.FILLER:
            return reading._replace(cost=cost, fillers=(*reading.fillers, span.text))
        if len(terms) == MAX_TERMS or (span.condition.attribute == ANY and span.condition.operator != "="):
            return None  # "after 1980" says nothing without something before it to date
        cost += _SPLIT_GROUP if with_commas and reading.last else 0.0
        if not with_commas and not reading.fillers and self._shares_type(reading, span):
            cost += _TYPE_OF_BOTH
        return _Path(cost, (*terms, _alone(span)), span, (), (*reading.notes, span.note))

    def _shares_type(self, reading: _Path, span: Span) -> bool:
        """Whether the type before two names fits both, and so tells neither apart: "country poland romania"."""
        if span.kind is not Kind.NAME or not reading.last or reading.last.kind is not Kind.NAME:
            return False
        kind = reading.terms[-1].type
        return kind != ANY and self._is_mainly(kind, reading.last) and self._is_mainly(kind, span)

    def _is_mainly(self, kind: str, name: Span) -> bool:
        """Whether the likeliest bearer of a name has this as its main type."""
        store, matches = self._store, self.match(_alone(name))
        if not len(matches.entities):
            return False
        return store.entity_type[store.entity_types[matches.best].start] in self._vocabulary.types(kind)

    def _joined(self, reading: _Path, span: Span, *, with_commas: bool) -> tuple[Term, float] | None:
        """The last term with this span added, if they go together, and what counts against that."""
        term, last, adjacent = reading.terms[-1], reading.last, not reading.fillers
        assert last is not None
        if span.kind is Kind.CONDITION:
            joined = term.also(self._with_attribute(term, span.condition))._replace(loose=False)
            compares = span.condition.operator != "=" and joined.conditions[-1].attribute != ANY
            if not compares and not self._fits(joined, term):
                return None
            return joined, self._against_value(term, joined) if span.condition[:2] == (ANY, "=") else 0.0
        only_conditions = term.type == ANY and not term.picks_by_name
        singular = last.kind is Kind.VERB or (adjacent and (with_commas or not self._vocabulary.is_plural(last.text)))
        if span.kind is Kind.NAME:
            if term.picks_by_name or not (only_conditions or (last.kind is not Kind.CONDITION and singular)):
                return None
            joined = term.also(span.condition)
            worse = self.match(joined).least_cost - self.match(Term(conditions=(span.condition,))).least_cost
            return (joined, _WORSE_MATCH * max(0.0, worse)) if worse < inf else None
        joined = term._replace(type=span.text, loose=False)
        if not adjacent:
            return None
        if last.kind is Kind.TYPE and singular and not term.conditions:
            joined = joined.also(Condition(TYPE, "=", term.type))
        elif term.type != ANY or (not only_conditions and span.kind is Kind.TYPE and not self._describes(joined)):
            return None
        return (joined, 0.0) if self._fits(joined, term) else None

    def _against_value(self, term: Term, joined: Term) -> float:
        """What counts against adding words to a term as a value of any attribute."""
        if not term.picks_by_name:
            return _VAGUE if term.type == ANY else 0.0
        matches = self.match(joined)
        hits = matches.reasons[-1]
        value = hits.values[hits.entities.searchsorted(matches.best)]
        return _LINKED_VALUE if value >= 0 and self._store.value_links[value] else 0.0

    def _fits(self, joined: Term, before: Term) -> bool:
        """Whether anything matches; for a name, whether one of those that it most likely means does."""
        if any(attribute == ANY and operator != "=" for attribute, operator, *_ in joined.conditions):
            return False
        matches = self.match(joined)
        if not len(matches.entities) or not before.picks_by_name:
            return len(matches.entities) > 0
        earlier = self.match(before._replace(loose=False))
        return bool(earlier.costs[earlier.entities.searchsorted(matches.entities)].min() < earlier.least_cost + 1)

    def _describes(self, term: Term) -> bool:
        """Whether a type after a name says what that is.

        "heat film" is one film, but "catelyn stark mother" is two people, although she is a mother too.
        """
        store, matches = self._store, self.match(term)
        if not len(matches.entities) or self._vocabulary.is_plural(term.type):
            return False
        rows = store.entity_types[matches.best]
        held = zip(store.entity_type[rows], store.entity_evidence[rows], strict=True)
        return any(kind in matches.types and evidence < Evidence.ROLE for kind, evidence in held)

    def _with_attribute(self, term: Term, condition: Condition) -> Condition:
        """Give "films before 2000" the commonest attribute of films that 2000 can be compared with."""
        if condition.attribute != ANY or condition.operator == "=":
            return condition
        store = self._store
        literal = read_literal(condition.value, language(store.language))
        literal = literal._replace(number=None) if literal.date else literal
        for kind in sorted(self._vocabulary.types(term.type)):
            for attribute in store.field_attribute[store.type_fields[kind]].tolist():
                scales = [scale for scale, _, _ in comparable_scales(store, [attribute], literal)]
                units = {store.unit_name[store.scale_unit[scale]] for scale in scales}
                common = 2 * sum(map(store.scale_points.size, scales)) >= store.attribute_uses.size(attribute)
                if common and (literal.date or literal.unit or units == {""}):
                    return condition._replace(attribute=store.attribute_names[attribute])
        return condition


def _spelt(keywords: list[Keyword]) -> str:
    return " ".join([keyword.text for keyword in keywords])


def _alone(span: Span) -> Term:
    if span.kind in (Kind.TYPE, Kind.VERB):
        return Term(span.text)
    return Term(conditions=(span.condition,), loose=span.kind is Kind.NAME and " " not in span.text)


def _are_full_names(groups: Groups, terms: tuple[Term, ...]) -> bool:
    """Names of several words between commas are meant as names, however far apart they lie."""
    return (
        len(terms) == len(groups) > 1
        and all(len(group) > 1 for group in groups)
        and all(term.picks_by_name for term in terms)
    )
