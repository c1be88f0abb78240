"""The greatest value of a variable up to which every part that uses it passes.

Each trial reads the specs anew, so it is rated exactly as `--set` would rate it. The author's formulas may follow any
law, so the search walks from the given value in small steps, and closes in on the first change that it meets.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from reportgen.batch.jobs import Job, Settings, read_job
from reportgen.engine.assessment import rating_only
from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Check, governing
from reportgen.engine.life.search import Outcome
from reportgen.engine.workings import Role, workings
from reportgen.errors import Problem, ReportgenError, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.formulas.amounts import read_amount
from reportgen.spec.formulas.scope import needs
from reportgen.spec.model import Spec
from reportgen.spec.text.quantity import Quantity, plain_number
from reportgen.spec.units import Kind

DIGITS = 4  # of the answer, which is rounded down
_STEP, _NEAR = 1.05, 4.0  # each step is 5 %, up to four times or a quarter of the given value
_LONG_STEP, _FAR = 2.0, 1e6
_ZERO_OF_A_SCALE = -460.0  # a temperature is stepped from below absolute zero, in °C as in °F


class Obstacle(NamedTuple):
    """Why a value does not pass."""

    part: str
    check: Check | None = None  # None where the part can no longer be rated as it was
    problem: Problem | None = None


class Largest(NamedTuple):
    name: str
    value: Quantity | None  # None where no value passes, or where none fails
    obstacle: Obstacle | None  # what a little more runs into; None where no value fails

    def to_json(self) -> dict[str, Any]:
        value, obstacle = self.value, self.obstacle
        check = obstacle and obstacle.check
        return {
            "name": self.name,
            "value": value.kind.in_json_unit(value.value) if value else None,
            "unit": value.kind.json_unit if value else None,
            "part": obstacle.part if obstacle else None,
            "criterion": check.id if check else None,
            "case": check.case if check else None,
            "unlimited": obstacle is None,
        }


class _User(NamedTuple):
    job: Job
    part: str
    given: Quantity
    outcome: Outcome  # with the given value


def largest(jobs: Sequence[Job], settings: Settings, name: str) -> Largest:
    """Raises ReportgenError where a spec has errors, since that part might be the one that limits."""
    users = list(_users(jobs, settings, name))
    if not users:
        raise ReportgenError(Problem("--largest", Message("variable-used-nowhere", name=quoted(name))))
    return _Search(users, settings, name).run()


def _users(jobs: Sequence[Job], settings: Settings, name: str) -> Iterator[_User]:
    for job in jobs:
        if job.problems:
            raise SpecError(job.problems)
        spec = read_job(job, settings)
        if any(each.of_a_case == name for each in spec.variables.values()):
            raise ReportgenError(Problem("--largest", Message("variable-differs-by-case", name=quoted(name))))
        if name in spec.variables:
            yield _User(job, spec.part.name, _given(spec, name), Calculation(spec).outcome)


def _given(spec: Spec, name: str) -> Quantity:
    variable = spec.variables[name]
    if variable.quantity:
        return variable.quantity
    if any("." in each for each in needs([variable.formula], spec.variables)):
        raise ReportgenError(Problem("--largest", Message("largest-of-a-result", name=quoted(name))))
    steps = workings(rating_only(Calculation(spec)))
    figure = next(step.figure for step in steps if (step.role, step.name) == (Role.VARIABLE, name))
    return read_amount(f"{plain_number(figure.kind.si.express(figure.value))} {figure.kind.si.label}")


class _Search:
    def __init__(self, users: list[_User], settings: Settings, name: str) -> None:
        self.users, self.settings, self.name = users, settings, name
        self.given = min((user.given for user in users), key=lambda given: given.value)
        self.zero = _ZERO_OF_A_SCALE if self.given.kind is Kind.TEMPERATURE else 0.0

    def run(self) -> Largest:
        start = self.given.number
        if start < self.zero:
            raise ReportgenError(Problem("--largest", Message("largest-of-a-negative", name=quoted(self.name))))
        obstacle, last = self._obstacle(start), start
        for number in self._steps(start, up=obstacle is None):
            found = self._obstacle(number)
            if found and not obstacle:
                return self._between(last, number, found)
            if obstacle and not found:
                return self._between(number, last, obstacle)
            last = number
        return Largest(self.name, None, obstacle)

    def _steps(self, start: float, up: bool) -> Iterator[float]:
        if start == self.zero:  # no multiple of zero gets anywhere
            yield from (1e-6 * 1.5**count for count in range(70 * up))
            return
        ratio = 1.0
        while ratio < _FAR:
            ratio *= _STEP if ratio < _NEAR else _LONG_STEP
            yield self.zero + (start - self.zero) * (ratio if up else 1 / ratio)

    def _between(self, good: float, bad: float, obstacle: Obstacle) -> Largest:
        for _ in range(16):  # halvings of a step, which leave less than the last digit
            middle = (good + bad) / 2
            found = self._obstacle(middle)
            good, bad, obstacle = (good, middle, found) if found else (middle, bad, obstacle)
        step = 10.0 ** (math.floor(math.log10(abs(good) or 1)) - DIGITS + 1)
        rounded = (float(f"{math.floor(each / step + 1e-9) * step:.12g}") for each in (bad, good))
        number = next((each for each in rounded if not self._obstacle(each)), good)
        return Largest(self.name, read_amount(self._text(number)), obstacle)

    def _text(self, number: float) -> str:
        return f"{plain_number(number)} {self.given.unit}".strip()

    def _obstacle(self, number: float) -> Obstacle | None:
        """A pass that rates fewer criteria than the given value does is none."""
        settings = self.settings._replace(tried={**self.settings.tried, self.name: self._text(number)})
        for user in self.users:
            try:
                calculation = Calculation(read_job(user.job, settings))
                found = None if calculation.passes else Obstacle(user.part, governing(calculation.checks))
                found = found or (None if calculation.outcome.shows_as_much_as(user.outcome) else Obstacle(user.part))
            except SpecError as error:
                found = Obstacle(user.part, problem=error.problems[0])
            if found:
                self.users.sort(key=lambda other: other is not user)  # it is the likeliest to stop the next trial too
                return found
        return None
