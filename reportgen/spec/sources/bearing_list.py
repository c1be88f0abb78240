"""Finds the tables of a bearing list, and the rows in them that are parts."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from reportgen.errors import Place, Problem, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.account import Doubt
from reportgen.spec.sources import load_cases, sheets
from reportgen.spec.sources.columns import Column, Role, known_columns
from reportgen.spec.sources.comments import comments_by_part
from reportgen.spec.sources.header import Header, header_index, read_header
from reportgen.spec.sources.list_row import ListRow, may_be_the_running_temperature
from reportgen.spec.sources.maxima import may_be_peaks
from reportgen.spec.sources.named_columns import Named, NamedColumns, line_to_add, named_columns, term_of
from reportgen.spec.sources.other_sheets import about_parts, has_figures, only_refers_to_parts, stated_on
from reportgen.spec.sources.remarks import sort_rows, stated_in
from reportgen.spec.sources.turned import turned_upright
from reportgen.spec.sources.turned_layout import layout_of
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.stock import looks_like_part_number
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.numbers import DASHES, is_figure, kinds_of_unit
from reportgen.spec.text.rows import TITLE_ROWS, Row, Sheet
from reportgen.spec.words.terms import Term, read_choice
from reportgen.spec.words.vocabulary import vocabulary

SUFFIXES = sheets.SUFFIXES


class ColumnReading(NamedTuple):
    sheet: str
    header: str
    read_as: str  # as under `columns`, or else bookkeeping, unread, unknown, result or unit
    unit: str
    named: bool  # by the base
    problem: Problem | None
    line: str  # to add under `columns`, with the key left open


def read_list(data: bytes, source: str, base: str | None = None) -> tuple[list[ListRow], list[Problem]]:
    """The parts on every visible sheet that has a header, and warnings about what was passed over."""
    named = named_columns(base)
    book, warnings = sheets.read_sheets(data, source, lambda cells: known_columns([*map(named.mark, cells)]))
    book = [named.marked(sheet) for sheet in book]
    tables = _tables(book, source)
    rows: list[ListRow] = []
    for sheet, at in tables:
        if at is not None and not sheet.hidden:
            parts = _parts(replace(sheet, name="") if len(book) == 1 else sheet, at, source, named, warnings)
            called = (Statement("", sheet.name, Place(source), Sort.NAME),) * bool(sheet.name)
            rows += (part._replace(statements=part.statements + called) for part in parts)
    if not rows:
        raise SpecError(Place(source).problem(None, _why_no_parts(tables)))
    doubts: list[Doubt] = []
    stated: list[Statement] = []
    names = {"name": {row.name for row in rows} - {""}, "position": {row.position for row in rows} - {""}}
    of_a_part: dict[str, list[Statement]] = defaultdict(list)
    for sheet, at in tables:
        if (at is None or sheet.hidden) and not sheet.name.startswith("#"):
            message = Message("sheet.hidden" if sheet.hidden else "sheet.no-parts", sheet=quoted(sheet.name))
            warnings.append(Problem(source, message))
            if at is None:
                about = about_parts(sheet, source, names)
                stated += stated_on(sheet, source, about)
                for name, statements in about.values():
                    of_a_part[name] += statements
            else:
                doubts.append(Doubt("list-sheet-hidden", sheet.name))
    return [
        row._replace(
            doubts=(*doubts, *more),
            statements=(*row.statements, *stated, *of_a_part[row.name], *of_a_part[row.position]),
        )
        for row, more in zip(rows, _halves(rows), strict=True)
    ], warnings


def columns_of(data: bytes, source: str, base: str | None = None) -> list[ColumnReading]:
    """What each column of each table is read as."""
    readings = []
    for header in {row.header.sheet.name: row.header for row in read_list(data, source, base)[0]}.values():
        for index, column in enumerate(header.columns):
            place, label = header.place(header.number, index), column.header
            problem = next((p for p in header.objections if (p.line, p.column) == (place.line, place.column)), None)
            unit = column.term.unit * bool(kinds_of_unit(column.term.unit))
            details = _read_as(column), unit, isinstance(label, Named), problem, line_to_add(label)
            readings += [ColumnReading(header.sheet.name, str(label), *details)] * bool(label)
    return readings


def _read_as(column: Column) -> str:
    if isinstance(column.header, Named):
        return column.header.target.name
    if column.role is Role.READ:
        return f"{column.block}.{column.key}".removeprefix("inputs.")
    if column.role is Role.UNREAD:
        return "unknown" if column.objection else "bookkeeping" if column.sort is Sort.BOOKKEEPING else "unread"
    return {Role.PART_NUMBER: "part.designation", Role.SET_ASIDE: "ignore"}.get(column.role, column.role.name.lower())


def _why_no_parts(tables: Sequence[tuple[Sheet, int | None]]) -> Message:
    if any(sheet.hidden and at is not None for sheet, at in tables):
        return Message("list.only-hidden")
    rows = (row for sheet, _ in tables for row in sheet.rows[:TITLE_ROWS] if not any(map(is_figure, row.cells)))
    headers = max(([*filter(None, row.cells)] for row in rows), key=len, default=[])
    return Message(
        "list.no-parts", lines=", ".join(f"'{line_to_add(each[:60])}'" for each in headers[:6] or ["Header"])
    )


def _tables(book: Sequence[Sheet], source: str) -> list[tuple[Sheet, int | None]]:
    """Each sheet with the index of its header. Beside a list, a sheet of keys and values holds conditions."""
    tables = [(sheet, header_index(sheet)) for sheet in book if sheet.rows or sheet.comments]
    in_use = [(sheet, None if only_refers_to_parts(sheet, at, book) else at) for sheet, at in tables]
    if any(at is not None and not sheet.hidden and _is_a_list(sheet, at) for sheet, at in tables):
        return in_use
    layouts = [None if at is not None and _names_parts(sheet, at) else layout_of(sheet) for sheet, at in tables]
    shown = [layout for (sheet, _), layout in zip(tables, layouts, strict=True) if layout and not sheet.hidden]
    if any(layout.names_its_parts for layout in shown):  # then one that names none holds conditions
        in_use = [(sheet, None if layout else at) for (sheet, at), layout in zip(in_use, layouts, strict=True)]
        layouts = [layout if layout and layout.names_its_parts else None for layout in layouts]
    others = [table for table, layout in zip(in_use, layouts, strict=True) if not layout]
    if not any(layouts):
        return tables
    if any(at is not None and not sheet.hidden and _names_parts(sheet, at) for sheet, at in others):
        return [(sheet, None if layout else at) for (sheet, at), layout in zip(in_use, layouts, strict=True)]
    return [
        (turned_upright(sheet, layout, source), 0) if layout else (sheet, at)
        for (sheet, at), layout in zip(in_use, layouts, strict=True)
    ]


def _is_a_list(sheet: Sheet, at: int) -> bool:
    """Whether the header is a true one. On a turned sheet, a row such as "Speed, n, rpm, 60" may pass for one."""
    cells = sheet.rows[at].cells
    terms = [term for term in map(term_of, cells) if term.kinds or "size" in term.keys]
    is_plain = any(term.unit or (term.kinds and key_of(term.word) in term.keys) for term in terms)
    is_plain |= len({term.kinds for term in terms if len(terms) >= len(cells) - 1 or len(term.word) > 1}) > 1
    is_doubtful = any(map(is_figure, cells)) or not is_plain
    return has_figures(sheet, at) and not (is_doubtful and layout_of(sheet))


def _names_parts(sheet: Sheet, at: int) -> bool:
    """Whether the header lists parts without figures, as "Part, Qty" does. "Part, Idler" is a key with its value."""
    terms = [term_of(cell) for cell in sheet.rows[at].cells]
    is_a_header = all(term.meanings or vocabulary().passed_over_as(term.word) for term in terms if term.word)
    return (
        is_a_header
        and not any(term.kinds for term in terms)
        and any(term.keys & {"name", "position"} for term in terms)
    )


def _halves(rows: Sequence[ListRow]) -> list[list[Doubt]]:
    """For each row, a doubt about any other sheet that gives the same part's other figures. Each is rated alone."""
    sheets_of: dict[str, dict[str, Header]] = defaultdict(dict)
    for row in rows:
        sheets_of[row.name][row.header.sheet.name] = row.header
    return [
        [
            Doubt("list-sheet-passed-over", name)
            for name, other in sheets_of[row.name].items()
            if other is not row.header and other.inputs and not other.inputs & row.header.inputs
        ]
        for row in rows
    ]


