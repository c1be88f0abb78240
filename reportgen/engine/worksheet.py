"""The sheet on which one load case is calculated. A part type reads its inputs here and writes its formulas."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from reportgen.engine.corrections import Correction, LeftOut
from reportgen.engine.expression import Figure, Term
from reportgen.engine.findings import Check, Note, Result, Unrated
from reportgen.engine.rating import rate
from reportgen.spec.account import Otherwise
from reportgen.spec.fields import CASE, FIGURES, INPUTS
from reportgen.spec.forms import PartForm
from reportgen.spec.model import Case, Friction, Motion, Spec
from reportgen.spec.units import Kind

SYMBOLS = {key: field.symbol for key, field in (INPUTS | CASE | FIGURES).items()}


class Worksheet:
    def __init__(
        self, spec: Spec, case: Case, trial: Mapping[str, float] = {}, left_out: LeftOut = frozenset()
    ) -> None:
        """`trial` puts other values in place of some inputs, to find what would pass."""
        self.spec, self.case, self.material, self._trial = spec, case, spec.material, trial
        if "friction" in trial:  # its formula follows an input
            self.material = spec.material._replace(friction=Friction(trial["friction"], trial["friction"]))
        self._left_out = left_out
        self._worked_out: dict[str, Figure] = {}
        self.moving = case.motion is not Motion.STATIC
        self.results: dict[str, Result] = {}
        self.checks: list[Check] = []
        self.unrated: list[Unrated] = []
        self.notes: list[Note] = []
        self.wearing: dict[str, Figure] = {}  # p·v of each sliding surface

    def corrected(self, correction: Correction) -> bool:
        """True, unless a stored report is being recalculated under the method that made it."""
        return correction not in self._left_out

    def has(self, *keys: str) -> bool:
        for key in keys:  # asked hundreds of times for each part, where a generator would take twice as long
            if key not in self.case.inputs and key not in self.spec.inputs and key not in self._worked_out:
                return False
        return True

    def work_out(self, key: str, figure: Figure) -> None:
        """Let a calculated figure serve as an input, as the running temperature does."""
        self._worked_out[key] = figure

    def blank(self) -> "Worksheet":
        """A fresh sheet for the same inputs."""
        return Worksheet(self.spec, self.case, self._trial, self._left_out)

    def __getitem__(self, key: str) -> Figure:
        """An input, or a figure of the material."""
        if key in self._worked_out:
            return self._worked_out[key]
        per_case = key in self.case.inputs
        given = self.case.inputs[key] if per_case else self.spec.inputs.get(key) or self.material.figures[key]
        return Figure(SYMBOLS[key], given.kind, self._trial.get(key, given.value), per_case)

    def result(self, id: str, symbol: str, kind: Kind, formula: Term, reference: str = "") -> Figure:
        calculated = not isinstance(formula, Figure) or formula.calculated
        figure = Figure(symbol, kind, formula.value, formula.per_case, calculated)
        self.results[id] = Result(id, self.case.name if formula.per_case else None, figure, formula, reference)
        return figure

    def check(self, id: str, demand: Figure, capacity: Figure, marginal_above: float | None = None) -> None:
        threshold = marginal_above or self.spec.criteria.marginal_above
        utilisation = demand.value / capacity.value
        case = self.case.name if demand.per_case else None
        self.checks.append(Check(id, case, demand, capacity, utilisation, threshold, rate(utilisation, threshold)))

    def leave_unrated(self, id: str, demand: Figure, limit: str) -> None:
        self.unrated.append(Unrated(id, self.case.name, demand, limit))
        self.reserve("limit_not_rated", keys=(limit,))

    def note(self, code: str, **details: Figure | str | tuple[str, ...]) -> None:
        self.notes.append(Note(code.replace("_", "-"), details))

    def reserve(self, code: str, **details: Figure | str | tuple[str, ...]) -> None:
        """A note that also stands beside the verdict."""
        self.notes.append(Note(code.replace("_", "-"), details, reserved=True))

    def doubt(self, code: str, *otherwise: Otherwise, **details: Figure | str | tuple[str, ...]) -> None:
        """A reservation, unless the design rates no worse with these alternatives."""
        self.notes.append(Note(code.replace("_", "-"), details, reserved=True, otherwise=otherwise))


class PartType(NamedTuple):
    form: PartForm
    calculate: Callable[[Worksheet], None]
    enlarge: tuple[str, ...]  # the sizes that a remedy may increase, one at a time
    reduce: tuple[str, ...] = ()  # and those that it may decrease
    pointless_when: Mapping[str, str] = {}  # for a size, the note that means more of it would not really help
