"""The one table of spec keys. It drives validation, the JSON Schema, `init` and the reference page."""

from reportgen.resources import LANGUAGES
from reportgen.spec.doubts import DOUBTS
from reportgen.spec.field import BORE, ITS_MATERIAL, Bound, Field, Form, Owner, Worse
from reportgen.spec.fit_fields import AMBIENT, COOLING, FITS, WALL
from reportgen.spec.formulas.model import OWN_CHECK, VARIABLE
from reportgen.spec.history_fields import HISTORY
from reportgen.spec.joint_fields import JOINT_GEOMETRY, OVERHANG, SCREW_DUTY
from reportgen.spec.life_fields import ENVELOPE, LIFE_DUTY, LIFE_MODELS, LIFE_SERVICE
from reportgen.spec.origin_fields import BEYOND_LIMITS
from reportgen.spec.units import Kind

HIGHER, LOWER = Worse.HIGHER, Worse.LOWER
NOT_RATED = "not_rated"  # in place of a limit that the source does not give

# What a figure may belong to.
THREAD = ("thread", "pitch_diameter", "lead")
SIZE = ("diameter", "sphere_diameter")
LUBRICATION = ("lubrication",)

LIMITS_BY_MOTION = ("v_allow_oscillating", "v_allow_reciprocating")


def _temperature(help: str, symbol: str, worse: Worse, choices: tuple[str, ...] = ()) -> Field:
    return Field(Kind.TEMPERATURE, help, symbol, Bound.ABOVE_ABSOLUTE_ZERO, choices, worse=worse)


def _running_limit(kind: Kind, help: str, symbol: str, sisters: tuple[str, ...] = ()) -> Field:
    return Field(kind, help, symbol, choices=(NOT_RATED,), worse=LOWER, belongs_to=LUBRICATION, sisters=sisters)


LUBRICATIONS = ("dry", "periodic", "grease", "oil")  # from least to most
MOTIONS = ("rotating", "oscillating", "reciprocating", "static")
CAUTIONS = (
    "indicative",
    "lubrication_inferred",
    "pressure_basis_unstated",
    "low_load_velocity",
    "no_margin",
    "peak_pressure",
    "whole_flank",
)

