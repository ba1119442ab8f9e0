"""One parameter of an infobox to its typed items."""

import re
from functools import lru_cache
from typing import NamedTuple

from wikiquery.values import Language, Value
from wikiquery.values.attributes import Hint, hint_of
from wikiquery.values.reading import typed
from wikiquery.wikitext.compounds import Values, is_part, with_angles
from wikiquery.wikitext.expansion import Expander
from wikiquery.wikitext.items import Items
from wikiquery.wikitext.lines import HEADING, Lines
from wikiquery.wikitext.names import groups, knowledge
from wikiquery.wikitext.remarks import MAY_HAVE_REMARK, split_remarks
from wikiquery.wikitext.titles import Titles

LONGEST_VALUE = 50_000
_MOST_REMEMBERED = 1 << 16
_LONGEST_REMEMBERED = 200
_LONGEST_NAME = 100
_DIRECTION_MARKS = dict.fromkeys(range(0x200B, 0x2010))
_DIGIT = re.compile(r"\d")
_FIGURE = re.compile(r"[0-9]++(?:[-–.,][0-9]++)*+")
_DAY = re.compile(r"(?:[0-9]++ [A-Za-z]++|[A-Za-z]++ [0-9]++,) [0-9]++")
_NOT_IN_A_NAME = re.compile(r"[\[\]{}<]")
_PARAMETER_NOT_GIVEN = re.compile(r"\{\{\{[^{}]*+\}\}\}")
_STARTS_WITH_LINK = re.compile(r"['\"]*+\[\[")


class Parameter(NamedTuple):
    attribute: str
    role: str | None  # its group under [parameters] in templates.toml
    hint: Hint
    is_wordy: bool  # whether plain words in it are only text, unlike "Sixth century BC" as a date


