"""Torque, efficiency and back-driving of a thread (Roton, "Useful formulas"), and of its collar (Shigley, 8-2)."""

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import PI, Figure, Term, arctan, constant, cos, tan
from reportgen.engine.screw.thread import Thread
from reportgen.engine.surface import factored
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.units import Kind


def _lead_angle(s: Worksheet, t: Thread) -> Figure:
    return s.result("lead_angle", "λ", Kind.ANGLE, arctan(t.lead / (PI * t.pitch_diameter)))


def _friction_is_of_lesser_lubrication(s: Worksheet) -> bool:
    origin = s.material.origin
    return bool(origin and origin.rated_for != s.spec.choices["lubrication"] and "friction" not in origin.overridden)


def greatest_thrust(s: Worksheet, t: Thread) -> Figure:
    """What the drive's torque gives at the lowest friction. THK's efficiency has no flank angle, so it errs high."""
    assert s.material.friction, "the spec reader demands the friction beside a torque"
    slope, low = tan(_lead_angle(s, t)), Figure("μ_min", Kind.NUMBER, s.material.friction.low)
    formula: Term = (1 - low * slope) / (constant(1) + low / slope)
    if formula.value <= 0:  # a screw that jams gives no thrust, which must not count as a light load
        formula = constant(1)
    efficiency = s.result("best_efficiency", "η_max", Kind.NUMBER, formula)
    s.note("greatest_thrust")
    if _friction_is_of_lesser_lubrication(s):
        s.reserve("thrust_unknown")
    return s.result("thrust", "F", Kind.FORCE, 2 * PI * efficiency * s["torque"] / t.lead)


def calculate(s: Worksheet, t: Thread, load: Figure | None, speed: Figure | None) -> Term | None:
    """Returns the torque that raises the load, where it is known. At rest it is worked out only where it is needed."""
    lead_angle = _lead_angle(s, t)
    if s.material.friction is None:
        if s.has("collar_diameter") or (s.has("yield_strength") and s.corrected(Correction.ROOT_STRESS)):
            s.reserve("screw_without_friction")
        return None
    if "thread" not in s.spec.choices and not s.has("thread_angle"):
        s.note("thread_angle_assumed", angle=t.angle)
    flank = s.result("flank_angle", "α_n", Kind.ANGLE, arctan(tan(t.angle / 2) * cos(lead_angle)))

    # A screw that holds at the highest friction may still run back at the lowest.
    low = Figure("μ_min", Kind.NUMBER, s.material.friction.low)
    locking = s.result("locking_friction", "μ_0", Kind.NUMBER, cos(flank) * tan(lead_angle))
    if low.value < locking.value:
        s.note("back_drives", low=low, locking=locking)
    elif _friction_is_of_lesser_lubrication(s):
        s.note("locking_unknown", locking=locking)
    else:
        s.note("self_locking", low=low, locking=locking)

    if not (s.moving or s.has("collar_diameter") or s.has("yield_strength")):
        return None
    mu = Figure("μ", Kind.NUMBER, s.material.friction.high)
    formula = tan(lead_angle) * (cos(flank) - mu * tan(lead_angle)) / (locking + mu)
    if formula.value <= 0:
        s.note("jams")
        return None
    efficiency = s.result("efficiency", "η", Kind.NUMBER, formula)
    if load is None:
        return None
    collar = None
    if s.has("collar_diameter"):
        collar = s.result("collar_torque", "M_c", Kind.TORQUE, load * s["collar_friction"] * s["collar_diameter"] / 2)
    in_thread, raising = _raising_torques(s, t, load, efficiency, collar)
    lowering = load * t.pitch_diameter / 2 * ((mu - locking) / (cos(flank) + mu * tan(lead_angle)))
    if collar:
        lowering = s.result("thread_lowering_torque", "M_t,L", Kind.TORQUE, lowering) + collar
    s.result("lowering_torque", "M_L", Kind.TORQUE, lowering)
    if speed:
        s.result("friction_power", "P_R", Kind.POWER, 2 * PI * speed * in_thread * (1 - efficiency))
    return raising


def _raising_torques(
    s: Worksheet, t: Thread, load: Figure, efficiency: Figure, collar: Figure | None
) -> tuple[Term, Term]:
    """That in the thread, and that of the drive. A given torque is all taken to reach the thread."""
    if s.has("torque"):
        return (given := factored(s, "torque")), given
    needed = load * t.lead / (2 * PI * efficiency)
    if collar is None:
        return (torque := s.result("torque", "M", Kind.TORQUE, needed)), torque
    in_thread = s.result("thread_torque", "M_t", Kind.TORQUE, needed)
    torque = s.result("torque", "M", Kind.TORQUE, in_thread + collar, reference="raising_torque")
    if torque.value > 0:
        s.result("overall_efficiency", "η_c", Kind.NUMBER, efficiency * in_thread / torque)
    return in_thread, torque
