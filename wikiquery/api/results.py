"""Answers, as users get them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, Any, overload

from wikiquery.api.frozen import quickly_made
from wikiquery.api.tabular import as_arrow, as_csv, as_pandas
from wikiquery.exact.cells import Cell
from wikiquery.exact.table import Table

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd
    import pyarrow as pa


@dataclass(frozen=True, slots=True)
class Origin:
    """Where an entity came from."""

    source: str  # its file's name
    place: str | None  # the row, path or sentence; None for a wiki's page


@quickly_made
@dataclass(frozen=True, slots=True)
class Node:
    """An entity in an answer."""

    title: str  # identifies it
    name: str  # for display
    type: str  # the one chosen for this answer
    terms: tuple[int, ...]  # the positions in `Results.terms` that it is bound to
    url: str | None  # of its page
    matched: tuple[tuple[str, str], ...] = ()  # the attribute and value that met each condition
    origin: Origin | None = None  # None in an index of one wiki alone

    def to_dict(self, *, details: bool = False) -> dict[str, Any]:
        """Plain data for JSON. `details` adds the matched values."""
        fields: dict[str, Any] = {
            "title": self.title,
            "name": self.name,
            "type": self.type,
            "terms": list(self.terms),
            "url": self.url,
        }
        if self.origin:
            fields["origin"] = {"source": self.origin.source, "place": self.origin.place}
        if details:
            fields["matched"] = [{"attribute": attribute, "text": text} for attribute, text in self.matched]
        return fields


@quickly_made
@dataclass(frozen=True, slots=True)
class Edge:
    """A link between two titles, pointing as it does in the infobox."""

    source: str  # whose infobox has the link
    label: str  # the attribute that holds it
    target: str

    def to_dict(self) -> dict[str, Any]:
        """Plain data for JSON."""
        return {"source": self.source, "label": self.label, "target": self.target}


@quickly_made
@dataclass(frozen=True, slots=True)
class Answer:
    """A tree of linked entities."""

    score: float  # higher is better, within one query and ranking
    focus: str | None  # the title that was asked for; None if every term picks by name
    root: str  # the title to draw the tree from
    nodes: tuple[Node, ...]  # the root first
    edges: tuple[Edge, ...]
    parts: Mapping[str, float] | None = field(default=None, hash=False)  # with `explain=True`; they add up to the score
    direct: bool = True  # by the join that was meant; a distant answer is connected in some other way

    def to_dict(self, *, details: bool = False) -> dict[str, Any]:
        """Plain data for JSON. `details` adds each node's matched values."""
        fields = {
            "score": self.score,
            "focus": self.focus,
            "root": self.root,
            "nodes": [node.to_dict(details=details) for node in self.nodes],
            "edges": [edge.to_dict() for edge in self.edges],
            "direct": self.direct,
        }
        return fields if self.parts is None else fields | {"parts": dict(self.parts)}

    def to_networkx(self) -> "nx.DiGraph[str]":
        """The tree, with titles for nodes. Each edge has its `label`.

        >>> import wikiquery
        >>> answer = wikiquery.open().query("Film(name=Jaws) AND Composer()")[0]
        >>> list(answer.to_networkx().edges(data="label"))
        [('Jaws (film)', 'John Williams', 'music')]
        """
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph(score=self.score, focus=self.focus, root=self.root)
        graph.add_nodes_from((node.title, node.to_dict()) for node in self.nodes)
        graph.add_edges_from((edge.source, edge.target, {"label": edge.label}) for edge in self.edges)
        return graph


