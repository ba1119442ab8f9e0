"""What makes results unchangeable."""

from collections.abc import Iterator, Mapping
from functools import update_wrapper
from typing import Any, TypeVar

V = TypeVar("V")


def quickly_made(cls: type[V]) -> type[V]:
    """Halves what a frozen dataclass costs to make, by setting its slots directly. A query makes many."""
    slow, names = vars(cls)["__init__"], vars(cls)["__slots__"]
    scope: dict[str, Any] = {f"set_{name}": vars(cls)[name].__set__ for name in names}
    body = "; ".join(f"set_{name}(self, {name})" for name in names)
    exec(f"def __init__(self, {', '.join(names)}): {body}", scope)  # as `dataclass` writes its own
    scope["__init__"].__defaults__ = slow.__defaults__
    type.__setattr__(cls, "__init__", update_wrapper(scope["__init__"], slow))
    return cls


class Frozen(Mapping[str, V]):
    """Unlike `MappingProxyType`, it can be copied and sent to another process."""

    def __init__(self, entries: Mapping[str, V]) -> None:
        self._entries = dict(entries)

    def __getitem__(self, key: str) -> V:
        return self._entries[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __repr__(self) -> str:
        return repr(self._entries)
