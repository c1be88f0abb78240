"""The screw on its root diameter: critical speed and buckling (Roton, "Useful formulas"), and its strength."""

from collections.abc import Iterator, Mapping

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import PI, Figure, Term, sqrt
from reportgen.engine.screw import strength
from reportgen.engine.screw.designation import INCH, V_ROOT, V_THREAD, read_designation
from reportgen.engine.screw.thread import Thread
from reportgen.engine.worksheet import Worksheet
from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.spec.forms import Objection, clearly_above
from reportgen.spec.joint_fields import WHOLE_SCREW
from reportgen.spec.units import Kind

KEYS = ("unsupported_length", "end_fixing", "root_diameter", "yield_strength", *WHOLE_SCREW)
_TOGETHER = (("unsupported_length", "end_fixing"), ("collar_diameter", "collar_friction"))
_NEED_THE_ROOT = ("unsupported_length", "yield_strength")
# For speed, the lower of Roton's and fxSolver's factors, neither above beam theory's; then Euler's multiplier.
END_FACTORS = {
    "fixed-free": (0.32, 0.25),
    "supported-supported": (1.0, 1.0),
    "fixed-supported": (1.47, 2.0),
    "fixed-fixed": (2.23, 4.0),
}
WHIRL = Figure("k_s", Kind.WHIRL_CONSTANT, 4.76e6 * INCH / 60)  # 4.76e6 in/min
MODULUS = Figure("E", Kind.PRESSURE, 206_000)  # what that constant implies at 7850 kg/m³, rounded down
MILD_STEEL = Figure("R_e", Kind.PRESSURE, 235)
USABLE_SPEED = 0.8  # of the critical speed
BUCKLING_SAFETY = 2
LEAST_STEEL, STIFFEST = 180_000, 450_000  # moduli in N/mm²: below any stainless steel's, and above a ceramic's
LEAST_ROOT = 0.76  # of the buckling load on the greatest root, as the tolerances of seven tabled sizes allow


def crest_clearance(pitch: float, thread: str | None) -> float:
    """In mm, as in makers' tables of the greatest root. Tr's stands in for a thread that is given by its geometry."""
    if thread and "acme" in thread.lower():
        return (0.010 if round(INCH / pitch, 9) <= 10 else 0.005) * INCH
    return 0.15 if round(pitch, 9) <= 1.5 else _coarse_tr_clearance(pitch)


def _coarse_tr_clearance(pitch: float) -> float:
    return 0.25 if pitch <= 5 else 0.5 if pitch <= 12 else 1.0


def objections(sizes: Mapping[str, float], words: Mapping[str, str]) -> Iterator[Objection]:
    given = {*sizes, *words}
    for first, second in _TOGETHER:
        for key, other in ((first, second), (second, first)):
            if other in given and key not in given:
                yield key, Message("missing-beside", given=other, first=first, second=second)
    if sizes.get("screw_modulus", 0) > STIFFEST:
        yield "screw_modulus", Message("modulus-too-high")
    try:
        if "thread" in words:
            named = read_designation(words["thread"])
            pitch, bore = named.pitch, named.major_diameter - 2 * named.profile.depth * named.pitch
        else:
            pitch, bore = sizes["lead"] / sizes["starts"], sizes["pitch_diameter"] - sizes["engagement_depth"]
    except (Refusal, KeyError):  # the thread's own errors are reported elsewhere
        return
    clearance = crest_clearance(pitch, words.get("thread"))
    if clearly_above(sizes.get("root_diameter", 0), bore):
        yield "root_diameter", Message("root-above-bore")
    elif given & {*_NEED_THE_ROOT} and "root_diameter" not in given and not clearly_above(bore, 2 * clearance):
        yield "root_diameter", Message("root-too-thin")


