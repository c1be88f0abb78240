"""Writes a result's formula out: symbol = formula = numbers with units = result."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from reportgen.engine.expression import PI, Figure, Operation, Tabled, Term
from reportgen.engine.findings import Result
from reportgen.report import numbers
from reportgen.report.document.runs import Run, plain, symbol_runs
from reportgen.report.wording import Wording, with_unit
from reportgen.spec.formulas.dimensions import ANGLE, label
from reportgen.spec.units import Kind, Powers, powers, size_of


class Fraction(NamedTuple):
    top: tuple[Piece, ...]
    bottom: tuple[Piece, ...]


class Root(NamedTuple):
    body: tuple[Piece, ...]
    sign: str = "√"  # as tuples, a root and brackets must not compare equal


class Brackets(NamedTuple):
    body: tuple[Piece, ...]


Piece = Run | Fraction | Root | Brackets
Pieces = tuple[Piece, ...]
EQUALS, PLUS, MINUS, TIMES = Run("  =  "), Run(" + "), Run(" − "), Run(" · ")
_LONGEST_NUMERATOR = 3  # terms; a longer sum must be free to run over several lines
_CONSTANT_DIGITS = 8  # a maker's fitted constant is printed whole
_WRITTEN = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "atan2": "arctan2"}


class Formula(NamedTuple):
    symbol: tuple[Run, ...]
    pieces: Pieces  # from the first equals sign on

    @property
    def text(self) -> str:
        """On one line, for a screen reader."""
        return " ".join(linear(self.symbol + self.pieces).split())


def linear(pieces: Pieces) -> str:
    text = ""
    for piece in pieces:
        if isinstance(piece, Run):
            text += "^" * (piece.script > 0) + plain((piece,))
        elif isinstance(piece, Fraction):
            top, bottom = linear(piece.top), linear(piece.bottom)
            text += " / ".join(f"({part})" if len(part.split()) > 1 else part for part in (top, bottom))
        else:
            text += f"{piece.sign if isinstance(piece, Root) else ''}({linear(piece.body)})"
    return text


def formula(result: Result, words: Wording, *, in_full: bool = True) -> Formula:
    """In full, or only as far as symbol = formula."""
    figure, term = result.figure, result.formula
    assert term is not None
    forms: list[Pieces] = []
    if not isinstance(term, Figure) or term.symbol not in ("", figure.symbol):
        forms.append(_Writer(words, _symbol(words), not in_full).write(term))
    if in_full:
        if not isinstance(term, Figure):
            forms += _substitution(term, figure, words)
        read_at = _read_at(term.at, words) if isinstance(term, Tabled) else ()
        forms.append((Run(words.figure(figure), bold=True), *read_at))
    return Formula(symbol_runs(words.symbol(figure.symbol)), tuple(p for form in forms for p in (EQUALS, *form)))


def _read_at(at: Figure | str, words: Wording) -> Pieces:
    if isinstance(at, str):
        return (Run(f"   {words.text('factor.for', choice=words.text(f'choice.{at}'))}"),)
    symbol = (*symbol_runs(words.symbol(at.symbol)), Run(" = ")) if at.symbol else ()
    return Run(f"   {words.text('factor.at')} "), *symbol, Run(words.figure(at))


def _least_digits(leaf: Figure, words: Wording) -> int:
    """What was typed or tabled is printed whole; a calculated or converted figure needs only a result's digits."""
    shown = words.shown(leaf.kind, leaf.value)
    if leaf.calculated or (leaf.kind is not Kind.NUMBER and not numbers.is_exact(shown, numbers.INPUT_DIGITS)):
        return 1
    exact = (
        not leaf.symbol and leaf.kind is Kind.NUMBER and numbers.known_to(leaf.value, _CONSTANT_DIGITS) == leaf.value
    )
    return _CONSTANT_DIGITS if exact else numbers.INPUT_DIGITS


def _symbol(words: Wording) -> Callable[[Figure], Pieces]:
    def write(figure: Figure) -> Pieces:
        if figure.symbol:
            return symbol_runs(words.symbol(figure.symbol))
        return (
            Run(words.quantity(figure.kind, figure.value, max(_least_digits(figure, words), numbers.RESULT_DIGITS))),
        )

    return write


