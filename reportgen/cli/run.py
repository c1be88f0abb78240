"""One run of `build` or `check`: plan, work, print, and write the summary and the dossier."""

import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from reportgen.batch import summary
from reportgen.batch.gathering import Gathered, refuse_to_overwrite
from reportgen.batch.jobs import Job, Outcome, Settings, read_job
from reportgen.batch.planning import Planner
from reportgen.batch.running import default_workers, outcomes, report_overrides, worker_pool
from reportgen.cli.console import shows_colour
from reportgen.cli.tables import print_assessment, print_reservations
from reportgen.cli.terminal import printable, rating_word, report_problems
from reportgen.cli.variables import print_largest
from reportgen.engine.rating import Rating
from reportgen.errors import Problem, Refusal, ReportgenError, quoted
from reportgen.messages import Message
from reportgen.report.record.results import problem_json, strict_json
from reportgen.report.record.size import check_part_count
from reportgen.review.leftovers import leftovers
from reportgen.version import FORMAT

if TYPE_CHECKING:
    from reportgen.review.largest import Largest
    from reportgen.review.revisions import EarlierRevision

_RESERVED = "reserved"  # counts the passes that have a reservation
_OPEN = "open"  # and those with one that nobody has accepted
_FAILING = {
    "never": (),
    "fail": ("fail",),
    "marginal": ("marginal", "fail"),
    "reservation": (_OPEN, "marginal", "fail"),
}


class Request(NamedTuple):
    paths: Sequence[Path]
    fail_on: str
    output: Path | None = None  # None for `check`
    base: str | None = None
    library: str | None = None
    template: str | None = None
    theme: str | None = None
    language: str | None = None
    units: str | None = None
    summary: Path | None = None
    dossier: Path | None = None
    jobs: int | None = None
    as_json: bool = False
    watch: bool = False
    compare: Path | None = None
    tried: Mapping[str, str] = {}
    largest: str | None = None


class Run:
    """Prints outcomes as they come, and keeps only what the end of the run needs."""

    def __init__(self, request: Request) -> None:
        self.request, self.language = request, request.language or "en"
        self.counts: Counter[str] = Counter()
        self.problems: dict[Problem, None] = {}
        self.warnings: dict[Problem, None] = {}
        self.projects: set[str] = set()
        self.gathered = Gathered(for_dossier=bool(request.dossier))
        self.earlier: EarlierRevision | None = None
        self.largest: Largest | None = None

    @property
    def status(self) -> int:
        return 2 if self.problems else int(any(self.counts[name] for name in _FAILING[self.request.fail_on]))

    def complain(self, problems: Sequence[Problem], warnings: Sequence[Problem] = ()) -> None:
        """An error in a shared file is printed once, however many specs it stops."""
        for new, seen, prefix in ((problems, self.problems, ""), (warnings, self.warnings, "warning: ")):
            report_problems((problem.in_language(self.language) for problem in new if problem not in seen), prefix)
            seen.update(dict.fromkeys(new))

    def add(self, outcome: Outcome) -> None:
        request, assessment = self.request, outcome._assessment
        self.counts[outcome.rating or "error"] += 1
        if outcome.rating is Rating.PASS and outcome.reservations and (report := outcome.report):
            self.counts[_RESERVED] += 1
            self.counts[_OPEN] += any("accepted" not in each for each in report["reservations"])
        self.complain(outcome.problems, outcome.warnings)
        if outcome.pdf and (report := outcome.report):
            self.projects.add(report["project"])
        if outcome.rating and not request.as_json:
            if outcome.pdf:
                click.echo(f"{rating_word(outcome.rating, 8)}  {printable(str(outcome.pdf))}")
                print_reservations(outcome.reservations)
            elif assessment:
                print_assessment(assessment)
        if request.as_json or request.summary or request.dossier:
            self.gathered.add(outcome)

    def finish(self, write_files: bool = True) -> None:
        request = self.request
        for path, write in ((request.summary, self._write_summary), (request.dossier, self._write_dossier)):
            try:
                if path and write_files:
                    write(path)
                    click.echo(f"Wrote {path}", err=request.as_json)
            except ReportgenError as error:
                self.complain(error.problems)
        if request.as_json:
            reports = ",\n  ".join(outcome._json for outcome in self.gathered.outcomes if outcome.rating)
            errors, warnings = (
                strict_json([problem_json(problem, self.language) for problem in each])
                for each in (self.problems, self.warnings)
            )
            members = {"format": FORMAT, "reports": f"[{reports}]", "errors": errors, "warnings": warnings}
            if request.largest:
                members["largest"] = strict_json(self.largest and self.largest.to_json())
            click.echo("{" + ",\n ".join(f'"{name}": {text}' for name, text in members.items()) + "}")
        elif self.largest:
            print_largest(self.largest, self.language)
        if reserved := self.counts[_RESERVED]:
            still = f" ({self.counts[_OPEN]} with open ones)" if self.counts[_OPEN] < reserved else ""
            click.echo(
                f"Passes with reservations: {reserved} of {self.counts[Rating.PASS]}{still}", err=request.as_json
            )
        click.echo(", ".join(f"{self.counts[name]} {name}" for name in (*Rating, "error")), err=request.as_json)

    def _write_summary(self, path: Path) -> None:
        summary.write_summary(path, self.gathered.outcomes)
        self.complain([], summary.german_offer(path, self.request.language))

    def _write_dossier(self, path: Path) -> None:
        self.gathered.write_dossier(path, self.earlier.of if self.earlier else None)


