"""Decides what each column of a list is: an entry to rate, unread text, or too telling to be left unread."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.field import Form
from reportgen.spec.life_fields import SHAFT_MATERIALS
from reportgen.spec.sources.maxima import limits_among
from reportgen.spec.sources.named_columns import NOTE, VARIABLES, Named, line_to_add, term_of
from reportgen.spec.statement import Sort
from reportgen.spec.stock import looks_like_part_number
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.numbers import (
    DASHES,
    DATE,
    FREE_NUMBER,
    LENGTH_IN_WORDS,
    PLUS_MINUS,
    THREAD,
    is_figure,
    is_formula,
    kinds_of_unit,
    kinds_of_value,
    looks_like_a_size,
)
from reportgen.spec.text.quantity import has_unit
from reportgen.spec.units import Kind
from reportgen.spec.words import advice
from reportgen.spec.words.hints import drops_a_sign, hinted_at, misspelt
from reportgen.spec.words.labels import sort_under
from reportgen.spec.words.sizes import order_in
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.substances import is_a_material
from reportgen.spec.words.terms import RUNNING_LIMITS, Term, read_choice, read_term, rivals_of
from reportgen.spec.words.vocabulary import Use, vocabulary

CALCULATION = ("inputs", "material", "criteria", VARIABLES)
# Not a time, which is as often a delivery time, nor a percentage, which may be a discount
_OF_A_DUTY = {Kind.FORCE, Kind.PRESSURE, Kind.SPEED, Kind.VELOCITY, Kind.PV, Kind.ANGLE, Kind.TEMPERATURE, Kind.TORQUE}
TELLING_KINDS = frozenset({*_OF_A_DUTY, Kind.LENGTH})
UNIT_WORDS = ("unit", "units", "uom", "einheiten")
_SIZES = ("diameter", "length", "size")
_OWN_SIZE = ({"size"}, {"thread"}, {"diameter", "length"}, {"length", "width"}, {"inner_diameter", "outer_diameter"})
# A header that hints at one of these bears on the rating even over words, as in "Load class: heavy".
_TELLING_IN_WORDS = ("load", "axial_load", "speed", "temperature", "material", "base", "lubrication", "motion")
_NAME_OR_NUMBER = (["bearing"], ["bush"])
_MAY_NAME_A_BRAND = ("lubricant", "lubricant type", "schmierstoff", "schmiermittel")
# A figure that has no key is restated, as in a spec. Each is measured like the first key, and gives the second.
_RESTATED = {
    "radius": ("fillet_radius", "diameter"),
    "inner_radius": ("fillet_radius", "inner_diameter"),
    "outer_radius": ("fillet_radius", "outer_diameter"),
    "length_ratio": ("starts", "length"),
    "cycle_time": ("operating_time", "frequency"),
    "temperature_range": ("temperature", "temperature"),
    "shaft": ("shaft_material", "shaft_material"),
    "engaged_threads": ("starts", "nut_length"),
}
_OF_A_THREAD = {"pitch": "lead", "tpi": "starts", "major_diameter": "lead", "thread_form": "thread"}
_UNIT_INSIDE = re.compile(r"(.+?) ?(?:[(\[]([^()\[\]]+)[)\]]| (?:in )?(mm|inch)\b),? ?(\S.*)")
_SYMBOL = 5  # characters, at most
_SAMPLE = 200  # distinct cells of a column that are looked at for units


class Role(Enum):
    READ = auto()
    UNREAD = auto()
    PART_NUMBER = auto()
    RESULT = auto()  # p, v or p·v as the author's sheet calculated it
    UNIT = auto()  # of the row's figures
    SET_ASIDE = auto()  # its header starts with #


class Column(NamedTuple):
    header: str
    term: Term
    role: Role = Role.READ
    sort: Sort = Sort.REMARK  # of its cells, where they are not rated
    objection: str = ""  # why it can be neither read nor left unread
    is_a_maximum: bool = False  # it is read as the material's limit, though it might be a duty's peak
    names_the_parts: bool = False  # where nothing else does
    restated: str = ""  # the figure that it gives, if that has no key

    @property
    def block(self) -> str:
        return self.term.meanings[0].block

    @property
    def key(self) -> str:
        """The first of the keys that it may stand for. Only an input's depends on the part type."""
        return self.restated or self.term.meanings[0].key

    def gives(self, *paths: str) -> bool:
        return self.role is Role.READ and f"{self.block}.{self.key}" in paths

    @property
    def is_calculated_with(self) -> bool:
        return self.role is Role.READ and (self.block in CALCULATION or self.key in ("type", "share", "designation"))

    @property
    def holds_remarks(self) -> bool:
        """Whether its notes are also unread text. They are, unless `columns` or the header gives them to the report."""
        return self.gives("report.notes") and not isinstance(self.header, Named) and "report" not in pieces(self.header)

    @property
    def holds_figures(self) -> bool:
        return self.role is Role.READ and bool(self.term.kinds)


