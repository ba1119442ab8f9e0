"""Tells what each file is, and hands it to the reader for that kind."""

import re
import shutil
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from wikiquery.errors import SourceError
from wikiquery.sources import documents, dump
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.records import Earlier, Source, no_earlier
from wikiquery.sources.wikidata import refuse_wikidata

# Downloaded together with a dump, and not needed to read it.
_COMPANION = re.compile(r"multistream-index|(md5|sha\d+)sums|dumpstatus\.json|-rss\.xml$", re.IGNORECASE)


def read_sources(
    paths: Sequence[Path],
    work: Path,
    options: BuildOptions,
    earlier: Earlier = no_earlier,
    meanwhile: Callable[[], object] = lambda: None,
) -> list[Source]:
    """Extract files, folders of files and standard input (`-`). The parts of one wiki make one source.

    The tables are written under `work`. What an interrupted call left there is used if it is still valid.
    `meanwhile` is called while other processes finish reading a wiki, if any do.
    """
    dumps, others, passed_over = _sorted_files(paths)
    if not dumps and not others:
        given = ", ".join(map(str, paths)) or "the list of sources"
        raise SourceError(f"there is no dump in {given}, nor any other source: name a file such as *.xml.bz2 or *.csv")
    _check_names(others)
    for path in others:
        refuse_wikidata(path)
    for stale in work.glob("document-*"):
        shutil.rmtree(stale)
    # Dumps come last, so that a fault in a small file shows before hours are spent.
    sources = [documents.read_document(path, work, options) for path in others]
    if dumps:
        sources = wikis_first([*sources, *dump.read_dumps(dumps, work, options, earlier, meanwhile)])
    if passed_over:
        names = ", ".join(path.name for path in passed_over[:5]) + (", ..." if passed_over[5:] else "")
        sources[0].info.warnings.append(f"passed over what is not a {'dump' if dumps else 'source'}: {names}")
    return sources


def has_dump(paths: Sequence[Path]) -> bool:
    return bool(_sorted_files(paths)[0])


def wikis_first(sources: Iterable[Source]) -> list[Source]:
    """The order in an index, whose language is that of its first source."""
    return sorted(sources, key=lambda source: source.info.format != "dump")


def _sorted_files(paths: Sequence[Path]) -> tuple[list[Path], list[Path], list[Path]]:
    """Dumps, other sources, and what is passed over, each once. In a folder with a dump, only dumps count."""
    dumps: dict[Path, Path] = {}
    others: dict[Path, Path] = {}
    passed_over: dict[Path, Path] = {}
    for path in paths:
        is_folder = path != dump.STANDARD_INPUT and path.is_dir()
        files = _listing(path) if is_folder else [path]
        is_dump = {file: dump.looks_like_dump(file) for file in files}
        has_dump = any(is_dump.values())
        for file in files:
            if is_dump[file]:
                dumps.setdefault(file.resolve(), file)
            elif not _COMPANION.search(file.name):
                is_wanted = not is_folder or (not has_dump and documents.format_of(file))
                (others if is_wanted else passed_over).setdefault(file.resolve(), file)
    return list(dumps.values()), list(others.values()), [passed_over[key] for key in passed_over if key not in others]


def _check_names(paths: Sequence[Path]) -> None:
    seen: dict[str, Path] = {}
    for path in paths:
        if (first := seen.setdefault(path.name, path)) != path:
            raise SourceError(f"{first} and {path} have one name, and a source is known by its name: rename one")


def _listing(folder: Path) -> list[Path]:
    """A folder's visible files, with part2 before part10."""
    try:
        files = [path for path in folder.iterdir() if path.is_file() and not path.name.startswith((".", "~$"))]
    except OSError as error:
        raise SourceError(f"{folder} cannot be read: {error.strerror}") from None
    return sorted(files, key=lambda path: (re.sub(r"\d+", lambda run: run[0].zfill(20), path.name), path))
