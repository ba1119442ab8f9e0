"""The table of entities, and the arrays of their names, types and categories. `Store` says what each one holds."""

from itertools import chain

import numpy as np
import pyarrow as pa

from wikiquery import datafiles
from wikiquery.arrays import Numbers
from wikiquery.graph.database import Database, batches, count, create_table
from wikiquery.graph.evidence import Evidence
from wikiquery.graph.nouns import unnumbered
from wikiquery.graph.spilling import lists_of, rebatched
from wikiquery.graph.workspace import Workspace
from wikiquery.store import manifest, output
from wikiquery.store.columns import ColumnWriter
from wikiquery.store.lookups import PackedTexts
from wikiquery.store.output import Output
from wikiquery.store.reader import NameKind, category_key

_TEXT, _TEXTS = pa.string(), pa.list_(pa.string())

# `written_title` and `written_name` are what the source has, where linking changed it. `named` says if it has a name.
TABLE = pa.schema(
    {
        "id": pa.int32(),
        "title": _TEXT,
        "name": _TEXT,
        "types": _TEXTS,
        "kinds": _TEXTS,
        "categories": _TEXTS,
        "source": pa.int32(),
        "origin": _TEXT,
        "record": pa.int64(),
        "named": pa.bool_(),
        "page": _TEXT,
        "written_title": _TEXT,
        "written_name": _TEXT,
    }
)

_SHOWN = 100  # in place of a NameKind: the entity's display name, which need not be one that it is found by
_LONGEST_ALIAS = 80  # characters


def write_entities(space: Workspace, out: Output) -> None:
    database = space.database
    database.execute("""
        CREATE TABLE written AS
        SELECT
            id, record.name NOT NULL AS named, nullif(record.title, entity.title) AS written_title,
            nullif(record.name, entity.name) AS written_name
        FROM record JOIN entity USING (source, record)
    """)
    _write_types(database, out.columns)
    _write_table(database, out)
    _write_names(database, out.columns)
    database.execute("DROP TABLE written")


def _write_types(database: Database, columns: ColumnWriter) -> None:
    own = "SELECT entity, type AS entity_type, evidence AS entity_evidence FROM membership ORDER BY entity, rank, type"
    columns.write_grouped(batches(database, own), "entity_types", count(database, "entity"))
    members = "SELECT type, entity AS member_entity, evidence AS member_evidence FROM membership ORDER BY type, entity"
    columns.write_grouped(batches(database, members), "type_members", count(database, "type"))
    facts = f"""
        SELECT type.name AS type_name, type_weight, type_stated FROM type JOIN (
            SELECT
                type AS id, least(1, count(*) / greatest(1, sum(indegree)))::DOUBLE AS type_weight,  -- equation 1
                count_if(evidence < {Evidence.ROLE:d})::INTEGER AS type_stated
            FROM membership JOIN entity ON entity.id = membership.entity GROUP BY type
        ) USING (id) ORDER BY id
    """
    columns.write(batches(database, facts))


def _write_table(database: Database, out: Output) -> None:
    columns, entities = out.columns, "FROM entity LEFT JOIN written USING (id) ORDER BY id"
    with out.table(manifest.ENTITIES, TABLE) as table:
        rows = batches(database, entities)
        for block in chain([next(rows)], rebatched(rows, output.BLOCK_ROWS)):  # the empty one starts the arrays
            cells = dict(zip(block.schema.names, block.columns, strict=True))
            cells["types"] = _type_names(columns, block["id"].to_numpy())
            if len(block):
                table.write_batch(pa.record_batch([cells[name] for name in TABLE.names], TABLE))
            columns.append("entity_source", block["source"].to_numpy(), np.int8)
            columns.append("entity_indegree", block["indegree"].to_numpy(), np.int16)
            columns.append_texts("entity_origin", block["origin"].fill_null(""), np.int8)


def _type_names(columns: ColumnWriter, entities: Numbers) -> pa.Array:
    """The largest type first."""
    types = columns.groups("entity_types")
    places, rows = types.gather(entities)
    ordered = np.sort(places << 32 | columns.array("entity_type")[rows]).astype(np.int32)
    return lists_of(columns.texts("type_name").take(ordered).cast(_TEXT), types.sizes(entities))


