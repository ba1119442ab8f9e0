"""How often the search's top tree is the best that there is.

    python -m eval optimality

Tiny graphs are compared with brute force in networkx. Larger ones are compared with the same kernel with none of its
short cuts, which the tests hold to brute force.
"""

import random
import tempfile
from math import isclose
from pathlib import Path

import wikiquery
from eval.small_graphs import problem_of, random_query, write_worlds
from wikiquery.api.engine import OURS, Engine
from wikiquery.search.bidirectional.driver import EXHAUSTIVE
from wikiquery.search.deadline import Deadline
from wikiquery.search.reference import least_costs
from wikiquery.search.trees import Problem
from wikiquery.store.reader import Store

WORLDS, QUERIES = 40, 150


def brute_force(engine: Engine, problem: Problem) -> float | None:
    return min(least_costs(engine.store, engine.scorer, problem, OURS).values(), default=None)


def exhaustive(engine: Engine, problem: Problem) -> float | None:
    """Asking for every answer also rules out the early stop."""
    trees, complete, *_ = engine.trees.search(problem, OURS, None, Deadline(2), EXHAUSTIVE)
    return engine.scorer.cost(problem, OURS, trees[0]) if trees and complete else None


def optimality_table() -> str:
    lines = ["| Top tree is optimal | Two terms | Three | Four |", "|---|--:|--:|--:|"]
    for entities, links, best_cost in ((7, 9, brute_force), (20, 28, exhaustive)):
        with tempfile.TemporaryDirectory() as folder:
            dump = write_worlds(Path(folder, "worlds.xml"), WORLDS, entities, links, seed=1)
            engine, dice, cells = (
                Engine(Store(wikiquery.build(dump, Path(folder, "worlds.wq")).path)),
                random.Random(1),
                [],
            )
            for terms in (2, 3, 4):
                optimal = []
                while len(optimal) < QUERIES:
                    problem = problem_of(engine, random_query(dice, dice.randrange(WORLDS), entities, terms))
                    trees = engine.trees.search(problem, OURS, 1, Deadline(None)).trees
                    if (best := best_cost(engine, problem)) is not None:
                        optimal.append(bool(trees) and isclose(engine.scorer.cost(problem, OURS, trees[0]), best))
                cells.append(f"{sum(optimal)} of {QUERIES}")
        lines.append(
            f"| {entities} entities, {links} links ({best_cost.__name__.replace('_', ' ')}) | {' | '.join(cells)} |"
        )
    return "\n".join(lines)


if __name__ == "__main__":
    print(optimality_table())
