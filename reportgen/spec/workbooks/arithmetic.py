"""Works out a plain formula, only to tell a result of 0 from the 0 that some programs save in place of a result."""

import ast
import operator
import re
from collections.abc import Callable

_ADDRESS = re.compile(r"([A-Z]{1,3})(\d{1,7})")
_RANGE = re.compile(r"\b([A-Z]{1,3}\d+):([A-Z]{1,3}\d+)\b")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {"SUM": sum, "MAX": max, "MIN": min}
_LONGEST_FORMULA, _LARGEST_RANGE = 200, 200

NumberAt = Callable[[int, int], float | None]  # by row and column; None for an empty cell


def address(text: str) -> tuple[int, int]:
    """The row from 1 and the column from 0: C7 is (7, 2)."""
    found = _ADDRESS.fullmatch(text.replace("$", "").upper())
    if not found:
        raise ValueError(text)
    column = 0
    for letter in found[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(found[2]), column - 1


def work_out(formula: str, number_at: NumberAt) -> float | None:
    """None for anything beyond + − × ÷, SUM, MAX and MIN on the sheet's own numbers."""
    if len(formula) > _LONGEST_FORMULA:
        return None
    try:
        text = _RANGE.sub(r"[\1,\2]", formula.upper().replace("$", "").replace(";", ",").strip("= "))
        return _value(ast.parse(text, mode="eval").body, number_at) if re.fullmatch(r"[^\"'#]*", text) else None
    except (SyntaxError, ValueError, ArithmeticError, RecursionError):
        return None


def _value(node: ast.expr, number_at: NumberAt) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.Name(id=name):
            return number_at(*address(name)) or 0.0
        case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
            return _value(operand, number_at) * (-1 if isinstance(sign, ast.USub) else 1)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(left, number_at), _value(right, number_at))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]) if name in _FUNCTIONS:
            return _FUNCTIONS[name]([value for each in arguments for value in _values(each, number_at)] or [0.0])
    raise ValueError(node)


def _values(node: ast.expr, number_at: NumberAt) -> list[float]:
    """A function's argument. It skips empty cells."""
    match node:
        case ast.List(elts=[ast.Name(id=first), ast.Name(id=last)]) | ast.Name(id=first as last):
            (top, left), (bottom, right) = address(first), address(last)
            if not (top <= bottom and 0 < (bottom - top + 1) * (right - left + 1) <= _LARGEST_RANGE):
                raise ValueError(node)
            numbers = (number_at(row, column) for row in range(top, bottom + 1) for column in range(left, right + 1))
            return [number for number in numbers if number is not None]
    return [_value(node, number_at)]
