cimport cython
from libc.stdint cimport int64_t

from wikiquery cimport native
from wikiquery.search.bidirectional.kernel.graph cimport WeightedGraph
from wikiquery.store.sorted_lists cimport SortedIds

cdef int64_t _ANY


@cython.final
cdef class Crossing:
    cdef WeightedGraph _graph
    cdef object _kept
    cdef native.Column _slots, _near, _far
    cdef bint _near_is_hub, _far_is_hub

    @cython.locals(total=int64_t, place=int64_t, bundle=int64_t, first=int64_t, last=int64_t, start=int64_t, stop=int64_t)
    cpdef int64_t size(self, entities) except -1

    @cython.locals(graph=WeightedGraph, cost=double, count=int64_t, place=int64_t, bundle=int64_t)
    @cython.locals(link=int64_t, first=int64_t, last=int64_t, start=int64_t, stop=int64_t)
    cpdef tuple links(self, entities, int64_t size, SortedIds among, int64_t taken)

    cdef double _arrival(self, int64_t node, int64_t slot) noexcept nogil


@cython.locals(place=int64_t, count=int64_t, is_free=bint, matches=SortedIds, cost=double)
cpdef tuple priced(reached, allowed, matching, double obscurity)

@cython.locals(link=int64_t, place=int64_t, size=int64_t, uppers=SortedIds, lowers=SortedIds)
cpdef tuple relax(near, far, costs, above, below, subtrees)
