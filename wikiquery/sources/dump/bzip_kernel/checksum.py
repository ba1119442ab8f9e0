"""bzip2's CRC, eight bytes at a time. It is zlib's with all bits in the other order."""

from typing import Any

import numpy as np

from wikiquery import native

POLYNOMIAL, ONES = 0x04C11DB7, 0xFFFFFFFF


class Checksum:
    def __init__(self) -> None:
        self._table = np.empty(8 * 256, np.uint32)
        self.remainders = native.uint32s(self._table)  # at 256 * n + byte: of that byte with n zeros after it
        for byte in range(256):
            crc = byte << 24
            for zeros in range(8):
                for _ in range(8):
                    crc = (crc << 1 & ONES) ^ (crc >> 31) * POLYNOMIAL
                self.remainders[256 * zeros + byte] = crc

    def of(self, content: bytes) -> int:
        data, size, remainders = native.uint8s(np.frombuffer(content, np.uint8)), len(content), self.remainders
        crc = ONES
        for eighth in range(size // 8):
            word = native.word_at(data, 8 * eighth) ^ crc << 32
            crc = _of_pair(remainders, word, 0) ^ _of_pair(remainders, word, 2)
            crc ^= _of_pair(remainders, word, 4) ^ _of_pair(remainders, word, 6)
        for place in range(size & ~7, size):
            crc = (crc << 8 & ONES) ^ remainders[crc >> 24 ^ data[place]]
        return crc ^ ONES


def _of_pair(remainders: Any, word: int, place: int) -> int:
    """The remainder of two bytes of a word, counted from its end."""
    low, high = word >> 8 * place & 0xFF, word >> 8 * place + 8 & 0xFF
    remainder: int = remainders[256 * place + low] ^ remainders[256 * place + 256 + high]
    return remainder
