"""Records to entities and links.

Leaves these in the database:

    entity(id, source, record, title, name, kinds, categories, origin, page, indegree)
    link(source, label, target, confidence)
    label_length(label, length)    for labels whose links count for other than 1
    redirect(source, title, target)
    value(entity, position, attribute, text, links, date, number, unit, qualifier)    a view, with links as written
    unqualified(title)    a macro: "Heat" for "Heat (1995 film)"

Ids run from the most prominent entity down, so that any sorted list of ids is also a ranking.
"""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from wikiquery.arrays import Numbers, spread
from wikiquery.graph.database import Database, batches, create_table, parquet
from wikiquery.graph.spilling import list_sizes, spill_texts
from wikiquery.graph.value_sort import bucketed_values, sort_values, survey_values
from wikiquery.graph.workspace import Workspace
from wikiquery.sources import records
from wikiquery.sources.records import Source

_REDIRECT_DOUBLINGS = 2  # follows chains of up to four redirects


def make_entities(space: Workspace) -> None:
    """Needs the views of `show_sources`."""
    _resolve_redirects(space.database)
    survey_values(space)
    _number_nodes(space.database)
    sort_values(space)
    space.database.execute("DROP VIEW mentioned; DROP VIEW mention; DROP TABLE cited; DROP TABLE described")
    _find_links(space)
    _describe_nodes(space.database)


def show_sources(database: Database, sources: Sequence[Source]) -> None:
    """One view of each table of all sources, with the source's number."""
    create_table(
        database,
        "source",
        [(number, source.info.name, source.info.language) for number, source in enumerate(sources)],
        source=pa.int32(),
        name=pa.string(),
        language=pa.string(),
    )
    for view, schema, files in (
        ("record", records.RECORDS, [source.records for source in sources]),
        ("raw_value", records.VALUES, [source.values for source in sources]),
        ("raw_redirect", records.REDIRECTS, [source.redirects for source in sources]),
        ("raw_category", records.CATEGORIES, [source.categories for source in sources]),
    ):
        create_table(database, f"no_{view}", [], source=pa.int32(), **{f.name: f.type for f in schema})
        columns = ", ".join(schema.names)
        parts = [f"SELECT {n} AS source, {columns} FROM {parquet(paths)}" for n, paths in enumerate(files) if paths]
        database.execute(f"CREATE VIEW {view} AS " + " UNION ALL ".join([f"FROM no_{view}", *parts]))


def _resolve_redirects(database: Database) -> None:
    database.execute("""
        CREATE TABLE redirect AS
        SELECT source, title, min(target) AS target FROM raw_redirect ANTI JOIN record USING (source, title)
        GROUP BY ALL
    """)
    for _ in range(_REDIRECT_DOUBLINGS):
        [(changed,)] = database.execute("""
            UPDATE redirect first SET target = next.target
            FROM redirect next WHERE (next.source, next.title) = (first.source, first.target)
        """).fetchall()
        if not changed:
            break
    database.execute("DELETE FROM redirect WHERE title = target")


def _number_nodes(database: Database) -> None:
    """A node is a record with a stated type or a value, or whatever such a record links to.

    Links in make it prominent; among the many with none, a fuller infobox does.
    """
    database.execute("""
        CREATE TABLE cited AS
        SELECT source, title, coalesce(target, title) AS target, uses
        FROM (SELECT source, title, sum(uses)::BIGINT AS uses FROM mention GROUP BY ALL)
        LEFT JOIN redirect USING (source, title);

        CREATE TABLE node AS
        SELECT
            (row_number() OVER (ORDER BY ifnull(uses, 0) + ifnull(facts, 0) / 8 DESC, title, source) - 1)::INT AS id,
            source, record, title, size
        FROM (SELECT source, target AS title, sum(uses)::BIGINT AS uses FROM cited GROUP BY ALL)
        FULL JOIN (
            SELECT source, record, title, len(kinds) > 0 AS is_typed, facts, size
            FROM record LEFT JOIN described USING (source, record)
        ) USING (source, title)
        WHERE uses NOT NULL OR is_typed OR facts NOT NULL;

        CREATE VIEW mentioned AS
        SELECT number, id FROM mention JOIN (
            SELECT cited.source, cited.title, id
            FROM cited JOIN node ON (node.source, node.title) = (cited.source, target)
        ) USING (source, title);
    """)


