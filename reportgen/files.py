"""Reading and writing files: bounded, atomic, and with plain messages."""

import errno
import os
import re
import stat
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import TypeVar

from reportgen.checksum import is_sealed
from reportgen.errors import Problem, RenderError, ReportgenError, SpecError
from reportgen.limits import MB
from reportgen.messages import Message

_READ: ContextVar[dict[Path, int | None]] = ContextVar("read")
_ON_TRIAL: ContextVar[tuple[Path, bytes]] = ContextVar("on trial")
_ONLY: ContextVar[Mapping[str, bytes]] = ContextVar("only")
_UNFINISHED = ".reportgen-unfinished"
_ACCESS_LIST = "system.posix_acl_access"
_DEVICE_NAME = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_INVALID_NAME = 123  # Windows' error for a name that no file can have, such as a wildcard that matched nothing
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)  # seconds between tries at a locked file

Identity = tuple[int, ...] | str
_Result = TypeVar("_Result")


@contextmanager
def recording_reads() -> Iterator[dict[Path, int | None]]:
    """Collects the files that are read, or looked for in vain, with what `modified` said of each."""
    read: dict[Path, int | None] = {}
    token = _READ.set(read)
    try:
        yield read
    finally:
        _READ.reset(token)
        for path, mark in read.items():  # for whoever was collecting already
            _READ.get({}).setdefault(path, mark)


@contextmanager
def in_place_of_the_disk(files: Mapping[str, bytes]) -> Iterator[None]:
    """Only these can be read, so that a spec from inside a report opens no file of this machine."""
    token = _ONLY.set(files)
    try:
        yield
    finally:
        _ONLY.reset(token)


@contextmanager
def on_trial(path: Path, data: bytes) -> Iterator[None]:
    """Reading that file gives these bytes, so that a change can be rated before it is saved."""
    token = _ON_TRIAL.set((path, data))
    try:
        yield
    finally:
        _ON_TRIAL.reset(token)


