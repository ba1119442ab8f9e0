"""The schema graph, in networkx."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import networkx as nx
import numpy as np

from wikiquery.exact.gathering import numbered
from wikiquery.graph.weights import SchemaEdges
from wikiquery.store.reader import Store
from wikiquery.store.schema import edges_around, stored_edges
from wikiquery.store.types import count_typed

_NUMBERS = ("links", "dependence", "strength", "weight")


def schema_graph(store: Store, around: Sequence[int] | None = None, *, edges: bool = True) -> "nx.MultiDiGraph[str]":
    """All types, or only these and their neighbours."""
    if not edges:
        found = stored_edges(store, slice(0))
    else:
        found = stored_edges(store) if around is None else SchemaEdges.join(edges_around(store, it) for it in around)
    names = store.type_names
    shown = range(len(names)) if around is None else [*around, *np.union1d(found.source, found.target).tolist()]
    graph: nx.MultiDiGraph[str] = nx.MultiDiGraph(untyped=_untyped(store))
    kinds = list(dict.fromkeys(shown))
    graph.add_nodes_from(zip([names[kind] for kind in kinds], _type_facts(store, kinds), strict=True))
    for source, label, target, *numbers in zip(*(column.tolist() for column in found), strict=True):
        name = store.attribute_names[label]
        graph.add_edge(names[source], names[target], name, label=name, **dict(zip(_NUMBERS, numbers, strict=True)))
    return graph


def _type_facts(store: Store, kinds: list[int]) -> Iterator[dict[str, Any]]:
    _, rows = store.type_fields.gather(np.array(kinds, np.int64))
    count, codes = numbered(store.value_item[store.field_example[rows]])  # many types share an example
    values = np.empty(count, np.int64)
    values[codes] = store.field_example[rows]
    examples = np.array(store.value_text.several(values), object)[codes].tolist()
    names = np.array(store.attribute_names, object)[store.field_attribute[rows]].tolist()
    fields = zip(names, store.field_holders[rows].tolist(), examples, strict=True)
    for kind in kinds:
        yield {
            "entities": store.type_members.size(kind),
            "stated": int(store.type_stated[kind]),
            "typed": count_typed(store, kind),
            "role": store.type_is_role[kind],
            "weight": float(store.type_weight[kind]),
            "attributes": {
                name: {"entities": holders, "example": example}
                for name, holders, example in islice(fields, store.type_fields.size(kind))
            },
        }


def _untyped(store: Store) -> list[dict[str, Any]]:
    """The attributes with the most figures that stayed text. An index of format 1 has not counted them."""
    rows = [{**row, "source": source["name"]} for source in store.sources for row in source.get("untyped", ())]
    return sorted(rows, key=lambda row: -row["untyped"])
