"""Parses a formula into a tree. It is never executed: all that it can hold is in this grammar.

sum      product, with + or - between
product  signed, with * or / between
signed   - signed, or power
power    atom, or atom ^ signed atom
atom     a plain number, a name, function(sum, ...) or (sum)
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Refusal, quoted
from reportgen.messages import Message

_ANY = range(2, 21)
# How many arguments each takes.
FUNCTIONS = {
    **dict.fromkeys(("sqrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan"), range(1, 2)),
    "atan2": range(2, 3),
    **dict.fromkeys(("min", "max", "hypot"), _ANY),
}
RESERVED = ("pi", "π", "g", "inputs", "results", *FUNCTIONS)

_NAME = r"[^\W\d]\w*"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>{_NAME}(?:\.{_NAME})?)|(?P<sign>\S))"
)
_DECIMAL_COMMA = re.compile(r"(?<![\w.])[0-9]+,[0-9]+")
_AS_PRINTED = str.maketrans({"·": "*", "⋅": "*", "×": "*", "−": "-", "–": "-", "²": "^2", "³": "^3"})


class Applied(NamedTuple):
    operator: str  # a sign, "neg" for a leading minus, or a function
    operands: tuple[Tree, ...]


Tree = Applied | str | float  # a str is a name


class _Token(NamedTuple):
    kind: str
    text: str


def is_name(text: str) -> bool:
    return len(text) <= limits.NAME_CHARACTERS and re.fullmatch(_NAME, text.translate(_AS_PRINTED)) is not None


@lru_cache(maxsize=2048)
def parse(formula: str) -> Tree:
    """`formula` starts with its "="."""
    if len(formula) > limits.FORMULA_CHARACTERS:
        raise Refusal(Message("formula-too-long", limit=limits.FORMULA_CHARACTERS))
    if comma := _DECIMAL_COMMA.search(formula):
        raise Refusal(Message("formula-comma", number=quoted(comma[0])))
    text = formula[1:].translate(_AS_PRINTED).replace("**", "^")
    tree = _Parser([_Token(str(each.lastgroup), each[0].strip()) for each in _TOKEN.finditer(text)]).whole()
    if _depth(tree) > limits.FORMULA_DEPTH:
        raise Refusal(Message("formula-too-deep", limit=limits.FORMULA_DEPTH))
    return tree


def renamed(formula: str, names: Mapping[str, str]) -> str:
    def token(found: re.Match[str]) -> str:
        return found[0].replace(found["name"], names[found["name"]]) if found["name"] in names else found[0]

    return _TOKEN.sub(token, formula.translate(_AS_PRINTED))


@lru_cache(maxsize=2048)
def names_in(formula: str) -> tuple[str, ...]:
    """Of variables, inputs and results, each once and in their order."""
    return tuple(name for name in dict.fromkeys(_names(parse(formula))) if name not in ("pi", "g"))


def _names(tree: Tree) -> Iterator[str]:
    if isinstance(tree, str):
        yield tree
    elif isinstance(tree, Applied):
        for operand in tree.operands:
            yield from _names(operand)


def _depth(tree: Tree) -> int:
    return 1 + max(map(_depth, tree.operands)) if isinstance(tree, Applied) else 0


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self.tokens = [_Token("end", ""), *reversed(tokens)]
        self.open_brackets = 0

    def whole(self) -> Tree:
        tree = self.sum()
        if self.tokens[-1].kind != "end":
            raise self.unexpected()
        return tree

    def take(self, *signs: str) -> str:
        return self.tokens.pop().text if self.tokens[-1].text in signs else ""

    def sum(self) -> Tree:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = Applied(sign, (tree, self.product()))
        return tree

    def product(self) -> Tree:
        tree = self.power()
        while sign := self.take("*", "/"):
            tree = Applied(sign, (tree, self.power()))
        return tree

    def power(self) -> Tree:
        sign, tree = self.take("+", "-"), self.atom()
        if self.take("^"):
            tree = Applied("^", (tree, _signed(self.take("+", "-"), self.atom())))
            if self.take("^"):  # spreadsheets read a^b^c from the left, and mathematics from the right
                raise Refusal(Message("formula-two-powers"))
        return _signed(sign, tree)

    def atom(self) -> Tree:
        if self.take("("):
            return self.bracketed(())[0]
        kind, text = self.tokens[-1]
        if kind not in ("number", "name"):
            raise self.unexpected()
        self.tokens.pop()
        if kind == "number":
            return self.number(text)
        if not self.take("("):
            if text in FUNCTIONS:
                raise Refusal(Message("formula-function-alone", name=text))
            return "pi" if text == "π" else text
        if text not in FUNCTIONS:
            raise Refusal(Message("formula-unknown-function", name=quoted(text), functions=", ".join(FUNCTIONS)))
        arguments, takes = self.bracketed((",", ";")), FUNCTIONS[text]
        if len(arguments) not in takes:
            count = takes[0] if len(takes) == 1 else f"{takes[0]}–{takes[-1]}"
            raise Refusal(Message("formula-arguments", name=text, count=count, given=len(arguments)))
        return Applied(text, arguments)

    def number(self, text: str) -> float:
        after = self.tokens[-1]
        if after.kind == "name" or after.text in ("°", "%"):
            raise Refusal(Message("formula-unit", text=quoted(f"{text} {after.text}")))
        if re.search("^[^eE]*[1-9]", text) and not limits.SMALLEST <= float(text) <= limits.LARGEST:
            raise Refusal(Message("formula-out-of-range", smallest=limits.SMALLEST, largest=limits.LARGEST))
        return float(text)

    def bracketed(self, separators: tuple[str, ...]) -> tuple[Tree, ...]:
        self.open_brackets += 1
        if self.open_brackets > limits.FORMULA_DEPTH:
            raise Refusal(Message("formula-too-deep", limit=limits.FORMULA_DEPTH))
        trees = [self.sum()]
        while self.take(*separators):
            trees.append(self.sum())
        if not self.take(")"):
            raise self.unexpected()
        self.open_brackets -= 1
        return tuple(trees)

    def unexpected(self) -> Refusal:
        kind, text = self.tokens[-1]
        if kind == "end":
            return Refusal(Message("formula-open-bracket" if self.open_brackets else "formula-unfinished"))
        return Refusal(Message("formula-unexpected", text=quoted(text)))


def _signed(sign: str, tree: Tree) -> Tree:
    if sign != "-":
        return tree
    return -tree if isinstance(tree, float) else Applied("neg", (tree,))
