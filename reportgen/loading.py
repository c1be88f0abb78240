"""Loads specs from files, with the part types and the material library that they may name."""

from collections.abc import Mapping
from itertools import islice
from pathlib import Path

from reportgen import limits
from reportgen.engine import own_checks
from reportgen.engine.calculation import Calculation
from reportgen.engine.history.sheet import HistorySheet
from reportgen.engine.objections import objections, results_by_id
from reportgen.engine.parts import PART_TYPES
from reportgen.errors import SpecError
from reportgen.files import read_bytes
from reportgen.materials.library import load_library, load_stock
from reportgen.materials.stock import Stock
from reportgen.spec.forms import Objection
from reportgen.spec.model import Original, Spec
from reportgen.spec.resolve.catalogue import Catalogue
from reportgen.spec.resolve.reader import read_spec
from reportgen.spec.text.nodes import read_document


def _objections(spec: Spec) -> list[Objection]:
    """The author's checks may name results, so they are tried only on a part that can be rated."""
    found = objections(spec)
    if found or not spec.checks:
        return found
    calculation = Calculation(spec)
    samples = [each for sheet in calculation.cases if isinstance(sheet, HistorySheet) for each in sheet.rated]
    at_samples = (found for each in samples for found in own_checks.objections_at(each.time or 0.0, each.sheet))
    return list(own_checks.objections(calculation.cases, calculation.spanning)) or list(islice(at_samples, 1))


_FORMS = {name: part.form for name, part in PART_TYPES.items()}
_NOTHING_AT_HAND = Catalogue(_FORMS, lambda _: {}, lambda _: Stock(with_makers=False), _objections, for_stored=True)


def catalogue(library: str | None = None) -> Catalogue:
    """`library` is the company's file for specs that name none."""
    return Catalogue(
        _FORMS,
        lambda named: load_library(named or library),
        lambda named: load_stock(named or library),
        _objections,
        results=results_by_id,
    )


def spec_from_bytes(
    data: bytes,
    source: str,
    library: str | None = None,
    *,
    self_contained: bool = False,
    language: str = "",
    tried: Mapping[str, str] = {},
) -> Spec:
    """A spec from inside a report is `self_contained`: it is read as it was stored, with no other file or library."""
    document = read_document(data, source)
    for key in ("extends", "library") if self_contained else ():
        if node := document.root.child(key):
            raise SpecError(node.place.problem(key, "is not allowed in a resolved spec"))
    known = _NOTHING_AT_HAND if self_contained else catalogue(library)
    return read_spec(document, Original(Path(source).name, data), known, language=language, tried=tried)


def load_spec(path: str | Path, *, library: str | Path | None = None) -> Spec:
    """Read one YAML spec. Raises SpecError with all of the file's problems."""
    return spec_from_bytes(read_bytes(path, limits.SPEC_BYTES), str(path), str(library) if library else None)