def is_headed_unit(header: str) -> bool:
    is_unit = any(word in UNIT_WORDS or word.endswith("einheit") for word in pieces(header))
    return is_unit and not header.startswith("#") and not isinstance(header, Named)


def is_a_name_or_number(header: str) -> bool:
    """Whether a maker's part number under it is the part's own, as under Bearing and Bezeichnung."""
    term = term_of(header)
    is_german = term.is_german and bool(term.keys & {"name", "description"})
    return is_german or vocabulary().written_out(header) in _NAME_OR_NUMBER


def with_unit_last(header: str) -> str:
    """Makes "Size d x D x L [mm]" of "Size [mm] d x D x L", if that is a known header."""
    found = None if term_of(header).meanings else _UNIT_INSIDE.fullmatch(header[:200])
    if not found or not kinds_of_unit(unit := found[2] or found[3]) or isinstance(header, Named):
        return header
    moved = f"{found[1]} {found[4]} [{unit}]"
    return moved if term_of(moved).meanings and term_of(moved).unit == unit else header


def known_columns(cells: Sequence[str]) -> int:
    headers = (with_unit_last(cell) for cell in cells[: limits.TABLE_COLUMNS] if not cell.startswith("#"))
    return sum(isinstance(header, Named) or bool(term_of(header).meanings) for header in headers)


def read_columns(headers: Sequence[str], cells: Sequence[Sequence[str]]) -> list[Column]:
    """`cells` holds each column's distinct texts."""
    samples = [[text for text in column if text and text not in DASHES][:_SAMPLE] for column in cells]
    maxima = limits_among(headers, samples)
    terms = [
        maxima.get(index) or term_of("shaft_material" if _holds_shaft_materials(header, samples[index]) else header)
        for index, header in enumerate(headers)
    ]
    has_a_thread = any("thread" in term.keys or vocabulary().restated_as(term.word) == "thread_form" for term in terms)
    columns: list[Column] = []
    for index, (header, values) in enumerate(zip(headers, samples, strict=True)):
        others = {key for at, term in enumerate(terms) if at != index for key in term.keys}
        if index in maxima:
            column = Column(header, maxima[index], is_a_maximum=True)
        else:
            column = _restated(header, values, others, has_a_thread) or read_column(header, values, others)
        if column.role is Role.UNREAD and vocabulary().is_a_place(header) and not isinstance(header, Named):
            column = column._replace(names_the_parts=len(values) == max(map(len, samples)))
        columns.append(column)
    return [
        column._replace(role=Role.PART_NUMBER, sort=Sort.NAME) if _holds_part_numbers(column, values) else column
        for column, values in zip(_one_for_each_text(columns), samples, strict=True)
    ]


def _restated(header: str, values: Sequence[str], others: set[str], has_a_thread: bool) -> Column | None:
    """A radius, L/D or a thread's pitch, where the list has no column for what that gives."""
    term = term_of(header)
    figure = vocabulary().restated_as(header) or vocabulary().restated_as(term.word)
    if figure == "shaft" and not _holds_shaft_materials(header, values):
        return None  # it holds diameters, or names the shafts
    like, gives = _RESTATED.get(figure, (_OF_A_THREAD.get(figure, "") * has_a_thread, ""))
    if not like or gives in others or header.startswith("#") or isinstance(header, Named) or not values:
        return None
    if (term.meanings and figure not in ("major_diameter", "shaft")) or (
        gives and "size" in others and "diameter" in gives
    ):
        return None
    if figure == "length_ratio" and others & {"size", "designation"}:
        return None
    return Column(header, term._replace(meanings=term_of(like).meanings), restated=figure)


def _holds_shaft_materials(header: str, values: Sequence[str]) -> bool:
    is_a_shaft = vocabulary().restated_as(header) == "shaft" and not isinstance(header, Named)
    return is_a_shaft and bool(values) and all(read_choice(text, SHAFT_MATERIALS) for text in values)


def _holds_part_numbers(column: Column, values: Sequence[str]) -> bool:
    """Whether an unread column such as Bearing has makers' numbers in it."""
    is_unread = column.role is Role.UNREAD and not column.objection and not isinstance(column.header, Named)
    return is_unread and is_a_name_or_number(column.header) and any(map(looks_like_part_number, values))


