"""Finds the tables of a bearing list, and the rows in them that are parts."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from reportgen.errors import Place, Problem, SpecError, quoted
from reportgen.spec.account import Doubt
from reportgen.spec.sources import sheets
from reportgen.spec.sources.columns import Column, Role, known_columns, term_of
from reportgen.spec.sources.header import Header, header_index, read_header
from reportgen.spec.sources.list_row import ListRow, may_be_the_running_temperature
from reportgen.spec.sources.maxima import may_be_peaks
from reportgen.spec.sources.other_sheets import doubts_about, has_figures, only_refers_to_parts
from reportgen.spec.sources.remarks import sort_rows
from reportgen.spec.sources.turned import turned_upright
from reportgen.spec.sources.turned_layout import layout_of
from reportgen.spec.stock import looks_like_part_number
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.rows import Row, Sheet
from reportgen.spec.words.spelling import is_figure
from reportgen.spec.words.terms import Term
from reportgen.spec.words.vocabulary import vocabulary

SUFFIXES = sheets.SUFFIXES


def read_list(data: bytes, source: str, base: str | None = None) -> tuple[list[ListRow], list[Problem]]:
    """The rows of every visible sheet that has a header, and warnings about what was passed over."""
    book, warnings = sheets.read_sheets(data, source, known_columns)
    tables = _tables(book, source)
    rows: list[ListRow] = []
    doubts: list[Doubt] = []
    for sheet, at in tables:
        if at is not None and not sheet.hidden:
            rows += _parts(replace(sheet, name="") if len(book) == 1 else sheet, at, source, warnings)
    if not rows:
        hidden = any(sheet.hidden and at is not None for sheet, at in tables)
        remedy = "unhide its sheet" if hidden else "name the columns by the spec's keys, as in Part, Diameter [mm]"
        raise SpecError(Place(source).problem(None, f"has no parts under a header; {remedy}"))
    for sheet, at in tables:
        if (at is None or sheet.hidden) and not sheet.name.startswith("#"):
            why = "it is hidden" if sheet.hidden else "it has no parts under a header"
            warnings.append(Problem(source, f"sheet {quoted(sheet.name)} is not used: {why}"))
            doubts += doubts_about(sheet, source) if at is None else [Doubt("list-sheet-hidden", sheet.name)]
    return [row._replace(passed_over=(*doubts, *more)) for row, more in zip(rows, _halves(rows), strict=True)], warnings


def _tables(book: Sequence[Sheet], source: str) -> list[tuple[Sheet, int | None]]:
    """Each sheet with the index of its header. Beside a list, a sheet of keys and values holds conditions."""
    tables = [(sheet, header_index(sheet)) for sheet in book if sheet.rows]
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
    """On a sheet with a column for each part, "Speed, n, rpm, 60" and "Part, A, B" may pass for a header."""
    cells = sheet.rows[at].cells
    terms = [term for term in map(term_of, cells) if term.kinds or "size" in term.keys]
    is_plain = any(term.unit or (term.kinds and key_of(term.word) in term.keys) for term in terms)
    is_plain |= len({term.kinds for term in terms if len(terms) >= len(cells) - 1 or len(term.word) > 1}) > 1
    is_doubtful = any(map(is_figure, cells)) or not is_plain
    return has_figures(sheet, at) and not (is_doubtful and layout_of(sheet))


def _names_parts(sheet: Sheet, at: int) -> bool:
    """As "Part, Qty" does. "Part, Idler" and "Part, Pin" have the name beside the key."""
    terms = [term_of(cell) for cell in sheet.rows[at].cells]
    is_a_header = all(term.meanings or vocabulary().passed_over_as(term.word) for term in terms if term.word)
    return (
        is_a_header
        and not any(term.kinds for term in terms)
        and any(term.keys & {"name", "position"} for term in terms)
    )


def _halves(rows: Sequence[ListRow]) -> list[list[Doubt]]:
    """One sheet may give a part's size and another its duty. Each is rated alone, on what the base adds."""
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


def _parts(sheet: Sheet, at: int, source: str, warnings: list[Problem]) -> list[ListRow]:
    header, body = read_header(sheet, at, source, warnings)
    parts, totals, remarks = sort_rows(header, [row for row in body if not row.struck])
    struck = [row for row in body if row.struck]
    for rows, why in ((struck, "is struck out"), (totals, "holds totals"), (remarks, "holds no part")):
        said = (row for row in rows if not "".join(row.cells).startswith("#") or row.struck)
        for row in said:
            warnings.append(header.place(row.number).problem(None, f"{why}, so it is not rated"))
            if rows is remarks:
                header.surroundings.remark(row)
    padded = len(parts) > 1 and len({row.fields for row in parts}) == 1
    header = replace(header, doubtful_limits=_doubtful_limits(header.columns, parts))
    return [ListRow(_for_row(header, row), row, padded=padded) for row in parts]


def _doubtful_limits(columns: Sequence[Column], parts: Sequence[Row]) -> tuple[int, ...]:
    """Among "p max" and its like, "Temperature max" is as doubtful as they are."""
    maxima = [index for index, column in enumerate(columns) if column.is_a_maximum]
    if not maxima:
        return ()
    terms = [column.term if column.role is Role.READ else Term("") for column in columns]
    maxima += [index for index, term in enumerate(terms) if may_be_the_running_temperature(term)]
    return tuple(maxima) if may_be_peaks(terms, maxima, parts) else ()


def _for_row(header: Header, row: Row) -> Header:
    """A column of types may hold a part number in some rows."""
    for index, column in enumerate(header.columns):
        if column.role is Role.READ and column.key == "type" and looks_like_part_number(row.text(index)):
            number = Column(column.header, Term(column.header), Role.PART_NUMBER)
            return replace(header, columns=[*header.columns[:index], number, *header.columns[index + 1 :]])
    return header
