"""The entities that meet one condition, and how well."""

import re
from collections.abc import Sequence
from itertools import product
from math import inf

import numpy as np

from wikiquery.arrays import Flags, least_of_each, starts_a_run
from wikiquery.errors import QueryError
from wikiquery.query.naming import UNMATCHED_WORDS, NameCosts
from wikiquery.query.postings import (
    NO_IDS,
    NO_VALUE,
    Hits,
    best_hits,
    names_holding,
    one_of,
    shared,
    united,
    values_holding,
)
from wikiquery.query.terms import Condition
from wikiquery.store.lookups import Summed
from wikiquery.store.reader import DATE_UNIT, Ids, Store
from wikiquery.values import Value, date_span, language, read_literal
from wikiquery.values.words import fingerprint, words

# Costs are in links: an answer that matches only part of a name ranks with one that is three links longer.
PARTIAL = 3.0
_LOOSE_PARTIAL = 1.0
_NO_INFOBOX = 1.2  # for a lone keyword: a bare link target is seldom what it means
_TOLERANCE = 1e-9  # of unit conversion
_MOST_NAMESAKES = 20
_UNIT = re.compile(r"(?<=\d)\D+$")


def by_name(store: Store, text: str, *, whole: bool = False, loose: bool = False) -> Hits:
    wanted = words(text)
    partial = inf if whole else _LOOSE_PARTIAL if loose else PARTIAL
    names = names_holding(store, wanted)
    entities, costs = NameCosts(store).entities(names, len(wanted), fingerprint(wanted), partial, _NO_INFOBOX * loose)
    return Hits(entities, costs.astype(np.float32), NO_VALUE.repeat(len(entities)))


def by_title(store: Store, title: str) -> Hits:
    """The one entity of exactly this title, which tells namesakes apart."""
    found = by_name(store, title, whole=True)
    return found.where(np.array([store.entity_title[entity] == title for entity in found.entities.tolist()], bool))


def by_text(store: Store, attributes: Sequence[int] | None, text: str, *, whole: bool = False) -> Hits:
    """Entities with a value that holds these words, in one of these attributes or (None) in any."""
    wanted = words(text)
    values = values_holding(store, wanted)
    if attributes is not None:
        values = values[one_of(store.value_attribute[values], attributes)]
    exact = store.value_print[values] == fingerprint(wanted)
    if attributes is not None and not exact.all():
        values, exact = _outside_remarks(store, values, exact, wanted)
    if whole:
        values, exact = values[exact], exact[exact]
    costs = _cost_of_part(exact, len(wanted) / store.value_length[values], PARTIAL)
    return best_hits(store.value_entity[values], costs, values)


def _outside_remarks(store: Store, values: Ids, exact: Flags, wanted: list[str]) -> tuple[Ids, Flags]:
    """In "David Bradley (Walder Frey)" the actor is wholly David Bradley, and not Walder Frey at all."""
    kept = np.ones(len(values), bool)
    for place in (~exact & (store.value_qualifier.lengths(values) > 0)).nonzero()[0].tolist():
        value = int(values[place])
        rest = words(store.value_text[value].replace(store.value_qualifier[value], " "))
        exact[place], kept[place] = rest == wanted, not set(rest).isdisjoint(wanted)
    return values[kept], exact[kept]


def by_link(store: Store, attributes: Sequence[int], text: str) -> Hits:
    """Entities that link to the entity of this name, whatever words their link shows."""
    labels = [attribute for attribute in attributes if 2 * attribute < store.slots]
    targets = by_name(store, text, whole=True).entities[:_MOST_NAMESAKES].tolist() if labels else []
    sources = np.concatenate([NO_IDS, *(store.neighbours(to, 2 * label + 1) for to in targets for label in labels)])
    # A hair above a match of the text, which wins because it can show its value.
    return best_hits(sources, np.full(len(sources), 0.001))


def by_presence(store: Store, attributes: Sequence[int]) -> Hits:
    return _of_values(store, [store.use_value[store.attribute_uses[attribute]] for attribute in attributes])


def by_equality(store: Store, attributes: Sequence[int], condition: Condition) -> Hits:
    ends = read_range(store, condition.value)
    if condition.operator == "===":
        members = _in_group(store, attributes, condition.value)
        return united([members, _compared(store, attributes, "=", ends)]) if ends else members
    texts = by_text(store, attributes, condition.value, whole=condition.operator == "==")
    if not ends:
        return united([texts, by_link(store, attributes, condition.value)])
    # A value that is a number or a date is judged by that alone: 1.5 million does not equal 5.
    return united([_compared(store, attributes, "=", ends), texts.where(np.isnan(store.amounts(texts.values)))])


def _in_group(store: Store, attributes: Sequence[int], title: str) -> Hits:
    """One group of `count by`: the values that link to this title, and those that have no link and spell it."""
    spelt = values_holding(store, wanted := words(title))
    spelt = spelt[one_of(store.value_attribute[spelt], attributes) & (store.value_print[spelt] == fingerprint(wanted))]
    found = [spelt[~store.has_links(spelt)]]
    for entity, attribute in product(by_title(store, title).entities, attributes):
        uses = store.use_value[store.attribute_uses[attribute]]
        places, targets = store.targets_of(uses)
        found.append(uses[places[targets == entity]])
    return _of_values(store, found)


def by_comparison(store: Store, attributes: Sequence[int], condition: Condition) -> Hits:
    return _compared(store, attributes, condition.operator, require_range(store, condition))


