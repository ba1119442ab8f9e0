"""Extends the Parquet tables. The wiki's row groups are copied unread, and a new footer lists the added ones too."""

import io
import os
import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from wikiquery.appending.parts import AddedPart, WikiPart
from wikiquery.store import entity_arrays, link_arrays, manifest, value_arrays
from wikiquery.store.output import BLOCK_ROWS, Output, table_writer

# Each table's schema, and its columns of entities.
_TABLES = {
    manifest.ENTITIES: (entity_arrays.TABLE, ["id"]),
    manifest.VALUES: (value_arrays.TABLE, ["entity"]),
    manifest.LINKS: (link_arrays.TABLE, ["source", "target"]),
}
_CATEGORIES = (
    *("category_name", "category_name_offsets", "category_entities", "categorised_entity"),
    *("category_children", "child_category"),
)
_MAGIC = len(b"PAR1")  # with which a file starts and ends
_CHUNK = 1 << 24


def can_be_extended(wiki: WikiPart) -> bool:
    """One footer can list only row groups whose schemas are the same to the letter."""
    for name, (schema, _) in _TABLES.items():
        table_writer(empty := io.BytesIO(), schema).close()
        if not pq.read_metadata(empty).schema.equals(_wikis_footer(wiki, name).schema):
            return False
    return True


def extend_tables(wiki: WikiPart, added: AddedPart, out: Output) -> None:
    for name, (schema, _) in _TABLES.items():
        footer = _wikis_footer(wiki, name)
        footer.write_metadata_file(str(out.folder / _footer_of(name)))
        _extend(wiki.store.path / name, footer, _added_rows(added, name), schema, out.folder / name)
    # Only a wiki has redirects and categories.
    unchanged = [manifest.REDIRECTS, *(f"{manifest.ARRAYS}/{name}.bin" for name in _CATEGORIES)]
    out.columns.dtypes.update({name: wiki.store.arrays[name].dtype.newbyteorder("<").str for name in _CATEGORIES})
    for name in [*unchanged, *_tables_of(wiki.store.path, 0)]:
        _share(wiki.store.path / name, out.folder / name)
    for source in range(1, len(added.store.sources)):
        for name in _tables_of(added.store.path, source):
            _share(added.store.path / name, out.folder / name)


def _footer_of(table: str) -> str:
    return f"{manifest.SOURCES}/wiki.{table.removesuffix('.parquet')}.footer"


def _wikis_footer(wiki: WikiPart, table: str) -> pq.FileMetaData:
    return pq.read_metadata(wiki.store.path / (_footer_of(table) if wiki.has_additions else table))


def _tables_of(index: Path, source: int) -> Iterator[str]:
    return (path.relative_to(index).as_posix() for path in index.glob(manifest.source_table(source, "*")))


def _added_rows(added: AddedPart, name: str) -> pa.Table:
    schema, entities = _TABLES[name]
    with pq.ParquetFile(added.store.path / name) as file:
        rows = file.read().cast(schema)[: added.entities if name == manifest.ENTITIES else None]
    for column in entities:
        rows = rows.set_column(schema.get_field_index(column), column, [added.entity_of[rows[column].to_numpy()]])
    return rows.cast(schema)


def _extend(old: Path, footer: pq.FileMetaData, rows: pa.Table, schema: pa.Schema, new: Path) -> None:
    with old.open("rb") as given, pa.OSFile(str(new), "wb") as file, table_writer(file, schema) as writer:
        # The writer has begun the file, and asks it for the place of each row group that it writes.
        end = _end_of_rows(footer)
        given.seek(_MAGIC)
        while chunk := given.read(min(_CHUNK, end - given.tell())):
            file.write(chunk)
        if len(rows):
            writer.write_table(rows, BLOCK_ROWS)
        end = file.tell()
    footer.append_row_groups(pq.read_metadata(new))
    footer.write_metadata_file(whole := io.BytesIO())
    with new.open("rb+") as written:
        written.seek(written.truncate(end))
        written.write(whole.getvalue()[_MAGIC:])


def _end_of_rows(footer: pq.FileMetaData) -> int:
    if not footer.num_row_groups:
        return _MAGIC
    last = footer.row_group(footer.num_row_groups - 1).column(footer.num_columns - 1)
    start = last.dictionary_page_offset if last.has_dictionary_page else last.data_page_offset
    return int(start + last.total_compressed_size)


def _share(old: Path, new: Path) -> None:
    """No file of an index is ever changed, so two may share one."""
    with suppress(OSError):
        if os.access(old, os.W_OK):  # installing opens each file for writing, to flush it
            return os.link(old, new)
    shutil.copyfile(old, new)
    return None
