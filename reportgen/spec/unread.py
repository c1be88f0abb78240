"""The one rule for text that is typed about a part and is not rated.

- It is printed under the verdict, as typed.
- It is a reservation if it holds a number, or a word that the vocabulary has for a duty, size, lubrication or material.
  Its label counts as a part of it, so a tick under such a word is one too.
- A name or a title is one only where it states a figure with a unit, a lubrication or a material that is not rated.
- Bookkeeping is not printed, and is one only where it states a force, a speed or the like, or that the part runs dry.
- What the author has marked with #, `note` or `ignore`, and the `report` block, are never one.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from unicodedata import normalize

from reportgen.errors import Refusal, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec import part_numbers
from reportgen.spec.account import Doubt
from reportgen.spec.derating import ROOM_TEMPERATURE
from reportgen.spec.described import holds, words_of
from reportgen.spec.fields import GEOMETRY, LUBRICATIONS
from reportgen.spec.library import is_true_of
from reportgen.spec.model import Spec
from reportgen.spec.resolve.catalogue import Catalogue
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.two_meanings import entry_in_use
from reportgen.spec.resolved import is_resolved
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.text import numbers
from reportgen.spec.text.nodes import Document, key_of
from reportgen.spec.text.quantity import Quantity, has_unit, read_quantity
from reportgen.spec.text.values import Reading, values_of
from reportgen.spec.units import Kind
from reportgen.spec.words.hints import has_a_plain_word, has_a_telling_word, scales_a_duty
from reportgen.spec.words.labels import is_only_guessed
from reportgen.spec.words.layout_words import is_a_section
from reportgen.spec.words.library_names import library_names_in, names_the_part, stands_for
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.substances import all_families, lubrications_in, materials_in
from reportgen.spec.words.vocabulary import vocabulary

_LONGEST = 1000  # characters. A longer text is cut, and is a reservation
_OF_A_DUTY = (Kind.FORCE, Kind.TEMPERATURE, Kind.SPEED, Kind.VELOCITY, Kind.PRESSURE, Kind.PV, Kind.TORQUE)
_OF_ANYTHING = (Kind.LENGTH, Kind.ANGLE, Kind.TIME, Kind.SHARE)  # these describe a machine as often as a duty
_COLDEST = 200  # kelvin; "10 K" is ten thousand, or a grade
_A_LIFE = 100 * 3600  # seconds; "24 h" in a name is no life
_ROUNDING = 0.02
_OWN_WEIGHT = 0.01  # of the load; a part that weighs more may be what is carried
_OWN_SIZE = 5  # a length in a title may be the part's own if it is within this factor of one of its sizes
_LINED = "metal-polymer"  # the family whose members differ by their liner
_SERVES = re.compile(r" (?:for|on|at|für|an|am) [^,;(]*", re.IGNORECASE)  # what the part serves
_DRY_COMPOUND = re.compile(r"\btrocken([a-zäöüß]{4,40})", re.IGNORECASE)
_RUNS = re.compile("l[aä]uf")
_RESULTS = {
    "p": (Kind.PRESSURE, "p_allow", ("MPa", "psi")),
    "v": (Kind.VELOCITY, "v_allow", ("m/s", "ft/min", "m/min")),
    "pv": (Kind.PV, "pv_allow", ("MPa*m/s", "psi*ft/min", "MPa*m/min")),
}


def with_unread(
    spec: Spec, documents: Sequence[Document], layers: Layers, catalogue: Catalogue, *, is_trial: bool
) -> Spec:
    """The spec with its unread texts, their reservations, and the notes that its author vouches for.

    On a trial of another size or material, the part's name and its sheet's results are not held against it.
    """
    rated = _Rated(spec, layers, catalogue, is_trial)
    statements = [_sorted_anew(each) for each in _in_force(documents) if not rated.takes(each)]
    if len(documents) > 1 or not is_resolved(spec.original.data):  # a resolved spec carries what was found then
        statements += _names(spec, layers)

    reading, carried = Reading(), values_of(layers.merged("unread"))
    notes = [reading.text(str(each), each.label, each.place) for each in statements if each.sort is Sort.NOTE]
    reading.finish()
    unread = [_in_one_line(each) for each in statements if _is_printed(each, spec)]
    ignored = [_in_one_line(each.label) for each in statements if each.sort is Sort.IGNORED]
    doubts: dict[str, Doubt] = {}
    for each in filter(rated.may_be_changed_by, statements):
        subject = _in_one_line(each)
        if each.sort is Sort.OTHER_SHEET:
            doubts[each.label] = Doubt("list-sheet-passed-over", each.label)
        elif each.label or not any(other.endswith(f": {subject}") for other in doubts):  # a name, from such a column
            doubts[subject] = Doubt("stated-not-rated", subject)
    account = spec.account._replace(
        doubts=tuple(dict.fromkeys((*spec.account.doubts, *doubts.values()))),
        unread=tuple(dict.fromkeys((*carried.get("texts", ()), *unread))),
        ignored_columns=tuple(dict.fromkeys((*carried.get("ignored_columns", ()), *ignored))),
    )
    report = spec.report._replace(notes=(*spec.report.notes, *dict.fromkeys(notes)))
    return replace(spec, account=account, report=report, texts=(*spec.texts, *reading.texts))


def _is_printed(stated: Statement, spec: Spec) -> bool:
    """A name that the report shows anyway is not printed twice, and an order number not at all."""
    if stated.sort not in (Sort.NAME, Sort.TITLE, Sort.PLACE):
        return stated.sort in (Sort.REMARK, Sort.RIVAL, Sort.OWN_WEIGHT, Sort.DRAWING_FIT)
    if stated.sort is Sort.NAME and (not stated.label or vocabulary().passed_over_as(stated.label) == "part_numbers"):
        return False
    return stated.text not in (spec.part.name, spec.part.description, spec.part.designation, spec.project.name)


def _in_force(documents: Sequence[Document]) -> Iterator[Statement]:
    """The farthest first. A nearer text replaces one under the same label, unless that is a note or states a duty."""
    nearest = {key_of(each.label): document for document in reversed(documents) for each in document.statements}
    for document in reversed(documents):
        for each in document.statements:
            is_nearest = nearest[key_of(each.label)] is document
            if is_nearest or vocabulary().opens_a_note(each.label) or any(_figures(each.text)):
                yield each


def _sorted_anew(stated: Statement) -> Statement:
    """A figure is no bookkeeping where one word of its label only suggests so, as under "Stock thickness"."""
    is_a_figure = numbers.is_figure(stated.text) and not numbers.is_only_a_date(stated.text)
    is_in_doubt = stated.sort is Sort.BOOKKEEPING and is_a_figure and is_only_guessed(stated.label)
    return stated._replace(sort=Sort.REMARK) if is_in_doubt else stated


def _names(spec: Spec, layers: Layers) -> Iterator[Statement]:
    yield from (Statement("", text, layers.start, Sort.NAME) for text in (spec.part.name, spec.part.description))
    yield from (Statement("", case.name, layers.start, Sort.CASE) for case in spec.cases if case.name)
    filing = (spec.part.position, spec.part.drawing, spec.project.name, spec.project.revision)
    yield from (Statement("", text, layers.start, Sort.BOOKKEEPING) for text in filing if " " in text)


def _without_dryers(text: str) -> str:
    """A Trockenofen is a machine. Trockenlager, Trockenlauf and Trockenbetrieb speak of the part or its duty."""

    def kept(word: re.Match[str]) -> str:
        rest = word[1].casefold()
        ends = (rest[at:].removesuffix(plural) for at in range(len(rest)) for plural in ("", "n"))
        is_of_a_duty = _RUNS.search(rest) or is_a_section(rest) or has_a_telling_word(rest.title())
        return word[0] if is_of_a_duty or any(map(names_the_part, ends)) else ""

    return _DRY_COMPOUND.sub(kept, text)


def _in_one_line(text: Statement | str) -> str:
    line = " ".join("".join(sign if sign.isprintable() else " " for sign in str(text)).split())
    return line if len(line) <= _LONGEST else f"{line[: _LONGEST - 1]}…"


@lru_cache(maxsize=4096)
def _figures(text: str) -> tuple[Quantity, ...]:
    """Each number with a unit. A letter that touches its number is a grade or a code, as in 45C, 2RS and 3D."""
    found = []
    for number, unit, is_apart in numbers.figures_in(normalize("NFKC", text[:_LONGEST])):
        is_thousands = unit == "K" and numbers.first_number(number) < _COLDEST
        if not is_thousands and (is_apart or len(unit) > 1 or unit in '°%"Nt'):
            for kind in (*_OF_A_DUTY, *_OF_ANYTHING):
                with suppress(Refusal):
                    found.append(read_quantity(f"{number} {unit}", kind))
    return tuple(found)


@dataclass
class _Rated:
    """The part as it is rated, to hold a text against."""

    spec: Spec
    layers: Layers
    catalogue: Catalogue
    is_trial: bool

    @cached_property
    def inputs(self) -> list[tuple[str, Quantity]]:
        blocks = (self.spec.inputs, *(case.inputs for case in self.spec.cases), self.spec.material.figures)
        return [item for block in blocks for item in block.items()]

    @cached_property
    def results(self) -> Mapping[str, Sequence[float]]:
        return self.catalogue.results(self.spec)

    def values(self, *keys: str) -> list[float]:
        return [quantity.value for key, quantity in self.inputs if key in keys]

    def takes(self, stated: Statement) -> bool:
        """Whether it is rated after all: a fit that gives the clearance, or the L/D of the rated sizes."""
        if stated.sort is Sort.REMARK and stated.label and vocabulary().restated_as(stated.label) == "length_ratio":
            ratios = (length / bore for length in self.values("length") for bore in self.values("diameter"))
            return any(math.isclose(numbers.first_number(stated.text), each, abs_tol=0.05) for each in ratios) and (
                not has_unit(stated.text)
            )
        return stated.sort is Sort.DRAWING_FIT and stated.key in self.spec.choices

    def may_be_changed_by(self, stated: Statement) -> bool:
        """The rule at the head of this file."""
        text = stated.text
        if stated.sort not in (Sort.NOTE, Sort.IGNORED) and self._states_another_figure(stated.label, Sort.BOOKKEEPING):
            return True
        match stated.sort:
            case Sort.RIVAL | Sort.DRAWING_FIT:
                return True
            case Sort.REMARK:
                has_a_number = numbers.DIGIT.search(numbers.without_dates(text))
                is_a_unit = len(text) > 1 and numbers.kinds_of_unit(text) & {*_OF_A_DUTY, Kind.LENGTH}
                has_a_word = has_a_telling_word(f"{stated.label}: {text}")
                return not numbers.is_only_a_date(text) and bool(has_a_number or is_a_unit or has_a_word)
            case Sort.RESULT:
                return not self.is_trial and not self._is_our_result(stated)
            case Sort.OWN_WEIGHT:
                weight = numbers.value_of(text.replace(" g", "e-3 kg"), Kind.FORCE)
                return weight is None or weight > _OWN_WEIGHT * max(self.values("load", "pair_load"), default=0)
            case Sort.BOOKKEEPING:
                is_starved = any(is_its and self._is_less(each) for each, is_its in lubrications_in(text))
                return is_starved or self._states_another_figure(text, stated.sort)
            case Sort.CASE | Sort.PLACE:
                said = text if stated.sort is Sort.CASE else _without_dryers(text)
                return self._states_another_figure(text, stated.sort) or self._states_another_lubrication(said)
            case Sort.NAME | Sort.TITLE | Sort.OTHER_SHEET:
                return (
                    (stated.sort is Sort.OTHER_SHEET and not text)
                    or self._states_another_figure(str(stated) if stated.sort is Sort.TITLE else text, stated.sort)
                    or self._states_another_lubrication(_without_dryers(text))
                    or (not self.is_trial and self._states_another_part(text, stated.sort))
                )
        return False

    def _states_another_figure(self, text: str, sort: Sort) -> bool:
        """A force, speed, temperature or the like always counts, and so does any figure beside a duty's word.

        A length, mass, angle or time may be the machine's, and counts where it could be the part's.
        """
        if len(text) > _LONGEST or (sort in (Sort.TITLE, Sort.OTHER_SHEET, Sort.PLACE) and scales_a_duty(text)):
            return True
        swing = max((*self.values("swing"), *(2 * half for half in self.values("half_angle"))), default=math.inf)
        is_to_and_fro = bool(numbers.PLUS_MINUS.search(text))
        for figure in _figures(text):
            if self._is_rated(figure) or (self.is_trial and figure.kind is Kind.LENGTH):
                continue
            is_a_duty = figure.kind in _OF_A_DUTY and not figure.weight and figure.unit not in ("lb", "lbs", "oz")
            is_its_own = sort in (Sort.NAME, Sort.TITLE, Sort.PLACE) and self._could_be_its_own(figure, sort)
            is_wider = figure.kind is Kind.ANGLE and (is_to_and_fro or figure.value > swing)
            if is_a_duty or is_its_own or (is_wider and sort is not Sort.BOOKKEEPING):
                return True
            if sort not in (Sort.CASE, Sort.BOOKKEEPING) and has_a_plain_word(text):
                return True
        return False

    def _could_be_its_own(self, figure: Quantity, sort: Sort) -> bool:
        """A life, a mass above its load, a length in its name, or elsewhere a length near its sizes."""
        if figure.kind is Kind.FORCE:
            return figure.value > max(self.values("load", "axial_load", "pair_load"), default=0)
        if figure.kind is Kind.LENGTH:
            sizes = (each.value for key, each in self.inputs if each.kind is Kind.LENGTH and key in GEOMETRY)
            return sort is Sort.NAME or any(size / _OWN_SIZE < figure.value < size * _OWN_SIZE for size in sizes)
        return figure.kind is Kind.TIME and figure.value >= _A_LIFE

    def _is_rated(self, figure: Quantity) -> bool:
        """Whether it equals an input of its kind. A temperature need only lie between a room's and the rated ones."""
        if figure.kind is Kind.TEMPERATURE:
            own = self.values("temperature", "temperature_from", "ambient_temperature")
            return min([*own, ROOM_TEMPERATURE[0]]) <= figure.value <= max([*own, ROOM_TEMPERATURE[1]])
        own = [
            number for key, quantity in self.inputs if quantity.kind is figure.kind for number in _halves(key, quantity)
        ]
        own += self.values("frequency", "travel_speed") if figure.kind in (Kind.SPEED, Kind.VELOCITY) else ()
        return any(math.isclose(figure.value, each, rel_tol=_ROUNDING / 4) for each in own)

    def _states_another_lubrication(self, text: str) -> bool:
        """Whether it names less lubrication than is rated, or says of the part itself that it has another.

        So an "Oil pump" is harmless, and "greased" or "in water" is not.
        """
        rated = self.spec.choices["lubrication"]
        for lubrication, is_of_the_part in lubrications_in(text):
            differs = lubrication != rated and (rated != "periodic" or lubrication == "water")
            if self._is_less(lubrication) or (is_of_the_part and differs):
                return True
        return False

    def _is_less(self, lubrication: str) -> bool:
        return lubrication in LUBRICATIONS[: LUBRICATIONS.index(self.spec.choices["lubrication"])]

    def _states_another_part(self, text: str, sort: Sort) -> bool:
        """Whether it gives another size, maker's number or material. What follows "for" is not the part's own."""
        spec, own = self.spec, _SERVES.sub(" ", text) if sort is Sort.NAME else text
        sizes = {number for _, each in self.inputs if each.kind is Kind.LENGTH for number in (each.value, each.number)}
        size = numbers.THREE_DIMENSIONS.search(own) if sort is Sort.NAME else None
        if size and not {numbers.first_number(size[1]), numbers.first_number(size[2])} <= sizes:
            return True
        diameters = numbers.AFTER_A_DIAMETER_SIGN.findall(own) if sort is Sort.NAME and not size else []
        if diameters and numbers.first_number(diameters[0]) not in sizes:
            return True
        makers = part_numbers.numbers_in(own) if sort is Sort.NAME else []
        if any(part_numbers.contradicts(number, spec.inputs) for number in makers):
            return True
        is_inherited = any(field.startswith("material") for field in spec.account.inherited)
        named = materials_in(own, everyday_words=sort is Sort.NAME and is_inherited)
        named |= {number: families for number in makers if (families := part_numbers.families_of(number))}
        if named and not self._is_of(named, own, is_inherited=is_inherited):
            return True
        return self._names_another_entry(own, is_inherited=is_inherited)

    def _names_another_entry(self, text: str, *, is_inherited: bool) -> bool:
        """Whether it has a name or family of the library that is not true of the material."""
        entry, name = entry_in_use(self.spec, self.layers, self.catalogue), self.spec.material.name
        if not entry and not is_inherited:
            return False
        library = self.catalogue.library_of(self.layers)
        ours = {family for families in materials_in(name).values() for family in families}
        is_ours = defaultdict[str, bool](bool)
        for found, other in library_names_in(library, text):
            is_ours[found] |= stands_for(library, entry, found, other) if entry else other.family in ours
        return not all(is_true or holds(words_of(name), [found]) for found, is_true in is_ours.items())

    def _is_of(self, named: Mapping[str, set[str]], text: str, *, is_inherited: bool) -> bool:
        """Whether one of the words is true of the material. One outside the library is known only by its name."""
        entry, name = entry_in_use(self.spec, self.layers, self.catalogue), self.spec.material.name
        ours = {entry.family} & all_families() if entry else set()
        ours = ours or {family for families in materials_in(name).values() for family in families}
        if not ours and not is_inherited:
            return True
        words = pieces(text)
        for word, families in named.items():
            grade = "".join(words[words.index(word) + 1 :][:1]) if word in words else ""
            spelt = f"{word} {grade}" if grade.isdigit() or (len(grade) <= 2 and word.startswith("igl")) else word
            if entry and (spelt.strip() != word or not families):  # a grade, such as SAE 660 or iglidur J
                is_ours = is_true_of(entry, spelt)
            elif entry and entry.family == _LINED and _LINED in families and word in words:  # DU is not DX
                liners = set().union(*materials_in(" ".join((entry.name, *entry.described_as))).values())
                is_ours = is_true_of(entry, word) or bool(families & liners - {_LINED})
            else:
                is_ours = bool(families & ours)
            if is_ours or (not (entry and families) and set(pieces(spelt)) <= set(pieces(name))):
                return True
        return False

    def _is_our_result(self, stated: Statement) -> bool:
        """Whether the sheet's own p, v or p·v agrees with ours, with or without the service factor.

        A higher p or v is refused, since it may be the duty that counts.
        """
        kind, limit, usual_units = _RESULTS[stated.key]
        ours, factors = self.results.get(stated.key, ()), {1.0, *self.values("service_factor")}
        texts = [stated.text] if has_unit(stated.text) else [f"{stated.text} {unit}" for unit in usual_units]
        for text in (each for each in texts if numbers.value_of(each, kind) is not None):
            theirs = read_quantity(text, kind)
            last_digit = theirs.value / (theirs.number or 1) / 10 ** numbers.decimals_of(text)
            slack = min(last_digit / 2, theirs.value / 4)
            if any(math.isclose(theirs.value, o / f, rel_tol=_ROUNDING, abs_tol=slack) for o in ours for f in factors):
                return True
            if stated.key != "pv" and len(texts) == 1 and theirs.value > max(ours, default=0):
                raise SpecError(
                    stated.place.problem(None, Message("list.result-too-high", text=quoted(text), limit=limit))
                )
        return False


def _halves(key: str, quantity: Quantity) -> list[float]:
    """Its value, and for an angle the other way to say it."""
    return [quantity.value * factor for factor in {"swing": (1, 0.5), "half_angle": (1, 2)}.get(key, (1,))]
