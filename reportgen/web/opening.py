"""Opens the part that the browser asks for: one in a spec file, a list's row, or a new one."""

import hashlib
from collections import OrderedDict
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from threading import Lock
from typing import NamedTuple

from reportgen import limits
from reportgen.batch.finding import SPEC_SUFFIXES
from reportgen.batch.jobs import Job
from reportgen.batch.planning import Planner
from reportgen.engine.parts import PART_TYPES
from reportgen.errors import Problem, SpecError
from reportgen.files import modified, read_bytes
from reportgen.loading import catalogue
from reportgen.messages import Message
from reportgen.spec.meaning.part_type import USUAL_TYPE
from reportgen.spec.meaning.translation import translate
from reportgen.spec.resolve.layers import documents_of
from reportgen.spec.sources.list_row import ListRow
from reportgen.spec.text.nodes import Node
from reportgen.web.entries import SPEC, read_entries, texts_of
from reportgen.web.folder import BASE, is_shared
from reportgen.web.marks import Parts
from reportgen.web.reading import type_in_stock
from reportgen.web.saving.spec_text import SpecText, spec_text
from reportgen.web.saving.values import Value, plain


class Opened(NamedTuple):
    file: Path
    number: int  # of the part within its file, from 1
    version: str  # tells whether the file is still as it was opened
    spec: Value = ""
    text: SpecText | None = None  # None where it cannot be edited
    job: Job | None = None  # in its place: a list's row, or why the file cannot be read
    is_new: bool = False
    mark: str = ""  # by which it is found again once its number has changed

    @property
    def row(self) -> int | None:
        return row_of(self.job) if self.job else None

    @property
    def is_a_list(self) -> bool:
        return self.file.suffix.lower() not in SPEC_SUFFIXES

    @property
    def is_shared(self) -> bool:
        """It is no part, but holds what parts inherit."""
        return is_shared(self.file)


def row_of(job: Job) -> int | None:
    return job.content.number if isinstance(job.content, ListRow) else None


class Recent:
    """The last few of something, for a page that comes back for it."""

    def __init__(self, most: int) -> None:
        self._most, self._lock = most, Lock()
        self._kept: OrderedDict[str, bytes] = OrderedDict()

    def keep(self, data: bytes) -> str:
        name = hashlib.sha256(data).hexdigest()
        with self._lock:
            self._kept[name] = data
            self._kept.move_to_end(name)
            while len(self._kept) > self._most:
                self._kept.popitem(last=False)
        return name

    def get(self, name: str) -> bytes | None:
        with self._lock:
            if name in self._kept:  # a page that is still open must not lose the text that it started from
                self._kept.move_to_end(name)
            return self._kept.get(name)


class Opener:
    def __init__(self) -> None:
        self._versions = Recent(200)

    def on_disk(self, file: Path, number: int, mark: str = "") -> Opened:
        try:
            if file.suffix.lower() in SPEC_SUFFIXES:
                return self._spec(file, number, mark, read_bytes(file, limits.SPEC_BYTES))
            stamp = modified(file), modified(file.with_name(BASE))
            jobs = _rows(file, stamp)
            if jobs and jobs[0].problems:
                raise SpecError(jobs[0].problems)
            parts = Parts(len(jobs), lambda n: _title_of(jobs[n - 1]), lambda n: _cells_of(jobs[n - 1]))
            number = _found(file, parts, number, mark)
            job = jobs[number - 1]
            return Opened(file, number, str(stamp), _row_as_spec(job), job=job, mark=parts.mark(number))
        except SpecError as error:
            return Opened(file, number, "unread", job=Job(str(file), problems=error.problems), mark=mark)

    def as_it_was(self, file: Path, number: int, version: str) -> Opened | None:
        data = self._versions.get(version)
        return None if data is None else self._spec(file, number, "", data)

    def new(self, file: Path, part_type: str) -> Opened:
        """Its empty blocks make the reader name each value that is missing."""
        extends = f"extends: {BASE}\n" if file.with_name(BASE).is_file() else ""
        blocks = "" if extends else "material: {}\n"
        text = spec_text(f"{extends}part:\n  type: {part_type}\ninputs: {{}}\n{blocks}".encode(), str(file))
        return Opened(file, 1, "", text.value(0), text, is_new=True)

    def _spec(self, file: Path, number: int, mark: str, data: bytes) -> Opened:
        text = spec_text(data, str(file))

        def title(number: int) -> str:
            texts = texts_of(read_entries(text.value(number - 1), ""))
            return f"{texts.get('part.position')} {texts.get('part.name')}"

        parts = Parts(len(text.documents), title, lambda number: str(text.value(number - 1)))
        number = _found(file, parts, number, mark)
        return Opened(file, number, self._versions.keep(data), text.value(number - 1), text, mark=parts.mark(number))


def _found(file: Path, parts: Parts, number: int, mark: str) -> int:
    if found := parts.find(number, mark):
        return found
    raise SpecError(Problem(str(file), Message("web-part-gone")))


def _title_of(job: Job) -> str:
    return job.content.title(base_names_part=False) if isinstance(job.content, ListRow) else ""


def _cells_of(job: Job) -> str:
    return str([row.cells for row in (job.content.row, *job.content.cases)]) if isinstance(job.content, ListRow) else ""


def _row_as_spec(job: Job) -> Value:
    """Under the keys that its columns are read as."""
    if not isinstance(job.content, ListRow):
        return ""
    documents = documents_of(job.content.document(), job.base)
    return _by_key(translate(documents, SPEC.fields, catalogue().forms, type_in_stock)[0].root)


def implied_type_of(opened: Opened) -> str:
    """As the reader takes it from the figures on the disk, where no file names one."""
    if not opened.text:
        return USUAL_TYPE
    with suppress(SpecError):  # the engine reports it
        documents = documents_of(opened.text.documents[opened.number - 1], None)
        for document in translate(documents, SPEC.fields, catalogue().forms, type_in_stock):
            if (part := document.root.child("part")) and part.text("type") in PART_TYPES:
                return part.text("type")
    return USUAL_TYPE


def _by_key(node: Node) -> Value:
    return (
        {key: _by_key(entry.node) for key, entry in node.value.items()} if isinstance(node.value, dict) else plain(node)
    )


@lru_cache(maxsize=4)
def _rows(file: Path, stamp: object) -> list[Job]:
    return Planner(None).plan([file])
