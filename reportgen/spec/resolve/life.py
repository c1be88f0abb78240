"""Accounts for the inputs of a life model, once the material, and so the model, is known."""

from collections.abc import Sequence

from reportgen.errors import Refusal
from reportgen.spec.life_fields import LIFE_DUTY, LIFE_SERVICE, keys_read
from reportgen.spec.model import Material, Motion
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.text.roughness import read_roughness
from reportgen.spec.text.values import Block, Given

_NO_EQUIVALENT_LOAD = (
    "needs a material with INA's life model, which has a rule for combined loads; "
    "for another maker's bearing, give its equivalent radial load as load"
)


def settle_life_inputs(
    ledger: Ledger, part_type: str, material: Material, service: Block, duties: Sequence[Duty]
) -> list[Duty]:
    """Takes what is idle out of `service` and the duties.

    A figure typed for a model that this material lacks stays: the spec may be tried with other materials, and the
    report makes it a reservation.
    """
    read = keys_read(material.life_model, part_type) | {"required_life"}
    at_rest = all(duty.case.motion is Motion.STATIC for duty in duties)
    for key in [key for key in LIFE_SERVICE if key in service]:
        if at_rest and key == "shaft_material" and service[key].place.cell:  # a list gives it for every part
            del service[key]
        elif at_rest or (key not in read and service[key].level > 0):
            ledger.withdraw(service.pop(key), "is not used in static service; give the motion, or remove it")
    if "shaft_roughness" in service:
        service["shaft_roughness"] = _restated(ledger, service["shaft_roughness"])

    idle: list[tuple[Given, str]] = []
    settled = [_settle(ledger, duty, part_type, read, idle) for duty in duties]
    used = {given for duty in settled for given in duty.figures.values()}
    for given, message in dict(idle).items():
        if given not in used:  # by another load case
            ledger.withdraw(given, message)
    return settled


def _restated(ledger: Ledger, given: Given) -> Given:
    try:
        return given._replace(value=given.value and read_roughness(given.value).restated())
    except Refusal as refusal:
        ledger.reading.refuse(given.place, given.field, refusal.message)
        return given._replace(value=None)


def _settle(ledger: Ledger, duty: Duty, part_type: str, read: frozenset[str], idle: list[tuple[Given, str]]) -> Duty:
    figures = dict(duty.figures)
    named = figures.get("load_direction")
    direction = named.value if named else "pulsating" if "load_min" in figures else "steady"
    for key in [key for key in (*LIFE_DUTY, *["axial_load"] * (part_type == "spherical")) if key in figures]:
        objection = _objection(key, duty, direction, read)
        if objection and key == "axial_load":
            _account_for_inherited_axial(ledger, figures)
        if objection or (key not in read and figures[key].level > 0):
            idle.append((figures.pop(key), objection))
    least, peak = figures.get("load_min"), figures.get("load")
    if least and least.value and peak and peak.value and least.value.value > peak.value.value * (1 + 1e-9):
        ledger.refuse(least, f"is above the load, {peak.value.typed}; give the peak as load")
    axial = figures.get("axial_load")
    if part_type == "spherical" and axial and "pressure" in figures:
        ledger.refuse(axial, "cannot be combined with a given pressure; give the radial load as load")
    varies = "load_direction" in figures or "load_min" in figures
    inputs = {key: value for key, value in duty.case.inputs.items() if key in figures}
    return Duty(duty.case._replace(inputs=inputs, load_direction=direction if varies and direction else ""), figures)


def _account_for_inherited_axial(ledger: Ledger, figures: Block) -> None:
    """One that came with the radial load is half of this duty. A farther one may be a default for flanges."""
    axial, load = figures["axial_load"], figures.get("load") or figures.get("pressure")
    if not (axial.level and axial.value and axial.value.value and load):
        return
    if axial.level <= load.level:
        ledger.refuse_unless_archived(axial, _NO_EQUIVALENT_LOAD)
    else:
        ledger.displace(axial, load)


def _objection(key: str, duty: Duty, direction: str | None, read: frozenset[str]) -> str:
    """Why this duty has no use for the figure, if it has none."""
    if key == "axial_load":
        return "" if key in read else _NO_EQUIVALENT_LOAD
    if duty.case.motion is Motion.STATIC:
        return "is not used in static service; remove it"
    if key == "load_frequency" and direction == "steady":
        return "is not used under a steady load; set load_direction to pulsating or alternating, or remove it"
    if key == "load_min" and direction == "steady":
        return "is not used under a steady load; set load_direction to pulsating, or remove it"
    if key == "load_min" and direction == "alternating":
        return "is not used under an alternating load, which is rated at its peak; remove it"
    if key == "load_min" and "pressure" in duty.figures:
        return "cannot be combined with a given pressure; give the peak as load"
    return ""
