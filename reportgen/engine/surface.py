"""What all sliding surfaces share: pressure, velocity, p·v and friction."""

from reportgen.engine.borrowed import pressure_threshold, pv_threshold
from reportgen.engine.corrections import Correction
from reportgen.engine.expression import PI, Figure, Term, constant
from reportgen.engine.temperature import derated
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.forms import clearly_above
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind

HALF_TURN = constant(180, Kind.ANGLE)
USUAL_PROPORTIONS = (0.5, 2.0)  # L/d of a bush (Oiles, e-catalogue)


def factored(s: Worksheet, key: str) -> Term:
    """An input times the service factor."""
    return s["service_factor"] * s[key] if s.has("service_factor") and s["service_factor"].value != 1 else s[key]


def design_load(s: Worksheet, key: str = "load", symbol: str = "F_d") -> Figure:
    load = factored(s, key)
    return load if isinstance(load, Figure) else s.result(f"design_{key}", symbol, Kind.FORCE, load)


def pressure(s: Worksheet, area: Figure | None) -> tuple[Figure, Figure | None]:
    """The mean pressure, and the load where it is known."""
    if s.has("pressure"):
        p = s.result("p", "p", Kind.PRESSURE, factored(s, "pressure"))
        return p, area and s.result("design_load", "F_d", Kind.FORCE, p * area)
    assert area, "the spec reader demands the geometry wherever a load is given"
    load = design_load(s)
    return s.result("p", "p", Kind.PRESSURE, load / area), load


def rated_area(s: Worksheet) -> Figure:
    """The area that a catalogue's load rating implies, so that p = K·F/C."""
    s.note("catalogue_area")
    return s.result("area", "A", Kind.AREA, s["load_rating"] / s["specific_load"], reference="rated_area")


def velocity(s: Worksheet, diameter: Figure | None) -> Figure:
    """The mean sliding velocity. One cycle slides out and back: twice the swing or the stroke."""
    formula: Term
    if not s.moving:
        formula = Figure("", Kind.VELOCITY, 0.0, per_case=True)
    elif s.has("velocity"):
        formula = s["velocity"]
    elif s.case.motion is Motion.RECIPROCATING:
        return s.result("v", "v", Kind.VELOCITY, 2 * s["stroke"] * s["frequency"], reference="reciprocation")
    else:
        assert diameter, "the spec reader demands the diameter wherever a rotation is given"
        if s.has("speed"):
            formula = PI * diameter * s["speed"]
        else:
            swing = s["swing"] if s.has("swing") else s.result("swing", "φ", Kind.ANGLE, 2 * s["half_angle"])
            formula = PI * diameter * swing * s["frequency"] / HALF_TURN
    return s.result("v", "v", Kind.VELOCITY, formula)


def rate_surface(s: Worksheet, p: Figure, v: Figure, surface: str = "") -> None:
    """Rate p, v and p·v one by one; at rest, p alone. `surface` prefixes the ids of a second surface."""
    pv = s.result(f"{surface}pv", p.symbol.replace("p", "pv"), Kind.PV, p * v)
    if p_limit := s.material.pressure_limit(s.case.motion):
        s.check(f"{surface}p", p, derated(s, p_limit, "p_derating"), pressure_threshold(s, p_limit))
    else:
        s.leave_unrated(f"{surface}p", p, "p_allow")
    if not s.moving:
        return
    if v_limit := s.material.velocity_limit(s.case.motion):
        s.check(f"{surface}v", v, s[v_limit])
    else:
        s.leave_unrated(f"{surface}v", v, "v_allow")
    if "pv_allow" in s.material.figures:
        s.check(f"{surface}pv", pv, derated(s, "pv_allow", "pv_derating"), pv_threshold(s))
    else:
        s.leave_unrated(f"{surface}pv", pv, "pv_allow")
    s.wearing[surface] = pv


def rate_catalogue_load(s: Worksheet, load: Figure | None) -> None:
    """The dynamic rating bounds a moving load. At rest a bearing takes more, up to its static rating."""
    if load is None or not s.has("load_rating") or not s.corrected(Correction.LOAD_RATING):
        return
    if s.moving:
        s.check("load_rating", load, s["load_rating"])
    elif clearly_above(load.value, s["load_rating"].value) and not s.has("static_load_rating"):
        s.reserve("above_dynamic_rating")


def high_friction(s: Worksheet) -> Figure | None:
    """Drives and heat are sized on the top of the friction range."""
    return Figure("μ", Kind.NUMBER, s.material.friction.high) if s.material.friction and s.moving else None


def friction(s: Worksheet, load: Figure | None, v: Figure, diameter: Figure | None) -> None:
    mu = high_friction(s)
    if mu is None or load is None:
        return
    if diameter and s.case.motion in (Motion.ROTATING, Motion.OSCILLATING):
        s.result("torque", "M", Kind.TORQUE, mu * load * diameter / 2)
    elif s.case.motion is Motion.RECIPROCATING:
        s.result("friction_force", "F_R", Kind.FORCE, mu * load)
    s.result("friction_power", "P_R", Kind.POWER, mu * load * v)


def note_proportions(s: Worksheet, length: Term, diameter: Term) -> None:
    ratio = Figure("", Kind.NUMBER, length.value / diameter.value, calculated=True)
    if not USUAL_PROPORTIONS[0] <= round(ratio.value, 9) <= USUAL_PROPORTIONS[1]:
        s.note("long_bearing" if ratio.value > 1 else "short_bearing", ratio=ratio)
