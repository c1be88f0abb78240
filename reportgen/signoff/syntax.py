"""Reads PDF objects in a strict syntax, which leaves a reader no choice.

Readers forgive mistakes, and each in its own way, so a file with one can show pages that were never verified. This is
the part of ISO 32000-1, 7.2 and 7.3, that programs really write. Everything else raises `Ambiguous`.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache
from typing import Any

from pyhanko.pdf_utils import generic

Entries = dict[str, Any]  # a PDF dictionary; a name is a str that starts with a slash

SPACE = rb"[ \t\r\n]"
_WORD_ENDS = rb"(?=[ \t\r\n/<>\[\](]|\Z)"
_NUMBERED = rb"([1-9]\d{0,6})%b++(0|[1-9]\d{0,4})%b++" % (SPACE, SPACE)
_TOKEN = re.compile(
    rb"%b*+(?:" % SPACE
    + rb"(?P<name>/(?:[!\"$&'*+,\-.0-9:;=?@A-Z\\^_`a-z|~]|#(?!00)[0-9A-Fa-f]{2}){1,127}+)%b" % _WORD_ENDS
    + rb"|(?P<reference>%bR)%b" % (_NUMBERED, _WORD_ENDS)
    + rb"|(?P<number>[-+]?(?:\d{1,20}+(?:\.\d{0,40}+)?+|\.\d{1,40}+))%b" % _WORD_ENDS
    + rb"|(?P<bracket><<|>>|[\[\](])"
    + rb"|<(?P<hexadecimal>[0-9A-Fa-f \t\r\n]*+)>"
    + rb"|(?P<word>true|false|null)%b)" % _WORD_ENDS
)
_IN_STRING = re.compile(rb"[^\\()]++|[()]|\\(?:[0-3][0-7]{2}|[0-7]{1,2}+(?![0-7])|\r\n|[nrtbf()\\\r\n])")
_ESCAPES = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"b": b"\b", b"f": b"\f", b"\r\n": b"", b"\r": b"", b"\n": b""}
OBJECT_START = re.compile(rb"%b*+%bobj%b" % (SPACE, _NUMBERED, _WORD_ENDS))
_STREAM_START = re.compile(rb"%b*+stream\r?\n" % SPACE)
_STREAM_END = re.compile(rb"\r?\n?endstream%b" % SPACE)
_OBJECT_END = re.compile(rb"%b*+endobj%b" % (SPACE, SPACE))
_NEVER_AGAIN = 65535  # the generation of a number that is no longer used
_DEEPEST = 30  # one viewer gives up at 64
_LARGEST = 2**31 - 1  # beyond it, some viewers wrap round and some read zero
# Given 4.0 under one of these, one viewer reads 4 and another reads nothing.
_WHOLE_NUMBERS = frozenset(
    {"/Length", "/Length1", "/Count", "/Rotate", "/F", "/Ff", "/Flags", "/FirstChar", "/LastChar", "/Width", "/Height"}
    | {"/BitsPerComponent", "/N", "/First", "/Size", "/Prev", "/StructParent", "/StructParents", "/MCID"}
)


class Ambiguous(ValueError):
    """Bytes that two readers might take differently."""

    def __init__(self, position: int) -> None:
        super().__init__(f"unclear syntax at byte {position}")
        self.position = position


@dataclass(frozen=True)
class Reference:
    number: int
    generation: int = 0


@dataclass(frozen=True)
class Text:
    text: str


@dataclass(frozen=True)
class Stream:
    entries: Entries
    packed: bytes


class Truth(Enum):
    """Python's own True and False would equal 1 and 0."""

    TRUE = "true"
    FALSE = "false"

    def __bool__(self) -> bool:
        return self is Truth.TRUE


def expect(pattern: re.Pattern[bytes], data: bytes, position: int) -> re.Match[bytes]:
    if not (found := pattern.match(data, position)):
        raise Ambiguous(position)
    return found


