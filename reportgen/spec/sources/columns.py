"""Decides what each column of a list is: an input, plain bookkeeping, unread, or too telling to pass over."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import quoted
from reportgen.spec.field import Form
from reportgen.spec.fields import INPUTS
from reportgen.spec.meaning.lone_words import rivals_of
from reportgen.spec.sources.maxima import limits_among
from reportgen.spec.stock import looks_like_part_number
from reportgen.spec.text.nodes import key_of
from reportgen.spec.units import Kind
from reportgen.spec.words import advice
from reportgen.spec.words.sizes import looks_like_a_size, order_in
from reportgen.spec.words.spelling import DASHES, is_figure, kinds_of_unit, kinds_of_value, pieces
from reportgen.spec.words.terms import LIST, PLUS_MINUS, Term, read_choice, read_term
from reportgen.spec.words.vocabulary import Use, vocabulary

CALCULATION = ("inputs", "material", "criteria")
PASS_OVER = "If it has no bearing on the rating, start its name with #"
# Not a time, which is as often a delivery time, nor a percentage, which may be a discount
TELLING_KINDS = frozenset(
    (
        Kind.FORCE,
        Kind.PRESSURE,
        Kind.SPEED,
        Kind.VELOCITY,
        Kind.PV,
        Kind.LENGTH,
        Kind.ANGLE,
        Kind.TEMPERATURE,
        Kind.TORQUE,
    )
)
_THREAD = re.compile(r"(Tr|T|M) ?\d|.*acme", re.IGNORECASE)  # a nut's size
DATE = re.compile(r"\d{1,4}([-./])\d{1,2}\1\d{2,4}\b.*")
_SIZES = ("diameter", "length", "size")
_OWN_SIZE = ({"size"}, {"thread"}, {"diameter", "length"}, {"length", "width"}, {"inner_diameter", "outer_diameter"})
# A header that hints at one of these bears on the rating even over words, as in "Load class: heavy".
_TELLING_IN_WORDS = ("load", "axial_load", "speed", "temperature", "material", "base", "lubrication", "motion")
_TICKS = {"yes", "no", "y", "n", "x", "ok", "true", "false", "ja", "nein", "j", "wahr", "falsch", "✓"}
UNIT_WORDS = ("unit", "units", "uom", "einheiten")
_NAME_OR_NUMBER = (["bearing"], ["bush"])  # as a Bezeichnung is
_OF_A_THREAD = {"pitch": "lead", "tpi": "starts"}  # each is restated beside a thread, and measured as that key is
_UNIT_INSIDE = re.compile(r"(.+?) ?(?:[(\[]([^()\[\]]+)[)\]]| (?:in )?(mm|inch)\b),? ?(\S.*)")
_SYMBOL = 5  # characters, at most
_SAMPLE = 200  # distinct cells of a column that are looked at for units


class Role(Enum):
    READ = auto()
    BOOKKEEPING = auto()
    PART_NUMBER = auto()
    UNREAD = auto()  # a reservation on a row that takes a figure from the base
    RIVAL = auto()  # a reservation on any row: it may be the size or material that counts, in place of the row's
    RESULT = auto()  # p, v or p·v as the author's sheet calculated it
    UNIT = auto()  # of the row's figures
    SET_ASIDE = auto()  # its header starts with #


class Column(NamedTuple):
    header: str
    term: Term
    role: Role = Role.READ
    objection: str = ""  # why it can be neither read nor passed over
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

    @property
    def is_calculated_with(self) -> bool:
        return self.role is Role.READ and (self.block in CALCULATION or self.key == "type")

    @property
    def is_a_name(self) -> bool:
        return self.role is Role.READ and self.block == "part" and self.key in ("name", "description")

    @property
    def is_a_position(self) -> bool:
        return self.role is Role.READ and self.key == "position"

    @property
    def aside(self) -> str:
        """As what its cells are held against the part. Empty if they are not."""
        if self.role is Role.RESULT:
            return vocabulary().result_named(self.term.word)
        if self.role in (Role.BOOKKEEPING, Role.UNREAD) and vocabulary().heads_notes(self.header):
            return "note"
        if self.role is Role.READ and self.key == "notes":
            return "note"
        is_a_text = self.role is Role.BOOKKEEPING and vocabulary().passed_over_as(self.term.word) != "load"
        return "label" if is_a_text or self.is_a_name else ""

    @property
    def holds_figures(self) -> bool:
        return self.role is Role.READ and bool(self.term.kinds)


def term_of(header: str) -> Term:
    return read_term(header, LIST)


def is_headed_unit(header: str) -> bool:
    words = pieces(header)
    return not header.startswith("#") and any(word in UNIT_WORDS or word.endswith("einheit") for word in words)


def is_a_name_or_number(header: str) -> bool:
    """Whether a maker's part number under it is the part's own."""
    term = term_of(header)
    is_german = term.is_german and bool(term.keys & {"name", "description"})
    return is_german or vocabulary().written_out(header) in _NAME_OR_NUMBER


def with_unit_last(header: str) -> str:
    """ "Size [mm] d x D x L" is "Size d x D x L [mm]"."""
    found = None if term_of(header).meanings else _UNIT_INSIDE.fullmatch(header[:200])
    if not found or not kinds_of_unit(unit := found[2] or found[3]):
        return header
    moved = f"{found[1]} {found[4]} [{unit}]"
    return moved if term_of(moved).meanings and term_of(moved).unit == unit else header


def known_columns(cells: Sequence[str]) -> int:
    headers = (with_unit_last(cell) for cell in cells[: limits.TABLE_COLUMNS] if not cell.startswith("#"))
    return sum(bool(term_of(header).meanings) for header in headers)


def read_columns(headers: Sequence[str], cells: Sequence[Sequence[str]]) -> list[Column]:
    """`cells` holds each column's distinct texts."""
    samples = [[text for text in column if text and text not in DASHES][:_SAMPLE] for column in cells]
    maxima = limits_among(headers, samples)
    terms = [maxima.get(index) or term_of(header) for index, header in enumerate(headers)]
    columns: list[Column] = []
    for index, (header, values) in enumerate(zip(headers, samples, strict=True)):
        others = {key for at, term in enumerate(terms) if at != index for key in term.keys}
        if index in maxima:
            columns.append(Column(header, maxima[index], is_a_maximum=True))
            continue
        if "thread" in others and (of_the_thread := _as_a_threads_figure(header)):
            columns.append(of_the_thread)
            continue
        column = read_column(header, values, others)
        if column.role is not Role.READ and vocabulary().is_a_place(header):
            column = column._replace(names_the_parts=len(values) == max(map(len, samples)))
        if not header and any(map(is_figure, values)) and columns and columns[-1].holds_figures:
            column = column._replace(role=Role.RIVAL)  # a header merged over two columns
        columns.append(column)
    return [
        column._replace(role=Role.PART_NUMBER) if _holds_part_numbers(column, values) else column
        for column, values in zip(_one_for_each_text(columns), samples, strict=True)
    ]


