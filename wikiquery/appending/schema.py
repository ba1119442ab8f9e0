"""Splices the schema graph. The wiki's edges keep their figures, and the new links are weighed among themselves."""

import numpy as np

from wikiquery.appending.links import Ends
from wikiquery.appending.parts import Numbering
from wikiquery.appending.splicing import Splicer
from wikiquery.arrays import least_of_each, total
from wikiquery.graph.weights import SchemaEdges
from wikiquery.store.columns import ColumnWriter
from wikiquery.store.schema_arrays import all_types, weigher_of

_AT_ONCE = 1 << 20


def splice_schema(splicer: Splicer, types: Numbering, ends: Ends) -> None:
    wiki, columns, width = splicer.wiki, splicer.columns, len(types.names)
    renumbered = types.of(wiki.type_names)
    rest, target = np.divmod(wiki.own("schema_key"), len(renumbered))
    label, source = np.divmod(rest, len(renumbered))
    old, new = (label * width + renumbered[source]) * width + renumbered[target], _edges_of(columns, ends)
    keys = np.concatenate([old, (new.label * width + new.source) * width + new.target])
    kept, rows = np.unique(keys, return_index=True)  # the first of equals, which is the wiki's
    dependants = np.rint(new.dependence * np.diff(columns.array("type_members"))[new.target]).astype(np.int64)
    columns.append("schema_key", kept)
    columns.append("schema_links", np.append(wiki.own("schema_links"), new.links)[rows], np.int16)
    columns.append("schema_dependants", np.append(wiki.own("schema_dependants"), dependants)[rows], np.int16)
    columns.append("schema_strength", np.append(wiki.own("schema_strength"), new.strength)[rows])
    # A role that the files give a page would make edges of the page's other links too. Those count as left out.
    columns.append("schema_least_links", np.maximum(wiki.own("schema_least_links"), 1 + bool(len(ends.slot))))

    heaviest = least_of_each(new.label, -new.weight)
    heaviest = np.append(wiki.own("label_heaviest"), len(old) + heaviest[new.label[heaviest] >= wiki.labels])
    columns.append("label_heaviest", kept.searchsorted(keys[heaviest]), np.int32)
    links, closeness = (np.bincount(new.label, each)[wiki.labels :] for each in (new.links, new.links / new.weight))
    columns.append("label_weight", np.append(wiki.own("label_weight"), links / closeness))


def _edges_of(columns: ColumnWriter, ends: Ends) -> SchemaEdges:
    weigher, types = weigher_of(columns), all_types(columns, _AT_ONCE)
    inward = ends.at(ends.slot & 1 == 1)
    links = total(weigher.count_links(inward.neighbour, inward.slot >> 1, inward.entity, types, types))
    return weigher.weigh(links, total(weigher.count_dependants([(ends.entity, ends.neighbour)], types, types)))
