"""Changes to whole files, which can be undone. What is replaced or removed is also kept in a hidden folder."""

import time
from pathlib import Path
from threading import Lock
from typing import NamedTuple

from reportgen.errors import Refusal
from reportgen.files import write_atomically
from reportgen.messages import Message
from reportgen.web.folder import Folder
from reportgen.web.saving.writing import ChangedOnDisk, bytes_at, replace_file

KEPT = ".removed"
_MOST_DEEDS = 20


class Step(NamedTuple):
    """None stands for no file."""

    path: Path
    before: bytes | None
    after: bytes | None


class Deed(NamedTuple):
    number: int
    what: str  # its phrase, under web.done
    subject: str
    steps: tuple[Step, ...]


class Filing:
    def __init__(self, folder: Folder) -> None:
        self.folder, self._lock = folder, Lock()
        self._done: list[Deed] = []

    @property
    def last(self) -> Deed | None:
        return self._done[-1] if self._done else None

    def do(self, what: str, subject: str, *steps: Step) -> None:
        """Name a step that writes before one that removes, so that a failure between them loses nothing."""
        with self._lock:
            for step in steps:
                if step.before is not None:
                    write_atomically(self.folder.inside(f"{KEPT}/{time.time_ns()}-{step.path.name}"), step.before)
                self._take(step)
            self._done = [*self._done, Deed(time.time_ns(), what, subject, steps)][-_MOST_DEEDS:]

    def undo(self, number: int) -> None:
        """Of the last deed, unless its files have changed since."""
        with self._lock:
            is_last = self._done and self._done[-1].number == number
            steps = self._done.pop().steps if is_last else ()
            for step in steps:  # all or none, or a renamed part would be there twice
                if bytes_at(step.path) != step.after:
                    raise Refusal(Message("web-not-undone", file=self.folder.name(step.path), kept=KEPT))
            for path, before, after in reversed(steps):
                self._take(Step(path, after, before))

    def _take(self, step: Step) -> None:
        try:
            replace_file(step.path, step.after, step.before)
        except ChangedOnDisk:
            raise Refusal(Message("web-changed-on-disk", file=self.folder.name(step.path))) from None
