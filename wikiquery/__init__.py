"""Ask questions that span a wiki's pages, and get ranked trees of linked infoboxes.

What `__all__` names is public. The modules inside this package are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from wikiquery.errors import (
    BadIndexError,
    MissingExtraError,
    QueryError,
    QuerySyntaxError,
    SourceError,
    UnknownEntityError,
    WikiQueryError,
)

if TYPE_CHECKING:
    from wikiquery.api.adding import add, remove
    from wikiquery.api.building import build
    from wikiquery.api.completing import Completion, Suggestion
    from wikiquery.api.entity import Entity, Links
    from wikiquery.api.explanation import AuthorityResults, Explanation
    from wikiquery.api.index import Index
    from wikiquery.api.opening import open
    from wikiquery.api.profile import Profile
    from wikiquery.api.results import Answer, Edge, Node, Origin, Results
    from wikiquery.api.updating import update
    from wikiquery.evaluation import Evaluation, evaluate
    from wikiquery.sources.fetch import fetch
    from wikiquery.values import Value

__all__ = [
    "Answer",
    "AuthorityResults",
    "BadIndexError",
    "Completion",
    "Edge",
    "Entity",
    "Evaluation",
    "Explanation",
    "Index",
    "Links",
    "MissingExtraError",
    "Node",
    "Origin",
    "Profile",
    "QueryError",
    "QuerySyntaxError",
    "Results",
    "SourceError",
    "Suggestion",
    "UnknownEntityError",
    "Value",
    "WikiQueryError",
    "add",
    "build",
    "evaluate",
    "fetch",
    "open",
    "remove",
    "update",
]

# Loaded on first use, so that `--help` and the build's workers import only what they need.
_HOMES = {
    "api.adding": ("add", "remove"),
    "api.building": ("build",),
    "api.completing": ("Completion", "Suggestion"),
    "api.entity": ("Entity", "Links"),
    "api.explanation": ("AuthorityResults", "Explanation"),
    "api.index": ("Index",),
    "api.opening": ("open",),
    "api.profile": ("Profile",),
    "api.results": ("Answer", "Edge", "Node", "Origin", "Results"),
    "api.updating": ("update",),
    "evaluation": ("Evaluation", "evaluate"),
    "sources.fetch": ("fetch",),
    "values": ("Value",),
}

if not TYPE_CHECKING:

    def __getattr__(name):
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"wikiquery.{module}"), name)
        raise AttributeError(f"module 'wikiquery' has no attribute {name!r}")

    def __dir__():
        return __all__
