"""Tells the parts of a table from its totals, headings, notes and unused rows."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from reportgen.spec.sources import prose
from reportgen.spec.sources.columns import DATE, Role, term_of
from reportgen.spec.sources.header import Header
from reportgen.spec.text.rows import Row
from reportgen.spec.units import Kind
from reportgen.spec.words.spelling import DASHES, is_figure
from reportgen.spec.words.vocabulary import vocabulary

_LIST_FURNITURE = re.compile(
    r"(page|sheet|seite|blatt) \d+ ?(of|von|/) ?\d+|\W*end of \w+\W*|[-*=_ ]{3,}", re.IGNORECASE
)
_SENTENCE = 5  # words


class Body(NamedTuple):
    parts: list[Row]
    totals: list[Row]
    remarks: list[Row]


def sort_rows(header: Header, rows: Sequence[Row]) -> Body:
    """A row that may be a part whose figures were forgotten stays a part."""
    body = Body([], [], [])
    filled = [row for row in rows if _gives_an_input(header, row)]
    always_filled = [i for i in range(len(header.columns)) if filled and all(row.text(i) for row in filled)]
    numbered = [i for i in always_filled if not header.columns[i].is_calculated_with]
    since_last_total, in_the_notes = 0, False
    for before, row in pairwise([*rows[:1], *rows]):
        is_a_footer = bool(filled) and row.number - 1 > before.number >= filled[-1].number
        in_the_notes |= is_a_footer and len(_texts(row)) == 1 and len(_texts(row)[0].split()) >= _SENTENCE
        if _is_totals(header, row, body.parts, since_last_total):
            body.totals.append(row)
            since_last_total = 0
        elif filled and not _gives_an_input(header, row) and (in_the_notes or _is_a_remark(header, row, numbered)):
            body.remarks.append(row)
            in_the_notes |= row.number > filled[-1].number and _starts_a_note(row)
        else:
            body.parts.append(row)
            since_last_total += 1
    return body


def _texts(row: Row) -> list[str]:
    return [cell for cell in row.cells if cell]


def _gives_an_input(header: Header, row: Row) -> bool:
    """A line to sign under the table runs across the columns, with names and dates."""
    if any(is_figure(row.text(index)) and not DATE.fullmatch(row.text(index)) for index in header.figure_columns):
        return len(_texts(row)) > 1 or not _is_prose(_texts(row)[0])
    if _starts_a_note(row):
        return False
    for index, column in enumerate(header.columns):
        text = row.text(index)
        stands_alone = _texts(row) == [text] and (
            row.has_a_wide_cell or _is_prose(text) or (column.holds_figures and " " in text)
        )
        if text and (column.is_calculated_with or column.role is Role.PART_NUMBER) and not stands_alone:
            return True
    return False


def _starts_a_note(row: Row) -> bool:
    """As "Notes:" and "Checked by" do."""
    label, colon, _ = next(iter(_texts(row)), "").partition(":")
    words = vocabulary()
    signs = any(meaning.block == "project" for meaning in term_of(label).meanings)
    return signs or words.opens_a_note(label) or (bool(colon) and words.passed_over_as(label) == "bookkeeping")


def _is_prose(text: str) -> bool:
    is_a_sentence = len(text.split()) >= _SENTENCE and text.endswith((".", "!"))
    return is_a_sentence or text.startswith(("# ", "*")) or _LIST_FURNITURE.fullmatch(text) is not None


def _is_a_remark(header: Header, row: Row, numbered: Sequence[int]) -> bool:
    """`numbered` are the columns, such as the position and the name, that every part fills in."""
    texts = _texts(row)
    if _starts_a_note(row) or all(text in DASHES for text in texts):
        return True
    names = [index for index in numbered if header.columns[index].is_a_name]
    if len(texts) == 1 and (row.has_a_wide_cell or _is_prose(texts[0]) or prose.states_a_duty(texts[0])):
        return True
    if len(texts) == 1 and any(header.columns[index].is_a_position for index in numbered):
        return bool(names)  # a heading has no position, and an unused row has nothing else
    return bool(names) and not any(map(row.text, names))


def _is_totals(header: Header, row: Row, parts_above: Sequence[Row], since_last_total: int) -> bool:
    """A row labelled so, unless it has what only a part has: a type, a material or a figure that is no sum."""
    label = next((cell.partition(":")[0] for cell in row.cells if cell[:1].isalpha() and len(cell) < 60), "")
    if not parts_above or not any(map(vocabulary().is_total, (label, label.partition(" ")[0]))):
        return False
    for index, column in enumerate(header.columns):
        text = row.text(index)
        if not column.is_calculated_with or text in ("", *DASHES) or text.partition(":")[0] == label:
            continue
        is_a_load = Kind.FORCE in column.term.kinds
        if not column.holds_figures or (len(parts_above) == 1 and not is_a_load):
            return False
        counts = [i for i, other in enumerate(header.columns) if is_a_load and other.role is Role.BOOKKEEPING]
        groups = parts_above, parts_above[len(parts_above) - since_last_total :]
        sums = (_sum(group, index, count) for group in groups for count in (None, *counts))
        if not any(math.isclose(_number(text), total, rel_tol=0.005) for total in sums):
            return False
    return True


def _sum(parts: Sequence[Row], index: int, count: int | None) -> float:
    """Loads may be summed with their quantities, from the column `count`."""
    return sum(_number(part.text(index)) * (1 if count is None else _number(part.text(count))) for part in parts)


def _number(text: str) -> float:
    found = re.search(r"\d+([.,]\d+)?", re.sub(r"(?<=[1-9]),(?=\d{3}\b)", "", text[:30]))
    return float(found[0].replace(",", ".")) if found else 0.0
