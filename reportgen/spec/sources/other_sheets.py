"""Accounts for the sheets of a workbook that list no parts to rate: covers, prices, changes and choices."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence

from reportgen.errors import Place, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.sources.columns import CALCULATION, TELLING_KINDS, read_column
from reportgen.spec.sources.named_columns import Named, term_of
from reportgen.spec.sources.surroundings import Surroundings, free_text, place_in
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.stock import looks_like_part_number
from reportgen.spec.text.numbers import DASHES, is_figure, kinds_of_unit
from reportgen.spec.text.rows import TITLE_ROWS, Sheet
from reportgen.spec.words.hints import has_a_plain_word
from reportgen.spec.words.labels import sort_under

_ROWS_READ = 1000


def has_figures(sheet: Sheet, at: int) -> bool:
    """Whether the table under the header in row `at` gives a size or a duty."""
    terms = map(term_of, sheet.rows[at].cells)
    columns = [index for index, term in enumerate(terms) if term.kinds or term.keys & {"size", "thread"}]
    return any(
        any(map(row.text, columns)) or any(map(looks_like_part_number, row.cells)) for row in sheet.rows[at + 1 :]
    )


def only_refers_to_parts(sheet: Sheet, at: int | None, book: Sequence[Sheet]) -> bool:
    """Whether a table without figures mostly names the parts of another sheet, as a list of prices does."""
    if at is None or has_figures(sheet, at):
        return False
    terms = [term_of(cell) for cell in sheet.rows[at].cells]
    naming = [index for index, term in enumerate(terms) if term.keys & {"name", "position"}]
    if naming and any(meaning.block in CALCULATION for term in terms for meaning in term.meanings):
        return False
    elsewhere = {cell for other in book if other is not sheet for row in other.rows for cell in row.cells}
    names = [[row.text(index) for index in naming] for row in sheet.rows[at + 1 :]]
    return sum(set(name) - {""} <= elsewhere for name in names) * 2 >= len(names)


def about_parts(sheet: Sheet, source: str, names: Mapping[str, set[str]]) -> dict[int, tuple[str, list[Statement]]]:
    """By their number, the rows of a table that name a part of the list: that name, and their other cells as text.

    `names` holds the list's names and positions, under those two keys.
    """
    for at, header in enumerate(sheet.rows[:TITLE_ROWS]):
        naming = {index: key for key in names for index, cell in enumerate(header.cells) if key in term_of(cell).keys}
        if not naming:
            continue
        found = {}
        for row in (each for each in sheet.rows[at + 1 :] if not each.struck):
            called = {row.label(index): key for index, key in naming.items() if row.text(index)}
            if called and all(name in names[key] for name, key in called.items()):
                cells = ((header.text(index), text) for index, text in enumerate(row.cells) if index not in naming)
                found[row.number] = next(iter(called)), [*_as_text(cells, place_in(source, sheet, row.number))]
        return found
    return {}


def _as_text(cells: Iterable[tuple[str, str]], place: Place) -> Iterator[Statement]:
    for label, text in cells:
        if text not in ("", *DASHES) and not label.startswith("#"):
            sort = read_column(label, [text], set()).sort if isinstance(label, Named) else sort_under(label)
            yield Statement(label, text, place, sort)


def stated_on(sheet: Sheet, source: str, taken: Container[int]) -> list[Statement]:
    """What a sheet without parts says, besides the rows that are `taken` as text about one part.

    A condition on it is refused. A table of figures, or a note on a duty, is always a reservation.
    """
    if _is_a_history_or_choices(sheet):
        return []
    around = Surroundings()
    for row in sheet.rows[:_ROWS_READ]:
        if row.number not in taken:
            around.read(row, sheet, source)
    for comment in sheet.comments:
        around.statements += free_text(comment.text, Place(source), Sort.REMARK)
    conditions = [cell for cell in around.conditions if is_figure(cell.text) or cell.column.block == "material"]
    if conditions and not sheet.hidden:
        first = conditions[0]
        raise SpecError(first.place.problem(None, Message("sheet.condition", label=quoted(first.column.header))))
    figures = sum(sum(map(is_figure, row.cells)) > 1 for row in sheet.rows)
    units = any(
        kinds_of_unit(term_of(cell).unit) & TELLING_KINDS for row in sheet.rows[:TITLE_ROWS] for cell in row.cells
    )
    has_a_rival = any(
        each.sort is Sort.RIVAL or (each.sort is Sort.REMARK and has_a_plain_word(each.text))
        for each in around.statements
    )
    texts = [""] if around.conditions or around.problems or has_a_rival or (figures and units) else around.statements
    return [Statement(sheet.name, text, Place(source), Sort.OTHER_SHEET) for text in dict.fromkeys(map(str, texts))]


def _is_a_history_or_choices(sheet: Sheet) -> bool:
    """Whether it is a dated table of changes, or holds the choices for drop-down lists. Neither is a duty."""
    for row in sheet.rows[:3]:
        keys = [term_of(cell).keys for cell in row.cells if cell]
        if {"date"} in keys and len(keys) > 2 and not any(map(is_figure, row.cells)):
            return not any(term_of(cell).kinds for cell in row.cells)
    first = [term_of(cell) for row in sheet.rows[:1] for cell in row.cells if cell]
    return len(sheet.rows) > 2 and all(term.meanings and not term.kinds for term in first) and not _has_numbers(sheet)


def _has_numbers(sheet: Sheet) -> bool:
    return any(is_figure(cell) for row in sheet.rows for cell in row.cells)