class ParameterReader(dict[str, tuple[str, Values]]):
    """`reader["name = value"]` is the attribute and its items.

    Most of a box is empty rows, countries, years and other things that recur. As a dictionary, the reader gives those
    without running a line of Python.
    """

    def __init__(self, titles: Titles, language: Language, expander: Expander) -> None:
        self.names: set[str] = set()  # the attributes met so far that name their subject
        self.parts: set[str] = set()  # and those that are parts of a compound
        self.pending = 0  # parameters that showed nothing, but whose templates' own pages may
        self.parameter = lru_cache(_MOST_REMEMBERED)(lambda name: self._by_bare_name(name.strip()))
        self._by_bare_name = lru_cache(_MOST_REMEMBERED)(self._parameter)
        self._expander = expander
        self._language = language
        self._lines = Lines(titles, language)
        self._items = Items(titles, language)
        self._roles = groups(knowledge()["parameters"])
        self._placeholders = frozenset(knowledge()["placeholders"])
        self._read_lines: dict[tuple[str, str], Values] = {}

    def __missing__(self, written: str) -> tuple[str, Values]:
        name, has_name, wikitext = written.partition("=")
        if not has_name or not (parameter := self.parameter(name)):
            return "", []
        attribute, wikitext, is_fixed = parameter.attribute, wikitext.strip(), len(written) <= _LONGEST_REMEMBERED
        values: Values
        if not wikitext or wikitext in self._placeholders:
            values = []
        elif len(wikitext) > LONGEST_VALUE:
            values, self._expander.cut_short = [], True
        elif plain := self._plain(parameter, wikitext):
            values = [(attribute, plain)]
        elif "{{" not in wikitext:
            values = self._values(parameter, wikitext)
        else:
            lookups = len(self._expander.looked_up)
            shown = self._expanded(wikitext)
            plain = None if shown in self._placeholders else self._plain(parameter, shown)
            values = [(attribute, plain)] if plain else self._values(parameter, shown)
            depends_on_wiki = len(self._expander.looked_up) > lookups
            self.pending += depends_on_wiki and not values
            is_fixed = is_fixed and not depends_on_wiki and "#" not in wikitext
        if is_fixed:
            if len(self) >= _MOST_REMEMBERED:
                self.clear()
            self[written] = attribute, values
        return attribute, values

    def forget(self) -> None:
        self.clear()
        self._read_lines.clear()

    def _plain(self, parameter: Parameter, text: str) -> Value | None:
        """A short cut for most values, lines and items: a few words, one ordinary link, a figure or a day."""
        if parameter.is_wordy and (plain := self._items.read_plain(text)):
            return plain
        if _FIGURE.fullmatch(text) or (not parameter.is_wordy and _DAY.fullmatch(text)):
            return typed(text, (), parameter.hint, self._language)
        return None

    def _values(self, parameter: Parameter, wikitext: str) -> Values:
        attribute, heading = parameter.attribute, ""
        values: Values = []
        for line in self._lines.split(wikitext):
            if not line or line in self._placeholders:
                continue
            if line[0] == HEADING:
                heading = self._items.read(line[1:])[0].rstrip(" :：")
                continue
            items: Values | None
            if plain := self._plain(parameter, line):
                items = [(attribute, plain)]
            elif (items := self._read_lines.get((attribute, line))) is None:
                items = self._line(parameter, line)
                if len(line) <= _LONGEST_REMEMBERED:
                    self._read_lines[attribute, line] = items
            values += [(name, _qualified(value, heading)) for name, value in items] if heading else items
        if len(self._read_lines) > _MOST_REMEMBERED:
            self._read_lines.clear()
        return values

    def _expanded(self, wikitext: str) -> str:
        shown = self._expander.expand(wikitext)
        if len(shown) > LONGEST_VALUE:
            shown, self._expander.cut_short = shown[:LONGEST_VALUE], True
        return _PARAMETER_NOT_GIVEN.sub("", shown) if "{{{" in shown else shown

    def _parameter(self, name: str) -> Parameter | None:
        """None for a parameter that says nothing about the subject."""
        if _NOT_IN_A_NAME.search(name):  # the equals sign is then in a value that has no name
            return None
        words = name.translate(_DIRECTION_MARKS).strip().rpartition("\n")[2].replace("_", " ").lower().split()
        attribute = "_".join(words)
        if not 0 < len(attribute) <= _LONGEST_NAME or attribute.isdecimal() or not attribute.isprintable():
            return None
        role = self._roles.get(" ".join(_DIGIT.sub(" ", " ".join(words)).split()))
        if role in ("layout", "embedded"):
            return None
        if role == "name":
            self.names.add(attribute)
        elif is_part(attribute):
            self.parts.add(attribute)
            role = None
        hint = hint_of(attribute, self._language)
        return Parameter(attribute, role, hint, hint.expects != "date")

    def _line(self, parameter: Parameter, line: str) -> Values:
        attribute, role, hint, _ = parameter
        if "°" in line and (position := with_angles(attribute, line)):
            return position
        is_one = role in ("place", "name") or (hint.expects in ("date", "quantity") and _DIGIT.search(line))
        items = [line] if is_one else self._items.split(line, commas_make_list=role == "list")
        values = [(item is not line and self._plain(parameter, item)) or self._item(item, parameter) for item in items]
        return [(attribute, value) for value in values if value]

    def _item(self, item: str, parameter: Parameter) -> Value | None:
        text, links = self._items.read(item)
        if not text:
            return None
        # A remark may name a figure's currency or calendar, so it is cut off only after the typing.
        value = typed(text, links, parameter.hint, self._language)
        if MAY_HAVE_REMARK.search(item):
            item, remarks = split_remarks(item, parameter.role == "place")
            if remarks:
                links = self._items.read(item)[1] if "[[" in "".join(remarks) else links
                qualifier = "; ".join(filter(None, [self._items.read(remark)[0] for remark in remarks]))
                value = Value(text, links, value.when, value.number, value.unit, qualifier=qualifier)
        return self._with_related_links(value, item, parameter.hint) if value.links else value

    def _with_related_links(self, value: Value, item: str, hint: Hint) -> Value:
        is_precise = value.unit or len(value.date or "") > len("-YYYY")
        if hint.expects == "anything" and not is_precise and _STARTS_WITH_LINK.match(item):
            return Value(value.text, value.links, qualifier=value.qualifier)  # [[1917 (2019 film)|1917]] is a film
        if value.when or value.number is not None or hint.expects == "date":
            # The links in "[[Euro|€]]4 [[1,000,000,000|billion]]" explain words, and relate to nothing.
            return value._replace(links=self._items.links_beside_figures(item))
        return value


def _qualified(value: Value, heading: str) -> Value:
    return value._replace(qualifier=f"{heading}; {value.qualifier}" if value.qualifier else heading)