def _find_links(space: Workspace) -> None:
    """A bucket holds all the values of its entities, so no link is found in two."""
    database = space.database
    database.execute("""
        CREATE TABLE link (source INTEGER, label VARCHAR, target INTEGER, confidence FLOAT);
        CREATE TABLE label_length (label VARCHAR, length DOUBLE);
    """)
    titles = spill_texts(space.folder / "node_titles", batches(database, "SELECT title FROM node ORDER BY id"))
    has_links = np.asarray(database.execute("FROM attribute_use ORDER BY id").fetchnumpy()["has_links"])
    for values in bucketed_values(space, ("entity", "attribute", "targets", "text")):
        rows, targets = _linked_rows(values, titles, has_links)
        found = {"here": values["entity"].take(rows), "id": values["attribute"].take(rows), "there": targets}
        database.register("found", pa.table(found))
        database.execute("""
            INSERT INTO link
            SELECT here, name, there, 1
            FROM (SELECT DISTINCT * FROM found WHERE here <> there) JOIN attribute_use USING (id)
        """)
        database.unregister("found")
        space.advance(len(values))


def _linked_rows(values: pa.RecordBatch, titles: pa.Array, has_links: Numbers) -> tuple[Numbers, Numbers]:
    """The row and the target of each link.

    Editors link a name once in a box and repeat it as plain text, which is as good as a link, if its attribute
    has links anywhere.
    """
    entities, sizes = values["entity"].to_numpy().astype(np.int64), list_sizes(values["targets"])
    rows, targets = np.arange(len(values)).repeat(sizes), values["targets"].flatten()
    distinct = targets.dictionary_encode()
    names = pc.list_element(pc.split_pattern(titles.take(distinct.dictionary), " (", max_splits=1), 0)
    names = names.cast(pa.string()).dictionary_encode()
    linked = entities[rows] << 32 | names.indices.take(distinct.indices).to_numpy()
    order = linked.argsort(kind="stable")

    (plain,) = ((sizes == 0) & has_links[values["attribute"].to_numpy()]).nonzero()
    codes = pc.index_in(values["text"].take(plain), names.dictionary).fill_null(-1).to_numpy()
    plain, codes = plain[codes >= 0], codes[codes >= 0]
    repeated, linked = entities[plain] << 32 | codes, linked[order]
    places, matches = spread(linked.searchsorted(repeated), linked.searchsorted(repeated, "right"))
    ids = targets.to_numpy()
    return np.concatenate([rows, plain[places]]), np.concatenate([ids, ids[order[matches]]])


def _describe_nodes(database: Database) -> None:
    database.execute("""
        CREATE MACRO unqualified(title) AS regexp_replace(title, '(.) \\([^()]*\\)$', '\\1');

        CREATE TABLE entity AS
        WITH counted AS (
            SELECT id, source, record, title, coalesce(inward, 0)::INTEGER AS indegree
            FROM node LEFT JOIN (SELECT target AS id, count(*) AS inward FROM link GROUP BY ALL) USING (id)
        )
        SELECT
            id, source, record, counted.title,
            coalesce(nullif(name, ''), if(counted.title LIKE '%)', unqualified(counted.title), counted.title)) AS name,
            coalesce(kinds, []) AS kinds, coalesce(categories, []) AS categories, origin, page, indegree
        FROM record RIGHT JOIN counted USING (source, record);

        CREATE VIEW value AS
        SELECT id AS entity, position, attribute, text, coalesce(links, []) AS links, date, number, unit, qualifier
        FROM raw_value JOIN entity USING (source, record);

        DROP TABLE node;
    """)
