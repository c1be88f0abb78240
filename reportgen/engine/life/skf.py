"""SKF's composite bushes and washers, after PUB BU/P2 11004 EN (2012), pp. 10–14. With p·v in N/mm²·m/s:

L = K_M / (p·v)^n · c1 · c2 · c3 · c4 · c5
"""

from collections.abc import Callable
from functools import partial

from reportgen.engine.expression import Figure, Term, constant, largest
from reportgen.engine.life import skf_charts as charts
from reportgen.engine.life.chart import HOUR, METRE_PER_SECOND, up_to
from reportgen.engine.life.counterface import demand_steel, ring_duty, roughness, travelling_load
from reportgen.engine.life.running import LifeModel, Range, Running
from reportgen.spec.units import Kind

# SKF's load ratings of its bushes (pp. 28–41) are K·d·L up to a bore of 18 mm, and K·d·(L − 1 mm) above, within 3 %.
_FULL_LENGTH_UP_TO = 18
_CHAMFERS = constant(1, Kind.LENGTH)


def ptfe(r: Running) -> Term:
    # SKF names no constant for a flange, so it gets the washer's, which is the lower.
    life = _life(r, charts.PTFE, hours=300 if r.is_ring else 480, least_pv=0.025, power_above_one=1)
    if r.is_ring:
        r.has_no_example()
    return life


def pom(r: Running) -> Term:
    life = _life(r, charts.POM, hours=1900, least_pv=0.1, power_above_one=3)
    r.has_no_example()
    return life


def _life(r: Running, layer: charts.Charts, hours: float, least_pv: float, power_above_one: int) -> Term:
    r.need("shaft_roughness")
    demand_steel(r)
    p, v, pv = _hold_ranges(layer, r)
    ra = roughness(r, "Ra")
    if r.too_light:
        v = r.raised("v", v, charts.SLOWEST)
        pv = r.step("life_start_pv", "pv_start", p * v, Kind.PV)
    one = constant(METRE_PER_SECOND, Kind.PV)
    if pv.value < least_pv * METRE_PER_SECOND:
        pv = r.step("life_least_pv", "pv_0", largest(pv, constant(least_pv * METRE_PER_SECOND, Kind.PV)), Kind.PV)
    power = power_above_one if pv.value > one.value else 1
    return (
        constant(hours * HOUR, Kind.TIME)
        * (one / pv if power == 1 else (one / pv) ** power)
        * r.factor("f_p", "c_1", layer.c1.read(p))
        * r.factor("f_v", "c_2", layer.c2.read(v))
        * r.factor("f_t", "c_3", layer.c3.read(r.temperature))
        * r.factor("f_r", "c_4", layer.c4.read(ra))
        * r.factor("f_a", "c_5", travelling_load(r, 1.5))
    )


def _hold_ranges(layer: charts.Charts, r: Running) -> tuple[Figure, Figure, Figure]:
    p, v, pv = _duty(r)
    ranges = [
        Range("life_v", v, charts.SLOWEST, charts.FASTEST, raised_to_low=True),
        Range("life_p_at_v", p, high=layer.greatest_pressure(v.value)),
        Range("life_temperature", r.temperature, 0, layer.c3.end),  # the layers run colder, but the chart stops
    ]
    if "shaft_roughness" in r.choices:
        ranges.append(Range("life_roughness", roughness(r, "Ra"), high=layer.c4.end))
    r.within(*ranges)
    return p, v, pv


def _duty(r: Running) -> tuple[Figure, Figure, Figure]:
    """p, v and p·v as SKF takes them."""
    s = r.sheet
    v, pv = ring_duty(r, "mean")
    on_projected_area = s.spec.part.type == "sleeve" and s.has("load", "length")
    if not on_projected_area or up_to(s["diameter"].value, _FULL_LENGTH_UP_TO):
        return r.p, v, pv
    if not s.spec.part.designation or s["length"].value <= _CHAMFERS.value:
        s.note("life_projected_area")
        return r.p, v, pv
    s.note("life_rated_length")
    p = r.step("life_rated_p", "p_L", r.p * s["length"] / (s["length"] - _CHAMFERS), Kind.PRESSURE)
    return p, v, r.step("life_pv", "pv_L", p * v, Kind.PV)


def _rate_zone(layer: charts.Charts, r: Running) -> None:
    """SKF prints no limit of p·v, but a diagram of p over v. Its p holds only when slow, and its v under light load."""
    has_no_size = r.sheet.spec.part.type == "thrust_washer" and not r.sheet.has("inner_diameter", "outer_diameter")
    p, v, _ = (r.p, r.v, r.pv) if has_no_size else _duty(r)
    edge = Figure("p_allow,v", Kind.PRESSURE, layer.greatest_pressure(v.value), per_case=True)
    edge.digits = 3
    r.sheet.check(f"{r.surface}p_at_v", p, edge, r.sheet.spec.criteria.pv_marginal_above)
    r.sheet.note("life_zone")


def _model(life: Callable[[Running], Term], layer: charts.Charts, lubrication: str, specific_load: float) -> LifeModel:
    return LifeModel(
        life,
        partial(_hold_ranges, layer),
        marks=("skf",),
        part_types=("sleeve", "flanged_bush", "thrust_washer"),
        lubrications=(lubrication,),
        specific_load=specific_load,
        in_place_of_pv=partial(_rate_zone, layer),
    )


PTFE = _model(ptfe, charts.PTFE, "dry", specific_load=80)
POM = _model(pom, charts.POM, "grease", specific_load=120)
