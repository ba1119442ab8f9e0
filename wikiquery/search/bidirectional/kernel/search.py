"""Bidirectional search for trees.

Trees start from the matches of term 0 and gain the other terms in order, each by a path from any node that they
already have. For each term, an outgoing iterator grows the trees that look for it, and an incoming iterator grows
paths from its matches. Where the two meet, the path is added to the tree. Each iterator works cheapest first, and
spreading activation decides which of the two moves, so the side with few matches and no hubs does most of the work.

A link is queued at its midpoint. So a connection that is still unseen costs no less than two keys together, one of each
iterator, and an answer that costs no more than that is final. An iterator has a queue for each length of path, since
two long paths make no connection: once one side has seen all its short paths, the other's long ones need no work.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from wikiquery import native
from wikiquery.query.postings import NO_IDS
from wikiquery.query.terms import MAX_TERMS
from wikiquery.search.bidirectional.kernel import records
from wikiquery.search.bidirectional.kernel.containers import Queues, Table
from wikiquery.search.bidirectional.kernel.forest import Description, Forest
from wikiquery.search.bidirectional.kernel.graph import WeightedGraph
from wikiquery.search.bidirectional.kernel.layout import (
    ANSWER,
    ARRIVE,
    BY_INDEGREE,
    BY_ROLE,
    BY_SCHEMA,
    EXPAND,
    FOLLOW,
    JOIN,
    MAX_PATH,
    NONE,
    SEED,
)

# Term t has the iterators 2t (outgoing) and 2t + 1 (incoming), and iterator i the queues i * MAX_PATH + length.
# Every tree starts from term 0, which leaves that term's queues free.
ANSWERS, JOINS = 0, 1
LONG_SEARCH = 1000  # tasks
FIRST_LINKS, LINKS_AT_ONCE = 2, 8  # that a task follows, in a short search and in a long one
SIFTED_LINKS, SIEVE = 64, 0xFFF


class Search:
    """The memory for one search at a time. `limit` bounds the number of its trees."""

    def __init__(self, limit: int) -> None:
        self.forest, self.queues = Forest(limit), Queues(2 * MAX_TERMS * MAX_PATH, 2 * limit)
        self.visits, self.answers = Table(2 * limit), Table(limit)
        self._sieve = np.zeros(SIEVE + 1, np.uint8)  # by the last bits of a node: whether it may be in `within`
        self.sieve = native.uint8s(self._sieve)
        self.beam = 0  # how many trees may go on from each term but the last
        self.alternatives = 0  # how many trees may pass one node in one state; 0 for any number

    def forget(self) -> None:
        """Make ready for another query."""
        self.answers.clear()
        self.tasks = 0
        self.lead = 0  # how much more work the incoming iterators have done than the outgoing

    def start(self, graph: WeightedGraph, terms: Sequence[Any], seeds: native.Array, focus: int, named: int) -> None:
        """Begin at these matches of term 0. After an earlier start for the same query, only new answers are given."""
        self.graph, self._seeds, self.seeds = graph, seeds, native.column(seeds, graph.entities, graph.fault)
        self.forest.reset(graph, terms, focus, named)
        self.keep_within(NO_IDS)
        self.queues.clear()
        self.visits.clear()
        self.seeded, self.unseen, self.filled_beam, self.dropped_alternatives = 0, -native.inf, False, False
        for term in range(1, self.forest.term_count):
            if self.forest.terms[term].incoming:
                self._queue_seed(term, 0)

    def keep_within(self, nodes: native.Array) -> None:
        """Until the next start, follow links only to these nodes, which are sorted; or, with none, to any."""
        self._within, self.within = nodes, native.column(nodes, self.graph.entities, self.graph.fault)
        if len(nodes):
            self._sieve[:] = 0
            self._sieve[nodes & SIEVE] = 1

    def advance(self, wanted: int, until: int) -> list[Description]:
        """The next answers, until there are `wanted` in all, `tasks` reaches `until`, or `unseen` is infinite."""
        known = self.answers.size
        thread = native.release_gil()
        self._advance(wanted, until)
        native.acquire_gil(thread)
        return self._answers_from(known)

    def give_up(self, wanted: int) -> list[Description]:
        """The best of the answers that are found, but not yet known to be next."""
        known = self.answers.size
        self._take_answers(wanted, native.inf)
        return self._answers_from(known)

    def arrivals(self, term: int) -> int:
        return self.forest.terms[term].arrivals

    def is_full(self) -> bool:
        return self.forest.full or self.queues.full or self.visits.full or self.answers.full

    def records_held(self) -> int:
        return self.forest.capacity + self.queues.capacity + self.visits.capacity

    def _answers_from(self, first: int) -> list[Description]:
        return [self.forest.describe(self.answers.visits[number].tree) for number in range(first, self.answers.size)]

    def _advance(self, wanted: int, until: int) -> None:
        while self.tasks < until and not self.is_full():
            if self.seeded < self.seeds.size:
                self._reach(0, records.Move(NONE, NONE, NONE, NONE, native.at(self.seeds, self.seeded)), NONE)
                self.seeded += 1
            else:
                queue = self._next_queue()
                self._take_answers(wanted, self.unseen)
                if queue == NONE or self.answers.size >= wanted:
                    return
                before = self.forest.size
                self._do(queue // MAX_PATH, self.queues.pop(queue))
                self.lead += (1 + self.forest.size - before) * (1 if queue // MAX_PATH & 1 else -1)
            self.tasks += 1

    def _take_answers(self, wanted: int, limit: float) -> None:
        """Accept the waiting answers that cost at most `limit`: the first for each focus entity, or of each shape."""
        while self.answers.size < wanted and self.queues.heaps[ANSWERS].size:
            if self.queues.heaps[ANSWERS].least_key > limit:
                return
            tree = self.queues.pop(ANSWERS).tree
            key = native.mix(self.forest.steps[tree].focus, 0) if self.forest.focus else self.forest.steps[tree].shape
            if self.answers.first(key) == NONE:
                self.answers.add(key, tree, tree)

    # Choosing what to do

    def _next_queue(self) -> int:
        """The queue to work on, or NONE. Sets `unseen`, the least that an answer which is not yet found can cost."""
        heaps = self.queues.heaps
        outgoing, incoming, unseen = JOINS, NONE, heaps[JOINS].least_key
        for term in range(1, self.forest.term_count):
            if self.forest.terms[term].arrivals >= self.beam:
                continue
            first, partner, rest = 2 * term * MAX_PATH, NONE, 0.0
            for length in range(MAX_PATH):
                # The longer a path from the term may be, the shorter must be the one from the tree.
                here, there = first + MAX_PATH - 1 - length, first + MAX_PATH + length
                if self.forest.terms[term].incoming and (partner == NONE or heaps[there].least_key < rest):
                    partner, rest = there, heaps[there].least_key
                bound = heaps[here].least_key + rest + self.forest.terms[term].ahead
                if bound < unseen:
                    outgoing, incoming, unseen = here, partner, bound
        self.unseen = unseen
        if not unseen < native.inf:
            return NONE
        if incoming == NONE:
            return outgoing
        if self.tasks > LONG_SEARCH and self.forest.term_count == 2 and self.graph.weighting == BY_ROLE:
            return incoming if self.lead < 0 else outgoing  # activation has faded by now, and even work does better
        return incoming if self._urgency(incoming) > self._urgency(outgoing) else outgoing

    def _urgency(self, queue: int) -> float:
        task = self.queues.heaps[queue].tasks[0]
        if self.graph.weighting >= BY_INDEGREE:
            return -task.key  # BANKS' backward expansion has no activation: the nearest node goes first
        if task.action == SEED:
            return 1.0 / self.forest.terms[queue // MAX_PATH >> 1].entities.size
        activation = self.forest.steps[task.tree].activation
        if task.action == FOLLOW:
            return activation * self.graph.share_of_activation(self.forest.steps[task.at].node, task.via)
        return activation

    # Tasks

    def _do(self, iterator: int, task: records.Task) -> None:
        if task.action == SEED:
            self._queue_seed(iterator >> 1, task.cursor + 1)
            node = native.at(self.forest.terms[iterator >> 1].entities, task.cursor)
            self._reach(iterator, records.Move(NONE, NONE, NONE, NONE, node), NONE)
        elif self._is_answered(self.forest.steps[task.tree].focus):
            return
        elif task.action == EXPAND:
            first, last = self.graph.bundles(self.forest.steps[task.at].node)
            for bundle in range(first, last):
                self._queue_links(iterator, task.tree, task.at, bundle, native.at(self.graph.bundle_links, bundle))
        elif task.action == FOLLOW:
            self._follow(iterator, task)
        elif task.action == JOIN:
            self._join(task.tree, task.at, task.via)
        else:
            self._arrive(task.tree, task.via)

    def _is_answered(self, focus: int) -> bool:
        return focus != NONE and self.answers.first(native.mix(focus, 0)) != NONE

    def _follow(self, iterator: int, task: records.Task) -> None:
        """A few links of a bundle. The rest wait for their turn, so a hub costs only what is read of it."""
        end = native.at(self.graph.bundle_links, task.via + 1)
        at_once = LINKS_AT_ONCE if self.tasks > LONG_SEARCH else FIRST_LINKS
        stop = min(end, task.cursor + (1 if self.within.size else at_once))
        self._prefetch(iterator, task.tree, task.cursor, stop)
        self._queue_links(iterator, task.tree, task.at, task.via, stop)
        for link in range(task.cursor, stop):
            node = native.at(self.graph.link_neighbour, link)
            self._reach(iterator, records.Move(task.tree, task.at, task.via, link, node), NONE)

    def _prefetch(self, iterator: int, tree: int, start: int, stop: int) -> None:
        """What reaching these links' nodes will read. In a large graph each read misses the cache, so they overlap."""
        focus, covered = self.forest.steps[tree].focus, self.forest.steps[tree].covered
        for link in range(start, stop):
            node = native.at(self.graph.link_neighbour, link)
            native.prefetch_at(self.graph.entity_bundles, node)
            self.visits.prefetch(_state(node, NONE, focus, iterator, covered, 0))
            self.visits.prefetch(native.mix(node, iterator))
            self.visits.prefetch(native.mix(node, iterator ^ 1))
        for link in range(start, stop):
            first = native.at(self.graph.entity_bundles, native.at(self.graph.link_neighbour, link))
            native.prefetch_at(self.graph.bundle_slot, first)
            native.prefetch_at(self.graph.bundle_links, first)

    def _join(self, tree: int, at: int, path: int) -> None:
        rest = self.forest.steps[path].parent
        node = self.forest.steps[rest].node
        bundle = self.graph.bundle_in(self.forest.steps[at].node, self.forest.steps[path].slot ^ 1)
        start, stop = self.graph.links(bundle)
        link = native.find(self.graph.link_neighbour, start, stop, node)
        self._reach(0, records.Move(tree, at, bundle, link, node), rest)

    def _arrive(self, tree: int, term: int) -> None:
        if self.forest.terms[term].arrivals < self.beam and self._look_for_next(tree):
            self.filled_beam |= self.forest.count_arrival(term) == self.beam

    # Reaching a node

    def _reach(self, iterator: int, move: records.Move, path: int) -> None:
        """Add a node to a tree, once for each choice of terms to bind to it. `path` is what a join has still to add."""
        if self.forest.holds(move.tree, move.node) or self._is_detour(iterator, move):
            return
        if iterator & 1:
            self._reach_incoming(iterator, move)
            return
        covered = 0 if move.tree == NONE else self.forest.steps[move.tree].covered
        missing = (1 << self.forest.term_count) - 1 & ~covered
        term, matched = native.trailing_zeros(missing), self.forest.matching(missing, move.node)
        target, steps_to_target = 1 << term, self.forest.terms[term].adjacent
        if path != NONE:
            must_arrive = self.forest.steps[path].parent == NONE
        else:
            must_arrive = move.tree == NONE or steps_to_target & covered != 0
        # To pass one match of the last term on the way to another would not be minimal.
        matches_last_term = matched == target and missing == target and not steps_to_target
        if matches_last_term and path != NONE and not must_arrive:
            return
        required = target if must_arrive or matches_last_term else 0
        if required & ~matched or (not matched and self.graph.is_dead_end(move.node)):
            return
        optional = chosen = matched & ~(target if required or path != NONE else 0)
        while chosen >= 0:
            self._navigate(move, covered, chosen | required, term, path)
            chosen = (chosen - 1) & optional if chosen else -1

    def _is_detour(self, iterator: int, move: records.Move) -> bool:
        """Between two terms, a path that passes another match of the term that it started from cannot be minimal."""
        if self.forest.term_count > 2 or move.tree == NONE or self.forest.terms[0].adjacent:
            return False
        matched = self.forest.matching(3, move.node) if self.forest.terms[iterator & 1].entities.size > 1 else 0
        return matched == 1 << (iterator & 1)

    def _reach_incoming(self, iterator: int, move: records.Move) -> None:
        """A path binds only its own term, and chooses no types. The tree that it joins does both."""
        bound = 1 << (iterator >> 1) if move.tree == NONE else 0
        if not bound and self.forest.leads_nowhere(move.node):
            return
        path = self.forest.add(move, bound, NONE, self.forest.binding_cost(move, 0, bound) if bound else 0.0)
        if path == NONE:
            return
        if bound:
            self.forest.steps[path].activation = 1.0 / self.forest.terms[iterator >> 1].entities.size
        if not self._open(iterator, path, path):
            self.forest.discard_newest()

    def _navigate(self, move: records.Move, covered: int, bound: int, term: int, path: int) -> None:
        """Algorithm 2: bind a node once for each choice of its type.

        The paper keeps one type for a node and revises it on a conflict. Here each choice lives on as its own tree,
        and the cheapest wins, which settles conflicts by the same sum.
        """
        cost = self.forest.binding_cost(move, covered, bound) if bound else 0.0
        if cost == native.inf:
            return
        if self.graph.weighting != BY_SCHEMA:
            self._place(self.forest.add(move, bound, NONE, cost), term, path)
            return
        first, last = self.graph.type_rows(move.node)
        for row in range(first, last):
            kind = native.at(self.graph.entity_type, row)
            if self.forest.may_take(bound, kind):
                self._place(self.forest.add(move, bound, kind, cost), term, path)

    def _place(self, tree: int, term: int, path: int) -> None:
        """Decide what becomes of the newest tree, which was looking for `term`."""
        if tree == NONE or not self.forest.steps[tree].cost < native.inf:
            return
        step = self.forest.steps[tree]
        if step.covered == (1 << self.forest.term_count) - 1:
            if self.forest.is_minimal(tree):
                self.queues.push(ANSWERS, records.Task(step.cost, 0, ANSWER, tree, tree, NONE))
        elif step.parent == NONE:
            self._look_for_next(tree)
        elif step.bound >> term & 1:
            key = step.cost + self.forest.terms[term].ahead
            self.queues.push(JOINS, records.Task(key, 0, ARRIVE, tree, tree, term))
        elif path != NONE:
            self._queue_join(tree, tree, path)
        elif not self._open(2 * term, tree, tree):
            self.forest.discard_newest()

    def _look_for_next(self, tree: int) -> bool:
        """Open a tree's nodes for its next term. False if it is outdone at all of them."""
        step = self.forest.steps[tree]
        gained, term = native.trailing_zeros(step.bound), native.trailing_zeros(255 & ~step.covered)
        # A term's activation is shared among its matches, and the trees that have reached them.
        sharers = self.forest.terms[gained].entities.size + self.forest.terms[gained].arrivals
        self.forest.steps[tree].length, self.forest.steps[tree].activation = 0, 1.0 / sharers
        neighbours, opened, at = self.forest.terms[term].adjacent & step.covered, False, tree
        while at != NONE:
            if not neighbours or self.forest.steps[at].bound & neighbours:
                opened |= self._open(2 * term, tree, at)
            at = self.forest.steps[at].previous
        return opened

    def _open(self, iterator: int, tree: int, at: int) -> bool:
        """Let a tree go on from one of its nodes, unless it is outdone there."""
        if self._is_outdone(iterator, tree, at):
            return False
        step, node = self.forest.steps[tree], self.forest.steps[at].node
        key = step.cost + self.graph.least_half - (self.graph.node_cost(node) if iterator & 1 else 0.0)
        if not self.forest.terms[iterator >> 1].incoming:
            key += self.graph.least_half + self.forest.terms[iterator >> 1].least_match
        elif step.parent != NONE or not iterator & 1:
            self._meet(iterator, tree, at)
        if step.length < MAX_PATH:
            self.queues.push(iterator * MAX_PATH + step.length, records.Task(key, 0, EXPAND, tree, at, NONE))
        return True

    def _meet(self, iterator: int, tree: int, at: int) -> None:
        """Join a tree or path to what the other iterator has brought to its node, and leave it there for what comes."""
        node, room = self.forest.steps[at].node, MAX_PATH - self.forest.steps[tree].length
        visit = self.visits.first(native.mix(node, iterator ^ 1))
        while visit != NONE:
            other = self.visits.visits[visit]
            if self.forest.steps[other.tree].length <= room:
                if iterator & 1:
                    self._queue_join(other.tree, other.at, tree)
                else:
                    self._queue_join(tree, at, other.tree)
            visit = self.visits.after(visit)
        self.visits.add(native.mix(node, iterator), tree, at)

    def _is_outdone(self, iterator: int, tree: int, at: int) -> bool:
        """Whether enough trees that are no worse have passed this node in the same state. If not, record this one."""
        if not self.alternatives:
            return False
        step, here, room = self.forest.steps[tree], self.forest.steps[at], self.alternatives
        key = _state(here.node, here.kind, step.focus, iterator, step.covered, here.bound)
        labels_matter = iterator & 1 != 0 and self.forest.terms[iterator >> 1].adjacent != 0  # a path may end in a step
        visit = self.visits.first(key)
        while visit != NONE:
            rival = self.visits.visits[visit].tree
            if self.forest.steps[rival].cost <= step.cost and self.forest.steps[rival].length <= step.length:
                room -= 1
                if not labels_matter and self.forest.are_alike(rival, tree):
                    return True
                if not room:
                    self.dropped_alternatives = True
                    return True
            visit = self.visits.after(visit)
        self.visits.add(key, tree, at)
        return False

    # Queueing, each under the least that it can lead to

    def _queue_seed(self, term: int, place: int) -> None:
        if place < self.forest.terms[term].entities.size:
            key = self.graph.least_half + self.forest.terms[term].least_match
            self.queues.push((2 * term + 1) * MAX_PATH, records.Task(key, place, SEED, NONE, NONE, NONE))

    def _queue_links(self, iterator: int, tree: int, at: int, bundle: int, link: int) -> None:
        """Queue a bundle from one link on. Its neighbours come by prominence, so the first costs the least."""
        end = native.at(self.graph.bundle_links, bundle + 1)
        link = self._next_within(link, end) if self.within.size else link
        if link >= end:
            return
        step, neighbour = self.forest.steps[tree], native.at(self.graph.link_neighbour, link)
        if link + 1 == end and self.forest.holds(tree, neighbour):
            return
        key = step.cost + self.forest.end_cost(self.forest.steps[at].bound, bundle)
        key += -self.graph.node_cost(step.node) if iterator & 1 else self.graph.node_cost(neighbour)
        if not self.forest.terms[iterator >> 1].incoming:
            key += self._least_beyond(iterator >> 1, tree, native.at(self.graph.bundle_slot, bundle) ^ 1)
        if key < native.inf:
            self.queues.push(iterator * MAX_PATH + step.length, records.Task(key, link, FOLLOW, tree, at, bundle))

    def _next_within(self, link: int, end: int) -> int:
        """Each of two sorted lists leaps to the other's next number, so a hub's links are not all read."""
        place = 0
        while link < end:
            neighbour = native.at(self.graph.link_neighbour, link)
            if end - link <= SIFTED_LINKS and not self.sieve[neighbour & SIEVE]:
                link += 1
                continue
            place = native.seek(self.within, place, self.within.size, neighbour)
            if place == self.within.size:
                return end
            if native.at(self.within, place) == neighbour:
                return link
            link = native.seek(self.graph.link_neighbour, link + 1, end, native.at(self.within, place))
        return end

    def _least_beyond(self, term: int, tree: int, far_slot: int) -> float:
        """The least that it costs to reach a term from the middle of a link: at its far end, or by a further link."""
        step = self.forest.steps[tree]
        is_last = step.length + 1 == MAX_PATH or self.forest.terms[term].adjacent & step.covered != 0
        onward = native.inf if is_last else 2 * self.graph.least_half
        least = min(native.real_at(self.forest.terms[term].role, far_slot), onward)
        return native.real_at(self.graph.half_links, far_slot) + least + self.forest.terms[term].least_match

    def _queue_join(self, tree: int, at: int, path: int) -> None:
        """Queue the next link of an incoming path, which ends at the node of the tree's step `at`."""
        rest = self.forest.steps[path].parent
        key = self.forest.steps[tree].cost + self.forest.steps[rest].cost + 2 * self.graph.least_half
        self.queues.push(JOINS, records.Task(key, 0, JOIN, tree, at, path))


def _state(node: int, kind: int, focus: int, iterator: int, covered: int, bound: int) -> int:
    """A key for the trees that are alternatives to each other at a node."""
    return native.mix(native.mix(native.mix(node, kind + 1), focus + 1), (iterator << 8 | covered) << 8 | bound)
