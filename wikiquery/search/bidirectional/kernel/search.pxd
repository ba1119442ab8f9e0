cimport cython
from libc.stdint cimport int64_t, uint8_t, uint64_t

from wikiquery cimport native
from wikiquery.search.bidirectional.kernel cimport records
from wikiquery.search.bidirectional.kernel.containers cimport Queues, Table
from wikiquery.search.bidirectional.kernel.forest cimport Forest
from wikiquery.search.bidirectional.kernel.graph cimport WeightedGraph

cdef int ANSWER, ARRIVE, BY_INDEGREE, BY_ROLE, BY_SCHEMA, EXPAND, FOLLOW, JOIN, MAX_PATH, NONE, SEED
cdef int ANSWERS, JOINS, FIRST_LINKS, LINKS_AT_ONCE, SIFTED_LINKS, SIEVE, LONG_SEARCH


@cython.final
cdef class Search:
    cdef WeightedGraph graph
    cdef readonly Forest forest
    cdef Queues queues
    cdef Table visits, answers
    cdef object _seeds, _within, _sieve
    cdef uint8_t* sieve
    cdef native.Column seeds, within
    cdef int64_t seeded, lead
    cdef public int beam, alternatives
    cdef readonly int64_t tasks
    cdef readonly double unseen
    cdef readonly bint filled_beam, dropped_alternatives

    cpdef start(self, WeightedGraph graph, object terms, object seeds, int focus, int named)
    cpdef list advance(self, int wanted, int64_t until)
    cpdef bint is_full(self) noexcept nogil
    cdef list _answers_from(self, int first)
    cdef void _advance(self, int wanted, int64_t until) noexcept nogil
    cdef void _take_answers(self, int wanted, double limit) noexcept nogil

    cdef int _next_queue(self) noexcept nogil
    cdef double _urgency(self, int queue) noexcept nogil

    cdef void _do(self, int iterator, records.Task task) noexcept nogil
    cdef bint _is_answered(self, int focus) noexcept nogil
    cdef void _follow(self, int iterator, records.Task task) noexcept nogil
    cdef void _prefetch(self, int iterator, int tree, int64_t start, int64_t stop) noexcept nogil
    cdef void _join(self, int tree, int at, int path) noexcept nogil
    cdef void _arrive(self, int tree, int term) noexcept nogil

    @cython.locals(must_arrive=bint, matches_last_term=bint)
    cdef void _reach(self, int iterator, records.Move move, int path) noexcept nogil
    cdef bint _is_detour(self, int iterator, records.Move move) noexcept nogil
    cdef void _reach_incoming(self, int iterator, records.Move move) noexcept nogil
    cdef void _navigate(self, records.Move move, int covered, int bound, int term, int path) noexcept nogil
    cdef void _place(self, int tree, int term, int path) noexcept nogil
    cdef bint _look_for_next(self, int tree) noexcept nogil
    cdef bint _open(self, int iterator, int tree, int at) noexcept nogil
    cdef void _meet(self, int iterator, int tree, int at) noexcept nogil
    @cython.locals(labels_matter=bint)
    cdef bint _is_outdone(self, int iterator, int tree, int at) noexcept nogil

    cdef int64_t _next_within(self, int64_t link, int64_t end) noexcept nogil
    cdef void _queue_seed(self, int term, int64_t place) noexcept nogil
    cdef void _queue_links(self, int iterator, int tree, int at, int64_t bundle, int64_t link) noexcept nogil
    @cython.locals(is_last=bint)
    cdef double _least_beyond(self, int term, int tree, int far_slot) noexcept nogil
    cdef void _queue_join(self, int tree, int at, int path) noexcept nogil


cdef uint64_t _state(int node, int kind, int focus, int iterator, int covered, int bound) noexcept nogil