@dataclass(frozen=True)
class Results(Sequence[Answer]):
    """The answers to a query: the direct ones, the best first, and then any distant ones.

    >>> import wikiquery
    >>> results = wikiquery.open().query("Film(director=Kubrick) | sort released | select released", k=1)
    >>> results.table, results.total
    ({'columns': ['film', 'released'], 'rows': [['Dr. Strangelove', '1964-01-29']]}, 4)
    """

    query: str  # as it was given
    terms: tuple[str, ...]  # how the query was understood
    complete: bool  # False if a limit cut the search short
    answers: tuple[Answer, ...]  # which are also the items of this sequence
    notes: tuple[str, ...] = ()  # for a reader: a corrected word, or why there is no answer
    _: KW_ONLY
    plan: str | None = None  # the query as it was run, with its join; None if it was declined
    total: int | None = None  # of the rows, whatever `k` is; None if a limit cut the work short
    table: Table = field(default_factory=Table, hash=False)  # a dict of "columns" and the first `k` direct "rows"
    value: Cell = field(default=None, hash=False)  # of `exists`, of an aggregate, or of the one selected column
    alternatives: tuple[str, ...] = ()  # other joins and readings, as queries to run
    limit: str | None = None  # "time", "memory" or "work", if `complete` is false
    staged: bool = False  # whether the plan has stages, so that the table is the result and the answers its proof

    def __len__(self) -> int:
        return len(self.answers)

    def __iter__(self) -> Iterator[Answer]:
        return iter(self.answers)

    @overload
    def __getitem__(self, place: int) -> Answer: ...
    @overload
    def __getitem__(self, place: slice) -> Sequence[Answer]: ...
    def __getitem__(self, place: int | slice) -> Answer | Sequence[Answer]:
        return self.answers[place]

    def to_dict(self, *, details: bool = False) -> dict[str, Any]:
        """Plain data for JSON. `details` adds what a reader is shown: notes, alternatives and matched values."""
        fields: dict[str, Any] = {
            "query": self.query,
            "terms": list(self.terms),
            "complete": self.complete,
            "answers": [answer.to_dict(details=details) for answer in self.answers],
            "plan": self.plan,
            "total": self.total,
            "table": {"columns": list(self.table["columns"]), "rows": [list(row) for row in self.table["rows"]]},
            "value": self.value,
        }
        if not details:
            return fields
        more = {"notes": list(self.notes), "alternatives": list(self.alternatives), "limit": self.limit}
        return fields | more | {"staged": self.staged, "kinds": list(self.table.kinds), "units": list(self.table.units)}

    def to_arrow(self) -> "pa.Table":
        """The table with typed columns. A column in which some cell has several values is one of lists.

        Text in a column of numbers, such as an amount in another currency, is null. Dates are dates if each has its
        day, integers if each is a year, and otherwise text. A field's metadata holds its `unit`.

        >>> import wikiquery
        >>> wikiquery.open().query("Film(name=Jaws) | select budget").to_arrow().to_pylist()
        [{'film': 'Jaws (film)', 'budget': 9000000.0}]
        """
        return as_arrow(self.table)

    def to_pandas(self) -> "pd.DataFrame":
        """The table as a data frame, typed as by `to_arrow`. It needs the `pandas` extra."""
        return as_pandas(self.table)

    def to_csv(self) -> str:
        """With stages, the table. Without, each answer's rank, score, focus, terms and links, and then its values.

        No cell is one that a spreadsheet would run as a formula.

        >>> import wikiquery
        >>> wikiquery.open().query("Film(name=Jaws) | select budget").to_csv().splitlines()
        ['film,budget', 'Jaws (film),9000000']
        """
        return as_csv(self._rows())

    def _rows(self) -> list[list[Any]]:
        table = self.table
        if self.staged:
            return [table["columns"], *table["rows"]]
        named = table["columns"][table.terms :]
        values = {row[0]: row[table.terms :] for row in table["rows"]}
        rows: list[list[Any]] = [["rank", "score", "focus", *self.terms, "links", *named, "direct"]]
        for rank, answer in enumerate(self.answers, 1):
            bound = {term: node.title for node in answer.nodes for term in node.terms}
            links = "; ".join(f"{edge.source} -[{edge.label}]-> {edge.target}" for edge in answer.edges)
            titles = [bound.get(term, "") for term in range(len(self.terms))]
            own = values.get(answer.focus or answer.root, [None] * len(named))
            rows.append([rank, float(f"{answer.score:.4g}"), answer.focus, *titles, links, *own, answer.direct])
        return rows

    def _repr_html_(self) -> str:
        from wikiquery.api.notebook import results_html

        return results_html(self)
