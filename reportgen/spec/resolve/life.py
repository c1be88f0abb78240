"""Accounts for the inputs of a life model, once the material, and so the model, is known."""

from collections.abc import Sequence

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.account import Doubt, Otherwise
from reportgen.spec.life_fields import COUNTS_IN, LIFE_DUTY, LIFE_SERVICE, keys_read
from reportgen.spec.meaning.conventions import conventions_at
from reportgen.spec.model import Material, Motion
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.text.counts import COUNTED
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.roughness import read_roughness
from reportgen.spec.text.values import Block, Given
from reportgen.spec.units import Kind

_NEEDS = {
    Kind.CYCLES: "count-needs-cycles",
    Kind.REVOLUTIONS: "count-needs-revolutions",
    Kind.DISTANCE: "count-needs-distance",
}
_RATES = {
    Kind.CYCLES: ("frequency",),
    Kind.REVOLUTIONS: ("speed",),
    Kind.DISTANCE: ("frequency", "speed", "travel_speed", "velocity"),
}


def settle_life_inputs(
    ledger: Ledger, part_type: str, material: Material, service: Block, duties: Sequence[Duty], has_c0: bool = False
) -> list[Duty]:
    """Takes what is idle out of `service` and the duties.

    A figure typed for a model that this material lacks stays: the spec may be tried with other materials, and the
    report makes it a reservation. A sphere that `has_c0` may be a rod end, whose eye reads the kind of load.
    So does a screw in tension, which an alternating load also pushes.
    """
    read = keys_read(material.life_model, part_type) | {"required_life"}
    at_rest = all(duty.case.motion is Motion.STATIC for duty in duties)
    for key in [key for key in LIFE_SERVICE if key in service]:
        if at_rest and key == "shaft_material" and conventions_at(service[key].place).has_blanks:
            del service[key]
        elif at_rest or (key not in read and service[key].level > 0):
            ledger.withdraw(service.pop(key), Message("idle-without-motion"))
    if "shaft_roughness" in service:
        service["shaft_roughness"] = _restated(ledger, service["shaft_roughness"])
    for key in COUNTED:
        if key in service and (objection := _cannot_be_counted(service[key], part_type, duties)):
            ledger.refuse(service[key], objection)

    idle: list[tuple[Given, str]] = []
    settled = [_settle(ledger, duty, part_type, read, idle, has_c0) for duty in duties]
    used = {given for duty in settled for given in duty.figures.values()}
    for given, message in dict(idle).items():
        if given not in used:  # by another load case
            ledger.withdraw(given, message)
    return settled


def _cannot_be_counted(given: Given, part_type: str, duties: Sequence[Duty]) -> str:
    """Cycles need a frequency, and revolutions a speed, in each case that has such a motion. One of them must run."""
    if not isinstance(given.value, Quantity) or given.value.kind not in COUNTS_IN:
        return ""
    kind, typed = given.value.kind, quoted(given.value.typed)
    counting = [duty for duty in duties if duty.case.motion.value in COUNTS_IN[kind]]
    keys = _RATES[Kind.DISTANCE if part_type == "lead_screw" else kind]
    by_keys = [duty for duty in counting if not (duty.case.history and duty.case.history.samples.longest_swing)]
    if not counting or any(duty.figures.keys().isdisjoint(keys) for duty in by_keys):
        return Message(_NEEDS[kind], typed=typed)

    def stands(duty: Duty) -> bool:
        return duty.stands or ("share" in duty.case.inputs and duty.case.inputs["share"].value == 0)

    return Message("count-at-rest", typed=typed) if all(map(stands, counting)) else ""


def _restated(ledger: Ledger, given: Given) -> Given:
    try:
        return given._replace(value=given.value and read_roughness(given.value).restated())
    except Refusal as refusal:
        ledger.reading.refuse(given.place, given.field, refusal.message)
        return given._replace(value=None)


def _settle(
    ledger: Ledger, duty: Duty, part_type: str, read: frozenset[str], idle: list[tuple[Given, str]], has_c0: bool
) -> Duty:
    figures = dict(duty.figures)
    named = figures.get("load_direction")
    direction = named.value if named else "pulsating" if "load_min" in figures else "steady"
    has_an_eye = part_type == "spherical" and has_c0
    minds_direction = has_an_eye or duty.case.screw_loading == "tension"
    if has_an_eye:
        read |= {"load_min"}
    for key in [key for key in (*LIFE_DUTY, *["axial_load"] * (part_type == "spherical")) if key in figures]:
        if key == "load_direction" and minds_direction:
            continue
        objection = _objection(key, duty, direction, read, has_an_eye)
        if objection and key == "axial_load":
            _account_for_inherited_axial(ledger, figures)
        if objection or (key not in read and figures[key].level > 0):
            idle.append((figures.pop(key), objection))
    least, peak = figures.get("load_min"), figures.get("load")
    if least and least.value and peak and peak.value and least.value.value > peak.value.value * (1 + 1e-9):
        ledger.refuse(least, Message("least-load-above-peak", peak=peak.value.typed))
    axial = figures.get("axial_load")
    if part_type == "spherical" and axial and "pressure" in figures:
        ledger.refuse(axial, Message("axial-load-with-pressure"))
    if part_type == "spherical":
        _doubt_inherited_direction(ledger, duty.case.name, figures, has_an_eye, "relubrication_interval" in read)
    varies = "load_direction" in figures or "load_min" in figures
    inputs = {key: value for key, value in duty.case.inputs.items() if key in figures}
    return Duty(duty.case._replace(inputs=inputs, load_direction=direction if varies and direction else ""), figures)


def _doubt_inherited_direction(
    ledger: Ledger, case: str | None, figures: Block, has_an_eye: bool, is_greased: bool
) -> None:
    """A steady load spares an eye, and an alternating one a greased sphere. A nearer file's load may be neither."""
    named, load = figures.get("load_direction"), figures.get("load") or figures.get("pressure")
    if not (named and load and named.level > load.level):
        return
    if (named.value == "steady" and has_an_eye) or (named.value == "alternating" and is_greased):
        otherwise = Otherwise("load_direction", "pulsating" if named.value == "alternating" else None, case)
        ledger.doubts.append(Doubt("direction-inherited", f"load_direction: {named.value}", (otherwise,)))


def _account_for_inherited_axial(ledger: Ledger, figures: Block) -> None:
    """One that came with the radial load is half of this duty. A farther one may be a default for flanges."""
    axial, load = figures["axial_load"], figures.get("load") or figures.get("pressure")
    if not (axial.level and axial.value and axial.value.value and load):
        return
    if axial.level <= load.level:
        ledger.refuse_unless_archived(axial, Message("no-equivalent-load"))
    else:
        ledger.displace(axial, load)


def _objection(key: str, duty: Duty, direction: str | None, read: frozenset[str], has_an_eye: bool) -> str:
    """Why this duty has no use for the figure, if it has none."""
    if key == "axial_load":
        return "" if key in read else Message("no-equivalent-load")
    if duty.case.motion is Motion.STATIC and not (has_an_eye and key == "load_min"):
        return Message("life-input-at-rest")
    if key == "load_frequency" and direction == "steady":
        return Message("load-frequency-when-steady")
    if key == "load_min" and direction == "steady":
        return Message("least-load-when-steady")
    if key == "load_min" and direction == "alternating":
        return Message("least-load-when-alternating")
    if key == "load_min" and "pressure" in duty.figures:
        return Message("least-load-with-pressure")
    return ""
