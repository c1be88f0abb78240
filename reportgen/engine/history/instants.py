"""One duty of a history on a sheet of its own, and the search for the samples that decide."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING

from reportgen.engine.corrections import LeftOut
from reportgen.engine.expression import Figure
from reportgen.engine.own_checks import figures_on
from reportgen.engine.worksheet import SYMBOLS, Worksheet
from reportgen.spec.formulas.scope import needs
from reportgen.spec.model import Case, Motion, Spec
from reportgen.spec.units import Kind

if TYPE_CHECKING:
    from reportgen.spec.histories.numbers import Array
    from reportgen.spec.histories.samples import Point

Rate = Callable[[Worksheet], None]
# By these a probe lowers the rate and each load. No two products of them are alike.
_PROBE_RATE, _PROBE_LOADS = 1 / 97, (1 / 1009, 1 / 1013)


class Instants:
    """A trial's load or rate scales the whole column, and its temperature caps it."""

    def __init__(self, spec: Spec, case: Case, trial: Mapping[str, float], left_out: LeftOut, rate: Rate) -> None:
        assert case.history
        self.case, self.rate, self.samples = Worksheet(spec, case, trial, left_out), rate, case.history.samples
        self._trial, self._left_out = trial, left_out
        self.running_temperature: Figure | None = None

    def sheet(self, point: Point, *, as_cycles: bool = False) -> Worksheet:
        """`as_cycles` gives a swing or a stroke with its frequency, as the life models take it."""
        spec, case, rate_key = self.case.spec, self.case.case._replace(history=None), self.samples.rate_key
        if rate_key == "speed" and spec.part.type != "lead_screw":
            case = case._replace(motion=Motion.OSCILLATING if point.swing else Motion.ROTATING)
        own = {key: self._in_trial(key, value) for key, value in point.figures.items() if key in case.inputs}
        s = Worksheet(spec, case, {**self._trial, **own}, self._left_out)
        for key in own:  # one figure for each, so that it can be told in a formula
            s.work_out(key, s[key])
        if as_cycles and point.swing and s.has(rate_key):
            key, kind, per_unit = ("swing", Kind.ANGLE, 360) if rate_key == "speed" else ("stroke", Kind.LENGTH, 1)
            frequency = s[rate_key].value * per_unit / (2 * point.swing)
            s.work_out(key, Figure(SYMBOLS[key], kind, point.swing, per_case=True))
            s.work_out("frequency", Figure(SYMBOLS["frequency"], Kind.FREQUENCY, frequency, per_case=True))
        if self.running_temperature:
            s.work_out("temperature", self.running_temperature)
        self.rate(s)
        return s

    def _in_trial(self, key: str, value: float) -> float:
        tried, peak = self.case[key].value, self.samples.peaks[key]
        if key == "temperature":
            return tried if tried > peak else min(value, tried)
        return value * (tried / peak) if peak else tried

    def corner(self) -> Point:
        """The greatest of each figure, though they may never come together."""
        return self.samples.mean._replace(figures=self.samples.peaks)

    def search(self) -> tuple[list[int], bool]:
        """The samples that may decide, and whether p·v is proportional to the load and the rate.

        What is proportional peaks where a load, the rate or their product does. For the rest the samples are searched.
        That is done once for a design, and serves its trials too, unless they change the temperature.
        """
        spec, case, material = self.case.spec, self.case.case, self.case.material
        capped = {key: value for key, value in self._trial.items() if key == "temperature"}
        design = (spec.part.type, spec.inputs, spec.choices, case.inputs, material, spec.checks, spec.variables, capped)
        found: tuple[object, tuple[list[int], bool]] | None = self.samples.memo.get(("search", case.name))
        if found is None or found[0] != design:
            as_given = Instants(spec, case, capped, self._left_out, self.rate)
            as_given.running_temperature = self.running_temperature
            found = self.samples.memo["search", case.name] = design, as_given._search()
        return found[1]

    def _search(self) -> tuple[list[int], bool]:
        from reportgen.spec.histories.sifting import worst_sample

        known: dict[object, dict[str, float]] = {}

        def strains(point: Point) -> dict[str, float]:
            key = (*point.figures.values(), point.swing > 0)
            if key not in known:
                s = self.sheet(point)
                known[key] = {check.id: check.strain for check in s.checks if check.utilisation is not None}
                known[key] |= {f"result {id}": s.results[id].figure.value for id in _rubbing(s)}
            return known[key]

        searched = list(self._not_proportional(strains))
        worst = [worst_sample(self.samples, lambda point, id=id: strains(point).get(id, 0.0)) for id in searched]  # type: ignore[misc]
        indexes = [*self.samples.extremes, *worst, *self._worst_for_own_checks()]
        return list(dict.fromkeys(indexes)), not any("result " in id for id in searched)

    def _worst_for_own_checks(self) -> Iterator[int]:
        from reportgen.spec.histories.own_checks import worst_samples

        spec, corner = self.case.spec, self.corner()
        if not spec.checks:
            return
        at_peaks = figures_on([self.sheet(corner)])
        halved = {
            key: figures_on([self.sheet(corner._replace(figures=corner.figures | {key: peak / 2}))])
            for key, peak in corner.figures.items()
            if peak > 0 and key != "temperature"
        }
        for check in spec.checks:
            names = [name for name in needs((check.value, check.limit), spec.variables) if "." in name]
            if all(name in at_peaks or name == "inputs.service_factor" for name in names):
                figures = {name: self._at_each_sample(name, at_peaks, halved) for name in names if name in at_peaks}
                yield from worst_samples(check, spec.variables, {"inputs.service_factor": 1.0} | figures)

    def _at_each_sample(
        self, name: str, at_peaks: Mapping[str, Figure], halved: Mapping[str, Mapping[str, Figure]]
    ) -> Array | float:
        """A figure is taken as a power of each load and of the rate, as p, v and p·v are."""
        samples, peak = self.samples, at_peaks[name].value
        if (key := name.removeprefix("inputs.")) in samples.figures:
            return samples.figures[key]
        values: Array | float = peak
        for key, figures in halved.items():
            half = figures[name].value if name in figures else 0.0
            if 0 < half < peak:
                values = values * (samples.figures[key] / samples.peaks[key]) ** math.log2(peak / half)
        return values

    def _not_proportional(self, strains: Callable[[Point], dict[str, float]]) -> Iterator[str]:
        samples, corner = self.samples, self.corner()
        factors = {samples.rate_key: _PROBE_RATE, **dict(zip(samples.loads, _PROBE_LOADS, strict=False))}
        lowered = {
            key: peak * factors[key] if key in factors else samples.least[key] for key, peak in samples.peaks.items()
        }
        ratios = [load * rate for load in (1, *_PROBE_LOADS) for rate in (1, _PROBE_RATE)]
        high, low = strains(corner), strains(corner._replace(figures=lowered))
        for id in high | low:
            if not any(math.isclose(low.get(id, math.nan), high.get(id, math.nan) * ratio) for ratio in ratios):
                yield id


def _rubbing(s: Worksheet) -> list[str]:
    return [surface + id for surface in s.wearing for id in ("p", "pv")]
