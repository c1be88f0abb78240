"""Turns one row of a bearing list into a spec document, and accounts for all that it passes over."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from reportgen.errors import Place, quoted
from reportgen.files import safe_name
from reportgen.spec.account import Doubt
from reportgen.spec.field import Form
from reportgen.spec.model import Original
from reportgen.spec.sources import prose
from reportgen.spec.sources.columns import Column, Role, is_a_name_or_number, term_of
from reportgen.spec.sources.commas import split_figure
from reportgen.spec.sources.header import Header
from reportgen.spec.sources.seconds import result_beside, without_seconds
from reportgen.spec.sources.settling import LIMIT_OR_DUTY
from reportgen.spec.sources.surroundings import Cell
from reportgen.spec.sources.unit_columns import with_units
from reportgen.spec.stock import SIZE_KEYS, looks_like_part_number, part_key
from reportgen.spec.text.nodes import Aside, Document, Entry, Node, key_of
from reportgen.spec.text.quantity import has_unit
from reportgen.spec.text.rows import Row
from reportgen.spec.words.spelling import DASHES, pieces
from reportgen.spec.words.terms import Term, read_choice
from reportgen.spec.words.vocabulary import vocabulary

_SPREADSHEET_ERROR = re.compile(r"#(N/A|NV|[A-Z/0]+[!?])")
_OWN_MATERIAL = {"base", "p_allow", "v_allow", "pv_allow"}  # with all three limits, the cell names the row's own
_NAMED = ("base", "name")
_SAYS_LIMIT = {"material", "limit", "allowable", "permissible", "allowed", "zul", "zulaessige"}
_THREE_DIMENSIONS = re.compile(r"\d ?[x×/] ?Ø?[\d.,]+ ?[x×] ?\d|\b\w{1,4}[SFT][MI]-\d{4,6}-\d")  # or GSM-0810-10
_SIZES = {*SIZE_KEYS, "size"} - {"starts", "load_rating", "specific_load", "rated_load"}
_NAMING_KEYS = {"name": ("part", "name", "part_name"), "position": ("position", "pos", "part_position")}


class _Offer(NamedTuple):
    """A cell that may be the part's designation."""

    header: str
    text: str
    place: Place
    is_a_designation: bool  # by its header
    is_the_type: bool  # so it must not be rated as a sleeve instead

    @property
    def is_a_makers(self) -> bool:
        return looks_like_part_number(self.text)