REVISION = {
    "revision": Field(Form.TEXT, "Revision mark"),
    "date": Field(Form.DATE, "Date of the revision"),
    "by": Field(Form.TEXT, "Who made it"),
    "change": Field(Form.TEXT, "What changed"),
}
PROJECT = {
    "name": Field(Form.TEXT, "Project name"),
    "number": Field(Form.TEXT, "Project or order number"),
    "client": Field(Form.TEXT, "Client"),
    "revision": Field(Form.TEXT, "Revision of this report"),
    "date": Field(Form.DATE, "Date of the report; else SOURCE_DATE_EPOCH, else today"),
    "prepared_by": Field(Form.TEXT, "Name in the sign-off table"),
    "checked_by": Field(Form.TEXT, "Name in the sign-off table"),
    "approved_by": Field(Form.TEXT, "Name in the sign-off table"),
    "revisions": Field(Form.BLOCKS, "Revision history, printed as a table", fields=REVISION),
}
PART = {
    "name": Field(Form.TEXT, "Part name"),
    "position": Field(Form.TEXT, "Position in the parts list"),
    "drawing": Field(Form.TEXT, "Drawing number"),
    "description": Field(Form.TEXT, "What the part does"),
    "designation": Field(Form.TEXT, "A maker's part number, which supplies type, sizes and material"),
    "type": Field(Form.CHOICE, "Part type; default sleeve"),  # its choices are the registered part types
}
GEOMETRY = {
    "diameter": Field(Kind.LENGTH, "Shaft diameter", "d"),
    "length": Field(Kind.LENGTH, "Length of the bush or plate; a flange counts in", "L", worse=LOWER),
    "width": Field(Kind.LENGTH, "Of a plate, or of a spherical bearing's inner ring", "W", worse=LOWER),
    "inner_diameter": Field(Kind.LENGTH, "Bore of the washer", "d"),
    "outer_diameter": Field(
        Kind.LENGTH,
        "Outside of the washer, or of a bush's sleeve",
        "D",
        given_for=(Owner(BORE, part_type="sleeve", beside="housing_fit"),),
        printed_unless="housing_fit",
    ),
    "thickness": Field(Kind.LENGTH, "Thickness of the washer or plate; only printed", "t"),
    "wall_thickness": Field(Kind.LENGTH, "Wall of the bush; only printed", "s"),
    "flange_diameter": Field(Kind.LENGTH, "Outside of the flange", "D_f"),
    "flange_thickness": Field(Kind.LENGTH, "Thickness of the flange", "s_f", worse=HIGHER),
    "fillet_radius": Field(
        Kind.LENGTH, "Radius between sleeve and flange; default 0", "R", Bound.NOT_NEGATIVE, worse=HIGHER
    ),
    **FITS,
    "velocity_at": Field(Form.CHOICE, "Diameter for a ring's velocity; default outer", choices=("outer", "mean")),
    "sphere_diameter": Field(Kind.LENGTH, "Diameter of the sliding sphere", "d_k", belongs_to=("diameter",)),
    "load_rating": Field(
        Kind.FORCE,
        "The catalogue's dynamic load rating",
        "C",
        worse=LOWER,
        belongs_to=SIZE,
        given_for=(ITS_MATERIAL, Owner(SIZE, part_type="sleeve")),
    ),
    "specific_load": Field(
        Kind.PRESSURE, "The pressure that the same catalogue pairs with its rating", "K", given_for=(ITS_MATERIAL,)
    ),
    "thread": Field(Form.TEXT, "Such as Tr16x4, Tr16x8(P4), T8x8, M8, Sq 80x10 or 1/2-10 ACME"),
    "pitch_diameter": Field(Kind.LENGTH, "Pitch diameter of the thread", "d_2"),
    "lead": Field(Kind.LENGTH, "Travel for one turn: pitch times starts", "P_h"),
    "starts": Field(Kind.NUMBER, "Number of thread starts", "z", Bound.WHOLE, belongs_to=THREAD),
    "engagement_depth": Field(
        Kind.LENGTH,
        "Radial overlap of the flanks",
        "H_1",
        given_for=(Owner(("pitch_diameter",), only_if_smaller=True),),
    ),
    "thread_angle": Field(
        Kind.ANGLE, "Included angle of a thread given by its geometry", "α", Bound.NOT_NEGATIVE, belongs_to=THREAD
    ),
    "root_diameter": Field(
        Kind.LENGTH, "Root diameter of the screw; else estimated", "d_3", worse=LOWER, belongs_to=THREAD
    ),
    "nut_length": Field(Kind.LENGTH, "Engaged length of the nut", "l_N", worse=LOWER),
    "contact_factor": Field(
        Kind.NUMBER,
        "Part of the flank area that carries load",
        "C_f",
        Bound.FRACTION,
        worse=LOWER,
        belongs_to=THREAD,
        given_for=(ITS_MATERIAL,),
    ),
    "rated_load": Field(
        Kind.FORCE,
        "The catalogue's load rating of the nut",
        "F_rated",
        worse=LOWER,
        belongs_to=(*THREAD, "nut_length"),
        given_for=(ITS_MATERIAL,),
        if_lost="rated-load-displaced",
    ),
    "unsupported_length": Field(
        Kind.LENGTH, "Longest free length of the screw", "L_u", worse=HIGHER, metres_in_mm=True
    ),
    "end_fixing": Field(
        Form.CHOICE,
        "How the screw's ends are held",
        choices=("fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"),
    ),
    "yield_strength": Field(Kind.PRESSURE, "Of the screw; without it, buckling takes 235 N/mm²", "R_e", worse=LOWER),
    **JOINT_GEOMETRY,
}
DUTY = {
    "load": Field(Kind.FORCE, "Radial on a bush, axial on a washer or nut", "F", Bound.NOT_NEGATIVE, worse=HIGHER),
    "pressure": Field(
        Kind.PRESSURE,
        "Bearing pressure, in place of load",
        "p_0",
        Bound.NOT_NEGATIVE,
        worse=HIGHER,
        instead_of=("load",),
    ),
    "torque": Field(
        Kind.TORQUE,
        "Of a screw's drive, in place of load",
        "M",
        Bound.NOT_NEGATIVE,
        worse=HIGHER,
        instead_of=("load", "pressure"),
    ),
    "axial_load": Field(
        Kind.FORCE, "On a flange, or on a spherical bearing with a life model", "F_a", Bound.NOT_NEGATIVE, worse=HIGHER
    ),
    **OVERHANG,
    **SCREW_DUTY,
    **LIFE_DUTY,
    "service_factor": Field(Kind.NUMBER, "Multiplies loads; default 1", "f_s", Bound.AT_LEAST_ONE, worse=HIGHER),
    "motion": Field(Form.CHOICE, "May be left out where the inputs fit only one", choices=MOTIONS),
    "speed": Field(Kind.SPEED, "Rotational speed", "n", Bound.NOT_NEGATIVE, worse=HIGHER),
    "travel_speed": Field(
        Kind.TRAVEL, "Speed of the nut, in place of speed", "u", Bound.NOT_NEGATIVE, worse=HIGHER, instead_of=("speed",)
    ),
    "swing": Field(Kind.ANGLE, "Angle from end to end; ±15° is 30°", "φ", worse=HIGHER),
    "half_angle": Field(
        Kind.ANGLE, "Angle from the middle to one end, in place of swing", "β", worse=HIGHER, instead_of=("swing",)
    ),
    "stroke": Field(Kind.LENGTH, "Travel from end to end", "s", worse=HIGHER, metres_in_mm=True),
    "frequency": Field(Kind.FREQUENCY, "Full out-and-back cycles", "f", Bound.NOT_NEGATIVE, worse=HIGHER),
    "velocity": Field(
        Kind.VELOCITY,
        "Sliding velocity, in place of the motion's figures",
        "v",
        Bound.NOT_NEGATIVE,
        worse=HIGHER,
        instead_of=("speed", "travel_speed", "swing", "half_angle", "stroke", "frequency"),
    ),
    "temperature": _temperature("Temperature at the bearing", "T", Worse.AWAY_FROM_ROOM)._replace(
        cold_end="temperature_from"
    ),
    **AMBIENT,
    **HISTORY,
}
LOADS = ("load", *(key for key, field in DUTY.items() if "load" in field.instead_of))  # the ways to give the load
SERVICE = {
    "lubrication": Field(Form.CHOICE, "Selects a library material's limits; default dry", choices=LUBRICATIONS),
    **COOLING,
    "operating_time": Field(
        Kind.TIME, "Time over which wear is rated; or cycles, revolutions or a distance", "t_op", worse=HIGHER
    ),
    "duty_cycle": Field(
        Kind.SHARE, "Part of that time spent sliding; default 100 %", "k_t", Bound.FRACTION, worse=HIGHER
    ),
    "wear_allow": Field(Kind.LENGTH, "Allowable wear depth", "w_allow", worse=LOWER),
    "wear_service_factor": Field(
        Kind.NUMBER, "Multiplies wear: Shigley's f1·f2", "f_w", Bound.AT_LEAST_ONE, worse=HIGHER
    ),
    **LIFE_SERVICE,
}
_VARIABLES = Field(Form.NAMED, "Named values for formulas", fields=VARIABLE, shorthand="value")
CASE = {
    "name": Field(Form.TEXT, "Name of the case"),
    "share": Field(Kind.SHARE, "Part of the operating time; a static case needs none", "q", Bound.SHARE),
    **DUTY,
}
_SIZE = Field(Form.TEXT, "Bore, outside and length in one: 25x28x30 mm or Ø40/44 x 30 mm")  # read into those keys
INPUTS = {
    "size": _SIZE,
    **GEOMETRY,
    **DUTY,
    **SERVICE,
    "cases": Field(Form.BLOCKS, "Load cases, each rated", fields={**CASE, "variables": _VARIABLES}),
}
FIGURES = {
    "p_allow": _running_limit(Kind.PRESSURE, "Allowable pressure", "p_allow", ("p_static_allow",)),
    "p_static_allow": Field(
        Kind.PRESSURE, "Allowable pressure at rest", "p_static", choices=(NOT_RATED,), worse=LOWER, sisters=("p_allow",)
    ),
    "v_allow": _running_limit(Kind.VELOCITY, "Allowable sliding velocity", "v_allow", LIMITS_BY_MOTION),
    "v_allow_oscillating": _running_limit(Kind.VELOCITY, "In place of v_allow when oscillating", "v_allow"),
    "v_allow_reciprocating": _running_limit(Kind.VELOCITY, "In place of v_allow when reciprocating", "v_allow"),
    "pv_allow": _running_limit(Kind.PV, "Allowable p·v value", "pv_allow"),
    "temperature_min": _temperature("Lowest service temperature", "T_min", HIGHER, (NOT_RATED,)),
    "temperature_max": _temperature("Highest service temperature", "T_max", LOWER, (NOT_RATED,)),
    "p_derating": Field(Form.CURVE, "Factors on the pressure limits, by temperature"),
    "pv_derating": Field(Form.CURVE, "Factors on pv_allow, by temperature"),
    "wear_factor": Field(
        Kind.WEAR_FACTOR,
        "Wear depth per p·v·t; or the guide range; or the library's, by Shigley's method",
        "K_w",
        choices=("guide", "library"),
        worse=HIGHER,
        belongs_to=LUBRICATION,
    ),
    "friction": Field(
        Form.FRICTION,
        "Coefficient of friction: 0.15, or a range such as 0.1 to 0.2",
        "μ",
        Bound.FRACTION,
        belongs_to=LUBRICATION,
    ),
    **WALL,
}
ORIGIN = {
    "id": Field(Form.TEXT, "Library id"),
    "rated_for": Field(Form.CHOICE, "The lubrication that the figures hold for", choices=LUBRICATIONS),
    "cautions": Field(Form.TEXTS, "What the report must say about the figures", choices=CAUTIONS),
    "overridden": Field(Form.TEXTS, "The figures that the spec overrode", choices=tuple(FIGURES)),
    "remark": Field(Form.TEXT, "The library's remark on the material"),
    "life_model": Field(Form.CHOICE, "The maker's life model for this product", choices=tuple(LIFE_MODELS)),
    "since": Field(Form.TEXT, "The method that added the entry to the built-in library, if not the first"),
    **ENVELOPE,
    **BEYOND_LIMITS,
}
MATERIAL = {
    "name": Field(Form.TEXT, "Material name"),
    "base": Field(Form.TEXT, "Library id or name, whose figures the other keys override"),
    **FIGURES,
    "source": Field(Form.TEXT, "Where the figures come from"),
    "origin": Field(Form.BLOCK, "Written by reportgen into a resolved spec", fields=ORIGIN),
}
CRITERIA = {
    "marginal_above": Field(
        Kind.SHARE,
        "Highest utilisation that passes; default 80 %",
        bound=Bound.FRACTION,
        worse=LOWER,
        sisters=("pv_marginal_above",),
    ),
    "pv_marginal_above": Field(
        Kind.SHARE,
        "The same for p·v; default marginal_above, and at most 50 % for a lead screw",
        bound=Bound.FRACTION,
        worse=LOWER,
    ),
}
FIGURE = {
    "image": Field(Form.PATH, "A PNG or JPEG file"),
    "caption": Field(Form.TEXT, "What it shows"),
}
ATTACHMENT = {
    "file": Field(Form.PATH, "Any file"),
    "description": Field(Form.TEXT, "What it holds"),
}
REPORT = {
    "template": Field(Form.PATH, "report (the default), summary, or a template file", choices=("report", "summary")),
    "theme": Field(Form.PATH, "A theme file"),
    "language": Field(Form.CHOICE, "Default en", choices=LANGUAGES),
    "units": Field(Form.CHOICE, "Default: the system that the geometry was typed in", choices=("si", "us")),
    "paper": Field(Form.CHOICE, "Default a4", choices=("a4", "letter")),
    "notes": Field(Form.TEXTS, "The author's assumptions"),
    "sources": Field(Form.REMARKS, "Where an input or a limit comes from, printed beside it"),
    "figures": Field(Form.BLOCKS, "Pictures, such as a free-body diagram", fields=FIGURE, shorthand="image"),
    "attachments": Field(Form.BLOCKS, "Files to embed; the path alone will do", fields=ATTACHMENT, shorthand="file"),
}
OTHERWISE = {
    "key": Field(Form.TEXT, "An input or a limit"),
    "value": Field(Form.TEXT, "Its value in the other reading; none if it is then not given"),
    "case": Field(Form.TEXT, "The load case; default all"),
}
UNREAD = {
    "texts": Field(Form.TEXTS, "What was typed about the part and is not rated"),
    "ignored_columns": Field(Form.TEXTS, "The columns that the base set aside"),
}
RESERVATION = {
    "code": Field(Form.CHOICE, "Its kind", choices=DOUBTS),
    "subject": Field(Form.TEXT, "What it is about"),
    "otherwise": Field(Form.BLOCKS, "Its alternative, which is rated too", fields=OTHERWISE),
}
ACCEPTANCE = {
    "code": Field(Form.TEXT, "The reservation's code"),
    "subject": Field(Form.TEXT, "What the reservation quotes, if it quotes anything"),
    "reason": Field(Form.TEXT, "Why it can be accepted"),
    "by": Field(Form.TEXT, "Who accepts it"),
}


