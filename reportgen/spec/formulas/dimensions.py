"""The dimension of a variable or a formula, and the kind of quantity that it is printed as.

A dimension is what pint reduces a unit to: powers of mm, N, s, degree and kelvin. A mass is N·s²/mm.
"""

import re
from collections import Counter
from functools import lru_cache
from typing import NamedTuple, cast

from reportgen.messages import Message
from reportgen.spec.units import Kind, Powers, Unit, in_base_units, powers

PLAIN: Powers = ()
ANGLE: Powers = (("degree", 1),)
DIFFERENCE: Powers = (("kelvin", 1),)
TEMPERATURE: Powers = (("celsius", 1),)  # a point on the scale, which is no multiple of anything
TIME: Powers = (("second", 1),)
RATE: Powers = (("second", -1),)
ANGULAR_VELOCITY = powers({"degree": 1, "second": -1})
MASS = powers({"newton": 1, "second": 2, "millimetre": -1})
ACCELERATION = powers({"millimetre": 1, "second": -2})
HOUR = 3600.0

# The kind that a dimension is printed as, where several share it.
_USUAL = (
    *(Kind.NUMBER, Kind.LENGTH, Kind.AREA, Kind.FORCE, Kind.PRESSURE, Kind.VELOCITY, Kind.PV, Kind.SPEED),
    *(Kind.ANGLE, Kind.TIME, Kind.TEMPERATURE, Kind.TEMPERATURE_RISE, Kind.TORQUE, Kind.POWER),
)
_NOUNS = {MASS: "mass", ACCELERATION: "acceleration", ANGULAR_VELOCITY: "angular_velocity"}
SHORT_NAMES = {
    **{"newton": "N", "pound_force": "lbf", "kilogram": "kg", "pound_mass": "lbm"},
    **{"millimetre": "mm", "metre": "m", "inch": "in", "foot": "ft", "degree": "°"},
    **{"second": "s", "minute": "min", "hour": "h", "kelvin": "K", "rankine": "°F"},
}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LEVEL = {raised: plain for plain, raised in _RAISED.items()}


class _OtherKind(NamedTuple):
    """Stands in for a Kind where no input has the dimension, as for a mass or a section modulus."""

    name: str
    noun: str
    json_unit: str
    si: Unit
    us: Unit

    def unit(self, system: str) -> Unit:
        return self.us if system == "us" else self.si

    def in_json_unit(self, value: float) -> float:
        return self.si.express(value)


def kind_in(si: Powers, us: Powers) -> Kind:
    """The kind that is printed in these units."""
    text = label(si)
    in_json = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(_LEVEL), text)
    in_json = in_json.replace("·", "*").replace("°", "deg")
    return cast(Kind, _OtherKind("OTHER", text, in_json, Unit(text, si), Unit(label(us), us)))


def dimension_of(kind: Kind) -> Powers:
    return TEMPERATURE if kind is Kind.TEMPERATURE else in_base_units(kind.si.powers)[1]


def kind_of(dimension: Powers, value: float = HOUR) -> Kind:
    """A time of less than an hour is printed in seconds."""
    return kind_in(TIME, TIME) if dimension == TIME and abs(value) < HOUR else _kind_of(dimension)


@lru_cache(maxsize=256)
def _kind_of(dimension: Powers) -> Kind:
    usual = next((kind for kind in _USUAL if dimension_of(kind) == dimension), None)
    if usual:
        return usual
    with_mass, with_force = _with_mass(dimension), dimension
    by_mass = sum(abs(power) for _, power in with_mass) < sum(abs(power) for _, power in with_force)
    unit = with_mass if by_mass else with_force
    is_dynamic = by_mass or "second" in dict(unit)
    us = {"newton": "pound_force", "kilogram": "pound_mass", "kelvin": "rankine"}
    return kind_in(
        renamed(unit, {"millimetre": "metre"} if is_dynamic else {}),
        renamed(unit, us | {"millimetre": "foot" if is_dynamic else "inch"}),
    )


def coherent_kind(dimension: Powers, in_metres: bool) -> Kind:
    """In units that need no factor between them: N, mm and s; N, kg, m and s; or lbf, in and s."""
    if dimension in (PLAIN, ANGLE, TEMPERATURE):
        return kind_of(dimension)
    by_mass = in_metres and "kilogram" in dict(kind_of(dimension).si.powers)
    si = renamed(_with_mass(dimension) if by_mass else dimension, {"millimetre": "metre"} if in_metres else {})
    return kind_in(si, renamed(dimension, {"newton": "pound_force", "millimetre": "inch", "kelvin": "rankine"}))


def _with_mass(dimension: Powers) -> Powers:
    """With each newton written as a mass times an acceleration."""
    force = dict(dimension).get("newton", 0)
    return product(dimension, (("kilogram", 1), ("millimetre", 1), ("newton", -1), ("second", -2)), force)


def renamed(unit: Powers, names: dict[str, str]) -> Powers:
    return powers({names.get(name, name): power for name, power in unit})


def product(first: Powers, second: Powers, exponent: int = 1) -> Powers:
    """The first times a power of the second."""
    exponents = Counter(dict(first))
    for name, power in second:
        exponents[name] += exponent * power
    return powers(exponents)


def label(unit: Powers) -> str:
    """As it is printed: N·s²/mm."""

    def joined(factors: list[tuple[str, int]]) -> str:
        ordered = sorted(
            factors, key=lambda factor: factor[0] not in ("newton", "pound_force", "kilogram", "pound_mass")
        )
        return "·".join(SHORT_NAMES[name] + (str(n).translate(_RAISED) if n != 1 else "") for name, n in ordered)

    above = [(name, power) for name, power in unit if power > 0]
    below = [(name, -power) for name, power in unit if power < 0]
    if not above or not below:
        return joined(list(unit))
    return f"{joined(above)}/({joined(below)})" if len(below) > 1 else f"{joined(above)}/{joined(below)}"


def described(dimension: Powers) -> Message:
    """For a message: "a mass (kg)"."""
    kind = kind_of(dimension)
    return Message(f"amount.{_NOUNS.get(dimension, kind.name.lower())}", unit=kind.si.label)
