"""The kernel gives what the patterns do alone."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from wikiquery.wikitext import scanner
from wikiquery.wikitext.names import in_any_case
from wikiquery.wikitext.skimming import Skimmer

WORDS = ["category", "k", "категория", "a b"]
CATEGORY = re.compile(rf"\[\[ *+{in_any_case(WORDS)} *+:([^\[\]|]++)(?=[|\]])")


def texts(*pieces):
    return st.lists(st.sampled_from([*pieces, " ", "\n", "x", "é", "語", "😀"]), max_size=14).map("".join)


LINKS = texts("[", "[[", "]]", "|", ":", "[[Category:x", "cATEGORY:", "K:", "Категория:", "КАТ", "A_b:", "Cat")
TAGS = texts(
    *("<", ">", "/", "<ref", "<ref>", "<ref name=a>", "<ref name=a/>", "</ref>", "</ref >", "<REF>", "<references>"),
    *("<br>", "<b>", "<!--", "-->", "<nowiki>", "</nowiki>", "[[", "</re"),
)


@settings(max_examples=500)
@given(LINKS, st.integers(0, 20), st.integers(0, 200))
def test_a_skimmer_finds_what_its_pattern_does(text, start, end):
    skimmer = Skimmer(CATEGORY, "[", WORDS)
    found, expected = skimmer.search(text, start, end), CATEGORY.search(text, start, end)
    assert (found and found.span()) == (expected and expected.span())
    assert skimmer.findall(text) == CATEGORY.findall(text)


@settings(max_examples=500)
@given(TAGS)
def test_tags_are_stripped_as_by_their_pattern(text):
    assert scanner.visible(text) == scanner._NOT_WIKITEXT.sub(
        lambda it: (it[3] or "").translate(scanner._ESCAPES), text
    )


def test_by_hand():
    assert scanner.visible("a<ref name=b/>c<ref>d<br>e</ref>f<nowiki>[[</nowiki><ref>") == "acf&#91;&#91;<ref>"
    assert Skimmer(CATEGORY, "[", WORDS).findall("[[Cat]] [[[ category :A|b]] [[Категория:Б]]") == ["A", "Б"]
