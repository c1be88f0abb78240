"""A bush with a flange. Sleeve and flange are rated apart, and the fillet carries nothing (Schaeffler TPI 211)."""

from collections.abc import Iterator, Mapping

from reportgen.engine.expression import PI
from reportgen.engine.joints import overhang
from reportgen.engine.joints.static_rating import rate_static_load
from reportgen.engine.surface import design_load, high_friction, note_proportions, pressure, rate_surface, velocity
from reportgen.engine.worksheet import PartType, Worksheet
from reportgen.messages import Message
from reportgen.spec.fit_fields import FITS
from reportgen.spec.forms import Objection, PartForm, clearly_above, must_exceed
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind


def objections(sizes: Mapping[str, float], _: Mapping[str, str]) -> Iterator[Objection]:
    yield from must_exceed(sizes, "outer_diameter", "diameter")
    fillet = sizes.get("fillet_radius", 0)
    if "outer_diameter" in sizes and not clearly_above(
        sizes.get("flange_diameter", 1e99), sizes["outer_diameter"] + 2 * fillet
    ):
        yield "flange_diameter", Message("flange-too-small")
    if not clearly_above(sizes.get("length", 1e99), sizes.get("flange_thickness", 0) + fillet):
        yield "length", Message("flanged-bush-too-short")
    yield from overhang.objections(sizes)


FORM = PartForm(
    name="flanged_bush",
    motions=(Motion.ROTATING, Motion.OSCILLATING, Motion.STATIC),
    area=("length", "flange_thickness"),
    always=("diameter", "outer_diameter", "flange_diameter"),
    optional=("pair_spacing", "static_load_rating", *FITS),
    defaults={"fillet_radius": "0 mm", "velocity_at": "outer"},
    extra_duty=("axial_load", "pair_load", "load_offset", "moment"),
    rules=objections,
    printed=("wall_thickness",),
    starter={
        "diameter": "30 mm",
        "length": "26 mm",
        "outer_diameter": "34 mm",
        "flange_diameter": "42 mm",
        "flange_thickness": "2 mm",
        "fillet_radius": "2 mm",
        "load": "6 kN",
        "axial_load": "1 kN",
        "speed": "25 rpm",
    },
)


def calculate(s: Worksheet) -> None:
    d, fillet, rim = s["diameter"], s["fillet_radius"], s["flange_diameter"]
    area = bearing_length = None
    if s.has("length", "flange_thickness"):
        bearing_length = s["length"] - fillet - s["flange_thickness"]
        area = s.result("area", "A", Kind.AREA, d * bearing_length)
        note_proportions(s, bearing_length, d)
    overhang.share_pair_load(s)
    p, load = pressure(s, area)
    v = velocity(s, d)
    rate_surface(s, p, v)
    overhang.rate_edge(s, load, area, bearing_length)
    rate_static_load(s, load)

    ring_bore = s["outer_diameter"] + 2 * fillet
    flange_area = s.result("flange_area", "A_f", Kind.AREA, PI * (rim**2 - ring_bore**2) / 4)
    flange_d = rim
    if s.spec.choices.get("velocity_at") == "mean":
        flange_d = s.result("mean_diameter", "d_m", Kind.LENGTH, (ring_bore + rim) / 2)
    axial_load = design_load(s, "axial_load", "F_a,d")
    flange_p = s.result("flange_p", "p_f", Kind.PRESSURE, axial_load / flange_area)
    flange_v = s.result("flange_v", "v_f", Kind.VELOCITY, v * flange_d / d)
    rate_surface(s, flange_p, flange_v, "flange_")
    if fillet.value == 0:
        s.note("no_fillet")

    if (mu := high_friction(s)) and load:
        s.result("torque", "M", Kind.TORQUE, mu * (load * d + axial_load * flange_d) / 2)
        s.result("friction_power", "P_R", Kind.POWER, mu * (load * v + axial_load * flange_v))


PART = PartType(
    FORM,
    calculate,
    enlarge=("length", "flange_diameter", "diameter", "static_load_rating", "pair_spacing"),
    reduce=("flange_diameter",),
)
