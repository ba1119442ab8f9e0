"""The arguments that building and changing an index share."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal, TypedDict

from wikiquery.errors import QueryError
from wikiquery.sources.memory import read_size
from wikiquery.sources.options import BuildOptions

StrPath = str | os.PathLike[str]


class SourceOptions(TypedDict, total=False):
    """The keyword arguments of `build` and `add`."""

    partial: bool
    categories: str | Iterable[str]
    depth: int
    infoboxes: str | Iterable[str]
    not_infoboxes: str | Iterable[str]
    workers: int | None
    scheduler: str | None
    progress: bool
    memory: str | int | None
    encoding: str | None
    date_order: Literal["dmy", "mdy"] | None
    decimal: Literal[".", ","] | None
    language: str | None
    name_columns: str | Iterable[str]
    header_row: int | None
    pivot_year: int | None
    ner: bool
    ner_model: str | None


def source_paths(given: StrPath | Iterable[StrPath]) -> list[Path]:
    return [Path(path).expanduser() for path in ([given] if isinstance(given, str | os.PathLike) else given)]


def build_options(given: SourceOptions) -> BuildOptions:
    options: dict[str, Any] = dict(given)
    if unknown := sorted(options.keys() - SourceOptions.__annotations__.keys()):
        raise QueryError(f"there is no option {unknown[0]!r}: choose from {', '.join(SourceOptions.__annotations__)}")
    for name in options.keys() & {"categories", "infoboxes", "not_infoboxes", "name_columns"}:
        options[name] = (options[name],) if isinstance(options[name], str) else tuple(options[name])
    if isinstance(options.get("memory"), str):
        options["memory"] = read_size(options["memory"])
    return BuildOptions(**options)
