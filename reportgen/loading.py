"""Loads specs from files, with the part types and the material library that they may name."""

from pathlib import Path

from reportgen import limits
from reportgen.engine.parts import PART_TYPES
from reportgen.files import read_bytes
from reportgen.materials.library import load_library
from reportgen.spec.model import Original, Spec
from reportgen.spec.nodes import read_document
from reportgen.spec.reader import Catalogue, read_spec

_FORMS = {name: part.form for name, part in PART_TYPES.items()}


def catalogue(library: str | None = None) -> Catalogue:
    """`library` is the company's file for specs that name none."""
    return Catalogue(_FORMS, lambda named: load_library(named or library))


def spec_from_bytes(data: bytes, source: str, library: str | None = None) -> Spec:
    return read_spec(read_document(data, source), Original(Path(source).name, data), catalogue(library))


def load_spec(path: str | Path) -> Spec:
    """Read one YAML spec. Raises SpecError with all of the file's problems."""
    return spec_from_bytes(read_bytes(path, limits.SPEC_BYTES), str(path))
