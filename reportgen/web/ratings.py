"""A load rating that stays while a shared file changes the size or the material that it was given for."""

import math
from typing import NamedTuple

from reportgen.spec.field import Worse
from reportgen.spec.fields import GEOMETRY
from reportgen.spec.model import Spec

Size = float | str | None


class LoadRating(NamedTuple):
    key: str
    value: float
    material: str
    sizes: dict[str, Size]  # those that it belongs to

    def outlives(self, old: "LoadRating") -> bool:
        """Whether it is the old figure, on what is now another part."""
        if (self.key, self.value) != (old.key, old.value):
            return False
        resized = any(_may_be_worse(key, old.sizes[key], size) for key, size in self.sizes.items())
        return resized or self.material != old.material


def load_ratings(spec: Spec) -> tuple[LoadRating, ...]:
    def size(key: str) -> Size:
        return spec.inputs[key].value if key in spec.inputs else spec.choices.get(key)

    return tuple(
        LoadRating(key, figure.value, spec.material.name, {each: size(each) for each in GEOMETRY[key].belongs_to})
        for key, figure in spec.inputs.items()
        if key in GEOMETRY and GEOMETRY[key].if_lost
    )


def _may_be_worse(key: str, then: Size, now: Size) -> bool:
    if not (isinstance(then, float) and isinstance(now, float)):
        return now != then
    return not math.isclose(now, then) and (now < then or GEOMETRY[key].worse is not Worse.LOWER)
