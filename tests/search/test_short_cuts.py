"""The search's short cuts only put answers off: more answers extend the list, and what is left out is reported."""

import random
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wikiquery
from eval.small_graphs import problem_of, random_query, write_worlds
from wikiquery.api.engine import Engine
from wikiquery.search.bidirectional import run
from wikiquery.search.bidirectional.driver import EXHAUSTIVE, Effort
from wikiquery.search.bidirectional.kernel.corridor import Corridor
from wikiquery.search.bidirectional.kernel.search import Search
from wikiquery.search.deadline import Deadline
from wikiquery.search.rankings import cost_of_score, tree_ranking
from wikiquery.search.trees import Found
from wikiquery.store.reader import Store

WORLDS, ENTITIES, LINKS = 20, 12, 16
OURS = tree_ranking("wikiquery")
MEAGRE = Effort(answers=1, seeds=1, beam=1, alternatives=1)


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("worlds")
    dump = write_worlds(folder / "worlds.xml", WORLDS, ENTITIES, LINKS, seed=2)
    return Engine(Store(wikiquery.build(dump, folder / "worlds.wq").path))


QUERIES = st.builds(
    lambda seed, world, terms: random_query(random.Random(seed), world, ENTITIES, terms),
    st.integers(0, 10**6),
    st.integers(0, WORLDS - 1),
    st.integers(1, 4),
)


def names(world, *nodes):
    return " AND ".join(f"*(name=W{world}N{node})" for node in nodes)


def search(engine, problem, k, effort=None, ranking=OURS):
    return engine.trees.search(problem, ranking, k, Deadline(None), effort)


@pytest.mark.parametrize("name", ["wikiquery", "banks"])
@pytest.mark.parametrize("effort", [None, MEAGRE], ids=["usual", "meagre"])
@given(query=QUERIES, every_tree=st.booleans())
def test_a_larger_k_only_extends_the_list(engine, name, effort, query, every_tree):
    problem, ranking = problem_of(engine, query, every_tree), tree_ranking(name)
    longest = search(engine, problem, 70, effort, ranking).trees
    assert [tree.score for tree in longest] == sorted((tree.score for tree in longest), reverse=True)
    for k in (1, 2, 3, 10, 11, 21):
        assert search(engine, problem, k, effort, ranking).trees == longest[:k]
    for tree in longest:
        assert sum(engine.scorer.parts(problem, ranking, tree).values()) == pytest.approx(tree.score)


@pytest.mark.parametrize("effort", [None, MEAGRE], ids=["usual", "meagre"])
@settings(max_examples=100)
@given(query=QUERIES, every_tree=st.booleans())
def test_a_complete_list_lacks_no_answer(engine, effort, query, every_tree):
    problem = problem_of(engine, query, every_tree)
    found, every = search(engine, problem, None, effort), search(engine, problem, None, EXHAUSTIVE)
    answers, all_answers = set(map(problem.identity, found.trees)), set(map(problem.identity, every.trees))
    assert len(answers) == len(found.trees)
    assert found.complete or (len(problem.matches) > 2 and found.limit == "work")
    assert answers == all_answers if found.complete else answers <= all_answers


@pytest.fixture
def impatient(engine, monkeypatch):
    """A problem with many trees, and all of them. Later searches have no patience."""
    problems = [problem_of(engine, f"{names(world, 0)} AND bee(world=w{world})") for world in range(WORLDS)]
    problem = max(problems, key=lambda problem: len(search(engine, problem, None).trees))
    every = search(engine, problem, None).trees
    monkeypatch.setattr(run, "_SLICE", 1)
    monkeypatch.setattr(run, "_PATIENCE", 0)
    return problem, every


def test_a_search_that_loses_patience_says_so(engine, impatient):
    problem, every = impatient
    found = search(engine, problem, 50, Effort(horizon=0.5))
    assert (found.complete, found.limit) == (False, "work")
    assert 0 < len(found.trees) < len(every)
    assert found.trees == every[: len(found.trees)]


