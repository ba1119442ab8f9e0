"""Sources in, index directory out.

What linking needs is imported late, so that the workers start early and work while it loads.
"""

from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from wikiquery.api.options import SourceOptions, StrPath, build_options, source_paths
from wikiquery.errors import SourceError
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.read import read_sources
from wikiquery.sources.records import Source
from wikiquery.store import manifest
from wikiquery.store.disk import require_room_to_read
from wikiquery.store.staging import Staging, staged

if TYPE_CHECKING:
    from wikiquery.api.index import Index


def build(sources: StrPath | Iterable[StrPath], path: StrPath, **options: Unpack[SourceOptions]) -> "Index":
    """Build an index at `path` and open it. An index that is already there is replaced only once the new one is whole.

    The options are those of `wikiquery build`, in `docs/building.md` and `docs/sources.md`.
    """
    paths, chosen = source_paths(sources), build_options(options)
    if not paths:
        raise SourceError("there is nothing to build from: name at least one file")
    indexes = [given for given in paths if manifest.is_index(given)]
    if indexes and len(paths) > 1:
        raise SourceError(f"{indexes[0]} is an index, so it must be the only source: 'wikiquery add' adds others to it")
    with staged(Path(path).expanduser()) as staging:
        read = _recovered(indexes[0], staging, chosen) if indexes else _read(paths, staging, chosen)
        from wikiquery.appending import link_sources

        link_sources(read, staging, chosen)
    from wikiquery.api.index import Index

    return Index(path)


def _read(paths: Sequence[Path], staging: Staging, options: BuildOptions) -> list[Source]:
    require_room_to_read(staging.shards, () if options.categories else paths)
    return read_sources(paths, staging.shards, options, meanwhile=_prepare_to_link)


def _prepare_to_link() -> None:
    import_module("wikiquery.appending")


def _recovered(index: Path, staging: Staging, options: BuildOptions) -> list[Source]:
    """An index in the place of the sources is linked again, which also brings it to the newest format."""
    from wikiquery.store.recovery import recover_sources

    return recover_sources(index, staging.scratch, options.memory)
