"""Makes links, or skips the test where the system has none of that kind."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from support import needs

_NOT_SUPPORTED = 50  # Windows' error number


def symbolic_link(link, target):
    """Windows lets few users make one. Wine says that it has, and makes none."""
    target = Path(target).resolve()
    with suppress(OSError):
        Path(link).symlink_to(target, target.is_dir())
    needs(Path(link).is_symlink(), "the right to make symbolic links")


def junction(link, folder, monkeypatch):
    """A link to a folder that any user of Windows can make, and that Python does not take for a link.

    Elsewhere a symbolic link stands in for it, once Python is kept from seeing what it is.
    """
    link, folder = Path(link).absolute(), Path(folder).resolve()
    if sys.platform == "win32":
        _windows_junction(link, folder)
    else:
        link.symlink_to(folder)
        monkeypatch.setattr(os.path, "islink", lambda path: False)
        monkeypatch.setattr(Path, "is_symlink", lambda path: False)
    assert link.samefile(folder) and not link.is_symlink() and not os.path.islink(link)  # noqa: PTH114


def _windows_junction(link, folder):
    import _winapi

    try:
        _winapi.CreateJunction(str(folder), str(link))
    except OSError as error:
        if error.winerror != _NOT_SUPPORTED:
            raise
        # Wine makes none, but a link of its host behaves as one. It starts the host's programs without waiting.
        link.rmdir()
        needs(Path("Z:/bin/ln").exists(), "a drive that has junctions")
        subprocess.run(["start", "/unix", "/bin/ln", "-s", _on_the_host(folder), _on_the_host(link)], check=True)
        for _ in range(600):
            if link.exists():
                break
            time.sleep(0.1)


def _on_the_host(path):
    return subprocess.run(["winepath", "--unix", path], capture_output=True, check=True).stdout.decode().strip()
