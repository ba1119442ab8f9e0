"""Conditions and stages, with answers worked out by hand."""

import datetime

import pyarrow as pa
import pytest

import wikiquery
from wikiquery.exact import budget, solving
from wikiquery.query.matching import Matcher
from wikiquery.values.words import words


def titles(results):
    return sorted(row[0] for row in results.table["rows"])


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("Film(starring=Bo Lind, NOT director=Moor)", ["Dune Grass"]),
        ("Film(NOT budget=*)", ["Dune Grass", "Elm"]),
        ("Film(NOT released=*)", []),  # "soon" is no date, but it is there
        ("Film(runtime<95 OR director=Vik, starring=Bo Lind)", ["Ash", "Dune Grass"]),
        ("Film(released=1995..1999)", ["Birch", "Dune Grass"]),
        ("Film(released=1990s)", ["Ash", "Birch", "Dune Grass"]),
        ("Film(runtime=1.5..2 h)", ["Ash", "Birch", "Cedar"]),
        ("Person(born=18th century)", ["Old Vik"]),
        ("Film(gross>budget)", ["Ash", "Cedar"]),
        ("Film(category=heist films)", ["Ash", "Birch"]),
        ("*(category=Oxide)", ["Quartz"]),
        ("*(`type`=crystal)", ["Quartz"]),
        ("*(spouse=1980)", []),  # a remark is not the spouse
        ("*(name=Jon Vik) -[father+]-> *()", ["Old Vik", "Older Vik"]),
        ("*(name=Jon Vik) <-[father]- *()", []),
        ("*(name=Ida Moor) -[spouse+]-> *()", ["Flo Berg"]),  # a cycle ends
        ("Person(<-[starring]- Film(), <-[director]- Film())", ["Ida Moor"]),
        ("Film() | where director.born>1955", ["Dune Grass", "Elm"]),
    ],
)
def test_conditions_and_steps(studio, query, wanted):
    results = studio.query(query)
    assert (titles(results), results.total) == (wanted, len(wanted))


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("Film() | count", 5),
        ("Film() | count starring", 6),
        ("Film() | count by director | count", 2),
        ("Film() | sum gross", 55e6),
        ("Film() | mean runtime", 115),
        ("Film() | min released", "1990-07-04"),
        ("Film(name=Elm) | sum gross", None),
        ("Film(name=Ash OR name=Birch) | difference runtime", 30),
        ("Film(name=Ash OR name=Elm) | difference runtime", None),
        ("Film(name=Ash) | select starring", ["Bo Lind", "Cy Dahl"]),
        ("Film(name=Ash) | select director.born", "1950-03-02"),
        ("Film(name=Ash) | select gross - budget", 20e6),
        ("Film(name=Elm) | select gross OR runtime", None),
        ("Film() | sort runtime desc | select year(released)", 1999),
        ("Person(name=Ida Moor) | select died - born", 59),  # a day short of 60
        ("Person(name=Ida Moor) | select qualifier(spouse)", "1970–1980"),
        ("Person(name=Ida Moor) | select count(^director)", 3),
        ("Person(name=Jon Vik) | select number(children)", 2),
        ("Film(name=Ash, starring=Eva Holm) | exists", False),
        ("Film(name=Ash) -[director]-> *(name=Ida Moor) | exists", True),
        ("Film() | select runtime, budget", None),
    ],
)
def test_values(studio, query, wanted):
    value = studio.query(query).value
    assert (value, isinstance(value, bool)) == (wanted, isinstance(wanted, bool))


def test_a_sort_puts_other_currencies_and_missing_values_last_and_says_so(studio):
    results = studio.query("Film() | sort gross desc, name | select gross")
    assert results.table == {
        "columns": ["film", "gross"],
        "rows": [["Ash", 30e6], ["Birch", 20e6], ["Dune Grass", 5e6], ["Cedar", "£90 million"], ["Elm", None]],
    }
    assert results.notes == (
        "1 of the 5 rows has gross in another currency or unit than USD, and is put last.",
        "1 of the 5 rows has no value for gross, and is put last.",
    )


def test_a_link_groups_by_its_target_and_so_does_its_plain_title(studio):
    results = studio.query("Person() | count by birth_place")
    assert results.table["rows"] == [["Oslo", 3], ["Bergen", 1]]
    assert [answer.focus for answer in results] == ["Oslo", "Bergen"]
    assert studio.query("Person(birth_place===Oslo)").total == 3


def test_a_group_has_its_entitys_columns(studio):
    table = studio.query("Film() | sum runtime by director | sort born desc | select sum, born").table
    assert table["rows"] == [["Jon Vik", 150, "1960"], ["Ida Moor", 310, "1950-03-02"]]


def test_without_select_the_columns_are_the_other_terms_and_what_conditions_name(studio):
    results = studio.query("Director(name=Moor) -- Film(runtime<200) -[starring]-> Actor(born=1985)")
    assert results.table["columns"] == ["actor", "director", "film", "born", "film.runtime"]
    row = dict(zip(results.table["columns"], results.table["rows"][0], strict=True))
    assert (row["actor"], sorted(row["film"]), sorted(row["film.runtime"])) == ("Bo Lind", ["Ash", "Birch"], [90, 120])


def test_the_total_does_not_depend_on_k_and_a_larger_k_only_extends(studio):
    longest = studio.query("Director(name=Moor) AND Starring()", k=20)
    for k in range(1, 8):
        results = studio.query("Director(name=Moor) AND Starring()", k=k)
        assert (results.total, results.answers) == (3, longest.answers[:k])
        assert results.table["rows"] == longest.table["rows"][:k]


