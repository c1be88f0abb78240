"""The reader is one pipeline: each stage knows only those before it."""

import ast
import re

import pytest
from support import ROOT

SPEC = ROOT / "reportgen/spec"
STAGES = ["text", "workbooks", "words", "sources", "meaning", "resolve", "unread"]
# The reader runs the stages. Reading values by the field table is the first step of resolving, and needs the advice.
PLACED = {"resolve.reader": "unread", "text.values": "words"}
MODULES = {".".join(path.relative_to(SPEC).with_suffix("").parts): path for path in sorted(SPEC.rglob("*.py"))}
STAGED = [name for name in MODULES if name.partition(".")[0] in STAGES]


def nodes(module):
    return list(ast.walk(ast.parse(MODULES[module].read_bytes())))


def rank(module):
    stage = PLACED.get(module, module.partition(".")[0])
    return STAGES.index(stage) if stage in STAGES else -1


def imported_by(module):
    for node in nodes(module):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("reportgen.spec"):
            names = (f"{node.module}.{alias.name}".removeprefix("reportgen.spec.") for alias in node.names)
            yield from (name if name in MODULES else name.rpartition(".")[0] for name in names)


@pytest.mark.parametrize("module", STAGED)
def test_a_stage_imports_none_after_it(module):
    assert [other for other in imported_by(module) if rank(other) > rank(module)] == []


def test_patterns_for_numbers_are_kept_with_the_text():
    def has_one(module):
        texts = (node.value for node in nodes(module) if isinstance(node, ast.Constant) and isinstance(node.value, str))
        return any(re.search(r"\\d|\[[01]-9", text) for text in texts)

    later = ("words", "sources", "meaning", "unread")
    assert [module for module in STAGED if module.startswith(later) and has_one(module)] == []


def test_one_table_says_where_a_spec_and_a_list_differ():
    def asks(module):
        return any(isinstance(node, ast.Attribute) and node.attr == "cell" for node in nodes(module))

    assert [module for module in STAGED if rank(module) >= rank("meaning") and asks(module)] == ["meaning.conventions"]
