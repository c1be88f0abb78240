"""A batch's results as one table, in CSV or XLSX."""

import csv
import errno
import io
import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from reportgen import limits
from reportgen.batch.jobs import Outcome
from reportgen.engine.rating import Rating
from reportgen.errors import Problem, RenderError, SpecError
from reportgen.files import read_bytes, write_atomically
from reportgen.messages import Message
from reportgen.spec.sources.sheets import read_sheets

SUFFIXES = (".csv", ".xlsx")
_FIRST = ("source", "project", "position", "part", "type", "material", "rating", "governing", "governing case")
_GERMAN = ".de.csv"  # the ending that asks for semicolons and decimal commas
_WITH_PATHS = ("source", "report", "errors")
_TITLE = "reportgen summary"
_UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
Cell = str | float | None


def write_summary(path: Path, outcomes: Sequence[Outcome]) -> None:
    columns = dict.fromkeys((*_FIRST, "utilisation [%]", "reservations"))
    for outcome in outcomes:
        columns |= dict.fromkeys(_check_cells(outcome.report or {"checks": []}))
    header = [*columns, "report", "errors"]
    rows = ([cells.get(name) for name in header] for cells in map(_cells, outcomes))
    named = (path for each in outcomes for problem in each.problems for path in (problem.source, *problem.paths))
    paths = {*named, *(str(path) for each in outcomes for path in (each.source, each.pdf) if path)}
    write_table(path, "Summary", header, rows, paths)


def write_table(path: Path, title: str, header: list[str], rows: Iterator[list[Cell]], paths: set[str]) -> None:
    """A table is passed on to others, so none of the `paths` in it stays absolute."""
    shorten = _shortener(paths)
    rows = (
        [
            shorten(cell) if isinstance(cell, str) and name in _WITH_PATHS else cell
            for name, cell in zip(header, row, strict=True)
        ]
        for row in rows
    )
    if path.suffix.lower() != ".xlsx":
        return write_atomically(path, _csv(header, rows, german=path.name.lower().endswith(_GERMAN)))
    try:
        data = _xlsx(title, header, rows)
    except OSError as cause:
        raise RenderError(Problem(str(path), Message("temporary-folder", cause=cause.strerror))) from None
    return write_atomically(path, data)


def _shortener(paths: Iterable[str]) -> Callable[[str], str]:
    """An absolute path is given from the current folder, or else from the folder that the others share."""
    folders = {os.path.dirname(path) for path in paths if os.path.isabs(path)}  # noqa: PTH117, PTH120
    if not folders:
        return str
    here = Path.cwd()
    starts = {folder for folder in folders if here == here.parent or not Path(folder).is_relative_to(here)}
    with suppress(ValueError):  # they lie on several drives, or there are none
        shared = Path(os.path.commonpath(starts))
        # Above the current folder, it would bring out the names that are to stay private.
        starts = starts if here.is_relative_to(shared) else {str(shared)}
    longest_first = sorted({str(here), *starts} - {here.anchor}, key=len, reverse=True)
    start = re.compile("|".join(rf"(?<![\w.]){re.escape(each)}[\\/]" for each in longest_first) or "$^")
    return lambda text: start.sub("", text)


def german_offer(path: Path, language: str | None) -> list[Problem]:
    """A German spreadsheet reads 1.125 as 1125, but programs count on the form that a .csv has always had."""
    if language != "de" or path.suffix.lower() != ".csv" or path.name.lower().endswith(_GERMAN):
        return []
    return [Problem(str(path), Message("summary-for-german", name=path.stem + _GERMAN))]


def read_table(path: Path) -> list[list[str]]:
    """The rows of all its sheets, or none if it cannot be read."""
    try:
        sheets, _ = read_sheets(read_bytes(path, limits.TABLE_BYTES), str(path), len)
    except SpecError:
        return []
    return [row.cells for sheet in sheets for row in sheet.rows]


def is_summary(path: Path) -> bool:
    """So that a summary that lies among the specs is not taken for a bearing list."""
    try:
        if path.suffix.lower() == ".xlsx":
            import zipfile

            with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
                return _TITLE.encode() in properties.read(10_000)
        with path.open("rb") as file:
            return ",".join(_FIRST).encode() in file.read(200).replace(b";", b",")
    except Exception:  # whatever cannot be read is reported when it is read as a list
        return False


