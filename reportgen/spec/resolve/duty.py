"""One duty: the load, the motion and the temperature that its layers leave in force."""

from typing import NamedTuple

from reportgen.messages import Message
from reportgen.spec.account import Doubt, Otherwise
from reportgen.spec.fields import CASE, DUTY, LOADS
from reportgen.spec.forms import TYPE_SPECIFIC, PartForm
from reportgen.spec.model import Case, Motion
from reportgen.spec.resolve.history import lay_history, open_history, with_history
from reportgen.spec.resolve.ledger import Ledger, as_typed
from reportgen.spec.resolve.stack import Replaced, Stack, alternatives_in
from reportgen.spec.text.phrases import both, either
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
        return lay_history(self.form, stack, layer) + self._lay_figures(stack, layer)

    def _lay_figures(self, stack: Stack, layer: Block) -> list[Replaced]:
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
        if "history" in figures and not open_history(self.ledger, self.form, figures):
            return None
        if not any(key in figures for key in LOADS):
            self.ledger.missing(where, "load", Message("missing-load"))
        if self.form.name == "flanged_bush" and "axial_load" not in figures:
            self.ledger.missing(where, "axial_load", Message("missing-flange-load"))
        motion = self._motion(figures, where)
        if motion is None:
            return None
        for key in MOTION_FIGURES:
            if key in figures and key not in _TAKES[motion]:
                self.unused.append((figures.pop(key), motion))
        for needed in () if "velocity" in figures else _NEEDS.get(motion, ()):
            if not any(key in figures for key in needed):
                keys = either(*filter(self.takes, needed))
                self.ledger.missing(where, needed[0], Message("missing-for-motion", motion=motion, keys=keys))
        if motion is not Motion.STATIC and "load_min" not in figures:
            self._doubt_steady(name, stack)
        self._check_range(figures, where)
        self.ledger.use(*figures.values())
        inputs = {key: value for key, value in values_of(figures).items() if isinstance(value, Quantity)}
        case = Case(name, motion, inputs, screw_loading=values_of(figures).get("screw_loading", ""))
        return Duty(with_history(case, figures), figures)

    def _doubt_steady(self, name: str | None, stack: Stack) -> None:
        """A load whose least value was displaced with its peak is rated as steady, but may still pulsate."""
        if not (least := stack.orphaned.get("load_min")) or not least.value:
            return
        if (said := stack.figures.get("load_direction")) and (said.value != "steady" or said.level <= least.level):
            return
        otherwise = [Otherwise("load_direction", "pulsating", name)]
        otherwise += [Otherwise("load_min", least.value, name)] * ("load" in stack.figures)
        if often := stack.figures.get("load_frequency"):
            otherwise.append(Otherwise("load_frequency", often.value, name))
        self.ledger.doubts.append(Doubt("load-turned-steady", as_typed(least), tuple(otherwise)))

    def _check_range(self, figures: Block, where: Given) -> None:
        if (cold := figures.get("temperature_from")) and cold.value:
            warm = figures.get("temperature") or figures.get("ambient_temperature")
            if warm is None:
                self.ledger.missing(where, "temperature", Message("missing-warm-end"))
            elif warm.value and warm.value.value < cold.value.value:
                self.ledger.refuse(cold, Message("cold-end-is-warmer", warm=warm.value.typed))

    def _for_this_part(self, block: Block) -> Block:
        """The block's loads and motions, without those that this part type cannot have."""
        layer = {}
        for key, given in block.items():
            is_a_nuts_travel = key == "stroke" and "frequency" not in block and self.form.takes("unsupported_length")
            if key not in CASE or key == "name" or is_a_nuts_travel:
                continue
            if key == "motion" and given.level and given.value not in (*self.form.motions, None):
                self.ledger.idle(given)
            elif self.takes(key):
                layer[key] = given
            else:
                other = "type" if key in TYPE_SPECIFIC else "motion"
                code = f"not-of-this-part.{key if key in ('axial_load', 'travel_speed', 'speed') else other}"
                self.ledger.idle(given, Message(code, **self._kind_of_part))
        return layer

    @property
    def _kind_of_part(self) -> dict[str, str]:
        return {"type": self.form.name, "motions": ", ".join(self.form.motions)}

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
                message = Message("impossible-motion", motion=named.value, **self._kind_of_part)
                self.ledger.reading.refuse(named.place, named.field, message)
            return None
        fitting = self._fitting(figures)
        if len(fitting) == 1:
            return fitting[0]
        if fitting and "velocity" in figures:
            return Motion.SLIDING
        given = sorted(key for key in MOTION_FIGURES if key in figures)
        cause = Message("motion-unsettled", keys=both(*given)) if given else Message("motion-not-given")
        self.ledger.missing(where, "motion", Message("missing-motion", cause=cause, **self._kind_of_part))
        return None
