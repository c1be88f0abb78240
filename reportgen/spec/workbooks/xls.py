"""Reads the binary workbooks of Excel 97 to 2003, with xlrd."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd
from xlrd.formula import FMLA_TYPE_CELL, decompile_formula

from reportgen.errors import Problem
from reportgen.messages import Message
from reportgen.spec.workbooks import cells
from reportgen.spec.workbooks.cells import Cell, Font, Run, Style
from reportgen.spec.workbooks.grid import Area, Book, Grid
from reportgen.spec.workbooks.number_formats import GENERAL

_BEGIN, _END, _FORMULA = 0x0809, 0x000A, 0x0006  # kinds of record
# Spreadsheet programs save this stream. Libraries that write formulas without working them out do not.
_SUMMARY_STREAM = "\x05SummaryInformation".encode("utf-16-le")


def read_xls(data: bytes, book: Book) -> None:
    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
    with xlrd.open_workbook(file_contents=data, **options) as workbook:
        book.calculated = _SUMMARY_STREAM in data
        if workbook.biff_version < 80 and workbook.codepage is None:
            message = Message("no-code-page")
            book.warnings.append(Problem(book.source, message))
        styles = [_style(workbook, each) for each in workbook.xf_list]
        for index in range(workbook.nsheets):
            sheet = workbook.sheet_by_index(index)
            grid = Grid(book, sheet.name, hidden=sheet.visibility != 0)
            _fill(grid, sheet, styles, _formulas(workbook, index))
            grid.finish()
            workbook.unload_sheet(index)


def _fill(grid: Grid, sheet: Any, styles: list[Style], formulas: dict[tuple[int, int], bytes]) -> None:
    grid.hidden_rows = {row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden}
    grid.hidden_columns = {column for column, info in sheet.colinfo_map.items() if info.hidden or not info.width}
    grid.merged = [Area(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells]
    for (row, column), note in sheet.cell_note_map.items():
        grid.comment(row + 1, column, note.text, author=note.author)
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            cell, formula = _cell(sheet, row, column, styles[sheet.cell_xf_index(row, column)]), None
            if (row, column) in formulas and (cell.number == 0 or not cell.text):
                formula = _formula_text(sheet.book, formulas[row, column], row, column)
                if not cell.text and not grid.book.calculated:
                    cell = cells.UNCALCULATED
            grid.put(row + 1, column, cell, formula)


def _cell(sheet: Any, row: int, column: int, style: Style) -> Cell:
    kind, value = sheet.cell_type(row, column), sheet.cell_value(row, column)
    if kind == xlrd.XL_CELL_ERROR:
        return cells.error_cell(xlrd.error_text_from_code.get(value, "#"), style)
    if kind == xlrd.XL_CELL_BOOLEAN:
        return cells.text_cell([Run(str(bool(value)))], style)
    if kind != xlrd.XL_CELL_TEXT:
        return cells.number_cell(value, style, cells.DAY_ZERO_1904 if sheet.book.datemode else cells.DAY_ZERO)
    changes = sheet.rich_text_runlist_map.get((row, column), [])
    # A run starts at a count of UTF-16 units, of which an emoji takes two.
    units = value.encode("utf-16-le", "surrogatepass")
    starts = [0, *(len(units[: 2 * start].decode("utf-16-le", "surrogatepass")) for start, _ in changes)]
    fonts = [None, *(_font(sheet.book.font_list[font]) for _, font in changes)]
    ends = [*starts[1:], len(value)]
    return cells.text_cell([Run(value[a:b], font) for a, b, font in zip(starts, ends, fonts, strict=True)], style)


def _font(font: Any) -> Font:
    return Font(bool(font.struck_out), {1: 1, 2: -1}.get(font.escapement, 0))


def _style(workbook: Any, style: Any) -> Style:
    known = workbook.format_map.get(style.format_key)
    code = known.format_str or ("yyyy-mm-dd" if known.type == xlrd.biffh.FDT else GENERAL) if known else GENERAL
    return Style(code, _font(workbook.font_list[style.font_index]))


def _formulas(workbook: Any, sheet: int) -> dict[tuple[int, int], bytes]:
    """xlrd gives a formula's saved result as if it were typed, so the formulas are found in the sheet's records."""
    records = _records(workbook.mem, workbook._sh_abs_posn[sheet])
    return {struct.unpack_from("<HH", body): body[22:] for kind, body in records if kind == _FORMULA}


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    depth = 0  # a chart lies inside its sheet, with a beginning and an end of its own
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return


def _formula_text(workbook: Any, tokens: bytes, row: int, column: int) -> str:
    try:
        return str(decompile_formula(workbook, tokens, len(tokens), FMLA_TYPE_CELL, row, column) or "")
    except Exception:  # xlrd does not know every token, and fails in many ways on the others
        return ""
