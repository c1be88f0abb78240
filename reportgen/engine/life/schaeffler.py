"""Schaeffler's metal-polymer bushes and washers, after TPI 211, pp. 8–16. With p·v in N/mm²·m/s:

E40:  L =  500 h / (p·v) · f_p · f_v · f_pv · f_T · f_R · f_A · f_W · f_L
E50:  L = 2500 h / (p·v) · f_p · f_v · f_pv · f_T · f_R · f_A
"""

from functools import partial

from reportgen.engine.expression import Figure, Tabled, Term, constant
from reportgen.engine.life import schaeffler_charts as charts
from reportgen.engine.life.chart import HOUR, METRE_PER_SECOND, MICROMETRE
from reportgen.engine.life.counterface import demand_steel, ring_duty, roughness, travelling_load
from reportgen.engine.life.running import LifeModel, Range, Running
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind

_LONGEST_STROKE = 2.5  # bush lengths
_ROUGHEST_IRON = 2 * MICROMETRE  # Rz
_LEAST_P = 1  # N/mm², at which Schaeffler calculates a lower pressure (HG 1, p. 50)


def e40(r: Running) -> Term:
    s = r.sheet
    linear = s.case.motion is Motion.RECIPROCATING
    r.need("shaft_roughness", "shaft_material", *(("stroke", "length") if linear else ()))
    material = r.choices["shaft_material"]
    life = _life(r, charts.E40, hours=500)
    life *= r.factor("f_w", "f_W", Tabled(charts.COUNTERFACES[material], material, per_case=False))
    if linear:
        life *= r.factor("f_l", "f_L", 0.65 * s["length"] / (s["stroke"] + s["length"]))
    if s.case.motion is not Motion.ROTATING:
        r.has_no_example()
    return life


def e50(r: Running) -> Term:
    r.need("shaft_roughness")
    demand_steel(r)
    life = _life(r, charts.E50, hours=2500)
    r.has_no_example()
    return life


def _least_pv(layer: charts.Charts) -> float:
    return (0.01 if layer is charts.E40 else 0.1) * METRE_PER_SECOND


def _hold_ranges(layer: charts.Charts, r: Running) -> tuple[Figure, Figure]:
    """Returns v and p·v as Schaeffler takes them."""
    s = r.sheet
    rz = roughness(r, "Rz", own_scales=True) if "shaft_roughness" in r.choices else None
    v, pv = ring_duty(r, "outer")
    ranges = [
        Range("life_p", r.p, high=layer.f_p.end),
        Range("life_v", v, high=layer.f_v.end),
        Range("life_pv", pv, _least_pv(layer), layer.f_pv.end, raised_to_low=True),
        Range("life_temperature", r.temperature, 0, layer.f_t.end),  # the layers run colder, but the chart stops
    ]
    if rz:
        ranges.append(Range("life_roughness", rz, high=layer.f_r.end))
    if layer is charts.E40 and s.spec.part.type == "sleeve" and s.has("stroke", "length"):
        ranges.append(Range("life_stroke", s["stroke"], high=_LONGEST_STROKE * s["length"].value))
    if layer is charts.E40 and rz and r.choices.get("shaft_material") == "grey_iron":
        ranges.append(Range("life_roughness", rz, high=_ROUGHEST_IRON))
    r.within(*ranges)
    return v, pv


def _raised_pv(r: Running, layer: charts.Charts, v: Figure, pv: Figure) -> Figure:
    """For a lower bound: the start of the range, or more where Schaeffler's own floor on the pressure gives more."""
    least = _least_pv(layer)
    if _LEAST_P * v.value <= least:
        return r.raised("pv", pv, least)
    r.sheet.note("life_pressure_floor")
    pv = r.step("life_start_pv", "pv_start", r.raised("p", r.p, _LEAST_P) * v, Kind.PV)
    r.within(Range("life_pv", pv, high=layer.f_pv.end))
    return pv


def _life(r: Running, layer: charts.Charts, hours: float) -> Term:
    v, pv = _hold_ranges(layer, r)
    rz = roughness(r, "Rz", own_scales=True)
    if r.too_light:
        pv = _raised_pv(r, layer, v, pv)
    return (
        constant(hours * HOUR, Kind.TIME)
        * (constant(METRE_PER_SECOND, Kind.PV) / pv)
        * r.factor("f_p", "f_p", layer.f_p.read(r.p))
        * r.factor("f_v", "f_v", layer.f_v.read(v))
        * r.factor("f_pv", "f_pv", layer.f_pv.read(pv))
        * r.factor("f_t", "f_T", layer.f_t.read(r.temperature))
        * r.factor("f_r", "f_R", layer.f_r.read(rz))
        * r.factor("f_a", "f_A", travelling_load(r, 2))
    )


_PARTS = ("sleeve", "flanged_bush", "thrust_washer")
_ALSO_LINEAR = (Motion.ROTATING, Motion.OSCILLATING, Motion.RECIPROCATING)
_MARKS = ("schaeffler", "ina")
E40 = LifeModel(
    e40, partial(_hold_ranges, charts.E40), (*_MARKS, "e40"), _PARTS, ("dry",), _ALSO_LINEAR, specific_load=140
)
E50 = LifeModel(e50, partial(_hold_ranges, charts.E50), (*_MARKS, "e50"), _PARTS, ("grease", "oil"), specific_load=70)
