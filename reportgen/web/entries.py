"""A spec as the form holds it: one text for each spec path, such as `inputs.cases[2].load`.

A path is made of the field table's keys, whatever words the file uses for them. A list's item has a text of its own:
its number in the file, or NEW. So an item keeps its lines and comments when one above it is removed.
"""

import json
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from reportgen.engine.parts import PART_TYPES
from reportgen.spec.field import Field, Form
from reportgen.spec.fields import spec_fields
from reportgen.spec.meaning.part_type import USUAL_TYPE
from reportgen.spec.text.nodes import key_of
from reportgen.spec.words.terms import choice_for, key_for, read_term
from reportgen.web.reading import AsRead, type_in_stock
from reportgen.web.saving.values import Route, Value, Writer

SPEC = Field(Form.BLOCK, "", fields=spec_fields(tuple(PART_TYPES)))
NEW = "new"
VARIABLES = "variables"  # each is a block under its own name, such as variables.payload.value
WHOLES = (Form.BLOCK, Form.BLOCKS, Form.NAMED)  # they have no control of their own
KEYED_LINES = (Form.CURVE, Form.REMARKS)  # typed as lines of "key: value"
Texts = dict[str, str]
_SHORT = ("material.base", "material.name")  # either may stand as the whole block

_ITEM = re.compile(r"([\w.]+)\[([1-9]\d{0,3})\](.*)", re.ASCII | re.DOTALL)


class Entry(NamedTuple):
    route: Route  # to its place in the file
    value: Value
    text: str | None  # None for a block, which has no control


class InList(NamedTuple):
    """The parts of `inputs.cases[2].load`."""

    list: str
    number: int
    rest: str

    @property
    def item(self) -> str:
        return f"{self.list}[{self.number}]"


def in_list(path: str) -> InList | None:
    found = _ITEM.fullmatch(path)
    return InList(found[1], int(found[2]), found[3]) if found else None


def items_of(texts: Mapping[str, object], path: str) -> list[str]:
    items: list[str] = []
    while (item := f"{path}[{len(items) + 1}]") in texts:
        items.append(item)
    return items


def without_item(texts: Texts, item: str) -> Texts:
    """Those below it move up."""
    removed, rest = in_list(item), {}
    for path, text in texts.items():
        place = in_list(path)
        if not (place and removed and place.list == removed.list and place.number >= removed.number):
            rest[path] = text
        elif place.number > removed.number:
            rest[f"{place.list}[{place.number - 1}]{place.rest}"] = text
    return rest


def is_for_the_program(field: Field) -> bool:
    return field.help.startswith("Written by reportgen")


@lru_cache(maxsize=4096)
def field_at(path: str) -> Field | None:
    field = SPEC
    for step in path.split(".") if path else ():
        place = in_list(step)
        inner = field.fields.get(place.list if place and not place.rest else step)
        if field.form is Form.NAMED and step:
            inner = field._replace(form=Form.BLOCK)
        if inner is None or field.form is Form.BLOCKS or is_for_the_program(field):
            return None
        if place and inner.form is not Form.BLOCKS:
            return None
        field = inner._replace(form=Form.BLOCK) if place else inner
    return field


def paths_under(path: str, block: Field) -> list[str]:
    """Those of its controls and lists, in the order of the field table."""
    paths = []
    for key, field in block.fields.items():
        here = f"{path}.{key}".lstrip(".")
        if not is_for_the_program(field) and field.form is not Form.NAMED:
            paths += paths_under(here, field) if field.form is Form.BLOCK else [here]
    return paths


def read_entries(spec: Value, part_type: str) -> Mapping[str, Entry]:
    return _read_entries(json.dumps(spec), part_type)


@lru_cache(maxsize=64)  # each answer reads the same file again
def _read_entries(spec: str, part_type: str) -> Mapping[str, Entry]:
    read = AsRead(json.loads(spec), SPEC.fields, part_type)
    entries = _block(read.spec, "", (), part_type, read) if isinstance(read.spec, dict) else ()
    return {path: entry._replace(route=read.in_file(entry.route)) for path, entry in entries}


