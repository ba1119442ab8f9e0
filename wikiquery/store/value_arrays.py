"""The table of values, and their arrays. `Store` says what each one holds."""

from functools import lru_cache
from itertools import chain
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from wikiquery.arrays import Numbers, run_starts
from wikiquery.graph.database import batches, count
from wikiquery.graph.spilling import Buckets, list_sizes, lists_of, rebatched, spill_texts
from wikiquery.graph.value_sort import SORTED_VALUES, sorted_values
from wikiquery.graph.workspace import Workspace
from wikiquery.sources.records import VALUES
from wikiquery.store import manifest, output
from wikiquery.store.columns import ColumnWriter
from wikiquery.store.output import Output
from wikiquery.store.reader import DATE_UNIT, FIRST_UNITS, LINK_SEPARATOR
from wikiquery.values import date_span

# `links` are the titles of the targets, and `written_links` what the source has instead, or null if it has the same.
TABLE = pa.schema(
    [
        ("entity", pa.int32()),
        *(field for field in VALUES if field.name != "record"),
        ("written_links", VALUES.field("links").type),
    ]
)

_span = lru_cache(1 << 16)(date_span)


def write_values(space: Workspace, out: Output) -> None:
    database, columns = space.database, out.columns
    titles = spill_texts(space.folder / "titles", batches(database, "SELECT title FROM entity ORDER BY id"))
    attributes = database.sql("""
        SELECT name, attribute.id FROM attribute_use JOIN attribute USING (name) ORDER BY attribute_use.id
    """).to_arrow_table()
    names, ids = (column.combine_chunks() for column in attributes.columns)
    sizes, items = np.zeros(count(database, "entity"), np.int64), _Items(columns)
    none = pa.RecordBatch.from_pylist([], SORTED_VALUES)
    with out.table(manifest.VALUES, TABLE) as table:
        for block in chain([none], rebatched(sorted_values(space, output.BLOCK_ROWS), output.BLOCK_ROWS)):
            rows = _table_rows(block, names, titles)
            if len(rows):
                table.write_batch(rows)
            columns.append("value_entity", block["entity"].to_numpy())
            columns.append("value_attribute", ids.take(block["attribute"]).to_numpy(), np.int16)
            columns.append("value_item", items.add(rows, block["targets"]), np.int32)
            np.add.at(sizes, block["entity"].to_numpy(), 1)
            space.advance(len(block))
    columns.append_sizes("entity_values", sizes)
    columns.append_texts("unit_name", pa.array(list(items.units)))


def _table_rows(block: pa.RecordBatch, attributes: pa.Array, titles: pa.Array) -> pa.RecordBatch:
    sizes, linked = list_sizes(block["targets"]), titles.take(block["targets"].flatten()).cast(pa.string())
    differs = pc.not_equal(linked, block["links"].flatten()).to_numpy(zero_copy_only=False)
    rows, is_same = np.arange(len(block)), np.ones(len(block), bool)
    is_same[rows.repeat(sizes)[differs]] = False
    columns = dict(zip(block.schema.names, block.columns, strict=True)) | {
        "attribute": attributes.take(block["attribute"]),
        "links": lists_of(linked, sizes),
        "written_links": block["links"].take(pa.array(rows, mask=is_same)),
    }
    return pa.record_batch([columns[name] for name in TABLE.names], TABLE)


class _Items:
    """Writes each distinct item and each distinct reading of a block once."""

    def __init__(self, columns: ColumnWriter) -> None:
        self._columns = columns
        self._items = self._readings = 0
        self.units = {unit: number for number, unit in enumerate(FIRST_UNITS)}

    def add(self, rows: pa.RecordBatch, targets: pa.Array) -> Numbers:
        """Gives each value's item."""
        date, unit, qualifier = (rows[name].fill_null("") for name in ("date", "unit", "qualifier"))
        number = rows["number"].fill_null(np.nan)
        readings, reading_of = _distinct(date, number.view(pa.int64()), unit, qualifier)
        items, item_of = _distinct(rows["text"], pc.binary_join(rows["links"], LINK_SEPARATOR), pa.array(reading_of))
        columns, targets = self._columns, targets.take(items)
        columns.append_texts("item_text", rows["text"].take(items))
        columns.append_sizes("item_targets", list_sizes(targets))
        columns.append("target_entity", targets.flatten().to_numpy())
        columns.append("item_reading", self._readings + reading_of[items], np.int16)
        self._add_readings(*(column.take(readings) for column in (date, number, unit, qualifier)))
        self._items += len(items)
        return self._items - len(items) + item_of

    def _add_readings(self, date: pa.Array, number: pa.Array, unit: pa.Array, qualifier: pa.Array) -> None:
        columns = self._columns
        spans = np.array([_span(each) if each else (0, 0) for each in date.to_pylist()], np.int64).reshape(-1, 2)
        units = [self.units.setdefault(each, len(self.units)) for each in unit.to_pylist()]
        columns.append_texts("reading_date", date)
        columns.append("reading_first_day", spans[:, 0], np.int32)
        columns.append("reading_more_days", spans[:, 1] - spans[:, 0], np.int16)
        columns.append("reading_number", number.to_numpy())
        columns.append("reading_unit", np.array(units, np.int64), np.int16)
        columns.append_texts("reading_qualifier", qualifier)
        self._readings += len(date)


