"""Checks that a material has every limit that the duty needs, and that its limits agree with each other."""

from collections.abc import Iterator, Sequence

from reportgen.messages import Message
from reportgen.spec.derating import ROOM_TEMPERATURE, curve_span
from reportgen.spec.meaning.conventions import conventions_at
from reportgen.spec.model import Case, Curve, Material, Motion
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.text.values import Block, Given

_USUAL_UNITS = {"p_allow": "MPa", "v_allow": "m/s", "pv_allow": "MPa*m/s"}


def check_limits(ledger: Ledger, material: Material, typed: Block, duties: Sequence[Duty], where: Given) -> None:
    """`typed` holds the figures that the spec's layers give, some of which could not be read.

    Without a limit of temperature the rest can still be rated, so that criterion is left as not rated.
    """
    if missing := [key for key in missing_limits(material, typed, duties) if key in _USUAL_UNITS]:
        ledger.missing(where, missing[0], _ask_for(missing, material, typed, where))
    if "p_allow" in material.not_rated and not all(_is_load_rated(material, duty.case) for duty in duties):
        ledger.refuse(typed.get("p_allow", where), Message("load-without-limit"))
    for case, figures in duties:
        if "temperature" in case.inputs:
            _check_curve(ledger, "p_derating", material.p_derating, figures["temperature"])
            if case.motion is not Motion.STATIC:
                _check_curve(ledger, "pv_derating", material.pv_derating, figures["temperature"])
    _check_order(ledger, material, typed, where)
    if any(duty.case.motion is not Motion.STATIC for duty in duties):
        _check_running_below_static(ledger, material, typed)


def missing_limits(material: Material, typed: Block, duties: Sequence[Duty]) -> list[str]:
    """The keys of the limits that the duty calls for, and about which the material says nothing."""
    keys = (key for duty in duties for key in _missing(material, duty.case))
    return [key for key in dict.fromkeys(keys) if key not in typed and key not in material.not_rated]


def _ask_for(missing: Sequence[str], material: Material, typed: Block, where: Given) -> Message:
    first, *others = missing
    cause = Message(f"missing-limits.{len(others)}", others=others and others[0], last=missing[-1], what=_rates(first))
    lines = [f"{key}: … {_USUAL_UNITS[key]}" for key in missing]
    if conventions_at(where.place).has_headers:
        remedy = Message("add-limit-columns", columns=", ".join(f'"{key} ({_USUAL_UNITS[key]})"' for key in missing))
    elif material.origin and "base" in typed and typed["base"].field == "material":
        remedy = Message("write-limits", block=f"material: {{base: {material.origin.id}, {', '.join(lines)}}}")
    else:
        listed = ", ".join(f'"{line}"' for line in lines)
        remedy = Message("add-limits", lines=listed)
        remedy = Message("add-limits-to-base", lines=listed, id=material.origin.id) if material.origin else remedy
    return Message("limit-missing", cause=cause, remedy=remedy)


def _rates(limit: str) -> Message:
    return Message(f"rated-by.{limit}")


def _missing(material: Material, case: Case) -> Iterator[str]:
    moving = case.motion is not Motion.STATIC
    if material.pressure_limit(case.motion) is None:
        yield "p_allow"
    if moving and material.velocity_limit(case.motion) is None:
        yield "v_allow"
    if moving and "pv_allow" not in material.figures:
        yield "pv_allow"
    if temperature := case.inputs.get("temperature"):
        curves = material.p_derating or (material.pv_derating and moving)
        if temperature.value > ROOM_TEMPERATURE[1] and "temperature_max" not in material.figures and not curves:
            yield "temperature_max"
        if temperature.value < ROOM_TEMPERATURE[0] and "temperature_min" not in material.figures:
            yield "temperature_min"


def _is_load_rated(material: Material, case: Case) -> bool:
    by_pv = case.motion is not Motion.STATIC and "pv_allow" not in material.not_rated
    return by_pv or material.pressure_limit(case.motion) is not None


def _check_order(ledger: Ledger, material: Material, typed: Block, where: Given) -> None:
    figures = material.figures
    low, high = figures.get("temperature_min"), figures.get("temperature_max")
    if low and high and low.value >= high.value:
        given = typed.get("temperature_max") or typed.get("temperature_min") or where
        ledger.reading.refuse(given.place, given.field, Message("temperature-limits-reversed"))


def _check_running_below_static(ledger: Ledger, material: Material, typed: Block) -> None:
    """A running limit may not exceed a static one that the spec gives. It may exceed the library's, as any override."""
    if material.origin and "p_static_allow" not in material.origin.overridden:
        return
    static, running = material.figures.get("p_static_allow"), material.figures.get("p_allow")
    if static and running and static.value < running.value * (1 - 1e-9) and "p_allow" in typed:
        message = Message("running-above-static", static=static.typed)
        ledger.refuse_unless_archived(typed["p_allow"], message)


def _check_curve(ledger: Ledger, key: str, curve: Curve, temperature: Given) -> None:
    if not curve:
        return
    at = temperature.value.value
    if at > curve[-1][0].value:
        message = Message("beyond-curve", key=key, last=curve[-1][0].typed)
        ledger.reading.refuse(temperature.place, temperature.field, message)
    elif not any(factor for _, factor in curve_span(curve, at)):
        message = Message("curve-allows-nothing", key=key)
        ledger.reading.refuse(temperature.place, temperature.field, message)