def test_a_patient_search_stops_at_its_ceiling_with_all_that_lies_below(engine, impatient):
    problem, every = impatient
    assert search(engine, problem._replace(ceiling=0.0), 50) == Found([], False, "work")
    found = search(engine, problem._replace(ceiling=cost_of_score(every[0].score) + 1e-6), 50)
    assert found.limit == "work" and found.trees and found.trees == every[: len(found.trees)]


def test_the_limits_of_time_and_memory_are_named(engine):
    problem = problem_of(engine, " AND ".join(["*(mood=calm)"] * 5), every_tree=True)
    assert engine.trees.search(problem, OURS, None, Deadline(0)).limit == "time"
    engine.trees._idle.append(run.Workspace(Search(2000), Corridor(engine.store.entities, 2000)))
    assert search(engine, problem, None).limit == "memory"
    engine.trees._idle.clear()


def test_a_connection_that_may_not_be_the_closest_is_not_direct(sample, monkeypatch):
    query, checks = "Meg Ryan, Al Pacino", []
    whole = sample.query(query)
    assert whole[0].direct
    monkeypatch.setattr(run, "_SLICE", 1)
    for allowed in count():  # until the clock stops the search with a tree at hand
        checks.clear()
        monkeypatch.setattr(Deadline, "passed", lambda _, allowed=allowed: checks.append(1) or len(checks) > allowed)
        if cut := sample.query(query):
            break
    assert (cut.total, cut.limit) == (None, "time")
    assert not any(answer.direct for answer in cut)


def test_the_corridor_holds_the_best_tree(engine, monkeypatch):
    monkeypatch.setattr(run, "_SLICE", 1)  # or these graphs are searched before a corridor is sought
    dice, costs = random.Random(0), []
    for _ in range(100):
        problem = problem_of(engine, names(dice.randrange(WORLDS), *dice.sample(range(ENTITIES), dice.randint(3, 6))))
        found, best = search(engine, problem, 1), search(engine, problem, 1, EXHAUSTIVE)
        assert found.complete
        costs += [(cost_of_score(found.trees[0].score), cost_of_score(tree.score)) for tree in best.trees]
    assert len(costs) > 50
    assert all(found <= best + 1e-9 for found, best in costs)  # in its order of terms, a longer tree may be in reach


def test_a_hurried_search_finds_the_closest_tree_and_then_the_rest(engine, monkeypatch):
    dice = random.Random(0)
    problems = [problem_of(engine, names(dice.randrange(WORLDS), *dice.sample(range(ENTITIES), 2))) for _ in range(100)]
    unhurried = [search(engine, problem, None, EXHAUSTIVE).trees for problem in problems]
    monkeypatch.setattr(run, "_SLICE", 1)
    monkeypatch.setattr(run, "_STRANGERS", 2)
    for problem, every in zip(problems, unhurried, strict=True):
        found = search(engine, problem, None).trees
        assert [tree.score for tree in found[:1]] == pytest.approx([tree.score for tree in every[:1]])
        assert {tree.shape for tree in found} == {tree.shape for tree in every}
        assert search(engine, problem, 2).trees == found[:2]
    monkeypatch.setattr(run, "_PATIENCE", 0)
    far = [problem for problem, every in zip(problems, unhurried, strict=True) if every[1:] and every[0].edges[2:]]
    assert {(len(found.trees), found.limit) for found in (search(engine, problem, 5) for problem in far)} == {
        (1, "work")
    }


def test_names_that_cannot_be_connected_are_soon_given_up(sample):
    everyone = "Tom Hanks, Brad Pitt, Meg Ryan, Al Pacino, Clint Eastwood, Tom Hanks".split(", ")  # noqa: SIM905
    results = sample.query(" AND ".join(f"*(name=={name})" for name in everyone), timeout=None)
    assert results.complete and not results
