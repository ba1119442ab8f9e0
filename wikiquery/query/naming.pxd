cimport cython
from libc.stdint cimport int64_t

from wikiquery cimport native

cdef int64_t _ANY


@cython.final
cdef class NameCosts:
    cdef object _store
    cdef bytearray _fault
    cdef native.Column _entity, _kind, _length, _print, _values, _kind_cost
    cdef double _obscurest

    @cython.locals(count=int64_t, place=int64_t, is_whole=bint, cost=double, unmatched=double)
    cpdef tuple entities(self, names, int64_t words, int64_t fingerprint, double partial, double no_infobox)
