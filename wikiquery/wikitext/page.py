"""One page to its infoboxes and categories."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from wikiquery.values import Value, language
from wikiquery.wikitext import scanner
from wikiquery.wikitext.compounds import Values, join_parts
from wikiquery.wikitext.expansion import Definition, Expander
from wikiquery.wikitext.finder import Call, Finder
from wikiquery.wikitext.labels import labels_in
from wikiquery.wikitext.names import in_any_case, plain
from wikiquery.wikitext.parameters import ParameterReader
from wikiquery.wikitext.skimming import Skimmer
from wikiquery.wikitext.subjects import Described, differences, is_facet
from wikiquery.wikitext.templates import Templates
from wikiquery.wikitext.titles import ARTICLE, CATEGORY, Site, Titles

MOST_VALUES = 10_000
_FEWEST_CANDIDATE_FIELDS = 2
_ADJACENT = 10  # characters between two boxes that are drawn as one

_PAGE_NAME = re.compile(r"\{\{\s*+(?:subst:)?(?:BASE|FULL|SUB|ROOT)?PAGENAME(BASE)?\s*+\}\}")
_REDIRECT = re.compile(r"\s*+[#＃][^\s\[:]{2,30}+\s*+:?\s*+\[\[([^\[\]|\n]++)(?:\|[^\[\]\n]*+)?\]\]")
_DOCUMENTATION = re.compile(r"<noinclude>(?:[^<]++|<(?!/noinclude>))*+|<!--(?:[^-]++|-(?!->))*+")
_CALLED = re.compile(r"\{\{([^{}|\[\]<>]{1,200}+)")
_DRAWS_INFOBOX = re.compile(r"<infobox[\s>]|#invoke: *+infobox")
_INFOBOX_TABLE = re.compile(r"class *+= *+[\"']?[\w -]{0,80}?(?:infobox|sinottico|taxobox)")


class Box(NamedTuple):
    """An infobox, or a call that has the shape of one and awaits `choose_infoboxes`."""

    template: str
    kind: str
    certain: bool
    name: str | None
    values: list[tuple[str, Value]]
    leading: bool  # it starts a line, and no prose comes before it
    fields: int  # parameters that state something
    within: int | None = None  # the place, among the page's boxes, of the one that it is a part of
    differs_from: Sequence[int] = ()  # see `subjects.differences`


class Page(NamedTuple):
    boxes: list[Box]
    categories: list[str]
    cut_short: bool  # the page is broken or beyond a limit, and something on it may have been missed
    calls: list[Call]  # the boxes as they are written
    templates: list[str]  # those whose pages, there or not, decide what the values show


class PageReader:
    """Reads the pages of one wiki. It remembers values that recur, so keep one for each thread.

    `definitions` gives the wiki's own templates by title, and `date_forms` says which are used for dates.

    >>> reader = PageReader(Site(), {"Hero": Definition("[[{{{1}}} (hero)|{{{1}}}]]")}.get)
    >>> [box] = reader.read("Low Water", "{{Infobox film | starring = {{Hero|Ann}} }}").boxes
    >>> [(attribute, value.text, value.links) for attribute, value in box.values]
    [('starring', 'Ann', ('Ann (hero)',))]
    """

    def __init__(
        self,
        site: Site,
        definitions: Callable[[str], Definition | None] | None = None,
        date_forms: Mapping[str, str] | None = None,
    ) -> None:
        self._titles = Titles(site)
        self._finder = Finder(site, self._titles)
        self._language = language(site.language)
        self._known = Templates(site, self._titles, date_forms or {})
        self._expander = Expander(self._known, self._titles, definitions)
        self._parameters = ParameterReader(self._titles, self._language, self._expander)
        prefixes = self._titles.prefixes(CATEGORY)
        category = re.compile(rf"\[\[ *+{in_any_case(prefixes)} *+:([^\[\]|{{}}\n]++)(?=[|\]])")
        self._category = Skimmer(category, "[", prefixes)
        self._category_title = lru_cache(1 << 15)(self._titles.without_prefix)
        self._values_left = 0

    @property
    def unknown_templates(self) -> Counter[str]:
        """The templates met in values that `templates.toml` does not explain."""
        return self._known.unknown

    @property
    def shapes(self) -> Counter[tuple[str, str]]:
        """How many calls of each of those had each shape that `dating` tells apart."""
        return self._known.shapes

    def read(self, title: str, text: str) -> Page:
        text = scanner.visible(text)
        self._finder.begin_page()
        return self._page(title, self._finder.on_page(text), self._categories(text))

    def read_calls(self, title: str, calls: list[Call]) -> Page:
        """The boxes of a page again, from its `calls`."""
        self._finder.begin_page()
        return self._page(title, calls, [])

    def categories(self, text: str) -> list[str]:
        """For a page whose boxes are not wanted."""
        return self._categories(scanner.visible(text))

    def title(self, raw: str, namespace: int | None = None) -> tuple[int, str]:
        """A page's namespace and its title there, as `Titles.split` has them. A stated namespace outranks a prefix."""
        by_prefix, title = self._titles.split(raw)
        if namespace is None:
            return by_prefix, title
        if self._titles.holds_articles(namespace):
            return ARTICLE, title if by_prefix == ARTICLE else raw
        return namespace, title if by_prefix == namespace else raw.split(":", 1)[-1]

    def redirect(self, text: str) -> str | None:
        """The target of a page that is a redirect, as written there; `title` normalises it."""
        match = _REDIRECT.match(text.removeprefix("\ufeff"))
        return match[1].strip() if match else None

    def is_infobox_template(self, text: str) -> bool:
        """Whether the source of a template page draws an infobox from its parameters."""
        source = _DOCUMENTATION.sub("", text.lower())
        if _DRAWS_INFOBOX.search(source):
            return True
        calls_one = any(self._finder.template(name).is_infobox for name in _CALLED.findall(source))
        return "{{{" in source and (calls_one or bool(_INFOBOX_TABLE.search(source)))

    def forget(self) -> None:
        """Frees the memory of the values that it remembers."""
        self._parameters.forget()

    def labels(self, text: str) -> list[tuple[str, str]]:
        """Attributes with the labels that this source of an infobox's template shows for them, where those differ."""
        labelled = ((self._parameters.parameter(name), label) for name, label in labels_in(text))
        return [(it.attribute, label) for it, label in labelled if it and plain(label) != plain(it.attribute)]

    def _page(self, title: str, calls: list[Call], categories: list[str]) -> Page:
        expander = self._expander
        expander.begin_page(title)
        self._values_left = MOST_VALUES
        if len(calls) == 1 and calls[0].in_lead:
            boxes = self._boxes(calls[0], title, 0)
        else:
            boxes = self._several_boxes(calls, title)
        cut_short = self._finder.cut_short or expander.cut_short
        return Page(boxes, categories, cut_short, calls, list(dict.fromkeys(expander.looked_up)))

    def _categories(self, text: str) -> list[str]:
        return list(filter(None, dict.fromkeys(map(self._category_title, self._category.findall(text)))))

    def _several_boxes(self, calls: list[Call], title: str) -> list[Box]:
        boxes: list[Box] = []
        outer: list[Described] = []
        last_end = 0
        for call in calls:
            if not (found := self._boxes(call, title, len(boxes))):
                continue
            box = found[0]
            if outer and is_facet(box.kind) and call.start - last_end < _ADJACENT:
                found[0] = box._replace(within=outer[-1].place)
            else:
                outer.append(Described(len(boxes), box.kind, box.name, box.values, call.in_lead))
            boxes += found
            last_end = call.end
        for described, others in zip(outer, differences(title, outer), strict=True):
            if others:
                boxes[described.place] = boxes[described.place]._replace(differs_from=others)
        return boxes

    def _boxes(self, call: Call, title: str, place: int) -> list[Box]:
        """The call's own box, if it states enough to be one, and then those embedded in it. It goes at `place`."""
        body, embedded = self._without_boxes(call.body)
        if "-{" in body:
            body = scanner.first_variants(body)
        if "PAGENAME" in body:
            body = _PAGE_NAME.sub(lambda match: title.partition(" (")[0] if match[1] else title, body)
        template, boxes = self._finder.template(call.template), []
        name, values, fields = self._contents(body, template.is_southern)
        if template.is_infobox or fields >= _FEWEST_CANDIDATE_FIELDS:
            certain = bool(template.is_infobox)
            boxes.append(Box(template.name, template.kind, certain, name, values, call.leading, fields))
        for inner in embedded:
            found = self._boxes(inner, title, place)
            if boxes and inner.template.lower() == "infobox":  # only more rows, of no kind of their own
                values += found.pop(0).values
            boxes += [box._replace(within=place) for box in found] if boxes else found
        return boxes

    def _without_boxes(self, body: str) -> tuple[str, list[Call]]:
        if not (embedded := self._finder.named(body, 0, len(body))):
            return body, embedded
        ends = [0, *(call.end for call in embedded)]
        starts = [*(call.start for call in embedded), len(body)]
        return "".join(body[end:start] for end, start in zip(ends, starts, strict=True)), embedded

    def _contents(self, body: str, is_southern: bool) -> tuple[str | None, Values, int]:
        """The box's name, its values, and how many of its parameters state something."""
        reader = self._parameters
        if self._values_left <= 0:
            self._finder.cut_short = True
            return None, [], 0
        pending = reader.pending
        # Of a repeated parameter, the last counts.
        given = dict(map(reader.__getitem__, scanner.parameters(body)))
        stated = list(filter(None, given.values()))
        values = list(chain.from_iterable(stated))
        if len(values) > self._values_left:
            self._finder.cut_short = True
            del values[self._values_left :]
        self._values_left -= len(values)
        if not reader.parts.isdisjoint(given):
            values = join_parts(values, self._language, is_southern)
        # Further down, a title is a job's and a name is someone else's.
        names = [items[0][1].text for items in stated[:2] if items[0][0] in reader.names]
        return names[0] if names else None, values, len(stated) + reader.pending - pending
