"""What the index must hold before it may answer, above all with "No". Infoboxes leave much out."""

from collections.abc import Iterator

from wikiquery.query.plan import Plan
from wikiquery.query.stages import Column, Exists
from wikiquery.query.terms import Condition
from wikiquery.reading.meanings import AMOUNTS, Fact, Name, Things, flipped
from wikiquery.reading.places import may_lie_in
from wikiquery.reading.staging import StageWriter
from wikiquery.reading.writing import Declined, Lacking, Unreadable
from wikiquery.values.words import words

_WITHIN = ("birth_place", "death_place", "resting_place", "residence", "origin", "headquarters", "location", "venue")


class Verifier(StageWriter):
    def _whether(self, things: Things) -> Plan:
        if things.asks or things.function or things.columns or (things.sort in AMOUNTS and not things.names):
            raise Unreadable
        if (things.is_bare and not (things.kind and things.names)) or (len(things.names) > 1 and not things.series):
            raise Unreadable
        if things.rank and things.is_named:
            first = self._found(things._replace(names=(), members=None))
            own = self.pinned(sorted(things.members or ()))
            return Plan.of(own.also(*self.pinned(first).conditions), stages=[Exists()])
        if things.rank:  # the last fact is what is asked of the one that comes first
            first = self._found(things._replace(facts=things.facts[:-1], members=None))
            names = tuple(Name("", (), entity) for entity in first)
            things = Things(names=names, facts=things.facts[-1:], sort=things.sort, members=frozenset(first))
        if things.is_bare and (plan := self._called(things)):
            return plan
        things = _from_holder(things)
        plan = self.rows(things)
        if not self.entities(plan, 1):
            self._require_evidence(things)
        elif absent := next((fact for fact in things.facts if fact.negated and fact.slots and not fact.other), None):
            raise Declined(f"The infobox does not say, and its silence is no proof of {absent.text!r}.")
        else:
            for fact in facts_within(things):
                if fact.sense.broader and fact.other and not self.remarked(fact, fact.other):
                    raise Declined(f"{self.unsaid(fact)}.")
        return plan._replace(stages=(*plan.stages, Exists()))

    def _called(self, things: Things) -> Plan | None:
        """One may be a Republican by one's party, and not by type."""
        if not things.kind or not things.is_named or not things.members:
            raise Unreadable
        entity, word = min(things.members), words(things.kind.text)
        slots = self.senses.slots("party", "nationality", "religion", "occupation", "ethnicity")
        for value in self.survey.values(entity, {slot // 2 for slot in slots}):
            if set(word) <= set(words(self.store.value_text[value])):
                attribute = self.store.attribute_names[self.store.value_attribute[value]]
                return Plan.of(
                    self.pinned([entity]).also(Condition(attribute, "=", things.kind.text)), stages=[Exists()]
                )
        return None

    def _require_evidence(self, things: Things) -> None:
        """ "No" needs an infobox that lists such facts, and lists them all."""
        if things.assumed:
            raise Declined(self._lacks(things, "type"))
        if things.is_bare and things.kind and not (things.sort and things.kind.sort not in ("", things.sort)):
            titles = self.titles(sorted(things.members or ()))
            raise Lacking(f"The index does not call {titles} a {things.kind.text}, but its types are not complete.")
        for fact in things.facts:
            if fact.test:
                self._require_order(things, fact)
            elif self.is_partial(fact) or fact.sense.broader:
                attribute = self.attribute_of(fact)
                raise Declined(f"The infoboxes do not say so, and their {attribute} is seldom complete.")
            elif fact.slots and not fact.other and not self.are_rows(things):
                raise Declined(f"The infoboxes do not say, and their silence is no proof against {fact.text!r}.")
            elif fact.sense.rows is not None and not any(self.survey.share(things.like, it) for it in fact.slots):
                raise Unreadable  # no such thing is ever in that table, so the question meant another
            elif fact.slots:
                sides = [(things, fact.holds), (fact.other, fact.held)]
                holders = [(side, own) for side, own in sides if side and own]
                if holders and not any(not side.is_named or self._has_any(side, own) for side, own in holders):
                    raise Declined(self._lacks(holders[0][0], self.store.attribute_names[holders[0][1][0]]))
            if fact.other and fact.other.facts:
                self._require_known(fact.other)
            if fact.holds and fact.sense.property.name in _WITHIN:
                self._require_elsewhere(things, fact)

    def _require_elsewhere(self, things: Things, fact: Fact) -> None:
        for entity in things.members or () if things.is_named else ():
            for place in fact.other.names if fact.other else ():
                if why := may_lie_in(self.survey, entity, fact.holds, place):
                    raise Declined(why)

    def _has_any(self, things: Things, attributes: tuple[int, ...]) -> bool:
        own = self.survey.slots_of_any(things.members or frozenset())
        return any(2 * attribute in own for attribute in attributes)

    def _require_order(self, things: Things, fact: Fact) -> None:
        assert fact.test is not None and fact.test.measure is not None
        degree, measure = fact.test.degree, fact.test.measure
        if not things.is_named:
            return
        self._require_values(measure.column, sorted(things.members or ()))
        if isinstance(degree.operand, Things) and measure.sort == "date":
            if degree.operator == "=":
                return
            turned = degree._replace(operator="<" if degree.operator == ">" else ">")
            if not self.entities(
                self.rows(things._replace(facts=(fact._replace(test=fact.test._replace(degree=turned)),))), 1
            ):
                raise Declined(f"Their {measure.column} is not exact enough to tell which came first.")

    def _require_known(self, things: Things, *, may_be_none: bool = False) -> None:
        """A table is complete, so there a count may be 0. A wiki that says nothing may just not know."""
        for fact in things.facts:
            if fact.other:
                self._require_known(fact.other, may_be_none=may_be_none)
            if (
                fact.negated
                and not fact.other
                and not set(fact.slots).isdisjoint(self.senses.slots("death_date", "death_place"))
            ):
                raise Declined(f"That an infobox names no death is no proof of {fact.text!r}.")
            if fact.negated and fact.other and self.is_partial(fact):
                attribute = self.attribute_of(fact)
                raise Declined(f"The infoboxes' {attribute} is seldom complete, so its silence is no proof.")
            is_missing = not fact.known and not fact.negated and not fact.alternative
            if is_missing and not (may_be_none and self.are_rows(things)):
                raise Declined(self._missing(things, fact))

    def _missing(self, things: Things, fact: Fact) -> str:
        if fact.test and fact.test.measure:
            return self._lacks(things, str(fact.test.measure.column))
        attribute = self.attribute_of(fact)
        other = fact.other
        if other is None or (things.members and things.names and not fact.held):
            return self._lacks(things, attribute)
        if fact.slots[0] % 2:
            return self._lacks(other, attribute)
        value = self.titles(sorted(other.members or ())) or other.names[0].text
        return f"Nothing in this index has {value} as its {attribute}."

    def _lacks(self, things: Things, attribute: str) -> str:
        entities = sorted(things.members or ())
        if entities and not any(map(self.survey.has_infobox, entities)):
            return f"{self.titles(entities)} has no infobox in this index, so its {attribute} is not known."
        return f"The index has no {attribute} for {self.titles(entities) or 'them'}."

    def _require_values(self, column: Column, entities: list[int]) -> None:
        rows = set(self.cells(column, entities).measured().rows.tolist())
        if lacking := [entity for row, entity in enumerate(entities) if row not in rows]:
            raise Declined(f"The index has no {column} for {self.titles(lacking)}.")


def facts_within(things: Things) -> Iterator[Fact]:
    for fact in things.facts:
        yield fact
        yield from facts_within(fact.other) if fact.other else ()


def _from_holder(things: Things) -> Things:
    """ "Did Hanks star in Big" is asked of the film's infobox, where his name need not be a link."""
    fact = things.facts[0] if len(things.facts) == 1 else Fact()
    holder = fact.other
    if (
        not (things.is_named and holder and holder.is_named and holder.is_bare and fact.held)
        or things.kind
        or fact.sense.broader
    ):
        return things
    value = things._replace(facts=())
    return holder._replace(facts=(fact._replace(slots=flipped(fact.slots), other=value),))
