"""The rows of the results, assessment and headroom tables."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from reportgen.engine.expression import Figure
from reportgen.engine.findings import Assessment, Check, Result, Unrated
from reportgen.engine.headroom import LOAD_KEYS, SPEED_KEYS, headroom_id
from reportgen.engine.workings import Working
from reportgen.engine.worksheet import SYMBOLS
from reportgen.report.citations import short_label
from reportgen.report.document.authors_formulas import authors_formula
from reportgen.report.document.formulas import EQUALS, Formula, formula
from reportgen.report.document.tree import Bar, Block
from reportgen.report.numbers import known_to, rounded_down
from reportgen.report.views.alike import Cases, cases_alike, first_with_formula, in_order, spans
from reportgen.report.views.digits import value_and_limit
from reportgen.report.views.printing import Printable, lines, phrase, symbol
from reportgen.report.views.workings import Workings
from reportgen.report.wording import Wording
from reportgen.spec.model import Motion

_TYPED = frozenset(SYMBOLS.values()) - {""}


class ResultRow(NamedTuple):
    id: str
    name: str
    symbol: str
    value: str
    unit: str
    formula: Printable  # symbol = formula = numbers = result
    equation: Printable  # symbol = formula
    step: int
    reference: int | str  # its number in `references`; in a dossier that shares them, a short label


class CheckRow(NamedTuple):
    id: str
    name: str
    condition: str
    value: str
    limit: str
    unit: str
    utilisation: str
    bar: Printable | str
    rating: str
    word: str
    governs: bool
    step: str  # the one that gives its value; empty for an input


class HeadroomRow(NamedTuple):
    name: str
    symbol: str
    given: str
    maximum: str  # empty where no value passes
    unit: str
    factor: str  # the maximum over the given value


class Group(NamedTuple):
    title: str  # empty where the spec has no cases
    rows: list[ResultRow] | list[CheckRow] | list[HeadroomRow]
    case: str = ""  # its number


def citation(result: Result, part_type: str, words: Wording) -> str:
    """Where a step's formula comes from. templates/languages/references/ holds the texts."""
    is_input = isinstance(result.formula, Figure) and result.formula.symbol in _TYPED
    name = result.reference or ("given" if is_input else result.id)
    return words.phrases.get(f"reference.{part_type}.{name}") or words.phrases[f"reference.{name}"]


def citations(assessment: Assessment, words: Wording) -> set[str]:
    return {citation(result, assessment.spec.part.type, words) for result in _printed(assessment)}


def _printed(assessment: Assessment) -> list[Result]:
    at_rest = {case.name for case in assessment.spec.cases if case.motion is Motion.STATIC}
    return [
        result
        for result in assessment.results
        if result.formula and not (result.case in at_rest and result.id.removeprefix("flange_") in ("v", "pv"))
    ]


def _numbers_only(write: Callable[[], Formula]) -> Formula:
    """Without its form in symbols, which ends at the second equals sign."""
    whole = write()
    return whole._replace(pieces=whole.pieces[whole.pieces.index(EQUALS, 1) :])


def _kind(check: CheckRow) -> str:
    """A pressure at rest is held against another limit than in motion, and so is another check."""
    return f"{check.id} {check.condition}"


