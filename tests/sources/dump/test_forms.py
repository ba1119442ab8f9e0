"""However a dump is packed, encoded or divided, it reads the same."""

import bz2
import codecs
import gzip
import io
import lzma
import os
import sys
import threading
import zipfile
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest

from tests.sources.dump.dumps import content, dump, film, links, many_films, page, read, redirect, saved, shards_of
from wikiquery.errors import MissingExtraError
from wikiquery.sources.dump import pieces
from wikiquery.sources.dump.markup import ElementParser
from wikiquery.sources.dump.parts import open_part
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.read import read_sources

PAGES = [film("Cléo from 5 to 7"), film("Q&A", "Sidney Lumet"), redirect("Cleo", "Cléo from 5 to 7")]
XML = dump(*PAGES)
LINKS = {"Cléo from 5 to 7": ["Agnès Varda"], "Q&A": ["Sidney Lumet"]}


def zipped(data):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("titles.txt", "x" * 10_000)
        archive.writestr("__MACOSX/._wiki.xml", "x")
        archive.writestr("wiki.xml", data)
    return out.getvalue()


def seven_zipped(data):
    py7zr = pytest.importorskip("py7zr")
    with py7zr.SevenZipFile(out := io.BytesIO(), "w") as archive:
        archive.writestr("x" * 10_000, "titles.txt")
        archive.writestr(data, "wiki.xml")
    return out.getvalue()


def zstd(data):
    module = pytest.importorskip("compression.zstd" if sys.version_info >= (3, 14) else "backports.zstd")
    return module.compress(data[:100]) + module.compress(data[100:])


def streams(data, size=97):
    return b"".join(bz2.compress(data[start : start + size]) for start in range(0, len(data), size))


PACKINGS = {
    "plain": bytes,
    "bz2": bz2.compress,
    "multistream": streams,
    "gz": gzip.compress,
    "xz": lzma.compress,
    "zst": zstd,
    "zip": zipped,
    "7z": seven_zipped,
}
DECLARATION = '<?xml version="1.0" encoding="%s"?>\n'
SAVINGS = {
    "utf-8 with a mark": XML.encode("utf-8-sig"),
    "utf-16": XML.encode("utf-16"),
    "utf-16-be with a mark": codecs.BOM_UTF16_BE + XML.encode("utf-16-be"),
    "utf-16-le without one": XML.encode("utf-16-le"),
    "utf-16 that declares utf-8": (DECLARATION % "UTF-8" + XML).encode("utf-16"),
    "utf-8 that declares utf-16": (DECLARATION % "UTF-16" + XML).encode(),
    "declares a codec that is no encoding": DECLARATION % "idna" + XML,
    "utf-32": XML.encode("utf-32"),
    "declared latin-1": (DECLARATION % "ISO-8859-1" + XML).encode("latin-1"),
    "character references": XML.encode("ascii", "xmlcharrefreplace"),
    "crlf": XML.replace("\n", "\r\n"),
    "cr": XML.replace("\n", "\r"),
    "comment and doctype": "\n<!-- saved <today> --><!DOCTYPE mediawiki>\n" + XML,
    "prefixed by ElementTree": ElementTree.tostring(ElementTree.fromstring(XML)),
    "two dumps in a row": dump(*PAGES[:1]) + dump(*PAGES[1:]),
}


def parsed(folder, data):
    """All that extraction gets to see of a file."""
    part, found = open_part(saved(folder, data), folder), []
    for piece in part.pieces():
        with piece.open() as pages:
            found += map(ElementParser().page, pages)
    assert (len(found), pages.closed) == (len(PAGES), True)
    return replace(part.header, encoding="", prefix=""), found


def test_a_plain_dump(tmp_path):
    source = read(tmp_path, XML)
    assert (links(source), content(source)[1]) == (LINKS, {"Cleo": "Cléo from 5 to 7"})
    info = source.info
    assert (info.name, info.format, info.language, info.url) == ("dump", "dump", "en", "https://example.org/wiki/")
    assert (info.pages, info.infoboxes, info.skipped, info.warnings) == (3, 2, {}, [])


@pytest.mark.parametrize("pack", PACKINGS.values(), ids=PACKINGS)
def test_compression_is_told_by_content(tmp_path, pack):
    assert parsed(tmp_path, pack(XML.encode())) == parsed(tmp_path, XML)


@pytest.mark.parametrize("saving", SAVINGS.values(), ids=SAVINGS)
@pytest.mark.parametrize("pack", [bytes, streams])
def test_a_dump_saved_another_way_reads_the_same(tmp_path, saving, pack):
    data = pack(saving.encode() if isinstance(saving, str) else saving)
    assert parsed(tmp_path, data) == parsed(tmp_path, XML)


