"""What the interface promises about answers, on the bundled sample."""

import gc
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

from wikiquery import QueryError

ENDLESS = {"query": "Actor() AND Director() AND Film() AND Studio()", "k": None, "trees": True}


def focuses(results):
    return [answer.focus for answer in results]


def titles(answer):
    return {node.title for node in answer.nodes}


def linked(sample, title, label):
    return {other for links in sample.entity(title).links_in if links.label == label for other in links.titles}


@pytest.mark.parametrize(("role", "label"), [("Director", "director"), ("Actor", "starring")])
def test_the_role_chooses_the_links(sample, role, label):
    films = linked(sample, "Clint Eastwood", label)
    assert films != linked(sample, "Clint Eastwood", "director") | linked(sample, "Clint Eastwood", "starring")
    assert set(focuses(sample.query(f"{role}(name=Clint Eastwood) AND Film()", k=len(films)))) == films


def test_a_name_has_its_entity_to_itself_but_other_terms_may_share(sample):
    assert "Clint Eastwood" not in focuses(sample.query("Director(name=Clint Eastwood) AND Actor()", k=None))
    assert len(sample.query("Politician() AND Actor()")[0].nodes) == 1
    assert len(sample.query("Actor() AND Actor()")[0].nodes) > 1


def test_steps_are_neighbours_in_order(sample):
    cast = {title for links in sample.entity("Heat").links_out if links.label == "starring" for title in links.titles}
    expected = {film for actor in cast for film in linked(sample, actor, "starring")} - {sample.entity("Heat").title}
    assert set(focuses(sample.query("Film(name==Heat) -[starring]- Actor() -[starring]- Film()", k=None))) == expected
    assert focuses(sample.query("Film(name==Heat) -[director]- Person()")) == ["Michael Mann"]


def test_the_focus_can_be_chosen_and_trees_need_not_be_grouped_by_it(sample):
    query = "Director(name=Steven Spielberg) -- Film() -- Actor(name=Tom Hanks)"
    assert len(sample.query(query)) > 1
    assert focuses(sample.query(query, focus=2)) == ["Tom Hanks"]
    assert len(sample.query(query, focus=2, trees=True)) == len(sample.query(query))
    with pytest.raises(QueryError, match=r"2 is Actor\(name=Tom Hanks\)"):
        sample.query(query, focus=3)


def test_a_union_answers_each_entity_once(sample):
    either = "Film(director=Kubrick) OR Film(director=Stanley Kubrick) OR Film(director=Lynch)"
    found = focuses(sample.query(either, k=None))
    assert sorted(found) == sorted(
        linked(sample, "Stanley Kubrick", "director") | linked(sample, "David Lynch", "director")
    )


def test_a_real_connection_ranks_above_a_hub(index_of):
    pages = {f"Film {n}": "{{Infobox film | language = [[English]]}}" for n in range(60)}
    pages["First"] = "{{Infobox film | language = [[English]] | starring = [[Ann]]}}"
    pages["Between"] = "{{Infobox film | starring = [[Ann]]<br>[[Bob]]}}"
    pages["Last"] = "{{Infobox film | language = [[English]] | starring = [[Bob]]}}"
    real, hub = index_of(pages).query("first, last")
    assert titles(real) == {"First", "Ann", "Between", "Bob", "Last"}
    assert titles(hub) == {"First", "English", "Last"}


def test_more_answers_extend_fewer(sample):
    query = "Actor(name=Brad Pitt) AND Actor()"
    assert list(sample.query(query, k=5)) == list(sample.query(query, k=None))[:5]


def test_an_answer_is_a_networkx_tree(sample):
    answer = sample.query("Actor, Director Steven Spielberg")[0]
    graph = answer.to_networkx()
    assert nx.is_tree(graph)
    assert graph.edges[answer.root, "Steven Spielberg"]["label"] == "director"
    assert graph.nodes[answer.focus]["type"] == "actor"


def test_the_time_limit_is_reported(sample):
    results = sample.query(**ENDLESS, timeout=0)
    assert not results.complete
    assert "limit" in results.notes[-1]


def test_ctrl_c_stops_a_search_and_the_index_goes_on(sample, request):
    # Python drops an interrupt that falls in a callback of the collector, and Hypothesis installs one.
    gc.disable()
    request.addfinalizer(gc.enable)
    before = sample.query("tom hanks meg ryan")
    interrupt = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        interrupt.start()
        sample.query(**ENDLESS, timeout=None)
    assert sample.query("tom hanks meg ryan") == before


def test_threads_share_an_index(sample):
    queries = ["tom hanks meg ryan", "Actor(name=Brad Pitt) AND Actor()", "scorsese de niro", "kubrick, lynch"] * 10
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(sample.query, queries)) == list(map(sample.query, queries))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"k": 0}, "k must be"),
        ({"k": 2.5}, "k must be"),
        ({"timeout": float("nan")}, "timeout"),
        ({"ranking": "best"}, "choose wikiquery, paper, banks"),
        ({"ranking": "banks:fast"}, "plain-edges"),
        ({"ranking": "paper:product"}, "only banks"),
        ({"liked": ["Heat"]}, "objectrank"),
    ],
)
def test_wrong_options(sample, options, message):
    with pytest.raises(QueryError, match=message):
        sample.query("heat", **options)


def test_a_notebook_gets_a_table_of_text(index_of):
    index = index_of({"Lone": "{{Infobox rock | mass = 3 kg}}"})
    table = index.query('Rock(name="<b>Lone</b>") OR Rock()')._repr_html_()
    assert ">Lone</td>" in table
    assert "<b>" not in table
