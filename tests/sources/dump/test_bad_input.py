import bz2
import gzip
import random
from contextlib import suppress

import pytest

from tests.sources.dump.dumps import content, dump, film, links, many_films, page, read, saved, shards_of
from wikiquery.errors import QueryError, SourceError
from wikiquery.sources.dump import cutter, faults, pieces
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.read import read_sources
from wikiquery.wikitext import PageReader

FILMS = dump(*many_films(150)).encode()
PACKINGS = {"plain": bytes, "gz": gzip.compress, "bz2": lambda data: bz2.compress(data, 1)}


@pytest.mark.parametrize(
    "text", ["", "Notes.", "<html><mediawiki></mediawiki></html>", b"\x00\xff" * 50, gzip.compress(b"a,b\n")]
)
def test_a_file_that_is_no_dump_is_named(tmp_path, text):
    with pytest.raises(SourceError, match=r"^notes.xml is not a MediaWiki dump"):
        read_sources([saved(tmp_path, text, "notes.xml")], tmp_path / "work", BuildOptions())


def test_a_missing_file_and_an_empty_folder(tmp_path):
    with pytest.raises(SourceError, match=r"absent\.xml cannot be read"):
        read_sources([tmp_path / "absent.xml"], tmp_path / "work", BuildOptions())
    with pytest.raises(SourceError, match="there is no dump in"):
        read_sources([tmp_path], tmp_path / "work", BuildOptions())


@pytest.mark.parametrize("options", [{"depth": -1}, {"workers": 0}])
def test_a_wrong_option(options):
    with pytest.raises(QueryError, match="must be"):
        BuildOptions(**options)


def test_a_dump_without_an_infobox_offers_its_likeliest_template(tmp_path):
    late = page("Soup", "'''Soup''' is a food.\n{{Recipe\n| base = [[Water]]\n| time = 1 h\n}}")
    with pytest.raises(SourceError, match=r"no infobox in its 1 page.*--infobox.*'Recipe'"):
        read(tmp_path, dump(late))
    assert links(read(tmp_path, dump(late), infoboxes=("recipe",))) == {"Soup": ["Water"]}
    with pytest.raises(SourceError, match="no infobox in its 0 pages"):
        read(tmp_path, dump())


