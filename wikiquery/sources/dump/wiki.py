"""Takes the parts of each wiki through extraction, resuming where an earlier run stopped."""

import hashlib
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from wikiquery.sources.dump import faults, merge, scripts, summary, topic
from wikiquery.sources.dump.decisions import Decisions, decide
from wikiquery.sources.dump.extract import Job, Task, extract, reader_version, release_reader
from wikiquery.sources.dump.parts import Part, open_part
from wikiquery.sources.dump.rereading import Rereading, reread
from wikiquery.sources.dump.shards import Report, Shard
from wikiquery.sources.dump.workers import Workers, start_workers
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.records import Earlier, Source, SourceInfo, no_earlier
from wikiquery.values import language
from wikiquery.wikitext import PageReader, Site
from wikiquery.wikitext.titles import ARTICLE, CATEGORY

_XML_FOR_A_PROCESS = 2 << 20  # bytes that take about as long to read as a worker takes to start
_PAGES_FOR_A_PROCESS = 2000  # likewise, of pages that are read again


def read_dumps(
    paths: Sequence[Path],
    work: Path,
    options: BuildOptions,
    earlier: Earlier = no_earlier,
    meanwhile: Callable[[], object] = lambda: None,
) -> list[Source]:
    """One source for each wiki among the files.

    Where `earlier` gives a source for a wiki, the files are read as if they had followed it in one dump. The result
    then holds only their pages, less those of which it has a newer copy, and is not narrowed to categories.
    """
    work.mkdir(parents=True, exist_ok=True)
    parts = [open_part(path, work) for path in paths]
    groups: dict[tuple[str, str], list[Part]] = {}
    for part in parts:
        groups.setdefault(part.header.wiki, []).append(part)
        if not options.partial:
            faults.refuse_early(part)
    wikis = [_Wiki(group, work, options, earlier) for group in groups.values()]
    for stale in set(work.glob("dump-*")) - {wiki.folder for wiki in wikis}:
        shutil.rmtree(stale)
    worthwhile = sum(part.xml_size for part in parts) // _XML_FOR_A_PROCESS
    try:
        with start_workers(options, worthwhile) as workers, _progress(parts, options.progress) as advance:
            for wiki in wikis:
                wiki.extract(workers, advance, meanwhile)
    finally:
        release_reader()
    return [wiki.source() for wiki in wikis]


@contextmanager
def _progress(parts: Sequence[Part], shown: bool) -> Iterator[Callable[[int], object]]:
    if not shown:
        yield lambda _: None
        return
    from tqdm import tqdm

    sizes = [part.size for part in parts if part.size is not None]
    total = sum(sizes) if len(sizes) == len(parts) else None
    with tqdm(desc="Reading", total=total, unit="B", unit_scale=True, leave=False) as bar:
        yield bar.update


