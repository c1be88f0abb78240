"""The peak load against a catalogue's static load rating C0. A rod end's is that of its eye, which tires.

Schaeffler, HG 1 (2014), pp. 221–222:                      F_eye = C0/f_b
SKF, Spherical plain bearings and rod ends (2013), p. 44:  F_eye = C0·b2·b6

f_b and b6 are 1 under a steady load. `eye_factor` is either of them: f_b is above 1, and b6 below.
"""

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import Figure, Tabled, Term, constant
from reportgen.engine.rating import rate
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.units import Kind

SEVEREST = Figure("f_b", Kind.NUMBER, 3)  # of both makers' series
_GREASED = ((120, 1.0), (160, 0.9), (180, 0.8))
# SKF's b2 up to each temperature in °C, by library id. Beyond the last it is a chart that was not seen.
_B2 = {
    "skf-spherical-steel-steel": _GREASED,
    "skf-spherical-steel-bronze": _GREASED,
    "skf-spherical-ptfe-bronze": ((80, 1.0),),
    "skf-spherical-ptfe-fabric": ((65, 1.0),),
    "skf-spherical-ptfe-frp": ((50, 1.0),),
}


def rate_static_load(s: Worksheet, peak: Figure | None) -> None:
    form = "rod_end" if s.has("eye_factor") else s.spec.choices.get("spherical_form")
    if not s.has("static_load_rating"):
        if form == "rod_end" and s.corrected(Correction.EYE):
            s.reserve("eye_not_rated")
    elif peak is None:
        s.reserve("static_rating_unused")
    elif form == "rod_end":
        _rate_eye(s, peak)
    else:
        s.check("static_load_rating", peak, s["static_load_rating"])
        may_vary = s.case.load_direction != "steady" or s.case.recorded_direction
        if s.spec.part.type == "spherical" and form is None and may_vary:
            _reserve_if_worse(s, "eye_or_bare", peak, s["static_load_rating"])


def _rate_eye(s: Worksheet, peak: Figure) -> None:
    allowed: Term = s["static_load_rating"]
    if b2 := _temperature_factor(s):
        allowed *= b2
    is_said_to_vary = s.case.load_direction not in ("", "steady")
    if is_said_to_vary or s.case.recorded_direction:
        allowed = _if_varying(s, allowed)
        if not is_said_to_vary:
            s.note("eye_by_history")
        if not s.has("eye_factor"):
            s.note("eye_factor_assumed")
    elif not s.case.load_direction:
        _reserve_if_worse(s, "eye_load_kind", peak, allowed)
    if not isinstance(allowed, Figure):
        by_skf = b2 or (s.has("eye_factor") and s["eye_factor"].value < 1)
        allowed = s.result("eye_allow", "F_eye", Kind.FORCE, allowed, reference="eye_share" if by_skf else "")
    s.check("eye", peak, allowed)
    if s.has("axial_load") and s["axial_load"].value > 0:
        s.reserve("eye_side_load")


def _if_varying(s: Worksheet, steady: Term) -> Term:
    factor = s["eye_factor"] if s.has("eye_factor") else SEVEREST
    return steady * factor if factor.value < 1 else steady / factor


def _reserve_if_worse(s: Worksheet, code: str, peak: Figure, steady: Term) -> None:
    """Only where the eye of a rod end under a varying load would rate worse than what is rated."""
    varying, threshold = _if_varying(s, steady), s.spec.criteria.marginal_above
    if rate(peak.value / varying.value, threshold) is not rate(peak.value / steady.value, threshold):
        s.reserve(code, allowed=constant(varying.value, Kind.FORCE))


def _temperature_factor(s: Worksheet) -> Figure | None:
    steps = _B2.get(s.material.origin.id) if s.material.origin else None
    if not steps or not s.has("temperature"):
        return None
    temperature, (hottest, least) = s["temperature"], steps[-1]
    degrees = round(temperature.value, 9)
    if degrees > hottest:
        s.reserve("eye_hot", start=constant(hottest, Kind.TEMPERATURE))
    factor = next((factor for up_to, factor in steps if degrees <= up_to), least)
    return None if factor == 1 else s.result("eye_temperature_factor", "b_2", Kind.NUMBER, Tabled(factor, temperature))
