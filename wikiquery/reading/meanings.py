"""What a phrase of a question means. The grammar makes the meaning of a phrase from those of its two parts."""

from typing import NamedTuple

from wikiquery.query.stages import Column
from wikiquery.reading.lexicon import Property
from wikiquery.reading.survey import Members
from wikiquery.values import Value

Features = tuple[str, ...]  # what counts against a meaning; `data/question_weights.toml` says how much
Glue = frozenset[str]  # the classes of the small words between two phrases

AMOUNTS = ("date", "number")  # the sorts of value that can be compared


class Sense(NamedTuple):
    """One thing that a noun or a verb may mean in this index."""

    slots: tuple[int, ...]  # as the entity with the infobox has them; an odd one is an inverse attribute
    sort: str = ""
    property: Property = Property("")
    features: Features = ()
    subject_holds: bool | None = None  # whether a verb's subject has the infobox; None if either side may
    needs_preposition: bool = False  # "play" is "play in", but not in "who plays Batman"
    broader: bool = False  # "parents" for "mother"
    backwards: bool = False  # "older" is an earlier birth
    office: tuple[str, ...] = ()  # of several numbered terms, the one that goes with the office of these words
    rows: int | None = None  # the link table that it names: `borders`


class Kind(NamedTuple):
    """A noun for a type. Without types, the index has none for it, and it only says what sort of thing is meant."""

    text: str
    name: str = ""  # as a query writes it
    types: tuple[int, ...] = ()
    sort: str = ""
    plural: bool = False
    size: str = ""  # the property that "big" measures
    category: str = ""
    slots: tuple[int, ...] = ()  # of the attributes that the noun names too


class Name(NamedTuple):
    text: str
    words: tuple[str, ...]
    entity: int | None = None  # None for words that are only a value
    is_placed: bool = False  # "Portland, Oregon" is that one of a table's Portlands


class Literal(NamedTuple):
    text: str
    value: Value


class Relation(NamedTuple):
    """A noun or a verb that has yet to be given its entity: "director", "came out"."""

    text: str
    senses: tuple[Sense, ...]
    verb: bool = False
    passive: bool = False
    preposition: bool = False  # it ends in one
    plural: bool = False
    shared: str = ""  # the operator in "the same director" or "starred together"
    office: bool = False  # its senses have one
    asks: str = ""
    kind: Kind | None = None  # of its values: "actress sister"
    function: str = ""  # "total", "average"
    degree: "Degree | None" = None  # "first wife"
    also: tuple["Relation", ...] = ()  # "budget and gross"
    negated: bool = False  # the second verb of "directed but did not write"


class Degree(NamedTuple):
    """A place on a scale: "longest", "older", "over 100", "before Jaws", "1990s"."""

    text: str
    form: str  # plain, comparative, superlative, sorted, ordinal, test; or an operator that is bound ("over") or open
    senses: tuple[Sense, ...] = ()  # what it may measure
    general: bool = False  # a noun may say what it measures instead
    descending: bool = True
    operator: str = ""
    operand: "Literal | Things | None" = None
    offset: int = 0
    rows: int = 0  # 0 if the question gives no number
    measure: str = ""  # the noun or verb that gave the senses
    dated: bool = False  # it speaks of time: "first", "after"
    plural: bool = False  # that noun is, and so may be counted
    via: tuple[Sense, ...] = ()  # the link to what is measured: "whose director is older"
    is_summed: bool = False  # that noun came with "total" or "average"
    adjective: str = ""  # its key in the lexicon

    @property
    def is_year(self) -> bool:
        """Whether its literal is a date. A bare "10" is none, though it could be a year."""
        literal = self.operand
        if not isinstance(literal, Literal) or literal.value.when is None:
            return False
        return not literal.text.isdigit() or len(literal.text) > 2

    @property
    def compares_things(self) -> bool:
        return isinstance(self.operand, Things)