@pytest.mark.parametrize("pack", [bytes, streams, seven_zipped])
def test_standard_input(tmp_path, monkeypatch, pack):
    reading, writing = os.pipe()
    with os.fdopen(writing, "wb") as pipe:
        pipe.write(pack(XML.encode()))
    with os.fdopen(reading, "rb") as pipe:
        monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=pipe, isatty=pipe.isatty))
        [source] = read_sources([Path("-")], tmp_path, BuildOptions())
    assert (source.info.name, links(source)) == ("standard input", LINKS)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="no named pipes")
def test_a_named_pipe_is_read_only_once(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    threading.Thread(target=pipe.write_bytes, args=[XML.encode()], daemon=True).start()
    [source] = read_sources([pipe], tmp_path / "work", BuildOptions())
    assert links(source) == LINKS


@pytest.mark.parametrize(
    "pack",
    [bytes, gzip.compress, lambda data: bz2.compress(data, 1), lambda data: streams(data, 50_000)],
    ids=["plain", "gz", "bz2", "multistream"],
)
def test_no_page_is_lost_or_doubled_between_pieces(tmp_path, monkeypatch, pack):
    monkeypatch.setattr(pieces, "_SMALLEST", 60_000)
    source = read(tmp_path, pack(dump(*many_films(200)).encode()), workers=1)
    assert shards_of(source) > 2
    assert (source.info.pages, source.info.skipped) == (200, {})
    assert links(source) == {f"Film {n}": [f"Director {n % 7}"] for n in range(200)}


def test_the_parts_in_a_folder_make_one_source(tmp_path):
    (folder := tmp_path / "parts").mkdir()
    first = saved(folder, bz2.compress(dump(*PAGES[:1]).encode()), "part2.bz2")
    saved(folder, gzip.compress(dump(*PAGES[1:]).encode()), "part10.gz")
    saved(folder, bz2.compress(b"654:6:Title\n"), "enwiki-multistream-index.txt.bz2")
    saved(folder, "notes", "notes.txt")
    [source] = read_sources([folder, first], tmp_path / "work [1]", BuildOptions())
    assert links(source) == LINKS
    assert (source.info.name, source.info.pages) == ("part2.bz2 and 1 more", 3)
    assert source.info.warnings == ["passed over what is not a dump: notes.txt"]


def test_each_wiki_is_a_source(tmp_path):
    english = saved(tmp_path, XML, "en")
    simple = saved(tmp_path, dump(film("Q&A", "Someone"), database="simplewiki"), "simple")
    sources = read_sources([english, simple], tmp_path / "work", BuildOptions())
    assert [links(source) for source in sources] == [LINKS, {"Q&A": ["Someone"]}]


def test_an_old_schema_has_namespaces_and_redirects_only_in_titles_and_text(tmp_path):
    pages = [
        film("Alien: Resurrection", ns=None),
        film("Talk:Alien", ns=None),
        page("Alien 4", "#redirect [[alien:_Resurrection#Plot]]", ns=None),
    ]
    records, redirects = content(read(tmp_path, dump(*pages)))
    assert (list(records), redirects) == (["Alien: Resurrection"], {"Alien 4": "Alien: Resurrection"})


def test_siteinfo_is_optional(tmp_path):
    source = read(tmp_path, f"<mediawiki>{''.join(PAGES)}{film('Template:X', ns=None)}</mediawiki>")
    assert (links(source), source.info.language, source.info.url) == (LINKS, "en", None)


@pytest.mark.parametrize(
    ("base", "url"),
    [
        ("https://a.org/wiki/Main_Page", "https://a.org/wiki/"),
        ("https://a.org/de/wiki/AC/DC_Wiki", "https://a.org/de/wiki/"),
        ("http://a.org/wiki/index.php?title=Main_Page", "http://a.org/wiki/index.php?title="),
        ("http://a.org/wiki/index.php/Main_Page", "http://a.org/wiki/index.php/"),
        ("https://a.org/w/Main_Page", "https://a.org/w/"),
        ("javascript:alert(1)//x/", None),
    ],
)
def test_the_address_of_pages_comes_from_the_main_page(tmp_path, base, url):
    assert parsed(tmp_path, XML.replace("https://example.org/wiki/Main_Page", base))[0].url == url


def test_a_missing_extra_is_named(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "wikiquery.sources.sevenzip", None)
    with pytest.raises(MissingExtraError, match="archives"):
        read(tmp_path, b"7z\xbc\xaf\x27\x1c" + bytes(40))


@pytest.mark.parametrize("name", ["history-de.bz2", "schema-0.3.xml"])
def test_real_dumps_have_as_many_pages_as_a_plain_count_finds(tmp_path, real_data, name):
    raw = (real_data / "formats" / name).read_bytes()
    xml = bz2.decompress(raw) if name.endswith(".bz2") else raw
    assert read(tmp_path, raw, workers=1).info.pages == xml.count(b"<page>")
