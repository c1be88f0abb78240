"""What a reader must know about the author's variables and checks."""

from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Verbatim
from reportgen.engine.headroom import LOAD_KEYS, SPEED_KEYS
from reportgen.engine.revolutions import doubt_revolutions
from reportgen.spec.formulas.scope import needs
from reportgen.spec.text.quantity import Quantity


def note_formulas(calculation: Calculation) -> None:
    s, spec = calculation.spanning, calculation.spec
    for variable in spec.variables.values():
        if variable.in_place_of:
            tried = variable.stated.restated() if isinstance(variable.stated, Quantity) else variable.formula
            details = {"subject": variable.name, "value": tried.removeprefix("="), "old": variable.in_place_of}
            s.reserve("variable_tried", **{name: Verbatim(text) for name, text in details.items()})
    if spec.checks:
        s.note("own_checks")
        _note_service_factor(calculation)
    if spec.variables:
        _note_headroom(calculation)
    if spec.has_formulas:
        doubt_revolutions(calculation)


def _note_service_factor(calculation: Calculation) -> None:
    """The factor is in a check if the check changes without it."""
    s, spec = calculation.spanning, calculation.spec
    factored = [case for case in spec.cases if (factor := case.inputs.get("service_factor")) and factor.value != 1]
    if not factored:
        return
    plain = calculation.again({case.name: {"service_factor": 1.0} for case in factored})
    now, without = ({(c.id, c.case, c.demand.value, c.capacity.value) for c in x.checks} for x in (calculation, plain))
    changed = {id for id, *_ in now - without}
    for code, is_in in (("own_checks_factored", True), ("own_checks_unfactored", False)):
        if names := [check.name for check in spec.checks if (check.id in changed) is is_in]:
            s.note(code, names=Verbatim(", ".join(names)))


def _note_headroom(calculation: Calculation) -> None:
    """Headroom and remedies change inputs, so they tell nothing about a variable behind a load and a check."""
    spec = calculation.spec
    duties = [case.inputs[key] for case in spec.cases for key in (*LOAD_KEYS, *SPEED_KEYS) if key in case.inputs]
    behind = {name for name in needs(duties, spec.variables) if name in spec.variables}
    in_checks = needs((side for check in spec.checks for side in (check.value, check.limit)), spec.variables)
    if behind.intersection(in_checks) or (behind and not calculation.passes):
        calculation.spanning.note("variable_headroom")
