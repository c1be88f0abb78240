"""What a library entry knows beyond its limits. A resolved spec keeps it in its material's `origin`."""

from reportgen.spec.field import Bound, Field, Form
from reportgen.spec.units import Kind

STRICTER = {
    "p_allow": Field(Kind.PRESSURE, "A lower pressure in motion"),
    "p_static_allow": Field(Kind.PRESSURE, "A lower pressure at rest"),
    "v_allow": Field(Kind.VELOCITY, "A lower sliding velocity"),
    "v_least": Field(Kind.VELOCITY, "The least sliding velocity that the limits hold for"),
    "pv_allow": Field(Kind.PV, "A lower p·v"),
    "temperature_max": Field(Kind.TEMPERATURE, "A lower temperature", bound=Bound.ABOVE_ABSOLUTE_ZERO),
}
PROVISO = {"remark": Field(Form.TEXT, "What casts doubt on the limits"), **STRICTER}
WEAR = {
    "factor": Field(Kind.WEAR_FACTOR, "The wear factor, on the peak pressure"),
    "up_to": Field(Kind.PV, "The p·v up to which it is published"),
}
BEYOND_LIMITS = {
    "provisos": Field(Form.BLOCKS, "Remarks that imply a stricter limit, each with that limit", fields=PROVISO),
    "wear": Field(Form.BLOCK, "What wear_factor: library stands for", fields=WEAR),
}
