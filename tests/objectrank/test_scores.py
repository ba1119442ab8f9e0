from concurrent.futures import ThreadPoolExecutor
from math import log, log2

import networkx as nx
import pytest
from pytest import approx

from wikiquery import Profile
from wikiquery.search.objectrank import solver
from wikiquery.search.objectrank.rates import default_rates

LOPSIDED = Profile({"starring": {"forward": 1.0, "backward": 0.9}, "director": {"forward": 0.0}}, others=0.7)


def scores(index, query, k=None, **options):
    return {answer.root: answer.score for answer in index.query(query, k, "objectrank", **options)}


@pytest.mark.parametrize("profile", [None, LOPSIDED])
@pytest.mark.parametrize("query", ["amber", "film7 cedar", "town0"])
def test_scores_solve_the_linear_system(tangle, query, profile):
    exact = tangle.scores(tangle.base(query), profile)
    reached = {title: score for title, score in exact.items() if score > 1e-15}
    assert scores(tangle.index, query, profile=profile) == approx(reached, abs=1e-11)


def test_scores_are_personalised_pagerank_where_no_authority_leaks(tangle, monkeypatch):
    """With every rate 1, each node divides all it has evenly among its kinds of link."""
    monkeypatch.setattr(solver, "_LEAST_WORK", 10**9)  # the order settles before the last digits do
    labels = {label for _, label, _ in tangle.links}
    profile = Profile({label: {"forward": 1, "backward": 1} for label in labels})
    graph = nx.MultiDiGraph()
    graph.add_weighted_edges_from((edge[0], edge[3], rate) for edge, rate in tangle.edges(profile).items())
    expected = nx.pagerank(graph, 0.85, tangle.base("birch"), tol=1e-14, max_iter=1000)
    found = scores(tangle.index, "birch", profile=profile)
    assert {title: found.get(title, 0.0) for title in expected} == approx(expected, abs=1e-9)


@pytest.mark.parametrize("work", [100, 2000, 20_000])
def test_the_error_bound_holds_when_work_is_cut_short(tangle, monkeypatch, work):
    exact = tangle.scores(tangle.base("amber"))
    monkeypatch.setattr(solver, "_MOST_WORK", work)
    results = tangle.index.query("amber", None, "objectrank")
    error = sum(exact.values()) - sum(answer.score for answer in results)
    assert all(answer.score <= exact[answer.root] + 1e-15 for answer in results)
    assert not results.complete
    assert results.error_bound / 10 < error <= results.error_bound


@pytest.mark.parametrize(("limit", "kept"), [("", ""), (" type:film", "Film")])
def test_stopping_early_keeps_the_exact_order(tangle, monkeypatch, limit, kept):
    monkeypatch.setattr(solver, "_LEAST_WORK", 2000)
    for word in ("amber", "birch", "town3", "film12", "person40"):
        exact = tangle.scores(tangle.base(word))
        results = tangle.index.query(word + limit, 10, "objectrank")
        best = sorted((score for title, score in exact.items() if kept in title), reverse=True)[:10]
        assert results.error_bound > 1e-6
        assert [exact[answer.root] for answer in results] == approx(best)


@pytest.mark.parametrize("profile", [None, LOPSIDED])
def test_over_relaxation_gives_the_same_scores(tangle, monkeypatch, profile):
    monkeypatch.setattr(solver, "_LEAST_WORK", 0)
    monkeypatch.setattr(solver, "_BROAD_WORK", 0)
    exact = tangle.scores(tangle.base("amber"), profile)
    best = tangle.index.query("amber", 10, "objectrank", profile=profile)
    assert [exact[answer.root] for answer in best] == approx(sorted(exact.values(), reverse=True)[:10])
    assert sum(abs(answer.score - exact[answer.root]) for answer in best) <= best.error_bound


def test_over_relaxation_ends_where_it_would_diverge(reference_of, monkeypatch):
    """Round a ring, against the order in which its entities take their turns."""
    ring = reference_of({f"Stop{n:02}": ("stop", {"next": [f"Stop{(n - 1) % 40:02}"]}) for n in range(40)})
    one_way = Profile({"next": {"forward": 1.0, "backward": 0.0}})
    monkeypatch.setattr(solver, "_LEAST_WORK", 0)
    monkeypatch.setattr(solver, "_BROAD_WORK", 0)
    monkeypatch.setattr(solver.Convergence, "has_settled", lambda *_: False)
    exact = ring.scores(ring.base("stop07"), one_way)
    assert scores(ring.index, "stop07", profile=one_way) == approx(exact, abs=1e-11)


