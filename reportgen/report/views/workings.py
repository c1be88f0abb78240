"""The steps of the author's variables, formulas and checks: in a report, and once for all parts in a dossier."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from reportgen.engine.findings import Assessment, Result
from reportgen.engine.workings import Role, Working, symbol_of, workings
from reportgen.report.document.authors_formulas import authors_formula
from reportgen.report.document.tree import Block
from reportgen.report.views.digits import is_converted
from reportgen.report.views.printing import Printable, lines, phrase, symbol
from reportgen.report.wording import NO_BREAK, Wording
from reportgen.spec.formulas.model import AUTHORS
from reportgen.spec.model import Spec


class SharedRow(NamedTuple):
    step: str
    name: str
    formula: Printable
    source: str
    parts: str  # only where parts differ in a variable of this name


class Workings:
    """Those that come before the results, and those that follow them."""

    def __init__(self, assessment: Assessment, words: Wording, in_dossier: bool) -> None:
        self.spec, self.words = assessment.spec, words
        steps = workings(assessment)
        printed = [step for step in steps if not (in_dossier and step.is_shared)]
        self.early = [step for step in printed if not step.is_late]
        self.late = [step for step in printed if step.is_late]
        put_in = {leaf.symbol for step in printed for leaf in step.term.leaves()}
        self._elsewhere = [step for step in steps if in_dossier and step.is_shared and step.figure.symbol in put_in]

    def title(self, step: Result | Working, case_title: str) -> str:
        """Of the group that a step stands in. Ours need one of their own only to end that of the author's."""
        if isinstance(step, Working):
            own = phrase(self.words, "workings.late_title" if step.is_late else "workings.title")
            is_first = not step.is_late and step.case == self.early[0].case
            titles = [own, case_title if step.case else "", self._reference_to_shared() if is_first else ""]
            return Markup(" · ").join(filter(None, titles))
        return case_title or (phrase(self.words, "workings.results_title") if self.early else "")

    def _reference_to_shared(self) -> str:
        """For a part in a dossier."""

        def named(step: Working) -> Markup:
            marks = dict.fromkeys((step.figure.symbol, symbol_of(step.name)))
            return Markup(" = ").join(symbol(self.words, mark) for mark in marks)

        names = Markup(", ").join(map(named, self._elsewhere))
        return phrase(self.words, "workings.see_shared", names=names) if names else ""

    def name(self, step: Working) -> str:
        words = self.words
        match step.role:
            case Role.VARIABLE:
                return _variable_name(self.spec, step, words)
            case Role.INPUT:
                is_share = step.name == "share"
                return words.text("column.share") if is_share else words.input_name(step.name, self.spec.part.type)
            case Role.CHECK:
                return words.check_name(step.name)
            case Role.LIMIT:
                return words.text("workings.limit")

    def citation(self, step: Working) -> str:
        if step.role is Role.VARIABLE:
            source = self.spec.variables[step.name].source
        elif step.role is Role.INPUT:
            source = dict(self.spec.report.sources).get(step.name, "")
        else:
            source = next(check.source for check in self.spec.checks if check.id == step.name)
        source = " ".join(source.split()).removesuffix(".")
        return self.words.text("workings.sourced", source=source) if source else self.words.text("workings.unsourced")


def _variable_name(spec: Spec, step: Working, words: Wording) -> str:
    """Its label, then what was typed if that was converted, and the file's value if another is on trial."""
    variable = spec.variables[step.name]
    typed, asides = variable.quantity, []
    if typed and typed.unit and is_converted(typed, words.shown(step.figure.kind, step.figure.value)):
        asides.append(typed.typed.replace(" ", NO_BREAK))
    if variable.in_place_of:
        asides.append(words.text("workings.tried", old=variable.in_place_of))
    name = lines(variable.label) or step.name
    return Markup("{} <muted>({})</muted>").format(name, ", ".join(asides)) if asides else name


def authors_field_name(field: str, words: Wording) -> str:
    """A field such as variables.payload.value or checks[Pin].limit in the report's words."""
    if field.startswith("variables."):
        _, name, *keys = field.split(".")
        subject, key = words.text("workings.variable_name", name=name), "".join(keys)
    elif field.startswith(AUTHORS):
        return words.text("workings.check", name=field.removeprefix(AUTHORS))
    else:
        name, _, key = field.removeprefix("checks[").rpartition("].")
        subject = words.text("workings.check", name=name)
    return f"{subject}: {words.phrases[f'workings.key.{key}']}" if f"workings.key.{key}" in words.phrases else subject


def shared_rows(assessments: Sequence[Assessment], words: Wording, objects: list[Block]) -> list[SharedRow]:
    """Every inherited variable that a part uses, once for each value that it has."""
    steps: dict[tuple[object, ...], tuple[Spec, Working]] = {}
    users = defaultdict(list)
    for assessment in assessments:
        spec = assessment.spec
        for step in workings(assessment, with_primes=False):
            if step.is_shared:
                key = (step.name, spec.variables[step.name], *(leaf.value for leaf in step.term.leaves()))
                steps.setdefault(key, (spec, step))
                users[key].append(spec.part.position or spec.part.name)
    counts = Counter(step.name for _, step in steps.values())
    plain_first = sorted(steps.items(), key=lambda item: bool(item[1][1].formula))
    return [
        SharedRow(
            f"V{number}",
            _variable_name(spec, step, words),
            Printable(objects, partial(authors_formula, step, words)),
            lines(spec.variables[step.name].source),
            words.text("workings.only_for", parts=", ".join(users[key])) if counts[step.name] > 1 else "",
        )
        for number, (key, (spec, step)) in enumerate(plain_first, 1)
    ]
