"""Limits that serve a duty for which they were not given, and the utilisation that still passes on them.

Both thresholds are reportgen's own rules. They hold for a library's figures, never for those that a spec gives.
"""

from reportgen.engine.corrections import Correction
from reportgen.engine.temperature import highest_temperature
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.account import Otherwise
from reportgen.spec.derating import ROOM_TEMPERATURE
from reportgen.spec.model import Curve

STATIC_FOR_RUNNING = 0.30  # on six CSB data pages the running limit is 38 to 64 % of the static one; 38 % of 80 %
COLD_FOR_HOT = 0.16  # the curve of iglide T500 ends at 0.2; 20 % of 80 %
FIFTH = 0.2  # of a borrowed limit. A design that rates the same on so little does not rest on the doubt


def pressure_threshold(s: Worksheet, limit: str) -> float:
    """The highest utilisation of a pressure limit that passes."""
    threshold = lowered_for_heat(s, limit, s.material.p_derating, s.spec.criteria.marginal_above)
    if s.moving and limit == "p_static_allow":
        s.doubt("static_pressure_limit", a_fifth(s, limit))
        if is_librarys(s, limit) and s.corrected(Correction.STATIC_LIMIT) and threshold > STATIC_FOR_RUNNING:
            threshold = STATIC_FOR_RUNNING
            s.note("static_threshold")
    return threshold


def pv_threshold(s: Worksheet) -> float:
    return lowered_for_heat(s, "pv_allow", s.material.pv_derating, s.spec.criteria.pv_marginal_above)


def is_librarys(s: Worksheet, limit: str) -> bool:
    return s.material.origin is not None and limit not in s.material.origin.overridden


def rests_on_library(s: Worksheet) -> bool:
    """Whether the case is held against any limit that is the library's."""
    return bool(library_limits(s))


def a_fifth(s: Worksheet, limit: str) -> Otherwise:
    return Otherwise(limit, s.material.figures[limit].times(FIFTH), s.case.name)


def library_limits(s: Worksheet) -> list[str]:
    material, motion = s.material, s.case.motion
    limits = [material.pressure_limit(motion), *([material.velocity_limit(motion), "pv_allow"] if s.moving else [])]
    return [limit for limit in limits if limit and limit in material.figures and is_librarys(s, limit)]


def lowered_for_heat(s: Worksheet, limit: str, curve: Curve, threshold: float) -> float:
    warm = ROOM_TEMPERATURE[1]
    if curve or not s.has("temperature") or s["temperature"].value <= warm:
        return threshold
    s.doubt("room_temperature_limits", a_fifth(s, limit), keys=(limit,))
    highest = highest_temperature(s)
    near_highest = highest is not None and round(s["temperature"].value - (warm + highest.value) / 2, 9) >= 0
    if near_highest and is_librarys(s, limit) and s.corrected(Correction.COLD_LIMIT) and threshold > COLD_FOR_HOT:
        s.note("hot_threshold", keys=(limit,))
        return COLD_FOR_HOT
    return threshold
