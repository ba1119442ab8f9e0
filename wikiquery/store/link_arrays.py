"""The table of links, and their arrays. `Store` says what each one holds."""

from collections.abc import Iterable

import numpy as np
import pyarrow as pa

from wikiquery.graph.database import batches, count
from wikiquery.graph.spilling import rebatched
from wikiquery.graph.workspace import Workspace
from wikiquery.store import manifest, output
from wikiquery.store.columns import ColumnWriter
from wikiquery.store.output import Output

TABLE = pa.schema({"source": pa.int32(), "label": pa.string(), "target": pa.int32(), "confidence": pa.float32()})


def number_attributes(space: Workspace, out: Output) -> None:
    """Labels come first among the attributes, so that one number serves for both."""
    database = space.database
    database.execute("""
        CREATE TABLE attribute AS
        SELECT
            (row_number() OVER (ORDER BY links DESC NULLS LAST, uses DESC, name) - 1)::INTEGER AS id,
            name, links, coalesce(uses, 0)::BIGINT AS uses
        FROM (SELECT name, sum(uses) AS uses FROM attribute_use GROUP BY ALL)
        FULL JOIN (SELECT label AS name, count(*) AS links FROM link GROUP BY ALL) USING (name)
    """)
    out.columns.write(batches(database, "SELECT name AS attribute_name FROM attribute ORDER BY id"))
    lengths = """
        SELECT coalesce(length, 1) AS label_length
        FROM attribute LEFT JOIN label_length ON label = name WHERE links > 0 ORDER BY id
    """
    out.columns.write(batches(database, lengths))


def write_links(space: Workspace, out: Output) -> None:
    database = space.database
    with out.table(manifest.LINKS, TABLE) as table:
        for block in rebatched(batches(database, "FROM link ORDER BY source, label, target"), output.BLOCK_ROWS):
            table.write_batch(block.cast(TABLE))
    database.execute("""
        CREATE TABLE source_kind AS SELECT id AS source, hash(kinds[1]) AS kind FROM entity;

        CREATE TABLE weighed_link AS
        WITH of_kind AS NOT MATERIALIZED (FROM link JOIN source_kind USING (source))
        SELECT source, attribute.id AS label, target, confidence, peers FROM of_kind
        JOIN (SELECT target, kind, count(*)::INTEGER AS peers FROM of_kind GROUP BY ALL) USING (target, kind)
        JOIN attribute ON attribute.name = of_kind.label;
    """)
    confidence = ", confidence" if count(database, "weighed_link WHERE confidence < 1") or space.sources[1:] else ""
    ends = f"""
        SELECT source::BIGINT << 32 | label * 2 AS bundle, target AS neighbour, peers {confidence} FROM weighed_link
        UNION ALL SELECT target::BIGINT << 32 | label * 2 + 1, source, peers {confidence} FROM weighed_link
        ORDER BY bundle, neighbour
    """
    slots = 2 * count(database, "attribute WHERE links > 0")
    _write_bundles(batches(database, ends), out.columns, count(database, "entity"), slots)
    database.execute("DROP TABLE weighed_link; DROP TABLE source_kind")


def _write_bundles(ends: Iterable[pa.RecordBatch], columns: ColumnWriter, entities: int, slots: int) -> None:
    """The ends of links come sorted by their bundle, which is entity << 32 | slot."""
    bundles, holders, links = np.zeros(entities, np.int64), np.zeros(slots, np.int64), np.zeros(slots, np.int64)
    last, written = -1, 0
    for batch in ends:
        keys = batch["bundle"].to_numpy()
        (firsts,) = np.diff(keys, prepend=last).nonzero()
        slot = keys.astype(np.int32)
        columns.append("link_neighbour", batch["neighbour"].to_numpy())
        columns.append("link_peers", batch["peers"].to_numpy(), np.int16)
        if "confidence" in batch.schema.names:
            columns.append("link_confidence", batch["confidence"].to_numpy())
        columns.append("bundle_slot", slot[firsts])
        columns.append("bundle_links", written + firsts, np.int32)
        np.add.at(bundles, keys[firsts] >> 32, 1)
        np.add.at(holders, slot[firsts], 1)
        np.add.at(links, slot, 1)
        last, written = keys[-1] if len(keys) else last, written + len(keys)
    columns.append("bundle_links", np.array([written]))
    columns.append_sizes("entity_bundles", bundles)
    columns.append("slot_holders", holders, np.int32)
    columns.append("slot_links", links, np.int32)
