"""Random valid designs of every part type, which can be written in SI or in US units."""

from hypothesis import strategies as st
from life_designs import PRODUCTS, life_designs
from support import but, spec_text

INCH, POUND = 25.4, 4.4482216152605
PSI, FPM = POUND / INCH**2, 0.00508
US = {
    "mm": ("in", INCH),
    "N": ("lbf", POUND),
    "MPa": ("psi", PSI),
    "m/s": ("ft/min", FPM),
    "MPa*m/s": ("psi*ft/min", PSI * FPM),
    "N*m": ("lbf*in", POUND * INCH / 1000),
    "m^2": ("in^2", (INCH / 1000) ** 2),
    "W/(m^2*K)": ("Btu/(h*ft^2*degF)", 1055.05585262 * 1.8 / 3600 / 0.3048**2),
}
MOTIONS = {
    "sleeve": ["rotating", "oscillating", "reciprocating", "static"],
    "thrust_washer": ["rotating", "oscillating", "static"],
    "flanged_bush": ["rotating", "oscillating", "static"],
    "slide_plate": ["reciprocating", "static"],
    "spherical": ["oscillating", "rotating", "static"],
    "lead_screw": ["rotating", "static"],
}
LIVES = {"bush_life": list(PRODUCTS)[:4], "ina_life": list(PRODUCTS)[4:]}
JOINTS = {
    "pair": "sleeve",
    "flanged_pair": "flanged_bush",
    "tilted": "sleeve",
    "rod_end": "spherical",
    "jack": "lead_screw",
}
KINDS = [*MOTIONS, *LIVES, *JOINTS]  # each part type, the products with a life model, and the part types in a joint


