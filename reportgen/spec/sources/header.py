"""Finds a bearing list's header, and makes sure that it holds for every row of the sheet."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from reportgen.errors import Place, Problem, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.sources import stacked
from reportgen.spec.sources.columns import (
    Column,
    Role,
    how_to_name,
    known_columns,
    read_columns,
    with_unit_last,
)
from reportgen.spec.sources.named_columns import Named, NamedColumns, term_of
from reportgen.spec.sources.surroundings import Surroundings, free_text, place_in
from reportgen.spec.statement import Sort
from reportgen.spec.stock import looks_like_part_number
from reportgen.spec.text.numbers import (
    DASHES,
    DECIMAL_COMMA,
    PLUS_MINUS,
    is_figure,
    is_unit,
    kinds_of_unit,
    kinds_of_value,
)
from reportgen.spec.text.rows import TITLE_ROWS, Row, Sheet
from reportgen.spec.units import Kind
from reportgen.spec.words.vocabulary import vocabulary

_NAMES_A_PART = ("part.name", "part.position")


@dataclass(frozen=True)
class Header:
    source: str
    sheet: Sheet  # without its rows
    number: int
    fields: int  # as a CSV file counts them
    columns: list[Column]
    surroundings: Surroundings
    decimal_comma: bool
    doubtful_limits: tuple[int, ...] = ()  # the columns that are read as limits, and might be a duty's peaks
    objections: tuple[Problem, ...] = ()  # to columns. Each row reports them beside its own errors

    def place(self, number: int, index: int | None = None) -> Place:
        if self.sheet.headings:
            return self._place_before_turning(number, index)
        place = place_in(self.source, self.sheet, number, index or 0)
        if index is None or index >= len(self.columns):
            return place
        return place._replace(cell=Message("where.column", row=place.cell, column=quoted(self.columns[index].header)))

    def _place_before_turning(self, column: int, index: int | None) -> Place:
        first = next(at for at, each in enumerate(self.columns) if each.header)
        place = place_in(self.source, self.sheet, (first if index is None else index) + 1, column - 1)
        heading = self.sheet.headings.get(column)
        return place._replace(
            cell=Message("where.column", row=place.cell, column=quoted(heading) if heading else column)
        )

    @property
    def inputs(self) -> set[str]:
        return {column.key for column in self.columns if column.is_calculated_with}

    @property
    def figure_columns(self) -> list[int]:
        return [index for index, column in enumerate(self.columns) if column.holds_figures]


def header_index(sheet: Sheet) -> int | None:
    """The row with the most known words, if it heads parts. A row with figures in it gives conditions instead."""
    rows = sheet.rows[:TITLE_ROWS]
    scores = [0 if row.struck else known_columns(row.cells) - sum(map(is_figure, row.cells)) for row in rows]
    if max(scores, default=0) <= 0:
        return None
    at = scores.index(max(scores))
    meanings = [meaning for cell in rows[at].cells for meaning in term_of(cell).meanings]
    telling = [each for each in meanings if not each.is_symbol or scores[at] > 1]
    of_parts = any(each.block in ("inputs", "material", "variables") or each.path in _NAMES_A_PART for each in telling)
    return at if of_parts and at + 1 < len(sheet.rows) else None


def read_header(
    sheet: Sheet, at: int, source: str, named: NamedColumns, warnings: list[Problem]
) -> tuple[Header, list[Row]]:
    """The header, and the rows under it."""
    top, above, below = sheet.rows[at], sheet.rows[:at], sheet.rows[at + 1 :]
    before = above[-1] if above and above[-1].number == top.number - 1 else None
    header_rows, names = [top], top.cells
    if not sheet.headings and stacked.continues(top, below[0]):
        header_rows, names = [top, below[0]], stacked.joined(top, below[0])
    elif before and stacked.continues(before, top):
        header_rows, names, above = [before, top], stacked.joined(before, top), above[:-1]
    elif before and _is_a_row_of_units(names, before):
        above, below = above[:-1], [before, *below]
    elif before:
        names = stacked.with_titles(top, before)
    titles = stacked.left_over(header_rows[0], names) if len(header_rows) > 1 else []
    names = [with_unit_last(named.mark(name)) for name in names]
    below = [row for row in below if all(row.cells != each.cells for each in header_rows)]  # repeated on each page
    if below and (units := _units(names, below[0].cells)):
        names = [named.mark(_with_unit(name, units.get(index, ""))) for index, name in enumerate(names)]
    live = [row for row in below if not row.struck and not _is_a_row_of_units(names, row)]
    columns = read_columns(names, [list(dict.fromkeys(row.text(i) for row in live)) for i in range(len(names))])
    figures = [i for i, column in enumerate(columns) if column.holds_figures or "size" in column.term.keys]
    comma = sheet.decimal_comma or any(DECIMAL_COMMA.search(row.text(i)) for row in live for i in figures)
    empty = replace(sheet, rows=[])
    around = Surroundings({key for column in columns if column.role is Role.READ for key in column.term.keys})
    header = Header(source, empty, top.number, max(row.fields for row in header_rows), columns, around, comma)
    # Any of these would drop a part in silence, or rate it in another column's unit, so the whole list is refused.
    _read_above(header, above or sheet.titles)
    for index, title in titles:
        around.remark(free_text(title, place_in(source, sheet, header_rows[0].number, index), Sort.TITLE))
    around.remark(sheet.footnotes)
    body = [row for row in below if _is_a_part(header, names, row)]
    _refuse_repeats(header)
    warnings += _warnings(header, sheet, body)
    return replace(header, objections=tuple(_objections(header))), body


def _units(names: Sequence[str], cells: Sequence[str]) -> dict[int, str]:
    """The unit for each column, if the row holds units and nothing else."""
    units = {}
    for index, (name, cell) in enumerate(zip_longest(names, cells, fillvalue="")):
        unit = cell.removeprefix("in ")
        unit = unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit
        if unit in ("", *DASHES) or cell == name or cell in ("[1]", "(1)"):  # a header merged down repeats its text
            continue
        term = term_of(name)
        kinds = term.kinds | ({Kind.LENGTH} if "size" in term.keys else set())
        is_a_half_angle = PLUS_MINUS.match(unit) and is_unit(_unsigned(unit), Kind.ANGLE)
        if is_a_half_angle or any(is_unit(unit, kind) for kind in kinds) or (not term.meanings and kinds_of_unit(unit)):
            units[index] = unit
        elif term.meanings and (kinds or term.keys & {"name", "position", "base"}):
            return {}
    return units


def _unsigned(unit: str) -> str:
    return PLUS_MINUS.sub("", unit).strip()


def _with_unit(name: str, unit: str) -> str:
    """The header with the unit from the row under it, unless it has its own."""
    term = term_of(name)
    has_none = not name.own_unit if isinstance(name, Named) else term.unit == vocabulary().unit_in(term.word)
    return f"{name} [{unit}]" if unit and has_none else name


def _is_a_row_of_units(names: Sequence[str], row: Row) -> bool:
    return not any(is_figure(cell) for cell in row.cells) and bool(_units(names, row.cells))


def _is_a_header(cells: Sequence[str]) -> bool:
    """Whether a row names a quantity and another known column, and has no figure."""
    return known_columns(cells) >= 2 and any(term_of(cell).kinds for cell in cells) and not any(map(is_figure, cells))


def _read_above(header: Header, above: Sequence[Row]) -> None:
    """Takes in the rows above the header, and refuses the list if one of them is a part or a table."""
    numeric = [] if header.sheet.headings else header.figure_columns
    for row, following in zip_longest(above, above[1:]):
        explained = header.surroundings.read(row, header.sheet, header.source)
        figures = sum(is_figure(row.text(index)) for index in numeric if index not in explained)
        # Labels with their figures in the row below them are a table too, however small.
        labels = [index for index, cell in enumerate(row.cells) if index not in explained and term_of(cell).kinds]
        is_a_table = following and any(is_figure(following.text(index)) for index in labels)
        if is_a_table or (numeric and figures >= min(2, len(numeric))):
            raise SpecError(header.place(row.number).problem(None, Message("list.above-header", row=header.number)))
    if header.surroundings.problems:
        raise SpecError(header.surroundings.problems)


def _is_a_part(header: Header, names: Sequence[str], row: Row) -> bool:
    """False for a repeated row of units. One that would change how the rows under it are read refuses the list."""
    if row.struck or header.sheet.headings:
        return True
    if not any(map(is_figure, row.cells)):
        if units := _units(names, row.cells):
            for index, unit in units.items():
                if index >= len(names) or header.columns[index].role is not Role.READ:
                    continue
                if (_unsigned(unit) if PLUS_MINUS.search(names[index]) else unit) != term_of(names[index]).unit:
                    message = Message("list.other-unit", unit=quoted(unit))
                    raise SpecError(header.place(row.number, index).problem(None, message))
            return False
        if all(cell in ("", name, "[-]", *DASHES) for name, cell in zip_longest(names, row.cells, fillvalue="")):
            return False
        if _is_a_header(row.cells) and any(row.text(index) for index in header.figure_columns):
            raise SpecError(header.place(row.number).problem(None, Message("list.second-header", row=header.number)))
    if _is_a_condition(row):
        message = Message("list.condition-among-parts")
        raise SpecError(header.place(row.number).problem(None, message))
    return True


def _is_a_condition(row: Row) -> bool:
    """Whether a row is a duty and its value, as "Service factor, 2". A part may be called Shaft, so no size counts."""
    cells = [cell for cell in row.cells if cell]
    if len(cells) > 3:
        return False
    label, _, value = cells[0].partition(":")
    value = " ".join([value.strip(), *cells[1:]]).strip()
    term = term_of(label)
    kinds = term.kinds - {Kind.LENGTH} if len(term.word) > 2 else frozenset()
    is_a_duty = Kind.NUMBER in kinds or kinds & kinds_of_value(term.with_unit(value)) or (kinds and len(cells) == 2)
    return is_figure(value) and bool(is_a_duty)


def _refuse_repeats(header: Header) -> None:
    problems, seen = [], set()
    for index, column in enumerate(header.columns):
        if column.is_calculated_with:
            is_a_variable = column.block == "variables"
            word = column.term.keys, column.block, "" if is_a_variable else column.term.word.lower()
            if word in seen and not column.term.meanings[0].is_symbol:
                place = header.place(header.number, index)
                problems.append(place.problem(f"{column.block}.{column.key}", Message("column.repeated")))
            seen.add(word)
    if problems:
        raise SpecError(problems)


def _line(header: Header) -> Message:
    return Message("where.a-row" if header.sheet.headings else "where.a-column")


def _objections(header: Header) -> Iterator[Problem]:
    for index, column in enumerate(header.columns):
        if message := column.objection:
            if column.role is not Role.READ:
                message = Message("column.unknown", line=_line(header), remedy=message)
            yield header.place(header.number, index).problem(None, message)


def _warnings(header: Header, sheet: Sheet, body: Sequence[Row]) -> Iterator[Problem]:
    for index, column in enumerate(header.columns):
        place = header.place(header.number, index)
        if column.is_calculated_with and index in sheet.hidden_columns:
            yield place.problem(None, Message("column.hidden", line=_line(header)))
        if column.role not in (Role.UNREAD, Role.PART_NUMBER) or column.objection or isinstance(column.header, Named):
            continue
        cells = [row.text(index) for row in body if row.text(index)]
        if column.sort in (Sort.REMARK, Sort.RIVAL) and cells:
            remedy = how_to_name(column.header, cells)
            yield place.problem(None, Message("column.unread", line=_line(header), remedy=remedy))
        elif column.header and not (column.role is Role.PART_NUMBER and any(map(looks_like_part_number, cells))):
            yield place.problem(None, Message("column.unused", line=_line(header)))
