"""Things to a plan: their terms, and the stages that filter, rank and count them.

A plan holds one sort and one limit, so "the director of the longest film" is answered from the inside out: the film is
found first, and the plan names it.
"""

import re
from collections.abc import Iterator

import numpy as np

from wikiquery.exact.cells import NONE
from wikiquery.exact.columns import last_days
from wikiquery.query.plan import Plan
from wikiquery.query.stages import Aggregate, Column, Key, Limit, Select, Sort, Stage, Where
from wikiquery.query.terms import Term
from wikiquery.reading.meanings import Degree, Fact, Literal, Rank, Things, flipped
from wikiquery.reading.writing import MOST_PINNED, Declined, TermWriter, Unreadable, tally_path
from wikiquery.values.titles import unqualified
from wikiquery.values.words import words

_YEAR = re.compile(r"\b\d{4}\b")

COUNT = Column(("count",))


class StageWriter(TermWriter):
    def rows(self, things: Things, *stages: Stage) -> Plan:
        """The plan whose rows are these things."""
        if counted := next((fact for fact in things.facts if tally_path(fact)), None):
            plan = self._tallied(things, counted)
            if plan.stages[-1] == Limit(1):
                by = next((stage.by[0] for stage in plan.stages if isinstance(stage, Aggregate)), None)
                plan = self.first_group(plan._replace(stages=plan.stages[:-1]), by)
            return _staged(plan, *stages)
        if things.rank and not things.rank.measure:
            return Plan.of(self.pinned([self._in_listed_order(things)]), stages=stages)
        chains = [(term,) if term.picks_by_name else _unrolled(term) for term in self.terms(things)]
        plan = _staged(Plan.union([Plan.of(*chain, focus=len(chain) - 1) for chain in chains]), *self._filters(things))
        return _staged(self._ranked(plan, things, things.rank) if things.rank else plan, *stages)

    def first_group(self, plan: Plan, by: Column | None) -> Plan:
        """Of rows that are sorted by a count, the first and all that tie with it. A group of a text becomes a value."""
        outcome = self._executor.run(plan, self._deadline)
        counts = [row[-1] for row in outcome.table(MOST_PINNED)["rows"]] or [0]
        if (tied := counts.count(counts[0])) > 1:
            self.notes.append(f"{tied}{' or more' * (tied == MOST_PINNED)} have the same count.")
        is_text = by and tied == 1 and NONE in outcome.entities(1)
        return _staged(plan, Limit(tied), *([Select((by,))] if by and is_text else []))

    def _filters(self, things: Things) -> Iterator[Where]:
        for fact in things.facts:
            if fact.test and fact.test.measure and not self._is_condition(fact.test):
                if fact.negated:
                    raise Unreadable
                yield Where(fact.test.measure.column, *self.comparison(fact.test))

    def _ranked(self, plan: Plan, things: Things, rank: Rank) -> Plan:
        degree, measure = rank
        assert measure is not None
        if things.assumed:
            raise Declined(f"The index does not say what {things.assumed!r} fits, so it cannot rank them.")
        is_choice = things.is_named and len(things.names) > 1
        if degree.form == "comparative" and not is_choice:
            raise Unreadable
        plan = _staged(plan, Sort((Key(measure.column, degree.descending != measure.backwards),)))
        if degree.form == "sorted" or (not degree.rows and not degree.offset and not is_choice and _is_plural(things)):
            return plan
        rows = degree.rows or 1
        found = self.entities(plan, degree.offset + rows + 8)
        cells = self.cells(measure.column, found).measured().firsts()
        highs = last_days(self.store, cells) if cells.kind == "date" else cells.amounts
        spans = {row: (low, high) for row, low, high in zip(cells.rows.tolist(), cells.amounts, highs, strict=True)}
        needed = range(len(found)) if is_choice else range(min(len(found), degree.offset + 1))
        if things.series and measure.sort == "date":
            self._require_first_part(things, measure.column)
        if lacking := [found[row] for row in needed if row not in spans]:
            raise Declined(f"The index has no {measure.column} for {self.titles(lacking)}.")
        if tied := [found[row] for row in _tied(spans, degree.offset)]:
            if len({self.store.entity_name[it] for it in (found[degree.offset], *tied)}) == 1:
                return _staged(plan, Limit(rows, degree.offset))  # rows of one thing
            if is_choice or degree.offset:
                raise Declined(
                    f"The {measure.column} does not tell {self.titles([found[degree.offset], *tied])} apart."
                )
            if not degree.rows:
                rows += len(tied)
                self.notes.append(f"The {measure.column} does not tell these {rows} apart.")
        return _staged(plan, Limit(rows, degree.offset))

    def _require_first_part(self, series: Things, column: Column) -> None:
        """A series cannot be put in order without the date of the work that it is named after."""
        parts = sorted(series.members or ())
        eponyms = [
            it for it in parts if tuple(words(unqualified(self.store.entity_title[it]))) == series.names[0].words
        ]
        if len(eponyms) == 1 and not len(self.cells(column, eponyms).measured().rows):
            raise Declined(f"The index has no {column} for {self.titles(eponyms)}.")

    def _in_listed_order(self, things: Things) -> int:
        """ "His first wife": by the years beside the values, or by the numbers of their attributes."""
        assert things.rank is not None
        store, (fact, *others), degree = self.store, things.facts, things.rank.degree
        if others:
            raise Unreadable
        if not fact.other or not fact.other.is_named or fact.sense.property.partial:
            raise Declined(f"The infoboxes do not say which {fact.text} came {degree.text}.")
        values = self.survey.values(min(fact.other.members or ()), fact.held)
        years = [_YEAR.search(store.value_qualifier[value]) for value in values]
        numbers = [re.search(r"\d+$", store.attribute_names[store.value_attribute[value]]) for value in values]
        keys = years if all(years) else numbers if sum(map(bool, numbers)) > 1 else None
        ordered = (
            [it for _, it in sorted((int(key[0]), it) for key, it in zip(keys, values, strict=True) if key)]
            if keys
            else values[: len(values) == 1]
        )
        chosen = (ordered[::-1] if degree.descending else ordered)[degree.offset : degree.offset + 1]
        if not chosen or not len(targets := store.value_targets(chosen[0])):
            holder = self.titles(list(fact.other.members or ()))
            raise Declined(f"The infobox of {holder} does not say which {fact.text} came {degree.text}.")
        self.notes.append(f"Took the {degree.text} of {'; '.join(store.value_text[value] for value in ordered)}.")
        return int(targets[0])

    def _tallied(self, things: Things, fact: Fact) -> Plan:
        """ "The director with the most films" groups the films by their director."""
        path = tally_path(fact)
        counted, rest = path[-1].other, things._replace(facts=tuple(it for it in things.facts if it is not fact))
        assert counted is not None and counted.tally is not None
        degree, counted = counted.tally, counted._replace(tally=None)
        is_plain = rest.is_bare and counted.is_bare and not (rest.names or counted.names or fact.negated)
        if len(path) == 2 and is_plain and _is_upward(degree):
            return self._tallied_rows(path, degree)
        if any(self.is_partial(it) or it.negated or (len(it.slots) > 1 and len(path) > 1) for it in path):
            raise Declined(f"Infoboxes list only some, so {degree.text!r} cannot be worked out.")
        if fact.holds and rest.is_bare and any(map(self.survey.repeats_names, things.like[:1])):
            by, column = self._name_column(things), self.measurer.column(fact.holds[:1])
            return self.rows(rest, Aggregate("count", column, (by,)), *_by_count(degree, COUNT))
        if self._is_pure(path[-1], counted) and (
            rest.facts or rest.names or not _is_upward(degree) or len(path) > 1 or fact.holds
        ):
            column = Column(tuple(self.measurer.hop(it.slots[0]) for it in path), "count")
            head = rest if rest.kind or rest.names or rest.facts else rest._replace(facts=(fact._replace(other=None),))
            return _staged(self.rows(head), *_by_count(degree, column))
        if rest.facts or rest.names:
            inner = rest._replace(asks="")
            for each in path:
                inner = (each.other or inner)._replace(facts=(Fact(flipped(each.slots), inner),), tally=None)
            counted = counted._replace(facts=(*counted.facts, *inner.facts))
        groups = Column(tuple(self.measurer.hop(it.slots[0] ^ 1) for it in reversed(path)))
        return self.rows(counted, Aggregate("count", by=(groups,)), *_by_count(degree, COUNT))

    def _tallied_rows(self, path: list[Fact], degree: Degree) -> Plan:
        """By a link table. One that has each pair once, as `country1` and `country2`, counts for both of its ends."""
        near, far = (self.measurer.names(tuple(slot // 2 for slot in fact.slots)) for fact in path)
        assert path[0].other is not None and path[0].other.kind is not None
        counted = next((Column((name,)) for name in far if name != near[0]), None)
        stages = Aggregate("count", counted, (Column((near[0],)),)), *_by_count(degree, COUNT)
        return Plan.of(Term(path[0].other.kind.name), stages=stages)

    def is_partial(self, fact: Fact) -> bool:
        """Whether infoboxes give only a selection. A table gives all."""
        holders = self.survey.types_with(fact.slots[0] & ~1)[:1] if fact.slots else ()
        return fact.sense.property.partial and not any(map(self.survey.is_table, holders))

    def _name_column(self, things: Things) -> Column:
        attribute = self.survey.name_column(things.like[0])
        assert attribute is not None
        return Column((f"`{self.store.attribute_names[attribute]}`",))

    def _is_pure(self, fact: Fact, counted: Things) -> bool:
        """Whether nearly all that the link leads to are things of the kind that is counted."""
        kinds, holders = self.survey.holders_by_type(fact.slots[0] ^ 1)
        own = holders[np.isin(kinds, counted.kind.types if counted.kind else ())]
        return (
            counted.is_bare
            and bool(len(own))
            and own.max() >= 0.9 * holders.max()
            and not any(
                self.survey.is_table(it) and it not in counted.like and self.store.type_stated[it]
                for it in kinds.tolist()
            )
        )


def _staged(plan: Plan, *stages: Stage) -> Plan:
    return plan._replace(stages=plan.stages + stages)


def _is_plural(things: Things) -> bool:
    return things.kind.plural and not things.series if things.kind else things.plural


def _tied(spans: dict[int, tuple[float, float]], row: int) -> list[int]:
    """The other rows whose spans meet this one's: a bare year is no earlier than a day in it."""
    if row not in spans:
        return []
    start, end = spans[row]
    return [other for other, (low, high) in spans.items() if other != row and low <= end and start <= high]


def _is_upward(degree: Degree) -> bool:
    return degree.operator in (">", ">=", "=") if degree.form == "test" else degree.descending


def _by_count(degree: Degree, column: Column) -> tuple[Stage, ...]:
    if isinstance(degree.operand, Literal):
        return (Where(column, degree.operator, degree.operand.text),)
    if degree.form == "test":
        raise Unreadable
    return Sort((Key(column, degree.descending),)), Limit(degree.rows or 1, degree.offset)


def _unrolled(term: Term) -> tuple[Term, ...]:
    """With its first branch as the chain that leads to it, which is easier to read and gives the table its columns."""
    for branch in term.branches:
        if not branch.negated and not term.picks_by_name:
            (other,) = branch.chain
            assert other.step is not None
            rest = term._replace(
                step=other.step.reversed(), branches=tuple(it for it in term.branches if it is not branch)
            )
            return (*_unrolled(other._replace(step=None)), rest)
    return (term,)
