cimport cython
from libc.stdint cimport int64_t, uint64_t

from wikiquery cimport native
from wikiquery.store.sorted_lists cimport SortedIds

cdef int64_t _ANY


@cython.locals(sorted_uses=SortedIds, place=int64_t, first=int64_t, last=int64_t, total=int64_t)
cpdef tuple values_of(entities, offsets, uses)

@cython.locals(place=int64_t, size=int64_t, count=int64_t, mask=uint64_t, slot=uint64_t)
cpdef tuple numbered(keys)
