cimport cython
from libc.stdint cimport uint64_t

from wikiquery cimport native
from wikiquery.search.bidirectional.kernel cimport records

cdef int NONE


@cython.final
cdef class Queues:
    cdef records.Heap* heaps
    cdef int count, limit, capacity
    cdef bint full

    cdef void clear(self) noexcept nogil
    cdef void push(self, int queue, records.Task task) noexcept nogil
    cdef records.Task pop(self, int queue) noexcept nogil
    cdef bint _grow(self, int queue) noexcept nogil


@cython.final
cdef class Table:
    cdef records.Visit* visits
    cdef int* buckets
    cdef int size, limit, capacity, mask
    cdef bint full

    cdef void clear(self) except *
    cdef int first(self, uint64_t key) noexcept nogil
    cdef void prefetch(self, uint64_t key) noexcept nogil
    cdef int after(self, int visit) noexcept nogil
    cdef void add(self, uint64_t key, int tree, int at) noexcept nogil
    cdef int _seek(self, int visit, uint64_t key) noexcept nogil
    cdef void _rehash(self, int buckets) noexcept nogil
    cdef bint _grow(self) noexcept nogil
