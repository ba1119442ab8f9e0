"""The types and roles of each entity, learnt from the dump. `docs/types.md` gives the rules.

Leaves `type(id, name, size)`, largest first, and `membership(entity, type, evidence, rank)` in the database.
The steps share these tables:

    claim(entity, name, evidence, rank)
    role(entity, label, uses)      how often an entity is linked to under each label
    classed(entity, class)         the one broad thing that it is: `person`, or else its first infobox
    fit(name, class)               which classes can have a type
    implied(name, attribute)       the classes that span infoboxes, and the attributes that show them
"""

from wikiquery.graph.database import Database, side_by_side
from wikiquery.graph.evidence import UNTYPED, Evidence
from wikiquery.graph.types.classes import assign_classes, drop_unfit_claims
from wikiquery.graph.types.occupations import claim_occupations, infer_occupations
from wikiquery.graph.types.resemblance import infer_classes
from wikiquery.graph.types.roles import claim_roles, count_roles
from wikiquery.graph.types.stated import claim_categories, claim_infoboxes, read_categories


def assign_types(database: Database) -> None:
    database.execute("CREATE TABLE claim (entity INTEGER, name VARCHAR, evidence UTINYINT, rank SMALLINT)")

    def from_boxes(cursor: Database) -> None:
        assign_classes(cursor)
        count_roles(cursor)
        claim_occupations(cursor)

    claim_infoboxes(database)
    side_by_side(database, from_boxes, read_categories)
    claim_categories(database)
    drop_unfit_claims(database)
    infer_classes(database)
    infer_occupations(database)
    claim_roles(database)
    _number_types(database)
    database.execute("; ".join(f"DROP TABLE {table}" for table in ("claim", "role", "classed", "fit", "implied")))


def _number_types(database: Database) -> None:
    # An entity's first type labels it, so an inferred `person` goes before the roles that the person plays.
    database.execute(f"""
        INSERT INTO claim SELECT id, '{UNTYPED}', {Evidence.INFERRED:d}, 0
        FROM entity ANTI JOIN claim ON claim.entity = id;

        CREATE TABLE named_membership AS
        SELECT
            entity, name, min(evidence) AS evidence,
            min(if(evidence = {Evidence.INFERRED:d}, {Evidence.ROLE:d} * 1000 - 1, evidence * 1000) + rank) AS rank
        FROM (SELECT * REPLACE (rank::INTEGER AS rank) FROM claim) GROUP BY ALL;

        CREATE TABLE type AS
        SELECT (row_number() OVER (ORDER BY size DESC, name) - 1)::INTEGER AS id, name, size
        FROM (SELECT name, count(*)::INTEGER AS size FROM named_membership GROUP BY name);

        CREATE TABLE membership AS
        SELECT entity, id AS type, evidence, rank FROM named_membership JOIN type USING (name);

        DROP TABLE named_membership;
    """)
