"""The other reading of a spec: the same part, with the alternative that a doubt names in place of what was read."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from reportgen.spec.account import Otherwise
from reportgen.spec.fields import CASE, FIGURES
from reportgen.spec.formulas.model import AUTHORS
from reportgen.spec.model import Case, Motion, Spec


def read_otherwise(spec: Spec, changes: Iterable[Otherwise]) -> Spec:
    for key, value, name in changes:
        if key in ("p_derating", "pv_derating", "friction"):
            spec = _with_attribute(spec, key, value)
        elif key in FIGURES:
            spec = _with_own_limit(spec, key, value, name)
        elif key.startswith(AUTHORS):
            spec = _with_side(spec, key, value)
        elif key in CASE:
            cases = (_with(case, key, value) if name in (None, case.name) else case for case in spec.cases)
            spec = replace(spec, cases=tuple(cases))
        elif isinstance(value, str) or key in spec.choices:
            spec = replace(spec, choices=_changed(spec.choices, key, value))
        else:
            spec = replace(spec, inputs=_changed(spec.inputs, key, value))
    return spec


def _with(case: Case, key: str, value: Any) -> Case:
    """A figure takes the place of the other ways to give the same thing, as a travel speed does of a velocity."""
    if key == "load_direction":
        return case._replace(load_direction=value or "")
    if key == "screw_loading":
        return case._replace(screw_loading=value or "")
    if key == "motion":
        return case._replace(motion=Motion(value))
    rivals = {other for other, field in CASE.items() if key in field.instead_of or other in CASE[key].instead_of}
    kept = {other: given for other, given in case.inputs.items() if value is None or other not in rivals}
    return case._replace(inputs=_changed(kept, key, value))


def _with_attribute(spec: Spec, key: str, value: Any) -> Spec:
    """A curve or the friction, which are attributes of the material."""
    changed: dict[str, Any] = {key: value if value or key == "friction" else ()}
    return replace(spec, material=spec.material._replace(**changed))


def _with_side(spec: Spec, key: str, value: Any) -> Spec:
    """The key is a check's id, then .value or .limit."""
    id, _, side = key.rpartition(".")
    return replace(
        spec, checks=tuple(each._replace(**{side: value}) if each.id == id else each for each in spec.checks)
    )


def _with_own_limit(spec: Spec, key: str, value: Any, name: str | None) -> Spec:
    """It counts as the spec's own figure, so no threshold is lowered for it as for a borrowed one."""
    material = spec.material
    origin = material.origin and material.origin._replace(overridden=(*material.origin.overridden, key))
    if name is None or key not in material.figures:
        return replace(spec, material=material._replace(figures=_changed(material.figures, key, value), origin=origin))
    # A worksheet looks for a figure in its case first, so the other cases keep the material's.
    cases = (case._replace(inputs={**case.inputs, key: value}) if case.name == name else case for case in spec.cases)
    return replace(spec, cases=tuple(cases), material=material._replace(origin=origin))


def _changed(figures: Any, key: str, value: object) -> dict[str, Any]:
    return {each: given for each, given in {**figures, key: value}.items() if given is not None}
