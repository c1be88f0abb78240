"""What the page shows beside the form. It is made of the report's own views and figures."""

import re
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from markupsafe import Markup

from reportgen.engine.findings import Assessment, Note
from reportgen.engine.parts import PART_TYPES
from reportgen.loading import spec_from_bytes
from reportgen.report.document.tree import Bar, Block
from reportgen.report.figures.shapes import Drawing, Label
from reportgen.report.figures.sketches import sketch
from reportgen.report.numbers import known_to
from reportgen.report.theme import Theme
from reportgen.report.views.report import report_variables
from reportgen.report.wording import Wording, phrases, wording_for
from reportgen.spec.starter import starter_spec
from reportgen.web.draft import Draft
from reportgen.web.saying import label, paths_named, reworded, with_labels
from reportgen.web.svg import bar, svg
from reportgen.web.words import wording

# Beside the checks, these are what a designer watches.
_KEY_RESULTS = (
    "rating_life",
    "rating_life_at_least",
    "life",
    "life_best",
    "running_temperature",
    "clearance_min",
    "clearance_max",
)
_OBJECT = re.compile(r'<object index="(\d+)"/>')


class Tile(NamedTuple):
    name: str
    case: str  # empty where the part has no load cases
    value: str
    unit: str


class Reservation(NamedTuple):
    text: str
    controls: dict[str, str]  # the label of each that may clear it
    is_accepted: bool


def variables(assessment: Assessment, language: str, objects: list[Block]) -> dict[str, Any]:
    """In the page's language, whatever that of the PDF."""
    spec = assessment.spec
    translated = replace(assessment, spec=replace(spec, report=spec.report._replace(language=language)))
    shown = report_variables(translated, Theme(), spec.original.name, objects)
    words, has_life = wording_for(translated.spec), any(each.id == "rating_life" for each in assessment.results)
    causes = [note for note in assessment.notes if note.code.startswith("life-") and not (note.reserved or has_life)]
    return shown | {"why_no_life": [words.note(note, spec.part.type) for note in causes]}


def tiles(assessment: Assessment, words: Wording) -> list[Tile]:
    spec, found = assessment.spec, []
    for result in (each for each in assessment.results if each.id in _KEY_RESULTS):
        name = words.phrases.get(f"part.{spec.part.type}.result.{result.id}") or words.text(f"result.{result.id}")
        case = result.case or words.text("web.part.all_cases") * spec.has_cases
        figure = result.figure
        value = words.number(known_to(words.shown(figure.kind, figure.value), figure.digits))
        found.append(Tile(name, case, value, words.unit(figure.kind)))
    return found


def reservations(draft: Draft, words: Wording) -> list[Reservation]:
    found, part_type = [], draft.part_type
    for note in draft.assessment.reservations if draft.assessment else ():
        listed = [f"inputs.{key}" for detail in note.details.values() if type(detail) is tuple for key in detail]
        named = paths_named(wording("de").reservation(note, part_type).replace(note.subject, ""))
        named += paths_named(" ".join(change.key for change in note.otherwise))
        if not named and "limits" in phrases("en").get(f"clear.{note.code}", ""):
            named = [f"material.{key}" for key in ("p_allow", "v_allow", "pv_allow")]
        paths = [path for path in (*listed, *named) if draft.relevance.asks_for(path) and draft.opened.text]
        text = reservation_text(note, part_type, words)
        found.append(Reservation(text, {path: label(words, path, part_type) for path in paths}, bool(note.accepted)))
    return found


def reservation_text(note: Note, part_type: str, words: Wording) -> str:
    """What it quotes stays as the author typed it."""
    text = reworded(words.reservation(note, part_type), words)
    own = text.split(note.subject) if note.subject else [text]
    return note.subject.join(with_labels(piece, words, part_type) for piece in own)


def with_figures(html: str, objects: list[Block]) -> Markup:
    """Draws what the template printed. A user's text cannot pass for a figure's place, because its < is escaped."""

    def drawn(place: re.Match[str]) -> str:
        figure = objects[int(place[1])]
        return svg(figure) if isinstance(figure, Drawing) else bar(figure) if isinstance(figure, Bar) else ""

    return Markup(_OBJECT.sub(drawn, html))


@cache
def type_pictures(language: str) -> dict[str, Markup]:
    """The sketch of each part type's starter, without its figures."""
    pictures = {}
    for name, part in PART_TYPES.items():
        drawing = sketch(spec_from_bytes(starter_spec(part.form, name).encode(), name), wording(language))
        pictures[name] = svg(drawing._replace(marks=[m for m in drawing.marks if not isinstance(m, Label)]))
    return pictures
