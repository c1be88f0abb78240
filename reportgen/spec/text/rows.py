"""A sheet as rows of text, with all that its author sees besides the text."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Place, Problem, SpecError
from reportgen.messages import Message
from reportgen.spec.statement import Statement

TITLE_ROWS = 50  # rows allowed above the header


@dataclass(frozen=True, slots=True)
class Row:
    """Columns count from 0. A cell that cannot be read still has a text, so that it never passes for empty."""

    number: int  # as a spreadsheet shows it
    cells: list[str]  # without the empty ones at the end; numbers are exact, and carry the unit that they show
    fields: int = 0  # in a CSV file, with the empty ones at the end; 0 in a workbook
    hidden: bool = False  # by hand, by a filter or in a folded group
    struck: bool = False  # the row as a whole is struck out
    unreadable: dict[int, str] = field(default_factory=dict)  # the cause and its remedy
    dates: frozenset[int] = frozenset()  # the cells that hold a date or a time of day
    shown: dict[int, str] = field(default_factory=dict)  # where a number shows otherwise than in `cells`
    has_a_wide_cell: bool = False  # a text is merged across columns, as a heading is

    def text(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def label(self, column: int) -> str:
        """The cell where it names something: position 1.10 is not position 1.1."""
        return self.shown.get(column) or self.text(column)

    def fault(self, column: int, *, wants_date: bool = False) -> str:
        """Why the cell must not be used, with the remedy. Empty if it may be."""
        if column in self.dates and not wants_date:
            return Message("cell.date")
        return self.unreadable.get(column, "")


class Comment(NamedTuple):
    """A cell's comment, or a text box with the cell at which it starts."""

    row: int
    column: int
    text: str
    is_a_box: bool = False


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str  # empty for a CSV file
    rows: list[Row]  # without the empty ones
    decimal_comma: bool = False
    hidden: bool = False
    hidden_columns: frozenset[int] = frozenset()
    comments: tuple[Comment, ...] = ()
    # Of a sheet that was turned, since it had a column for each part:
    headings: dict[int, str] = field(default_factory=dict)  # by the column's number
    titles: list[Row] = field(default_factory=list)  # the rows above them, as they stood
    footnotes: list[Statement] = field(default_factory=list)
    statements: dict[int, list[Statement]] = field(default_factory=dict)  # by the column's number


def struck_out() -> Message:
    """The fault of a cell that is struck out in a live row."""
    return Message("cell.struck")


def too_many_rows(source: str) -> SpecError:
    return SpecError(Problem(source, Message("list.too-many-rows", limit=limits.TABLE_ROWS)))


def too_many_columns(place: Place) -> SpecError:
    return SpecError(place.problem(None, Message("list.too-many-columns", limit=limits.TABLE_COLUMNS)))


def trimmed(cells: Iterable[str]) -> list[str]:
    texts = [cell.strip() for cell in cells]
    while texts and not texts[-1]:
        texts.pop()
    return texts
