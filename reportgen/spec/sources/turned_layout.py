"""Finds the labels, the heading and the parts of a sheet that has a row for each figure and a column for each part."""

from collections.abc import Sequence
from typing import NamedTuple

from reportgen import limits
from reportgen.spec.sources.columns import CALCULATION, is_headed_unit
from reportgen.spec.sources.named_columns import Named, term_of
from reportgen.spec.stock import SIZE_KEYS, looks_like_part_number
from reportgen.spec.text.numbers import DASHES, PLUS_MINUS, is_figure, kinds_of_unit, kinds_of_value
from reportgen.spec.text.rows import Row, Sheet
from reportgen.spec.units import Kind
from reportgen.spec.words.hints import hinted_at
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.vocabulary import vocabulary

NO_UNITS = ("", "1", *DASHES)
_LEAST_FIGURES = 3
_WIDEST_MARGIN = 3  # columns to the left of the labels
_SYMBOLS = (["symbol"], ["sym"], ["formelzeichen"], ["zeichen"])
_NO_NAMES = ("", "value", "values", "wert", "werte", "input", "eingabe")
_WHOLE_SIZES = {"size", "thread", "designation"}


class Layout(NamedTuple):
    heading: Row  # it names the parts. Where a sheet of one part has none, it is empty and numbered 0
    rows: list[Row]  # the table, without its heading
    titles: list[Row]  # above the table
    # Columns:
    labels: int
    units: list[int]
    symbols: list[int]
    notes: list[int]
    parts: list[int]

    @property
    def has_names_in_heading(self) -> bool:
        return any("".join(pieces(self.heading.text(index))) not in _NO_NAMES for index in self.parts)

    @property
    def names_its_parts(self) -> bool:
        return self.has_names_in_heading or any("name" in term_of(row.text(self.labels)).keys for row in self.rows)


def layout_of(sheet: Sheet) -> Layout | None:
    """None unless the sheet has three rows of figures, with both a size and a duty among them.

    Without a size they would be conditions. Without a duty they may be parts with names such as "Pin".
    """
    if not sheet.rows or sheet.rows[-1].number > limits.TABLE_COLUMNS or sheet.name.startswith("#"):
        return None
    labels = max(range(_WIDEST_MARGIN + 1), key=lambda index: _as_labels(sheet.rows, index))
    figures = _figure_rows(sheet.rows, labels)
    if len(figures) < _LEAST_FIGURES or len({_is_a_size(row.text(labels)) for row in figures}) < 2:
        return None
    heading = _heading(sheet.rows, figures, labels)
    # A row with a value for each part belongs to the table, wherever it stands.
    starts = [row.number for row in sheet.rows if _gives_an_input(row, labels) and len(_values(row, labels)) > 1]
    start = min([heading.number or figures[0].number, *starts])
    rows = [row for row in sheet.rows if row.number >= start and row is not heading]
    figures = [row for row in figures if row.number >= start]
    layout = _with_columns(Layout(heading, rows, [], labels, [], [], [], []), figures)
    if not heading.number and len(layout.parts) != 1:
        return None
    return layout._replace(titles=[row for row in sheet.rows if row.number < start])


def is_a_unit(text: str) -> bool:
    return bool(kinds_of_unit(PLUS_MINUS.sub("", text).strip("[]() ")))


def is_a_quantity(text: str) -> bool:
    """Whether it is a number alone or with a unit, and no tolerance or phrase such as "2 per machine"."""
    return is_figure(text) and not PLUS_MINUS.match(text) and bool(kinds_of_value(text) or " " not in text)


def _as_labels(rows: Sequence[Row], index: int) -> tuple[int, int]:
    """How well a column serves as the labels. Words go before symbols, which would hide an unknown label."""
    labels = [row.text(index) for row in _figure_rows(rows, index) if not is_a_unit(row.text(index))]
    return sum(not vocabulary().symbol(label) for label in labels), len(labels)


def _figure_rows(rows: Sequence[Row], labels: int) -> list[Row]:
    def has_figures(row: Row) -> bool:
        term, cells = term_of(row.text(labels)), row.cells[labels + 1 :]
        if "thread" in term.keys:
            return any(letter.isdigit() for text in cells for letter in text)
        is_sized = term.keys & _WHOLE_SIZES and any(map(looks_like_part_number, cells))
        return bool(
            is_sized
            or ((term.kinds or "size" in term.keys or _restated(row.text(labels))) and any(map(is_figure, cells)))
        )

    return list(filter(has_figures, rows))


def _restated(label: str) -> str:
    return vocabulary().restated_as(label) or vocabulary().restated_as(term_of(label).word)