class Tables:
    def __init__(self, assessment: Assessment, words: Wording, objects: list[Block], refers: bool = False) -> None:
        """A part that `refers` to the front of a dossier cites by its short labels, and repeats no formula."""
        self.assessment, self.spec, self.words, self.objects = assessment, assessment.spec, words, objects
        self.numbers = {case.name: number for number, case in enumerate(self.spec.cases, 1)}
        self._every_case = tuple(case.name for case in self.spec.cases if case.name)
        self.authors = Workings(assessment, words, refers)
        early, late = (
            [(each, (each.case,) if each.case else ()) for each in own]
            for own in (self.authors.early, self.authors.late)
        )
        self._steps: list[tuple[Result | Working, Cases]] = [
            *early,
            *in_order(_printed(assessment), self._every_case),
            *late,
        ]
        self.steps = [result for result, _ in self._steps]
        self._step_of = {
            (result.figure.symbol, case): number
            for number, (result, cases) in enumerate(self._steps, 1)
            for case in cases or (None,)
        }
        self._first_with_formula = first_with_formula(self.steps) if refers else {}
        self._cited = [
            self.authors.citation(step) if isinstance(step, Working) else citation(step, self.spec.part.type, words)
            for step in self.steps
        ]
        self.references = list(dict.fromkeys(self._cited))
        self._labels: dict[str, int | str] = {text: number for number, text in enumerate(self.references, 1)}
        authors = dict.fromkeys(
            text for text, step in zip(self._cited, self.steps, strict=True) if isinstance(step, Working)
        )
        self.own_references = {f"A{number}": text for number, text in enumerate(authors, 1)}
        if refers:
            self._labels = {text: short_label(text, words) for text in self.references}
            self._labels |= {text: label for label, text in self.own_references.items()}

    def title(self, case: str | None) -> str:
        if not self.spec.has_cases:
            return ""
        if case is None:
            return phrase(self.words, "results.all_cases")
        return phrase(self.words, "results.case", number=self.numbers[case], name=lines(case))

    def _title_of(self, cases: Cases) -> str:
        if len(cases) < 2 or cases == self._every_case:
            return self.title(cases[0] if len(cases) == 1 else None)
        return phrase(self.words, "results.cases", numbers=spans([self.numbers[case] for case in cases]))

    def results(self) -> list[Group]:
        in_cases = (n for n, (step, _) in enumerate(self._steps, 1) if isinstance(step, Result) and step.case)
        last = max(in_cases, default=len(self._steps))

        def title(numbered: tuple[int, tuple[Result | Working, Cases]]) -> str:
            number, (step, cases) = numbered
            return self.authors.title(
                step, self._together() if number > last and isinstance(step, Result) else self._title_of(cases)
            )

        return [
            Group(name, [self._result(number, step) for number, (step, _) in group])
            for name, group in groupby(enumerate(self._steps, 1), title)
        ]

    def _result(self, step: int, result: Result | Working) -> ResultRow:
        words, figure = self.words, result.figure
        if isinstance(result, Working):
            id, name, written = result.id, self.authors.name(result), partial(authors_formula, result, words)
        else:
            id, name = result.id, words.result_name(result.id, self.spec.part.type)
            written = partial(formula, result, words)
        in_full: Callable[[], Formula] = written
        if first := self._first_with_formula.get(step):
            name = Markup("{} <muted>({})</muted>").format(name, words.text("results.as_step", step=first))
            in_full = partial(_numbers_only, written)
        return ResultRow(
            id=id,
            name=name,
            symbol=symbol(words, figure.symbol),
            value=words.number(known_to(words.shown(figure.kind, figure.value), figure.digits)),
            unit=words.unit(figure.kind),
            formula=Printable(self.objects, in_full),
            equation=Printable(self.objects, partial(written, in_full=False)),
            step=step,
            reference=self._labels[self._cited[step - 1]],
        )

    def checks(self) -> list[Group]:
        """A criterion that is not rated follows the checks of its case."""
        governing = self.assessment.governing
        rows: dict[str | None, list[CheckRow]] = {case.name: [] for case in self.spec.cases}
        found = [(check, self._check(check, check is governing)) for check in self.assessment.checks]
        by_digits = sorted(found, key=lambda each: len(each[1].limit))
        limits = {(check.id, check.capacity.value): row.limit for check, row in by_digits}  # one limit, one figure
        for check, row in found:
            rows.setdefault(check.case, []).append(row._replace(limit=limits[check.id, check.capacity.value]))
        for unrated in self.assessment.unrated:
            rows.setdefault(unrated.case, []).append(self._unrated(unrated))
        return [Group(self.title(case), own, self._number(case)) for case, own in rows.items() if own]

    def once_each(self, checks: Sequence[Group]) -> list[Group]:
        """The same rows, but a check that reads the same in every case with its limit stands once, before the rest."""
        names = {str(number): name for name, number in self.numbers.items()}
        rows = [
            (_kind(row), names.get(group.case), row)
            for group in checks
            for row in group.rows
            if isinstance(row, CheckRow)
        ]
        alike = cases_alike(rows, lambda row: row._replace(bar="", governs=False))
        ahead: dict[Cases, dict[str, CheckRow]] = {cases: {} for cases in sorted(alike.values(), key=len, reverse=True)}
        for id, _, row in rows:
            if id in alike and (row.governs or id not in ahead[alike[id]]):
                ahead[alike[id]][id] = row
        rest = (
            group._replace(rows=[row for row in group.rows if isinstance(row, CheckRow) and _kind(row) not in alike])
            for group in checks
        )
        return [Group(self._title_of(cases), list(own.values())) for cases, own in ahead.items()] + [
            group if group.case else group._replace(title=self._together()) for group in rest if group.rows
        ]

    def _together(self) -> str:
        """The title of what follows from all cases, such as wear."""
        return phrase(self.words, "results.together") if self.spec.has_cases else ""

    def _number(self, case: str | None) -> str:
        return str(self.numbers[case]) if case else ""

    def _step(self, demand: Figure, case: str | None) -> str:
        step = self._step_of.get((demand.symbol, case)) or self._step_of.get((demand.symbol, None))
        return str(step or "")

    def _unrated(self, unrated: Unrated) -> CheckRow:
        words, demand = self.words, unrated.demand
        return CheckRow(
            id=unrated.id,
            name=words.phrases[f"check.{unrated.id}"],
            condition=symbol(words, demand.symbol),
            value=words.number(words.shown(demand.kind, demand.value)),
            limit="–",
            unit=words.unit(demand.kind),
            utilisation="–",
            bar="",
            rating="none",
            word=words.phrases["rating.none"],
            governs=False,
            step=self._step(demand, unrated.case),
        )

    def _check(self, check: Check, governs: bool) -> CheckRow:
        words, rating = self.words, check.rating.value
        is_floor = check.capacity.symbol.endswith(("_min", ",min"))
        relation = " > " if check.id == "clearance" else " ≥ " if is_floor else " ≤ "
        value, limit = value_and_limit(check, self.spec.material, words)
        bound = symbol(words, check.capacity.symbol) or limit
        bar = partial(Bar, check.utilisation or 0.0, check.marginal_above, rating)
        return CheckRow(
            id=check.id,
            name=words.check_name(check.id),
            condition=symbol(words, check.demand.symbol) + relation + bound,
            value=value,
            limit=limit,
            unit=words.unit(check.demand.kind),
            utilisation=words.utilisation(check),
            bar="" if check.utilisation is None else Printable(self.objects, bar),
            rating=rating,
            word=words.phrases[f"rating.{rating}"],
            governs=governs,
            step=self._step(check.demand, check.case)
            or self._step(check.capacity, check.case) * (check.id == "rating_life"),
        )

    def headroom(self) -> Iterator[Group]:
        words = self.words
        found = {(result.id, result.case): result.figure for result in self.assessment.results}
        for case in self.spec.cases:
            rows = []
            for key in (*LOAD_KEYS, *SPEED_KEYS):
                if given := case.inputs.get(key):
                    highest = found.get((headroom_id(key), case.name))
                    maximum = words.number(rounded_down(words.shown(given.kind, highest.value))) if highest else ""
                    if (key, case.name) in self.assessment.unlimited:
                        maximum = words.text("headroom.unlimited")
                    factor = rounded_down(highest.value / given.value, 3) if highest and given.value else 0
                    row = HeadroomRow(
                        name=words.input_name(key, self.spec.part.type),
                        symbol=symbol(words, SYMBOLS[key]),
                        given=words.number(words.shown(given.kind, given.value)),
                        maximum=maximum,
                        unit=words.unit(given.kind),
                        factor=words.number(factor) if factor else "–",
                    )
                    rows.append(row)
            yield Group(self.title(case.name), rows, self._number(case.name))
