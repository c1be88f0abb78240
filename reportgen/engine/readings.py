"""Reservations about how the typed figures were read."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.engine.calculation import Calculation
from reportgen.engine.corrections import Correction
from reportgen.engine.expression import Figure
from reportgen.engine.findings import Verbatim
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.account import Otherwise
from reportgen.spec.model import Spec
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.units import Kind

_LONGEST = 5  # diameters, of a bush or a nut
_ROOM = 20.0  # °C, at which a case with no temperature is taken to run


class Typed(NamedTuple):
    key: str
    quantity: Quantity


def typed_figures(spec: Spec) -> list[Typed]:
    """The inputs of the spec and of its cases. One that several cases share is listed once."""
    blocks = (spec.inputs, *(case.inputs for case in spec.cases))
    return list(dict.fromkeys(Typed(*item) for block in blocks for item in block.items()))


def reserve_readings(calculation: Calculation) -> None:
    s, figures = calculation.spanning, typed_figures(calculation.spec)
    for doubt in calculation.spec.account.doubts:
        if doubt.code != "case-rated-cold":  # it only marks cases, for `_doubt_cold_cases`
            s.doubt(doubt.code, *doubt.otherwise, subject=Verbatim(doubt.subject))
    if s.corrected(Correction.OTHER_READING):
        _doubt_cold_cases(calculation)
        _doubt_length(s, calculation.cases[0])
        for sheet in calculation.cases:
            _doubt_cold_end(sheet)
            _doubt_flank_velocity(sheet)
    if rates := tuple(key for key, quantity in figures if quantity.mean_rate):
        s.reserve("mean_rate", keys=rates)
    dotted = [each for each in figures if each.quantity.second_reading]
    if chosen := _decisive(calculation, dotted) or dotted * s.corrected(Correction.OTHER_READING):
        decisive = dict.fromkeys(each.quantity for each in chosen)
        typed = ", ".join(quantity.restated() for quantity in decisive)
        other = ", ".join(f"{1000 * quantity.number:.0f} {quantity.unit}" for quantity in decisive)
        s.doubt("second_reading", *_thousands(s.spec, chosen), typed=Verbatim(typed), other=Verbatim(other))


def _decisive(calculation: Calculation, dotted: list[Typed]) -> list[Typed]:
    """Those whose other reading changes the rating: singly, or else all together."""

    def changes_rating(chosen: Sequence[Typed]) -> bool:
        trials: dict[str | None, dict[str, float]] = {case.name: {} for case in calculation.spec.cases}
        for key, thousands, name in _thousands(calculation.spec, chosen):
            assert isinstance(thousands, Quantity)
            trials[name][key] = thousands.value
        return calculation.again(trials).overall is not calculation.overall

    singly = [each for each in dotted if changes_rating([each])]
    return singly or (dotted if len(dotted) > 1 and changes_rating(dotted) else [])


def _thousands(spec: Spec, chosen: Sequence[Typed]) -> Iterator[Otherwise]:
    for case in spec.cases:
        given = {**spec.inputs, **case.inputs}.items()
        yield from (Otherwise(key, each.times(1000), case.name) for key, each in given if (key, each) in chosen)


def _doubt_cold_cases(calculation: Calculation) -> None:
    """A case may follow the hottest before the part has cooled, unless it states the bearing's own temperature."""
    known = [sheet for sheet in calculation.cases if sheet.has("temperature")]
    unsure = {change.case for change in calculation.spec.account.alternatives("case-rated-cold")}
    unsure |= {case.name for case in calculation.spec.cases if "temperature" not in case.inputs}
    warmest: dict[str | None, float] = {}
    for sheet in (sheet for sheet in calculation.cases if known and unsure & {sheet.case.name, None}):
        hottest = max(other["temperature"].value - _colder_air(sheet, other) for other in known)
        own = sheet["temperature"].value if sheet.has("temperature") else _ROOM
        if round(hottest - own, 9) > 0:
            warmest[sheet.case.name] = hottest
    if warmest:
        otherwise = (Otherwise("temperature", Quantity(at, Kind.TEMPERATURE), name) for name, at in warmest.items())
        figure = Figure("T", Kind.TEMPERATURE, max(warmest.values()), calculated=True)
        figure.digits = 3
        calculation.spanning.doubt("case_rated_cold", *otherwise, subject=figure)


def _colder_air(sheet: Worksheet, other: Worksheet) -> float:
    """By how much. A case in winter follows the same heat, but not the summer's air."""
    airs = [each["ambient_temperature"].value for each in (sheet, other) if each.has("ambient_temperature")]
    return airs[1] - airs[0] if len(airs) == 2 else 0.0


def _doubt_cold_end(s: Worksheet) -> None:
    """The limits hold over the whole range, but a life model or a fit may not."""
    if s.has("temperature_from") and (s.has("required_life") or "shaft_fit" in s.spec.choices):
        key = "ambient_temperature" if s.has("ambient_temperature") else "temperature"
        s.doubt(
            "cold_end",
            Otherwise(key, s.case.inputs["temperature_from"], s.case.name),
            temperature=s["temperature_from"],
        )


def _doubt_flank_velocity(s: Worksheet) -> None:
    """What is given as a nut's velocity is often its feed, at which the flank slides several times as fast."""
    if s.spec.part.type == "lead_screw" and s.moving and (velocity := s.case.inputs.get("velocity")):
        s.doubt("velocity_on_flank", Otherwise("travel_speed", velocity._replace(kind=Kind.TRAVEL), s.case.name))


def _doubt_length(s: Worksheet, first_case: Worksheet) -> None:
    """A length of many diameters is more likely that of the shaft, the guide rod or the screw."""
    sizes, thread = s.spec.inputs, first_case.results.get("major_diameter")
    key = "nut_length" if "nut_length" in sizes else "length"
    diameter = thread.figure if thread else sizes.get("diameter") or sizes.get("pitch_diameter")
    if diameter and key in sizes and not s.spec.part.designation:
        ratio = Figure("", Kind.NUMBER, sizes[key].value / diameter.value, calculated=True)
        if round(ratio.value, 9) > _LONGEST:
            flange = sizes["flange_thickness"].value if "flange_thickness" in sizes else 0.0
            s.doubt("length_of_the_shaft", Otherwise(key, Quantity(diameter.value + flange, Kind.LENGTH)), ratio=ratio)
