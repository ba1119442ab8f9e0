"""The plan: all that a reader hands on, whichever form the query was written in. It prints as constraint text."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from wikiquery.query.stages import Stage
from wikiquery.query.terms import Term, chain_text

_BY_POSITION = -1


class Conjunction(NamedTuple):
    """Terms that one tree must connect, as positions in `Plan.terms`."""

    terms: tuple[int, ...]
    focus: int | None


class Plan(NamedTuple):
    """Terms that no step ties together are an open join, which `exact.joins` closes.

    >>> from wikiquery.query.stages import Aggregate
    >>> from wikiquery.query.terms import Condition
    >>> print(Plan.of(Term("film", (Condition("released", "=", "1990s"),)), stages=[Aggregate("count")]))
    Film(released=1990s) | count
    """

    terms: tuple[Term, ...]
    alternatives: tuple[Conjunction, ...]  # their answers are merged
    stages: tuple[Stage, ...] = ()

    @classmethod
    def of(cls, *terms: Term, focus: int | None = _BY_POSITION, stages: Iterable[Stage] = ()) -> "Plan":
        """One conjunction. Unless `focus` is given, it is the one that the text would have."""
        asked = usual_focus(terms) if focus == _BY_POSITION else focus
        return cls(terms, (Conjunction(tuple(range(len(terms))), asked),), tuple(stages))

    @classmethod
    def union(cls, plans: Sequence["Plan"]) -> "Plan":
        """The answers of any of these, through the stages of the last."""
        if len(plans) == 1:
            return plans[0]
        terms: list[Term] = []
        alternatives = []
        for plan in plans:
            for numbers, focus in plan.alternatives:
                moved = tuple(len(terms) + number for number in numbers)
                alternatives.append(Conjunction(moved, None if focus is None else len(terms) + focus))
            terms += plan.terms
        return cls(tuple(terms), tuple(alternatives), plans[-1].stages)

    def __str__(self) -> str:
        return " | ".join([" OR ".join(map(self._text, self.alternatives)), *map(str, self.stages)])

    def _text(self, conjunction: Conjunction) -> str:
        """The chain that holds the focus comes last, where the text looks for it."""
        chains: list[list[int]] = []
        for number in conjunction.terms:
            if self.terms[number].step and chains:
                chains[-1].append(number)
            else:
                chains.append([number])
        asked = usual_focus([self.terms[number] for number in conjunction.terms]) if chains[1:] else None
        if asked is not None and conjunction.terms[asked] != conjunction.focus:
            chains.sort(key=lambda chain: conjunction.focus in chain)
        return " AND ".join(chain_text(self.terms[number] for number in chain) for chain in chains)


def usual_focus(terms: Sequence[Term]) -> int | None:
    """The last term that is no name."""
    return next((number for number in reversed(range(len(terms))) if terms[number].is_open), None)
