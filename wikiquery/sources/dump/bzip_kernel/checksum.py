"""bzip2's CRC. It is zlib's with all bits in the other order."""

import zlib

import numpy as np

from wikiquery import native


class Checksum:
    def __init__(self) -> None:
        self._mirrored = np.empty(0, np.uint8)

    def of(self, content: bytes) -> int:
        size = len(content)
        if len(self._mirrored) < size:
            self._mirrored = np.empty(size, np.uint8)
        data, mirrored = native.uint8s(np.frombuffer(content, np.uint8)), native.uint8s(self._mirrored)
        for place in range(size):
            mirrored[place] = _mirror(data[place])
        return int(f"{zlib.crc32(self._mirrored[:size].data):032b}"[::-1], 2)


def _mirror(byte: int) -> int:
    byte = (byte & 0x0F) << 4 | byte >> 4
    byte = (byte & 0x33) << 2 | byte >> 2 & 0x33
    return (byte & 0x55) << 1 | byte >> 1 & 0x55
