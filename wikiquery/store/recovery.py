"""An index keeps its sources as they were extracted, so that they can be linked again without being read again."""

from collections.abc import Iterable
from dataclasses import fields
from pathlib import Path
from typing import Any

import duckdb

from wikiquery.graph.database import Database, literal, parquet
from wikiquery.graph.workspace import Workspace
from wikiquery.sources.database import connect
from wikiquery.sources.records import Source, SourceInfo
from wikiquery.store import manifest
from wikiquery.store.output import Output

# The index's own tables hold the values, and the records that are entities. The other tables are kept as they are.
_COPIED = [field.name for field in fields(Source) if field.name not in ("info", "records", "values")]


def keep_sources(space: Workspace, out: Output) -> None:
    database = space.database
    out.copy(database, "SELECT source, title, target FROM redirect ORDER BY ALL", manifest.REDIRECTS)
    for number, source in enumerate(space.sources):
        unlinked = f"""
            SELECT * EXCLUDE (source) FROM record ANTI JOIN entity USING (source, record) WHERE source = {number}
        """
        out.copy(database, unlinked, manifest.source_table(number, "records"))
        for table in _COPIED:
            if paths := getattr(source, table):
                out.copy(database, f"FROM {parquet(paths)}", manifest.source_table(number, table))


def recover_sources(
    index: Path, folder: Path, memory: int | None = None, numbers: Iterable[int] | None = None
) -> list[Source]:
    """The sources of an index of any format, in their order, or those with these numbers.

    Their tables lie in the folder or in the index. Format 1 kept less: its links and redirects are already
    resolved, and it has no page that is not an entity.
    """
    stored = manifest.read(index)
    try:
        manifest.check_tables(index, stored)
        with connect(folder, memory) as database:
            database.execute("SET preserve_insertion_order = false")
            for table in ("entities", "values", "redirects"):
                database.execute(f"CREATE VIEW stored_{table} AS FROM {parquet([index / f'{table}.parquet'])}")
            numbers = range(len(stored["sources"])) if numbers is None else numbers
            return [_recover(database, number, stored, index, folder) for number in numbers]
    except (duckdb.Error, KeyError, TypeError) as error:
        raise manifest.damaged(index, str(error).splitlines()[0]) from error


def _recover(database: Database, number: int, stored: dict[str, Any], index: Path, folder: Path) -> Source:
    info = SourceInfo(**stored["sources"][number])
    tables: dict[str, list[Path]] = {table: [] for table in ("records", "values", *_COPIED)}
    queries = _from_format_1(number, info.name) if manifest.format_of(stored) == 1 else _from_format_2(number)
    for table, query in queries.items():
        path = folder / f"source-{number}.{table}.parquet"
        database.execute(f"COPY ({query}) TO {literal(path)} (FORMAT parquet)")
        tables[table].append(path)
    for table, paths in tables.items():
        if (name := manifest.source_table(number, table)) in stored["tables"]:
            paths.append(index / name)
    return Source(info, **tables)


def _from_format_2(source: int) -> dict[str, str]:
    return {
        "records": f"""
            SELECT
                record, coalesce(written_title, title) AS title, if(named, coalesce(written_name, name), NULL) AS name,
                kinds, categories, origin, page
            FROM stored_entities WHERE source = {source} AND record NOT NULL
        """,
        "values": f"""
            SELECT
                record, position, attribute, text, coalesce(written_links, links) AS links, date, number, unit,
                qualifier
            FROM stored_values JOIN stored_entities ON id = entity WHERE source = {source}
        """,
    }


def _from_format_1(source: int, name: str) -> dict[str, str]:
    def unmarked(title: str) -> str:
        """Linking marks a title that another source has too."""
        mark = f" [{name}]"
        return f"if(ends_with({title}, {literal(mark)}), left({title}, -{len(mark)}), {title})"

    return {
        "records": f"""
            SELECT
                record, {unmarked("title")} AS title, if(named, name, NULL) AS name, kinds, categories, origin,
                NULL::VARCHAR AS page
            FROM stored_entities WHERE source = {source} AND record NOT NULL
        """,
        "values": f"""
            SELECT
                record, position, attribute, text, list_transform(links, lambda link: {unmarked("link")}) AS links,
                date, number, unit, NULL::VARCHAR AS qualifier
            FROM stored_values JOIN stored_entities ON id = entity WHERE source = {source}
        """,
        "redirects": f"SELECT title, {unmarked('target')} AS target FROM stored_redirects WHERE source = {source}",
    }
