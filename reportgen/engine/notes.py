"""Notes on the inputs and the material, which hold for every part type."""

from reportgen.engine import wear
from reportgen.engine.borrowed import a_fifth, library_limits
from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Verbatim
from reportgen.engine.fits.clearance import note_binding
from reportgen.engine.headroom import LOAD_KEYS, SPEED_KEYS
from reportgen.engine.life.remarks import remark_on_life
from reportgen.engine.own_notes import note_formulas
from reportgen.engine.provisos import reserve_provisos
from reportgen.engine.readings import reserve_readings, typed_figures


def add_general_notes(calculation: Calculation) -> None:
    s, spec = calculation.spanning, calculation.spec
    for case in spec.cases:
        if zero := tuple(key for key in LOAD_KEYS if key in case.inputs and case.inputs[key].value == 0):
            s.note("zero_load", keys=zero)
        if any(case.inputs[key].value == 0 for key in SPEED_KEYS if key in case.inputs):
            s.note("zero_speed")
    if weights := tuple(dict.fromkeys(key for key, quantity in typed_figures(spec) if quantity.weight)):
        s.note("mass_as_weight", keys=weights)
    if s.has("duty_cycle") and s["duty_cycle"].value < 1:
        s.note("intermittent")
    if s.has("operating_time") and not wear.asks_for_wear(spec):
        s.reserve("no_wear_factor")
    wear.remark_on_wear_factor(s, calculation.cases)
    remark_on_life(s, calculation.lives, calculation.life)
    note_binding(s, calculation.checks)
    _note_origin(calculation)
    reserve_provisos(calculation)
    if spec.material.remark:
        s.note("material_remark", remark=Verbatim(spec.material.remark))
    note_formulas(calculation)
    reserve_readings(calculation)


def _note_origin(calculation: Calculation) -> None:
    s = calculation.spanning
    origin, lubrication = s.material.origin, s.spec.choices["lubrication"]
    if origin is None:
        return
    borrowed = [(sheet, a_fifth(sheet, limit)) for sheet in calculation.cases for limit in library_limits(sheet)]
    if origin.rated_for != lubrication:
        running = [fifth for sheet, fifth in borrowed if sheet.moving]
        say = s.doubt if running else s.note
        say("dry_limits" if origin.rated_for == "dry" else "lesser_lubrication", *running, lubrication=origin.rated_for)
    for caution in origin.cautions:
        if caution == "indicative" and borrowed:  # no margin makes a second-hand figure this grade's
            s.reserve(caution)
        elif caution != "whole_flank":  # the nut says that itself
            s.note(caution)
    if overridden := tuple(key for key in origin.overridden if key not in s.material.not_rated):
        s.note("overridden", keys=overridden)
