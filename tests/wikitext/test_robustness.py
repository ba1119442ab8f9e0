"""The fast paths against the parser, and the reader against text that nobody meant."""

import math
import re
from types import SimpleNamespace
from unittest import mock

import mwparserfromhell
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from wikiquery.values import date_span, language
from wikiquery.wikitext import PageReader, Site, calls, finder, page, parameters, scanner
from wikiquery.wikitext.expansion import Expander
from wikiquery.wikitext.items import Items
from wikiquery.wikitext.titles import Titles

READERS = [PageReader(Site(code)) for code in ("en", "fr", "ja")]

words = st.text("ab 1:/&*'é\n", max_size=5).map(lambda text: f"x{text}")
links = st.sampled_from(["[[A]]", "[[A|b]]", "[[A=B|c=d]]", "[[File:A.png|thumb|x=1]]"])


def calls_of(parts):
    argument = st.tuples(st.sampled_from(["|", "|key=", "| 2 = "]), st.lists(parts, max_size=3).map("".join))
    return st.lists(argument.map("".join), max_size=4).map(lambda given: "{{name" + "".join(given) + "}}")


flat_calls = calls_of(words | links)
nested_calls = calls_of(st.recursive(words | links, calls_of, max_leaves=8))


def shown(name, arguments):
    return f"({name.strip()} {sorted(arguments.items())})".replace("[", "<")


@given(st.lists(words | links | flat_calls, max_size=4).map("".join))
def test_the_short_cut_for_flat_calls_changes_nothing(value):
    known = SimpleNamespace(show=shown, own_title=lambda name: None)
    assert calls.is_flat(value)
    assert calls.expand_flat(value, shown) == Expander(known, Titles(Site()), {}.get).expand(value)


@given(nested_calls)
def test_a_call_is_cut_where_the_parser_cuts_it(call):
    (parsed,) = mwparserfromhell.parse(call, skip_style_tags=True).filter_templates(recursive=False)
    assert scanner.end_of_call(f"{call} }}}}", 0) == len(call)
    assert scanner.parameters(call[len("{{name") : -2]) == list(map(str, parsed.params))


@given(st.from_regex(r"(\[\[)?[a-cAßé]{1,3}([ .,'(|-]{1,2}[a-cA]{1,3}\)?){0,2}(\]\])?", fullmatch=True))
@example("Arms.svg")
def test_the_short_cut_for_plain_lines_changes_nothing(line):
    items = Items(Titles(Site()), language("en"))
    if plain := items.read_plain(line):
        assert (plain.text, plain.links) == items.read(line)


PLAIN_PIECES = ("12", "1980", "0", "May", "px", "Ann", "[[Ann Lee]]", "[[Bo (1995 film)|Bo]]", "{{nowrap|4 May 1940}}")
PLAIN_GAPS = ("", " ", ", ", "-", "–", ".", ",", "<br>", " and ")


@settings(max_examples=400)
@given(
    st.sampled_from(["birth_date", "starring", "birth_place", "name", "population", "genre", "other"]),
    st.lists(st.tuples(st.sampled_from(PLAIN_GAPS), st.sampled_from(PLAIN_PIECES)).map("".join), max_size=4).map(
        "".join
    ),
)
@example("birth_date", "May 12, 1980")
def test_the_short_cut_for_plain_values_changes_nothing(attribute, value):
    def read():
        [box] = PageReader(Site()).read("A", f"{{{{Infobox a\n| {attribute} = {value}\n}}}}").boxes
        return repr(box.values)

    with mock.patch.object(parameters.ParameterReader, "_plain", return_value=None):
        slowly = read()
    assert read() == slowly


PIECES = """
    {{ }} {{{ }}} [[ ]] [ ] | = '' <ref> </ref> <!-- --> <br> <nowiki> </nowiki> <sup> </sup> {| |} * : ( )
    &#0; &#27; &#xD800; &amp; %ff http:// File: # {{convert| {{coord| {{birth_date| {{ubl| {{date|
    {{film_date| {{Infobox_x| {{unknown| {{#if: {{!}} |latd= |longd= |height_ft= |height_in= |born= 1 0 1980
    -5 1e99 ½ ² ٣ . , N E ft $ May BC 年 ° a
""".split()  # noqa: SIM905


CONTROL = r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]"


def check(found):
    assert not re.search(CONTROL, "".join(found.categories))
    for box in found.boxes:
        for attribute, value in box.values:
            assert attribute
            assert value.text == value.text.strip() != ""
            assert not re.search(CONTROL, "".join([attribute, value.text, *value.links]))
            assert all(value.links)
            assert value.number is None or math.isfinite(value.number)
            assert value.date is None or date_span(value.date)[0] <= date_span(value.date)[1]


@given(st.lists(st.sampled_from([*PIECES, " ", "\n"]), max_size=25).map("".join), st.sampled_from(READERS))
@example("[[Category:a%1b|b]]", READERS[0])
@example("a|\x0fb=c", READERS[0])
def test_any_markup_gives_clean_values(value, reader):
    check(reader.read("Page", f"{{{{Infobox x|a={value}}}}}"))


@pytest.mark.parametrize(
    "value",
    [
        pytest.param("[[http://e.org " * 60 + "{{a|{{b}}}}" + "]]" * 60, id="nested addresses"),
        pytest.param("{{a|b=" * 20_000, id="unclosed calls"),
        pytest.param("{{a|" * 3000 + "}}" * 3000, id="deep calls"),
        pytest.param("{{Infobox x|a=" * 3000 + "}}" * 3000, id="deep boxes"),
        pytest.param("{{a|{{b}}" + "[[c|" * 10_000 + "}}", id="unclosed links"),
        pytest.param("<ref>" * 9000, id="unclosed references"),
        pytest.param("9" * 40_000, id="long number"),
    ],
)
def test_a_pathological_page_leaves_the_next_box_readable(value):
    found = READERS[0].read("Page", f"{{{{Infobox good|a=b}}}}\n{{{{Infobox x\n| a = {value}\n}}}}")
    assert found.boxes[0].kind == "good"
    check(found)


@pytest.mark.parametrize(
    ("repeated", "limit"),
    [
        (lambda n: "{{Infobox x|a=b}}" * n, finder.MOST_BOXES),
        (lambda n: "{{Infobox x|a=" + "b" * n + "}}", parameters.LONGEST_VALUE),
        (lambda n: "{{Infobox x" + "".join(f"|a{i}=b" for i in range(n)) + "}}", page.MOST_VALUES),
        (lambda n: "{{Infobox x|a=" + "{{ubl|" * (n - 1) + "b" + "}}" * n, scanner.DEEPEST_NESTING),
    ],
)
def test_only_a_page_beyond_a_limit_is_cut_short(repeated, limit):
    assert not READERS[0].read("Page", repeated(limit)).cut_short
    assert READERS[0].read("Page", repeated(limit + 1)).cut_short