class ListRow(NamedTuple):
    header: Header
    row: Row
    passed_over: tuple[Doubt, ...] = ()  # elsewhere in the file
    padded: bool = False  # every row of the table ends in the same needless delimiter

    @property
    def number(self) -> int:
        return self.row.number

    def place(self, index: int | None = None) -> Place:
        return self.header.place(self.number, index)

    @property
    def name(self) -> str:
        return self._text_under("part", "name") or self._spare_name()

    def title(self, *, base_names_part: bool) -> str:
        """What its report's file is called. Where the keys name the part, no column in other words changes that."""
        position, name = (self._text_under("part", key, by_key=True) for key in ("position", "name"))
        if not (name or (base_names_part and (position or not self._text_under("part", "name")))):
            position, name = self._text_under("part", "position"), self.name
            position *= position != name
        return f"{position} {name}"

    def document(self) -> Document:
        around = self.header.surroundings
        document = Document(Node({}, self.place()), [], self.header.decimal_comma)
        document.german = any(column.role is Role.READ and column.term.is_german for column in self.header.columns)
        document.doubts += [*self.passed_over, *around.doubts]
        document.doubts += map(prose.passed_over, self.header.sheet.doubts.get(self.number, ()))
        document.unread += [*around.unread, *self._unread()]
        document.spare_names = {"project": around.project or Path(self.header.source).stem}
        document.spare_names |= {"part": self._spare_name()} if self._spare_name() else {}
        own, set_aside = without_seconds(self._inputs_and_asides(document))
        document.doubts += [*set_aside, *self._rivals()]
        if not any(cell.column.is_calculated_with and _is_a_figure(cell) for cell in own):
            document.doubts.append(Doubt("list-row-without-figures"))
        doubtful = [self.header.columns[index] for index in self.header.doubtful_limits]
        if maxima := [f"{cell.column.header}: {cell.text}" for cell in own if cell.column in doubtful]:
            document.doubts.append(Doubt("list-limit-or-duty", ", ".join(maxima)))
        self._mind_the_commas(document)
        self._offer_part_number(own, document)
        cells = [*own, *self._conditions(own, document)]
        blocks: dict[str, dict[str, Entry]] = {"part": {}, "inputs": {}}
        material = {cell.column.key for cell in cells if cell.column.block == "material"}
        for number, cell in enumerate(cells):
            node, header, key = Node(cell.text, cell.place), cell.column.header, cell.column.key
            if fault := cell.fault or _limit_or_duty(cell, cells, material):
                document.problems.append(cell.place.problem(f"{cell.column.block}.{cell.column.key}", fault))
                node = node._replace(reported=bool(cell.fault))
            if key == "swing" and key not in term_of(header).keys:  # only the ± in the cell says what it is
                node = node._replace(value=cell.column.term.with_unit(cell.text))
            if cell.column.key == "base" and material >= _OWN_MATERIAL and "name" not in material:
                header = key = "name"
            # The key is settled later, because it may depend on a part type that the base gives.
            block = blocks.setdefault(cell.column.block, {})
            block[f"{key} {number}" if key in block else key] = Entry(header, cell.place, node)
        at = self.place()
        document.root = Node({name: Entry(name, at, Node(block, at)) for name, block in blocks.items()}, at)
        return document

    def original(self) -> Original:
        """All that this row was read from: a report does not carry the other parts of the list."""
        text = io.StringIO()
        columns = self.header.columns
        cells = [self._text(index) for index in range(len(self.row.cells))]
        csv.writer(text).writerows([*self.header.surroundings.rows, [column.header for column in columns], cells])
        name = safe_name(Path(self.header.source).stem)
        return Original(f"{name}-row-{self.number}.csv", text.getvalue().encode())

    def _text(self, index: int) -> str:
        meanings = self.header.columns[index].term.meanings if index < len(self.header.columns) else ()
        is_name = not meanings or meanings[0].field.form is Form.TEXT
        return self.row.label(index) if is_name else self.row.text(index)

    def _cells(self) -> Iterator[Cell]:
        for index, column in enumerate(self.header.columns):
            if column.role is Role.READ and (text := self._text(index)) and not (column.restated and text in DASHES):
                fault = self.row.fault(index, wants_date=column.key in ("date", "notes", "description", "revision"))
                if not fault and _SPREADSHEET_ERROR.fullmatch(text):
                    fault = f"holds {text}; recalculate the sheet in a spreadsheet program and save it"
                yield Cell(column, text, self.place(index), fault)

    def _inputs_and_asides(self, document: Document) -> list[Cell]:
        columns = self.header.columns
        cells = with_units(list(self._cells()), columns, [self._text(index) for index in range(len(columns))])
        inherits_material = not any(cell.column.block == "material" and cell.column.key in _NAMED for cell in cells)
        for index, column in enumerate(columns):
            if (text := self._text(index)) not in ("", *DASHES):
                naming = "name" if _may_name_it(column) else "place" * column.names_the_parts
                is_a_number = naming and looks_like_part_number(text)
                roles = filter(None, (naming * inherits_material, "number" * bool(is_a_number), column.aside))
                text = f"{text} {column.term.unit}" if column.role is Role.RESULT and not has_unit(text) else text
                document.asides += [Aside(role, column.header, text.strip(), self.place(index)) for role in roles]
        inputs = []
        for cell in cells:
            if role := result_beside(cell, cells):
                figure = cell.column.term.with_unit(cell.text)
                document.asides.append(Aside(role, cell.column.header, figure, cell.place))
            else:
                inputs.append(cell)
        return inputs

    def _text_under(self, block: str, key: str, *, by_key: bool = False) -> str:
        for index, column in enumerate(self.header.columns):
            if column.role is Role.READ and (column.block, column.key) == (block, key):
                return self._text(index) if not by_key or _is_headed_by_its_key(column) else ""
        return ""

    def _spare_name(self) -> str:
        """A CAD list has a description and a part number, and no name."""
        numbers = [self._text(i) for i, column in enumerate(self.header.columns) if column.role is Role.PART_NUMBER]
        texts = [self._text_under("part", key) for key in ("description", "drawing", "position")]
        places = [self._text(i) for i, column in enumerate(self.header.columns) if column.names_the_parts]
        makers = [number for number in numbers if looks_like_part_number(number)]  # such a number tells no part apart
        own = [number for number in numbers if number not in makers]
        name = next(filter(None, (texts[0], *own, texts[1], *places, *makers, texts[2])), "")
        if name or any(column.role is Role.READ and column.key == "name" for column in self.header.columns):
            return name
        if len(self.header.sheet.headings) == 1:
            return self.header.sheet.name or Path(self.header.source).stem
        first = self.header.columns[0]
        return (first.role is not Role.READ and self._text(0)) or f"{Path(self.header.source).stem} {self.number}"

    def _offer_part_number(self, own: Sequence[Cell], document: Document) -> None:
        """Under Designation or Type it is meant as a maker's. Under Part number it counts where the row has no size."""
        has_a_size = any(cell.column.term.keys & _SIZES and cell.text not in DASHES for cell in own)
        offers = list(self._offers(has_a_size=has_a_size))
        document.unread += [each.header for each in offers if each.is_a_designation and not has_a_size]
        if offers:
            best = max(offers, key=lambda each: (each.is_a_makers, each.is_a_designation, each.is_the_type))
            document.part_number = Entry(best.header, best.place, Node(best.text, best.place))
            document.needs_part_number = best.is_a_makers and (best.is_the_type or not has_a_size)
            others = [each.text for each in offers if each.is_a_makers and part_key(each.text) != part_key(best.text)]
            document.doubts += map(prose.passed_over, others)
        if not (has_a_size or document.needs_part_number):
            self._look_for_a_size_in_words(document)

    def _offers(self, *, has_a_size: bool) -> Iterator[_Offer]:
        for index, column in enumerate(self.header.columns):
            text, header = self._text(index), column.header
            if text and (
                column.role is Role.PART_NUMBER or (is_a_name_or_number(header) and looks_like_part_number(text))
            ):
                offer = _Offer(header, text, self.place(index), _is_designation(header), "type" in term_of(header).keys)
                if offer.is_a_designation or offer.is_the_type or not has_a_size:
                    yield offer

    def _look_for_a_size_in_words(self, document: Document) -> None:
        """A part called "Bush 8x10x10" must not pass on the size of the base."""
        is_named = bool(self._text_under("part", "name"))
        for index, column in enumerate(self.header.columns):
            text = self._text(index)
            is_its_name = _may_name_it(column) or (column.names_the_parts and not is_named)
            if is_its_name and (looks_like_part_number(text) or _THREE_DIMENSIONS.search(text[:200])):
                document.doubts.append(prose.passed_over(text))

    def _rivals(self) -> Iterator[Doubt]:
        for index, column in enumerate(self.header.columns):
            if column.role is Role.RIVAL and (text := self.row.text(index)) not in ("", *DASHES):
                yield prose.passed_over(f"{column.header}: {text}" if column.header else text)

    def _unread(self) -> Iterator[str]:
        for index, column in enumerate(self.header.columns):
            if column.role is Role.UNREAD and self.row.text(index) not in ("", *DASHES):
                yield column.header or f"{index + 1}"

    def _conditions(self, own: Sequence[Cell], document: Document) -> Iterator[Cell]:
        """Those above the header, unless the row has its own."""
        for condition in self.header.surroundings.conditions:
            keys, block = condition.column.term.keys, condition.column.block
            rivals = [cell for cell in own if cell.column.block == block and cell.column.term.keys == keys]
            if not rivals:
                yield condition
            elif rivals[0].column.term.with_unit(rivals[0].text) != condition.column.term.with_unit(condition.text):
                document.doubts.append(Doubt("list-condition-replaced", f"{condition.column.header}: {condition.text}"))

    def _mind_the_commas(self, document: Document) -> None:
        width, split = len(self.header.columns), split_figure(self.header, self.row, padded=self.padded)
        if len(self.row.cells) > width or (split and split.is_likely and self.row.fields > self.header.fields):
            message = "has more cells than the header; put a value that holds the delimiter in quotes"
            document.problems.append(self.place(width).problem(None, f"{message}, and end the row with the header"))
        elif split and split.is_likely:
            message = f"{quoted(split.figure)} was cut in two at its comma; write the figure without it"
            document.problems.append(self.place().problem(None, message))
        elif split:
            document.doubts.append(Doubt("list-figure-split", split.figure))


