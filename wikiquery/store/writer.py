"""Sources to an index directory: the steps, and how they are run."""

from collections.abc import Callable, Sequence
from dataclasses import asdict, replace
from typing import NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq

from wikiquery.errors import BadIndexError
from wikiquery.graph.database import Database, batches, count, side_by_side
from wikiquery.graph.entities import make_entities, show_sources
from wikiquery.graph.linking.joining import join_sources
from wikiquery.graph.linking.stand_ins import IndexedWikis
from wikiquery.graph.types import assign_types
from wikiquery.graph.untyped import count_untyped, note_untyped
from wikiquery.graph.workspace import Workspace
from wikiquery.sources.database import connect
from wikiquery.sources.memory import MB, Budget
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.records import Source
from wikiquery.store.checkpoints import Checkpoints
from wikiquery.store.disk import require_room_to_link
from wikiquery.store.entity_arrays import write_categories, write_entities
from wikiquery.store.link_arrays import number_attributes, write_links
from wikiquery.store.output import Output
from wikiquery.store.progress import Progress
from wikiquery.store.recovery import keep_sources
from wikiquery.store.schema_arrays import write_fields, write_roles, write_schema
from wikiquery.store.staging import Staging
from wikiquery.store.value_arrays import write_uses, write_values
from wikiquery.store.word_arrays import write_words

Job = Callable[[Workspace, Output], object]

_COUNTED = {"entities": "entity", "links": "link", "types": "type"}


class Step(NamedTuple):
    name: str
    share: float  # of the time, as measured on a million infoboxes
    passes: int  # over the values, by which its progress is told
    jobs: Sequence[Job]
    beside: Sequence[Job] = ()  # run at the same time


def _count_untyped(space: Workspace, _: Output) -> None:
    count_untyped(space.database)


def _join(space: Workspace, out: Output) -> None:
    join_sources(space.database, [source.info for source in space.sources], space.wiki)
    if space.wiki and space.sources[1:]:
        out.columns.write(batches(space.database, "SELECT original AS stand_in_original FROM stand_in ORDER BY id"))


STEPS = (
    Step("Linking pages", 0.25, 3, [lambda space, _: make_entities(space)], [_count_untyped]),
    Step("Finding types", 0.2, 0, [lambda space, _: assign_types(space.database), _join, number_attributes]),
    Step("Writing values and links", 0.25, 1, [write_values, write_categories], [write_entities, write_links]),
    Step("Indexing words", 0.3, 1, [write_words, write_uses, write_fields, write_roles, keep_sources], [write_schema]),
)


def count_values(sources: Sequence[Source]) -> int:
    return sum(pq.read_metadata(path).num_rows for source in sources for path in source.values)


def index_sources(
    sources: Sequence[Source], staging: Staging, options: BuildOptions, wiki: IndexedWikis | None = None
) -> None:
    """Link the sources into `staging.index`, going on from where an earlier attempt stopped.

    `wiki` stands for the records of the first source, which is then a wiki that has its own index.
    """
    values = count_values(sources)
    budget = Budget.of(options.memory, values)
    require_room_to_link(staging.linking, values)
    with Progress(values, options.progress) as progress:
        for is_alone in (False, True):  # a step that runs short of memory gets more of it, on one thread
            try:
                return _run_steps(sources, staging, budget, progress, wiki, is_alone)
            except OSError as error:
                if "Out of Memory" not in str(error) or "offload" in str(error):  # the latter is a full disk
                    raise
    raise BadIndexError(
        f"{progress.step.lower()} needs more than {budget.total // MB:,} MB: run this again with more --memory"
    )


def _run_steps(
    sources: Sequence[Source],
    staging: Staging,
    budget: Budget,
    progress: Progress,
    wiki: IndexedWikis | None,
    is_alone: bool,
) -> None:
    with connect(staging.scratch, budget.total) as database:
        database.execute(f"SET preserve_insertion_order = false; SET threads = {1 if is_alone else budget.threads}")
        if is_alone:  # no other job holds batches then
            database.execute(f"SET memory_limit = '{budget.database * 3 // 2}B'")
        checkpoints = Checkpoints(staging.linking, sources)
        done, dtypes = checkpoints.restore(database)
        if not done:
            show_sources(database, sources)
        out = Output(staging.linking / "index")
        out.columns.dtypes.update(dtypes)
        space = Workspace(sources, database, staging.linking, budget.rows, progress.advance, wiki)
        is_large = count_values(sources) > budget.rows
        progress.start_at(sum(step.share for step in STEPS[:done]))
        for number, step in enumerate(STEPS[done:], done + 1):
            progress.begin(step.name, step.share, step.passes)
            _run(step, space, out, in_turn=is_alone or budget.threads == 1)
            if is_large:  # giving memory back costs a small build more than it saves
                pa.default_memory_pool().release_unused()
            if number < len(STEPS):
                checkpoints.save_if_due(database, number, out.columns.dtypes)
        _write_manifest(space, out)
    staging.index.rmdir()
    out.folder.rename(staging.index)


def _run(step: Step, space: Workspace, out: Output, in_turn: bool) -> None:
    def lane(jobs: Sequence[Job]) -> Callable[[Database], object]:
        return lambda database: [job(replace(space, database=database), out) for job in jobs]

    if in_turn or not step.beside:
        lane([*step.jobs, *step.beside])(space.database)
    else:
        side_by_side(space.database, lane(step.jobs), lane(step.beside))


def _write_manifest(space: Workspace, out: Output) -> None:
    note_untyped(space.database, [source.info for source in space.sources])
    counts = {what: count(space.database, table) for what, table in _COUNTED.items()}
    out.write_manifest([asdict(source.info) for source in space.sources], **counts)
