"""The attributes whose dates and numbers were most often left as text, so that a user sees what to distrust."""

from collections.abc import Sequence
from typing import Any

from wikiquery.graph.database import Database
from wikiquery.sources.records import SourceInfo
from wikiquery.values import language
from wikiquery.values.attributes import hint_of

_CONSIDERED, _KEPT = 2000, 100  # attributes of a source
_EXAMPLE_LETTERS = 60
_MOSTLY_FIGURES = 0.8


def count_untyped(database: Database) -> None:
    """Makes the table `untyped`. A value counts if it has a digit, and was read as no date or number."""
    database.execute(rf"""
        CREATE TABLE untyped AS
        SELECT
            source, attribute, count(*) AS uses, count_if(typed) AS figures, count_if(unread) AS untyped,
            count_if(unread AND len(links) = 0 AND regexp_matches(text, '^[^0\P{{Nd}}]')) AS led_by_digits,
            min(left(text, {_EXAMPLE_LETTERS})) FILTER (unread) AS example
        FROM (
            SELECT *, date NOT NULL OR number NOT NULL AS typed,
                NOT typed AND regexp_matches(text, '\p{{Nd}}') AS unread
            FROM raw_value
        )
        GROUP BY source, attribute HAVING untyped > 0
        QUALIFY row_number() OVER (PARTITION BY source ORDER BY untyped DESC, attribute) <= {_CONSIDERED}
    """)


def note_untyped(database: Database, sources: Sequence[SourceInfo]) -> None:
    """Fill in each source's `untyped`, with the attributes where dates or numbers are the rule."""
    rows = database.execute("FROM untyped ORDER BY untyped DESC, attribute").fetchall()
    found: list[list[dict[str, Any]]] = [[] for _ in sources]
    for source, attribute, values, typed, untyped, led_by_digits, example in rows:
        expects = hint_of(attribute, language(sources[source].language)).expects
        # A figure that is a link, or that begins with 0, is a name or a code.
        mostly_figures = typed + led_by_digits >= _MOSTLY_FIGURES * values and 2 * led_by_digits >= untyped
        if expects in ("date", "quantity") or (expects == "anything" and mostly_figures):
            found[source].append({"attribute": attribute, "untyped": untyped, "typed": typed, "example": example})
    for info, attributes in zip(sources, found, strict=True):
        info.untyped = attributes[:_KEPT]
