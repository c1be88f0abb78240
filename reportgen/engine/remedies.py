"""Changes that would make a marginal or failing design pass. Each is rated again, as rounded, before it is offered."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Change, Remedy
from reportgen.engine.following import following
from reportgen.engine.headroom import LOAD_KEYS, SPEED_KEYS, largest_passing
from reportgen.engine.life.search import is_piecewise, last_passing
from reportgen.engine.parts import PART_TYPES
from reportgen.engine.rating import Rating
from reportgen.engine.stock_sizes import name_stock
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.model import Spec
from reportgen.spec.units import Kind, convert_temperature, size_of

_TRAVEL_KEYS = ("swing", "half_angle", "stroke")
_MOST_RESIZED = 16  # times the given size, or that part of it; beyond that it is another design
_MILD = 20.0  # °C, towards which a temperature is moved
_PROPORTION_NOTES = ("long-bearing", "short-bearing")


def remedies(calculation: Calculation, maxima: Sequence[Mapping[str, float]]) -> Iterator[Remedy]:
    if calculation.passes:
        return
    part, given = PART_TYPES[calculation.spec.part.type], calculation.spec.inputs
    duties = (LOAD_KEYS, SPEED_KEYS)
    found = [_case_by_case(calculation, maxima, keys) or _all_alike(calculation, keys) for keys in duties]
    found += [_resized(calculation, key, larger=True) for key in (*part.enlarge, "cooling_area") if key in given]
    found += [_resized(calculation, key, larger=False) for key in part.reduce if key in given]
    found += [_all_alike(calculation, (key,), at_least=1) for key in ("load_offset", "drive_offset")]
    found += [_all_alike(calculation, _TRAVEL_KEYS, at_least=1), _tempered(calculation)]
    spec = calculation.spec
    yield from name_stock(spec, (remedy for remedy in found if remedy and not _overwrites_a_formula(spec, remedy)))


def _overwrites_a_formula(spec: Spec, remedy: Remedy) -> bool:
    """What a formula gives is changed through its variables."""
    inputs = {case.name: case.inputs for case in spec.cases}
    given = (spec.inputs.get(change.key) or inputs[change.case][change.key] for change in remedy.changes)
    return any(quantity.formula for quantity in given)


def _rounded(spec: Spec, kind: Kind, value: float, up: bool = False) -> float:
    """To three digits of the report's unit, towards the safe side."""
    unit = size_of(kind.unit(spec.report.units).powers)
    step = unit * 10 ** (math.floor(math.log10(value / unit)) - 2)
    steps = round(value / step, 9)
    return float(f"{step * (math.ceil(steps) if up else math.floor(steps)):.14g}")


def _as_printed(spec: Spec, change: Change) -> Change:
    unit = size_of(change.kind.unit(spec.report.units).powers)
    return change._replace(new=float(f"{change.new / unit:.4g}") * unit)


def _lowered(sheet: Worksheet, key: str, value: float) -> Change:
    given = sheet[key]
    return Change(key, sheet.case.name, given.kind, given.value, _rounded(sheet.spec, given.kind, value))


def _with(calculation: Calculation, changes: Sequence[Change]) -> Calculation:
    """A change that names no case holds in all of them."""
    shared = {change.key: change.new for change in changes if change.case is None}
    trials = {case.name: dict(shared) for case in calculation.spec.cases}
    for change in changes:
        if change.case is not None:
            trials[change.case][change.key] = change.new
    return calculation.again(trials)


def _if_cured(calculation: Calculation, changes: list[Change]) -> Remedy | None:
    return Remedy(tuple(changes)) if changes and calculation.is_cured_in(_with(calculation, changes)) else None


def _case_by_case(
    calculation: Calculation, maxima: Sequence[Mapping[str, float]], keys: tuple[str, ...]
) -> Remedy | None:
    changes = [
        _lowered(sheet, key, highest[key])
        for sheet, highest in zip(calculation.cases, maxima, strict=True)
        if len(calculation.cases) == 1 or any(check.rating is not Rating.PASS for check in sheet.checks)
        for key in keys
        if highest.get(key, math.inf) < (sheet[key].value if key in sheet.case.inputs else 0)
    ]
    # Where either of a flanged bush's two loads would do, one is enough.
    return _if_cured(calculation, changes[:1]) or _if_cured(calculation, changes)


