"""The load that a nut may carry at each screw speed, for the chart."""

import math
from typing import NamedTuple

from reportgen.engine.findings import Assessment
from reportgen.engine.parts.lead_screw import LIGHT_LOAD, RATED_LOAD


class NutEnvelope(NamedTuple):
    """The limits of one load case. The tests hold its curves against the ratings."""

    assessment: Assessment
    case: str | None

    def result(self, id: str) -> float:
        return next(r.figure.value for r in self.assessment.results if r.id == id and r.case in (None, self.case))

    def limits(self, passing: bool) -> dict[str, float]:
        """Each criterion's limit, or the part of it that still passes."""
        checks = (check for check in self.assessment.checks if check.case == self.case)
        return {check.id: check.capacity.value * (check.marginal_above if passing else 1) for check in checks}

    def curve(
        self, passing: bool, slowest: float, points: int = 32, far: float = math.inf
    ) -> list[tuple[float, float]]:
        """Screw speed and design load, from a low speed up to the highest that is allowed, or to `far` if none is."""
        limits = dict.fromkeys(("p", "v", "pv"), math.inf) | self.limits(
            passing
        )  # one that is not rated bounds nothing
        per_turn = self.result("helix_length_per_turn")
        fastest = min(limits["v"] / per_turn, limits.get("critical_speed", math.inf))
        fastest = far if fastest == math.inf else fastest
        flank = self.result("area") / self.result("contact_factor")
        if any(r.id == "push" and r.case == self.case for r in self.assessment.results):  # a part of the load
            limits["buckling"] *= self.result("p") * self.result("area") / self.result("push")
        ceiling = min(limits.get(id, math.inf) for id in ("load", "buckling", "static_load_rating"))
        if "root_stress" in limits and (stress := self.result("root_stress")):  # it is in proportion to the load
            ceiling = min(ceiling, self.result("p") * self.result("area") * limits["root_stress"] / stress)
        slowest = min(slowest, fastest)
        speeds = [slowest * (fastest / slowest) ** (step / points) for step in range(points + 1)]
        knee = limits["pv"] / limits["p"] / per_turn
        speeds = sorted([*speeds, knee] if slowest < knee < fastest else speeds)
        return [(n, min(ceiling, self._load(flank * min(limits["p"], limits["pv"] / (n * per_turn))))) for n in speeds]

    def _load(self, on_whole_flank: float) -> float:
        """Solves F = p·A·Cf(F), where Cf falls in a straight line up to the rated load."""
        inputs = self.assessment.spec.inputs
        if "contact_factor" in inputs or "rated_load" not in inputs:
            return on_whole_flank * self.result("contact_factor")
        slope = (LIGHT_LOAD - RATED_LOAD) / inputs["rated_load"].value
        return max(LIGHT_LOAD * on_whole_flank / (1 + slope * on_whole_flank), RATED_LOAD * on_whole_flank)
