"""An angle carries its unit, so a formula that converts it by hand, as a spreadsheet must, converts it twice."""

import math
from collections.abc import Iterator, Mapping

from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.spec.formulas.arithmetic import Amount, evaluate
from reportgen.spec.formulas.dimensions import ANGLE, PLAIN
from reportgen.spec.formulas.syntax import Applied, Tree

_CONVERTING = tuple((times * math.pi) ** power for times in (1, 2, 1 / 30, 1 / 180) for power in (1, -1))
_UNIT_ANGLES = (math.degrees(1), 360.0)


def refuse_converted_angles(tree: Tree, known: Mapping[str, Amount]) -> None:
    """As in sin(theta*pi/180) and omega/(2*pi). A factor of 1 rad or 1 rev gives a plain number its unit instead."""
    if not isinstance(tree, Applied):
        return
    factors = list(_factors(tree, known))
    is_product = len(factors) > 1
    for inner in factors if is_product else tree.operands:
        refuse_converted_angles(inner, known)
    if is_product and any(_converts(each, known) for each in factors):
        amounts = (evaluate(each, known) for each in factors)
        gives_unit = any(dimension == ANGLE and _is_among(value, _UNIT_ANGLES, 1e-9) for value, dimension in amounts)
        if not gives_unit and "degree" in dict(evaluate(tree, known).dimension):
            raise Refusal(Message("formula-converts-angle"))


def _factors(tree: Tree, known: Mapping[str, Amount]) -> Iterator[Tree]:
    """A length such as pi*d stays whole, for that π converts nothing."""
    if isinstance(tree, Applied) and tree.operator in ("*", "/"):
        units = dict(evaluate(tree, known).dimension)
        if "degree" in units or "millimetre" not in units:
            for operand in tree.operands:
                yield from _factors(operand, known)
            return
    yield tree


def _converts(factor: Tree, known: Mapping[str, Amount]) -> bool:
    """A number in a formula may be rounded, as 57.3 is. A variable of 6.28 may be a gear's ratio."""
    if isinstance(factor, Applied):
        return False
    value, dimension = evaluate(factor, known)
    return dimension == PLAIN and (_is_among(value, _CONVERTING, 1e-5) if isinstance(factor, str) else _rounds(value))


def _rounds(number: float, factors: tuple[float, ...] = _CONVERTING) -> bool:
    """To three digits or more. The usual gear ratios 3.15 and 6.3 do not."""
    return _is_among(number, factors, 1e-3) or any(number == float(f"{each:.3g}") for each in factors)


def holds_pi(tree: Tree) -> bool:
    """By its name or as a number, such as 3.14, or 39.48 for (2π)²."""
    if isinstance(tree, Applied):
        return any(map(holds_pi, tree.operands))
    return tree == "pi" if isinstance(tree, str) else _rounds(tree, (math.pi, math.tau, math.tau**2))


def _is_among(value: float, values: tuple[float, ...], tolerance: float) -> bool:
    return any(math.isclose(value, each, rel_tol=tolerance) for each in values)
