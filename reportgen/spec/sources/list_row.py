"""Turns one part of a bearing list into a document: its entries to rate, and all else that it states."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from reportgen.errors import Place, quoted
from reportgen.files import safe_name
from reportgen.messages import Message
from reportgen.spec.account import Doubt
from reportgen.spec.field import Form
from reportgen.spec.joint_fields import EYE
from reportgen.spec.model import Original
from reportgen.spec.sources import load_cases
from reportgen.spec.sources.columns import Column, Role, is_a_name_or_number
from reportgen.spec.sources.commas import split_figure
from reportgen.spec.sources.header import Header
from reportgen.spec.sources.named_columns import CASES, VARIABLES, Named, term_of
from reportgen.spec.sources.seconds import without_seconds
from reportgen.spec.sources.surroundings import Cell
from reportgen.spec.sources.unit_columns import with_units
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.stock import SIZE_KEYS, looks_like_part_number, part_key
from reportgen.spec.text.nodes import Document, Entry, Node, key_of
from reportgen.spec.text.numbers import DASHES, kinds_of_unit
from reportgen.spec.text.quantity import has_unit
from reportgen.spec.text.rows import Row
from reportgen.spec.words.hints import hinted_at
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.terms import RUNNING_LIMITS, Term
from reportgen.spec.words.vocabulary import vocabulary

_SPREADSHEET_ERROR = re.compile(r"#(N/A|NV|[A-Z/0]+[!?])")
_SAYS_LIMIT = {"material", "limit", "allowable", "permissible", "allowed", "zul", "zulaessige"}
_SIZES = {*SIZE_KEYS, "size"} - {"starts", "load_rating", "specific_load", "rated_load", *EYE}
_NEEDED = ("load", "speed", "swing", "stroke", "frequency", "diameter", "length")
_NAMING_KEYS = {"name": ("part", "name", "part_name"), "position": ("position", "pos", "part_position")}


class _Offer(NamedTuple):
    """A cell that may be the part's designation. Of several, the greatest is taken."""

    is_a_makers: bool
    is_a_designation: bool  # by its header
    is_the_type: bool  # so it must not be rated as a sleeve instead
    stated: Statement


