"""The reports in an output folder that came from the sources of a run, and have no part in it today."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache, partial
from pathlib import Path, PurePath

from reportgen.batch.jobs import Job, Settings, read_job
from reportgen.batch.planning import Planner
from reportgen.errors import Problem, ReportgenError
from reportgen.files import identity
from reportgen.messages import Message


def leftovers(
    paths: Sequence[Path], jobs: Sequence[Job], settings: Settings, output: Path, projects: set[str]
) -> Iterator[Problem]:
    """A report holds only its source's file name. So it came from a source if it has that name and lies where the
    source's reports go, and from a file that has left a folder if it is also of one of the run's `projects`,
    unless a neighbouring folder of that project has the file.
    """
    homes = {(os.path.normpath(job.home), PurePath(job.source).name): job for job in jobs if job.home}
    folders = [path for path in paths if os.path.isdir(path)]  # noqa: PTH112 (it never raises)
    found = set(output.rglob("*.pdf")) if folders else set(_under({home for home, _ in homes}))
    targets = {job.target for job in jobs}
    if not (others := sorted(pdf for pdf in found if str(pdf) not in targets)):
        return
    written = set(map(identity, targets))  # on some disks, a name that differs in case is the same file
    neighbours = cache(partial(_neighbours, folders, jobs))
    project_of = cache(partial(_project_of, settings=settings))
    for pdf in others:
        if identity(pdf) in written or not (stored := _only_part(pdf)):
            continue
        source, project, overall = stored
        details = {"source": source, "rating": overall.upper()}
        job = next(filter(None, (homes.get((home, source)) for home in _homes_of(pdf, source))), None)
        if job:
            if not job.problems:  # a file that cannot be read at all may still have that part
                yield Problem(str(pdf), Message("leftover-part", **details))
        elif folders and project in projects:
            places = [Path(os.path.relpath(home, output)).parent / source for home in _homes_of(pdf, source)]
            if not places or any((folder / place).exists() for folder in folders for place in places):
                continue
            if all(project_of(folder / place) != project for folder in neighbours() for place in places):
                yield Problem(str(pdf), Message("leftover-file", **details))


def _neighbours(folders: Sequence[Path], jobs: Sequence[Job]) -> list[Path]:
    """The folders beside those that were built, as arm/ beside frame/, or arm/specs/ beside frame/specs/.

    One that has any of the run's files too is a copy or an earlier revision, and does not count.
    """
    found: list[Path] = []
    for folder in folders:
        own = {Path(job.source).relative_to(folder) for job in jobs if folder in Path(job.source).parents}
        whole = folder.resolve()
        with suppress(OSError):
            cousins = [each / whole.name for each in whole.parent.parent.iterdir()]
            for other in filter(os.path.isdir, (whole.parent, *whole.parent.iterdir(), *cousins)):
                if not any(os.path.lexists(other / file) for file in own):
                    found.append(other)
    return found


def _project_of(file: Path, settings: Settings) -> str | None:
    for job in Planner(None).plan([file]) if os.path.isfile(file) else ():  # noqa: PTH113 (it never raises)
        with suppress(ReportgenError):
            return None if job.problems else read_job(job, settings).project.name
    return None


def _under(homes: set[str]) -> Iterator[Path]:
    for home in map(Path, homes):
        yield from home.glob("*.pdf")
        yield from [Path(f"{home}.pdf")] * os.path.isfile(f"{home}.pdf")  # noqa: PTH113 (it never raises)


def _homes_of(pdf: Path, source: str) -> list[str]:
    """A file with one spec gives NAME.pdf, and one with several a folder NAME."""
    stem = PurePath(source).stem.strip(".") or "spec"
    return [os.path.normpath(home) for home in (pdf.with_suffix(""), pdf.parent) if home.name == stem]


def _only_part(pdf: Path) -> tuple[str, str, str] | None:
    """Its source, project and rating. None for a dossier, and for any other PDF."""
    from reportgen.signoff.title_blocks import stored_in  # slow to import, and seldom needed

    try:
        reports = stored_in(pdf).reports
    except ReportgenError:
        return None
    return (PurePath(reports[0].source).name, reports[0].project, reports[0].overall) if len(reports) == 1 else None
