"""Notices a comma that cut a figure in two, and so moved the rest of a CSV row one column on."""

from collections.abc import Iterator
from typing import NamedTuple

from reportgen.spec.sources.header import Header
from reportgen.spec.text import numbers
from reportgen.spec.text.rows import Row
from reportgen.spec.words.spelling import pieces

_RARELY_THOUSANDS = ("mm", "in", "kN", "kip", "MPa", "m/s")
_NOTES = {"note", "notes", "remark", "remarks", "comment", "comments"}


class Split(NamedTuple):
    figure: str  # both cells, with the comma
    is_likely: bool  # so that the row is refused; else it is a reservation


def split_figure(header: Header, row: Row, *, padded: bool) -> Split | None:
    """Two neighbouring cells that may be one figure, such as 1,200 without quotes.

    `padded` says that all rows end in the same needless delimiter, as some programs write them.
    """
    if not row.fields or header.sheet.decimal_comma:
        return None
    pairs = dict(_neighbours(header, row))
    thousands = [
        pair
        for index, pair in pairs.items()
        if numbers.CUT_THOUSANDS.fullmatch(pair) and header.columns[index].term.unit not in _RARELY_THOUSANDS
    ]
    last = len(header.columns) - 1
    in_a_note = bool(_NOTES & set(pieces(header.columns[last].header))) and row.text(last).replace(".", "").isdecimal()
    if plain := [pair for pair in thousands if numbers.CUT_BEFORE_A_ZERO.fullmatch(pair)]:
        return Split(plain[-1], is_likely=True)
    if row.fields <= header.fields:  # the same slip, in a row that leaves out its empty last field
        return Split(thousands[-1], is_likely=False) if thousands and in_a_note else None
    if thousands or (pairs and in_a_note):
        return Split((thousands or list(pairs.values()))[-1], is_likely=True)
    decimals = [pair for pair in pairs.values() if numbers.CUT_DECIMALS.fullmatch(pair)]
    if padded or not decimals:
        return None
    after = max(pairs) + 1
    return Split(decimals[-1], is_likely=after not in header.figure_columns)


def _neighbours(header: Header, row: Row) -> Iterator[tuple[int, str]]:
    for index in header.figure_columns:
        if numbers.CUT_NUMBER.match(pair := f"{row.text(index)},{row.text(index + 1)}"):
            yield index, pair
