"""Checks the arguments of `Index.enrich`, and hands on a file or a data frame."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, TypedDict

from wikiquery.enrichment.additions import Request
from wikiquery.enrichment.files import enrich_file
from wikiquery.enrichment.frames import enrich_frame
from wikiquery.errors import QueryError
from wikiquery.query.matching import Matcher


class EnrichOptions(TypedDict, total=False):
    select: str | Iterable[str]
    column: str | None
    type: str | None
    header_row: int | None
    encoding: str | None


def enrich(matcher: Matcher, sheet: Any, output: Any, options: Mapping[str, Any]) -> Any:
    if unknown := sorted(options.keys() - EnrichOptions.__annotations__.keys()):
        raise QueryError(f"there is no option {unknown[0]!r}: choose from {', '.join(EnrichOptions.__annotations__)}")
    select = options.get("select") or ""
    request = Request(**{**options, "select": select if isinstance(select, str) else ", ".join(select)})
    if isinstance(sheet, str | PathLike):
        if output is None:
            raise QueryError("a file needs an output: enrich('in.csv', 'out.csv')")
        target = Path(output).expanduser() if isinstance(output, str | PathLike) else output
        return enrich_file(matcher, Path(sheet).expanduser(), target, request)
    if not hasattr(sheet, "itertuples"):
        raise QueryError(f"a sheet is a path or a pandas data frame, not {type(sheet).__name__}")
    if output is not None:
        raise QueryError("a data frame takes no output: save the one that is returned")
    return enrich_frame(matcher, sheet, request)
