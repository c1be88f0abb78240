"""Many samples to a few duties: the worst one for a criterion, and classes of like duty."""

import heapq
from collections.abc import Callable, Mapping
from itertools import count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reportgen.spec.histories.numbers import Array
from reportgen.spec.histories.samples import Point, Samples

CLASSES = 24
_CLOSE_ENOUGH = 1e-4
_MOST_GROUPS = 400
_ALIKE = 1e-6  # a spread that is only the rounding of a file's numbers

Indexes = NDArray[np.intp]


def worst_sample(samples: Samples, strain: Callable[[Point], float]) -> int:
    """The sample with the greatest strain, where that is not simply proportional to a load or a rate.

    No sample of a group is worse than the group's greatest figures taken together, or its least. So a group is halved
    only while those are worse than the worst sample found.
    """
    worst = max((strain(samples.point(index)), index) for index in samples.extremes)
    spans = {key: (samples.peaks[key] - samples.least[key]) or 1.0 for key in samples.figures}
    groups: list[tuple[float, int, Indexes]] = [(-np.inf, 0, np.arange(len(samples.time)))]
    order = count(1)
    for _ in range(_MOST_GROUPS):
        if not groups or -groups[0][0] <= worst[0] * (1 + _CLOSE_ENOUGH):
            break
        group = heapq.heappop(groups)[2]
        figures = {key: values[group] for key, values in samples.figures.items()}
        widest = figures[max(figures, key=lambda key: np.ptp(figures[key]) / spans[key])]
        upper = widest > (widest.min() + widest.max()) / 2
        for half in (upper, ~upper) if upper.any() else ():
            own, members = {key: values[half] for key, values in figures.items()}, group[half]
            likeliest = int(members[sum(values / spans[key] for key, values in own.items()).argmax()])  # type: ignore[union-attr]
            point = samples.point(likeliest)
            worst = max(worst, (strain(point), likeliest), key=lambda found: found[0])
            heapq.heappush(groups, (-max(map(strain, _corners(own, point))), next(order), members))
    return worst[1]


def _corners(figures: Mapping[str, Array], like: Point) -> list[Point]:
    greatest, least = ({key: float(end(values)) for key, values in figures.items()} for end in (np.max, np.min))
    cold = [greatest | {"temperature": least["temperature"]}] if "temperature" in figures else []
    return [like._replace(figures=each) for each in (greatest, least, *cold)]


class DutyClass(NamedTuple):
    point: Point
    share: float  # of the history's time


def duty_classes(samples: Samples) -> list[DutyClass]:
    if "classes" not in samples.memo:
        samples.memo["classes"] = _duty_classes(samples)
    classes: list[DutyClass] = samples.memo["classes"]
    return classes


def _duty_classes(samples: Samples) -> list[DutyClass]:
    """The intervals in motion, sorted into classes. A history of few steps has a class for each.

    An interval has the higher load and temperature of its ends, and within a swing or a stroke that move's mean rate,
    as the makers' formulas have. The extremes keep classes of their own, so that they meet each model's range.
    """
    moving = np.flatnonzero((samples.travel.path > 0) & (samples.steps > 0))
    if not len(moving):
        return []
    path, swings = samples.travel.path[moving], samples.swings[moving]
    rate = path / samples.steps[moving]
    if samples.longest_swing:
        rate = np.where(swings > 0, samples.move_means(samples.travel.path)[moving], rate)
    others = {key: values for key, values in samples.figures.items() if key != samples.rate_key}
    figures = {key: np.maximum(values[1:], values[:-1])[moving] for key, values in others.items()}
    scores = [*figures.values(), *(figures[key] * rate for key in samples.loads), rate, swings]
    scores += [-figures["temperature"]] if "temperature" in figures else []
    columns = [*figures.values(), rate, swings]
    groups = _alike(columns, path * figures[samples.loads[0]] if samples.loads else path, swings > 0)
    for extreme in dict.fromkeys(int(score.argmax()) for score in scores if np.ptp(score)):
        groups = [each for group in groups for each in _set_apart(group, extreme, columns)]

    def duty_class(group: Indexes) -> DutyClass:
        weights = path[group] / path[group].sum()
        # The cubic mean leans to the higher loads, as wear does.
        own = {key: float(np.cbrt((figures[key][group] ** 3 * weights).sum())) for key in samples.loads}
        own |= {key: float(figures[key][group].max()) for key in figures.keys() - own.keys()}
        pace = float((rate[group] * weights).sum())
        own |= {samples.rate_key: pace / samples.per_unit} if samples.rate_key else {}
        point = Point(own, float((swings[group] * weights).sum()))
        return DutyClass(point, float(path[group].sum()) / pace / samples.duration)

    return [duty_class(group) for group in groups]


def _alike(columns: list[Array], weight: Array, swings: NDArray[np.bool_]) -> list[Indexes]:
    """The group that matters most, by its weight and its spread, is halved until there are enough."""
    varying = [(column, size) for column in columns if np.ptp(column) > _ALIKE * (size := np.abs(column).max())]
    order = count()

    def entry(group: Indexes) -> tuple[float, int, Indexes, NDArray[np.bool_] | None]:
        spread, upper = _ALIKE, None
        for column, size in varying:
            values = column[group]
            low, high = values.min(), values.max()
            if (own := (high - low) / max(abs(low), abs(high), size / 100)) > spread:
                spread, upper = own, values > (low + high) / 2
        return -spread * (weight[group].sum() + 1e-30) * (upper is not None), next(order), group, upper

    groups = sorted(entry(group) for group in map(np.flatnonzero, (swings, ~swings)) if len(group))
    while len(groups) < CLASSES and groups[0][3] is not None:
        *_, group, upper = heapq.heappop(groups)
        assert upper is not None
        for half in (group[upper], group[~upper]):
            heapq.heappush(groups, entry(half))
    return [group for _, _, group, _ in sorted(groups, key=lambda each: each[1])]


def _set_apart(group: Indexes, extreme: int, columns: list[Array]) -> list[Indexes]:
    at = int(group.searchsorted(extreme))
    if at == len(group) or group[at] != extreme:
        return [group]
    same = np.logical_and.reduce([np.isclose(column[group], column[extreme], _ALIKE, 0) for column in columns])
    return [each for each in (group[same], group[~same]) if len(each)]
