"""The author's variables, formulas and checks in the JSON results."""

from typing import Any

from reportgen.engine.findings import Assessment
from reportgen.engine.workings import Role, Working, workings
from reportgen.spec.model import Spec


def variables_json(assessment: Assessment) -> dict[str, list[dict[str, Any]]]:
    """`variables`, and `formulas` for the inputs that were worked out. Each is there only where the spec has any."""
    found: dict[str, list[dict[str, Any]]] = {}
    for step in workings(assessment, with_primes=False):
        if step.role is Role.VARIABLE:
            variable = assessment.spec.variables[step.name]
            texts = {key: getattr(variable, key) or None for key in ("label", "source", "in_place_of")}
            found.setdefault("variables", []).append({"name": step.name, **_worked_out(step), **texts})
        elif step.role is Role.INPUT:
            found.setdefault("formulas", []).append({"field": step.name, **_worked_out(step)})
    return found


def _worked_out(step: Working) -> dict[str, Any]:
    kind = step.figure.kind
    value = kind.in_json_unit(step.figure.value)
    return {"case": step.case, "value": value, "unit": kind.json_unit, "formula": step.formula or None}


def authors_mark(spec: Spec, id: str) -> dict[str, Any]:
    """What a check of the author's has beyond one of ours."""
    own = next((check for check in spec.checks if check.id == id), None)
    return {"author": True, "name": own.name, "source": own.source or None} if own else {}
