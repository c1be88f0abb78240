"""Reads a variable's number and unit. No key says what it is, so its unit alone gives its dimension."""

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.formulas.dimensions import dimension_of, kind_of
from reportgen.spec.text.quantity import Quantity, number_and_unit, read_quantity, tidy, two_readings
from reportgen.spec.text.unit_text import SHORT_TIMES, read_temperature_scale, readings_of
from reportgen.spec.units import Kind, Powers, in_base_units, powers

_OWN_WORDS = {
    "kg kgs kilogram kilograms": "kilogram",
    "t tonne tonnes": "tonne",
    "lbm": "pound_mass",
    "km kilometre kilometres kilometer kilometers": "kilometre",
    "mile miles": "mile",
    "l litre litres liter liters": "litre",
    "hp": "horsepower",
}
_IN_ANY_CASE = {word: name for words, name in _OWN_WORDS.items() for word in words.split()}
_AS_WRITTEN = {"K": "kelvin", "PS": "metric_horsepower", "J": "joule", **SHORT_TIMES}
_US = {"inch", "foot", "mil", "mile", "horsepower", "pound_force", "pound_mass", "ounce_force", "kip"}
_LONG_TIMES = {"hour", "day", "week", "year"}
_THOUSANDS_BELOW = {"kg": 1000, "lbm": 1000, "mm": 10}  # 1.200 mm may be 1200 mm, but 25.400 mm is an inch
_RATES = (Kind.SPEED, Kind.VELOCITY)


def read_amount(text: str) -> Quantity:
    """A figure with two readings is refused, since a formula is worked out for one."""
    typed = tidy(text)
    parts = number_and_unit(typed)
    if parts is None:
        raise Refusal(Message("variable-unreadable", text=quoted(typed)))
    number, unit = parts
    if number.startswith(("±", "+/-", "+-")):
        raise Refusal(Message("variable-plus-minus", text=quoted(typed)))
    if unit in ("", "%"):
        return read_quantity(typed, Kind.NUMBER)
    if _is_a_temperature(unit):
        return read_quantity(typed, Kind.TEMPERATURE)
    quantity = _measured(typed, number, unit)
    may_be_thousands = 1 <= abs(quantity.number) < _THOUSANDS_BELOW.get(unit.lower(), 0)
    if quantity.second_reading or (quantity.dot_may_group and may_be_thousands):
        raise Refusal(two_readings(typed, f"{abs(quantity.number):.3f}", unit))
    return quantity


def _is_a_temperature(unit: str) -> bool:
    """Kelvin is for differences."""
    try:
        return read_temperature_scale(unit) != "kelvin"
    except Refusal:
        return False


def _measured(typed: str, number: str, unit_text: str) -> Quantity:
    """The number is read as that of an input of its kind, or else of a force, so that the same doubts arise."""
    unit = _unit_of(typed, unit_text)
    size, dimension = in_base_units(unit)
    kind, names = kind_of(dimension), {name for name, _ in unit}
    us = bool(names & _US)
    try:
        quantity = read_quantity(typed, kind if isinstance(kind, Kind) else Kind.FORCE)
    except Refusal:
        if kind is Kind.LENGTH and "/" not in unit_text and names.isdisjoint(_IN_ANY_CASE.values()):
            raise
        quantity = _as_a_force(typed, number, unit_text, us)
    mean_rate = kind in _RATES and bool(names & _LONG_TIMES)
    return quantity._replace(
        value=quantity.number * size, kind=kind, typed=typed, unit=unit_text, us=us, weight=False, mean_rate=mean_rate
    )


def _as_a_force(typed: str, number: str, unit_text: str, us: bool) -> Quantity:
    """The borrowed unit stays out of the message."""
    try:
        return read_quantity(f"{number} {'kip' if us else 'kN'}", Kind.FORCE)
    except Refusal as refusal:
        if getattr(refusal.message, "code", "") == "two-readings":
            raise Refusal(two_readings(typed, number.lstrip("+-−"), unit_text)) from None
        raise Refusal(Message("unreadable-number", typed=quoted(typed))) from None


def _unit_of(typed: str, text: str) -> Powers:
    """Of the two readings of "N/mm²·m/s", the one that inputs have too."""
    try:
        readings = [_counting_turns(each) for each in readings_of(text, _own_meaning)]
    except Refusal as refusal:
        raise Refusal(Message("variable-unit", text=quoted(typed), message=refusal.message)) from None
    of_inputs = {dimension_of(kind) for kind in Kind} if len(readings) > 1 else set()
    known = [each for each in readings if in_base_units(each)[1] in of_inputs]
    if len(known or readings) > 1:
        raise Refusal(Message("variable-slash", text=quoted(typed)))
    return (known or readings)[0]


def _counting_turns(unit: Powers) -> Powers:
    """In rpm and mm/rev a revolution is counted. By itself it is an angle."""
    return unit if len(unit) == 1 else powers({name: power for name, power in unit if name != "turn"})


def _own_meaning(word: str) -> dict[str, int] | None:
    """Under a key that takes a force, kg and lb stand for a weight. Here nothing says which is meant."""
    lower = word.lower()
    if lower in ("lb", "lbs", "pound", "pounds", "oz"):
        raise Refusal(Message("variable-pound"))
    if lower == "g":
        raise Refusal(Message("variable-gram"))
    name = _AS_WRITTEN.get(word) or _IN_ANY_CASE.get(lower)
    return {name: 1} if name else None
