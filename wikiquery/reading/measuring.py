"""Puts things on a scale: "the longest film", "born after 1980", "the most children"."""

from collections import Counter
from collections.abc import Iterator

from wikiquery.graph.nouns import unnumbered
from wikiquery.query.stages import INWARD, Column
from wikiquery.reading.meanings import AMOUNTS, Degree, Fact, Features, Literal, Measure, Rank, Relation, Sense, Things
from wikiquery.reading.relating import Found, Relater

_COMMON = 0.05  # of a type's members


class Measurer:
    def __init__(self, relater: Relater, *, whether: bool = False) -> None:
        self._whether = whether
        self._relater, self._survey, self._senses = relater, relater.survey, relater.senses

    def applied(self, things: Things, degree: Degree) -> Found:
        """The things that pass a test, or that come first on a scale."""
        if things.is_text or things.age or (things.sort in AMOUNTS and not things.names):
            return
        if things.kind and things.is_bare and not (things.like or things.names) and things.sort != "person":
            return  # the index has no buildings, so its tallest thing is none
        if degree.form == "bound" and degree.operator == "=" and self._whether and things.each and things.is_bare:
            one, other, *_ = map(things.only, things.names)  # "were A and B born in the same year"
            yield from self.applied(one, degree._replace(form="test", operand=other)) if len(things.names) == 2 else ()
        elif degree.adjective == "much" and degree.senses and degree.senses[0].rows is not None:
            yield from self._by_rows(things, degree)
        elif degree.form == "test":
            degree = _continued(things, degree)
            for measure, features in self.measures(things, degree):
                if things.is_named and not self._whether and measure.sort != "date" and not degree.compares_things:
                    continue  # a year may tell namesakes apart, but nobody says "the Texas that has a million people"
                features += self._against_operand(degree, measure) + self._against_namesake(things, degree, measure)
                fact = Fact(test=Rank(degree, measure), text=degree.text, known="lacking" not in features)
                yield things._replace(facts=(*things.facts, fact)), features
        elif things.rank is None and degree.form in ("superlative", "comparative", "ordinal", "sorted"):
            if things.is_named and len(things.names) == 1 and not self._whether and degree.form != "comparative":
                return
            if degree.dated and not degree.measure and _is_listed(things):
                yield things._replace(rank=Rank(degree, None)), ()
                return
            for measure, features in self.measures(things, degree):
                yield things._replace(rank=Rank(degree, measure)), features

    def _by_rows(self, things: Things, degree: Degree) -> Found:
        """To have "the most neighbours" is to border the most of one's like."""
        if things.kind and things.is_bare:
            others = Things(things.kind._replace(plural=True), tally=degree._replace(senses=(), measure=""))
            noun = Relation(degree.measure, degree.senses)
            for found, features in self._relater.values(noun, degree.senses[0], others._replace(like=things.like)):
                yield things._replace(facts=found.facts), features

    def _against_namesake(self, things: Things, degree: Degree, measure: Measure) -> Features:
        """ "The 2005 King Kong" is the one of that year."""
        if self._whether or not things.is_named or not degree.is_year or degree.operator != "=":
            return ()
        assert isinstance(degree.operand, Literal)
        store, year = self._survey.store, degree.operand.text
        values = (it for entity in things.members or () for it in self._survey.values(entity, measure.attributes))
        return ("other_year",) * (year.isdigit() and not any(year in store.value_text[it] for it in values))

    def _against_operand(self, degree: Degree, measure: Measure) -> Features:
        """Of two who are called Hegel, "before Hegel" means the one who has a date."""
        other = degree.operand
        if not isinstance(other, Things) or not other.is_named or not measure.attributes:
            return ()
        own = self._survey.slots_of_any(other.members or frozenset())
        return ("lacking_operand",) * own.isdisjoint(2 * attribute for attribute in measure.attributes)

    def measures(self, things: Things, degree: Degree) -> Iterator[tuple[Measure, Features]]:
        """The first of the degree's senses that the things have. Another would answer another question."""
        if degree.via or degree.adjective == "long_lived":
            yield from self._through(things, degree) if degree.via else self._lifespan(things)
            return
        lacking = None
        for place, sense in enumerate(self._senses_for(things, degree)):
            if found := self._measure(things, sense, degree):
                measure, features = found[0], found[1] + ("later_sense",) * min(place, 3)
                if degree.is_summed and "rare_attribute" in features:
                    continue  # a film has a "total gross", but a director's would have to be added up
                if "lacking" not in features and "rare_attribute" not in features:
                    yield (
                        lacking
                        if lacking and "rare_attribute" not in lacking[1] and not degree.dated
                        else (measure, features)
                    )
                    return
                lacking = lacking or (measure, features)
        if lacking:
            yield lacking

    def _through(self, things: Things, degree: Degree) -> Iterator[tuple[Measure, Features]]:
        for sense in degree.via:
            for linked, features in self._relater.values(
                Relation(degree.measure, ()), sense, things._replace(each=False, asks="")
            ):
                for measure, more in self.measures(linked, degree._replace(via=())):
                    if (held := linked.facts[0].held) and measure.attributes:
                        column = self.column(measure.attributes[:1], (self.names(held)[0],))
                        yield measure._replace(column=column, attributes=()), features + more

    def _lifespan(self, things: Things) -> Iterator[tuple[Measure, Features]]:
        ends = [self._relater.fit(things, self._senses.slots(name)) for name in ("death_date", "birth_date")]
        if ends[0] and ends[1]:
            died, born = (self.column((end[0][0] // 2,)) for end in (ends[0], ends[1]))
            yield Measure(died._replace(minus=born), (), "number"), ends[0][1]

    def column(
        self,
        attributes: tuple[int, ...],
        path: tuple[str, ...] = (),
        function: str | None = None,
        *,
        exact: bool = False,
    ) -> Column:
        """The first of these attributes that has a value. With `exact`, `term_start` does not cover `term_start2`."""
        own = self._survey.store.attribute_names
        *earlier, last = [f"`{own[attribute]}`" for attribute in attributes] if exact else self.names(attributes)
        column = Column((*path, last), function)
        for name in reversed(earlier):
            column = Column((*path, name), function, column)
        return column

    def hop(self, slot: int) -> str:
        """As a column's path writes it."""
        return INWARD * (slot % 2) + self._survey.store.attribute_names[slot // 2]

    def names(self, attributes: tuple[int, ...]) -> list[str]:
        """As a query writes them. There `spouse` covers `spouse2`, and `seat` would cover the number of `seats` too."""
        own = [self._survey.store.attribute_names[attribute] for attribute in attributes]
        families = Counter(map(unnumbered, own))
        names = (
            unnumbered(name)
            if families[unnumbered(name)] > 1
            else f"`{name}`"
            if self._senses.is_ambiguous(it)
            else name
            for it, name in zip(attributes, own, strict=True)
        )
        return list(dict.fromkeys(names))

    def _senses_for(self, things: Things, degree: Degree) -> list[Sense]:
        senses, value = list(degree.senses), degree.operand.value if isinstance(degree.operand, Literal) else None
        if things.sort in ("group", "place", "work") and not degree.measure:
            senses = [sense for sense in senses if sense.property.name != "birth_date"]
        if degree.adjective == "big" and not degree.measure and things.kind and things.kind.size:
            senses = [*self._senses.of_property(things.kind.size), *senses]
        if not degree.measure and (degree.dated or (degree.is_year and not degree.adjective)):
            return [
                *self._senses.measures(self._senses.lexicon.adjectives["late"]["measures"]),
                *self._commonest(things, "date"),
            ]
        if not senses and not degree.measure and value and value.unit:
            return list(self._commonest(things, "number", value.unit))
        if value:
            is_year = degree.is_year
            return [it for it in senses if (is_year if it.sort == "date" else value.number is not None)]
        return senses

    def _commonest(self, things: Things, sort: str, unit: str = "") -> Iterator[Sense]:
        """The one attribute of their kind that a bare date or quantity could be about."""
        shares = self._survey.shares(things.like[0]) if things.like else {}
        found = []
        for slot, share in shares.items():
            if share > _COMMON and not slot % 2:
                shape = self._survey.shape(slot // 2)
                if shape.dates > 0.5 if sort == "date" else shape.numbers > 0.5 and shape.unit == unit:
                    found.append(slot)
        if len(found) == 1 and (sort != "date" or things.sort != "person"):
            yield Sense(tuple(found), sort)

    def _measure(self, things: Things, sense: Sense, degree: Degree) -> tuple[Measure, Features] | None:
        if sense.rows is not None or sense.broader:
            return None
        if sense.sort not in AMOUNTS and not (degree.measure and degree.general and not degree.dated):
            return None
        fitted = self._relater.fit_of(things, sense, sense.slots)
        if not fitted:
            return self._in_other_rows(things, sense) if sense.sort in AMOUNTS else None
        slots, features = fitted
        attributes = tuple(slot // 2 for slot in slots if not slot % 2)
        if sense.sort in AMOUNTS:
            unit = self._survey.shape(attributes[0]).unit
            attributes = tuple(it for it in attributes if self._survey.shape(it).unit == unit)[:3]
            return Measure(
                self.column(attributes, exact=bool(sense.office)),
                attributes * (not sense.office),
                sense.sort,
                sense.backwards,
            ), features
        if degree.form == "sorted":
            return (Measure(self.column(attributes[:1]), (), "text"), features) if attributes else None
        if sense.property.partial or not degree.plural:
            return None
        return Measure(Column((self.hop(slots[0]),), "count"), (), "number"), features

    def _in_other_rows(self, things: Things, sense: Sense) -> tuple[Measure, Features] | None:
        """A country's `gdp` is in its row of `economy`."""
        for (hop,), features in self._relater.joins.bridges(things, sense.slots):
            if hop.kind is not None and self._survey.links(slot := hop.slots[0]):
                column = self.column((sense.slots[0] // 2,), (self.hop(slot),))
                return Measure(column, (), sense.sort, sense.backwards), ("bridge", *features)
        return None


def _is_listed(things: Things) -> bool:
    """Whether they are one attribute's values, whose own dates say nothing of their order there: "his first wife"."""
    if len(things.facts) != 1 or things.sort == "work" or things.facts[0].other is None:
        return False
    sense = things.facts[0].sense
    return bool(sense.property.name) and things.facts[0].slots[0] ^ 1 in sense.slots


def _continued(things: Things, degree: Degree) -> Degree:
    """In "born after 1900 and before 1950", the second bound has the measure of the first."""
    last = things.facts[-1].test if things.facts else None
    if not last or not last.degree.measure or degree.measure or not degree.general:
        return degree
    one, other = last.degree.operand, degree.operand
    if not isinstance(one, Literal) or not isinstance(other, Literal) or last.degree.dated != degree.dated:
        return degree
    are_ends = {last.degree.operator[0], degree.operator[0]} == {"<", ">"}
    if not are_ends or (one.value.unit and other.value.unit and one.value.unit != other.value.unit):
        return degree
    return degree._replace(senses=last.degree.senses, measure=last.degree.measure)
