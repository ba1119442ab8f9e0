"""A problem as the kernel takes it: which term to start from, in what order to add the others, and from which side."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from wikiquery.native import Array
from wikiquery.query.matching import Matches
from wikiquery.query.postings import NO_IDS, obscurity
from wikiquery.search.rankings import OBSCURITY
from wikiquery.search.trees import Problem

# A term with more matches than this, for each match of the first term, is at first only tested on the nodes that trees
# reach. It gets an incoming iterator once the search has done so many tasks for each of its matches.
_BROAD, _TASKS_FOR_A_MATCH = 64, 16
_NAMESAKES = 1000  # a name with more matches is no point to measure from


class PlannedTerm(NamedTuple):
    """See `records.Term`."""

    entities: Array
    costs: Array
    role: Array
    labels: Array
    types: Array
    place: int
    apart: int
    adjacent: int
    least_match: float
    ahead: float
    incoming: bool


def planned_terms(problem: Problem, roles: Sequence[Array], least_half: float, typed: bool) -> list[PlannedTerm]:
    """`roles` runs parallel to the problem's terms; `typed` says whether link weights depend on the nodes' types."""
    order = _order(problem)
    apart, adjacent = [0] * len(order), [0] * len(order)
    for bit, term in enumerate(order):
        for earlier in range(bit):
            for masks, holds in ((apart, problem.apart), (adjacent, problem.adjacent)):
                if holds(order[earlier], term):
                    masks[bit] |= 1 << earlier
                    masks[earlier] |= 1 << bit
    planned: list[PlannedTerm] = []
    narrow = _BROAD * len(problem.matches[order[0]].entities)
    ahead, all_stepped = 0.0, True
    for bit, term in reversed(list(enumerate(order))):
        matches, stepped = problem.matches[term], _is_stepped(adjacent[bit], bit)
        all_stepped &= stepped
        planned.append(
            PlannedTerm(
                np.ascontiguousarray(matches.entities),
                np.ascontiguousarray(matches.costs),
                roles[term],
                _sorted_ids(matches.labels),
                _sorted_ids(matches.types if typed else ()),
                term,
                apart[bit],
                adjacent[bit],
                least_match := matches.least_cost,
                ahead if all_stepped else 0.0,  # only a chain's terms surely need links: others may turn up on the way
                bit > 0 and not stepped and len(matches.entities) <= narrow,
            )
        )
        ahead += 2 * least_half + least_match  # the link that fits a role best costs it nothing
    return planned[::-1]


def with_more_iterators(terms: list[PlannedTerm], tasks: int) -> list[PlannedTerm] | None:
    """The terms after this many tasks, if one of them now deserves an incoming iterator."""
    most = tasks // _TASKS_FOR_A_MATCH
    for bit, term in enumerate(terms):
        if bit and not term.incoming and not _is_stepped(term.adjacent, bit) and len(term.entities) <= most:
            return [*terms[:bit], term._replace(incoming=True), *terms[bit + 1 :]]
    return None


def connects_names(problem: Problem) -> bool:
    """Whether a problem asks how names are connected, and nothing else."""
    return problem.grouping_focus is None and all(
        each.term.picks_by_name and not each.term.step for each in problem.matches
    )


def may_use_corridor(problem: Problem) -> bool:
    return len(problem.matches) > 2 and all(len(each.entities) <= _NAMESAKES for each in problem.matches)


def names_in_order(terms: list[PlannedTerm], order: list[int]) -> list[PlannedTerm]:
    everything = (1 << len(terms)) - 1
    return [terms[old]._replace(apart=everything - (1 << bit), incoming=bit > 0) for bit, old in enumerate(order)]


def lacks_entities(terms: list[PlannedTerm]) -> bool:
    """Whether two terms that need different entities have only one, the same: a name that was given twice."""
    lone = [(bit, term.entities[0]) for bit, term in enumerate(terms) if len(term.entities) == 1]
    return any(one == other and terms[bit].apart >> later & 1 for (bit, one), (later, other) in combinations(lone, 2))


def best_matches(matches: Matches, count: int, entities: int) -> Matches:
    """At most `count` of a term's matches, in order of id: the closest and most prominent."""
    if len(matches.entities) <= count:
        return matches
    read = count
    while True:
        # Ids run by prominence, so a prefix of the list is enough unless its matches are poor.
        costs = matches.costs[:read] + OBSCURITY * obscurity(matches.entities[:read], entities)
        best = np.argpartition(costs, count - 1)[:count]
        if read >= len(matches.entities) or costs[best].max() <= matches.least_cost + OBSCURITY * obscurity(
            matches.entities[read], entities
        ):
            best.sort()
            return matches._replace(entities=matches.entities[best], costs=matches.costs[best])
        read *= 4


def _order(problem: Problem) -> list[int]:
    """The narrowest term first. Then always a term that a step ties to the tree so far, or else the narrowest left."""
    waiting = sorted(range(len(problem.matches)), key=lambda term: len(problem.matches[term].entities))
    if len(waiting) == 2 or not any(matches.term.step for matches in problem.matches):
        return waiting
    order: list[int] = []
    while waiting:
        order.append(
            next((term for term in waiting if any(problem.adjacent(term, done) for done in order)), waiting[0])
        )
        waiting.remove(order[-1])
    return order


def _is_stepped(adjacent: int, bit: int) -> bool:
    """Whether a step ties a term to one that comes before it."""
    return adjacent % (1 << bit) != 0


def _sorted_ids(ids: tuple[int, ...]) -> Array:
    return np.array(sorted(ids), np.int32) if ids else NO_IDS