class _Wiki:
    """The parts of one wiki on their way to a source."""

    def __init__(self, parts: list[Part], work: Path, options: BuildOptions, find_earlier: Earlier) -> None:
        self._parts, others = parts, len(parts) - 1
        self._name = parts[0].name + (f" and {others} more" if others else "")
        self._header = header = max((part.header for part in parts), key=lambda each: len(each.namespaces))
        about = SourceInfo(self._name, "dump", header.language, header.url, wiki=header.name or None)
        self._earlier = earlier = find_earlier(about)
        content = frozenset({ARTICLE, *header.content_namespaces})
        if earlier:
            stored = earlier.info.options
            options = replace(
                options,
                infoboxes=tuple(stored.get("infoboxes", ())),
                not_infoboxes=tuple(stored.get("not_infoboxes", ())),
            )
            content = frozenset(stored.get("content_namespaces", content))
        self._options = options
        overrides = frozenset(options.infoboxes), frozenset(options.not_infoboxes)
        site = Site(header.language, header.namespaces, header.case_sensitive, *overrides, content, header.is_wikipedia)
        self._job = Job(site, reader_version())
        decisive = [self._job.version, header, sorted(content), *map(sorted, overrides)]
        digest = hashlib.sha256(repr([*decisive, *(part.identity for part in parts)]).encode())
        self.folder = work / f"dump-{digest.hexdigest()[:16]}"
        self._shards: list[Shard] = []
        self._numbers: list[list[int]] = []  # of each part's shards
        self._input_sizes: list[int] = []
        self._reports: dict[int, Report] = {}
        self._is_broken = False

    def extract(self, workers: Workers, advance: Callable[[int], object], meanwhile: Callable[[], object]) -> None:
        self.folder.mkdir(exist_ok=True)
        for result in workers.run(extract, self._tasks(advance), meanwhile):
            self._shards[result.number].save(result.report, result.tables)
            self._reports[result.number] = result.report
            self._is_broken |= result.report.cut_off or bool(result.report.damage)
            advance(self._input_sizes[result.number])
        if not self._options.partial and (found := self._faults()):
            raise faults.refusal(found[0])

    def _tasks(self, advance: Callable[[int], object]) -> Iterator[Task]:
        """A task for each piece that has no finished shard, until the build is bound to fail."""
        for part in self._parts:
            self._numbers.append([])
            for piece in part.pieces():
                if self._is_broken and not self._options.partial:
                    return
                shard = Shard(self.folder, len(self._shards), piece.key)
                self._shards.append(shard)
                self._numbers[-1].append(shard.number)
                self._input_sizes.append(piece.input_size)
                if report := shard.saved_report():
                    self._reports[shard.number] = report
                    advance(piece.input_size)
                else:
                    yield Task(self._job, shard.number, piece)

    def _faults(self) -> list[str]:
        found = (
            faults.fault_in(part, [self._reports[number] for number in numbers])
            for part, numbers in zip(self._parts, self._numbers, strict=False)
        )
        return list(filter(None, found))

    def source(self) -> Source:
        reports = [self._reports[shard.number] for shard in self._shards]
        decisions = decide(self._shards, self._job.site, self._earlier, self._options.memory)
        if not decisions.kinds and not self._earlier:
            raise summary.no_infobox(self._name, reports, decisions)
        pages = [report.pages for report in reports]
        reports += self._reread(decisions)
        finals = merge.merge(self._shards, pages, decisions)
        info = self._info(reports, decisions, infoboxes=sum(final.infoboxes for final in finals))
        source = Source(info, **{table: [final.tables[table] for final in finals] for table in finals[0].tables})
        if scripts.has_two_scripts(self._header.language):
            source = scripts.with_script_redirects(source, self._earlier, self.folder, self._options.memory)
        return self._restrict(source) if self._options.categories and not self._earlier else source

    def _reread(self, decisions: Decisions) -> list[Report]:
        """On this machine, even with a cluster, as only this one has the shards."""
        tasks = (
            Rereading(self._job.site, decisions.definitions, decisions.date_forms, shard, records)
            for shard in self._shards
            if len(records := shard.own(decisions.unexpanded))
        )
        reports = {}
        worthwhile = len(decisions.unexpanded) // _PAGES_FOR_A_PROCESS
        with start_workers(replace(self._options, scheduler=None), worthwhile) as workers:
            for result in workers.run(reread, tasks):
                reports[result.number] = result.report
                for table, content in result.tables.items():
                    self._shards[result.number].path(table).write_bytes(content)
        return [reports[number] for number in sorted(reports)]

    def _info(self, reports: list[Report], decisions: Decisions, infoboxes: int) -> SourceInfo:
        header, options = self._header, self._options
        crawls = [part.header.crawl for part in self._parts]  # empty for a part that is no crawl
        started = min(crawl.get("started", "") for crawl in crawls)
        return SourceInfo(
            name=self._name,
            format="dump",
            language=header.language,
            url=header.url,
            pages=sum(report.pages for report in reports),
            infoboxes=infoboxes,
            skipped=summary.skipped(reports, decisions),
            warnings=[
                *self._faults(),
                *language(header.language).warnings,
                *summary.page_warnings(reports),
                *summary.unused_override_warnings(options.infoboxes, decisions),
            ],
            kinds=decisions.kinds,
            date_forms=decisions.date_forms,
            kind_aliases=decisions.kind_aliases,
            labels=decisions.labels,
            wiki=header.name or None,
            api=header.api,
            newest=started or max(report.newest for report in reports) or None,
            options={
                "infoboxes": list(options.infoboxes),
                "not_infoboxes": list(options.not_infoboxes),
                "categories": self._roots(),
                "depth": options.depth,
                "content_namespaces": sorted(self._job.site.content_namespaces),
                **({"crawls": crawls} if any(crawls) else {}),
            },
        )

    def _roots(self) -> list[str]:
        """The titles of the categories that the user named."""
        reader, roots = PageReader(self._job.site), []
        for written in self._options.categories:
            namespace, title = reader.title(written)
            roots.append(title if namespace == CATEGORY else reader.title(f"Category:{written}")[1])
        return roots

    def _restrict(self, source: Source) -> Source:
        return topic.restrict(source, self._roots(), self._options.depth, self.folder, self._options.memory)
