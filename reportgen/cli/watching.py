"""`--watch`: run again whenever an input is saved."""

import os
import time
from pathlib import Path

import click

from reportgen.batch.finding import SPEC_SUFFIXES
from reportgen.cli.run import Request, run
from reportgen.cli.terminal import report_problems
from reportgen.errors import ReportgenError
from reportgen.files import modified, recording_reads
from reportgen.spec.sources.sheets import SUFFIXES

_PAUSE = 0.15  # seconds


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
    """Looking again and again works with any file name and on a network drive, which a system's events do not."""
    while True:
        started = time.monotonic()
        if any(modified(path) != mark for path, mark in read.items()) or _inputs_under(trees) != listed:
            time.sleep(_PAUSE)  # so that the program which is saving can finish
            return
        time.sleep(max(_PAUSE, 10 * (time.monotonic() - started)))  # a large folder must not keep a core busy


def _inputs_under(trees: list[Path]) -> set[Path]:
    suffixes = (*SPEC_SUFFIXES, *SUFFIXES)
    return {
        Path(top, name)
        for tree in trees
        for top, _, names in os.walk(tree)
        for name in names
        if name.lower().endswith(suffixes)
    }
