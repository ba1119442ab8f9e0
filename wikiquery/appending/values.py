"""Splices values, with their attributes, items and readings."""

import numpy as np
import pyarrow as pa

from wikiquery.appending.parts import Numbering
from wikiquery.appending.splicing import NEW, Splicer, offsets_of, one_after_another, spliced
from wikiquery.arrays import distinct
from wikiquery.store.value_arrays import points_of


def number_attributes(splicer: Splicer) -> Numbering:
    """Labels come first. The wiki's keep their numbers, since its links are sorted by them."""
    wiki, added = splicer.wiki, splicer.added.store
    ours, theirs = wiki.attribute_names, added.attribute_names
    labels = list(dict.fromkeys([*ours[: wiki.labels], *theirs[: added.slots // 2]]))
    names = list(dict.fromkeys([*labels, *ours, *theirs]))
    splicer.columns.append_texts("attribute_name", pa.array(names, pa.string()))
    lengths = dict(zip(theirs, added.label_length.tolist(), strict=False))
    splicer.columns.append(
        "label_length", np.append(wiki.own("label_length"), [lengths[it] for it in labels[wiki.labels :]])
    )
    return Numbering(names)


def splice_values(splicer: Splicer, attributes: Numbering) -> None:
    wiki, added = splicer.wiki, splicer.added
    store, renumbered = added.store, attributes.of(wiki.store.attribute_names)
    values = splicer.groups("entity_values", one_after_another(wiki.entities, added.entities))
    splicer.array("value_entity", values, added.entity_of[store.value_entity])
    splicer.array("value_attribute", values, attributes.of(store.attribute_names)[store.value_attribute], renumbered)
    splicer.array("value_item", values, store.value_item.astype(np.int64) + wiki.items)

    items = one_after_another(wiki.items, len(store.item_targets))
    splicer.texts("item_text", items)
    splicer.array("item_length", items)
    splicer.array("item_print", items)
    splicer.array("item_reading", items, store.arrays["item_reading"].astype(np.int64) + wiki.readings)
    splicer.array("target_entity", splicer.groups("item_targets", items), added.entity_of[store.target_entity])

    readings = one_after_another(wiki.readings, len(store.reading_number))
    units = Numbering(list(dict.fromkeys([*wiki.store.unit_name.all()[: wiki.units], *store.unit_name.all()])))
    splicer.columns.append_texts("unit_name", pa.array(units.names))
    splicer.array("reading_unit", readings, units.of(store.unit_name.all())[store.reading_unit])
    for name in ("reading_date", "reading_qualifier"):
        splicer.texts(name, readings)
    for name in ("reading_first_day", "reading_more_days", "reading_number"):
        splicer.array(name, readings)
    _splice_uses(splicer, attributes)


def _splice_uses(splicer: Splicer, attributes: Numbering) -> None:
    """An attribute that the files have, or had, gets its values and its scales anew."""
    wiki, old, added = splicer.wiki, splicer.wiki.store, splicer.added.store
    origins, in_added = attributes.places_in(old.attribute_names), attributes.places_in(added.attribute_names)
    is_changed = (in_added >= 0) | np.isin(origins, distinct(old.value_attribute[wiki.values :]))
    (changed,) = is_changed.nonzero()
    uses = [np.empty(0, np.int32)]
    for before, now in zip(origins[changed].tolist(), in_added[changed].tolist(), strict=True):
        ours = old.use_value[old.attribute_uses[before] if before >= 0 else slice(0)]
        theirs = added.use_value[added.attribute_uses[now] if now >= 0 else slice(0)]
        uses.append(np.concatenate([ours[ours < wiki.values], theirs + np.int32(wiki.values)]))
    splice, offsets = spliced(np.where(is_changed, NEW, origins)), np.cumsum(list(map(len, uses)))
    values = np.concatenate(uses)
    splicer.array("use_value", splicer.groups("attribute_uses", splice, offsets), values)

    points = points_of(splicer.columns, changed.repeat(np.diff(offsets)), values)
    scales = splicer.groups("attribute_scales", splice, offsets_of(points.attribute, changed))
    splicer.array("scale_unit", scales, points.unit)
    rows = splicer.groups("scale_points", scales, points.offsets)
    for name, column in ("point_low", points.low), ("point_span", points.span), ("point_value", points.value):
        splicer.array(name, rows, column)
