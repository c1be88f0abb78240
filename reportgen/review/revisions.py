"""Finds each part of a build in an earlier revision, as `diff` pairs them, or else by name or position alone."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from reportgen.batch.jobs import Job, Settings, run_jobs
from reportgen.engine.causes import acting_corrections
from reportgen.engine.corrections import FIRST_METHOD, METHOD, later_than
from reportgen.engine.findings import Assessment
from reportgen.errors import Problem, ReportgenError
from reportgen.messages import Message
from reportgen.report.record.earlier import Earlier, EarlierDossier
from reportgen.review.comparison import paired
from reportgen.review.sides import Rated, Side, UnratedPart, load_side


class EarlierRevision:
    def __init__(self, path: Path, base: str | None, library: str | None) -> None:
        """It is read at once, because the build may write over it."""
        self.file, self.side = path.resolve().name, load_side(path, base, library)
        self.warnings = (*self.side.problems, *(doubt for pdf in self.side.reports for doubt in _doubts_about(pdf)))

    def handed_to(self, jobs: Sequence[Job], settings: Settings) -> list[Job]:
        """Each job with its own earlier part. A part's name is known only once its spec has been read."""
        reading = settings._replace(keep_assessments=True, check_files=False)
        assessments = [run_jobs([job._replace(target="")], reading)[0]._assessment for job in jobs]
        rated = [assessment for assessment in assessments if assessment]
        parts = iter(self.of(rated, is_whole=len(rated) == len(jobs)).parts)
        return [job._replace(earlier=next(parts)) if each else job for job, each in zip(jobs, assessments, strict=True)]

    def of(self, assessments: Sequence[Assessment], is_whole: bool) -> EarlierDossier:
        """`is_whole` says that no spec of the build has an error."""
        new = Side([Rated(each.spec, {}, ()) for each in assessments], [] if is_whole else [UnratedPart("", "", "")])
        before, after = paired(self.side, new)
        for trait in ("name", "position"):
            before = _recognised(before, after, trait)
        parts = [self._earlier(before[key]) if key in before else Earlier(self.file) for key in after]
        return EarlierDossier(self.file, parts, [self._earlier(old) for key, old in before.items() if key not in after])

    def _earlier(self, old: Rated) -> Earlier:
        corrections = acting_corrections(old.spec, later_than(old.method)) if old.method != METHOD else ()
        spec = replace(old.spec, stock=None)  # a worker has no need of the catalogue
        ids = [each.id for each in corrections]
        return Earlier(self.file, spec, old.results, old.reservations, ids, old.method != FIRST_METHOD)


def _doubts_about(path: Path) -> tuple[Problem, ...]:
    """A new report must not repeat false results. Other changes, such as a stamp "superseded", only warn."""
    from reportgen.signoff.recalculation import discrepancies, unfounded_results
    from reportgen.signoff.report_file import ReportFile

    report = ReportFile.open(path)
    with report.reading():
        doubt = next(discrepancies(report), None)
        if unfounded := doubt and next(unfounded_results(report), None):
            raise ReportgenError(Problem(str(path), Message("earlier-unfounded", cause=unfounded)))
    return (Problem(str(path), Message("earlier-does-not-verify", cause=doubt)),) if doubt else ()


def _recognised(before: Mapping[str, Rated], after: Mapping[str, Rated], trait: str) -> dict[str, Rated]:
    """`before`, with today's key for each unpaired part that shares its name, or its position, with just one other."""
    gone, come = (
        {key: getattr(rated.spec.part, trait) for key, rated in side.items() if key not in other}
        for side, other in ((before, after), (after, before))
    )
    counts, today = Counter([*gone.values(), *come.values()]), {value: key for key, value in come.items()}
    keys = {key: today[value] for key, value in gone.items() if value and value in today and counts[value] == 2}
    return {keys.get(key, key): rated for key, rated in before.items()}
