"""Builds the folder's dossier and summary in the background, and tells how far it has come."""

import threading
from dataclasses import replace
from typing import NamedTuple

from reportgen.batch.summary import write_summary
from reportgen.errors import Problem, Refusal, ReportgenError
from reportgen.rendering import render_dossier
from reportgen.web.folder import WRITTEN, Folder, refuse_attached_keys
from reportgen.web.overview import rate

_STEPS_FOR_A_PART = 5  # rating it, filling in its template, and about three pages


class Progress(NamedTuple):
    stage: str = "idle"  # then rating, writing and done
    done: int = 0  # steps
    total: int = 0  # parts
    written: tuple[str, ...] = ()  # of WRITTEN
    unrated: int = 0
    problems: tuple[Problem, ...] = ()

    @property
    def percent(self) -> int:
        """An estimate, because the number of pages is known only at the end."""
        return 100 if self.stage == "done" else min(97, 100 * self.done // (_STEPS_FOR_A_PART * self.total or 1))


class DossierBuild:
    def __init__(self, folder: Folder) -> None:
        self.folder, self.progress = folder, Progress()
        self._running = threading.Lock()

    def start(self) -> None:
        """Unless it is under way."""
        if self._running.acquire(blocking=False):
            self.progress = Progress("rating")
            threading.Thread(target=self._run, daemon=True).start()

    def _run(self) -> None:
        try:
            self._build()
        except Exception as error:  # the page would otherwise wait for ever
            self._complain(Problem("reportgen", f"met a fault ({type(error).__name__}: {error}); please report it"))
        finally:
            self._running.release()
            self.progress = self.progress._replace(stage="done")

    def _build(self) -> None:
        (jobs, _), outcomes = self.folder.plan(), []
        for job in jobs:
            outcomes.append(rate(job))
            self.progress = Progress("rating", len(outcomes), len(jobs))
        assessments = [outcome._assessment for outcome in outcomes if outcome._assessment]
        unrated = [outcome.problems for outcome in outcomes if outcome.problems]
        self.progress = self.progress._replace(stage="writing", unrated=len(unrated))
        for what, name in WRITTEN.items():
            try:
                path = self.folder.inside(name)
                if what == "summary":
                    write_summary(path, [replace(each, source=self.folder.name(each.source)) for each in outcomes])
                elif assessments:
                    for assessment in assessments:
                        refuse_attached_keys(assessment.spec)
                    render_dossier(assessments, unrated, path, self._step)
                else:
                    raise Refusal("is not written, because no spec could be rated")
                self.progress = self.progress._replace(written=(*self.progress.written, what))
            except Refusal as refusal:
                self._complain(Problem(name, refusal.message))
            except ReportgenError as error:
                self._complain(*error.problems)

    def _step(self) -> None:
        self.progress = self.progress._replace(done=self.progress.done + 1)

    def _complain(self, *problems: Problem) -> None:
        self.progress = self.progress._replace(problems=(*self.progress.problems, *problems))
