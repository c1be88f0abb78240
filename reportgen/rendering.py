"""From assessments to a PDF: one report, or a dossier of many."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from reportgen.engine.findings import Assessment, Note, Verbatim
from reportgen.errors import Problem, RenderError
from reportgen.files import write_report
from reportgen.pdf.archival import Metadata
from reportgen.pdf.fonts import Unprintable
from reportgen.pdf.look import look_of
from reportgen.pdf.pages import Drawn, PageLayout
from reportgen.pdf.writer import write_pdf
from reportgen.report.document.tree import Section
from reportgen.report.record.attachments import attachments, stem_of, without_folders
from reportgen.report.record.earlier import Earlier, EarlierDossier
from reportgen.report.record.enclosures import Enclosure, Enclosures
from reportgen.report.record.size import TooLarge, check_part_count, check_reckoned_size
from reportgen.report.theme import Theme, load_theme
from reportgen.report.views.report import Extras, report_section
from reportgen.report.views.shared import identity, refers_to_shared, shared_files
from reportgen.report.wording import wording_for
from reportgen.resources import BUILT_IN_TEMPLATES
from reportgen.spec.model import Spec


class DrawnPart(NamedTuple):
    """A part's pages, drawn ahead for a dossier. They serve if its cover has this theme and paper."""

    pages: Drawn
    theme: str
    paper: str


def render(assessment: Assessment, path: str | Path | None = None) -> bytes:
    """The report as a PDF, also written to `path` if there is one. A signed report is never overwritten."""
    return Draft(assessment).write(path)


class Draft:
    """One report on its way to a PDF: its template has run, and `draw` and `write` are the stages that are left."""

    def __init__(self, assessment: Assessment, earlier: Earlier | None = None) -> None:
        spec = assessment.spec
        self._assessment, self._earlier, self._spec = assessment, earlier, spec
        self._enclosures, self._theme = Enclosures([spec]), load_theme(spec.report.theme)
        with _located([spec]):
            self._layout = PageLayout(spec.report.paper, look_of(self._theme), self._theme)
            self._section = _section(assessment, self._theme, Extras(self._enclosures.of(spec), earlier))
        self._drawn: list[Drawn] = []

    def draw(self) -> None:
        with _located([self._spec]):
            self._drawn = self._layout.draw([self._section])

    def write(self, path: str | Path | None) -> bytes:
        spec = self._spec
        title, author = _one_line(f"{spec.part.name} – {spec.project.name}"), _one_line(spec.project.prepared_by)
        metadata = Metadata(title, author, spec.project.date, spec.report.language)
        attach = partial(attachments, stem_of(spec.original.name), [self._assessment], [], self._enclosures.to_embed())
        with _located([spec]):
            data = bytes(write_pdf(self._drawn or [self._section], spec.report.paper, self._theme, metadata, attach))
        if path is not None:
            write_report(Path(path), data)
        return data

    def for_dossier(self) -> DrawnPart | None:
        """None where its pages depend on the rest of the dossier."""
        report = self._spec.report
        if self._earlier or report.figures or report.attachments or report.template not in BUILT_IN_TEMPLATES:
            return None
        if any(field.startswith("variables.") for field in self._spec.account.inherited):
            return None  # the dossier prints those once
        with _located([self._spec]):
            pages = self._layout.draw_part(_section(self._assessment, self._theme, Extras(), in_dossier=True))
        return pages and DrawnPart(pages, report.theme, report.paper)


