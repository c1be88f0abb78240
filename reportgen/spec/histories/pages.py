"""A file as pages of lines: one page for a text file, and one for each sheet of a workbook."""

import codecs
from collections.abc import Iterator
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Place, Problem, SpecError
from reportgen.messages import Message
from reportgen.spec.sources.sheets import read_sheets
from reportgen.spec.text.decoding import decode
from reportgen.spec.text.rows import Row, Sheet

SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".out", ".asc", ".tab", ".lvm", ".sto", ".xlsx", ".xlsm", ".xls", ".ods")
_WORKBOOK = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Line(NamedTuple):
    number: int
    start: int  # its place among the page's bytes
    end: int  # where the next one starts
    text: str


class Page(NamedTuple):
    """Text stays in bytes, so that a million rows need never be a million strings."""

    data: bytes
    source: str
    sheet: str = ""

    def lines(self, start: int, number: int, end: int) -> Iterator[Line]:
        """`number` is that of the line at `start`."""
        while start < end:
            after = self.data.find(b"\n", start) + 1 or len(self.data)
            yield Line(number, start, after, _text(self.data[start:after].rstrip(b"\r\n")))
            start, number = after, number + 1

    def lines_with(self, word: bytes) -> Iterator[Line]:
        start, number = 0, 1
        while start < len(self.data) and (found := self.data.find(word, start)) >= 0:
            begins = self.data.rfind(b"\n", 0, found) + 1
            line = next(self.lines(begins, number + self.data.count(b"\n", start, begins), len(self.data)))
            yield line
            start, number = line.end, line.number + 1

    def refusal(self, line: int, message: str, column: int = 0) -> SpecError:
        """`column` counts cells, from 0."""
        return SpecError(Place(self.source, line, column + 1, self.sheet).problem(None, message))


def pages_of(data: bytes, source: str) -> list[Page]:
    if data.startswith(_WORKBOOK):
        sheets, _ = read_sheets(data, source, lambda _: 0)
        return [Page(_as_text(sheet), source, sheet.name) for sheet in sheets]
    if max(data.count(b"\n"), 0 if b"\n" in data else data.count(b"\r")) > limits.HISTORY_LINES:
        raise SpecError(Problem(source, Message("history-too-long", lines=limits.HISTORY_LINES)))
    if b"\0" in data[:400]:
        data = _from_wide_text(data, source)
    if b"\n" not in data:
        data = data.replace(b"\r", b"\n")
    return [Page(data.removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a\0"), source)]


def _from_wide_text(data: bytes, source: str) -> bytes:
    try:
        text = decode(data, source)
    except SpecError:
        text = "\0"
    if "\0" in text:
        raise SpecError(Problem(source, Message("history-binary")))
    return text.encode()


def _text(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("cp1252", "replace")


def _as_text(sheet: Sheet) -> bytes:
    """Each row on the line of its number. A cell that must not be used becomes a text, and is refused as one."""

    def cell(row: Row, column: int) -> str:
        text = " ".join(row.text(column).replace('"', "″").split())
        return f"({text})" if text and (row.struck or row.fault(column)) else text

    width = max((len(row.cells) for row in sheet.rows), default=0)
    rows = {row.number: "\t".join(cell(row, column) for column in range(width)) for row in sheet.rows}
    return "\n".join(rows.get(number, "") for number in range(1, max(rows, default=0) + 1)).encode()
