"""Compiles the kernels while WikiQuery is installed. Without a C compiler it leaves them to run as Python.

A kernel is a module with a `.pxd` file beside it. A `.pxd` file that holds inline C takes its module's place instead.
"""

import compileall
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

DIRECTIVES = {
    "language_level": 3,
    # The annotations are for mypy. C types come from the .pxd files, and those of local variables are inferred.
    "annotation_typing": False,
    "infer_types": True,
    "cdivision": True,
    "auto_pickle": False,
    "binding": False,
}
# Without fused multiply-adds, costs round alike on every processor, and so ties fall alike.
FLAGS = [] if sys.platform == "win32" else ["-O2", "-ftree-vectorize", "-g0", "-ffp-contract=off", "-finline-limit=200"]


def kernels(root: Path) -> list[Path]:
    declarations = sorted((root / "wikiquery").rglob("*.pxd"))
    return [path.with_suffix(".py") for path in declarations if "cdef inline" not in path.read_text("utf-8")]


def compile_kernels(root: Path, scratch: Path) -> dict[Path, Path]:
    """Each compiled module, and its place under `root`."""
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    sources = [path.relative_to(root) for path in kernels(root)]
    modules = [
        Extension(".".join(path.with_suffix("").parts), [str(path)], extra_compile_args=FLAGS) for path in sources
    ]
    translated = cythonize(modules, build_dir=str(scratch / "c"), compiler_directives=DIRECTIVES, quiet=True)
    command = Distribution({"ext_modules": translated}).get_command_obj("build_ext")
    command.build_lib, command.build_temp, command.parallel = str(scratch / "lib"), str(scratch / "o"), True
    command.ensure_finalized()
    command.run()
    return {Path(path): Path(path).relative_to(scratch / "lib") for path in command.get_outputs()}


class CompileKernels(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root, self._scratch = Path(self.root), Path(tempfile.mkdtemp())
        compiled = self._compiled(root)
        if version == "editable":
            for stale in [*(root / "wikiquery").rglob("*.so"), *(root / "wikiquery").rglob("*.pyd")]:
                stale.unlink()
            for built, place in compiled.items():
                shutil.copy(built, root / place)
            compileall.compile_dir(root / "wikiquery", quiet=2)  # as installers do for any other install
        elif compiled:
            build_data.update(pure_python=False, infer_tag=True)
            build_data["force_include"] |= {str(built): place.as_posix() for built, place in compiled.items()}

    def _compiled(self, root: Path) -> dict[Path, Path]:
        """All the kernels or none, since a compiled one cannot call one that is not."""
        from setuptools.errors import CCompilerError, ExecError, PlatformError

        try:
            return compile_kernels(root, self._scratch)
        except (CCompilerError, ExecError, PlatformError) as error:
            if os.environ.get("WIKIQUERY_REQUIRE_COMPILER"):
                raise
            self.app.display_warning(f"WikiQuery's kernels will run uncompiled, and slowly: {error}")
            return {}

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self._scratch, ignore_errors=True)
