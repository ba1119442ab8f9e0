cimport cython
from libc.stdint cimport int64_t, uint64_t

from wikiquery cimport native
from wikiquery.search.bidirectional.kernel cimport records
from wikiquery.search.bidirectional.kernel.graph cimport WeightedGraph

cdef int BY_ROLE, NONE
cdef double NAME_ON_THE_WAY


@cython.final
cdef class Forest:
    cdef WeightedGraph graph
    cdef object _kept
    cdef records.Term* terms
    cdef records.Step* steps
    cdef int term_count, focus, named, size, limit, capacity
    cdef bint full

    @cython.locals(number=int)
    cdef void reset(self, WeightedGraph graph, object terms, int focus, int named) except *
    cdef int matching(self, int among, int node) noexcept nogil
    cdef bint leads_nowhere(self, int node) noexcept nogil
    cdef bint holds(self, int tree, int node) noexcept nogil
    cdef bint are_alike(self, int one, int other) noexcept nogil
    cdef double binding_cost(self, records.Move move, int covered, int bound) noexcept nogil
    cdef bint may_take(self, int bound, int kind) noexcept nogil
    cdef double end_cost(self, int bound, int64_t bundle) noexcept nogil
    @cython.locals(step=records.Step)
    cdef int add(self, records.Move move, int bound, int kind, double cost) noexcept nogil
    cdef void discard_newest(self) noexcept nogil
    cdef int count_arrival(self, int term) noexcept nogil
    cdef bint is_minimal(self, int tree) noexcept nogil
    @cython.locals(number=int, step=records.Step)
    cdef tuple describe(self, int tree)
    cdef uint64_t _binding(self, int tree) noexcept nogil
    cdef int _as_asked(self, int bound) noexcept nogil
    cdef int64_t _match(self, int term, int node) noexcept nogil
    cdef bint _takes_steps(self, records.Move move, int term, int neighbours) noexcept nogil
    cdef records.Step _attached(self, records.Step step, records.Move move) noexcept nogil
    cdef (double, double) _link_costs(self, records.Step step, records.Move move) noexcept nogil
    @cython.locals(degree=int)
    cdef int _degree(self, int tree, int at) noexcept nogil
    cdef bint _grow(self) noexcept nogil
