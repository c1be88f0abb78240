"""A library's remark that implies a stricter limit is a reservation where that limit would rate the part worse."""

from collections.abc import Iterator

from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Verbatim
from reportgen.engine.history.sheet import with_its_classes
from reportgen.engine.rating import Rating, rate, worst
from reportgen.engine.worksheet import Worksheet

_CRITERION = {"p_allow": "p", "p_static_allow": "p", "v_allow": "v", "v_least": "v", "pv_allow": "pv"}


def reserve_provisos(calculation: Calculation) -> None:
    """A limit that the spec overrides is the author's, so no remark on the library's applies to it."""
    origin = calculation.spec.material.origin
    if not (origin and origin.provisos):
        return
    sheets = [each for s in calculation.cases for each in with_its_classes(s)]
    for proviso in origin.provisos:
        stricter = {key: figure.value for key, figure in proviso.limits if key not in origin.overridden}
        ratings = [each for s in sheets for key in stricter for each in _ratings(s, key, stricter[key])]
        if ratings and worst(ratings).severity > calculation.overall.severity:
            calculation.spanning.reserve("material_proviso", subject=Verbatim(proviso.remark))


def _ratings(s: Worksheet, key: str, limit: float) -> Iterator[Rating]:
    """How each surface of the case would rate against the stricter limit."""
    if key == "temperature_max":
        if s.has("temperature") and s["temperature"].value > limit:
            yield Rating.FAIL
    elif s.moving != (key == "p_static_allow"):
        for check in s.checks:
            if check.id.removeprefix("flange_") == _CRITERION[key] and check.demand.value > 0:
                if key == "v_least":
                    yield Rating.FAIL if check.demand.value < limit else Rating.PASS
                else:
                    yield rate(check.demand.value / limit, max(check.marginal_above, _usual_threshold(s, key)))


def _usual_threshold(s: Worksheet, key: str) -> float:
    return s.spec.criteria.pv_marginal_above if key == "pv_allow" else s.spec.criteria.marginal_above
