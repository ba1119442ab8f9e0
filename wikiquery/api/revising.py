"""The one way in which an index changes: recover its sources, revise them, link them again, and swap the result in."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from wikiquery.api.index import Index
from wikiquery.appending import append_sources, are_appended, link_sources, wiki_part
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.read import wikis_first
from wikiquery.sources.records import Source
from wikiquery.sources.revising import Reviser, revising
from wikiquery.store import manifest
from wikiquery.store.recovery import recover_sources
from wikiquery.store.staging import Staging, staged

Note = Callable[[str], None]


@dataclass
class Revision:
    sources: dict[str, Source]  # by name, in the index's order
    news: list[str]  # what changed; it is told only once it is true
    staging: Staging
    reviser: Reviser


def revise_index(
    target: Path, revise: Callable[[Revision], None], options: BuildOptions, note: Note | None, *, reads_wikis: bool
) -> Index:
    """`revise` changes `Revision.sources`. If it changes none, or anything fails, the index stays as it was.

    Unless it `reads_wikis`, it may be given a large one without its tables, as recovering those takes long.
    """
    manifest.read(target)  # before a folder is made beside a path that is mistyped
    with staged(target) as staging:
        recover = partial(recover_sources, target, staging.scratch, options.memory)
        if wiki := None if reads_wikis else wiki_part(target):
            before = [wiki.without_records(), *recover(range(1, len(wiki.store.sources)))]
        else:
            before = recover()
        stored = {source.info.name: source for source in before}
        with revising(staging.scratch, options) as reviser:
            revise(revision := Revision(dict(stored), [], staging, reviser))
        if revision.sources != stored:
            first, *others = wikis_first(revision.sources.values())
            if not wiki or first is not before[0]:
                link_sources([first, *others], staging, options)
            elif are_appended(wiki.values, others):
                append_sources(wiki, others, staging, options)
            else:
                link_sources([*recover([0]), *others], staging, options)
    if note:
        for line in revision.news:
            note(line)
    return Index(target)
