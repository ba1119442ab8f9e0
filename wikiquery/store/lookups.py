"""The shapes in which an index holds what is no plain array."""

from __future__ import annotations

import zlib
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from wikiquery.arrays import Numbers, spread

if TYPE_CHECKING:
    import pyarrow as pa

Rows = int | np.integer[Any] | slice | Numbers


class Groups:
    """Which rows of some arrays belong to each owner: the offsets of compressed sparse rows."""

    def __init__(self, offsets: Numbers) -> None:
        self.offsets = offsets
        self._offsets = offsets.data

    def __len__(self) -> int:
        return len(self._offsets) - 1

    def __getitem__(self, owner: int) -> slice:
        return slice(self._offsets[owner], self._offsets[owner + 1])

    def rows(self, owner: int) -> range:
        return range(self._offsets[owner], self._offsets[owner + 1])

    def size(self, owner: int) -> int:
        return self._offsets[owner + 1] - self._offsets[owner]

    def sizes(self, owners: Numbers) -> Numbers:
        return np.asarray(self.offsets[owners + 1] - self.offsets[owners])

    def gather(self, owners: Numbers) -> tuple[Numbers, Numbers]:
        """All the rows of these owners, after the place of each row's owner among them."""
        return spread(self.offsets[owners], self.offsets[owners + 1])


class Texts:
    """A list of strings that lies in two arrays."""

    def __init__(self, data: NDArray[np.uint8], offsets: Numbers) -> None:
        self.data, self.offsets = data, offsets
        self._data, self._offsets = data.data, offsets.data  # memoryviews index several times faster

    def __len__(self) -> int:
        return len(self._offsets) - 1

    def __getitem__(self, number: int) -> str:
        return str(self._data[self._offsets[number] : self._offsets[number + 1]], "utf-8", "replace")

    def lengths(self, numbers: Numbers) -> Numbers:
        """In bytes."""
        return np.asarray(self.offsets[numbers + 1] - self.offsets[numbers])

    def all(self) -> list[str]:
        return self.several(np.arange(len(self)))

    def several(self, numbers: Numbers) -> list[str]:
        data, spans = self._data, zip(self.offsets[numbers].tolist(), self.offsets[numbers + 1].tolist(), strict=True)
        return [str(data[start:stop], "utf-8", "replace") for start, stop in spans]

    def take(self, numbers: Numbers) -> pa.LargeStringArray:
        import pyarrow as pa  # a query has no use for it

        offsets = self.offsets.astype(np.promote_types(self.offsets.dtype, np.int32), copy=False)
        kind = pa.StringArray if offsets.itemsize == 4 else pa.LargeStringArray
        texts = kind.from_buffers(len(self), pa.py_buffer(offsets), pa.py_buffer(self.data))
        return texts.take(numbers).cast(pa.large_string())


class PackedTexts:
    """Strings that are seldom read, compressed a few dozen at a time. None holds a line break."""

    PACK = 64

    def __init__(self, packs: Texts, size: int) -> None:
        self._packs, self._size = packs, size

    def __len__(self) -> int:
        return self._size

    def __getitem__(self, number: int) -> str:
        pack, place = divmod(number, self.PACK)
        packed = self._packs.data[self._packs.offsets[pack] : self._packs.offsets[pack + 1]]
        return zlib.decompress(packed.data).split(b"\n")[place].decode(errors="replace")

    @staticmethod
    def pack(texts: list[str]) -> bytes:
        return zlib.compress("\n".join(text.replace("\n", " ") for text in texts).encode())


class Summed:
    """Numbers that lie a little above those of another array."""

    def __init__(self, base: Numbers, excess: Numbers) -> None:
        self._base, self._excess = base, excess

    def __len__(self) -> int:
        return len(self._excess)

    def __getitem__(self, rows: Rows) -> Any:
        return self._base[rows] + self._excess[rows]


class Coded:
    """Numbers that many rows share: row r has `table[codes[r]]`."""

    def __init__(self, codes: Numbers | Coded, table: Numbers) -> None:
        self._codes, self._table = codes, table

    def __len__(self) -> int:
        return len(self._codes)

    def __getitem__(self, rows: Rows) -> Any:
        return self._table[self._codes[rows]]


class CodedTexts:
    """The same for strings, with the methods of `Texts`."""

    def __init__(self, codes: Numbers | Coded | Summed, table: Texts) -> None:
        self._codes, self._table = codes, table

    def __len__(self) -> int:
        return len(self._codes)

    def __getitem__(self, number: int) -> str:
        return self._table[self._codes[number]]

    def lengths(self, numbers: Numbers) -> Numbers:
        return self._table.lengths(self._codes[numbers])

    def all(self) -> list[str]:
        return self._table.several(self._codes[:])

    def several(self, numbers: Numbers) -> list[str]:
        return self._table.several(self._codes[numbers])

    def take(self, numbers: Numbers) -> pa.LargeStringArray:
        return self._table.take(self._codes[numbers])


class JoinedTexts:
    """For each row, the strings that its code lists, as one."""

    def __init__(self, codes: Numbers, lists: Groups, listed: CodedTexts, separator: str) -> None:
        self._codes, self._lists, self._listed, self._separator = codes, lists, listed, separator

    def __len__(self) -> int:
        return len(self._codes)

    def __getitem__(self, number: int) -> str:
        return self._separator.join([self._listed[row] for row in self._lists.rows(self._codes[number])])

    def take(self, numbers: Numbers) -> pa.LargeStringArray:
        import pyarrow as pa
        import pyarrow.compute as pc

        codes = self._codes[numbers]
        ends = np.concatenate([[0], self._lists.sizes(codes).cumsum()])
        lists = pa.LargeListArray.from_arrays(ends, self._listed.take(self._lists.gather(codes)[1]))
        return pc.binary_join(lists, pa.scalar(self._separator, pa.large_string()))
