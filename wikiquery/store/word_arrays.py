"""The sorted words, and the values and names that hold each.

Texts come in blocks. A *run* is the texts of one block that hold one word, so a word's postings are its runs, one
after another. Only the runs are sorted by word, and they are several times fewer than the postings.
"""

import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from wikiquery.arrays import Numbers, portions, run_starts, spread
from wikiquery.graph.database import batches, parquet
from wikiquery.graph.spilling import append_to, list_sizes, lists_of, mapped, text_bytes
from wikiquery.graph.workspace import Workspace
from wikiquery.store import output
from wikiquery.store.columns import ColumnWriter
from wikiquery.store.output import Output
from wikiquery.values.words import words as words_of

_ASCII_LETTERS = bytes(byte if bytes([byte]).isalnum() else 32 for byte in range(256)).lower()

# `start` and `size` give the run's place in its field's scratch file of postings.
_RUN = pa.schema(
    [("word", pa.string()), ("field", pa.int8()), ("run", pa.int32()), ("start", pa.int64()), ("size", pa.int32())]
)


def write_words(space: Workspace, out: Output) -> None:
    columns, scratch = out.columns, space.folder
    values, names = _Field("value", 0, columns, scratch), _Field("name", 1, columns, scratch)
    spelling = scratch / "name.spelling"  # the run of each word of each name
    with pq.ParquetWriter(scratch / "runs.parquet", _RUN, use_dictionary=False, write_statistics=False) as writer:
        item_of = columns.array("value_item")
        for block in _blocks(len(item_of)):
            items = item_of[block]  # those of one block are numbered in a row, from its first
            own = np.arange(items[0], items.max() + 1) if len(items) else block
            words, held = _split(columns, "item", own)
            writer.write_batch(values.add(words, held.take(items - own[:1])))
            space.advance(len(items))
        for block in _blocks(len(columns.array("name_entity"))):
            words, held = _split(columns, "name", block)
            append_to(spelling, (names.runs + held.flatten().to_numpy()).astype(np.int32))
            columns.append_sizes("name_words", list_sizes(held))
            writer.write_batch(names.add(words, held))
    word_of_run = np.empty(names.runs, np.int32)
    ordered = batches(space.database, f"FROM {parquet([scratch / 'runs.parquet'])} ORDER BY word, start")
    for runs, is_first, numbers in _numbered(_bounded(ordered, space.rows)):
        columns.append_texts("word_text", runs["word"].filter(is_first))
        values.post(runs, is_first)
        is_of_name = names.post(runs, is_first)
        word_of_run[runs["run"].to_numpy()[is_of_name]] = numbers[is_of_name]
    values.close()
    names.close()
    runs_spelt = mapped(spelling, np.int32)
    for block in _blocks(len(runs_spelt)):
        columns.append("name_word", word_of_run[runs_spelt[block]])


def _blocks(rows: int) -> Iterator[Numbers]:
    """Even no rows make a block, so that every array is written."""
    size = output.BLOCK_ROWS
    return (np.arange(start, min(start + size, rows)) for start in range(0, max(1, rows), size))


def _split(columns: ColumnWriter, name: str, rows: Numbers) -> tuple[pa.Array, pa.Array]:
    """Write the length and the hash of some texts. Gives their distinct words, and which of those each text holds."""
    spelt = _spelt_out(columns.texts(f"{name}_text").take(rows).cast(pa.string()))
    split = pc.split_pattern(pc.if_else(pc.equal(spelt, ""), None, spelt), " ")
    words, lengths = split.flatten().dictionary_encode(), list_sizes(split)
    columns.append(f"{name}_length", lengths, np.int16)
    columns.append(f"{name}_print", np.fromiter(map(zlib.crc32, spelt.cast(pa.binary()).to_numpy(False)), np.uint32))
    return words.dictionary, lists_of(words.indices, lengths)


