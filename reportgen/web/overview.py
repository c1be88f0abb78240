"""The folder's parts, the worst first. A part is rated again only when a file that it read has changed."""

import math
import os
import threading
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from time import monotonic
from typing import NamedTuple

from reportgen.batch.jobs import Job, Outcome, Settings, run_jobs
from reportgen.engine.findings import Check, Note
from reportgen.engine.rating import Rating
from reportgen.errors import Problem
from reportgen.files import modified, on_trial, recording_reads, same_file
from reportgen.spec.model import Part
from reportgen.web.folder import Folder
from reportgen.web.opening import row_of
from reportgen.web.ratings import LoadRating, load_ratings

Reads = Mapping[Path, int | None]
PATIENCE = 0.5  # seconds of rating, after which a page shows how far it has come
FEW = 100  # parts, which are rated in one go


class Rated(NamedTuple):
    """The little of an assessment that the table shows."""

    part: Part
    material: str
    units: str
    rating: Rating
    governing: Check
    reservations: tuple[Note, ...]
    load_ratings: tuple[LoadRating, ...]


class Listed(NamedTuple):
    file: str
    number: int  # of the part within its file, from 1
    name: str
    row: int | None  # of a list
    rated: Rated | None
    problems: tuple[Problem, ...]
    warnings: tuple[Problem, ...]
    before: "Listed | None" = None  # where this is its rating with a change that is not saved

    @property
    def turns_worse(self) -> bool:
        if self.before is None or self.before.rated is None:
            return False
        if self.rated is None:
            return True
        old, new = self.before.rated, self.rated
        has_new_reservation = bool({note.code for note in new.reservations} - {note.code for note in old.reservations})
        return new.rating.severity > old.rating.severity or has_new_reservation or bool(self.outlived)

    @property
    def outlived(self) -> list[str]:
        """The keys of the load ratings that stay, although what they were given for changes."""
        if not (self.rated and self.before and self.before.rated):
            return []
        return [new.key for new in self.rated.load_ratings if any(map(new.outlives, self.before.rated.load_ratings))]

    @property
    def badness(self) -> tuple[int, bool, float]:
        """What cannot be rated may be the worst of all."""
        if self.rated is None:
            return len(Rating), False, 0
        rating, utilisation = self.rated.rating, self.rated.governing.utilisation
        closeness = utilisation if utilisation is not None else float("inf") if rating is Rating.FAIL else 0
        return rating.severity, rating is Rating.PASS and bool(self.rated.reservations), closeness


Key = tuple[str, int, str | None]  # a part's file, its number within it, and its base
Known = dict[Key, tuple[Reads, Listed]]


class Listing(NamedTuple):
    version: str  # changes whenever the parts may have
    parts: list[Listed]
    warnings: list[Problem]


class Unfinished(NamedTuple):
    done: int
    total: int


def rate(job: Job) -> Outcome:
    """As `check` and `build` do."""
    return run_jobs([job], Settings(keep_assessments=True))[0]


def _numbered(jobs: list[Job]) -> Iterator[tuple[Key, Job]]:
    numbers: Counter[str] = Counter()
    for job in jobs:
        numbers[job.source] += 1
        yield (job.source, numbers[job.source], job.base), job


def _until(work: Iterator[Unfinished], deadline: float) -> Unfinished | None:
    return next((step for step in work if monotonic() >= deadline), None)


class Overview:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self._lock = threading.Lock()
        self._known: Known = {}
        self._reads: Reads = {}
        self._state: object = None
        self._listing = Listing("", [], [])
        self._work: Iterator[Unfinished] = iter(())
        self._on_trial: object = None
        self._trial: Iterator[Unfinished] = iter(())
        self._tried = self._listing

    def listing(self, seconds: float = math.inf) -> Listing | Unfinished:
        """Works for about that long at most. The next call goes on from there."""
        with self._lock:
            deadline = monotonic() + seconds
            if unfinished := _until(self._work, deadline):
                return unfinished
            files = self.folder.state()
            moved = any(modified(path) != time for path, time in self._reads.items() if path not in files)
            if moved or files != self._state:
                self._work = self._rate_again(files)
            return _until(self._work, deadline) or self._listing

    def heirs(self, file: Path) -> list[Listed]:
        """The parts in other files that read this one."""
        self.listing()
        with self._lock:
            return [self._known[key][1] for key in self._readers_of(file) if not same_file(key[0], file)]

    def trial(self, file: Path, data: bytes, seconds: float = math.inf) -> Listing | Unfinished:
        """The listing as it would be if that file held these bytes."""
        deadline, now = monotonic() + seconds, self.listing(seconds)
        if isinstance(now, Unfinished):
            return now
        with self._lock:
            if (asked := (file, data, now.version)) != self._on_trial:
                self._on_trial, self._trial = asked, self._try(file, data)
            return _until(self._trial, deadline) or self._tried

    def _readers_of(self, file: Path) -> list[Key]:
        spellings = {path for path in self._reads if path.suffix == file.suffix and same_file(path, file)}
        return [key for key, (reads, _) in self._known.items() if spellings & reads.keys()]

    def _try(self, file: Path, data: bytes) -> Iterator[Unfinished]:
        known, readers = self._known, set(self._readers_of(file))
        parts: list[Listed] = []
        with on_trial(file, data):
            jobs, warnings = self.folder.plan()
        for key, job in _numbered(jobs):
            listed = known[key][1] if key in known else None
            if listed is None or key in readers:
                before = listed or next((old for at, (_, old) in known.items() if at[0] == job.source), None)
                with on_trial(file, data):
                    listed = self._listed(job, key[1])._replace(before=before)
                if len(readers) > FEW:
                    yield Unfinished(len(parts) + 1, len(jobs))
            parts.append(listed)
        self._tried = Listing(os.urandom(8).hex(), sorted(parts, key=lambda each: each.badness, reverse=True), warnings)

    def _rate_again(self, files: Reads) -> Iterator[Unfinished]:
        with recording_reads() as planned:
            jobs, warnings = self.folder.plan()
        known: Known = {}
        for key, job in _numbered(jobs):
            reads, listed = self._known.get(key, ({}, None))
            if listed is None or job.problems or any(modified(path) != time for path, time in reads.items()):
                with recording_reads() as read:
                    listed = self._listed(job, key[1])
                source = Path(job.source)
                reads = read | {source: planned.get(source) or modified(source)}
                if len(jobs) > FEW:
                    yield Unfinished(len(known) + 1, len(jobs))
            known[key] = reads, listed
        self._known, self._state = known, files
        self._reads = {path: time for reads, _ in known.values() for path, time in reads.items()}
        parts = sorted((listed for _, listed in known.values()), key=lambda each: each.badness, reverse=True)
        warnings += [each for part in parts for each in part.warnings if self.folder.holds(each.source)]
        self._listing = Listing(os.urandom(8).hex(), parts, list(dict.fromkeys(warnings)))

    def _listed(self, job: Job, number: int) -> Listed:
        outcome, rated = rate(job), None
        if found := outcome._assessment:
            part, material, units = found.spec.part, found.spec.material.name, found.spec.report.units
            rated = Rated(
                part, material, units, found.overall, found.governing, found.reservations, load_ratings(found.spec)
            )
        file = self.folder.name(job.source)
        return Listed(file, number, outcome.part or file, row_of(job), rated, outcome.problems, outcome.warnings)
