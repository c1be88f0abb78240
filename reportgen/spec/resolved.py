"""Writes a Spec back out with nothing left to look up: no defaults, no `extends`, no library, no paths."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from reportgen.resources import BUILT_IN_TEMPLATES
from reportgen.spec.fields import DUTY, GEOMETRY, SERVICE
from reportgen.spec.formulas.model import written_out
from reportgen.spec.model import Case, Criteria, Material, Motion, Origin, Spec
from reportgen.spec.text.quantity import Quantity, plain_number, read_quantity
from reportgen.spec.units import Kind
from reportgen.version import FORMAT, VERSION

_MARK = "# Resolved by reportgen"


def is_resolved(data: bytes) -> bool:
    return _MARK.encode() in data[:30]


def resolved_tree(spec: Spec) -> dict[str, Any]:
    """The spec as nested blocks, with quantities still as Quantity."""
    shared: dict[str, Any] = {**spec.inputs, **spec.choices}
    if spec.material.wear_guide or "wear_factor" in spec.material.figures:
        moving = any(case.motion is not Motion.STATIC for case in spec.cases)
        shared = (
            {"duty_cycle": read_quantity("100 %", Kind.SHARE), **shared}
            if moving and "duty_cycle" not in shared
            else shared
        )
    inputs = {key: shared[key] for key in GEOMETRY | SERVICE if key in shared}
    inputs |= {"cases": [_case(case) for case in spec.cases]} if spec.has_cases else _case(spec.cases[0])
    project = spec.project._asdict() | {"revisions": [revision._asdict() for revision in spec.project.revisions]}
    template = spec.report.template if spec.report.template in BUILT_IN_TEMPLATES else ""
    no_files = {"template": template, "theme": "", "figures": (), "attachments": ()}
    return {
        "format": FORMAT,
        "project": project,
        "part": spec.part._asdict(),
        **written_out(spec.variables, spec.checks),
        "inputs": inputs,
        "material": _material(spec.material),
        "criteria": _criteria(spec.criteria),
        "report": spec.report._asdict() | no_files | {"sources": dict(spec.report.sources)},
        "unread": {"texts": spec.account.unread, "ignored_columns": spec.account.ignored_columns}
        if spec.account.unread or spec.account.ignored_columns
        else {},
        "accepted": [each.stored() for each in spec.account.accepted],
        "reservations": [doubt.stored() for doubt in spec.account.doubts],
    }


def resolved_yaml(spec: Spec) -> bytes:
    head = f"{_MARK} {VERSION}: defaults, inherited blocks and library figures are filled in."
    return as_yaml(resolved_tree(spec), head)


def as_yaml(tree: Mapping[str, Any], head: str = "") -> bytes:
    return "\n".join([head, *_lines(tree, ""), ""]).encode()


def _criteria(criteria: Criteria) -> dict[str, str]:
    """A p·v threshold that follows from the other and the part type is left out, so that it follows an edit too."""
    pv = "" if criteria.pv_follows else plain_number(criteria.pv_marginal_above)
    return {"marginal_above": plain_number(criteria.marginal_above), "pv_marginal_above": pv}


def _case(case: Case) -> dict[str, Any]:
    motion = "" if case.motion is Motion.SLIDING else case.motion
    values: dict[str, Any] = {"service_factor": read_quantity("1", Kind.NUMBER), "motion": motion, **case.inputs}
    values |= {"load_direction": case.load_direction, "screw_loading": case.screw_loading}
    if case.history:
        values = {key: value for key, value in values.items() if key not in case.history.samples.peaks}
        values |= {"motion": case.history.request.motion, "history": case.history.resolved()}
    return {"name": case.name, **{key: values[key] for key in ("share", *DUTY) if key in values}}


def _material(material: Material) -> dict[str, Any]:
    block: dict[str, Any] = {"name": material.name, **material.figures}
    block |= dict.fromkeys(sorted(material.not_rated), "not rated")
    for key, curve in (("p_derating", material.p_derating), ("pv_derating", material.pv_derating)):
        block[key] = {at: plain_number(factor) for at, factor in curve}
    if material.wear_guide:
        block["wear_factor"] = "guide"
    if material.textbook_wear:
        block["wear_factor"] = "library"
    if material.friction and "friction" not in material.figures:
        block["friction"] = " to ".join(map(plain_number, dict.fromkeys(material.friction)))
    block["wall_series"] = material.wall_series
    return block | {"source": material.source, "origin": material.origin and _origin(material.origin)}


def _origin(origin: Origin) -> dict[str, Any]:
    provisos = [{"remark": proviso.remark, **dict(proviso.limits)} for proviso in origin.provisos]
    return origin._asdict() | {"provisos": provisos, "wear": origin.wear and origin.wear._asdict()}


def _quote(text: str) -> str:
    # JSON's strings are YAML's double-quoted ones, so no text can turn into a number or a date.
    return json.dumps(text, ensure_ascii=False)


def _lines(block: Mapping[Any, Any], indent: str) -> Iterator[str]:
    for name, value in block.items():
        key = _quote(name.restated()) if isinstance(name, Quantity) else name  # a curve's temperature
        if not value:
            continue
        if isinstance(value, Quantity):
            yield f"{indent}{key}: {_quote(value.restated())}"
        elif isinstance(value, dict):
            yield f"{indent}{key}:"
            yield from _lines(value, indent + "  ")
        elif isinstance(value, list | tuple):
            yield f"{indent}{key}:"
            for item in value:
                lines = list(_lines(item, indent + "    ")) if isinstance(item, dict) else [_quote(item)]
                yield f"{indent}  - {lines[0].lstrip() if lines else '{}'}"
                yield from lines[1:]
        else:
            yield f"{indent}{key}: {value if isinstance(value, int) else _quote(str(value))}"
