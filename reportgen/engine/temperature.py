"""Temperature as a criterion, and limits derated for it."""

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import Figure, Term, constant, largest
from reportgen.engine.findings import Check
from reportgen.engine.rating import Rating
from reportgen.engine.worksheet import SYMBOLS, Worksheet
from reportgen.spec.derating import ROOM_TEMPERATURE, curve_span
from reportgen.spec.model import Curve
from reportgen.spec.units import Kind

_LEAST_FACTOR = 0.001  # where an estimated temperature meets a factor of zero, so that a utilisation is left to fail


def derated(s: Worksheet, limit: str, curve_name: str) -> Figure:
    """A limit times the factor that the material's curve gives at the case's temperature."""
    curve: Curve = getattr(s.material, curve_name)
    if not curve or not s.has("temperature"):
        return s[limit]
    formula = _factor(curve, s["temperature"])
    if start := _coldest(s):  # the part passes through all that lies between
        end = s["temperature"]
        between = [Figure("T", at.kind, at.value, True) for at, _ in curve if start.value < at.value < end.value]
        formula = min([formula, *(_factor(curve, at) for at in (start, *between))], key=lambda factor: factor.value)
        if formula.value < _LEAST_FACTOR:
            formula = largest(formula, constant(_LEAST_FACTOR))
    if all(leaf.value == 1 for leaf in formula.leaves() if leaf.kind is Kind.NUMBER):
        return s[limit]
    quantity = curve_name.removesuffix("_derating")
    factor = s.result(curve_name, f"k_{quantity}", Kind.NUMBER, formula)
    return s.result(f"{quantity}_derated", f"{s[limit].symbol},T", s[limit].kind, factor * s[limit])


def _coldest(s: Worksheet) -> Figure | None:
    """The cold end of a range, or else the air's temperature, from which the part warms up."""
    return next((s[key] for key in ("temperature_from", "ambient_temperature") if s.has(key)), None)


def _factor(curve: Curve, temperature: Figure) -> Term:
    span = curve_span(curve, temperature.value)
    factors = [Figure(f"k_{n}", Kind.NUMBER, factor, per_case=True) for n, (_, factor) in enumerate(span, 1)]
    if len(span) == 1:
        return factors[0]
    cold, warm = (Figure(f"T_{n}", Kind.TEMPERATURE, at.value) for n, (at, _) in enumerate(span, 1))
    return factors[0] + (factors[1] - factors[0]) * ((temperature - cold) / (warm - cold))


def highest_temperature(s: Worksheet) -> Figure | None:
    """The material's limit. A curve that the case uses ends its range too, where there is no limit or it is passed."""
    material = s.material
    stated = s["temperature_max"] if "temperature_max" in material.figures else None
    ends = [curve[-1][0].value for curve in (material.p_derating, material.pv_derating if s.moving else ()) if curve]
    if not ends or not s.corrected(Correction.CURVE_END):
        return stated
    if stated and not min(ends) < min(stated.value, s["temperature"].value):
        return stated
    return Figure(SYMBOLS["temperature_max"], Kind.TEMPERATURE, min(ends))


def rate_temperature(s: Worksheet) -> None:
    material = s.material
    if not s.has("temperature"):
        if material.p_derating or material.pv_derating:
            s.note("no_temperature")
        return
    if s.has("temperature_from"):
        _rate_cold_end(s)
    if s.has("ambient_temperature") and s.moving:
        _rate_warming_up(s)
        return
    temperature = s["temperature"]
    low, high = s["temperature_min"] if "temperature_min" in material.figures else None, highest_temperature(s)
    cold, warm = temperature.value < ROOM_TEMPERATURE[0], temperature.value > ROOM_TEMPERATURE[1]
    too_cold, too_hot = low and temperature.value < low.value, high and temperature.value > high.value
    bound = low if too_cold or (cold and not too_hot) else high
    limit = "temperature_min" if cold else "temperature_max"
    if bound:
        rating = Rating.FAIL if too_cold or too_hot else Rating.PASS
        s.checks.append(Check("temperature", s.case.name, temperature, bound, None, 1.0, rating))
        if bound is high and "temperature_max" not in material.figures:
            s.note("temperature_by_curve")
    elif cold or warm or limit in material.not_rated:
        s.leave_unrated("temperature", temperature, limit)
    else:
        s.note("temperature_not_rated")
    if warm and s.moving:
        s.note("high_temperature")


def _rate_cold_end(s: Worksheet) -> None:
    """It is held against the lowest temperature, which a material may lack for any that is above freezing."""
    cold = s["temperature_from"]
    if "temperature_min" in s.material.figures:
        lowest = s["temperature_min"]
        rating = Rating.FAIL if cold.value < lowest.value else Rating.PASS
        s.checks.append(Check("temperature_from", s.case.name, cold, lowest, None, 1.0, rating))
    elif cold.value < ROOM_TEMPERATURE[0]:
        s.leave_unrated("temperature_from", cold, "temperature_min")


def _rate_warming_up(s: Worksheet) -> None:
    """The part starts as cold as its surroundings, and ends at its running temperature."""
    start, end, highest = s["ambient_temperature"], s["temperature"], highest_temperature(s)
    lowest = s["temperature_min"] if "temperature_min" in s.material.figures else None
    if lowest and start.value < lowest.value:
        s.checks.append(Check("temperature", s.case.name, start, lowest, None, 1.0, Rating.FAIL))
    elif highest:
        rating = Rating.FAIL if round(end.value - highest.value, 9) > 0 else Rating.PASS
        s.checks.append(Check("temperature", s.case.name, end, highest, None, 1.0, rating))
        if "temperature_max" not in s.material.figures:
            s.note("temperature_by_curve")
    else:
        s.leave_unrated("temperature", end, "temperature_max")
    if not lowest and start.value < ROOM_TEMPERATURE[0]:
        s.reserve("limit_not_rated", keys=("temperature_min",))