def render_dossier(
    assessments: Sequence[Assessment],
    unrated: Sequence[Sequence[Problem]],
    path: Path,
    step: Callable[[], None] = lambda: None,
    earlier: EarlierDossier | None = None,
    drawn: dict[int, DrawnPart] | None = None,
) -> None:
    """The cover takes its language, paper and theme from the first part. `step` follows each part and each page.

    `drawn` goes by the index of the assessment, and is emptied, so that each part's memory is freed once it is written.
    """
    from reportgen.report.views.dossier import front_section, shared_project

    check_part_count(len(assessments) + len(unrated), path)
    specs = [assessment.spec for assessment in assessments]
    theme, words = load_theme(specs[0].report.theme), wording_for(specs[0])
    project = shared_project([spec.project for spec in specs])
    unrated = [[without_folders(problem) for problem in problems] for problems in unrated]
    title = _one_line(f"{words.text('dossier.title')} – {project.name}")
    metadata = Metadata(title, _one_line(project.prepared_by), project.date, words.language)
    enclosures, errors = Enclosures(specs), [problem for problems in unrated for problem in problems]
    check_reckoned_size(assessments, enclosures.size(), path)
    attach = partial(attachments, "dossier", assessments, errors, enclosures.to_embed())
    messages = [[look_of(theme).fonts.legible(str(problem)) for problem in problems] for problems in unrated]
    earlier = earlier and earlier._replace(file=look_of(theme).fonts.legible(earlier.file))
    cover = specs[0].report
    in_front = shared_files([enclosures.of(spec) for spec in specs if refers_to_shared(spec)])
    is_in_front = {identity(each) for each in in_front}.__contains__

    def extras_of(index: int) -> Extras:
        spec = specs[index]
        own, shared = enclosures.of(spec), list[Enclosure]()
        if refers_to_shared(spec):
            own, shared = ([each for each in own if is_in_front(identity(each)) == side] for side in (False, True))
        return Extras(own, earlier.parts[index] if earlier else None, shared)

    def sections() -> Iterator[Section | Drawn]:
        legible_parts = [_legible(assessment, theme) for assessment in assessments]
        yield front_section(project, legible_parts, messages, theme, words, earlier, _legible_files(in_front, theme))
        for index, assessment in enumerate(assessments):
            part = drawn.pop(index, None) if drawn else None
            if part and not earlier and (part.theme, part.paper) == (cover.theme, cover.paper):
                yield part.pages
            else:
                yield _section(assessment, theme, extras_of(index), in_dossier=True)
            step()

    with _located(specs, str(path)):
        write_report(path, write_pdf(sections(), cover.paper, theme, metadata, attach, step))


def _section(assessment: Assessment, theme: Theme, extras: Extras, in_dossier: bool = False) -> Section:
    legible = look_of(theme).fonts.legible
    earlier = extras.earlier and extras.earlier._replace(file=legible(extras.earlier.file))
    extras = Extras(_legible_files(extras.enclosed, theme), earlier, _legible_files(extras.at_the_front, theme))
    name = legible(assessment.spec.original.name)
    return report_section(_legible(assessment, theme), theme, name, in_dossier=in_dossier, extras=extras)


def _legible(assessment: Assessment, theme: Theme) -> Assessment:
    """A file's name and a list's remark were not written for the report, so a character that no font has stops none."""
    legible, spec = look_of(theme).fonts.legible, assessment.spec

    def with_legible_subject(note: Note) -> Note:
        return (
            note._replace(details={**note.details, "subject": Verbatim(legible(note.subject))})
            if note.subject
            else note
        )

    account = spec.account._replace(
        inherited={field: legible(file) for field, file in spec.account.inherited.items()},
        displaced=tuple(
            each._replace(file=legible(each.file), typed=legible(each.typed)) for each in spec.account.displaced
        ),
        unread=tuple(map(legible, spec.account.unread)),
        ignored_columns=tuple(map(legible, spec.account.ignored_columns)),
    )
    notes = tuple(map(with_legible_subject, assessment.notes))
    if (account, notes) == (spec.account, assessment.notes):
        return assessment
    return replace(assessment, spec=replace(spec, account=account), notes=notes)


def _legible_files(files: Sequence[Enclosure], theme: Theme) -> list[Enclosure]:
    legible = look_of(theme).fonts.legible
    return [each._replace(name=legible(each.name), own_name=legible(each.own_name)) for each in files]


def _one_line(text: str) -> str:
    return " ".join(text.split())[:500]


@contextmanager
def _located(specs: Sequence[Spec], dossier: str = "") -> Iterator[None]:
    """Trace what the page cannot hold back to the spec, theme or template that asked for it."""
    report = specs[0].report
    try:
        yield
    except Unprintable as error:
        found = ((place, field) for spec in specs for field, place, text in spec.texts if error.character in text)
        problems = [place.problem(field, error.args[0]) for place, field in found]
        raise RenderError(problems or Problem(report.theme or specs[0].source, error.args[0])) from None
    except TooLarge as error:
        raise RenderError(Problem(dossier or specs[0].source, str(error))) from None
    except OverflowError as error:
        raise RenderError(Problem(report.template, str(error))) from None