def _as_a_threads_figure(header: str) -> Column | None:
    term = term_of(header)
    figure = vocabulary().restated_as(term.word)
    if header.startswith("#") or term.meanings or figure not in _OF_A_THREAD:
        return None
    return Column(header, term._replace(meanings=term_of(_OF_A_THREAD[figure]).meanings), restated=figure)


def _holds_part_numbers(column: Column, values: Sequence[str]) -> bool:
    """As Bearing may, where Part gives the names."""
    is_passed_over = column.role in (Role.BOOKKEEPING, Role.UNREAD) and not column.objection
    return is_passed_over and is_a_name_or_number(column.header) and any(map(looks_like_part_number, values))


def read_column(header: str, values: Sequence[str], others: set[str]) -> Column:
    """`others` are the keys of the list's other columns."""
    term = term_of(header)
    if header.startswith("#"):
        return Column(header, Term(header), Role.SET_ASIDE)
    if is_headed_unit(header) and _holds_units(term, values):
        return Column(header, Term(header), Role.UNIT)
    if not term.meanings and others & {"load", "pressure"} and (result := _as_a_result(header)):
        return Column(header, result, Role.RESULT)
    if "type" in term.keys and values and all(map(looks_like_part_number, values)):
        return Column(header, Term(header), Role.PART_NUMBER)
    if vocabulary().is_an_angle(term.word) and "swing" not in term.keys and any(map(PLUS_MINUS.match, values)):
        return Column(header, term._replace(meanings=term_of("swing").meanings))
    if term.meanings and _is_borne_out(term, values, others):
        return Column(header, term)
    known, term = term, term._replace(meanings=())
    passed_over = vocabulary().passed_over_as(header) or vocabulary().passed_over_as(term.word)
    if passed_over == "part_numbers" or "designation" in known.keys:
        return Column(header, term, Role.PART_NUMBER)
    is_a_force = passed_over == "load" and _is_a_force(term, values)
    if not values or passed_over == "bookkeeping" or (passed_over in others and not is_a_force):
        return Column(header, term, Role.BOOKKEEPING)
    if (passed_over and not is_a_force) or known.keys & {"size", "shaft_material", "shaft_roughness"}:
        return Column(header, term, Role.UNREAD)
    return _unknown(header, term, values, others)


