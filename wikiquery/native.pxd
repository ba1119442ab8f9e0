# What `native.py` does, in C. Cython puts these in place of its functions wherever a kernel calls them.

from cpython.buffer cimport PyBUF_C_CONTIGUOUS, PyBuffer_Release, PyObject_GetBuffer
from cpython.bytearray cimport PyByteArray_AsString
from cpython.unicode cimport PyUnicode_FindChar
from libc.math cimport INFINITY as inf, fabs, log1p, log2
from libc.stdint cimport int32_t, int64_t, uint8_t, uint16_t, uint32_t, uint64_t
from libc.string cimport memcpy

cdef enum:
    COMPILED = 1

cdef extern from *:
    """
    #if defined(_MSC_VER)
      #include <intrin.h>
      #define wq_prefetch(address) ((void)0)
      static __inline int wq_trailing_zeros(uint64_t bits) {
        unsigned long place;
        _BitScanForward64(&place, bits);
        return (int)place;
      }
      static __inline int wq_leading_zeros(uint64_t bits) {
        unsigned long place;
        _BitScanReverse64(&place, bits);
        return 63 - (int)place;
      }
    #else
      #define wq_prefetch __builtin_prefetch
      #define wq_trailing_zeros __builtin_ctzll
      #define wq_leading_zeros __builtin_clzll
    #endif
    """
    void _prefetch "wq_prefetch" (const void* address) noexcept nogil
    int trailing_zeros "wq_trailing_zeros" (uint64_t bits) noexcept nogil
    int leading_zeros "wq_leading_zeros" (uint64_t bits) noexcept nogil

cdef extern from "Python.h":
    void* release_gil "PyEval_SaveThread" () noexcept nogil
    void acquire_gil "PyEval_RestoreThread" (void* thread) noexcept nogil


cdef struct Column:
    const uint8_t* data
    int64_t size
    uint64_t limit
    Py_ssize_t width
    char* fault


cdef inline Column column(object array, uint64_t limit, bytearray fault) except *:
    cdef Py_buffer buffer
    PyObject_GetBuffer(array, &buffer, PyBUF_C_CONTIGUOUS)
    cdef Column made = Column(
        <const uint8_t*> buffer.buf, buffer.len // buffer.itemsize, limit, buffer.itemsize, PyByteArray_AsString(fault)
    )
    PyBuffer_Release(&buffer)
    return made


cdef inline int64_t at(Column column, int64_t place) noexcept nogil:
    cdef uint64_t number = column.limit
    if <uint64_t> place < <uint64_t> column.size:
        if column.width == 4:
            number = (<const uint32_t*> column.data)[place]
        elif column.width == 8:
            number = (<const uint64_t*> column.data)[place]
        elif column.width == 2:
            number = (<const uint16_t*> column.data)[place]
        else:
            number = column.data[place]
    if number < column.limit:
        return number
    column.fault[0] = 1
    return 0


cdef inline double real_at(Column column, int64_t place) noexcept nogil:
    if <uint64_t> place < <uint64_t> column.size:
        if column.width == 8:
            return (<const double*> column.data)[place]
        if column.width == 4:
            return (<const float*> column.data)[place]
    column.fault[0] = 1
    return 1.0


cdef inline int64_t seek(Column column, int64_t start, int64_t stop, int64_t wanted) noexcept nogil:
    cdef int64_t middle
    while start < stop:
        middle = (start + stop) >> 1
        if at(column, middle) < wanted:
            start = middle + 1
        else:
            stop = middle
    return start


cdef inline int64_t find(Column column, int64_t start, int64_t stop, int64_t wanted) noexcept nogil:
    cdef int64_t place = seek(column, start, stop, wanted)
    return place if place < stop and at(column, place) == wanted else -1


cdef inline void prefetch(const void* items, int64_t place, int width) noexcept nogil:
    _prefetch(<const char*> items + place * width)


cdef inline void prefetch_at(Column column, int64_t place) noexcept nogil:
    _prefetch(column.data + place * column.width)


cdef inline uint64_t bit(int place) noexcept nogil:
    return <uint64_t> 1 << place


cdef inline uint64_t word_at(const uint8_t* data, int64_t place) noexcept nogil:
    cdef const uint8_t* b = data + place  # compilers know this expression for one load and a swap
    return (
        <uint64_t> b[0] << 56 | <uint64_t> b[1] << 48 | <uint64_t> b[2] << 40 | <uint64_t> b[3] << 32
        | <uint64_t> b[4] << 24 | <uint64_t> b[5] << 16 | <uint64_t> b[6] << 8 | b[7]
    )


cdef inline void copy_word(uint8_t* target, int64_t place, const uint8_t* source, int64_t start) noexcept nogil:
    memcpy(target + place, source + start, 8)


cdef inline Py_ssize_t find_character(str text, uint32_t code, Py_ssize_t start, Py_ssize_t end) except -2:
    return PyUnicode_FindChar(text, code, start, end, 1)


cdef inline uint64_t mix(uint64_t first, uint64_t second) noexcept nogil:
    cdef uint64_t golden = 0x9E3779B97F4A7C15ULL
    cdef uint64_t mixed = (first * golden + second + 1) * golden
    mixed = (mixed ^ mixed >> 32) * golden
    return mixed ^ mixed >> 29


cdef inline void* _items(object array, Py_ssize_t width) except? NULL:
    cdef Py_buffer buffer
    PyObject_GetBuffer(array, &buffer, PyBUF_C_CONTIGUOUS)
    cdef void* items = buffer.buf
    cdef bint fits = buffer.itemsize == width
    PyBuffer_Release(&buffer)
    if not fits:
        raise TypeError("the array's items have the wrong size")
    return items


cdef inline uint8_t* uint8s(object array) except? NULL:
    return <uint8_t*> _items(array, 1)


cdef inline uint16_t* uint16s(object array) except? NULL:
    return <uint16_t*> _items(array, 2)


cdef inline uint32_t* uint32s(object array) except? NULL:
    return <uint32_t*> _items(array, 4)


cdef inline int32_t* int32s(object array) except? NULL:
    return <int32_t*> _items(array, 4)


cdef inline uint64_t* uint64s(object array) except? NULL:
    return <uint64_t*> _items(array, 8)


cdef inline double* doubles(object array) except? NULL:
    return <double*> _items(array, 8)
