"""Linear wear, depth = K·p·v·t, summed over the load cases by their shares of the time."""

from collections.abc import Mapping, Sequence

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import PI, Figure, Term, constant, largest, total
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.model import Motion, Spec
from reportgen.spec.units import Kind

# Guide range of K in mm/(N/mm²·m/s·h): Oiles Corporation, "Calculation of service life".
GUIDE = {"dry": (6e-4, 3e-3), "periodic": (6e-5, 3e-4), "oil": (6e-6, 3e-5)}
_LIFE_DIGITS = 3  # tests scatter far more than that
_GUIDE_UNIT = 1 / (1000 * 3600)  # in internal units: 1 m is 1000 mm, 1 h is 3600 s


def asks_for_wear(spec: Spec) -> bool:
    known = spec.material.wear_guide or "wear_factor" in spec.material.figures
    return known and ("operating_time" in spec.inputs or "wear_allow" in spec.inputs)


def mean_pv(s: Worksheet, cases: Sequence[Worksheet]) -> dict[str, Figure]:
    """The p·v of each surface, averaged over the operating time."""
    if not s.spec.has_cases:
        return cases[0].wearing
    whole = sum_of_shares(s)
    means = {}
    for surface in dict.fromkeys(surface for case in cases for surface in case.wearing):
        parts = []
        for number, case in enumerate(cases, 1):
            if pv := case.wearing.get(surface):
                share = Figure(f"q_{number}", Kind.SHARE, case["share"].value)
                parts.append(share * Figure(_subscripted(pv, number), pv.kind, pv.value, calculated=True))
                symbol = _subscripted(pv, "m")
        formula = total(parts) if whole == 1 else total(parts) / constant(whole)
        means[surface] = s.result(f"{surface}mean_pv", symbol, Kind.PV, formula)
    return means


def sum_of_shares(s: Worksheet) -> float:
    """1, or close to it where the shares were rounded, as in three times 33.3 %."""
    return round(sum(case.inputs["share"].value for case in s.spec.cases if "share" in case.inputs), 12)


def _subscripted(figure: Figure, mark: object) -> str:
    return f"{figure.symbol}{',' if '_' in figure.symbol else '_'}{mark}"


def rate_wear(s: Worksheet, means: Mapping[str, Figure]) -> None:
    """Wear depth and life of the surface that wears faster. With the guide range, its worse end is rated."""
    pv, *others = means.values()
    if others:
        pv = s.result("wear_pv", "pv_w", Kind.PV, largest(pv, *others))
    duty = duty_cycle(s)
    factor, best_factor = _wear_factors(s)
    s.note("wear_estimate")
    cite = "wear_by_textbook" if s.material.textbook_wear else ""
    if s.has("operating_time"):
        time = s.result("sliding_time", "t", Kind.TIME, duty * s["operating_time"]) if duty else s["operating_time"]
        depth = s.result("wear", "w", Kind.LENGTH, factor * pv * time, cite)
        if best_factor:
            s.result("wear_best", "w_min", Kind.LENGTH, best_factor * pv * time)
        if s.has("wear_allow"):
            s.check("wear", depth, s["wear_allow"])
    if not s.has("operating_time", "wear_allow"):
        s.reserve("wear_not_rated", keys=("wear_allow" if s.has("operating_time") else "operating_time",))
    if s.has("wear_allow") and pv.value > 0:
        for id, symbol, k in (("life", "L_h", factor), ("life_best", "L_h,max", best_factor)):
            if k:
                rate: Term = k * pv * duty if duty else k * pv
                s.result(id, symbol, Kind.TIME, s["wear_allow"] / rate, cite).digits = _LIFE_DIGITS


def duty_cycle(s: Worksheet) -> Figure | None:
    """The part of the time spent sliding, unless it is all of it, or a standing case's share holds the pauses."""
    if not s.has("duty_cycle") or s["duty_cycle"].value == 1:
        return None
    standing = (case.inputs.get("share") for case in s.spec.cases if case.motion is Motion.STATIC)
    if any(share and share.value for share in standing) and s.corrected(Correction.PAUSES):
        s.reserve("pauses_given_twice")
        return None
    return s["duty_cycle"]


def _wear_factors(s: Worksheet) -> tuple[Term, Term | None]:
    """The factor that is rated, and the best case of a range. Shigley's acts on the peak pressure, 4/π of the mean."""
    factor: Term
    best: Term | None
    factor, best = _published_factors(s)
    if s.has("wear_service_factor"):
        factor, best = s["wear_service_factor"] * factor, best and s["wear_service_factor"] * best
    if s.material.textbook_wear:
        s.note("wear_by_textbook")
        factor = factor * (4 / PI)
    return factor, best


def remark_on_wear_factor(s: Worksheet, cases: Sequence[Worksheet]) -> None:
    """The library's factor holds up to the p·v that it is published with, in every case and not only on average."""
    wear = s.material.textbook_wear if asks_for_wear(s.spec) else None
    peaks = (case.results[f"{surface}pv"].figure for case in cases for surface in case.wearing)
    if wear and any(pv.value > wear.up_to.value for pv in peaks):
        s.reserve("wear_factor_range", limit=Figure("", Kind.PV, wear.up_to.value))


def _published_factors(s: Worksheet) -> tuple[Figure, Figure | None]:
    if not s.material.wear_guide:
        return s["wear_factor"], None
    lubrication = s.spec.choices["lubrication"]
    row = "periodic" if lubrication == "grease" else lubrication  # the guide has no row for grease
    low, high = (k * _GUIDE_UNIT for k in GUIDE[row])
    best, worse = Figure("K_w,min", Kind.WEAR_FACTOR, low), Figure("K_w", Kind.WEAR_FACTOR, high)
    s.note("wear_guide", lubrication=row, low=best, high=worse)
    return worse, best
