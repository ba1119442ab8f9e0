"""Imports run one way: see docs/architecture.md."""

import re
from pathlib import Path

import wikiquery

ORDER = "values wikitext sources graph store query search exact reading"
ORDER += " export tables evaluation enrichment appending api web mcp cli"
LAYERS = ORDER.split()
PACKAGE = Path(wikiquery.__file__).parent


def test_every_package_has_its_place():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(LAYERS)


def test_a_package_imports_only_from_those_before_it():
    upward = [
        (str(path.relative_to(PACKAGE)), imported)
        for place, layer in enumerate(LAYERS)
        for path in (PACKAGE / layer).rglob("*.py")
        for imported in re.findall(r"^\s*(?:from|import) wikiquery\.(\w+)", path.read_text("utf-8"), re.MULTILINE)
        if imported in LAYERS[place + 1 :]
    ]
    assert upward == []


def test_every_public_name_can_be_loaded():
    assert all(getattr(wikiquery, name).__name__ == name for name in wikiquery.__all__)
