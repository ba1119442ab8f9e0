"""The few operations that a kernel needs from C, in Python, for a machine that has no C compiler.

A kernel is a Python module with a `.pxd` file beside it, which gives Cython its C types. It calls these as
`native.at(...)`, and when it is compiled, the C functions of `native.pxd` take their place. They hold no reference to
an array, so the kernel must keep one.
"""

import logging
from bisect import bisect_left
from functools import cache
from math import fabs, inf, log1p, log2
from typing import Any, NamedTuple

from numpy.typing import NDArray

__all__ = ["fabs", "inf", "log1p", "log2"]

Array = NDArray[Any]

COMPILED = False  # true inside a compiled kernel

_GOLDEN, _WORD = 0x9E3779B97F4A7C15, (1 << 64) - 1


@cache
def warn_uncompiled() -> None:
    """Says so once in a process."""
    logging.getLogger("wikiquery").warning(
        "WikiQuery was installed without a C compiler, so it runs slowly: install one, then install WikiQuery again."
    )


class Column(NamedTuple):
    """An array of an index, which may be damaged. A read that goes wrong sets `fault[0]`, and gives 0 or 1.0."""

    items: Any
    size: int
    limit: int
    fault: bytearray


def column(array: Array, limit: int, fault: bytearray) -> Column:
    """An array of floats, or of integers of any width that all ought to be from 0 to below `limit`."""
    return Column(array.data, len(array), limit, fault)


def at(column: Column, place: int) -> int:
    items, size, limit, fault = column
    if 0 <= place < size and 0 <= (number := int(items[place])) < limit:
        return number
    fault[0] = 1
    return 0


def real_at(column: Column, place: int) -> float:
    if 0 <= place < column.size:
        return float(column.items[place])
    column.fault[0] = 1
    return 1.0


def seek(column: Column, start: int, stop: int, wanted: int) -> int:
    """The first place in a sorted stretch of a column that holds this number or a larger one, or else its end."""
    return bisect_left(column.items, wanted, start, min(stop, column.size))


def find(column: Column, start: int, stop: int, wanted: int) -> int:
    """Where a sorted stretch of a column holds a number, or -1."""
    place = seek(column, start, stop, wanted)
    return place if place < stop and at(column, place) == wanted else -1


def prefetch(items: Any, place: int, width: int) -> None:
    """Starts to bring an item of `width` bytes into the processor's cache. A place past the end does no harm."""


def prefetch_at(column: Column, place: int) -> None:
    """The same for a column."""


def bit(place: int) -> int:
    """A word of 64 bits, of which only this one is set."""
    return 1 << place


def trailing_zeros(bits: int) -> int:
    return (bits & -bits).bit_length() - 1


def leading_zeros(bits: int) -> int:
    return 64 - bits.bit_length()


def word_at(data: Any, place: int) -> int:
    """The eight bytes from this place on, the first as the highest."""
    return int.from_bytes(data[place : place + 8])


def copy_word(target: Any, place: int, source: Any, start: int) -> None:
    target[place : place + 8] = source[start : start + 8]


def find_character(text: str, code: int, start: int, end: int) -> int:
    return text.find(chr(code), start, end)


def mix(first: int, second: int) -> int:
    """A 64-bit hash of two numbers."""
    mixed = (first * _GOLDEN + second + 1) * _GOLDEN & _WORD
    mixed = (mixed ^ mixed >> 32) * _GOLDEN & _WORD
    return mixed ^ mixed >> 29


def release_gil() -> object:
    """Lets other threads run, until `acquire_gil` is given the result. Only `nogil` functions may be called between."""
    return None


def acquire_gil(thread: object) -> None:
    pass


def _items(array: Array) -> Any:
    """An array whose places are not checked: in C, a pointer."""
    return array.data


uint8s = uint16s = uint32s = int32s = uint64s = doubles = _items
