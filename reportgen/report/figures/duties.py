"""The operating points that the charts draw, each with its own limits."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from reportgen.engine.calculation import history_sheets
from reportgen.engine.findings import Assessment, Check
from reportgen.engine.history.sheet import HistorySheet
from reportgen.engine.rating import Rating, worst
from reportgen.engine.worksheet import Worksheet
from reportgen.report.wording import Wording
from reportgen.spec.model import Motion

_CLOUD = 20, 3  # cells in a decade, and decades below the peaks


class Operating(NamedTuple):
    """A point in a chart."""

    v: float
    p: float
    rating: str
    label: str
    sheet: Worksheet | None = None  # of a history's instant


class Duty(NamedTuple):
    """One surface in one case."""

    case: str | None
    number: str  # of the case; empty where the spec has none
    surface: str  # the flange's mark, or empty
    moving: bool
    p: float
    v: float
    checks: dict[str, Check]  # those of p, v and pv that are rated
    history: HistorySheet | None = None  # then p and v are its peaks, which need not come together
    pulled: bool = False  # a screw in tension, whose load chart has no limit of buckling, or a higher one

    @property
    def points(self) -> list[Operating]:
        """Its one operating point, or the instants of its history that decide."""
        if not self.history:
            return [Operating(self.v, self.p, self.rating, self.label)]
        ids, points = [check.id for check in self.checks.values()], []
        for mark, (_, time, sheet) in self.history.shown.items():
            if time is not None:
                rating = worst([Rating.PASS, *(check.rating for check in sheet.checks if check.id in ids)])
                points.append(Operating(*self._v_and_p(sheet), rating.value, self.label + mark, sheet))
        return points

    def cloud(self) -> list[tuple[float, float]]:
        """v and p of a history's samples, thinned to those that the eye can tell apart."""
        if not self.history:
            return []
        from reportgen.spec.histories.outlines import cloud

        samples = self.history.samples
        load = next((key for key in samples.loads if (key == "axial_load") == bool(self.surface)), "")
        return [self._v_and_p(self.history.instants.sheet(point)) for point in cloud(samples, load, *_CLOUD)]

    def _v_and_p(self, sheet: Worksheet) -> tuple[float, float]:
        v, p = (sheet.results["flange_" * bool(self.surface) + id].figure.value for id in ("v", "p"))
        return v, p

    @property
    def label(self) -> str:
        return self.number + self.surface

    @property
    def rating(self) -> str:
        return worst(check.rating for check in self.checks.values()).value

    def limits(self, passing: bool = False) -> list[float]:
        """On p, v and p·v, or the part of each that passes. One that is not rated is infinite."""
        checks = map(self.checks.get, ("p", "v", "pv"))
        return [c.capacity.value * (c.marginal_above if passing else 1) if c else math.inf for c in checks]


def duties(assessment: Assessment, words: Wording) -> list[Duty]:
    values = {(result.id, result.case): result.figure.value for result in assessment.results}
    checks = {(check.id, check.case): check for check in assessment.checks}
    histories = {sheet.case.name: sheet for sheet in history_sheets(assessment.spec)}
    found = []
    for number, case in enumerate(assessment.spec.cases, 1):
        for prefix, mark in (("", ""), ("flange_", words.text("chart.flange_mark"))):
            p, v, pv = ((prefix + quantity, case.name) for quantity in ("p", "v", "pv"))
            if p in values:
                own = {key[0].removeprefix(prefix): checks[key] for key in (p, v, pv) if key in checks}
                moving = case.motion is not Motion.STATIC
                label, history = str(number) if case.name else "", histories.get(case.name)
                is_pushed = ("buckling", case.name) in checks and ("push", case.name) not in values
                pulled = case.screw_loading == "tension" and not is_pushed
                found.append(Duty(case.name, label, mark, moving, values[p], values[v], own, history, pulled))
    return found


def by_limits(moving: Sequence[Duty]) -> list[list[Duty]]:
    """Those that share their limits and thresholds, the group with the worst check first."""
    groups: dict[tuple[float, ...], list[Duty]] = {}
    for duty in moving:
        groups.setdefault((*duty.limits(), *duty.limits(passing=True), duty.pulled), []).append(duty)

    def badness(group: list[Duty]) -> tuple[int, float]:
        return max((check.rating.severity, check.strain) for duty in group for check in duty.checks.values())

    return sorted(groups.values(), key=badness, reverse=True)
