"""Finds the table whose header holds all the columns that the author named."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from itertools import islice
from typing import NamedTuple

from reportgen.errors import Problem, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.histories import cells
from reportgen.spec.histories.cells import SEPARATORS, SPACES, Heading
from reportgen.spec.histories.pages import Line, Page, pages_of

_MOST_BETWEEN = 100  # lines between a header and its first sample
_MOST_ABOVE = 15  # lines
_LOOKED_AT = 2000  # lines, to list a file's columns
_MOST_LISTED = 30


class Header(NamedTuple):
    page: Page
    line: int
    separator: str
    names: list[str]  # all of them, as they stand
    columns: list[list[int]]  # where each wanted name stands; a rig may repeat its time
    between: list[tuple[int, list[str]]]  # the lines down to the first sample, one of which may hold the units
    first: Line
    end: int  # where the next such table starts, or the page ends
    start: int  # where the header does

    def rows_above(self) -> Iterator[tuple[int, list[str]]]:
        """The unbroken lines above it that have a cell over each column. A rig may put its units there."""
        data, end, width = self.page.data, self.start, len(cells.split(self.first.text, self.separator))
        for number in range(self.line - 1, max(0, self.line - _MOST_ABOVE), -1):
            start = data.rfind(b"\n", 0, end - 1) + 1
            row = cells.split(next(self.page.lines(start, number, end)).text, self.separator)
            if not any(row):
                return
            if len(row) == width or (len(row) > width and self.separator != SPACES):
                yield number, row
            end = start


def find_headers(pages: Sequence[Page], wanted: Sequence[str], line: int | None) -> list[Header]:
    """The header, and each repeat of it, as a program prints on every page. `line` chooses one of several tables.

    `wanted` starts with the time.
    """
    found = [header for page in pages for header in _headers(page, wanted)]
    chosen = [header for header in found if line in (None, header.line)]
    if len({(each.page.sheet, each.separator, *each.names) for each in chosen}) == 1:
        return chosen
    if not found:
        raise _no_table(pages, wanted)
    if not chosen:
        raise found[0].page.refusal(found[0].line, Message("history-other-line", line=line, lines=_lines_of(found)))
    raise several_tables(chosen)


def several_tables(headers: Sequence[Header]) -> SpecError:
    code = "history-several-sheets" if headers[0].page.sheet != headers[1].page.sheet else "history-several-tables"
    return headers[1].page.refusal(headers[1].line, Message(code, lines=_lines_of(headers)))


def _lines_of(headers: Sequence[Header]) -> str:
    return ", ".join(f"{each.page.sheet} {each.line}".strip() for each in headers[:_MOST_LISTED])


def _headers(page: Page, wanted: Sequence[str]) -> Iterator[Header]:
    # Only lines with a piece of a name are looked at. A piece that no number holds passes over the samples at once.
    pieces = [piece for name in wanted for piece in re.findall("[A-Za-z_]+", name)]
    word = max(pieces, key=lambda piece: len(piece.strip("eE")), default="")
    lines = [line for line in page.lines_with(word.encode()) if any(_readings(line.text, wanted))]
    for line, end in zip(lines, [*(each.start for each in lines[1:]), len(page.data)], strict=False):
        below = list(islice(page.lines(line.end, line.number + 1, end), _MOST_BETWEEN))
        ways = [
            Header(page, line.number, separator, names, columns, *start, end, line.start)
            for separator, names, columns in _readings(line.text, wanted)
            if (start := _first_sample(below, separator, columns[0][0]))
        ]
        fitting = (way for way in ways if len(cells.split(way.first.text, way.separator)) == len(way.names))
        if ways:
            yield next(fitting, ways[0])


def _readings(text: str, wanted: Sequence[str]) -> Iterator[tuple[str, list[str], list[list[int]]]]:
    """Each way to part a line that gives all the names."""
    for separator in SEPARATORS:
        for names in cells.header_splits(text, separator):
            columns = [_places(name, names) for name in wanted]
            if all(columns):
                yield separator, names, columns


def _places(wanted: str, names: Sequence[str]) -> list[int]:
    """A column goes by its whole heading, or by that without its unit."""
    whole = [index for index, name in enumerate(names) if name == wanted]
    return whole or [
        i for i, name in enumerate(names) if name.startswith(wanted) and cells.heading(name).name == wanted
    ]


def _first_sample(below: Sequence[Line], separator: str, time: int) -> tuple[list[tuple[int, list[str]]], Line] | None:
    between: list[tuple[int, list[str]]] = []
    for line in below:
        row = cells.split(line.text, separator)
        if time < len(row) and cells.is_time(row[time]):
            return between, line
        between.append((line.number, cells.header_splits(line.text, separator)[-1]))
    return None


def _no_table(pages: Sequence[Page], wanted: Sequence[str]) -> SpecError:
    tables = [(page, line, headings) for page in pages for line, headings in _tables(page)]
    if not tables:
        return SpecError(Problem(pages[0].source, Message("history-no-table", names=", ".join(map(quoted, wanted)))))

    def lacking(headings: list[Heading]) -> list[str]:
        known = {each.name for each in headings}
        return [name for name in wanted if name not in known and cells.heading(name).name not in known]

    page, line, headings = min(tables, key=lambda table: len(lacking(table[2])))
    if not lacking(headings):
        return page.refusal(line, Message("history-no-table", names=", ".join(map(quoted, wanted))))
    names = [each.name for each in headings]
    likest = get_close_matches(lacking(headings)[0][:60], names, _MOST_LISTED // 3, 0)
    listed = ", ".join(map(quoted, names)) if len(names) <= _MOST_LISTED else ", ".join([*map(quoted, likest), "…"])
    return page.refusal(line, Message("history-no-column", names=", ".join(map(quoted, lacking(headings))), has=listed))


def tables_in(data: bytes, source: str) -> list[tuple[int, list[Heading]]]:
    """The header's line and the columns of each table near the start of a file, for a person to choose from."""
    return [table for page in pages_of(data, source) for table in _tables(page)]


