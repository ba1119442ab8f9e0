"""Small dumps for the tests, and a source's tables as plain Python."""

import random
import tempfile
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

import pyarrow.parquet as pq

from wikiquery.sources import records
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.read import read_sources


def page(title, text, ns=0, year=2020, redirect=None, model="wikitext"):
    return (
        f"  <page>\n    <title>{escape(title)}</title>\n"
        + (f"    <ns>{ns}</ns>\n" if ns is not None else "")
        + (f"    <redirect title={quoteattr(redirect)} />\n" if redirect else "")
        + f"    <revision><timestamp>{year}-01-01T00:00:00Z</timestamp><model>{model}</model>\n"
        + f"      <text>{escape(text)}</text></revision>\n  </page>\n"
    )


def film(title, director="Agnès Varda", more="", **options):
    return page(title, f"{{{{Infobox film\n| director = [[{director}]]\n}}}}\n{more}", **options)


def redirect(title, target, **options):
    return page(title, f"#REDIRECT [[{target}]]", redirect=target, **options)


def dump(*pages, database="enwiki", language="en"):
    return (
        f'<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/" xml:lang="{language}">\n'
        f"  <siteinfo><dbname>{database}</dbname><base>https://example.org/wiki/Main_Page</base>\n"
        '    <namespaces><namespace key="0" /><namespace key="1">Talk</namespace>\n'
        '    <namespace key="10">Template</namespace><namespace key="14">Category</namespace></namespaces>\n'
        f"  </siteinfo>\n{''.join(pages)}</mediawiki>\n"
    )


def many_films(count, prose=2000):
    """Pages whose prose hardly compresses, so that few of them fill several bzip2 blocks."""
    dice = random.Random(count)
    return [film(f"Film {n}", f"Director {n % 7}", dice.randbytes(prose // 2).hex()) for n in range(count)]


def saved(folder, content, name="dump"):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def read(folder, content, **options):
    """The source of one file's content, with no help from an earlier run."""
    work = Path(tempfile.mkdtemp(dir=folder))
    [source] = read_sources([saved(folder, content)], work, BuildOptions(**options))
    return source


def rows(paths, schema):
    tables = [pq.ParquetFile(path).read() for path in paths]
    assert all((table.schema.names, table.schema.types) == (schema.names, schema.types) for table in tables)
    return [row for table in tables for row in table.to_pylist()]


def content(source):
    """Each title's record with its values, and the redirects; without the arbitrary record numbers."""
    by_number = {row.pop("record"): row | {"values": []} for row in rows(source.records, records.RECORDS)}
    for value in rows(source.values, records.VALUES):
        by_number[value.pop("record")]["values"].append(value)
    by_title = {row["title"]: row for row in by_number.values()}
    assert len(by_title) == len(rows(source.records, records.RECORDS))
    return by_title, {row["title"]: row["target"] for row in rows(source.redirects, records.REDIRECTS)}


def links(source):
    """Each title's links."""
    return {
        title: [link for value in record["values"] for link in value["links"]]
        for title, record in content(source)[0].items()
    }


def shards_of(source):
    """How many pieces it was read in."""
    return len(list(source.records[0].parent.glob("*.json")))