def _spelt_out(texts: pa.Array) -> pa.Array:
    """The words of each text, joined by spaces. Arrow finds those of plain ASCII, which most texts are."""
    data, sizes = text_bytes(texts)
    buffers = np.concatenate([[0], sizes.cumsum()]).astype(np.int32), data.tobytes().translate(_ASCII_LETTERS)
    letters = pa.StringArray.from_buffers(len(texts), *map(pa.py_buffer, buffers))
    spelt = pc.binary_join(pc.ascii_split_whitespace(pc.ascii_trim_whitespace(letters)), " ")
    is_plain = pc.and_not(pc.string_is_ascii(texts), pc.or_(pc.match_substring(texts, "'"), pc.equal(spelt, "")))
    others = [" ".join(words_of(text)) for text in texts.filter(pc.invert(is_plain)).to_pylist()]
    return pc.replace_with_mask(spelt, pc.invert(is_plain), pa.array(others, pa.string()))


def _bounded(ordered: Iterable[pa.RecordBatch], postings: int) -> Iterator[pa.RecordBatch]:
    """The runs of common words are long, so fewer of them make a batch."""
    for runs in ordered:
        parts = list(portions(runs["size"].to_numpy().cumsum(dtype=np.int64), postings))
        yield from (runs[part] for part in parts or [slice(0)])


def _numbered(ordered: Iterable[pa.RecordBatch]) -> Iterator[tuple[pa.RecordBatch, Numbers, Numbers]]:
    """Each batch of sorted runs, with which of them are their word's first, and their words' numbers."""
    last, known = pa.nulls(1, pa.string()), 0
    for runs in ordered:
        words = pa.concat_arrays([last, runs["word"].cast(pa.string())])
        is_first = pc.not_equal(words[1:], words[:-1]).fill_null(True).to_numpy(zero_copy_only=False)
        yield runs, is_first, known + is_first.cumsum() - 1
        last, known = words[-1:], known + int(is_first.sum())


class _Field:
    """The values or the names, on their way from texts to postings."""

    def __init__(self, name: str, number: int, columns: ColumnWriter, scratch: Path) -> None:
        self._name, self._number, self._columns = name, number, columns
        self._postings = scratch / f"{name}.postings"
        self.runs = self._texts = self._split = self._posted = 0

    def add(self, words: pa.Array, held: pa.Array) -> pa.RecordBatch:
        """Gives the runs of the next block, whose texts hold these of the words."""
        holders = np.arange(self._texts, self._texts + len(held)).repeat(list_sizes(held))
        pairs = np.sort(held.flatten().to_numpy().astype(np.int64) << 32 | holders)
        pairs = pairs[run_starts(pairs)]  # a word that a text holds twice is posted once
        append_to(self._postings, pairs.astype(np.int32))
        sizes = np.bincount(pairs >> 32, minlength=len(words))
        numbers, starts = self.runs + np.arange(len(words)), self._split + sizes.cumsum() - sizes
        self.runs, self._texts, self._split = self.runs + len(words), self._texts + len(held), self._split + len(pairs)
        return pa.record_batch([words, np.full(len(words), self._number), numbers, starts, sizes], _RUN)

    def post(self, runs: pa.RecordBatch, is_first: Numbers) -> Numbers:
        """Write the postings of those runs that are this field's, and tell which they are."""
        is_own: Numbers = runs["field"].to_numpy() == self._number
        starts, sizes = runs["start"].to_numpy(), runs["size"].to_numpy() * is_own
        before = sizes.cumsum(dtype=np.int64) - sizes
        _, places = spread(starts, starts + sizes)
        self._columns.append(f"word_{self._name}s", self._posted + before[is_first], np.int32)
        self._columns.append(f"posted_{self._name}", mapped(self._postings, np.int32)[places])
        self._posted += len(places)
        return is_own

    def close(self) -> None:
        self._columns.append(f"word_{self._name}s", np.array([self._posted]))
        self._postings.unlink()
