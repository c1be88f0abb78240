"""Reads what stands around a list's table: titles, conditions above its header, and footnotes."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.errors import Place, Problem, quoted
from reportgen.messages import Message
from reportgen.spec.sources.columns import Column, Role, read_column
from reportgen.spec.sources.named_columns import Named, term_of
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.text.numbers import (
    DASHES,
    DATE,
    LABEL_AND_FIGURE,
    LABEL_AND_VALUE,
    PAGE_NUMBER,
    SERIAL_NUMBER,
    is_figure,
    is_formula,
    is_only_a_date,
    kinds_of_unit,
)
from reportgen.spec.text.quantity import has_unit, tidy
from reportgen.spec.text.rows import Row, Sheet
from reportgen.spec.words.hints import has_a_plain_word, has_a_telling_word, hinted_at
from reportgen.spec.words.labels import sort_under
from reportgen.spec.words.layout_words import is_a_section, is_among
from reportgen.spec.words.substances import materials_in
from reportgen.spec.words.terms import read_choice
from reportgen.spec.words.vocabulary import vocabulary

_RULE = re.compile(r"\W*end of \w+\W*|[-*=_ ]{3,}", re.IGNORECASE)
SENTENCE = 5  # words


class Cell(NamedTuple):
    """A value with the column, or the label, that says what it is."""

    column: Column
    text: str
    place: Place
    fault: str = ""

    @property
    def figure(self) -> str:
        """With its header's unit, unless it has its own."""
        is_a_roughness = self.column.key == "shaft_roughness" and self.text[-1:].isdigit()
        return f"{self.text} {self.column.term.unit}" if is_a_roughness else self.column.term.with_unit(self.text)

    def stated(self, sort: Sort = Sort.REMARK) -> Statement:
        return Statement(self.column.header, self.text, self.place, sort, self.column.key)


def place_in(source: str, sheet: Sheet, number: int, index: int = 0) -> Place:
    cell = Message("where.sheet-row" if sheet.name else "where.row", sheet=quoted(sheet.name), row=number)
    return Place(source, number, index + 1, cell)


def is_furniture(text: str) -> bool:
    """Whether it is a page number or a rule across the page."""
    return bool(PAGE_NUMBER.fullmatch(text) or _RULE.fullmatch(text))


def is_prose(text: str) -> bool:
    is_a_sentence = len(text.split()) >= SENTENCE and text.endswith((".", "!"))
    return is_a_sentence or text.startswith(("# ", "*")) or is_furniture(text)


def free_text(text: str, place: Place, sort: Sort) -> list[Statement]:
    """A line that has no column. A date, or a word that only heads a group of figures or notes, states nothing.

    A footnote, or a whole sentence about a duty, is a remark, wherever it stands.
    """
    words, bare = vocabulary(), text.rstrip(": ")
    term = term_of(bare)
    is_a_label = any(meaning.block == "project" for meaning in term.meanings)
    is_a_group = is_a_label or is_a_section(term.word) or is_among("owners.other_part", bare)
    if not bare or text.startswith("#") or is_furniture(text) or is_only_a_date(text) or words.opens_a_note(bare):
        return []
    is_plain = not term.unit or (kinds_of_unit(term.unit) and text.endswith((")", "]")))
    if is_a_group and is_plain and not any(map(str.isdigit, text)) and sort is Sort.TITLE:
        return []
    label, colon, rest = text.partition(":")
    if colon and rest.strip() and (words.opens_a_note(label) or sort_under(label) is Sort.BOOKKEEPING):
        return [Statement(label, rest.strip(), place, sort_under(label))]
    is_a_remark = text.startswith("*") or (is_prose(text) and has_a_plain_word(text))
    return [Statement("", text, place, Sort.REMARK if is_a_remark else sort)]


