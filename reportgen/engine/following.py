"""What changes together with a size. A remedy that held these still would pass only on paper."""

import math
from collections.abc import Iterator, Mapping

from reportgen.engine.findings import Change
from reportgen.spec.model import Motion, Spec

Sizes = Mapping[str, float]

# A wall, a flange and a thread keep their depth, so these move by as much as the size does.
_BY_AS_MUCH = {
    "diameter": ("outer_diameter", "flange_diameter"),
    "pitch_diameter": ("root_diameter",),
    "root_diameter": ("pitch_diameter",),
}
_RATINGS = ("load_rating", "static_load_rating", "rated_load")


def following(spec: Spec, key: str, size: float) -> list[Change]:
    """The other inputs that change with this size, while the load and the speed of the shaft stay."""
    old = {name: given.value for name, given in spec.inputs.items()}
    new = old | {key: size} | dict(_sizes(spec, old, key, size))
    changes = [Change(name, None, spec.inputs[name].kind, old[name], new[name], True) for name in old if name != key]
    faster, smaller = _sliding_path(spec, new) / _sliding_path(spec, old), _area(spec, new) / _area(spec, old)
    for case in spec.cases:
        # Where the motion is not named, a thinner shaft may or may not slide more slowly.
        slides = {Motion.RECIPROCATING: 1, Motion.SLIDING: max(faster, 1)}.get(case.motion, faster)
        for name, ratio in (("velocity", slides), ("pressure", 1 / smaller if 0 < smaller < 1 else 1)):
            if given := case.inputs.get(name):
                changes.append(Change(name, case.name, given.kind, given.value, ratio * given.value, True))
    return [change for change in changes if change.new != change.old]


def _sizes(spec: Spec, old: Sizes, key: str, size: float) -> Iterator[tuple[str, float]]:
    """Spherical bearings of one series are alike in shape, so a load rating goes with the square of the sphere."""
    ratio = size / old[key]
    yield from ((name, old[name] + size - old[key]) for name in _BY_AS_MUCH.get(key, ()) if name in old)
    if key == "load_rating" and "sphere_diameter" in old:
        yield "sphere_diameter", old["sphere_diameter"] * math.sqrt(ratio)
    if ratio < 1 and key in ("diameter", "sphere_diameter", "pitch_diameter"):
        power = 2 if key == "sphere_diameter" else 1
        yield from ((name, old[name] * ratio**power) for name in _RATINGS if name in old)


def _sliding_path(spec: Spec, sizes: Sizes) -> float:
    """In proportion to the path of one turn."""
    if spec.part.type == "thrust_washer" and "outer_diameter" in sizes:
        at_mean = spec.choices.get("velocity_at") == "mean"
        return sizes["outer_diameter"] + sizes.get("inner_diameter", 0) * at_mean
    if "pitch_diameter" in sizes:
        return math.hypot(math.pi * sizes["pitch_diameter"], sizes.get("lead", 0))
    return sizes.get("sphere_diameter" if spec.part.type == "spherical" else "diameter", 1)


def _area(spec: Spec, sizes: Sizes) -> float:
    """In proportion to the loaded area, as far as the diameters set it."""
    if spec.part.type == "thrust_washer" and "outer_diameter" in sizes:
        return sizes["outer_diameter"] ** 2 - sizes.get("inner_diameter", 0) ** 2
    return _sliding_path(spec, sizes) ** (2 if spec.part.type == "spherical" else 1)
