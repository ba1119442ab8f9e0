"""Pools, clusters, interruptions and resumption."""

import bz2
import gzip
import os
import signal
import socket
import subprocess
import sys
import time

import psutil
import pytest

from tests.sources.dump.dumps import content, dump, many_films, read, saved, shards_of
from wikiquery.errors import SourceError
from wikiquery.sources.dump import merge, pieces, wiki
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.read import read_sources

FILMS = dump(*many_films(120)).encode()


@pytest.fixture(autouse=True)
def small_pieces(monkeypatch):
    monkeypatch.setattr(pieces, "_SMALLEST", 50_000)


def outcome(source):
    return source.info, content(source)


def test_a_pool_gives_what_one_process_does_and_is_released(tmp_path, monkeypatch):
    monkeypatch.setattr(wiki, "_XML_FOR_A_PROCESS", 1000)
    packed, before = bz2.compress(FILMS, 1), set(psutil.Process().children())
    assert outcome(read(tmp_path, packed, workers=2)) == outcome(read(tmp_path, packed, workers=1))
    left = set(psutil.Process().children()) - before
    assert all("resource_tracker" in " ".join(child.cmdline()) for child in left)


@pytest.mark.parametrize("pages", [1, 50])
def test_how_shards_share_their_final_files_changes_nothing(tmp_path, monkeypatch, pages):
    together = read(tmp_path, FILMS)
    monkeypatch.setattr(merge, "_PAGES_IN_A_FILE", pages)
    apart = read(tmp_path, FILMS)
    assert len(together.values) == 1 < len(apart.values)
    assert outcome(apart) == outcome(together)


def test_a_small_dump_starts_no_pool(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "loky", None)
    assert read(tmp_path, FILMS, workers=8).info.pages == 120


def test_a_dask_cluster_gives_the_same(tmp_path):
    distributed = pytest.importorskip("distributed")
    loopback = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None}
    loopback["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=2, processes=False, **loopback) as cluster:
        for packed in (FILMS, gzip.compress(FILMS)):
            remote = read(tmp_path, packed, scheduler=cluster.scheduler_address)
            assert outcome(remote) == outcome(read(tmp_path, packed))
        assert cluster.scheduler.n_tasks > 8


def test_a_scheduler_that_does_not_answer(tmp_path, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("wikiquery.sources.dump.workers._CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(SourceError, match="no Dask scheduler answers"):
            read(tmp_path, FILMS, scheduler=f"tcp://127.0.0.1:{deaf.getsockname()[1]}")


class Build:
    """Reads one file into one work folder, again and again, and tells which pieces it had to extract."""

    def __init__(self, folder, monkeypatch, data):
        self.path, self.work, self._monkeypatch = saved(folder, data, "films"), folder / "work", monkeypatch
        self._extract = wiki.extract

    def run(self, interrupt_at=None, **options):
        extracted = []

        def extract(task):
            if task.number == interrupt_at:
                raise KeyboardInterrupt
            extracted.append(task.number)
            return self._extract(task)

        with self._monkeypatch.context() as patch:
            patch.setattr(wiki, "extract", extract)
            [self.source] = read_sources([self.path], self.work, BuildOptions(**options))
        return extracted


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_an_interrupted_build_resumes_from_its_finished_shards(tmp_path, monkeypatch, pack):
    build = Build(tmp_path, monkeypatch, pack(FILMS))
    with pytest.raises(KeyboardInterrupt):
        build.run(interrupt_at=3)
    [half_written] = build.work.glob("*/000001-*.values.parquet")
    half_written.write_bytes(b"PAR1")
    assert build.run() == [1, *range(3, shards_of(build.source))]
    assert outcome(build.source)[1] == outcome(read(tmp_path, FILMS))[1]
    assert build.run(workers=1, partial=True) == []


def test_shards_are_discarded_when_the_input_the_options_or_the_data_files_change(tmp_path, monkeypatch):
    build = Build(tmp_path, monkeypatch, FILMS)
    everything = build.run()
    build.path.write_bytes(FILMS.replace(b"Director", b"Producer"))
    assert build.run() == everything
    assert build.run(not_infoboxes=("Infobox book",)) == everything
    monkeypatch.setenv("WIKIQUERY_DATA", str(tmp_path))
    saved(tmp_path, "# mine", "templates.toml")
    assert build.run(not_infoboxes=("Infobox book",)) == everything
    assert len(list(build.work.iterdir())) == 1


UNGUARDED_SCRIPT = """
import sys
from pathlib import Path
from wikiquery import process
if sys.argv[2] == "forked":
    process.make_ours()
from wikiquery.sources.options import BuildOptions
from wikiquery.sources.read import read_sources
try:
    read_sources([Path("-")], Path(sys.argv[1]), BuildOptions(workers=2))
except KeyboardInterrupt:
    pass
"""


@pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
@pytest.mark.parametrize("how", ["ctrl-c", "kill"])
@pytest.mark.parametrize("start", ["spawned", "forked"])
def test_no_worker_outlives_an_interrupted_script(tmp_path, how, start):
    command = [sys.executable, saved(tmp_path, UNGUARDED_SCRIPT, "script.py"), tmp_path / "work", start]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE, process_group=0) as script:
        # This returns once the script has read past the header, and so has started its workers.
        script.stdin.write(dump(*many_films(2000)).encode()[:-100])
        script.stdin.flush()
        workers = psutil.Process(script.pid).children()
        sign = "script.py" if start == "forked" and sys.platform == "linux" else "popen_loky"
        assert any(sign in " ".join(worker.cmdline()) for worker in workers)
        if how == "kill":
            script.kill()
        else:
            os.killpg(script.pid, signal.SIGINT)
        script.stdin.close()  # as the pipe's writer would; Python sees a signal only once its read returns
        complaints = script.stderr.read()  # ends when every process has closed it
    assert how == "kill" or not complaints
    for _ in range(100):
        if not any(map(is_alive, workers)):
            break
        time.sleep(0.1)
    assert not any(map(is_alive, workers))


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
