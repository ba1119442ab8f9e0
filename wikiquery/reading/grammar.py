"""The grammar: the meanings that two neighbouring phrases may have together.

It is the same for every language. It asks less of word order than of what the index can bear out, since people type
"what movies gerard butler in".
"""

from collections.abc import Callable
from typing import Any

from wikiquery.reading.lexicon import PREPOSITIONS
from wikiquery.reading.meanings import AMOUNTS, Ask, Degree, Fact, Glue, Meaning, Operator, Relation, Things
from wikiquery.reading.measuring import Measurer
from wikiquery.reading.relating import Relater, adding
from wikiquery.reading.rules import Meanings
from wikiquery.reading.rules.asking import AskingRules
from wikiquery.reading.rules.degrees import DegreeRules
from wikiquery.reading.rules.operators import OperatorRules
from wikiquery.reading.rules.relations import RelationRules
from wikiquery.reading.rules.things import ThingsRules

Rule = Callable[[Any, Glue, Any], Meanings]

# These small words change the meaning, so only a rule that knows them may span them.
STRICT = frozenset({"not", "without", "except", "between", "than", "or", "whose", "when", "about", "as"})
_IDLE = frozenset({"ignored", "requests", "whether", "series", "each", "same", "all"})
_OPPOSITES = {">": "<=", "<": ">=", ">=": "<", "<=": ">"}


class Grammar:
    """`whether` is for a question that asks yes or no, in which a name may be described: "is Jaws a film"."""

    def __init__(self, relater: Relater, *, whether: bool) -> None:
        measurer = Measurer(relater, whether=whether)
        asking, degrees = AskingRules(relater, measurer), DegreeRules(relater, measurer)
        relations, operators = RelationRules(relater, measurer, whether=whether), OperatorRules(relater, measurer)
        things = ThingsRules(relater, measurer, whether=whether)
        self._rules: dict[tuple[type, type], tuple[Rule, set[str]]] = {
            (Things, Things): (things.with_things, {"except", "than", "or", "whose", "when", "as", "between", "about"}),
            (Relation, Things): (relations.before_things, {"as", "between"}),
            (Things, Relation): (relations.after_things, {"when", "as"}),
            (Relation, Relation): (relations.with_relation, {"not"}),
            (Degree, Degree): (degrees.with_degree, {"than"}),
            (Degree, Things): (degrees.before_things, {"than", "between"}),
            (Things, Degree): (degrees.after_things, {"between", "whose"}),
            (Degree, Relation): (degrees.before_relation, set()),
            (Relation, Degree): (degrees.after_relation, {"between"}),
            (Degree, Ask): (degrees.before_ask, set()),
            (Ask, Things): (asking.before_things, {"between"}),
            (Things, Ask): (asking.after_things, set()),
            (Ask, Relation): (asking.before_relation, set()),
            (Ask, Degree): (asking.before_degree, set()),
            (Operator, Things): (operators.before_things, {"between"}),
            (Things, Operator): (operators.after_things, set()),
            (Operator, Relation): (operators.before_relation, set()),
            (Ask, Operator): (operators.after_ask, set()),
        }

    def combined(self, left: Meaning, glue: Glue, right: Meaning) -> Meanings:
        if (found := self._rules.get((type(left), type(right)))) is None:
            return
        rule, known = found
        every = ("of_every",) * ("all" in glue and _says_of_every(left, glue, right))
        glue -= _IDLE
        if not glue & STRICT - known:
            yield from adding(every, rule(left, glue, right))
        elif not glue & STRICT - known - {"not", "without"}:
            is_object = "without" in glue and isinstance(left, Relation) and left.verb  # "borders no state"
            plain = (glue | {"with"} if "without" in glue and not is_object else glue) - {"not", "without"}
            for meaning, features in rule(left, plain, right):
                if negated := _negated(Things() if is_object else left, meaning):
                    yield negated, features + every


def _says_of_every(left: Meaning, glue: Glue, right: Meaning) -> bool:
    """To be "in all Kubrick films" is more than to be in one, but "the cast of all" is only a union."""
    if not isinstance(right, Things) or right.is_named or right.sort in AMOUNTS:
        return False
    is_union = glue & PREPOSITIONS == {"of"} or "comma" in glue
    if isinstance(left, Relation):
        is_amount = left.function or all(sense.sort in AMOUNTS for sense in left.senses)
        return left.verb or not (is_union or is_amount)
    return isinstance(left, Things) and not (is_union or left.rank or left.sort in AMOUNTS)


def _negated(left: Meaning, both: Meaning) -> Things | None:
    """ "Not" denies the one fact that the phrase after it brought."""
    if not isinstance(both, Things) or not both.facts or both.facts[-1].negated or isinstance(left, Relation | Degree):
        return None
    earlier = left.facts if isinstance(left, Things) and not _is_within(left, both.facts[-1]) else ()
    if len(both.facts) != len(earlier) + 1 or both.facts[-1] in earlier:
        return None
    members = left.members if isinstance(left, Things) and (earlier or left.kind or left.names == both.names) else None
    return both._replace(facts=(*both.facts[:-1], _denied(both.facts[-1])), members=members)


def _is_within(things: Things, fact: Fact) -> bool:
    return fact.other is not None and fact.other.facts == things.facts and fact.other.names == things.names


def _denied(fact: Fact) -> Fact:
    """ "Not after 1980" is before it, which a film without a date is not."""
    if fact.test and (opposite := _OPPOSITES.get(fact.test.degree.operator)):
        return fact._replace(test=fact.test._replace(degree=fact.test.degree._replace(operator=opposite)))
    return fact._replace(negated=True)