def test_a_look_up_is_shown_by_its_links(studio):
    assert [answer.focus for answer in studio.query("Film(name=Birch) | select starring")] == ["Bo Lind", "Di Rask"]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("Film() | sum director", "holds text"),
        ("Film(released=1999..1990)", "ends before it begins"),
        ("Film() | select runtime - director", "director holds no dates or numbers"),
        ("Film() | mean released", "holds dates"),
        ("Film() | select grosss", "did you mean gross"),
        ("Film(name=Nothing) | sort grosss", "did you mean gross"),
        ("Film() | select runtime.born", "has no links"),
        ("Film() | select gross - runtime", "one unit"),
        ("Film() | select year(director)", "no dates"),
        ("Film() | count | sort runtime", "no column 'runtime'"),
        ("Film() | count by director | where count>many", "neither"),
        ("Film(name=Nothing) -[directer]-> *()", "did you mean director"),
    ],
)
def test_what_cannot_be_worked_out_is_an_error(studio, query, message):
    with pytest.raises(wikiquery.QueryError, match=message):
        studio.query(query)


def test_a_count_that_is_cut_short_is_no_count(studio, monkeypatch):
    late = studio.query("Film() | count", timeout=0)
    monkeypatch.setattr(budget, "MAX_LINKS", 3)
    large = studio.query("Film() -- Person() | count")
    for results, limit in ((late, "time"), (large, "memory")):
        assert (results.value, results.total, results.complete, results.limit) == (None, None, False, limit)
        assert (results.table["rows"], results.answers) == ([], ())
        assert f"limit of {limit}" in results.notes[0]


def test_the_time_limit_covers_matching(studio, monkeypatch):
    met, meeting = [], Matcher._meeting
    monkeypatch.setattr(Matcher, "_meeting", lambda *given: met.append(given) or meeting(*given))
    results = studio.query(f"Film({' OR '.join(f'runtime={n}' for n in range(50))}) AND Person()", timeout=0)
    assert (results.complete, results.limit, len(results), len(met) < 10) == (False, "time", 0, True)


def test_a_join_that_is_crossed_in_portions_is_the_same(studio, monkeypatch):
    whole = studio.query("Film() -- Person() -- Film()")
    monkeypatch.setattr(solving, "_LINKS_AT_ONCE", 3)
    assert (studio.query("Film() -- Person() -- Film()"), whole.total) == (whole, 5)


def test_csv_is_the_table_with_stages_and_the_answers_without(studio):
    assert studio.query("Film(name=Ash) | select gross, starring").to_csv().splitlines() == [
        "film,gross,starring",
        "Ash,30000000,Bo Lind; Cy Dahl",
    ]
    header, row = studio.query("Film(runtime>140)").to_csv().splitlines()
    assert (header, row.split(",")[2:]) == (
        "rank,score,focus,Film(runtime>140),links,runtime,direct",
        ["Dune Grass", "Dune Grass", "", "150", "true"],
    )


def test_arrow_and_pandas_have_typed_columns(studio):
    results = studio.query("Film(director=Moor) | sort name | select gross, starring, director.born, year(released)")
    table = results.to_arrow()
    assert table.schema.types == [pa.string(), pa.float64(), pa.list_(pa.string()), pa.date32(), pa.int64()]
    assert table.schema.field("gross").metadata == {b"unit": b"USD"}
    assert table.to_pylist()[2] == {
        "film": "Cedar",
        "gross": None,
        "starring": ["Cy Dahl", "Ida Moor"],
        "director.born": datetime.date(1950, 3, 2),
        "year(released)": 2001,
    }
    assert results.to_pandas()["gross"].sum() == 50e6
    assert studio.query("Film(name=Nothing) | select gross").to_arrow().num_rows == 0


def test_titles_are_sorted_as_their_words_are(sample):
    titles = [row[0] for row in sample.query("*() | sort name", k=None).table["rows"]]
    assert len(titles) == sample.summary()["entities"]
    assert list(map(words, titles)) == sorted(map(words, titles))


@pytest.mark.parametrize(
    ("born", "died", "years", "slack"),
    [
        ("1 March 1900", "1 March 1950", 50, None),
        ("March 1900", "June 1950", 50, None),  # no day would change it
        ("March 1900", "10 March 1950", 50, "a year"),
        ("5 June 1900", "1950", 49, "a year"),
        ("384 BC", "322 BC", 62, "a year"),
        ("1850s", "31 December 1900", 50, "as much as 9 years"),
    ],
)
def test_a_difference_of_rough_dates_says_how_far_off_it_may_be(index_of, born, died, years, slack):
    index = index_of({"Ann": f"{{{{Infobox person | birth_date = {born} | death_date = {died} }}}}"})
    notes = (f"A date is not known to the day, so died - born may be off by {slack}.",) if slack else ()
    for stages in ("select died - born", "sort died - born | select died - born", "mean died - born"):
        results = index.query(f"Person() | {stages}")
        assert (results.value, results.notes) == (years, notes)


def test_so_does_the_difference_between_rows(index_of):
    index = index_of({"Ash": "{{Infobox film | released = 1990}}", "Elm": "{{Infobox film | released = 1994}}"})
    results = index.query("Film() | difference released")
    assert results.value == 4 and "may be off by a year" in results.notes[0]


def test_a_bound_in_a_unit_that_no_value_has_is_named(studio):
    assert "no runtime can be compared with 5 km" in studio.query("Film(runtime>5 km) | count").notes[0]
    assert "compared" not in studio.query("Film(runtime>5 h) | count").notes[0]
