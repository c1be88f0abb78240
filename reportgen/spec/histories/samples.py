"""A history's samples in internal units, and what follows from them for any part: peaks, means and moves."""

from collections.abc import Hashable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from reportgen.spec.histories import motion
from reportgen.spec.histories.motion import TURN, Moves, Travel
from reportgen.spec.histories.numbers import Array
from reportgen.spec.history_fields import LOAD_COLUMNS

HEAT_WINDOW = 1.0  # s


class Point(NamedTuple):
    """A duty that an ordinary sheet can rate."""

    figures: dict[str, float]  # under the keys of the inputs that they stand for
    swing: float = 0.0  # or the stroke; zero where the part turns on, or nothing is known of its moves


class Movement(NamedTuple):
    """A column of motion."""

    key: str  # the input that its rate stands for
    values: Array  # degrees or mm, or those for each second
    is_position: bool
    swings_below: float  # a shorter move is a swing or a stroke
    lone_move_swings: bool  # also where there is no reversal


def _changes_sign(load: Array) -> bool:
    """By more than a sensor's drift about zero."""
    lesser, greater = sorted((float(load.max()), -float(load.min())))
    return lesser > 0.05 * greater


class Samples:
    def __init__(self, time: Array, figures: Mapping[str, Array], movement: Movement | None) -> None:
        """`figures` are the loads, with the sign that one column has, and the temperature."""
        self.time, self.steps, self.movement = time, np.diff(time), movement
        self.memo: dict[Hashable, Any] = {}  # what a search has found in them
        self.duration = float(time[-1] - time[0])
        self.figures = {key: np.abs(values) if key in LOAD_COLUMNS else values for key, values in figures.items()}
        self.loads = [key for key in figures if key in LOAD_COLUMNS]
        self.alternates = any(_changes_sign(figures[key]) for key in self.loads)
        self.rate_key, self.wraps = movement.key if movement else "", 0
        self.per_unit = TURN if self.rate_key == "speed" else 1.0  # a speed counts turns
        if movement is None:  # the ordinary inputs give a steady motion, so time stands for the path
            self.travel = Travel(time, np.ones_like(time), motion.around(self.steps), self.steps)
            return
        values = movement.values
        if movement.is_position and self.rate_key == "speed":
            values, self.wraps = motion.unwrapped(values, self.steps)
        self.travel = (motion.from_positions if movement.is_position else motion.from_rates)(values, self.steps)
        self.figures[self.rate_key] = self.travel.rate / self.per_unit

    @cached_property
    def peaks(self) -> dict[str, float]:
        return {key: float(values.max()) for key, values in self.figures.items()}

    @cached_property
    def least(self) -> dict[str, float]:
        return {key: float(values.min()) for key, values in self.figures.items()}

    @cached_property
    def moves(self) -> Moves:
        return motion.moves_of(self.travel.position, turns=self.rate_key == "speed")

    @cached_property
    def swings(self) -> Array:
        """For each interval, the extent of its move if that is a swing or a stroke, else zero."""
        movement = self.movement
        if not (movement and movement.swings_below) or (len(self.moves.extents) < 2 and not movement.lone_move_swings):
            return np.zeros_like(self.steps)
        return self.moves.spread(np.where(self.moves.extents < movement.swings_below, self.moves.extents, 0.0))

    @cached_property
    def longest_swing(self) -> float:
        return float(self.swings.max())

    @cached_property
    def mostly_swings(self) -> bool:
        return self.turning_part < 0.5

    @cached_property
    def turning_part(self) -> float:
        """Of the path, what lies in no swing or stroke."""
        return 1 - float(self.travel.path[self.swings > 0].sum() / (self.travel.path.sum() or 1.0))

    @cached_property
    def cycles(self) -> float:
        """Out and back. A tremor is no cycle, and the first and last move together may be only one."""
        extents = self.swings[self.moves.starts]
        return max(1, int((extents >= self.longest_swing / 2).sum()) - 1) / 2 if self.longest_swing else 0.0

    def point(self, index: int) -> Point:
        """A sample between two moves belongs to the one in which it is the faster."""
        beside = [each for each in (index - 1, index) if 0 <= each < len(self.steps)]
        interval = max(beside, key=lambda each: self.travel.path[each] / (self.steps[each] or np.inf))
        return Point({key: float(values[index]) for key, values in self.figures.items()}, float(self.swings[interval]))

    @cached_property
    def extremes(self) -> list[int]:
        """The samples at which a figure, or a load times the rate, is greatest, or a load or temperature least."""
        figures, rate = self.figures, self.travel.rate
        scores = [*figures.values(), *(figures[key] * rate for key in self.loads)]
        scores += [-values for key, values in figures.items() if key != self.rate_key]
        if len(self.loads) > 1:
            scores.append(figures[self.loads[-1]] / np.maximum(figures[self.loads[0]], 1e-30))
        if self.longest_swing and not self.swings.all():  # a swing and a turn each have their own limit of velocity
            rates = self.travel.path / np.where(self.steps, self.steps, np.inf)
            for own in (self.swings > 0, self.swings == 0):
                scores.append(
                    np.where(motion.greater_neighbour(rates * own) >= motion.greater_neighbour(rates), rate, 0)
                )
        return list(dict.fromkeys(int(score.argmax()) for score in scores))

    @cached_property
    def mean(self) -> Point:
        """The mean rate, with each load averaged over the path: so their product is the mean of load times rate."""
        path = float(self.travel.share.sum())
        figures = {key: float((self.figures[key] * self.travel.share).sum()) / (path or 1.0) for key in self.loads}
        return self._with_rate(figures, path / self.duration)

    @cached_property
    def hottest(self) -> Point:
        """The same for the stretch with the most friction: a swing or a stroke, or else one second."""
        rate = self._greatest_mean(self.travel.path)
        loads = {key: (self.figures[key][1:] + self.figures[key][:-1]) / 2 for key in self.loads}
        figures = {key: self._greatest_mean(load * self.travel.path) / (rate or 1.0) for key, load in loads.items()}
        return self._with_rate(figures, rate)

    def _with_rate(self, loads: dict[str, float], rate: float) -> Point:
        own = {self.rate_key: rate / self.per_unit} if self.rate_key else {}
        return Point(self.peaks | loads | own, self.longest_swing * self.mostly_swings)

    def _greatest_mean(self, amounts: Array) -> float:
        in_swings = self.swings > 0
        means = [float(self.move_means(amounts)[in_swings].max())] if self.longest_swing else []
        window, sums = min(HEAT_WINDOW, self.duration), np.append(0.0, np.cumsum(amounts * ~in_swings))
        for reach in (window, -window):
            means.append(float(np.abs(np.interp(self.time + reach, self.time, sums) - sums).max()) / window)
        return max(means)

    def move_means(self, amounts: Array) -> Array:
        """For each interval, its move's amount for each second in motion."""
        return self.moves.mean(amounts, self.steps * (self.travel.path > 0))

    @cached_property
    def calmer_rate(self) -> float | None:
        """Where noise in a position may have raised the greatest rate: what it is over several intervals."""
        if not (self.movement and self.movement.is_position):
            return None
        calm = motion.calmer_rate(self.travel.position, self.time, self.peaks[self.rate_key] * self.per_unit)
        return None if calm is None else calm / self.per_unit

    @cached_property
    def pulsates(self) -> bool:
        """The load changes its sign, or falls and rises again and again by a quarter of its peak."""
        swelling = (len(motion.reversals(self.figures[key], self.peaks[key] / 4)) > 3 for key in self.loads)
        return self.alternates or any(swelling)