def test_the_base_set_is_weighted_by_bm25(studio):
    """15 entities have 13 values. Each keyword is half of a name, which counts three times, or half of a value."""

    def bm25(holders, count, values):
        length = (1 + values) / (1 + 13 / 15)
        return log(1 + (15 - holders + 0.5) / (holders + 0.5)) * count * 2.2 / (count + 1.2 * (0.25 + 0.75 * length))

    expected = {
        "Bob Ray": bm25(3, 1.5, 0),
        "Red Sky": bm25(3, 0.5, 4) + bm25(2, 0.5, 4),
        "Green Hill": bm25(3, 0.5, 3),
        "Di Moss": bm25(2, 1.5, 0),
    }
    assert (studio.store.entities, len(studio.store.value_entity)) == (15, 13)
    total = sum(expected.values())
    assert studio.base("ray moss") == approx({title: 0.15 * weight / total for title, weight in expected.items()})


def test_default_rates_follow_the_schema_graph(tangle):
    schema, rates = tangle.index.schema(), default_rates(tangle.store)
    for label in ("starring", "birth_place"):
        edges = [data for _, _, key, data in schema.edges(keys=True, data=True) if key == label]
        targets = [target for _, each, target in tangle.links if each == label]
        weight = sum(edge["links"] for edge in edges) / sum(edge["links"] / edge["weight"] for edge in edges)
        weight *= 1 + 3 / len(targets)
        weights = weight, weight * log2(1 + len(targets) / len(set(targets)))
        slot = 2 * tangle.store.attribute_names.index(label)
        assert rates[slot : slot + 2] == approx([1 / log2(1 + each) for each in weights])


def test_the_parts_of_a_score_are_its_flows_by_label(tangle):
    exact = tangle.scores(tangle.base("grove"))
    for answer in tangle.index.query("grove", 20, "objectrank", explain=True):
        assert sum(answer.parts.values()) == approx(answer.score)
        starring = [
            0.85 * rate * exact[source]
            for (source, label, _, target), rate in tangle.edges().items()
            if (label, target) == ("starring", answer.root)
        ]
        assert answer.parts.get("via starring", 0) == approx(sum(starring), rel=1e-5)


def test_no_time_leaves_the_base_set(tangle):
    results = tangle.index.query("amber", None, "objectrank", timeout=0)
    assert not results.complete and "limit of time" in results.notes[0]
    assert {answer.root for answer in results} == tangle.base("amber").keys()
    liked = tangle.index.query("amber", ranking="objectrank", timeout=0, liked=[answer.root for answer in results[:3]])
    assert liked and not liked.complete
    assert not tangle.index.explain("amber", "Town0", timeout=0).complete


def test_an_interrupted_query_leaves_nothing_behind(tangle, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    before = scores(tangle.index, "cedar")
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(solver.Solution, "error_bound", interrupt)
        scores(tangle.index, "amber")
    assert scores(tangle.index, "cedar") == before


def test_a_sweep_in_slices_is_the_same_sweep(tangle, monkeypatch):
    whole = scores(tangle.index, "cedar", liked=["Town1"])
    monkeypatch.setattr(solver, "SLICE", 50)
    assert scores(tangle.index, "cedar", liked=["Town1"]) == whole


def test_threads_share_an_index(tangle):
    queries = ["amber", "birch", "cedar", "delta"] * 5
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda query: scores(tangle.index, query, 10, liked=["Town0"]), queries))
    assert together == [scores(tangle.index, query, 10, liked=["Town0"]) for query in queries]


def test_an_index_without_links(index_of):
    index = index_of({"Solo": "{{Infobox film\n| tagline = all alone\n}}"})
    assert scores(index, "alone", liked=["Solo"]) == approx({"Solo": 0.15})
    why = index.explain("alone", "Solo")
    assert (why.score, why.base, why.edges) == (approx(0.15), approx(0.15), ())
