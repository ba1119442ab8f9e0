cimport cython
from libc.stdint cimport int32_t, int64_t, uint8_t, uint16_t, uint32_t, uint64_t

from wikiquery cimport native

cdef int64_t LARGEST, MOST_TABLES, MOST_SYMBOLS, LONGEST_CODE, SHORT_CODE, GROUP, LANES, SEGMENT, FAILED
cdef uint64_t WORD, FIVE_ONES


@cython.final
cdef class Decoder:
    cdef list _arrays
    cdef object _content
    cdef int64_t end
    cdef (uint64_t*) front, moved
    cdef uint32_t* links
    cdef (uint16_t*) short_entries, long_entries
    cdef (uint8_t*) data, selectors, lengths, text, trails, content
    cdef (int32_t*) long_ends, starts, lane_row, lane_segment, segment_start, segment_end, segment_next

    cpdef bytes decode(self, bytes raw, int64_t start, int64_t end, int64_t origin)
    cdef int64_t _decode(self, int64_t start, int64_t origin) noexcept nogil
    cdef int64_t _last_column(self, int64_t at) noexcept nogil
    cdef (int64_t, int64_t) _read_alphabet(self, int64_t at) noexcept nogil
    cdef int64_t _read_selectors(self, int64_t at, int64_t tables, int64_t groups) noexcept nogil
    cdef int64_t _read_lengths(self, int64_t at, int64_t symbols) noexcept nogil
    cdef bint _make_codes(self, int64_t table, int64_t symbols) noexcept nogil
    @cython.locals(is_run=int64_t, code=uint64_t, window=uint64_t, size=int64_t, digit=int64_t, run=int64_t, symbol=int64_t)
    cdef int64_t _read_symbols(self, int64_t at, int64_t groups, int64_t used) noexcept nogil
    cdef int64_t _long_entry(self, int64_t table, int64_t code) noexcept nogil
    cdef void _link(self, int64_t size) noexcept nogil
    cdef void _follow_segments(self, int64_t size, int64_t origin) noexcept nogil
    cdef void _join_segments(self, int64_t size, int64_t origin) noexcept nogil
    cdef int64_t _expand_runs(self, int64_t size) noexcept nogil


cdef void _place(uint32_t* links, int32_t* starts, int64_t counters, const uint8_t* text, int64_t row) noexcept nogil
cdef bint _may_hold_run(uint64_t word) noexcept nogil
cdef uint64_t _window(const uint8_t* data, int64_t at) noexcept nogil
cdef int64_t _bits(const uint8_t* data, int64_t at, int64_t count) noexcept nogil
cdef uint8_t _move_to_front(uint64_t* words, int64_t place, const uint64_t* moved) noexcept nogil
cdef uint64_t _shift(uint64_t* words, int64_t index, uint64_t carried, uint64_t moved) noexcept nogil
