"""What a process may do that runs only WikiQuery, and not a program of the user's."""

import sys

# Nothing here multiplies matrices, and OpenBLAS' threads take a tenth of a second to start.
LEAN_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1"}
if sys.platform == "linux":  # Arrow's own allocator has huge pages cleared again and again, and holds a tenth more
    LEAN_ENVIRONMENT["ARROW_DEFAULT_MEMORY_POOL"] = "system"


class _WithoutPandas:
    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name == "pandas":
            raise ModuleNotFoundError("this process does without pandas", name=name)


def make_ours() -> None:
    """Where pandas is installed, Arrow imports it to make any array, which takes longer than the rest of a start."""
    if not is_ours():
        sys.meta_path.insert(0, _WithoutPandas())


def is_ours() -> bool:
    return any(isinstance(finder, _WithoutPandas) for finder in sys.meta_path)
