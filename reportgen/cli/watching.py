"""`--watch`: run again whenever an input is saved."""

import os
from pathlib import Path

import click
import watchfiles

from reportgen.batch.finding import SPEC_SUFFIXES
from reportgen.cli.run import Request, run
from reportgen.cli.terminal import report_problems
from reportgen.errors import ReportgenError
from reportgen.files import modified, recording_reads
from reportgen.spec.sources.sheets import SUFFIXES

_IDLE_MS = 1000


def watch(request: Request) -> None:
    """Runs until Ctrl-C. All work stays in this process, which is how it learns the files that a run reads."""
    request = request._replace(jobs=1)
    trees = [path for path in request.paths if path.is_dir()]
    while True:
        listed = _inputs_under(trees)
        with recording_reads() as read:
            try:
                run(request)
            except ReportgenError as error:
                report_problems(error.problems)
        click.echo("Watching for changes; Ctrl-C stops.", err=True)
        _wait_for_change(trees, listed, read)


def _wait_for_change(trees: list[Path], listed: set[Path], read: dict[Path, int | None]) -> None:
    """Comparing times, and not events alone, catches a save during the run and ignores the run's own output."""
    parents = {path.parent for path in read if path.parent.is_dir()}
    folders = parents | {Path(folder) for tree in trees for folder, _, _ in os.walk(tree)} or {Path()}
    for _ in watchfiles.watch(
        *folders, recursive=False, watch_filter=None, rust_timeout=_IDLE_MS, yield_on_timeout=True
    ):
        if any(modified(path) != time for path, time in read.items()) or _inputs_under(trees) != listed:
            return


def _inputs_under(trees: list[Path]) -> set[Path]:
    return {path for tree in trees for path in tree.rglob("*") if path.suffix.lower() in (*SPEC_SUFFIXES, *SUFFIXES)}
