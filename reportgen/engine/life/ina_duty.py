"""What INA's models share (catalogue 238): the motion as a swing and a frequency, and the sizes that they cover."""

from reportgen.engine.expression import Figure, Tabled
from reportgen.engine.findings import Note
from reportgen.engine.life.counterface import swing
from reportgen.engine.life.running import NoLife, Range, Running
from reportgen.spec.model import Motion

MARKS = ("schaeffler", "ina", "elgoglide")
# A spherical bearing's spec need not give the bore. No sphere of these series is twice its bore at the
# large end, so this bound only turns away what is surely outside them.
_SPHERE_OVER_BORE = 2


def frequency(r: Running) -> Figure:
    key = "speed" if r.sheet.case.motion is Motion.ROTATING else "frequency"
    r.need(key)
    return r.sheet[key]


def swing_in_degrees(r: Running) -> Figure:
    """One revolution slides as far as a swing of 180° out and back."""
    if r.sheet.case.motion is Motion.ROTATING:
        return r.step("life_swing", "φ*", Tabled(180, "life_rotation"))
    return r.number("swing", swing(r))


def swing_range(r: Running) -> list[Range]:
    """The catalogue sets no bound. More than a full turn is far from all that its formulas were fitted to."""
    return [Range("life_swing", swing(r), high=360)] if r.sheet.has("swing") or r.sheet.has("half_angle") else []


def direction(r: Running) -> str:
    return r.sheet.case.load_direction or "steady"


def demand_radial_load(r: Running) -> None:
    if any(check.id == "axial_ratio" and check.strain > 1 for check in r.sheet.checks):
        raise NoLife(Note("life-too-axial"))


def size_range(r: Running, least_bore: float, greatest_bore: float) -> list[Range]:
    s = r.sheet
    if s.has("diameter"):
        return [Range("life_bore", s["diameter"], least_bore, greatest_bore, severe_when="")]
    if s.has("sphere_diameter"):
        greatest = _SPHERE_OVER_BORE * greatest_bore
        return [Range("life_sphere", s["sphere_diameter"], least_bore, greatest, severe_when="")]
    return []
