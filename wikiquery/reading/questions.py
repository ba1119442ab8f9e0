"""A question to a plan, or to the reason why there is none."""

from collections.abc import Iterator

from wikiquery.errors import QueryError
from wikiquery.exact.executor import Executor
from wikiquery.query.matching import Matcher
from wikiquery.reading.chart import Chart, Parse
from wikiquery.reading.declining import relative_time, unread, unsayable
from wikiquery.reading.forms import Form, form_of
from wikiquery.reading.grammar import Grammar
from wikiquery.reading.lexicon import PREPOSITIONS, lexicon
from wikiquery.reading.meanings import Name, Relation, Things
from wikiquery.reading.names import Names
from wikiquery.reading.planning import Planner
from wikiquery.reading.reading import Reading
from wikiquery.reading.relating import Relater
from wikiquery.reading.senses import Senses
from wikiquery.reading.spans import Lattice
from wikiquery.reading.survey import Survey
from wikiquery.reading.tokens import tokenised
from wikiquery.reading.typos import corrected
from wikiquery.reading.weights import Weights
from wikiquery.reading.wording import Span
from wikiquery.reading.writing import Declined, Lacking, Unreadable
from wikiquery.search.deadline import Deadline

_TRIED_PARSES, _OFFERED = 12, 3

Chosen = tuple[Parse, Reading]


class QuestionReader:
    """It keeps only caches, so threads may share it."""

    def __init__(self, matcher: Matcher, executor: Executor) -> None:
        self._store, self._vocabulary, self._executor = matcher.store, matcher.vocabulary, executor
        self._survey = Survey(matcher.store)
        self._senses = Senses(self._survey, matcher.vocabulary, lexicon(tuple(matcher.vocabulary.languages)))
        self._names, self._relater = Names(self._survey, self._senses), Relater(self._survey, self._senses)
        self._grammars = {whether: Grammar(self._relater, whether=whether) for whether in (False, True)}
        self.weights = Weights()

    def read(self, text: str, deadline: Deadline) -> Reading | None:
        """None if the text is better read as keywords."""
        lattice, notes = self.lattice(text)
        if reason := relative_time(lattice, self._senses.lexicon):
            return Reading(None, (reason,))
        if (form := form_of(lattice, self._vocabulary)) is Form.KEYWORDS:
            return None
        parses = self.parses(lattice, deadline)
        if chosen := self.chosen(lattice, parses, form, deadline):
            parse, reading = chosen
            namesakes, others = self._namesakes(text, parse, parses)
            return Reading(reading.plan, tuple(dict.fromkeys([*reading.notes, *notes, *namesakes])), others)
        reason, alternatives, word = unread(lattice, self._survey, self.weights)
        if form is Form.PHRASE and not (word and lattice.has_verb):
            return None
        return Reading(None, (reason, *notes), alternatives)

    def lattice(self, text: str) -> tuple[Lattice, list[str]]:
        """With a note on each typo."""
        question, notes = corrected(tokenised(text), self._store, self._senses)
        return Lattice(question, self._survey, self._senses, self._names), notes

    def parses(self, lattice: Lattice, deadline: Deadline) -> list[Parse]:
        """The cheapest first."""
        chart = Chart(lattice, self._grammars[lattice.asks_whether], self.weights)
        return [it for it in chart.parses([*lattice.spans, *self._roles(lattice)], deadline) if _is_whole(it, lattice)]

    def chosen(self, lattice: Lattice, parses: list[Parse], form: Form, deadline: Deadline) -> Chosen | None:
        """The cheapest parse that a plan can hold, unless it takes too many liberties."""
        limits, lacking = self.weights.limits, None
        for parse in parses[:_TRIED_PARSES]:
            is_far = lacking and parse.cost > lacking[0].cost + limits["rival"]
            if is_far or self.liberties(parse) > limits[form.name.lower()]:
                break
            if why := unsayable(parse, lattice):
                return parse, Reading(None, (why,))
            try:
                return parse, self.reading(lattice, parse, deadline)
            except Lacking as reason:
                lacking = lacking or (parse, Reading(None, (str(reason),)))
            except (Declined, QueryError) as reason:
                return parse, Reading(None, (str(reason),))
            except Unreadable:
                continue
        return lacking

    def reading(self, lattice: Lattice, parse: Parse, deadline: Deadline) -> Reading:
        """Raises `Declined` or `Unreadable`."""
        planner = Planner(self._relater, self._executor, deadline)
        others = lattice.has("operators", "other") and not lattice.has("operators", "except")
        return Reading(planner.plan(parse.things, whether=lattice.asks_whether, others=others), tuple(planner.notes))

    def liberties(self, parse: Parse) -> float:
        """What a parse costs beyond what any question pays for its words."""
        return self.weights.cost(tuple(it for it in parse.features if it not in self.weights.usual))

    def _roles(self, lattice: Lattice) -> Iterator[Span]:
        """A noun may also stand by itself, for whoever has the role: "which director"."""
        for start, end, noun, features in lattice.spans:
            if isinstance(noun, Relation) and not noun.verb and not lattice.has("adjectives", at=start):
                for sense in noun.senses:
                    if sense.rows is None and not sense.property.via and not sense.broader:
                        role = self._relater.role(noun, sense)._replace(plural=noun.plural)
                        yield Span(start, end, role, (*features, "role", *sense.features))

    def _namesakes(self, text: str, chosen: Parse, parses: list[Parse]) -> tuple[list[str], tuple[str, ...]]:
        """A note on each name that a parse nearly as cheap took for another entity, and the questions about those."""
        store = self._store
        close = [it for it in parses if it.cost < chosen.cost + self.weights.limits["rival"]]
        notes, questions = [], []
        for name in dict.fromkeys(_names(chosen.things)):
            rivals = {
                it.entity: None for parse in close for it in _names(parse.things) if it.text == name.text and it != name
            }
            titles = [store.entity_title[entity] for entity in rivals if entity is not None][:_OFFERED]
            if titles and name.entity is not None:
                notes.append(
                    f"Took {name.text!r} for {store.entity_title[name.entity]}. It may also be {' or '.join(titles)}."
                )
                questions += [
                    text.replace(f'"{name.text}"', name.text).replace(name.text, f'"{title}"') for title in titles
                ]
        return notes, tuple(questions)


def _is_whole(parse: Parse, lattice: Lattice) -> bool:
    """Whether the small words at either end leave the meaning as it is."""
    things = parse.things
    stranded = parse.after & (PREPOSITIONS | {"linking", "do"})
    if things.possessed and "whose" not in parse.before:
        return False
    if things.asks in ("what", "who") and things.is_named and len(things.names) == 1:
        return False  # the answer would be a name that the question gave
    describes_names = things.is_named and things.each and things.facts and not things.rank
    if describes_names and things.asks in ("", "count") and not lattice.asks_whether:
        return False  # likewise
    if things.stranded and not (stranded or parse.before & PREPOSITIONS):
        return False
    if things.asks == "description" or (things.is_named and things.is_bare and not things.asks and not things.kind):
        return things.asks == "description" and not stranded and "naming" not in parse.after
    return "by" not in parse.after and not (lattice.has("operators", "unanswerable", at=0))


def _names(things: Things) -> Iterator[Name]:
    yield from () if things.series else things.names
    for fact in things.facts:
        operand = fact.test.degree.operand if fact.test else fact.other
        yield from _names(operand) if isinstance(operand, Things) else ()
