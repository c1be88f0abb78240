"""Reads a length of service that is counted in cycles or revolutions, or measured as a distance."""

import re

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.text.quantity import Quantity, read_quantity, tidy, two_readings
from reportgen.spec.text.unit_text import read_unit
from reportgen.spec.units import Kind

COUNTED = ("required_life", "operating_time")  # the keys that take a count in place of a time

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_WORD = rf"[^\W\d_{_RAISED}]+"
_COUNT = re.compile(
    rf"(?P<number>.*?[\d{_RAISED}]) ?(?P<million>(?i:millionen|millions?|mio\.?) )?(?P<unit>{_WORD}(?: {_WORD})?)"
)
_POWER_OF_TEN = re.compile(rf"10(\^\d+|[{_RAISED}]+)")
_ONE_GROUP = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_MILLIMETRES_IN = {"km": 1e6, "m": 1e3, "ft": 304.8, "mile": 1_609_344.0, "miles": 1_609_344.0}
_LEAST_METRES = 1000  # a smaller number with "m" is more likely months, minutes or millions


def read_count(text: str) -> Quantity | None:
    """None where the text ends in no unit of a count or a distance, as a time does."""
    typed = tidy(text)
    match = _COUNT.fullmatch(typed[:101])
    if not match or _size(match["unit"], Kind.TIME):
        return None
    if not (kind := kind_of_count(unit := match["unit"])):
        if kind_of_count(unit.split()[-1]) in (Kind.CYCLES, Kind.REVOLUTIONS):  # as in 500k cycles
            raise Refusal(Message("count-unreadable", typed=quoted(typed)))
        return None
    digits = match["number"]
    if _ONE_GROUP.fullmatch(digits):  # nobody asks for a fraction of a cycle, but 1.500 km has two readings
        if kind is Kind.DISTANCE or match["million"]:
            raise Refusal(two_readings(typed, digits, f"{match['million'] or ''}{unit}"))
        digits = re.sub("[.,]", "", digits)
    elif _POWER_OF_TEN.fullmatch(digits):
        digits = f"1×{digits}"
    number = read_quantity(digits, Kind.NUMBER).value * (1e6 if match["million"] else 1)
    if number <= 0 or (kind is not Kind.DISTANCE and number < 1):
        raise Refusal(Message("count-too-small", typed=quoted(typed)))
    if unit == "m" and number < _LEAST_METRES:
        raise Refusal(Message("count-in-few-metres", typed=quoted(typed)))
    size = _MILLIMETRES_IN[unit] if kind is Kind.DISTANCE else 1
    return Quantity(number * size, kind, typed, number, unit)


def kind_of_count(unit: str) -> Kind | None:
    """Cycles and revolutions go by the names that they have in a frequency or a speed."""
    if unit in _MILLIMETRES_IN:
        return Kind.DISTANCE
    if _size(unit, Kind.ANGLE) == 360:
        return Kind.REVOLUTIONS
    return Kind.CYCLES if _size(f"{unit}/s", Kind.FREQUENCY) == 1 else None


def _size(unit: str, kind: Kind) -> float | None:
    try:
        return read_unit(unit, kind).size
    except Refusal:
        return None
