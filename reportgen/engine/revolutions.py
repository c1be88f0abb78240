"""A speed counts revolutions. Where a load, a velocity or a check follows from one with no π, ω may have been meant."""

import math
from collections.abc import Iterator, Mapping

from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Verbatim
from reportgen.engine.headroom import LOAD_KEYS
from reportgen.engine.history.sheet import HistorySheet
from reportgen.engine.own_checks import figures_on
from reportgen.spec.account import Otherwise
from reportgen.spec.formulas.arithmetic import Amount
from reportgen.spec.formulas.conversions import holds_pi
from reportgen.spec.formulas.dimensions import RATE, TEMPERATURE, kind_of
from reportgen.spec.formulas.model import OwnCheck, Stated, Variable
from reportgen.spec.formulas.scope import FormulaFault, Scope, needs
from reportgen.spec.formulas.syntax import names_in, parse
from reportgen.spec.model import Motion
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.unit_text import PER_TURN
from reportgen.spec.units import Kind

_LEADS = ("inputs.lead", "inputs.pitch", "results.lead")
_ROUNDING = 1e-9


def doubt_revolutions(calculation: Calculation) -> None:
    s, spec = calculation.spanning, calculation.spec
    for case in spec.cases:
        inputs = {f"inputs.{key}": each for key, each in {**spec.inputs, **case.inputs}.items()}
        for key, given in case.inputs.items():
            is_a_rim = key == "velocity" and case.motion in (Motion.ROTATING, Motion.SLIDING)
            if given.formula and (key in LOAD_KEYS or is_a_rim):
                other = _with_omega(given, spec.variables, inputs)
                if other and other.value > given.value * (1 + _ROUNDING):
                    otherwise = Otherwise(key, Quantity(other.value, given.kind), case.name)
                    s.doubt("speed_without_pi", otherwise, subject=Verbatim(given.formula))
    for check in spec.checks:
        if worse := list(_worse_readings(calculation, check)):
            _, formula, value, limit = max(worse)
            sides = {"value": value, "limit": limit}.items()
            changes = (Otherwise(f"{check.id}.{key}", Quantity(a.value, kind_of(a.dimension))) for key, a in sides)
            s.doubt("speed_without_pi", *changes, subject=Verbatim(formula))


def _worse_readings(calculation: Calculation, check: OwnCheck) -> Iterator[tuple[float, str, Amount, Amount]]:
    """For each case in which ω strains the check more: that strain, the formula, and both sides.

    Speeds and counts among themselves need no π, so the check must deal in a length, a force or a mass.
    """
    variables, stated = calculation.spec.variables, (check.value, check.limit)
    for sheet in calculation.cases:
        found = figures_on([calculation.spanning, sheet])
        found |= sheet.figures_deciding(check.id) if isinstance(sheet, HistorySheet) else {}
        figures = {name: Quantity(each.value, each.kind) for name, each in found.items()}
        others, scope = [_with_omega(each, variables, figures) for each in stated], Scope(variables, figures)
        if not any(others):
            continue
        try:
            value, limit = map(scope.amount, stated)
        except FormulaFault:  # this case is spared the check
            continue
        has_a_force = any("newton" in dict(each.dimension) for each in scope.known.values())
        sides = others[0] or value, others[1] or limit
        if (has_a_force or "millimetre" in dict(limit.dimension)) and _strain(*sides) > _strain(
            value, limit
        ) + _ROUNDING:
            yield _strain(*sides), str(check.value if others[0] else check.limit), *sides


def _strain(value: Amount, limit: Amount) -> float:
    if limit.dimension == TEMPERATURE:
        return value.value - limit.value
    return abs(value.value) / limit.value if limit.value > 0 else math.inf


def _with_omega(stated: Stated, variables: Mapping[str, Variable], figures: Mapping[str, Quantity]) -> Amount | None:
    """With each speed in radians. None if a formula that stands on a speed has its π, or a length for each turn."""
    names = needs([stated], variables)
    typed = {name: variables[name].quantity if name in variables else figures.get(name) for name in names}
    speeds = {name: each for name, each in typed.items() if each and each.kind in (Kind.SPEED, Kind.FREQUENCY)}
    if not speeds:
        return None
    leads = {name for name, each in typed.items() if name in _LEADS or (each and PER_TURN.search(each.unit))}
    formulas = [stated.formula if isinstance(stated, Quantity) else stated]
    formulas += [variables[name].formula for name in names if name in variables]
    turning = (each for each in formulas if speeds.keys() & needs([each], variables))
    if any(holds_pi(parse(each)) or leads.intersection(names_in(each)) for each in turning):
        return None
    scope = Scope(variables, figures)
    scope.known |= {name: Amount(2 * math.pi * each.value, RATE) for name, each in speeds.items()}
    try:
        return scope.amount(stated)
    except FormulaFault:
        return None
