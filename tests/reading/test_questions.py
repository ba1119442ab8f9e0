"""Questions on a small wiki, with answers worked by hand."""

import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

import wikiquery
from tests.reading.conftest import HAL, IVO, MIRA, OONA, PETRA, box

VALUES = [
    ("who directed low water", OONA),
    ("When did Salt Road come out?", "1999-03-01"),
    ("what year was night ferry released", 2010),
    ("how long is glass orchard", 88),
    ("where was the director of Salt Road born", "Dunmere, Kerrow"),
    ("how old was ivo tarn when he died", 73),
    ("at what age did Ivo Tarn die", 73),
    ("when was Old Reel born", "1941-07-10"),
    ("who directed the longest film", OONA),
    ("how many films did Brathwick direct", 3),
    ("how many children does Oona Brathwick have", 2),
    ("what is the total budget of Oona Brathwick's films", 12_800_000),
    ("average runtime of the films directed by Oona Brathwick", pytest.approx((95 + 120 + 141) / 3)),
    ("how much longer is Salt Road than Low Water", 46),
    ("which year had the most films", 1999),
    ("did Hal Okonkwo star in Low Water", True),
    ("did Hal Okonkwo star in Salt Road", False),
    ("is Ivo Tarn older than Oona Brathwick", True),
    ("were Oona Brathwick and Ivo Tarn married", True),
    ("were Salt Road and Glass Orchard released in the same year", True),
    ("was Oona Brathwick born in Kerrow", True),
    ("has Mirela Voss worked with Ivo Tarn", True),
    ("was the first film directed by Ivo Tarn longer than 90 minutes", False),
    ("how many films did the director of Salt Road direct", 3),
    ("how many other films did the director of Salt Road direct", 2),
    ("what is the total budget of all Oona Brathwick's films", 12_800_000),
    ("who directd teh film salt road", OONA),
    ("who directed the gloomy coastal film Salt Road", OONA),
]
ROWS = [
    ("films starring Hal Okonkwo not directed by Oona Brathwick", ["Glass Orchard"]),
    ("which films star Hal Okonkwo but not Mirela Voss", ["Glass Orchard", "Low Water 2"]),
    ("films with Mirela Voss or Petra Lindqvist", ["Low Water", "Low Water 2", "Night Ferry", "Salt Road"]),
    ("films from the 1990s by Oona Brathwick", ["Low Water 2", "Salt Road"]),
    ("films released between 1988 and 1991", ["Low Water", "Low Water 2"]),
    ("films with a budget under $1 million", ["Salt Road"]),
    ("which films came out after Low Water but before 1999", ["Low Water 2"]),
    ("people born after 1945 and before 1965", [HAL, OONA]),
    ("films by Oona Brathwick under two hours", ["Low Water"]),
    ("films from the 1980s and 1990s by Oona Brathwick", ["Low Water", "Low Water 2", "Salt Road"]),
    ("which films did Oona Brathwick direct but not write", ["Low Water 2", "Salt Road"]),
    ("which directors has Hal Okonkwo worked with", [IVO, OONA]),
    ("which directors has Petra Lindqvist worked with", [OONA]),  # Ivo Tarn only wrote her film
    ("what was Oona Brathwick's second film", ["Low Water 2"]),
    ("which is longer, Low Water or Salt Road", ["Salt Road"]),
    ("who is younger, Mirela Voss or Petra Lindqvist", [PETRA]),
    ("who lived longer, Ivo Tarn or Edric Brathwick", ["Edric Brathwick"]),
    ("Which film has the director born earlier, Salt Road or Night Ferry?", ["Night Ferry"]),
    ("who wrote and directed Low Water", [OONA]),
    ("which actor starred in the most films", [HAL]),
    ("who is Mirela Voss's grandfather", ["Edric Brathwick"]),
    ("Petra Lindqvist's mother's father", ["Edric Brathwick"]),
    ("who starred with Hal Okonkwo", [MIRA, OONA, PETRA]),
    ("who was influenced by Anselm Roe", ["Edric Brathwick"]),
    ("what is the largest town in Kerrow", ["Aldby"]),
    ("what is the smallest town in Kerrow", ["Dunmere, Kerrow"]),  # its infobox names the state in another way
]
DECLINED = [
    ("who choreographed Low Water", "'choreographed'"),
    ("how long is Night Ferry", "no runtime for Night Ferry"),
    ("why did Oona Brathwick direct Salt Road", "no reasons"),
    ("when was Anselm Roe born", "Anselm Roe has no infobox"),
    ("is Hal Okonkwo alive", "no proof"),
    ("was Hal Okonkwo born in Kerrow", "cannot tell whether that is in Kerrow"),
    ("did Ivo Tarn influence Edric Brathwick", "seldom complete"),
    ("how many people did Anselm Roe influence", "cannot say how many"),
    ("how many films did Ivo Tarn direct in 1950", "leave much out"),
    ("which came out first, Night Ferry or Marsh County", "Marsh County"),
    ("how many philosophers starred in Low Water", "'philosophers'"),
    ("which actresses starred in Low Water", "'actresses'"),
    ("films directed by a scientist", "'scientist'"),
    ("who wrote the novel Low Water", "'novel'"),
    ("what does Ivo Tarn do", "not what they ask together"),
    ("which people were not influenced by Anselm Roe", "seldom complete"),
    ("which actors were in all Oona Brathwick films", "every one"),
    ("are all Oona Brathwick films longer than 100 minutes", "every one"),
    ("Ivo Tarn films from the last ten years", "'last ten years'"),
    ("films from 1988 and 1999", "only as a range"),
    ("films starring Hal Okonkwo and Mirela Voss or Petra Lindqvist", "'and' and 'or'"),
    ("what is the longest film of each director", "for each"),
    ("people born in the same town as Hal Okonkwo", "Hal Okonkwo"),
    ("is Hal Okonkwo married", "no proof"),
    ("where was the lead actor of Low Water born", "do not say which"),
]