def _parts(sheet: Sheet, at: int, source: str, named: NamedColumns, warnings: list[Problem]) -> list[ListRow]:
    header, body = read_header(sheet, at, source, named, warnings)
    parts, totals, remarks = sort_rows(header, [row for row in body if not row.struck])
    for rows, why in (([row for row in body if row.struck], "struck"), (totals, "totals"), (remarks, "no-part")):
        said = (row for row in rows if not "".join(row.cells).startswith("#") or row.struck)
        warnings += (header.place(row.number).problem(None, Message(f"row.{why}")) for row in said)
    headings = _headings(header, parts, remarks, totals)
    comments = comments_by_part(header, parts, [row for row in body if row.struck])
    header.surroundings.remark(comments[0])
    header = replace(header, doubtful_limits=_doubtful_limits(header.columns, parts))
    padded = len(parts) > 1 and len({row.fields for row in parts}) == 1

    case = next((index for index, column in enumerate(header.columns) if column.gives("inputs.cases.name")), None)
    if case is None:
        warnings += load_cases.repeated_parts(header, parts)
    listed, starts = [], sorted({0, *headings})
    for rows in [[row] for row in parts] if case is None else load_cases.rows_by_part(header, parts):
        has_cases = case is not None and (len(rows) > 1 or rows[0].text(case) not in ("", *DASHES))
        row = load_cases.shared_by(header, rows)[0] if has_cases else rows[0]
        above = (starts[bisect_left(starts, each.number) - 1] for each in rows)
        stated = tuple(each for number in dict.fromkeys((0, *above)) for each in headings.get(number, ()))
        stated += tuple(comment for each in rows for comment in comments[each.number])
        listed.append(ListRow(_for_row(header, row), row, (), stated, padded, tuple(rows) if has_cases else ()))
    return listed


