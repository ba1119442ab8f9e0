"""Terms: the entities that a query speaks of. Each part prints as it is written in a constraint."""

import re
from collections.abc import Iterable, Iterator
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

ANY = "*"
NAME, TYPE, CATEGORY = "name", "type", "category"
MAX_TERMS = 8  # in one conjunction

_NEEDS_QUOTES = re.compile(r'[()"“=<>!]|(?<!\d),|,(?!\d)|\s(and|or)\s|^\s|\s$|^$', re.IGNORECASE)
_PLAIN_NAME = re.compile(r"\*|`[^`]+`|(?!not\b)\w[\w.'/-]*(?: (?!(?:and|or|not)\b)\w[\w.'/-]*)*", re.IGNORECASE)


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


@lru_cache(1024)
def written(name: str) -> str:
    """A type's or an attribute's name as a query can hold it. Look-ups pass over the signs that this drops."""
    return name if _PLAIN_NAME.fullmatch(name) else "_".join(re.findall(r"\w+", name)) or "_"


class Condition(NamedTuple):
    attribute: str
    operator: str
    value: str
    negated: bool = False
    alternative: "Condition | None" = None  # what follows its OR

    def __str__(self) -> str:
        value = quoted(self.value) if _NEEDS_QUOTES.search(self.value) else self.value
        own = f"{'NOT ' * self.negated}{self.attribute and written(self.attribute)}{self.operator}{value}"
        return f"{own} OR {self.alternative}" if self.alternative else own

    @classmethod
    def any_of(cls, conditions: Iterable["Condition"]) -> "Condition":
        """These conditions, joined by OR."""
        *earlier, joined = (option for condition in conditions for option in condition.options())
        for option in reversed(earlier):
            joined = option._replace(alternative=joined)
        return joined

    def options(self) -> Iterator["Condition"]:
        """The simple conditions on either side of each OR."""
        option: Condition | None = self
        while option:
            yield option._replace(alternative=None) if option.alternative else option
            option = option.alternative

    @property
    def is_a_name(self) -> bool:
        own = self.attribute.lower() == NAME and self.operator[0] == "=" and self.value != ANY and not self.negated
        return own and (self.alternative is None or self.alternative.is_a_name)


@lru_cache(256)  # each step of a query asks
def _has_a_name(conditions: tuple[Condition, ...]) -> bool:
    return any(condition.is_a_name for condition in conditions)


class Direction(IntEnum):
    """Of a step, next to the way that the infobox's link points."""

    EITHER = 0
    FORWARD = 1
    BACKWARD = 2


_REVERSED = (Direction.EITHER, Direction.BACKWARD, Direction.FORWARD)


class Step(NamedTuple):
    labels: tuple[str, ...] = ()  # none for any
    direction: Direction = Direction.EITHER
    repeated: bool = False

    def __str__(self) -> str:
        if not any(self):
            return "--"
        tail, head = "<" * (self.direction is Direction.BACKWARD), ">" * (self.direction is Direction.FORWARD)
        return f"{tail}-[{'|'.join(map(written, self.labels)) or ANY}{'+' * self.repeated}]-{head}"

    def reversed(self) -> "Step":
        """The same links, as the term at their other end sees them."""
        return Step(self.labels, _REVERSED[self.direction], self.repeated)


class Branch(NamedTuple):
    """Steps as a condition: `Actor(<-[starring]- Film(released=1975))`. Each term of the chain has a step."""

    chain: tuple["Term", ...]
    negated: bool = False

    def __str__(self) -> str:
        return "NOT " * self.negated + chain_text(self.chain)


class Term(NamedTuple):
    """One entity of an answer."""

    type: str = ANY
    conditions: tuple[Condition, ...] = ()
    step: Step | None = None  # that leads to it from the term before
    loose: bool = False  # a lone keyword, more likely to be part of a famous name than all of an obscure one
    branches: tuple[Branch, ...] = ()
    negated: bool = False  # after AND NOT
    between: bool = False  # a bare `*` in a chain: any entity, and never what is asked for

    def __str__(self) -> str:
        if self.between and not self.branches:
            return ANY
        name, inside = written(self.type), ", ".join(map(str, self.conditions + self.branches))
        return f"{'NOT ' * self.negated}{name[:1].upper()}{name[1:]}({inside})"

    @property
    def picks_by_name(self) -> bool:
        return bool(self.conditions) and _has_a_name(self.conditions)

    @property
    def is_open(self) -> bool:
        """Whether a query may be asking for it."""
        return not (self.between or self.negated or self.picks_by_name)

    def also(self, *conditions: Condition) -> "Term":
        return self._replace(conditions=self.conditions + conditions)


BETWEEN = Term(between=True)


def chain_text(terms: Iterable[Term]) -> str:
    return " ".join(f"{term.step} {term}" if term.step else str(term) for term in terms)
