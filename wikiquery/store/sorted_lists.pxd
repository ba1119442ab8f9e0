cimport cython
from libc.stdint cimport int32_t, int64_t, uint8_t

from wikiquery cimport native

cdef int64_t _ANY, _FEW


@cython.final
cdef class SortedTexts:
    cdef object _kept
    cdef native.Column _data, _offsets

    @cython.locals(wanted=bytes, first=int64_t, end=int64_t, middle=int64_t)
    cpdef object find(self, str text)
    @cython.locals(place=int64_t)
    cdef int64_t _compare(self, int64_t number, const uint8_t* wanted, int64_t length) noexcept nogil


@cython.locals(start=int64_t, count=int64_t, place=int64_t, leap=int64_t)
cpdef object intersection(shorter, longer)


@cython.final
cdef class SortedIds:
    cdef object _kept, _table
    cdef bytearray _fault
    cdef native.Column _ids
    cdef int32_t* _starts
    cdef int64_t _ranges, _shift

    @cython.locals(noted=int64_t, place=int64_t, reached=int64_t)
    cdef void _note_ranges(self) except *
    cpdef int64_t find(self, int64_t wanted) noexcept nogil
    cpdef int64_t seek(self, int64_t wanted) noexcept nogil
