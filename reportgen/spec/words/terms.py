"""Reads a key or a header as a word with perhaps a unit, and settles which of its meanings holds."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from reportgen.spec.field import Form
from reportgen.spec.fields import DUTY
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.numbers import PLUS_MINUS, is_figure, is_formula, is_unit, kinds_of_unit, kinds_of_value
from reportgen.spec.text.quantity import has_unit, tidy
from reportgen.spec.units import Kind
from reportgen.spec.words.lubricants import WATER, lubrication_in
from reportgen.spec.words.sizes import order_in
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.vocabulary import Choice, Meaning, Use, vocabulary

LIST = "a list's header"  # in place of a block
RUNNING_LIMITS = frozenset({"p_allow", "v_allow", "pv_allow"})
_LONGEST = 100
_BRACKETED = re.compile(r"(.+?) ?(?:\[([^\[]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_UNIT_SIGN = re.compile(r"(.+?) ?[(\[]?([°\"])[)\]]?")
_PER = re.compile(r"^(?:/|(?:per|pro|je)\b)[ _]*", re.IGNORECASE)
_TAKE_A_SUBSCRIPT = ("F", "W", "L", "l", "B", "b", "n", "N", "f", "d")  # not D, P or V: those have two meanings
# Over a column, a word for one of these that needs its block holds if no other word gives the input.
_IF_ALONE = (
    *("load", "axial_load", "speed", "travel_speed", "velocity", "frequency"),
    *("diameter", "length", "required_life", "shaft_roughness"),
)
_YES = ("yes", "y", "true", "x", "ja")
NO_CELL = (Form.BLOCK, Form.BLOCKS, Form.CURVE, Form.REMARKS)
_HEADER_BLOCKS = ("part", "inputs", "material", "criteria", "project", "report")  # a bare "name" is the part's


class Term(NamedTuple):
    word: str
    unit: str = ""
    meanings: tuple[Meaning, ...] = ()  # for any part type and unit

    @property
    def keys(self) -> frozenset[str]:
        return frozenset(meaning.key for meaning in self.meanings)

    @property
    def kinds(self) -> frozenset[Kind]:
        return frozenset(meaning.field.form for meaning in self.meanings if isinstance(meaning.field.form, Kind))

    @property
    def is_german(self) -> bool:
        return {meaning.language for meaning in self.meanings} == {"de"}

    def with_unit(self, value: str) -> str:
        """The value with the label's unit, unless it has its own. Under "greased", a yes becomes that word."""
        if "lubrication" in self.keys and key_of(value) in _YES and lubrication_in(self.word):
            return self.word
        if self.unit and self.kinds and value and not has_unit(value):
            return f"{value} {self.unit}"
        return value

    def settled(self, part_type: str, value: str) -> list[Meaning]:
        """The meanings that the part type and the value's unit leave, one for each key."""
        kinds = kinds_of_unit(self.unit) if is_formula(value) else kinds_of_value(self.with_unit(value))
        possible = [meaning for meaning in self.meanings if part_type in (meaning.part_types or {part_type})]
        fitting = [meaning for meaning in possible if meaning.field.form in kinds]
        possible = fitting or [meaning for meaning in possible if not meaning.is_symbol]
        special = [meaning for meaning in possible if meaning.part_types]
        return list({meaning.key: meaning for meaning in special or possible}.values())


