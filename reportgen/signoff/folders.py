"""Finds the reports of an archive."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from reportgen.errors import Problem
from reportgen.messages import Message


def reports_in(paths: Iterable[Path], repeats: bool) -> Iterator[Path | Problem]:
    """Every PDF at any depth of each folder. What cannot be searched is a problem, not a gap.

    Each comes once, unless `repeats` lets a file come as often as it is named.
    """
    seen: set[str] = set()
    for path in paths:
        found = list(_pdfs_under(path, set())) if os.path.isdir(path) else [path]  # noqa: PTH112 (it never raises)
        if not found:
            yield Problem(str(path), Message("folder-without-pdf"))
        for each in found:
            if isinstance(each, Problem):
                yield each
            elif (real := os.path.realpath(each)) not in seen or (repeats and each is path):
                seen.add(real)
                yield each


def _pdfs_under(folder: Path, entered: set[Path]) -> Iterator[Path | Problem]:
    if folder.resolve() in entered:  # a link back up
        return
    entered.add(folder.resolve())
    try:
        entries = [(path, path.is_dir()) for path in sorted(folder.iterdir())]
    except OSError as cause:
        yield Problem(str(folder), Message("folder-unsearchable", cause=cause.strerror))
        return
    for path, is_folder in entries:
        if is_folder:
            yield from _pdfs_under(path, entered)
        elif path.suffix.lower() == ".pdf" and not path.name.startswith("._"):  # macOS leaves those on shared drives
            yield path