@st.composite
def designs(draw, part_type, extreme=False):
    """Quantities are (number, SI unit) pairs. `extreme` values run from 1e-9 to 1e9."""
    if part_type in LIVES:
        return draw(life_designs(draw(st.sampled_from(LIVES[part_type]))))

    joint, part_type = part_type, JOINTS.get(part_type, part_type)

    def amount(low, high, unit):
        low, high = (1e-9, 1e9) if extreme else (low, high)
        return low * (high / low) ** (draw(st.integers(0, 9973)) / 9973), unit

    def maybe():
        return draw(st.booleans())

    d = amount(5, 200, "mm")[0]
    inputs = {
        "sleeve": lambda: {"diameter": (d, "mm"), "length": amount(5, 200, "mm")},
        "thrust_washer": lambda: {"inner_diameter": (d, "mm"), "outer_diameter": (1.7 * d, "mm")},
        "flanged_bush": lambda: {
            key: (ratio * d, "mm")
            for key, ratio in zip(
                ("diameter", "length", "outer_diameter", "flange_diameter", "flange_thickness", "fillet_radius"),
                (1, 0.9, 1.15, 1.5, 0.07, 0.03),
                strict=True,
            )
        },
        "slide_plate": lambda: {"length": (d, "mm"), "width": amount(5, 200, "mm")},
        "spherical": lambda: {
            "sphere_diameter": (d, "mm"),
            "load_rating": amount(1e3, 1e5, "N"),
            "specific_load": (100, "MPa"),
        },
        "lead_screw": lambda: {
            "nut_length": (d, "mm"),
            **(
                {"thread": draw(st.sampled_from(["Tr16x8(P4)", "1/2-10 ACME", "3/8-12 stub ACME"]))}
                if maybe()
                else {"pitch_diameter": (18, "mm"), "lead": (8, "mm"), "starts": 2, "engagement_depth": (2, "mm")}
            ),
            **({"rated_load": amount(500, 2e4, "N")} if maybe() else {}),
            **({"unsupported_length": amount(100, 2000, "mm"), "end_fixing": "fixed-free"} if maybe() else {}),
        },
    }[part_type]()

    if joint in ("pair", "flanged_pair"):
        inputs["pair_spacing"] = inputs["length"][0] * amount(1.1, 8, "")[0], "mm"
    elif joint == "rod_end":
        inputs |= {"spherical_form": "rod_end", "static_load_rating": amount(1e3, 1e5, "N")}
        inputs |= {"eye_factor": draw(st.sampled_from([2.25, 0.35]))} if maybe() else {}
    elif joint == "jack":
        inputs |= {"yield_strength": amount(50, 600, "MPa"), "collar_diameter": amount(20, 60, "mm")}
        inputs |= {"collar_friction": 0.1, "screw_loading": draw(st.sampled_from(["tension", "compression"]))}
        inputs |= {"screw_modulus": amount(7e4, 2.1e5, "MPa")} if "end_fixing" in inputs else {}

    heated, driven = maybe(), part_type == "lead_screw" and maybe()
    if "rated_load" in inputs and maybe():
        inputs = but(inputs, nut_length=None, specific_load=(9.8, "MPa"))

    def duty():
        motion = draw(st.sampled_from(MOTIONS[part_type]))
        figures = {"motion": motion, "load": amount(20, 3e4, "N"), "service_factor": draw(st.sampled_from([1, 1.3]))}
        if driven:
            figures = but(figures, load=None, torque=amount(0.1, 50, "N*m"))
        if part_type == "flanged_bush":
            figures["axial_load"] = amount(20, 5e3, "N")
        if joint in ("pair", "flanged_pair", "tilted"):
            figures |= {"load_offset": amount(1, 200, "mm")} | ({"moment": amount(0.1, 50, "N*m")} if maybe() else {})
            figures |= {"drive_offset": amount(5, 300, "mm")} if motion == "reciprocating" else {}
            figures = figures if joint == "tilted" else but(figures, load=None, pair_load=figures["load"])
        elif joint == "rod_end" and maybe():
            figures["load_direction"] = draw(st.sampled_from(["steady", "pulsating", "alternating"]))
        if motion == "rotating":
            figures["speed"] = amount(1, 1000, "rpm")
        elif motion != "static":
            figures["frequency"] = amount(1, 200, "1/min")
            key = "stroke" if motion == "reciprocating" else draw(st.sampled_from(["swing", "half_angle"]))
            figures[key] = amount(5, 170, "mm" if key == "stroke" else "deg")
        key = "ambient_temperature" if heated else "temperature"
        return figures | ({key: (draw(st.integers(-30, 110)), "degC")} if heated or maybe() else {})

    duties = [duty() for _ in range(draw(st.sampled_from([1, 1, 2, 2 if heated else 5])))]
    if len(duties) == 1:
        inputs |= duties[0]
    else:
        inputs["cases"] = [{"name": f"Case {n}", "share": 1 / len(duties), **each} for n, each in enumerate(duties)]
    material = {
        "name": "Random",
        "p_allow": amount(3, 140, "MPa"),
        "v_allow": amount(0.2, 5, "m/s"),
        "pv_allow": amount(0.1, 3, "MPa*m/s"),
        "temperature_min": (-20, "degC"),
        "temperature_max": (100, "degC"),
        **({"friction": "0.08 to 0.2"} if heated or driven or maybe() else {}),
        **({"pv_derating": {"20 degC": 1, "120 degC": 0.3}} if maybe() else {}),
    }
    moves = any(each["motion"] != "static" for each in duties)
    if heated and moves:
        inputs["cooling_area"] = amount(0.01, 3, "m^2")
        inputs |= {"heat_transfer": amount(8, 40, "W/(m^2*K)")} if maybe() else {}
    if part_type in ("sleeve", "flanged_bush") and not extreme and maybe():
        inputs |= {"shaft_fit": draw(st.sampled_from(["d9", "f7", "h8"])), "bore_fit": "F10"}
        if part_type == "sleeve" and d >= 8 and maybe():
            inputs = but(inputs, bore_fit=None, housing_fit="H7")
            material["wall_series"] = draw(st.sampled_from("BD"))
    if moves and maybe():
        material["wear_factor"] = "guide" if maybe() else "2e-7 mm^3/(N*m)"
        inputs |= {"operating_time": amount(10, 1e4, "h"), "wear_allow": amount(0.1, 1, "mm")}
        inputs |= {"duty_cycle": "40 %"} if all(each["motion"] != "static" for each in duties) else {}
    return {"type": part_type, "inputs": inputs, "material": material}


def written(design, system="si", scaled=(), by=1, **blocks):
    """As YAML, with the inputs named in `scaled` multiplied `by` a factor."""

    def text(value, key=""):
        if isinstance(value, dict):
            return {name: text(item, name) for name, item in value.items()}
        if isinstance(value, list):
            return [text(item) for item in value]
        if not isinstance(value, tuple):
            return value
        number, unit = value[0] * (by if key in scaled else 1), value[1]
        if system == "us" and unit == "degC":
            number, unit = number * 1.8 + 32, "degF"
        elif system == "us" and unit in US:
            number, unit = number / US[unit][1], US[unit][0]
        return f"{number:.16e} {unit}"

    return spec_text(**text(design), **blocks)
