"""A parts list as its page shows it, and the `columns` that are chosen there."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Problem, SpecError
from reportgen.files import read_bytes
from reportgen.report.wording import Wording
from reportgen.spec.sources.bearing_list import ColumnReading, columns_of
from reportgen.spec.sources.named_columns import TARGETS, NamedColumns, named_columns
from reportgen.spec.sources.sheets import read_sheets
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.numbers import is_figure
from reportgen.spec.text.rows import TITLE_ROWS, Row, Sheet
from reportgen.web.entries import VARIABLES, field_at
from reportgen.web.folder import BASE, Folder
from reportgen.web.inheritance import inherited_from
from reportgen.web.overview import Listed, Listing
from reportgen.web.saving.spec_text import spec_text
from reportgen.web.saving.values import Edit, value_at
from reportgen.web.saying import label

_MOST_ROWS, _MOST_EDITORS, _EXAMPLES = 200, 10, 3
_BLOCKS = {"case": "inputs.cases[1]"}


class ShownRow(NamedTuple):
    row: Row
    part: Listed | None
    problems: list[Problem]
    is_open: bool  # to be edited


class ListView:
    def __init__(self, folder: Folder, file: Path, words: Wording) -> None:
        self.folder, self.file, self.words = folder, file, words
        self.data, base = read_bytes(file, limits.TABLE_BYTES), file.with_name(BASE)
        self._base = str(base) if base.is_file() else None
        try:
            self.columns = columns_of(self.data, str(file), self._base)
        except SpecError:  # the folder's listing has its problems
            self.columns = []
        self._headers = {column.header for column in self.columns}
        self.sheets, _ = read_sheets(
            self.data, str(file), lambda cells: 1000 * self._known(cells) + _words_among(cells)
        )
        self.is_text = bool(self.sheets) and not self.sheets[0].name
        self.columns = self.columns or list(self._unknown_columns())
        self._headers = {column.header for column in self.columns}

    @property
    def is_upright(self) -> bool:
        """Whether it is a CSV file with a row for each part, and not a column."""
        return self.is_text and 2 * self._known(self.header().cells) > len(self._headers)

    def _unknown_columns(self) -> Iterator[ColumnReading]:
        """Where the reader finds no header, the widest row without a figure is offered as one."""
        rows = (row for sheet in self.sheets for row in sheet.rows[:TITLE_ROWS] if not any(map(is_figure, row.cells)))
        named = NamedColumns()
        with suppress(SpecError):
            named = named_columns(self._base)
        for header in max(([*filter(None, row.cells)] for row in rows), key=len, default=[]):
            target = named.targets.get(header)
            read_as, unit = (target.name, target.unit) if target else ("unknown", "")
            yield ColumnReading("", header, read_as, unit, bool(target), None, "")

    def _known(self, cells: list[str]) -> int:
        return len(self._headers.intersection(cells))

    def header(self, sheet: Sheet | None = None) -> Row:
        rows = (sheet or self.sheets[0]).rows[:TITLE_ROWS]
        return max(rows, key=lambda row: self._known(row.cells), default=Row(0, []))

    def examples(self, column: ColumnReading) -> list[str]:
        for sheet in self.sheets:
            header = self.header(sheet)
            is_a_header = self._known(header.cells) > 1 and column.header in header.cells
            if is_a_header and column.sheet in ("", sheet.name):
                at = header.cells.index(column.header)
                return [row.label(at) for row in sheet.rows[:100] if row.number > header.number and row.text(at)][
                    :_EXAMPLES
                ]
        return []

    def name(self, target: str) -> str:
        """In the form's words."""
        block, _, key = target.rpartition(".")
        if block == VARIABLES:
            return self.words.text("web.list.variable", name=key)
        path = f"{_BLOCKS.get(block, block or 'inputs')}.{key}"
        own = self.words.phrases.get(f"web.column.{target}")
        return own or (label(self.words, path) if field_at(path) else target)

    def menu(self) -> dict[str, dict[str, str]]:
        """All that a column can be, in groups."""
        inherited = inherited_from(BASE, self.file, "")
        variables = [".".join(path.split(".")[:2]) for path in inherited if path.startswith(f"{VARIABLES}.")]
        used = [column.read_as for column in self.columns if column.named]
        groups: dict[str, dict[str, str]] = {}
        for target in (*TARGETS, *variables, *used):
            block = target.rpartition(".")[0] or ("inputs" if field_at(f"inputs.{target}") else "other")
            groups.setdefault(self.words.phrases.get(f"web.list.{block}", block), {})[target] = self.name(target)
        return groups

    def chosen(self, posted: Mapping[str, str]) -> dict[str, str | None]:
        """The new line of each header whose menu or unit was changed. None leaves it to the vocabulary again."""
        lines: dict[str, str | None] = {}
        for number, column in enumerate(self.columns):
            target, unit = (posted.get(f"{name}-{number}", "").strip() for name in ("column", "unit"))
            if (target, unit) != (column.read_as if column.named else "", column.unit):
                target = target or (column.read_as if unit != column.unit and column.read_as in TARGETS else "")
                lines[column.header] = (f"{target} [{unit}]" if unit else target) if target else None
        return lines

    def editable(self, number: int) -> Row | None:
        return next((row for row in self.sheets[0].rows if row.number == number), None) if self.is_text else None

    def width(self, row: Row) -> int:
        return max(len(row.cells), len(self.header().cells))

    def parts(self, listing: Listing) -> list[Listed]:
        return [part for part in listing.parts if part.file == self.folder.name(self.file)]

    def rows(self, listing: Listing, asked: int) -> list[ShownRow]:
        """Those of a CSV file: the one that was asked for, those with faults, and then the others."""
        parts = self.parts(listing)
        by_row, faults = {part.row: part for part in parts}, dict[int | None, dict[Problem, None]]()
        for part in parts:
            for problem in part.problems:
                faults.setdefault(problem.line if problem.source == str(self.file) else part.row, {})[problem] = None
        header, is_upright = self.header().number, self.is_upright
        rows = [row for row in self.sheets[0].rows if row.number > header] if self.is_text else []
        rows.sort(key=lambda row: (row.number != asked, row.number not in faults))
        return [
            ShownRow(
                row,
                by_row.get(row.number) if is_upright else None,
                list(faults.get(row.number, ())),
                row.number == asked or (row.number in faults and at < _MOST_EDITORS),
            )
            for at, row in enumerate(rows[:_MOST_ROWS])
        ]


def _words_among(cells: list[str]) -> int:
    return sum(not any(map(str.isdigit, cell)) for cell in cells)


def with_columns(data: bytes, base: Path, lines: Mapping[str, str | None]) -> bytes:
    text = spec_text(data, str(base))
    typed = value_at(text.value(0), ("columns",))
    spellings = {key_of(header): header for header in typed if len(header) > 2} if isinstance(typed, dict) else {}
    exact = {header: header for header in typed} if isinstance(typed, dict) else {}
    routes = {header: ("columns", exact.get(header) or spellings.get(key_of(header), header)) for header in lines}
    edits = [Edit(routes[header], line) for header, line in lines.items() if line or routes[header][1] in exact]
    edited = text.edited(0, edits)
    text.confirm(0, edited)
    return edited.data
