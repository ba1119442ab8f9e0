cimport cython
from libc.stdint cimport uint8_t

from wikiquery cimport native


@cython.final
cdef class Checksum:
    cdef object _mirrored

    cpdef object of(self, bytes content)


cdef uint8_t _mirror(uint8_t byte) noexcept nogil
