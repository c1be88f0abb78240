"""Reads a CSV or TSV file into rows of text."""

import csv
import io
import re
from collections.abc import Callable

from reportgen import limits
from reportgen.errors import Place, SpecError
from reportgen.messages import Message
from reportgen.spec.text.decoding import decode
from reportgen.spec.text.rows import TITLE_ROWS, Row, Sheet, too_many_columns, too_many_rows, trimmed

_CODE_FENCE = re.compile("```[a-z]*")  # comes along with a table that is copied from a chat or a web page
_SHEET_ROWS, _SHEET_COLUMNS = 2**20, 2**14  # the most that a spreadsheet saves, empty ones included


def read_delimited(data: bytes, source: str, known_columns: Callable[[list[str]], int]) -> Sheet:
    if max(data.count(b"\n"), data.count(b"\r")) > _SHEET_ROWS:
        raise too_many_rows(source)
    text = decode(data, source)
    delimiter = _delimiter(text, known_columns)
    if any(line.count(delimiter) > _SHEET_COLUMNS for line in text.split("\n")):
        raise too_many_columns(Place(source))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    rows: list[Row] = []
    number = 0
    try:
        for number, fields in enumerate(reader, 1):
            a_whole_row = max(2, len(rows[-1].cells) - 1 if rows else 2)
            if any("\n" in cell and cell.count(delimiter) >= a_whole_row for cell in fields):
                raise csv.Error(Message("csv.open-quote"))
            cells = trimmed(fields)
            if cells and not (len(cells) == 1 and _CODE_FENCE.fullmatch(cells[0])):
                rows.append(Row(number, cells, len(fields)))
            if len(cells) > limits.TABLE_COLUMNS:
                raise too_many_columns(Place(source, number))
            if len(rows) > limits.TABLE_ROWS + 1:  # and the header
                raise too_many_rows(source)
    except csv.Error as error:
        raise SpecError(
            Place(source, max(number, 1)).problem(None, Message("csv.invalid", cause=error.args[0]))
        ) from None
    return Sheet("", rows, decimal_comma=delimiter == ";")


def _delimiter(text: str, known_columns: Callable[[list[str]], int]) -> str:
    """The one under which the most column names are known."""
    head = text[:100_000].split("\n")[:TITLE_ROWS]

    def score(delimiter: str) -> int:
        return max(known_columns([cell.strip('" ') for cell in line.split(delimiter)]) for line in head)

    return max(",;\t|", key=score)
