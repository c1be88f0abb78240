"""Finds the files that a folder's specs name as load histories. They are tables, but no bearing lists."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from reportgen import limits
from reportgen.errors import SpecError
from reportgen.files import Identity, identity, read_bytes
from reportgen.spec.text.decoding import guessed_code_pages
from reportgen.spec.text.nodes import Node, read_documents
from reportgen.spec.text.values import path_beside


def histories_named_in(folder: Path) -> set[Identity]:
    """By any spec or base under the folder. A spec that cannot be read is reported when it is rated."""
    named: set[Identity] = set()
    for path in folder.rglob("*.[yY]*[lL]"):
        with suppress(SpecError), guessed_code_pages():
            data = read_bytes(path, limits.SPEC_BYTES)
            if b"history" in data.replace(b"\0", b"").lower():
                for document in read_documents(data, str(path)):
                    named.update(map(identity, _history_files(document.root)))
    return named


def _history_files(node: Node) -> Iterator[str]:
    if (history := node.child("history")) and history.text("file"):
        yield path_beside(node.place, history.text("file"))
    inner = [entry.node for entry in node.value.values()] if isinstance(node.value, dict) else node.value
    for each in () if isinstance(inner, str) else inner:
        yield from _history_files(each)
