"""Two descriptions of the same things, made one: "films" and "directed by Kubrick"."""

from wikiquery.reading.lexicon import ANY_KIND
from wikiquery.reading.meanings import AMOUNTS, Fact, Features, Kind, Things, flipped
from wikiquery.reading.relating import Found, Relater
from wikiquery.reading.survey import SAMPLE

_MOST_FACTS = 6
_GENERAL = frozenset({"place", "instalment", "thing"})  # kinds
_SOMEONE = frozenset({"person", "group"})


class Merger:
    def __init__(self, relater: Relater) -> None:
        self._relater, self._survey = relater, relater.survey

    def merged(self, first: Things, second: Things) -> Found:
        """Whichever is the more definite is checked against what the other says."""
        if _clash(first, second):
            return
        base, more = (second, first) if _definiteness(second) > _definiteness(first) else (first, second)
        if (kinds := self._with_kind(base, more)) is None or (checked := self._checked(base, more)) is None:
            return
        kind, assumed, features = kinds
        facts = self._without_repeats((*first.facts, *checked[0]) if base is first else (*checked[0], *second.facts))
        features += ("says_nothing",) * any(it.other and self._is_vacuous(it) and it not in facts for it in more.facts)
        features += ("kept_role",) * any(fact.slots and fact.other is None and fact.held for fact in facts)
        members = (
            base.members
            if more.members is None
            else more.members
            if base.members is None
            else base.members & more.members
        )
        if members == frozenset():
            members, features = base.members if base.names else None, (*features, "empty")
        like = more.like if assumed or not base.like else base.like
        yield (
            base._replace(
                kind=kind,
                facts=facts,
                rank=first.rank or second.rank,
                tally=first.tally or second.tally,
                asks=first.asks or second.asks,
                function=first.function or second.function,
                age=first.age or second.age,
                unchecked=first.unchecked or second.unchecked,
                assumed=assumed or first.assumed or second.assumed,
                clause=first.clause and second.clause,
                sort=base.sort if base.sort and not assumed else more.sort or base.sort,
                like=like,
                members=members,
                stranded=first.stranded or second.stranded,
                pronoun=False,
                possessed=False,
            ),
            features + checked[1],
        )

    def _checked(self, base: Things, more: Things) -> tuple[list[Fact], Features] | None:
        """The other's facts, in the slots that the base has."""
        facts: list[Fact] = []
        features: Features = ()
        for fact in (_in_role(it, base.kind) for it in more.facts):
            if fact.test or not fact.slots or fact.alternative or any(_overlap(fact, own) for own in base.facts):
                facts.append(fact)
                continue
            if base.sort in AMOUNTS or (more.sort in AMOUNTS and not (base.kind and not base.kind.types)):
                return None
            if base.kind and not base.names and fact.held and self._may_be_assumed(base.kind, more):
                facts.append(fact)
                continue
            # A kind has the slots of its type, whichever of its members the other facts leave.
            fitted = self._relater.fit(base if base.names else base._replace(members=None), fact.slots)
            if fitted is None:
                return None
            slots, against = fitted
            lacks = "lacking" in against
            if lacks and (fact.negated or fact.held):  # only the infobox's holder can lack an attribute
                against = ("unlikely",)
            facts.append(fact._replace(slots=slots, known=fact.known and "lacking" not in against))
            features += against
        return facts, features

    def _with_kind(self, base: Things, more: Things) -> tuple[Kind | None, str, Features] | None:
        """The kind of both, or the word for a kind that has to be taken on trust."""
        kind, other = (base.kind, more) if base.kind else (more.kind, base)
        if kind is None:
            return (None, "", ()) if _sorts_agree(base.sort, more.sort) or base.names else (None, "", ("other_sort",))
        if other.kind:
            return None if other.kind.types and kind.types else (kind if kind.types else other.kind, "", ())
        if not kind.types and not kind.category:
            if kind.sort == "place" and other.sort == "group":
                return None
            if not _sorts_agree(kind.sort, other.sort) or other.sort in AMOUNTS or self._is_other(kind, other):
                return None
            is_vague = self.is_any(kind)
            if not is_vague and not other.sort and any(fact.held and fact.sense.property.name for fact in other.facts):
                return None  # the lexicon knows what those values are, and they are no such thing
            return (
                None,
                "" if is_vague or other.names else kind.text,
                () if other.sort or is_vague else ("kind_assumed",),
            )
        members = sorted(other.members or ())[: 4 * SAMPLE]
        if (
            kind.category
            or not members
            or any(not set(kind.types).isdisjoint(self._survey.types_of(it)) for it in members)
        ):
            is_text = other.facts and not other.members and other.facts[0].held and self._is_unlinked(other.facts[0])
            return (None, "", ("kind_assumed",)) if is_text and self._may_be_assumed(kind, other) else (kind, "", ())
        if other.names:
            return kind, "", ("other_kind",)
        if self._may_be_assumed(kind, other) and (not kind.plural or not any(map(self._survey.has_infobox, members))):
            return None, kind.text, ("kind_assumed",)
        return kind, "", ("empty",)

    def _may_be_assumed(self, kind: Kind, other: Things) -> bool:
        return bool(kind.sort) and kind.sort == other.sort and len(other.facts) == 1 and not self._is_other(kind, other)

    def _is_other(self, kind: Kind, values: Things) -> bool:
        """An attribute `country` holds no continent, and a mountain is no building."""
        store = self._survey.store
        nouns = [store.attribute_names[it] for fact in values.facts for it in fact.held[:1] if kind.sort == "place"]
        nouns += [store.type_names[it] for it in values.like[:1] if any(fact.holds for fact in values.facts)]
        return kind.sort in ("place", "work") and self.is_none_of(kind, nouns)

    def _is_vacuous(self, fact: Fact) -> bool:
        """A kind that has no type here is no empty word, since nothing shows that it holds."""
        if not fact.slots or (other := fact.other) is None:
            return bool(fact.slots)
        return (
            other.is_bare and not other.names and (not other.kind or bool(other.kind.types) or self.is_any(other.kind))
        )

    def _without_repeats(self, facts: tuple[Fact, ...]) -> tuple[Fact, ...]:
        """In "which studio produced Jaws", the noun only narrows what the verb means."""
        for noun in facts:
            for verb in facts:
                if verb is not noun and self._is_vacuous(noun) and _overlap(noun, verb):
                    narrowed = verb._replace(slots=tuple(slot for slot in verb.slots if slot in noun.slots))
                    rest = tuple(narrowed if it is verb else it for it in facts if it is not noun)
                    return self._without_repeats(rest)
        return facts

    def is_any(self, kind: Kind) -> bool:
        return self._relater.senses.lexicon.kinds_named(kind.text) <= ANY_KIND

    def is_none_of(self, kind: Kind, nouns: list[str]) -> bool:
        """Whether the lexicon knows these nouns, and as other kinds."""
        named = self._relater.senses.lexicon.kinds_named
        own, theirs = named(kind.text) - _GENERAL, set[str]().union(*map(named, nouns)) - _GENERAL
        return bool(own and theirs) and own.isdisjoint(theirs)

    def _is_unlinked(self, fact: Fact) -> bool:
        """Whether the values are at hand, and are text."""
        return bool(fact.known and fact.other and fact.other.is_named)


def _in_role(fact: Fact, kind: Kind | None) -> Fact:
    """The directors whom someone worked with are not those co-stars who have also directed."""
    if not kind or not fact.sense.property.every:
        return fact
    own = tuple(slot for slot in fact.slots if slot in flipped(kind.slots))
    return fact._replace(slots=own or fact.slots)


def _definiteness(things: Things) -> int:
    return 3 if things.names else 2 if things.kind else 1 if things.members else 0


def _sorts_agree(one: str, other: str) -> bool:
    return not one or not other or one == other or {one, other} in ({"group", "place"}, _SOMEONE)


def _clash(first: Things, second: Things) -> bool:
    both = ("names", "rank", "tally", "asks", "function")
    if any(getattr(first, field) and getattr(second, field) for field in both):
        return True
    finished = any(things.groups or things.columns or things.until for things in (first, second))
    return finished or len(first.facts) + len(second.facts) > _MOST_FACTS


def _overlap(one: Fact, other: Fact) -> bool:
    return not set(one.slots).isdisjoint(other.slots) and not one.negated and not other.negated
