"""The spec keys of the rating life, and which of them each maker's model reads."""

from reportgen.spec.field import Bound, Field, Form, Worse
from reportgen.spec.units import Kind

SHAFT_MATERIALS = (
    *("steel", "nitrided", "stainless", "hard_chrome", "grey_iron", "copper_alloy"),
    *("hard_anodised_aluminium", "anodised_aluminium", "zinc_plated", "phosphated", "nickel"),
)
LIFE_DUTY = {
    "load_direction": Field(Form.CHOICE, "Default steady", choices=("steady", "pulsating", "alternating")),
    "load_min": Field(
        Kind.FORCE,
        "Least value of a pulsating load; load is its peak",
        "F_min",
        Bound.NOT_NEGATIVE,
        worse=Worse.HIGHER,
        belongs_to=("load", "pressure"),
    ),
    "load_frequency": Field(
        Kind.FREQUENCY, "How often a pulsating or alternating load repeats", "f_F", worse=Worse.HIGHER
    ),
}
LIFE_SERVICE = {
    "turning": Field(Form.CHOICE, "Which part turns under the load; default shaft", choices=("shaft", "bush")),
    "shaft_material": Field(Form.CHOICE, "What the bush or washer runs against", choices=SHAFT_MATERIALS),
    "shaft_roughness": Field(Form.TEXT, "Of that surface: Rz 2 µm or Ra 0.4 µm"),
    "relubrication_interval": Field(
        Kind.TIME, "Operating time between greasings of a spherical bearing", "t_S", worse=Worse.HIGHER
    ),
    "required_life": Field(
        Kind.TIME,
        "What the rating life must reach: a time, cycles, revolutions or a distance",
        "L_req",
        worse=Worse.HIGHER,
    ),
}
COUNTS_IN = {  # the motions that add to each kind of count
    Kind.CYCLES: ("oscillating", "reciprocating"),
    Kind.REVOLUTIONS: ("rotating",),
    Kind.DISTANCE: ("rotating", "oscillating", "reciprocating", "sliding"),
}
# What a library entry is valid for, beside its limits. A resolved spec carries it under material.origin.
ENVELOPE = {
    "part_types": Field(
        Form.TEXTS,
        "The part types that it is made as, if not all",
        choices=("sleeve", "flanged_bush", "thrust_washer", "slide_plate", "spherical", "lead_screw"),
    ),
    "specific_load": Field(Kind.PRESSURE, "The K that its maker pairs with the load ratings of its parts"),
}

_BUSH = frozenset({"shaft_material", "shaft_roughness", "turning"})
_DRY_SPHERE = frozenset({"axial_load", "load_min", "load_direction", "load_frequency"})
_GREASED_SPHERE = frozenset({"axial_load", "load_min", "load_direction", "relubrication_interval"})
LIFE_MODELS = {
    "schaeffler-e40": _BUSH,
    "schaeffler-e50": _BUSH,
    "skf-ptfe": _BUSH,
    "skf-pom": _BUSH,
    "ina-elgoglide": _DRY_SPHERE | {"shaft_material", "shaft_roughness"},
    "ina-ptfe-composite": _DRY_SPHERE,
    "ina-ptfe-film": _DRY_SPHERE,
    "ina-steel-steel": _GREASED_SPHERE,
    "ina-steel-bronze": _GREASED_SPHERE,
}


def keys_read(model: str, part_type: str) -> frozenset[str]:
    """Those that a model takes into account; none where there is no model. A sphere brings its own counterface."""
    return LIFE_MODELS.get(model, frozenset()) - (_BUSH if part_type == "spherical" else {"axial_load"})
