cimport cython
from libc.stdint cimport uint8_t, uint32_t

from wikiquery cimport native


@cython.final
cdef class Skimmer:
    cdef object _match, _starts
    cdef uint32_t bracket
    cdef uint8_t* starts

    cpdef object search(self, str text, Py_ssize_t start, Py_ssize_t end)
    cpdef list findall(self, str text)
    cdef bint _may_start(self, str text, Py_ssize_t place, Py_ssize_t end) except -1


@cython.final
cdef class TagStripper:
    cdef object _match, _replace

    @cython.locals(pieces=list, shown=str, done=Py_ssize_t, place=Py_ssize_t, size=Py_ssize_t, end=Py_ssize_t)
    cpdef str strip(self, str text)


cdef Py_ssize_t _end_of_reference(str text, Py_ssize_t place) except -1
cdef bint _spells_ref(str text, Py_ssize_t place) except -1
