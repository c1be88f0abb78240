"""Headroom where a harder duty may rate better: a maker's formula jumps between its pieces, and its range has two ends.

Within one piece nothing eases as the value grows. So the search follows the pieces one by one from the given value,
and cannot step over a stretch that fails.
"""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple, TypeVar

from reportgen.engine.counted import counted_keys
from reportgen.engine.findings import Check
from reportgen.engine.life.case_life import CaseLives
from reportgen.engine.life.rating_life import Usage
from reportgen.engine.rating import Rating
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.model import Spec

_PRECISION = 1e-9
_FARTHEST = 1e30  # times the given value, either way
_ROUGHLY, _WORTH_A_SEARCH = 0.3, 100.0  # the same two, in haste
Item = TypeVar("Item")


class Outcome(NamedTuple):
    passes: bool
    piece: Hashable
    unrated: int  # required lives that the model does not give, and loads whose peak is below their least value
    unproven: bool = False  # the life has a lower bound, but one too short to show the required life

    def shows_as_much_as(self, other: "Outcome") -> bool:
        return self.unrated <= other.unrated and self.unproven <= other.unproven


def is_piecewise(spec: Spec) -> bool:
    """Whether a life model has a say in the rating, or a faster duty gets through its count in less time."""
    if counted_keys(spec):
        return True
    if spec.checks:  # the author's own may follow any law
        return True
    keys = ("load_min", "axial_load") if spec.part.type == "spherical" else ("load_min",)
    equivalent = any(key in case.inputs for case in spec.cases for key in keys)
    return bool(spec.material.life_model) and (equivalent or "required_life" in spec.inputs)


def outcome_of(checks: Sequence[Check], cases: Iterable[tuple[Worksheet, CaseLives]], usage: Usage) -> Outcome:
    # Too little radial load for its axial one fails, so that is a piece of its own.
    pieces: list[Hashable] = [check.rating for check in checks if check.id == "axial_ratio"]
    unrated, required = 0, False
    for s, lives in cases:
        unrated += s.has("load_min", "load") and s["load"].value < s["load_min"].value * (1 - 1e-9)
        if required := s.has("required_life"):
            pieces += [each.pieces for each in lives.surfaces]
            unrated += sum(each.unrated for each in lives.surfaces)
    unproven = required and bool(usage.shortest_life) and all(check.id != "rating_life" for check in checks)
    return Outcome(all(check.rating is Rating.PASS for check in checks), tuple(pieces), unrated, unproven)


def all_but_each(items: Sequence[Item], add: Callable[[Item, Item], Item], nothing: Item) -> list[Item]:
    """For each item the sum of all the others, so that a trial of one case need not go through the rest."""
    before = accumulate(items[:-1], add, initial=nothing)
    after = list(accumulate(reversed(items[1:]), add, initial=nothing))
    return [add(left, right) for left, right in zip(before, reversed(after), strict=True)]


def last_passing(
    outcome_at: Callable[[float], Outcome], start: float, precision: float = _PRECISION, *, is_slow: bool = False
) -> float | None:
    """From a value that passes, how far it may grow without a break. From one that does not, the nearest below it.

    A lower value is no cure if it passes only because the model then gives no life. Where each trial `is_slow`, the
    way down to a cure is taken in longer steps and given up sooner, which can only miss one.
    """
    outcome_at = cache(outcome_at)
    given = outcome_at(start)
    in_haste = is_slow and not given.passes

    def cures(value: float) -> bool:
        return outcome_at(value).passes and outcome_at(value).shows_as_much_as(given)

    def is_close(near: float, far: float) -> bool:
        return abs(far - near) <= (_ROUGHLY if in_haste and not cures(far) else precision) * near

    reach = _WORTH_A_SEARCH if in_haste else _FARTHEST
    value, here = start, given
    if start == 0:
        value = 1e-9  # as good as none, and it can be doubled
        if not given.passes or not (here := outcome_at(value)).passes:
            return None
    while True:
        edge = _edge(outcome_at, value, here, 2.0 if given.passes else 0.5, is_close, reach)
        if edge is None or not 1 / reach < edge[1] / (start or 1) < reach:
            return math.inf if given.passes else None
        last, value = edge
        here = outcome_at(value)
        if given.passes and (not here.passes or here.unproven > given.unproven):
            return last
        if not given.passes and cures(value):
            return value


def _edge(
    outcome_at: Callable[[float], Outcome],
    start: float,
    same: Outcome,
    step: float,
    is_close: Callable[[float, float], bool],
    reach: float,
) -> tuple[float, float] | None:
    """The last value with the same outcome, and the first with another."""
    near, far = start, start * step
    while outcome_at(far) == same:
        near, far, step = far, far * step, step * step
        if not 1 / reach < near / start < reach:
            return None
    while not is_close(near, far):
        middle = math.sqrt(near * far)
        near, far = (middle, far) if outcome_at(middle) == same else (near, middle)
    return near, far
