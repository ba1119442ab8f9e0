"""The types that a page states by its infoboxes and its categories."""

from wikiquery.graph.database import Database
from wikiquery.graph.evidence import Evidence
from wikiquery.graph.nouns import nouns
from wikiquery.graph.types.reading import fewest_members, read_phrases

_LEADING = 0.25  # the share of its pages on which an infobox comes first, if it says what they are about


def claim_infoboxes(database: Database) -> None:
    """An ice hockey player is also a player. A box that mostly follows another, with names or arms, is no type."""
    database.execute("""
        CREATE VIEW box AS
        SELECT id AS entity, language, unnest(kinds) AS phrase, generate_subscripts(kinds, 1) AS rank
        FROM entity JOIN source USING (source)
    """)
    kinds = f"""
        SELECT language, phrase FROM box GROUP BY ALL
        HAVING count_if(rank = 1) >= {_LEADING} * count(*) OR {fewest_members(database, noisy=True)} = 1
    """
    read_phrases(database, "box_name", "SELECT DISTINCT language, phrase FROM box", _box_name)
    read_phrases(database, "box_head", kinds, _box_head)
    database.execute(f"""
        INSERT INTO claim
        SELECT entity, name, {Evidence.INFOBOX:d}, least(rank, 999) FROM box JOIN box_name USING (language, phrase)
        WHERE rank = 1 OR (language, phrase) IN (SELECT (language, phrase) FROM ({kinds}))
        UNION ALL
        SELECT entity, name, {Evidence.CATEGORY:d}, least(rank, 999) FROM box JOIN box_head USING (language, phrase);

        DROP VIEW box; DROP TABLE box_name; DROP TABLE box_head;
    """)


def _box_name(language: str, kind: str) -> list[str]:
    return [nouns(language).spelt_name(kind)]


def _box_head(language: str, kind: str) -> list[str | None]:
    return [nouns(language).head(nouns(language).spelt_name(kind))]


def read_categories(database: Database) -> None:
    """Makes `category_claim(entity, name)`. Needs the claims of infoboxes."""
    boxes = database.execute(f"SELECT DISTINCT name FROM claim WHERE evidence = {Evidence.INFOBOX:d}").fetchall()
    box_names = tuple(name for (name,) in boxes)
    database.execute("""
        CREATE VIEW categorised AS
        SELECT id AS entity, language, unnest(categories) AS phrase FROM entity JOIN source USING (source)
    """)
    categories = """
        SELECT language, phrase, boxed IS NOT NULL, coalesce(boxed, false)
        FROM (SELECT DISTINCT language, phrase FROM categorised)
        LEFT JOIN (SELECT title AS phrase, bool_or(len(kinds) > 0) AS boxed FROM entity GROUP BY title) USING (phrase)
    """

    def category_type(language: str, category: str, is_title: bool, has_infobox: bool) -> list[str | None]:
        return [nouns(language).category_type(category, is_title, has_infobox, box_names)]

    read_phrases(database, "category_type", categories, category_type)
    database.execute("""
        CREATE TABLE category_claim AS
        SELECT DISTINCT entity, name FROM categorised JOIN category_type USING (language, phrase);

        DROP VIEW categorised; DROP TABLE category_type;
    """)


def claim_categories(database: Database) -> None:
    """A rare type counts only if there is another ground for it, so this needs the claims of attributes too."""
    database.execute(f"""
        INSERT INTO claim
        SELECT entity, name, {Evidence.CATEGORY:d}, 0 FROM category_claim WHERE name IN (
            SELECT name FROM category_claim GROUP BY name HAVING count(*) >= {fewest_members(database, noisy=True)}
            UNION SELECT name FROM claim
        );

        DROP TABLE category_claim;
    """)
