"""A compiled decoder for one bzip2 block, several times as fast as libbz2.

This is only a fast path. It gives up on whatever is unusual or wrong, and libbz2 then has the last word.
"""

from wikiquery.sources.dump.bzip_kernel.checksum import Checksum
from wikiquery.sources.dump.bzip_kernel.decode import Decoder

_HEADER_BITS = 105  # a mark, a checksum, an obsolete flag, and the row of the original text


class BlockDecoder:
    """Holds the working memory for one block at a time."""

    def __init__(self) -> None:
        self._decoder, self._checksum = Decoder(), Checksum()

    def decode(self, raw: bytes, start: int, end: int) -> bytes | None:
        """The content of the block that fills these bits, from its mark on; or None."""
        header = int.from_bytes(raw[:15].ljust(15, b"\0")) >> 120 - _HEADER_BITS - start
        checksum, origin = header >> 25 & 0xFFFFFFFF, header & 0xFFFFFF
        content = self._decoder.decode(raw, start + _HEADER_BITS, end, origin)
        return content if content and self._checksum.of(content) == checksum else None
