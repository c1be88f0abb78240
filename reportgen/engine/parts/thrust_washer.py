"""A flat ring under axial load. Schaeffler takes its velocity at the outer diameter, SKF at the mean."""

from reportgen.engine.expression import PI
from reportgen.engine.joints.static_rating import rate_static_load
from reportgen.engine.surface import friction, pressure, rate_surface, velocity
from reportgen.engine.worksheet import PartType, Worksheet
from reportgen.spec.forms import PartForm, must_exceed
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind

FORM = PartForm(
    name="thrust_washer",
    motions=(Motion.ROTATING, Motion.OSCILLATING, Motion.STATIC),
    area=("inner_diameter", "outer_diameter"),
    sliding=("inner_diameter", "outer_diameter"),
    defaults={"velocity_at": "outer"},
    rules=lambda sizes, _: must_exceed(sizes, "outer_diameter", "inner_diameter"),
    optional=("static_load_rating",),
    printed=("thickness",),
    starter={"inner_diameter": "20 mm", "outer_diameter": "36 mm", "load": "3 kN", "speed": "60 rpm"},
)


def calculate(s: Worksheet) -> None:
    area = sliding_diameter = None
    if s.has("inner_diameter", "outer_diameter"):
        inner, outer = s["inner_diameter"], s["outer_diameter"]
        area = s.result("area", "A", Kind.AREA, PI * (outer**2 - inner**2) / 4)
        sliding_diameter = outer
        if s.spec.choices.get("velocity_at") == "mean":
            sliding_diameter = s.result("mean_diameter", "d_m", Kind.LENGTH, (inner + outer) / 2)
    p, load = pressure(s, area)
    v = velocity(s, sliding_diameter)
    rate_surface(s, p, v)
    rate_static_load(s, load)
    friction(s, load, v, sliding_diameter)


PART = PartType(
    FORM, calculate, enlarge=("outer_diameter", "static_load_rating"), reduce=("inner_diameter", "outer_diameter")
)
