"""Finds the specs and bearing lists in a folder, and names what it passes over that might be one."""

import os
import re
from collections.abc import Iterable, Iterator
from functools import cache, partial
from pathlib import Path

from reportgen.batch.histories import histories_named_in
from reportgen.batch.old_summaries import Likeness, likeness
from reportgen.errors import Problem
from reportgen.files import Identity, identity
from reportgen.messages import Message
from reportgen.spec.sources.sheets import SUFFIXES as LIST_SUFFIXES

SPEC_SUFFIXES = (".yaml", ".yml")
LOCK_FILE = "~$"  # how Excel starts the name of the file that marks a workbook as open
_OTHER_SPREADSHEETS = (".xlsb", ".xltx", ".xltm", ".xlt", ".fods", ".ots", ".numbers", ".gsheet", ".slk", ".dif")
_PLAIN_TEXT = ("", ".txt", ".tab", ".json", ".yam", ".ymal", ".yalm")
_SPEC_BLOCK = re.compile(r'^(?:[ {]*"(?:inputs|extends)"|inputs|extends) *:', re.MULTILINE | re.IGNORECASE)


class Finder:
    def __init__(self, output: Path | None, base: str | None, own_files: Iterable[Path]) -> None:
        """`own_files` are those that the run writes, such as its summary."""
        self._base = base and identity(base)
        self._output = output and identity(output)
        self._own = {identity(path) for path in own_files}
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []

    def inputs_in(self, folder: Path) -> list[Path]:
        found, histories = [], cache(partial(histories_named_in, folder))
        for path in self._walk(folder):
            if path.suffix.lower() not in (*SPEC_SUFFIXES, ".pdf") and identity(path) in histories():
                continue
            if path.suffix.lower() in SPEC_SUFFIXES or path.suffix.lower() in LIST_SUFFIXES:
                if not self.passes_over_summary(path) and identity(path) != self._base:
                    found.append(path)
            elif remedy := _remedy_for_stray(path):
                self.warnings.append(Problem(str(path), Message("stray-file", remedy=remedy)))
        return found

    def passes_over_summary(self, path: Path) -> bool:
        kind = likeness(path)
        if kind in (Likeness.SUMMARY, Likeness.ANNOTATED) and identity(path) not in self._own:
            self.warnings.append(Problem(str(path), Message("earlier-summary")))
        return kind in (Likeness.SUMMARY, Likeness.ANNOTATED)

    def _walk(self, folder: Path) -> Iterator[Path]:
        def unreadable(error: OSError) -> None:
            self.problems.append(Problem(error.filename, Message("unreadable", cause=error.strerror)))

        visited: set[Identity] = set()
        for parent, folders, names in os.walk(folder, onerror=unreadable, followlinks=True):
            here = identity(parent)
            is_output = here == self._output and bool(visited)
            if is_output and any(Path(name).suffix.lower() in SPEC_SUFFIXES for name in filter(_is_wanted, names)):
                self.warnings.append(Problem(parent, Message("specs-in-output")))
            if here in visited or is_output:
                folders.clear()
                continue
            visited.add(here)
            folders[:] = sorted(filter(_is_wanted, folders))
            yield from (Path(parent, name) for name in sorted(filter(_is_wanted, names)))


def _is_wanted(name: str) -> bool:
    return not name.startswith(("_", ".", LOCK_FILE))


def _remedy_for_stray(path: Path) -> str:
    """Empty for what is plainly no input: a drawing, a report, a note."""
    if path.suffix.lower() in _OTHER_SPREADSHEETS:
        return Message("stray-workbook")
    if path.suffix.lower() not in _PLAIN_TEXT or not path.is_file():
        return ""
    try:
        with path.open("rb") as file:
            head = file.read(4000).replace(b"\0", b"").decode(errors="ignore").lstrip("\ufeff")
    except OSError:
        return ""
    if _SPEC_BLOCK.search(head) and '"reports"' not in head and '"format"' not in head:  # but not JSON results
        return Message("stray-spec")
    from reportgen.spec.sources.columns import known_columns

    if any(known_columns(line.split(sign)) >= 3 for line in head.splitlines()[:10] for sign in "\t;,"):
        return Message("stray-list")
    return ""
