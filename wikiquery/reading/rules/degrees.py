"""Comparisons and superlatives: what makes one, what it measures, and what it is said of."""

from wikiquery.reading.lexicon import PREPOSITIONS
from wikiquery.reading.meanings import AMOUNTS, Ask, Degree, Glue, Literal, Relation, Things
from wikiquery.reading.relating import Found, adding
from wikiquery.reading.rules import AUXILIARIES, UNMARKED, Meanings, Rules
from wikiquery.values import date_span

_MOST_ROWS = 1000
_ORDERS = ("superlative", "comparative", "ordinal")


class DegreeRules(Rules):
    def with_degree(self, left: Degree, glue: Glue, right: Degree) -> Meanings:
        glue -= UNMARKED
        both = left._replace(text=f"{left.text} {right.text}")
        if "than" in glue:
            if left.form == "comparative" and _is_literal(right):
                yield _test(both, right.operand), ()
        elif _is_literal(left) and _is_literal(right):
            if glue <= {"and", "to"} and (glue or (_is_year(left) and _is_year(right))):
                assert isinstance(left.operand, Literal)
                apart = ("two_amounts",) * ("and" in glue and not _adjoin(left, right))
                yield both._replace(operand=left.operand._replace(text=f"{left.text}..{right.text}")), apart
        elif glue - {"of", "in"}:
            return
        elif left.form == "bound" and _is_literal(right) and (not left.dated or _is_year(right)):
            yield both._replace(form="test", operand=right.operand), ()
        elif _is_literal(left) and right.form == "open":
            yield both._replace(operator=right.operator), ()
        elif not glue:
            yield from self._modified(both, left, right)

    def _modified(self, both: Degree, left: Degree, right: Degree) -> Meanings:
        if right.form == "plain" and not left.measure and (left.adjective == "much" or left.form == "test"):
            yield both._replace(senses=right.senses, general=False, adjective=right.adjective), ()  # "most populous"
        elif left.form == "ordinal" and right.form == "superlative" and not right.offset:
            yield right._replace(offset=left.offset), ()
        elif right.form == "superlative" and not right.rows and (rows := _count(left) or left.rows):
            yield right._replace(rows=rows), ()  # "five longest", "top five longest"
        elif left.form == "superlative" and not left.rows and (rows := _count(right)):
            yield left._replace(rows=rows), ()

    def before_ask(self, degree: Degree, glue: Glue, ask: Ask) -> Meanings:
        """ "The largest number of"."""
        if ask.sort == "count" and degree.general and degree.form in _ORDERS and not degree.dated and glue <= UNMARKED:
            yield degree._replace(senses=(), adjective="much"), ()

    def before_relation(self, degree: Degree, glue: Glue, relation: Relation) -> Meanings:
        if glue - UNMARKED or relation.asks or relation.degree or degree.form in ("bound", "open", "plain"):
            return
        may_count = not relation.verb and (degree.adjective == "much" or degree.form in ("test", "sorted"))
        yield from self._measured(degree, relation, may_count=may_count and not _is_year(degree))
        if not relation.verb and degree.form in ("superlative", "ordinal") and (degree.senses or degree.dated):
            senses = tuple(sense for sense in relation.senses if sense.sort not in AMOUNTS)
            if senses:
                yield relation._replace(degree=degree, senses=senses), ()  # "eldest son"

    def after_relation(self, relation: Relation, glue: Glue, degree: Degree) -> Meanings:
        """ "Born after 1980", "came out first", "a budget of $5 million"."""
        allowed = UNMARKED | PREPOSITIONS | {"between"} | (set() if relation.verb else {"be", "that", "subject"})
        if (
            glue <= allowed
            and not relation.asks
            and not relation.passive
            and degree.form not in ("bound", "open", "plain")
        ):
            yield from self._measured(degree, relation, may_count=False)
            links = tuple(sense for sense in relation.senses if sense.sort == "person" and not sense.broader)
            if links and not relation.verb and degree.form == "comparative" and degree.senses and not degree.via:
                yield degree._replace(via=links, measure=degree.measure or relation.text), ("measured_by_link",)

    def _measured(self, degree: Degree, relation: Relation, *, may_count: bool) -> Meanings:
        if degree.measure:
            return
        senses = [sense for sense in relation.senses if sense.sort in AMOUNTS or may_count]
        if degree.dated or (_is_year(degree) and not may_count and any(it.sort == "date" for it in senses)):
            senses = [sense for sense in senses if sense.sort == "date"]
        elif not degree.general:
            own = {sense.property.name: sense for sense in degree.senses}
            senses = [own[sense.property.name] for sense in senses if sense.property.name in own]
        elif degree.form != "test" and relation.verb:
            senses = [sense for sense in senses if sense.sort == "number"]
        elif degree.adjective == "much":
            senses = [sense for sense in senses if sense.sort != "date"]  # "the most" is never the latest
        if senses:
            measured = degree._replace(senses=tuple(senses), measure=relation.text, plural=relation.plural)
            yield measured._replace(is_summed=bool(relation.function)), ()

    def before_things(self, degree: Degree, glue: Glue, things: Things) -> Meanings:
        if things.is_finished or things.is_text or things.possessed:
            return
        glue -= UNMARKED
        if "than" in glue or degree.form == "bound":
            is_ready = degree.form == ("comparative" if "than" in glue else "bound") and glue <= {"than", "that", "of"}
            if is_ready and (things.sort in AMOUNTS or things.rank or len(things.names) == 1):
                yield _test(degree, things), ()
        elif things.sort in AMOUNTS and not things.names:
            if degree.form == "test" and glue and glue <= AUXILIARIES:
                yield from self.after_things(things, glue, degree)  # "after Jaws" + "was Heat released"
            elif degree.form == "superlative" and degree.general and not degree.measure and not glue:
                holder = things.facts[0].other
                if (degree.dated and things.sort != "date") or (holder and holder.is_named and len(holder.names) == 1):
                    return
                yield things._replace(function="max" if degree.descending else "min"), ()
        elif degree.form == "test":
            yield from self._tested_first(degree, glue, things)
        elif degree.form in _ORDERS and not things.clause:
            yield from self._ranked_first(degree, glue, things)

    def _tested_first(self, degree: Degree, glue: Glue, things: Things) -> Found:
        if not glue and not degree.measure and things.kind and things.kind.plural and not _is_year(degree):
            if not things.tally:
                yield things._replace(tally=degree), ("exact_tally",) * (degree.operator == "=")
        elif not things.clause and (not glue or glue == {"possessive"} or "comma" in glue):
            yield from adding(("restricted_name",) * things.is_named, self._measurer.applied(things, degree))

    def _ranked_first(self, degree: Degree, glue: Glue, things: Things) -> Found:
        is_choice = things.is_named and len(things.names) > 1
        if things.is_named and not is_choice and degree.form != "comparative":
            return
        if degree.adjective == "much" and not degree.measure:
            if not glue and things.kind and things.kind.plural and not things.tally:
                yield things._replace(tally=degree), ()
        elif things.is_named or not glue or (glue <= {"of", "in"} and not degree.measure):
            against = ("ranked_whole",) * bool(things.facts and degree.measure)
            yield from adding(against, self._measurer.applied(things, degree))

    def after_things(self, things: Things, glue: Glue, degree: Degree) -> Found:
        if things.is_text or things.possessed or things.function or glue & {"possessive", "by", "or"}:
            return
        if degree.form == "sorted" and degree.dated and things.rank:
            yield from [(things, ())] * things.rank.degree.dated  # "the third film chronologically"
        elif things.sort in AMOUNTS and not things.names:
            # "Jaws came out" + "before Heat" compares the film by that date.
            fact = things.facts[0]
            if fact.other and len(things.facts) == 1 and not things.asks and not degree.measure:
                for measured, _ in self._measured(degree, Relation(fact.text, (fact.sense,)), may_count=False):
                    assert isinstance(measured, Degree)
                    yield from self._measurer.applied(fact.other, measured)
        elif degree.form == "test":
            if "and" in glue and things.is_named and things.is_bare:
                return  # in "after Heat and before 2010", the second bound is not Heat's
            if not (things.clause and things.sort == "person" and not degree.measure and degree.dated):
                restricts = things.is_named and not (glue or degree.compares_things or degree.measure)
                far = ("far_attachment",) * bool(things.facts) + ("restricted_name",) * restricts
                yield from adding(far, self._measurer.applied(things, degree))
        elif degree.measure or (degree.adjective != "much" and "have" not in glue):
            is_predicate = degree.measure or glue & AUXILIARIES or things.asks or things.clause or len(things.names) > 1
            if degree.form == "sorted" or (degree.form in _ORDERS and is_predicate):
                yield from self._measurer.applied(things, degree)


def _test(degree: Degree, operand: Literal | Things | None) -> Degree:
    operator = degree.operator or (">" if degree.descending else "<")
    return degree._replace(form="test", operator=operator, operand=operand)


def _is_literal(degree: Degree) -> bool:
    return degree.operator == "=" and isinstance(degree.operand, Literal) and not degree.senses


def _is_year(degree: Degree) -> bool:
    return isinstance(degree.operand, Literal) and (degree.dated or degree.is_year)


def _adjoin(first: Degree, second: Degree) -> bool:
    """ "The 1980s and 1990s" are one range."""
    one, other = (it.operand.value.when if isinstance(it.operand, Literal) else None for it in (first, second))
    if not one or not other:
        return False
    end, start = date_span(one)[1], date_span(other)[0]
    return divmod(end, 10_000) == (start // 10_000 - 1, 1231) and start % 10_000 == 101


def _count(degree: Degree) -> int:
    if not _is_literal(degree) or not degree.text.isdecimal():
        return 0
    return int(degree.text) if 0 < int(degree.text) <= _MOST_ROWS else 0
