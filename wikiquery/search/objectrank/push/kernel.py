"""Forward push: an entity passes on the authority that waits at it, if that is worth the links it must follow.

Entities take their turns in order of id, not from a queue, so the graph is read from front to back. On a large graph
nearly every read still misses the cache. So entities go through each stage in batches, and a stage asks for what the
next will read: the misses then overlap.
"""

import numpy as np

from wikiquery import native
from wikiquery.search.objectrank.push.layout import BATCH, DAMPING, POSTED, new_memory
from wikiquery.store.reader import Store

SLICE = 300_000 if native.COMPILED else 10_000  # links between looks at the clock; a few milliseconds


class Push:
    """The memory for one query at a time. Every read of the store is checked, and a bad one sets `fault`."""

    def __init__(self, store: Store, least_links: native.Array) -> None:
        """`least_links` has each entity's number of links, up to 255: small enough to stay in the cache."""
        if not native.COMPILED:
            native.warn_uncompiled()
        memory, fault = new_memory(len(least_links)), bytearray(1)
        self.memory, self.fault, self._kept, self.words = memory, fault, (store, least_links), len(memory.reached)
        self.entity_bundles = native.column(store.entity_bundles.offsets, len(store.bundle_slot) + 1, fault)
        self.bundle_slot = native.column(store.bundle_slot, store.slots, fault)
        self.bundle_links = native.column(store.bundle_links.offsets, len(store.link_neighbour) + 1, fault)
        self.neighbours = native.int32s(store.link_neighbour)  # each is checked as its share is delivered
        self.entities, self.links = len(least_links), len(store.link_neighbour)
        self.least_links, self.reached = native.uint8s(least_links), native.uint64s(memory.reached)
        self.waiting, self.passed = native.doubles(memory.waiting), native.doubles(memory.passed)
        self.listed, self.batch = native.int32s(memory.listed), native.int32s(memory.batch)
        self.addressees, self.shares = native.int32s(memory.addressees), native.doubles(memory.shares)

    def start(self, rates: native.Array) -> None:
        self._rates = np.zeros(self.bundle_slot.limit + 1)  # with room for the 0 that a bad read gives
        self._rates[: len(rates)] = rates
        self.rates = native.doubles(self._rates)
        self.work = 0  # links followed
        self.relaxation = 1.0  # how many times what waits at an entity is passed on
        self.cursor = 0  # the word of `reached` at which a sweep goes on

    def sweep(self, threshold: float, allowance: int, again: bool) -> bool:
        """Pass on what waits, where that is more than the threshold for each link; or `again` all that was ever passed.

        True after the last entity, and false once `allowance` links are followed. The next call goes on from there.
        """
        thread = native.release_gil()
        is_done = self._sweep(threshold, self.work + allowance, again)
        native.acquire_gil(thread)
        return is_done

    def above(self, threshold: float) -> tuple[native.Array, float]:
        """The entities at which more than this has arrived, until the next call; and all that waits, of either sign."""
        thread = native.release_gil()
        count, residual = self._list(threshold)
        native.acquire_gil(thread)
        return self.memory.listed[:count], residual

    def clear(self) -> None:
        for word in range(self.words):
            bits, self.reached[word] = self.reached[word], 0
            while bits:
                entity = 64 * word + native.trailing_zeros(bits)
                bits &= bits - 1
                self.waiting[entity] = self.passed[entity] = 0.0

    def _sweep(self, threshold: float, stop: int, again: bool) -> bool:
        amounts = self.passed if again else self.waiting
        while self.cursor < self.words:
            if self.work >= stop:
                return False
            size = self._next_batch(amounts, threshold)
            self._spread(self._keep_worthwhile(size, amounts, threshold), again)
        self.cursor = 0
        return True

    def _next_batch(self, amounts: native.Array, threshold: float) -> int:
        """The next entities that may have more than the threshold for each of their links. Gives their number."""
        batch, least_links, word, size = self.batch, self.least_links, self.cursor, 0
        while word < self.words and size <= BATCH - 64:
            bits = self.reached[word]
            while bits:
                entity = 64 * word + native.trailing_zeros(bits)
                bits &= bits - 1
                batch[size] = entity
                size += native.fabs(amounts[entity]) > threshold * least_links[entity]
            word += 1
        self.cursor = word
        return size

    def _keep_worthwhile(self, size: int, amounts: native.Array, threshold: float) -> int:
        """Keep those that do. Gives their number."""
        batch, bundles, links, kept = self.batch, self.entity_bundles, self.bundle_links, 0
        for place in range(size):
            native.prefetch_at(links, native.at(bundles, batch[place]))
            native.prefetch_at(links, native.at(bundles, batch[place] + 1))
        for place in range(size):
            entity = batch[place]
            count = native.at(links, native.at(bundles, entity + 1)) - native.at(links, native.at(bundles, entity))
            batch[kept] = entity
            kept += native.fabs(amounts[entity]) > threshold * count
        for place in range(kept):
            first = native.at(bundles, batch[place])
            native.prefetch_at(self.bundle_slot, first)
            native.prefetch(self.neighbours, native.at(links, first), 4)
        return kept

    def _spread(self, size: int, again: bool) -> None:
        """Equation 1, over the bundles of each entity of the batch."""
        posted = work = 0
        for place in range(size):
            entity = self.batch[place]
            amount = self.passed[entity] if again else self.relaxation * self.waiting[entity]
            self.waiting[entity] -= amount
            self.passed[entity] += 0.0 if again else amount
            first, last = native.at(self.entity_bundles, entity), native.at(self.entity_bundles, entity + 1)
            total = 0.0
            for bundle in range(first, last):
                total += self.rates[native.at(self.bundle_slot, bundle)]
            amount *= DAMPING / max(1.0, total)
            stop = native.at(self.bundle_links, first)
            for bundle in range(first, last):
                start, stop = stop, native.at(self.bundle_links, bundle + 1)
                count = max(1, stop - start)
                share = amount * self.rates[native.at(self.bundle_slot, bundle)] / count
                work += count
                if count <= 4 and start + 4 <= self.links and posted + 4 <= POSTED:
                    # Most bundles are this small. Always writing four spares a branch that is hard to predict.
                    for link in range(4):
                        self.addressees[posted + link], self.shares[posted + link] = (
                            self.neighbours[start + link],
                            share,
                        )
                    posted += count
                else:
                    posted = self._post(posted, start, stop, share)
        self._deliver(posted)
        self.work += work

    def _post(self, posted: int, start: int, stop: int, share: float) -> int:
        while start < stop:
            if posted + 4 > POSTED:
                self._deliver(posted)
                posted = 0
            count = min(stop - start, POSTED - posted)
            for link in range(count):
                self.addressees[posted + link], self.shares[posted + link] = self.neighbours[start + link], share
            posted, start = posted + count, start + count
        return posted

    def _deliver(self, posted: int) -> None:
        waiting, reached, addressees, shares = self.waiting, self.reached, self.addressees, self.shares
        entities = self.entities
        for place in range(posted):
            native.prefetch(waiting, addressees[min(place + 24, posted - 1)], 8)
            entity = addressees[place]
            if 0 <= entity < entities:
                waiting[entity] += shares[place]
                reached[entity >> 6] |= native.bit(entity & 63)
            else:
                self.bundle_links.fault[0] = 1

    def _list(self, threshold: float) -> tuple[int, float]:
        count, residual = 0, 0.0
        for word in range(self.words):
            bits = self.reached[word]
            while bits:
                entity = 64 * word + native.trailing_zeros(bits)
                bits &= bits - 1
                self.listed[count] = entity
                count += self.waiting[entity] + self.passed[entity] > threshold
                residual += native.fabs(self.waiting[entity])
        return count, residual