def run(request: Request) -> Run:
    try:
        return _run(request)
    except ReportgenError as error:
        raise type(error)(problem.in_language(request.language or "en") for problem in error.problems) from None


def _run(request: Request) -> Run:
    overrides = report_overrides(
        template=request.template, theme=request.theme, language=request.language, units=request.units
    )
    keep = bool(request.dossier) or (request.output is None and not request.as_json)
    own_files = filter(None, [request.dossier, request.summary])
    jobs = Planner(request.output, request.base, own_files).plan(request.paths)
    _check_targets(request, jobs)
    state = Run(request)
    if request.base and not any(job.base or job.problems for job in jobs):
        state.complain([], [Problem(request.base, Message("base-not-used"))])
    settings = Settings(
        overrides, request.library, keep, check_files=True, draw_parts=bool(request.dossier), tried=request.tried
    )
    if unused := _set_in_vain(jobs, settings):
        state.complain([Problem("--set", Message("variable-used-nowhere", name=quoted(name))) for name in unused])
        state.finish(write_files=False)
        return state
    if request.compare:
        from reportgen.review import revisions

        state.earlier = revisions.EarlierRevision(request.compare, request.base, request.library)
        state.complain([], state.earlier.warnings)  # an error in the old revision does not stop the new one
        jobs = state.earlier.handed_to(jobs, settings)

    shown = len(jobs) > 1 and sys.stderr.isatty() and shows_colour()  # the bar needs the same codes
    with (
        worker_pool(min(len(jobs), request.jobs or default_workers(len(jobs)))) as pool,
        closing(outcomes(jobs, settings, pool)) as results,
        click.progressbar(length=len(jobs), file=sys.stderr, hidden=not shown, show_pos=True) as bar,
    ):
        for outcome in results:
            if shown:
                click.echo("\r\x1b[K", err=True, nl=False)  # results take the bar's line, and it moves down
            state.add(outcome)
            bar.update(1)
    if request.output:
        state.complain([], list(leftovers(request.paths, jobs, settings, request.output, state.projects)))
    if request.largest and not state.problems:
        from reportgen.review.largest import largest

        try:
            state.largest = largest(jobs, settings, request.largest)
        except ReportgenError as error:
            state.complain(error.problems)
    state.finish()
    return state


def _set_in_vain(jobs: Sequence[Job], settings: Settings) -> list[str]:
    """The variables of --set that no part uses. A spec with errors might, and the run reports those."""
    unused = list(settings.tried)
    for job in jobs:
        if not unused or job.problems:
            return []
        try:
            used = read_job(job, settings).variables
        except ReportgenError:
            return []
        unused = [name for name in unused if name not in used]
    return unused


def _check_targets(request: Request, jobs: Sequence[Job]) -> None:
    """Before any work, and so that no input can be overwritten."""
    if request.dossier and request.dossier.suffix.lower() != ".pdf":
        raise click.BadParameter("name a .pdf file", param_hint="--dossier")
    if request.dossier:
        check_part_count(len(jobs), request.dossier)
    if path := request.summary:
        if path.suffix.lower() not in summary.SUFFIXES:
            raise click.BadParameter("name a .csv or .xlsx file", param_hint="--summary")
        try:
            refuse_to_overwrite(path, jobs)
        except Refusal as refusal:
            raise click.BadParameter(f"{path} {refusal}", param_hint="--summary") from None
