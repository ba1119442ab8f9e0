"""Things to the terms that find them."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import islice, product

import numpy as np

from wikiquery.exact.cells import Cells
from wikiquery.exact.executor import Executor
from wikiquery.query.plan import Plan
from wikiquery.query.stages import Column, Stage
from wikiquery.query.terms import ANY, CATEGORY, NAME, TYPE, Branch, Condition, Direction, Step, Term
from wikiquery.reading.meanings import AMOUNTS, Fact, Literal, Name, Rank, Things, flipped
from wikiquery.reading.measuring import Measurer
from wikiquery.reading.places import parts_of
from wikiquery.reading.relating import Relater
from wikiquery.search.deadline import Deadline
from wikiquery.store.types import types_of
from wikiquery.values.titles import unqualified
from wikiquery.values.words import words

Option = Condition | Branch

_MOST_ALTERNATIVES, MOST_PINNED, _MOST_EXCEPTIONS = 16, 60, 4
_LISTED = 4  # titles in a note
_TURNED = {">": "<", "<": ">", ">=": "<=", "<=": ">=", "=": "="}


class Declined(Exception):
    """The question was understood, and the index cannot answer it. The argument says why."""


class Lacking(Declined):
    """The value is missing, but a parse that is nearly as good may ask for another: "how big" has several senses."""


class Unreadable(Exception):
    """This parse means nothing that a plan can hold. Another may."""


class TermWriter(ABC):
    """Writes one question's terms, and keeps the notes on what it took for granted."""

    def __init__(self, relater: Relater, executor: Executor, deadline: Deadline) -> None:
        self.survey, self.senses, self.measurer = relater.survey, relater.senses, Measurer(relater)
        self.store, self._executor, self._deadline = relater.survey.store, executor, deadline
        self.notes: list[str] = []
        self.counts = False  # whether the answer counts or ranks, so that a film left out would make it wrong

    @abstractmethod
    def rows(self, things: Things, *stages: Stage) -> Plan:
        """An inner phrase that has stages of its own is run first."""

    def entities(self, plan: Plan, most: int | None = None) -> list[int]:
        found: list[int] = self._executor.run(plan, self._deadline).entities(most).tolist()
        return found

    def cells(self, column: Column, entities: Sequence[int]) -> Cells:
        return self._executor.columns.read(column, np.array(entities, np.int32))

    def titles(self, entities: Sequence[int]) -> str:
        more = f" and {len(entities) - _LISTED} more" if len(entities) > _LISTED else ""
        return ", ".join(self.store.entity_title[entity] for entity in entities[:_LISTED]) + more

    def attribute_of(self, fact: Fact) -> str:
        return self.store.attribute_names[fact.slots[0] // 2]

    def are_rows(self, things: Things) -> bool:
        """Whether they are of a table, which unlike a wiki is taken to be complete."""
        return any(map(self.survey.is_table, things.like[:1]))

    def pinned(self, entities: Sequence[int]) -> Term:
        """A term for just these entities."""
        kinds = {next(iter(types_of(self.store, entity)), None) for entity in entities}
        kind = kinds.pop() if len(kinds) == 1 else None
        name = ANY if kind is None else self.store.type_names[kind]
        return Term(name, (Condition.any_of(self._is_entity(NAME, entity) for entity in entities),))

    def terms(self, things: Things, arrival: tuple[int, ...] = ()) -> list[Term]:
        """Alternatives, each with all its links as branches. `arrival` is the slots that lead on to the outer term."""
        if things.tally or not (things.kind or things.names or any(not fact.negated for fact in things.facts)):
            raise Unreadable
        if things.unchecked:
            self.notes.append(f"Did not check {things.unchecked!r}: the name says which is meant.")
        self.note_assumed(things)
        term, choices = self._head(things), list[list[Option]]()
        for place, fact in enumerate(things.facts):
            if _repeats_a_name(fact, things.facts[:place]):  # "wrote and directed Heat": no tree has Heat twice
                found = self._found(Things(facts=(fact,)))
                choices.append([Condition.any_of(self._is_entity(NAME, entity) for entity in found)])
            elif fact.other is None and not fact.test and term.type == ANY and (role := self._role_type(fact)):
                term = term._replace(type=role)
            elif not fact.test or self._is_condition(fact.test):
                options = self._options(fact, arrival)
                choices += [[_negated(it)] for it in _parted(options)] if fact.negated else [_joined(options)]
        return [_with_options(term, chosen) for chosen in islice(product(*choices), _MOST_ALTERNATIVES)]

    def note_assumed(self, things: Things) -> None:
        if things.assumed:
            self.notes.append(f"The index does not say which of these {things.assumed!r} fits.")

    def _head(self, things: Things) -> Term:
        kind, entities = things.kind, [name.entity for name in things.names if name.entity is not None]
        if things.is_text or (kind and not (kind.types or kind.category or things.facts or entities)):
            raise Unreadable
        term = (
            self._series(things, entities) if things.series else self._named(things, entities) if entities else Term()
        )
        if kind and kind.category:
            term = term.also(Condition(CATEGORY, "=", kind.category))
        return term._replace(type=kind.name) if kind and kind.types else term

    def _named(self, things: Things, entities: list[int]) -> Term:
        """A name stands for all of a table's rows that have it: a river in each of its states, or two Springfields."""
        term = self.pinned(entities)
        if len(entities) == 1 and self.survey.is_table(kind := self.survey.types_of(entities[0])[0]):
            name = unqualified(self.store.entity_title[entities[0]])
            rows = [it for it in self.survey.called(name) if self.survey.types_of(it)[0] == kind]
            if len(rows) > 1 and not things.names[0].is_placed and "(" not in things.names[0].text:
                return term._replace(conditions=(Condition(NAME, "==", name),))
        return term

    def _series(self, things: Things, entities: list[int]) -> Term:
        self.notes.append(
            f"Took {things.names[0].text!r} for {len(entities)} titles with those words: {self.titles(entities)}."
        )
        term = Term(self.store.type_names[things.like[0]], (Condition(NAME, "=", things.series),))
        others = [it for it in self.entities(Plan.of(term)) if it not in entities]
        if len(others) > _MOST_EXCEPTIONS:
            return self.pinned(entities)
        return term.also(*(self._is_entity(NAME, it)._replace(negated=True) for it in others))

    def _is_entity(self, attribute: str, entity: int) -> Condition:
        title = self.store.entity_title[entity]
        return Condition(attribute, "==" if len(self.survey.called(title)) == 1 else "===", title)

    def _role_type(self, fact: Fact) -> str:
        """`Director()` says the same as a link in by `director`, and needs no film of its own in the answer."""
        if fact.negated or len(fact.held) != 1 or fact.holds or not self.survey.links(fact.slots[0]):
            return ""
        roles = (
            kind for kind in self.survey.types_with(fact.slots[0]) if self.survey.share([kind], fact.slots[0]) > 0.99
        )
        return next((self.store.type_names[kind] for kind in roles), "")

    def _options(self, fact: Fact, arrival: tuple[int, ...]) -> list[Option]:
        """The ways in which a fact may hold."""
        options = list(self._own_options(fact, arrival))
        if not options:
            raise Unreadable
        return options + self._options(fact.alternative, arrival) if fact.alternative else options

    def _own_options(self, fact: Fact, arrival: tuple[int, ...]) -> Iterator[Option]:
        other, names = fact.other, self.measurer.names
        if fact.test:
            assert fact.test.measure is not None
            operator, value = self.comparison(fact.test)
            yield from (Condition(name, operator, value) for name in names(fact.test.measure.attributes))
        elif other and not fact.slots:
            yield from (self._is_entity(NAME, it.entity) for it in other.names if it.entity is not None)
            yield from [Condition(TYPE, "=", other.kind.name)] if other.kind else ()
        elif fact.sense.broader and other:
            if (
                arrival
                and not self.remarked(fact, other)
                and len(self.survey.neighbours(other.members or frozenset(), flipped(fact.slots)) or ()) != 1
            ):
                raise Declined(f"{self.unsaid(fact)}.")
            yield from self._narrowed(fact, other)
        else:
            yield from self._holding(fact, other, arrival)
            yield from self._held(fact, other)

    def _holding(self, fact: Fact, other: Things | None, arrival: tuple[int, ...]) -> Iterator[Option]:
        names, linked = self.measurer.names(fact.holds), tuple(it for it in fact.holds if self.survey.links(2 * it))
        # A step keeps an actor from being their own co-star. A condition also finds a name that is not linked.
        needs_step = fact.sense.property.repeated or not set(arrival).isdisjoint(fact.slots)
        if other is None:
            yield from (Condition(name, "=", ANY) for name in names)
        elif other.is_named and other.is_bare and (other.is_text or not (needs_step and linked)):
            for attribute, name in product(fact.holds, other.names):
                yield from self.has_value(attribute, name, other.sort)
        elif (
            linked
            and self.counts
            and not fact.returns
            and any(set(it.held) & set(fact.holds) and it.other for it in other.facts)
        ):
            # "The films by the director of Jaws" include Jaws, which no chain can come back to.
            yield from (self._is_entity(name, entity) for entity in self._found(other) for name in names)
        elif linked:
            yield from self._steps(fact, linked, Direction.FORWARD)
        elif names:
            values = {unqualified(self.store.entity_title[it]) for it in self._found(other)}
            yield from (Condition(name, "==", value) for name in names for value in sorted(values))

    def _held(self, fact: Fact, other: Things | None) -> Iterator[Option]:
        if linked := tuple(it for it in fact.held if self.survey.links(2 * it)):
            yield from self._steps(fact, linked, Direction.BACKWARD)
        elif fact.held and other:
            texts = self.cells(self.measurer.column(fact.held), self._found(other)).labels(self.store)
            yield from (Condition(NAME, "==", str(text)) for text in dict.fromkeys(texts))

    def _steps(self, fact: Fact, labels: tuple[int, ...], direction: Direction) -> Iterator[Branch]:
        step = Step(tuple(self.measurer.names(labels)), direction, fact.sense.property.repeated)
        other = fact.other
        if other and (other.rank or (other.is_named and other.facts) or any(_is_stage(it) for it in other.facts)):
            terms = [self.pinned(self._found(other))]
        else:
            terms = self.terms(other, flipped(fact.slots)) if other else [Term()]
        return (Branch((term._replace(step=step),)) for term in terms)

    def _found(self, things: Things) -> list[int]:
        """The entities of an inner phrase."""
        found = self.entities(plan := self.rows(things), MOST_PINNED + 1)
        if not found:
            raise Declined(f"Nothing in this index answers {plan}.")
        if len(found) > MOST_PINNED:
            raise Declined(f"More than {MOST_PINNED} entities answer {plan}: ask for them first, and narrow them down.")
        if not things.is_named:
            self.notes.append(f"First found {self.titles(found)}, by {plan}.")
        return found

    def has_value(self, attribute: int, name: Name, sort: str) -> Iterator[Condition]:
        """That an attribute has this name as a value, whether as a link or as text."""
        store, written = self.store, self.measurer.names((attribute,))[0]
        found, text = self.survey.mentions(name.words).get(attribute), " ".join(name.words)
        text = name.text if words(name.text) == list(name.words) else text
        if name.entity is not None:
            yield self._is_entity(written, name.entity)
            is_linked = (
                found and name.entity in store.targets_of(found.values)[1] and store.has_links(found.values).all()
            )
            if not found or (is_linked and attribute not in self.senses.local):
                return
        if (
            found
            and found.whole < len(found.values)
            and self._is_a_part(attribute, found.values[:200].tolist(), name, sort)
        ):
            yield Condition(written, "=", text)
        elif name.entity is None or (
            found and found.whole and words(store.entity_title[name.entity]) != list(name.words)
        ):
            yield Condition(written, "==" if found and found.whole else "=", text)

    def _is_a_part(self, attribute: int, values: list[int], name: Name, sort: str) -> bool:
        """ "Ohio" is a part of "Akron, Ohio" and "rock" of "hard rock", but "Virginia" is none of "West Virginia"."""
        if sort not in ("place", "") or any(map(self.survey.is_table, self.survey.types_with(2 * attribute)[:1])):
            return False
        if name.entity is None and attribute not in self.senses.local | self.senses.personal:
            return True  # "Disney"
        if self.senses.is_descriptive(attribute) and 2 * attribute not in self.senses.slots("location"):
            return True
        parts = [parts_of(self.store.value_text[it]) for it in values]
        within = [name.words in some or " " in name.text for some in parts if len(some) > 1 or some[0] != name.words]
        return 10 * sum(within) >= 8 * len(within)

    def _narrowed(self, fact: Fact, holder: Things) -> Iterator[Option]:
        """An aunt among the relatives: those whom a remark calls so, or else all of them, with a note."""
        if chosen := self.remarked(fact, holder):
            yield from (self._is_entity(NAME, entity) for entity in chosen)
        else:
            yield from self._holding(fact, holder, ())
            yield from self._held(fact, holder)

    def remarked(self, fact: Fact, holder: Things) -> list[int]:
        store, wanted = self.store, set(self.senses.lexicon.lemmas(words(fact.text)[-1], "noun"))
        values = [it for entity in holder.members or () for it in self.survey.values(entity, fact.held)]
        remarks = [set(words(store.value_qualifier[value])) for value in values]
        chosen = [
            it
            for value, remark in zip(values, remarks, strict=True)
            if remark & wanted
            for it in store.value_targets(value)[:1].tolist()
        ]
        attribute = self.attribute_of(fact)
        if (
            not chosen
            and remarks
            and all(any(self.senses.lexicon.is_kin(word) for word in remark) for remark in remarks)
        ):
            raise Declined(f"None of the {attribute} that the infobox links to is called {fact.text!r}.")
        if not chosen:
            self.notes.append(f"{self.unsaid(fact)}, so these are all of them.")
        return chosen

    def unsaid(self, fact: Fact) -> str:
        return f"The infoboxes do not say which of the {self.attribute_of(fact)} {fact.text!r} means"

    def _is_condition(self, test: Rank) -> bool:
        return bool(test.measure and test.measure.attributes)

    def comparison(self, test: Rank) -> tuple[str, str]:
        """The operator and the literal of a test. "Longer than Jaws" has the length of Jaws as its literal."""
        assert test.measure is not None
        operand, operator = test.degree.operand, test.degree.operator
        if isinstance(operand, Literal):
            if test.measure.backwards and not operand.value.when:
                raise Unreadable
            return _TURNED[operator] if test.measure.backwards else operator, operand.text
        assert operand is not None
        column = test.measure.column
        if operand.sort in AMOUNTS and operand.facts and (holder := operand.facts[0].other):
            operand, column = holder, self.measurer.column(operand.facts[0].held)
        (entity, *others) = self._found(operand)
        cells = self.cells(column, [entity]).measured()
        if others or not len(cells.rows):
            raise Declined(f"The index has no one {column} for {self.titles([entity, *others])}.")
        value = cells.labels(self.store)[int(cells.amounts.argmin())]
        unit = cells.unit if cells.unit and cells.unit != "count" else ""
        text = value if isinstance(value, str) else f"{value:.15g} {unit}".strip()
        if operator == "=" and test.measure.sort == "date":  # "the same year as"
            text = re.sub(r"(?<=\d)(-\d\d)+$", "", text)
        self.notes.append(f"The {column} of {self.titles([entity])} is {text}.")
        return _TURNED[operator] if test.measure.backwards else operator, text


def tally_path(fact: Fact) -> list[Fact]:
    """The facts that lead to "the most films", through a link table's rows if need be. Empty if none do."""
    if fact.other is None:
        return []
    if fact.other.tally:
        return [fact]
    rest = tally_path(fact.other.facts[0]) if len(fact.other.facts) == 1 and fact.other.is_between else []
    return [fact, *rest] if rest else []


def _repeats_a_name(fact: Fact, earlier: tuple[Fact, ...]) -> bool:
    other = fact.other
    if not (other and other.is_named and fact.held) or fact.negated or fact.alternative:
        return False
    return any(it.held and it.other and it.other.members == other.members for it in earlier)


def _is_stage(fact: Fact) -> bool:
    return bool(fact.test and fact.test.measure and not fact.test.measure.attributes) or bool(tally_path(fact))


def _negated(option: Option) -> Option:
    return option._replace(negated=True)


def _parted(options: list[Option]) -> list[Option]:
    return list(dict.fromkeys(options))


def _joined(options: list[Option]) -> list[Option]:
    """Conditions can be joined by OR inside a term. Branches need a term each."""
    conditions = [it for it in dict.fromkeys(options) if isinstance(it, Condition)]
    return [*([Condition.any_of(conditions)] if conditions else []), *(it for it in options if isinstance(it, Branch))]


def _with_options(term: Term, options: Sequence[Option]) -> Term:
    branches = tuple(it for it in options if isinstance(it, Branch))
    return term.also(*(it for it in options if isinstance(it, Condition)))._replace(branches=branches)
