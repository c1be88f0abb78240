"""A part number spelt out in the form's texts."""

from reportgen.report.numbers import INPUT_DIGITS
from reportgen.report.wording import NO_BREAK
from reportgen.spec.stock import SIZE_KEYS
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.units import Kind
from reportgen.web.draft import Draft
from reportgen.web.entries import Texts
from reportgen.web.words import wording


def without_part_number(draft: Draft) -> Texts:
    """What it stood for, in its place, so that one of those figures can change."""
    if not draft.texts.get("part.designation"):
        return {}
    texts = {}
    if draft.assessment:
        spec = draft.assessment.spec
        sizes: dict[str, Quantity | str] = {**spec.inputs, **spec.choices}
        texts = {f"inputs.{key}": size_as_typed(sizes[key]) for key in SIZE_KEYS if key in sizes} | {
            "part.type": spec.part.type
        }
        texts |= {"material.base": spec.material.origin.id} if spec.material.origin else {}
    return {path: text for path, text in texts.items() if not draft.texts.get(path)} | {"part.designation": ""}


def size_as_typed(size: Quantity | str) -> str:
    return size if isinstance(size, str) else size.typed or as_typed(size.kind, size.value, "si")


def as_typed(kind: Kind, value: float, units: str) -> str:
    return wording("en", units).quantity(kind, value, INPUT_DIGITS).replace(NO_BREAK, " ")
