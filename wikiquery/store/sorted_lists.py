"""The kernel of the inverted index: finds a word or an id, and intersects postings."""

import numpy as np

from wikiquery import native

_ANY = 2**63 - 1
_FEW = 32


class SortedTexts:
    """Texts in the order of their UTF-8, which is that of their characters."""

    def __init__(self, data: native.Array, offsets: native.Array) -> None:
        fault = bytearray(1)
        self._kept = data, offsets, fault
        self._data, self._offsets = native.column(data, 256, fault), native.column(offsets, len(data) + 1, fault)

    def find(self, text: str) -> int | None:
        wanted = text.encode("utf-8", "surrogatepass")
        first, end = 0, self._offsets.size - 1
        while first < end:
            middle = (first + end) >> 1
            order = self._compare(middle, wanted, len(wanted))
            if not order:
                return middle
            first, end = (middle + 1, end) if order < 0 else (first, middle)
        return None

    def _compare(self, number: int, wanted: bytes, length: int) -> int:
        start = native.at(self._offsets, number)
        size = native.at(self._offsets, number + 1) - start
        for place in range(min(size, length)):
            if native.at(self._data, start + place) != wanted[place]:
                return native.at(self._data, start + place) - wanted[place]
        return size - length


class SortedIds:
    """Finds ids in a sorted list. For many look-ups in a long one, it first notes where each range of ids starts."""

    def __init__(self, ids: native.Array, lookups: int) -> None:
        self._kept, self._fault = ids, bytearray(1)
        self._ids, self._ranges, self._shift = native.column(ids, 2**31, self._fault), 0, 0
        if self._ids.size > _FEW and _FEW * lookups > self._ids.size:
            self._note_ranges()

    def _note_ranges(self) -> None:
        ids, last = self._ids, native.at(self._ids, self._ids.size - 1)
        while last >> self._shift >= ids.size:
            self._shift += 1
        self._ranges = (last >> self._shift) + 1
        self._table = np.empty(self._ranges + 1, np.int32)
        self._starts, noted = native.int32s(self._table), 0
        for place in range(ids.size + 1):
            reached = native.at(ids, place) >> self._shift if place < ids.size else self._ranges
            while noted <= min(reached, self._ranges):
                self._starts[noted] = place
                noted += 1

    def find(self, wanted: int) -> int:
        """Its place, or -1."""
        place = self.seek(wanted)
        return place if place < self._ids.size and native.at(self._ids, place) == wanted else -1

    def seek(self, wanted: int) -> int:
        """The first place that holds this id or a larger one, or else the list's end."""
        part = max(0, wanted) >> self._shift
        if part >= self._ranges:
            return native.seek(self._ids, self._starts[self._ranges] if self._ranges else 0, self._ids.size, wanted)
        return native.seek(self._ids, self._starts[part], self._starts[part + 1], wanted)


def intersection(shorter: native.Array, longer: native.Array) -> native.Array:
    """Of two sorted lists of ids. It gallops through the longer, so the time follows the shorter."""
    fault, both = bytearray(1), np.empty(len(shorter), np.int32)
    few, many, kept = native.column(shorter, _ANY, fault), native.column(longer, _ANY, fault), native.int32s(both)
    start = count = 0
    thread = native.release_gil()
    for place in range(few.size):
        wanted, leap = native.at(few, place), 1
        while start + leap < many.size and native.at(many, start + leap) < wanted:
            start, leap = start + leap, 2 * leap
        start = native.seek(many, start, min(start + leap, many.size), wanted)
        if start < many.size and native.at(many, start) == wanted:
            kept[count] = wanted
            count += 1
    native.acquire_gil(thread)
    return both[:count]
