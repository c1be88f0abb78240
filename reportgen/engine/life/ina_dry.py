"""INA's maintenance-free spherical bearings and ELGOGLIDE bushes, after catalogue 238, pp. 63–73.

    N = A · f2 · f_R · f_v / f6 · s · f / v      oscillations, times f_Hz · f5 under a varying load

The equations take p in N/mm², v in mm/s, the swing in degrees, f in 1/min and the sliding distance s in m.
"""

from functools import partial

from reportgen.engine.expression import Figure, Tabled, Term
from reportgen.engine.life import ina_duty, ina_layers
from reportgen.engine.life.chart import MICROMETRE
from reportgen.engine.life.counterface import demand_steel, roughness
from reportgen.engine.life.ina_layers import Layer
from reportgen.engine.life.running import LifeModel, Range, Running

_BUSH_BORES = (30, 200)  # mm
_LEAST_V = 1  # mm/s
_PER_MINUTE = 1 / 60
_LEAST_F_HZ = 0.001  # the fitted line reaches zero, where no life is left


def life(layer: Layer, r: Running) -> Term:
    s, bush, direction = r.sheet, r.sheet.spec.part.type == "sleeve", ina_duty.direction(r)
    varying = direction != "steady"
    r.need(*(("shaft_roughness", "diameter") if bush else ("sphere_diameter",)), *["load_frequency"] * varying)
    frequency = ina_duty.frequency(r)
    ina_duty.demand_radial_load(r)
    if bush:
        demand_steel(r)
    p, v, f_v = _hold_ranges(layer, r)
    f = r.number("frequency", frequency, _PER_MINUTE)
    if f_v.value < layer.cooled_below_f_v:
        s.note("life_cooling")
    count = (10 if bush else 14) * r.factor("f_t", "f_2", layer.f2(r)) * f_v
    if bush:
        count *= r.factor("f_r", "f_R", 1.357 * 0.737 ** r.number("rz", roughness(r, "Rz"), MICROMETRE))
    if layer is ina_layers.ELGOGLIDE:
        count /= r.factor("f_swing", "f_6", 0.7579 * 1.0093 ** ina_duty.swing_in_degrees(r))
        if p.value < 25:
            s.note("life_light_load")
    distance = r.factor("distance", "s*", r.piece(p, layer.distance)(p))
    cycles = r.factor("cycles", "N", count * (distance * f / v))
    if varying:
        cycles = _under_varying_load(layer, r, p, cycles, direction)
    if layer is ina_layers.FILM or (varying and layer is ina_layers.COMPOSITE):
        r.has_no_example()
    return cycles / frequency


def _hold_ranges(layer: Layer, r: Running) -> tuple[Figure, Figure, Figure]:
    """Returns p and v as bare numbers, and the velocity factor."""
    s, bush, varying = r.sheet, r.sheet.spec.part.type == "sleeve", ina_duty.direction(r) != "steady"
    greatest_p = layer.greatest_varying_p if varying else layer.greatest_p
    ranges = [
        Range("life_p", r.p, layer.least_p, greatest_p, raised_to_low=True),
        Range("life_v", r.v, _LEAST_V, layer.greatest_v, raised_to_low=True),
        Range("life_temperature", r.temperature, -50, layer.hottest),
        *ina_duty.size_range(r, *(_BUSH_BORES if bush else layer.bores)),
        *ina_duty.swing_range(r),
    ]
    if varying and s.has("load_frequency"):
        ranges.append(Range("life_load_frequency", s["load_frequency"], high=layer.greatest_load_frequency))
    if bush and "shaft_roughness" in r.choices:
        ranges.append(Range("life_roughness", roughness(r, "Rz"), MICROMETRE, 4 * MICROMETRE))
    r.within(*ranges)
    p = r.number("p", r.raised("p", r.p, layer.least_p), symbol="p*")
    v = r.number("v", r.raised("v", r.v, _LEAST_V), symbol="v*")
    f_v = r.factor("f_v", "f_v", layer.f_v(r, p, v))
    r.within(Range("life_f_v", f_v, low=layer.least_f_v, severe_when="low"))
    if r.only_severe and varying and s.has("load_frequency"):
        _load_frequency_factor(layer, r, p)
    return p, v, f_v


def _load_frequency_factor(layer: Layer, r: Running, p: Figure) -> Figure:
    hertz = r.number("load_frequency", r.sheet["load_frequency"], symbol="P*")
    f_hz = r.factor("f_hz", "f_Hz", layer.f_hz(r, p, hertz))
    r.within(Range("life_f_hz", f_hz, low=_LEAST_F_HZ, severe_when="low"))
    return f_hz


def _under_varying_load(layer: Layer, r: Running, p: Figure, cycles: Figure, direction: str) -> Figure:
    f_hz = _load_frequency_factor(layer, r, p)
    f5 = r.factor("f_direction", "f_5", Tabled(1.4 if direction == "pulsating" else 1, f"life_{direction}"))
    return r.factor("varying_cycles", "N_W", cycles * f_hz * f5)


def _model(layer: Layer, part_types: tuple[str, ...], specific_load: float) -> LifeModel:
    ranges = partial(_hold_ranges, layer)
    return LifeModel(partial(life, layer), ranges, ina_duty.MARKS, part_types, ("dry",), specific_load=specific_load)


ELGOGLIDE = _model(ina_layers.ELGOGLIDE, ("spherical", "sleeve"), specific_load=300)
COMPOSITE = _model(ina_layers.COMPOSITE, ("spherical",), specific_load=100)
FILM = _model(ina_layers.FILM, ("spherical",), specific_load=100)
