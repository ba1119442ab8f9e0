"""A prepared query against the parser itself."""

from hypothesis import given, settings
from hypothesis import strategies as st

from wikiquery import QueryError
from wikiquery.query import prepared
from wikiquery.query.syntax import parse

SHAPES = [
    'Actor(name="{}") AND Director(name=="{}", born>1980)',
    'Film(name="{}") -- Actor(NOT spouse!="{}") | count',
    'Film(name="{}" OR name="{}")',
    'Film(name="{}") AND NOT Actor(name="{}") -- Film()',
    'Film(genre=(a, name="{}") b, music="{}")',
    'Film(genre="a, name="{}", music="{}")',
    'Film(name="{}") | where director="{}"',
    'director="{}" starring="{}"',
    'Film(name="{}") AND Actor(name="{}"',
]
VALUES = st.lists(st.sampled_from([*'a1 ,*()"\\=|`“”[]\ufdd0\ud800', " and ", "b="]), max_size=4).map("".join)


def outcome(read, text):
    try:
        return read(text)
    except QueryError as error:
        return str(error)


@settings(max_examples=1500, derandomize=True, deadline=None)
@given(st.sampled_from(SHAPES), VALUES, VALUES)
def test_it_reads_as_the_parser_does(shape, first, second):
    text = shape.format(first, second)
    assert outcome(prepared.parse_prepared, text) == outcome(parse, text)


def test_one_shape_is_parsed_once(monkeypatch):
    parsed = []
    monkeypatch.setattr(prepared, "parse", lambda text: parsed.append(text) or parse(text))
    plans = [prepared.parse_prepared(f'Painter(name="{name}") AND Museum()') for name in ("Ann", "Bo")]
    assert [str(plan) for plan in plans] == ["Painter(name=Ann) AND Museum()", "Painter(name=Bo) AND Museum()"]
    assert len(parsed) == 1
