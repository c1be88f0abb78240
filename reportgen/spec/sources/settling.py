"""Settles the columns of a row whose meaning depends on its material, which may come from the base."""

from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import replace

from reportgen.errors import SpecError
from reportgen.spec.account import Doubt
from reportgen.spec.meaning.entries import entries_of
from reportgen.spec.model import Spec
from reportgen.spec.sources import prose
from reportgen.spec.sources.columns import term_of
from reportgen.spec.text.nodes import Document, Entry
from reportgen.spec.text.quantity import read_quantity
from reportgen.spec.units import Kind

LIMIT_OR_DUTY = "may be the duty or the material's limit"
_LIMITS = ("temperature_min", "temperature_max")
_DRAWING_FITS = ("shaft_fit", "housing_fit")
_ABOUT_FITS = [f"inputs.{key}" for key in _DRAWING_FITS]

Reader = Callable[[Document], Spec]


def read_row(document: Document, read: Reader) -> Spec:
    """Any other document is just read."""
    if not document.root.place.cell:
        return read(document)
    try:
        return _read_settled(document, read)
    except SpecError:
        if (renamed := _with_name_as_base(document)) is None:
            raise
    return _read_settled(renamed, read)


def _with_name_as_base(document: Document) -> Document | None:
    """A CAD system's "Material Name" names a library entry, unless the row or its base gives the limits."""
    material = entries_of(document.root.child("material"))
    if material.keys() != {"name"} or "." in material["name"].typed_key:
        return None
    blocks = entries_of(document.root)
    node = blocks["material"].node._replace(value={"base": material["name"]._replace(typed_key="material")})
    root = document.root._replace(value=blocks | {"material": blocks["material"]._replace(node=node)})
    return replace(document, root=root)


def _read_settled(document: Document, read: Reader) -> Spec:
    with suppress(SpecError):  # the last line raises it
        document = _with_limits_settled(document, read)
    return _read_with_or_without_fits(document, read)


def _read_with_or_without_fits(document: Document, read: Reader) -> Spec:
    """Many lists copy the fits from the drawing, also where they give no clearance."""
    try:
        return read(document)
    except SpecError as error:
        fits = _entries(document, "inputs", _DRAWING_FITS)
        asks_for_clearance = _entries(document, "inputs", ("bore_fit",))
        if not fits or asks_for_clearance or any(problem.field not in _ABOUT_FITS for problem in error.problems):
            raise
    doubts = [*document.doubts, prose.passed_over(", ".join(map(_as_listed, fits)))]
    return read(replace(_without(document, "inputs", _DRAWING_FITS), doubts=doubts))


def _with_limits_settled(document: Document, read: Reader) -> Document:
    """ "Temperature max" can be a limit only where the part has a temperature to hold against it."""
    others = [problem for problem in document.problems if LIMIT_OR_DUTY not in problem.message]
    if others == document.problems:
        return document
    settled = replace(document, problems=others, doubts=[*document.doubts])
    spec = _read_with_or_without_fits(_without(settled, "material", _LIMITS), read)
    _read_with_or_without_fits(settled, read)  # so that each is known to be a temperature
    if not all("temperature" in case.inputs for case in spec.cases):
        return document
    for key in _LIMITS:
        for entry in _entries(document, "material", (key,)):
            is_the_key, is_harmless = (
                term_of(entry.typed_key).word.lower() == key,
                _would_pass_as_duty(entry, key, spec),
            )
            if not (is_the_key or is_harmless):
                return document
            if not (is_the_key and is_harmless):
                settled.doubts.append(Doubt("list-limit-or-duty", _as_listed(entry)))
    return settled


def _would_pass_as_duty(entry: Entry, key: str, spec: Spec) -> bool:
    material = spec.material
    if material.p_derating or material.pv_derating or (material.origin and key in material.origin.overridden):
        return False
    if key not in material.figures:
        return material.origin is None
    stated = read_quantity(term_of(entry.typed_key).with_unit(str(entry.node.value)), Kind.TEMPERATURE).value
    limit = material.figures[key].value
    return stated <= limit if key == "temperature_max" else stated >= limit


def _entries(document: Document, block: str, keys: Sequence[str]) -> list[Entry]:
    entries = entries_of(document.root.child(block))
    return [entries[key] for key in keys if key in entries]


def _without(document: Document, block: str, keys: Collection[str]) -> Document:
    blocks = dict(entries_of(document.root))
    if rest := {key: entry for key, entry in entries_of(document.root.child(block)).items() if key not in keys}:
        blocks[block] = blocks[block]._replace(node=blocks[block].node._replace(value=rest))
    else:
        blocks.pop(block, None)
    return replace(document, root=document.root._replace(value=blocks))


def _as_listed(entry: Entry) -> str:
    return f"{entry.typed_key}: {entry.node.value}"
