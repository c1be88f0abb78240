"""From the form's texts to the edits that make the file say the same."""

from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import Path

from reportgen.errors import Problem, Refusal, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.field import Form
from reportgen.web.entries import (
    KEYED_LINES,
    NEW,
    VARIABLES,
    WHOLES,
    Entry,
    Texts,
    field_at,
    in_list,
    items_of,
    one_line,
)
from reportgen.web.folder import WRITABLE, Folder
from reportgen.web.saving.values import Edit, Route, Value, value_at, with_edit


def path_in_file(path: str, texts: Texts) -> str:
    """Where a list's item stood before others were removed."""
    place = in_list(path)
    return f"{place.list}[{texts.get(place.item, NEW)}]{place.rest}" if place else path


class Editor:
    def __init__(self, spec: Value, entries: Mapping[str, Entry], folder: Folder, file: Path) -> None:
        self.spec, self.entries, self.folder, self.file = spec, entries, folder, file
        self.edits: list[Edit] = []
        self._routes: dict[str, Route] = {"": ()} | {path: entry.route for path, entry in entries.items()}

    def edits_for(self, texts: Texts, misnamed: set[str]) -> list[Edit]:
        """Raises SpecError for a text that must not be written.

        The file's word for a `misnamed` path would mean something else than its label, so it gives way to the key.
        """
        values = self._changed_values(texts, misnamed)
        for path in sorted(misnamed):
            self._do(self._routes.pop(path), None)
        gone = []
        for path, value in values.items():
            if not value:
                gone.append(path_in_file(path, texts))
            elif not ((place := in_list(path)) and texts[place.item] == NEW):
                self._set(path_in_file(path, texts), value)
        for path in sorted({place.list for place in map(in_list, [*texts, *self.entries]) if place}):
            kept = [texts[item] for item in items_of(texts, path)]
            gone += [item for item in items_of(self.entries, path) if self.entries[item].text not in kept]
            self._append(path, [_new_item(item, values) for item in items_of(texts, path) if texts[item] == NEW])
        gone += self._left_empty()  # a key without its figure cannot be cleared by typing
        routes = {self._routes[path] for path in gone if path in self._routes}
        for route in sorted(routes, key=lambda route: [str(step).zfill(9) for step in route], reverse=True):
            self._remove(route)  # from the last item, so that the others keep their places
        return self.edits

    def _changed_values(self, texts: Texts, misnamed: set[str]) -> dict[str, Value]:
        values, problems = {}, []
        for path, text in texts.items():
            old = self.entries.get(path_in_file(path, texts))
            if path.endswith("]") or (text == (old.text if old else "") and path_in_file(path, texts) not in misnamed):
                continue
            try:
                values[path] = self._value(path, text, old.value if old else "")
            except Refusal as refusal:
                problems.append(Problem(str(self.file), refusal.message, field=path))
        if problems:
            raise SpecError(problems)
        return values

    def _value(self, path: str, text: str, old: Value) -> Value:
        field, lines = field_at(path), [line.strip() for line in text.split("\n") if line.strip()]
        if not text:
            return text
        if field is None and old and path.startswith(("inputs.", "material.")):
            return text  # as under a radius or a pitch; the reader refuses a word that it does not know
        if field is None:
            raise Refusal(Message("web-no-key"))
        if field.fields.get(field.shorthand, field).form is Form.PATH and text not in field.choices:
            named = self.folder.inside(text, self.file)
            # The browser can write such a file, and a template may include any file beside it, even a signing key.
            if path == "report.template" and {named.suffix.lower(), named.resolve().suffix.lower()} & {*WRITABLE}:
                raise Refusal(Message("web-no-template"))
        if field.form is Form.TEXTS:
            unchanged = {one_line(item): item for item in (old if isinstance(old, list) else [old])}
            if len(lines) == 1 and ".history." in path:  # one column, and no components
                return lines[0]
            return [unchanged.get(line, line) for line in lines]
        if field.form in KEYED_LINES:
            points: dict[str, Value] = {}
            for at, _, factor in (map(str.strip, line.partition(":")) for line in lines):
                if at in points:
                    raise Refusal(Message("web-named-twice", key=quoted(at)))
                was = value_at(old, (at,))
                points[at] = was if was is not None and one_line(was) == factor else factor
            return points
        return text

    def _left_empty(self) -> Iterator[str]:
        for path, entry in self.entries.items():
            field = field_at(path)
            optional = field and field.form in (*WHOLES, Form.TEXT, Form.TEXTS, Form.DATE, Form.PATH, Form.REMARKS)
            if entry.text == "" and not optional and value_at(self.spec, entry.route) == "":
                yield path

    def _route(self, path: str) -> Route:
        """A block that is written as one text grows before it takes a second key."""
        if path not in self._routes:
            block, _, key = path.rpartition(".")
            route, field = self._route(block), field_at(block)
            if (
                field
                and field.form is Form.BLOCK
                and field.shorthand
                and (short := value_at(self.spec, route))
                and isinstance(short, str)
            ):
                read_as = (path for path, at in self._routes.items() if at == route and path.startswith(f"{block}."))
                held = next(read_as, field.shorthand).rpartition(".")[2]
                self._do(route, {held: short})
                self._routes[f"{block}.{held}"] = (*route, held)
            self._routes[path] = (*route, key)
        return self._routes[path]

    def _set(self, path: str, new: Value) -> None:
        block, _, key = path.rpartition(".")
        if block.startswith(f"{VARIABLES}.") and key == "value" and not value_at(self.spec, self._route(block)):
            self._routes[path] = self._route(block)  # as a text, until it gets a label or a source
        route = self._route(path)
        old = value_at(self.spec, route)
        if isinstance(old, dict) and isinstance(new, dict):
            edits = [Edit((*route, key), new.get(key)) for key in new | old if old.get(key) != new.get(key)]
        elif isinstance(old, list) and isinstance(new, list):
            edits = list(_line_edits(route, old, new))
        else:
            edits = [Edit(route, new)]
        for edit in edits:
            self._do(*edit)

    def _append(self, path: str, items: list[Value]) -> None:
        while items and not items[-1]:  # added, and not yet filled in
            items.pop()
        for item in items:
            route = self._route(path)
            self._do((*route, len(value_at(self.spec, route) or ())), item)

    def _remove(self, route: Route) -> None:
        """With the block or list that it leaves empty. An item stays, so that the others keep their numbers."""
        if value_at(self.spec, route) is not None:
            self._do(route, None)
            if len(route) > 1 and isinstance(route[-2], str) and not value_at(self.spec, route[:-1]):
                self._remove(route[:-1])

    def _do(self, route: Route, value: Value | None, inserts: bool = False) -> None:
        self.edits.append(Edit(route, value, inserts))
        self.spec = with_edit(self.spec, self.edits[-1])


def _new_item(item: str, values: Mapping[str, Value]) -> Value:
    """In the order of the field table."""
    keys = field.fields if (field := field_at(item)) else {}
    found = {key: values.get(f"{item}.{key}") or _new_item(f"{item}.{key}", values) for key in keys}
    return {key: value for key, value in found.items() if value}


def _line_edits(route: Route, old: list[Value], new: list[Value]) -> Iterator[Edit]:
    """A line that stays keeps its place, and so its comment. From the last, so that the places above hold."""
    matcher = SequenceMatcher(None, [one_line(each) for each in old], [one_line(each) for each in new], autojunk=False)
    for _, start, end, first, last in reversed(matcher.get_opcodes()):
        for at, (was, line) in enumerate(zip_longest(old[start:end], new[first:last]), start):
            if line != was:
                yield Edit((*route, min(at, start + last - first)), line, inserts=was is None)
