"""Rates a spec."""

from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Assessment
from reportgen.engine.headroom import case_maxima, headroom
from reportgen.engine.notes import add_general_notes
from reportgen.engine.remedies import remedies
from reportgen.spec.model import Spec


def assess(spec: Spec) -> Assessment:
    """Rate every criterion in every load case, and find the headroom and what would cure a design that lacks it."""
    calculation = Calculation(spec)
    add_general_notes(calculation)
    maxima = [case_maxima(calculation, sheet) for sheet in calculation.cases]
    # Each case works out the figures that all of them share; one copy is kept.
    results = {(result.id, result.case): result for sheet in calculation.sheets for result in sheet.results.values()}
    limits = [result for pair in zip(calculation.cases, maxima, strict=True) for result in headroom(*pair)]
    notes = {(note.code, note.details.get("keys")): note for sheet in calculation.sheets for note in sheet.notes}
    return Assessment(
        spec=spec,
        results=(*results.values(), *limits),
        checks=tuple(calculation.checks),
        notes=tuple(notes.values()),
        remedies=tuple(remedies(calculation, maxima)),
    )
