"""The meaning of a whole question to its plan: rows, a value, a count, or yes and no."""

from collections.abc import Iterator

from wikiquery.query.plan import Plan
from wikiquery.query.stages import TODAY, Aggregate, Column, Key, Select, Sort
from wikiquery.query.terms import ANY, Condition, Term
from wikiquery.reading.evidence import Verifier, facts_within
from wikiquery.reading.meanings import AMOUNTS, Fact, Things, flipped
from wikiquery.reading.places import is_country, parts_of
from wikiquery.reading.staging import COUNT
from wikiquery.reading.writing import Declined, Lacking, Unreadable

_FEW = 3  # "the director" of a film may be two, but not twenty
_MOSTLY = 0.5  # of an attribute's values


class Planner(Verifier):
    def plan(self, things: Things, *, whether: bool, others: bool) -> Plan:
        """`others` leaves out what the question has named. Raises `Declined` or `Unreadable`."""
        if things.asks == "connected" or things.pronoun:
            raise Unreadable
        if things.asks == "connection":
            return Plan.of(*(self.pinned([name.entity]) for name in things.names if name.entity is not None))
        counts = whether or things.asks == "count" or any(it.rank or it.function for it in _nested(things))
        self.counts = counts and not others
        if whether:
            return self._whether(things)
        self._require_known(things, may_be_none=things.asks == "count")
        if things.function == "commonest" or (things.asks == "year" and _is_most(things.facts[0].other)):
            return self._commonest(things)
        match things.asks:
            case "description":
                return self._description(things)
            case "difference":
                return self._difference(things)
            case "age":
                return self._age(things)
            case "count" if things.sort != "number":
                return self._count(things)
        if things.columns:
            return self.rows(things, Select(_columns(things)))
        if things.sort == "person":
            if things.assumed and not things.asks and len(things.members or ()) != 1:
                raise Declined(f"The index does not say whom {things.assumed!r} fits.")
            self.note_assumed(things)
        source = _source(things)
        if not source and (things.asks == "qualifier" or (things.sort in AMOUNTS and not things.names)):
            raise Unreadable
        return (source and self._values(things, source)) or self.rows(things)

    def _commonest(self, things: Things) -> Plan:
        fact = things.facts[0]
        if len(things.facts) > 1 or not fact.held or fact.holds:
            raise Unreadable
        column = self.measurer.column(fact.held[:1], function="year" if things.asks == "year" else None)
        holder = fact.other._replace(tally=None) if fact.other else Things(facts=(Fact(flipped(fact.slots[:1])),))
        plan = self.rows(holder, Aggregate("count", by=(column,)), Sort((Key(COUNT, True),)))
        return self.first_group(plan, column)

    def _selected(self, holder: Things, column: Column) -> Plan:
        """Raises `Lacking` if the rows are there and the value is not, since a row would look like the answer."""
        plan = self.rows(holder, Select((column,)))
        found = [] if holder.is_named else self.entities(plan, _FEW + 1)
        if found and not len(self.cells(column, found[:1]).rows):
            raise Lacking(f"The index has no {column} for {self.titles(found[:1])}.")
        if len(found) > _FEW and not (holder.kind.plural if holder.kind else holder.plural) and not holder.rank:
            if not any(it.names for it in _nested(holder)):
                raise Unreadable
            raise Lacking(f"The question is about one, and several fit, such as {self.titles(found[:_FEW])}.")
        return plan

    def _values(self, things: Things, fact: Fact) -> Plan | None:
        """The attribute as a column of its holders, or None where a step to its entities serves better."""
        holder, attributes = fact.other, fact.held
        if holder is None:
            return None if self._is_linked(attributes) else self._all_values(things, fact)
        if things.sort in AMOUNTS:
            return self._amounts(things, holder, attributes)
        if fact.sense.office:
            return self.rows(holder, Select((self.measurer.column(attributes[:1], exact=True),)))
        if things.asks == "qualifier":
            return self.rows(holder, Select((self.measurer.column(attributes[:1], function="qualifier"),)))
        is_linked = any(self.survey.links(2 * it) for it in attributes)
        if is_linked and (self._needs_step(fact, holder) or (fact.sense.broader and self.remarked(fact, holder))):
            return None
        asks_country = "country" in self.senses.lexicon.kinds_named(things.assumed)
        if asks_country and len(holder.members or ()) == 1 and fact.sense.property.name != "location":
            self._require_country(min(holder.members or ()), attributes)
        if holder.is_named and len(holder.names) == 1:
            return self.rows(holder, Select((self._own_column(attributes),)))
        if holder.rank or holder.is_named or (fact.sense.sort == "place" and len(holder.members or ()) == 1):
            return self._selected(holder, self.measurer.column(attributes[:3]))
        if self._is_linked(attributes) and _may_recur(things, fact):
            return self.rows(holder, Aggregate("count", by=(self.measurer.column(attributes[:3]),)))
        return None if self._is_linked(attributes) else self._of_holders(holder, attributes[:3])

    def _require_country(self, entity: int, attributes: tuple[int, ...]) -> None:
        """A place that stands alone is a town, unless it is known for a country."""
        places = [str(it) for it in self.cells(self._own_column(attributes), [entity]).labels(self.store)]
        if len(places) == 1 and not any(map(is_country, parts_of(places[0]))):
            raise Lacking(f"The infobox links to {places[0]}, and the index does not say which country that is in.")

    def _needs_step(self, fact: Fact, holder: Things) -> bool:
        found, shape = fact.sense.property, self.survey.shape(fact.held[0])
        has_amounts = shape.dates > 0.2 or (
            shape.numbers > _MOSTLY and shape.links > _MOSTLY
        )  # a column would show those
        names = self.measurer.names(fact.held)
        return (
            found.repeated
            or has_amounts
            or (found.every and len(names) > 1)
            or bool(fact.holds and (found.partial or not holder.is_named))
        )

    def _is_linked(self, attributes: tuple[int, ...]) -> bool:
        return any(self.survey.shape(attribute).links > _MOSTLY for attribute in attributes)

    def _own_column(self, attributes: tuple[int, ...], function: str | None = None) -> Column:
        """The first attribute that a named entity has, with its numbered ones."""
        return Column((self.measurer.names(attributes)[0],), function)

    def _of_holders(self, holder: Things, attributes: tuple[int, ...], function: str | None = None) -> Plan:
        """The first row gives the value, so those without one are left out."""
        if not holder.rank and not holder.is_named and len(holder.members or ()) != 1:
            holder = holder._replace(facts=(*holder.facts, Fact(tuple(2 * it for it in attributes))))
        return self._selected(holder, self.measurer.column(attributes, function=function))

    def _all_values(self, things: Things, fact: Fact) -> Plan:
        column = self.measurer.column(fact.held[:1])
        return Plan.of(
            Term(conditions=(Condition(column.path[0], "=", ANY),)), stages=[Aggregate("count", by=(column,))]
        )

    def _amounts(self, things: Things, holder: Things, attributes: tuple[int, ...]) -> Plan:
        unit = self.survey.shape(attributes[0]).unit
        attributes = tuple(it for it in attributes if self.survey.shape(it).unit == unit)[:3]
        is_one = bool(holder.rank and not holder.rank.degree.rows) or (holder.is_named and len(holder.names) == 1)
        is_many = holder.each or bool(holder.kind and holder.kind.plural and not is_one)
        # "Total gross" may have been read as one noun.
        says_total = self.senses.lexicon.starts_with(things.facts[0].text, "operators", "sum")
        adds_up = is_many and (says_total or (things.asks in ("count", "amount") and things.clause))
        if function := things.function or ("sum" if adds_up else ""):
            if holder.series and function in ("min", "max"):
                self._require_first_part(holder, self.measurer.column(attributes))
            groups = (things.groups,) if things.groups else ()
            return self.rows(holder, Aggregate(function, self.measurer.column(attributes), groups))
        year = "year" if things.asks == "year" and self.survey.shape(attributes[0]).dates > _MOSTLY else None
        if things.facts[0].sense.office:
            return self.rows(holder, Select((self.measurer.column(attributes[:1], function=year, exact=True),)))
        if holder.is_named and len(holder.names) == 1:
            return self.rows(holder, Select((self._own_column(attributes, year),)))
        return self._of_holders(holder, attributes[:1] if year else attributes, year)

    def _count(self, things: Things) -> Plan:
        for fact in facts_within(things):
            if self.is_partial(fact) or (fact.sense.broader and not (fact.other and self.remarked(fact, fact.other))):
                attribute = self.attribute_of(fact)
                raise Declined(f"The infoboxes' {attribute} cannot say how many {fact.text!r} there are in all.")
        if things.assumed:
            raise Declined(f"The index does not say what {things.assumed!r} fits, so it cannot count them.")
        source = _source(things)
        if self._is_only_inverse(things):
            raise Declined(f"The infobox does not list its {things.facts[0].text}, and others' links may miss some.")
        plan = self._counted(things, source)
        is_count_of_pages = isinstance(plan.stages[-1], Aggregate) and not self.are_rows(things)
        if is_count_of_pages and not self.entities(plan._replace(stages=()), 1):
            raise Declined(f"Nothing in this index answers {plan._replace(stages=())}, but infoboxes leave much out.")
        return plan

    def _is_only_inverse(self, things: Things) -> bool:
        """Whether Arya's siblings are known only from those who name her as theirs."""
        fact = things.facts[0] if len(things.facts) == 1 else Fact()
        is_inverse = bool(fact.holds) and not fact.held and set(flipped(fact.slots)) <= set(fact.sense.slots)
        return is_inverse and fact.sense.property.is_mutual and fact.sense.rows is None

    def _counted(self, things: Things, fact: Fact | None) -> Plan:
        groups = (things.groups,) if things.groups else ()
        if things.function:
            raise Unreadable
        if things.kind and any(map(self.survey.repeats_names, things.like[:1])):
            return self.rows(things, Aggregate("count", self._name_column(things), groups))
        if not fact or fact.sense.broader or (fact.other and self._needs_step(fact, fact.other)):
            return self.rows(things, Aggregate("count", by=groups))
        holder = fact.other
        if holder and holder.is_named and len(holder.names) == 1:
            return self._stated_or_counted(holder, fact)
        if self._is_linked(fact.held) and not _may_recur(things, fact):
            return self.rows(things, Aggregate("count", by=groups))
        holder = holder or Things(facts=(Fact(flipped(fact.slots)),))
        return self.rows(holder, Aggregate("count", self.measurer.column(fact.held[:1]), groups))

    def _stated_or_counted(self, holder: Things, fact: Fact) -> Plan:
        """`children` may be "4", or the names of four, or "49 and some disputed"."""
        values = self.survey.values(min(holder.members or ()), fact.held[:1])
        first = self.store.value(values[0]) if values else None
        if (
            not first
            or not first.text[0].isdigit()
            or first.unit
            or "%" in first.text
            or (first.links and first.number is None)
        ):
            return self.rows(holder, Select((self._own_column(fact.held, "count"),)))
        return self.rows(holder, Select((self._own_column(fact.held, None if first.number is None else "number"),)))

    def _description(self, things: Things) -> Plan:
        """ "Who is Adele?" """
        if not any(map(self.survey.has_infobox, things.members or ())):
            raise Declined(f"{self.titles(sorted(things.members or ()))} has no infobox in this index.")
        held = [
            slot // 2
            for slot in self.senses.slots("occupation")
            if slot in self.survey.slots_of(min(things.members or ()))
        ]
        return self.rows(things, *([Select((self._own_column(tuple(held)),))] if held else []))

    def _difference(self, things: Things) -> Plan:
        rank = things.rank or things.facts[0].test
        assert rank is not None and rank.measure is not None
        other = rank.degree.operand
        entities = [name.entity for name in things.names if name.entity is not None]
        if isinstance(other, Things):
            entities += self._found(other.facts[0].other if other.sort in AMOUNTS and other.facts[0].other else other)
        if len(set(entities)) != 2:
            raise Unreadable
        self._require_values(rank.measure.column, entities)
        return Plan.of(self.pinned(entities), stages=[Aggregate("difference", rank.measure.column)])

    def _age(self, things: Things) -> Plan:
        measure, until, holder = things.age, things.until, things._replace(asks="", age=None, until=None)
        assert measure is not None
        entities = self._found(holder) if not holder.is_named else sorted(holder.members or ())
        self._require_values(measure.column, entities[:1])
        if measure.sort == "number":
            return self.rows(holder, Select((measure.column,)))
        if until is None:
            end = self._end_of_life(entities[0])
        else:
            self._require_known(until)
            (fact, *_), others = until.facts, []
            end = self.measurer.column(fact.held[:1], exact=bool(fact.sense.office))
            if fact.other is None or (others := self._found(fact.other)) != entities:
                if len(others) != 1 or len(entities) != 1 or len(self.cells(measure.column, others).rows):
                    raise Unreadable
                both = measure.column._replace(alternative=end)
                return Plan.of(self.pinned(entities + others), stages=[Aggregate("difference", both)])
        return self.rows(holder, Select((end._replace(minus=measure.column),)))

    def _end_of_life(self, entity: int) -> Column:
        own = self.survey.slots_of(entity)
        for slot in self.senses.slots("death_date"):
            if slot in own and len(self.cells(column := self.measurer.column((slot // 2,)), [entity]).measured().rows):
                self.notes.append(f"{self.titles([entity])} has died, so this is the age at death.")
                return column
        if not own.isdisjoint(self.senses.slots("death_date", "death_place")):
            raise Declined(f"{self.titles([entity])} has died, and the index does not say when.")
        return Column((TODAY,))


def _source(things: Things) -> Fact | None:
    """The one fact of things that are just an attribute's values."""
    if len(things.facts) != 1 or things.kind or things.names or things.rank or things.tally:
        return None
    (fact,) = things.facts
    is_tally = fact.other is not None and (
        fact.other.tally or (any(it.other and it.other.tally for it in fact.other.facts) and fact.other.is_between)
    )
    return fact if fact.held and not fact.negated and not fact.alternative and not is_tally else None


def _is_most(things: Things | None) -> bool:
    return bool(things and things.tally and things.tally.form == "superlative" and things.tally.descending)


def _nested(things: Things) -> Iterator[Things]:
    yield things
    yield from (fact.other for fact in facts_within(things) if fact.other)


def _may_recur(things: Things, fact: Fact) -> bool:
    """Whether an answer may be someone whom the chain has passed: the writer of Jaws may direct the films he wrote."""
    inner = list(_nested(things))[2:]
    return not fact.returns and any(
        it.sort == things.sort and it.facts and it.facts[0].slots != fact.slots for it in inner
    )


def _columns(things: Things) -> tuple[Column, ...]:
    """Those asked for. "The longest films" also show their length, which is the proof."""
    rank = things.rank
    proof = (rank.measure.column,) if rank and rank.measure and rank.degree.form != "sorted" else ()
    return tuple(column for column in proof if column not in things.columns) + things.columns