def modified(path: Path) -> int | None:
    """A mark that changes with the file. Its time alone would miss a replacement from the same archive or checkout."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return hash((status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino))


def identity(path: str | Path) -> Identity:
    """Equal for one file under any spelling: another case, a link, a mapped drive, a short name."""
    try:
        status = os.stat(path)  # noqa: PTH116 (a third of the time, for each file of a batch)
        if status.st_ino:  # some network and cloud drives number no file, or several alike
            return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns
    except OSError:
        pass
    except ValueError:
        return str(path)
    return os.path.normcase(os.path.realpath(path))


def same_file(one: str | Path, other: str | Path) -> bool:
    return identity(one) == identity(other)


def is_link(path: Path) -> bool:
    """It leads elsewhere: a symbolic link, or a Windows junction, which Python takes for a plain folder."""
    return path.is_symlink() or Path(os.path.realpath(path)) != Path(os.path.realpath(path.parent), path.name)


def is_there(path: str) -> bool:
    only = _ONLY.get(None)
    return os.path.lexists(path) if only is None else path in only


def read_bytes(path: str | Path, limit: int, error: type[ReportgenError] = SpecError) -> bytes:
    if (read := _READ.get(None)) is not None:
        read.setdefault(Path(path), modified(Path(path)))
    if (only := _ONLY.get(None)) is not None:
        if str(path) not in only:
            raise error(Problem(str(path), Message("not-embedded")))
        return only[str(path)]
    if (trial := _ON_TRIAL.get(None)) and same_file(path, trial[0]):
        return trial[1]
    try:
        status = Path(path).stat()
        if not stat.S_ISREG(status.st_mode):
            raise error(Problem(str(path), Message("not-a-file")))
        if status.st_size > limit:
            raise error(Problem(str(path), Message("file-too-large", limit=limit // MB)))
        return Path(path).read_bytes()
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise error(Problem(str(path), Message("no-such-file"))) from None
    except OSError as cause:
        if getattr(cause, "winerror", None) == _INVALID_NAME:
            raise error(Problem(str(path), Message("no-such-file"))) from None
        raise error(Problem(str(path), Message("unreadable", cause=cause.strerror))) from None


def write_atomically(path: Path, data: bytes | bytearray, *, durable: bool = False) -> None:
    """Leave either the old file or the whole new one. `durable` also waits for the disk."""
    draft = path.parent / f".{os.urandom(6).hex()}{_UNFINISHED}"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            _take_over_permissions(draft, path)
            file.write(data)
            if durable:
                file.flush()
                os.fsync(file.fileno())
    except BaseException as cause:
        _discard(draft)
        if isinstance(cause, OSError):
            raise RenderError(Problem(str(path), why_unwritable(cause))) from None
        raise
    try:
        _patiently(lambda: draft.replace(path))
    except PermissionError:
        raise RenderError(Problem(str(path), Message("file-locked"))) from None
    except OSError as cause:
        raise RenderError(Problem(str(path), Message("name-unwritable", cause=cause.strerror))) from None
    finally:
        _discard(draft)


def _take_over_permissions(draft: Path, replaced: Path) -> None:
    """Before anything is written, so that a private file is never open to others. Not every disk allows each step."""
    if sys.platform == "win32":  # there, a file has its folder's permissions, and a read-only one cannot be replaced
        return
    try:
        status = replaced.stat()
    except OSError:
        return
    for owner in (status.st_uid, -1):  # only root may give a file away, but anyone may keep its group
        with suppress(OSError):
            os.chown(draft, owner, status.st_gid)
            break
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(status.st_mode))
    with suppress(OSError):
        if sys.platform == "linux":
            os.setxattr(draft, _ACCESS_LIST, os.getxattr(replaced, _ACCESS_LIST))


def is_signed(path: Path) -> bool:
    """Every PDF signature has a /ByteRange, in plain bytes. Looking for it spares `build` a PDF parser."""
    try:
        data = _patiently(path.read_bytes)
        return b"/ByteRange" in data and not is_sealed(data)  # in a file as built, it can only be a part's name
    except (FileNotFoundError, NotADirectoryError, IsADirectoryError):
        return False
    except OSError as cause:
        message = Message("signatures-unchecked", cause=cause.strerror)
        raise RenderError(Problem(str(path), message)) from None


def write_report(path: Path, data: bytes | bytearray) -> None:
    if is_signed(path):
        message = Message("report-is-signed")
        raise RenderError(Problem(str(path), message))
    write_atomically(path, data)


def why_unwritable(cause: OSError) -> str:
    if cause.errno in (errno.ENOSPC, errno.EDQUOT):
        return Message("disk-full")
    reason = Message("file-for-folder") if cause.errno == errno.EEXIST else cause.strerror
    return Message("folder-unwritable", cause=reason)


def sweep_drafts(folder: Path, before: float) -> None:
    """Remove the drafts that a killed run left behind."""
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if entry.name.endswith(_UNFINISHED) and entry.stat().st_mtime < before:
                _discard(Path(entry))


def safe_name(text: str, fallback: str = "part", longest: int = 120) -> str:
    """A file name that stays in its folder on every system, whatever the text."""
    name = re.sub(r"[^\w.+-]+", "-", text)
    name = re.sub(r"\.{2,}", ".", name).strip(".-_")
    name = name.encode()[:longest].decode(errors="ignore").rstrip(".-") or fallback
    return f"{fallback}-{name}" if is_device_name(name) else name


def is_device_name(name: str) -> bool:
    return bool(_DEVICE_NAME.match(name))


def machine_fault(cause: OSError | MemoryError) -> Message:
    if isinstance(cause, MemoryError):
        return Message("machine-fault", cause=Message("out-of-memory"))
    return Message(
        "machine-fault", cause=": ".join(str(each) for each in (cause.filename, cause.strerror or cause) if each)
    )


def _patiently(act: Callable[[], _Result]) -> _Result:
    """On Windows, a virus scanner or an indexer locks a new file for a moment."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            return act()
        time.sleep(pause)
    return act()


def _discard(draft: Path) -> None:
    with suppress(OSError):
        draft.unlink()
