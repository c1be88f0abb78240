"""Formulas as trees. One tree gives the value, the symbolic form and the form with numbers put in."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Sequence

from reportgen.spec.units import Kind

OPERATIONS: dict[str, Callable[..., float]] = {
    "+": lambda *terms: math.fsum(terms),
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "max": max,
    "sqrt": math.sqrt,
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
}


class Term:
    """A value and how it came about. `per_case` says whether it depends on a load case."""

    __slots__ = ("per_case", "value")
    value: float
    per_case: bool

    def __add__(self, other: Term | float) -> Term:
        return Operation("+", self, _term(other))

    def __sub__(self, other: Term | float) -> Term:
        return Operation("-", self, _term(other))

    def __rsub__(self, other: float) -> Term:
        return Operation("-", _term(other), self)

    def __mul__(self, other: Term | float) -> Term:
        return Operation("*", self, _term(other))

    def __rmul__(self, other: float) -> Term:
        return Operation("*", _term(other), self)

    def __truediv__(self, other: Term | float) -> Term:
        return Operation("/", self, _term(other))

    def __pow__(self, exponent: int) -> Term:
        return Operation("^", self, _term(exponent))

    def leaves(self) -> Iterator[Figure]:
        raise NotImplementedError

    def recalculate(self, number_of: Callable[[Figure], float]) -> float:
        """The value with other numbers for the figures, such as those that the report prints."""
        raise NotImplementedError


class Figure(Term):
    """A named quantity, or a constant if it has no symbol. In a symbol, "_" starts the subscript."""

    __slots__ = ("calculated", "kind", "symbol")

    def __init__(self, symbol: str, kind: Kind, value: float, per_case: bool = False, calculated: bool = False) -> None:
        self.symbol, self.kind, self.value, self.per_case, self.calculated = symbol, kind, value, per_case, calculated

    def leaves(self) -> Iterator[Figure]:
        yield self

    def recalculate(self, number_of: Callable[[Figure], float]) -> float:
        return number_of(self)


class Operation(Term):
    __slots__ = ("operands", "operator")

    def __init__(self, operator: str, *operands: Term) -> None:
        self.operator, self.operands = operator, operands
        self.value = OPERATIONS[operator](*[operand.value for operand in operands])
        self.per_case = True in [operand.per_case for operand in operands]

    def leaves(self) -> Iterator[Figure]:
        for operand in self.operands:
            yield from operand.leaves()

    def recalculate(self, number_of: Callable[[Figure], float]) -> float:
        return OPERATIONS[self.operator](*[operand.recalculate(number_of) for operand in self.operands])


def constant(value: float, kind: Kind = Kind.NUMBER) -> Figure:
    return Figure("", kind, value)


def _term(value: Term | float) -> Term:
    return value if isinstance(value, Term) else constant(value)


PI = Figure("π", Kind.NUMBER, math.pi)


def total(terms: Sequence[Term]) -> Term:
    return Operation("+", *terms) if len(terms) > 1 else terms[0]


def largest(*terms: Term) -> Term:
    return Operation("max", *terms)


def sqrt(term: Term) -> Term:
    return Operation("sqrt", term)


def cos(angle: Term) -> Term:
    return Operation("cos", angle)


def tan(angle: Term) -> Term:
    return Operation("tan", angle)


def arctan(ratio: Term) -> Term:
    return Operation("arctan", ratio)
