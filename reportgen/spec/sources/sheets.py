"""Reads a file into sheets of text. What it is follows from its bytes, as names often mislead."""

from collections.abc import Callable
from pathlib import PurePath

from reportgen.errors import Problem, SpecError
from reportgen.messages import Message
from reportgen.spec.sources.delimited import read_delimited
from reportgen.spec.text.rows import Sheet

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_ALWAYS_ZIPPED = (".xlsx", ".xlsm", ".ods")
_ZIP, _COMPOUND_FILE, _EXCEL_4 = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", (b"\x09\x00\x04", b"\x09\x02\x06", b"\x09\x04\x06")


def read_sheets(
    data: bytes, source: str, known_columns: Callable[[list[str]], int]
) -> tuple[list[Sheet], list[Problem]]:
    """Every sheet, hidden or not, and warnings about the file. `known_columns` counts the headers in a row."""
    suffix = PurePath(source).suffix.lower()
    if suffix in _ALWAYS_ZIPPED or data.startswith((_ZIP, _COMPOUND_FILE, *_EXCEL_4)):
        return _read_workbook(data, source)
    if suffix == ".xls" and data[:100].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \r\n").startswith(b"<"):
        message = Message("list.web-page")
        raise SpecError(Problem(source, message))
    return [read_delimited(data, source, known_columns)], []


def _read_workbook(data: bytes, source: str) -> tuple[list[Sheet], list[Problem]]:
    from reportgen.spec.workbooks import grid, ods, package, xlsx

    book = grid.Book(source)
    try:
        if data.startswith((_COMPOUND_FILE, *_EXCEL_4)):
            from reportgen.spec.workbooks.xls import read_xls

            read_xls(data, book)
        else:
            parts = package.Package(data, source)
            (ods.read_ods if "content.xml" in parts else xlsx.read_xlsx)(parts, book)
    except SpecError:
        raise
    except Exception as error:  # a damaged workbook fails in more ways than any parser documents
        kind = {".xls": "XLS", ".ods": "ODS"}.get(PurePath(source).suffix.lower(), "XLSX")
        message = Message("list.damaged", kind=kind, cause=type(error).__name__)
        raise SpecError(Problem(source, message)) from None
    return book.sheets, book.warnings
