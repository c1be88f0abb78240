"""The author's variables in the form, and the value that stands beside each formula."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from reportgen.engine.expression import Figure
from reportgen.engine.workings import Role, Working, workings
from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.report.wording import Wording
from reportgen.spec.formulas.amounts import read_amount
from reportgen.spec.formulas.dimensions import kind_of
from reportgen.spec.formulas.model import AUTHORS, Variable
from reportgen.spec.formulas.scope import Scope
from reportgen.spec.formulas.syntax import RESERVED, is_name
from reportgen.web.draft import Draft
from reportgen.web.entries import VARIABLES, items_of
from reportgen.web.relevance import CASES


def value_path(name: str) -> str:
    return f"{VARIABLES}.{name}.value"


def variable_names(draft: Draft) -> list[str]:
    """The inherited ones first."""
    paths = (*draft.inherited, *draft.entries, *draft.texts)
    return list(dict.fromkeys(path.split(".")[1] for path in paths if path.startswith(f"{VARIABLES}.")))


def add_variable(draft: Draft, name: str) -> Draft:
    if not is_name(name) or name in RESERVED or "." in name:
        raise Refusal(Message("web-variable-name", reserved=", ".join(sorted(RESERVED))))
    return draft.changed_to({value_path(name): ""} | draft.texts)


def worked_out(draft: Draft, words: Wording) -> dict[str, str]:
    """By the path of each control that holds or inherits a formula."""
    values: dict[str, list[str]] = defaultdict(list)
    for step in workings(draft.assessment, with_primes=False) if draft.assessment else ():
        if step.formula:
            path, value = _path_of(step, draft), words.figure(step.figure)
            values[path].append(f"{value} ({step.case})" if step.case and not path.startswith(CASES) else value)
    alone = {value_path(name): words.figure(figure) for name, figure in _variables_alone(draft)}
    return alone | {path: "; ".join(each) for path, each in values.items()}


def _path_of(step: Working, draft: Draft) -> str:
    if step.role is Role.VARIABLE:
        return value_path(step.name)
    if step.role is Role.INPUT:
        cases = [case for case in _items(draft, CASES) if step.case in (None, draft.in_force(f"{case}.name"))]
        paths = [f"{block}.{step.name}" for block in (*cases, "inputs", "material")]
        return next((path for path in paths if draft.in_force(path).startswith("=")), "")
    named = (each for each in _items(draft, "checks") if AUTHORS + draft.in_force(f"{each}.name") == step.name)
    return f"{next(named, '')}.{'value' if step.role is Role.CHECK else 'limit'}"


def _items(draft: Draft, path: str) -> list[str]:
    return items_of(draft.texts, path) or items_of(draft.inherited, path)


def _variables_alone(draft: Draft) -> Iterator[tuple[str, Figure]]:
    """Those that stand on other variables only. They have a value in a shared file too, and while a part has errors."""
    variables = {}
    for name in variable_names(draft):
        text = draft.in_force(value_path(name))
        with suppress(Refusal):
            variables[name] = Variable(name, None, text) if text.startswith("=") else Variable(name, read_amount(text))
    scope = Scope(variables, {})
    scope.figures = {}  # not even the service factor is known
    for name in (name for name, each in variables.items() if each.formula):
        with suppress(Refusal):
            amount = scope.named(name)
            yield name, Figure(name, kind_of(amount.dimension, amount.value), amount.value, calculated=True)
