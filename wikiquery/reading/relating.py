"""Gives a noun or a verb its entity: "the director of Jaws", "directed by Spielberg"."""

from collections.abc import Iterator
from typing import TypeVar

from wikiquery.reading.joins import Joins, Path
from wikiquery.reading.meanings import AMOUNTS, Fact, Features, Kind, Meaning, Relation, Sense, Things, flipped
from wikiquery.reading.senses import Senses
from wikiquery.reading.survey import Survey
from wikiquery.values.words import words

Found = Iterator[tuple[Things, Features]]
M = TypeVar("M", bound=Meaning)

_RARE, _UNCOMMON = 0.01, 0.3  # of a type's members
_MOST_SLOTS = 6
_MINOR = 4  # times as many works in another role


class Relater:
    def __init__(self, survey: Survey, senses: Senses) -> None:
        self.survey, self.senses, self.joins = survey, senses, Joins(survey, senses)

    def fit(self, things: Things, slots: tuple[int, ...]) -> tuple[tuple[int, ...], Features] | None:
        """Those of the slots that the things have, or else those that their like have. None if they could have none."""
        survey = self.survey
        own = survey.slots_of_any(things.members) if things.members else frozenset()
        found = [slot for slot in slots if slot in own or (slot % 2 and self._is_mentioned(things, slot // 2))]
        if found:
            return tuple(found[:_MOST_SLOTS]), ()
        shares = {slot: share for slot in slots if (share := survey.share(things.like, slot))}
        if not shares:
            is_anything = not (things.like or things.names or things.facts) and things.kind
            return (slots[:_MOST_SLOTS], ()) if is_anything else None
        features = ("lacking",) * bool(own or things.names) + ("rare_attribute",) * (max(shares.values()) < _RARE)
        return tuple(shares)[:_MOST_SLOTS], features + ("uncommon_attribute",) * (max(shares.values()) < _UNCOMMON)

    def fit_of(self, things: Things, sense: Sense, slots: tuple[int, ...]) -> tuple[tuple[int, ...], Features] | None:
        """As `fit`, but for the term of an office only the slot of that office's number."""
        if not sense.office:
            return self.fit(things, slots)
        store, offices = self.survey.store, self.senses.slots(sense.property.numbered_by)
        numbers = set()
        for entity in things.members or ():
            values = self.survey.values(entity, {slot // 2 for slot in offices})
            held = [value for value in values if set(sense.office) <= set(words(store.value_text[value]))]
            # "President" is not the vice presidency, if they held both.
            best = min(held, key=lambda value: words(store.value_text[value]).index(sense.office[0]), default=None)
            numbers.add(None if best is None else _number(store.attribute_names[store.value_attribute[best]]))
        own = tuple(slot for slot in slots if {_number(store.attribute_names[slot // 2])} == numbers)
        return self.fit(things, own) if own else None

    def in_office(self, senses: tuple[Sense, ...], title: Things) -> tuple[Sense, ...]:
        """Those of the senses that go with an office, for this one. None unless the words are an office."""
        terms = [sense for sense in senses if sense.property.numbered_by]
        if not terms or title.asks or not (wanted := _title_words(title)):
            return ()
        offices = self.senses.slots(terms[0].property.numbered_by)
        is_office = any(2 * attribute in offices for attribute in self.survey.mentions(wanted))
        return tuple(sense._replace(office=wanted) for sense in terms) if is_office else ()

    def _is_mentioned(self, things: Things, attribute: int) -> bool:
        """Whether a value has the name as its text, with or without a link."""
        for name in () if things.series else things.names:
            found = self.survey.mentions(name.words).get(attribute)
            may_be_part = things.sort in ("place", "") and attribute not in self.senses.personal
            if found and (found.whole or may_be_part):
                return True
        return False

    def values(self, relation: Relation, sense: Sense, holder: Things) -> Found:
        """What the holder has under this sense."""
        if sense.property.via:
            for first in self.senses.of_property(sense.property.via)[:1]:
                for middle, features in self._related(relation, first, holder, first.slots, first.sort):
                    yield from adding(features, self._related(relation, sense, middle, sense.slots, sense.sort))
        else:
            yield from self._related(relation, sense, holder, sense.slots, sense.sort)

    def holders(self, relation: Relation, sense: Sense, value: Things) -> Found:
        """What has the value under this sense."""
        if sense.sort not in AMOUNTS and not sense.property.via:
            yield from self._related(relation, sense, value, flipped(sense.slots), "")

    def role(self, relation: Relation, sense: Sense, *, holds: bool = False) -> Things:
        """A noun by itself: "directors" are the values of `director`, whosever."""
        slots = sense.slots if holds else flipped(sense.slots)
        like = self.survey.types_with(slots[0])
        sort = self.sort_of(like) if holds else sense.sort
        return Things(facts=(Fact(slots, None, sense, relation.text),), sort=sort, like=like, asks=relation.asks)

    def linked(self, start: Things, path: Path, text: str = "") -> Things:
        """The things that a path leads to."""
        for slots, kind in path:
            fitted = self.fit(start, slots)
            start = self._step(start, slots, Sense(slots), text, known=not fitted or "lacking" not in fitted[1])
            if kind is not None:
                name = self.survey.store.type_names[kind]
                start = start._replace(kind=Kind(name, name, (kind,)), like=(kind,), is_between=True)
        return start

    def sort_of(self, types: tuple[int, ...]) -> str:
        return next(filter(None, map(self.senses.sort_of_type, types[:2])), "")

    def _related(self, relation: Relation, sense: Sense, other: Things, slots: tuple[int, ...], sort: str) -> Found:
        is_choice = other.rank and other.rank.degree.form == "comparative"  # which is the answer itself
        if other.is_finished or is_choice or (other.sort in AMOUNTS and not other.names):
            return
        if other.each and sort not in AMOUNTS:
            yield from self._of_each(relation, sense, other, slots, sort)
        elif sense.rows is not None:
            yield from self._through_rows(relation, sense, other)
        elif fitted := self.fit_of(other, sense, slots):
            if (
                "lacking" in fitted[1]
                and " " in relation.text
                and self.senses.lexicon.starts_with(relation.text, "adjectives")
            ):
                return  # "the largest city" can be worked out where no infobox states it
            found = self._step(other, fitted[0], sense, relation.text, known="lacking" not in fitted[1])
            against = ("other_role",) * bool(
                other.names and other.role and fitted[0][0] % 2 and set(other.role).isdisjoint(slots)
            )
            against += ("minor_role",) * self._is_minor(other, fitted[0])
            yield found._replace(sort=sort or found.sort, clause=relation.verb), sense.features + fitted[1] + against
        elif not other.tally and not sense.office and not (relation.preposition and " " not in relation.text):
            for path, features in self.joins.bridges(other, slots):
                found = self._step(self.linked(other, path), slots, sense, relation.text, known=True)
                yield (
                    found._replace(sort=sort or found.sort, clause=relation.verb),
                    (*sense.features, "bridge", *features),
                )

    def _is_minor(self, person: Things, slots: tuple[int, ...]) -> bool:
        """The films that an actor "made" are not the two that he directed."""
        principal = self.senses.principal
        if not person.is_named or len(person.members or ()) != 1 or not slots[0] % 2 or slots[0] // 2 not in principal:
            return False
        entity, store = min(person.members or ()), self.survey.store
        roles = (slot for slot in self.survey.slots_of(entity) if slot % 2 and slot // 2 in principal)
        works = {slot: len(store.neighbours(entity, slot)) for slot in roles}
        return _MINOR * works.get(slots[0], 0) < max(works.values(), default=0)

    def _step(self, other: Things, slots: tuple[int, ...], sense: Sense, text: str, *, known: bool) -> Things:
        survey, own = self.survey, flipped(slots)
        members = None
        if other.members is not None and not other.is_text and not sense.property.repeated:
            members = survey.neighbours(other.members, slots) or None
        like = () if sense.sort in AMOUNTS and own[0] % 2 else survey.types_with(own[0])
        fact = Fact(own, other, sense, text, known)
        role = own if all(slot % 2 and slot // 2 in self.senses.principal for slot in own) else ()
        return Things(
            facts=(fact,), sort="" if own[0] % 2 else self.sort_of(like), like=like, members=members, role=role
        )

    def _of_each(self, relation: Relation, sense: Sense, others: Things, slots: tuple[int, ...], sort: str) -> Found:
        """ "Starring A and B" is said of each."""
        parts = []
        for name in others.names:
            if not (found := next(self._related(relation, sense, others.only(name), slots, sort), None)):
                return
            parts.append(found)
        members = [things.members for things, _ in parts if things.members]
        shared = frozenset.intersection(*members) if members else None
        facts = tuple(fact for things, _ in parts for fact in things.facts)
        features = max((features for _, features in parts), key=len) + ("empty",) * (shared == frozenset())
        yield parts[0][0]._replace(facts=facts, members=shared), features

    def _through_rows(self, relation: Relation, sense: Sense, other: Things) -> Found:
        """By a link table: "borders Poland"."""
        assert sense.rows is not None
        survey = self.survey
        ends = {slot: set(survey.types_with(slot + 1)) for slot in sense.slots}
        near = tuple(slot for slot, kinds in ends.items() if survey.share(other.like, slot + 1) and kinds)
        far = near if len(near) > 1 else tuple(slot for slot in sense.slots if slot not in near)
        if near:
            name = survey.store.type_names[sense.rows]
            rows = self._step(other, flipped(near), Sense(near), relation.text, known=True)
            rows = rows._replace(kind=Kind(name, name, (sense.rows,)), like=(sense.rows,), is_between=True)
            found = self._step(rows, far, sense, relation.text, known=True)
            yield found._replace(sort=self.sort_of(found.like), clause=relation.verb), sense.features


def _title_words(things: Things) -> tuple[str, ...]:
    if things.is_role and len(things.facts) == 1:
        return tuple(words(things.facts[0].text))
    if not things.is_bare or (things.names and things.sort == "person"):
        return ()
    return things.names[0].words if things.names else tuple(words(things.kind.text if things.kind else ""))


def _number(attribute: str) -> str:
    return "".join(filter(str.isdigit, attribute))


def adding(features: Features, found: Iterator[tuple[M, Features]]) -> Iterator[tuple[M, Features]]:
    return ((meaning, features + more) for meaning, more in found)