@lru_cache(maxsize=4096)
def read_term(typed: str, block: str) -> Term:
    """Without meanings if the word is unknown in this block."""
    text = tidy(typed[: _LONGEST + 1]).strip("*: ")
    if len(text) > _LONGEST:
        return Term(text)
    if block == LIST and (duty := re.fullmatch(r"(temperature) ?[(\[](max|min)\w*\.?[)\]]", text, re.IGNORECASE)):
        return read_term(duty[1], block)._replace(word=text)  # the brackets qualify the duty, and name no limit
    if sign := PLUS_MINUS.search(text):  # the sign makes each figure under it a half angle
        plain = read_term(re.sub(r"\( ?\)|\[ ?\]", "", PLUS_MINUS.sub("", text)), block)
        if plain.keys & {"swing", "half_angle"} or vocabulary().is_an_angle(plain.word):
            return Term(text, plain.unit, _meanings("half_angle", block))
        is_a_tolerance = is_figure(text[sign.end() :].strip())
        if plain.kinds and not is_a_tolerance:  # a stroke of ±10 mm is not one of 10 mm
            return Term(text, plain.unit)
    if meanings := _meanings(text, block):
        if block == LIST and (key := _BRACKETED.fullmatch(text)) and key_of(key[1]) == meanings[0].key:
            meanings = tuple(each._replace(if_alone=False) for each in meanings)  # "Load (peak)" is the load
        signed = _UNIT_SIGN.fullmatch(text)  # a word is looked up without its signs
        if signed and any(meaning.field.form in kinds_of_unit(signed[2]) for meaning in meanings):
            return Term(signed[1], signed[2], meanings)
        is_in_rpm = pieces(text)[-1:] == ["rpm"]  # as "Fan RPM" is
        return Term(text, vocabulary().unit_in(text) or "rpm" * is_in_rpm, meanings)
    if bracketed := _BRACKETED.fullmatch(text):
        word, unit = bracketed[1], (bracketed[2] or bracketed[3] or "").strip()
        unit = "" if unit.casefold() in ("-", "–", "1", "y/n", "yes/no", "j/n", "ja/nein") else unit
        if vocabulary().passed_over_as(text):  # "Material (housing)"
            return Term(text)
        return _with_brackets(text, read_term(word, block), unit, block)
    unknown = Term(text)
    for gap in reversed(list(re.finditer(r"[ _,/]+|(?=[°%])", text))):  # "Load kN", "load_kN", "Load / kN"
        word, unit = text[: gap.start()].strip(), text[gap.end() :].removeprefix("in ")
        term = Term(word, unit, _meanings(word, block))
        kinds = term.kinds | ({Kind.LENGTH} if "size" in term.keys else set())
        for spelt in _spellings(unit, after_a_slash="/" in gap[0]) if kinds else ():
            if any(is_unit(spelt, kind) for kind in kinds):
                return term._replace(unit=spelt)
        if word and len(unit) > 1 and kinds_of_unit(unit) - {Kind.TIME}:
            unknown = Term(word, unit)
    return unknown


def _spellings(unit: str, *, after_a_slash: bool) -> Iterator[str]:
    """The units that a label's tail may stand for: "/min" in "Takte/min", and MPa*m/s in MPa_m_s."""
    yield unit
    if after_a_slash or _PER.match(unit):
        yield f"1/{_PER.sub('', unit)}"
    first, *rest = unit.replace("_per_", "/").split("_")
    for signs in product("/*", repeat=len(rest)) if len(rest) < 4 else ():
        yield first + "".join(sign + piece for sign, piece in zip(signs, rest, strict=True))


def _with_brackets(text: str, inner: Term, content: str, block: str) -> Term:
    """Brackets hold a unit, a symbol, or a remark. A remark such as "per axle" may change what the figure is."""
    if not inner.meanings:
        return Term(inner.word, content)
    if kinds_of_unit(content) or not content:
        is_settled = inner.unit == vocabulary().unit_in(inner.word)
        return inner._replace(unit=content or inner.unit) if is_settled else Term(inner.word, content)
    of_a_flange = tuple(meaning for meaning in inner.meanings if meaning.key.startswith("flange_"))
    if of_a_flange and content.casefold() in ("flange", "collar", "bund", "flansch"):  # "d3 (Bund)"
        return inner._replace(meanings=of_a_flange)
    if inner.keys & {meaning.key for meaning in (*vocabulary().symbol(content), *vocabulary().meanings(content))}:
        return inner
    if "size" not in inner.keys and block == LIST and (key_of(inner.word) in inner.keys or not inner.kinds):
        return Term(text, content, inner.meanings)  # it stands as the unit, so that a bare number under it is refused
    return Term(text)