def spec_fields(part_types: tuple[str, ...]) -> dict[str, Field]:
    part = {**PART, "type": PART["type"]._replace(choices=part_types)}
    return {
        "format": Field(Kind.NUMBER, "Format of the spec: 1", bound=Bound.WHOLE),
        "extends": Field(Form.PATH, "A spec file that supplies defaults"),
        "library": Field(Form.PATH, "A company's own material library"),
        "project": Field(Form.BLOCK, "The project, or just its name", fields=PROJECT, shorthand="name"),
        "part": Field(Form.BLOCK, "The part, or just its name", fields=part, shorthand="name"),
        "variables": _VARIABLES,
        "inputs": Field(Form.BLOCK, "Geometry, load and motion", fields=INPUTS),
        "material": Field(Form.BLOCK, "The material's limits, or a library id", fields=MATERIAL, shorthand="base"),
        "checks": Field(Form.BLOCKS, "The author's own criteria", fields=OWN_CHECK),
        "criteria": Field(Form.BLOCK, "Thresholds of the ratings", fields=CRITERIA),
        "report": Field(Form.BLOCK, "How the report looks", fields=REPORT),
        "accepted": Field(Form.BLOCKS, "Reservations that a person has weighed and closed", fields=ACCEPTANCE),
        "columns": Field(Form.REMARKS, "In a base: what each column of its lists is, such as Kracht: load [kN]"),
        "unread": Field(Form.BLOCK, "Written by reportgen into a resolved spec", fields=UNREAD),
        "reservations": Field(Form.BLOCKS, "Written by reportgen into a resolved spec", fields=RESERVATION),
    }