class Measure(NamedTuple):
    """A degree's scale, on the entities that it was applied to."""

    column: Column
    attributes: tuple[int, ...]  # none, unless the column is just these
    sort: str
    backwards: bool = False


class Rank(NamedTuple):
    degree: Degree
    measure: Measure | None  # None ranks the values of one attribute in their own order: "first wife"


class Fact(NamedTuple):
    """Something that is said of the things: a link to others, a comparison, or with neither that they are others."""

    slots: tuple[int, ...] = ()  # as the things have them; any one will do
    other: "Things | None" = None  # None for anything
    sense: Sense = Sense(())
    text: str = ""
    known: bool = True  # False if the index says no such thing of the others
    negated: bool = False
    returns: bool = False  # by the link that it came by, to others: "co-stars", "the same director"
    test: Rank | None = None
    alternative: "Fact | None" = None  # after "or"

    @property
    def held(self) -> tuple[int, ...]:
        """The others' attributes, of which the things are values."""
        return tuple(slot // 2 for slot in self.slots if slot % 2)

    @property
    def holds(self) -> tuple[int, ...]:
        return tuple(slot // 2 for slot in self.slots if not slot % 2)


class Things(NamedTuple):
    """Entities or values, by what the question says of them. "Directed by Kubrick" is things too."""

    kind: Kind | None = None
    names: tuple[Name, ...] = ()  # any of these
    each: bool = False  # the names were joined by "and"
    joined_by: str = ""  # "and" or "or", once more than commas has joined them
    series: str = ""  # the names are the titles that hold these words
    facts: tuple[Fact, ...] = ()
    rank: Rank | None = None
    tally: Degree | None = None  # "the most films": it ranks or filters whatever they are linked to
    asks: str = ""
    function: str = ""
    groups: Column | None = None  # "per country"
    columns: tuple[Column, ...] = ()  # to show as well
    age: Measure | None = None  # what their age is counted from
    until: "Things | None" = None  # and up to
    plural: bool = False  # the noun that made them is
    stranded: bool = False  # it needs the preposition that ends the question
    assumed: str = ""  # a kind that the index could not check
    unchecked: str = ""  # words that describe a name, and that the index knows nothing of
    is_between: bool = False  # no word names them: they only lie on the way to others
    pronoun: bool = False
    possessed: bool = False  # it must follow "whose" or "with": "director is Kubrick"
    clause: bool = False  # a verb made them, and no noun heads them
    # What is known of them while reading, to judge how further words fit.
    sort: str = ""
    like: tuple[int, ...] = ()  # types
    members: Members | None = None  # at least all of them, if they are few
    role: tuple[int, ...] = ()  # slots: "the director Clint Eastwood"

    def only(self, name: Name) -> "Things":
        """One of several names."""
        members = frozenset(() if name.entity is None else (name.entity,))
        return self._replace(names=(name,), each=False, joined_by="", members=members)

    @property
    def is_bare(self) -> bool:
        """Whether they are a kind or a name and no more."""
        return not (self.facts or self.rank or self.tally or self.groups or self.columns)

    @property
    def is_named(self) -> bool:
        return bool(self.names) and not self.series

    @property
    def is_text(self) -> bool:
        return any(name.entity is None for name in self.names)

    @property
    def is_role(self) -> bool:
        """Whether a noun alone heads them: "director"."""
        return bool(self.facts) and bool(self.facts[0].slots) and self.facts[0].other is None

    @property
    def is_finished(self) -> bool:
        """Whether they are what the question asks for, and so no part of a longer description."""
        return bool(self.asks or self.function or self.groups or self.columns)


class Ask(NamedTuple):
    """A question word."""

    sort: str
    has_noun: bool = False  # the next word is a noun, which is what it asks for: "which film"


class Operator(NamedTuple):
    name: str
    relation: Relation | None = None  # "per country"


Meaning = Things | Relation | Degree | Ask | Operator


def flipped(slots: tuple[int, ...]) -> tuple[int, ...]:
    """The same links, as their other ends have them."""
    return tuple(slot ^ 1 for slot in slots)
