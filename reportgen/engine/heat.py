"""The running temperature, after Shigley's Mechanical Engineering Design, section 12-15 (at second hand).

All friction heat leaves through the housing, whose skin is taken to be halfway between the bearing and the air.
"""

from collections.abc import Callable, Iterator

from reportgen.engine.expression import Figure
from reportgen.engine.surface import design_load, high_friction
from reportgen.engine.worksheet import Worksheet
from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.forms import Objection
from reportgen.spec.model import Motion, Spec
from reportgen.spec.units import Kind, size_of

STILL_AIR = Figure("h", Kind.HEAT_TRANSFER, 11.4 * size_of(Kind.HEAT_TRANSFER.si.powers))  # the source's lowest
_BUSHES = ("sleeve", "flanged_bush")


def objections(spec: Spec) -> Iterator[Objection]:
    running = [case for case in spec.cases if "ambient_temperature" in case.inputs and case.motion is not Motion.STATIC]
    if not running:
        return
    if "cooling_area" not in spec.inputs:
        yield "cooling_area", Message("cooling-area-missing")
    for case in spec.cases:
        if case.motion is not Motion.STATIC and not case.inputs.keys() & {"temperature", "ambient_temperature"}:
            yield "ambient_temperature", Message("ambient-missing-in-case", case=quoted(case.name or ""))
    if spec.material.friction is None:
        yield "ambient_temperature", Message("heat-needs-friction")
    elif any("pressure" in case.inputs for case in running):
        yield "ambient_temperature", Message("heat-needs-load")


def calculate_warm(s: Worksheet, calculate: Callable[[Worksheet], None]) -> None:
    """Calculate a part at the temperature that its own friction gives.

    The friction does not depend on the temperature, so a first pass finds the heat and a second one rates the part.
    """
    if s.has("ambient_temperature") and not s.has("temperature"):  # a history has worked it out for all its samples
        cold = s.blank()
        calculate(cold)
        s.work_out("temperature", _running_temperature(cold))
        s.results.update(cold.results)  # so that the report shows the heat before what follows from it
        _add_notes(s)
    calculate(s)


def _running_temperature(s: Worksheet) -> Figure:
    ambient = s["ambient_temperature"]
    if not s.moving:
        return s.result("running_temperature", "T", Kind.TEMPERATURE, ambient)
    if "friction_power" not in s.results:  # a screw that jams has no efficiency, but its flanks still rub
        mu = high_friction(s)
        assert mu, "the spec reader demands the friction"
        s.result("friction_power", "P_R", Kind.POWER, mu * design_load(s) * s.results["v"].figure)
    transfer = s["heat_transfer"] if s.has("heat_transfer") else STILL_AIR
    formula = 2 * s.results["friction_power"].figure / (transfer * s["cooling_area"])
    rise = s.result("temperature_rise", "ΔT", Kind.TEMPERATURE_RISE, formula)
    running = s.result("running_temperature", "T", Kind.TEMPERATURE, ambient + rise)
    rise.digits = running.digits = 3  # an estimate
    return running


def _add_notes(s: Worksheet) -> None:
    if not s.moving:
        return
    s.note("heat_estimate")
    if not s.has("heat_transfer"):
        s.note("still_air", transfer=STILL_AIR)
    if s.spec.part.type not in _BUSHES or s.case.motion is not Motion.ROTATING:
        s.note("heat_beyond_source")