@pytest.mark.parametrize(("question", "value"), VALUES)
def test_a_value_and_the_plan_that_gives_it_again(world, question, value):
    results = world.query(question)
    assert results.value == value and isinstance(results.value, bool) == isinstance(value, bool)
    assert world.query(results.plan).value == value


@pytest.mark.parametrize(("question", "titles"), ROWS)
def test_the_direct_answers(world, question, titles):
    results = world.query(question, None)
    assert sorted(answer.focus for answer in results if answer.direct) == titles


@pytest.mark.parametrize(("question", "reason"), DECLINED)
def test_what_cannot_be_told_is_declined_with_the_reason(world, question, reason):
    results = world.query(question)
    assert (results.plan, results.value, results.answers) == (None, None, ())
    assert reason in results.notes[0]


def test_a_decline_offers_queries_that_run(world):
    offered = world.query("who dierects nor choreographs Low Water").alternatives
    assert offered and all(world.query(query).total for query in offered)


def test_a_real_word_is_not_respelt_into_a_name(index_of):
    index = index_of({"Man": box("film", director="[[Mary Elder]]"), "Play": box("film", director="[[Mary Elder]]")})
    results = index.query("how many films did Mary Elder direct")
    assert (results.value, results.notes) == (2, ())


def test_a_link_in_other_words_is_shown_as_the_reason(index_of):
    index = index_of({"Play": box("film", director="[[Mary Elder|the old lady]]")})
    [answer] = index.query("Film(director=Mary Elder)")
    assert answer.nodes[0].matched == (("director", "Mary Elder"),)


def test_words_that_were_passed_over_are_named(world):
    assert "'gloomy coastal'" in world.query("who directed the gloomy coastal film Salt Road").notes[0]


@pytest.mark.parametrize(
    ("question", "doubt"),
    [
        ("how old was Edric Brathwick when he died", "may be off by a year"),
        ("which scientist directed Low Water", "'scientist'"),
        ("who is Oona Brathwick's ex-husband", "'ex-husband'"),
    ],
)
def test_an_answer_that_the_index_cannot_vouch_for_has_a_note(world, question, doubt):
    results = world.query(question)
    assert results.total and any(doubt in note for note in results.notes)


def test_an_age_today(world):
    today = datetime.date.today()
    results = world.query("how old is Oona Brathwick")
    assert (results.value, results.notes) == (today.year - 1950 - ((today.month, today.day) < (3, 4)), ())


def test_a_known_name_is_not_blamed(sample):
    assert "'Coppola' is not understood" not in sample.query("the worst film by Coppola").notes[0]


def test_actresses_are_those_whom_the_index_calls_so(index_of):
    people = {"Ann Roe": "Actress", "Bo Lind": "Actor", "Cy Dahl": "Actor"}
    index = index_of({name: box("person", occupation=work, birth_date="1970") for name, work in people.items()})
    for query in ("which actresses were born in 1970", "Actress()"):
        assert [answer.focus for answer in index.query(query)] == ["Ann Roe"]
    assert index.query("Actor()").total == 3


