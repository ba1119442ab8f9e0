"""What each step of a build is given."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from wikiquery.graph.database import Database
from wikiquery.graph.linking.stand_ins import IndexedWikis
from wikiquery.sources.records import Source


@dataclass(frozen=True)
class Workspace:
    """A step hands its results on in the database or in the folder, so that a build can resume after it."""

    sources: Sequence[Source]
    database: Database
    folder: Path
    rows: int  # how many values may be held at once outside the database
    advance: Callable[[int], object]  # to be told how many values a pass over them has just dealt with
    wiki: IndexedWikis | None = None  # that the sources are linked to, if it is indexed already
