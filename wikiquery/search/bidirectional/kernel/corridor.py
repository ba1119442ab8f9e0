"""Where the best trees between several names lie: a few dozen nodes, to which the search can then keep.

This is the dynamic programme of Dreyfus and Wagner, cut short. For each set of terms, a label at a node is the cheapest
known tree that joins the node to them all. Labels of smaller sets that share a node are merged, and the cheapest are
then spread as in Dijkstra's algorithm, for a fixed number of links. A label is far cheaper than a tree of the search,
since it checks no rule and has no alternatives. So it only points the way.
"""

import numpy as np

from wikiquery import native
from wikiquery.query.terms import MAX_TERMS
from wikiquery.search.bidirectional.kernel import records
from wikiquery.search.bidirectional.kernel.containers import Queues
from wikiquery.search.bidirectional.kernel.forest import Forest
from wikiquery.search.bidirectional.kernel.layout import EXPAND, FOLLOW, JOIN, NAME_ON_THE_WAY, NONE

_FIRST_LABELS = 256
_TREES = 32  # whose nodes make the corridor
SMALL_BUNDLE = 16  # a larger one waits for its turn
MARGIN = 3.0  # a merged label that costs this much more than the best of its set is dropped


class Corridor:
    """Each set of terms has the queue of its mask's number."""

    def __init__(self, entities: int, limit: int) -> None:
        self.labels: list[records.Label] = records.new_labels(_FIRST_LABELS)
        self.size, self.limit, self.capacity = 0, limit, _FIRST_LABELS
        self.queues = Queues(1 << MAX_TERMS, limit)
        self._newest = np.zeros(entities, np.int32)
        self.newest = native.int32s(self._newest)  # each node's newest label; labels are numbered from 1

    def __dealloc__(self) -> None:
        records.free(self.labels)

    def records_held(self) -> int:
        return self.capacity + self.queues.capacity

    def explore(self, forest: Forest, budget: int) -> float:
        """Follow so many links from each term, and fewer from each set of terms.

        Gives how much more the best tree costs than the terms' radii together. Above 0, a larger budget may well find
        a better one. With no tree that is infinite, and `is_apart` says whether there can be none.
        """
        self.forest, self.graph = forest, forest.graph
        thread = native.release_gil()
        radii = self._label(budget)
        native.acquire_gil(thread)
        best = self.queues.heaps[(1 << forest.term_count) - 1].least_key
        return best - radii if best < native.inf else native.inf

    def best(self) -> tuple[list[int], list[int]]:
        """The nodes of the best trees; and the terms, in an order in which each is near to those before it."""
        nodes: set[int] = set()
        order: list[int] = []
        everything, trees = (1 << self.forest.term_count) - 1, 0
        while trees < _TREES and self.queues.heaps[everything].size:
            task, before = self.queues.pop(everything), len(nodes)
            for number in self._labels_below(task.tree, task.at):
                nodes.add(self.labels[number].node)
                if not trees and self.labels[number].first == NONE:
                    order.append(native.trailing_zeros(self.labels[number].terms))
            trees += len(nodes) > before
        return sorted(nodes), order

    def _labels_below(self, one: int, other: int) -> list[int]:
        """All that a merge is made of, depth first, and the side with more terms first."""
        if _count(self.labels[one].terms) < _count(self.labels[other].terms):
            one, other = other, one
        below: list[int] = []
        for number in (one, other):
            below.append(number)
            while self.labels[number].first != NONE and self.labels[number].second == NONE:
                number = self.labels[number].first
                below.append(number)
            if self.labels[number].second != NONE:
                below += self._labels_below(self.labels[number].first, self.labels[number].second)
        return below

    def _label(self, budget: int) -> float:
        """Gives the terms' radii together."""
        for label in range(1, self.size):
            self.newest[self.labels[label].node] = 0
        self.size, self.is_apart, radii, exhausted = 1, False, 0.0, 0
        self.queues.clear()
        for terms in range(1, (1 << self.forest.term_count) - 1):  # any set comes after its subsets
            first, count = self.size, _count(terms)
            if count == 1:
                self._seed(terms)
            elif count == 2 and terms & exhausted and not self.queues.heaps[terms].size:
                self.is_apart = self.size < self.capacity and not self.queues.full
                break
            self._spread(terms, budget // (count * count))
            if count == 1:
                radii += self.queues.heaps[terms].least_key + 1  # labels lie a link beyond the last that was spread
                exhausted |= 0 if self.queues.heaps[terms].size else terms
            self._label_the_rest(terms)
            self._merge(first)
        return radii

    def _seed(self, terms: int) -> None:
        term = self.forest.terms[native.trailing_zeros(terms)]
        for place in range(term.entities.size):
            node = native.at(term.entities, place)
            cost = native.real_at(term.costs, place) + self.graph.node_cost(node)
            self._offer(records.Label(cost, node, terms, terms, NONE, NONE, 0))

    def _spread(self, terms: int, budget: int) -> None:
        while budget > 0 and self.queues.heaps[terms].size:
            task = self.queues.pop(terms)
            if task.action == JOIN:
                self._offer(self._merged(task))
            elif task.action == FOLLOW:
                stop = native.at(self.graph.bundle_links, task.via + 1)
                if stop - task.cursor > budget:
                    stop = task.cursor + budget
                    self.queues.push(terms, records.Task(task.key, stop, FOLLOW, task.tree, NONE, task.via))
                budget -= self._follow(task.tree, task.via, task.cursor, stop, task.key - self.graph.least_half)
            elif task.key == self.labels[task.tree].cost:
                budget -= self._expand(task.tree)

    def _expand(self, label: int) -> int:
        """Gives the number of links that were followed."""
        here, followed = self.labels[label], 0
        base = here.cost + (NAME_ON_THE_WAY if here.bound and here.first != NONE else 0.0)
        first, last = self.graph.bundles(here.node)
        for bundle in range(first, last):
            start, stop = self.graph.links(bundle)
            cost = base + self.forest.end_cost(here.bound, bundle)
            if not cost < native.inf:
                continue
            if stop - start <= SMALL_BUNDLE:
                followed += self._follow(label, bundle, start, stop, cost)
            else:
                key = cost + self.graph.least_half
                self.queues.push(here.terms, records.Task(key, start, FOLLOW, label, NONE, bundle))
        return followed

    def _follow(self, label: int, bundle: int, start: int, stop: int, cost: float) -> int:
        """`cost` is that as far as the middle of the links."""
        terms, slot = self.labels[label].terms, native.at(self.graph.bundle_slot, bundle) ^ 1
        cost += native.real_at(self.graph.half_links, slot)
        for link in range(start, stop):
            node = native.at(self.graph.link_neighbour, link)
            native.prefetch(self.newest, node, 4)
            native.prefetch_at(self.graph.entity_bundles, node)
        for link in range(start, stop):
            node = native.at(self.graph.link_neighbour, link)
            if cost < self._known_cost(node, terms) and not self.forest.leads_nowhere(node):
                far = self.graph.passing_cost(self.graph.bundle_in(node, slot), slot) + self.graph.node_cost(node)
                self._offer(records.Label(cost + far + self.graph.guess_cost(link), node, terms, 0, label, NONE, 0))
        return stop - start

    def _known_cost(self, node: int, terms: int) -> float:
        """Sets are labelled one after another, so a node's label for the present one is its newest."""
        number = self.newest[node]
        return self.labels[number].cost if number and self.labels[number].terms == terms else native.inf

    def _offer(self, label: records.Label) -> None:
        """Keep a label and queue it, unless its node has a cheaper one for the same terms."""
        number, known = self.newest[label.node], self._known_cost(label.node, label.terms)
        if not label.cost < known:
            return
        if known < native.inf:
            label.older = self.labels[number].older
        elif self.size < self.capacity or self._grow():
            label.older, number = number, self.size
            self.size += 1
        else:
            return
        self.labels[number], self.newest[label.node] = label, number
        self.queues.push(label.terms, records.Task(label.cost, 0, EXPAND, number, NONE, NONE))

    def _label_the_rest(self, terms: int) -> None:
        """Merges that were too costly to spread may still be merged again."""
        for place in range(self.queues.heaps[terms].size):
            task = self.queues.heaps[terms].tasks[place]
            if task.action == JOIN:
                self._offer(self._merged(task))

    def _merge(self, first: int) -> None:
        """Queue each of the newest labels together with each older one at its node that has other terms."""
        for number in range(first, self.size):
            label = self.labels[number]
            other = label.older
            shared = self.graph.node_cost(label.node) if other else 0.0
            while other:
                older = self.labels[other]
                if not label.terms & older.terms and not (label.bound and older.bound):
                    terms, cost = label.terms | older.terms, label.cost + older.cost - shared
                    if cost < self.queues.heaps[terms].least_key + MARGIN:
                        self.queues.push(terms, records.Task(cost, 0, JOIN, number, other, NONE))
                other = older.older

    def _merged(self, task: records.Task) -> records.Label:
        one, other = self.labels[task.tree], self.labels[task.at]
        terms, bound = one.terms | other.terms, one.bound | other.bound
        return records.Label(task.key, one.node, terms, bound, task.tree, task.at, 0)

    def _grow(self) -> bool:
        if 2 * self.capacity > self.limit:
            return False
        labels = records.more_labels(self.labels, 2 * self.capacity)
        if not labels:
            return False
        self.labels, self.capacity = labels, 2 * self.capacity
        return True


def _count(terms: int) -> int:
    count = 0
    while terms:
        terms, count = terms & terms - 1, count + 1
    return count
