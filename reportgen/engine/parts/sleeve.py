"""A cylindrical bush under radial load. The pressure acts on the projected area d·L."""

from collections.abc import Iterator, Mapping

from reportgen.engine.joints import overhang
from reportgen.engine.joints.static_rating import rate_static_load
from reportgen.engine.life.equivalent_load import equivalent_pressure
from reportgen.engine.surface import (
    friction,
    note_proportions,
    rate_catalogue_load,
    rate_surface,
    rated_area,
    velocity,
)
from reportgen.engine.worksheet import PartType, Worksheet
from reportgen.spec.fit_fields import FITS
from reportgen.spec.forms import Objection, PartForm, must_exceed
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind


def objections(sizes: Mapping[str, float], _: Mapping[str, str]) -> Iterator[Objection]:
    yield from must_exceed(sizes, "outer_diameter", "diameter")
    yield from overhang.objections(sizes)


FORM = PartForm(
    name="sleeve",
    motions=(Motion.ROTATING, Motion.OSCILLATING, Motion.RECIPROCATING, Motion.STATIC),
    area=("diameter", "length"),
    sliding=("diameter",),
    optional=("outer_diameter", "pair_spacing", "static_load_rating", *FITS),
    extra_duty=("pair_load", *overhang.LEVERS),
    rules=objections,
    instead=(("length",), ("load_rating", "specific_load")),
    printed=("wall_thickness",),
    starter={"diameter": "25 mm", "length": "30 mm", "load": "2 kN", "motion": "rotating", "speed": "60 rpm"},
)


def calculate(s: Worksheet) -> None:
    d = s["diameter"] if s.has("diameter") else None
    area = None
    if s.has("load_rating"):
        area = rated_area(s)
    elif d and s.has("length"):
        area = s.result("area", "A", Kind.AREA, d * s["length"])
        note_proportions(s, s["length"], d)
    overhang.share_pair_load(s)
    p, load = equivalent_pressure(s, area)
    v = velocity(s, d)
    rate_surface(s, p, v)
    overhang.rate_edge(s, load, area, s["length"] if s.has("length") else None)
    rate_catalogue_load(s, load)
    rate_static_load(s, load)
    friction(s, load, v, d)


PART = PartType(
    FORM,
    calculate,
    enlarge=("length", "diameter", "load_rating", "static_load_rating", "pair_spacing"),
    reduce=("diameter",),
)
