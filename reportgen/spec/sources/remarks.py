"""Tells the parts of a table from its totals, headings, notes and unused rows."""

import math
from collections.abc import Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from reportgen.spec.sources.columns import TELLING_KINDS, Role
from reportgen.spec.sources.header import Header
from reportgen.spec.sources.named_columns import term_of
from reportgen.spec.sources.surroundings import SENTENCE, free_text, is_prose
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.text.numbers import (
    DASHES,
    DATE,
    figures_in,
    first_number,
    is_figure,
    is_only_a_date,
    kinds_of_unit,
)
from reportgen.spec.text.rows import Row
from reportgen.spec.units import Kind
from reportgen.spec.words.hints import scales_a_duty
from reportgen.spec.words.vocabulary import vocabulary


class Body(NamedTuple):
    parts: list[Row]
    totals: list[Row]
    remarks: list[Row]


def sort_rows(header: Header, rows: Sequence[Row]) -> Body:
    """Each row is a part, a total or a remark. One that may be a part whose figures were forgotten is a part."""
    body = Body([], [], [])
    filled = [row for row in rows if _gives_an_input(header, row)]
    always_filled = [i for i in range(len(header.columns)) if filled and all(row.text(i) for row in filled)]
    numbered = [i for i in always_filled if not header.columns[i].is_calculated_with]
    since_last_total, in_the_notes = 0, False
    for before, row in pairwise([*rows[:1], *rows]):
        is_a_footer = bool(filled) and row.number - 1 > before.number >= filled[-1].number
        in_the_notes |= is_a_footer and len(_texts(row)) == 1 and len(_texts(row)[0].split()) >= SENTENCE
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
    """Whether it has a cell to rate. A sentence, or a line to sign, may run across those columns and has none."""
    if any(is_figure(row.text(index)) and not DATE.fullmatch(row.text(index)) for index in header.figure_columns):
        return len(_texts(row)) > 1 or not is_prose(_texts(row)[0])
    if _starts_a_note(row):
        return False
    for index, column in enumerate(header.columns):
        text = row.text(index)
        stands_alone = _texts(row) == [text] and (
            row.has_a_wide_cell or is_prose(text) or (column.holds_figures and " " in text)
        )
        if text and (column.is_calculated_with or column.role is Role.PART_NUMBER) and not stands_alone:
            return True
    return False


def _starts_a_note(row: Row) -> bool:
    """Whether its first cell is a label such as "Notes:" or "Checked by"."""
    label, colon, _ = next(iter(_texts(row)), "").partition(":")
    words = vocabulary()
    signs = any(meaning.block == "project" for meaning in term_of(label).meanings)
    return signs or words.opens_a_note(label) or (bool(colon) and words.is_no_input(label))


def _is_a_remark(header: Header, row: Row, numbered: Sequence[int]) -> bool:
    """Whether a row without inputs is a heading or a note. `numbered` are the columns that every part fills in."""
    texts = _texts(row)
    if _starts_a_note(row) or all(text in DASHES or is_only_a_date(text) for text in texts):
        return True
    names = [index for index in numbered if header.columns[index].gives("part.name", "part.description")]
    if len(texts) == 1 and (row.has_a_wide_cell or is_prose(texts[0]) or _speaks_of_a_duty(texts[0])):
        return True
    if len(texts) == 1 and any(header.columns[index].gives("part.position") for index in numbered):
        return bool(names)  # a heading has no position, and an unused row has nothing else
    return bool(names) and not any(map(row.text, names))


def _speaks_of_a_duty(text: str) -> bool:
    """Whether a lone cell is a remark such as "Oven zone (250 °C)", and no name of a part without figures."""
    units = (kinds_of_unit(unit) for _, unit, _ in figures_in(text[:500]))
    return any(kinds & TELLING_KINDS - {Kind.LENGTH} for kinds in units) or scales_a_duty(text)


def stated_in(header: Header, row: Row, *, is_last: bool) -> list[Statement]:
    """What a row that is no part says. Before the last part, a few words are a heading. All else is a footnote."""
    place, texts = header.place(row.number), _texts(row)
    if _starts_a_note(row) and ":" not in texts[0] and len(texts) > 1:
        return free_text(f"{texts[0]}: {' '.join(texts[1:])}", place, Sort.REMARK)
    stated, said = [], []
    for column, text in zip_longest(header.columns[: len(row.cells)], row.cells):
        is_counted = column and (column.gives("part.position") or column.sort is Sort.BOOKKEEPING)
        if is_counted and (text.replace(".", "").isdecimal() or len(texts) > 1) and not _starts_a_note(row):
            stated.append(Statement("", text, place, Sort.BOOKKEEPING))
        elif text not in DASHES:
            said.append(text)
    text = " ".join(filter(None, said))
    is_a_heading = not is_last and len(text.split()) < SENTENCE and not _starts_a_note(row)
    return stated + free_text(text, place, Sort.TITLE if is_a_heading else Sort.REMARK)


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
        counts = [i for i, other in enumerate(header.columns) if is_a_load and other.sort is Sort.BOOKKEEPING]
        groups = parts_above, parts_above[len(parts_above) - since_last_total :]
        sums = (_sum(group, index, count) for group in groups for count in (None, *counts))
        if not any(math.isclose(first_number(text), total, rel_tol=0.005) for total in sums):
            return False
    return True


def _sum(parts: Sequence[Row], index: int, count: int | None) -> float:
    """Of one column, with each figure multiplied by its quantity from the column `count`, if one is given."""
    return sum(
        first_number(part.text(index)) * (1 if count is None else first_number(part.text(count))) for part in parts
    )
