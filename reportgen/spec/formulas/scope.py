"""Gives each name in a formula its value, working out the formulas that it stands on first."""

from collections.abc import Callable, Iterable, Mapping
from difflib import get_close_matches

from reportgen import limits
from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.formulas import dimensions
from reportgen.spec.formulas.arithmetic import Amount, evaluate
from reportgen.spec.formulas.conversions import refuse_converted_angles
from reportgen.spec.formulas.dimensions import described, dimension_of
from reportgen.spec.formulas.model import Stated, Variable
from reportgen.spec.formulas.syntax import Tree, names_in, parse
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.units import Kind

NO_SERVICE_FACTOR = Quantity(1.0, Kind.NUMBER)


class FormulaFault(Refusal):
    """`owner` is the variable or input in whose formula it lies. `missing` is a name that has no value here."""

    def __init__(self, message: str, owner: str = "", missing: str = "") -> None:
        super().__init__(message)
        self.owner, self.missing = owner, missing


class Scope:
    def __init__(self, variables: Mapping[str, Variable], figures: Mapping[str, Quantity]) -> None:
        """`figures` are those of one load case, under names such as inputs.load and results.p."""
        self.variables, self.figures = variables, {"inputs.service_factor": NO_SERVICE_FACTOR, **figures}
        self.known: dict[str, Amount] = {}  # each after all that it stands on
        self._open: list[str] = []

    def amount(self, stated: Stated, owner: str = "") -> Amount:
        if isinstance(stated, Quantity):
            return self._input(stated, owner) if stated.formula else Amount(stated.value, dimension_of(stated.kind))
        for name in names_in(stated):
            self.named(name, owner)
        return _blaming(owner, lambda: self._worked_out(parse(stated)))

    def _worked_out(self, tree: Tree) -> Amount:
        amount = evaluate(tree, self.known)
        refuse_converted_angles(tree, self.known)
        return _in_range(amount)

    def named(self, name: str, asked_by: str = "") -> Amount:
        if name in self.known:
            return self.known[name]
        if name in self._open:
            loop = " → ".join([*self._open[self._open.index(name) :], name])
            raise FormulaFault(Message("formula-loop", loop=loop), asked_by)
        if len(self._open) >= limits.FORMULA_CHAIN:
            raise FormulaFault(Message("formula-chain", limit=limits.FORMULA_CHAIN), asked_by)
        stated = self.variables[name].stated if name in self.variables else self.figures.get(name)
        if stated is None:
            raise FormulaFault(self._unknown(name), asked_by, name)
        self._open.append(name)
        try:
            self.known[name] = self.amount(stated, name)
        finally:
            self._open.pop()
        return self.known[name]

    def _input(self, pending: Quantity, owner: str) -> Amount:
        amount = self.amount(pending.formula, owner)
        return _blaming(owner, lambda: _as_kind(amount, pending.kind))

    def _unknown(self, name: str) -> Message:
        block, _, key = name.partition(".")
        there = [each.partition(".")[2] for each in self.figures if each.startswith(f"{block}.")]
        if key and block == "results" and not there:
            return Message("formula-results-too-early", name=name)
        if key and there:
            return Message("formula-no-such-figure", name=quoted(name), names=", ".join(there))
        others = [*self.variables, *self.figures, "pi"]
        alike = [each for each in others if each.rpartition(".")[2].lower() == name.lower()]
        if meant := alike or get_close_matches(name, list(self.variables), 1, 0.7):
            return Message("formula-misspelt-name", name=quoted(name), meant=meant[0])
        return Message("formula-unknown-name", name=quoted(name))


def needs(stated: Iterable[Stated], variables: Mapping[str, Variable]) -> list[str]:
    """The variables, inputs and results that these stand on, directly or through variables."""
    found: dict[str, None] = {}
    waiting = [each.formula if isinstance(each, Quantity) else each for each in stated]
    while waiting:
        formula = waiting.pop()
        for name in names_in(formula) if formula else ():
            if name not in found and name in variables:
                waiting.append(variables[name].formula)
            found[name] = None
    return list(found)


def _blaming(owner: str, work: Callable[[], Amount]) -> Amount:
    try:
        return work()
    except Refusal as refusal:
        raise FormulaFault(refusal.message, owner) from None


def _in_range(amount: Amount) -> Amount:
    if amount.value and not limits.SMALLEST <= abs(amount.value) <= limits.LARGEST:
        raise Refusal(Message("formula-out-of-range", smallest=limits.SMALLEST, largest=limits.LARGEST))
    return amount


def _as_kind(amount: Amount, kind: Kind) -> Amount:
    """A speed of rotation counts revolutions, so an angle in a time is divided by one."""
    found, wanted = amount.dimension, dimension_of(kind)
    if (kind, found) in ((Kind.SPEED, dimensions.ANGULAR_VELOCITY), (Kind.REVOLUTIONS, dimensions.ANGLE)):
        return Amount(amount.value / 360, wanted)
    if found == wanted:
        return amount
    units = {"found": described(found), "wanted": described(wanted)}
    if dimensions.product(found, dimensions.ACCELERATION) == wanted:
        raise Refusal(Message("formula-mass-for-force", **units))
    if "degree" in dict(found) and dimensions.product(found, dimensions.ANGLE, -dict(found)["degree"]) == wanted:
        raise Refusal(Message("formula-angle-left", **units))
    raise Refusal(Message("formula-dimension", **units))
