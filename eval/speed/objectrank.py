"""Times ObjectRank beside scipy's power iteration and networkx, and compares its top 10 with the exact one.

    python -m eval objectrank INDEX... [--queries N] [--cpu]

Prints a Markdown table. Needs the `dev` extra. WikiQuery is timed from query text to results. The others are given
the base set and a ready matrix or graph, and stop at the paper's threshold.
"""

import argparse
import random
import statistics
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
from scipy import sparse

import wikiquery
from wikiquery.api.engine import Engine
from wikiquery.api.request import Request
from wikiquery.api.topics import read_topic
from wikiquery.query.titles import find_entity
from wikiquery.search.deadline import Deadline
from wikiquery.search.objectrank.network import Floats, edge_rates, edges_from
from wikiquery.search.objectrank.push.layout import DAMPING
from wikiquery.search.objectrank.rates import default_rates
from wikiquery.search.objectrank.topic import Topic
from wikiquery.store.reader import Store
from wikiquery.values.words import words

K = 10
PAPER_THRESHOLD, EXACT_THRESHOLD = 1e-4, 1e-6  # for the change of all scores together in one iteration
TIE = 1e-5  # exact scores this close, relatively, may come in either order
SCIPY_QUERIES, SOLVED_TOGETHER = 20, 16
NETWORKX_LINKS, NETWORKX_QUERIES = 500_000, 5  # it needs about a kilobyte for each link

Clock = Callable[[], float]


class Agreement(NamedTuple):
    same_set: bool
    same_order: bool
    shared: float
    error: float  # the largest among the answers, relatively


def queries(store: Store, count: int, seed: int = 0) -> Iterator[str]:
    """In turn a name, one word of a name, and a name with a neighbour's type. Each decade of rank is as likely."""
    dice, seen = random.Random(seed), set()
    for _ in range(10 * count):  # some draws repeat
        entity = int(store.entities ** dice.random()) - 1
        name, neighbours = words(store.entity_name[entity]), edges_from(store, np.array([entity], np.int32)).targets
        if len(neighbours) and name and name[-1].isalpha():
            kind = store.type_names[store.entity_type[store.entity_types[dice.choice(neighbours)]][0]]
            text = (" ".join(name), name[-1], f'{" ".join(name)} type:"{kind}"')[len(seen) % 3]
            if text not in seen and len(seen) < count:
                seen.add(text)
                yield text


def transfer_matrix(store: Store) -> sparse.csr_array:
    edges = edges_from(store, np.arange(store.entities, dtype=np.int32))
    rates = edge_rates(store, edges, default_rates(store))
    return sparse.csr_array((rates, (edges.targets, edges.sources)), shape=(store.entities, store.entities))


def power_iteration(matrix: sparse.csr_array, topics: Sequence[Topic], threshold: float) -> Floats:
    """A column of scores for each topic. Several at once take much less time for each."""
    jumps = np.zeros((matrix.shape[0], len(topics)))
    for column, topic in enumerate(topics):
        jumps[topic.base.entities, column] = (1 - DAMPING) * topic.base.weights
    scores, gain = jumps.copy(), jumps
    while gain.sum() >= threshold:  # no gain is negative
        gain = matrix @ gain
        gain *= DAMPING
        scores += gain
    return scores


def networkx_graph(matrix: sparse.csr_array) -> nx.DiGraph:
    """PageRank loses no authority, so what a node does not pass on goes to one more node, which keeps it."""
    graph = nx.from_scipy_sparse_array(matrix.T, create_using=nx.DiGraph)
    graph.add_weighted_edges_from((node, -1, max(0.0, 1 - total)) for node, total in enumerate(matrix.sum(axis=0)))
    graph.add_edge(-1, -1, weight=1.0)
    return graph


def agreement(store: Store, results: wikiquery.Results, topic: Topic, exact: Floats) -> Agreement:
    candidates = exact if topic.among is None else exact[np.unique(topic.among)]
    best = np.sort(candidates[candidates > 0])[::-1][:K]
    found = exact[[find_entity(store, answer.root) for answer in results]]
    if not len(best):
        return Agreement(not results, not results, float(not results), 0.0)
    shared = float((found >= best[-1] * (1 - TIE)).sum() / len(best))
    whole = len(found) == len(best)
    return Agreement(
        whole and bool(np.allclose(np.sort(found)[::-1], best, rtol=TIE, atol=0)),
        whole and bool(np.allclose(found, best, rtol=TIE, atol=0)),
        shared,
        max((abs(answer.score / score - 1) for answer, score in zip(results, found, strict=True)), default=1.0),
    )


