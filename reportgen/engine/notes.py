"""Notes on the inputs and the material, which hold for every part type."""

from reportgen.engine import wear
from reportgen.engine.calculation import Calculation
from reportgen.engine.headroom import LOAD_KEYS, SPEED_KEYS
from reportgen.engine.worksheet import Worksheet


def add_general_notes(calculation: Calculation) -> None:
    s, spec = calculation.spanning, calculation.spec
    for case in spec.cases:
        if zero := tuple(key for key in LOAD_KEYS if key in case.inputs and case.inputs[key].value == 0):
            s.note("zero_load", keys=zero)
        if any(case.inputs[key].value == 0 for key in SPEED_KEYS if key in case.inputs):
            s.note("zero_speed")
    given = [*spec.inputs.items(), *(item for case in spec.cases for item in case.inputs.items())]
    if weights := tuple(dict.fromkeys(key for key, quantity in given if quantity.weight)):
        s.note("mass_as_weight", keys=weights)
    if s.has("duty_cycle") and s["duty_cycle"].value < 1:
        s.note("intermittent")
    if s.has("operating_time") and not wear.asks_for_wear(spec):
        s.note("no_wear_factor")
    _note_origin(s)


def _note_origin(s: Worksheet) -> None:
    origin, lubrication = s.material.origin, s.spec.choices["lubrication"]
    if origin is None:
        return
    if origin.rated_for != lubrication:
        s.note("dry_limits" if origin.rated_for == "dry" else "lesser_lubrication", lubrication=origin.rated_for)
    for caution in origin.cautions:
        s.note(caution)
    if origin.overridden:
        s.note("overridden", keys=origin.overridden)