def _meanings(word: str, block: str) -> tuple[Meaning, ...]:
    words = vocabulary()
    if found := _within(block, [*words.symbol(word), *words.meanings(word)]):
        return found
    if not (block == LIST and words.passed_over_as(word)) and (found := _within(block, words.qualified(word))):
        return found
    if "/" in word and (found := _within(block, words.qualified(word.replace("/", " per ")))):  # "Load/bearing"
        return found
    if found := _within(block, words.angle_named(word) or words.meanings("size" * bool(order_in(word)))):
        return found
    # A word with its symbol, as "Shaft diameter d" and d_shaft
    first, _, rest = word.replace("_", " ").partition(" ")
    start, _, last = word.replace("_", " ").rpartition(" ")
    for name, symbol in ((start, last), (rest, first)):
        keys = {meaning.key for meaning in words.symbol(symbol.strip(",()"))}
        is_a_word = keys and not words.unit_in(name)  # unlike "N (rpm)"
        found = _within(block, words.meanings(name) or words.qualified(name)) if is_a_word else ()
        if symbol == "D" and "diameter" in {meaning.key for meaning in found}:
            # Textbooks write D for the shaft, and catalogues for the outside. "Diameter D" does not say which.
            return tuple(meaning for meaning in found if meaning.part_types)
        if keys & {meaning.key for meaning in found}:
            return tuple(meaning for meaning in found if meaning.key in keys)
    is_plain = first in _TAKE_A_SUBSCRIPT and not (block == LIST and words.passed_over_as(word))
    return _within(block, words.subscripted(first, rest)) if is_plain else ()


def _within(block: str, meanings: Sequence[Meaning]) -> tuple[Meaning, ...]:
    if block != LIST:
        return tuple(meaning for meaning in meanings if meaning.block == block and meaning.use is not Use.AS_HEADER)
    headers = [each for each in meanings if each.use is not Use.IN_A_BLOCK and each.field.form not in NO_CELL]
    headers += [
        each._replace(if_alone=True) for each in meanings if each.use is Use.IN_A_BLOCK and each.key in _IF_ALONE
    ]
    for name in _HEADER_BLOCKS:
        if found := tuple(meaning for meaning in headers if meaning.block == name):
            return found
    return ()


def rivals_of(key: str) -> set[str]:
    """The key, and those that stand in for it or that it stands in for. A stroke may stand beside a velocity."""
    others = {other for other, field in DUTY.items() if key in field.instead_of}
    return {key} | (others | set(DUTY[key].instead_of if key in DUTY else ())) - {"stroke"}


def key_for(typed: str, block: str, part_type: str, value: str = "") -> str | None:
    """The key that a word stands for in a block (empty at the top level), if it has one meaning there."""
    meanings = read_term(typed, block).settled(part_type, value)
    return meanings[0].key if len(meanings) == 1 else None


@lru_cache(maxsize=4096)
def read_choice(typed: str, choices: tuple[str, ...]) -> Choice | None:
    by_key = {key_of(choice): choice for choice in choices}
    if key_of(typed) in by_key:
        return Choice(by_key[key_of(typed)], "en")
    if len(typed) > _LONGEST:
        return None
    if "stainless" in by_key and (steel := vocabulary().steel_of(typed)):
        return Choice(steel, "en")
    if "grease" in by_key and not vocabulary().choices(typed) and (lubrication := lubrication_in(typed)):
        return Choice("dry" if lubrication == WATER else lubrication, "en")
    if is_figure(typed):
        return None
    found = [choice for choice in vocabulary().choices(typed) if key_of(choice.name) in by_key]
    if len({choice.name for choice in found}) != 1:
        return None
    return next((choice for choice in found if choice.language == "en"), found[0])


def choice_for(typed: str, choices: Iterable[str]) -> str | None:
    choice = read_choice(typed, tuple(choices))
    return choice.name if choice else None
