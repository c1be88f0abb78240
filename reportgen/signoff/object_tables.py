"""Reads, strictly, what says where a PDF's objects are: tables, and the index of a stream of packed objects."""

import re
import zlib
from collections.abc import Iterator
from typing import Any, NamedTuple

from reportgen import limits
from reportgen.signoff.syntax import SPACE, Ambiguous, Entries, Stream, expect, read_body

FREE, IN_FILE, PACKED = range(3)  # the kinds of row, by ISO 32000-1, 7.5.8.3
TABLE_START = re.compile(rb"xref ?(?:\r\n|\r|\n)")
_PART = re.compile(rb"(\d{1,7}) (\d{1,7}) ?(?:\r\n|\r|\n)")
_ROW = re.compile(rb"(\d{10}) (\d{5}) ([nf])(?: \r| \n|\r\n)")
_TRAILER = re.compile(rb"%b*+trailer(?=%b*+<<)" % (SPACE, SPACE))
_INDEX = re.compile(rb"(?:%b*+\d{1,10}+(?=%b))*+%b*+" % (SPACE, SPACE, SPACE))
_AS_IT_IS, _FROM_THE_LEFT, _FROM_ABOVE = range(3)  # how PNG's filters give a row


class Row(NamedTuple):
    number: int
    kind: int
    place: int  # a position in the file, or the number of the stream that packs it
    detail: int  # its generation, or its place in that stream


class Table(NamedTuple):
    position: int
    rows: list[Row]
    trailer: Entries


def read_table(data: bytes, start: int) -> tuple[Table, int]:
    rows, position = [], expect(TABLE_START, data, start).end()
    while part := _PART.match(data, position):
        position = part.end()
        if int(part[1]) and not int(part[2]):
            raise Ambiguous(part.start())
        for number in range(int(part[1]), int(part[1]) + int(part[2])):
            row = expect(_ROW, data, position)
            rows.append(Row(number, IN_FILE if row[3] == b"n" else FREE, int(row[1]), int(row[2])))
            position = row.end()
    trailer, position = read_body(data, expect(_TRAILER, data, position).end())
    return Table(start, rows, trailer), position


def table_in(stream: Stream, position: int) -> Table:
    entries = stream.entries
    widths, index = entries.get("/W", []), entries.get("/Index", [0, entries.get("/Size")])
    if not (_are_counts(widths) and len(widths) == 3 and 0 < widths[1] <= 8 and max(widths[::2]) <= 4):
        raise Ambiguous(position)
    if not _are_counts(index) or len(index) % 2 or type(entries["/Length"]) is not int:
        raise Ambiguous(position)
    lines = list(_lines(stream, sum(widths), position))
    if len(lines) != sum(index[1::2]) or 0 in index[1::2]:
        raise Ambiguous(position)
    numbers = (n for first, count in zip(index[::2], index[1::2], strict=True) for n in range(first, first + count))
    second, third = widths[0], widths[0] + widths[1]
    rows = [
        Row(
            number,
            int.from_bytes(line[:second]) if second else IN_FILE,
            int.from_bytes(line[second:third]),
            int.from_bytes(line[third:]),
        )
        for number, line in zip(numbers, lines, strict=True)
    ]
    return Table(position, rows, entries)


def _lines(stream: Stream, width: int, position: int) -> Iterator[bytes]:
    options = stream.entries.get("/DecodeParms")
    options = options[0] if isinstance(options, list) and len(options) == 1 else options
    predicted = "/Filter" in stream.entries and any(
        options == {"/Columns": width, "/Predictor": each} and _are_counts([*options.values()])
        for each in range(10, 16)
    )
    data, step, above = _unpacked(stream, position), width + predicted, bytes(width)
    if (options and not predicted) or len(data) % step:
        raise Ambiguous(position)
    for start in range(0, len(data), step):
        way, line = data[start] if predicted else _AS_IT_IS, bytearray(data[start + predicted : start + step])
        if way not in (_AS_IT_IS, _FROM_THE_LEFT, _FROM_ABOVE):
            raise Ambiguous(position)
        for column in range(way == _FROM_THE_LEFT, width) if way != _AS_IT_IS else ():
            line[column] = (line[column] + (above[column] if way == _FROM_ABOVE else line[column - 1])) % 256
        yield (above := bytes(line))


class PackedObjects:
    """Those of one object stream. Each begins where the index says, and only space follows it."""

    def __init__(self, stream: Stream, position: int) -> None:
        data, first, self._position = _unpacked(stream, position), stream.entries.get("/First"), position
        if (
            type(first) is not int
            or first < 0
            or "/DecodeParms" in stream.entries
            or not _INDEX.fullmatch(data[:first])
        ):
            raise Ambiguous(position)
        index = [int(word) for word in data[:first].split()]
        self.numbers, self._body = index[::2], data[first:]
        self._starts = [*index[1::2], len(self._body)]
        if len(index) % 2 or len(self.numbers) != stream.entries.get("/N") or self._body[: self._starts[0]].strip():
            raise Ambiguous(position)

    def value(self, place: int) -> Any:
        try:
            value, end = read_body(self._body, self._starts[place])
        except Ambiguous:
            raise Ambiguous(self._position) from None
        if end > self._starts[place + 1] or self._body[end : self._starts[place + 1]].strip(b" \t\r\n"):
            raise Ambiguous(self._position)
        return value


def _unpacked(stream: Stream, position: int) -> bytes:
    packing = stream.entries.get("/Filter")
    if packing not in (None, "/FlateDecode", ["/FlateDecode"]) or stream.entries.keys() & {"/F", "/DP"}:
        raise Ambiguous(position)
    if packing is None:
        return stream.packed
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(stream.packed, limits.EMBEDDED_FILE_BYTES)
    except zlib.error:
        raise Ambiguous(position) from None
    if not unpacker.eof or unpacker.unused_data.strip():
        raise Ambiguous(position)
    return data


def _are_counts(values: Any) -> bool:
    return isinstance(values, list) and all(type(each) is int and each >= 0 for each in values)
