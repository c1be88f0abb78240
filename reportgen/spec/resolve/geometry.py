"""A part's sizes from its layers, checked against what its type asks for."""

from collections.abc import Sequence

from reportgen.spec.account import Doubt
from reportgen.spec.fields import GEOMETRY
from reportgen.spec.forms import PartForm
from reportgen.spec.meaning.advice import THREAD
from reportgen.spec.model import Motion
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.joints import settle_joints
from reportgen.spec.resolve.ledger import Ledger, as_typed
from reportgen.spec.resolve.printed import settle_printed
from reportgen.spec.resolve.stack import Alternatives, Stack
from reportgen.spec.text.quantity import Quantity, read_quantity
from reportgen.spec.text.values import Block, Given, values_of
from reportgen.spec.units import Kind

_NEED_A_LOAD = ("rated_load", "unsupported_length")


def read_geometry(
    ledger: Ledger, form: PartForm, layers: Sequence[Block], duties: Sequence[Duty], inputs: Given
) -> Block:
    sizes = _in_force(ledger, form, layers)
    settle_printed(ledger, form, sizes)
    if form.name == "sleeve":
        _drop_another_parts_outside(ledger, sizes)
        _drop_a_spheres_rating(ledger, layers, sizes)
    if form.name == "lead_screw":
        _doubt_lost_rating(ledger, layers, sizes)
    if form.name == "lead_screw" and _is_catalogue_nut(ledger, sizes):
        form = form._replace(area=(), always=(*form.always, "rated_load"))
    settle_joints(ledger, layers, sizes, duties, inputs)
    _require(ledger, form, sizes, [duty.figures for duty in duties] or layers[-1:], _is_turning(duties), inputs)
    for key in _NEED_A_LOAD:
        if key in sizes and any("pressure" in duty.figures for duty in duties):
            ledger.refuse(sizes[key], "is rated against a load; give load, not pressure")
    defaults = dict(form.defaults)
    if duties and not _uses_velocity_at(form, duties):
        defaults.pop("velocity_at", None)
        if "velocity_at" in sizes:
            ledger.idle(sizes.pop("velocity_at"), "is not used, because no velocity is calculated; remove it")
    _apply_rules(ledger, form, sizes, inputs)
    ledger.use(*sizes.values())
    for key, text in defaults.items():
        kind = GEOMETRY[key].form
        default = read_quantity(text, kind)._replace(typed="") if isinstance(kind, Kind) else text
        sizes.setdefault(key, inputs._replace(value=default))
    return sizes


def _drop_a_spheres_rating(ledger: Ledger, layers: Sequence[Block], sizes: Block) -> None:
    rating, bore = sizes.get("load_rating"), sizes.get("diameter")
    of_a_sphere = any("sphere_diameter" in layer and layer.get("load_rating") is rating for layer in layers)
    if rating and bore and bore.level < rating.level and of_a_sphere:
        ledger.displace(sizes.pop("load_rating"), bore)


def _doubt_lost_rating(ledger: Ledger, layers: Sequence[Block], sizes: Block) -> None:
    """A criterion goes with it, which a smaller nut would fail all the more."""
    ratings = [layer["rated_load"] for layer in layers if "rated_load" in layer]
    if ratings and "rated_load" not in sizes:
        ledger.doubts.append(Doubt("rated-load-displaced", as_typed(ratings[-1])))


def _drop_another_parts_outside(ledger: Ledger, sizes: Block) -> None:
    """Only a housing's fit uses a sleeve's outside, so an inherited one may well be that of a washer."""
    outside, bore = sizes.get("outer_diameter"), sizes.get("diameter")
    if not outside or not outside.level or not outside.value or "housing_fit" in sizes:
        return
    if not (bore and bore.value and bore.level == outside.level and outside.value.value > bore.value.value):
        ledger.idle(sizes.pop("outer_diameter"), "")


def _is_catalogue_nut(ledger: Ledger, sizes: Block) -> bool:
    """`specific_load` chooses the catalogue's method. An inherited one gives way, as it may be a bearing's."""
    specific = sizes.get("specific_load")
    if specific is None:
        return False
    rivals = {key: sizes[key] for key in ("nut_length", "contact_factor") if key in sizes}
    if specific.level and ("rated_load" not in sizes or any(each.level <= specific.level for each in rivals.values())):
        ledger.idle(sizes.pop("specific_load"), "")
        return False
    for key, given in rivals.items():
        if given.level > specific.level:
            ledger.displace(sizes.pop(key), specific)
        else:
            ledger.refuse(given, "is not used beside specific_load, which rates the nut by its rated_load; keep one")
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
    """Most often part.type was left out, and without the key the part would be rated as another."""
    needs = ", ".join(key for key in GEOMETRY if key in (*form.always, *form.area, *form.sliding))
    if form.name == "lead_screw" and key == "diameter":
        return f"is not used by a lead_screw; {THREAD}"
    return f"is not used by a {form.name}, which takes {needs}; change part.type if the part is no {form.name}"


def _require(
    ledger: Ledger, form: PartForm, sizes: Block, duties: Sequence[Block], turning: bool, where: Given
) -> None:
    loaded = any(figures.keys() & {"load", "pair_load", "torque"} for figures in duties)
    needed = [*form.always, *(form.area if loaded else ()), *(form.sliding if turning else ())]
    usual, other = form.instead
    if any(key in sizes for key in _substitutes(form)):
        needed = [*(key for key in needed if key not in usual), *other]
    for key in sorted(set(needed)):
        if key not in sizes:
            instead = f", or {' and '.join(other)} in its place" if key in usual else ""
            if form.name == "spherical":
                instead = f" ({GEOMETRY[key].help.lower()}), or a part number as part.designation"
            ledger.missing(where, key, f"is missing; a {form.name} needs it{instead}")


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
