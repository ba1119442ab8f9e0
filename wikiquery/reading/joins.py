"""How two things are linked where no word says: "Spielberg films", "rivers in Europe"."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from heapq import heappop, heappush
from itertools import islice
from math import log1p
from typing import NamedTuple

from wikiquery.reading.meanings import Features, Kind, Things
from wikiquery.reading.senses import Senses
from wikiquery.reading.survey import SAMPLE, Survey, spread
from wikiquery.values.words import words

_PRINCIPAL = 4  # a director's films are those that they directed, although they produced more
_COMPARABLE = 3  # times as many links, from which another role of theirs is passed over
_MOST_NAMES = 4
_LONGEST_PATH = 6  # in halves of a link: a row of a link table is reached and left by one each


class Hop(NamedTuple):
    slots: tuple[int, ...]  # as the entities before it have them
    kind: int | None = None  # of the entities after it, if the path goes on


Path = tuple[Hop, ...]


class Joins:
    def __init__(self, survey: Survey, senses: Senses) -> None:
        self._survey, self._store, self._senses = survey, survey.store, senses
        self._table_path = lru_cache(1024)(self._find_table_path)
        self._paths = lru_cache(4096)(lambda start, goal: list(islice(self._find_paths(start, goal), 1)))
        self._edges = lru_cache(1024)(self._find_edges)

    def paths(self, start: Things, goal: Things) -> list[tuple[Path, Features]]:
        """From the entities that are given to those that are asked for."""
        return self._paths(_outline(start), _outline(goal)._replace(members=goal.members if goal.is_named else None))

    def _find_paths(self, start: Things, goal: Things) -> Iterator[tuple[Path, Features]]:
        tables = [self._table(things) for things in (start, goal)]
        if start.is_text:
            yield from self._by_text(start, goal)
        elif tables[0] is not None and tables[1] is not None and not goal.is_named:
            if path := self._table_path(tables[0], tables[1]):
                far = sum(hop.kind is not None and not self._survey.is_nameless(hop.kind) for hop in path)
                yield path, ("far_join",) * far + ("join_to_own_kind",) * (tables[0] == tables[1])
            else:
                yield from self._by_text(start, goal)
        elif slots := self._direct(start, goal):
            yield (Hop(slots),), ()
        else:
            yield from self._by_text(start, goal)
            yield from self._through_works(start, goal)

    def bridges(self, start: Things, slots: tuple[int, ...]) -> Iterator[tuple[Path, Features]]:
        """To entities that have these slots in their place: the `economy` row of a country, a director's films."""
        survey = self._survey
        kinds = survey.types_with(slots[0])[:1]
        if kinds and survey.is_nameless(kinds[0]) and survey.share(kinds, slots[0]):
            for path, features in self.paths(start, Things(like=kinds)):
                if len(path) == 1:
                    yield (path[0]._replace(kind=kinds[0]),), features
        elif start.sort == "person" and not slots[0] % 2 and survey.links(slots[0]):
            roles = start.role or self._direct(start, Things(like=kinds))
            if roles and all(role % 2 and role // 2 in self._senses.principal for role in roles):
                yield (Hop(roles),), ("far_join",)

    def _table(self, things: Things) -> int | None:
        tables = (
            kind for kind in things.like[:3] if not self._store.type_is_role[kind] and self._survey.is_table(kind)
        )
        return next(tables, None)

    def _sample(self, things: Things) -> list[int]:
        if things.members:
            return list(islice(sorted(things.members), SAMPLE))
        return spread(self._survey.members(things.like[0]), SAMPLE // 2) if things.like else []

    def _is_like(self, entity: int, goal: Things) -> bool:
        if goal.is_named:
            return entity in (goal.members or ())
        if goal.like:
            return any(map(self._survey.types_of(entity).__contains__, _types_sought(goal)))
        return bool(goal.sort) and goal.sort in map(self._senses.sort_of_type, self._survey.types_of(entity)[:2])

    def _counts(self, start: Things, goal: Things) -> Counter[int]:
        """For each slot, about how many entities like the goal it leads to."""
        store, counts = self._store, Counter[int]()
        for entity in self._sample(start):
            for bundle in store.entity_bundles.rows(entity):
                slot, linked = int(store.bundle_slot[bundle]), store.link_neighbour[store.bundle_links[bundle]]
                if goal.is_named:
                    counts[slot] += sum(it in linked for it in goal.members or ())
                elif not start.role or slot in start.role:
                    some = spread(linked, 6)
                    counts[slot] += len(linked) * sum(self._is_like(it, goal) for it in some) // len(some)
        return +counts

    def _direct(self, start: Things, goal: Things) -> tuple[int, ...]:
        if start.sort == "person" == goal.sort:
            return ()  # "Spielberg's actors" are not those whom he married
        principal, counts = self._senses.principal, self._counts(start, goal)
        if start.sort == "place" and goal.sort == "person":  # the people of a place are not just its mayor
            counts = Counter({slot: count for slot, count in counts.items() if slot % 2})
        counts = Counter({slot: count for slot, count in counts.items() if not self._is_deathplace(slot)})
        scores = {slot: count * (_PRINCIPAL if slot // 2 in principal else 1) for slot, count in counts.items()}
        best = max(scores, key=scores.__getitem__, default=None)
        if best is None:
            return ()
        if best ^ 1 in (local := self._senses.slots("location")) and best % 2:
            return self._wherever_named(start, best, local)
        alike = (slot for slot in scores if slot // 2 in principal and slot % 2 and not self._is_writing(slot))
        return tuple(dict.fromkeys([best, *(slot for slot in alike if _COMPARABLE * scores[slot] >= scores[best])]))

    def _wherever_named(self, place: Things, best: int, local: tuple[int, ...]) -> tuple[int, ...]:
        """One town has its state under `state`, and the next under `subdivision_name2`."""
        linked = self._survey.slots_of_any(place.members or frozenset())
        mentions = [self._survey.mentions(name.words) for name in place.names[:1]]
        named = {attribute for found in mentions for attribute, own in found.items() if own.whole}
        is_table = self._table(place) is not None  # its columns mean what they say
        others = (slot + 1 for slot in local if not is_table and (slot + 1 in linked or slot // 2 in named))
        return tuple(dict.fromkeys([best, *others]))

    def _is_deathplace(self, slot: int) -> bool:
        """Nobody is French, or from France, for having died there."""
        return slot ^ 1 in self._senses.slots("death_place", "resting_place")

    def _is_writing(self, slot: int) -> bool:
        return slot ^ 1 in self._senses.slots("writer")

    def _through_works(self, start: Things, goal: Things) -> Iterator[tuple[Path, Features]]:
        """Two people's roles in the same works: "Spielberg's actors"."""
        survey = self._survey
        if start.sort != "person" or goal.is_named or not goal.like:
            return
        own = Counter(dict.fromkeys(start.role, 0))
        for entity in self._sample(start):
            for slot in survey.slots_of(entity):
                if slot % 2 and slot // 2 in self._senses.principal and (not start.role or slot in start.role):
                    own[slot] += len(self._store.neighbours(entity, slot))
        for first, _ in own.most_common(1):
            works = survey.types_with(first ^ 1)[:1]
            roles = [slot for slot in survey.shares(goal.like[0]) if slot % 2 and survey.share(works, slot ^ 1) > 0.05]
            if roles and survey.share(goal.like, last := max(roles, key=survey.shares(goal.like[0]).__getitem__)) > 0.3:
                yield (Hop((first,)), Hop((last ^ 1,))), ("far_join",)

    def _by_text(self, start: Things, goal: Things) -> Iterator[tuple[Path, Features]]:
        """By the attribute in which the goal's kind mentions the name most: "French films"."""
        store, counts = self._store, Counter[int]()
        names = list(dict.fromkeys(name.words for name in start.names))
        names = names or [
            tuple(words(store.entity_name[it])) for it in self._sample(start)[:4] if self._table(start) is not None
        ]
        for wanted in names[:_MOST_NAMES]:
            for attribute, (values, whole) in self._survey.mentions(wanted).items():
                if (start.role and 2 * attribute + 1 not in start.role) or self._is_deathplace(2 * attribute + 1):
                    continue
                holders = store.value_entity[spread(values, 8)].tolist()
                if goal.is_named:
                    holders = store.value_entity[values[:1000]].tolist()
                alike = [it for it in holders if self._is_like(it, goal) and not self._is_called(it, wanted)]
                if alike and (whole or self._senses.is_descriptive(attribute)):
                    counts[attribute] += (len(values) + 3 * whole) * len(alike) // len(holders) + 1
        for attribute, _ in counts.most_common(1):
            yield (Hop((2 * attribute + 1,)),), ("join_by_text",)

    def _is_called(self, entity: int, wanted: tuple[str, ...]) -> bool:
        return set(wanted) <= set(words(self._store.entity_title[entity])) and not any(
            map(self._survey.is_nameless, self._survey.types_of(entity)[:1])
        )

    def _find_table_path(self, start: int, goal: int) -> Path:
        """The shortest way along foreign keys, and of those the one with the most links."""
        queue: list[tuple[int, float, int, Path]] = [(0, 0.0, start, ())]
        reached = set()
        while queue:
            length, links, kind, path = heappop(queue)
            if kind == goal and path:
                return (*path[:-1], path[-1]._replace(kind=None))
            if kind in reached:
                continue
            reached.add(kind)
            for slot, other, count in self._edges(kind):
                step = 1 if self._survey.is_nameless(kind) or self._survey.is_nameless(other) else 2
                if length + step <= _LONGEST_PATH and not (path and slot == path[-1].slots[0] ^ 1):
                    heappush(queue, (length + step, links - log1p(count), other, (*path, Hop((slot,), other))))
        return ()

    def _find_edges(self, kind: int) -> list[tuple[int, int, int]]:
        """Each slot of a table, a table that it leads to, and about how many links do so."""
        survey, edges = self._survey, []
        for slot, share in survey.shares(kind).items():
            if survey.links(slot) and share > 0.01:
                for other, holders in zip(*(it.tolist() for it in survey.holders_by_type(slot ^ 1)), strict=True):
                    if (
                        not self._store.type_is_role[other]
                        and survey.is_table(other)
                        and self._leads(kind, slot, other)
                    ):
                        edges.append((slot, other, max(holders, int(share * len(survey.members(kind))))))
        return edges

    def _leads(self, kind: int, slot: int, other: int) -> bool:
        """Two tables may have a column of one name that refers to different tables."""
        source, target = (other, kind) if slot % 2 else (kind, other)
        holders = (it for it in self._survey.members(source)[:2000].tolist() if slot & ~1 in self._survey.slots_of(it))
        linked = (to for it in islice(holders, 3) for to in self._store.neighbours(it, slot & ~1).tolist())
        return any(target == self._survey.types_of(entity)[0] for entity in linked)


def _outline(things: Things) -> Things:
    """Just what decides a join, so that the many parses that differ in other ways share one."""
    kind = Kind("", types=things.kind.types) if things.kind else None
    return Things(
        kind,
        things.names,
        series=things.series,
        sort=things.sort,
        like=things.like,
        members=things.members,
        role=things.role,
    )


def _types_sought(goal: Things) -> tuple[int, ...]:
    return goal.kind.types if goal.kind and goal.kind.types else goal.like[:1]
