"""The index while it is being written."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from wikiquery.graph.database import Database, literal
from wikiquery.store import manifest
from wikiquery.store.columns import ColumnWriter

BLOCK_ROWS = 1 << 17  # of a row group, and of the values among which equal ones are stored once


class Output:
    def __init__(self, folder: Path) -> None:
        (folder / manifest.SOURCES).mkdir(parents=True, exist_ok=True)
        self.folder = folder
        self.columns = ColumnWriter(folder / manifest.ARRAYS)

    def copy(self, database: Database, query: str, table: str) -> None:
        # A column of texts would fill a larger dictionary only to have it thrown away.
        options = "FORMAT parquet, COMPRESSION zstd, COMPRESSION_LEVEL 1, DICTIONARY_SIZE_LIMIT 4096"
        database.execute(f"COPY ({query}) TO {literal(self.folder / table)} ({options})")

    @contextmanager
    def table(self, name: str, schema: pa.Schema) -> Iterator[pq.ParquetWriter]:
        with (self.folder / name).open("wb") as file, table_writer(file, schema) as writer:
            yield writer

    def write_manifest(self, sources: list[dict[str, Any]], **counts: int) -> None:
        files = sorted([*self.folder.glob("*.parquet"), *(self.folder / manifest.SOURCES).iterdir()])
        tables = {file.relative_to(self.folder).as_posix(): file.stat().st_size for file in files}
        manifest.write(self.folder, sources=sources, counts=counts, tables=tables, arrays=self.columns.describe())


def table_writer(file: object, schema: pa.Schema) -> pq.ParquetWriter:
    """Only columns of few distinct values gain by a dictionary, and only the first, which is sorted, by statistics."""
    rising = [name for name in schema.names[:1] if name != "entity"]
    repetitive = ["attribute", "unit", "position", "source", "label", "confidence"]
    return pq.ParquetWriter(
        file,
        schema,
        compression="zstd",
        compression_level=3,
        use_dictionary=[
            name for name in (*repetitive, "types.list.element", "kinds.list.element") if name not in rising
        ],
        column_encoding=dict.fromkeys(rising, "DELTA_BINARY_PACKED") or None,
        write_statistics=schema.names[:1],
        store_schema=False,
    )
