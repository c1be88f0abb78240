"""The nut of a lead screw, after R. Lipsett (Thomson), "The Pressure Velocity (PV) Relationship for Lead Screws".

The paper's equation 4 prints p where π is meant.
"""

from reportgen.engine.borrowed import is_librarys, rests_on_library
from reportgen.engine.corrections import Correction
from reportgen.engine.expression import PI, Figure, Term, constant, sqrt
from reportgen.engine.joints.static_rating import rate_static_load
from reportgen.engine.rating import Rating
from reportgen.engine.screw import catalogue_nut, drive, shaft, thread
from reportgen.engine.surface import design_load, pressure, rate_surface, velocity
from reportgen.engine.worksheet import PartType, Worksheet
from reportgen.spec.forms import PartForm
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind

LIGHT_LOAD, RATED_LOAD = 0.75, 0.25  # the ends of the correction factor Cf
NEAR_ITS_RATING = 0.5  # of the load that passes; below it, what a rating presumes hardly matters
USEFUL_DIAMETERS = 4  # a longer nut gains little
TRAVEL_UNITS = ("mm", "cm", "in", "ip")  # as in mm/s and ipm: those of a feed, and seldom of sliding

FORM = PartForm(
    name="lead_screw",
    motions=(Motion.ROTATING, Motion.STATIC),
    area=("nut_length",),
    always=("thread",),
    instead=(("thread",), ("pitch_diameter", "lead", "starts", "engagement_depth")),
    optional=(
        "starts",
        "thread_angle",
        "contact_factor",
        "rated_load",
        "specific_load",
        "static_load_rating",
        *shaft.KEYS,
    ),
    extra_duty=("travel_speed", "torque", "screw_loading"),
    rules=lambda sizes, words: [*thread.objections(sizes, words), *shaft.objections(sizes, words)],
    ambiguities=thread.ambiguities,
    spelt_out=thread.spelt_out,
    pv_marginal_above=0.5,  # the paper's safety factor of 2
    printed=("outer_diameter",),
    starter={"thread": "Tr16x4", "nut_length": "32 mm", "load": "300 N", "speed": "300 rpm"},
)


def calculate(s: Worksheet) -> None:
    t = thread.figures(s)
    per_turn = s.result("helix_length_per_turn", "l_HR", Kind.LENGTH, sqrt((PI * t.pitch_diameter) ** 2 + t.lead**2))
    if s.has("torque"):
        s.work_out("load", drive.greatest_thrust(s, t))
    area, by_catalogue = None, s.has("specific_load")
    if by_catalogue:
        area = catalogue_nut.area(s)
    elif s.has("nut_length"):
        helix = s.result("helix_length", "l_H", Kind.LENGTH, per_turn * (s["nut_length"] / t.lead) * t.starts)
        area = s.result("area", "A", Kind.AREA, helix * t.engagement_depth * contact_factor(s))
        if round(s["nut_length"].value / t.major_diameter, 9) > USEFUL_DIAMETERS:
            s.note("long_nut")
    p, load = pressure(s, area)

    if not s.moving or s.has("velocity"):
        v = velocity(s, None)
        speed = s.result("speed", "n", Kind.SPEED, v / per_turn) if s.moving else None
        is_a_feed = s.moving and s.case.inputs["velocity"].unit.lower().startswith(TRAVEL_UNITS)
        if is_a_feed and not s.corrected(Correction.OTHER_READING):  # since then, any unit is rated both ways
            s.reserve("velocity_on_flank")
    else:
        speed = s["speed"] if s.has("speed") else s.result("speed", "n", Kind.SPEED, s["travel_speed"] / t.lead)
        v = s.result("v", "v", Kind.VELOCITY, per_turn * speed)
    if speed and not s.has("travel_speed"):
        s.result("travel_speed", "u", Kind.TRAVEL, speed * t.lead)
    rate_surface(s, p, v)

    if s.has("rated_load") and load:
        s.check("load", load, s["rated_load"])
        if by_catalogue:
            catalogue_nut.safety(s, load)
        elif s.moving and s.checks[-1].strain > NEAR_ITS_RATING:
            s.note("catalogue_rating")
    rate_static_load(s, load)
    if area and not (by_catalogue or s.has("contact_factor") or s.material.bears_on_whole_flank):
        _remark_on_contact_factor(s)
    if any(check.id == "pv" and check.rating is Rating.FAIL for check in s.checks):
        s.note("pv_excess")
    if rests_on_library(s) and not by_catalogue and not s.material.bears_on_whole_flank:
        s.reserve("bushing_rating")
    shaft.calculate(s, t, load, speed, drive.calculate(s, t, load, speed))


def contact_factor(s: Worksheet) -> Figure:
    """The flanks bend under load, so only a part of them bears."""
    formula: Term = constant(RATED_LOAD)
    if s.has("contact_factor"):
        formula = s["contact_factor"]
    elif s.material.bears_on_whole_flank:
        formula = constant(1)
    elif s.has("rated_load"):
        load = design_load(s)
        formula = Figure("", Kind.NUMBER, RATED_LOAD, per_case=True)
        if load.value < s["rated_load"].value:
            formula = LIGHT_LOAD - (LIGHT_LOAD - RATED_LOAD) * (load / s["rated_load"])
    return s.result("contact_factor", "C_f", Kind.NUMBER, formula)


def _remark_on_contact_factor(s: Worksheet) -> None:
    """Nothing is said of a factor that could not change the rating: no nut is rated on less than a quarter."""
    on_the_flank = [check for check in s.checks if check.id in ("p", "pv")]
    if s.has("rated_load"):
        worst_case = s.results["contact_factor"].figure.value / RATED_LOAD
        if any(check.strain * worst_case > 1 for check in on_the_flank):
            s.note("contact_factor_interpolated")
        return
    limits = {"p": s.material.pressure_limit(s.case.motion) or "", "pv": "pv_allow"}
    failing = [check for check in s.checks if check.rating is Rating.FAIL]
    decides = s.has("load") and all(
        check in on_the_flank and not is_librarys(s, limits[check.id]) and RATED_LOAD * (check.utilisation or 0) <= 1
        for check in failing
    )
    if failing and decides and s.corrected(Correction.NUT_DOUBTS):
        s.reserve("contact_factor_decides")
    elif any(check.rating is not Rating.PASS for check in on_the_flank):
        s.note("contact_factor_default")


PART = PartType(
    FORM,
    calculate,
    enlarge=("nut_length", "rated_load", "root_diameter", "pitch_diameter", "yield_strength", "static_load_rating"),
    reduce=("unsupported_length", "pitch_diameter"),
    pointless_when={"nut_length": "long-nut"},
)
