"""A row of a link table is only how a relation is stored, so it should count as one link and not as a thing."""

from collections.abc import Collection

import pyarrow as pa

from wikiquery.graph.database import Database, count, create_table
from wikiquery.graph.evidence import Evidence
from wikiquery.graph.linking import MENTIONS, SAME_AS

_HALF_A_RELATION = 0.5
_LINKED_ANYWAY = 0.85  # the length of an end that has a link of its own to another end
_NEARLY_ALL = 0.9
_NAMED_ENDS = 4
_LEAST_LINKS = 1.5  # for each row, on average


def shorten_link_tables(database: Database, other_labels: Collection[str]) -> None:
    """A link table has rows without names, which nothing refers to and which mostly refer to two things or more.

    `other_labels` are those of links that are not in the database.
    """
    database.execute(f"""
        CREATE TABLE row_link AS
        WITH nameless AS (
            SELECT id, source AS home, kind, indegree
            FROM (SELECT id, kind, is_named FROM own_entity) JOIN entity USING (id)
            WINDOW rows_alike AS (PARTITION BY home, kind)
            QUALIFY NOT bool_or(is_named) OVER rows_alike AND max(indegree) OVER rows_alike = 0
        )
        SELECT home, kind, source, label, target FROM link JOIN nameless ON id = source
        WHERE label NOT IN ('{MENTIONS}', '{SAME_AS}')
        WINDOW rows_alike AS (PARTITION BY home, kind)
        QUALIFY count(*) OVER rows_alike >= {_LEAST_LINKS} * count(DISTINCT source) OVER rows_alike
    """)
    if count(database, "row_link"):
        _name_by_ends(database)
        create_table(database, "other_label", [(label,) for label in other_labels], label=pa.string())
        _halve_links(database)
        _drop_borrowed_types(database)
    database.execute("DROP TABLE row_link")


def _name_by_ends(database: Database) -> None:
    """For display: "Norway – Nordic Council". Keywords must find the ends, so the title stays "ismember 5087"."""
    database.execute(f"""
        UPDATE entity SET name = array_to_string(ends[:{_NAMED_ENDS}], ' – ')
        FROM (
            SELECT row_id, list(text ORDER BY position) AS ends FROM (
                SELECT id AS row_id, position, text
                FROM (FROM raw_value SEMI JOIN (FROM ranked WHERE NOT wiki) USING (source))
                JOIN own_entity USING (source, record) WHERE len(links) > 0
                UNION
                SELECT cross_link.source, min(position), name FROM cross_link JOIN entity ON entity.id = target
                JOIN cell ON cell.id = cross_link.source AND starts_with(attribute, label) GROUP BY ALL
            ) SEMI JOIN row_link ON source = row_id GROUP BY row_id
        )
        WHERE id = row_id
    """)


def _halve_links(database: Database) -> None:
    """Lengths go by label. So where other rows use a label too, the table's name goes in front: `member_country`.

    A row of `located(river, city, country)` relates the river to the other two, and only repeats that the city is in
    the country. So those two ends are long and the river's is short, and the way from city to country is a detour.
    """
    database.execute(f"""
        CREATE TABLE table_end AS
        WITH shared AS (
            SELECT label FROM link SEMI JOIN row_link USING (label) LEFT JOIN row_link USING (source, label, target)
            GROUP BY label HAVING count(DISTINCT (home, kind)) > 1
            UNION FROM other_label
        ),
        one_each AS (SELECT home, kind, source, label, min(target) AS target FROM row_link GROUP BY ALL),
        joined AS (
            SELECT one.home, one.kind, unnest([one.label, other.label]) AS label
            FROM one_each one JOIN one_each other USING (source)
            LEFT JOIN (
                SELECT DISTINCT source AS here, target AS there FROM link WHERE source IN (SELECT target FROM row_link)
            )
                ON (here, there) = (one.target, other.target)
            WHERE one.label <> other.label
            GROUP BY one.home, one.kind, one.label, other.label HAVING count(here) >= {_NEARLY_ALL} * count(*)
        )
        SELECT
            home, kind, label, if(label IN (FROM shared), replace(kind, ' ', '_') || '_' || label, label) AS new,
            CASE
                WHEN (home, kind, label) IN (SELECT (home, kind, label) FROM joined) THEN {_LINKED_ANYWAY}
                WHEN (home, kind) IN (SELECT (home, kind) FROM joined) THEN 1 - {_LINKED_ANYWAY}
                ELSE {_HALF_A_RELATION}
            END AS length
        FROM (SELECT DISTINCT home, kind, label FROM row_link);

        UPDATE link SET label = new FROM row_link JOIN table_end USING (home, kind, label)
        WHERE (row_link.source, row_link.label, row_link.target) = (link.source, link.label, link.target);

        INSERT INTO label_length SELECT new, max(length) FROM table_end GROUP BY new;

        DROP TABLE table_end; DROP TABLE other_label;
    """)


def _drop_borrowed_types(database: Database) -> None:
    """An "ice hockey player" is a player, but a row of `country_river` is no river."""
    database.execute(f"""
        DELETE FROM membership
        WHERE evidence = {Evidence.CATEGORY:d} AND entity IN (SELECT source FROM row_link)
            AND type IN (SELECT type FROM membership ANTI JOIN row_link ON entity = source)
    """)
