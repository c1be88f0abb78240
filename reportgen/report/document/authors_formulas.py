"""Writes a formula of the author's out like one of ours, in units that a pocket calculator can take as they stand."""

import math

from reportgen.engine.expression import PI, Figure, Operation, Term
from reportgen.engine.findings import Result
from reportgen.engine.workings import AuthorsOperation, Working
from reportgen.report.document.formulas import EQUALS, Formula, formula, natural_unit
from reportgen.report.document.runs import Run, symbol_runs
from reportgen.report.numbers import INPUT_DIGITS, RESULT_DIGITS, is_exact
from reportgen.report.wording import Wording
from reportgen.spec.formulas.arithmetic import OF_LIKE_AMOUNTS
from reportgen.spec.formulas.dimensions import coherent_kind, dimension_of
from reportgen.spec.units import size_of

_TAKE_NO_UNIT = ("sin", "cos", "tan", "asin", "acos", "atan")


def authors_formula(step: Working, words: Wording, *, in_full: bool = True) -> Formula:
    figure, term = step.figure, step.term
    if not step.formula:
        digits = INPUT_DIGITS if is_exact(words.shown(figure.kind, figure.value), INPUT_DIGITS) else RESULT_DIGITS + 1
        value = Run(words.quantity(figure.kind, figure.value, digits), bold=True)
        return Formula(symbol_runs(words.symbol(figure.symbol)), (EQUALS, value))

    def gives_the_unit(term: Term) -> bool:
        return math.isclose(*(size_of(natural_unit(each, words.units)) for each in (term, figure)))

    has_mass = any("kilogram" in dict(leaf.kind.si.powers) for leaf in term.leaves())
    coherent = _in_coherent_units(term, in_metres=has_mass)
    is_familiar = not (has_mass and words.units == "us")  # as a mass in lbf·s²/in is not
    if not _units_agree(term, words.units) or (is_familiar and gives_the_unit(coherent) and not gives_the_unit(term)):
        term = coherent
    return formula(Result(step.name, step.case, figure, term), words, in_full=in_full)


def _units_agree(term: Term, system: str) -> bool:
    """Not where N·mm are added to N·m, or where a root or a sine would be taken of a ratio of m to mm."""
    if not isinstance(term, Operation):
        return True
    units = [natural_unit(operand, system) for operand in term.operands]
    sizes = [size_of(unit) for unit in units]
    if term.operator in OF_LIKE_AMOUNTS:
        agree = all(math.isclose(size, sizes[0]) for size in sizes)
    elif term.operator in _TAKE_NO_UNIT:
        agree = math.isclose(sizes[0], 1)
    elif term.operator in ("^", "sqrt"):
        exponent = term.operands[1].value if term.operator == "^" else 0.5
        whole = all(abs(power * exponent - round(power * exponent)) < 1e-9 for _, power in units[0])
        agree = whole and all(math.isclose(size, 1) for size in sizes[1:])
    else:
        agree = True
    return agree and all(_units_agree(operand, system) for operand in term.operands)


def _in_coherent_units(term: Term, in_metres: bool) -> Term:
    if isinstance(term, Operation):
        operands = (_in_coherent_units(operand, in_metres) for operand in term.operands)
        return AuthorsOperation(term.operator, term.value, *operands)
    assert isinstance(term, Figure)
    if term is PI:
        return term
    kind = coherent_kind(dimension_of(term.kind), in_metres)
    return Figure(term.symbol, kind, term.value, calculated=term.calculated)
