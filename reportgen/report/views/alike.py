"""What is the same in every load case is printed once: a step, a check or an input."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple, TypeVar

from reportgen.engine.expression import Operation, Term
from reportgen.engine.findings import Result

Item = TypeVar("Item")
Cases = tuple[str, ...]  # their names; none for what does not depend on a case


class Step(NamedTuple):
    result: Result
    cases: Cases


def cases_alike(items: Iterable[tuple[str, str | None, Item]], content: Callable[[Item], Hashable]) -> dict[str, Cases]:
    """From id, case and item: the ids that several cases have, all with the same content, and those cases."""
    found: dict[str, dict[str, Hashable]] = defaultdict(dict)
    for id, case, item in items:
        if case is not None:
            found[id][case] = content(item)
    return {id: tuple(each) for id, each in found.items() if len(each) > 1 and len(set(each.values())) == 1}


def in_order(results: Sequence[Result], every_case: Cases) -> list[Step]:
    """What the cases share comes first, then each case, then what follows from them all, such as wear.

    A step moves ahead only together with the steps that it rests on.
    """
    last = max((index + 1 for index, result in enumerate(results) if result.case), default=0)
    alike = cases_alike(((result.id, result.case, result) for result in results), _as_printed)
    shared: dict[str, Step] = {}
    own: list[Step] = []
    behind: set[tuple[str, str | None]] = set()  # the symbol and case of each step that stays with its case
    for result in results[:last]:
        leaves = result.formula.leaves() if result.formula else ()
        if result.case is None or result.id in shared:
            shared.setdefault(result.id if result.case else f"{result.id} of all", Step(result, ()))
        elif result.id in alike and behind.isdisjoint((leaf.symbol, result.case) for leaf in leaves):
            shared[result.id] = Step(result, () if alike[result.id] == every_case else alike[result.id])
        else:
            alike.pop(result.id, None)
            own.append(Step(result, (result.case,)))
            behind.add((result.figure.symbol, result.case))
    ahead = sorted(shared.values(), key=lambda step: -len(step.cases or every_case))
    return [*ahead, *own, *(Step(result, ()) for result in results[last:])]


def _as_printed(result: Result) -> Hashable:
    leaves = result.formula.leaves() if result.formula else ()
    figures = tuple((leaf.symbol, leaf.value, _read_at(getattr(leaf, "at", ""))) for leaf in leaves)
    return result.figure.symbol, result.figure.value, result.reference, figures


def _read_at(place: object) -> object:
    """Where a factor was read from a chart: a figure's value, or a choice."""
    return getattr(place, "value", place)


def first_with_formula(steps: Sequence[object]) -> dict[int, int]:
    """For each step whose formula an earlier case has too, the number of that step. Steps count from 1."""
    first: dict[Hashable, int] = {}
    found = {
        number: first.setdefault((step.id, _form(step.formula)), number)
        for number, step in enumerate(steps, 1)
        if isinstance(step, Result) and isinstance(step.formula, Operation)
    }
    return {number: earlier for number, earlier in found.items() if earlier != number}


def _form(term: Term) -> Hashable:
    """As it reads in symbols."""
    if isinstance(term, Operation):
        return term.operator, *map(_form, term.operands)
    return next(term.leaves()).symbol or term.value


def spans(numbers: Sequence[int]) -> str:
    """Such as 1–4, 6."""
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda each: each[1] - each[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