def calculate(s: Worksheet, t: Thread, load: Figure | None, speed: Figure | None, torque: Term | None) -> None:
    asks_for_stress = s.has("yield_strength") or s.has("root_diameter") or bool(s.case.screw_loading)
    if load is None or not (torque or asks_for_stress or s.has("unsupported_length")):
        return
    root = s["root_diameter"] if s.has("root_diameter") else _estimated_root(s, t)
    if root is None:
        return
    if s.has("unsupported_length"):
        _rate_whirl(s, root, speed)
        if not strength.is_pulled(s):
            _rate_buckling(s, root, load)
        elif s.case.recorded_reversal:  # however little it is beside the pull, a slender screw may not bear it
            reversal = Figure("k_r", Kind.NUMBER, s.case.recorded_reversal, per_case=True, calculated=True)
            _rate_buckling(s, root, s.result("push", "F_c", Kind.FORCE, reversal * load))
            s.note("screw_pushed")
    if torque or asks_for_stress:
        strength.calculate(s, t, root, load, torque)
    on_the_root = (check for check in s.checks if check.id in ("critical_speed", "buckling", "root_stress"))
    if not s.has("root_diameter") and any(check.strain > LEAST_ROOT for check in on_the_root):
        _note_estimate(s, t)


def _rate_whirl(s: Worksheet, root: Figure, speed: Figure | None) -> None:
    ends = Figure("C_n", Kind.NUMBER, END_FACTORS[s.spec.choices["end_fixing"]][0])
    formula = ends * WHIRL * root / s["unsupported_length"] ** 2
    if s.has("screw_modulus"):
        formula *= sqrt(s["screw_modulus"] / Figure("E_0", Kind.PRESSURE, MODULUS.value))
    critical = s.result("critical_speed", "n_cr", Kind.SPEED, formula)
    if speed:
        s.check("critical_speed", speed, s.result("speed_allow", "n_allow", Kind.SPEED, USABLE_SPEED * critical))


def _rate_buckling(s: Worksheet, root: Figure, load: Figure) -> None:
    ends = Figure("C_k", Kind.NUMBER, END_FACTORS[s.spec.choices["end_fixing"]][1])
    modulus, length = s["screw_modulus"] if s.has("screw_modulus") else MODULUS, s["unsupported_length"]
    failure = s.result("buckling_load", "F_cr", Kind.FORCE, ends * PI**3 * modulus * root**4 / (64 * length**2))
    # Euler overrates a stocky screw. Johnson's parabola takes over where the two meet, at half the yield load.
    yielding = (s["yield_strength"] if s.has("yield_strength") else MILD_STEEL) * PI * root**2 / 4
    if is_stocky := failure.value > yielding.value / 2:
        squash = s.result("yield_load", "F_y", Kind.FORCE, yielding)
        failure = s.result("inelastic_buckling_load", "F_J", Kind.FORCE, squash * (1 - squash / (4 * failure)))
    s.check("buckling", load, s.result("load_allow", "F_allow", Kind.FORCE, failure / BUCKLING_SAFETY))
    if not s.has("yield_strength"):
        if modulus.value < LEAST_STEEL:
            s.reserve("yield_assumed", strength=MILD_STEEL)
        elif is_stocky and s.checks[-1].strain > LEAST_ROOT:
            s.note("stocky_screw", strength=MILD_STEEL)


def _is_v_thread(s: Worksheet) -> bool:
    return "thread" in s.spec.choices and read_designation(s.spec.choices["thread"]).profile is V_THREAD


def _clearance(s: Worksheet, t: Thread) -> Figure:
    pitch, thread = t.lead.value / t.starts.value, s.spec.choices.get("thread")
    size = crest_clearance(pitch, thread) if s.corrected(Correction.CREST_CLEARANCE) else _coarse_tr_clearance(pitch)
    return Figure("a_c", Kind.LENGTH, size)


def _estimated_root(s: Worksheet, t: Thread) -> Figure | None:
    """None for a screw so thin that the usual clearance leaves no core."""
    if _is_v_thread(s):
        formula = s.results["major_diameter"].figure - V_ROOT * s.results["pitch"].figure
    else:
        formula = t.pitch_diameter - t.engagement_depth - 2 * _clearance(s, t)
    return s.result("root_diameter", "d_3", Kind.LENGTH, formula) if formula.value > 0 else None


def _note_estimate(s: Worksheet, t: Thread) -> None:
    if _is_v_thread(s):
        s.note("v_root_estimated")
    else:
        s.note("root_estimated", clearance=_clearance(s, t))
