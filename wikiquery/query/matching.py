"""A term to the entities that match it."""

from collections.abc import Callable
from functools import lru_cache
from math import inf
from typing import NamedTuple

import numpy as np

from wikiquery.errors import QueryError
from wikiquery.graph.evidence import MATCH_COST
from wikiquery.query import conditions
from wikiquery.query.postings import NO_IDS, Costs, Hits, best_hits, shared, united, without
from wikiquery.query.terms import ANY, CATEGORY, NAME, TYPE, Condition, Step, Term
from wikiquery.query.vocabulary import Vocabulary
from wikiquery.store.reader import Ids, Store

_EVIDENCE_COST = np.array(MATCH_COST, np.float32)
_MENTION = conditions.PARTIAL + 2  # in `*=words`, any name ranks above any value
_CACHED_TYPES = 64
_UNTIMED_CONDITIONS = 4  # an ordinary query is matched however little time is left

Memo = dict[tuple[Condition, bool], Hits]
Check = Callable[[], None]  # is called between conditions, and raises to stop the work


class Matches(NamedTuple):
    """The entities that match a term, in order of id, and what each match costs."""

    term: Term
    entities: Ids
    costs: Costs
    types: tuple[int, ...]  # that the term's type covers
    labels: tuple[int, ...]  # that its step allows; none for any
    reasons: tuple[Hits, ...]  # one for each condition; for NOT, the entities that it rules out

    @property
    def best(self) -> int:
        """The entity that matches most closely. There must be one."""
        return int(self.entities[self.costs.argmin()])

    @property
    def least_cost(self) -> float:
        """No match costs less. For a bare type this is taken as 0, to spare a pass over all its members."""
        if not len(self.costs):
            return inf
        if not self.term.conditions:
            return 0.0
        return self.costs.item(self.costs.argmin() if len(self.costs) > 1 else 0)