def read_column(header: str, values: Sequence[str], others: set[str]) -> Column:
    """`others` are the keys of the list's other columns."""
    term, words = term_of(header), vocabulary()
    if isinstance(header, Named):
        if header.target.meaning:
            return Column(header, term, objection=header.objection)
        return Column(header, term, Role.UNREAD, Sort.NOTE if header.target.name == NOTE else Sort.IGNORED)
    if header.startswith("#"):
        return Column(header, Term(header), Role.SET_ASIDE)
    if is_headed_unit(header) and _holds_units(term, values):
        return Column(header, Term(header), Role.UNIT, Sort.BOOKKEEPING)
    if not term.meanings and others & {"load", "pressure"} and (result := _as_a_result(header)):
        return Column(header, result, Role.RESULT, Sort.RESULT)
    if "type" in term.keys and values and all(map(looks_like_part_number, values)):
        return Column(header, Term(header), Role.PART_NUMBER, Sort.NAME)
    if words.is_an_angle(term.word) and "swing" not in term.keys and any(map(PLUS_MINUS.match, values)):
        return Column(header, term._replace(meanings=term_of("swing").meanings))
    if term.meanings and _is_borne_out(term, values, others):
        return Column(header, term)

    unread = Column(header, term._replace(meanings=()), Role.UNREAD, sort_under(header))
    passed_over = words.passed_over_as(header) or words.passed_over_as(term.word)
    if passed_over == "part_numbers" or "designation" in term.keys:
        return unread._replace(role=Role.PART_NUMBER, sort=Sort.NAME)
    if passed_over == "load" and _is_a_force(term, values):
        passed_over = ""
    if passed_over in others:  # a weight beside a load, or an ID beside a diameter
        return unread._replace(sort=Sort.OWN_WEIGHT if passed_over == "load" else Sort.BOOKKEEPING)
    if passed_over or term.keys & {"size", "shaft_roughness"} or not _looks_meant_to_be_rated(header, values, others):
        return unread
    return unread._replace(sort=Sort.REMARK, objection=_objection(header, values, others))


def _holds_units(term: Term, values: Sequence[str]) -> bool:
    """Whether its cells are units of figures, and not the report's choice between inch and metric."""
    are_choices = term.meanings and all(read_choice(text, term.meanings[0].field.choices) for text in values)
    return not are_choices and any(kinds_of_unit(text.strip("[]()")) & TELLING_KINDS for text in values)


def _as_a_result(header: str) -> Term | None:
    """p, v or p·v, with nothing after it but a unit. "PV (limit)" is no result."""
    term = term_of(header)
    for word, unit in ((header, ""), (term.word, term.unit), header.partition(" ")[::2]):
        if vocabulary().result_named(word) and (not unit or kinds_of_unit(unit)):
            return Term(word, unit)
    return None


def _is_a_force(term: Term, values: Sequence[str]) -> bool:
    """Whether a weight is given in a unit of force, and so is what the part carries and not what it weighs."""
    return any(piece in ("n", "kn", "lbf") for text in (term.unit, *values) for piece in pieces(text))


def _is_borne_out(term: Term, values: Sequence[str], others: set[str]) -> bool:
    """Whether the cells suit the header's meaning. An ID may number the rows, and a Shaft column name the shafts."""
    meaning = term.meanings[0]
    has_lengths = any(Kind.LENGTH in kinds_of_value(text) or LENGTH_IN_WORDS.search(text) for text in values)
    if all(each.if_alone for each in term.meanings) and not _stands_alone(term, values, others):
        return False
    if "size" in term.keys:
        is_slashed = bool(order_in(term.word)) and any(text.count("/") == 2 for text in values)
        return is_slashed or not values or any(looks_like_a_size(text) or THREAD.match(text) for text in values)
    if "designation" in term.keys or ("speed" in term.keys and Kind.ANGLE in kinds_of_unit(term.unit)):
        return False  # the one is looked up for each row, and the other is "Rotation (deg)"
    if " ".join(pieces(term.word)) in _MAY_NAME_A_BRAND:
        return all(read_choice(text, meaning.field.choices) for text in values)
    if "shaft_roughness" in term.keys and meaning.if_alone and not any(text.startswith("R") for text in values):
        return False  # it says neither Ra nor Rz
    if "shaft_roughness" in term.keys and not term.unit:
        return any(re.search("[µμu](m|in)", text) for text in values)
    if not term.kinds or key_of(term.word) in term.keys or kinds_of_unit(term.unit) or not values:
        return True
    if vocabulary().passed_over_as(term.word):
        return has_lengths or ("outer_diameter" in others and "diameter" not in others)
    if Kind.LENGTH in term.kinds and {"diameter", "length"} <= others and not meaning.is_symbol:
        return has_lengths
    return any(is_figure(text) or is_formula(text) for text in values) or meaning.block != "inputs"


