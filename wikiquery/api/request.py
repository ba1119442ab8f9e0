"""A query as it was asked."""

from typing import NamedTuple

from wikiquery.search.deadline import Deadline


class Request(NamedTuple):
    text: str
    k: int | None
    deadline: Deadline
    trees: bool = False
    focus: int | None = None
