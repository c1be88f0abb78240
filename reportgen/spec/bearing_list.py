"""Turns each row of a bearing list into a spec document."""

import csv
import io
import re
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Place, Problem, SpecError, quoted
from reportgen.files import safe_name
from reportgen.spec.columns import Column, is_unit, match_column, misspelling
from reportgen.spec.duty import MOTION_FIGURES
from reportgen.spec.model import Original
from reportgen.spec.nodes import Document, Entry, Node
from reportgen.spec.quantity import has_unit
from reportgen.spec.sheets import TITLE_ROWS, UNCALCULATED, Sheet, read_csv, read_xlsx
from reportgen.spec.units import Kind

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")
_DASHES = ("-", "–", "—")  # "does not apply", in the column of another motion
_DECIMAL_COMMA = re.compile(r"\d,(\d{1,2}|\d{4,})(?![\d,])|(?<![\d,])0,\d")
_SPREADSHEET_ERROR = re.compile(r"#(N/A|NV|[A-Z/0]+[!?])")


class Header(NamedTuple):
    source: str
    sheet: str
    cells: list[str]
    columns: dict[int, Column]
    decimal_comma: bool


class ListRow(NamedTuple):
    header: Header
    number: int
    cells: list[str]

    def place(self, index: int | None = None) -> Place:
        header = self.header
        cell = f"sheet {quoted(header.sheet)}, row {self.number}" if header.sheet else f"row {self.number}"
        if index is not None and index < len(header.cells):
            cell += f", column {quoted(header.cells[index])}"
        return Place(header.source, self.number, (index or 0) + 1, cell)

    def cell(self, block: str, key: str) -> str:
        columns = self.header.columns.items()
        return "".join("".join(self.cells[i : i + 1]) for i, c in columns if c.block == block and c.key == key)

    def document(self) -> Document:
        blocks: dict[str, dict[str, Entry]] = {"part": {}, "inputs": {}}
        problems = []
        if len(self.cells) > len(self.header.cells):
            message = "has more cells than the header; put a value that holds the delimiter in quotes"
            problems.append(self.place(len(self.header.cells)).problem(None, message))
        for index, column in self.header.columns.items():
            text = self.cells[index] if index < len(self.cells) else ""
            if not text or (text in _DASHES and column.key in MOTION_FIGURES):
                continue
            place = self.place(index)
            if text == UNCALCULATED or _SPREADSHEET_ERROR.fullmatch(text):
                message = f"holds {text.lstrip('=')}; recalculate the sheet in a spreadsheet program and save it"
                problems.append(place.problem(f"{column.block}.{column.key}", message))
            if column.unit and isinstance(column.field.form, Kind) and not has_unit(text):
                text = f"{text} {column.unit}"
            blocks.setdefault(column.block, {})[column.key] = Entry(column.key, place, Node(text, place))
        material = blocks.get("material", {})
        if material.keys() >= {"base", "p_allow", "v_allow", "pv_allow"} and "name" not in material:
            material["name"] = material.pop("base")  # with all three limits, the cell names the row's own material
        row = self.place()
        entries = {name: Entry(name, row, Node(block, row)) for name, block in blocks.items()}
        return Document(Node(entries, row), problems, self.header.decimal_comma)

    def original(self) -> Original:
        """The header and this row alone: a report does not carry the other parts of the list."""
        text = io.StringIO()
        csv.writer(text).writerows([self.header.cells, self.cells])
        name = safe_name(Path(self.header.source).stem)
        return Original(f"{name}-row-{self.number}.csv", text.getvalue().encode())


def read_list(data: bytes, source: str) -> tuple[list[ListRow], list[Problem]]:
    """The rows of every sheet that has a header, and warnings about what was passed over."""
    if Path(source).suffix.lower().startswith(".xls") or data.startswith(b"PK\x03\x04"):
        sheets = read_xlsx(data, source)
    else:
        sheets = [read_csv(data, source, _known_columns)]
    rows: list[ListRow] = []
    warnings: list[Problem] = []
    for sheet in sheets:
        found = _read_sheet(sheet._replace(name=sheet.name if len(sheets) > 1 else ""), source, warnings)
        if sheet.rows and not found:
            warnings.append(Problem(source, f"sheet {quoted(sheet.name)} is not used: it has no parts under a header"))
        rows += found
    if not rows:
        message = "has no parts under a header; name the columns by the spec's keys, as in Part, Diameter [mm]"
        raise SpecError(Place(source).problem(None, message))
    return rows, warnings


def _known_columns(cells: list[str]) -> int:
    return sum(match_column(cell) is not None for cell in cells[: limits.TABLE_COLUMNS])


def _read_sheet(sheet: Sheet, source: str, warnings: list[Problem]) -> list[ListRow]:
    scores = [_known_columns(cells) for _, cells in sheet.rows[:TITLE_ROWS]]
    if not any(scores):
        return []
    at = scores.index(max(scores))
    (number, cells), body = sheet.rows[at], sheet.rows[at + 1 :]
    if body and (with_units := _with_units(cells, body[0][1])):
        cells, body = with_units, body[1:]
    body = [row for row in body if row[1] != sheet.rows[at][1]]  # a header that repeats on each printed page
    header = Header(source, sheet.name, cells, {}, sheet.decimal_comma)
    _match_columns(ListRow(header, number, cells), [cells for _, cells in body], warnings)
    numeric = [index for index, column in header.columns.items() if isinstance(column.field.form, Kind)]
    if any(_DECIMAL_COMMA.search(row[index]) for _, row in body for index in numeric if index < len(row)):
        header = header._replace(decimal_comma=True)
    return [ListRow(header, number, cells) for number, cells in body]


def _with_units(names: list[str], below: list[str]) -> list[str] | None:
    """The headers with their units, if the row below them holds units and nothing else."""
    headers = []
    for name, cell in zip_longest(names, below, fillvalue=""):
        unit, column = cell.strip("[]()"), match_column(name)
        if not unit or unit in _DASHES:
            headers.append(name)
        elif column and isinstance(column.field.form, Kind) and is_unit(unit, column.field.form):
            if column.unit not in ("", unit):
                return None
            headers.append(name if column.unit else f"{name} [{unit}]")
        elif column is None:
            headers.append(name)
        else:
            return None
    return headers


def _match_columns(row: ListRow, body: list[list[str]], warnings: list[Problem]) -> None:
    problems = []
    taken: set[tuple[str, str]] = set()
    for index, text in enumerate(row.cells):
        if column := match_column(text):
            if (column.block, column.key) in taken:
                problems.append(row.place(index).problem(f"{column.block}.{column.key}", "is repeated; keep one"))
            taken.add((column.block, column.key))
            row.header.columns[index] = column
    for index, text in enumerate(row.cells):
        if index in row.header.columns or text.startswith("#"):
            continue
        if remedy := misspelling(text, taken):
            problems.append(row.place(index).problem(None, f"unknown column; {remedy}"))
        elif text or any(cells[index : index + 1] not in ([], [""]) for cells in body):
            warnings.append(row.place(index).problem(None, "this column is not used"))
    if problems:
        raise SpecError(problems)
