"""The running clearance of a bush, on the diameter, from the limits of its shaft and of its bore after pressing in.

A wrapped bush takes the shape of a rigid housing, so its bore is the housing less two walls (Schaeffler TPI 211).
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from reportgen.engine.expression import Figure, Term, constant
from reportgen.engine.findings import Check, Verbatim
from reportgen.engine.fits import iso286, wrapped
from reportgen.engine.fits.iso286 import Zone
from reportgen.engine.rating import Rating
from reportgen.engine.worksheet import Worksheet
from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.spec.fit_fields import FITS
from reportgen.spec.forms import Objection
from reportgen.spec.model import Spec
from reportgen.spec.units import Kind

ROOM = Figure("T_0", Kind.TEMPERATURE, 20)
WARM_STEP = constant(20, Kind.TEMPERATURE_RISE)
WARM_ABOVE = 40  # °C
_TEMPERATURES = {"temperature", "ambient_temperature"}


class Fit(NamedTuple):
    """The tolerance zones. `housing` and `wall` are there where the bore follows from them."""

    shaft: Zone
    bore: Zone
    housing: Zone | None = None
    wall: Zone | None = None
    outside: float = 0.0


def fit_of(spec: Spec) -> Fit:
    outside = spec.inputs.get("outer_diameter")
    classes = tuple(spec.choices.get(key, "") for key in FITS)
    return _fit(spec.inputs["diameter"].value, outside and outside.value, spec.material.wall_series, *classes)


@lru_cache(maxsize=256)
def _fit(diameter: float, outside: float | None, series: str, shaft_fit: str, housing_fit: str, bore_fit: str) -> Fit:
    shaft = iso286.shaft_zone(diameter, shaft_fit)
    if bore_fit:
        return Fit(shaft, iso286.hole_zone(diameter, bore_fit))
    outside = outside or wrapped.usual_outside(diameter)
    housing, wall = iso286.hole_zone(outside, housing_fit), wrapped.wall_zone(series, diameter, outside)
    bore = Zone(housing.lower - 2 * wall.upper, housing.upper - 2 * wall.lower)
    return Fit(shaft, bore, housing, wall, outside)


def objections(spec: Spec) -> Iterator[Objection]:
    given = [key for key in FITS if key in spec.choices]
    if not given:
        return
    if found := list(_unreadable(spec.choices)):
        yield from found
    elif "shaft_fit" not in given:
        yield "shaft_fit", Message("shaft-fit-missing", key=given[0])
    elif given == ["shaft_fit"]:
        yield "shaft_fit", Message("shaft-fit-alone")
    elif "diameter" not in spec.inputs:
        yield "diameter", Message("fit-without-size")
    elif "bore_fit" not in given and not spec.material.wall_series:
        yield "housing_fit", Message("not-a-wrapped-bush")
    else:
        try:
            fit_of(spec)
        except Refusal as refusal:
            yield given[-1], refusal.message


def _unreadable(choices: Mapping[str, str]) -> Iterator[Objection]:
    for key in FITS:
        try:
            if key in choices:
                iso286.read_class(choices[key], "shaft" if key == "shaft_fit" else "hole")
        except Refusal as refusal:
            yield key, refusal.message


def rate_clearance(s: Worksheet) -> None:
    """`clearance_min` and `clearance_max` are the extremes of service: the least warm, and the greatest cold."""
    if "shaft_fit" not in s.spec.choices:
        return
    fit = fit_of(s.spec)
    shaft_low, shaft_high = _deviations(fit.shaft, "ei", "es")
    least: Term
    greatest: Term
    if fit.housing and fit.wall:
        housing_low, housing_high = _deviations(fit.housing, "EI_H", "ES_H")
        wall_low, wall_high = _deviations(fit.wall, "ei_s", "es_s")
        least, greatest = housing_low - 2 * wall_high - shaft_high, housing_high - 2 * wall_low - shaft_low
        _note_wrapped(s, fit.housing, fit.outside)
    else:
        bore_low, bore_high = _deviations(fit.bore, "EI", "ES")
        least, greatest = bore_low - shaft_high, bore_high - shaft_low
        _note_given_bore(s, fit.bore)

    source = "wrapped_bush" if fit.wall else "given_bore"
    warms = s.material.wall_series and any(case.inputs.keys() & _TEMPERATURES for case in s.spec.cases)
    id, symbol = ("clearance_min_cold", "c_min,0") if warms else ("clearance_min", "c_min")
    tightest = _length(s, id, symbol, least, source)
    loosest = _length(s, "clearance_max", "c_max", greatest, source)
    if warms:
        loss = _length(s, "clearance_loss", "Δc", _warm_loss(s), "warm_clearance")
        tightest = _length(s, "clearance_min", "c_min", tightest - loss, "warm_clearance")
        _length(s, "clearance_max_warm", "c_max,T", loosest - loss, "warm_clearance")
    rating = Rating.PASS if tightest.value > 0 else Rating.FAIL
    if tightest.per_case or s.case.name == s.spec.cases[0].name:  # one that all cases share is rated once
        case = s.case.name if tightest.per_case else None
        s.checks.append(Check("clearance", case, tightest, Figure("0", Kind.LENGTH, 0.0), None, 1.0, rating))


def note_binding(s: Worksheet, checks: Iterable[Check]) -> None:
    """Names the nearest class of the same grade that frees the shaft in every case."""
    least = min((check.demand.value for check in checks if check.id == "clearance"), default=1.0)
    if least > 0:
        return
    s.note("can_bind")
    _, grade = iso286.read_class(s.spec.choices["shaft_fit"], "shaft")
    largest_shaft = fit_of(s.spec).shaft.upper + round(1000 * least, 6)
    for letter in "hgfedc":
        if iso286.shaft_zone(s["diameter"].value, f"{letter}{grade}").upper < largest_shaft:
            s.note("looser_shaft", fit=Verbatim(f"{letter}{grade}"))
            return


def _deviations(zone: Zone, lower: str, upper: str) -> tuple[Figure, Figure]:
    return Figure(lower, Kind.LENGTH, zone.lower / 1000), Figure(upper, Kind.LENGTH, zone.upper / 1000)


def _length(s: Worksheet, id: str, symbol: str, formula: Term, source: str) -> Figure:
    figure = s.result(id, symbol, Kind.LENGTH, formula, reference=source)
    figure.value = round(figure.value, 12) + 0.0  # limits that meet leave no clearance, and no rounding error either
    return figure


def _warm_loss(s: Worksheet) -> Term:
    if not s.has("temperature") or s["temperature"].value <= ROOM.value:
        return Figure("", Kind.LENGTH, 0.0, per_case=True)
    per_step = constant(wrapped.WARM_LOSS[s.material.wall_series], Kind.LENGTH)
    return per_step * ((s["temperature"] - ROOM) / WARM_STEP)


def _note_wrapped(s: Worksheet, housing: Zone, outside: float) -> None:
    s.note("rigid_housing")
    if not s.has("outer_diameter"):
        s.note("usual_wall", outside=constant(outside, Kind.LENGTH))
    if housing.upper >= wrapped.least_oversize(outside):
        s.reserve("loose_bush")


def _note_given_bore(s: Worksheet, bore: Zone) -> None:
    s.note("given_bore")
    if s.material.wall_series:
        with suppress(Refusal):  # a size that the series lacks has no other bore than the one given
            outside = s.spec.inputs.get("outer_diameter")
            classes = s.spec.choices["shaft_fit"], s.spec.choices.get("housing_fit", "H7"), ""
            pressed = _fit(s.spec.inputs["diameter"].value, outside and outside.value, s.material.wall_series, *classes)
            if pressed.bore.lower < bore.lower:
                s.reserve("tighter_bore", by=constant((bore.lower - pressed.bore.lower) / 1000, Kind.LENGTH))
    if iso286.read_class(s.spec.choices.get("housing_fit", "H7"), "hole") != ("H", 7):
        s.reserve("other_housing")
    if not s.material.wall_series and s.has("temperature") and s["temperature"].value > WARM_ABOVE:
        s.reserve("cold_clearance")
