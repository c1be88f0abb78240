"""An author's check at every sample at once. It may follow any law, so no search could be sure of its worst."""

from collections.abc import Callable, Mapping
from functools import cache, reduce
from typing import Any

import numpy as np

from reportgen.spec.formulas.arithmetic import CONSTANTS
from reportgen.spec.formulas.model import OwnCheck, Stated, Variable
from reportgen.spec.formulas.syntax import Applied, Tree, parse
from reportgen.spec.histories.numbers import Array

_OPERATIONS: dict[str, Callable[..., Any]] = {
    **{"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power},
    **{"neg": np.negative, "abs": np.abs, "sqrt": np.sqrt},
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "hypot": lambda *values: reduce(np.hypot, values),
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "tan": lambda degrees: np.tan(np.radians(degrees)),
    "asin": lambda ratio: np.degrees(np.arcsin(ratio)),
    "acos": lambda ratio: np.degrees(np.arccos(ratio)),
    "atan": lambda ratio: np.degrees(np.arctan(ratio)),
    "atan2": lambda y, x: np.degrees(np.arctan2(y, x)),
}


def worst_samples(
    check: OwnCheck, variables: Mapping[str, Variable], figures: Mapping[str, Array | float]
) -> list[int]:
    """Where the value is greatest against its limit: as a ratio, and as a difference, which a temperature needs.

    `figures` are the inputs and results that it names. A sample that cannot be worked out is the worst.
    """

    @cache
    def named(name: str) -> Any:
        if name in variables:
            return side(variables[name].stated)
        return CONSTANTS[name].value if name in CONSTANTS else figures[name]

    def side(stated: Stated) -> Any:
        return worked_out(parse(stated)) if isinstance(stated, str) else stated.value

    def worked_out(tree: Tree) -> Any:
        if isinstance(tree, Applied):
            return _OPERATIONS[tree.operator](*map(worked_out, tree.operands))
        return named(tree) if isinstance(tree, str) else tree

    with np.errstate(all="ignore"):
        value, limit = side(check.value), side(check.limit)
        return [int(np.argmax(score)) for score in (np.abs(np.divide(value, limit)), np.subtract(value, limit))]
