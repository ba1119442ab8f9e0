"""Builds happen beside their target and take its place in one step, so an index is always whole."""

import ctypes
import os
import shutil
import sys
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import filelock

from wikiquery.errors import BadIndexError, WikiQueryError
from wikiquery.store import manifest

_LEFT_BY_FILE_MANAGERS = {".DS_Store", "Thumbs.db", "desktop.ini"}
_WORTH_RESUMING = 60  # seconds; a build that fails sooner leaves nothing behind
_FLUSHES_AT_ONCE = 16  # the disk then commits them together
_FLUSH_SECONDS = 0.3
_AT_FDCWD, _RENAME_EXCHANGE = -100, 2  # from Linux's fcntl.h and fs.h


@dataclass(frozen=True)
class Staging:
    shards: Path  # outlives an interruption, so that the next build resumes
    linking: Path  # likewise
    scratch: Path
    index: Path  # becomes the target


@contextmanager
def staged(target: Path) -> Iterator[Staging]:
    """Folders to build in. Leaving the block without an error installs `Staging.index`, unless empty, as `target`."""
    target = target.resolve()
    work = target.parent / f".{target.name}.building"
    try:
        _check_replaceable(target)
        with _locked(work, target):
            if (work / "previous").is_dir() and not target.exists():
                (work / "previous").rename(target)
            for stale in ("scratch", "index", "previous"):
                shutil.rmtree(work / stale, ignore_errors=True)
            staging = Staging(work / "shards", work / "linking", work / "scratch", work / "index")
            for folder in (staging.shards, staging.linking, staging.scratch, staging.index):
                folder.mkdir(exist_ok=True)
            start, resumed = time.monotonic(), any(staging.shards.iterdir())
            try:
                yield staging
                _check_replaceable(target)
            except WikiQueryError:
                if not resumed and time.monotonic() - start < _WORTH_RESUMING:
                    shutil.rmtree(work, ignore_errors=True)
                raise
            if any(staging.index.iterdir()):
                _install(staging.index, target, work / "previous")
                shutil.rmtree(manifest.converted_copies(target), ignore_errors=True)
        shutil.rmtree(work, ignore_errors=True)
    except OSError as error:
        raise BadIndexError(f"cannot write the index {target}: {error.strerror or error}") from error


@contextmanager
def _locked(work: Path, target: Path) -> Iterator[None]:
    work.mkdir(parents=True, exist_ok=True)
    lock = filelock.FileLock(work / "lock")
    try:
        lock.acquire(blocking=False)
    except filelock.Timeout:
        raise BadIndexError(f"another build is writing {target}: wait for it, or choose another name") from None
    try:
        yield
    finally:
        lock.release()


def _check_replaceable(target: Path) -> None:
    if not target.exists() or (target.is_dir() and not any(target.iterdir())):
        return
    if not manifest.is_index(target):
        raise BadIndexError(f"{target} exists and is not an index, so it is left alone: choose another name")
    ours = {manifest.NAME, manifest.ARRAYS, manifest.SOURCES, *manifest.TABLES, *_LEFT_BY_FILE_MANAGERS}
    if foreign := sorted(entry.name for entry in target.iterdir() if entry.name not in ours):
        raise BadIndexError(
            f"replacing {target} would delete {foreign[0]} inside it: move that, or choose another name"
        )


@contextmanager
def flushed_early(folder: Path) -> Iterator[None]:
    """The disk takes the folder's files while they are being written, so that installing them has less to wait for."""
    is_done = threading.Event()

    def flush() -> None:
        while not is_done.wait(_FLUSH_SECONDS):
            with suppress(FileNotFoundError):  # of a file that was only on its way
                _flush_all(folder)

    with ThreadPoolExecutor(1) as pool:
        flushing = pool.submit(flush)
        try:
            yield
        finally:
            is_done.set()
    flushing.result()  # the system reports a failed write only once


def _install(built: Path, target: Path, previous: Path) -> None:
    _flush_all(built)
    if not target.exists():
        built.rename(target)
    elif not _exchange(built, target):
        # A kill between these two leaves the old index in `previous`, and the next build puts it back.
        target.rename(previous)
        built.rename(target)


def _flush_all(folder: Path) -> None:
    with ThreadPoolExecutor(_FLUSHES_AT_ONCE) as pool:
        list(pool.map(_flush, filter(Path.is_file, folder.rglob("*"))))


def _flush(path: Path) -> None:
    with path.open("rb+") as file:
        os.fsync(file.fileno())


def _exchange(first: Path, second: Path) -> bool:
    """Swap two folders atomically, where the system can."""
    rename = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
    return rename is not None and rename(_AT_FDCWD, bytes(first), _AT_FDCWD, bytes(second), _RENAME_EXCHANGE) == 0
