"""One cell of a workbook, as its author sees it."""

import math
from collections.abc import Iterable
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.spec.workbooks.number_formats import GENERAL, is_date, show_number, show_text

DAY_ZERO, DAY_ZERO_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)
_RAISED = str.maketrans("0123456789+-−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾")
_LOWERED = str.maketrans("0123456789+-−()", "₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎")


class Font(NamedTuple):
    struck: bool = False
    shift: int = 0  # 1 for raised, -1 for lowered


class Style(NamedTuple):
    number_format: str = GENERAL
    font: Font = Font()


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    font: Font | None = None  # None for the cell's own


class Cell(NamedTuple):
    text: str
    label: str = ""
    number: float | None = None
    struck: bool = False
    is_date: bool = False
    fault: str = ""  # why it cannot be read, with the remedy


UNCALCULATED = Cell("=?", fault=Message("formula-without-result"))


def error_cell(text: str, style: Style) -> Cell:
    fault = Message("cell-error", error=text)
    return Cell(text or "#", struck=style.font.struck, fault=fault)


def date_cell(text: str, style: Style) -> Cell:
    return Cell(text, struck=style.font.struck, is_date=True)


@lru_cache(maxsize=4096)  # a list repeats most of its figures
def number_cell(value: float, style: Style, day_zero: datetime = DAY_ZERO) -> Cell:
    if not math.isfinite(value):
        return error_cell(str(value), style)
    if is_date(style.number_format):
        try:
            moment = day_zero + timedelta(days=value)
        except OverflowError:
            return date_cell("###", style)
        return date_cell(f"{moment:%H:%M}" if 0 <= value < 1 else moment.date().isoformat(), style)
    try:
        text, label = show_number(value, style.number_format)
    except Refusal as refusal:
        return Cell(f"{value:g}", "", value, style.font.struck, fault=refusal.message)
    return Cell(text, label if label != text else "", value, style.font.struck)


def text_cell(runs: Iterable[Run], style: Style) -> Cell:
    """Struck-out runs are left out. Raised ones stay raised, so that a footnote mark never becomes a digit."""
    whole = live = ""
    for text, own_font in runs:
        font = own_font or style.font
        whole += text
        if font.struck:
            live += " " * live[-1:].isdigit()  # what stands either side of it is not one number
        elif font.shift > 0:
            live += text.translate(_RAISED)
        elif font.shift < 0 and not live[-1:].isalpha():  # but the index of d₁ is part of a name
            live += text.translate(_LOWERED)
        else:
            live += text
    if whole.strip() and not live.strip():
        return Cell(whole.strip(), struck=True)
    return Cell(show_text(live.strip(), style.number_format))
