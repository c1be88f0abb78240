"""The author's variables and formulas as steps of the calculation, each with the engine's own tree."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from enum import Enum, auto
from typing import NamedTuple

from reportgen.engine.calculation import history_sheets
from reportgen.engine.expression import PI, Figure, Operation, Term
from reportgen.engine.findings import Assessment
from reportgen.engine.own_checks import named_figures
from reportgen.engine.worksheet import SYMBOLS
from reportgen.spec.formulas.arithmetic import CONSTANTS, OPERATIONS, Amount, evaluate, operands_of
from reportgen.spec.formulas.dimensions import dimension_of, kind_of
from reportgen.spec.formulas.model import Stated
from reportgen.spec.formulas.scope import needs
from reportgen.spec.formulas.syntax import Applied, Tree, names_in, parse
from reportgen.spec.model import Case, Spec
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.units import Kind

_NAMES = "alpha beta gamma delta epsilon eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega Delta"
_GREEK = dict(zip(_NAMES.split(), "αβγδεηθκλμνξρστφχψωΔ", strict=True))
_GRAVITY = Figure("g", kind_of(CONSTANTS["g"].dimension), CONSTANTS["g"].value)


class Role(Enum):
    VARIABLE = auto()
    INPUT = auto()  # or a figure of the material
    CHECK = auto()
    LIMIT = auto()  # of a check


class Working(NamedTuple):
    role: Role
    name: str  # of the variable, or the input's key, or the check's id
    case: str | None
    figure: Figure
    term: Term
    formula: str  # as typed; empty for a plain value
    is_late: bool  # it follows the results
    is_shared: bool  # with the other parts of the machine: it and all that it stands on are inherited variables

    @property
    def id(self) -> str:
        return f"{self.role.name.lower()}.{self.name}"


class AuthorsOperation(Operation):
    """It has the value that was rated, and is recalculated by the rules of a formula."""

    __slots__ = ()

    def __init__(self, operator: str, value: float, *operands: Term) -> None:
        self.operator, self.value, self.operands, self.per_case = operator, value, operands, False

    def recalculate(self, number_of: Callable[[Figure], float]) -> float:
        return OPERATIONS[self.operator](*[operand.recalculate(number_of) for operand in self.operands])


def workings(assessment: Assessment, with_primes: bool = True) -> list[Working]:
    """Each after all that it stands on. What is the same in every load case comes first, and once."""
    spec = assessment.spec
    if not spec.has_formulas:
        return []
    symbols = _symbols(spec, _symbols_taken(assessment) if with_primes else set())
    by_case = [_Workings(assessment, case, symbols).all() for case in spec.cases]
    contents: dict[str, set[object]] = defaultdict(set)
    for case, steps in zip(spec.cases, by_case, strict=True):
        for step in steps:
            contents[step.id].add((step.formula, *(leaf.value for leaf in step.term.leaves())))
        for key in (key for key, given in case.inputs.items() if not given.formula):
            contents[f"input.{key}"].add(None)
    shared: dict[str, Working] = {}
    own: list[Working] = []
    for steps in by_case:
        of_this_case: set[str] = set()  # symbols
        for step in steps:
            if len(contents[step.id]) == 1 and of_this_case.isdisjoint(leaf.symbol for leaf in step.term.leaves()):
                shared.setdefault(step.id, step._replace(case=None))
            else:
                own.append(step)
                of_this_case.add(step.figure.symbol)
    return sorted([*shared.values(), *own], key=lambda step: step.is_late)


def _symbols_taken(assessment: Assessment) -> set[str]:
    """Those that the report has for something else. After `load: =F`, F is the load."""
    spec = assessment.spec
    blocks = (spec.inputs, spec.material.figures, *(case.inputs for case in spec.cases))
    inputs = {SYMBOLS[key] for b in blocks for key, each in b.items() if each.formula != f"={SYMBOLS[key]}"}
    steps = (result for result in assessment.results if result.formula)
    return inputs | {result.figure.symbol for result in steps} | {check.demand.symbol for check in assessment.checks}


def _symbols(spec: Spec, taken: set[str]) -> dict[str, str]:
    """A prime sets a variable apart from another figure that has its symbol."""
    symbols: dict[str, str] = {}
    for name in spec.variables:
        letter, mark, subscript = symbol_of(name).partition("_")
        while letter + mark + subscript in taken:
            letter += "′"
        symbols[name] = letter + mark + subscript
        taken.add(symbols[name])
    return symbols


def symbol_of(name: str) -> str:
    """theta is θ, and both F_2 and F2 have a subscript."""
    letter, mark, subscript = re.sub(r"^([^\W\d_]+)(?=\d+$)", r"\1_", name.strip("_")).partition("_")
    return _GREEK.get(letter, letter) + mark + subscript.replace("_", ",") or "x"


class _Workings:
    """Those of one load case."""

    def __init__(self, assessment: Assessment, case: Case, symbols: Mapping[str, str]) -> None:
        self.spec: Spec = assessment.spec
        self.case, self.symbols = case, symbols
        self.given = {**self.spec.material.figures, **self.spec.inputs, **case.inputs}
        inputs = {"service_factor": Figure(SYMBOLS["service_factor"], Kind.NUMBER, 1.0)} | {
            key: Figure(SYMBOLS[key], each.kind, each.value, calculated=bool(each.formula))
            for key, each in self.given.items()
        }
        results = {each.id: each.figure for each in assessment.results if each.case in (None, case.name)}
        self.figures = named_figures(inputs, results)
        self.rated = {check.id: check for check in assessment.checks if check.case in (None, case.name)}
        self.done: set[str] = set()
        sheets = history_sheets(self.spec) if case.history and self.spec.checks else []
        self.history = next((sheet for sheet in sheets if sheet.case is case), None)

    def all(self) -> list[Working]:
        """The plain values stand first, in the order in which they were typed."""
        variables = self.spec.variables
        steps = [step for name, each in variables.items() if each.quantity for step in self._named(name)]
        steps += [step for key in self.given for step in self._named(f"inputs.{key}")]
        for own in self.spec.checks:
            if check := self.rated.get(own.id):
                if self.history:
                    self._turn_to(self.history.figures_deciding(own.id))
                sides = ((Role.CHECK, own.value, check.demand), (Role.LIMIT, own.limit, check.capacity))
                for role, stated, figure in sides[: 1 + isinstance(own.limit, str)]:
                    steps += self._before(stated)
                    formula = stated if isinstance(stated, str) else ""
                    term = self._term(parse(formula)) if formula else figure
                    steps.append(Working(role, own.id, check.case, figure, term, formula, True, False))
        return steps

    def _turn_to(self, sample: Mapping[str, Figure]) -> None:
        """Each check has its own worst sample, for which a variable that follows from it is worked out anew."""
        changed = {name for name, new in sample.items() if (old := self.figures.get(name)) and old.value != new.value}
        variables = self.spec.variables
        self.done -= {name for name, each in variables.items() if changed & set(needs([each.stated], variables))}
        self.figures |= sample

    def _before(self, stated: Stated) -> Iterator[Working]:
        for name in names_in(stated) if isinstance(stated, str) else ():
            yield from self._named(name)

    def _named(self, name: str) -> Iterator[Working]:
        if name in self.done:
            return
        self.done.add(name)
        key = name.removeprefix("inputs.")
        if name in self.spec.variables:
            yield from self._variable(name)
        elif key in self.given and (formula := self.given[key].formula):
            yield from self._before(formula)
            figure, term = self.figures[name], self._term(parse(formula))
            yield Working(Role.INPUT, key, self.case.name, figure, term, formula, False, False)

    def _variable(self, name: str) -> Iterator[Working]:
        variable = self.spec.variables[name]
        yield from self._before(variable.stated)
        if isinstance(typed := variable.stated, Quantity):
            amount = Amount(typed.value, dimension_of(typed.kind))
        else:
            amount = evaluate(parse(typed), self._amounts)
        kind = kind_of(amount.dimension, amount.value)
        figure = self.figures[name] = Figure(self.symbols[name], kind, amount.value, calculated=bool(variable.formula))
        stands_on = needs([variable.stated], self.spec.variables)
        yield Working(
            Role.VARIABLE,
            name,
            self.case.name if any("." in each for each in stands_on) else None,
            figure,
            self._term(parse(variable.formula)) if variable.formula else figure,
            variable.formula,
            is_late=any(each.startswith("results.") for each in stands_on),
            is_shared=all(f"variables.{each}" in self.spec.account.inherited for each in (name, *stands_on)),
        )

    @property
    def _amounts(self) -> Mapping[str, Amount]:
        return {name: Amount(each.value, dimension_of(each.kind)) for name, each in self.figures.items()}

    def _term(self, tree: Tree) -> Term:
        known = self._amounts

        def term(tree: Tree, amount: Amount) -> Term:
            if isinstance(tree, str):
                return {"pi": PI, "g": _GRAVITY}.get(tree) or self.figures[tree]
            if not isinstance(tree, Applied):
                return Figure("", kind_of(amount.dimension), tree)
            operands = map(term, tree.operands, operands_of(tree, known))
            return AuthorsOperation(tree.operator, amount.value, *operands)

        return term(tree, evaluate(tree, known))
