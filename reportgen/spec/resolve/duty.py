"""One duty: the load, the motion and the temperature that its layers leave in force."""

from typing import NamedTuple

from reportgen.spec.fields import CASE, DUTY
from reportgen.spec.forms import TYPE_SPECIFIC, PartForm
from reportgen.spec.meaning.advice import no_use_for
from reportgen.spec.model import Case, Motion
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.resolve.stack import Replaced, Stack, alternatives_in
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given, values_of

# For each motion, the figures that it needs; each has its alternatives.
_NEEDS = {
    Motion.ROTATING: (("speed", "travel_speed"),),
    Motion.OSCILLATING: (("swing", "half_angle"), ("frequency",)),
    Motion.RECIPROCATING: (("stroke",), ("frequency",)),
}
_TAKES = {
    **{motion: ("velocity", *(key for keys in needs for key in keys)) for motion, needs in _NEEDS.items()},
    Motion.SLIDING: ("velocity",),
    Motion.STATIC: (),
}
MOTION_FIGURES = tuple(dict.fromkeys(key for keys in _TAKES.values() for key in keys))
_ALTERNATIVES = alternatives_in(DUTY)


class Duty(NamedTuple):
    case: Case
    figures: Block  # where each of its inputs was given

    @property
    def stands(self) -> bool:
        """It is static, or its speed is zero."""
        rates = (self.case.inputs[key] for key in MOTION_FIGURES if key in self.case.inputs)
        return self.case.motion is Motion.STATIC or any(rate.value == 0 for rate in rates)


class DutyReader:
    def __init__(self, ledger: Ledger, form: PartForm) -> None:
        self.ledger, self.form = ledger, form
        self.unused: list[tuple[Given, Motion]] = []  # in one duty; another may use them

    def takes(self, key: str) -> bool:
        if key in TYPE_SPECIFIC:
            return self.form.takes(key)
        return key not in MOTION_FIGURES or any(key in _TAKES[motion] for motion in self.form.motions)

    def new_stack(self) -> Stack:
        return Stack(self.ledger, CASE, _ALTERNATIVES)

    def lay(self, stack: Stack, block: Block) -> list[Replaced]:
        """A layer with another motion displaces the figures of the motion below it."""
        layer = self._for_this_part(block)
        before, after = self._motions_of(stack.figures), self._motions_of(layer)
        if before and after and not any(motion in before for motion in after):
            cause = next(layer[key] for key in ("motion", *MOTION_FIGURES) if key in layer)
            for key in ("motion", *MOTION_FIGURES):
                if key in stack.figures:
                    stack.displace(key, cause)
        if "velocity" in layer and "stroke" in layer and "frequency" not in layer:
            # Beside a velocity, a stroke is no second way to give it: it says that the motion is to and fro.
            stroke = layer.pop("stroke")
            replaced = stack.lay(layer)
            stack.figures["stroke"] = stroke
            return replaced
        return stack.lay(layer)

    def finish(self, name: str | None, stack: Stack, where: Given) -> Duty | None:
        figures = stack.figures
        if not any(key in figures for key in ("load", "pair_load", "pressure", "torque")):
            self._missing(where, "load", "give the load with its unit, or pressure in its place")
        if self.form.name == "flanged_bush" and "axial_load" not in figures:
            self._missing(where, "axial_load", "give the load on the flange; write 0 N if it carries none")
        motion = self._motion(figures, where)
        if motion is None:
            return None
        for key in MOTION_FIGURES:
            if key in figures and key not in _TAKES[motion]:
                self.unused.append((figures.pop(key), motion))
        for needed in () if "velocity" in figures else _NEEDS.get(motion, ()):
            if not any(key in figures for key in needed):
                self._missing(where, needed[0], f"{motion} motion needs {' or '.join(filter(self.takes, needed))}")
        self.ledger.use(*figures.values())
        inputs = {key: value for key, value in values_of(figures).items() if isinstance(value, Quantity)}
        return Duty(Case(name, motion, inputs), figures)

    def _for_this_part(self, block: Block) -> Block:
        layer = {}
        for key, given in block.items():
            if key not in CASE or key == "name":
                continue
            if key == "motion" and given.level and given.value not in (*self.form.motions, None):
                self.ledger.idle(given, self._possible_motions)
            elif self.takes(key):
                layer[key] = given
            else:
                motions = "" if key in TYPE_SPECIFIC else ", ".join(self.form.motions)
                self.ledger.idle(given, no_use_for(key, self.form.name, motions))
        return layer

    @property
    def _possible_motions(self) -> str:
        return f"the motions of a {self.form.name} are {', '.join(self.form.motions)}"

    def _fitting(self, block: Block) -> list[Motion]:
        figures = [key for key in MOTION_FIGURES if key in block]
        return [motion for motion in self.form.motions if figures and all(key in _TAKES[motion] for key in figures)]

    def _motions_of(self, block: Block) -> list[Motion]:
        named = block.get("motion")
        return [Motion(named.value)] if named and named.value else self._fitting(block)

    def _motion(self, figures: Block, where: Given) -> Motion | None:
        if named := figures.get("motion"):
            if named.value in self.form.motions:
                return Motion(named.value)
            if named.value:
                self.ledger.reading.refuse(
                    named.place, named.field, f"cannot be {named.value}; {self._possible_motions}"
                )
            return None
        fitting = self._fitting(figures)
        if len(fitting) == 1:
            return fitting[0]
        if fitting and "velocity" in figures:
            return Motion.SLIDING
        given = " and ".join(sorted(key for key in MOTION_FIGURES if key in figures))
        cause = f"{given} alone cannot settle the motion" if given else "no speed or other motion is given"
        self._missing(where, "motion", f"{cause}, so name it: {self._possible_motions}")
        return None

    def _missing(self, where: Given, key: str, remedy: str) -> None:
        self.ledger.missing(where, key, f"is missing; {remedy}")
