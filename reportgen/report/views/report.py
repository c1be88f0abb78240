"""The variables that a report template sees. docs/templates.md lists them for template authors."""

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from reportgen.engine.findings import Assessment
from reportgen.report.document.templating import run_template
from reportgen.report.document.tree import ROLES, Block, Picture, Section, texts_of
from reportgen.report.figures.sketches import sketch
from reportgen.report.record.attachments import sha256
from reportgen.report.record.earlier import Earlier
from reportgen.report.record.enclosures import Enclosure
from reportgen.report.sequels import repeats_its_reservation
from reportgen.report.theme import Theme
from reportgen.report.views import account, statements
from reportgen.report.views.case_tables import case_tables, common_inputs, headroom_table
from reportgen.report.views.changes import changes
from reportgen.report.views.diagrams import diagrams
from reportgen.report.views.enclosed import attachment_rows, figure_views
from reportgen.report.views.histories import history_views
from reportgen.report.views.inputs import case_keys, case_rows, idle_figures, input_rows, material_view
from reportgen.report.views.joints import type_name
from reportgen.report.views.printing import Printable, lines, phrase
from reportgen.report.views.results import Tables
from reportgen.report.views.shared import is_about_the_source, refers_to_shared
from reportgen.report.views.utilisation import matrices
from reportgen.report.wording import Wording, wording_for
from reportgen.resources import BUILT_IN_TEMPLATES
from reportgen.spec.model import Project, Spec
from reportgen.version import VERSION


class RevisionView(NamedTuple):
    revision: str
    date: str
    by: str
    change: str


class ProjectView(NamedTuple):
    name: str
    number: str
    client: str
    revision: str
    date: str
    prepared_by: str
    checked_by: str
    approved_by: str
    revisions: list[RevisionView]


class PartView(NamedTuple):
    name: str
    position: str
    drawing: str
    description: str
    type: str
    type_name: str


class Signer(NamedTuple):
    role: str
    title: str
    name: str


class ThemeView(NamedTuple):
    company: str
    footer: str
    has_logo: bool


def page_variables(project: Project, theme: Theme, words: Wording) -> dict[str, Any]:
    """What a report and a dossier's front pages have in common."""
    texts = {key: lines(value) for key, value in project._asdict().items() if isinstance(value, str)}
    revisions = [
        RevisionView(each.revision, words.date(each.date) if each.date else "", each.by, lines(each.change))
        for each in project.revisions
    ]
    return {
        "t": partial(phrase, words),
        "language": words.language,
        "units": words.units,
        "version": VERSION,
        "theme": ThemeView(theme.company, theme.footer, theme.logo is not None),
        "project": ProjectView(**texts, date=words.date(project.date), revisions=revisions),
        "signers": [Signer(role, words.text(f"signoff.{role}"), texts[f"{role}_by"]) for role in ROLES],
    }


class Extras(NamedTuple):
    """What a report prints beyond its assessment."""

    enclosed: Sequence[Enclosure] = ()
    earlier: Earlier | None = None
    at_the_front: Sequence[Enclosure] = ()  # its files that a dossier prints once for several parts


_NO_EXTRAS = Extras()


def report_section(
    assessment: Assessment, theme: Theme, spec_name: str, *, in_dossier: bool = False, extras: Extras = _NO_EXTRAS
) -> Section:
    objects: list[Block] = []
    template = assessment.spec.report.template
    variables = report_variables(assessment, theme, spec_name, objects, in_dossier, extras)
    section = run_template(template, variables, objects)
    if template not in BUILT_IN_TEMPLATES:
        _add_what_is_left_out(section, variables, objects)
    return section


def _add_what_is_left_out(section: Section, variables: dict[str, Any], objects: list[Block]) -> None:
    """A template decides the look. It may not hide a reservation, nor drop what the spec or the command asked for."""
    printed = " ".join(" ".join(texts_of(section.blocks)).split())
    unread = (*variables["unread"], *variables["ignored_columns"])
    if variables["verdict"].caveat not in printed or any(" ".join(text.split()) not in printed for text in unread):
        section.blocks[:0] = run_template("parts/caveat", variables, objects).blocks
    left_out = {
        "account": any(row.file not in printed for row in variables["displaced"]),
        "figures": variables["figures"] and not any(isinstance(each, Picture) for each in objects),
        "changes": variables["changes"] and " ".join(variables["changes"].sentence.split()) not in printed,
        "attachments": any(file.name not in printed for file in variables["attachments"]),
    }
    if omitted := [name for name, is_left_out in left_out.items() if is_left_out]:
        section.blocks.extend(run_template("parts/omitted", variables | {"omitted": omitted}, objects).blocks)