def test_a_comparison_takes_the_measure_that_follows_it(index_of):
    sizes = {"Aldby": (900, 1), "Fenwick": (500, 2), "Tolland": (100, 3)}
    index = index_of({name: box("settlement", population=p, area=f"{a} km2") for name, (p, a) in sizes.items()})
    for measure, larger in ("population", "Aldby"), ("area", "Tolland"):
        results = index.query(f"which towns are larger than Fenwick in {measure}")
        assert [answer.focus for answer in results] == [larger]


def test_a_word_for_an_attribute_is_not_taken_for_an_unrelated_one_of_that_name(index_of):
    index = index_of(
        {
            "Ann Roe": box("person", genre="[[Folk]]"),
            "Low Water": box("film", starring="[[Ann Roe]]", music="[[Bo Lind]]"),
            "Battle of Ash": box("battle", title="Battle of Ash", place="[[Aldby]]"),
            "House Elm": box("house", seat="[[Aldby]]"),
            "House Oak": box("house", part="[[Aldby]]"),
            **{f"House {number}": box("house", seat="[[Aldby]]") for number in range(3)},
            "Cy Elm": box("character", house="[[House Elm]]"),
        }
    )
    assert index.query("which genre of music is performed by Ann Roe").value == "Folk"
    assert index.query("who won the Battle of Ash").plan is None
    assert [answer.focus for answer in index.query("characters of House Elm") if answer.direct] == ["Cy Elm"]


def test_a_bare_year_is_not_earlier_than_a_day_in_it(index_of):
    dates = {"Ash": "1999", "Birch": "4 July 1999", "Cedar": "2 May 2001"}
    index = index_of({title: box("film", director="[[Ida Moor]]", released=day) for title, day in dates.items()})
    assert index.query("which came out first, Ash or Birch").plan is None
    assert [answer.focus for answer in index.query("which came out first, Cedar or Ash")] == ["Ash"]
    assert index.query("what was Ida Moor's first film").total == 2


def test_a_title_may_hold_a_time_that_counts_from_today(index_of):
    index = index_of({"Last Year at Aldby": box("film", director="[[Ida Moor]]")})
    assert index.query("who directed last year at aldby").value == "Ida Moor"


def test_people_are_not_from_where_they_died(index_of):
    lives = {"Ann": ("Kerrow", "Marsh"), "Bo": ("Marsh", "Kerrow"), "Cy": ("Marsh", "Kerrow")}
    index = index_of(
        {name: box("philosopher", birth_place=f"[[{a}]]", death_place=f"[[{b}]]") for name, (a, b) in lives.items()}
    )
    assert [answer.focus for answer in index.query("philosophers from Kerrow") if answer.direct] == ["Ann"]


def test_a_number_of_things_is_no_bound_on_what_orders_them(world):
    results = world.query("which directors have more than 2 films by runtime", None)
    assert [answer.focus for answer in results if answer.direct] == [OONA]


def test_a_tie_for_the_most_gives_all(world):
    results = world.query("which actor starred in the most films directed by Oona Brathwick")
    assert sorted(row[0] for row in results.table["rows"]) == [HAL, PETRA]


def test_columns_and_their_order(world):
    table = world.query("films directed by Oona Brathwick with year and budget, sorted by runtime").table
    assert table["rows"][0] == ["Low Water", "1988-05-03", 2e6] and table["rows"][-1][0] == "Salt Road"


def test_a_superlative_shows_its_measure_beside_the_columns(world):
    table = world.query("the two longest films directed by Oona Brathwick, with their directors, as a table").table
    assert [row[1:] for row in table["rows"]] == [[141, OONA], [120, OONA]]


def test_commas_between_types_part_the_terms(world):
    results = world.query("film released before 1990, director Oona Brathwick")
    assert [answer.focus for answer in results if answer.direct] == ["Low Water"]


def test_a_connection_is_a_tree(world):
    [answer] = world.query("how is Hal Okonkwo connected to Ivo Tarn", k=1)
    assert answer.direct and {HAL, IVO} < {node.title for node in answer.nodes}


WORDS = [question.split() for question, _ in [*VALUES, *ROWS, *DECLINED]]


@given(st.sampled_from(WORDS), st.sampled_from(WORDS), st.integers(1, 8), st.integers(0, 8))
def test_halves_of_two_questions_give_a_plan_that_runs_or_none(world, first, second, end, start):
    try:
        results = world.query(" ".join(first[:end] + second[start:]))
    except wikiquery.QueryError:
        return
    assert results.notes if results.plan is None else world.query(results.plan).value == results.value
