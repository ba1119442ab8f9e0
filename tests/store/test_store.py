import errno
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import wikiquery
from wikiquery import BadIndexError, SourceError
from wikiquery.store import staging
from wikiquery.store.reader import Store

OLD = {"Old": "{{Infobox film | director = [[Ann]]}}"}
NEW = {"New": "{{Infobox film | director = [[Bob]]}}"}


@pytest.fixture(scope="module")
def original(index_of):
    return index_of(OLD).path


@pytest.fixture
def path(original, tmp_path):
    return shutil.copytree(original, tmp_path / "films.wq")


def films(path):
    return [answer.root for answer in wikiquery.open(path).query("Film()")]


@pytest.mark.parametrize("exchange", [True, False], ids=["in one step", "by two renames"])
def test_a_build_replaces_an_index_and_an_open_one_keeps_answering(path, dump_of, monkeypatch, exchange):
    if not exchange:
        monkeypatch.setattr(staging, "_exchange", lambda *_: False)
    before = wikiquery.open(path)
    wikiquery.build(dump_of(NEW), path)
    assert films(path) == ["New"]
    assert before.query("Film()")[0].root == "Old"
    assert list(path.parent.iterdir()) == [path]


def test_a_failed_build_leaves_the_old_index_and_nothing_else(path, dump_of):
    with pytest.raises(SourceError):
        wikiquery.build(dump_of({"Prose": "No box."}), path)
    assert films(path) == ["Old"]
    assert list(path.parent.iterdir()) == [path]


def test_a_killed_build_leaves_the_old_index_and_does_not_block_the_next(path, dump_of):
    script = (
        "import os, sys, wikiquery, wikiquery.store.manifest as manifest\n"
        "manifest.write = lambda *_, **__: os._exit(9)\n"
        "wikiquery.build(sys.argv[1], sys.argv[2])"
    )
    assert subprocess.run([sys.executable, "-c", script, dump_of(NEW), path]).returncode == 9
    assert films(path) == ["Old"]
    assert films(wikiquery.build(dump_of(NEW), path).path) == ["New"]


def test_two_builds_do_not_write_one_index(path, dump_of, monkeypatch):
    monkeypatch.setattr("wikiquery.appending.link_sources", lambda *_: wikiquery.build(dump_of(NEW), path))
    with pytest.raises(BadIndexError, match="another build"):
        wikiquery.build(dump_of(NEW), path)


@pytest.mark.parametrize("name", ["thesis.txt", "manifest.json"])
def test_a_folder_that_is_no_index_is_never_replaced(tmp_path, dump_of, name):
    (tmp_path / name).write_text("{}")
    for target in (tmp_path, tmp_path / name):
        with pytest.raises(BadIndexError, match="is not an index"):
            wikiquery.build(dump_of(NEW), target)
    assert (tmp_path / name).read_text() == "{}"


def test_a_users_file_inside_an_index_is_not_deleted(path, dump_of):
    (path / "notes.txt").write_text("mine")
    with pytest.raises(BadIndexError, match=r"would delete notes\.txt"):
        wikiquery.build(dump_of(NEW), path)


def test_a_path_may_hold_any_sign(tmp_path, dump_of):
    assert films(wikiquery.build(dump_of(NEW), tmp_path / "a=b" / "it's [1]*?.wq").path) == ["New"]


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        ("manifest.json", lambda data: data[:40]),
        ("manifest.json", lambda data: data.replace(b"link_peers", b"link_pears")),
        ("arrays/link_neighbour.bin", lambda data: data[:-4]),
        ("arrays/link_neighbour.bin", lambda data: b"\xff" * len(data)),
        ("arrays/word_text.bin", None),
        ("values.parquet", lambda data: data[:100]),
    ],
)
def test_damage_is_noticed_and_can_be_built_over(path, name, damage):
    file = path / name
    file.write_bytes(damage(file.read_bytes())) if damage else file.unlink()
    with pytest.raises(BadIndexError, match=r"is damaged .*: build it again"):
        wikiquery.open(path)
    with staging.staged(path) as folders:
        (folders.index / "new").touch()
    assert (path / "new").exists()


def test_a_missing_foreign_or_newer_index(path):
    with pytest.raises(BadIndexError, match="there is no index at"):
        wikiquery.open(path / "absent")
    with pytest.raises(BadIndexError, match="is not an index"):
        wikiquery.open(path.parent)
    manifest = path / "manifest.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | {"wikiquery_index": 99}))
    with pytest.raises(BadIndexError, match=r"format 99.*upgrade"):
        wikiquery.open(path)


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="counts file descriptors as Linux lists them")
def test_a_small_index_holds_no_file_open(index_of):
    index = index_of({"Ash": "{{Infobox film | director = [[Ida Moor]]}}"})
    assert index.query("Film()").total == 1
    assert not [it for it in Path("/proc/self/fd").iterdir() if index.path.resolve() in it.resolve().parents]


def test_too_many_open_files_is_not_called_damage(sample, monkeypatch):
    def refuse(*_):
        raise OSError(errno.EMFILE, "Too many open files")

    monkeypatch.setattr(Store, "_map", refuse)
    with pytest.raises(BadIndexError, match="ulimit"):
        Store(sample.path)
