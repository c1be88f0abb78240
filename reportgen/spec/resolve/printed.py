"""The dimensions that no formula needs, such as a washer's thickness. They are printed, so they must make sense."""

import math
from collections.abc import Iterator, Mapping

from reportgen.messages import Message
from reportgen.spec.fields import GEOMETRY
from reportgen.spec.forms import Objection, PartForm, must_exceed
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block

_BORES = ("diameter", "inner_diameter", "sphere_diameter", "thread", "pitch_diameter")
_WALL_ROUNDING = 0.1  # catalogues give a nominal wall beside a toleranced outside


def settle_printed(ledger: Ledger, form: PartForm, sizes: Block) -> None:
    """A printed size must fit the others. If not, it is an error in the part's file, and an idle default elsewhere."""
    own_bore = min((sizes[key].level for key in _BORES if key in sizes and key not in form.printed), default=math.inf)
    values = {key: given.value.value for key, given in sizes.items() if isinstance(given.value, Quantity)}
    objections = dict(_objections(values))
    for key in form.printed:
        if key in sizes and (key in objections or sizes[key].level > own_bore):
            ledger.idle(sizes.pop(key), objections.get(key, ""))
    for key, given in list(sizes.items()):
        needed_by = GEOMETRY[key].printed_unless
        is_only_printed = needed_by and form.takes(needed_by) and needed_by not in sizes
        if is_only_printed and given.level and given.value and (key in objections or given.level != own_bore):
            ledger.idle(sizes.pop(key))


def _objections(sizes: Mapping[str, float]) -> Iterator[Objection]:
    for inner in ("diameter", "sphere_diameter", "pitch_diameter"):
        yield from must_exceed(sizes, "outer_diameter", inner)
    for key, than in (("diameter", "sphere_diameter"), ("thickness", "outer_diameter"), ("thickness", "length")):
        if any(must_exceed(sizes, than, key)):
            yield key, Message("must-be-smaller", other=than)
    if sizes.keys() >= {"wall_thickness", "outer_diameter", "diameter"}:
        wall = (sizes["outer_diameter"] - sizes["diameter"]) / 2
        if not math.isclose(sizes["wall_thickness"], wall, rel_tol=_WALL_ROUNDING):
            yield "wall_thickness", Message("wall-does-not-fit")