def _write_names(database: Database, columns: ColumnWriter) -> None:
    """Display names that are no names to search by come after all the others."""
    _find_aliases(database)
    names = f"""
        SELECT entity, min(kind)::UTINYINT AS first_kind, text, max(kind) = {_SHOWN} AS is_shown
        FROM (
            SELECT id AS entity, title AS text, {NameKind.TITLE:d} AS kind FROM entity
            UNION ALL SELECT id, unqualified(title), {NameKind.SHORT:d} FROM entity WHERE title LIKE '%)'
            UNION ALL  -- only a name that the source gives: a link table's row is merely shown by its ends
            SELECT id, name, {NameKind.OWN:d} FROM entity JOIN written USING (id) WHERE named AND name <> title
            UNION ALL
            SELECT id, redirect.title, {NameKind.REDIRECT:d}
            FROM redirect JOIN entity ON (entity.source, entity.title) = (redirect.source, target)
            UNION ALL SELECT id, text, {NameKind.ALIAS:d} FROM alias JOIN entity USING (source, record)
            UNION ALL SELECT id, name, {_SHOWN} FROM entity WHERE name <> title
        )
        GROUP BY entity, text ORDER BY first_kind = {_SHOWN}, entity, first_kind, text
    """
    entities = count(database, "entity")
    sizes, shown, written = np.zeros(entities, np.int32), np.full(entities, -1, np.int32), 0
    for batch in batches(database, names):
        owners, kinds = batch["entity"].to_numpy(), batch["first_kind"].to_numpy()
        (is_shown,) = batch["is_shown"].to_numpy(zero_copy_only=False).nonzero()
        shown[owners[is_shown]] = written + is_shown
        columns.append_texts("name_text", batch["text"])
        columns.append("name_entity", owners[kinds != _SHOWN])
        columns.append("name_kind", kinds[kinds != _SHOWN])
        np.add.at(sizes, owners[kinds != _SHOWN], np.int32(1))
        written += len(batch)
    columns.append_sizes("entity_names", sizes)
    columns.append("entity_shown", np.where(shown < 0, 0, shown - columns.array("entity_names")[:-1]), np.int8)
    database.execute("DROP TABLE alias")


def _find_aliases(database: Database) -> None:
    def listed(language: str) -> list[str]:
        return list(datafiles.load(f"names/{language.partition('-')[0]}.toml").get("alias_attributes", []))

    languages = database.execute("SELECT source, language FROM source").fetchall()
    wanted = {source: {*listed(language), *listed("en")} for source, language in languages}
    used = database.execute("SELECT source, name FROM attribute_use").fetchall()
    rows = [(source, name) for source, name in used if unnumbered(name) in wanted[source]]
    create_table(database, "alias_attribute", rows, source=pa.int32(), attribute=_TEXT)
    # In two statements, or the text of every value would be trimmed before its attribute is looked at.
    database.execute(f"""
        CREATE TABLE alias AS
        SELECT source, record, trim(unqualified(text), '"“”„«»「」 ') AS text
        FROM raw_value SEMI JOIN alias_attribute USING (source, attribute) WHERE date IS NULL AND number IS NULL;

        DELETE FROM alias WHERE length(text) NOT BETWEEN 2 AND {_LONGEST_ALIAS};
        DROP TABLE alias_attribute;
    """)


def write_categories(space: Workspace, out: Output) -> None:
    """Names that differ only in case are one category, across sources too."""
    database, columns = space.database, out.columns
    database.execute("CREATE TABLE category_spelling (name VARCHAR, key VARCHAR)")
    names = """
        SELECT unnest(categories) FROM entity
        UNION SELECT category FROM raw_category UNION SELECT parent FROM raw_category
    """
    for batch in batches(database, names):
        keys = pa.array(map(category_key, batch.column(0).to_pylist()), _TEXT)
        database.from_arrow(pa.table({"name": batch.column(0), "key": keys})).insert_into("category_spelling")
    database.execute("""
        CREATE OR REPLACE TABLE category_spelling AS
        SELECT (dense_rank() OVER (ORDER BY key) - 1)::INTEGER AS id, name FROM category_spelling
    """)
    categories = _write_category_names(database, columns)
    members = """
        SELECT id, categorised_entity FROM (SELECT id AS categorised_entity, unnest(categories) AS name FROM entity)
        JOIN category_spelling USING (name) ORDER BY ALL
    """
    columns.write_grouped(batches(database, members), "category_entities", categories)
    children = """
        SELECT above.id, below.id AS child_category FROM raw_category
        JOIN category_spelling above ON above.name = parent JOIN category_spelling below ON below.name = category
        ORDER BY ALL
    """
    columns.write_grouped(batches(database, children), "category_children", categories, np.int8)
    database.execute("DROP TABLE category_spelling")


def _write_category_names(database: Database, columns: ColumnWriter) -> int:
    """Gives how many there are."""
    names = batches(database, "SELECT min(name) FROM category_spelling GROUP BY id ORDER BY id")
    columns.append_texts("category_name", pa.array([], _TEXT))
    written = 0
    for batch in rebatched(names, 1024 * PackedTexts.PACK):
        texts = batch.column(0).to_pylist()
        packs = [PackedTexts.pack(texts[at : at + PackedTexts.PACK]) for at in range(0, len(texts), PackedTexts.PACK)]
        columns.append("category_name", np.frombuffer(b"".join(packs), np.uint8))
        columns.append_sizes("category_name_offsets", np.array(list(map(len, packs))))
        written += len(texts)
    return written
