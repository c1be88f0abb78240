"""Builds the folder's reports, dossier and summary in the background, as `build` does, and tells how far it is."""

import json
import tempfile
import threading
from collections.abc import Callable, Sequence
from contextvars import Context
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from reportgen.batch.gathering import Gathered, refuse_to_overwrite
from reportgen.batch.jobs import Job, Outcome, Settings
from reportgen.batch.running import outcomes
from reportgen.batch.summary import write_summary
from reportgen.errors import Problem, Refusal, ReportgenError
from reportgen.files import modified, recording_reads, safe_name
from reportgen.messages import Message
from reportgen.report.record.size import check_part_count
from reportgen.review.revisions import EarlierRevision
from reportgen.web.folder import OUTPUT, WRITTEN, Folder, refuse_attached_keys
from reportgen.web.overview import Reads

_STEPS_FOR_A_PART = 5  # its own report, and then its pages in the dossier


class Earlier(NamedTuple):
    """A dossier or report that the browser sent, to compare with."""

    name: str
    data: bytes


class Progress(NamedTuple):
    stage: str = "idle"  # then rating, writing and done
    done: int = 0  # steps
    total: int = 0  # parts
    written: tuple[str, ...] = ()  # of WRITTEN
    reports: tuple[Path, ...] = ()
    unrated: int = 0
    compared: str = ""  # the earlier file's name
    problems: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()

    @property
    def percent(self) -> int:
        """An estimate, because the number of pages is known only at the end."""
        return min(97, 100 * self.done // (_STEPS_FOR_A_PART * self.total or 1))


class DossierBuild:
    def __init__(self, folder: Folder) -> None:
        self.folder, self._progress = folder, Progress()
        self._running = threading.Lock()
        self._files: Reads = {}
        self._reads: Reads = {}

    @property
    def progress(self) -> Progress:
        """Once a file that went into the build has changed, nothing of it is offered."""
        progress = self._progress
        if progress.stage == "done":
            changed = any(modified(path) != mark for path, mark in self._reads.items())
            if changed or self._files != self.folder.state():
                return Progress("stale")
        return progress

    def start(self, earlier: Earlier | None = None) -> None:
        """Unless it is under way."""
        if self._running.acquire(blocking=False):
            self._progress = Progress("rating")
            threading.Thread(target=self._run, args=[earlier], daemon=True).start()

    def _run(self, earlier: Earlier | None) -> None:
        self._files = self.folder.state()
        with recording_reads() as reads:
            try:
                self._trying(OUTPUT, partial(self._build, earlier))
            except Exception as error:  # the page would otherwise wait for ever
                self._complain(Problem("reportgen", Message("web-fault", fault=f"{type(error).__name__}: {error}")))
        output = self.folder.root / OUTPUT
        self._reads = {path: mark for path, mark in reads.items() if not path.is_relative_to(output)}
        self._note(stage="done")
        self._running.release()

    def _build(self, earlier: Earlier | None) -> None:
        folder, settings = self.folder, Settings(keep_assessments=True, check_files=True, draw_parts=True)
        paths = {what: folder.inside(name) for what, name in WRITTEN.items()}
        jobs, warnings = folder.plan(to_write=True)
        check_part_count(len(jobs), paths["dossier"])
        self._note(total=len(jobs), warnings=tuple(warnings))
        # In a context of its own, so that its passing file is not among those that the build is held against.
        revision = Context().run(_revision, earlier) if earlier else None
        if revision:
            self._note(compared=revision.file, warnings=(*warnings, *revision.warnings))
            jobs = revision.handed_to(jobs, settings)
        gathered = Gathered(for_dossier=True)
        for outcome in outcomes(jobs, settings):
            if outcome._assessment:
                refuse_attached_keys(outcome._assessment.spec)
            gathered.add(outcome)
            self._complain(*outcome.problems)
            self._step()
        reports = tuple(outcome.pdf for outcome in gathered.outcomes if outcome.pdf)
        self._note(stage="writing", reports=reports, unrated=len(jobs) - len(reports))
        writers = {
            "dossier": partial(gathered.write_dossier, paths["dossier"], revision.of if revision else None, self._step),
            "summary": partial(self._write_summary, paths["summary"], jobs, gathered.outcomes),
        }
        self._note(written=tuple(what for what, write in writers.items() if self._trying(WRITTEN[what], write)))

    def _write_summary(self, path: Path, jobs: Sequence[Job], found: Sequence[Outcome]) -> None:
        refuse_to_overwrite(path, jobs)
        write_summary(path, [self._within_folder(outcome) for outcome in found])

    def _within_folder(self, outcome: Outcome) -> Outcome:
        """A summary is passed on, and says nothing of where the folder lies."""
        source, report = self.folder.name(outcome.source), outcome.report
        return replace(
            outcome,
            source=source,
            pdf=outcome.pdf and Path(self.folder.name(outcome.pdf)),
            problems=tuple(map(self.folder.relative, outcome.problems)),
            _json=json.dumps(report and report | {"source": source}),
        )

    def _trying(self, name: str, work: Callable[[], None]) -> bool:
        try:
            work()
        except Refusal as refusal:
            self._complain(Problem(name, refusal.message))
        except ReportgenError as error:
            self._complain(*error.problems)
        else:
            return True
        return False

    def _note(self, **news: object) -> None:
        self._progress = self._progress._replace(**news)  # type: ignore[arg-type]

    def _step(self) -> None:
        self._note(done=self._progress.done + 1)

    def _complain(self, *problems: Problem) -> None:
        if problems:
            self._note(problems=tuple(dict.fromkeys((*self._progress.problems, *problems))))


def _revision(earlier: Earlier) -> EarlierRevision:
    """Its file lies on the disk only while it is read, and a problem names it as the browser did."""
    with tempfile.TemporaryDirectory() as place:
        path = Path(place, f"{safe_name(Path(earlier.name).stem, 'earlier')}.pdf")
        path.write_bytes(earlier.data)
        try:
            revision = EarlierRevision(path, None, None)
        except ReportgenError as error:
            raise ReportgenError(replace(problem, source=path.name) for problem in error.problems) from None
    revision.warnings = tuple(replace(problem, source=path.name) for problem in revision.warnings)
    return revision
