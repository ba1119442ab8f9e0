"""Opens an index, or the sample."""

import atexit
import shutil
import tempfile
import zlib
from pathlib import Path

from wikiquery import datafiles
from wikiquery.api.index import Index
from wikiquery.api.options import StrPath
from wikiquery.errors import BadIndexError


def open(path: StrPath | None = None) -> Index:
    """The index at `path`, or the bundled sample."""
    index = _sample() if path is None else Index(path)
    index._engine  # noqa: B018 - made now, so that the first query is as quick as any
    return index


def _sample() -> Index:
    """The sample ships as a dump, and is indexed into the cache folder when it is first needed."""
    dump = datafiles.shipped("dumps/sample.xml")
    version = datafiles.version_of("values", "wikitext", "sources/dump", "graph", "store")
    path = datafiles.cache_folder() / f"sample-{version}-{zlib.crc32(dump.read_bytes()):08x}.wq"
    try:
        return Index(path)
    except BadIndexError:
        from wikiquery.api.building import build
    try:
        return build(dump, path)
    except BadIndexError:  # the cache is read-only, or another process is building there
        folder = tempfile.mkdtemp()
        atexit.register(shutil.rmtree, folder, ignore_errors=True)  # exports and tables read the index's files later
        return build(dump, Path(folder, path.name))
