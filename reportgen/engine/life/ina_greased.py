"""INA's greased radial spherical bearings, after catalogue 238, pp. 97–103. On the first greasing, in oscillations:

    steel/steel:   N = 1.28e7 · f1 · f2 · v^0.5 · φ^0.2 / (f3 · d_k^0.64) · C/P
    steel/bronze:  N = 1.4e8  · f1 · f2 · v^0.2 / (f3 · (d_k · φ)^0.8) · C/P

with v in mm/s, the swing φ in degrees, d_k in mm and C/P = K/p. Regreased in time, it lasts N · f_β · f_H.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import Figure, Tabled, Term, constant, largest, smallest
from reportgen.engine.findings import Note
from reportgen.engine.life import ina_duty
from reportgen.engine.life.chart import up_to
from reportgen.engine.life.running import LifeModel, Range, Running
from reportgen.engine.wear import duty_cycle
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.units import Kind

_LEAST_P = 1  # N/mm²


class Pairing(NamedTuple):
    cycles: Callable[[Term, Figure, Figure, Figure, Figure], Term]  # of f1 · f2, f3, v, φ and d_k
    specific_load: float  # N/mm²
    greatest_one_way_p: float  # under an alternating load it is the specific load
    f2: Sequence[tuple[float, float]]  # up to each temperature in °C
    f3: tuple[float, float]  # its value up to p = 12.5, and the power of p above
    f_swing: Callable[[Term], Term]
    swings: tuple[float, float]  # within which f_β holds the swing
    f_h: Callable[[Term], Term]
    most_greasings: float
    bores: tuple[float, float]


_STEEL = Pairing(
    cycles=lambda f, f3, v, swing, d: 1.28e7 * f * (v**0.5 * swing**0.2 / (f3 * d**0.64)),
    specific_load=100,
    greatest_one_way_p=60,  # Schaeffler, HG 1 (2014), p. 50
    f2=[(150, 1), (180, 0.9), (200, 0.7)],
    f3=(42, 1.48),
    f_swing=lambda swing: 0.21 * swing - 0.66,
    swings=(7, 30),
    f_h=lambda x: 0.121 * x + 1.28,
    most_greasings=35,
    bores=(6, 300),
)
_BRONZE = Pairing(
    cycles=lambda f, f3, v, swing, d: 1.4e8 * f * (v**0.2 / (f3 * (d * swing) ** 0.8)),
    specific_load=50,
    greatest_one_way_p=50,
    f2=[(150, 1), (180, 0.9), (200, 0.8), (250, 0.5)],
    f3=(4.6, 0.6),
    f_swing=lambda swing: 0.055 * swing + 0.727,
    swings=(5, 60),
    f_h=lambda x: 0.14 * x + 1.26,
    most_greasings=20,
    bores=(5, 30),
)


def life(pairing: Pairing, r: Running) -> Term:
    s, direction = r.sheet, ina_duty.direction(r)
    r.need("sphere_diameter")
    frequency = ina_duty.frequency(r)
    ina_duty.demand_radial_load(r)
    # Below 1 mm/s INA's own example takes 1 mm/s. That lengthens the life, so it serves as an upper bound only.
    r.at_most = not up_to(1, r.v.value)
    _hold_ranges(pairing, r)
    pressure = r.raised("p", r.p, _LEAST_P)
    p, d = r.number("p", pressure, symbol="p*"), r.number("sphere", s["sphere_diameter"], symbol="d*")
    v = r.number("v", r.v)
    if r.at_most:
        v = r.step("life_least_v", "v*", largest(v, constant(1)))
    swing = ina_duty.swing_in_degrees(r)
    f1 = r.factor("f_direction", "f_1", Tabled(2 if direction == "alternating" else 1, f"life_{direction}"))
    f2 = r.factor("f_t", "f_2", Tabled(r.piece(r.temperature, pairing.f2), r.temperature))
    light = r.piece(p, [(12.5, True), (100, False)])
    f3 = r.factor("f_p", "f_3", Tabled(pairing.f3[0], pressure) if light else p ** pairing.f3[1])
    cycles = r.factor("cycles", "N", pairing.cycles(f1 * f2, f3, v, swing, d) * (pairing.specific_load / p))
    return _regreased(pairing, r, cycles, swing, frequency) / frequency


def _hold_ranges(pairing: Pairing, r: Running) -> None:
    greatest_p = pairing.specific_load if ina_duty.direction(r) == "alternating" else pairing.greatest_one_way_p
    r.within(
        Range("life_p", r.p, _LEAST_P, greatest_p, raised_to_low=not r.at_most),
        Range("life_v", r.v, high=100),
        Range("life_pv", r.pv, high=400),
        Range("life_temperature", r.temperature, -60, pairing.f2[-1][0]),
        *ina_duty.size_range(r, *pairing.bores),
        *ina_duty.swing_range(r),
    )


def allow_for_alternating_load(s: Worksheet) -> None:
    """Steel on steel bears more where the load reverses (Schaeffler, HG 1, p. 50). An override stays in force."""
    origin = s.material.origin
    if not origin or origin.life_model != "ina-steel-steel" or "p_allow" in origin.overridden:
        return
    if s.moving and s.case.load_direction == "alternating" and s.corrected(Correction.ALTERNATING_LOAD):
        limit = Figure(s["p_allow"].symbol, Kind.PRESSURE, _STEEL.specific_load, per_case=True)
        s.work_out("p_allow", limit)
        s.note("life_alternating_limit", limit=limit)


def _regreased(pairing: Pairing, r: Running, cycles: Figure, swing: Figure, frequency: Figure) -> Figure:
    s = r.sheet
    if not s.has("relubrication_interval"):
        s.note("life_first_greasing")
        return cycles
    moving = frequency * duty if (duty := duty_cycle(s)) else frequency
    between = r.step("life_greasing_cycles", "N_S", moving * s["relubrication_interval"])
    if r.piece(between, [(cycles.value / 2, False), (cycles.value, True)]):
        longest = constant(s["relubrication_interval"].value * cycles.value / 2 / between.value, Kind.TIME)
        longest.digits = 3
        r.doubts.append(Note("life-regreased-late", {"longest": longest}))
        return cycles
    least, most = map(constant, pairing.swings)
    held = largest(swing, least) if swing.value < least.value else smallest(swing, most)
    f_swing = r.factor("f_swing", "f_β", pairing.f_swing(held))
    f_h = r.factor("f_h", "f_H", pairing.f_h(smallest(cycles / between - 1, constant(pairing.most_greasings))))
    return r.factor("regreased_cycles", "N_N", cycles * f_swing * f_h)


def _model(pairing: Pairing) -> LifeModel:
    steps = partial(life, pairing), partial(_hold_ranges, pairing)
    return LifeModel(*steps, ina_duty.MARKS, ("spherical",), ("grease",), specific_load=pairing.specific_load)


STEEL, BRONZE = _model(_STEEL), _model(_BRONZE)
