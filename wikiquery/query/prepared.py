"""A program asks one query for many names. As a database does with a statement, its shape is parsed only once."""

import re
from functools import lru_cache

from wikiquery.errors import QueryError
from wikiquery.query.plan import Plan
from wikiquery.query.syntax import MAX_LENGTH, Keywords, parse
from wikiquery.query.terms import ANY

# Without any sign that the grammar looks ahead for, so that what the quotes hold cannot change how the rest is read.
_VALUE = re.compile(r'(?<==)"([^"\\()\[\]`“”\ud800-\udfff]*+)"')
_BLANK = "\ufdd0"  # a noncharacter


def parse_prepared(text: str) -> Plan | Keywords:
    """Gives what `parse` does."""
    pieces = _VALUE.split(text)
    between, values = tuple(pieces[::2]), pieces[1::2]
    is_usual = values and len(text) <= MAX_LENGTH and ANY not in values  # a name of `*` would move the focus
    if not is_usual or not (plan := _prepared(between)):
        return parse(text)
    terms, unused = list(plan.terms), iter(values)
    for place, term in enumerate(terms):
        if term.conditions:
            filled = [it._replace(value=next(unused)) if it.value == _BLANK else it for it in term.conditions]
            terms[place] = term._replace(conditions=tuple(filled))
    return Plan(tuple(terms), plan.alternatives, plan.stages)


@lru_cache(256)
def _prepared(between: tuple[str, ...]) -> Plan | None:
    """The plan with a blank for each value, if each is that of a plain condition of a term."""
    if any('"' in piece or _BLANK in piece for piece in between):
        return None
    try:
        plan = parse(f'"{_BLANK}"'.join(between))
    except QueryError:  # the error is to quote the text as it was given
        return None
    if not isinstance(plan, Plan):
        return None
    blanks = sum(condition.value == _BLANK for term in plan.terms for condition in term.conditions)
    return plan if blanks == len(between) - 1 else None