def _is_a_size(label: str) -> bool:
    term = term_of(label)
    if _restated(label).endswith(("radius", "length_ratio")):
        return True
    return bool(term.keys & _WHOLE_SIZES) or (Kind.LENGTH in term.kinds and bool(term.keys & {*SIZE_KEYS}))


def _values(row: Row, labels: int) -> list[str]:
    return [text for text in row.cells[labels + 1 :] if text and (is_figure(text) or not is_a_unit(text))]


def _gives_an_input(row: Row, labels: int) -> bool:
    """Whether the row has an input's label, and is neither a heading ("Größe, Einheit") nor a title block's line."""
    values = _values(row, labels)
    if any(is_headed_unit(text) for text in values[:3]):
        return False
    if "type" in term_of(row.text(labels)).keys:
        return all(vocabulary().choices(text) for text in values)
    is_a_title = any(each.block == "project" for text in values for each in term_of(text).meanings)
    return not is_a_title and any(each.block in CALCULATION for each in term_of(row.text(labels)).meanings)


def _heading(rows: Sequence[Row], figures: Sequence[Row], labels: int) -> Row:
    filled = {at for row in figures for at, text in enumerate(row.cells) if at > labels and is_figure(text)}

    def rank(row: Row) -> tuple[bool, bool, int, int]:
        label, named = row.text(labels), {at for at, text in enumerate(row.cells) if at > labels and text}
        is_bookkeeping = vocabulary().is_no_input(label) and not vocabulary().is_a_place(label)
        return any(map(is_headed_unit, row.cells)), not is_bookkeeping, len(named & filled), -len(named - filled)

    above = [row for row in rows if row.number < figures[-_LEAST_FIGURES].number and _may_head(row, labels)]
    return max(above, key=rank, default=Row(0, []))


def _may_head(row: Row, labels: int) -> bool:
    """Whether the row may name the parts. One with a figure may not, since that would become a mere name."""
    label, values = row.text(labels), _values(row, labels)
    term = term_of(label)
    if not values or _gives_an_input(row, labels) or any(each.block == "project" for each in term.meanings):
        return False
    if any(map(is_headed_unit, row.cells)) or term.keys & {"name", "position"} or vocabulary().is_a_place(label):
        return True
    if len(values) == 1 and vocabulary().is_no_input(label):  # "Housing, steel"
        return False
    counts_up = len(values) > 1 and values == [str(number) for number in range(1, len(values) + 1)]
    return not (hinted_at(label) or term.kinds) and (counts_up or not any(map(is_a_quantity, values)))


def _with_columns(layout: Layout, figures: Sequence[Row]) -> Layout:
    heading, labels = layout.heading, layout.labels
    for index in range(labels + 1, len(heading.cells) or max(len(row.cells) for row in layout.rows)):
        title = heading.text(index)
        cells = [(row.text(labels), row.text(index)) for row in figures if row.text(index) not in ("", *DASHES)]
        is_set_aside = title.startswith("#") and not is_figure(title[1:])  # #1 is a part
        if is_set_aside or not (title or any(row.text(index) for row in layout.rows)):
            continue
        if pieces(title) in _SYMBOLS or (not title and _are_symbols(cells)):
            layout.symbols.append(index)
        elif _are_units(title, [text for _, text in cells]):
            layout.units.append(index)
        elif _are_notes(title, [text for _, text in cells]):
            layout.notes.append(index)
        else:
            layout.parts.append(index)
    return layout


def _are_symbols(cells: Sequence[tuple[str, str]]) -> bool:
    own = [term_of(label).keys & {each.key for each in vocabulary().symbol(text)} for label, text in cells]
    return sum(map(bool, own)) * 2 > len(cells)


def _are_units(title: str, texts: Sequence[str]) -> bool:
    """Whether a column holds units. A part called "Drive unit" holds figures."""
    if is_headed_unit(title) and not texts and len(pieces(title)) == 1:
        return True
    return (is_headed_unit(title) or not title) and any(is_a_unit(text) and not is_figure(text) for text in texts)


def _are_notes(title: str, texts: Sequence[str]) -> bool:
    """Whether a column holds remarks. A part called "Info panel hinge" holds figures."""
    words = vocabulary()
    is_clerical = not title or words.heads_notes(title) or words.is_no_input(title)
    has_figures = any(is_a_quantity(text) or looks_like_part_number(text) for text in texts)
    is_named_so = isinstance(title, Named) and not title.term.meanings
    return is_named_so or words.opens_a_note(title) or (is_clerical and not has_figures)
