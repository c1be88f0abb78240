"""What a part type asks of a spec."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from reportgen.messages import Message
from reportgen.spec.fields import GEOMETRY
from reportgen.spec.joint_fields import OVERHANG, SCREW_DUTY
from reportgen.spec.model import Motion

# For the part types that list them as extra_duty
TYPE_SPECIFIC = ("axial_load", "travel_speed", "torque", *OVERHANG, *SCREW_DUTY)
Objection = tuple[str, str]  # the key at fault, and the message
Rules = Callable[[Mapping[str, float], Mapping[str, str]], Iterable[Objection]]
Keys = tuple[str, ...]


class PartForm(NamedTuple):
    name: str
    motions: tuple[Motion, ...]
    area: Keys  # needed to turn a load into a pressure
    starter: Mapping[str, str]  # the inputs that `init` writes
    sliding: Keys = ()  # needed to turn a rotation into a velocity
    always: Keys = ()
    optional: Keys = ()
    printed: Keys = ()  # dimensions that the report shows, though no check needs them
    defaults: Mapping[str, str] = {}
    instead: tuple[Keys, Keys] = ((), ())  # the second set of keys may stand in place of the first
    extra_duty: Keys = ()  # load and motion keys that only this type has
    rules: Rules | None = None  # objections to the numbers and the words given
    ambiguities: Rules | None = None  # the same, for what the resolved spec of a stored report may hold
    spelt_out: Callable[[str], Mapping[str, float]] | None = None  # the lengths that a thread's designation gives
    pv_marginal_above: float = 1.0  # a cap on the default threshold

    @property
    def geometry(self) -> set[str]:
        needed = {*self.area, *self.sliding, *self.always, *self.instead[1]}
        return needed | {*self.optional, *self.printed, *self.defaults}

    def takes(self, key: str) -> bool:
        """Whether an input is one that a part of this type can have, whatever its motion."""
        if key in GEOMETRY:
            return key in self.geometry
        return key not in TYPE_SPECIFIC or key in self.extra_duty


def must_exceed(sizes: Mapping[str, float], larger: str, smaller: str) -> Iterable[Objection]:
    if larger in sizes and smaller in sizes and not clearly_above(sizes[larger], sizes[smaller]):
        yield larger, Message("must-exceed", smaller=smaller)


def clearly_above(larger: float, smaller: float) -> bool:
    """Larger by more than a unit conversion's rounding."""
    return larger > smaller * (1 + 1e-9)
