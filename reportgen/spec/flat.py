"""A spec as a flat table of fields, in which two specs can be compared."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from reportgen.spec.model import Spec
from reportgen.spec.resolved import resolved_tree
from reportgen.spec.text.quantity import Quantity, plain_number

_SAME_INPUT = 1e-6  # six digits, as when a size is retyped in another unit
SAME_RESULT = 1e-5


class Value(NamedTuple):
    text: str
    number: float | None = None


class Changed(NamedTuple):
    name: str
    old: str | None
    new: str | None


def fields_of(spec: Spec) -> dict[str, Value]:
    tree = resolved_tree(spec)
    tree["report"] = {key: tree["report"][key] for key in ("notes", "sources")}  # the rest is looks
    tree["criteria"]["pv_marginal_above"] = plain_number(spec.criteria.pv_marginal_above)  # whether typed or not
    del tree["reservations"]
    tree.pop("unread", None)  # what may matter of it is among those
    return dict(_flatten(tree, ""))


def changed(old: Mapping[str, Value], new: Mapping[str, Value], tolerance: float = _SAME_INPUT) -> Iterator[Changed]:
    for name in {**old, **new}:
        was, now = old.get(name), new.get(name)
        if was and now and was.number is not None and now.number is not None:
            same = math.isclose(was.number, now.number, rel_tol=tolerance)
        else:
            same = was == now
        if not same:
            yield Changed(name, was.text if was else None, now.text if now else None)


def _flatten(value: Any, name: str) -> Iterator[tuple[str, Value]]:
    if isinstance(value, Quantity) and value.formula:
        unit = value.kind.si
        yield name, Value(f"{unit.express(value.value):.6g} {unit.label}".strip() + f" ({value.formula})")
    elif isinstance(value, Quantity):
        yield name, Value(value.restated(), value.value)
    elif isinstance(value, Mapping):
        for key, item in value.items():
            step = f"[{key.value:.6g} °C]" if isinstance(key, Quantity) else f".{key}"
            yield from _flatten(item, f"{name}{step}".lstrip("."))
    elif isinstance(value, list | tuple):
        for number, item in enumerate(value, 1):
            yield from _flatten(item, f"{name}[{item.get('name', number) if isinstance(item, dict) else number}]")
    elif value:
        yield name, Value(str(value))
