"""Keeps a process of our own from importing what it does not use."""

import sys


class _WithoutPandas:
    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name == "pandas":
            raise ModuleNotFoundError("this process does without pandas", name=name)


def do_without_pandas() -> None:
    """Where pandas is installed, Arrow imports it to make any array, which takes longer than the rest of a start."""
    sys.meta_path.insert(0, _WithoutPandas())