def is_under_another_word(path: str, entry: Entry) -> bool:
    is_rated = path.startswith(("inputs.", "material.")) and path not in _SHORT and bool(entry.text and field_at(path))
    return is_rated and not path.endswith("]") and key_of(str(entry.route[-1])) != path.rpartition(".")[2]


def is_in_doubt(entry: Entry) -> bool:
    """Whether its word has a second meaning, which a value typed under the form's own label does not have."""
    return any(meaning.is_reserved for meaning in read_term(str(entry.route[-1]), "inputs").meanings)


def texts_of(entries: Mapping[str, Entry]) -> Texts:
    return {path: entry.text for path, entry in entries.items() if entry.text is not None}


def part_type_of(*layers: Mapping[str, str], implied: str = USUAL_TYPE) -> str:
    """The nearest layer comes first. Empty where only the reader can tell, as for a company's own part number."""
    for layer in layers:
        if named := layer.get("part.type"):
            return named if named in PART_TYPES else ""
        if designation := layer.get("part.designation"):
            return type_in_stock(designation) or ""
    return implied


def _block(
    block: dict[str, Value], path: str, route: Route, part_type: str, read: AsRead
) -> Iterator[tuple[str, Entry]]:
    fields, taken = (field_at(path) or SPEC).fields, set()
    place = re.sub(r"\[\d+\]", "", path)
    form = PART_TYPES[part_type].form if part_type else None
    for typed, value in block.items():
        key = key_of(typed)
        if key not in fields or (place.startswith("inputs") and form and not form.takes(key)):  # a nut's "length"
            meant = key_for(typed, place, part_type, value if isinstance(value, str) else "")
            if form and meant != "size":  # the reader spreads a size over several keys
                meant = read.key_at((*route, typed)) or meant
            free = meant in fields and meant not in taken and meant not in set(map(key_of, block))
            key = meant if meant and free else re.sub(r"[.\[\]]", "_", key)
        taken.add(key)
        here = f"{path}.{key}".lstrip(".")
        if key != key_of(typed) and isinstance(value, str):
            value = read_term(typed, place).with_unit(value)  # load_kN: 2
        yield from _entries(value, here, (*route, typed), part_type, read)


def _entries(value: Value, path: str, route: Route, part_type: str, read: AsRead) -> Iterator[tuple[str, Entry]]:
    field = field_at(path)
    form = None if field is None or is_for_the_program(field) else field.form
    if field and form is Form.BLOCK and field.shorthand and isinstance(value, str) and value:
        yield path, Entry(route, value, None)
        yield f"{path}.{field.shorthand}", Entry(route, value, value)
    elif form is Form.BLOCK and (isinstance(value, dict) or not value):
        yield path, Entry(route, value, None)
        yield from _block(value if isinstance(value, dict) else {}, path, route, part_type, read)
    elif form is Form.NAMED and (isinstance(value, dict) or not value):
        yield path, Entry(route, value, None)
        for name, each in value.items() if isinstance(value, dict) else ():
            yield from _entries(each, f"{path}.{re.sub(r'[.[ ]', '_', name)}", (*route, name), part_type, read)
    elif form is Form.BLOCKS and (isinstance(value, list) or not value):
        yield path, Entry(route, value, None)
        for index, item in enumerate(value):
            here, place = f"{path}[{index + 1}]", (*route, index)
            yield here, Entry(place, item, str(index + 1))
            yield from (each for each in _entries(item, here, place, part_type, read) if each[0] != here)
    else:
        yield path, Entry(route, value, _text(value, field))


def one_line(value: Value) -> str:
    return " ".join(value.split()) if isinstance(value, str) else Writer("utf-8").inline(value)


def _text(value: Value, field: Field | None) -> str:
    form = field.form if field else None
    if form is Form.TEXTS:
        return "\n".join(map(one_line, value if isinstance(value, list) else [value]))
    if form in KEYED_LINES and isinstance(value, dict):
        return "\n".join(f"{at}: {one_line(factor)}" for at, factor in value.items())
    if form is Form.FRICTION and isinstance(value, list):
        return " to ".join(map(one_line, value))
    if field and form is Form.CHOICE and isinstance(value, str):
        return choice_for(value, field.choices) or one_line(value)
    return re.sub("\r\n?", "\n", value.strip()) if isinstance(value, str) else one_line(value)  # as a browser has it
