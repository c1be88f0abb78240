"""A radial spherical plain bearing or rod end: p = K·F/C from the catalogue, and v on the sphere (SKF, Schaeffler)."""

from reportgen.engine.joints.static_rating import rate_static_load
from reportgen.engine.life.equivalent_load import equivalent_pressure
from reportgen.engine.surface import friction, rate_catalogue_load, rate_surface, rated_area, velocity
from reportgen.engine.worksheet import PartType, Worksheet
from reportgen.spec.forms import PartForm
from reportgen.spec.joint_fields import EYE
from reportgen.spec.model import Motion

FORM = PartForm(
    name="spherical",
    motions=(Motion.ROTATING, Motion.OSCILLATING, Motion.STATIC),
    area=("load_rating", "specific_load"),
    sliding=("sphere_diameter",),
    optional=tuple(EYE),
    extra_duty=("axial_load",),
    printed=("diameter", "outer_diameter", "width"),
    starter={
        "sphere_diameter": "29 mm",
        "load_rating": "30 kN",
        "specific_load": "100 N/mm²",
        "load": "12 kN",
        "swing": "30°",
        "frequency": "10 cycles/min",
    },
)


def calculate(s: Worksheet) -> None:
    sphere = s["sphere_diameter"] if s.has("sphere_diameter") else None
    p, load = equivalent_pressure(s, rated_area(s) if s.has("load_rating", "specific_load") else None)
    v = velocity(s, sphere)
    rate_surface(s, p, v)
    rate_catalogue_load(s, load)
    rate_static_load(s, load)
    friction(s, load, v, sphere)


PART = PartType(
    FORM, calculate, enlarge=("load_rating", "static_load_rating"), reduce=("sphere_diameter", "relubrication_interval")
)
