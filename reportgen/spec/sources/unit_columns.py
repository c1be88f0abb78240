"""A column that gives the unit of a row's figures. It completes a bare number, and must not contradict a header."""

from collections.abc import Iterator, Sequence

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.sources.columns import TELLING_KINDS, UNIT_WORDS, Column, Role, is_headed_unit
from reportgen.spec.sources.surroundings import Cell
from reportgen.spec.text.numbers import is_figure, kinds_of_unit
from reportgen.spec.text.quantity import has_unit, read_quantity
from reportgen.spec.units import Kind
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.terms import LIST, choice_for, read_term
from reportgen.spec.words.vocabulary import vocabulary

_SOLD_BY = ("m", "ft", "kg", "g", "lb", "lbs", "t")
_PLAIN = (*UNIT_WORDS, "of", "measure")
_ALL_SIZES = ("length", "size", "dimension", "dimensions", "dim", "laengen", "mass")  # the last as in Maßeinheit


def with_units(cells: Sequence[Cell], columns: Sequence[Column], texts: Sequence[str]) -> list[Cell]:
    """The cells, each bare one with its unit and each that contradicts it with a fault. `texts` is the whole row."""
    cells = list(cells)
    for before, figure, column, text in zip([None, *columns], ["", *texts], columns, texts, strict=False):
        unit = text.strip("[]()")
        if not unit or not is_headed_unit(column.header):
            continue
        if before and unit.lower() in _SOLD_BY and vocabulary().is_clerical(before.header):  # a quantity's
            continue
        follows_its_figure = before and _kinds(before) & kinds_of_unit(unit)
        is_alone = sum(bool(kinds_of_unit(other) & kinds_of_unit(unit)) for other in texts) == 1
        follows_another = before and before.role is not Role.READ and is_figure(figure)  # as that of a weight does
        for index, cell in enumerate(cells):
            is_bare = is_figure(cell.text) and not has_unit(cell.figure)
            is_meant = (cell.column is before or (is_alone and not follows_another)) and _heads(column, cell.column)
            if is_bare and cell.column.term.kinds & kinds_of_unit(unit) and is_meant:
                cells[index] = cell._replace(text=f"{cell.text} {unit}")
            elif follows_its_figure and cell.column is not before:
                continue
            elif theirs := next(_contradicted(cell, unit, is_a_system=column.term.keys != {"units"}), ""):
                fault = Message("cell.other-unit", own=theirs, column=quoted(column.header), unit=quoted(text))
                cells[index] = cell._replace(fault=cell.fault or fault)
    return cells


def _heads(units: Column, figures: Column) -> bool:
    """Whether a column of units is meant for these figures: a plain Unit is for any, a Stroke unit for the stroke."""
    words = [each for each in pieces(units.header) if each not in _PLAIN and not each.isdigit()]
    word = " ".join(each.removesuffix("einheit") for each in words).strip()
    is_a_size = word in _ALL_SIZES and Kind.LENGTH in figures.term.kinds
    return not word or is_a_size or bool(read_term(word, LIST).keys & figures.term.keys)


def _kinds(column: Column) -> frozenset[Kind]:
    return column.term.kinds | ({Kind.LENGTH} if "size" in column.term.keys else set())


def _contradicted(cell: Cell, unit: str, *, is_a_system: bool) -> Iterator[str]:
    """The cell's unit, if it is another. Under Units, "metric" is the report's choice and says nothing of the row."""
    system = choice_for(unit, ("si", "us")) if is_a_system and not kinds_of_unit(unit) else None
    is_a_size = "size" in cell.column.term.keys
    for kind in _kinds(cell.column) & (TELLING_KINDS & {Kind.LENGTH, Kind.FORCE} if system else kinds_of_unit(unit)):
        try:
            own = read_quantity(f"2 {cell.column.term.unit}" if is_a_size else cell.figure, kind)
            ours, theirs = (read_quantity(f"2 {each}", kind) for each in (own.unit, own.unit if system else unit))
        except Refusal:
            continue  # the reader reports it
        if own.unit and (own.us != (system == "us") if system else abs(ours.value - theirs.value) > 1e-9):
            yield own.unit
