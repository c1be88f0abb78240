"""What the bush, flange or washer runs against, and how fast."""

from reportgen.engine.expression import Figure, Tabled, constant
from reportgen.engine.findings import Note
from reportgen.engine.life.chart import MICROMETRE, Chart, up_to
from reportgen.engine.life.running import NoLife, Range, Running
from reportgen.spec.model import Motion
from reportgen.spec.text.roughness import read_roughness
from reportgen.spec.units import Kind

STEELS = ("steel", "nitrided", "stainless", "hard_chrome")
_PAIRS = {0.2: 1, 0.3: 1.6, 0.4: 2, 0.5: 2.5, 0.63: 3, 0.8: 4, 1.2: 6.3}  # Ra and Rz in µm
_SOURCE = "Schaeffler, TPI 211, pp. 8–16: the two scales of the roughness chart"
_FROM = {
    "Ra": Chart(_SOURCE, Kind.ROUGHNESS, _PAIRS),
    "Rz": Chart(_SOURCE, Kind.ROUGHNESS, {rz: ra for ra, rz in _PAIRS.items()}),
}


def roughness(r: Running, wanted: str, *, own_scales: bool = False) -> Figure:
    """As Ra or Rz, whichever the model takes. Only Schaeffler's chart for E40 and E50 has both scales."""
    given = read_roughness(r.choices["shaft_roughness"])
    figure = Figure(given.parameter, Kind.ROUGHNESS, given.height.value)
    if given.parameter == wanted:
        return figure
    scale = _FROM[given.parameter]
    r.within(Range("life_roughness", figure, high=scale.end))
    if not own_scales:
        r.doubts.append(Note("life-roughness-converted"))
    return r.step("life_roughness", wanted, scale.read(figure) * constant(MICROMETRE, Kind.ROUGHNESS), Kind.ROUGHNESS)


def demand_steel(r: Running) -> None:
    """For a model with no factor for the counterface, which takes it to be steel."""
    material = r.choices.get("shaft_material", "steel")
    if material not in STEELS:
        raise NoLife(Note("life-steel-only", {"material": material}))


def travelling_load(r: Running, credit: float) -> Tabled:
    """The factor for a bush that turns under its load, so that the whole bore shares the wear."""
    s = r.sheet
    if r.is_ring:
        return Tabled(1, "life_ring")
    if s.case.motion is Motion.RECIPROCATING:
        return Tabled(1, "life_linear")
    if r.choices.get("turning") != "bush":
        return Tabled(1, "life_shaft_turns")
    if s.case.motion is Motion.ROTATING:
        return Tabled(credit, "life_bush_turns")
    # SKF's example gives the credit at a swing of 180°. Neither maker says that a shorter one earns it.
    wide = (s.has("swing") or s.has("half_angle")) and up_to(180, swing(r).value)
    return Tabled(credit, "life_bush_turns") if wide else Tabled(1, "life_bush_rocks")


def swing(r: Running) -> Figure:
    if r.sheet.has("half_angle"):
        return r.sheet.results["swing"].figure
    r.need("swing")
    return r.sheet["swing"]


def ring_duty(r: Running, at: str) -> tuple[Figure, Figure]:
    """v and p·v, taken on a ring at the diameter that the model's maker takes: "outer" or "mean"."""
    s = r.sheet
    if not r.is_ring or r.choices.get("velocity_at", "outer") == at:
        return r.v, r.pv
    if r.surface:
        inner, outer = s["outer_diameter"] + 2 * s["fillet_radius"], s["flange_diameter"]
    elif r.only_severe and not s.has("inner_diameter", "outer_diameter"):
        return r.v, r.pv
    else:
        r.need("inner_diameter", "outer_diameter")
        inner, outer = s["inner_diameter"], s["outer_diameter"]
    formula = r.v * (inner + outer) / (2 * outer) if at == "mean" else r.v * 2 * outer / (inner + outer)
    v = r.step(f"life_v_{at}", "v_L", formula, Kind.VELOCITY)
    return v, r.step("life_pv", "pv_L", r.p * v, Kind.PV)
