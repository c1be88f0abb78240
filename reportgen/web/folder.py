"""The folder that is served. Every path that comes from the browser passes through here."""

import os
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath

from reportgen.batch.finding import LOCK_FILE, SPEC_SUFFIXES
from reportgen.batch.jobs import Job
from reportgen.batch.planning import Planner
from reportgen.errors import Problem, Refusal
from reportgen.spec.model import Spec
from reportgen.spec.sources.sheets import SUFFIXES as LIST_SUFFIXES

WRITTEN = {"dossier": "output/dossier.pdf", "summary": "output/summary.xlsx"}
BASE = "_base.yaml"
_KEY_SUFFIXES = (".p12", ".pfx", ".pem", ".key")
_NOT_BUILT = ("_", ".", LOCK_FILE)
_OUTSIDE = "leads outside the folder that is served; use a file inside it"


def is_shared(file: Path) -> bool:
    return file.name.startswith("_") and file.suffix.lower() in SPEC_SUFFIXES


def _legible(text: str) -> str:
    """A file's name may hold bytes that are no text."""
    return text.encode(errors="replace").decode()


def _refuse_a_key(path: Path) -> None:
    if {path.suffix.lower(), Path(os.path.realpath(path)).suffix.lower()} & set(_KEY_SUFFIXES):
        raise Refusal(f"{path.name} may be a signing key, which the workbench never reads; name another file")


def refuse_attached_keys(spec: Spec) -> None:
    """A report would carry them to the browser."""
    for attachment in spec.report.attachments:
        _refuse_a_key(Path(attachment.path))


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self.title = _legible(self.root.name or str(self.root))

    def holds(self, path: str | Path) -> bool:
        """Also once every link is followed."""
        try:
            return Path(os.path.realpath(path)).is_relative_to(self.root)
        except (OSError, ValueError):
            return False

    def inside(self, name: str, beside: Path | None = None) -> Path:
        """A file that the browser names, from the top of the folder or from a spec that lies in it."""
        start = beside.parent if beside else self.root
        path = Path(os.path.normpath(start / name.strip().replace("\\", "/")))
        if PureWindowsPath(name.strip()).anchor or not path.is_relative_to(self.root) or not self.holds(path):
            raise Refusal(_OUTSIDE)
        _refuse_a_key(path)
        return path

    def part_file(self, name: str, suffixes: tuple[str, ...] = (*SPEC_SUFFIXES, *LIST_SUFFIXES)) -> Path:
        """A file of the sort that `build` would take up, or a shared one."""
        path = self.inside(name)
        if path.suffix.lower() not in suffixes:
            raise Refusal(f"is not the name of a spec; end it in {suffixes[0]}")
        hidden = (".", LOCK_FILE) if is_shared(path) else _NOT_BUILT
        if any(part.startswith(hidden) for part in path.relative_to(self.root).parts):
            raise Refusal("starts with _ or a point, so it would not be built; choose another name")
        return path

    def name(self, path: str | Path) -> str:
        return _legible(Path(os.path.relpath(path, self.root)).as_posix())

    def shown(self, problem: Problem) -> str:
        return _legible(str(problem).replace(f"{self.root}{os.sep}", ""))

    def plan(self) -> tuple[list[Job], list[Problem]]:
        """What `build` would do here, and warn of. A link that leads outside stands as one error."""
        jobs: list[Job] = []
        links: dict[Path, None] = {}
        planned = Planner(None, reserved=[self.root / name for name in WRITTEN.values()]).plan([self.root])
        for job in planned:
            if job.source == str(self.root):  # it holds nothing
                continue
            if self.holds(job.source):
                jobs.append(job)
                continue
            steps = [*reversed(Path(job.source).parents), Path(job.source)]
            links[next(step for step in steps if step.is_relative_to(self.root) and not self.holds(step))] = None
        jobs += [Job(str(link), problems=(Problem(str(link), _OUTSIDE),)) for link in links]
        return jobs, [warning for job in planned for warning in job.warnings if self.holds(warning.source)]

    def files(self) -> Iterator[Path]:
        """All that could hold a part or its defaults."""
        for parent, folders, names in os.walk(self.root):
            folders[:] = [name for name in folders if not name.startswith(_NOT_BUILT)]
            yield from (Path(parent, n) for n in names if n.lower().endswith((*SPEC_SUFFIXES, *LIST_SUFFIXES)))
