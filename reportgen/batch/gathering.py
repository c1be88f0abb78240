"""What the end of a run needs: the summary and the dossier, for the command line and the workbench alike."""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.batch.jobs import Job, Outcome
from reportgen.batch.old_summaries import Likeness, likeness
from reportgen.engine.findings import Assessment
from reportgen.errors import Problem, Refusal, ReportgenError
from reportgen.files import same_file
from reportgen.messages import Message
from reportgen.report.record.earlier import EarlierDossier

if TYPE_CHECKING:
    from reportgen.rendering import DrawnPart


def refuse_to_overwrite(summary: Path, jobs: Sequence[Job]) -> None:
    """Only a summary as reportgen wrote it gives way to a new one."""
    if os.path.isfile(summary) and summary.stat().st_size and likeness(summary) is not Likeness.SUMMARY:  # noqa: PTH113
        is_input = any(same_file(source, summary) for source in {job.source for job in jobs})
        raise Refusal(Message("summary-is-an-input" if is_input else "summary-was-edited"))


class Gathered:
    def __init__(self, for_dossier: bool) -> None:
        self.for_dossier = for_dossier
        self.outcomes: list[Outcome] = []
        self.assessments: list[Assessment] = []
        self._drawn: dict[int, DrawnPart] = {}  # by the index of the assessment

    def add(self, outcome: Outcome) -> None:
        if self.for_dossier and outcome._assessment:
            if outcome._drawn:
                self._drawn[len(self.assessments)] = outcome._drawn
            self.assessments.append(outcome._assessment)
        self.outcomes.append(replace(outcome, _assessment=None, _drawn=None))

    def write_dossier(
        self, path: Path, compare: Callable[..., EarlierDossier] | None = None, step: Callable[[], None] = lambda: None
    ) -> None:
        """`compare` finds the assessments' parts in an earlier revision. `step` follows each part and each page."""
        from reportgen.rendering import render_dossier

        if not self.assessments:
            raise ReportgenError(Problem(str(path), Message("dossier-remains" if path.exists() else "dossier-empty")))
        unrated = [each.problems for each in self.outcomes if each.problems]
        earlier = compare(self.assessments, is_whole=not unrated) if compare else None
        render_dossier(self.assessments, unrated, path, step, earlier=earlier, drawn=self._drawn)
