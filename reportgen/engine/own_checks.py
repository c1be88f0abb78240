"""The author's own checks, rated like ours, and the formulas that follow an input on trial."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from reportgen import limits
from reportgen.engine.expression import Figure
from reportgen.engine.findings import Check
from reportgen.engine.rating import Rating
from reportgen.engine.worksheet import Worksheet
from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.forms import Objection
from reportgen.spec.formulas.arithmetic import Amount
from reportgen.spec.formulas.dimensions import TEMPERATURE, described, kind_of
from reportgen.spec.formulas.model import PLACE, OwnCheck
from reportgen.spec.formulas.scope import FormulaFault, Scope, needs
from reportgen.spec.model import Case, Spec
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.units import Kind

_NEEDS_MOTION = ("speed", "travel_speed", "swing", "half_angle", "stroke", "frequency", "velocity", "share")


def followed(spec: Spec, case: Case, trial: Mapping[str, float]) -> Mapping[str, float]:
    """The trial, with each formula that names an input worked out anew: a larger piston pushes harder."""
    if not spec.has_formulas:
        return trial
    given = {**spec.material.figures, **spec.inputs, **case.inputs}
    followers = [
        key
        for key, quantity in given.items()
        if quantity.formula and key not in trial and any("." in name for name in needs([quantity], spec.variables))
    ]
    if not followers:
        return trial
    tried = {key: Quantity(trial[key], each.kind) if key in trial else each for key, each in given.items()}
    scope, found = Scope(spec.variables, {f"inputs.{key}": each for key, each in tried.items()}), dict(trial)
    for key in followers:
        with suppress(FormulaFault):  # the reader will refuse a spec that is changed so
            value = scope.named(f"inputs.{key}").value
            if value > 0 or given[key].kind is Kind.TEMPERATURE:
                found[key] = value
    return found


def rate_own_checks(s: Worksheet) -> None:
    """Each check whose figures this load case has."""
    for number, check in enumerate(s.spec.checks, 1):
        _rate(s, number, check, [s])


def rate_spanning_checks(spanning: Worksheet, cases: Sequence[Worksheet]) -> bool:
    """Those that name a result of all cases together, such as the wear. Returns whether there is any."""
    rated = {check.id for s in cases for check in s.checks} if spanning.spec.checks else set()
    left = [(number, check) for number, check in enumerate(spanning.spec.checks, 1) if check.id not in rated]
    for number, check in left:
        if not _rate(spanning, number, check, _spanned(spanning, cases)):
            _fail(spanning, check)
    return bool(left)


def _spanned(spanning: Worksheet, cases: Sequence[Worksheet]) -> list[Worksheet]:
    return [spanning] if spanning.spec.has_cases else [spanning, cases[0]]


def _rate(s: Worksheet, number: int, check: OwnCheck, sheets: Sequence[Worksheet]) -> bool:
    try:
        value, limit = _sides(check, _scope(sheets))
    except FormulaFault as fault:
        if not fault.missing:
            _fail(s, check)
        return not fault.missing
    kind = kind_of(limit.dimension, limit.value)
    demand = Figure(f"x_{number}", kind, value.value, per_case=True, calculated=True)
    capacity = Figure(f"x_{number},allow", kind, limit.value, per_case=True, calculated=isinstance(check.limit, str))
    if kind is Kind.TEMPERATURE:
        rating = Rating.PASS if value.value <= limit.value + 1e-9 else Rating.FAIL
        s.checks.append(Check(check.id, s.case.name, demand, capacity, None, s.spec.criteria.marginal_above, rating))
    else:
        s.check(check.id, demand, capacity)
    return True


def _fail(s: Worksheet, check: OwnCheck) -> None:
    """What cannot be worked out does not pass. Only a trial gets here, since the reader refuses such a spec."""
    s.check(check.id, Figure("", Kind.NUMBER, limits.LARGEST, per_case=True), Figure("", Kind.NUMBER, 1.0))


def named_figures(inputs: Mapping[str, Figure], results: Mapping[str, Figure]) -> dict[str, Figure]:
    """Under the names that a formula knows them by. Without a service factor, the design load is the load."""
    design = {f"design_{key}": inputs[key] for key in ("load", "axial_load") if key in inputs}
    if worked_out := results.get("bush_load") or results.get("thrust"):
        design["design_load"] = worked_out
    factor = inputs.get("service_factor")
    results = {**({} if factor and factor.value != 1 else design), **results}
    return {f"inputs.{key}": each for key, each in inputs.items()} | {f"results.{id}": f for id, f in results.items()}


def figures_on(sheets: Sequence[Worksheet]) -> dict[str, Figure]:
    inputs = {key: s[key] for s in map(Worksheet.blank, sheets) for key in (*s.spec.inputs, *s.case.inputs)}
    return named_figures(inputs, {id: result.figure for s in sheets for id, result in s.results.items()})


def _scope(sheets: Sequence[Worksheet]) -> Scope:
    figures = figures_on(sheets)
    return Scope(sheets[0].spec.variables, {name: Quantity(each.value, each.kind) for name, each in figures.items()})


def _sides(check: OwnCheck, scope: Scope) -> tuple[Amount, Amount]:
    """A negative value would pass any limit, so it is refused."""
    at_value, at_limit = f"{check.id}.value", f"{check.id}.limit"
    value, limit = scope.amount(check.value, at_value), scope.amount(check.limit, at_limit)
    if value.dimension != limit.dimension:
        message = Message("check-dimension", found=described(value.dimension), wanted=described(limit.dimension))
        raise FormulaFault(message, at_value)
    if value.dimension != TEMPERATURE and value.value < 0:
        raise FormulaFault(Message("formula-negative", found=_shown(value)), at_value)
    if limit.dimension != TEMPERATURE and limit.value <= 0:
        raise FormulaFault(Message("check-limit", found=_shown(limit)), at_limit)
    return value, limit


def _shown(amount: Amount) -> str:
    unit = kind_of(amount.dimension, amount.value).si
    return f"{unit.express(amount.value):.4g} {unit.label}".strip()


def objections(cases: Sequence[Worksheet], spanning: Worksheet) -> Iterator[Objection]:
    """A check holds in every case. Only a case at rest is spared one that names a figure of the motion."""
    for check in spanning.spec.checks:
        faults = [(s, fault) for s in cases if (fault := _fault(check, [s]))]
        if len(faults) == len(cases) and all(fault.missing for _, fault in faults):
            together = _fault(check, _spanned(spanning, cases))
            if together and (not together.missing or not spanning.spec.has_cases):
                yield PLACE + together.owner, together.message
                continue
            faults = faults if together else []
        else:
            faults = [(s, fault) for s, fault in faults if s.moving or not _is_of_the_motion(fault.missing)]
        for s, fault in faults[:1]:
            in_case = Message("check-in-case", case=quoted(s.case.name or ""), message=fault.message)
            yield PLACE + fault.owner, in_case if s.case.name and len(faults) < len(cases) else fault.message


def objections_at(time: float, sample: Worksheet) -> Iterator[Objection]:
    """A check holds at every sample of a history too."""
    for check in sample.spec.checks:
        if (fault := _fault(check, [sample])) and not fault.missing:
            yield PLACE + fault.owner, Message("check-at-time", time=f"{time:.8g}", message=fault.message)


def _fault(check: OwnCheck, sheets: Sequence[Worksheet]) -> FormulaFault | None:
    try:
        _sides(check, _scope(sheets))
    except FormulaFault as fault:
        return fault
    return None


def _is_of_the_motion(name: str) -> bool:
    return name.startswith("results.") or name.removeprefix("inputs.") in _NEEDS_MOTION