def read_object(data: bytes, position: int, resolve: Callable[[Any], Any]) -> tuple[Reference, Any, int]:
    """A numbered object and where it ends. `resolve` looks up a stream's length."""
    start = expect(OBJECT_START, data, position)
    value, position = read_body(data, start.end())
    if int(start[2]) >= _NEVER_AGAIN:
        raise Ambiguous(start.start(2))
    if isinstance(value, dict) and (stream := _STREAM_START.match(data, position)):
        length = resolve(value.get("/Length"))
        if type(length) is not int or length < 0 or isinstance(value.get("/Type"), Reference):
            raise Ambiguous(position)
        position = expect(_STREAM_END, data, stream.end() + length).end()
        value = Stream(value, data[stream.end() : stream.end() + length])
    return Reference(int(start[1]), int(start[2])), value, expect(_OBJECT_END, data, position).end()


def read_body(data: bytes, position: int) -> tuple[Any, int]:
    """An object's value. No program numbers a mere reference or a fraction, and either would hide what a key holds."""
    value, end = _value(data, expect(_TOKEN, data, position), 0)
    if isinstance(value, Reference | float):
        raise Ambiguous(position)
    return value, end


def _value(data: bytes, token: re.Match[bytes], depth: int) -> tuple[Any, int]:
    kind, end = token.lastgroup or "", token.end()
    text = token[kind]
    if kind == "name":
        return _name(text), end
    if kind == "reference":
        return Reference(*map(int, text.split()[:2])), end
    if kind == "number" and abs(number := float(text) if b"." in text else int(text)) <= _LARGEST:
        return number, end
    if kind == "word":
        return None if text == b"null" else Truth(text.decode()), end
    if kind == "hexadecimal" and len(digits := b"".join(text.split())) % 2 == 0:
        return _text(bytes.fromhex(digits.decode())), end
    if text == b"(":
        return _string(data, end)
    if text == b"[" and depth < _DEEPEST:
        return _items(data, end, b"]", depth)
    if text == b"<<" and depth < _DEEPEST:
        items, end = _items(data, end, b">>", depth)
        return _dictionary(items, token.start()), end
    raise Ambiguous(token.start(kind))


def _items(data: bytes, position: int, closing: bytes, depth: int) -> tuple[list[Any], int]:
    items = []
    while (token := expect(_TOKEN, data, position))["bracket"] != closing:
        item, position = _value(data, token, depth + 1)
        items.append(item)
    return items, token.end()


def _dictionary(items: list[Any], position: int) -> Entries:
    """Each key is a name, comes once and has a value. A null is as good as no entry."""
    keys, values = items[::2], items[1::2]
    if len(keys) != len(values) or not all(type(key) is str for key in keys) or len(set(keys)) != len(keys):
        raise Ambiguous(position)
    entries = {key: value for key, value in zip(keys, values, strict=True) if value is not None}
    if any(type(entries[key]) is float for key in _WHOLE_NUMBERS.intersection(entries)):
        raise Ambiguous(position)
    return entries


@lru_cache(maxsize=1000)
def _name(text: bytes) -> str:
    return re.sub(rb"#(..)", lambda code: bytes.fromhex(code[1].decode()), text).decode("latin-1")


def _string(data: bytes, position: int) -> tuple[Text, int]:
    parts: list[bytes] = []
    open_brackets = 1
    while True:
        found = expect(_IN_STRING, data, position)
        part, position = found[0], found.end()
        open_brackets += (part == b"(") - (part == b")")
        if not open_brackets:
            return _text(b"".join(parts)), position
        if part.startswith(b"\\"):
            part = bytes([int(part[1:], 8)]) if part[1:].isdigit() else _ESCAPES.get(part[1:], part[1:])
        parts.append(part)


def _text(data: bytes) -> Text:
    decoded = generic.pdf_string(data)
    return Text(str(decoded) if isinstance(decoded, str) else data.decode("latin-1"))