def _headings(
    header: Header, parts: Sequence[Row], remarks: Sequence[Row], totals: Sequence[Row]
) -> dict[int, list[Statement]]:
    """The headings among the parts, by their row; 0 is for all. The rest of such rows joins the surroundings."""
    headings: dict[int, list[Statement]] = defaultdict(list)
    for row in remarks:
        for stated in stated_in(header, row, is_last=not parts or row.number > parts[-1].number):
            if stated.sort is Sort.TITLE:
                headings[row.number].append(stated)
                stated = stated._replace(sort=Sort.BOOKKEEPING)  # a duty in it may be meant for the other parts too
            header.surroundings.remark([stated])
    for row in parts if len(parts) > 1 else ():  # a name without figures may be a heading, though it is rated too
        if len(texts := [*filter(None, row.cells)]) == 1 and not is_figure(texts[0]):
            is_a_part = read_choice(texts[0].split()[-1], tuple(vocabulary().part_types))
            stated = Statement("", texts[0], header.place(row.number), Sort.CASE if is_a_part else Sort.NAME)
            headings[row.number if row is not parts[-1] else 0].append(stated)
    for row in totals:
        words = (text for text in row.cells if text and not is_figure(text))
        header.surroundings.remark([Statement("", text, header.place(row.number), Sort.BOOKKEEPING) for text in words])
    return headings


def _doubtful_limits(columns: Sequence[Column], parts: Sequence[Row]) -> tuple[int, ...]:
    """The columns of "p max" and its like, with "Temperature max", if they may be the peaks of a duty."""
    maxima = [index for index, column in enumerate(columns) if column.is_a_maximum]
    if not maxima:
        return ()
    terms = [column.term if column.role is Role.READ else Term("") for column in columns]
    maxima += [index for index, term in enumerate(terms) if may_be_the_running_temperature(term)]
    return tuple(maxima) if may_be_peaks(terms, maxima, parts) else ()


def _for_row(header: Header, row: Row) -> Header:
    """The header as it holds for this row, in which the column of types may hold a part number."""
    for index, column in enumerate(header.columns):
        if column.gives("part.type") and looks_like_part_number(row.text(index)):
            number = Column(column.header, Term(column.header), Role.PART_NUMBER, Sort.NAME)
            return replace(header, columns=[*header.columns[:index], number, *header.columns[index + 1 :]])
    return header
