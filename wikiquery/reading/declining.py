"""Says which word kept a question from being read, and what could be asked instead."""

from wikiquery.query.plan import Plan
from wikiquery.query.stages import Column, Select
from wikiquery.query.terms import NAME, Condition, Term, quoted
from wikiquery.query.vocabulary import nearest
from wikiquery.reading.chart import Parse
from wikiquery.reading.lexicon import Lexicon
from wikiquery.reading.meanings import Relation, Things
from wikiquery.reading.spans import Lattice
from wikiquery.reading.survey import Survey
from wikiquery.reading.weights import Weights
from wikiquery.reading.wording import Span

_OFFERED = 3
_DOUBTS = frozenset({"typo", "part_of_name", "common_words", "lower_case_name", "cut_name"})  # features of a name
_SURE_NAME = 2.2  # the cost below which a span is taken for a name although the question was not understood


def unread(lattice: Lattice, survey: Survey, weights: Weights) -> tuple[str, tuple[str, ...], str]:
    """A note, queries about the entities that the question names, and the words at fault if they can be told."""
    named = _named(lattice, weights)
    entities = [it.meaning.names[0].entity for it in named if isinstance(it.meaning, Things)]
    word, note = _obstacle(lattice, named, survey)
    store, queries = survey.store, []
    for entity in entities[:1]:
        assert entity is not None
        own = [store.attribute_names[slot // 2] for slot in sorted(survey.slots_of(entity)) if not slot % 2]
        term = Term(conditions=(Condition(NAME, "===", store.entity_title[entity]),))
        queries += [
            str(Plan.of(term, stages=[Select((Column((name,)),))])) for name in nearest(word, own, _OFFERED) if word
        ]
    if entities:
        queries.append(", ".join(quoted(store.entity_title[entity]) for entity in entities if entity is not None))
    return note, tuple(queries), word


def relative_time(lattice: Lattice, lexicon: Lexicon) -> str | None:
    """The note for a time such as "last year", unless that is part of a name."""
    tokens = lattice.question.tokens
    names = [it for it in lattice.spans if "name" in it.features and "part_of_name" not in it.features]
    for found in lexicon.relative_time.finditer(lattice.question.text):
        if not any(tokens[it.start].start <= found.start() and found.end() <= tokens[it.end - 1].end for it in names):
            return f"A time that counts from today, such as {found[0]!r}, is not read: name the years."
    return None


def unsayable(parse: Parse, lattice: Lattice) -> str | None:
    """The note for a parse that is the likeliest, but whose plan would say something else."""
    if "of_every" in parse.features or (lattice.asks_whether and "all" in parse.before):
        return "A plan cannot say that something holds for every one of several. Count them, or ask for the exceptions."
    things = parse.things
    is_ranked = things.rank or any(it.other and it.other.rank for it in things.facts)
    if "dropped_each" in parse.features and (things.asks == "count" or things.function or is_ranked):
        return "This cannot be worked out for each of them at once. Ask about one, or group by an attribute."
    if "two_amounts" in parse.features and not lattice.has("operators", "between"):
        return "Two dates or numbers are read only as a range. Say 'between', or write OR in a constraint."
    if "and_with_or" in parse.features:
        return "With both 'and' and 'or' in one list, it is not clear which comes first: write it as a constraint."
    return None


def _named(lattice: Lattice, weights: Weights) -> list[Span]:
    """The likeliest names that do not overlap, in their order."""
    spans = [
        it for it in lattice.spans if isinstance(it.meaning, Things) and it.meaning.is_named and not it.meaning.is_text
    ]
    chosen: list[Span] = []
    for span in sorted(spans, key=lambda it: weights.cost(it.features) - (it.end - it.start)):
        is_sure = (
            weights.cost(span.features) < _SURE_NAME + 0.4 * (span.end - span.start - 1)
            and "reference" not in span.features
        )
        if is_sure and all(span.end <= it.start or it.end <= span.start for it in chosen):
            chosen.append(span)
    return sorted(chosen, key=lambda it: it.start)


def _obstacle(lattice: Lattice, named: list[Span], survey: Survey) -> tuple[str, str]:
    """The words at fault, if any can be told, and the note."""
    question, size = lattice.question, len(lattice.question.tokens)
    if lattice.has("operators", "unanswerable", at=0):
        return "", "Infoboxes hold facts, and no reasons or opinions."
    read = {at for span in named for at in range(span.start, span.end)}
    read |= {at for start, gaps in enumerate(lattice.gaps) for gap in gaps for at in range(start, gap.end)}
    words = [
        it
        for it in lattice.spans
        if not (isinstance(it.meaning, Things) and it.meaning.names) and "vague_kind" not in it.features
    ]
    read |= {at for span in words for at in range(span.start, span.end)}
    # A doubtful name is blamed only if nothing else is at fault.
    names = [it for it in lattice.spans if "name" in it.features]
    doubtful = {at for it in names for at in range(it.start, it.end)}
    read |= {at for it in names if _DOUBTS.isdisjoint(it.features) for at in range(it.start, it.end)}
    read |= doubtful if len(read | doubtful) < size else set()
    if (start := next((at for at in range(size) if at not in read), None)) is not None:
        end = next((at for at in range(start, size) if at in read), size)
        text = question.typed(start, end)
        if lattice.matches[start]:
            return text, f"No infobox in this index says anything of {text!r}."
        return text, f"{text!r} is not understood: it is no name, type or attribute in this index."
    relations = [it for it in words if isinstance(it.meaning, Relation) and "small_verb" not in it.features]
    degrees = [it for it in words if lattice.has("adjectives", at=it.start)]
    if (relations or degrees) and len(named) == 1:
        span = max(relations or degrees, key=lambda it: it.end - it.start)
        things = named[0].meaning
        assert isinstance(things, Things) and things.members
        text, entity = question.typed(span.start, span.end), min(things.members)
        title = survey.store.entity_title[entity]
        if not survey.has_infobox(entity):
            return text, f"{title} has no infobox in this index, so {text!r} is not known of it."
        return text, f"The index says nothing of {text!r} for {title} that fits the question."
    return "", "The words are known, but not what they ask together: say it more simply, or as a constraint."
