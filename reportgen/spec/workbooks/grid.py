"""Collects a sheet's cells, and sees to it that none passes for empty, live or calculated when it is not."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Place, Problem, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.text.rows import Comment, Row, Sheet, struck_out, too_many_columns, too_many_rows
from reportgen.spec.workbooks.arithmetic import address, work_out
from reportgen.spec.workbooks.cells import Cell, Style
from reportgen.spec.workbooks.number_formats import changes_meaning

_FIGURE = re.compile(r"(?!\d+\. [^\W\d])[-+±Ø⌀]? ?[.,]?\d")  # but not the heading "1. Drive end"
_ROUNDING = 1e-9  # a spreadsheet saves 0 for 0.3 − 0.1 − 0.2
_BESIDE_A_FIGURE = Cell("(merged)", fault=Message("merged-with-figure"))


class Area(NamedTuple):
    """Rows from 1 and columns from 0, with both ends."""

    top: int
    left: int
    bottom: int
    right: int


def area_of(reference: str) -> Area:
    """From A1, A1:B2, whole columns or whole rows."""
    first, _, last = reference.replace("$", "").partition(":")
    if first.isalpha():  # whole columns
        first, last = f"{first}1", f"{last or first}{2**20}"
    elif first.isdigit():
        first, last = f"A{first}", f"XFD{last or first}"
    return Area(*address(first), *address(last or first))


class Book:
    """The sheets that have been read. The size limits hold for all of them together."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.sheets: list[Sheet] = []
        self.warnings: list[Problem] = []
        self.calculated = True  # False if the program that saved it does not work out formulas
        self._rows = self._cells = 0

    def count(self, rows: int = 0, cells: int = 0) -> None:
        self._rows += rows
        self._cells += cells
        if self._rows > limits.TABLE_ROWS + 1:  # and the header
            raise too_many_rows(self.source)
        if self._cells > limits.TABLE_CELLS:
            raise SpecError(Problem(self.source, Message("too-many-cells", limit=limits.TABLE_CELLS)))


class Grid:
    def __init__(self, book: Book, name: str, *, hidden: bool = False) -> None:
        self.book, self.name, self.hidden = book, name, hidden
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.merged: list[Area] = []
        self.conditional: list[tuple[Area, Style]] = []
        self._comments: list[Comment] = []
        self._cells: dict[int, dict[int, Cell]] = {}
        self._zeros: dict[tuple[int, int], str] = {}  # the formulas whose saved result is 0
        self._wide: set[int] = set()  # the rows in which a text is merged across columns

    def put(self, row: int, column: int, cell: Cell, formula: str | None = None) -> None:
        """`formula` is empty for one whose text is not known."""
        if not cell.text:
            return
        if column >= limits.TABLE_COLUMNS:
            raise too_many_columns(Place(self.book.source, row))
        self.book.count(rows=row not in self._cells, cells=1)
        self._cells.setdefault(row, {})[column] = cell
        if formula is not None and (cell.number == 0 or cell.text == "0"):
            self._zeros[row, column] = formula

    def comment(self, row: int, column: int, text: str, *, author: str = "", is_a_box: bool = False) -> None:
        """Without the author's name, which a spreadsheet puts first."""
        if text := " ".join(text.removeprefix(f"{author}:").split()):
            self.book.count(cells=1)
            self._comments.append(Comment(row, column, text, is_a_box))

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last + 1, limits.TABLE_COLUMNS)))

    def finish(self) -> None:
        """Add the sheet to its book."""
        numbers = sorted(self._cells)
        struck = {number for number in numbers if all(cell.struck for cell in self._cells[number].values())}
        self._doubt_zeros()
        self._doubt_conditional_formats(numbers)
        for area in self.merged:
            self._spread(area, numbers)
        rows = [self._row(number, number in struck) for number in numbers]
        hidden = frozenset(self.hidden_columns)
        self.book.sheets.append(Sheet(self.name, rows, False, self.hidden, hidden, tuple(self._comments)))

    def _refuse(self, row: int, column: int, fault: str) -> None:
        self._cells[row][column] = self._cells[row][column]._replace(fault=fault)

    def _doubt_zeros(self) -> None:
        """A 0 stands if its formula gives 0. Where that cannot be told, it depends on who saved the file."""
        results: dict[tuple[int, int], float | None] = {}

        def number_at(row: int, column: int) -> float | None:
            self.book.count(cells=1)
            cell = self._cells.get(row, {}).get(column)
            if cell is None:
                return None
            number = result(row, column) if (row, column) in self._zeros else cell.number
            if number is None:
                raise ValueError(cell.text)
            return number

        def result(row: int, column: int) -> float | None:
            if (row, column) not in results:
                results[row, column] = None  # ends a circle of references
                results[row, column] = work_out(self._zeros[row, column], number_at)
            return results[row, column]

        for row, column in self._zeros:
            value = result(row, column)
            if not (self.book.calculated if value is None else abs(value) < _ROUNDING):
                self._refuse(row, column, Message("formula-never-calculated"))

    def _doubt_conditional_formats(self, numbers: list[int]) -> None:
        for area, style in self.conditional:
            if changes_meaning(style.number_format):
                for row in self._rows_in(area, numbers):
                    for column, cell in self._cells[row].items():
                        if area.left <= column <= area.right and cell.number is not None:
                            self._refuse(row, column, Message("conditional-unit"))
        if any(style.font.struck for _, style in self.conditional):
            message = Message("conditional-strike", sheet=quoted(self.name))
            self.book.warnings.append(Problem(self.book.source, message))

    def _rows_in(self, area: Area, numbers: list[int]) -> Iterator[int]:
        for index in range(bisect_left(numbers, area.top), bisect_right(numbers, area.bottom)):
            self.book.count(cells=max(1, min(area.right, limits.TABLE_COLUMNS) - area.left))
            yield numbers[index]

    def _spread(self, area: Area, numbers: list[int]) -> None:
        """A merged cell holds for each of its rows. A title may span columns, but a figure cannot stand for two."""
        first = self._cells.get(area.top, {}).get(area.left)
        for row in self._rows_in(area, numbers):
            cells = self._cells[row]
            for column in range(area.left, min(area.right + 1, limits.TABLE_COLUMNS)):
                if first and column == area.left:
                    cells[column] = first
                elif first and _FIGURE.match(first.text):
                    cells[column] = _BESIDE_A_FIGURE
                elif column in cells:
                    self._refuse(row, column, Message("covered-by-merge"))
                elif first:
                    self._wide.add(row)

    def _row(self, number: int, struck: bool) -> Row:
        cells = self._cells.pop(number)
        faults = {
            i: cell.fault or struck_out() for i, cell in cells.items() if cell.fault or (cell.struck and not struck)
        }
        return Row(
            number,
            [cells[column].text if column in cells else "" for column in range(max(cells) + 1)],
            hidden=number in self.hidden_rows,
            struck=struck,
            unreadable=faults,
            dates=frozenset(column for column, cell in cells.items() if cell.is_date),
            shown={column: cell.label for column, cell in cells.items() if cell.label},
            has_a_wide_cell=number in self._wide,
        )
