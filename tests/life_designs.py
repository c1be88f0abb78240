"""Designs for the life models: plain ones, and random ones in the form of designs.py."""

import math

from hypothesis import strategies as st
from support import rate, results

SHAFT = {"temperature": "20 °C", "shaft_roughness": "Rz 2 µm", "shaft_material": "steel"}
# 2000 N on 40 mm × 25 mm is 2 MPa; π · 40 mm · 1/s is 0.1257 m/s.
BUSH = {"diameter": "40 mm", "length": "25 mm", "load": "2 kN", "speed": "60 rpm", **SHAFT}
WASHER = {"inner_diameter": "20 mm", "outer_diameter": "40 mm", "load": "2 kN", "speed": "60 rpm", **SHAFT}
FLANGED = {
    **{"diameter": "30 mm", "length": "26 mm", "outer_diameter": "34 mm", "flange_diameter": "42 mm"},
    **{"flange_thickness": "2 mm", "fillet_radius": "2 mm", "load": "14 kN", "axial_load": "3 kN", "speed": "25 rpm"},
    **SHAFT,
}
EYE = {
    **{"sphere_diameter": "36 mm", "load_rating": "50 kN", "specific_load": "100 MPa", "load": "10 kN"},
    **{"swing": "30°", "frequency": "20 cycles/min", "temperature": "20 °C"},
}
GREASED_EYE = {**EYE, "lubrication": "grease", "relubrication_interval": "8 h"}
PTFE, POM = ({"base": f"skf-{layer}-composite", "pv_allow": "not rated"} for layer in ("ptfe", "pom"))


def life_of(*arguments):
    return results(rate(*arguments))["rating_life"]


RINGS = ("sleeve", "flanged_bush", "thrust_washer")
PRODUCTS = {  # part types, lubrication, and the specific load factor of a spherical bearing in MPa
    "schaeffler-e40": (RINGS, "dry", None),
    "schaeffler-e50": (RINGS, "grease", None),
    "skf-ptfe-composite": (RINGS, "dry", None),
    "skf-pom-composite": (RINGS, "grease", None),
    "schaeffler-elgoglide": (("spherical", "sleeve"), "dry", 300),
    "schaeffler-spherical-ptfe-composite": (("spherical",), "dry", 100),
    "schaeffler-spherical-ptfe-film": (("spherical",), "dry", 100),
    "schaeffler-spherical-steel-steel": (("spherical",), "grease", 100),
    "schaeffler-spherical-steel-bronze": (("spherical",), "grease", 50),
}


@st.composite
def life_designs(draw, product, counted=False):
    """Mostly within the model's range, and sometimes beyond either end of it. A `counted` life is not in hours."""
    part_types, lubrication, specific_load = PRODUCTS[product]
    part_type, greased_sphere = draw(st.sampled_from(part_types)), specific_load and lubrication == "grease"

    def amount(low, high):
        return low * (high / low) ** ((draw(st.integers(0, 9972)) + 4000.5) % 9973 / 9973)

    def pick(*choices):
        return draw(st.sampled_from(choices))

    d = amount(30, 55)
    ratios = {
        "sleeve": {"diameter": 1, "length": 1},
        "thrust_washer": {"inner_diameter": 1, "outer_diameter": 1.5},
        "flanged_bush": {"diameter": 1, "length": 1, "outer_diameter": 1.1, "flange_diameter": 1.5},
        "spherical": {"sphere_diameter": 1},
    }[part_type] | ({"flange_thickness": 0.05} if part_type == "flanged_bush" else {})
    inputs = {key: (ratio * d, "mm") for key, ratio in ratios.items()}
    inputs |= {"lubrication": lubrication, "required_life": (amount(50, 2e4), "h")}
    if part_type == "spherical":
        inputs |= {"load_rating": (specific_load * d * d, "N"), "specific_load": (specific_load, "MPa")}
    else:
        roughness = pick("Rz 1.8 µm", "Ra 0.33 µm", "Ra 12 µin", "Rz 3.5 µm")
        inputs |= {"shaft_roughness": roughness, "shaft_material": pick("steel", "stainless")}
    if not specific_load:
        inputs["turning"] = pick("shaft", "bush")
    if part_type in RINGS[1:]:
        inputs["velocity_at"] = pick("outer", "mean")
    if greased_sphere and pick(True, False):
        inputs["relubrication_interval"] = amount(2, 200), "h"
    heated = pick(False, False, True)
    inputs |= {"cooling_area": (amount(0.1, 3), "m^2")} if heated else {}
    inputs |= pick({}, {"duty_cycle": "40 %"})

    def duty():
        p, v = (amount(4, 70), amount(0.8, 25)) if specific_load else (amount(0.5, 30), amount(10, 400))
        load, rate = p * d * d, 60 * v / (math.pi * d)
        figures = {"load": (load, "N"), "service_factor": pick(1, 1.3)}
        figures["ambient_temperature" if heated else "temperature"] = pick(25, 55, 105, -25), "degC"
        figures |= pick(
            {"speed": (rate, "rpm")},
            {"swing": (36, "deg"), "frequency": (5 * rate, "1/min")},
            {"half_angle": (2, "deg"), "frequency": (45 * rate, "1/min")},
            *[{"stroke": (1.5 * d, "mm"), "frequency": (rate, "1/min")}] * (part_type == "sleeve"),
        )
        if part_type == "flanged_bush" or (part_type == "spherical" and pick(True, False)):
            figures["axial_load"] = load * amount(0.005, 0.4), "N"
        if specific_load and (direction := pick(None, "pulsating", "alternating")):
            figures["load_direction"] = direction
            figures |= {} if greased_sphere else {"load_frequency": (amount(2, 60), "1/min")}
            figures |= {"load_min": (0.2 * load, "N")} if direction == "pulsating" else {}
        return figures

    count = pick(1, 1, 3)
    cases = [{"name": f"Case {n}", "share": 1 / count, **duty()} for n in range(count)] if count > 1 else None
    material = {"base": product} | ({"pv_allow": "not rated"} if product.startswith("skf") else {})
    inputs |= {"cases": cases} if cases else duty()
    if counted:
        unit = pick("km", "revolutions" if "speed" in (cases or [inputs])[0] else "cycles")
        inputs["required_life"] = f"{amount(1, 1e3) * (1 if unit == 'km' else 1e4):.2f} {unit}"
    return {"type": part_type, "inputs": inputs, "material": material}
