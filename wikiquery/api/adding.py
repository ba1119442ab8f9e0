"""Adds sources to an index, and takes them out. The others are not read again."""

import re
from collections.abc import Iterable
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Unpack

from wikiquery.api.index import Index
from wikiquery.api.options import SourceOptions, StrPath, build_options, source_paths
from wikiquery.api.revising import Note, Revision, revise_index
from wikiquery.errors import QueryError, SourceError
from wikiquery.sources.changes import describe_changes
from wikiquery.sources.continuing import continued, continued_by
from wikiquery.sources.read import has_dump, read_sources
from wikiquery.sources.records import Source, SourceInfo
from wikiquery.sources.revising import is_revisable

_MORE_PARTS = re.compile(r" and \d+ more$")
_FROM_FORMAT_1 = "its pages replaced their namesakes whatever their age, which an earlier release did not record"


class AddOptions(SourceOptions, total=False):
    note: Note | None


def add(sources: StrPath | Iterable[StrPath], path: StrPath, **options: Unpack[AddOptions]) -> Index:
    """Add sources to the index at `path`, and open it.

    A source replaces the one that has its file name. Any other dump of a wiki that the index has, such as a day's
    changes, replaces only the pages of which it has a newer copy.

    The result is that of building from all the sources at once. If anything fails, the index stays as it was.
    The options are those of `build`, and apply to the new sources alone. `note` is called with a line for each
    thing that was replaced.
    """
    note = options.pop("note", None)
    paths, chosen = source_paths(sources), build_options(options)
    if not paths:
        raise SourceError("there is nothing to add: name at least one file")

    def revise(revision: Revision) -> None:
        earlier = partial(continued_by, stored=list(revision.sources.values()))
        for new in read_sources(paths, revision.staging.shards, chosen, earlier):
            if source := earlier(new.info):
                _continue(revision, revision.sources[source.info.name], new)
            else:
                if replaced := revision.sources.get(new.info.name):
                    revision.news.append(f"{new.info.name} replaced a source of {_size(replaced.info)}.")
                revision.sources[new.info.name] = new

    return revise_index(Path(path).expanduser(), revise, chosen, note, reads_wikis=has_dump(paths))


def _continue(revision: Revision, source: Source, newer: Source) -> None:
    name, reviser = source.info.name, revision.reviser
    revised = continued(source, newer, reviser)
    changes = describe_changes(reviser, source, revised) if is_revisable(source.info) else [_FROM_FORMAT_1]
    if not changes and revised.info.options == source.info.options:
        revision.news.append(f"{newer.info.name} is of the same wiki as {name}, and has no newer page for it.")
        return
    revision.sources[name] = revised
    revision.news += [
        f"{newer.info.name} is of the same wiki as {name}, and joined it:",
        *(f"  {it}" for it in changes),
    ]
    if reviser.outdated(revised):
        revision.news.append("Outdated pages were read with templates that have since changed: `update` mends them.")


def remove(
    sources: str | Iterable[str],
    path: StrPath,
    *,
    memory: str | int | None = None,
    progress: bool = False,
    note: Note | None = None,
) -> Index:
    """Take sources out of the index at `path`, and open it. They are named as in `Index.summary()`.

    The result is that of building from the others. `note` is called with a line for each source that went.
    `memory` and `progress` are as for `build`.

        wikiquery.remove("donors.csv", "films.wq")
    """
    given = [sources] if isinstance(sources, str | PathLike) else list(sources)

    def revise(revision: Revision) -> None:
        for name in dict.fromkeys(_source_named(str(it), list(revision.sources)) for it in given):
            revision.news.append(f"Removed {name}, a source of {_size(revision.sources.pop(name).info)}.")
        if not revision.sources:
            raise QueryError(f"that would leave {path} without any source: delete the folder instead")

    return revise_index(
        Path(path).expanduser(),
        revise,
        build_options({"memory": memory, "progress": progress}),
        note,
        reads_wikis=False,
    )


def _source_named(given: str, names: list[str]) -> str:
    """The path that it was added by will do, and for a dump in parts its first file."""
    written = Path(given).as_posix()
    ends = [name for name in names if f"/{written}".endswith("/" + _MORE_PARTS.sub("", name))]
    if found := given if given in names else max(ends, key=len, default=None):
        return found
    raise QueryError(f"the index has no source {given!r}: it has {', '.join(map(repr, names))}")


def _size(info: SourceInfo) -> str:
    count, noun = (info.pages, "page") if info.format == "dump" else (info.infoboxes, "record")
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
