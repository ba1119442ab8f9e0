"""An open index."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from functools import cached_property
from numbers import Integral, Real
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, Unpack, overload

from wikiquery.api.request import Request
from wikiquery.errors import QueryError
from wikiquery.search.deadline import Deadline
from wikiquery.search.rankings import TREE_RANKINGS, tree_ranking
from wikiquery.store.migration import open_store

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd

    from wikiquery.api.authority import Authority, GivenProfile
    from wikiquery.api.completing import Completer, Completion
    from wikiquery.api.engine import Engine
    from wikiquery.api.enriching import EnrichOptions
    from wikiquery.api.entity import Entity
    from wikiquery.api.explanation import Explanation
    from wikiquery.api.gam import GamSearch, ScoreFunction
    from wikiquery.api.results import Results
    from wikiquery.enrichment.additions import Summary

RANKINGS = (*TREE_RANKINGS, "objectrank", "gam")
_WHOLE, _REAL = (int, Integral), (float, Real)  # the plain types are far quicker to test for


class Index:
    """Made by `wikiquery.build` and `wikiquery.open`. Threads may share one."""

    def __init__(self, path: str | PathLike[str]) -> None:
        self._path = Path(path).expanduser()
        self._store = open_store(self._path)

    def __repr__(self) -> str:
        return f"<wikiquery.Index {str(self.path)!r}: {self._store.entities:,} entities>"

    @property
    def path(self) -> Path:
        """The index's folder."""
        return self._path

    def summary(self) -> Mapping[str, Any]:
        """The numbers of `entities`, `links` and `types`, and for each of the `sources` what was read and skipped.

        >>> import wikiquery
        >>> wikiquery.open().summary()["sources"][0]["name"]
        'sample.xml'
        """
        kept = ("name", "format", "language", "pages", "infoboxes", "skipped", "warnings")
        return self._store.counts | {
            "sources": [
                {key: deepcopy(source[key]) for key in kept}
                | {"notes": list(source.get("notes", ())), "untyped": deepcopy(source.get("untyped", [])[:5])}
                for source in self._store.sources
            ]
        }

    def query(
        self,
        query: str,
        k: int | None = 10,
        ranking: str = "wikiquery",
        timeout: float | None = 5.0,
        *,
        trees: bool = False,
        focus: int | None = None,
        explain: bool = False,
        liked: Sequence[str] = (),
        reformulate: str = "both",
        profile: "GivenProfile" = None,
        score: "ScoreFunction | None" = None,
    ) -> "Results":
        """The `k` best answers, or with `k=None` all of them. `docs/queries.md` has the language.

        There is one answer for each focus entity, unless `trees` asks for every distinct tree. `focus` chooses the
        term that is asked for, counting from 0 in `Results.terms`. `explain` fills in each `Answer.parts`.
        After `timeout` seconds the search returns what it has, and `Results.complete` is false.

        `liked`, `reformulate` and `profile` belong to the ranking `objectrank` (`docs/authority.md`), and `score`
        to `gam` (`docs/connections.md`).

        >>> import wikiquery
        >>> wikiquery.open().query("pulp fiction director")[0].focus
        'Quentin Tarantino'
        """
        _check_search(query, timeout)
        _check_count("k", k)
        if ranking not in RANKINGS and str(ranking).partition(":")[0] not in TREE_RANKINGS:
            raise QueryError(f"there is no ranking {ranking!r}: choose {', '.join(RANKINGS)}")
        engine = self._engine  # before the clock starts
        request = Request(query, k and int(k), Deadline(timeout), trees, focus)
        if (liked or profile is not None) and ranking != "objectrank":
            raise QueryError(f"liked titles and profiles belong to the ranking objectrank, not {ranking}")
        if score is not None and ranking != "gam":
            raise QueryError(f"a score function belongs to the ranking gam, not {ranking}")
        if ranking == "objectrank":
            return self._authority.query(request, liked, reformulate, profile, explain=explain)
        if ranking == "gam":
            return self._gam.query(request, score, explain=explain)
        return engine.ranked(request, tree_ranking(ranking), explain=explain)

    def complete(self, query: str, k: int = 10, timeout: float | None = 0.5) -> "Completion":
        """Suggestions and answers for a query that is still being typed.

        >>> import wikiquery
        >>> wikiquery.open().complete("Film(dire", k=1).suggestions[0].text
        'Film(director='
        """
        _check_search(query, timeout)
        _check_count("k", k)
        return self._completer.complete(query, k, Deadline(timeout))

    def explain(
        self,
        query: str,
        title: str,
        *,
        paths: int | None = 10,
        liked: Sequence[str] = (),
        reformulate: str = "both",
        profile: "GivenProfile" = None,
        timeout: float | None = 5.0,
    ) -> "Explanation":
        """How authority flows from a query's matches to one entity: the strongest `paths`, or with None all.

        >>> import wikiquery
        >>> wikiquery.open().explain("spielberg", "Jaws").paths[0].edges[0].source
        'Steven Spielberg'
        """
        _check_search(query, timeout)
        _check_count("paths", paths)
        return self._authority.explain(Request(query, paths, Deadline(timeout)), title, liked, reformulate, profile)

    def entity(self, title: str, *, links: int | None = 1000) -> "Entity":
        """The entity of this title or redirect, with at most `links` titles for each label and direction.

        >>> import wikiquery
        >>> wikiquery.open().entity("jaws").attributes["director"][0].links
        ('Steven Spielberg',)
        """
        from wikiquery.api.entity import read_entity
        from wikiquery.query.titles import find_entity

        _check_text("title", title)
        _check_count("links", links, least=0)
        return read_entity(self._store, self._engine.presenter, find_entity(self._store, title), links)

    def schema(self, type: str | None = None, *, links: bool = True) -> "nx.MultiDiGraph[str]":
        """The weighted schema graph, or the part of it around one type, which is then its first node.

        A node is a type, with its `entities`, how many of those `stated` it themselves, its `weight` and its
        `attributes`. An edge is keyed by its `label`, and has `links`, `dependence`, `strength` and `weight`.
        `links=False` leaves the edges out. A large index gives only its best attested ones, unless a type is named.

        >>> import wikiquery
        >>> wikiquery.open().schema("film")["film"]["director"]["director"]["strength"]
        1.0
        """
        from wikiquery.api.schema import schema_graph

        around = None if type is None else self._engine.matcher.vocabulary.require_types(_check_text("type", type))
        return schema_graph(self._store, around, edges=links)

    def export(
        self, output: str | PathLike[str] | BinaryIO, *, format: str | None = None, type: str | None = None
    ) -> int:
        """Write the entities, or those of one `type`, and return how many. `docs/exporting.md` has the formats.

        >>> import io, wikiquery
        >>> wikiquery.open().export(io.BytesIO(), format="csv", type="film") > 50
        True
        """
        from wikiquery.export import export

        target = Path(output).expanduser() if isinstance(output, str | PathLike) else output
        return export(self._store, target, format, type)

    @overload
    def enrich(self, sheet: "pd.DataFrame", **options: "Unpack[EnrichOptions]") -> "pd.DataFrame": ...
    @overload
    def enrich(
        self, sheet: str | PathLike[str], output: str | PathLike[str] | BinaryIO, **options: "Unpack[EnrichOptions]"
    ) -> "Summary": ...
    def enrich(self, sheet: Any, output: Any = None, **options: Any) -> Any:
        """A table with each row's page in `wiki_title`, its confidence, its rivals, and the columns to `select`.

        A data frame gives a new one, with the summary in `attrs["enrich"]`. A CSV, TSV or xlsx file is written to
        `output`, and gives the summary. `column` says where the names are, and `type` what they name.

        >>> import pandas, wikiquery
        >>> guests = pandas.DataFrame({"guest": ["Spielberg, Steven", "Quentin Tarrantino"]})
        >>> wikiquery.open().enrich(guests, select="year(born)").iloc[:, [1, 4]].values.tolist()
        [['Steven Spielberg', 1946], ['Quentin Tarantino', 1963]]
        """
        from wikiquery.api.enriching import enrich

        return enrich(self._engine.matcher, sheet, output, options)

    @cached_property
    def _engine(self) -> "Engine":
        """Made late, since its modules take a tenth of a second to load and a build's own command asks nothing."""
        from wikiquery.api.engine import Engine

        return Engine(self._store)

    @cached_property
    def _completer(self) -> "Completer":
        from wikiquery.api.completing import Completer

        return Completer(self._engine)

    @cached_property
    def _authority(self) -> "Authority":
        from wikiquery.api.authority import Authority

        return Authority(self._engine)

    @cached_property
    def _gam(self) -> "GamSearch":
        from wikiquery.api.gam import GamSearch

        return GamSearch(self._engine)


def _check_text(name: str, text: object) -> str:
    if not isinstance(text, str):
        raise QueryError(f"a {name} is text, not {type(text).__name__}")
    return text


def _check_count(name: str, count: object, least: int = 1) -> None:
    if count is not None and not (isinstance(count, _WHOLE) and int(count) >= least):
        raise QueryError(f"{name} must be a whole number from {least}, or None for all, not {count!r}")


def _check_search(query: object, timeout: object) -> None:
    _check_text("query", query)
    if timeout is not None and not (isinstance(timeout, _REAL) and float(timeout) >= 0):
        raise QueryError(f"the timeout must be a number of seconds, or None for no limit, not {timeout!r}")