def _stands_alone(term: Term, values: Sequence[str], others: set[str]) -> bool:
    """Whether a word that holds only alone has its unit and no rival column. Rows settle rival loads and speeds."""
    if term.kinds and not (kinds_of_unit(term.unit).union(*map(kinds_of_value, values)) & term.kinds):
        return False  # a "Rate" may be a price, and a "Max load" in psi a limit
    is_a_size = Kind.LENGTH in term.kinds
    if term.kinds and not is_a_size and term.meanings[0].use is not Use.IN_A_BLOCK:
        return True
    rivals = {rival for key in term.keys for rival in rivals_of(key)} | ({"size", "thread"} if is_a_size else set())
    return not rivals & others


def _looks_meant_to_be_rated(header: str, values: Sequence[str], others: set[str]) -> bool:
    """Whether an unknown column gives a duty, or a size or material that no other column gives. Then it is refused."""
    term, is_clerical = term_of(header), vocabulary().is_clerical(header)
    figures = [text for text in values if is_figure(text) and not DATE.fullmatch(text)]
    hints = {hinted_at(term.word), misspelt(term.word, CALCULATION)} - {""}
    if pieces(header)[:1] == ["last"] and (is_clerical or not figures):  # not the German word
        hints.discard("load")
    kinds = {kind for text in figures for kind in kinds_of_value(text)}
    if figures and not vocabulary().is_clerical(term.unit):  # "Drawing rev"
        kinds |= kinds_of_unit(term.unit)

    if kinds & _OF_A_DUTY or (figures and (hints - {*_SIZES} or drops_a_sign(term.word))):
        return True
    if values and hints.intersection(_TELLING_IN_WORDS):
        return hinted_at(term.word) not in others or any(map(FREE_NUMBER.search, values))
    if any(map(_names_a_material, values)) and "base" not in others:
        return not is_clerical
    if Kind.LENGTH in kinds or any(map(looks_like_a_size, values)) or (figures and hints):
        return not any(dimensions <= others for dimensions in _OWN_SIZE)
    return "thread" in hints and any(map(THREAD.match, values))


def _objection(header: str, values: Sequence[str], others: set[str]) -> Message:
    term = term_of(header)
    telling = next((text for text in values if kinds_of_value(text) & TELLING_KINDS or looks_like_a_size(text)), "")
    limit = next(iter(read_term(term.word, "material").keys & RUNNING_LIMITS), "")
    is_a_pressure = Kind.PRESSURE in kinds_of_unit(term.unit) | kinds_of_value(telling)
    # Tmax is one letter from pmax, and a duty must never be sent to a limit.
    slip = misspelt(term.word, CALCULATION if len(term.word) > _SYMBOL else ("inputs",))
    if limit and (is_a_pressure or not read_term(term.word, "inputs").meanings):
        hint = Message("column.limit-or-result", key=limit)
    elif special := advice.on_its_topic(term, telling, "inputs", others):
        hint = special
    elif key := slip or hinted_at(term.word):
        worse = Message("repeated.load" if key == "load" else "column.worse-figure")
        if key in _SIZES and not slip:
            hint = Message("column.whose-size", key=key)
        else:
            hint = Message(
                "column.second" if key in others and not slip else "advice.did-you-mean", key=key, remedy=worse
            )
    elif material := next(filter(_names_a_material, values), ""):
        hint = Message("column.material", text=quoted(material))
    else:
        hint = Message("column.telling")
    stop = "" if hint.endswith("?") else "."
    return Message("column.hint", hint=hint, stop=stop, remedy=how_to_name(header, values))


def how_to_name(header: str, values: Sequence[str]) -> Message:
    if not header:
        return Message("column.needs-a-header")
    is_bare = any(is_figure(text) and not has_unit(text) for text in values)
    line = line_to_add(header, lacks_a_unit=is_bare and not kinds_of_unit(term_of(header).unit))
    return Message("column.how-to-name", line=line)


def _names_a_material(text: str) -> bool:
    """Whether it is little more than a material's name: "SAE 841", but not "Bronze bush for the idler"."""
    words = pieces(text)
    return 0 < len(words) <= 3 and any(map(is_a_material, words))


def _one_for_each_text(columns: list[Column]) -> list[Column]:
    """Of two columns for one name or number, that which is closest to the key is read, and the other is unread."""
    taken: set[str] = set()

    def distance(column: Column) -> tuple[bool, ...]:
        word, is_named = "_".join(pieces(column.term.word)), isinstance(column.header, Named)
        return not is_named, not word.endswith(tuple(column.term.keys)), word not in ("part", "pos", "project")

    for index, column in sorted(enumerate(columns), key=lambda pair: distance(pair[1])):
        if column.role is Role.READ and not column.is_calculated_with:
            meaning = column.term.meanings[0]
            if meaning.path in taken and meaning.field.form is not Form.CHOICE:
                columns[index] = column._replace(role=Role.UNREAD, sort=sort_under(column.header))
            taken.add(meaning.path)
    return columns