class ListRow(NamedTuple):
    header: Header
    row: Row  # of a part with load cases, what their rows share
    doubts: tuple[Doubt, ...] = ()  # about the rest of the file
    statements: tuple[Statement, ...] = ()  # elsewhere in the file
    padded: bool = False  # every row of the table ends in the same needless delimiter
    cases: tuple[Row, ...] = ()

    @property
    def number(self) -> int:
        return self.row.number

    def place(self, index: int | None = None) -> Place:
        return self.header.place(self.number, index)

    @property
    def name(self) -> str:
        return self._text_under("name") or self._spare_name()

    @property
    def position(self) -> str:
        return self._text_under("position")

    def title(self, *, base_names_part: bool) -> str:
        """What its report's file is called. Where the keys name the part, no column in other words changes that."""
        position, name = (self._text_under(key, by_key=True) for key in ("position", "name"))
        if not (name or (base_names_part and (position or not self._text_under("name")))):
            position, name = self._text_under("position"), self.name
            position *= position != name
        return f"{position} {name}"

    def document(self) -> Document:
        header, at = self.header, self.place()
        document = Document(Node({}, at), [*header.objections], header.decimal_comma, [*self.doubts])
        document.german = any(column.role is Role.READ and column.term.is_german for column in header.columns)
        document.statements += [*header.surroundings.statements, *self.statements]
        document.spare_names = {"project": header.surroundings.project or Path(header.source).stem}
        document.spare_names |= {"part": self._spare_name()} if self._spare_name() else {}
        for row in self.cases or [self.row]:
            self._replace(row=row)._mind_the_commas(document)
            document.statements += header.sheet.statements.get(row.number, ())

        own = self._read(document)
        cases = [self._replace(row=load_cases.of_the_case(header, row))._read(document) for row in self.cases]
        if cases:
            document.problems += load_cases.shared_by(header, self.cases)[1]
            document.statements += load_cases.typed_once(header, self.cases)
        if not any(map(_is_a_figure, (*own, *(cell for case in cases for cell in case)))):
            document.doubts.append(Doubt("list-row-without-figures"))
        self._offer_part_number(own, document)
        cells = [*own, *self._conditions([own + case for case in cases] or [own], document)]
        document.statements += _with_two_meanings(cells)

        blocks: dict[str, dict[str, Entry]] = {"part": {}, "inputs": {}, **_entries(cells, document)}
        for column in (each for each in header.columns if each.objection and each.role is Role.UNREAD):
            key = "swing" if vocabulary().is_an_angle(column.term.word) else hinted_at(column.term.word)
            if key in _NEEDED:  # so that it is not also reported as missing
                blocks["inputs"].setdefault(key, Entry(key, at, Node("", at, reported=True)))
        if cases:
            nodes = [
                Node(_case_entries(case, document, number), header.place(row.number))
                for number, (row, case) in enumerate(zip(self.cases, cases, strict=True), 1)
            ]
            blocks["inputs"]["cases"] = Entry("cases", at, Node(nodes, at))
        document.root = Node({name: Entry(name, at, Node(block, at)) for name, block in blocks.items()}, at)
        return document

    def original(self) -> Original:
        """All that this part was read from: a report does not carry the other parts of the list."""
        text, headers = io.StringIO(), [column.header for column in self.header.columns]
        own = [[*map(self._replace(row=row)._text, range(len(row.cells)))] for row in self.cases or [self.row]]
        above = self.header.surroundings.rows
        gap: list[list[str]] = [[]] if above else []  # a row right above a header would be read as its upper half
        csv.writer(text).writerows([*above, *gap, headers, *own])
        name = safe_name(Path(self.header.source).stem)
        return Original(f"{name}-row-{self.number}.csv", text.getvalue().encode())

    def _text(self, index: int) -> str:
        meanings = self.header.columns[index].term.meanings if index < len(self.header.columns) else ()
        is_name = not meanings or meanings[0].field.form is Form.TEXT
        return self.row.label(index) if is_name and self.row.text(index) else self.row.text(index)

    def _read(self, document: Document) -> list[Cell]:
        """The cells to rate. Every other cell that is filled in becomes a statement."""
        columns, cells = self.header.columns, []
        texts = [self._text(index) for index in range(len(columns))]
        for index, (column, text) in enumerate(zip(columns, texts, strict=True)):
            if not text or (text in DASHES and _may_be_left_out(column)):
                continue
            if column.role is Role.READ:
                fault = self.row.fault(index, wants_date=column.key in ("date", "notes", "description", "revision"))
                if not fault and _SPREADSHEET_ERROR.fullmatch(text):
                    fault = Message("cell.spreadsheet-error", text=text)
                cells.append(Cell(column, text, self.place(index), fault))
            document.statements += _stated(column, text, self.place(index))
        cells, seconds = without_seconds(with_units(cells, columns, texts))
        document.statements += seconds
        doubtful = [columns[index] for index in self.header.doubtful_limits]
        if maxima := [str(cell.stated()) for cell in cells if cell.column in doubtful]:
            document.doubts.append(Doubt("list-limit-or-duty", ", ".join(maxima)))
        return cells

    def _text_under(self, key: str, *, by_key: bool = False) -> str:
        for index, column in enumerate(self.header.columns):
            if column.gives(f"part.{key}"):
                return self._text(index) if not by_key or _is_headed_by_its_key(column) else ""
        return ""

    def _spare_name(self) -> str:
        """What the part goes by if it has no name, as in a CAD list: its description, number, drawing or place."""
        numbers = [self._text(i) for i, column in enumerate(self.header.columns) if column.role is Role.PART_NUMBER]
        description, drawing, position = map(self._text_under, ("description", "drawing", "position"))
        places = [self._text(i) for i, column in enumerate(self.header.columns) if column.names_the_parts]
        makers = [number for number in numbers if looks_like_part_number(number)]  # such a number tells no part apart
        own = [number for number in numbers if number not in makers]
        name = next(filter(None, (description, *own, drawing, *places, *makers, position)), "")
        if name or any(column.gives("part.name") for column in self.header.columns):
            return name
        if len(self.header.sheet.headings) == 1:
            return self.header.sheet.name or Path(self.header.source).stem
        first = self.header.columns[0]
        return (first.role is not Role.READ and self._text(0)) or f"{Path(self.header.source).stem} {self.number}"

    def _offer_part_number(self, own: Sequence[Cell], document: Document) -> None:
        """Under Designation or Type a text is meant as a maker's number. Elsewhere it is where the row has no size."""
        has_a_size = any(cell.column.term.keys & _SIZES and cell.text not in DASHES for cell in own)
        offers = [each for each in self._offers() if each.is_a_designation or each.is_the_type or not has_a_size]
        if not offers:
            return
        best = max(offers, key=lambda each: each[:3])
        label, text, place, *_ = best.stated
        document.part_number = Entry(label, place, Node(text, place))
        document.needs_part_number = best.is_a_makers and (best.is_the_type or not has_a_size)
        for offer in offers:  # the one that is followed loses its statement later
            if offer.is_a_makers and part_key(offer.stated.text) != part_key(text):
                document.statements.append(offer.stated._replace(sort=Sort.RIVAL))
            elif offer.is_a_designation and not has_a_size:
                document.statements.append(offer.stated)

    def _offers(self) -> Iterator[_Offer]:
        for index, column in enumerate(self.header.columns):
            text, header = self._text(index), column.header
            is_a_makers, keys = looks_like_part_number(text), term_of(header).keys
            if text and (column.role is Role.PART_NUMBER or (is_a_makers and is_a_name_or_number(header))):
                is_a_designation = "designation" in keys and not vocabulary().passed_over_as(header)
                yield _Offer(is_a_makers, is_a_designation, "type" in keys, Statement(header, text, self.place(index)))

    def _conditions(self, duties: Sequence[Sequence[Cell]], document: Document) -> Iterator[Cell]:
        """Those above the header, unless the part has its own figure in each of its duties."""
        names_its_material = any(cell.column.gives("material.base", "material.name") for cell in duties[0])
        for condition in self.header.surroundings.conditions:
            column = condition.column
            rivals = [
                [cell for cell in own if (cell.column.block, cell.column.term.keys) == (column.block, column.term.keys)]
                for own in duties
            ]
            if not all(rivals):
                if column.block == "material" and column.holds_figures and names_its_material:
                    document.statements.append(condition.stated(Sort.LIMIT_FOR_ALL))
                yield condition
            elif any(own[0].figure != condition.figure for own in rivals):
                document.doubts.append(Doubt("list-condition-replaced", str(condition.stated())))

    def _mind_the_commas(self, document: Document) -> None:
        width, split = len(self.header.columns), split_figure(self.header, self.row, padded=self.padded)
        if len(self.row.cells) > width or (split and split.is_likely and self.row.fields > self.header.fields):
            document.problems.append(self.place(width).problem(None, Message("list.more-cells")))
        elif split and split.is_likely:
            document.problems.append(self.place().problem(None, Message("list.cut", figure=quoted(split.figure))))
        elif split:
            document.doubts.append(Doubt("list-figure-split", split.figure))


