"""Reads what stands around a list's table: keys and values above its header, and sheets without parts."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.errors import Place, Problem, quoted
from reportgen.spec.account import Doubt
from reportgen.spec.sources import prose
from reportgen.spec.sources.columns import DATE, Column, Role, read_column, term_of
from reportgen.spec.text.quantity import has_unit, tidy
from reportgen.spec.text.rows import Row, Sheet
from reportgen.spec.words.spelling import DASHES, is_figure, kinds_of_unit
from reportgen.spec.words.terms import read_choice
from reportgen.spec.words.vocabulary import vocabulary

_IN_ONE_CELL = re.compile(r"([^:=]{1,60}?) ?[:=] ?(.+)")
_WORD_THEN_FIGURE = re.compile(r"(\D{2,60}?) ([-+±Ø]?\d.*)")
_A_NUMBER_ON_A_FORM = re.compile(r"\d{4,}(?![.,]| ?[^\W\d])")  # of an order or a machine


class Cell(NamedTuple):
    """A value with the column, or the label, that says what it is."""

    column: Column
    text: str
    place: Place
    fault: str = ""


def place_in(source: str, sheet: Sheet, number: int, index: int = 0) -> Place:
    cell = f"sheet {quoted(sheet.name)}, row {number}" if sheet.name else f"row {number}"
    return Place(source, number, index + 1, cell)


@dataclass
class Surroundings:
    keys: set[str] = field(default_factory=set)  # those that the table has a column for
    conditions: list[Cell] = field(default_factory=list)  # they hold for every part of the table
    project: str = ""
    unread: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)  # those that any of the above came from

    def read(self, row: Row, sheet: Sheet, source: str) -> set[int]:
        """Takes in one row, and gives the columns of the cells that a known word explains."""
        explained: set[int] = set()
        before = len(self.conditions), len(self.unread), len(self.doubts), self.project
        filled = [index for index, text in enumerate(row.cells) if text not in ("", "=", ":")]
        while filled and not row.struck and not row.text(filled[0]).startswith("#"):
            label, value, used = _label_and_value(row, filled)
            place = place_in(source, sheet, row.number, used[-1] if value else used[0])
            if not value:
                self._text(label)
            elif self._pair(label, value, place, next(filter(None, map(row.fault, used)), "")) or (
                row.text(used[0]).endswith(":")
            ):
                explained.update(used)
            filled = filled[len(used) :]
        if before != (len(self.conditions), len(self.unread), len(self.doubts), self.project):
            self.rows.append(row.cells)
        return explained | set(filled)

    def remark(self, row: Row) -> None:
        """Takes in a heading or a note that stands among the parts or under them."""
        before = len(self.doubts)
        self._text(text := " ".join(filter(None, row.cells)))
        if len(self.doubts) > before:
            self.rows.append([text])

    def _pair(self, label: str, value: str, place: Place, fault: str) -> bool:
        column = read_column(label, [value] * (value not in DASHES), self.keys | {"diameter"})
        is_a_letter = all(meaning.is_symbol for meaning in column.term.meanings) and not is_figure(value)
        if column.is_calculated_with and value not in DASHES:
            if DATE.fullmatch(value) and len(label) == 1:  # revision B, and its date
                return True
            if _may_be_its_value(column, value) or fault:
                self.conditions.append(Cell(column, value, place, fault))
            elif is_a_letter or column.key == "type":
                self._text(value)
            else:
                self.doubts.append(prose.passed_over(f"{label}: {value}"))
        elif column.role is Role.READ and column.term.meanings[0].path == "project.name":
            self.project = value
        elif column.role in (Role.RIVAL, Role.RESULT, Role.UNIT):
            self.doubts.append(prose.passed_over(f"{label}: {value}"))
        elif column.role is Role.UNREAD:
            if column.objection and (is_figure(value) or "aterial" in column.objection):
                message = f"{quoted(label)} is no known key; {column.objection}"
                self.problems.append(place.problem(None, message))
            elif is_figure(value) and not DATE.fullmatch(value) and not _A_NUMBER_ON_A_FORM.match(value):
                self.unread.append(label)
            else:
                self._text(f"{label}: {value}")
            return False
        elif prose.states_a_duty(value) if vocabulary().opens_a_note(label) else prose.has_a_duty_unit(value):
            self.doubts.append(prose.passed_over(value))
        return True

    def _text(self, text: str) -> None:
        """A line that names a duty, or the material of a list that has no column for it, is for the signer to weigh."""
        if prose.states_a_duty(text) or ("base" not in self.keys and prose.mentions_a_material(text)):
            self.doubts.append(prose.passed_over(text))


def _may_be_its_value(column: Column, value: str) -> bool:
    if column.key == "type":  # a title block's "Type" may be the machine's
        return read_choice(value, tuple(vocabulary().part_types)) is not None
    return is_figure(value) or not column.holds_figures or column.block == "material"


def _label_and_value(row: Row, filled: list[int]) -> tuple[str, str, list[int]]:
    """The next label, its value if it has one, and the cells that both take up."""
    first, *rest = filled
    label = tidy(row.text(first))
    together = _IN_ONE_CELL.fullmatch(label)
    if not together and (together := _WORD_THEN_FIGURE.fullmatch(label)):
        together = together if term_of(together[1]).kinds and not term_of(label).meanings else None
    if together and not DATE.fullmatch(label):
        label, value, used = together[1], together[2], [first]
    elif rest and not is_figure(label) and _follows(row, first, rest[0]):
        value, used = row.text(rest[0]), [first, rest.pop(0)]
    else:
        return label, "", [first]
    unit = row.text(rest[0]).strip("[]()") if rest else ""
    if len(used) == 2 and rest and kinds_of_unit(value.strip("[]()")) and is_figure(unit):  # the unit before the figure
        return label, f"{unit} {value.strip('[]()')}", [*used, rest[0]]
    if is_figure(value) and not has_unit(value) and kinds_of_unit(unit):
        return label, f"{value} {unit}", [*used, rest[0]]
    return label.rstrip(":= "), value, used


def _follows(row: Row, label: int, value: int) -> bool:
    """Unlike the next title in a row of titles over groups of columns."""
    text = row.text(value)
    if is_figure(text) or row.text(label).endswith((":", "=")):
        return True
    is_a_title = term_of(text).kinds and not kinds_of_unit(text) and "thread" not in term_of(row.text(label)).keys
    term = term_of(row.text(label))
    is_next = value == label + 1 or bool(term.keys & {"base", "motion", "lubrication"} and not term_of(text).meanings)
    return is_next and text != row.text(label) and not is_a_title and not text.endswith(":")
