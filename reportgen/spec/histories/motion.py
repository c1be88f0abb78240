"""How far and how fast a part moves between samples, and its moves between reversals."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reportgen.spec.histories.numbers import Array

TURN = 360.0
DEAD_BAND = 0.001  # of the range of travel: a smaller step back is no reversal
NOISE_SPAN = 5  # intervals
_SPIKE, _JITTER = 1.2, 1.03  # times the calmer speed
_FINE_STEP, _FEWEST_FINE_STEPS = 45.0, 10  # degrees, and steps
_FEWEST_FOR_NOISE = 50  # samples


class Travel(NamedTuple):
    """In degrees or mm, and seconds."""

    position: Array  # of each sample
    rate: Array  # of each sample, without its sign
    share: Array  # the part of the path that each sample stands for
    path: Array  # of each interval


def around(intervals: Array) -> Array:
    """For each sample, half of the interval before it and half of the one after."""
    halves = np.append(intervals, 0.0)
    halves[1:] += intervals
    halves /= 2
    return halves


def greater_neighbour(intervals: Array) -> Array:
    greater = np.append(intervals, 0.0)
    np.maximum(greater[1:], intervals, out=greater[1:])
    return greater


def from_rates(rates: Array, steps: Array) -> Travel:
    rate = np.abs(rates)
    position = np.append(0.0, np.cumsum((rates[1:] + rates[:-1]) / 2 * steps))
    return Travel(position, rate, rate * around(steps), (rate[1:] + rate[:-1]) / 2 * steps)


def from_positions(position: Array, steps: Array) -> Travel:
    """A sample has the higher speed of the intervals beside it.

    What moves under one time stamp is added to the next interval, or at the end to the last.
    """
    path = np.abs(np.diff(position))
    if steps.all():
        return Travel(position, greater_neighbour(path / steps), around(path), path)
    lasts = steps > 0
    carrier = np.minimum(np.cumsum(lasts) - lasts, lasts.sum() - 1)
    carried = np.bincount(carrier, path).astype(np.float64)
    rates = carried / steps[lasts]
    at_a_step = np.minimum(rates[carrier], rates[np.maximum(carrier - 1, 0)])
    rate = greater_neighbour(np.where(lasts | (path > 0), rates[carrier], at_a_step))
    return Travel(position, rate, around(path), np.where(lasts, carried[carrier], 0.0))


def unwrapped(angle: Array, seconds: Array) -> tuple[Array, int]:
    """The angle counted on through each wrap, and the number of wraps.

    Only an angle that stays within one turn can wrap. A jump is a wrap if the way round is like the step beside it, or
    in a fine recording like any other. Else it is taken as it stands, which is the longer way: a few key positions
    may well go from 0° to 270°.
    """
    if not TURN / 2 < np.ptp(angle) <= TURN * 1.001:
        return angle, 0
    step = np.diff(angle)
    jumps = np.abs(step) > TURN / 2
    if jumps.all() or not jumps.any():
        return angle, 0
    way_round, others = step - TURN * np.sign(step), np.where(jumps, 0.0, step)
    longest = np.abs(others).max()
    if longest <= _FINE_STEP and np.count_nonzero(others) >= _FEWEST_FINE_STEPS:
        fits = np.abs(way_round) <= 2 * longest
    else:
        fits = (seconds == 0) & (np.abs(way_round) <= longest)  # 360° and 0° under one time stamp
        for beside in (np.append(others[1:], 0.0), np.append(0.0, others[:-1])):
            onwards = way_round * np.sign(beside)
            fits |= (beside != 0) & (onwards >= np.abs(beside) / 2) & (onwards <= 2 * np.abs(beside))
    wraps = jumps & fits
    return angle - TURN * np.append(0.0, np.cumsum(np.sign(step) * wraps)), int(wraps.sum())


def reversals(values: Array, band: float) -> NDArray[np.int64]:
    """The samples at which the values turn, and then go back by more than `band`."""
    step = np.diff(values)
    moving = np.flatnonzero(step)
    rising = step[moving] > 0
    turns = np.append(moving[1:][rising[1:] != rising[:-1]], len(values) - 1)
    found, direction = [], 0
    low = high = farthest = float(values[0])
    at = 0
    for index, value in zip(turns.tolist(), values[turns].tolist(), strict=True):
        if direction == 0:
            low, high = min(low, value), max(high, value)
            if high - low > band:
                direction, farthest, at = 1 if value == high else -1, value, index
        elif (ahead := direction * (value - farthest)) > 0:
            farthest, at = value, index
        elif ahead < -band:
            found.append(at)
            direction, farthest, at = -direction, value, index
    return np.array(found, np.int64)


class Moves(NamedTuple):
    starts: NDArray[np.int64]  # the first interval of each
    intervals: NDArray[np.int64]  # how many each has
    extents: Array  # from end to end

    def spread(self, of_each_move: Array) -> Array:
        """A figure of each move, for each of its intervals."""
        return np.repeat(of_each_move, self.intervals)

    def mean(self, amounts: Array, seconds: Array) -> Array:
        """For each interval, its move's amount for each second."""
        lasting = np.add.reduceat(seconds, self.starts)
        return self.spread(np.add.reduceat(amounts, self.starts) / np.where(lasting > 0, lasting, np.inf))


def moves_of(position: Array, *, turns: bool) -> Moves:
    """A recording may cut its first and last move short, so each counts as no shorter than its neighbour."""
    travel = min(float(np.ptp(position)), TURN if turns else np.inf)
    ends = np.concatenate([[0], reversals(position, DEAD_BAND * travel), [len(position) - 1]])
    extents = np.abs(np.diff(position[ends])) if len(ends) > 2 else np.array([np.ptp(position)])
    if len(extents) > 2:
        extents[[0, -1]] = np.maximum(extents[[0, -1]], extents[[1, -2]])
    return Moves(ends[:-1], np.diff(ends), extents)


def calmer_rate(position: Array, time: Array, greatest: float) -> float | None:
    """The greatest speed over several intervals, where that over one stands so far above it that it may be noise."""
    if len(time) < _FEWEST_FOR_NOISE:
        return None
    seconds = time[NOISE_SPAN:] - time[:-NOISE_SPAN]
    calm = float((np.abs(position[NOISE_SPAN:] - position[:-NOISE_SPAN]) / np.where(seconds, seconds, np.inf)).max())
    speeding_up = np.diff(position[:100_000], 2)
    jitters = (speeding_up[1:] * speeding_up[:-1] < 0).mean() > 0.3
    return calm if greatest > (_JITTER if jitters else _SPIKE) * calm else None