def _cells(outcome: Outcome) -> dict[str, Cell]:
    report = outcome.report
    if report is None:
        errors = "\n".join(map(str, outcome.problems))
        return {"source": outcome.source, "part": outcome.part, "rating": "error", "errors": errors}
    governing = next(c for c in report["checks"] if {"id": c["id"], "case": c["case"]} == report["governing"])
    return {
        **{key: report[key] for key in _FIRST[:6]},
        "rating": report["overall"],
        "governing": governing["id"],
        "governing case": governing["case"],
        "utilisation [%]": _percent(governing),
        "reservations": "\n".join(each["text"] for each in report["reservations"]),
        **_check_cells(report),
        "report": str(outcome.pdf or ""),
    }


def _percent(check: dict[str, Any]) -> float | None:
    return None if check["utilisation"] is None else 100 * float(check["utilisation"])


def _check_cells(report: dict[str, Any]) -> dict[str, Cell]:
    """Each criterion in its worst case."""

    def badness(check: dict[str, Any]) -> tuple[int, float]:
        severity = Rating(check["rating"]).severity
        if check["utilisation"] is not None:
            return severity, check["utilisation"]
        # A temperature may be too high or too low: the worst is the farthest beyond its limit, or the nearest to it.
        distance = abs(check["value"] - check["limit"])
        return severity, distance if severity else -distance

    cells: dict[str, Cell] = {}
    for id in dict.fromkeys(check["id"] for check in report["checks"]):
        check = max((check for check in report["checks"] if check["id"] == id), key=badness)
        cells |= {f"{id} [{check['unit']}]": check["value"], f"{id} limit [{check['unit']}]": check["limit"]}
        if check["utilisation"] is not None:
            cells[f"{id} utilisation [%]"] = _percent(check)
    return cells


def _storable(text: str) -> str:
    return _UNSTORABLE.sub("?", text)[:32_000]


def _csv(header: list[str], rows: Iterator[list[Cell]], german: bool) -> bytes:
    def defused(text: str) -> str:
        """A spreadsheet runs a cell that starts with a sign, and one that splits at semicolons starts cells there."""
        return re.sub(r"(^|[;\t\n\r])(?=[ \"]*[=+\-@])", r"\1'", _storable(text))

    def written(cell: Cell) -> Cell:
        if isinstance(cell, str):
            return defused(cell)
        return str(cell).replace(".", ",") if german and cell is not None else cell

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if german else ",")
    writer.writerow(map(written, header))
    writer.writerows(map(written, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")  # the mark makes Excel read it as UTF-8


def _xlsx(title: str, header: list[str], rows: Iterator[list[Cell]]) -> bytes:
    import zipfile

    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    book.properties.title, book.properties.creator = f"reportgen {title.lower()}", "reportgen"
    sheet: Any = book.create_sheet(title)
    sheet.freeze_panes = "E2"
    for index, name in enumerate(header, 1):
        wide = name in ("source", "project", "part", "material", "reservations", "report", "errors")
        sheet.column_dimensions[get_column_letter(index)].width = 30 if wide else max(11, len(name) + 3)
    colours = {"pass": "D5EBDD", "marginal": "FBE8C8", "fail": "F6D3D0", "error": "DDDDDD"}

    def cell(name: str, value: Cell) -> Any:
        made = WriteOnlyCell(sheet, _storable(value) if isinstance(value, str) else value)
        if isinstance(value, str):
            made.data_type = "s"  # text, even where it starts with "="
            if name == "rating":
                made.fill = PatternFill("solid", fgColor=colours[value])
        return made

    titles = [cell("", name) for name in header]
    for each in titles:
        each.font = Font(bold=True)
    data = io.BytesIO()
    try:
        sheet.append(titles)
        for row in rows:
            sheet.append([cell(name, value) for name, value in zip(header, row, strict=True)])
        book.save(data)
    except Exception as error:
        for stream in (sheet._rows, sheet._writer):  # left open, each would print a traceback when it is collected
            with suppress(Exception):
                stream.close()
        if type(error).__name__ == "SerialisationError":  # lxml's word for a failed write, where it is installed
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)) from error
        raise
    # The sheet went through a temporary file, and lxml says nothing if the end of it did not fit.
    with zipfile.ZipFile(data) as archive:
        if not archive.read(sheet.path[1:]).endswith(b"</worksheet>"):
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    return data.getvalue()