def _substitution(term: Term, figure: Figure, words: Wording) -> list[Pieces]:
    """The numbers put in, with as many digits as it takes for a pocket calculator to give the printed result.

    Where the bare numbers give another unit than the result's, that value follows as a step of its own.
    """
    natural = natural_unit(term, words.units)
    conversion = size_of(natural) / size_of(natural_unit(figure, words.units))

    def as_printed(result: float) -> float:
        return numbers.rounded(numbers.known_to(result, figure.digits), numbers.RESULT_DIGITS)

    def digits_of(leaf: Figure) -> int:
        return max(digits - (numbers.RESULT_DIGITS - leaf.digits if leaf.digits else 0), _least_digits(leaf, words))

    def shown(leaf: Figure) -> float:
        return numbers.known_to(words.shown(leaf.kind, leaf.value), leaf.digits and digits_of(leaf))

    def number_of(leaf: Figure) -> float:
        return leaf.value if leaf.symbol == PI.symbol else numbers.rounded(shown(leaf), digits_of(leaf))

    def gives_the_result(bare: float) -> bool:
        return as_printed(bare * conversion) == as_printed(words.shown(figure.kind, figure.value))

    bare = figure.value / size_of(natural)
    for digits in range(numbers.RESULT_DIGITS, 16):
        try:
            bare = term.recalculate(number_of)
        except (ArithmeticError, ValueError):  # a difference that vanishes at this many digits
            continue
        if gives_the_result(bare) or (
            digits >= 8 and math.isclose(bare * size_of(natural), figure.value, rel_tol=1e-7)
        ):
            break

    def write(leaf: Figure) -> Pieces:
        if leaf.symbol == PI.symbol:
            return symbol_runs(PI.symbol)
        number = words.number(shown(leaf), digits_of(leaf))
        text = with_unit(number, words.unit(leaf.kind))
        return (Run(f"({text})" if number.startswith("−") else text),)

    forms = [_Writer(words, write).write(term)]
    if not math.isclose(conversion, 1):
        enough = next((n for n in range(numbers.RESULT_DIGITS, 9) if gives_the_result(numbers.rounded(bare, n))), 9)
        forms.append((Run(with_unit(words.number(bare, enough), label(natural))),))
    return forms


def natural_unit(term: Term, system: str) -> Powers:
    """The unit that results when the printed numbers are worked through as they stand."""
    if isinstance(term, Figure):
        return (Kind.TEMPERATURE_RISE if term.kind is Kind.TEMPERATURE else term.kind).unit(system).powers
    assert isinstance(term, Operation)
    first = natural_unit(term.operands[0], system)
    if term.operator in ("*", "/"):
        exponents = defaultdict(int, first)
        for name, power in natural_unit(term.operands[1], system):
            exponents[name] += power if term.operator == "*" else -power
        return powers(exponents)
    if term.operator in ("^", "sqrt"):
        exponent = term.operands[1].value if term.operator == "^" else 0.5
        return tuple((name, round(power * exponent)) for name, power in first)
    if term.operator in ("arctan", *_WRITTEN):
        return ANGLE
    return () if term.operator in ("sin", "cos", "tan") else first


class _Writer:
    def __init__(self, words: Wording, leaf: Callable[[Figure], Pieces], on_one_line: bool = False) -> None:
        self.separator = Run(words.phrases["format.list_separator"])
        self.leaf, self.on_one_line = leaf, on_one_line

    def write(self, term: Term) -> Pieces:
        if isinstance(term, Figure):
            return self.leaf(term)
        assert isinstance(term, Operation)
        first, *rest = term.operands
        match term.operator:
            case "+":
                return self.write(first) + tuple(piece for other in rest for piece in (PLUS, *self.grouped(other, "")))
            case "-":
                return (*self.write(first), MINUS, *self.grouped(rest[0], "+-"))
            case "neg":
                return (Run("−"), *self.grouped(first, "+-"))
            case "*":
                return (*self.grouped(first, "+-"), TIMES, *self.grouped(rest[0], "+-"))
            case "/" if (
                isinstance(first, Operation) and first.operator == "+" and len(first.operands) > _LONGEST_NUMERATOR
            ):
                return (Run("("), *self.write(first), Run(") / "), *self.write(rest[0]))
            case "/" if self.on_one_line:
                return (*self.grouped(first, "+-"), Run(" / "), *self.grouped(rest[0], "+-*/"))
            case "/":
                return (Fraction(self.write(first), self.write(rest[0])),)
            case "^":
                base = self.write(first)
                bare = isinstance(first, Figure) and isinstance(base[0], Run) and base[0].text[0].isalpha()
                exponent = rest[0]
                if isinstance(exponent, Figure) and not exponent.symbol and exponent.value == int(exponent.value):
                    return (*(base if bare else (Brackets(base),)), Run(numbers.raised(int(exponent.value))))
                bare = isinstance(first, Figure) and first.kind is Kind.NUMBER and "×" not in linear(base)
                raised = self.exponent(exponent)
                return (*(base if bare else (Brackets(base),)), *raised)
            case "sqrt":
                return (Root(self.write(first)),)
        arguments = self.write(first) + tuple(p for other in rest for p in (self.separator, *self.write(other)))
        return Run(_WRITTEN.get(term.operator, term.operator)), Brackets(arguments)

    def grouped(self, term: Term, loose: str) -> Pieces:
        """In brackets if it is one of the loose operations, or starts with a minus."""
        pieces = self.write(term)
        is_loose = isinstance(term, Operation) and term.operator in tuple(loose)
        is_negative = isinstance(pieces[0], Run) and pieces[0].text.startswith("−")
        return (Brackets(pieces),) if is_loose or is_negative else pieces

    def exponent(self, term: Term) -> Pieces:
        """On one small line."""
        pieces = self.write(term)
        if all(isinstance(piece, Run) and not piece.script for piece in pieces):
            return tuple(piece._replace(script=1) for piece in pieces if isinstance(piece, Run))
        return (Run(linear(pieces), script=1),)