@dataclass
class Surroundings:
    """All of it holds for every part of the table."""

    keys: set[str] = field(default_factory=set)  # those that the table has a column for
    conditions: list[Cell] = field(default_factory=list)
    project: str = ""
    statements: list[Statement] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)  # those that any of the above came from

    def read(self, row: Row, sheet: Sheet, source: str) -> set[int]:
        """Takes in a row above the header, and gives the columns of the cells that a known word explains."""
        explained: set[int] = set()
        before = len(self.conditions), len(self.statements), self.project
        filled = [index for index, text in enumerate(row.cells) if text not in ("", "=", ":")]
        while filled and not row.struck and not row.text(filled[0]).startswith("#"):
            label, value, used = _label_and_value(row, filled)
            place = place_in(source, sheet, row.number, used[-1] if value else used[0])
            fault = next(filter(None, map(row.fault, used)), "")
            typed = ", ".join(map(row.text, used)).replace(":, ", ": ")
            if not value:
                self.statements += free_text(label, place, Sort.TITLE)
            elif self._pair(label, value, place, fault, typed) or row.text(used[0]).endswith(":"):
                explained.update(used)
            filled = filled[len(used) :]
        if before != (len(self.conditions), len(self.statements), self.project):
            self.rows.append(row.cells)
        return explained | set(filled)

    def remark(self, statements: list[Statement]) -> None:
        """Takes in footnotes."""
        self.statements += statements
        self.rows += [[str(each)] for each in statements if each.sort is not Sort.BOOKKEEPING]

    def _pair(self, label: str, value: str, place: Place, fault: str, typed: str) -> bool:
        """Takes in a label with its value, and tells whether the label is known."""
        column = read_column(label, [value] * (value not in DASHES), self.keys | {"diameter"})
        if value in DASHES or (
            is_only_a_date(value) and (len(label) == 1 or column.objection)
        ):  # revision B, and its date
            return True
        stated = Statement(label, value, place, column.sort)
        if column.is_calculated_with and (_may_be_its_value(column, value) or fault):
            self.conditions.append(Cell(column, value, place, fault or column.objection))
        elif column.is_calculated_with:
            is_a_title = column.key == "type" or all(meaning.is_symbol for meaning in column.term.meanings)
            self.statements.append(stated._replace(sort=Sort.TITLE if is_a_title else Sort.RIVAL))
        elif column.gives("project.name"):
            self.project = value
            self.statements.append(stated._replace(sort=Sort.BOOKKEEPING))
        elif column.role in (Role.RESULT, Role.UNIT):
            self.statements.append(stated._replace(sort=Sort.RIVAL))
        elif column.objection and (is_figure(value) or materials_in(value) or hinted_at(label) == "material"):
            message = Message("list.unknown-condition", label=quoted(label), remedy=column.objection)
            self.problems.append(place.problem(None, message))
            return False
        else:
            sort = column.sort if column.role is Role.UNREAD else sort_under(label)
            is_unknown = sort is Sort.REMARK and not vocabulary().is_no_input(label) and not column.holds_remarks
            if is_unknown and _is_a_title(label, value):
                stated, sort = Statement("", typed, place), Sort.TITLE
            self.statements.append(stated._replace(sort=Sort.TITLE if sort is Sort.NAME else sort))
            return not is_unknown
        return True


def _is_a_title(label: str, value: str) -> bool:
    """Words or a serial number after an unknown label are a title block's, unless either half is a duty's word."""
    if is_figure(value):
        return bool(SERIAL_NUMBER.match(value) or DATE.fullmatch(value))
    return (" " in label and not vocabulary().choices(value)) or not has_a_telling_word(f"{label} {value}")


def _may_be_its_value(column: Column, value: str) -> bool:
    if column.key == "type":  # a title block's "Type" may be the machine's
        return read_choice(value, tuple(vocabulary().part_types)) is not None
    return is_figure(value) or is_formula(value) or not column.holds_figures or column.block == "material"


def _label_and_value(row: Row, filled: list[int]) -> tuple[str, str, list[int]]:
    """The next label, its value if it has one, and the cells that both take up."""
    first, *rest = filled
    label = row.text(first) if isinstance(row.text(first), Named) else tidy(row.text(first))
    together = LABEL_AND_VALUE.fullmatch(label)
    if not together and (together := LABEL_AND_FIGURE.fullmatch(label)):
        together = together if term_of(together[1]).kinds and not term_of(label).meanings else None
    if together and not is_only_a_date(label):
        label, value, used = together[1], together[2], [first]
    elif rest and not is_figure(label) and _is_its_value(row, first, rest[0]):
        value, used = row.text(rest[0]), [first, rest.pop(0)]
    else:
        return label, "", [first]
    unit = row.text(rest[0]).strip("[]()") if rest else ""
    if len(used) == 2 and rest and kinds_of_unit(value.strip("[]()")) and is_figure(unit):  # the unit before the figure
        return label, f"{unit} {value.strip('[]()')}", [*used, rest[0]]
    if is_figure(value) and not has_unit(value) and kinds_of_unit(unit):
        return label, f"{value} {unit}", [*used, rest[0]]
    return label if isinstance(label, Named) else label.rstrip(":= "), value, used


def _is_its_value(row: Row, label: int, value: int) -> bool:
    """Whether the next cell belongs to the label, and is not the next of several titles over groups of columns."""
    text, term = row.text(value), term_of(row.text(label))
    if is_figure(text) or row.text(label).endswith((":", "=")):
        return True
    is_a_title = term_of(text).kinds and not kinds_of_unit(text) and "thread" not in term.keys
    is_next = value == label + 1 or bool(term.keys & {"base", "motion", "lubrication"} and not term_of(text).meanings)
    return is_next and text != row.text(label) and not is_a_title and not text.endswith(":")