class Matcher:
    def __init__(self, store: Store) -> None:
        self.store = store
        self.vocabulary = Vocabulary(store)
        self.members = lru_cache(_CACHED_TYPES)(self._members)
        self._types = lru_cache(1024)(self.vocabulary.require_types)

    def match(self, term: Term, memo: Memo | None = None, check: Check | None = None) -> Matches:
        """Of its type and conditions; its branches are the executor's. `memo` keeps conditions for the next term."""
        memo = {} if memo is None else memo
        types = self.types(term)
        wanted, reasons = [self.members(types)] if types else [], []
        unwanted: list[Hits] = []
        for condition in term.conditions:
            if (hits := memo.get((condition, term.loose))) is None:
                if check and len(memo) >= _UNTIMED_CONDITIONS:
                    check()
                hits = memo[condition, term.loose] = self._meeting_any(condition, term, types, check)
            (unwanted if condition.negated and not condition.alternative else wanted).append(hits)
            reasons.append(hits)
        (entities, costs, _), *larger = sorted(wanted, key=lambda hits: len(hits.entities)) or [self.members(())]
        for hits in larger:
            here, there = shared(entities, hits.entities)
            entities, costs = entities[here], costs[here] + hits.costs[there]
        for hits in unwanted:
            kept = without(entities, hits.entities)
            entities, costs = entities[kept], costs[kept]
        return Matches(term, entities, costs, types, self.labels(term.step) if term.step else (), tuple(reasons))

    def remembering(self, check: Check | None = None) -> Callable[[Term], Matches]:
        """`match` for one query, which meets each term and each condition once."""
        memo: Memo = {}
        matched: dict[Term, Matches] = {}
        return lambda term: matched.get(term) or matched.setdefault(term, self.match(term, memo, check))

    def types(self, term: Term) -> tuple[int, ...]:
        return () if term.type == ANY else self._types(term.type)

    def attributes(self, name: str, types: tuple[int, ...] = ()) -> tuple[int, ...]:
        """The attributes that a name covers, or for one in backticks just that. `types` help to offer the nearest."""
        covered = self.vocabulary.require_attributes(name.strip("`"), types)
        exact = tuple(number for number in covered if f"`{self.store.attribute_names[number]}`" == name)
        return exact or covered

    def _members(self, types: tuple[int, ...]) -> Hits:
        """The entities of any of these types. No types at all stands for every entity."""
        store = self.store
        if not types:
            return best_hits(np.arange(store.entities, dtype=np.int32), np.zeros(store.entities, np.float32))
        rows = [store.type_members[kind] for kind in types]
        return united([best_hits(store.member_entity[r], _EVIDENCE_COST[store.member_evidence[r]]) for r in rows])

    def labels(self, step: Step) -> tuple[int, ...]:
        """The labels that a step allows; none for any."""
        labels: list[int] = []
        for name in step.labels:
            linked = [label for label in self.attributes(name) if 2 * label < self.store.slots]
            if not linked:
                raise QueryError(f"{name!r} has no links, so no step can follow it: 'wikiquery schema TYPE' lists them")
            labels += linked
        return tuple(dict.fromkeys(labels))

    def _meeting_any(self, condition: Condition, term: Term, types: tuple[int, ...], check: Check | None) -> Hits:
        if not condition.alternative:
            return self._meeting(condition, term, types)
        found: list[Hits] = []
        for option in condition.options():
            if check and len(found) >= _UNTIMED_CONDITIONS:
                check()
            hits, everything = self._meeting(option, term, types), self.members(()) if option.negated else None
            found.append(everything.where(without(everything.entities, hits.entities)) if everything else hits)
        return united(found)

    def _meeting(self, condition: Condition, term: Term, types: tuple[int, ...]) -> Hits:
        """Those that meet a simple condition, leaving aside any NOT before it."""
        attribute, operator, value, _, _ = condition
        if operator == "!=":
            holders = self._meeting(Condition(attribute, "=", ANY), term, types)
            equal = self._meeting(Condition(attribute, "=", value), term, types)
            return holders.where(without(holders.entities, equal.entities))
        if attribute.lower() in (NAME, TYPE, ANY):
            if operator[0] != "=":
                raise QueryError(f"{condition}: {attribute} is text, so it takes =, == or !=")
            return self.members(()) if value == ANY else self._meeting_builtin(condition, term)
        if attribute.lower() == CATEGORY and operator[0] == "=" and value != ANY:
            return self._in_category(condition)
        attributes = self.attributes(attribute, types)
        if operator[0] == "=":
            if value == ANY:
                return conditions.by_presence(self.store, attributes)
            return conditions.by_equality(self.store, attributes, condition)
        if not conditions.read_range(self.store, value) and (others := self.vocabulary.attributes(value)):
            return conditions.by_other_attribute(self.store, attributes, operator, others)
        return conditions.by_comparison(self.store, attributes, condition)

    def _in_category(self, condition: Condition) -> Hits:
        """Some infoboxes have a parameter called `category` as well."""
        members = self.store.category_members(condition.value.removeprefix("Category:"))
        found = [best_hits(NO_IDS, np.empty(0)) if members is None else best_hits(members, np.zeros(len(members)))]
        if attributes := self.vocabulary.attributes(CATEGORY):
            found.append(conditions.by_equality(self.store, attributes, condition))
        return united(found)

    def _meeting_builtin(self, condition: Condition, term: Term) -> Hits:
        store, value, whole = self.store, condition.value, condition.operator != "="
        if condition.attribute.lower() == TYPE:
            # Many infoboxes have a parameter called `type` as well.
            attributes = self.vocabulary.attributes(TYPE)
            stated = [conditions.by_equality(store, attributes, condition)] if attributes else []
            if stated and len(stated[0].entities) and not self.vocabulary.types(value):
                return stated[0]
            return united([self.members(self._types(value)), *stated])
        if condition.operator == "===":
            return conditions.by_title(store, value)
        named = conditions.by_name(store, value, whole=whole, loose=term.loose)
        if condition.attribute.lower() == NAME:
            return named
        mentions = conditions.by_text(store, None, value, whole=whole)
        return united([named, mentions._replace(costs=mentions.costs + _MENTION)])
