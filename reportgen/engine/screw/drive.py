"""Torque, efficiency and back-driving of a thread (Roton, "Useful formulas"). Collar friction is left out."""

from reportgen.engine.expression import PI, Figure, arctan, cos, tan
from reportgen.engine.screw.thread import Thread
from reportgen.engine.surface import high_friction
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.units import Kind


def calculate(s: Worksheet, t: Thread, load: Figure | None, speed: Figure | None) -> None:
    lead_angle = s.result("lead_angle", "λ", Kind.ANGLE, arctan(t.lead / (PI * t.pitch_diameter)))
    if s.material.friction is None:
        return
    if "thread" not in s.spec.choices and not s.has("thread_angle"):
        s.note("thread_angle_assumed", angle=t.angle)
    flank = s.result("flank_angle", "α_n", Kind.ANGLE, arctan(tan(t.angle / 2) * cos(lead_angle)))

    # A screw that holds at the highest friction may still run back at the lowest.
    low = Figure("μ_min", Kind.NUMBER, s.material.friction.low)
    locking = s.result("locking_friction", "μ_0", Kind.NUMBER, cos(flank) * tan(lead_angle))
    origin = s.material.origin
    if low.value < locking.value:
        s.note("back_drives", low=low, locking=locking)
    elif origin and origin.rated_for != s.spec.choices["lubrication"] and "friction" not in origin.overridden:
        s.note("locking_unknown", locking=locking)  # the friction is that of a lesser lubrication
    else:
        s.note("self_locking", low=low, locking=locking)

    mu = high_friction(s)
    if mu is None:
        return
    formula = tan(lead_angle) * (cos(flank) - mu * tan(lead_angle)) / (locking + mu)
    if formula.value <= 0:
        s.note("jams")
        return
    efficiency = s.result("efficiency", "η", Kind.NUMBER, formula)
    if load and speed:
        torque = s.result("torque", "M", Kind.TORQUE, load * t.lead / (2 * PI * efficiency))
        s.result("friction_power", "P_R", Kind.POWER, 2 * PI * speed * torque * (1 - efficiency))
