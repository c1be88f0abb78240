"""Changes that would make a marginal or failing design pass. Each is rated again, as rounded, before it is offered."""

import math
from collections.abc import Iterator, Mapping, Sequence

from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Change, Check, Remedy
from reportgen.engine.headroom import LOAD_KEYS, SPEED_KEYS, largest_passing
from reportgen.engine.parts import PART_TYPES
from reportgen.engine.rating import Rating
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.model import Spec
from reportgen.spec.units import Kind, size_of

_MOST_ENLARGED = 10  # times the given size; beyond that it is another design
_PROPORTION_NOTES = ("long-bearing",)


def remedies(calculation: Calculation, maxima: Sequence[Mapping[str, float]]) -> Iterator[Remedy]:
    if calculation.passes:
        return
    for keys in (LOAD_KEYS, SPEED_KEYS):
        if remedy := _case_by_case(calculation, maxima, keys) or _all_alike(calculation, keys):
            yield remedy
    for key in PART_TYPES[calculation.spec.part.type].enlarge:
        if key in calculation.spec.inputs and (remedy := _enlarged(calculation.spec, key)):
            yield remedy


def _rounded(spec: Spec, kind: Kind, value: float, up: bool = False) -> float:
    """To three digits of the report's unit, towards the safe side."""
    unit = size_of(kind.unit(spec.report.units).powers)
    step = unit * 10 ** (math.floor(math.log10(value / unit)) - 2)
    steps = round(value / step, 9)
    return float(f"{step * (math.ceil(steps) if up else math.floor(steps)):.14g}")


def _lowered(sheet: Worksheet, key: str, value: float) -> Change:
    given = sheet[key]
    return Change(key, sheet.case.name, given.kind, given.value, _rounded(sheet.spec, given.kind, value))


def _if_cured(spec: Spec, changes: list[Change]) -> Remedy | None:
    trials: dict[str | None, dict[str, float]] = {}
    for change in changes:
        trials.setdefault(change.case, {})[change.key] = change.new
    return Remedy(tuple(changes)) if changes and Calculation(spec, trials).passes else None


def _case_by_case(
    calculation: Calculation, maxima: Sequence[Mapping[str, float]], keys: tuple[str, ...]
) -> Remedy | None:
    changes = [
        _lowered(sheet, key, highest[key])
        for sheet, highest in zip(calculation.cases, maxima, strict=True)
        if len(calculation.cases) == 1 or any(check.rating is not Rating.PASS for check in sheet.checks)
        for key in keys
        if highest.get(key, math.inf) < (sheet[key].value if sheet.has(key) else 0)
    ]
    # Where either of a flanged bush's two loads would do, one is enough.
    return _if_cured(calculation.spec, changes[:1]) or _if_cured(calculation.spec, changes)


def _all_alike(calculation: Calculation, keys: tuple[str, ...]) -> Remedy | None:
    """Every load, or every speed, lowered in the same ratio."""
    given = [(sheet, key) for sheet in calculation.cases for key in keys if sheet.has(key) and sheet[key].value]
    if len(given) < 2:
        return None

    def checks_at(ratio: float) -> list[Check]:
        trials: dict[str | None, dict[str, float]] = {}
        for sheet, key in given:
            trials.setdefault(sheet.case.name, {})[key] = ratio * sheet[key].value
        return Calculation(calculation.spec, trials).checks

    ratio = largest_passing(checks_at, 1.0)
    return _if_cured(calculation.spec, [_lowered(s, key, ratio * s[key].value) for s, key in given]) if ratio else None


def _enlarged(spec: Spec, key: str) -> Remedy | None:
    given = spec.inputs[key]

    def at(size: float) -> Calculation:
        return Calculation(spec, {case.name: {key: size} for case in spec.cases})

    # Step up before halving: a larger ring lowers p but raises v, so too large may fail again.
    low, high = given.value, given.value * 1.25
    while not at(high).passes:
        low, high = high, high * 1.25
        if low > _MOST_ENLARGED * given.value:
            return None
    while high - low > 2e-4 * high:
        middle = (low + high) / 2
        low, high = (low, middle) if at(middle).passes else (middle, high)
    for size in (_rounded(spec, given.kind, low, up=True), _rounded(spec, given.kind, high, up=True)):
        if (cured := at(size)).passes:
            notes = cured.cases[0].notes
            if any(note.code in PART_TYPES[spec.part.type].pointless_when for note in notes):
                return None
            caveats = tuple(note for note in notes if note.code in _PROPORTION_NOTES)
            return Remedy((Change(key, None, given.kind, given.value, size),), caveats)
    return None
