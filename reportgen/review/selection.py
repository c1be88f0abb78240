"""Ranks the library's materials for one duty."""

import math
from pathlib import Path
from typing import NamedTuple

from reportgen import limits
from reportgen.engine.assessment import assess
from reportgen.engine.findings import Assessment, Check, governing
from reportgen.engine.life.envelope import is_made_as_another_type, other_k
from reportgen.engine.rating import Rating
from reportgen.errors import Problem, SpecError
from reportgen.files import read_bytes
from reportgen.loading import catalogue
from reportgen.messages import Message
from reportgen.spec.library import Library, is_textbook_family
from reportgen.spec.model import Original, Spec
from reportgen.spec.resolve.catalogue import Catalogue
from reportgen.spec.resolve.reader import read_spec
from reportgen.spec.text.nodes import Document, read_document

# The same for every material. So is wear, which a ranking rates only with the guide range.
_SAME_FOR_ALL = (
    "critical_speed",
    "buckling",
    "load",
    "load_rating",
    "wear",
    "eye",
    "static_load_rating",
    "root_stress",
)


class Selection(NamedTuple):
    ranked: dict[str, Assessment]  # by library id, the best first
    refused: dict[str, str]  # why a material cannot be rated for this duty


def select(path: Path, library: str | None = None) -> Selection:
    data = read_bytes(path, limits.SPEC_BYTES)
    return select_for(read_document(data, str(path)), Original(path.name, data), library)


def select_for(document: Document, original: Original, library: str | None = None) -> Selection:
    """For a spec that need not be saved."""
    known = catalogue(library)
    used: dict[str, Library] = {}

    def remember(named: str | None) -> Library:
        """The spec, or a file that it extends, may name a library of its own."""
        used["library"] = known.library(named)
        return used["library"]

    rated: dict[str, Assessment] = {}
    refused: dict[str, tuple[Problem, ...]] = {}
    unfit: dict[str, str] = {}
    candidates = [entry.id for entry in known.library(None).values()]
    needs_a_liner = _is_a_makers_spherical_bearing(document, original, known)
    for id in candidates:
        try:
            spec = read_spec(document, original, known._replace(library=remember), candidate=id)
            if needs_a_liner and spec.material.origin and not spec.material.origin.part_types:
                unfit[id] = Message("material-not-a-liner")
            elif reason := outside_envelope(spec):
                unfit[id] = reason
            else:
                rated[id] = assess(spec)
        except SpecError as error:
            refused[id] = error.problems
        candidates += [entry.id for entry in used.pop("library", {}).values() if entry.id not in candidates]

    if not rated and not unfit and (common := set.intersection(*map(set, refused.values()))):
        raise SpecError(problem for problem in next(iter(refused.values())) if problem in common)
    order = sorted(rated, key=lambda id: _rank(rated[id]))
    reasons = {id: f"{problems[0].field}: {problems[0].message.split(';')[0]}" for id, problems in refused.items()}
    return Selection({id: rated[id] for id in order}, reasons | unfit)


def _is_a_makers_spherical_bearing(document: Document, original: Original, known: Catalogue) -> bool:
    """Its load rating is that of its own sliding pair, and says nothing of a bush's material in its place."""
    try:
        part = read_spec(document, original, known).part
    except SpecError:  # as where it names no material yet
        return False
    return part.type == "spherical" and bool(part.designation)


def depends_on_material(check: Check) -> bool:
    return check.id not in _SAME_FOR_ALL


def deciding(assessment: Assessment) -> Check:
    """The worst of the checks that depend on the material."""
    return governing([check for check in assessment.checks if depends_on_material(check)] or assessment.checks)


def outside_envelope(spec: Spec) -> str:
    """Why the material is no candidate for this part, if it is none."""
    if is_made_as_another_type(spec):
        return Message("material-of-another-type", part_type=spec.part.type)
    if own := other_k(spec):
        return Message("material-of-another-rating", own=own.typed)
    return ""


def rating_of(assessment: Assessment) -> str:
    """A material that is not shown to last the required life is no pass."""
    return "not rated" if assessment.overall is Rating.PASS and _lacks_life(assessment) else assessment.overall.value


def _lacks_life(assessment: Assessment) -> bool:
    return any(each.id == "rating_life" for each in assessment.unrated)


def _rank(assessment: Assessment) -> tuple[float, ...]:
    """By rating; one whose required life is not rated comes just before those that fail, and a family after grades.

    A limit that is missing or borrowed flatters the utilisation, so it counts before the utilisation does.
    """
    check, origin = deciding(assessment), assessment.spec.material.origin
    closeness = check.strain if check.rating is Rating.PASS else check.utilisation or math.inf
    fails = check.rating is Rating.FAIL
    rating = fails, _lacks_life(assessment) and not fails, check.rating.severity
    borrowed = sum(note.reserved or bool(note.otherwise) for note in assessment.notes)  # a harmless doubt counts too
    is_a_family = bool(origin and is_textbook_family(origin))
    return *rating, is_a_family, len({each.id for each in assessment.unrated}), borrowed, closeness
