"""Small files of the user's are appended to a large wiki's index, so that changing them never links the wiki again.

The files are indexed on their own and matched against the wiki's arrays. The two indexes are then spliced: all that is
the wiki's keeps its number and comes first, which also lets the next change find where the wiki's part ends.
"""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, fields, replace
from pathlib import Path

from wikiquery.appending import links, names, schema, tables, types, values
from wikiquery.appending.parts import AddedPart, WikiPart
from wikiquery.appending.splicing import Splicer
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.records import Source
from wikiquery.store import manifest
from wikiquery.store.disk import require_room_to_copy
from wikiquery.store.output import Output
from wikiquery.store.reader import Store
from wikiquery.store.staging import Staging, flushed_early
from wikiquery.store.writer import count_values, index_sources

# In values. A smaller wiki is linked with the files in seconds, and ranks their rows among its own pages.
LEAST_WIKI = 1_000_000
MOST_ADDED, MOST_SHARE = 500_000, 0.1


def link_sources(sources: Sequence[Source], staging: Staging, options: BuildOptions) -> None:
    """Into `staging.index`. The way depends on the sources alone, so adding one gives what building them all does."""
    wiki, *others = sources
    if wiki.info.format != "dump" or not others or not are_appended(count_values([wiki]), others):
        return index_sources(sources, staging, options)
    index_sources([wiki], staging, options)
    alone = staging.index.rename(staging.scratch / "wiki")
    staging.index.mkdir()
    return append_sources(WikiPart(Store(alone)), others, staging, options)


def are_appended(wiki_values: int, others: Sequence[Source]) -> bool:
    most = min(MOST_ADDED, MOST_SHARE * wiki_values)
    return wiki_values >= LEAST_WIKI and all(it.info.format != "dump" for it in others) and count_values(others) <= most


def wiki_part(index: Path) -> WikiPart | None:
    """If files can be appended to this index."""
    stored = manifest.read(index)
    if manifest.format_of(stored) != manifest.FORMAT or not WikiPart.is_in(stored):
        return None
    wiki = WikiPart(Store(index, stored))
    return wiki if wiki.values >= LEAST_WIKI and tables.can_be_extended(wiki) else None


def append_sources(wiki: WikiPart, others: Sequence[Source], staging: Staging, options: BuildOptions) -> None:
    """Write the wiki's part and these sources into `staging.index`. What was appended before is left out."""
    require_room_to_copy(staging.index, wiki.store.path)
    added, out = _indexed_apart(wiki, others, staging.scratch / "added", options), Output(staging.index)
    splicer = Splicer(wiki, added, out.columns)
    with flushed_early(out.folder), ThreadPoolExecutor(1) as pool:  # most of the time goes to writing
        beside = [pool.submit(names.splice_names, splicer), pool.submit(tables.extend_tables, wiki, added, out)]
        attributes = values.number_attributes(splicer)
        values.splice_values(splicer, attributes)
        new_links = links.added_links(added, attributes)
        kinds = types.splice_types(splicer, links.splice_links(splicer, new_links), attributes)
        schema.splice_schema(splicer, kinds, new_links)
        for job in beside:
            job.result()
    wiki.keep_in(out.columns)
    out.write_manifest(
        [wiki.store.sources[0], *(asdict(source.info) for source in others)],
        entities=wiki.entities + added.entities,
        links=len(out.columns.array("link_neighbour")) // 2,
        types=len(kinds.names),
    )


def _indexed_apart(wiki: WikiPart, others: Sequence[Source], folder: Path, options: BuildOptions) -> AddedPart:
    """The wiki is among the sources, with no records, so that each has the number that it will keep."""
    from wikiquery.appending.wiki_catalog import WikiCatalog  # a wiki alone needs no matching

    staging = Staging(*(folder / field.name for field in fields(Staging)))
    for each in (staging.linking, staging.scratch, staging.index):
        each.mkdir(parents=True)
    index_sources([wiki.without_records(), *others], staging, replace(options, progress=False), WikiCatalog(wiki))
    return AddedPart(Store(staging.index), wiki)
