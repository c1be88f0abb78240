"""Turns a file's bytes into text, however an editor or a spreadsheet saved it."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from reportgen.errors import Place, Problem, SpecError, quoted
from reportgen.messages import Message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u205f]")
_LINE_END = re.compile("\r+\n?|[\u0085\u2028\u2029]")
# Any bytes decode as Windows-1252, but Cyrillic, Asian or Polish text then gives what no Western language has.
_ANOTHER_CODE_PAGE = re.compile(r"(?:([¡-ÿ])(?!\1\1)){4,}|ƒ.ƒ|[£¥¯][a-zó]{2}|[a-zó][³¹¿Ÿ][a-z]|©[÷ø]")
_UTF8_LETTER = re.compile(rb"[\xc2\xc3][\xa0-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")
_GUESSES: ContextVar[list[Problem]] = ContextVar("guesses")


@contextmanager
def guessed_code_pages() -> Iterator[list[Problem]]:
    """Collects a warning for each file that is decoded on a guess, be it a spec, a base, a list or a library."""
    guesses: list[Problem] = []
    token = _GUESSES.set(guesses)
    try:
        yield guesses
    finally:
        _GUESSES.reset(token)


def decode(data: bytes, source: str) -> str:
    """The text, with plain spaces and line ends."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(source, data.count(b"\n", 0, error.start) + 1)
        message = Message("unknown-encoding")
        raise SpecError(place.problem(None, message)) from None
    if encoding == "cp1252" and (garbled := _ANOTHER_CODE_PAGE.search(text)):
        place = Place(source, text.count("\n", 0, garbled.start()) + 1)
        message = Message("another-code-page", text=quoted(garbled[0]))
        raise SpecError(place.problem(None, message))
    if encoding == "cp1252" and (guesses := _GUESSES.get(None)) is not None:
        guesses.append(_guess(text, source))
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    return _ODD_SPACE.sub(" ", _LINE_END.sub(lambda end: "\n" * max(1, len(end[0]) * ("\n" not in end[0])), text))


def _guess(text: str, source: str) -> Problem:
    """A file in no Unicode encoding is read as Windows-1252. That is a guess, as no file names its code page."""
    lines = text.split("\n")
    number, line = next((number, line) for number, line in enumerate(lines, 1) if not line.isascii())
    word = next(word for word in re.split(r'[ \t\r,;|"]', line) if not word.isascii())
    message = Message("code-page-guessed", text=quoted(word))
    return Place(source, number, line.index(word) + 1).problem(None, message)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "utf-8" if _UTF8_LETTER.search(data) else "cp1252"
    return "utf-8"
