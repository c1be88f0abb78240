"""The spec keys of clearance and heat. The field table includes them."""

from reportgen.spec.field import BORE, ITS_MATERIAL, Bound, Field, Form, Owner, Worse
from reportgen.spec.units import Kind

FITS = {
    "shaft_fit": Field(Form.TEXT, "ISO 286 class of the shaft, such as f7"),
    "housing_fit": Field(Form.TEXT, "ISO 286 class of a wrapped bush's housing, such as H7"),
    "bore_fit": Field(Form.TEXT, "ISO 286 class of the bore after pressing in, such as E10", given_for=(ITS_MATERIAL,)),
}
WALL = {"wall_series": Field(Form.CHOICE, "Of a wrapped bush: B lined with PTFE, D with POM", choices=("B", "D"))}
AMBIENT = {
    "ambient_temperature": Field(
        Kind.TEMPERATURE,
        "Of the air, in place of temperature, which is then estimated",
        "T_a",
        Bound.ABOVE_ABSOLUTE_ZERO,
        worse=Worse.AWAY_FROM_ROOM,
        instead_of=("temperature",),
        cold_end="temperature_from",
    ),
    "temperature_from": Field(
        Kind.TEMPERATURE,
        "The cold end, where either temperature is a range such as -20 to 60 °C",
        "T_low",
        Bound.ABOVE_ABSOLUTE_ZERO,
        worse=Worse.LOWER,
    ),
}
COOLING = {
    "cooling_area": Field(
        Kind.COOLING_AREA,
        "Outer area of the housing",
        "A_c",
        worse=Worse.LOWER,
        given_for=(
            Owner((*BORE, "pitch_diameter"), only_if_smaller=True),
            Owner(("thread",)),
            *(Owner((side,), only_if_smaller=True, part_type="slide_plate") for side in ("length", "width")),
        ),
    ),
    "heat_transfer": Field(Kind.HEAT_TRANSFER, "From housing to air; default still air", "h", worse=Worse.LOWER),
}
