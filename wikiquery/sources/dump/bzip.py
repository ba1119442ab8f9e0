"""Random access to a bzip2 file, without an index.

A file is one or more streams, and a stream is blocks that each decode alone. A block and a stream's end
each start with a 48-bit mark, at any bit. The same bits can occur by chance inside a block, so a mark
is believed only when the block that ends there passes its checksum.
"""

import bz2
import re
import threading
from collections.abc import Callable, Iterator
from itertools import product
from typing import IO

import numpy as np

from wikiquery.sources.compression import CutOffError, DamagedError
from wikiquery.sources.dump.bzip_kernel import BlockDecoder
from wikiquery.sources.dump.bzip_kernel.decode import IS_COMPILED

_BLOCK, _END = 0x314159265359, 0x177245385090
_MARK_BITS, _CHECKSUM_BITS = 48, 32
_STREAM_START = re.compile(rb"BZh[1-9]1AY&SY")
_LARGEST_BLOCK = 1_200_000  # bytes: 900 kB that do not compress, and their tables
_CHANCE_MARKS = 4  # tolerated in one block; about one is expected in 17 TB
_WINDOW = 1 << 16
_thread = threading.local()

Decoder = Callable[[bytes, int, int], bytes | None]


def _places() -> dict[int, list[tuple[int, int]]]:
    """Any mark fills an aligned pair of bytes. For each such pair: (the bits before it, the mark)."""
    places: dict[int, list[tuple[int, int]]] = {}
    for mark, before in product((_BLOCK, _END), range(16)):
        places.setdefault(mark >> 32 - before & 0xFFFF, []).append((before, mark))
    return places


_PLACES = _places()
_IS_IN_A_MARK = np.zeros(1 << 16, bool)
_IS_IN_A_MARK[list(_PLACES)] = True


def stream_start(file: IO[bytes], offset: int, reach: int) -> int | None:
    """Where the first stream within `reach` bytes of the offset seems to start."""
    found = _STREAM_START.search(_read(file, offset, reach))
    return offset + found.start() if found else None


def ends_whole(file: IO[bytes], size: int) -> bool:
    """Whether the file's last bytes are the end of a stream: its mark, a checksum and padding."""
    return any(
        mark == _END and bit + _MARK_BITS + _CHECKSUM_BITS <= size * 8 for bit, mark in _marks(file, max(0, size - 11))
    )


class BlockReader:
    """Decodes the blocks of a file from a given byte on."""

    def __init__(self, file: IO[bytes], start: int) -> None:
        self._file = file
        self._decoder = _fastest_decoder()
        self._start = start
        self._marks = _marks(file, start)
        self._ahead: list[tuple[int, int]] = []
        self._in_step = start == 0  # whether the first mark ahead is known to be a true one

    def until(self, stop: int | None) -> Iterator[bytes]:
        """The content of each further block that starts before the byte `stop`."""
        while first := self._peek(0):
            if first[1] == _END:
                self._pass_end()
            elif stop is not None and first[0] >= stop * 8:
                return
            elif block := self._decode_first():
                yield block

    def _peek(self, distance: int) -> tuple[int, int] | None:
        while len(self._ahead) <= distance and (mark := next(self._marks, None)):
            self._ahead.append(mark)
        return self._ahead[distance] if distance < len(self._ahead) else None

    def _pass_end(self) -> None:
        """Step over a stream's end, after which comes a new stream or no further block."""
        end = (self._ahead.pop(0)[0] + _MARK_BITS + _CHECKSUM_BITS + 7) // 8
        following = self._peek(0)
        if self._in_step and following and following[0] != (end + len(b"BZh9")) * 8:
            raise DamagedError("a bzip2 stream has lost its start")

    def _decode_first(self) -> bytes | None:
        """The content of the block at the first mark ahead; None if the mark is a chance one."""
        start = self._ahead[0][0]
        for distance in range(1, _CHANCE_MARKS + 2):
            end = self._peek(distance)
            if end and (block := self._decode(start, end[0])):
                del self._ahead[:distance]
                self._in_step = True
                return block
        if not self._in_step and self._inside_a_block(start):
            del self._ahead[0]
            return None
        raise DamagedError("a bzip2 block fails its checksum") if self._peek(1) else CutOffError()

    def _decode(self, start: int, end: int) -> bytes | None:
        if not _MARK_BITS + _CHECKSUM_BITS < end - start <= _LARGEST_BLOCK * 8:
            return None
        first = start // 8
        return self._decoder(_read(self._file, first, (end + 7) // 8 - first), start % 8, end - first * 8)

    def _inside_a_block(self, bit: int) -> bool:
        before, after = [], []
        for mark, _ in _marks(self._file, max(0, self._start - _LARGEST_BLOCK)):
            if mark < bit:
                before.append(mark)
            elif mark > bit:
                after.append(mark)
            if len(after) > _CHANCE_MARKS:
                break
        return any(self._decode(start, end) for start in before[-_CHANCE_MARKS:] for end in after)


def _read(file: IO[bytes], offset: int, size: int) -> bytes:
    file.seek(offset)
    return file.read(size)


def _marks(file: IO[bytes], offset: int) -> Iterator[tuple[int, int]]:
    """The bit at which each mark starts, and which mark it is."""
    while window := _read(file, offset, _WINDOW + 8):
        window += bytes(8)
        pairs = np.frombuffer(window, ">u2", min(_WINDOW, len(window) - 8) // 2 + 1)
        found = []
        for index in np.flatnonzero(_IS_IN_A_MARK.take(pairs)).tolist():
            for before, mark in _PLACES[pairs[index]]:
                bit = index * 16 - before
                around = int.from_bytes(window[bit // 8 : bit // 8 + 7]) >> 8 - bit % 8
                if 0 <= bit < _WINDOW * 8 and around % (1 << _MARK_BITS) == mark:
                    found.append((offset * 8 + bit, mark))
        yield from sorted(found)
        offset += _WINDOW


def _fastest_decoder() -> Decoder:
    """The kernel if it is compiled, with libbz2 for the blocks that it gives up on."""
    if not IS_COMPILED:
        return _decode_with_libbz2
    if not hasattr(_thread, "kernel"):  # its memory takes as long to map as a block takes to decode
        _thread.kernel = BlockDecoder()
    kernel = _thread.kernel
    return lambda *block: kernel.decode(*block) or _decode_with_libbz2(*block)


def _decode_with_libbz2(raw: bytes, start: int, end: int) -> bytes | None:
    """The content of the bits between two marks, or None if they are not one whole block."""
    size = end - start
    block = (int.from_bytes(raw) >> -end % 8) & ((1 << size) - 1)
    # Wrap it as a stream of its own. The checksum of a stream of one block is that block's.
    checksum = (block >> size - _MARK_BITS - _CHECKSUM_BITS) & 0xFFFFFFFF
    stream = block << _MARK_BITS + _CHECKSUM_BITS | _END << _CHECKSUM_BITS | checksum
    size += _MARK_BITS + _CHECKSUM_BITS
    decompressor = bz2.BZ2Decompressor()
    try:
        content = decompressor.decompress(b"BZh9" + (stream << -size % 8).to_bytes((size + 7) // 8))
    except OSError:
        return None
    return content if decompressor.eof and not decompressor.unused_data else None
