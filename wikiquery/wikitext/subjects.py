"""Which of a page's boxes are about its subject, and which about something else, such as a film's soundtrack."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from wikiquery.values import Value
from wikiquery.values.titles import unqualified
from wikiquery.wikitext.names import listed_kind

THE_PAGE = -1
_MOST_COMPARED = 8  # of the boxes before one; the page's own is among the first
_FEWEST_NAMED_FIELDS = 3  # a smaller box's title is a caption, such as "Other names"
_NAME_WORD = re.compile(r"[\u3040-\u9fff]|[^\W_]++")


class Described(NamedTuple):
    """What a box that is not inside another says of its own subject."""

    place: int  # among the page's boxes
    kind: str
    name: str | None
    values: list[tuple[str, Value]]
    in_lead: bool


def differences(title: str, boxes: Sequence[Described]) -> list[list[int]]:
    """For each box, the places of the earlier ones that are about something else, and THE_PAGE if the page is.

    Some of the boxes may turn out to be no infoboxes, so this is as much as one page can tell.
    """
    found = [
        [earlier.place for earlier in boxes[: min(number, _MOST_COMPARED)] if _differs(title, earlier, box)]
        for number, box in enumerate(boxes)
    ]
    for box, others in zip(boxes, found, strict=True):
        if not box.in_lead and not is_facet(box.kind) and _is_one_of_many(title, box, boxes):
            others.append(THE_PAGE)
    return found


def is_facet(kind: str) -> bool:
    """Whether such a box only shows one side of a subject, as its coat of arms or its name in Chinese."""
    return listed_kind(kind) == "facets"


def _is_one_of_many(title: str, box: Described, boxes: Sequence[Described]) -> bool:
    """Whether a box in a section is named for something else than its page, as on a list of ships."""
    if not box.name or (name := _words(box.name)) <= (page := _words(title)):
        return False
    if any(other.in_lead and other.name and name == _words(other.name) for other in boxes):
        return False
    has_rival = any(other.kind == box.kind and other.name not in (None, box.name) for other in boxes)
    return has_rival or (len(boxes) == 1 and not name & page and box.name.isascii() == title.isascii())


def _differs(title: str, first: Described, later: Described) -> bool:
    if is_facet(later.kind) or (is_facet(first.kind) and later.in_lead):
        return False
    own_name = later.name and not _words(later.name) <= _words(title) | _words(first.name or "")
    agreed, disputed = _compare(first.values, later.values)
    if first.kind == later.kind:
        return bool(own_name and len(later.values) > 1) or len(disputed) > max(1, len(agreed))
    if listed_kind(later.kind) == "things_apart":
        return True
    if any(map(_is_precise, agreed)):
        return False
    if own_name and not (later.name or "").endswith(f" {unqualified(title)}"):  # as after "General"
        return len(later.values) >= _FEWEST_NAMED_FIELDS
    return not later.in_lead and any(map(_is_precise, disputed))


def _compare(first: list[tuple[str, Value]], later: list[tuple[str, Value]]) -> tuple[list[Value], list[Value]]:
    """A value for each attribute on which the boxes agree, and for each on which they do not."""
    stated: dict[str, list[Value]] = {}
    for attribute, value in first:
        stated.setdefault(attribute, []).append(value)
    agreed, disputed = {}, {}
    for attribute, value in later:
        if others := stated.get(attribute):
            if any(_agree(value, other) for other in others[:_MOST_COMPARED]):
                agreed[attribute] = value
            else:
                disputed[attribute] = max(value, others[0], key=_is_precise) if value.date else value
    return list(agreed.values()), [value for attribute, value in disputed.items() if attribute not in agreed]


def _agree(one: Value, other: Value) -> bool:
    if one.date and other.date:
        return one.date.startswith(other.date) or other.date.startswith(one.date)
    return one.text == other.text or bool(set(one.links) & set(other.links))


def _is_precise(value: Value) -> bool:
    return len(value.date or "") > len("-YYYY")


def _words(name: str) -> set[str]:
    return set(_NAME_WORD.findall(unqualified(name).casefold()))
