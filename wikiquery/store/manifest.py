"""The manifest: the format number, the sources, and the size and checksum of every array."""

import hashlib
import json
import mmap
import os
import zlib
from pathlib import Path
from typing import Any

from wikiquery import datafiles
from wikiquery.errors import BadIndexError

FORMAT = 2
NAME = "manifest.json"
ARRAYS, SOURCES = "arrays", "sources"
TABLES = ("entities.parquet", "values.parquet", "links.parquet", "redirects.parquet")
ENTITIES, VALUES, LINKS, REDIRECTS = TABLES

_MARK = "wikiquery_index"
_SAMPLES, _SAMPLE_BYTES = 16, 4096
FULLY_CHECKED_BYTES = 1 << 19


def checksum(data: bytes | mmap.mmap) -> int:
    """CRC-32 of a small file, or of even samples of a large one, so that opening takes no longer as an index grows."""
    if len(data) <= FULLY_CHECKED_BYTES:
        return zlib.crc32(data)
    starts = (n * (len(data) - _SAMPLE_BYTES) // (_SAMPLES - 1) for n in range(_SAMPLES))
    return zlib.crc32(b"".join(data[start : start + _SAMPLE_BYTES] for start in starts))


def write(folder: Path, **fields: object) -> None:
    (folder / NAME).write_text(json.dumps({_MARK: FORMAT, **fields}, indent=1) + "\n", encoding="utf-8")


def read(folder: Path) -> dict[str, Any]:
    if not folder.exists():
        raise BadIndexError(f"there is no index at {folder}: make one with 'wikiquery build DUMP -o {folder}'")
    if not is_index(folder):
        raise BadIndexError(f"{folder} is not an index: name a folder that 'wikiquery build' made")
    fields = _parse(folder)
    if not isinstance(fields.get(_MARK), int):
        raise damaged(folder, f"{NAME} cannot be read")
    if fields[_MARK] > FORMAT:
        raise BadIndexError(
            f"{folder} has format {fields[_MARK]}, and this WikiQuery reads up to {FORMAT}: upgrade WikiQuery"
        )
    return fields


def format_of(fields: dict[str, Any]) -> int:
    return int(fields[_MARK])


def source_table(source: int, table: str) -> str:
    return f"{SOURCES}/{source}.{table}.parquet"


def check_tables(folder: Path, fields: dict[str, Any]) -> None:
    try:
        for name in {*TABLES, *fields["tables"]}:
            if (folder / name).stat().st_size != fields["tables"][name]:
                raise damaged(folder, f"{name} has changed")
    except OSError as error:
        raise damaged(folder, f"{Path(error.filename).name}: {error.strerror}") from None
    except (LookupError, TypeError):
        raise damaged(folder, f"{NAME} is incomplete") from None


def converted_copies(folder: Path) -> Path:
    """Where an index of an older format is converted to."""
    return datafiles.cache_folder() / "converted" / hashlib.sha256(os.fsencode(folder.resolve())).hexdigest()[:16]


def is_index(folder: Path) -> bool:
    """Whether a build made this folder, however damaged it is now."""
    return _MARK in _parse(folder) or ((folder / ARRAYS).is_dir() and all((folder / name).is_file() for name in TABLES))


def damaged(folder: Path, how: str) -> BadIndexError:
    return BadIndexError(f"the index {folder} is damaged ({how}): build it again")


def _parse(folder: Path) -> dict[str, Any]:
    try:
        fields = json.loads((folder / NAME).read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return fields if isinstance(fields, dict) else {}
