"""The kernel of the inverted index: finds a word, and intersects postings."""

import numpy as np

from wikiquery import native

_ANY = 2**63 - 1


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
