"""Imports run one way."""

import ast

import pytest
from support import ROOT

PACKAGE = ROOT / "reportgen"
LAYERS = [
    {"version", "limits", "resources", "checksum"},
    {"messages"},
    {"errors"},
    {"files"},
    {"spec"},
    {"materials", "engine"},
    {"loading"},
    {"rereading"},
    {"report"},
    {"pdf"},
    {"rendering"},
    {"signoff", "batch"},
    {"review"},
    {"web"},
    {"cli"},
    {"__init__", "__main__"},
]
HOMES = {
    "reportlab": "pdf/internals.py",
    "numpy": "spec/histories/",
    "pint": "spec/units.py",
    "jinja2": "report/",
    "click": "cli/",
    "flask": "web/",
    "waitress": "web/server.py",
    "pyhanko": "signoff/",
}
MODULES = sorted(path.relative_to(PACKAGE).as_posix() for path in PACKAGE.rglob("*.py"))


def imports(module):
    for node in ast.walk(ast.parse((PACKAGE / module).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def rank(name):
    return next(index for index, layer in enumerate(LAYERS) if name in layer)


@pytest.mark.parametrize("module", MODULES)
def test_a_module_imports_only_from_layers_before_it(module):
    own = module.split("/")[0].removesuffix(".py")
    for library, *path in imports(module):
        if library == "reportgen":
            assert path[0] == own or rank(path[0]) < rank(own), path
        assert module.startswith(HOMES.get(library, "")), library
        if own == "engine":
            assert library not in ("os", "io", "pathlib", "sys", "yaml") and path[:1] != ["files"]
