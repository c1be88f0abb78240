"""The results that people come for, besides the verdict: life, wear, torque and the like."""

from collections.abc import Iterator
from typing import NamedTuple

from reportgen.engine.findings import Assessment, Result
from reportgen.report.wording import Wording

_LIVES = {"rating_life": "", "rating_life_at_least": "≥\u00a0", "rating_life_at_most": "≤\u00a0", "life": ""}
_GREATEST = ("wear", "torque", "lowering_torque", "thrust", "friction_power", "running_temperature")
_LEAST = ("efficiency",)
ANSWERS = (*_LIVES, *_GREATEST, *_LEAST)


class Answer(NamedTuple):
    name: str
    figure: str
    case: str | None  # the worst, where the cases differ


def answers(assessment: Assessment, words: Wording) -> Iterator[Answer]:
    """Of several cases, each answer is that of the worst one. A life is that of all together."""
    spec = assessment.spec
    factors = [case.inputs["service_factor"].value for case in spec.cases if "service_factor" in case.inputs]
    if any(factor != 1 for factor in factors):
        ends = dict.fromkeys((min(factors) if len(factors) == len(spec.cases) else 1.0, max(factors)))
        yield Answer(words.input_name("service_factor", spec.part.type), "–".join(map(words.number, ends)), None)
    for id in ANSWERS:
        if found := _of(assessment, id):
            worst = (max if id in _GREATEST else min)(found, key=lambda result: result.figure.value)
            differ = len({result.figure.value for result in found}) > 1
            yield Answer(
                words.result_name(id, spec.part.type), words.figure(worst.figure), worst.case if differ else None
            )


def life_of(assessment: Assessment, words: Wording) -> str:
    """The maker's rating life or a bound on it, else the life until the allowable wear."""
    lives = (sign + words.figure(result.figure) for id, sign in _LIVES.items() for result in _of(assessment, id))
    return next(lives, "")


def _of(assessment: Assessment, id: str) -> list[Result]:
    found = [result for result in assessment.results if result.id == id]
    return [result for result in found if result.case is None] if id in _LIVES and assessment.spec.has_cases else found