def _may_be_left_out(column: Column) -> bool:
    """Whether a dash in it is like an empty cell. Under other columns that depends on the part type."""
    return column.role is not Role.READ or bool(column.restated) or column.block in (VARIABLES, CASES)


def _stated(column: Column, text: str, place: Place) -> Iterator[Statement]:
    """What a cell says that is not rated. That of a rated cell is only a remark in its header."""
    header, term = column.header, column.term
    if column.role is Role.RESULT or column.sort is Sort.OWN_WEIGHT:
        figure = text if has_unit(text) else f"{text} {term.unit}".strip()
        yield Statement(term.word, figure, place, column.sort, vocabulary().result_named(term.word))
    elif column.holds_remarks or column.role not in (Role.READ, Role.SET_ASIDE):
        yield Statement(header, text, place, column.sort)
    elif column.role is Role.READ and term.unit and not kinds_of_unit(term.unit) and not isinstance(header, Named):
        yield Statement("", term.unit, place, owner=header.replace(term.unit, "").strip(" ()[]"))


def _entries(cells: Sequence[Cell], document: Document, case: str = "") -> dict[str, dict[str, Entry]]:
    """By block. Which key an entry is may depend on a part type that the base gives, so each keeps its header."""
    blocks: dict[str, dict[str, Entry]] = {}
    material = {cell.column.key for cell in cells if cell.column.block == "material"}
    for number, cell in enumerate(cells):
        column, node = cell.column, Node(cell.text, cell.place, reported=bool(cell.fault))
        label, key, block = column.header, column.key, column.block.replace(CASES, "inputs")
        if cell.fault:
            document.problems.append(cell.place.problem(f"{column.block}.{key}", cell.fault))
        if key == "base" and material >= RUNNING_LIMITS and "name" not in material:  # it names the row's own
            label = key = "name"
        if isinstance(column.header, Named):
            unit = column.term.unit
            label = f"size [{unit}]" if key == "size" and unit else key
            node = node if cell.text in DASHES else node._replace(value=cell.figure)
            if column.block in ("inputs", "material") and key_of(column.term.word) != key:
                document.read_as[f"{case or block}.{key}"] = column.term.word
        elif (key == "swing" and key not in term_of(label).keys) or (
            key == "shaft_roughness" and cell.text.startswith("R")
        ):  # only the ± in the cell says what it is
            node = node._replace(value=cell.figure)
        if column.block != CASES or case:
            entries, name = blocks.setdefault(block, {}), key_of(key) if block == VARIABLES else key
            entries[f"{name} {number}" if name in entries else name] = Entry(label, cell.place, node)
    return blocks


