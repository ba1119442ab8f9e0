"""The fast path for a page's text against lxml."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from wikiquery.sources.dump.markup import ElementParser
from wikiquery.sources.dump.unescape import Unescaper

USUAL = [b"&lt;", b"&gt;", b"&amp;", b"&quot;", b"\n", b"\t", b"a", b"plain words", "é\uff01\ufffd𐐀".encode()]
UNUSUAL = [b"&#39;", b"&apos;", b"&", b"&lt", b"]]>", b"\r", b"\x01", b"\xef\xbf\xbe", b"\xff", b"<!--x-->", b"<"]


def unescaped(content):
    return Unescaper().text(b"<text>" + content + b"</text>", 6, 6 + len(content))


@settings(derandomize=True)
@given(st.lists(st.sampled_from(USUAL)).map(b"".join))
def test_usual_text_is_what_lxml_gives(content):
    assert unescaped(content) == (etree.fromstring(b"<text>" + content + b"</text>").text or "")


@pytest.mark.parametrize("unusual", UNUSUAL)
def test_anything_else_is_left_to_lxml_wherever_it_stands(unusual):
    assert {unescaped(b"a" * before + unusual + b"z" * after) for before in range(17) for after in (0, 9)} == {None}


def test_only_the_text_of_the_revision_is_taken():
    page = f"<page><title>A</title><!--<text>{'no ' * 900}</text>--><revision><text>yes</text></revision></page>"
    assert ElementParser().page(page.encode()).text == "yes"
