"""A part's row in the overview of a dossier."""

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.engine.findings import Assessment
from reportgen.engine.headroom import LOAD_KEYS, headroom_id
from reportgen.report.answers import life_of
from reportgen.report.numbers import rounded_down
from reportgen.report.views.joints import type_name
from reportgen.report.views.printing import lines
from reportgen.report.views.statements import caveat, reservations
from reportgen.report.wording import NO_BREAK, Wording
from reportgen.spec.model import Spec
from reportgen.spec.resolve.criteria import MARGINAL_ABOVE

_SIZES = ("diameter", "inner_diameter", "outer_diameter", "length", "width", "nut_length")


class PartRow(NamedTuple):
    section: int
    position: str
    name: str
    type_name: str
    size: str  # or its part number
    material: str
    load: str  # the greatest of any case
    life: str
    headroom: str  # the factor by which every case's load may rise
    criterion: str
    utilisation: str
    threshold: str  # only where it is not the usual one
    rating: str
    word: str
    caveat: str
    reservations: Sequence[str]  # the open ones first
    open_reservations: int


def part_row(section: int, assessment: Assessment, words: Wording) -> PartRow:
    spec, check = assessment.spec, assessment.governing
    is_usual = check.utilisation is None or check.marginal_above == MARGINAL_ABOVE
    return PartRow(
        section=section,
        position=spec.part.position,
        name=lines(spec.part.name),
        type_name=type_name(spec, words),
        size=spec.part.designation or _size(spec, words),
        material=_short(words.material_name(spec.material.name), spec),
        load=_load(spec, words),
        life=life_of(assessment, words) or "–",
        headroom=_headroom(assessment, words),
        criterion=words.check_name(check.id),
        utilisation=words.utilisation(check),
        threshold="" if is_usual else words.text("dossier.threshold", threshold=words.percent(check.marginal_above)),
        rating=check.rating.value,
        word=words.text(f"rating.{check.rating}"),
        caveat=caveat(len(assessment.reservations), words, assessment.accepted_count),
        reservations=reservations(assessment, words, with_cure=False),
        open_reservations=sum(not note.accepted for note in assessment.reservations),
    )


def _short(name: str, spec: Spec) -> str:
    """Without the layers that a library's name lists in its brackets."""
    title, _, brackets = name.partition(" (")
    return title if spec.material.origin and " / " in brackets else name


def _size(spec: Spec, words: Wording) -> str:
    sizes = [spec.inputs[key] for key in _SIZES if key in spec.inputs]
    numbers = " × ".join(words.number(words.shown(size.kind, size.value)) for size in sizes)
    figures = f"{numbers}\u00a0{words.unit(sizes[0].kind)}" if sizes else ""
    return ", ".join(filter(None, (spec.choices.get("thread"), figures)))


def _load(spec: Spec, words: Wording) -> str:
    key = next((key for key in LOAD_KEYS if any(key in case.inputs for case in spec.cases)), "")
    loads = [case.inputs[key] for case in spec.cases if key in case.inputs]
    return words.quantity(loads[0].kind, max(load.value for load in loads)).replace(NO_BREAK, " ") if loads else "–"


def _headroom(assessment: Assessment, words: Wording) -> str:
    """The least over the cases and their loads. There is none where some load has no value that passes."""
    highest = {(result.id, result.case): result.figure.value for result in assessment.results}
    factors = [
        highest.get((headroom_id(key), case.name), 0.0) / given.value
        for case in assessment.spec.cases
        for key, given in case.inputs.items()
        if key in LOAD_KEYS and given.value and (key, case.name) not in assessment.unlimited
    ]
    least = min(factors, default=0.0)
    return f"×\u00a0{words.number(rounded_down(least, 3))}" if least else "–"