@pytest.mark.parametrize("pack", PACKINGS.values(), ids=PACKINGS)
def test_a_cut_off_file_says_how_far_it_got_and_partial_keeps_that(tmp_path, monkeypatch, pack):
    monkeypatch.setattr(pieces, "_SMALLEST", 60_000)
    packed = pack(FILMS)
    packed = packed[: len(packed) * 2 // 3]
    source = read(tmp_path, packed, partial=True)
    count = source.info.pages
    fault = f"dump is cut off after {count} pages (the last whole page is 'Film {count - 1}')"
    assert 40 < count <= 100
    assert (list(links(source)), source.info.warnings) == ([f"Film {n}" for n in range(count)], [fault])
    with pytest.raises(SourceError) as raised:
        read(tmp_path, packed)
    assert str(raised.value) == f"{fault}: download it again, or keep what can be read with --partial"


@pytest.mark.parametrize("pack", PACKINGS.values(), ids=PACKINGS)
def test_a_dump_that_stops_between_pages_is_cut_off_too(tmp_path, pack):
    with pytest.raises(SourceError, match="cut off after 1 page "):
        read(tmp_path, pack(dump(film("A")).removesuffix("</mediawiki>\n").encode()))


@pytest.mark.parametrize("name", ["plain", "bz2"])
def test_a_large_cut_off_file_is_refused_before_it_is_read(tmp_path, monkeypatch, name):
    monkeypatch.setattr(faults, "_SLOW_TO_READ", 100_000)
    monkeypatch.setattr(faults, "_TAIL", 100_000)
    packed = PACKINGS[name](FILMS)
    assert read(tmp_path, packed + bytes(5000)).info.pages == 150
    monkeypatch.delattr(PageReader, "read")
    with pytest.raises(SourceError, match=r"cut off after \d+ MB \(the last whole page is 'Film 1\d\d'"):
        read(tmp_path, packed[:-3000])


@pytest.mark.parametrize("name", ["gz", "bz2"])
def test_damage_is_not_taken_for_the_end(tmp_path, name):
    packed = bytearray(PACKINGS[name](FILMS))
    packed[len(packed) // 2] ^= 0x10
    with pytest.raises(SourceError, match=r"is damaged \(.+\) after \d+ pages"):
        read(tmp_path, bytes(packed))


def test_after_damage_only_a_partial_build_reads_on(tmp_path, monkeypatch):
    monkeypatch.setattr(pieces, "_SMALLEST", 60_000)
    parts = [FILMS[start : start + 20_000] for start in range(0, len(FILMS), 20_000)]
    streams = [bz2.compress(part) for part in parts]
    streams[1] = streams[1][:500] + b"????" + streams[1][504:]
    source = read(tmp_path, b"".join(streams), partial=True)
    assert {"Film 0", "Film 149"} < set(links(source))
    assert "is damaged" in source.info.warnings[0]
    with pytest.raises(SourceError, match="is damaged"):
        read_sources([tmp_path / "dump"], tmp_path / "work", BuildOptions())
    assert len(list(tmp_path.glob("work/*/*.json"))) < shards_of(source) / 2


def test_an_invalid_character_costs_only_itself(tmp_path):
    wrong = b"\xff\x01&#1;&#xD800;&#99999999;&#233;"
    xml = dump(page("A", "{{Infobox film|motto=Caf@ & bar}}"), film("B")).encode().replace(b"@", wrong)
    source = read(tmp_path, xml)
    assert content(source)[0]["A"]["values"][0]["text"] == "Caf" + "\ufffd" * 5 + "é & bar"
    assert links(source)["B"] == ["Agnès Varda"]
    assert source.info.warnings == ["1 page had invalid UTF-8, characters or entities, which were replaced: 'A'"]


def test_entities_are_never_expanded(tmp_path):
    secret = saved(tmp_path, "secret", "secret.txt")
    body = dump(page("A", "{{Infobox film|motto=@}}")).replace("@", "&leak; out")
    doctype = f'<!DOCTYPE mediawiki [<!ENTITY leak SYSTEM "{secret.as_uri()}">]>'
    with pytest.raises(SourceError, match="declares XML entities"):
        read(tmp_path, doctype + body)
    outside = saved(tmp_path, '<!ENTITY leak "secret">', "outside.dtd")
    source = read(tmp_path, f'<!DOCTYPE mediawiki SYSTEM "{outside.as_uri()}">' + body)
    assert content(source)[0]["A"]["values"][0]["text"] == "&leak; out"


def test_each_skipped_page_is_counted_and_the_broken_ones_are_named(tmp_path, monkeypatch):
    monkeypatch.setattr(cutter, "LARGEST_PAGE", 2000)
    real_read = PageReader.read
    monkeypatch.setattr(PageReader, "read", lambda *args: 1 / 0 if args[1] == "Trap" else real_read(*args))
    pages = [
        film("Malformed").replace("</text>", "</txet>"),
        film("Large", more="x" * 3000),
        film("Trap"),
        film("Talk:A", ns=1),
        film("Data", model="json"),
        page("Blank", ""),
        "<page><title>Never written</title><ns>0</ns></page>",
        page("Unclosed", "{{Infobox film\n| director = [[B]]\n"),
    ]
    source = read(tmp_path, dump(*pages))
    assert (source.info.pages, links(source)) == (8, {"Unclosed": ["B"]})
    assert source.info.skipped == {
        "malformed XML": 1,
        "too large": 1,
        "unreadable wikitext": 1,
        "not articles": 1,
        "without wikitext": 3,
    }
    named = [warning.rpartition(": ")[2] for warning in source.info.warnings]
    assert named == ["'Unclosed'", "'Malformed'", "'Large'", "'Trap'"]


@pytest.mark.parametrize("pack", PACKINGS.values(), ids=PACKINGS)
def test_random_damage_gives_a_source_or_a_source_error(tmp_path, pack):
    dice, packed = random.Random(0), pack(dump(film("A"), film("B")).encode())
    for _ in range(5):
        at = dice.randrange(len(packed))
        with suppress(SourceError):
            source = read(tmp_path, packed[:at] + dice.randbytes(2) + packed[at + 3 :], partial=True)
            assert 1 <= len(links(source)) <= 2
