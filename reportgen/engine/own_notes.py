"""What a reader must know about the author's variables and checks."""

import math
import re
from collections.abc import Mapping

from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Verbatim
from reportgen.engine.headroom import LOAD_KEYS, SPEED_KEYS
from reportgen.spec.account import Otherwise
from reportgen.spec.formulas.arithmetic import Amount
from reportgen.spec.formulas.dimensions import RATE
from reportgen.spec.formulas.model import Variable
from reportgen.spec.formulas.scope import FormulaFault, Scope, needs
from reportgen.spec.model import Motion
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.units import Kind

_PI = re.compile(r"\bpi\b|π")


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
        _doubt_revolutions(calculation)


def _doubt_revolutions(calculation: Calculation) -> None:
    """A speed counts revolutions. Where a load or a velocity follows from one with no π, ω may have been meant."""
    spec = calculation.spec
    for case in spec.cases:
        inputs = {f"inputs.{key}": each for key, each in {**spec.inputs, **case.inputs}.items()}
        for key, given in case.inputs.items():
            is_a_rim = key == "velocity" and case.motion in (Motion.ROTATING, Motion.SLIDING)
            if given.formula and (key in LOAD_KEYS or is_a_rim):
                value = _with_omega(given, spec.variables, inputs)
                if value > given.value * (1 + 1e-9):
                    otherwise = Otherwise(key, Quantity(value, given.kind), case.name)
                    calculation.spanning.doubt("speed_without_pi", otherwise, subject=Verbatim(given.formula))


def _with_omega(given: Quantity, variables: Mapping[str, Variable], inputs: Mapping[str, Quantity]) -> float:
    """The value with each speed in radians, unless a formula that stands on a speed has its π."""
    scope = Scope(variables, inputs)
    names = needs([given], variables)
    typed = {name: variables[name].quantity if name in variables else inputs.get(name) for name in names}
    speeds = {name: each for name, each in typed.items() if each and each.kind in (Kind.SPEED, Kind.FREQUENCY)}
    formulas = (given.formula, *(variables[name].formula for name in names if name in variables))
    if not speeds or any(_PI.search(each) and speeds.keys() & needs([each], variables) for each in formulas):
        return given.value
    scope.known |= {name: Amount(2 * math.pi * each.value, RATE) for name, each in speeds.items()}
    try:
        return scope.amount(given).value
    except FormulaFault:
        return given.value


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
