"""The inputs that span all load cases: the lubrication, and the time over which wear is counted."""

from collections.abc import Sequence

from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.fields import SERVICE
from reportgen.spec.fit_fields import COOLING
from reportgen.spec.model import Material, Motion
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.resolve.stack import Stack, alternatives_in
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given

_WEAR_KEYS = ("operating_time", "duty_cycle", "wear_allow", "wear_service_factor")


def read_service(ledger: Ledger, layers: Sequence[Block], duties: Sequence[Duty]) -> Block:
    stack = Stack(ledger, SERVICE, alternatives_in(SERVICE))
    for layer in layers:
        stack.lay({key: given for key, given in layer.items() if key in SERVICE})
    service = stack.figures
    if duties and all(duty.case.motion is Motion.STATIC for duty in duties):
        for key in _WEAR_KEYS:
            if key in service:
                ledger.idle(service.pop(key), Message("idle-without-motion"))
    if duties and not any("ambient_temperature" in f and case.motion is not Motion.STATIC for case, f in duties):
        for key in COOLING:
            if key in service:
                ledger.idle(service.pop(key), Message("cooling-without-ambient"))
    ledger.use(*service.values())
    return service


def check_wear(ledger: Ledger, service: Block, material: Material, material_keys: Block, inputs: Given) -> None:
    """An allowance needs a wear factor. Shigley's method needs a service factor, which serves nothing but wear."""
    if "wear_allow" in service and "wear_factor" not in material_keys and not _has_wear_factor(material):
        ledger.refuse(service["wear_allow"], Message("wear-allow-needs-factor"))
    if "wear_service_factor" not in service:
        if _counts_wear(service, material) and material.textbook_wear:
            ledger.missing(inputs, "wear_service_factor", Message("wear-service-factor-missing"))
    elif not _counts_wear(service, material):
        ledger.idle(service.pop("wear_service_factor"), Message("wear-service-factor-idle"))


def check_pauses(ledger: Ledger, service: Block, material: Material, duties: Sequence[Duty]) -> None:
    """A duty cycle takes the pauses out of the time. No other figure may have done so already."""
    duty_cycle = service.get("duty_cycle")
    if not duty_cycle or not duty_cycle.value or duty_cycle.value.value == 1:
        return
    rates = {given.field: given for duty in duties for given in duty.figures.values()}
    for given in rates.values():
        if isinstance(given.value, Quantity) and given.value.mean_rate:
            message = Message("mean-rate-beside-duty-cycle", typed=quoted(given.value.typed))
            ledger.refuse_unless_archived(given, message)
    standing = next((duty.case for duty in duties if _is_pause(duty)), None)
    if standing and (_counts_wear(service, material) or "required_life" in service):
        message = Message("pauses-counted-twice", case=quoted(standing.name or ""))
        ledger.refuse_unless_archived(duty_cycle, message)


def _has_wear_factor(material: Material) -> bool:
    return material.wear_guide or "wear_factor" in material.figures


def _counts_wear(service: Block, material: Material) -> bool:
    return _has_wear_factor(material) and ("operating_time" in service or "wear_allow" in service)


def _is_pause(duty: Duty) -> bool:
    return duty.stands and "share" in duty.case.inputs and duty.case.inputs["share"].value > 0
