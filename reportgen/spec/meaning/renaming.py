"""Renames the words of one file to keys and choices, for one part type."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.account import Doubt
from reportgen.spec.field import Field, Form
from reportgen.spec.fit_fields import FITS
from reportgen.spec.forms import PartForm
from reportgen.spec.joint_fields import JOINT_GEOMETRY, OVERHANG, SCREW_DUTY
from reportgen.spec.life_fields import LIFE_SERVICE
from reportgen.spec.meaning.annotations import plain_figure, without_about
from reportgen.spec.meaning.conventions import conventions_at
from reportgen.spec.meaning.entries import MOST_KEYS, VERBATIM, term_of, text_of
from reportgen.spec.meaning.lone_words import must_be_alone
from reportgen.spec.meaning.rarer_meanings import rarer_meanings
from reportgen.spec.meaning.restating import restate
from reportgen.spec.meaning.unwrapping import with_its_unit
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.text.nodes import Document, Entry, Node, key_of
from reportgen.spec.text.numbers import (
    DASHES,
    LIST_INDEX,
    NUMBER,
    PLUS_MINUS,
    is_figure,
    is_formula,
    is_zero,
    kinds_of_value,
)
from reportgen.spec.text.quantity import has_unit, read_quantity
from reportgen.spec.units import Kind
from reportgen.spec.words import advice, sizes
from reportgen.spec.words.layout_words import has_one_of
from reportgen.spec.words.lubricants import is_short_of_its_class
from reportgen.spec.words.terms import Term, read_choice
from reportgen.spec.words.vocabulary import vocabulary

_MOTION_FIGURES = ("speed", "travel_speed", "velocity", "swing", "half_angle", "stroke", "frequency")
_IF_REPEATED = {  # the remedy, where two words give one key
    **dict.fromkeys(("temperature", *_MOTION_FIGURES), "duty"),
    **{"load": "load", "axial_load": "load", "speed": "speed", "service_factor": "factor"},
}
_ROUGHNESS = re.compile(r"\bR[az]\b", re.IGNORECASE)
_HOLD_BLOCKS = (
    "p_derating",
    "pv_derating",
    "origin",
    *VERBATIM,
)  # no figure with a unit, so the vocabulary need not be loaded
_BORES = ("diameter", "inner_diameter")
_BESIDE_A_THREAD = {"lead", "diameter", "pitch_diameter"}


class Context(NamedTuple):
    form: PartForm
    inherited: bool
    shared: bool  # the file holds defaults for parts of any type
    stands_alone: bool  # no other file gives inputs
    described: tuple[str, ...]  # the part's name, description and type, as typed


def renamed(document: Document, fields: Mapping[str, Field], context: Context) -> Document:
    return _Renaming(document, context).run(fields)


def _is_a_swing(term: Term, value: str) -> bool:
    """Whether a word for an angle has a value with ±, which settles that it is half of a swing."""
    is_to_and_fro = value.startswith(("±", "+/-", "+-")) and Kind.ANGLE in kinds_of_value(value.replace("+/-", "±"))
    return is_to_and_fro and vocabulary().is_an_angle(term.word)


def _is_an_angle(term: Term, value: str) -> bool:
    return bool(term.meanings) and Kind.ANGLE in kinds_of_value(value) and vocabulary().is_an_angle(term.word)


def _may_restate(entries: Mapping[str, Entry], fields: Mapping[str, Field]) -> bool:
    """A block of plain keys needs no restating, and so no vocabulary."""
    return not entries.keys() <= fields.keys() or bool("thread" in entries and entries.keys() & _BESIDE_A_THREAD)


def _same(first: str, second: str, field: Field) -> bool:
    try:
        if isinstance(field.form, Kind):
            return math.isclose(*(read_quantity(text, field.form).value for text in (first, second)), rel_tol=1e-6)
    except Refusal:
        return False
    return key_of(first) == key_of(second)


class _Renaming:
    def __init__(self, document: Document, context: Context) -> None:
        self.context, self.form = context, context.form
        self.headers = document.read_as  # of the columns that a base names
        self.inherited, self.shared = context.inherited, context.shared
        self.document = replace(
            document,
            problems=[*document.problems],
            doubts=[*document.doubts],
            statements=[*document.statements],
            read_as={},
            may_be_halves=[],
        )

    def run(self, fields: Mapping[str, Field]) -> Document:
        self.fields = fields
        self.document.root = self._node(self.document.root, Field(Form.BLOCK, "", fields=fields), "")
        self.document.read_as |= self.headers
        return self.document

    def _node(self, node: Node, field: Field, path: str) -> Node:
        if node.reported or path.rpartition(".")[2] in VERBATIM:
            return node
        if isinstance(node.value, dict) and field.form is Form.BLOCK:
            return node._replace(value=self._block(node.value, field.fields, path))
        if isinstance(node.value, list) and field.form is Form.BLOCKS:
            each = field._replace(form=Form.BLOCK)
            return node._replace(value=[self._node(item, each, f"{path}[{n}]") for n, item in enumerate(node.value, 1)])
        may_be_a_choice = field.choices and field.form is not Form.TEXTS and text_of(node)
        if may_be_a_choice and (choice := read_choice(text_of(node), field.choices)):
            if key_of(choice.name) != key_of(text_of(node)):
                word = self.document.read_as.get(path)
                self.document.read_as[path] = f"{word}: {text_of(node)}" if word else text_of(node)
                if path.endswith("lubrication") and is_short_of_its_class(text_of(node)):
                    self._leave_unread(Statement(word or "lubrication", text_of(node), node.place, Sort.RIVAL))
            return node._replace(value=choice.name)
        return node

    def _leave_unread(self, statement: Statement) -> None:
        self.document.statements += [statement._replace(sort=Sort.NOTE), statement]

    def _block(self, entries: Mapping[str, Entry], fields: Mapping[str, Field], path: str) -> dict[str, Entry]:
        block = LIST_INDEX.sub("", path)
        found: dict[str, Entry] = {}
        words: dict[str, str] = {}
        restated: dict[str, str] = {}
        if block in ("inputs", "inputs.cases", "material"):
            entries = {name: entry if name in _HOLD_BLOCKS else with_its_unit(entry) for name, entry in entries.items()}
        as_typed = entries
        if block.startswith("inputs") and len(entries) <= MOST_KEYS:
            entries = {name: plain_figure(entry) for name, entry in entries.items()}
        if block == "material":
            entries = {name: without_about(entry) for name, entry in entries.items()}
        is_restated = block == "material" or (block.partition(".")[0] == "inputs" and not self.shared)
        if is_restated and _may_restate(entries, fields):
            entries, restated, unread = restate(entries, block, self.form, inherited=self.inherited)
            for statement in unread:
                self._leave_unread(statement)
        for name, typed in sorted(entries.items(), key=lambda item: text_of(item[1].node) in DASHES):
            if len(self.document.problems) > limits.PROBLEMS_PER_SPEC:
                break  # the reader stops at its limit
            key, entry, word = self._entry(name, typed, fields, path, entries)
            if self._says_nothing(key, entry, block, found):
                continue
            if key in found and (entry.node.reported or found[key].node.reported):
                continue
            if key in found:
                self._refuse_second(found[key], entry, fields.get(key), f"{path}.{key}".lstrip("."))
                continue
            found[key] = entry
            if as_typed.get(name, typed) != typed:
                word = f"{as_typed[name].typed_key}: {text_of(as_typed[name].node)}"
            if key in fields:
                words[key] = restated.get(key, word)
            if block.startswith("inputs") and not entry.node.reported:
                self.document.doubts += rarer_meanings(key, as_typed.get(name, typed), word)
        if block == "inputs":
            self._spread_size(found, words, fields)
            self._settle_capital_d(found, words)
            self._refuse_lead_beside_thread(found)
        if block and block not in ("project", "report"):
            self.document.read_as |= {f"{path}.{key}": word for key, word in words.items()}
        return {
            key: entry._replace(node=self._node(entry.node, fields[key], f"{path}.{key}".lstrip(".")))
            if key in fields
            else entry
            for key, entry in found.items()
        }

    def _entry(
        self, name: str, entry: Entry, fields: Mapping[str, Field], path: str, beside: Mapping[str, Entry]
    ) -> tuple[str, Entry, str]:
        """The key, the entry with its header's unit, and the author's word unless that is the key itself."""
        value, block = text_of(entry.node), LIST_INDEX.sub("", path)
        is_plain = name in fields and key_of(entry.typed_key) == name
        if is_plain and not (block.startswith("inputs") and self._may_mean_another(name, value)):
            return name, entry, ""
        term = term_of(entry, block)
        if Kind.ANGLE not in term.kinds and "swing" in fields and _is_a_swing(term, value):
            return "swing", entry, term.word
        if "swing" in fields and Kind.ANGLE not in term.kinds and _is_an_angle(term, value):  # "rotation: 90°"
            self.document.problems.append(entry.place.problem(f"{path}.{name[:60]}", Message("advice.two-angles")))
            return "swing", entry._replace(node=entry.node._replace(reported=True)), ""
        meanings = term.settled(self.form.name, value)
        if not term.meanings or (is_plain and not meanings):
            return (name, entry, "") if is_plain else self._unknown(name, entry, fields, path, beside)
        self.document.german |= term.is_german
        if value not in DASHES and isinstance(entry.node.value, str):
            entry = entry._replace(node=entry.node._replace(value=term.with_unit(entry.node.value)))
        if "shaft_roughness" in term.keys and (mark := _ROUGHNESS.search(term.word)) and is_figure(value):
            figure = value if has_unit(value) else f"{value} {term.unit}"
            return "shaft_roughness", entry._replace(node=entry.node._replace(value=f"{mark[0]} {figure}")), term.word
        if "speed" in term.keys and Kind.VELOCITY in kinds_of_value(text_of(entry.node)) and self.form.name == "sleeve":
            return self._linear_speed(term, entry, path, beside)
        if len(meanings) != 1:
            return self._unsettled(term, entry, fields)
        key = meanings[0].key
        if meanings[0].is_reserved and not PLUS_MINUS.match(value):
            self.document.may_be_halves.append(entry.node.place)
        if self.inherited and is_plain and name != "speed" and (self.shared or key in beside or meanings[0].if_alone):
            return name, entry, ""  # a default for other part types, such as the bushes' length beside a nut
        if is_plain and key in beside and meanings[0].field.form is Kind.LENGTH:
            return name, entry, ""  # it is another dimension, then, and one that this part type does not have
        if term.unit and not term.kinds and key != "size" and not conventions_at(entry.place).has_headers:
            return self._unknown(name, entry, fields, path, beside)
        is_key = key_of(term.word) in (key, key_of(f"{block} {key}"), f"{block}.{key}", block, "pos")
        return key, entry, "" if is_key else term.word

    def _linear_speed(self, term: Term, entry: Entry, path: str, beside: Mapping[str, Entry]) -> tuple[str, Entry, str]:
        """A sleeve's speed in m/s is its velocity only if it slides. If it turns, it may be a belt's speed."""
        texts = {key: text_of(other.node) for other in beside.values() for key in term_of(other, "inputs").keys}
        slides = texts.get("stroke", "") not in ("", *DASHES) or read_choice(
            texts.get("motion", ""), ("reciprocating",)
        )
        if not (slides or any(has_one_of("sliding", text) for text in self.context.described)):
            self.document.problems.append(entry.node.place.problem(f"{path}.speed", Message("linear-speed")))
            return "speed", entry._replace(node=entry.node._replace(reported=True)), ""
        return "velocity", entry, term.word

    def _unknown(
        self, name: str, entry: Entry, fields: Mapping[str, Field], path: str, beside: Mapping[str, Entry]
    ) -> tuple[str, Entry, str]:
        if path.startswith("inputs") and not self.shared:
            fields = {key: field for key, field in fields.items() if self.form.takes(key)}
        meant, message = advice.unknown_key(entry, fields, self.fields, path)
        self.document.problems.append(entry.place.problem(f"{path}.{name[:60]}".lstrip("."), message))
        # So that the key which was meant is not also reported as missing
        return ("" if meant in beside else meant), entry._replace(node=entry.node._replace(reported=True)), ""

    def _may_mean_another(self, key: str, value: str) -> bool:
        """Whether a key may be a word for another, as a nut's length and a plate's speed are."""
        is_linear = key == "speed" and Kind.SPEED not in kinds_of_value(value) and not is_formula(value)
        return not self.form.takes(key) or key == "size" or is_linear

    def _unsettled(self, term: Term, entry: Entry, fields: Mapping[str, Field]) -> tuple[str, Entry, str]:
        value = text_of(entry.node)
        suited = [each for each in term.meanings if self.form.name in (each.part_types or {self.form.name})]
        if not suited and (self.shared or value in DASHES or is_zero(value)):
            return "", entry, ""
        if not suited:
            message = advice.wrong_part_type(term, self.form.name)
        elif value in DASHES:
            return "", entry, ""
        else:
            keys = advice.either(dict.fromkeys(meaning.key for meaning in suited))
            message = Message("word-not-settled", word=quoted(term.word), keys=keys)
        self.document.problems.append(entry.place.problem(None, message))
        if len(suited) == 1 and suited[0].key in fields:
            return suited[0].key, entry._replace(node=entry.node._replace(reported=True)), ""
        return "", entry, ""

    def _says_nothing(self, key: str, entry: Entry, block: str, found: Mapping[str, Entry]) -> bool:
        """Whether it only fills a column that does not apply to this part, with a dash or a load of zero."""
        value = text_of(entry.node)
        if not key or not block.startswith("inputs"):
            return not key
        has_blanks = conventions_at(entry.place).has_blanks
        if has_blanks and key in ("shaft_fit", "housing_fit") and not self.form.takes(key):
            return True  # it stays unread text
        if has_blanks and value in DASHES:
            unneeded = (*_MOTION_FIGURES, *self.form.printed, "size", *{"outer_diameter"} & set(self.form.optional))
            unneeded += (*OVERHANG, *SCREW_DUTY, *JOINT_GEOMETRY, *FITS, *LIFE_SERVICE)
            unneeded += ("load",) * ("pair_load" in found)
            return key in found or key in unneeded or not self.form.takes(key)
        return key == "axial_load" and not self.form.takes(key) and is_zero(value)

    def _refuse_second(self, first: Entry, second: Entry, field: Field | None, path: str) -> None:
        key = path.rpartition(".")[2]
        lone = next((each for each in (first, second) if must_be_alone(each, key, self.form.name)), None)
        may_add_up = lone and key in ("load", "axial_load")
        may_repeat = conventions_at(second.place).may_repeat
        if field and may_repeat and not may_add_up and _same(text_of(first.node), text_of(second.node), field):
            return
        if key == "load" and self.form.name in ("thrust_washer", "lead_screw"):
            remedy = Message("repeated.axial", type=self.form.name)
        elif lone:
            remedy = advice.not_alone(lone.typed_key, key)
        else:
            remedy = Message(f"repeated.{_IF_REPEATED.get(key, 'column' if may_repeat else 'key')}")
        message = Message(
            "word-repeated", first=quoted(first.typed_key), second=quoted(second.typed_key), remedy=remedy
        )
        self.document.problems.append(second.place.problem(path, message))

    def _spread_size(self, found: dict[str, Entry], words: dict[str, str], fields: Mapping[str, Field]) -> None:
        size = found.pop("size", None)
        word = words.pop("size", "") or "size"
        if size is None or size.node.reported or size.node.value == "":
            return
        text, unit = text_of(size.node), term_of(size, "inputs").unit
        try:
            figures = sizes.dimensions(text, self.form.name, unit, term_of(size, "inputs").word)
            if not all(map(has_unit, figures.values())):
                if conventions_at(size.place).may_repeat and _only_repeats(figures, found):
                    return
                raise Refusal(Message("size.no-unit", text=quoted(text)))
        except Refusal as refusal:
            if not (self.shared and self.form.name == "lead_screw"):
                self.document.problems.append(size.node.place.problem("inputs.size", refusal.message))
                unread = size._replace(node=size.node._replace(reported=True))
                found |= {key: unread for key in sizes.keys_of(self.form.name) if key not in found}
            return
        for key, figure in figures.items():
            if key not in found:
                found[key], words[key] = size._replace(node=size.node._replace(value=figure)), word
            elif not _same(figure, text_of(found[key].node), fields[key]):
                message = Message("size.contradicted", figure=quoted(text_of(found[key].node)), text=quoted(text))
                self.document.problems.append(found[key].node.place.problem(f"inputs.{key}", message))

    def _refuse_lead_beside_thread(self, found: dict[str, Entry]) -> None:
        """A lead that the designation does not give is refused: dropping it would leave a screw with one start."""
        if self.form.takes("thread") and "thread" in found and "lead" in found and "pitch_diameter" not in found:
            message = Message("lead-beside-thread", remedy=Message("advice.thread"))
            self.document.problems.append(found.pop("lead").place.problem("inputs.lead", message))

    def _settle_capital_d(self, found: dict[str, Entry], words: dict[str, str]) -> None:
        """A lone D is the shaft, with a doubt, only where no other file or figure could give the bore."""
        if words.get("outer_diameter") == "D" and not found.keys() & set(_BORES):
            entry = found.pop("outer_diameter")
            if self.context.stands_alone and self.form.name == "sleeve" and "wall_thickness" not in found:
                found["diameter"], words["diameter"] = entry, words.pop("outer_diameter")
                self.document.doubts.append(Doubt("capital-d", text_of(entry.node)))
                return
            self.document.problems.append(entry.place.problem(None, Message("which-capital-d")))
            bore = next((key for key in _BORES if self.form.takes(key)), "")
            found |= {bore: entry._replace(node=entry.node._replace(reported=True))} if bore else {}


def _only_repeats(figures: Mapping[str, str], found: Mapping[str, Entry]) -> bool:
    """Whether a size without a unit is a mere label, beside columns that give its numbers with their unit."""
    given = {key: text_of(found[key].node) for key in figures if key in found}
    numbers = (NUMBER.findall(text) == NUMBER.findall(figures[key]) for key, text in given.items())
    return len(given) >= 2 and all(numbers)