def _case_entries(cells: Sequence[Cell], document: Document, number: int) -> dict[str, Entry]:
    blocks = _entries(cells, document, f"{CASES}[{number}]")
    entries = blocks.get("inputs", {})
    if variables := blocks.get(VARIABLES):
        at = next(iter(variables.values())).place
        entries[VARIABLES] = Entry(VARIABLES, at, Node(variables, at))
    return entries


def _with_two_meanings(cells: Sequence[Cell]) -> Iterator[Statement]:
    """The entries that can be settled only with the part's material, which may come from the base."""
    keys = {cell.column.key for cell in cells}
    for cell in cells:
        column = cell.column
        if isinstance(column.header, Named) or cell.text in DASHES:
            continue
        if column.key in ("shaft_fit", "housing_fit") and "bore_fit" not in keys:
            yield cell.stated(Sort.DRAWING_FIT)
        is_the_key = column.term.word.lower() == column.key and "temperature" in keys
        if may_be_the_running_temperature(column.term) and not (is_the_key or keys >= RUNNING_LIMITS):
            yield cell.stated(Sort.LIMIT_OR_DUTY)


def may_be_the_running_temperature(term: Term) -> bool:
    return bool(term.keys & {"temperature_min", "temperature_max"}) and not _SAYS_LIMIT & set(pieces(term.word))


def _is_headed_by_its_key(column: Column) -> bool:
    word = key_of(column.term.word.replace(".", " ").strip())
    return isinstance(column.header, Named) or word in _NAMING_KEYS[column.key]


def _is_a_figure(cell: Cell) -> bool:
    is_a_size = cell.column.term.keys & {"size", "thread", "designation"}
    return cell.column.is_calculated_with and cell.text not in DASHES and bool(cell.column.holds_figures or is_a_size)
