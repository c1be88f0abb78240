"""A spec as the reader takes it: the block that each entry is in, and the key that each word stands for."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property

from reportgen.errors import Place, SpecError
from reportgen.loading import catalogue
from reportgen.spec.field import Field
from reportgen.spec.meaning.placing import lay_out
from reportgen.spec.meaning.translation import translate
from reportgen.spec.statement import Sort
from reportgen.spec.text.nodes import Document, Entry, Node, key_of
from reportgen.web.saving.values import Route, Value, plain


def type_in_stock(designation: str) -> str | None:
    part = catalogue().stock(None).find(designation)
    return part.type if part else None


class AsRead:
    def __init__(self, spec: Value, fields: Mapping[str, Field], part_type: str = "") -> None:
        """`part_type` holds where the spec names none."""
        self._routes: list[Route] = []  # a node's line is its number here
        self._typed, self._fields, self._part_type = self._node(spec, ()), fields, part_type
        self._root = lay_out(self._typed, fields).root
        self.spec = plain(self._root)

    def in_file(self, route: Route) -> Route:
        """Where a place in `spec` really stands. A block that the file lacks stands for the one that has its keys."""
        node = self._root
        for step in route:
            if isinstance(node.value, dict):
                node = next(entry.node for entry in node.value.values() if entry.typed_key == step)
            elif isinstance(node.value, list) and isinstance(step, int):
                node = node.value[step]
        return self._routes[node.place.line]

    def key_at(self, route: Route) -> str | None:
        """The one key that the word at this place in `spec` is read as. None if it only helps to work keys out."""
        place = self.in_file(route)
        texts = [(path, entry) for path, entry in self._read if isinstance(entry.node.value, str)]
        found = [(path, entry) for path, entry in texts if self._routes[entry.node.place.line] == place]
        if len(found) == 1 and found[0][1].typed_key == route[-1] and not found[0][1].node.reported:
            return found[0][0].rpartition(".")[2]
        return None

    def inputs(self) -> dict[str, str]:
        """The text of each input outside the load cases, also where it is worked out from a size or a ratio."""
        texts = {path: entry.node.value for path, entry in self._read if path.rpartition(".")[0] == "inputs"}
        return {path: text for path, text in texts.items() if isinstance(text, str)}

    def remarks(self) -> set[str]:
        """The words whose entries are printed, but give no input."""
        return {each.label for each in self._document.statements if each.sort is Sort.NOTE}

    @cached_property
    def _document(self) -> Document:
        documents = [Document(self._typed)]
        if self._part_type:
            documents.append(Document(self._node({"part": {"type": self._part_type}}, ())))
        with suppress(SpecError):  # the engine reports it
            return translate(documents, self._fields, catalogue().forms, type_in_stock)[0]
        return Document(self._node("", ()))

    @cached_property
    def _read(self) -> list[tuple[str, Entry]]:
        return list(_entries(self._document.root, ""))

    def _node(self, value: Value, route: Route) -> Node:
        place = Place("", len(self._routes))
        self._routes.append(route)
        if isinstance(value, str):
            return Node(value, place)
        if isinstance(value, list):
            return Node([self._node(item, (*route, index)) for index, item in enumerate(value)], place)
        entries: dict[str, Entry] = {}
        for key, each in value.items():
            name = f"{key_of(key)} as {key}" if key_of(key) in entries else key_of(key)  # the symbols d and D
            entries[name] = Entry(key, place, self._node(each, (*route, key)))
        return Node(entries, place)


def _entries(node: Node, path: str) -> Iterator[tuple[str, Entry]]:
    if isinstance(node.value, list):
        for number, item in enumerate(node.value, 1):
            yield from _entries(item, f"{path}[{number}]")
    for key, entry in node.value.items() if isinstance(node.value, dict) else ():
        here = f"{path}.{key}".lstrip(".")
        yield here, entry
        yield from _entries(entry.node, here)
