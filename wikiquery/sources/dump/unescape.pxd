cimport cython
from libc.stdint cimport int64_t, uint8_t, uint64_t

from wikiquery cimport native

cdef uint64_t ONES, LT, GT, AMP, QUOT


@cython.final
cdef class Unescaper:
    cdef object _plain

    cpdef object text(self, bytes xml, int64_t start, int64_t end)


@cython.locals(done=int64_t, usual=int64_t, width=int64_t)
cdef int64_t _unescape(const uint8_t* xml, int64_t place, int64_t end, uint8_t* plain) noexcept nogil
cdef uint64_t _unusual_bytes(uint64_t word) noexcept nogil
cdef uint64_t _below(uint64_t word, uint64_t limit) noexcept nogil
cdef bint _needs_a_parser(uint64_t word) noexcept nogil
