"""A flat pad in linear motion, loaded evenly over its whole face."""

from reportgen.engine.joints.static_rating import rate_static_load
from reportgen.engine.surface import friction, pressure, rate_surface, velocity
from reportgen.engine.worksheet import PartType, Worksheet
from reportgen.spec.forms import PartForm
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind

FORM = PartForm(
    name="slide_plate",
    motions=(Motion.RECIPROCATING, Motion.STATIC),
    area=("length", "width"),
    optional=("static_load_rating",),
    printed=("thickness",),
    starter={"length": "80 mm", "width": "40 mm", "load": "10 kN", "stroke": "150 mm", "frequency": "20 cycles/min"},
)


def calculate(s: Worksheet) -> None:
    area = s.result("area", "A", Kind.AREA, s["length"] * s["width"]) if s.has("length", "width") else None
    p, load = pressure(s, area)
    v = velocity(s, None)
    rate_surface(s, p, v)
    rate_static_load(s, load)
    friction(s, load, v, None)


PART = PartType(FORM, calculate, enlarge=("length", "width", "static_load_rating"))
