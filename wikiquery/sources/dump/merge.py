"""Shards to the tables of a source, by the decisions that take the whole wiki."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from wikiquery.arrays import portions
from wikiquery.sources.dump import shards
from wikiquery.sources.dump.decisions import Decisions
from wikiquery.sources.dump.rereading import reread_tables
from wikiquery.sources.dump.shards import Shard
from wikiquery.sources.dump.subjects import Subjects
from wikiquery.sources.records import CANDIDATE, CATEGORIES, PAGES, REDIRECTS, TEMPLATES, VALUES
from wikiquery.wikitext.titles import ARTICLE, CATEGORY, TEMPLATE

_PAGES_IN_A_FILE = 8000  # each reader of a table pays for each of its files, so small shards share theirs


@dataclass(frozen=True)
class Merged:
    tables: dict[str, Path]  # by their names in a Source
    infoboxes: int


def merge(every: Sequence[Shard], pages: Sequence[int], decisions: Decisions) -> list[Merged]:
    """`pages` has the number in each shard."""
    groups = [every[part] for part in portions(np.cumsum(pages), _PAGES_IN_A_FILE)]
    with ThreadPoolExecutor(2) as pool:  # half of this is Arrow's work, which frees the GIL
        return list(pool.map(partial(_merge, decisions=decisions), groups))


def _merge(group: Sequence[Shard], decisions: Decisions) -> Merged:
    parts = [_final_tables(shard, decisions) for shard in group]
    if len(group) > 1:
        parts = [
            it if "values" in it else it | {"values": shard.read("values")}
            for it, shard in zip(parts, group, strict=True)
        ]
    tables = {name: pa.concat_tables(part[name] for part in parts) for name in parts[0]}
    paths = {name: group[0].write(f"final-{name}", table) for name, table in tables.items()}
    infoboxes = len(tables["records"]["kinds"].combine_chunks().flatten())
    return Merged({"values": group[0].path("values")} | paths, infoboxes)


def _final_tables(shard: Shard, decisions: Decisions) -> dict[str, pa.Table]:
    """Without the values, if these stay as they are."""
    superseded = shard.own(decisions.superseded)

    def is_current(table: pa.Table) -> NDArray[np.bool_]:
        return ~np.isin(table["record"].to_numpy(), superseded)

    pages = shard.read("pages", [name for name in shards.PAGES.names if name != "calls"])
    boxes = first_boxes = shard.read("boxes")
    values = None
    if len(shard.own(decisions.unexpanded)):
        pages, boxes, values = reread_tables(shard, pages)
    pages = pages.filter(is_current(pages))
    subjects = Subjects(boxes, is_current(boxes), decisions.kinds)
    tables = _page_tables(pages)
    tables["records"], links = subjects.tables(tables["records"])
    tables["pages"] = _with_candidates(pages, first_boxes.filter(is_current(first_boxes)))
    if values is not None or not np.array_equal(subjects.owners, boxes["record"].to_numpy()):
        owners = np.repeat(subjects.owners, boxes["size"].to_numpy())
        tables["values"] = _values(shard.read("values") if values is None else values, owners, links)
    return tables


def _page_tables(pages: pa.Table) -> dict[str, pa.Table]:
    """The pages by what they are. A blank one is in none of these tables."""

    def having(namespace: int, *columns: str) -> pa.Table:
        has_any = np.any([pages[column].is_valid().to_numpy() for column in columns], axis=0)
        return pages.filter(has_any & (pages["namespace"].to_numpy() == namespace))

    categories = having(CATEGORY, "categories")
    parents = categories["categories"].combine_chunks()
    titles = categories["title"].take(parents.value_parent_indices())
    return {
        "records": having(ARTICLE, "categories"),
        "redirects": having(ARTICLE, "target").select(REDIRECTS.names),
        "templates": having(TEMPLATE, "text", "target").select(TEMPLATES.names),
        "categories": pa.table([titles, parents.flatten()], schema=CATEGORIES),
    }


def _with_candidates(pages: pa.Table, boxes: pa.Table) -> pa.Table:
    starts = np.searchsorted(boxes["record"].to_numpy(), pages["record"].to_numpy())
    columns = [boxes[field.name].combine_chunks() for field in CANDIDATE]
    candidates = pa.StructArray.from_arrays(columns, fields=list(CANDIDATE))
    pages = pages.append_column("boxes", pa.ListArray.from_arrays(np.append(starts, len(boxes)), candidates))
    return pages.select(PAGES.names).cast(PAGES)


def _values(values: pa.Table, owners: NDArray[np.int64], links: pa.Table) -> pa.Table:
    """The values under the records that own them, in order, and without those that have none."""
    values = pa.concat_tables([values.set_column(0, VALUES.field("record"), [owners]), links])
    records = values["record"].to_numpy()
    return values.take(np.argsort(records, kind="stable")[np.count_nonzero(records < 0) :])