def _may_name_it(column: Column) -> bool:
    return column.is_a_name or column.role is Role.PART_NUMBER or _is_headed_by_a_part_type(column)


def _is_headed_by_a_part_type(column: Column) -> bool:
    """Under Washer or Pad stands what the part is called, and under Location only where it sits."""
    return column.names_the_parts and read_choice(column.header, tuple(vocabulary().part_types)) is not None


def _is_headed_by_its_key(column: Column) -> bool:
    return key_of(term_of(column.header).word.replace(".", " ").strip()) in _NAMING_KEYS[column.key]


def _is_designation(header: str) -> bool:
    return "designation" in term_of(header).keys and not vocabulary().passed_over_as(header)


def _is_a_figure(cell: Cell) -> bool:
    return cell.text not in DASHES and (cell.column.holds_figures or bool(cell.column.term.keys & {"size", "thread"}))


def may_be_the_running_temperature(term: Term) -> bool:
    return bool(term.keys & {"temperature_min", "temperature_max"}) and not _SAYS_LIMIT & set(pieces(term.word))


def _limit_or_duty(cell: Cell, cells: Sequence[Cell], material: set[str]) -> str:
    """ "Temperature max" is as often the duty as the material's limit, and as a limit it would let that duty pass."""
    key = cell.column.key
    if not may_be_the_running_temperature(cell.column.term):
        return ""
    beside_the_duty = any(other.column.key == "temperature" for other in cells)
    is_the_key, among_limits = cell.column.term.word.lower() == key, material >= _OWN_MATERIAL - {"base"}
    if among_limits or (beside_the_duty and is_the_key):
        return ""
    return (
        f"{LIMIT_OR_DUTY}; head the temperature that the bearing runs at Temperature, "
        f"and a limit from the data sheet material.{key}"
    )
