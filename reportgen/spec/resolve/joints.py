"""Holds the inputs of overhung loads, eyes and collars against each other, so that none of them goes unused."""

from collections.abc import Sequence

from reportgen.messages import Message
from reportgen.spec.model import Motion
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.ledger import Ledger, figures_of
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given

_LEVERS = ("load_offset", "moment", "drive_offset")
_OF_THE_SCREW = ("collar_diameter", "yield_strength", "root_diameter")
_ALONG_THE_SHAFT = (Motion.RECIPROCATING, Motion.SLIDING)
# A figure, and the one without which it has no use
_SERVES = {"eye_factor": "static_load_rating", "screw_modulus": "unsupported_length"}


def settle_joints(ledger: Ledger, layers: Sequence[Block], sizes: Block, duties: Sequence[Duty], inputs: Given) -> None:
    """Takes what is idle out of `sizes` and the duties. `layers` hold the inputs, the farthest file first."""
    _keep_levers_with_their_load(ledger, layers, duties)
    _drop_idle_drives(ledger, duties)
    if "pair_spacing" in sizes or any("pair_load" in duty.figures for duty in duties):
        _check_pair(ledger, layers, sizes, duties, inputs)
    else:
        _check_single(ledger, sizes, duties)
    for key, served in _SERVES.items():
        if key in sizes and served not in sizes:
            ledger.idle(sizes.pop(key), Message("used-only-with", other=served))
    if "unsupported_length" not in sizes and _in_force(duties, "pressure"):
        for key in filter(sizes.__contains__, _OF_THE_SCREW):
            ledger.refuse(sizes[key], Message("lever-needs-load"))
    has_a_collar = any("collar_diameter" in layer for layer in layers)
    if "collar_friction" in sizes and sizes["collar_friction"].level and not has_a_collar:
        ledger.idle(sizes.pop("collar_friction"), "")  # a default for the screws that have one
    if "eye_factor" in sizes and "spherical_form" in sizes and sizes["spherical_form"].value == "bare":
        ledger.idle(sizes.pop("eye_factor"), Message("bare-has-no-eye"))


def _keep_levers_with_their_load(ledger: Ledger, layers: Sequence[Block], duties: Sequence[Duty]) -> None:
    """A part type that takes no lever may not inherit a load without the lever that came with it."""
    loads = _in_force(duties, "load")
    for given in (given for layer in layers for given in figures_of(layer) if given.level):
        key = given.field.rpartition(".")[2]
        tilts = key in ("load_offset", "moment") and isinstance(given.value, Quantity) and given.value.value
        if tilts and not _in_force(duties, key) and any(load.level >= given.level for load in loads):
            ledger.refuse(given, Message("lever-of-a-bush"))


def _drop_idle_drives(ledger: Ledger, duties: Sequence[Duty]) -> None:
    """A drive pushes only a guide that slides along its shaft."""
    pushing = {duty.figures.get("drive_offset") for duty in duties if duty.case.motion in _ALONG_THE_SHAFT}
    idle: dict[Given, None] = {}
    for case, figures in duties:
        if "drive_offset" in figures and case.motion not in _ALONG_THE_SHAFT:
            idle[figures.pop("drive_offset")] = None
            assert isinstance(case.inputs, dict)
            case.inputs.pop("drive_offset", None)
    for given in idle:
        if given not in pushing:
            ledger.withdraw(given, Message("drive-without-guide"))


def _check_pair(ledger: Ledger, layers: Sequence[Block], sizes: Block, duties: Sequence[Duty], inputs: Given) -> None:
    """A `load` may be the pair's or one bush's, and an offset that came with a `load` was measured on a single bush."""
    if "pair_spacing" not in sizes:
        ledger.missing(inputs, "pair_spacing", Message("pair-needs-spacing"))
        return
    for key, code in (("load", "load-beside-pair"), ("pressure", "load-beside-pair"), ("load_min", "least-of-a-pair")):
        for given in _in_force(duties, key):
            ledger.refuse(given, Message(code))
    paired = [duty for duty in duties if "pair_load" in duty.figures]
    if any("load_offset" not in duty.figures for duty in paired):
        ledger.missing(inputs, "load_offset", Message("pair-needs-offset"))
    of_a_single_bush = [layer.get("load_offset") for layer in layers if "load" in layer]
    if any(given in of_a_single_bush and given.level for given in _in_force(paired, "load_offset")):
        ledger.missing(inputs, "load_offset", Message("offset-of-a-single-bush"))


def _check_single(ledger: Ledger, sizes: Block, duties: Sequence[Duty]) -> None:
    """The edge pressure needs the force and the length."""
    for key in _LEVERS:
        by_pressure = _in_force([duty for duty in duties if "pressure" in duty.figures], key)
        for given in _in_force(duties, key):
            if given in by_pressure:
                ledger.refuse(given, Message("lever-needs-load"))
            elif "load_rating" in sizes and "length" not in sizes:
                ledger.refuse(given, Message("lever-needs-length"))


def _in_force(duties: Sequence[Duty], key: str) -> list[Given]:
    """Once each, though several cases share it."""
    return list(dict.fromkeys(duty.figures[key] for duty in duties if key in duty.figures))