def _holds_units(term: Term, values: Sequence[str]) -> bool:
    """Under Units, "inch" may also choose those of the report."""
    are_choices = term.meanings and all(read_choice(text, term.meanings[0].field.choices) for text in values)
    return not are_choices and any(kinds_of_unit(text.strip("[]()")) & TELLING_KINDS for text in values)


def _as_a_result(header: str) -> Term | None:
    """A bracket that holds no unit, as in "PV (limit)", makes it something else."""
    term = term_of(header)
    splits = [(header, ""), (term.word, term.unit), header.partition(" ")[::2]]
    for word, unit in splits:
        if vocabulary().result_named(word) and (not unit or kinds_of_unit(unit)):
            return Term(word, unit)
    return None


def _unknown(header: str, term: Term, values: Sequence[str], others: set[str]) -> Column:
    """What looks meant for the calculation is an error, unless another column gives that already in plain terms."""
    is_clerical = vocabulary().is_clerical(header)
    figures = [text for text in values if is_figure(text) and not DATE.fullmatch(text)]
    hint, slip = advice.hinted_at(term.word), advice.misspelt(term.word, CALCULATION)
    if pieces(header)[:1] == ["last"] and (is_clerical or not figures):  # not the German word
        hint = ""
    kinds = {kind for text in figures for kind in kinds_of_value(text)}
    if figures and not vocabulary().is_clerical(term.unit):  # "Drawing rev"
        kinds |= kinds_of_unit(term.unit)

    refused = Column(header, term, Role.UNREAD, _objection(term, values, others))
    beside = Column(header, term, Role.BOOKKEEPING if is_clerical else Role.RIVAL)
    if kinds & TELLING_KINDS - {Kind.LENGTH} or (figures and {hint, slip} - {"", *_SIZES}):
        return refused
    if figures and advice.drops_a_sign(term.word):
        return refused
    if hint in _TELLING_IN_WORDS or slip in _TELLING_IN_WORDS:
        has_numbers = any(re.search(r"(?<![\w-])\d", text) for text in values)
        return beside if hint in others and not has_numbers else refused
    if any(map(_names_a_material, values)) and "base" not in others:
        return beside._replace(role=Role.UNREAD) if is_clerical else refused
    if Kind.LENGTH in kinds or any(map(looks_like_a_size, values)) or (figures and (hint or slip)):
        return beside if any(dimensions <= others for dimensions in _OWN_SIZE) else refused
    if "thread" in (hint, slip) and any(map(_THREAD.match, values)):
        return refused
    if is_clerical or hint == "service_factor" or any(map(_names_a_material, values)):
        return beside
    says_little = all(text.casefold() in _TICKS or DATE.fullmatch(text) for text in values)
    return Column(header, term, Role.BOOKKEEPING if says_little else Role.UNREAD)


def _is_a_force(term: Term, values: Sequence[str]) -> bool:
    """A weight in kg or lb is the part's own, and one in N is what it carries."""
    return any(piece in ("n", "kn", "lbf") for text in (term.unit, *values) for piece in pieces(text))


