"""The folder that is served. Every path that comes from the browser passes through here."""

import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PureWindowsPath

from reportgen.batch.finding import LOCK_FILE, SPEC_SUFFIXES
from reportgen.batch.jobs import Job
from reportgen.batch.planning import Planner
from reportgen.batch.summary import is_summary
from reportgen.errors import Problem, Refusal
from reportgen.files import is_link, modified
from reportgen.messages import Message
from reportgen.spec.histories.pages import SUFFIXES as HISTORY_SUFFIXES
from reportgen.spec.model import Spec
from reportgen.spec.sources.sheets import SUFFIXES as LIST_SUFFIXES

OUTPUT = "output"
WRITTEN = {"dossier": f"{OUTPUT}/dossier.pdf", "summary": f"{OUTPUT}/summary.xlsx"}
WRITABLE = (*SPEC_SUFFIXES, *LIST_SUFFIXES, *HISTORY_SUFFIXES)  # by the browser
BASE = "_base.yaml"
_KEY_SUFFIXES = (".p12", ".pfx", ".pem", ".key")
_NOT_BUILT = ("_", ".", LOCK_FILE)


def is_shared(file: Path) -> bool:
    return file.name.startswith("_") and file.suffix.lower() in SPEC_SUFFIXES


def _legible(text: str) -> str:
    """A file's name may hold bytes that are no text."""
    return text.encode(errors="replace").decode()


def _refuse_a_key(path: Path) -> None:
    if {path.suffix.lower(), Path(os.path.realpath(path)).suffix.lower()} & set(_KEY_SUFFIXES):
        raise Refusal(Message("web-signing-key", file=path.name))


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
            return "\0" not in str(path) and Path(os.path.realpath(path)).is_relative_to(self.root)
        except (OSError, ValueError):
            return False

    def inside(self, name: str, beside: Path | None = None) -> Path:
        """A file that the browser names, from the top of the folder or from a spec that lies in it."""
        start = beside.parent if beside else self.root
        path = Path(os.path.normpath(start / name.strip().replace("\\", "/")))
        if PureWindowsPath(name.strip()).anchor or not path.is_relative_to(self.root) or not self.holds(path):
            raise Refusal(Message("web-outside"))
        _refuse_a_key(path)
        return path

    def part_file(self, name: str, suffixes: tuple[str, ...] = (*SPEC_SUFFIXES, *LIST_SUFFIXES)) -> Path:
        """A file of the sort that `build` would take up, or a shared one."""
        path = self.inside(name)
        if path.suffix.lower() not in suffixes:
            raise Refusal(Message("web-wrong-suffix", suffixes=", ".join(suffixes)))
        hidden = (".", LOCK_FILE) if is_shared(path) else _NOT_BUILT
        if any(part.startswith(hidden) for part in path.relative_to(self.root).parts):
            raise Refusal(Message("web-hidden-name"))
        return path

    def name(self, path: str | Path) -> str:
        with suppress(ValueError):  # no relative path leads to another drive
            path = os.path.relpath(path, self.root)
        return _legible(Path(path).as_posix())

    def without_root(self, text: str) -> str:
        return _legible(text.replace(f"{self.root}{os.sep}", ""))

    def relative(self, problem: Problem) -> Problem:
        message = problem.message
        for path in sorted(problem.paths, key=len, reverse=True):
            message = message.replace(path, self.name(path)) if Path(path).is_absolute() else message
        return replace(problem, source=self.name(problem.source), message=self.without_root(message))

    def plan(self, *, to_write: bool = False) -> tuple[list[Job], list[Problem]]:
        """What `build` would do here, and warn of. A link that leads outside stands as one error."""
        jobs: list[Job] = []
        links: dict[Path, None] = {}
        output = self.root / OUTPUT if to_write else None
        planned = Planner(output, reserved=[self.root / name for name in WRITTEN.values()]).plan([self.root])
        for job in planned:
            if job.source == str(self.root):  # it holds nothing
                continue
            if self.holds(job.source):
                outside = Problem(job.target, Message("web-outside"))
                jobs.append(job._replace(problems=(outside,)) if job.target and not self.holds(job.target) else job)
                continue
            steps = [*reversed(Path(job.source).parents), Path(job.source)]
            links[next(step for step in steps if step.is_relative_to(self.root) and not self.holds(step))] = None
        jobs += [Job(str(link), problems=(Problem(str(link), Message("web-outside")),)) for link in links]
        return jobs, [warning for job in planned for warning in job.warnings if self.holds(warning.source)]

    def state(self) -> dict[Path, int | None]:
        """It differs once a file that could hold a part or its defaults has come, gone or changed."""
        return {path: modified(path) for path in self._files() if path != self.root / WRITTEN["summary"]}

    def shared_files(self) -> list[Path]:
        return sorted(path for path in self._files() if is_shared(path) and self.holds(path))

    def lists(self) -> list[Path]:
        files = (path for path in self.state() if path.suffix.lower() in LIST_SUFFIXES and self.holds(path))
        return sorted(path for path in files if not path.name.startswith(_NOT_BUILT) and not is_summary(path))

    def _files(self) -> Iterator[Path]:
        for parent, folders, names in os.walk(self.root):
            folders[:] = [
                name for name in folders if not name.startswith(_NOT_BUILT) and not is_link(Path(parent, name))
            ]
            yield from (Path(parent, n) for n in names if n.lower().endswith((*SPEC_SUFFIXES, *LIST_SUFFIXES)))
