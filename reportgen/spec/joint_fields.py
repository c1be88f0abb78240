"""The spec keys of overhung loads, rod ends and whole screws. The field table includes them."""

from reportgen.spec.field import ITS_MATERIAL, Bound, Field, Form, Worse
from reportgen.spec.units import Kind

_THREAD = ("thread", "pitch_diameter", "lead")
_SIZE = ("diameter", "inner_diameter", "outer_diameter", "sphere_diameter", "length", "width", "nut_length", *_THREAD)


def _lever(help: str, symbol: str) -> Field:
    return Field(Kind.LENGTH, help, symbol, Bound.NOT_NEGATIVE, worse=Worse.HIGHER, metres_in_mm=True)


# An offset does not belong to the load: a nearer file that raises the load must not lose the lever.
OVERHANG = {
    "pair_load": Field(
        Kind.FORCE,
        "On two like bushes, in place of load",
        "F_p",
        Bound.NOT_NEGATIVE,
        worse=Worse.HIGHER,
        instead_of=("load", "pressure"),
    ),
    "load_offset": _lever("Along the shaft, from the middle of the bush or pair", "e"),
    "moment": Field(Kind.TORQUE, "Tilts the bush or pair", "M_0", Bound.NOT_NEGATIVE, worse=Worse.HIGHER),
    "drive_offset": _lever("Of a guide's drive from its shaft", "a"),
}
PAIR = {"pair_spacing": Field(Kind.LENGTH, "Between the two bushes' centres", "l_p", worse=Worse.LOWER)}
EYE = {
    "spherical_form": Field(Form.CHOICE, "Whether it has an eye of its own", choices=("rod_end", "bare")),
    "static_load_rating": Field(
        Kind.FORCE,
        "C0; of a rod end, its eye's",
        "C_0",
        worse=Worse.LOWER,
        belongs_to=(*_SIZE, "load_rating"),
        given_for=(ITS_MATERIAL,),
        if_lost="rated-load-displaced",
    ),
    "eye_factor": Field(
        Kind.NUMBER,
        "For a varying load: Schaeffler's f_b or SKF's b6",
        "f_b",
        belongs_to=(*_SIZE, "load_rating", "static_load_rating"),
    ),
}
SCREW_DUTY = {"screw_loading": Field(Form.CHOICE, "Default compression", choices=("compression", "tension"))}
WHOLE_SCREW = {
    "screw_modulus": Field(Kind.PRESSURE, "Of elasticity; default steel's", "E", worse=Worse.LOWER),
    "collar_diameter": Field(
        Kind.LENGTH, "Mean diameter of the screw's thrust collar", "d_c", worse=Worse.HIGHER, belongs_to=_THREAD
    ),
    "collar_friction": Field(Kind.NUMBER, "Its coefficient of friction", "μ_c", Bound.FRACTION, worse=Worse.HIGHER),
}
JOINT_GEOMETRY = {**PAIR, **EYE, **WHOLE_SCREW}