def _is_borne_out(term: Term, values: Sequence[str], others: set[str]) -> bool:
    """Parts lists also use some of the trade's words for other things: an ID may number the rows."""
    field = term.meanings[0].field
    if all(meaning.if_alone for meaning in term.meanings) and not _stands_alone(term, values, others):
        return False
    if "size" in term.keys:
        if order_in(term.word) and any(text.count("/") == 2 for text in values):
            return True
        return not values or any(map(looks_like_a_size, values)) or any(map(_THREAD.match, values))
    if "speed" in term.keys and Kind.ANGLE in kinds_of_unit(term.unit):  # "Rotation (deg)"
        return False
    if "shaft_material" in term.keys:
        return all(read_choice(text, field.choices) for text in values)
    if pieces(term.word) in (
        ["lubricant"],
        ["lubricant", "type"],
        ["schmierstoff"],
        ["schmiermittel"],
    ):  # it may name a brand
        return all(read_choice(text, field.choices) for text in values)
    if "shaft_roughness" in term.keys and not term.unit:
        return any(re.search("[µμu](m|in)", text) for text in values)
    if "designation" in term.keys:  # it is looked up for each row
        return False
    if not term.kinds or key_of(term.word) in term.keys or kinds_of_unit(term.unit) or not values:
        return True
    if vocabulary().passed_over_as(term.word):
        beside_outside = "outer_diameter" in others and "diameter" not in others
        return any(Kind.LENGTH in kinds_of_value(text) for text in values) or beside_outside
    if Kind.LENGTH in term.kinds and {"diameter", "length"} <= others and not term.meanings[0].is_symbol:
        return any(Kind.LENGTH in kinds_of_value(text) for text in values)  # "Shaft" may name or number the shafts
    return any(map(is_figure, values)) or term.meanings[0].block != "inputs"


def _stands_alone(term: Term, values: Sequence[str], others: set[str]) -> bool:
    """Where a list has several kinds of part, a side load may be one row's and a thrust another's. Rows settle that."""
    if term.kinds and not (kinds_of_unit(term.unit).union(*map(kinds_of_value, values)) & term.kinds):
        return False  # a "Rate" may be a price, and a "Max load" in psi a limit
    is_a_size = Kind.LENGTH in term.kinds
    if term.kinds and not is_a_size and term.meanings[0].use is not Use.IN_A_BLOCK:
        return True
    rivals = {rival for key in term.keys for rival in rivals_of(key)} | ({"size", "thread"} if is_a_size else set())
    return not rivals & others


def _objection(term: Term, values: Sequence[str], others: set[str]) -> str:
    telling = next((text for text in values if kinds_of_value(text) & TELLING_KINDS or looks_like_a_size(text)), "")
    material = next((text for text in values if _names_a_material(text)), "")
    # Tmax is one letter from pmax, and a duty must never be sent to a limit.
    slip = advice.misspelt(term.word, CALCULATION if len(term.word) > _SYMBOL else ("inputs",))
    hint = advice.hinted_at(term.word)
    if special := advice.not_covered(term, telling):
        return special
    limit = next(iter(read_term(term.word, "material").keys & {"p_allow", "v_allow", "pv_allow"}), "")
    is_a_pressure = Kind.PRESSURE in kinds_of_unit(term.unit) | kinds_of_value(telling)
    if limit and (is_a_pressure or not read_term(term.word, "inputs").meanings):
        return f"if it is the material's limit, head it {limit}. If it is a result of the row, start its name with #"
    keys = [slip or hint] if slip or hint else advice.keys_for_unit(term, telling, INPUTS)
    if keys:
        second = f" It has a column already: {advice.TWO_LOADS if 'load' in keys else 'give the worse figure'}."
        worst = second * (not slip and keys[0] in others)
        return f"did you mean {advice.either(keys)}?{worst} {PASS_OVER}"
    if material:
        return f"{quoted(material)} looks like a material; head the column Material. {PASS_OVER}"
    return f"it looks meant for the calculation; name it by the spec's key. {PASS_OVER}"


def _names_a_material(text: str) -> bool:
    """As "SAE 841" or "nylon-101" does, and "Bronze bush for the idler" does not."""
    words = pieces(text)
    return 0 < len(words) <= 3 and any(word in vocabulary().materials for word in words)


def _one_for_each_text(columns: list[Column]) -> list[Column]:
    """Of two columns for one name or number, the one headed by the key is read, and the other is bookkeeping."""
    taken: set[str] = set()

    def distance(column: Column) -> tuple[bool, bool]:
        word = "_".join(pieces(column.term.word))
        return not word.endswith(tuple(column.term.keys)), word not in ("part", "pos", "project")

    for index, column in sorted(enumerate(columns), key=lambda pair: distance(pair[1])):
        if column.role is Role.READ and not column.is_calculated_with:
            meaning = column.term.meanings[0]
            if meaning.path in taken and meaning.field.form is not Form.CHOICE:
                columns[index] = column._replace(role=Role.BOOKKEEPING)
            taken.add(meaning.path)
    return columns
