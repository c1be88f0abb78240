"""The largest load and speed that still pass. They are found by rating trial values, so no formula is repeated."""

import math
from collections.abc import Callable, Iterator

from reportgen.engine.calculation import Calculation
from reportgen.engine.counted import counted_keys
from reportgen.engine.expression import Figure
from reportgen.engine.findings import Check, Result
from reportgen.engine.life.search import Outcome, is_piecewise, last_passing
from reportgen.engine.rating import ROUNDING
from reportgen.engine.worksheet import SYMBOLS, Worksheet
from reportgen.spec.units import Kind

LOAD_KEYS = ("load", "pair_load", "pressure", "torque", "axial_load", "moment")
SPEED_KEYS = ("speed", "travel_speed", "frequency", "velocity")
_PRECISION = 1e-9
_OF_A_HISTORY = 1e-3  # each of its trials rates some 30 classes, and they are no finer than this
_FAR = 1e9


def largest_passing(checks_at: Callable[[float], list[Check]], start: float) -> float | None:
    """The largest value at which all checks pass: None if none above zero does, infinite if no check depends on it.

    No check may ease as the value grows.
    """
    start = start or 1.0
    at_rest = [check.strain for check in checks_at(0.0)]
    if max(at_rest, default=0) > 1:
        return None

    def strain(value: float) -> float:
        return max(check.strain for check in checks_at(value))

    # Most strains are straight lines in the value, so where the first one reaches 1 is usually the answer.
    slopes = zip(at_rest, (check.strain for check in checks_at(start)), strict=True)
    guess = min((start * (1 - low) / (high - low) for low, high in slopes if high > low), default=math.inf)
    if guess == math.inf and at_rest and strain(_FAR * start) > 1:  # a temperature or a clearance fails in one step
        guess = start
    if not 0 < guess < math.inf:
        return guess or None
    low, high = 0.0, guess
    while (at_high := strain(high)) <= 1 + ROUNDING / 100:
        if at_high >= 1 - _PRECISION and strain(high * (1 + 1e-6)) > 1 + ROUNDING:
            return high
        low, high = high, 2 * high
    while high - low > _PRECISION * high:
        middle = (low + high) / 2
        low, high = (middle, high) if strain(middle) <= 1 else (low, middle)
        if high < guess * 1e-60:
            return None
    return low


def case_maxima(calculation: Calculation, sheet: Worksheet) -> dict[str, float]:
    """For each load and speed input of a case, the largest value at which that case passes."""
    maxima, piecewise = {}, is_piecewise(calculation.spec)
    keys: tuple[str, ...] = (*LOAD_KEYS, *SPEED_KEYS)
    if calculation.is_worn_out_without(sheet):  # only a speed can still help, by getting through a count sooner
        keys = SPEED_KEYS if "required_life" in counted_keys(calculation.spec) else ()
    for key in keys:
        if key in sheet.case.inputs:

            def checks_at(value: float, key: str = key) -> list[Check]:
                return calculation.checks_with(sheet, {key: value})

            def outcome_at(value: float, key: str = key) -> Outcome:
                return calculation.outcome_with(sheet, {key: value})

            given, is_slow = sheet[key].value, bool(sheet.case.history)
            if piecewise:
                maximum = last_passing(outcome_at, given, _OF_A_HISTORY if is_slow else _PRECISION, is_slow=is_slow)
            else:
                maximum = largest_passing(checks_at, given)
            if maximum:
                maxima[key] = maximum
    return maxima


def headroom_id(key: str) -> str:
    """The id of the result that holds an input's largest passing value."""
    return "max_speed" if key == "frequency" else f"max_{key}"


def headroom(sheet: Worksheet, maxima: dict[str, float]) -> Iterator[Result]:
    def result(id: str, symbol: str, kind: Kind, value: float) -> Result:
        return Result(id, sheet.case.name, Figure(f"{symbol}{',' if '_' in symbol else '_'}max", kind, value), None)

    for key, value in maxima.items():
        if value == math.inf:
            continue
        yield result(headroom_id(key), SYMBOLS[key], sheet[key].kind, value)
        if key == "pressure" and "area" in sheet.results:
            yield result("max_load", "F", Kind.FORCE, value * sheet.results["area"].figure.value)
        if key == "travel_speed":
            yield result("max_speed", "n", Kind.SPEED, value / sheet.results["lead"].figure.value)
