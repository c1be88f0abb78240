"""Works a formula's tree out, and checks the dimensions at each operation. Angles are in degrees."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.spec.formulas import dimensions
from reportgen.spec.formulas.dimensions import ANGLE, DIFFERENCE, PLAIN, TEMPERATURE, described
from reportgen.spec.formulas.syntax import Applied, Tree
from reportgen.spec.units import Powers, powers

_NOISE = 1e-13  # of converting units; a difference this small is none, so that 1 in − 25.4 mm is zero


class Amount(NamedTuple):
    value: float  # in internal units
    dimension: Powers


CONSTANTS = {"pi": Amount(math.pi, PLAIN), "g": Amount(9806.65, dimensions.ACCELERATION)}


def _sum(first: float, second: float) -> float:
    return 0.0 if abs(first + second) <= _NOISE * abs(first) else first + second


def _sin(degrees: float) -> float:
    """Exactly zero at each half turn, so that a dead point is a division by zero and not a large number."""
    return 0.0 if abs(math.remainder(degrees, 180)) < 1e-10 else math.sin(math.radians(degrees))


def _within_one(ratio: float) -> float:
    return round(ratio) if math.isclose(abs(ratio), 1, rel_tol=_NOISE) else ratio


OPERATIONS: dict[str, Callable[..., float]] = {
    "+": _sum,
    "-": lambda first, second: _sum(first, -second),
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "hypot": math.hypot,
    "sin": _sin,
    "cos": lambda degrees: _sin(degrees + 90),
    "tan": lambda degrees: _sin(degrees) / _sin(degrees + 90),
    "asin": lambda ratio: math.degrees(math.asin(_within_one(ratio))),
    "acos": lambda ratio: math.degrees(math.acos(_within_one(ratio))),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "atan2": lambda y, x: math.degrees(math.atan2(y, x)),
}
OF_LIKE_AMOUNTS = ("+", "-", "min", "max", "hypot", "atan2")


def evaluate(tree: Tree, known: Mapping[str, Amount]) -> Amount:
    if isinstance(tree, str):
        return CONSTANTS.get(tree) or known[tree]
    if not isinstance(tree, Applied):
        return Amount(tree, PLAIN)
    operands = operands_of(tree, known)
    dimension = _dimension(tree.operator, operands)
    if any(abs(power) > limits.FORMULA_EXPONENT for _, power in dimension):
        raise Refusal(Message("formula-exponent", limit=limits.FORMULA_EXPONENT))
    return Amount(_value(tree.operator, [each.value for each in operands]), dimension)


def operands_of(tree: Applied, known: Mapping[str, Amount]) -> list[Amount]:
    """A plain 0 among like amounts has their dimension, as in max(F, 0). No temperature is plainly zero."""
    operands = [evaluate(operand, known) for operand in tree.operands]
    others = [amount.dimension for operand, amount in zip(tree.operands, operands, strict=True) if operand != 0.0]
    if tree.operator not in OF_LIKE_AMOUNTS or not others or others[0] == TEMPERATURE:
        return operands
    zero = Amount(0.0, others[0])
    return [zero if operand == 0.0 else amount for operand, amount in zip(tree.operands, operands, strict=True)]


def _value(sign: str, values: Sequence[float]) -> float:
    try:
        value = OPERATIONS[sign](*values)
    except ZeroDivisionError:
        raise Refusal(Message("formula-tangent" if sign == "tan" else "formula-division-by-zero")) from None
    except ValueError:
        raise Refusal(Message("formula-undefined", operator=sign, argument=f"{values[0]:.4g}")) from None
    except OverflowError:
        value = math.inf
    if not math.isfinite(value):
        raise Refusal(Message("formula-not-finite"))
    return value + 0.0  # never −0


def _dimension(sign: str, operands: Sequence[Amount]) -> Powers:
    found = [each.dimension for each in operands]
    first = found[0]
    if TEMPERATURE in found:
        return _of_temperatures(sign, found)
    if sign in OF_LIKE_AMOUNTS:
        for other in found:
            if other != first:
                raise Refusal(Message("formula-unlike", operator=sign, first=described(first), other=described(other)))
        return ANGLE if sign == "atan2" else first
    match sign:
        case "*" | "/":
            return dimensions.product(first, found[1], 1 if sign == "*" else -1)
        case "^":
            _require(sign, found[1], PLAIN)
            return _raised(first, operands[1].value)
        case "sqrt":
            return _raised(first, 0.5)
        case "sin" | "cos" | "tan":
            _require(sign, first, ANGLE)
            return PLAIN
        case "asin" | "acos" | "atan":
            _require(sign, first, PLAIN)
            return ANGLE
    return first


def _require(sign: str, found: Powers, wanted: Powers) -> None:
    if found != wanted:
        code = "formula-needs-angle" if wanted == ANGLE else "formula-needs-number"
        raise Refusal(Message(code, operator=sign, found=described(found)))


def _raised(dimension: Powers, exponent: float) -> Powers:
    if abs(exponent) > limits.FORMULA_EXPONENT:
        raise Refusal(Message("formula-exponent", limit=limits.FORMULA_EXPONENT))
    if any(abs(power * exponent - round(power * exponent)) > 1e-9 for _, power in dimension):
        raise Refusal(Message("formula-broken-unit", found=described(dimension), exponent=f"{exponent:.4g}"))
    return powers({name: round(power * exponent) for name, power in dimension})


def _of_temperatures(sign: str, found: list[Powers]) -> Powers:
    """A temperature takes only differences: twice 20 °C is not twice 68 °F."""
    if sign in ("min", "max") and set(found) == {TEMPERATURE}:
        return TEMPERATURE
    if sign == "-" and found == [TEMPERATURE, TEMPERATURE]:
        return DIFFERENCE
    if (sign in ("+", "-") and found[1] == DIFFERENCE) or (sign == "+" and found[0] == DIFFERENCE):
        return TEMPERATURE
    raise Refusal(Message("formula-temperature"))
