"""Runs jobs here, in worker processes, or on any executor, and yields their outcomes in order."""

from __future__ import annotations

import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.batch.jobs import ABREAST, Job, Outcome, Settings, failed, run_jobs
from reportgen.batch.planning import Planner
from reportgen.errors import Problem, RenderError
from reportgen.files import sweep_drafts
from reportgen.messages import Message
from reportgen.resources import BUILT_IN_TEMPLATES
from reportgen.spec.fields import REPORT

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

LARGE_BATCH = 40  # specs; below this, starting workers costs more than it saves
_MOST_ON_WINDOWS = 61  # processes that it can wait on
_CHUNKS_AHEAD = 256  # bounds the memory that waiting outcomes take


def build_many(
    paths: Sequence[str | Path] | str | Path,
    output: str | Path = "output",
    *,
    base: str | Path | None = None,
    library: str | Path | None = None,
    template: str | Path | None = None,
    theme: str | Path | None = None,
    language: str | None = None,
    units: str | None = None,
    executor: Executor | None = None,
) -> list[Outcome]:
    """Build a PDF for every spec in the files and folders given. A bad spec becomes an Outcome with problems.

    The workers of `executor` must see the same files under the same paths.
    """
    report = report_overrides(template=template, theme=theme, language=language, units=units)
    jobs = Planner(Path(output), str(base) if base else None).plan([paths] if isinstance(paths, str | Path) else paths)
    return list(outcomes(jobs, Settings(report, str(library) if library else None), executor))


def report_overrides(**given: str | Path | None) -> dict[str, str]:
    overrides = {key: str(value) for key, value in given.items() if value}
    for key in overrides.keys() & {"language", "units"}:
        if overrides[key] not in REPORT[key].choices:
            raise RenderError(
                Problem(
                    key, Message("override-unknown", value=repr(overrides[key]), choices=", ".join(REPORT[key].choices))
                )
            )
    if overrides.get("template", "").lower() in BUILT_IN_TEMPLATES:
        overrides["template"] = overrides["template"].lower()
    return overrides


def outcomes(
    jobs: Sequence[Job], settings: Settings, executor: Executor | None = None
) -> Generator[Outcome, None, None]:
    started = time.time()
    if executor is None:
        for start in range(0, len(jobs), ABREAST):
            yield from run_jobs(jobs[start : start + ABREAST], settings)
    else:
        yield from _in_parallel(jobs, settings, executor)
    for folder in {os.path.dirname(job.target) for job in jobs if job.target}:  # noqa: PTH120 (10 times as fast)
        sweep_drafts(Path(folder), before=started - 1)


def _in_parallel(jobs: Sequence[Job], settings: Settings, executor: Executor) -> Iterator[Outcome]:
    size = max(1, min(ABREAST, len(jobs) // 16))
    waiting: deque[tuple[Sequence[Job], Future[list[Outcome]]]] = deque()
    try:
        for start in range(0, len(jobs), size):
            chunk = jobs[start : start + size]
            waiting.append((chunk, _submit(executor, chunk, settings)))
            while waiting and (len(waiting) >= _CHUNKS_AHEAD or start + size >= len(jobs)):
                yield from _collect(*waiting[0])
                waiting.popleft()
    finally:
        for _, future in waiting:
            future.cancel()


def _submit(executor: Executor, chunk: Sequence[Job], settings: Settings) -> Future[list[Outcome]]:
    try:
        return executor.submit(_run_afresh, chunk, settings, os.urandom(16).hex())
    except RuntimeError as error:  # the executor is broken or shut down
        from concurrent.futures import Future

        future: Future[list[Outcome]] = Future()
        future.set_exception(error)
        return future


def _run_afresh(chunk: Sequence[Job], settings: Settings, token: str) -> list[Outcome]:
    """A job only names its files. The token keeps an executor such as Dask from reusing an earlier run's result."""
    return run_jobs(chunk, settings)


def _collect(chunk: Sequence[Job], future: Future[list[Outcome]]) -> list[Outcome]:
    try:
        return future.result()
    except Exception as error:  # jobs raise nothing themselves, so the worker was lost
        message = Message("worker-stopped", kind=type(error).__name__)
        return [failed(job._replace(target=""), [Problem(job.source, message)]) for job in chunk]


def default_workers(jobs: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return cores if jobs >= LARGE_BATCH else 1


@contextmanager
def worker_pool(workers: int) -> Iterator[Executor | None]:
    if workers <= 1:
        yield None
        return
    from concurrent.futures import ProcessPoolExecutor

    workers = min(workers, _MOST_ON_WINDOWS) if sys.platform == "win32" else workers
    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Ctrl-C is the parent's to handle, so that a worker finishes its file. A worker dies with its parent."""
    from multiprocessing import parent_process

    def end_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()
