"""Tells types from roles.

A type says what an entity is: a person, a film. A role says only how it is linked to: a birth place, a notable idea.
An index numbers both alike, so that a query can ask for either.
"""

from collections.abc import Iterable

import numpy as np

from wikiquery.graph.evidence import UNTYPED, Evidence
from wikiquery.store.reader import Store

_MERE_ROLE = int(Evidence.MERE_ROLE)


def types_of(store: Store, entity: int) -> list[int]:
    """What an entity is, the best founded first. Empty if only its roles are known."""
    (kinds, grounds), is_role, found = store.memberships, store.type_is_role, []
    for row in store.entity_types.rows(entity):
        if grounds[row] != _MERE_ROLE and not is_role[kinds[row]]:
            found.append(kinds[row])
    return found


def roles_of(store: Store, entity: int) -> list[int]:
    """The roles of an entity that are not among its types, the most played first."""
    types = types_of(store, entity)
    return [kind for kind in store.entity_type[store.entity_types[entity]].tolist() if kind not in types]


def first_held(store: Store, entity: int, kinds: Iterable[int]) -> int:
    """The first of these types and roles that an entity has, or -1."""
    held = store.memberships[0][store.entity_types[entity]]
    for kind in kinds:
        if kind in held:
            return kind
    return -1


def label_of(store: Store, entity: int) -> str:
    """The one type to show beside an entity's title."""
    types = types_of(store, entity)
    return store.type_names[types[0]] if types else UNTYPED


def count_typed(store: Store, kind: int) -> int:
    """How many entities are of this type, without those that only play a role of its name."""
    rows = slice(0) if store.type_is_role[kind] else store.type_members[kind]
    return int(np.count_nonzero(store.member_evidence[rows] != _MERE_ROLE))
