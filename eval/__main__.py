"""Runs one of the scripts in quality/ and speed/: python -m eval NAME [ARGUMENT ...]

Without a name it lists them. A name that both folders hold is written with its folder, as in speed.NAME.
"""

import ast
import runpy
import sys
from pathlib import Path

FOLDERS = ("quality", "speed")


def scripts() -> list[Path]:
    return [path for folder in FOLDERS for path in sorted(Path(__file__).with_name(folder).glob("[!_]*.py"))]


def full_name(script: Path) -> str:
    return f"{script.parent.name}.{script.stem}"


def description(script: Path) -> str:
    """Its docstring, read without importing it, since it may need an extra that is missing."""
    return ast.get_docstring(ast.parse(script.read_text("utf-8"))) or ""


def listing() -> str:
    lines = [__doc__.strip()]
    for folder in FOLDERS:
        lines += ["", f"{folder}:"]
        lines += [
            f"  {script.stem:15} {description(script).splitlines()[0]}"
            for script in scripts()
            if script.parent.name == folder
        ]
    return "\n".join(lines)


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1] in ("-h", "--help"):
        print(listing())
        return
    name = sys.argv.pop(1)
    found = [script for script in scripts() if name in (script.stem, full_name(script))]
    if not found:
        sys.exit(f"There is no script {name}. `python -m eval` lists them.")
    if len(found) > 1:
        sys.exit(f"Say which: {' or '.join(map(full_name, found))}.")
    if {"-h", "--help"}.intersection(sys.argv) and "argparse" not in found[0].read_text("utf-8"):
        print(description(found[0]))
    else:
        runpy.run_module(f"eval.{full_name(found[0])}", run_name="__main__", alter_sys=True)


if __name__ == "__main__":
    main()
