"""The stresses at the root of the screw's most loaded thread, after Shigley's section 8-2.

    core:          σ = 4·F/(π·d3²)    τ = 16·M/(π·d3³)
    first thread:  σ_b = 6·0.38·F/(π·d3·P)
    von Mises:     σ_v = √(σ_b² + σ² ± σ_b·σ + 3·τ²), with + in compression

The tooth is taken to be half a pitch thick, as a square thread's is. That of any other form is thicker.
"""

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import PI, Figure, Term, constant, smallest, sqrt
from reportgen.engine.screw.thread import Thread
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.units import Kind

FIRST_THREAD = 0.38  # its share of the load


def is_pulled(s: Worksheet) -> bool:
    """An alternating load also pushes, whether the spec says so or a history shows it."""
    if s.case.screw_loading != "tension":
        return False
    if alternates := "alternating" in (s.case.load_direction, s.case.recorded_direction):
        s.note("alternating_screw")
    return not alternates


def calculate(s: Worksheet, t: Thread, root: Figure, load: Figure, torque: Term | None) -> None:
    """Where the friction is not known, the torque is that which lifts the load without any."""
    torque = torque or load * t.lead / (2 * PI)
    axial = s.result("axial_stress", "σ", Kind.PRESSURE, 4 * load / (PI * root**2))
    torsion = s.result("torsional_stress", "τ", Kind.PRESSURE, 16 * torque / (PI * root**3))
    pitch = s.results["pitch"].figure if "pitch" in s.results else t.lead / t.starts
    share: Term = constant(FIRST_THREAD)
    if s.has("nut_length") and pitch.value / s["nut_length"].value > FIRST_THREAD:  # fewer than three threads
        share = smallest(pitch / s["nut_length"], constant(1))
    bending = s.result("thread_bending_stress", "σ_b", Kind.PRESSURE, 6 * share * load / (PI * root * pitch))
    if not is_pulled(s):
        squares = bending**2 + axial**2 + bending * axial
    elif bending.value > axial.value:
        squares = bending**2 + axial**2 - bending * axial
    else:  # the core alone is stressed more
        squares = axial**2
    stress = s.result("root_stress", "σ_v", Kind.PRESSURE, sqrt(squares + 3 * torsion**2))
    if s.has("yield_strength") and s.corrected(Correction.ROOT_STRESS):
        s.check("root_stress", stress, s["yield_strength"])
