"""Priority queues and a hash table. They grow up to a limit; past it they drop what they are given, and are `full`."""

from wikiquery import native
from wikiquery.search.bidirectional.kernel import records
from wikiquery.search.bidirectional.kernel.layout import NONE

_FIRST_TASKS, _FIRST_VISITS = 16, 256


class Queues:
    """Numbered heaps of tasks, each with four children to a parent."""

    def __init__(self, count: int, limit: int) -> None:
        self.heaps: list[records.Heap] = records.new_heaps(count)
        self.count, self.limit, self.capacity, self.full = count, limit, count * _FIRST_TASKS, False
        for queue in range(count):
            self.heaps[queue] = records.Heap(records.new_tasks(_FIRST_TASKS), 0, _FIRST_TASKS, native.inf)

    def __dealloc__(self) -> None:
        for queue in range(self.count):
            records.free(self.heaps[queue].tasks)
        records.free(self.heaps)

    def clear(self) -> None:
        self.full = False
        for queue in range(self.count):
            self.heaps[queue].size, self.heaps[queue].least_key = 0, native.inf

    def push(self, queue: int, task: records.Task) -> None:
        place = self.heaps[queue].size
        if place == self.heaps[queue].capacity and not self._grow(queue):
            self.full = True
            return
        tasks = self.heaps[queue].tasks
        while place and task.key < tasks[(place - 1) >> 2].key:
            tasks[place] = tasks[(place - 1) >> 2]
            place = (place - 1) >> 2
        tasks[place] = task
        self.heaps[queue].size += 1
        self.heaps[queue].least_key = tasks[0].key

    def pop(self, queue: int) -> records.Task:
        """The task with the least key. There must be one."""
        tasks, size = self.heaps[queue].tasks, self.heaps[queue].size - 1
        first, last, place = tasks[0], tasks[size], 0
        while 4 * place + 1 < size:
            least = 4 * place + 1
            for child in range(4 * place + 2, min(4 * place + 5, size)):
                least = child if tasks[child].key < tasks[least].key else least
            if last.key <= tasks[least].key:
                break
            tasks[place], place = tasks[least], least
        tasks[place] = last
        self.heaps[queue].size, self.heaps[queue].least_key = size, tasks[0].key if size else native.inf
        return first

    def _grow(self, queue: int) -> bool:
        more = self.heaps[queue].capacity
        if self.capacity + more > self.limit:
            return False
        tasks = records.more_tasks(self.heaps[queue].tasks, 2 * more)
        if not tasks:
            return False
        self.heaps[queue].tasks, self.heaps[queue].capacity = tasks, 2 * more
        self.capacity += more
        return True


class Table:
    """Visits by a 64-bit key, which several may share. They are numbered in the order of their coming."""

    def __init__(self, limit: int) -> None:
        self.visits: list[records.Visit] = records.new_visits(_FIRST_VISITS)
        self.buckets: list[int] = records.new_numbers(2 * _FIRST_VISITS)
        self.limit, self.capacity = limit, _FIRST_VISITS
        self.clear()

    def __dealloc__(self) -> None:
        records.free(self.visits)
        records.free(self.buckets)

    def clear(self) -> None:
        self.size, self.full = 0, False
        self._rehash(2 * _FIRST_VISITS)

    def first(self, key: int) -> int:
        """The newest visit with this key, or NONE."""
        return self._seek(self.buckets[key & self.mask], key)

    def prefetch(self, key: int) -> None:
        native.prefetch(self.buckets, key & self.mask, 4)

    def after(self, visit: int) -> int:
        """The next older visit with the same key, or NONE."""
        return self._seek(self.visits[visit].next, self.visits[visit].key)

    def add(self, key: int, tree: int, at: int) -> None:
        if 2 * self.size > self.mask:
            if self.size == self.capacity and not self._grow():
                self.full = True
                return
            self._rehash(4 * self.size)
        self.visits[self.size] = records.Visit(key, self.buckets[key & self.mask], tree, at)
        self.buckets[key & self.mask] = self.size
        self.size += 1

    def _seek(self, visit: int, key: int) -> int:
        while visit != NONE and self.visits[visit].key != key:
            visit = self.visits[visit].next
        return visit

    def _rehash(self, buckets: int) -> None:
        """A small search uses few of the buckets that a large one has left, so it has few to clear."""
        self.mask = buckets - 1
        for bucket in range(buckets):
            self.buckets[bucket] = NONE
        for visit in range(self.size):
            key = self.visits[visit].key
            self.visits[visit].next = self.buckets[key & self.mask]
            self.buckets[key & self.mask] = visit

    def _grow(self) -> bool:
        if 2 * self.capacity > self.limit:
            return False
        visits = records.more_visits(self.visits, 2 * self.capacity)
        if not visits:
            return False
        self.visits = visits
        buckets = records.more_numbers(self.buckets, 4 * self.capacity)
        if not buckets:
            return False
        self.buckets, self.capacity = buckets, 2 * self.capacity
        return True
