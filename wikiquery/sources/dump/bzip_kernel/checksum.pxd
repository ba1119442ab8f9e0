cimport cython
from libc.stdint cimport int64_t, uint32_t, uint64_t

from wikiquery cimport native

cdef uint64_t POLYNOMIAL, ONES


@cython.final
cdef class Checksum:
    cdef object _table
    cdef uint32_t* remainders

    @cython.locals(crc=uint64_t, word=uint64_t, eighth=int64_t, place=int64_t)
    cpdef uint64_t of(self, bytes content)


cdef uint64_t _of_pair(const uint32_t* remainders, uint64_t word, int64_t place) noexcept nogil
