"""Finds the calls on a page that are infoboxes, or that stand where one would."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from wikiquery.wikitext import scanner
from wikiquery.wikitext.detect import kind_of, name_starts, verdict
from wikiquery.wikitext.names import in_any_case, is_listed
from wikiquery.wikitext.skimming import Skimmer
from wikiquery.wikitext.tables import TABLE, TABLE_START, read_table
from wikiquery.wikitext.titles import Site, Titles

MOST_BOXES = 200
MOST_BROKEN_BOXES = 5
_MOST_LEAD_CALLS = 40  # a lead with more is a list or a table
_MOST_LEAD_TABLES = 4
_TOP = 80  # characters

_NAME = re.compile(r"\{\{([^{}|\[\]<>]{1,200}+)(?=\||\}\})")
_NEXT_CALL = re.compile(r"\s*+(?=\{\{)")
_CALL_OR_HEADING = re.compile(r"\n(?:[ \t]*+(?=\{\{)|==)")
_PROSE = re.compile(r"^(?:'''|(?!\[\[[^\]\n]{1,30}:|__)[\w\"'\[].{60})", re.M)


class Template(NamedTuple):
    name: str
    kind: str
    is_infobox: bool | None
    is_southern: bool = False  # whether its latitudes are south without saying so


class Call(NamedTuple):
    template: str
    start: int
    end: int
    body: str  # from the first bar to the closing braces
    leading: bool  # no prose comes before it
    in_lead: bool = True  # no heading does


class Finder:
    """Finds calls on one page at a time, within limits that `begin_page` renews."""

    def __init__(self, site: Site, titles: Titles) -> None:
        self._site = site
        self._titles = titles
        self.template = lru_cache(1 << 14)(self._identify)
        starts = name_starts(site)
        named_box = re.compile(rf"\{{\{{\s*+(?:[Tt]emplate:)?{in_any_case(starts)}")
        self._named_box = Skimmer(named_box, "{", [*starts, "template:"])
        self.begin_page()

    def begin_page(self) -> None:
        self.cut_short = False
        self._boxes = self._broken_boxes = 0

    def on_page(self, text: str) -> list[Call]:
        calls = self._calls(text)
        # A heading at the very top starts no section of its own.
        top = calls[0].end if calls and calls[0].start < _TOP else _TOP
        lead_end = text.find("\n==", top) % (len(text) + 1)
        if calls and calls[-1].start > lead_end:
            calls = [call._replace(in_lead=call.start < lead_end) for call in calls]
        if not (calls and self.template(calls[0].template).is_infobox and calls[0].in_lead):
            calls = sorted([*calls, *self._tables(text, calls, lead_end)], key=lambda call: call.start)
        return calls

    def _tables(self, text: str, calls: list[Call], lead_end: int) -> Iterator[Call]:
        """The lead's first table that is an infobox, unless it only lays out a template that is."""
        position = 0
        for _ in range(_MOST_LEAD_TABLES if self.template(TABLE).is_infobox else 0):
            if not (start := TABLE_START.search(text, position, lead_end)):
                return
            if around := next((call for call in calls if call.start < start.start() < call.end), None):
                position = around.end
                continue
            leading = not _PROSE.search(text, 0, start.start())
            position, body = read_table(text, start, leading)
            if body and not any(start.start() < call.start < position for call in calls if "=" in call.body):
                yield Call(TABLE, start.start(), position, body, leading)
                return

    def _calls(self, text: str) -> list[Call]:
        """Any call that starts a line of the lead may be a box. Elsewhere, only its name can say so."""
        calls: list[Call] = []
        position = searched = 0
        leading = True
        for _ in range(_MOST_LEAD_CALLS):
            if (start := _next_in_lead(text, position)) is None:
                break
            leading = leading and not _PROSE.search(text, position, start)
            if searched < start and (inline := self.named(text, searched, start)):
                calls += inline
                searched = inline[-1].end
                position = max(position, searched)
                continue
            call = self._call(text, start, leading)
            position, searched = call.end if call else start + 2, start + 2
            if call and self.template(call.template).is_infobox is not False:
                calls.append(call)
                searched = call.end
        return calls + self.named(text, searched, len(text))

    def named(self, text: str, start: int, end: int) -> list[Call]:
        """The outermost calls that begin in this range and whose names say that they are infoboxes."""
        calls = []
        while start < end and (match := self._named_box.search(text, start, end)):
            name, start = _NAME.match(text, match.start()), match.end()
            if name and self.template(name[1]).is_infobox:
                if not self._within_limits():
                    break
                if call := self._call(text, match.start(), leading=False):
                    calls.append(call)
                    start = call.end
        return calls

    def _call(self, text: str, start: int, leading: bool) -> Call | None:
        if not (name := _NAME.match(text, start)):
            return None
        template = self.template(name[1])
        self._boxes += bool(template.is_infobox)
        if (end := scanner.end_of_call(text, start)) is not None:
            return Call(template.name, start, end, text[name.end() : end - 2], leading)
        if not template.is_infobox:
            return None
        self._broken_boxes += 1
        self.cut_short = True
        end = scanner.guess_end(text, name.end())
        return Call(template.name, start, end, text[name.end() : end], leading)

    def _within_limits(self) -> bool:
        if self._boxes < MOST_BOXES and self._broken_boxes < MOST_BROKEN_BOXES:
            return True
        self.cut_short = True
        return False

    def _identify(self, written: str) -> Template:
        name = self._titles.split(written)[1]
        # {{#if:…}} leaves no name, and {{DEFAULTSORT:…}} is no template either.
        if not name or (":" in name and name.partition(":")[0].isupper()):
            return Template(name, "", False)
        return Template(name, kind_of(name, self._site), verdict(name, self._site), is_listed("southern", name))


def _next_in_lead(text: str, position: int) -> int | None:
    match = _NEXT_CALL.match(text, position) or _CALL_OR_HEADING.search(text, position)
    return match.end() if match and not match[0].endswith("=") else None
