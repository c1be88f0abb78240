"""Makes the output legible wherever it goes: to a pipe, a file, or a console that knows no colour codes."""

import codecs
import io
import os
import re
import stat
import sys
from typing import Any

_PLAIN_SPELLING = "reportgen-plain"  # the name of the error handler
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_POWER = re.compile(f"[{_RAISED}]+")
_LEVEL = str.maketrans(_RAISED + "₀₁₂₃₄₅₆₇₈₉", "0123456789-+0123456789")
_PLAIN = {
    **dict.fromkeys("−–—", "-"),
    **dict.fromkeys("·⋅", "*"),
    **dict.fromkeys("“”„", '"'),
    **dict.fromkeys("‘’", "'"),
    **dict.fromkeys("µμ", "u"),
    **dict.fromkeys("Ø⌀", "dia "),
    **dict.fromkeys("\u00a0\u2009\u202f", " "),
    **{"×": "x", "±": "+/-", "°": "deg", "≤": "<=", "≥": ">=", "≈": "~", "→": "->", "…": "...", "∞": "inf"},
    **{"π": "pi", "α": "alpha", "β": "beta", "η": "eta", "λ": "lambda", "φ": "phi", "Δ": "delta "},
}
_VIRTUAL_TERMINAL_PROCESSING = 0x0004
_STANDARD_HANDLES = (-11, -12)  # of output and errors


def is_windows() -> bool:
    return sys.platform == "win32"


def prepare_streams() -> None:
    """A character that the output's encoding lacks is spelt plainly, and never ends the run."""
    codecs.register_error(_PLAIN_SPELLING, _spell_plainly)
    chosen = os.environ.get("PYTHONIOENCODING") or sys.flags.utf8_mode
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            redirected = is_windows() and not chosen and not stream.isatty()
            stream.reconfigure(encoding=_encoding_for(stream) if redirected else None, errors=_PLAIN_SPELLING)


def drop_unwritten_output() -> None:
    """Python would try a full or closed output once more as it ends, and then exit with a status of its own."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def shows_colour() -> bool:
    """The classic Windows console prints colour codes as text until it is asked to obey them."""
    if not is_windows():
        return True
    import ctypes

    kernel = _kernel()
    if kernel is None:
        return False
    kernel.GetStdHandle.restype = ctypes.c_void_p
    for number in _STANDARD_HANDLES:
        handle, mode = ctypes.c_void_p(kernel.GetStdHandle(number)), ctypes.c_ulong()
        is_console = kernel.GetConsoleMode(handle, ctypes.pointer(mode))
        if is_console and not kernel.SetConsoleMode(handle, mode.value | _VIRTUAL_TERMINAL_PROCESSING):
            return False
    return True


def _kernel() -> Any:
    import ctypes

    load = getattr(ctypes, "WinDLL", None)
    return load and load("kernel32")


def _encoding_for(stream: io.TextIOWrapper) -> str | None:
    """Python writes the ANSI code page, but PowerShell and `more` read a pipe in the console's. A file gets UTF-8."""
    try:
        is_file, kernel = stat.S_ISREG(os.fstat(stream.fileno()).st_mode), _kernel()
        if is_file:
            return "utf-8"
        return codecs.lookup(f"cp{kernel.GetConsoleOutputCP()}").name if kernel else None
    except (OSError, LookupError):  # no console, or no real stream
        return None


def _spell_plainly(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, at = error.object, error.start
    if power := _POWER.match(text, at):
        return "^" + power[0].translate(_LEVEL), power.end()
    plain = _PLAIN.get(text[at]) or text[at].translate(_LEVEL)
    return plain.encode("ascii", "backslashreplace").decode(), at + 1
