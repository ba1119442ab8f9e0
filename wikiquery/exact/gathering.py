"""The kernel of a table's column: finds its values, and numbers the equal ones alike."""

import numpy as np

from wikiquery import native
from wikiquery.exact.budget import check_size
from wikiquery.store.sorted_lists import SortedIds

_ANY = 2**31 - 1


def values_of(entities: native.Array, offsets: native.Array, uses: native.Array) -> tuple[native.Array, native.Array]:
    """Those of an attribute's sorted `uses` that are these entities', after the place of each one's entity.

    `offsets` says where each entity's values start.
    """
    fault, spans = bytearray(1), np.empty(2 * len(entities), np.int32)
    given, starts = native.column(entities, _ANY, fault), native.column(offsets, _ANY, fault)
    used, sorted_uses, span, total = (
        native.column(uses, _ANY, fault),
        SortedIds(uses, given.size),
        native.int32s(spans),
        0,
    )
    thread = native.release_gil()
    for place in range(given.size):
        entity = native.at(given, place)
        first = last = sorted_uses.seek(native.at(starts, entity))
        while last < used.size and native.at(used, last) < native.at(starts, entity + 1):
            last += 1
        span[2 * place], span[2 * place + 1] = first, last
        total += last - first
    native.acquire_gil(thread)
    check_size(total)
    rows, values = np.empty(total, np.uint64), np.empty(total, np.int32)
    row_at, value_at, total = native.uint64s(rows), native.int32s(values), 0
    for place in range(given.size):
        for last in range(span[2 * place], span[2 * place + 1]):
            row_at[total], value_at[total] = place, native.at(used, last)
            total += 1
    return rows.view(np.int64), values


def numbered(keys: native.Array) -> tuple[int, native.Array]:
    """How many distinct keys there are, and each one's place among those. It hashes them, where `np.unique` sorts."""
    keys = np.ascontiguousarray(keys, np.int64)
    table, firsts = np.zeros(2 << len(keys).bit_length(), np.int32), np.empty(len(keys), np.uint64)
    codes = np.empty(len(keys), np.int32)
    key_at, first_at = native.uint64s(keys.view(np.uint64)), native.uint64s(firsts)
    code_at, slots, mask, size, count = native.int32s(codes), native.int32s(table), len(table) - 1, len(keys), 0
    thread = native.release_gil()
    for place in range(size):
        slot = native.mix(key_at[place], 0) & mask
        while slots[slot] and first_at[slots[slot] - 1] != key_at[place]:
            slot = (slot + 1) & mask
        if not slots[slot]:
            first_at[count], slots[slot] = key_at[place], count + 1
            count += 1
        code_at[place] = slots[slot] - 1
    native.acquire_gil(thread)
    ranks = np.empty(count, np.int64)
    ranks[firsts[:count].view(np.int64).argsort()] = np.arange(count)
    return count, ranks.take(codes)
