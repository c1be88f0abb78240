"""Reads OpenDocument spreadsheets, as LibreOffice saves them."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from reportgen import limits
from reportgen.spec.workbooks import cells
from reportgen.spec.workbooks.cells import Cell, Font, Run, Style
from reportgen.spec.workbooks.grid import Area, Book, Grid, area_of
from reportgen.spec.workbooks.ods_styles import Styles
from reportgen.spec.workbooks.package import Package, attributes, local

_CALCULATING_PROGRAM = re.compile("office|calligra|gnumeric", re.IGNORECASE)
_OWN_SHEET = re.compile(r"\[\.([$\w]+)(?:(:)\.([$\w]+))?]")  # [.A1] and [.A1:.B2]
_SHEET_NAME = re.compile(r"\$?(?:'(?:[^']|'')*'|[^\s.:']*)\.")  # List. and 'My list'.
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


def read_ods(package: Package, book: Book) -> None:
    generator = package.tree("meta.xml").findtext(".//{*}generator", "") if "meta.xml" in package else ""
    book.calculated = bool(_CALCULATING_PROGRAM.search(generator))
    styles = Styles()
    if "styles.xml" in package:
        for group in package.tree("styles.xml").iterfind("{*}styles"):
            styles.add(group)
    table: _Table | None = None
    depth = 0  # a chart or a drawing may hold a table of its own
    for event, element in package.stream("content.xml", starts=True):
        tag = local(element.tag)
        if tag == "table":
            depth += 1 if event == "start" else -1
            if event == "start" and depth == 1 and "name" in attributes(element):
                table = _Table(book, styles, attributes(element))
            elif table and depth == 0:
                table.grid.finish()
                table = None
        elif event == "end" and tag == "automatic-styles":
            styles.add(element)
        elif event == "end" and table and depth == 1 and tag in ("table-column", "table-row"):
            (table.add_rows if tag == "table-row" else table.add_columns)(element)
            element.clear()
        elif event == "end" and table and depth == 1 and tag == "conditional-format":
            table.add_conditional_format(element)
        elif event == "end" and table and depth == 1 and tag == "shapes":  # those that no cell anchors
            table.add_comments(element, table.next_row, 0)


class _Table:
    def __init__(self, book: Book, styles: Styles, given: dict[str, str]) -> None:
        self.styles = styles
        self.grid = Grid(book, given["name"], hidden=styles.is_hidden_sheet(given.get("style-name", "")))
        self.column_styles: list[str] = []
        self.next_row = 1

    def add_columns(self, element: Element) -> None:
        given, first = attributes(element), len(self.column_styles)
        count = min(int(given.get("number-columns-repeated", 1)), limits.TABLE_COLUMNS - first)
        self.column_styles += [given.get("default-cell-style-name", "")] * count
        if given.get("visibility", "visible") != "visible":
            self.grid.hide_columns(first, first + count - 1)

    def add_rows(self, element: Element) -> None:
        """One element stands for a run of equal rows, and one of its children for a run of equal cells."""
        row = attributes(element)
        numbers = range(self.next_row, self.next_row + int(row.get("number-rows-repeated", 1)))
        self.next_row, next_column = numbers.stop, 0
        for child in element:
            given = attributes(child)
            columns = range(next_column, next_column + int(given.get("number-columns-repeated", 1)))
            next_column = columns.stop
            down, across = int(given.get("number-rows-spanned", 1)), int(given.get("number-columns-spanned", 1))
            if down * across > 1:
                self.grid.merged.append(Area(numbers[0], columns[0], numbers[-1] + down - 1, columns[0] + across - 1))
            self.add_comments(child, numbers[0], columns[0])
            if not _cell(child, Style(), self.styles).text:
                continue
            for column in columns:
                default = row.get("default-cell-style-name") or "".join(self.column_styles[column : column + 1])
                self.put(child, numbers, column, given.get("style-name", default))
            if row.get("visibility", "visible") != "visible":
                self.grid.hidden_rows.update(numbers)

    def add_comments(self, holder: Element, row: int, column: int) -> None:
        """Whatever holds text besides a cell's own paragraphs is a comment or a text box."""
        for child in (each for each in holder if local(each.tag) != "p"):
            lines = (
                "".join(run.text for run in _runs(each, Font(), self.styles)) for each in child.iterfind(".//{*}p")
            )
            author, is_a_box = child.findtext("{*}creator", ""), local(child.tag) != "annotation"
            self.grid.comment(row, column, " ".join(lines), author=author, is_a_box=is_a_box)

    def add_conditional_format(self, element: Element) -> None:
        """LibreOffice writes every condition here, and only the simplest into the cell's style too."""
        rules = [attributes(rule) for rule in element]
        names = [rule[key] for rule in rules for key in ("apply-style-name", "style") if key in rule]
        ranges = _SHEET_NAME.sub("", attributes(element).get("target-range-address", "")).split()
        self.grid.conditional += [(area_of(each), self.styles.displayed_as(name)) for each in ranges for name in names]

    def put(self, element: Element, numbers: range, column: int, style: str) -> None:
        cell, formula = _cell(element, self.styles.cell(style), self.styles), attributes(element).get("formula")
        if formula is not None:
            formula = _OWN_SHEET.sub(r"\1\2\3", formula.partition("=")[2])
        for number in numbers:
            self.grid.put(number, column, cell, formula)
        area = Area(numbers[0], column, numbers[-1], column)
        self.grid.conditional += [(area, other) for other in self.styles.conditional(style)]


def _cell(element: Element, style: Style, styles: Styles) -> Cell:
    given = attributes(element)
    kinds = {value for name, value in element.attrib.items() if local(name) == "value-type"}
    paragraphs = [child for child in element if local(child.tag) == "p"]  # but not a comment's
    runs = [run for each in paragraphs for run in (*_runs(each, style.font, styles), Run("\n"))][:-1]
    if "error" in kinds:
        return cells.error_cell("".join(run.text for run in runs), style)
    if kinds & {"float", "percentage", "currency"} and "value" in given:
        if "percentage" in kinds and "%" not in style.number_format:
            style = style._replace(number_format="0%")
        return cells.number_cell(float(given["value"]), style)
    if kinds & {"date", "time"}:
        return cells.date_cell(given.get("date-value", "").partition("T")[0] or given.get("time-value", "###"), style)
    if "boolean" in kinds:
        return cells.text_cell([Run(str(given.get("boolean-value") == "true"))], style)
    if "formula" in given and not paragraphs and "string-value" not in given:
        return cells.UNCALCULATED._replace(struck=style.font.struck)
    # A text's paragraphs already hold the words of its format.
    return cells.text_cell(runs or [Run(given.get("string-value", ""))], Style(font=style.font))


def _runs(element: Element, font: Font, styles: Styles) -> Iterator[Run]:
    yield Run(element.text or "", font)
    for child in element:
        if local(child.tag) in _SPACES:
            yield Run(_SPACES[local(child.tag)], font)
        elif local(child.tag) != "annotation":
            yield from _runs(child, styles.font(attributes(child).get("style-name", ""), font), styles)
        yield Run(child.tail or "", font)
