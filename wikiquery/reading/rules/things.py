"""Two phrases that each stand for things: they are the same things, alternatives, or linked."""

from wikiquery.reading.lexicon import PREPOSITIONS
from wikiquery.reading.meanings import AMOUNTS, Fact, Features, Glue, Kind, Relation, Things, flipped
from wikiquery.reading.measuring import Measurer
from wikiquery.reading.merging import Merger
from wikiquery.reading.relating import Found, Relater
from wikiquery.reading.rules import AUXILIARIES, UNMARKED, Rules
from wikiquery.values.words import words

_MOST_NAMES = 6
_LINKING = frozenset({"of", "in", "on", "for", "from", "with", "by", "linking", "have"})


class ThingsRules(Rules):
    def __init__(self, relater: Relater, measurer: Measurer, *, whether: bool) -> None:
        super().__init__(relater, measurer)
        self._merger, self._whether = Merger(relater), whether

    def with_things(self, left: Things, glue: Glue, right: Things) -> Found:
        marks = glue - UNMARKED
        if left.possessed and marks == {"possessive"} and right.kind and not right.names:  # "通貨がユーロの国"
            yield from self._merger.merged(right, left)
        if left.possessed or (right.possessed and not marks & {"whose", "with", "have", "that"}):
            return
        if left.asks == "connected":
            if _is_plain_name(right) and not right.is_text:
                yield left._replace(asks="connection", names=left.names + right.names), ()
        elif "when" in marks:
            if left.asks == "age" and not left.until and right.sort == "date" and not right.asks:
                yield left._replace(until=right), ()
        elif "than" in marks:
            yield from self._compared(left, right)
        elif "except" in marks:
            if _is_plain_name(right) and not left.is_named:
                yield left._replace(facts=(*left.facts, Fact(other=right, negated=True))), ()
        elif right.possessed:
            yield from self._merger.merged(left, right)
            yield from self._of_possessed(left, right)
        elif "whose" in marks:
            return
        elif _is_plain_name(left) and _is_plain_name(right) and marks and marks <= {"and", "or", "comma"}:
            yield from self._listed(left, marks, right)
            yield from self._placed(left, right) if marks == {"comma"} else ()
        elif "or" in marks:
            yield from _either(left, right)
        elif marks == {"as"} and left.clause and len(left.facts) == 1 and (holder := left.facts[0].other):
            own = left.facts[0].sense._replace(features=())
            is_value = set(flipped(left.facts[0].slots)) <= set(own.slots)
            for sense in self._relater.in_office((own,) * is_value, right):  # "as president"
                yield from self._relater.values(Relation(left.facts[0].text, (), verb=True), sense, holder)
        elif "about" in marks:
            yield from self._apposed(left, glue, right) if right.series else ()
        elif not marks & {"as", "between"} or (right.role and right.names):
            yield from self._same(left, glue, right)
            yield from self._linked(left, marks, right)
            yield from self._again(left, right) if marks == {"and"} and _is_plain_name(right) else ()
            yield from self._term(left, right) if marks <= {"be"} and not self._whether else ()

    def _again(self, things: Things, other: Things) -> Found:
        """ "Starring Hanks but not Ryan" leaves out the second "starring"."""
        last = things.facts[-1] if things.facts else Fact()
        if not last.other or not _is_plain_name(last.other) or last.negated or things.sort in AMOUNTS:
            return
        if (fitted := self._relater.fit(other, flipped(last.slots))) and "lacking" not in fitted[1]:
            yield things._replace(facts=(*things.facts, last._replace(other=other))), ("left_out_verb",)

    def _term(self, holder: Things, title: Things) -> Found:
        """When was "Lincoln president"."""
        if _is_plain_name(holder) and holder.sort == "person":
            for sense in self._relater.in_office(self._senses.of_property("term_start"), title):
                yield from self._relater.values(Relation("term", (), verb=True), sense, holder)

    def _of_possessed(self, role: Things, works: Things) -> Found:
        """ "Directors" + "whose actors appear in Jaws": it is their films that have actors."""
        if len(role.facts) == 1 and role.facts[0].other is None and role.facts[0].held and not role.kind:
            fact = role.facts[0]
            for found, features in self._relater.values(
                Relation(fact.text, ()), fact.sense, works._replace(possessed=False)
            ):
                yield found._replace(asks=role.asks), (*features, "bridge")

    def _compared(self, left: Things, right: Things) -> Found:
        """ "Longer is Jaws" + "than Heat"."""
        if left.rank and left.rank.degree.form == "comparative" and _is_plain_name(right) and not right.is_text:
            degree = left.rank.degree
            test = degree._replace(form="test", operator=">" if degree.descending else "<", operand=right)
            yield from self._measurer.applied(left._replace(rank=None), test)

    def _listed(self, left: Things, marks: Glue, right: Things) -> Found:
        if len(right.names) > 1 or len(left.names) >= _MOST_NAMES or left.is_text != right.is_text:
            return
        features: Features = ("unlike_names",) * (not left.is_text and set(left.like).isdisjoint(right.like))
        features += ("listed_by_comma",) * (marks == {"comma"})
        features += ("and_with_or",) * bool(left.joined_by and marks - {"comma", left.joined_by})
        members = None if left.members is None or right.members is None else left.members | right.members
        both = left._replace(names=left.names + right.names, joined_by=min(marks - {"comma"}, default=left.joined_by))
        yield both._replace(each=both.joined_by != "or", members=members), features

    def _placed(self, place: Things, around: Things) -> Found:
        """ "Boston, Massachusetts" is Boston."""
        inner, outer, store = place.names[0], around.names[0], self._survey.store
        if len(place.names) > 1 or len(around.names) > 1 or place.sort in ("person", "work") or inner.entity is None:
            return
        place = place._replace(names=(inner._replace(is_placed=True),))
        mentions = self._survey.mentions(outer.words).values()
        is_said = any(
            inner.entity in store.value_entity[found.values] for found in mentions if len(found.values) < 5000
        )
        if is_said or set(outer.words) <= set(words(store.entity_title[inner.entity])):
            yield place, ("placed",)
        elif self._survey.mentions(inner.words + outer.words):
            yield place, ("placed", "placed")

    def _same(self, left: Things, glue: Glue, right: Things) -> Found:
        marks = glue - UNMARKED
        if _is_predicate(right) and right.clause:
            if self._may_precede_clause(left, marks):
                yield from self._described(left, right, ("far_attachment",) * bool(left.facts and "and" not in marks))
        elif _is_predicate(left) and left.clause:
            if (
                not marks - PREPOSITIONS - {"be", "comma"}
                and not right.clause
                and (right.asks or not marks & PREPOSITIONS or len(right.names) > 1)
            ):
                clause = left._replace(stranded=left.stranded and not marks & PREPOSITIONS)
                yield from self._described(right, clause, ("clause_first",) * (not right.asks))
        elif right.clause:
            return
        elif (
            (marks & {"be", "subject"} and not marks & (PREPOSITIONS | {"linking", "possessive"}))
            or (self._whether and not marks and left.is_named and not right.is_named)
            or ("comma" in marks and len(right.names) > 1)
        ):
            if not (left.asks and right.is_named and len(right.names) == 1):
                yield from self._merger.merged(left, right)
        elif self._whether and not marks and right.is_named and not left.names and not left.is_bare:
            yield from self._merger.merged(left, right)  # "is the capital of Albania Tirana"
        if marks <= {"called", "comma", "of", "in"} or (
            right.series and marks <= AUXILIARIES | {"in", "of", "that", "about"}
        ):
            yield from self._apposed(left, glue, right)

    def _may_precede_clause(self, left: Things, marks: Glue) -> bool:
        if marks & PREPOSITIONS and "that" not in marks and marks & PREPOSITIONS != {"with"}:
            return False
        if "linking" in marks or ("possessive" in marks and not left.asks):
            return False
        return "and" not in marks or bool(left.facts)

    def _described(self, head: Things, clause: Things, features: Features) -> Found:
        if head.is_named and not self._whether and len(head.names) == 1:
            features += ("restricted_name",)
            if not head.facts and not head.asks and clause.sort == "date" and _mentions(clause, head):
                yield clause, features  # "Tarantino" + "released his first film"
        if head.is_text and not self._whether:
            return
        for things, more in self._merger.merged(head, clause):
            yield things, features + (tuple(it for it in more if it != "unlikely") if self._whether else more)

    def _apposed(self, left: Things, glue: Glue, right: Things) -> Found:
        """ "The film Jaws", "the Jaws film", "Harry Potter films", "English rock bands"."""
        marks = glue - UNMARKED
        noun, other = (left, right) if left.kind and not left.names else (right, left)
        kind = noun.kind
        if not kind or noun.names or noun.clause or other.asks or (noun is right and "article" in glue):
            return
        if other.series and not other.kind:
            if (noun is right and not marks) or (noun is left and marks & {"in", "of", "called", "about"}):
                yield from self._merger.merged(noun, other)
        elif (
            other.is_named
            and not other.is_text
            and noun.is_bare
            and not noun.asks
            and not other.kind
            and "in" not in marks
        ):
            if ("of" in marks and kind.sort != "place") or (kind.plural and len(other.names) == 1):
                return
            fits = [not set(kind.types).isdisjoint(self._survey.types_of(it)) for it in other.members or ()]
            if all(fits) and kind.types:
                yield other, ("apposition",) + ("apposition",) * ("of" in marks)
            elif kind.sort == "work" and self._is_other_work(kind, other):
                return  # "the novel Jaws" is not the film
            elif "of" not in marks and (
                not other.sort or (other.sort == kind.sort and (not kind.types or kind.sort == "person"))
            ):
                yield other, ("apposition", "kind_assumed")
        elif other.kind and not marks and left.is_bare and not left.asks and not left.names and not right.names:
            assert left.kind is not None and right.kind is not None
            if left.kind.types and right.kind.types and not left.kind.plural and left.sort in ("", right.sort):
                yield right._replace(facts=(*right.facts, Fact(other=left))), ("two_kinds",)  # "politician actors"

    def _is_other_work(self, kind: Kind, named: Things) -> bool:
        return self._merger.is_none_of(kind, [self._survey.store.type_names[it] for it in named.like])

    def _linked(self, left: Things, marks: Glue, right: Things) -> Found:
        if left.clause and "with" in marks and _is_plain_name(right):
            yield from self._together(left, right)
        if marks <= {"possessive"} and (marks or left.names):
            yield from self._implicitly(
                right,
                left,
                ("left_out_preposition",) * (not marks and not left.pronoun and not (right.kind and right.kind.plural)),
            )
        if "that" in marks and right.is_bare and not right.names:
            return  # "in which genres" asks
        if self._whether and marks <= {"be"} and _is_plain_name(left) and _is_plain_name(right):
            yield from self._implicitly(left, right, ("left_out_preposition",) * 2)  # "is he a Republican"
        may_link = marks & _LINKING or (
            left.asks and (marks or not _is_kind(right)) and not marks - AUXILIARIES - {"that"}
        )
        adds_a_fact = "and" in marks and left.facts and marks & _LINKING
        if may_link and (adds_a_fact or not marks & {"possessive", "and", "called"}):
            features: Features = ("left_out_preposition",) * (not marks & _LINKING)
            yield from self._implicitly(left, right, features + ("far_attachment",) * bool(left.facts))
        if _is_plain_name(left) and _is_plain_name(right) and marks <= {"in"} and not self._whether:
            yield from self._placed(left, right)

    def _together(self, left: Things, companion: Things) -> Found:
        """ "Directed films" + "with Joel Coen"."""
        fact = left.facts[-1]
        if fact.held and fact.other and fact.other.is_bare and not fact.other.names:
            verb = Relation(fact.text, (), verb=True)
            for works, features in self._relater.holders(verb, fact.sense._replace(features=()), companion):
                for merged, more in self._merger.merged(fact.other, works):
                    yield left._replace(facts=(*left.facts[:-1], fact._replace(other=merged))), features + more

    def _implicitly(self, head: Things, other: Things, features: Features) -> Found:
        if head.is_text or head.clause or head.function or not (head.kind or head.names or (head.asks and head.facts)):
            return
        if other.is_finished or other.sort in AMOUNTS or other.clause or (head.series and other.series):
            return
        if other.is_role and len(other.facts) == 1 and not (other.rank or other.tally or other.names):
            return  # to have a director at all is another rule's
        if head.kind and self._is_unknown_person(head.kind):
            return  # neither the link nor the kind could be checked
        if head.kind and not head.names and self._is_attribute(head.kind, other):
            return  # "the director of Jaws" is its `director` or nobody
        if head.is_named:
            features += ("linked_names",) if self._whether else ("restricted_name",)
        parts = map(other.only, other.names) if other.each else [other]
        found = [next(self._reached(head, part), None) for part in parts]
        for reached in found:
            if reached is None or not (merged := next(self._merger.merged(head, reached[0]), None)):
                return
            head, features = merged[0], features + reached[1] + merged[1]
        yield head, features

    def _is_unknown_person(self, kind: Kind) -> bool:
        return kind.sort == "person" and not (kind.types or kind.category or self._merger.is_any(kind))

    def _is_attribute(self, kind: Kind, holder: Things) -> bool:
        """One that the holder lacks counts only if it leads to that kind: a house's `part` is no character."""
        if not kind.slots or not (fitted := self._relater.fit(holder, kind.slots)):
            return False
        slots, features = fitted
        leads_there = any(self._survey.share(kind.types, slot) for slot in flipped(slots))
        return leads_there or not kind.types or "uncommon_attribute" not in features

    def _reached(self, head: Things, other: Things) -> Found:
        for path, features in self._relater.joins.paths(other, head):
            reached = self._relater.linked(other, path, head.kind.text if head.kind else "")
            said = ("unsaid_link",) * (not (other.role and other.names))
            yield reached._replace(sort=head.sort), (*said, *features)


def _is_plain_name(things: Things) -> bool:
    return things.is_named and things.is_bare and not things.asks


def _is_kind(things: Things) -> bool:
    return bool(things.kind) and things.is_bare and not things.names


def _is_predicate(things: Things) -> bool:
    return not things.kind and not things.names


def _mentions(things: Things, name: Things) -> bool:
    others = [fact.other for fact in things.facts if fact.other]
    return any(other.names == name.names or _mentions(other, name) for other in others)


def _either(left: Things, right: Things) -> Found:
    """ "Directed by Eastwood" or "starring him"."""
    if all(_is_predicate(it) and it.clause and len(it.facts) == 1 and not it.asks for it in (left, right)):
        members = None if left.members is None or right.members is None else left.members | right.members
        yield left._replace(facts=(left.facts[0]._replace(alternative=right.facts[0]),), members=members), ()
