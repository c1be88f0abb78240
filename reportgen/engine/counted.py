"""A required life or an operating time in cycles, revolutions or a distance, as the operating hours that it takes."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.engine.expression import Figure, Term, constant, total
from reportgen.engine.history.sheet import HistorySheet
from reportgen.engine.wear import duty_cycle, sum_of_shares
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.life_fields import COUNTS_IN
from reportgen.spec.model import Spec
from reportgen.spec.text.counts import COUNTED
from reportgen.spec.units import Kind

_AT_REST = 1e-30  # in place of a rate of zero, which only a trial can have


def counted_keys(spec: Spec) -> list[str]:
    return [key for key in COUNTED if key in spec.inputs and spec.inputs[key].kind is not Kind.TIME]


def rate_while_moving(s: Worksheet, key: str) -> Figure | None:
    """How fast one case adds to the count. A distance is a nut's travel, and else the path that slides."""
    kind = s.spec.inputs[key].kind
    if s.case.motion.value not in COUNTS_IN[kind]:
        return None
    along = "travel_speed" if s.spec.part.type == "lead_screw" else "v"
    id = {Kind.CYCLES: "frequency", Kind.REVOLUTIONS: "speed", Kind.DISTANCE: along}[kind]
    if isinstance(s, HistorySheet) and s.samples.rate_key:
        return s.mean_rate(id)
    return s.results[id].figure if id in s.results else s[id] if s.has(id) else None


def mean_rate(s: Worksheet, key: str) -> float:
    """What one case adds to the sum of the rates, each times its share."""
    rate = rate_while_moving(s, key)
    return rate.value * (s["share"].value if s.spec.has_cases else 1) if rate else 0.0


def work_out_hours(s: Worksheet, cases: Sequence[Worksheet]) -> None:
    """From here on the sheet gives hours for these keys. A case of another motion wears too, but adds no count."""
    for key in counted_keys(s.spec):
        rates = {number: rate for number, case in enumerate(cases, 1) if (rate := rate_while_moving(case, key))}
        formula = total(list(_by_shares(cases, rates))) if rates else constant(_AT_REST)
        if s.spec.has_cases and rates:
            like, whole = next(iter(rates.values())), sum_of_shares(s)
            mean = formula if whole == 1 else formula / constant(whole)
            formula = s.result(f"{key}_rate", f"{like.symbol}_m", like.kind, mean, reference="counted")
        _work_out(s, key, formula)
        if s.spec.inputs[key].kind is Kind.DISTANCE:
            s.note("distance_travelled" if s.spec.part.type == "lead_screw" else "distance_slid", keys=(key,))
        if sum(case.moving for case in cases) > len(rates):
            s.note("counted_in_some_cases", keys=(key,))


def work_out_hours_unprinted(s: Worksheet, rates: Mapping[str, float]) -> None:
    """The same from the mean rates, for the many trials of a search."""
    for key, rate in rates.items():
        _work_out(s, key, constant(rate))


def _by_shares(cases: Sequence[Worksheet], rates: Mapping[int, Figure]) -> Iterator[Term]:
    for number, rate in rates.items():
        numbered = f"{rate.symbol}_{number}" if cases[0].spec.has_cases else rate.symbol
        figure = Figure(numbered, rate.kind, rate.value, calculated=rate.calculated)
        case = cases[number - 1]
        yield Figure(f"q_{number}", Kind.SHARE, case["share"].value) * figure if case.spec.has_cases else figure


def _work_out(s: Worksheet, key: str, rate: Term) -> None:
    count, duty = s[key], duty_cycle(s)
    rate = rate if rate.value else constant(_AT_REST)
    formula = count / (duty * rate if duty else rate)
    s.work_out(key, s.result(f"{key}_hours", f"{count.symbol},h", Kind.TIME, formula, reference="counted"))
