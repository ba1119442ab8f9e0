"""The schema graph, in networkx."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import networkx as nx
import numpy as np

from wikiquery.graph.weights import SchemaEdges
from wikiquery.store.reader import Store
from wikiquery.store.schema import edges_around, stored_edges
from wikiquery.store.types import typed_members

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
    example = cache(store.value_text.__getitem__)  # the same prominent entity has many types
    graph.add_nodes_from((names[kind], _type_facts(store, kind, example)) for kind in dict.fromkeys(shown))
    for source, label, target, *numbers in zip(*(column.tolist() for column in found), strict=True):
        name = store.attribute_names[label]
        graph.add_edge(names[source], names[target], name, label=name, **dict(zip(_NUMBERS, numbers, strict=True)))
    return graph


def _type_facts(store: Store, kind: int, example: Callable[[int], str]) -> dict[str, Any]:
    rows = store.type_fields[kind]
    fields = zip(
        *(c[rows].tolist() for c in (store.field_attribute, store.field_holders, store.field_example)),
        strict=True,
    )
    return {
        "entities": store.type_members.size(kind),
        "stated": int(store.type_stated[kind]),
        "typed": len(typed_members(store, kind)),
        "role": store.type_is_role[kind],
        "weight": float(store.type_weight[kind]),
        "attributes": {
            store.attribute_names[attribute]: {"entities": holders, "example": example(value)}
            for attribute, holders, value in fields
        },
    }


def _untyped(store: Store) -> list[dict[str, Any]]:
    """The attributes with the most figures that stayed text. An index of format 1 has not counted them."""
    rows = [{**row, "source": source["name"]} for source in store.sources for row in source.get("untyped", ())]
    return sorted(rows, key=lambda row: -row["untyped"])
