"""What a material is valid for: its part types, its K, and the ranges of its life model.

Each is held against whatever inputs there are, so that giving less never earns a cleaner pass.
"""

import copy
import math

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import constant
from reportgen.engine.life.models import MODELS
from reportgen.engine.life.running import LifeModel, NoLife, Running
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.account import Otherwise
from reportgen.spec.model import Spec
from reportgen.spec.text.quantity import Quantity, plain_number, read_quantity
from reportgen.spec.units import Kind

_ROUNDED_K = 0.01  # 14 500 psi is meant as 100 N/mm²


def is_same_k(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_ROUNDED_K)


def is_made_as_another_type(spec: Spec) -> bool:
    """As the liner of a spherical bearing is, where the part is a bush or a nut."""
    origin = spec.material.origin
    return bool(origin and origin.part_types and spec.part.type not in origin.part_types)


def other_k(spec: Spec) -> Quantity | None:
    """The material's own K, where the spec gives another: its load rating is then that of another material."""
    origin, typed = spec.material.origin, spec.inputs.get("specific_load")
    if not (origin and typed):
        return None
    own, model = origin.specific_load, MODELS.get(origin.life_model)
    if model and model.specific_load:
        own = read_quantity(f"{plain_number(model.specific_load)} N/mm²", Kind.PRESSURE)
    return own if own and not is_same_k(typed.value, own.value) else None


def hold_envelope(s: Worksheet) -> None:
    """The part type and K. A life model's ranges are held surface by surface, by `beyond_ranges`."""
    if not s.corrected(Correction.ENVELOPE):
        return
    if is_made_as_another_type(s.spec):
        s.reserve("other_part_type")
    elif own := other_k(s.spec):
        details = {"given": s["specific_load"], "wanted": constant(own.value, own.kind)}
        s.doubt("other_specific_load", Otherwise("specific_load", own), **details)


def beyond_ranges(model: LifeModel, r: Running) -> NoLife | None:
    """What is too severe for the model, among the inputs that there are. None of its steps is printed."""
    if not r.sheet.corrected(Correction.ENVELOPE):
        return None
    scratch = copy.copy(r.sheet)
    scratch.results, scratch.notes = dict(scratch.results), []
    try:
        model.hold_ranges(Running(scratch, r.surface, only_severe=True))
    except NoLife as gap:
        return gap if gap.overstep else None
    return None
