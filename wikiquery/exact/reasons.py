"""Says why a query has no direct answer, and what is doubtful about those that it has."""

from collections.abc import Iterator, Sequence

import numpy as np

from wikiquery.arrays import distinct, located
from wikiquery.exact.closing import Match, NoJoin
from wikiquery.exact.links import follow
from wikiquery.exact.pattern import Pattern
from wikiquery.exact.solving import Solution, Solver
from wikiquery.graph.evidence import UNTYPED
from wikiquery.query.conditions import read_range
from wikiquery.query.matching import Matches
from wikiquery.query.spelling import respelt
from wikiquery.query.terms import ANY, CATEGORY, NAME, Condition, Direction, Step, Term
from wikiquery.query.vocabulary import nearest
from wikiquery.search.bidirectional.kernel.layout import MAX_PATH
from wikiquery.store.reader import Ids, Store
from wikiquery.store.types import label_of
from wikiquery.values.words import words

_NEAR_CATEGORIES = 200
_LABELLED = 50  # entities whose types are read


def why_unmatched(store: Store, match: Match, term: Term) -> str:
    """For a term that nothing matches."""
    bare = term.type == ANY and len(term.conditions) == 1 and term.conditions[0][:2] in ((NAME, "="), (ANY, "="))
    start = f"Nothing matches {term.conditions[0].value!r}" if bare else f"Nothing matches {term}"
    for condition, hits in zip(term.conditions, match(term).reasons, strict=True):
        if not len(hits.entities) and not condition.negated:
            if condition.attribute.lower() == CATEGORY:
                near = store.categories_starting(condition.value[: len(condition.value) // 2], _NEAR_CATEGORIES)
                offered = "".join(
                    f" Did you mean {condition._replace(value=name)}?" for name in nearest(condition.value, near, 1)
                )
                return f"{start}: this index has no such category.{offered}"
            if _is_incomparable(match, condition):
                return f"{start}: no {condition.attribute} can be compared with {condition.value}. Check its unit."
            if " OR " in condition.value:
                either = (condition._replace(value=value) for value in condition.value.split(" OR "))
                return f"{start}. For either value, write {Condition.any_of(either)}."
            if condition.value != ANY and (better := respelt(store, words(condition.value))) != words(condition.value):
                return f"{start}. Did you mean {condition._replace(value=' '.join(better))}?"
            return f"{start}." if len(term.conditions) == 1 else f"{start}: no entity has {condition}."
    if term.type != ANY and len(others := match(term._replace(type=ANY)).entities):
        example = int(others[0])
        return (
            f"{start}: what fits has another type, such as {store.entity_title[example]} ({label_of(store, example)})."
        )
    return f"{start}: no entity meets all its conditions."


def _is_incomparable(match: Match, condition: Condition) -> bool:
    """Whether the attribute has values, but none on either side of the bound."""
    if condition.operator[0] not in "<>" or condition.alternative:
        return False

    def is_met(asked: Condition) -> bool:
        return len(match(Term(conditions=(asked,))).entities) > 0

    sides = (condition._replace(operator=operator) for operator in ("<=", ">="))
    return not any(map(is_met, sides)) and is_met(Condition(condition.attribute, "=", ANY))


def why_apart(store: Store, match: Match, terms: Sequence[Term]) -> list[str]:
    """For names that no tree connects."""
    unmatched = [why_unmatched(store, match, term) for term in terms if not len(match(term).entities)]
    return unmatched or [f"Every term matches, but nothing connects them within {MAX_PATH} links."]


def why_unjoined(store: Store, match: Match, pair: NoJoin) -> list[str]:
    unmatched = [why_unmatched(store, match, term) for term in pair if not len(match(term).entities)]
    if unmatched:
        return unmatched
    boxless = (without_infobox(store, _meant(match(term))) for term in pair if term.picks_by_name)
    return [*filter(None, boxless), f"No usual kind of link joins {pair.one} to {pair.other}."]


def caveats(store: Store, match: Match, solution: Solution) -> Iterator[str]:
    """What would make a list or a count wrong without looking so: a NOT that drops nothing, or a name's namesakes."""
    for matches in solution.matches:
        term = matches.term
        for condition, hits in zip(term.conditions, matches.reasons, strict=True):
            if condition.negated and not len(hits.entities):
                yield f"{condition} drops nothing, since no entity has {condition._replace(negated=False)}."
        if len(matches.entities) > 1 and len(solution.matches) > 1 and term.picks_by_name and len(solution.entities):
            yield from _namesakes(store, matches)
    for branch in (branch for node in solution.pattern.nodes for branch in node.excluded):
        for term in branch.chain:
            if term.conditions and not len(match(bare := Term(term.type, term.conditions)).entities):
                yield f"{why_unmatched(store, match, bare)} So NOT drops nothing."


def unmeasured(store: Store, match: Match, term: Term) -> Iterator[str]:
    """A count by a date or a number misses the entities whose infobox does not give it."""
    for place, condition in enumerate(term.conditions):
        is_plain = not (condition.negated or condition.alternative or condition.attribute.lower() in (NAME, ANY))
        if is_plain and term.type != ANY and condition.operator != "!=" and read_range(store, condition.value):
            others = term.conditions[:place] + term.conditions[place + 1 :]
            unknown = Term(term.type, (*others, Condition(condition.attribute, "=", ANY, negated=True)))
            if missed := len(match(unknown).entities):
                yield f"{missed:,} more may meet {condition}, but give no value for it: {unknown} lists them."


def _namesakes(store: Store, matches: Matches) -> Iterator[str]:
    if not any(condition.alternative for condition in matches.term.conditions):
        best, next_best = (store.entity_title[e] for e in matches.entities[matches.costs.argsort()[:2]].tolist())
        others = f"and {len(matches.entities) - 2:,} more" if len(matches.entities) > 2 else ""
        listed = f"{best}, {next_best} {others}" if others else f"{best} and {next_best}"
        yield f"{matches.term} matches {listed}. For the first alone, write {Condition(NAME, '===', best)}."


def why_empty(solver: Solver, match: Match, pattern: Pattern) -> list[str]:
    """Retraces the steps from a name, and tells where they give out."""
    store, nodes = solver.store, pattern.reached(pattern.focus)
    terms = {node: pattern.term(node) for node in nodes}
    start = min(nodes, key=lambda node: (not pattern.picks_by_name(node), not terms[node].conditions, node))
    unmatched = [node for node in nodes if not len(match(terms[node]).entities)]
    if unmatched := [node for node in unmatched if node == start or pattern.picks_by_name(node)]:
        return [why_unmatched(store, match, terms[node]) for node in unmatched]
    reached = {start: _meant(match(terms[start]))}
    for near, far in pattern.walk(start):
        step, here = pattern.nodes[near].steps[far], reached[near]
        there = distinct(follow(store, here, solver.slots(step)).targets)
        if not len(there):
            return [_without_links(store, here, step)]
        if step.repeated:
            break
        reached[far] = there[located(there, match(terms[far]).entities)[0]]
        if not len(reached[far]):
            links = " or ".join(step.labels) or "a link"
            found = f"{len(there):,} entities" if len(there) > 1 else _these(store, there)
            return [f"From {_these(store, here)}, {links} leads to {found}, but to no {terms[far]}."]
    if excluded := [branch for node in nodes for branch in pattern.nodes[node].excluded]:
        return [f"Nothing is left by {' and '.join(map(str, excluded))}."]
    return ["Every term matches, but nothing connects them by those steps."]


def _meant(matches: Matches) -> Ids:
    """Of a name's matches the closest, and of any other term's all."""
    return np.array([matches.best], np.int32) if matches.term.picks_by_name else matches.entities


def without_infobox(store: Store, entities: Ids) -> str | None:
    """A note, if this one entity is known only from links to it."""
    if len(entities) == 1 and not store.entity_values.size(int(entities[0])):
        return f"{store.entity_title[int(entities[0])]} has no infobox in this index."
    return None


def _without_links(store: Store, entities: Ids, step: Step) -> str:
    kind = f"{' or '.join(step.labels)} link" if step.labels else "link"
    if step.direction is Direction.BACKWARD:
        return f"No {kind} points to {_these(store, entities)}."
    return without_infobox(store, entities) or f"There is no {kind} from {_these(store, entities)}."


def _these(store: Store, entities: Ids) -> str:
    if len(entities) == 1:
        return store.entity_title[int(entities[0])]
    labels = {label_of(store, entity) for entity in entities[:_LABELLED].tolist()}
    kind = f"of type {labels.pop()}" if len(labels) == 1 and UNTYPED not in labels else ""
    return f"these {len(entities):,} entities {kind}".strip()
