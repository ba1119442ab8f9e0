"""The steps that join several sources into one graph."""

from collections.abc import Sequence

import pyarrow as pa

from wikiquery.graph.database import Database, count, create_table
from wikiquery.graph.evidence import Evidence
from wikiquery.graph.linking import MENTIONS, SAME_AS, SIMILAR_TO
from wikiquery.graph.linking.link_tables import shorten_link_tables
from wikiquery.graph.linking.stand_ins import IndexedWikis, add_stand_ins
from wikiquery.graph.linking.titles import make_titles_unique
from wikiquery.graph.nouns import nouns, unnumbered
from wikiquery.sources.documents.model import RECOGNISED
from wikiquery.sources.records import SourceInfo

_EQUIVALENCE = 0.1  # of a link; above 0, so that of two trees the one without a detour wins
_SHOWN_LETTERS = 200
_SCRATCH = ("cross_link", "resolved", "recognised", "cell", "own_column", "own_entity")


def join_sources(database: Database, sources: Sequence[SourceInfo], wiki: IndexedWikis | None = None) -> None:
    """Needs the entities and their types. One wiki alone costs nothing.

    With `wiki`, the tables hold only the user's sources, and `stand_ins` says how the wikis' entities come into them.
    """
    is_wiki = [source.format == "dump" for source in sources]
    if is_wiki == [True]:
        return
    # The source of lowest rank keeps a shared title, and its entity represents the equivalents.
    order = sorted(range(len(sources)), key=lambda source: not is_wiki[source])
    ranks = [(source, rank, is_wiki[source]) for rank, source in enumerate(order)]
    create_table(database, "ranked", ranks, source=pa.int32(), rank=pa.int32(), wiki=pa.bool_())
    _find_links(database, sources, [order.index(source) for source in range(len(sources))], wiki)
    _add_links(database)
    _add_types(database)
    if len(sources) > 1:
        make_titles_unique(database)
    shorten_link_tables(database, wiki.labels() if wiki else ())
    database.execute("; ".join(f"DROP TABLE {table}" for table in _SCRATCH))
    _show_sentences(database)
    _renumber_types(database)


def _find_links(
    database: Database, sources: Sequence[SourceInfo], ranks: Sequence[int], wiki: IndexedWikis | None
) -> None:
    """The user's own joins are surer than any match, and a name becomes an entity only if it matches none."""
    from wikiquery.graph.linking import across, own_data, references, unlisted  # one wiki alone needs none of them

    database.execute("""
        CREATE TABLE cross_link (source INTEGER, label VARCHAR, target INTEGER, confidence FLOAT);
        CREATE TABLE resolved (id INTEGER, attribute VARCHAR, text VARCHAR);
    """)
    own_data.gather_cells(database)
    own_data.link_named_rows(database)
    if len(sources) > 1:
        own_data.link_keys(database)
    if len(sources) > 1 or count(database, f"own_column WHERE attribute IN {tuple(RECOGNISED)}"):
        across.link_across(database, sources, ranks, wiki)
    unlisted.add_unlisted(database, references.References({source.language for source in sources}, ()))
    if wiki:
        add_stand_ins(database, wiki)


def _show_sentences(database: Database) -> None:
    """A sentence's title is only its place, so its name, which is for display, is its text."""
    database.execute(f"""
        UPDATE entity SET name = if(length(text) > {_SHOWN_LETTERS}, left(text, {_SHOWN_LETTERS}) || '…', text)
        FROM (
            SELECT source, record, text FROM raw_value SEMI JOIN (FROM ranked WHERE NOT wiki) USING (source)
            WHERE attribute = 'text'
        ) AS said
        WHERE (entity.source, entity.record) = (said.source, said.record) AND kinds = ['sentence']
    """)


def _add_links(database: Database) -> None:
    database.execute(f"""
        CREATE OR REPLACE TABLE cross_link AS
        SELECT source, label, target, max(confidence) AS confidence
        FROM cross_link ANTI JOIN link USING (source, label, target) GROUP BY ALL;

        INSERT INTO link FROM cross_link;

        INSERT INTO label_length VALUES ('{SAME_AS}', {_EQUIVALENCE});

        UPDATE entity SET indegree = indegree + inward
        FROM (SELECT target, count(*) AS inward FROM cross_link GROUP BY target) WHERE target = id;
    """)


def _add_types(database: Database) -> None:
    """Whatever a column `donor` links to is a donor, as with a source's own links."""
    labels = database.execute(
        "SELECT DISTINCT label FROM cross_link WHERE label NOT IN ?", [[SAME_AS, SIMILAR_TO, MENTIONS]]
    )
    roles = [(label, nouns("en").type_name(unnumbered(label)) or "entity") for (label,) in labels.fetchall()]
    create_table(database, "role", roles, label=pa.string(), name=pa.string())
    database.execute(f"""
        INSERT INTO type
        SELECT (SELECT max(id) FROM type) + row_number() OVER (ORDER BY name), name, 0
        FROM (SELECT name FROM role UNION SELECT name FROM recognised EXCEPT SELECT name FROM type);

        INSERT INTO membership BY NAME
        SELECT entity, id AS type, {Evidence.CATEGORY:d} AS evidence, {Evidence.CATEGORY * 1000} AS rank
        FROM recognised JOIN type USING (name);

        INSERT INTO membership
        WITH played AS (
            SELECT DISTINCT target AS entity, id AS type FROM cross_link JOIN role USING (label) JOIN type USING (name)
        )
        SELECT entity, type, {Evidence.MERE_ROLE:d}, {Evidence.MERE_ROLE * 1000 + 999}
        FROM played ANTI JOIN membership USING (entity, type);

        DROP TABLE role;
    """)


def _renumber_types(database: Database) -> None:
    """Types are numbered from the largest down, and their sizes have changed."""
    database.execute("""
        CREATE OR REPLACE TABLE type AS
        SELECT (row_number() OVER (ORDER BY members DESC, name) - 1)::INTEGER AS id, name, members AS size, old
        FROM (SELECT type AS old, count(*)::INTEGER AS members FROM membership GROUP BY type)
        JOIN type ON type.id = old;

        UPDATE membership SET type = id FROM type renumbered WHERE membership.type = old AND id <> old;

        ALTER TABLE type DROP old;
    """)