def _tables(page: Page) -> Iterator[tuple[int, list[Heading]]]:
    above: list[Line] = []
    for line in islice(page.lines(0, 1, len(page.data)), _LOOKED_AT):
        rows = ((separator, cells.split(line.text, separator)) for separator in SEPARATORS)
        sample = next(((separator, row) for separator, row in rows if _is_a_sample(row, separator)), None)
        if sample is None:
            above.append(line)
            continue
        if table := _header_among(above[-_MOST_BETWEEN:], *sample):
            yield table
        above = []


def _is_a_sample(row: Sequence[str], separator: str) -> bool:
    filled = [cell for cell in row if cell]
    numbers = sum(map(cells.is_time, filled))
    return numbers >= 2 and (numbers == len(filled) if separator == SPACES else 2 * numbers > len(filled))


def _header_among(above: Sequence[Line], separator: str, sample: Sequence[str]) -> tuple[int, list[Heading]] | None:
    """The first of the unbroken lines above a sample that have a text over each of its numbers."""
    numbers = [index for index, cell in enumerate(sample) if cells.is_time(cell)]
    block: list[tuple[int, list[str]]] = []
    for line in reversed(above):
        ways = cells.header_splits(line.text, separator)
        names = next((way for way in ways if separator != SPACES or len(way) == len(sample)), [])
        if len(names) > numbers[-1] and 2 * sum(bool(names[index]) for index in numbers) > len(numbers):
            block.insert(0, (line.number, names))
        elif block:
            break
    if not block:
        return None
    (line_number, names), units = block[0], dict(enumerate(block[1][1] if block[1:] else ()))
    headings = [(cells.heading(name), cells.without_brackets(units.get(i, ""))) for i, name in enumerate(names) if name]
    return line_number, [each._replace(unit=each.unit or unit) for each, unit in headings]
