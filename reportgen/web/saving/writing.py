"""Puts a file on the disk, unless that would overwrite someone's work."""

import os
import stat
from contextlib import suppress
from pathlib import Path
from threading import Lock

from reportgen import limits
from reportgen.errors import Problem, RenderError
from reportgen.files import read_bytes, why_unwritable, write_atomically
from reportgen.messages import Message

_SAVING = Lock()


class ChangedOnDisk(Exception):
    """The file is no longer what was opened, or a new file's name is taken."""


def write_spec(path: Path, data: bytes, replacing: bytes | None) -> None:
    if len(data) > limits.SPEC_BYTES:
        raise RenderError(Problem(str(path), Message("web-spec-too-large")))
    replace_file(path, data, replacing)


def bytes_at(path: Path) -> bytes | None:
    return read_bytes(path, limits.TABLE_BYTES) if os.path.lexists(path) else None


def replace_file(path: Path, data: bytes | None, replacing: bytes | None) -> None:
    """None stands for no file. A link stays a link, and the file keeps its permissions."""
    with _SAVING:
        if bytes_at(path) != replacing:
            raise ChangedOnDisk
        if data == replacing:
            return None
        if replacing is None:
            return write_atomically(path, data or b"", durable=True)
        mode = stat.S_IMODE(path.stat().st_mode)
        if not mode & (stat.S_IWUSR | stat.S_IWGRP) or not os.access(path, os.W_OK):
            raise RenderError(Problem(str(path), Message("web-write-protected")))
        if data is None:
            return _remove(path)
        write_atomically(path.resolve(), data, durable=True)
        with suppress(OSError):  # some network drives have no permissions
            path.chmod(mode)


def _remove(path: Path) -> None:
    try:
        path.unlink()
    except OSError as cause:
        raise RenderError(Problem(str(path), why_unwritable(cause))) from None
