"""One part's work: read, rate, and write its report. A job pickles, so any executor can run it."""

import json
from collections.abc import Generator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from reportgen import limits
from reportgen.engine.acceptance import unmatched
from reportgen.engine.assessment import assess
from reportgen.engine.findings import Assessment
from reportgen.engine.rating import Rating
from reportgen.errors import Problem, ReportgenError, SpecError
from reportgen.files import machine_fault, read_bytes
from reportgen.loading import catalogue, spec_from_bytes
from reportgen.messages import Message
from reportgen.report.record.earlier import Earlier
from reportgen.report.record.results import strict_json, to_json
from reportgen.spec.model import Original, Spec
from reportgen.spec.resolve.layers import located_in
from reportgen.spec.resolve.reader import read_spec
from reportgen.spec.text.decoding import guessed_code_pages
from reportgen.spec.text.nodes import Document

if TYPE_CHECKING:
    from reportgen.rendering import DrawnPart
    from reportgen.spec.sources.list_row import ListRow

ABREAST = 8  # jobs; few enough for a prompt stop and a level finish


class Settings(NamedTuple):
    report: Mapping[str, str] = {}  # overrides each spec's report block
    library: str | None = None
    keep_assessments: bool = False
    check_files: bool = False  # reads the figures and attachments even where no report is written
    draw_parts: bool = False  # for a dossier, so that the workers share that work too
    tried: Mapping[str, str] = {}  # other values for variables


class Job(NamedTuple):
    source: str
    target: str = ""  # empty when only checking
    part: str = ""  # as far as it is known before reading
    content: "tuple[Document, Original] | ListRow | None" = None  # None for a file that holds one spec
    base: str | None = None
    problems: tuple[Problem, ...] = ()  # found while planning
    warnings: tuple[Problem, ...] = ()
    earlier: Earlier | None = None  # what its report is compared with
    home: str = ""  # where its file's reports go: this with .pdf, or into a folder of this name


@dataclass(frozen=True, slots=True)
class Outcome:
    """What became of one spec. With `problems`, it has no rating, no report and no PDF."""

    source: str
    part: str
    rating: Rating | None = None
    pdf: Path | None = None
    problems: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()
    _json: str = field(default="null", repr=False)  # a tenth of the memory that its dictionaries would take
    _assessment: Assessment | None = field(default=None, repr=False, compare=False)
    reservations: tuple[str, ...] = ()  # a line for each
    _drawn: "DrawnPart | None" = field(default=None, repr=False, compare=False)

    @property
    def report(self) -> dict[str, Any] | None:
        """The report object of the JSON results."""
        report: dict[str, Any] | None = json.loads(self._json)
        return report


def run_jobs(jobs: Sequence[Job], settings: Settings) -> list[Outcome]:
    return [
        each for start in range(0, len(jobs), ABREAST) for each in _abreast(jobs[start : start + ABREAST], settings)
    ]


def _abreast(jobs: Sequence[Job], settings: Settings) -> list[Outcome]:
    """Each stage for all the jobs, then the next: with its code still in the processor's cache, it runs faster."""
    running = {index: _stages(job, settings) for index, job in enumerate(jobs)}
    guesses: list[list[Problem]] = [[] for _ in jobs]
    outcomes: dict[int, Outcome] = {}
    while running:
        for index, stages in list(running.items()):
            with guessed_code_pages() as guessed:
                try:
                    next(stages)
                except StopIteration as end:
                    outcomes[index] = end.value
                    del running[index]
            guesses[index] += guessed
    return [_warned(outcomes[index], guessed) for index, guessed in enumerate(guesses)]


def _warned(outcome: Outcome, warnings: Sequence[Problem]) -> Outcome:
    return replace(outcome, warnings=tuple(dict.fromkeys((*outcome.warnings, *warnings)))) if warnings else outcome


def failed(job: Job, problems: Sequence[Problem]) -> Outcome:
    warnings = list(job.warnings)
    if job.target and all(problem.source != job.target for problem in problems):
        target = Path(job.target)
        older = [target] if target.is_file() else []
        older += sorted(target.with_suffix("").glob("*.pdf")) if job.content is None else []
        message = Message("older-report-remains")
        warnings += [Problem(str(path), message) for path in older]
    return Outcome(job.source, job.part, problems=tuple(problems), warnings=tuple(warnings))


def _stages(job: Job, settings: Settings) -> Generator[None, None, Outcome]:
    """One job's work, which pauses after each stage."""
    if job.problems:
        return failed(job, job.problems)
    try:
        spec = read_job(job, settings)
        job = job._replace(part=spec.part.name)
        if settings.report:
            spec = replace(spec, report=spec.report._replace(**settings.report))  # type: ignore[arg-type]
        yield
        assessment = assess(spec)
        report = to_json(assessment)
        results, reserved = strict_json(report), tuple(each["text"] for each in report["reservations"])
        drawn = None
        if job.target:
            from reportgen.rendering import Draft

            # A job that holds figures or attachments goes on without a pause, so that only one at a time does.
            pause = () if spec.report.figures or spec.report.attachments else (None,)
            yield
            draft = Draft(assessment, job.earlier)
            yield from pause
            draft.draw()
            drawn = draft.for_dossier() if settings.draw_parts else None
            yield from pause
            draft.write(job.target)
        elif settings.check_files and (spec.report.figures or spec.report.attachments):
            from reportgen.report.record.enclosures import Enclosures

            Enclosures([spec])
    except SpecError as error:
        return failed(job, located_in(job.source, error.problems))
    except ReportgenError as error:
        return failed(job, error.problems)
    except (OSError, MemoryError) as error:
        return failed(job, [Problem(job.source, machine_fault(error))])
    except Exception as error:  # a fault of reportgen's own must not stop the other parts
        message = Message("own-fault", kind=type(error).__name__, error=error)
        return failed(job, [Problem(job.source, message)])
    pdf, kept = Path(job.target) if job.target else None, assessment if settings.keep_assessments else None
    warnings = (*job.warnings, *unmatched(assessment))
    return Outcome(job.source, job.part, assessment.overall, pdf, (), warnings, results, kept, reserved, drawn)


def read_job(job: Job, settings: Settings) -> Spec:
    library, language = settings.library, settings.report.get("language", "")
    if job.content is None:
        return spec_from_bytes(
            read_bytes(job.source, limits.SPEC_BYTES), job.source, library, language=language, tried=settings.tried
        )
    from reportgen.spec.sources.list_row import ListRow

    document, original = (
        (job.content.document(), job.content.original()) if isinstance(job.content, ListRow) else job.content
    )
    known = catalogue(library)
    return read_spec(document, original, known, job.base, language=language, tried=settings.tried)
