"""What a spec inherits, as it is typed in the other files. The form needs this also while the spec has errors."""

import os
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Problem, Refusal, SpecError
from reportgen.files import read_bytes
from reportgen.loading import catalogue
from reportgen.spec.field import Form
from reportgen.spec.library import find_entry
from reportgen.spec.meaning.translation import translate
from reportgen.spec.resolve.layers import Layers, documents_of, read_layers
from reportgen.spec.resolve.named_lubrication import take_lubrication_from_name
from reportgen.spec.resolve.variables import Definitions
from reportgen.spec.text.nodes import Document, key_of, read_document
from reportgen.spec.text.values import Reading
from reportgen.web.entries import SPEC, Texts, field_at, in_list, read_entries, texts_of
from reportgen.web.reading import type_in_stock
from reportgen.web.saving.values import plain


class Inherited(NamedTuple):
    text: str
    file: str


def inherited_from(extends: str, spec: Path, part_type: str) -> dict[str, Inherited]:
    """The nearest file's text for each path. A list is inherited whole."""
    found: dict[str, Inherited] = {}
    beside = spec
    with suppress(SpecError):  # the engine reports it
        for _ in range(limits.EXTENDS_DEPTH):
            if not extends:
                break
            beside = Path(os.path.normpath(beside.parent / extends.replace("\\", "/")))
            texts = _texts(read_bytes(beside, limits.SPEC_BYTES), part_type)
            nearer = {place.list for place in map(in_list, found) if place}
            for path, text in texts.items():
                if text and path != "extends" and not ((place := in_list(path)) and place.list in nearer):
                    found.setdefault(path, Inherited(_seen_from(spec, beside, path, text), beside.name))
            extends = texts.get("extends", "")
    return found


def faults_of_shared(document: Document) -> tuple[Problem, ...]:
    """A file that others extend need not be a whole spec, so only its keys, its values and its material are checked."""
    reading = Reading()
    try:
        documents = translate(documents_of(document, None), SPEC.fields, catalogue().forms, type_in_stock)
        layers = read_layers(reading, documents, SPEC.fields)
        _look_up_material(reading, layers)
        Definitions(reading, layers, {})
        reading.finish()
    except SpecError as error:
        return error.problems
    return ()


def _look_up_material(reading: Reading, layers: Layers) -> None:
    named = layers.nearest("library")
    library = partial(catalogue().library, named.value if named else None)
    take_lubrication_from_name(reading, layers, library)
    *farther, own = layers.blocks("material")
    base, names = own.get("base"), {key_of(block["name"].value or "") for block in farther if "name" in block}
    if base and base.value and key_of(base.value) not in names:
        try:
            find_entry(library(), base.value)
        except Refusal as refusal:
            reading.refuse(base.place, base.field, refusal.message)


def _seen_from(spec: Path, file: Path, path: str, text: str) -> str:
    """A file's name is relative to the file that holds it."""
    field = field_at(path)
    if field is None or field.form is not Form.PATH or text in field.choices or Path(text).is_absolute():
        return text
    return Path(os.path.relpath(file.parent / text, spec.parent)).as_posix() if file.drive == spec.drive else text


@lru_cache(maxsize=32)
def _texts(data: bytes, part_type: str) -> Texts:
    return texts_of(read_entries(plain(read_document(data, "").root), part_type))
