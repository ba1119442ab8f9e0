"""Solves r = d·A·r + (1 − d)·s (equation 3) near the base set, by forward push.

Throughout, waiting = s − (I − d·A)·passed, and a score is (1 − d)·(passed + waiting). What still waits can add no
more than d times itself to all the scores together, which is the error bound.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from math import inf

import numpy as np

from wikiquery import native
from wikiquery.search.deadline import Deadline
from wikiquery.search.objectrank.base import Weighted
from wikiquery.search.objectrank.convergence import Convergence, first
from wikiquery.search.objectrank.network import Floats
from wikiquery.search.objectrank.push.kernel import SLICE, Push
from wikiquery.search.objectrank.push.layout import DAMPING
from wikiquery.search.trees import Limit
from wikiquery.store import manifest
from wikiquery.store.reader import Ids, Store

_FIRST_THRESHOLD, _STEP = 1e-3, 2.0
_RELAXATION, _RELAXED_STEP = 1.2, 4.0
_EXACT = 1e-12
_LEAST_WORK, _BROAD_WORK, _MOST_WORK = 100_000, 1_000_000, 120_000_000  # links followed


class Solver:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._idle: list[Push] = []

    @contextmanager
    def solution(self, base: Weighted, rates: Floats, deadline: Deadline) -> Iterator["Solution"]:
        """Lends memory for one query. Only what it reached is cleared for the next; after an error, it is dropped."""
        try:
            push = self._idle.pop()
        except IndexError:
            push = Push(self._store, self._least_links)
        yield Solution(push, base, rates, deadline)
        if push.fault[0]:
            raise manifest.damaged(self._store.path, "its links lead nowhere")
        push.clear()
        self._idle.append(push)

    @cached_property
    def _least_links(self) -> native.Array:
        starts = self._store.bundle_links.offsets.take(self._store.entity_bundles.offsets, mode="clip")
        return np.diff(starts).clip(0, 255).astype(np.uint8)


class Solution:
    """Scores that get better for as long as they are worked on."""

    def __init__(self, push: Push, base: Weighted, rates: Floats, deadline: Deadline) -> None:
        self._push, self._memory, self._deadline = push, push.memory, deadline
        self._start(base, rates)

    def restart(self, base: Weighted, rates: Floats) -> None:
        """Take on another base set and other rates, starting from the scores so far."""
        self._memory.waiting[self._above(-inf)] = 0.0
        self._start(base, rates)
        while not self._push.sweep(0.0, SLICE, True):  # unlike pushing, this may not stop halfway
            pass

    def _start(self, base: Weighted, rates: Floats) -> None:
        self.base, self.rates = base, rates
        self.limit: Limit | None = None  # that has cut the work short
        self._residual: float | None = None  # all that waits, if that is known
        self._may_relax, self._last_bound = True, inf
        self._push.start(rates)
        entities = base.entities.astype(np.uint32)  # so that numpy refuses a negative one: the kernel trusts `reached`
        self._memory.waiting[entities] = base.weights
        np.bitwise_or.at(self._memory.reached, entities >> 6, 1 << (entities & 63).astype(np.uint64))

    @property
    def complete(self) -> bool:
        return self.limit is None

    @property
    def work(self) -> int:
        """The links followed since the last start."""
        return self._push.work

    def error_bound(self) -> float:
        """The errors of all the scores add up to no more than this."""
        if self._residual is None:
            self._residual = self._push.above(inf)[1]
        return DAMPING * self._residual

    def scores(self, entities: Ids) -> Floats:
        arrived: Floats = self._memory.passed[entities] + self._memory.waiting[entities]
        return (1 - DAMPING) * np.maximum(0.0, arrived)

    def best(self, k: int | None, among: Ids | None = None) -> Weighted:
        """The `k` entities with the most authority, the best first. Pushes until their order has settled."""
        convergence, threshold = Convergence(k, among, len(self._memory.passed)), _FIRST_THRESHOLD
        while convergence.places and self._may_go_on() and (threshold > _EXACT or self.error_bound() > _EXACT):
            self._sweep(threshold)
            threshold /= _STEP if self._push.relaxation == 1 else _RELAXED_STEP
            if self.work >= _LEAST_WORK / 2:
                self._relax()
                candidates = self._candidates(convergence)
                if convergence.has_settled(candidates, self.error_bound()) and self.work >= _LEAST_WORK:
                    return first(candidates, convergence.places)
        return first(self._candidates(convergence), convergence.places)

    def _relax(self) -> None:
        """Successive over-relaxation halves the sweeps of a broad query. Some rates make it diverge: it ends then."""
        bound = self.error_bound()
        if self._push.relaxation > 1 and bound >= self._last_bound:
            self._may_relax = False
        self._last_bound = bound
        self._push.relaxation = _RELAXATION if self._may_relax and self.work >= _BROAD_WORK else 1.0

    def _candidates(self, convergence: Convergence) -> Weighted:
        entities = convergence.admitted(self._above(convergence.floor / (1 - DAMPING)))
        return Weighted(entities.copy(), self.scores(entities))

    def _may_go_on(self) -> bool:
        if self.work >= _MOST_WORK or self._push.fault[0]:
            self.limit = "work"
        elif self._deadline.passed():
            self.limit = "time"
        return self.limit is None

    def _above(self, threshold: float) -> Ids:
        """The entities at which more than this has arrived, in order of id. The next listing overwrites them."""
        entities, self._residual = self._push.above(threshold)
        return entities

    def _sweep(self, threshold: float) -> None:
        """Pushing may stop halfway: it leaves true, if rough, scores after every step."""
        self._residual = None
        while not self._push.sweep(threshold, SLICE, False):
            if not self._may_go_on():
                self._push.cursor = 0
                return
