"""A spec with its entries in the blocks where the reader takes them to be, such as inputs that stand at the top."""

from collections.abc import Mapping

from reportgen.errors import Place
from reportgen.spec.field import Field
from reportgen.spec.meaning.placing import lay_out
from reportgen.spec.text.nodes import Entry, Node, key_of
from reportgen.web.saving.values import Route, Value, plain


class Placed:
    def __init__(self, spec: Value, fields: Mapping[str, Field]) -> None:
        self._routes: list[Route] = []  # a node's line is its number here
        self._root = lay_out(self._node(spec, ()), fields).root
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