def by_other_attribute(store: Store, attributes: Sequence[int], operator: str, others: Sequence[int]) -> Hits:
    """`gross>budget`: some value of the one compares so with some value of the other, in the same unit."""
    found, sign = [], 1 if operator[0] == "<" else -1
    for own, other in product(_scales(store, attributes), _scales(store, others)):
        if own != other and store.scale_unit[own] == store.scale_unit[other]:
            # All of an interval must compare, so for < its high end is set against the other's low end.
            ends = (store.point_high, store.point_low)[::sign]
            entities, amounts, values = _extremes(store, own, ends[0], sign)
            rivals, bounds, _ = _extremes(store, other, ends[1] if len(operator) == 1 else ends[0], -sign)
            here, there = shared(entities, rivals)
            margins = sign * (bounds[there] - amounts[here])
            found.append(values[here][margins > 0 if len(operator) == 1 else margins >= 0])
    return _of_values(store, found)


def _extremes(store: Store, scale: int, ends: np.ndarray | Summed, sign: int) -> tuple[Ids, np.ndarray, Ids]:
    """The entities on a scale, with each one's least amount (or with sign -1 its greatest) and that value."""
    points = store.scale_points[scale]
    values, amounts = store.point_value[points], ends[points]
    entities = store.value_entity[values]
    best = least_of_each(entities, sign * amounts)
    return entities[best], amounts[best], values[best]


def _scales(store: Store, attributes: Sequence[int]) -> list[int]:
    return [scale for attribute in attributes for scale in store.attribute_scales.rows(attribute)]


def read_range(store: Store, text: str) -> tuple[Value, Value] | None:
    """The ends of `1990..1999`, or a single literal twice; None for text. A unit at one end serves both."""
    first, last = (read_literal(end.strip(), language(store.language)) for end in (text.split("..", 1) * 2)[:2])
    if any(end.when is None and end.number is None for end in (first, last)):
        return None
    unit = first.unit or last.unit
    if unit and first.unit is None and (size := _UNIT.search(last.text)):
        first = read_literal(first.text + size[0], language(store.language))
    spans = [date_span(end.when) if end.when else (end.number or 0,) * 2 for end in (first, last)]
    if bool(first.when) == bool(last.when) and spans[0][0] > spans[1][1]:
        raise QueryError(f"the range {text} ends before it begins: write the lesser end first")
    return first, last if last.unit or not unit else last._replace(unit=unit)


def require_range(store: Store, condition: Condition) -> tuple[Value, Value]:
    if ends := read_range(store, condition.value):
        return ends
    raise QueryError(
        f"{condition}: {condition.operator} compares numbers and dates, and {condition.value!r} is neither: "
        "write 1980, 4 July 1976, $1.5 billion, 6 ft or another attribute, or use = for text"
    )


def comparable_scales(store: Store, attributes: Sequence[int], literal: Value) -> list[tuple[int, float, float]]:
    """The scales on which a literal can be placed, and its interval on each."""
    scales = [(scale, store.unit_name[store.scale_unit[scale]]) for scale in _scales(store, attributes)]
    intervals = {}
    if literal.when is not None:
        intervals[DATE_UNIT] = tuple(map(float, date_span(literal.when)))
    if literal.number is not None and scales:
        margin = abs(literal.number) * _TOLERANCE
        usual = max(scales, key=lambda pair: store.scale_points.size(pair[0]))[1]
        for unit in [literal.unit] if literal.unit else ["", usual]:
            if unit != DATE_UNIT:
                intervals[unit] = (literal.number - margin, literal.number + margin)
        if usual == DATE_UNIT and not intervals.get(DATE_UNIT) and not literal.unit and literal.number.is_integer():
            year = literal.number * 10_000  # a bare 850 is no date until an attribute of dates makes it one
            intervals[DATE_UNIT] = (year, year + 9999)
    return [(scale, intervals[unit][0], intervals[unit][1]) for scale, unit in scales if unit in intervals]


def _compared(store: Store, attributes: Sequence[int], operator: str, ends: tuple[Value, Value]) -> Hits:
    """A value is an interval too, and all of it must compare: a birth in "1980" is not after 4 July 1980."""
    found = []
    lasts = {scale: high for scale, _, high in comparable_scales(store, attributes, ends[1])}
    for scale, low, _ in comparable_scales(store, attributes, ends[0]):
        if (high := lasts.get(scale)) is None:
            continue
        points = store.scale_points[scale]
        lows, highs, values = store.point_low[points], store.point_high[points], store.point_value[points]
        from_low, past_high = lows.searchsorted(low), lows.searchsorted(high, "right")
        match operator:
            case ">":
                found.append(values[past_high:])
            case ">=":
                found.append(values[from_low:])
            case "<":
                found.append(values[:from_low][highs[:from_low] < low])
            case "<=":
                found.append(values[:past_high][highs[:past_high] <= high])
            case _:
                found.append(values[from_low:past_high][highs[from_low:past_high] <= high])
    return _of_values(store, found)


def _of_values(store: Store, lists: list[Ids]) -> Hits:
    values = np.sort(np.concatenate([NO_IDS, *lists]))
    entities = store.value_entity[values]
    first = starts_a_run(entities)
    return Hits(entities[first], np.zeros(first.sum(), np.float32), values[first])


def _cost_of_part(exact: np.ndarray, coverage: np.ndarray, partial: float) -> np.ndarray:
    return np.where(exact, 0.0, partial + UNMATCHED_WORDS * (1 - np.minimum(coverage, 1)))
