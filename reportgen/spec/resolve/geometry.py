"""A part's sizes from its layers, checked against what its type asks for."""

from collections.abc import Sequence

from reportgen.messages import Message
from reportgen.spec.account import Doubt
from reportgen.spec.fields import GEOMETRY, LOADS
from reportgen.spec.forms import PartForm
from reportgen.spec.model import Motion
from reportgen.spec.resolve.doubts import doubt_stroke
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.joints import settle_joints
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.resolve.printed import settle_printed
from reportgen.spec.resolve.stack import Alternatives, Stack
from reportgen.spec.text.phrases import both
from reportgen.spec.text.quantity import Quantity, read_quantity
from reportgen.spec.text.values import Block, Given, values_of
from reportgen.spec.units import Kind

_NEED_A_LOAD = ("rated_load", "unsupported_length")


def read_geometry(
    ledger: Ledger, form: PartForm, layers: Sequence[Block], duties: Sequence[Duty], inputs: Given
) -> Block:
    sizes = _in_force(ledger, form, layers)
    settle_printed(ledger, form, sizes)
    for key in form.geometry - sizes.keys():
        if GEOMETRY[key].if_lost and (lost := ledger.lost(f"inputs.{key}")):
            ledger.doubts.append(Doubt(GEOMETRY[key].if_lost, lost.typed))
    if form.takes("unsupported_length"):
        doubt_stroke(ledger, sizes, duties)
    if form.takes("rated_load") and _is_catalogue_nut(ledger, sizes):
        form = form._replace(area=(), always=(*form.always, "rated_load"))
    settle_joints(ledger, layers, sizes, duties, inputs)
    _require(ledger, form, sizes, [duty.figures for duty in duties] or layers[-1:], _is_turning(duties), inputs)
    for key in _NEED_A_LOAD:
        if key in sizes and any("pressure" in duty.figures for duty in duties):
            ledger.refuse(sizes[key], Message("needs-load-not-pressure"))
    defaults = dict(form.defaults)
    if duties and not _uses_velocity_at(form, duties):
        defaults.pop("velocity_at", None)
        if "velocity_at" in sizes:
            ledger.idle(sizes.pop("velocity_at"), Message("no-velocity-calculated"))
    _apply_rules(ledger, form, sizes, inputs)
    ledger.use(*sizes.values())
    for key, text in defaults.items():
        kind = GEOMETRY[key].form
        default = read_quantity(text, kind)._replace(typed="") if isinstance(kind, Kind) else text
        sizes.setdefault(key, inputs._replace(value=default))
    return sizes


def _is_catalogue_nut(ledger: Ledger, sizes: Block) -> bool:
    """Whether a nut is rated by its catalogue's `specific_load`, in place of its length and contact factor.

    Of the two ways the nearer holds. An inherited `specific_load` may be a bearing's, so it also needs a `rated_load`.
    """
    specific = sizes.get("specific_load")
    if specific is None:
        return False
    rivals = {key: sizes[key] for key in ("nut_length", "contact_factor") if key in sizes}
    if specific.level and ("rated_load" not in sizes or any(each.level <= specific.level for each in rivals.values())):
        ledger.idle(sizes.pop("specific_load"))
        return False
    for key, given in rivals.items():
        if given.level > specific.level:
            ledger.displace(sizes.pop(key), specific)
        else:
            ledger.refuse(given, Message("beside-specific-load"))
    return True


def _substitutes(form: PartForm) -> tuple[str, ...]:
    """The keys which show that the part is given in its second way, such as a thread by its geometry."""
    return tuple(key for key in form.instead[1] if key not in form.optional)


def _in_force(ledger: Ledger, form: PartForm, layers: Sequence[Block]) -> Block:
    stack, known = Stack(ledger, GEOMETRY, [Alternatives(form.instead[0], _substitutes(form))]), form.geometry
    for layer in layers:
        stack.lay({key: given for key, given in layer.items() if key in known})
        for key, given in layer.items():
            if key in GEOMETRY and key not in known:
                ledger.idle(given, _not_of_this_type(form, key))
    return stack.figures


def _not_of_this_type(form: PartForm, key: str) -> str:
    """Why a size is refused: it names the part's type, which has most often been left out, and that type's sizes."""
    needs = ", ".join(key for key in GEOMETRY if key in (*form.always, *form.area, *form.sliding))
    if form.name == "lead_screw" and key == "diameter":
        return Message("diameter-of-a-thread", advice=Message("advice.thread"))
    return Message("size-of-another-type", type=form.name, keys=needs)


def _require(
    ledger: Ledger, form: PartForm, sizes: Block, duties: Sequence[Block], turning: bool, where: Given
) -> None:
    loaded = any(figures.keys() & set(LOADS) - {"pressure"} for figures in duties)
    needed = [*form.always, *(form.area if loaded else ()), *(form.sliding if turning else ())]
    usual, other = form.instead
    if any(key in sizes for key in _substitutes(form)):
        needed = [*(key for key in needed if key not in usual), *other]
    for key in sorted(set(needed) - sizes.keys()):
        if form.name == "spherical":
            message = Message("missing-size-or-number", type=form.name, meaning=GEOMETRY[key].help.lower())
        elif key in usual:
            message = Message("missing-size-or-others", type=form.name, keys=both(*other))
        else:
            message = Message("missing-size", type=form.name)
        ledger.missing(where, key, message)


def _is_turning(duties: Sequence[Duty]) -> bool:
    """Whether a velocity is calculated from a diameter."""
    turning = (Motion.ROTATING, Motion.OSCILLATING)
    return any(case.motion in turning and "velocity" not in figures for case, figures in duties)


def _uses_velocity_at(form: PartForm, duties: Sequence[Duty]) -> bool:
    # A flange's velocity always follows from the sleeve's, even where that one is given.
    moving = any(duty.case.motion is not Motion.STATIC for duty in duties)
    return _is_turning(duties) or (moving and "flange_diameter" in form.geometry)


def _apply_rules(ledger: Ledger, form: PartForm, block: Block, inputs: Given) -> None:
    values = values_of(block)
    sizes = {key: value.value for key, value in values.items() if isinstance(value, Quantity)}
    words = {key: value for key, value in values.items() if isinstance(value, str)}
    for key, message in form.rules(sizes, words) if form.rules else ():
        if key not in block:
            ledger.missing(inputs, key, message)
        elif key in values:
            ledger.reading.refuse(block[key].place, block[key].field, message)
    for key, message in form.ambiguities(sizes, words) if form.ambiguities else ():
        ledger.refuse_unless_archived(block[key], message)
