"""A stored report brings its own histories, so its spec never reads a file from the disk."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

_FILES: ContextVar[Mapping[str, bytes]] = ContextVar("embedded")


@contextmanager
def embedded_files(files: Mapping[str, bytes]) -> Iterator[None]:
    """Within this, a history is looked for among these files, by its name."""
    token = _FILES.set(files)
    try:
        yield
    finally:
        _FILES.reset(token)


def files_at_hand() -> Mapping[str, bytes] | None:
    return _FILES.get(None)
