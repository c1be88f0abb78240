"""Joins the rows of one part, where the base names a column as case.name."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.errors import Problem, quoted
from reportgen.messages import Message
from reportgen.spec.fields import CASE, LOADS
from reportgen.spec.sources.columns import Column, Role
from reportgen.spec.sources.header import Header
from reportgen.spec.sources.named_columns import CASES, VARIABLES
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.text.numbers import DASHES, kinds_of_unit, kinds_of_value
from reportgen.spec.text.rows import Row

_OFTEN_TYPED_ONCE = {"service_factor", "temperature", "ambient_temperature", "axial_load", "load_direction"}
_MOTION = {"motion", "velocity", *CASE["velocity"].instead_of}


def rows_by_part(header: Header, rows: Sequence[Row]) -> list[list[Row]]:
    """Rows with the same position and name are one part. A row that leaves these out goes on with the part above."""
    naming = [index for index, column in enumerate(header.columns) if column.gives("part.position", "part.name")]
    naming = naming or [at for at, each in enumerate(header.columns) if each.gives("part.description", "part.drawing")]
    parts: dict[tuple[str, ...], list[Row]] = {}
    above: tuple[str, ...] = ()
    for row in rows:
        own = tuple(map(row.label, naming))
        above = above if above and all(text in ("", old) for text, old in zip(own, above, strict=True)) else own
        parts.setdefault(above, []).append(row)
    return list(parts.values())


def repeated_parts(header: Header, rows: Sequence[Row]) -> Iterator[Problem]:
    """Warnings for a list without case.name, whose rows are separate parts even where they look like load cases."""
    if any(column.gives("part.position", "part.name") for column in header.columns):
        for first, *others in rows_by_part(header, rows):
            if others and any(each.gives("part.position") or each.term.word == "Case" for each in header.columns):
                yield header.place(others[0].number).problem(None, Message("list.same-part", row=first.number))


def shared_by(header: Header, rows: Sequence[Row]) -> tuple[Row, list[Problem]]:
    """One row with what is the part's own. Each such cell must be the same in all rows, or empty.

    A variable may differ if every row gives it.
    """
    shared, problems = replace(rows[0], cells=[], unreadable={}, dates=frozenset(), shown={}, fields=0), []
    for index, column in enumerate(header.columns):
        filled = [
            row for row in rows if row.text(index) not in ("", *DASHES) and not _is_of_the_case(column, row.text(index))
        ]
        if _is_a_variable(column) and len(filled) == len(rows) and len({row.text(index) for row in rows}) > 1:
            filled = []  # each case has its own
        first = filled[0] if filled else Row(0, [])
        shared.cells.append(first.text(index))
        shared.shown[index] = first.label(index)
        shared.unreadable[index] = next(
            filter(None, (row.fault(index, wants_date=column.gives("project.date")) for row in filled)), ""
        )
        for row in filled:
            if row.text(index) != first.text(index) and column.role is not Role.UNIT:
                message = Message("list.case-differs", text=quoted(first.text(index)), row=first.number)
                problems.append(header.place(row.number, index).problem(None, message))
    return shared, problems


def of_the_case(header: Header, row: Row) -> Row:
    """The row without what is the part's own."""

    def is_kept(column: Column, text: str) -> bool:
        return column.role is Role.UNIT or _is_a_variable(column) or _is_of_the_case(column, text)

    return replace(
        row, cells=[text * is_kept(each, text) for each, text in zip(header.columns, row.cells, strict=False)]
    )


def _is_a_variable(column: Column) -> bool:
    return column.role is Role.READ and column.block == VARIABLES


def _is_of_the_case(column: Column, text: str) -> bool:
    """A duty, and whatever is not rated, may differ from row to row."""
    if column.role is not Role.READ:
        return column.role not in (Role.PART_NUMBER, Role.UNIT)
    if column.restated:
        return column.restated in ("cycle_time", "temperature_range")
    kinds = kinds_of_value(text) or kinds_of_unit(column.term.unit)  # T may be a temperature or a thickness
    meaning = next((each for each in column.term.meanings if each.field.form in kinds), column.term.meanings[0])
    return column.holds_remarks or (meaning.block in ("inputs", CASES) and meaning.key in CASE)


def typed_once(header: Header, rows: Sequence[Row]) -> Iterator[Statement]:
    """A figure that only the first of several cases has may be meant for all."""
    for index, column in enumerate(header.columns):
        is_typed_once = len(rows) > 1 and [row for row in rows if row.text(index)] == [rows[0]]
        if is_typed_once and column.role is Role.READ and column.term.keys & _meant_for_all(header, rows):
            yield Statement(column.header, rows[0].text(index), header.place(rows[0].number, index), Sort.RIVAL)


def _meant_for_all(header: Header, rows: Sequence[Row]) -> set[str]:
    """A load or a motion counts too where a case has none of its own, and so would take the base's."""
    keys = set(_OFTEN_TYPED_ONCE)
    for group in (set(LOADS), _MOTION):
        columns = [index for index, column in enumerate(header.columns) if column.term.keys & group]
        if not all(any(map(row.text, columns)) for row in rows):
            keys |= group
    return keys
