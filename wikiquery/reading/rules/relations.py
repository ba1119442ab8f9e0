"""Nouns and verbs with their entities. Word order says who does what; where it cannot, the schema does."""

from collections.abc import Callable
from itertools import product

from wikiquery.reading.lexicon import PREPOSITIONS
from wikiquery.reading.meanings import AMOUNTS, Degree, Glue, Relation, Sense, Things, flipped
from wikiquery.reading.measuring import Measurer
from wikiquery.reading.merging import Merger
from wikiquery.reading.relating import Found, Relater, adding
from wikiquery.reading.rules import AUXILIARIES, UNMARKED, Meanings, Rules

_MAKING = frozenset({"writer", "composer", "director", "producer", "creator"})  # "wrote the music for"


class RelationRules(Rules):
    def __init__(self, relater: Relater, measurer: Measurer, *, whether: bool) -> None:
        super().__init__(relater, measurer)
        self._merger, self._whether = Merger(relater), whether

    def before_things(self, relation: Relation, glue: Glue, things: Things) -> Meanings:
        if things.possessed:
            return
        glue -= UNMARKED
        if relation.verb and (office := self._office(relation, glue, things)):
            yield office, ()
        if not relation.verb:
            if "their" in glue and things.kind and things.is_bare and not things.names and not relation.asks:
                yield relation, ("compound",)  # "the actors in their films"
            yield from self._noun_before(relation, glue, things)
        elif relation.also:
            yield from self._both(relation, lambda verb: self.before_things(verb, glue, things))
        elif relation.shared and glue == {"with"}:
            yield from self.before_things(relation, frozenset(), things)
        elif relation.shared and not glue and things.kind and things.is_bare and not things.names and not things.asks:
            if held := tuple(sense for sense in relation.senses if self._relater.fit(things, sense.slots)):
                yield relation._replace(senses=held), ()  # "co-wrote films"
        elif not things.clause and not glue - PREPOSITIONS - {"their"}:
            stray = ("stray_preposition",) * bool(glue - {"their"})
            if glue - {"their"} and (relation.preposition or relation.passive or glue & {"by", "with"}):
                return
            for sense in relation.senses:
                if glue or not sense.needs_preposition or relation.passive:
                    yield from adding(stray, self._verb(relation, sense, things, is_subject=relation.passive))
                if (
                    sense.sort == "place"
                    and sense.subject_holds
                    and not glue
                    and not relation.preposition
                    and not relation.passive
                ):
                    yield from adding(("inverted",), self._relater.values(relation, sense, things))  # "où est né X"

    def after_things(self, things: Things, glue: Glue, relation: Relation) -> Meanings:
        if things.possessed:
            return
        marks = glue - UNMARKED
        if relation.verb and not marks and (office := self._office(relation, marks, things)):
            yield office, ()  # "president before"
        if "when" in glue:
            yield from self._age_at(things, relation)
        elif relation.verb and relation.also:
            yield from self._both(relation, lambda verb: self.after_things(things, glue, verb))
        elif self._whether and (mutual := list(self._mutual(things, relation))):
            yield from mutual
        elif not relation.verb:
            yield from self._noun_after(things, marks, relation)
        elif not things.clause and marks <= AUXILIARIES | {"subject", "object"}:
            for sense in relation.senses:
                is_subject = "object" not in glue and not relation.passive
                against = ("left_out_preposition",) * sense.needs_preposition + ("unnamed_subject",) * (
                    things.is_bare and not things.names
                )
                yield from adding(against, self._verb(relation, sense, things, is_subject=is_subject))

    def _both(self, verbs: Relation, applied: Callable[[Relation], Meanings]) -> Found:
        """ "Wrote and directed"."""
        for (one, features), (other, more) in product(applied(verbs._replace(also=())), applied(verbs.also[0])):
            if not isinstance(one, Things) or not isinstance(other, Things):
                continue
            if not verbs.also[0].negated:
                yield from adding(features + more, self._merger.merged(one, other))
            elif len(other.facts) == 1:
                yield one._replace(facts=(*one.facts, other.facts[0]._replace(negated=True))), features + more

    def _mutual(self, pair: Things, relation: Relation) -> Found:
        """ "Were A and B married" asks it of each other."""
        if pair.each and pair.is_bare and len(pair.names) == 2:
            one, other = map(pair.only, pair.names)
            for sense in relation.senses:
                if sense.property.is_mutual or relation.shared:
                    for found, features in self._verb(relation, sense, other, is_subject=False):
                        merged = self._merger.merged(one, found)
                        yield from ((it, features + tuple(f for f in more if f != "empty")) for it, more in merged)

    def _verb(self, verb: Relation, sense: Sense, things: Things, *, is_subject: bool) -> Found:
        relater = self._relater
        if sense.property.name == "colleague" and not verb.shared:
            return
        if sense.sort in AMOUNTS:
            if not verb.passive and not verb.shared:
                yield from relater.values(verb, sense, things)
        elif verb.shared:
            # To work with someone is not only to "work on" the same cast.
            is_narrower = sense.needs_preposition and any(it.property.every for it in verb.senses)
            if not sense.subject_holds and not is_narrower:
                yield from self._with_each(verb, sense, things)
        else:
            for holds in (True, False) if sense.subject_holds is None else (sense.subject_holds,):
                against = ("guessed_direction",) * (sense.subject_holds is None and not holds)
                yield from adding(
                    against, (relater.values if holds == is_subject else relater.holders)(verb, sense, things)
                )

    def _office(self, verb: Relation, glue: Glue, title: Things) -> Relation | None:
        """ "Became president": the term that goes with that office."""
        terms = self._relater.in_office(verb.senses, title) if not verb.office and glue <= {"as"} else ()
        return verb._replace(senses=terms, office=True) if terms else None

    def _with_each(self, verb: Relation, sense: Sense, things: Things) -> Found:
        """Whoever "worked with both A and B" need not have done so at once."""
        if not things.each:
            yield from self._there_and_back(verb, sense, things, from_value=True)
            return
        parts = [next(self._there_and_back(verb, sense, things.only(it), from_value=True), None) for it in things.names]
        if found := [part for part in parts if part] if all(parts) else None:
            yield found[0][0]._replace(facts=tuple(it.facts[0] for it, _ in found), members=None), found[0][1]

    def _there_and_back(self, relation: Relation, sense: Sense, things: Things, *, from_value: bool) -> Found:
        """Who starred with an actor, or which films share a director."""
        there, back = (self._relater.holders, self._relater.values)[:: 1 if from_value else -1]
        for middle, features in there(relation, sense, things):
            own = middle.facts[0].slots if from_value else flipped(middle.facts[0].slots)
            same = sense._replace(slots=sense.slots if sense.property.every else own, features=())
            for found, more in back(relation, same, middle):
                facts = tuple(fact._replace(returns=True) for fact in found.facts)
                yield found._replace(facts=facts, clause=relation.verb or not from_value), features + more

    def _noun_before(self, noun: Relation, glue: Glue, things: Things) -> Found:
        if glue & {"and", "comma", "possessive", "that", "called"} and not (noun.asks and "that" in glue):
            if "called" in glue:
                yield from self._in_role(noun, things)
            return
        if noun.shared:
            for sense in noun.senses if glue & {"of", "with", "as"} else ():
                yield from self._there_and_back(noun, sense, things, from_value=noun.shared == "together")
        elif things.clause and not (noun.asks and glue & AUXILIARIES):
            yield from self._possessed(noun, things)
        elif glue & (PREPOSITIONS - {"as", "by"} | {"linking", "between"}) or (noun.asks and glue & AUXILIARIES):
            yield from adding(("noun_of_clause",) * things.clause, self._of(noun, things))
        elif glue in ({"be"}, {"subject"}):
            yield from self._possessed(noun, things)
        elif not glue:
            yield from self._in_role(noun, things)
            yield from adding(("left_out_preposition",) * 2, self._of(noun, things))

    def _noun_after(self, things: Things, glue: Glue, noun: Relation) -> Meanings:
        if not glue and things.kind and things.is_bare and not things.names and not things.asks:
            yield from self._compound(things, noun)
        elif glue <= {"possessive"} or (noun.asks and not glue & {"and", "by"}):
            if noun.shared and noun.shared != "together":
                return
            for sense in noun.senses if noun.shared else ():
                yield from self._there_and_back(noun, sense, things, from_value=True)
            if not noun.shared and not (things.clause and not noun.asks):
                yield from adding(("left_out_preposition",) * (not glue and not things.pronoun), self._of(noun, things))
        if noun.asks or noun.shared == "together":
            return
        if glue <= {"be", "as"} and (things.names or (glue and things.facts and not things.clause)) and not noun.shared:
            for sense in noun.senses:  # "what was he the director of"
                found = self._relater.holders(noun, sense, things)
                yield from (
                    (it._replace(clause=True, stranded=True), (*features, "stranded_noun")) for it, features in found
                )
        elif noun.shared and things.each:
            yield from self._of(noun._replace(shared=""), things)
        elif ("their" in glue and glue & {"with", "and"}) or (noun.also and glue - {"comma"} == {"with"}):
            yield from self._with_columns(things, noun)
        elif glue & {"with", "have"} and not glue & PREPOSITIONS - {"with"} and not (noun.degree or noun.also):
            for sense in noun.senses:
                role = self._relater.role(noun, sense, holds=True)
                yield from adding(
                    ("presence", *sense.features), self._merger.merged(things, role._replace(clause=True))
                )
        elif glue & {"by", "in"}:
            yield from self._by(things, noun)

    def _of(self, noun: Relation, holder: Things) -> Found:
        if noun.also:
            yield from self._with_columns(holder._replace(asks=noun.asks or holder.asks), noun)
            return
        for sense in noun.senses:
            for found, features in self._relater.values(noun, sense, holder):
                options = (
                    self._merger.merged(Things(noun.kind, sort=noun.kind.sort, like=noun.kind.types), found)
                    if noun.kind
                    else [(found, ())]
                )
                for things, more in options:
                    asked = things._replace(asks=noun.asks, function=noun.function, clause=False, plural=noun.plural)
                    if noun.function in ("sum", "mean") and sense.sort not in AMOUNTS:
                        continue
                    ranked = self._measurer.applied(asked, noun.degree) if noun.degree else iter([(asked, ())])
                    yield from adding(features + more, ranked)

    def _in_role(self, noun: Relation, things: Things) -> Found:
        """ "The director Clint Eastwood"."""
        if (
            things.is_named
            and things.is_bare
            and not things.role
            and not noun.asks
            and not noun.degree
            and not noun.shared
        ):
            for sense in noun.senses:
                fitted = self._relater.fit(things, flipped(sense.slots))
                if fitted and "lacking" not in fitted[1] and sense.sort not in AMOUNTS:
                    yield things._replace(role=fitted[0]), ("apposition", *sense.features)

    def _possessed(self, noun: Relation, things: Things) -> Found:
        """Whose "director is Kubrick", whose "actors also appear in Jaws"."""
        for sense in () if noun.asks or noun.degree or noun.also or things.is_finished else noun.senses:
            role = self._relater.role(noun, sense)
            for value, features in [(things, ())] if things.names else self._merger.merged(role, things):
                value = value._replace(facts=tuple(fact for fact in value.facts if fact != role.facts[0]), clause=False)
                for found, more in self._relater.holders(noun, sense, value):
                    yield found._replace(clause=True, possessed=True), features + more

    def _compound(self, things: Things, noun: Relation) -> Meanings:
        """A "film director" is a director, and an "actress sister" a sister who acts."""
        assert things.kind is not None
        held = tuple(sense for sense in noun.senses if self._relater.fit(things, sense.slots) and things.like)
        if held and (things.sort != "person" or all(sense.sort != "person" for sense in held)):
            yield noun._replace(senses=held), ("compound",)
        elif not noun.kind and (alike := tuple(sense for sense in noun.senses if sense.sort == things.sort)):
            yield noun._replace(senses=alike, kind=things.kind), ("compound",)

    def _with_columns(self, things: Things, noun: Relation) -> Found:
        """ "With their budgets and directors"."""
        columns, features = [], ()
        for each in (noun, *noun.also):
            fits = ((sense, self._relater.fit(things, sense.slots)) for sense in each.senses if sense.rows is None)
            held = [(sense, fit) for sense, fit in fits if fit and not fit[0][0] % 2 and not sense.broader]
            if not held or things.columns or things.function:
                return
            _, (slots, _) = min(held, key=lambda pair: len(pair[1][1]))
            columns.append(self._measurer.column(tuple(slot // 2 for slot in slots[:1])))
        yield things._replace(columns=tuple(columns)), features

    def _by(self, things: Things, noun: Relation) -> Found:
        """ "The largest state by population", "the top ten films by gross", "larger than Texas in population"."""
        degree = things.rank.degree if things.rank else things.tally
        if degree and degree.form == "test":
            return  # the 3 of "more than 3 films by gross" counts films
        test = things.facts[-1].test if things.facts and not degree else None
        if test and test.degree.general and not test.degree.measure and not things.facts[-1].negated:
            degree, things = test.degree, things._replace(facts=things.facts[:-1])
        senses = tuple(sense for sense in noun.senses if sense.sort in AMOUNTS)
        if not senses or things.function or things.asks == "count":
            return
        features = ("unsaid_order",) * (degree is None)
        if degree is None:
            degree = Degree(noun.text, "sorted")
        elif degree.measure or not degree.general:
            return
        measured = degree._replace(senses=senses, measure=noun.text)
        yield from adding(features, self._measurer.applied(things._replace(rank=None, tally=None), measured))

    def _age_at(self, things: Things, verb: Relation) -> Found:
        """ "How old was he" + "when he died"."""
        if things.asks == "age" and not things.until and verb.verb:
            for sense in verb.senses:
                if sense.sort == "date":
                    for until, features in self._relater.values(verb, sense, things._replace(asks="", age=None)):
                        yield things._replace(until=until), features

    def with_relation(self, left: Relation, glue: Glue, right: Relation) -> Meanings:
        glue -= UNMARKED
        if (
            left.verb
            and right.verb
            and glue in ({"and"}, {"and", "not"}, {"and", "do", "not"})
            and not (left.also or right.also or left.shared or right.shared)
        ):
            also = (right._replace(negated="not" in glue),)
            yield left._replace(also=also, passive=right.passive, preposition=right.preposition), ()
        if "not" in glue or right.verb or right.asks or right.degree or right.shared:
            return
        if not left.verb:
            if glue and glue <= {"and", "comma", "their"} and not left.function and not right.function:
                yield left._replace(also=(*left.also, right._replace(also=()), *right.also)), ()
        elif not glue and not left.passive and any(sense.property.name in _MAKING for sense in left.senses):
            made = tuple(sense._replace(subject_holds=False) for sense in right.senses if sense.sort == "person")
            if made:
                yield left._replace(senses=made, text=right.text), ()
