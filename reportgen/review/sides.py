"""One side of a comparison: the parts of a spec, a list, a folder, a report or a dossier."""

from collections.abc import Iterable
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from reportgen.batch.jobs import Settings, run_jobs
from reportgen.batch.planning import Planner
from reportgen.engine.assessment import assess_without
from reportgen.engine.corrections import METHOD, later_than
from reportgen.engine.findings import Note
from reportgen.errors import Problem, ReportgenError, SpecError
from reportgen.messages import Message
from reportgen.spec.flat import fields_of
from reportgen.spec.model import Spec


class Rated(NamedTuple):
    spec: Spec
    results: dict[str, Any]  # as in the JSON
    reservations: tuple[Note, ...]
    method: int = METHOD


class UnratedPart(NamedTuple):
    source: str  # the file's name
    name: str  # empty where it is not known
    why: str

    @property
    def label(self) -> str:
        return self.name or self.source

    def may_be(self, rated: Rated) -> bool:
        if self.name:
            return self.name in (rated.spec.part.name, rated.spec.part.label)
        return self.source == PurePath(rated.results["source"]).name


class Side(NamedTuple):
    rated: list[Rated]
    unrated: list[UnratedPart]
    problems: tuple[Problem, ...] = ()  # those of specs that were read just now
    warnings: tuple[Problem, ...] = ()
    reports: tuple[Path, ...] = ()  # the PDFs that it was read from


def load_side(path: Path, base: str | None, library: str | None) -> Side:
    """A report gives the results that it stores; a spec is rated now."""
    if path.suffix.lower() == ".pdf":
        return _stored(path)
    jobs = Planner(None, base).plan([path])
    if path.is_dir() and all(Path(job.source) == path for job in jobs):  # it holds no spec
        from reportgen.signoff.folders import reports_in

        found = list(reports_in([path], repeats=False))
        if reports := [each for each in found if isinstance(each, Path)]:
            return _all_stored(reports)._replace(problems=tuple(each for each in found if isinstance(each, Problem)))
    outcomes = run_jobs(jobs, Settings(library=library, keep_assessments=True))
    problems = tuple(problem for outcome in outcomes for problem in outcome.problems)
    rated = [
        Rated(assessment.spec, outcome.report or {}, assessment.reservations)
        for outcome in outcomes
        if (assessment := outcome._assessment)
    ]
    if problems and not rated:
        raise SpecError(problems)
    unrated = [
        UnratedPart(PurePath(outcome.source).name, outcome.part, _why(outcome.problems))
        for outcome in outcomes
        if outcome.problems
    ]
    return Side(rated, unrated, problems, tuple(warning for outcome in outcomes for warning in outcome.warnings))


def _stored(path: Path) -> Side:
    from reportgen.signoff.recalculation import embedded_specs, method_of
    from reportgen.signoff.report_file import ReportFile

    report = ReportFile.open(path)
    method, errors = method_of(report), dict[str, list[Problem]]()
    with report.reading():
        # The first method stored no reservations, though the notes that now are such were in its reports.
        rated = [
            Rated(spec, stored, assess_without(spec, later_than(method)).reservations, method)
            for spec, stored in embedded_specs(report)
        ]
        for error in report.results()["errors"]:
            problem = Problem(error["source"], error["message"], field=error["field"])
            errors.setdefault(problem.source, []).append(problem)
    unrated = [UnratedPart(source, "", _why(problems)) for source, problems in errors.items()]
    return Side(rated, unrated, reports=(path,))


def _all_stored(paths: list[Path]) -> Side:
    """A part may be in a dossier and in its own report. Two revisions of it leave open which one is meant."""
    side = Side([], [], reports=tuple(paths))
    first: dict[str, tuple[Path, Rated]] = {}
    for path in paths:
        stored = _stored(path)
        side.unrated.extend(stored.unrated)
        for rated in stored.rated:
            where, twin = first.setdefault(rated.spec.part.label, (path, rated))
            if where == path:
                side.rated.append(rated)
            elif (fields_of(twin.spec), twin.method) != (fields_of(rated.spec), rated.method):
                message = Message("two-revisions", other=str(where), part=repr(rated.spec.part.label))
                raise ReportgenError(Problem(str(path), message))
    return side


def _why(problems: Iterable[Problem]) -> str:
    return " | ".join(f"{each.field}: {each.message}" if each.field else each.message for each in problems)
