"""Rates each doubt both ways. It stays a reservation only if its alternative rates worse, and is otherwise a note."""

from collections.abc import Iterable, Sequence

from reportgen.engine.calculation import Calculation
from reportgen.engine.corrections import Correction
from reportgen.engine.findings import Note, governing
from reportgen.engine.provisos import reserve_provisos
from reportgen.engine.rating import Rating
from reportgen.errors import Refusal
from reportgen.spec.account import Otherwise
from reportgen.spec.otherwise import read_otherwise


def weighed(calculation: Calculation, notes: Sequence[Note]) -> tuple[Note, ...]:
    """Doubts that are each harmless alone are also tried all together."""
    if not calculation.spanning.corrected(Correction.OTHER_READING):
        return tuple(note._replace(otherwise=()) for note in notes)
    found = [_weighed(calculation, note, note.otherwise) if note.otherwise else note for note in notes]
    harmless = [note for note in found if note.otherwise and not note.reserved]
    if len(harmless) > 1:
        together = _weighed(calculation, harmless[0], [change for note in harmless for change in note.otherwise])
        if together.reserved:
            found = [_jointly(note, together) if note in harmless else note for note in found]
    return tuple(found)


def _jointly(note: Note, together: Note) -> Note:
    return note._replace(details={**note.details, "jointly": ()}, reserved=True, worse=together.worse)


def _weighed(calculation: Calculation, note: Note, changes: Iterable[Otherwise]) -> Note:
    try:
        other = _other_reading(calculation, changes)
    except (Refusal, KeyError, ArithmeticError):  # it does not fit this part, so nothing shows that it is harmless
        return note._replace(reserved=True)
    if other.checks and _badness(other) > _badness(calculation):
        return note._replace(reserved=True, worse=governing(other.checks))
    loses_a_check = not _rated(calculation) <= _rated(other)
    return note._replace(reserved=loses_a_check or not _open_points(other) <= _open_points(calculation))


def _badness(calculation: Calculation) -> tuple[int, float]:
    """The rating. A design that fails either way rates worse if it fails by more, for its remedies fall short."""
    overall = calculation.overall
    excess = (governing(calculation.checks).utilisation or 1.0) if overall is Rating.FAIL else 0.0
    return overall.severity, round(excess, 6)


def _other_reading(calculation: Calculation, changes: Iterable[Otherwise]) -> Calculation:
    """With the doubts that it raises in turn, as a higher temperature does about a limit that has no curve."""
    left_out = frozenset(each for each in Correction if not calculation.spanning.corrected(each))
    other = Calculation(read_otherwise(calculation.spec, changes), left_out=left_out)
    known = {(change.key, change.case) for change in _alternatives(calculation)}
    further = [change for change in _alternatives(other) if (change.key, change.case) not in known]
    other = Calculation(read_otherwise(other.spec, further), left_out=left_out) if further else other
    reserve_provisos(other)
    return other


def _alternatives(calculation: Calculation) -> list[Otherwise]:
    return [change for sheet in calculation.sheets for note in sheet.notes for change in note.otherwise]


def _rated(calculation: Calculation) -> set[str]:
    return {check.id for check in calculation.checks}


def _open_points(calculation: Calculation) -> set[object]:
    """The reservations that have no alternative, and the limits that are missing."""
    notes = [note for sheet in calculation.sheets for note in sheet.notes]
    notes += [note for case in calculation.lives for life in case.surfaces for note in life.caveats]
    missing = {each.limit for sheet in calculation.cases for each in sheet.unrated}
    return {(note.code, note.subject) for note in notes if note.reserved and not note.otherwise} | missing
