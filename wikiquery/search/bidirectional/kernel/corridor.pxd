cimport cython
from libc.stdint cimport int32_t, int64_t

from wikiquery cimport native
from wikiquery.search.bidirectional.kernel cimport records
from wikiquery.search.bidirectional.kernel.containers cimport Queues
from wikiquery.search.bidirectional.kernel.forest cimport Forest
from wikiquery.search.bidirectional.kernel.graph cimport WeightedGraph

cdef int EXPAND, FOLLOW, JOIN, NONE, SMALL_BUNDLE
cdef double NAME_ON_THE_WAY, MARGIN


@cython.final
cdef class Corridor:
    cdef Forest forest
    cdef WeightedGraph graph
    cdef Queues queues
    cdef readonly bint is_apart
    cdef object _newest
    cdef int32_t* newest
    cdef records.Label* labels
    cdef int size, limit, capacity

    cpdef double explore(self, Forest forest, int64_t budget)
    @cython.locals(number=int, trees=int, task=records.Task)
    cpdef tuple best(self)
    @cython.locals(number=int)
    cdef list _labels_below(self, int one, int other)
    cdef double _label(self, int64_t budget) noexcept nogil
    cdef void _seed(self, int terms) noexcept nogil
    cdef void _spread(self, int terms, int64_t budget) noexcept nogil
    cdef int64_t _expand(self, int label) noexcept nogil
    cdef int64_t _follow(self, int label, int64_t bundle, int64_t start, int64_t stop, double cost) noexcept nogil
    cdef double _known_cost(self, int node, int terms) noexcept nogil
    cdef void _offer(self, records.Label label) noexcept nogil
    cdef void _label_the_rest(self, int terms) noexcept nogil
    cdef void _merge(self, int first) noexcept nogil
    cdef records.Label _merged(self, records.Task task) noexcept nogil
    cdef bint _grow(self) noexcept nogil


cdef int _count(int terms) noexcept nogil