def report_variables(
    assessment: Assessment,
    theme: Theme,
    spec_name: str,
    objects: list[Block],
    in_dossier: bool = False,
    extras: Extras = _NO_EXTRAS,
) -> dict[str, Any]:
    """`objects` fills as formulas and figures are printed."""
    spec, words = assessment.spec, wording_for(assessment.spec)
    part, material, refers = spec.part, material_view(spec, words), in_dossier and refers_to_shared(spec)
    tables = Tables(assessment, words, objects, refers)
    checks, limits, headroom = tables.checks(), material.rows, list(tables.headroom())
    inputs, cases = input_rows(spec, words), list(case_rows(spec, words))
    common = common_inputs(spec, cases, words)
    verdict, notes = statements.verdict(assessment, words), statements.notes(assessment, assessment.notes, words)
    further = [
        text
        for text, note in zip(notes, assessment.notes, strict=True)
        if not (repeats_its_reservation(note, words) or (refers and is_about_the_source(note)))
    ]
    quoted = {note.subject for note in assessment.reservations}
    idle = list(filter(None, [idle_figures(spec, limits, words)]))
    without_rows = {key for key, _ in spec.report.sources}
    with_rows = {row.key for row in (*inputs, *limits)} | (case_keys(spec) if spec.has_cases else set())
    texts = map(lines, (part.name, part.position, part.drawing, part.description))
    return page_variables(spec.project, theme, words) | {
        "part": PartView._make([*texts, part.type, type_name(spec, words)]),
        "verdict": verdict,
        "unread": [lines(text) for text in spec.account.unread if text not in quoted],
        "ignored_columns": spec.account.ignored_columns,
        "utilisation": matrices(assessment, checks),
        "inputs": inputs,
        "cases": cases,
        "common_inputs": common,
        "case_tables": case_tables(cases, common),
        "case_remarks": account.sources_of(spec, case_keys(spec) - {row.key for row in common}, words) if cases else [],
        "origins": [*idle, *account.sources_of(spec, without_rows - with_rows, words), *account.origins(spec, words)],
        "case_sources": account.sources_of(spec, case_keys(spec), words) if spec.has_cases else [],
        "material": material,
        "remarks": [*idle, *account.other_remarks(spec, with_rows, words)],
        "displaced": account.displaced_rows(spec, words),
        "histories": history_views(assessment, words, objects),
        "sketch": Printable(objects, partial(sketch, spec, words)),
        "results": tables.results(),
        "references": tables.references,
        "checks": checks,
        "checks_once": tables.once_each(checks),
        "charts": diagrams(assessment, words, objects),
        "headroom": headroom,
        "headroom_table": headroom_table(headroom),
        "remedies": list(statements.remedies(assessment, words)),
        "notes": notes,
        "further_notes": further,
        "author_notes": [lines(note) for note in spec.report.notes if note],
        "own_notes": [lines(note) for note in spec.report.notes if note and not _is_unread(note, spec)],
        "basis": list(statements.basis(assessment, words, tables.references)),
        "figures": figure_views(extras.enclosed, objects),
        "attachments": attachment_rows(extras.enclosed, words),
        "changes": extras.earlier and changes(assessment, extras.earlier, words),
        "spec_name": spec_name,
        "spec_sha256": sha256(spec.original.data),
        "in_dossier": in_dossier,
        "refers": refers,
        "own_references": tables.own_references,
        "own_limits": statements.own_limits(assessment, words) if refers else "",
        "at_the_front": [lines(each.text if each.image else each.name) for each in extras.at_the_front],
    }


def _is_unread(note: str, spec: Spec) -> bool:
    """Then it stands on page 1 already, perhaps after its column's header."""
    return any(note in (text, text.partition(": ")[2]) for text in spec.account.unread)
