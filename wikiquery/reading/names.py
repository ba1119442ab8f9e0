"""Runs of a question's words that may name an entity, a series of entities or a value."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations, islice
from math import log1p

from wikiquery.query.postings import names_holding, values_holding
from wikiquery.query.spelling import nearly_named
from wikiquery.reading.meanings import Features, Name, Things
from wikiquery.reading.senses import Senses, Words
from wikiquery.reading.survey import Survey
from wikiquery.store.reader import Ids, NameKind
from wikiquery.store.types import types_of
from wikiquery.values.titles import unqualified
from wikiquery.values.words import fingerprint, words

Candidate = tuple[int, Features]

_NAMESAKES, _PARTLY_NAMED, _LOOKED_AT = 6, 4, 60  # the most prominent
_OBSCURITY_LEVELS = 10
_OWN_FAME = 0.7
_LONGEST_SERIES = 60
_SHARED_LINKS = 2  # that tie two works of a series: a director and an actor, say
_IN_SERIES = 0.4  # of the titles that hold its words
_ROMAN = dict(zip("2 3 4 5 6 7 8 9 10".split(), "ii iii iv v vi vii viii ix x".split(), strict=True))  # noqa: SIM905
_NUMERALS = _ROMAN | {roman: digits for digits, roman in _ROMAN.items()}
_SUBTITLE = re.compile(r"[:,]| [-–—] | or ")


class Names:
    def __init__(self, survey: Survey, senses: Senses) -> None:
        self._survey, self._store, self._senses, self._lexicon = survey, survey.store, senses, senses.lexicon
        self._short = self._lexicon.abbreviations
        self.candidates = lru_cache(1024)(self._candidates)
        self._is_person = lru_cache(8192)(self._has_personal_type)
        self.series = lru_cache(256)(self._series)

    def may_continue(self, wanted: Words) -> bool:
        """Whether a longer run of words could be a name or a value."""
        kept = [word for word in wanted if word != "and" and word not in _NUMERALS and word not in self._short]
        return len(wanted) < 2 or bool(len(names_holding(self._store, kept)) or len(values_holding(self._store, kept)))

    def named(self, text: str, wanted: Words, *, in_part: bool = False) -> Iterator[tuple[Things, Features]]:
        """With `in_part`, also by a surname or the like."""
        for entity, features in self.candidates(wanted, in_part):
            yield self.things(Name(text, wanted, entity)), features

    def things(self, name: Name) -> Things:
        assert name.entity is not None
        types = self._survey.types_of(name.entity)
        sort = next(filter(None, map(self._senses.sort_of_type, types_of(self._store, name.entity)[:2])), "")
        if any(slot in self._survey.slots_of(name.entity) for slot in self._senses.slots("member") if not slot % 2):
            sort = "group"  # a band has the infobox of a singer
        return Things(names=(name,), sort=sort, like=types[:6], members=frozenset([name.entity]))

    def value(self, text: str, wanted: Words) -> Iterator[tuple[Things, Features]]:
        if mentions := self._survey.mentions(wanted):
            is_whole = any(found.whole for found in mentions.values())
            yield Things(names=(Name(text, wanted),)), ("value",) if is_whole else ("value", "part_of_value")

    def nearly(self, text: str, wanted: Words) -> Iterator[tuple[Things, Features]]:
        """A name with one letter wrong, in a word that is a word too: "forest gump"."""
        if better := nearly_named(self._store, wanted):
            yield from ((things, (*features, "typo")) for things, features in self.named(text, tuple(better.split())))

    def _candidates(self, wanted: Words, in_part: bool) -> list[Candidate]:
        found: dict[int, Features] = {}
        names = names_holding(self._store, wanted)
        for spelling, features in self._spellings(wanted):
            held = names if set(spelling) >= set(wanted) else names_holding(self._store, spelling)
            for name in held[self._store.name_print[held] == fingerprint(list(spelling))][:_LOOKED_AT].tolist():
                entity, own = int(self._store.name_entity[name]), features + self._of_name(name)
                found[entity] = min(found.get(entity, own), own, key=len)
        whole = [*found.items()]
        if len(whole) > 1:
            whole = self._one_of_each_table_first(sorted(whole, key=lambda it: (len(it[1]) > 0, -self._fame(it[0]))))
        others = (it for it in self._partly(wanted, names) if it[0] not in found) if in_part else ()
        partly = [*dict(islice(others, 2 * _PARTLY_NAMED)).items()][:_PARTLY_NAMED]
        # A link to plain "Hegel" leads nowhere if the dump lacks that redirect.
        is_surname = any("surname" in features and self._survey.has_infobox(it) for it, features in partly[:1])
        if any(self._survey.has_infobox(it) and self._is_person(it) for it, _ in whole[:1]):
            partly = [it for it in partly if self._is_person(it[0])]  # a film about someone is not that one
        ranked = []
        for place, (entity, features) in enumerate(whole[:_NAMESAKES]):
            features += ("bare_surname",) * (is_surname and self._is_a_dead_end(entity))
            ranked.append(self._ranked(entity, features, min(found), place))
        return ranked + [
            self._ranked(entity, features, entity, place) for place, (entity, features) in enumerate(partly)
        ]

    def _is_a_dead_end(self, entity: int) -> bool:
        """Whether it has no page, and stands where people do."""
        slots = self._survey.slots_of(entity)
        return not self._survey.has_infobox(entity) and 2 * sum(
            slot // 2 in self._senses.personal for slot in slots
        ) >= len(slots)

    def _ranked(self, entity: int, features: Features, rank: int, place: int) -> Candidate:
        return entity, ("name", *features, *self._of_entity(entity, rank), *("later_namesake",) * min(place, 3))

    def _one_of_each_table_first(self, found: list[Candidate]) -> list[Candidate]:
        """Or the many rows of the river Colorado would crowd out the state."""
        seen, first, later = set(), list[Candidate](), list[Candidate]()
        for candidate in found:
            kinds = tuple(filter(self._survey.is_table, self._survey.types_of(candidate[0])[:1]))
            (later if kinds and kinds in seen else first).append(candidate)
            seen.add(kinds)
        return first + later

    def _fame(self, entity: int) -> float:
        """Few links lead to any film, so among films of one name the one by the best known people is the likeliest."""
        store, survey = self._store, self._survey
        outward = tuple(slot for slot in survey.slots_of(entity) if not slot % 2 and survey.links(slot))
        people = [it for it in survey.neighbours(frozenset([entity]), outward) or () if self._is_person(it)]
        return _OWN_FAME * log1p(store.entity_indegree[entity] // 2) + log1p(
            sum(store.entity_indegree[people].tolist()) + store.entity_values.size(entity)
        )

    def _spellings(self, wanted: Words) -> Iterator[tuple[Words, Features]]:
        yield wanted, ()
        if wanted[0] not in self._lexicon.articles:
            yield from (((article, *wanted), ("article_added",)) for article in ("the", "a"))
        if "and" in wanted[1:-1]:
            yield tuple(word for word in wanted if word != "and"), ()  # the title has "&"
        if len(wanted) > 1 and not _NUMERALS.keys().isdisjoint(wanted):
            yield tuple(_NUMERALS.get(word, word) for word in wanted), ("respelt_number",)
        if len(wanted) > 1 and wanted[-1] in _NUMERALS and "part" not in wanted:
            yield from (((*wanted[:-1], "part", it), ("respelt_number",)) for it in (wanted[-1], _NUMERALS[wanted[-1]]))
        if len(wanted) > 1 and not self._short.keys().isdisjoint(wanted):
            yield tuple(self._short.get(word, word) for word in wanted), ("other_name",)
        if len(wanted) > 2 and len(wanted[0]) == 2:
            yield (*wanted[0], *wanted[1:]), ()
        if len(wanted) == 2 and len(wanted[0]) in (2, 3):
            yield (*wanted[0], wanted[1]), ("respelt_number",)  # "jk rowling"

    def _of_name(self, name: int) -> Features:
        kind = self._store.name_kind[name]
        features = () if kind == NameKind.TITLE else ("alias",) if kind > NameKind.REDIRECT else ("other_name",)
        return features + ("unspoken_sign",) * self._store.name_text[name].endswith(("+", "#"))  # Disney+, C#

    def _of_entity(self, entity: int, rank: int) -> Features:
        obscurity = round(_OBSCURITY_LEVELS * log1p(rank) / log1p(self._store.entities))
        features = ("obscure",) * obscurity + ("no_infobox",) * (not self._survey.has_infobox(entity))
        return features + ("second_infobox",) * ("#" in self._store.entity_title[entity][1:-1])

    def _partly(self, wanted: Words, names: Ids) -> Iterator[Candidate]:
        store = self._store
        if self._lexicon.kinds_named(" ".join(wanted)):
            return
        longer = names[store.name_length[names] > len(wanted)][:_LOOKED_AT].tolist()
        for name in longer:
            if store.name_kind[name] <= NameKind.REDIRECT and (feature := self._part(wanted, name, len(longer))):
                yield int(store.name_entity[name]), (feature,)
        if len(wanted) == 2 and not len(names):
            # "Ned Stark": Eddard Stark is also called Ned.
            surnamed = set(store.name_entity[names_holding(store, wanted[1:])].tolist())
            yield from ((it, ("alias", "alias")) for it in self._survey.called(wanted[0]) if it in surnamed)
            for entity in sorted(surnamed)[:_LOOKED_AT] if len(wanted[0]) > 2 else ():  # "Ben Franklin"
                first, *rest = words(unqualified(store.entity_title[entity])) or [""]
                if first.startswith(wanted[0]) and rest == [wanted[1]] and self._is_person(entity):
                    yield entity, ("alias", "alias")

    def _part(self, wanted: Words, name: int, bearers: int) -> str:
        """How these words may stand for a longer name. "Frozen" is no way to say "Frozen River"."""
        text, entity = unqualified(self._store.name_text[name]), int(self._store.name_entity[name])
        full = tuple(words(text))
        if len(full) <= len(wanted) or not _in_order(wanted, full):
            return ""
        if tuple(words(_SUBTITLE.split(text)[0])) == wanted:
            return "without_subtitle"
        if self._survey.types_of(entity) and self._is_person(entity):
            if full[-len(wanted) - 1 :] == ("of", *wanted):
                return ""
            if full[-len(wanted) :] == wanted or (full[-1] in ("jr", "sr") and full[-1 - len(wanted) : -1] == wanted):
                return "surname"
            if len(wanted) > 1 and wanted[0] == full[0]:
                return "without_middle_name"
            return "first_name" if wanted[0] == full[0] and bearers < _LOOKED_AT // 4 else ""
        rest = [word for word in full if word not in wanted and word not in self._lexicon.articles]
        if self._is_its_kind(rest, entity) and full[0] not in self._lexicon.articles:
            return "without_kind"  # "Stark" for House Stark, "Harvard" for its university
        if full[: len(wanted)] == wanted and len(wanted) > 1 and full[len(wanted)] in self._lexicon.articles:
            return "without_subtitle"  # "E.T." for E.T. the Extra-Terrestrial
        if (
            len(wanted) > 1
            and (tail := _SUBTITLE.split(text)[-1]) != text
            and tuple(words(tail))[-len(wanted) :] == wanted
        ):
            return "part_of_name" if len(words(tail)) <= len(wanted) + 1 else ""
        return "part_of_name" if len(wanted) > 2 and 2 * len(wanted) >= len(full) else ""

    def _is_its_kind(self, rest: list[str], entity: int) -> bool:
        if len(rest) == 1 and rest[0] in map(self._store.type_names.__getitem__, self._survey.types_of(entity)):
            return True
        kinds = (
            self._lexicon.kinds_named(self._short.get(rest[0], rest[0])) if rest[1:] in ([], ["of"]) and rest else ()
        )
        return any(self._lexicon.kinds[key].get("in_names") for key in kinds)

    def _has_personal_type(self, entity: int) -> bool:
        return any(self._senses.sort_of_type(kind) == "person" for kind in self._survey.types_of(entity)[:2])

    def _series(self, text: str, wanted: Words) -> Things | None:
        """The works whose titles hold these words, if they share people as the parts of a series do."""
        store, survey = self._store, self._survey
        wanted = wanted[1:] if len(wanted) > 1 and wanted[0] in self._lexicon.articles else wanted
        typed, wanted = wanted, self._bare(wanted) or wanted
        names = names_holding(store, wanted)
        if wanted[-1].isdigit() or not 1 < len(names) <= 8 * _LONGEST_SERIES:
            return None
        plural = survey.called(" ".join(wanted) + "s")  # Aliens
        entities = sorted({*store.name_entity[names].tolist(), *plural})
        titles = {
            it: self._bare(words(unqualified(store.entity_title[it]))) for it in entities if survey.has_infobox(it)
        }
        works = [it for it, title in titles.items() if it in plural or _holds(title, wanted)]
        works = [it for it in works if not self._is_about_series(it)]
        kinds = [survey.types_of(it)[0] for it in works]
        kind = max(kinds, key=kinds.count, default=0)
        works = [it for it, own in zip(works, kinds, strict=True) if own == kind]
        if not 1 < len(works) <= 2 * _LONGEST_SERIES or self._senses.sort_of_type(kind) in ("person", "place"):
            return None
        groups = self._tied(works)
        remakes = {it for it in works if titles[it] == wanted}
        kept = set[int]().union(*groups)
        if len(kept) < _IN_SERIES * len(works):  # a common word, so only the sequels of a work of just that name
            kept = set[int]().union(*(group for group in groups if group & remakes)) or remakes
        if len(wanted) > 1 and kept:
            kept |= {it for it in works if titles[it][: len(wanted)] == wanted and it not in remakes}
        if len(kept) < 2:
            return None
        parts = tuple(Name(text, typed, entity) for entity in sorted(kept))
        return Things(names=parts, series=" ".join(wanted), sort="work", like=(kind,), members=frozenset(kept))

    def _bare(self, title: Sequence[str]) -> Words:
        """The Fast and the Furious, and Fast & Furious, are one series."""
        return tuple(word for word in title if word != "and" and word not in self._lexicon.articles)

    def _is_about_series(self, entity: int) -> bool:
        title = self._store.entity_title[entity]
        qualifier = words(title.removeprefix(unqualified(title)))
        return any(it.entry[:2] == ("operators", "series") for it in self._lexicon.starting_at(qualifier[-1:], 0))

    def _tied(self, works: Sequence[int]) -> list[set[int]]:
        survey = self._survey
        linked = {}
        for work in works:
            outward = tuple(slot for slot in survey.slots_of(work) if not slot % 2 and survey.links(slot))
            targets = survey.neighbours(frozenset([work]), outward) or frozenset()
            linked[work] = {it for it in targets if it in works or self._is_person(it)}
        groups: list[set[int]] = []
        for one, other in combinations(works, 2):
            if other in linked[one] or len(linked[one] & linked[other]) >= _SHARED_LINKS:
                joined = {one, other}.union(*(group for group in groups if one in group or other in group))
                groups = [*(group for group in groups if group.isdisjoint(joined)), joined]
        return groups


def _in_order(part: Words, whole: Words) -> bool:
    rest = iter(whole)
    return all(word in rest for word in part)


def _holds(whole: Words, part: Words) -> bool:
    return any(whole[at : at + len(part)] == part for at in range(len(whole)))
