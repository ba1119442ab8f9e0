cimport cython
from libc.stdint cimport int32_t, int64_t, uint8_t, uint64_t

from wikiquery cimport native

cdef int BATCH, POSTED
cdef double DAMPING


@cython.final
cdef class Push:
    cdef readonly object memory
    cdef readonly bytearray fault
    cdef readonly int64_t work
    cdef public int64_t cursor
    cdef public double relaxation
    cdef object _kept, _rates
    cdef int64_t words, entities, links
    cdef native.Column entity_bundles, bundle_slot, bundle_links
    cdef uint8_t* least_links
    cdef uint64_t* reached
    cdef (int32_t*) neighbours, listed, batch, addressees
    cdef (double*) waiting, passed, shares, rates

    cpdef bint sweep(self, double threshold, int64_t allowance, bint again)
    cpdef tuple above(self, double threshold)
    cdef bint _sweep(self, double threshold, int64_t stop, bint again) noexcept nogil
    @cython.locals(size=int64_t)
    cdef int64_t _next_batch(self, const double* amounts, double threshold) noexcept nogil
    @cython.locals(kept=int64_t)
    cdef int64_t _keep_worthwhile(self, int64_t size, const double* amounts, double threshold) noexcept nogil
    @cython.locals(posted=int64_t, work=int64_t)
    cdef void _spread(self, int64_t size, bint again) noexcept nogil
    cdef int64_t _post(self, int64_t posted, int64_t start, int64_t stop, double share) noexcept nogil
    cdef void _deliver(self, int64_t posted) noexcept nogil
    @cython.locals(count=int64_t)
    cdef (int64_t, double) _list(self, double threshold) noexcept nogil