def timed(clock: Clock, action: Callable[[], Any]) -> tuple[float, Any]:
    start = clock()
    result = action()
    return clock() - start, result


def milliseconds(seconds: list[float]) -> str:
    return f"{statistics.median(seconds) * 1e3:,.1f} / {np.percentile(seconds, 95) * 1e3:,.1f}" if seconds else "–"


def measure(path: Path, count: int, clock: Clock) -> dict[str, str]:
    index, store = wikiquery.open(path), Store(path)
    ask = partial(index.query, k=K, ranking="objectrank", timeout=None)
    texts, engine = list(queries(store, count)), Engine(store)

    def topic_of(text: str) -> Topic:
        return read_topic(engine, Request(text, 10, Deadline(None))).topic

    for text in texts[:10]:  # maps the index and loads the kernel
        ask(text)
    times, answers = zip(*(timed(clock, partial(ask, text)) for text in texts), strict=True)
    lasts = [(text, results[-1].root) for text, results in zip(texts, answers, strict=True) if results][: count // 5]
    explaining = [timed(clock, partial(index.explain, text, title, timeout=None))[0] for text, title in lasts]
    liking = [timed(clock, partial(ask, text, liked=[title]))[0] for text, title in lasts]

    matrix, topics = transfer_matrix(store), [topic_of(text) for text in texts]
    iterate = partial(power_iteration, matrix)
    scipy_times = [timed(clock, partial(iterate, [topic], PAPER_THRESHOLD))[0] for topic in topics[:SCIPY_QUERIES]]
    agreements = []
    for start in range(0, len(topics), SOLVED_TOGETHER):
        some = slice(start, start + SOLVED_TOGETHER)
        exact = iterate(topics[some], EXACT_THRESHOLD)
        agreements += map(partial(agreement, store), answers[some], topics[some], exact.T)

    networkx_times = []
    if store.counts["links"] <= NETWORKX_LINKS:
        graph = networkx_graph(matrix)
        for text in texts[:NETWORKX_QUERIES]:
            base = dict(zip(*(column.tolist() for column in topic_of(text).base), strict=True))
            rank = partial(nx.pagerank, graph, DAMPING, base, tol=PAPER_THRESHOLD / len(graph), nstart=base)
            networkx_times.append(timed(clock, rank)[0])

    same_set, same_order, shared, errors = zip(*agreements, strict=True)
    return {
        "Entities / links": f"{store.entities:,} / {store.counts['links']:,}",
        "**WikiQuery**, ms": f"**{milliseconds(list(times))}**",
        "scipy's power iteration, ms": milliseconds(scipy_times),
        "networkx's `pagerank`, ms": milliseconds(networkx_times),
        "`explain`, ms": milliseconds(explaining),
        "A query with one like, ms": milliseconds(liking),
        "Queries": str(len(agreements)),
        "The exact top 10": f"{statistics.mean(same_set):.1%}",
        "The exact top 10, in order": f"{statistics.mean(same_order):.1%}",
        "Answers that are in the exact top 10": f"{statistics.mean(shared):.1%}",
        "Largest error of a top score": f"{statistics.median(errors):.2%} / {np.percentile(errors, 95):.2%}",
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("indexes", type=Path, nargs="+", metavar="INDEX")
    parser.add_argument("--queries", type=int, default=300, metavar="N")
    parser.add_argument("--cpu", action="store_true", help="measure CPU time, for a busy machine")
    options = parser.parse_args()
    clock = time.process_time if options.cpu else time.perf_counter
    columns = [measure(path, options.queries, clock) for path in options.indexes]
    print(f"| Median / 95th percentile | {' | '.join(path.stem for path in options.indexes)} |")
    print("|---|" + "---:|" * len(columns))
    for row in columns[0]:
        print(f"| {row} | {' | '.join(column[row] for column in columns)} |")


if __name__ == "__main__":
    main()
