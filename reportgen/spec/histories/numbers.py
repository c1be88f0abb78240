"""Reads the named columns of a table. NumPy takes the blocks that are plain numbers, and the rest is read by line."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from reportgen import limits
from reportgen.errors import SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.histories import cells, clocks
from reportgen.spec.histories.cells import NUMBER, SPACES
from reportgen.spec.histories.headers import Header, several_tables
from reportgen.spec.histories.pages import Line

Array = NDArray[np.float64]
GAP = 5  # times the usual step
_FIRST_BLOCK, _BLOCK = 2000, 500_000  # bytes
_MAY_GROUP = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")  # 1.500 is a number with either decimal mark
_GROUPED = re.compile(r"[-+−]?\d{1,3}([., '’\u00a0\u202f]\d{3})+([.,]\d+)?")
_HEADER_LINES = 3
_FROM_COMMAS = bytes.maketrans(b",.", b".?")


class Numbers(NamedTuple):
    columns: list[Array]  # as the file has them, in the order of the names
    lines: NDArray[np.int64]
    by_the_clock: bool  # the times needed no unit, and are now in seconds


def read_numbers(headers: Sequence[Header], names: Sequence[str], decimal: str, is_chosen: bool) -> Numbers:
    """`decimal` is "." or ",", or empty where the numbers are to show it. A table `is_chosen` by `header_line`."""
    return _Reader(headers[0], names, decimal, is_chosen).read(headers)


class _Reader:
    def __init__(self, header: Header, names: Sequence[str], decimal: str, is_chosen: bool) -> None:
        self.is_chosen = is_chosen
        self.header, self.page, self.separator, self.decimal = header, header.page, header.separator, decimal
        self.places = [place for places in header.columns for place in places]
        self.names = [name for name, places in zip(names, header.columns, strict=True) for _ in places]
        first = cells.split(header.first.text, self.separator)
        self.width = len(first)
        self.least_width = max(index for index, cell in enumerate(first) if cells.is_time(cell)) + 1
        self.most_width = max(index for index, name in enumerate(header.names) if name) + 1
        self.clock = cells.clock_start(first[self.places[0]])
        self.blocks: list[Array] = []
        self.lines: list[NDArray[np.int64]] = []
        self.undecided: tuple[int, int, str] | None = None  # the first number that either decimal mark would fit
        self.text: tuple[Line, bool] | None = None  # the first line of words, and whether an empty one parts them off
        self.before: list[str] = []  # the wanted cells of the last line; none if it was empty
        self.words: list[str] = []  # the last lines of them
        self.last_time = -np.inf
        self.ended = False

    def read(self, headers: Sequence[Header]) -> Numbers:
        """Below a repeated header the table goes on, if its time does."""
        for header in headers:
            self.header, self.text, self.before, self.ended = header, None, [], False
            time = cells.split(header.first.text, self.separator)[self.places[0]]
            if header is not headers[0] and not self._goes_on(self._value(header.first.number, 0, time)):
                raise several_tables(headers)
            self._read_below_header()
        if self.undecided and not self.decimal:
            line, index, cell = self.undecided
            raise self._refusal(line, index, "history-decimal-open", cell)
        columns = [np.concatenate([block[:, index] for block in self.blocks]) for index in range(len(self.places))]
        lines = np.concatenate(self.lines)
        return Numbers(self._once_each(columns, lines), lines, self.clock is not None)

    def _goes_on(self, time: float) -> bool:
        """By a step like those before it."""
        steps = np.diff(np.concatenate([block[:, 0] for block in self.blocks[-3:]]))
        return bool(0 <= time - self.last_time <= GAP * steps.max(initial=0))

    def _read_below_header(self) -> None:
        self._refuse_a_sample_without_time()
        data, start, number = self.page.data, self.header.first.start, self.header.first.number
        size = _FIRST_BLOCK
        while start < self.header.end and not self.ended:
            end = min(data.find(b"\n", start + size) + 1 or len(data), self.header.end)
            block = data[start:end]
            if size == _FIRST_BLOCK or not self._read_at_once(block, number):
                self._read_by_line(start, number, end)
            start, number, size = end, number + block.count(b"\n"), _BLOCK
        self._refuse_a_failed_last_sample()

    def _refuse_a_sample_without_time(self) -> None:
        for line, row in self.header.between:
            if any(NUMBER.fullmatch(cell) for cell in self._wanted(row)):
                self._sample(line, row)

    def _refuse_a_failed_last_sample(self) -> None:
        """A text in each column, such as NaN, does not close the table as "End of data" does."""
        if self.text and not self.text[1]:
            line = self.text[0]
            wanted = self._wanted(cells.split(line.text, self.separator))
            if all(wanted) and (self.separator != SPACES or len(set(wanted)) == 1):
                raise self.page.refusal(line.number, Message("history-words", text=quoted(line.text.strip())))

    def _read_at_once(self, block: bytes, number: int) -> bool:
        """False where anything is out of the ordinary, so that only `_read_by_line` ever words a refusal."""
        if self.text or not self._is_settled(block) or not block.strip():
            return False
        rows = (block.translate(_FROM_COMMAS) if self.decimal == "," else block).decode("latin-1").split("\n")
        if not rows[-1]:
            rows.pop()
        try:
            if self.separator == SPACES:
                values = self._loaded(rows, range(self.width))
            elif self._has_even_rows(block, rows):
                values = self._loaded(rows, self.places, delimiter=self.separator, quotechar='"', usecols=self.places)
            else:
                return False
        except ValueError:
            return False
        if len(values) != len(rows) or not (np.abs(values) <= limits.LARGEST).all():
            return False
        self.blocks.append(values)
        self.lines.append(np.arange(number, number + len(rows)))
        self.last_time, self.before = values[-1, 0], self.names
        return True

    def _loaded(self, rows: list[str], places: Sequence[int], **options: Any) -> Array:
        """The wanted columns, from rows in which NumPy is to find these places."""
        times = self.header.columns[0] if self.clock else []
        fields = [(str(place), clocks.CELL if place in times else np.float64) for place in places]
        table = np.loadtxt(rows, fields, comments=None, ndmin=1, **options)
        columns = [table[str(place)] for place in self.places]
        if self.clock:
            columns[: len(times)] = (clocks.clock_times(each, self.clock) for each in columns[: len(times)])
        return np.stack(columns, axis=1)

    def _is_settled(self, block: bytes) -> bool:
        if self.separator == ",":
            return self.decimal != ","
        return bool(self.decimal) or not (b"," in block or b"." in block)

    def _has_even_rows(self, block: bytes, rows: list[str]) -> bool:
        """Each has as many cells as the first sample, and nothing in those that have no heading."""
        signs = np.frombuffer(block, np.uint8)
        marks = signs[(signs == ord(self.separator)) | (signs == ord("\n"))]
        ends = np.flatnonzero(marks == ord("\n"))
        if not np.array_equal(ends, np.arange(1, len(rows) + 1) * self.width - 1):
            return False
        spare = self.separator * max(0, self.width - self.most_width)
        return not spare or all(row.rstrip("\r ").endswith(spare) for row in rows)

    def _read_by_line(self, start: int, number: int, end: int) -> None:
        samples, lines = [], []
        for line in self.page.lines(start, number, end):
            row = cells.split(line.text, self.separator)
            wanted, after_empty = self._wanted(row), not self.before and line.number > self.header.first.number
            if not any(row):
                self.before = []
                continue
            if self._is_words(wanted, after_empty):
                self.text = (self.text[0], self.text[1] or after_empty) if self.text else (line, after_empty)
                self.words = [*self.words[-_HEADER_LINES:], line.text]
            elif self.text:
                self._end_at_another_table(line.number, row)
                break
            else:
                samples.append(self._sample(line.number, row))
                lines.append(line.number)
                self.last_time = samples[-1][0]
            self.before = wanted
        self.blocks.append(np.array(samples, np.float64).reshape(-1, len(self.places)))
        self.lines.append(np.array(lines, np.int64))

    def _wanted(self, row: Sequence[str]) -> list[str]:
        return [row[place] if place < len(row) else "" for place in self.places]

    def _is_words(self, wanted: Sequence[str], after_empty: bool) -> bool:
        """Words may close a table. Set off by an empty line they may have figures, as a row of maxima does."""
        if cells.is_time(wanted[0]):
            return False
        set_off = (self.text and self.text[1]) or (after_empty and wanted[0][:1].isalpha())
        return bool(set_off) or not any(NUMBER.fullmatch(cell) for cell in wanted)

    def _end_at_another_table(self, number: int, row: Sequence[str]) -> None:
        """Numbers after words are another table only if it is set off, has a header, and does not go on in time."""
        assert self.text
        (line, set_off), time = self.text, self._wanted(row)[0]
        goes_on = bool(self.clock) or not NUMBER.fullmatch(time) or cells.number(time) >= self.last_time
        if goes_on or not (set_off and self.before and all(self.before)):
            raise self.page.refusal(line.number, Message("history-words", text=quoted(line.text.strip())))
        if not (self.is_chosen or self._has_its_own_header(row)):
            raise self.page.refusal(number, Message("history-second-run", line=self.header.line))
        self.ended = True

    def _has_its_own_header(self, row: Sequence[str]) -> bool:
        """A title may have as many words. So rows like ours are a second run, unless their time is headed like ours."""
        ways = [way for text in self.words for way in cells.header_splits(text, self.separator)]
        if len(row) != self.width:
            return any(len(way) == len(row) for way in ways)
        time = self.header.names[self.places[0]]
        return any(time in way[self.places[0] :][:1] for way in ways)

    def _sample(self, line: int, row: Sequence[str]) -> list[float]:
        values = [self._value(line, index, cell) for index, cell in enumerate(self._wanted(row))]
        # A cell too many or too few moves all that follow it under another heading.
        if any(row[self.most_width :]):
            filled = max(index for index, cell in enumerate(row) if cell) + 1
            raise self.page.refusal(line, Message("history-more-cells", cells=filled, headings=self.most_width))
        due = self.most_width if self.separator == SPACES else self.least_width
        if len(row) < due:
            raise self.page.refusal(line, Message("history-fewer-cells", cells=len(row), due=due))
        return values

    def _value(self, line: int, index: int, cell: str) -> float:
        if self.clock and index < len(self.header.columns[0]):
            if (moment := cells.clock_time(cell)) is None:
                raise self._refusal(line, index, "history-text" if cell else "history-empty-cell", cell)
            return float(clocks.since(self.clock, *moment))
        if not NUMBER.fullmatch(cell):
            code = "history-grouped" if _GROUPED.fullmatch(cell) else "history-text" if cell else "history-empty-cell"
            raise self._refusal(line, index, code, cell)
        if mark := "," if "," in cell else "." if "." in cell else "":
            self._hold_to_one_mark(line, index, cell, mark)
        if not abs(value := cells.number(cell)) <= limits.LARGEST:
            raise self._refusal(line, index, "history-overflow", cell)
        return value

    def _hold_to_one_mark(self, line: int, index: int, cell: str, mark: str) -> None:
        """The first number that cannot be a group of thousands settles the decimal mark."""
        if self.decimal:
            if mark != self.decimal:
                raise self._refusal(line, index, "history-two-marks", cell)
        elif _MAY_GROUP.fullmatch(cell) and not (mark == "." and self.separator in (",", SPACES)):
            if self.undecided and mark not in self.undecided[2]:
                raise self._refusal(line, index, "history-two-marks", cell)
            self.undecided = self.undecided or (line, index, cell)
        elif self.undecided and mark not in self.undecided[2]:
            raise self._refusal(*self.undecided[:2], "history-two-marks", self.undecided[2])
        else:
            self.decimal = mark

    def _once_each(self, columns: Sequence[Array], lines: NDArray[np.int64]) -> list[Array]:
        """Two columns of one name are one column if they agree throughout."""
        kept: dict[str, Array] = {}
        for index, (name, column) in enumerate(zip(self.names, columns, strict=True)):
            if name in kept and (differs := kept[name] != column).any():
                raise self._refusal(int(lines[differs.argmax()]), index, "history-name-twice", "")
            kept[name] = column
        return list(kept.values())

    def _refusal(self, line: int, index: int, code: str, cell: str) -> SpecError:
        message = Message(code, name=quoted(self.names[index]), text=quoted(cell))
        return self.page.refusal(line, message, self.places[index])
