"""Finds the specs under the given paths, and gives each an output file of its own."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from unicodedata import normalize

from reportgen import limits
from reportgen.batch.finding import LOCK_FILE, Finder
from reportgen.batch.jobs import Job
from reportgen.errors import Problem, SpecError
from reportgen.files import Identity, identity, read_bytes, safe_name
from reportgen.messages import Message
from reportgen.spec.inherited import DEFAULT_BASE
from reportgen.spec.model import Original
from reportgen.spec.resolve.layers import documents_of
from reportgen.spec.sources.sheets import SUFFIXES as LIST_SUFFIXES
from reportgen.spec.text.decoding import guessed_code_pages
from reportgen.spec.text.nodes import Document, read_documents


class Planner:
    def __init__(self, output: Path | None, base: str | None = None, reserved: Iterable[Path] = ()) -> None:
        """`output` is None where nothing is written. `reserved` are the other files that the run writes."""
        self.output, self.base, self._reserved = output, base, list(reserved)
        self._folder = os.path.realpath(output) if output else ""
        self._taken = {_folded(os.path.realpath(path)) for path in self._reserved}
        self._seen: set[tuple[Identity, Identity]] = set()

    def plan(self, paths: Sequence[str | Path]) -> list[Job]:
        finder = Finder(self.output, self.base, self._reserved)
        jobs: list[Job] = []
        with guessed_code_pages() as guesses:
            for path in map(Path, paths):
                if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
                    jobs += self._folder_jobs(path, finder)
                elif not path.name.startswith(LOCK_FILE) and not finder.passes_over_summary(path):  # as *.xlsx names
                    jobs += self._file(path, Path(path.name))
        if paths and not jobs:
            problem = Problem(str(paths[0]), Message("only-a-summary"))
            return [Job(problem.source, problems=(problem,))]
        if warnings := (*finder.warnings, *guesses):
            jobs[0] = jobs[0]._replace(warnings=(*warnings, *jobs[0].warnings))
        return jobs

    def _folder_jobs(self, folder: Path, finder: Finder) -> list[Job]:
        finder.problems.clear()
        files = finder.inputs_in(folder)
        jobs = [job for file in files for job in self._file(file, file.relative_to(folder))]
        problems = finder.problems or ([] if files else [Problem(str(folder), Message("folder-without-specs"))])
        return jobs + [Job(problem.source, problems=(problem,)) for problem in problems]

    def _file(self, path: Path, relative: Path) -> list[Job]:
        # Linked into another folder, a file lies over another base, and so is another part.
        if (file := (identity(path), identity(path.parent))) in self._seen:
            return []
        self._seen.add(file)
        stem = relative.parent / (relative.stem.strip(".") or "spec")
        home = str(self.output / stem) if self.output else ""
        return [job._replace(home=home) for job in self._parts(path, stem)]

    def _parts(self, path: Path, stem: Path) -> list[Job]:
        source, suffix = str(path), path.suffix.lower()
        try:
            if suffix == ".pdf":
                raise SpecError(Problem(source, Message("pdf-for-a-spec")))
            if suffix in LIST_SUFFIXES:
                return self._rows(path, stem)
            data = read_bytes(path, limits.SPEC_BYTES)
            # Most files hold one spec. Those are left for the workers to parse.
            documents = read_documents(data, source) if b"---" in data or b"\0" in data else []
        except SpecError as error:
            return [self._aimed(Job(source, problems=error.problems), stem)]
        if len(documents) <= 1:
            return [self._aimed(Job(source), stem)]
        jobs = []
        for number, document in enumerate(documents, 1):
            position, name = _part_of(document)
            job = Job(source, part=name, content=(document, Original(path.name, document.text.encode())))
            jobs.append(self._aimed(job, stem / safe_name(f"{position} {name}", str(number))))
        return jobs

    def _rows(self, path: Path, stem: Path) -> list[Job]:
        from reportgen.spec.sources import bearing_list  # a run of specs alone starts sooner without it

        beside = path.with_name(DEFAULT_BASE)
        base = self.base or (str(beside) if beside.is_file() else None)
        rows, warnings = bearing_list.read_list(read_bytes(path, limits.TABLE_BYTES), str(path), base)
        jobs: list[Job] = []
        named = _base_names_part(rows[0].document(), base)
        for row in rows:
            job = Job(str(path), part=row.name, content=row, base=base, warnings=() if jobs else tuple(warnings))
            name = safe_name(row.title(base_names_part=named), f"row-{row.number}")
            jobs.append(self._aimed(job, stem / name, row.number - 1))
        return jobs

    def _aimed(self, job: Job, stem: Path, copy: int = 1) -> Job:
        """A name that is taken gets a number above `copy`. A row gives its own, so as not to count up for each."""
        if self.output is None:
            return job
        ending = ".pdf"
        while (name := _folded(f"{self._folder}{os.sep}{stem}{ending}")) in self._taken:
            copy += 1
            ending = f"-{copy}.pdf"
        self._taken.add(name)
        wanted, target = f"{self.output / stem}.pdf", f"{self.output / stem}{ending}"
        if target == wanted:
            return job._replace(target=target)
        warning = Problem(job.source, Message("report-name-taken", wanted=wanted, target=target))
        return job._replace(target=target, warnings=(*job.warnings, warning))


def _folded(path: str) -> str:
    """For a file that is yet to be written. Names that differ only in case are one file on Windows and macOS."""
    return normalize("NFC", os.path.normpath(path)).casefold()


def _base_names_part(row: Document, base: str | None) -> bool:
    try:
        return any(_part_of(document)[1] for document in documents_of(row, base)[1:])
    except SpecError:  # each row's job reports it
        return False


def _part_of(document: Document) -> tuple[str, str]:
    part = document.root.child("part")
    return (part.text("position"), part.text("name") or document.root.text("part")) if part else ("", "")