def _distinct(*columns: pa.Array) -> tuple[Numbers, Numbers]:
    """The first row with each combination of cells, and for every row which of those it equals."""
    keys = np.zeros(len(columns[0]), np.int64)
    for column in columns:
        encoded = column.dictionary_encode()
        if int(keys.max(initial=0)) * len(encoded.dictionary) >= 1 << 62:
            keys = _codes(keys)
        keys = keys * len(encoded.dictionary) + encoded.indices.to_numpy()
    codes = _codes(keys)
    return run_starts(np.maximum.accumulate(codes)), codes


def _codes(keys: Numbers) -> Numbers:
    """Numbers the distinct keys in order of appearance."""
    codes: Numbers = pa.array(keys).dictionary_encode().indices.to_numpy().astype(np.int64)
    return codes


def write_uses(space: Workspace, out: Output) -> None:
    """The values of each attribute, and its numbers and dates as intervals, sorted within each unit."""
    columns, attribute_of = out.columns, out.columns.array("value_attribute")
    uses = np.asarray(space.database.execute("SELECT uses FROM attribute ORDER BY id").fetchnumpy()["uses"])
    buckets = Buckets.create(space.folder / "uses", uses, space.rows)
    for start in range(0, len(attribute_of), space.rows):
        attributes = attribute_of[start : start + space.rows]
        keys = attributes.astype(np.int64) << 32 | start + np.arange(len(attributes))
        keys.sort()
        buckets.add(pa.record_batch({"key": keys}), keys >> 32)
    scales = np.zeros(len(uses), np.int64)
    for keys in chain([np.empty(0, np.int64)], (np.sort(bucket["key"].to_numpy()) for bucket in buckets.read())):
        values = keys.astype(np.int32)
        columns.append("use_value", values)
        points = points_of(columns, keys >> 32, values)
        columns.append("point_low", points.low)
        columns.append("point_span", points.span)
        columns.append("point_value", points.value)
        columns.append_sizes("scale_points", np.diff(points.offsets))
        columns.append("scale_unit", points.unit)
        np.add.at(scales, points.attribute, 1)
    columns.append_sizes("attribute_uses", uses)
    columns.append_sizes("attribute_scales", scales)
    buckets.delete()


class Points(NamedTuple):
    """Scales, and the points that their offsets cut."""

    attribute: Numbers
    unit: Numbers
    offsets: Numbers
    low: Numbers
    span: Numbers
    value: Numbers


def points_of(columns: ColumnWriter, attributes: Numbers, values: Numbers) -> Points:
    """Of all the values of some attributes, in order."""
    readings = columns.array("item_reading")[columns.array("value_item")[values]]
    numbers, days = columns.array("reading_number")[readings], columns.array("reading_first_day")[readings]
    (counted,), (dated,) = np.isfinite(numbers).nonzero(), days.nonzero()
    rows = np.concatenate([counted, dated])
    low = np.concatenate([numbers[counted], days[dated]])
    span = np.concatenate([np.zeros(len(counted), np.int16), columns.array("reading_more_days")[readings[dated]]])
    date_unit = np.full(len(dated), FIRST_UNITS.index(DATE_UNIT))
    scales = attributes[rows] << 32 | np.concatenate([columns.array("reading_unit")[readings[counted]], date_unit])
    order = np.lexsort((span, low, scales))  # stable, so ties stay in order of value
    scales = scales[order]
    firsts = run_starts(scales)
    scales, offsets = scales[firsts], np.append(firsts, len(scales))
    return Points(scales >> 32, scales.astype(np.int32), offsets, low[order], span[order], values[rows[order]])
