"""Brings the wikis of an index up to date through their APIs."""

from pathlib import Path

from wikiquery.api.index import Index
from wikiquery.api.options import StrPath, build_options
from wikiquery.api.revising import Note, Revision, revise_index
from wikiquery.errors import QueryError, SourceError
from wikiquery.sources.changes import describe_changes
from wikiquery.sources.continuing import same_wiki
from wikiquery.sources.dump.addresses import page_prefix
from wikiquery.sources.fetch.client import contact_from, web_address
from wikiquery.sources.fetch.discovery import connect
from wikiquery.sources.fetch.live_wiki import LiveWiki
from wikiquery.sources.fetch.refreshing import refreshed
from wikiquery.sources.records import Source, SourceInfo
from wikiquery.sources.revising import is_revisable


def update(
    path: StrPath,
    *,
    api: str | None = None,
    contact: str | None = None,
    memory: str | int | None = None,
    progress: bool = False,
    note: Note | None = None,
) -> Index:
    """Apply a wiki's edits, new pages, moves, deletions and restorations to the index at `path`, and open it.

    The result is that of fetching the wiki, or the index's category, and building again. If anything fails, the
    index stays as it was. Only the host that the dump's header names is contacted, or else `api`, which is the
    address of the wiki's `api.php` or of any of its pages.

    `contact` (or $WIKIQUERY_CONTACT) is your email address or web page, for the server's operators.
    `note` is called with each line of news: first the address, and last what changed. `memory` and
    `progress` are as for `build`.

        wikiquery.update("thrones.wq", contact="you@example.org", note=print)
    """
    tell = note or (lambda _: None)

    def reach(address: str) -> LiveWiki:
        tell(f"Asking {web_address(address, '--api')}")
        return connect(address, contact_from(contact), tell, one_host=True)

    def revise(revision: Revision) -> None:
        wikis = _wikis(revision, addressed=api is None)
        if api is not None:
            wiki = reach(api)
            _refresh(revision, _copy_of(wiki, wikis), wiki, tell)
            return
        for source in wikis:
            wiki = reach(source.info.api or source.info.url or "")
            _refresh(revision, _copy_of(wiki, [source]), wiki, tell)

    return revise_index(
        Path(path).expanduser(), revise, build_options({"memory": memory, "progress": progress}), note, reads_wikis=True
    )


def _wikis(revision: Revision, addressed: bool) -> list[Source]:
    """Those that can be updated. If there are some, the others are mentioned, and if not, they are the error."""
    wikis = [source for source in revision.sources.values() if source.info.format == "dump"]
    obstacles = {source.info.name: why for source in wikis if (why := _obstacle(source.info, addressed))}
    if len(obstacles) == len(wikis):
        raise SourceError("; ".join(obstacles.values()) or "the index holds no wiki: to renew a file, `add` it again")
    revision.news += obstacles.values()
    return [source for source in wikis if source.info.name not in obstacles]


def _obstacle(info: SourceInfo, addressed: bool) -> str | None:
    if not is_revisable(info):
        return f"{info.name} was read by an earlier release, which kept too little for updates: build it again"
    if addressed and not (info.api or info.url):
        return f"{info.name} does not say where its wiki is: give its address with --api"
    return None


def _copy_of(wiki: LiveWiki, sources: list[Source]) -> Source:
    """Another wiki's changes would be applied without a fault, and make nonsense."""
    site = wiki.site
    live = SourceInfo("", "dump", site.language.lower(), page_prefix(site.base))
    at_its_address = [source for source in sources if source.info.url and same_wiki(source.info, live)]
    moved = [it for it in sources if it.info.language == live.language and it.info.wiki in (site.database, site.name)]
    nameless = [source for source in sources if not (source.info.wiki or source.info.url)]
    if found := at_its_address or moved or nameless:
        return found[0]
    held = " and ".join(repr(source.info.wiki or source.info.url) for source in sources)
    raise QueryError(f"{wiki.api.url} is the wiki {site.database or site.name!r}, but the index is of {held}")


def _refresh(revision: Revision, source: Source, wiki: LiveWiki, note: Note) -> None:
    name, reviser = source.info.name, revision.reviser
    revised = refreshed(source, wiki, reviser, note)
    if revised is source:
        revision.news.append(f"{name} is up to date.")
        return
    revision.sources[name] = revised
    revision.news += [f"{name} is now as of {wiki.site.time}:"]
    revision.news += [f"  {line}" for line in describe_changes(reviser, source, revised) or ["no page changed"]]
