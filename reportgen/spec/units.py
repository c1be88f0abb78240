"""Kinds of quantity, their units, and conversion with pint.

Every value inside the program is a float in millimetres, newtons, seconds, degrees and °C.
"""

import threading
from collections.abc import Mapping
from enum import Enum
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

Powers = tuple[tuple[str, int], ...]  # pint's unit names with their exponents, sorted


def powers(exponents: Mapping[str, int]) -> Powers:
    return tuple(sorted((name, power) for name, power in exponents.items() if power))


class Unit(NamedTuple):
    label: str
    powers: Powers = ()

    def express(self, value: float) -> float:
        """An internal value as a number of this unit."""
        if self.powers == FAHRENHEIT:
            return convert_temperature(value, "celsius", "fahrenheit")
        return value / size_of(self.powers)


def _unit(label: str, **exponents: int) -> Unit:
    return Unit(label, powers(exponents))


FAHRENHEIT: Powers = (("fahrenheit", 1),)
_MM, _IN = _unit("mm", millimetre=1), _unit("in", inch=1)
_PER_MIN, _DEGREE = _unit("min⁻¹", minute=-1), _unit("°", degree=1)
_N, _H, _W = _unit("N", newton=1), _unit("h", hour=1), _unit("W", newton=1, metre=1, second=-1)
_M_S = _unit("m/s", metre=1, second=-1)
_MM_MIN, _IN_MIN = _unit("mm/min", millimetre=1, minute=-1), _unit("in/min", inch=1, minute=-1)


class Kind(Enum):
    """A kind of quantity: its name in messages, its fixed JSON unit, and its SI and US display units."""

    LENGTH = "a length", "mm", _MM, _IN
    ROUGHNESS = "a roughness", "um", _unit("µm", micrometre=1), _unit("µm", micrometre=1)
    AREA = "an area", "mm^2", _unit("mm²", millimetre=2), _unit("in²", inch=2)
    FORCE = "a force", "N", _N, _unit("lbf", pound_force=1)
    PRESSURE = "a pressure", "MPa", _unit("N/mm²", newton=1, millimetre=-2), _unit("psi", pound_force=1, inch=-2)
    VELOCITY = "a velocity", "m/s", _M_S, _unit("ft/min", foot=1, minute=-1)
    TRAVEL = "a travel speed", "m/s", _unit("mm/s", millimetre=1, second=-1), _IN_MIN
    PV = (
        "a pressure times a velocity",
        "MPa*m/s",
        _unit("N/mm²·m/s", newton=1, millimetre=-2, metre=1, second=-1),
        _unit("psi·ft/min", pound_force=1, inch=-2, foot=1, minute=-1),
    )
    SPEED = "a rotational speed", "1/min", _PER_MIN, _PER_MIN
    FREQUENCY = "a frequency", "1/min", _PER_MIN, _PER_MIN
    ANGLE = "an angle", "deg", _DEGREE, _DEGREE
    TIME = "a time", "h", _H, _H
    RECORDED_TIME = "a time", "s", _unit("s", second=1), _unit("s", second=1)
    CYCLES = "a number of cycles", "cycles", Unit("cycles"), Unit("cycles")
    REVOLUTIONS = "a number of revolutions", "rev", Unit("rev"), Unit("rev")
    DISTANCE = "a distance", "m", _unit("m", metre=1), _unit("ft", foot=1)
    TEMPERATURE = "a temperature", "degC", _unit("°C", celsius=1), Unit("°F", FAHRENHEIT)
    TEMPERATURE_RISE = "a temperature difference", "K", _unit("K", kelvin=1), _unit("°F", rankine=1)
    COOLING_AREA = "an area", "m^2", _unit("m²", metre=2), _unit("ft²", foot=2)
    HEAT_TRANSFER = (
        "a heat transfer coefficient",
        "W/(m^2*K)",
        _unit("W/(m²·K)", newton=1, metre=-1, second=-1, kelvin=-1),
        _unit("W/(ft²·°F)", newton=1, metre=1, second=-1, foot=-2, rankine=-1),  # power is in W in both systems
    )
    WEAR_FACTOR = (
        "a wear factor",
        "mm/(MPa*m/s*h)",
        _unit("mm/(N/mm²·m/s·h)", millimetre=3, newton=-1, metre=-1, second=1, hour=-1),
        _unit("in³·min/(ft·lbf·h)", inch=3, minute=1, foot=-1, pound_force=-1, hour=-1),
    )
    TORQUE = "a torque", "N*m", _unit("N·m", newton=1, metre=1), _unit("lbf·in", pound_force=1, inch=1)
    POWER = "a power", "W", _W, _W
    WHIRL_CONSTANT = "a length per time", "mm/min", _MM_MIN, _IN_MIN
    NUMBER = "a plain number", "1", Unit(""), Unit("")
    SHARE = "a percentage", "1", Unit(""), Unit("")

    def __init__(self, noun: str, json_unit: str, si: Unit, us: Unit) -> None:
        self.noun, self.json_unit, self.si, self.us = noun, json_unit, si, us

    def unit(self, system: str) -> Unit:
        return self.us if system == "us" else self.si

    def in_json_unit(self, value: float) -> float:
        return (_M_S if self is Kind.TRAVEL else self.si).express(value)


_PINT_LOCK = threading.Lock()  # a registry fills its caches as it is used


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(Path(__file__).with_name("units.txt")))


@cache
def tabled_sizes() -> dict[Powers, tuple[float, Powers]]:
    """pint's answers for the commonest units. Importing it would take a third of the time of a whole run."""

    def read(words: list[str]) -> Powers:
        return powers({name: int(power or 1) for name, _, power in (word.partition("^") for word in words)})

    sizes: dict[Powers, tuple[float, Powers]] = {(): (1.0, ())}
    for line in Path(__file__).with_name("unit_sizes.txt").read_text(encoding="utf-8").splitlines()[1:]:
        unit, (size, *base) = (side.split() for side in line.split("="))
        sizes[read(unit)] = float(size), read(base)
    return sizes


def in_base_units(unit: Powers) -> tuple[float, Powers]:
    """The size of a unit in the internal units, and which of those it is made of."""
    return tabled_sizes().get(unit) or size_by_pint(unit)


@lru_cache(maxsize=1024)
def size_by_pint(unit: Powers) -> tuple[float, Powers]:
    with _PINT_LOCK:
        registry = _registry()
        size, base = registry.get_root_units(registry.UnitsContainer(dict(unit)))
        exponents = dict(registry.Quantity(1, base).unit_items())
    # Fifteen digits drop the noise of chained factors, so that 1 in is 25.4 mm exactly.
    return float(f"{size:.15g}"), powers({name: int(power) for name, power in exponents.items()})


@lru_cache(maxsize=1024)
def size_of(unit: Powers) -> float:
    return in_base_units(unit)[0]


@lru_cache(maxsize=1024)
def convert_temperature(value: float, given: str, wanted: str) -> float:
    if given == wanted:
        return round(float(value), 10)
    with _PINT_LOCK:
        return round(float(_registry().Quantity(value, given).m_as(wanted)), 10)
