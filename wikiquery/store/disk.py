"""A build that the disk cannot hold is refused before its hours are spent."""

import shutil
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from wikiquery.errors import BadIndexError
from wikiquery.sources.memory import MB
from wikiquery.store import manifest

# Both are below what has been measured, so that no build is refused that would have fitted.
_FOR_AN_INPUT_BYTE = 0.1  # a dump that is mostly prose and not compressed
_FOR_A_VALUE = 100  # bytes of index and scratch files


def require_room_to_read(folder: Path, inputs: Sequence[Path]) -> None:
    """How much of a dump is infoboxes shows only as it is read, so this refuses only what cannot fit."""
    size = 0
    for path in inputs:
        with suppress(OSError):  # the reader says what is wrong with it
            size += sum(file.stat().st_size for file in (path.iterdir() if path.is_dir() else [path]))
    _require(folder, int(size * _FOR_AN_INPUT_BYTE), "the build")


def require_room_to_link(folder: Path, values: int) -> None:
    _require(folder, values * _FOR_A_VALUE, f"linking {values:,} values")


def require_room_to_copy(folder: Path, index: Path) -> None:
    _require(folder, sum(path.stat().st_size for path in (index / manifest.ARRAYS).iterdir()), "the changed index")


def _require(folder: Path, needed: int, what: str) -> None:
    """What an earlier run left in the folder is part of what is needed."""
    needed -= sum(path.stat().st_size for path in folder.rglob("*"))
    if (free := shutil.disk_usage(folder).free) < needed:
        raise BadIndexError(
            f"{what} needs at least {-(-needed // MB):,} MB on the disk of {folder}, which has {free // MB:,} MB free: "
            "make room and run this again, or choose another disk"
        )
