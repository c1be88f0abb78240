"""Rates a spec."""

import math
from collections.abc import Iterable
from dataclasses import replace

from reportgen.engine.acceptance import with_acceptances
from reportgen.engine.calculation import Calculation
from reportgen.engine.corrections import LeftOut
from reportgen.engine.doubts import weighed
from reportgen.engine.findings import Assessment, Note
from reportgen.engine.headroom import case_maxima, headroom
from reportgen.engine.notes import add_general_notes
from reportgen.engine.remedies import remedies
from reportgen.spec.model import Spec


def assess(spec: Spec) -> Assessment:
    """Rate every criterion in every load case, and find the headroom and what would cure a design that lacks it."""
    return assess_without(spec, frozenset())


def assess_without(spec: Spec, left_out: LeftOut) -> Assessment:
    """With some corrections left out, as an earlier method rated it."""
    calculation = Calculation(spec, left_out=left_out)
    rated = rating_only(calculation)
    maxima = [case_maxima(calculation, sheet) for sheet in calculation.cases]
    limits = [result for pair in zip(calculation.cases, maxima, strict=True) for result in headroom(*pair)]
    return replace(
        rated,
        results=(*rated.results, *limits),
        remedies=tuple(remedies(calculation, maxima)),
        unlimited=frozenset(
            (key, sheet.case.name)
            for sheet, highest in zip(calculation.cases, maxima, strict=True)
            for key, value in highest.items()
            if value == math.inf
        ),
    )


def rating_only(calculation: Calculation) -> Assessment:
    """Without headroom and remedies, whose search takes most of the time."""
    add_general_notes(calculation)
    # Each case works out the figures that all of them share; one copy is kept.
    results = {(result.id, result.case): result for sheet in calculation.sheets for result in sheet.results.values()}
    notes = weighed(calculation, _once_each(note for sheet in calculation.sheets for note in sheet.notes))
    return Assessment(
        spec=calculation.spec,
        results=tuple(results.values()),
        checks=tuple(calculation.checks),
        notes=with_acceptances(calculation.spec, notes),
        remedies=(),
        unrated=tuple(each for sheet in calculation.sheets for each in sheet.unrated),
    )


def _once_each(notes: Iterable[Note]) -> tuple[Note, ...]:
    """A note that several cases or limits raise is said once, and names the keys of them all."""
    said: dict[tuple[str, object], Note] = {}
    for note in notes:
        topic = note.code, note.details.get("subject")
        earlier = said.get(topic, note)
        details = dict(note.details)
        if isinstance(new := details.get("keys"), tuple) and isinstance(old := earlier.details["keys"], tuple):
            details["keys"] = tuple(dict.fromkeys(old + new))
        is_certain = any(each.reserved and not each.otherwise for each in (earlier, note))
        otherwise = () if is_certain else tuple(dict.fromkeys(earlier.otherwise + note.otherwise))
        said[topic] = Note(note.code, details, note.reserved or earlier.reserved, otherwise)
    return tuple(said.values())