def _all_alike(calculation: Calculation, keys: tuple[str, ...], at_least: int = 2) -> Remedy | None:
    """Every load, every speed or every travel, lowered in the same ratio."""
    given = [(s, key) for s in calculation.cases for key in keys if key in s.case.inputs and s[key].value]
    if len(given) < at_least:
        return None

    def at(ratio: float) -> Calculation:
        trials: dict[str | None, dict[str, float]] = {}
        for sheet, key in given:
            trials.setdefault(sheet.case.name, {})[key] = ratio * sheet[key].value
        return calculation.again(trials)

    if is_piecewise(calculation.spec):
        ratio = last_passing(lambda ratio: at(ratio).outcome, 1.0, precision=1e-5)  # it is rounded to three digits
    else:
        ratio = largest_passing(lambda ratio: at(ratio).checks, 1.0)
    if not ratio or ratio >= 1:
        return None
    return _if_cured(calculation, [_lowered(s, key, ratio * s[key].value) for s, key in given])


def _turning_point(holds: Callable[[float], bool], bad: float, good: float, within: float) -> tuple[float, float]:
    """Close in on the value from which something holds."""
    while abs(good - bad) > within:
        middle = (bad + good) / 2
        bad, good = (bad, middle) if holds(middle) else (middle, good)
    return bad, good


def _resized(calculation: Calculation, key: str, larger: bool) -> Remedy | None:
    spec, given = calculation.spec, calculation.spec.inputs[key]
    part = PART_TYPES[spec.part.type]
    wanting = {(check.id, check.case) for check in calculation.checks if check.rating is not Rating.PASS}
    wanting.add(("rating_life", None))  # a design that has no life may get one, and that must pass too

    def changes_for(size: float) -> list[Change]:
        return [Change(key, None, given.kind, given.value, size), *following(spec, key, size)]

    def can_be_made(changes: Sequence[Change]) -> bool:
        sizes = {name: quantity.value for name, quantity in spec.inputs.items()}
        sizes |= {change.key: change.new for change in changes if change.key in sizes}
        return all(change.new > 0 for change in changes) and not (
            part.form.rules and any(part.form.rules(sizes, spec.choices))
        )

    def far_enough(size: float) -> bool:
        # Only the checks that want a cure count here: a larger ring lowers p but raises v, so too large fails again.
        changes = changes_for(size)
        checks = _with(calculation, changes).checks if can_be_made(changes) else []
        return all(check.rating is Rating.PASS for check in checks if (check.id, check.case) in wanting)

    step = 2 if larger else 0.5
    bad, good = given.value, given.value * step
    while not far_enough(good):
        bad, good = good, good * step
        if not 1 / _MOST_RESIZED < bad / given.value < _MOST_RESIZED:
            return None
    within = 2e-3 if any(case.history for case in spec.cases) else 1e-4  # a history's trials are slow
    bad, good = _turning_point(far_enough, bad, good, within * good)
    for near in (bad, good, good * step**0.01):  # the last makes up for rounding what follows the size
        first, *others = changes_for(_rounded(spec, given.kind, near, up=larger))
        changes = [first, *(_as_printed(spec, change) for change in others)]
        if can_be_made(changes) and calculation.is_cured_in(cured := _with(calculation, changes)):
            notes = cured.cases[0].notes
            if any(note.code == part.pointless_when.get(key) for note in notes):
                return None
            caveats = tuple({note.code: note for note in notes if note.code in _PROPORTION_NOTES}.values())
            return Remedy(tuple(changes), caveats)
    return None


def _tempered(calculation: Calculation) -> Remedy | None:
    """Each temperature brought just near enough to a mild one, in whole degrees of the report's scale."""
    scale = "fahrenheit" if calculation.spec.report.units == "us" else "celsius"
    keys = ("temperature", "ambient_temperature")
    given = {(key, s.case.name): s[key].value for s in calculation.cases for key in keys if key in s.case.inputs}

    def changes(reach: float) -> list[Change]:
        """Those that bring every temperature within this many kelvin."""
        coldest, hottest = (
            convert_temperature(whole(round(convert_temperature(bound, "celsius", scale), 6)), scale, "celsius")
            for whole, bound in ((math.ceil, _MILD - reach), (math.floor, _MILD + reach))
        )
        return [
            Change(key, case, Kind.TEMPERATURE, old, new)
            for (key, case), old in given.items()
            if (new := min(max(old, coldest), hottest)) != old
        ]

    def cures(reach: float) -> bool:
        return _if_cured(calculation, changes(reach)) is not None

    if not given or not cures(0):
        return None
    _, reach = _turning_point(cures, max(abs(old - _MILD) for old in given.values()), 0, 0.1)
    return Remedy(tuple(changes(reach)))
