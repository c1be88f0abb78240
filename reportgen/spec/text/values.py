"""Reads nodes into typed values by the field table, collecting every problem on the way."""

import math
import os
import re
import unicodedata
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from reportgen import limits
from reportgen.errors import Place, Problem, Refusal, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.field import Bound, Field, Form
from reportgen.spec.formulas.syntax import parse
from reportgen.spec.model import Curve, Friction
from reportgen.spec.text.counts import COUNTED, read_count
from reportgen.spec.text.dates import read_date
from reportgen.spec.text.nodes import Entry, Node, key_of
from reportgen.spec.text.phrases import noun_for
from reportgen.spec.text.quantity import CommaInDoubt, Quantity, read_quantity, tidy, two_readings
from reportgen.spec.text.ranges import ends_of
from reportgen.spec.text.unit_text import DanglingSlash
from reportgen.spec.units import Kind
from reportgen.spec.words.advice import unknown_key

_IN_GERMAN = {"nicht_bewertet": "not_rated"}
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufe00-\ufe0f\ufeff]")


class Given(NamedTuple):
    """A value with where it was given. A value of None could not be read, and has been reported."""

    value: Any
    field: str
    place: Place
    key_place: Place
    level: int = 0  # 0 in the spec itself, 1 in the file that it extends, and so on


Block = dict[str, Given]


def values_of(block: Block) -> dict[str, Any]:
    return {key: given.value for key, given in block.items() if given.value is not None}


def path_beside(place: Place, typed: str) -> str:
    """A path is relative to the file that names it."""
    return os.path.normpath(Path(place.source).parent / typed.replace("\\", "/"))


def nearest(word: str, candidates: Iterable[str], cutoff: float = 0.7) -> str | None:
    matches = get_close_matches(word[:60], list(candidates), 1, cutoff)
    return matches[0] if matches else None


class Reading:
    """The state of reading one spec, library or theme."""

    def __init__(self, problems: Iterable[Problem] = ()) -> None:
        self.problems = list(problems)[: limits.PROBLEMS_PER_SPEC]
        self.texts: list[tuple[str, Place, str]] = []
        self.decimal_comma = False
        self.german = False  # a sign other than a decimal comma, such as U/min
        self.written_in_german = False  # the spec itself asks for a report with decimal commas
        self.has_formulas = False
        self._grouped: list[tuple[str, Place, Quantity]] = []
        # What an earlier release took, and so a stored spec may hold. The ledger takes these over for a resolved spec.
        self.newly_refused: list[tuple[Place, str, str]] = []
        self._commas: list[Problem] = []  # those of the problems that a spec in US units does not have
        self._systems: set[tuple[Kind, bool]] = set()  # each kind that was typed, and whether in US units
        self._root: Mapping[str, Field] = {}

    def refuse(self, place: Place, field: str | None, message: str) -> None:
        self.problems.append(place.problem(field, message))
        if len(self.problems) >= limits.PROBLEMS_PER_SPEC:
            self.stop(place)

    def stop(self, place: Place) -> None:
        raise SpecError(
            [*self.problems, Problem(place.source, Message("stopped-after-errors", count=limits.PROBLEMS_PER_SPEC))]
        )

    def finish(self) -> None:
        """Raise all that was found, in the order of the file."""
        for each in self.newly_refused:
            self.refuse(*each)
        for field, place, quantity in self._grouped:
            if self._is_ambiguous(quantity):
                small = abs(quantity.number) / (1000 if quantity.comma_groups else 1)
                self.refuse(place, field, two_readings(quantity.typed, f"{small:.3f}", quantity.unit))
        if self.problems:
            raise SpecError(sorted(self.problems, key=lambda p: (p.source, p.line or 0, p.column or 0)))

    def settle_commas(self) -> None:
        """Once all files are read: "20,000 h" is no error if a force, or every length and pressure, is in US units.

        Any sign of German keeps it one.
        """
        others = {us for kind, us in self._systems if kind in (Kind.FORCE, Kind.LENGTH, Kind.PRESSURE)}
        if not (self.decimal_comma or self.german) and ((Kind.FORCE, True) in self._systems or others == {True}):
            self.problems = [problem for problem in self.problems if problem not in self._commas]

    def _is_ambiguous(self, quantity: Quantity) -> bool:
        if self.decimal_comma:
            return True
        return quantity.dot_may_group and (self.written_in_german or (self.german and quantity.second_reading))

    def document(self, root: Node, fields: Mapping[str, Field], level: int = 0) -> Block:
        if not isinstance(root.value, dict):
            message = Message("expected-keys", keys=", ".join(fields))
            raise SpecError([*self.problems, root.place.problem(None, message)])
        self._root = fields
        return self.block(root.value, fields, "", level)

    def block(self, entries: Mapping[str, Entry], fields: Mapping[str, Field], path: str, level: int) -> Block:
        block: Block = {}
        for key, entry in entries.items():
            name = f"{path}.{key[:60]}".lstrip(".")
            field, node = fields.get(key), entry.node
            if field is None:
                meant, message = unknown_key(entry, fields, self._root, path)
                self.refuse(entry.place, name, message)
                if meant and meant not in entries:  # so that it is not also reported as missing
                    block[meant] = Given(None, name, node.place, entry.place, level)
                continue
            if node.reported:
                block[key] = Given(None, name, node.place, entry.place, level)
                continue
            if node.value == "" and not node.cut_at_hash and field.form in _MAY_BE_EMPTY:
                continue
            try:
                if field.cold_end and field.cold_end not in entries and (ends := ends_of(_scalar(node))):
                    read = (self.value(node._replace(value=end), field, name) for end in ends)
                    cold, value = sorted(read, key=lambda end: end.value)
                    block[field.cold_end] = Given(cold, f"{path}.{field.cold_end}", node.place, entry.place, level)
                else:
                    value = self.value(node, field, name, level)
            except Refusal as refusal:
                self.refuse(node.place, name, refusal.message)
                value = None
            block[key] = Given(value, name, node.place, entry.place, level)
        return block

    def value(self, node: Node, field: Field, name: str, level: int = 0) -> Any:
        match field.form:
            case Kind():
                text = _scalar(node)
                if field.choices and (word := _IN_GERMAN.get(key_of(text), key_of(text))) in field.choices:
                    return word
                if tidy(text).startswith("="):
                    return self._formula(self._text(node, name), field.form, name)
                if field.form is Kind.TIME and name.endswith(COUNTED) and (count := read_count(text)):
                    return count
                found = self._quantity(text, field.form, field.bound, name, node.place, field.metres_in_mm)
                return found._replace(value=2 * found.value) if found.plus_minus and name.endswith("swing") else found
            case Form.TEXT:
                return self._text(node, name)
            case Form.TEXTS:
                items = node.value if isinstance(node.value, list) else [node]
                return tuple(_choice(i, field.choices) if field.choices else self._text(i, name) for i in items)
            case Form.PATH:
                text = _scalar(node).strip()
                if key_of(text) in field.choices:
                    return key_of(text)
                return path_beside(node.place, text)
            case Form.CHOICE:
                return _choice(node, field.choices)
            case Form.DATE:
                return read_date(tidy(_scalar(node)))
            case Form.FRICTION:
                return self._friction(node, name)
            case Form.CURVE:
                return self._curve(node, name)
            case Form.REMARKS:
                return self._remarks(node, name, level)
            case Form.BLOCK:
                return self._block(node, field, name, level)
            case Form.NAMED:
                return self._named(node, field, name, level)
            case Form.BLOCKS:
                if field.shorthand and isinstance(node.value, str):
                    node = node._replace(value=[node])
                if not isinstance(node.value, list):
                    raise Refusal(Message("expected-list"))
                return [
                    Given(
                        self._block(item, field, f"{name}[{n}]", level), f"{name}[{n}]", item.place, item.place, level
                    )
                    for n, item in enumerate(node.value, 1)
                ]

    def _block(self, node: Node, field: Field, name: str, level: int) -> Block:
        if isinstance(node.value, dict):
            return self.block(node.value, field.fields, name, level)
        if field.shorthand and isinstance(node.value, str):
            value = self.value(node, field.fields[field.shorthand], name, level)
            return {field.shorthand: Given(value, name, node.place, node.place, level)}
        raise Refusal(Message("expected-block"))

    def _named(self, node: Node, field: Field, name: str, level: int) -> Block:
        """Under their names as typed, in which case matters."""
        if not isinstance(node.value, dict):
            raise Refusal(Message("variables-unnamed"))
        named: Block = {}
        for typed, place, inner in node.value.values():
            path = f"{name}.{typed[:60]}"
            try:
                block = None if inner.reported else self._block(inner, field, path, level)
            except Refusal as refusal:
                self.refuse(inner.place, path, refusal.message)
                block = None
            named[self.text(typed, path, place)] = Given(block, path, inner.place, place, level)
        return named

    def _formula(self, text: str, kind: Kind, name: str) -> Quantity:
        """A formula as parsed. It gets its value once the variables of all layers are known."""
        if "variables" not in self._root or not name.startswith(("inputs.", "material.")) or ".origin." in name:
            raise Refusal(Message("formula-not-here"))
        parse(text := tidy(text))
        self.has_formulas = True
        return Quantity(math.nan, kind, text, formula=text)

    def _remarks(self, node: Node, name: str, level: int) -> Block:
        """Under their keys as typed. Which keys there are is known only once the part has been read."""
        if not isinstance(node.value, dict):
            raise Refusal(Message("expected-remarks"))
        remarks = {}
        for key, entry in node.value.items():
            field = f"{name}.{key[:60]}"
            try:
                remarks[entry.typed_key] = Given(
                    self._text(entry.node, field), field, entry.node.place, entry.place, level
                )
            except Refusal as refusal:
                self.refuse(entry.node.place, field, refusal.message)
        return remarks

    def text(self, text: str, field: str, place: Place) -> str:
        """One that is printed though it has no key. Empty if it is refused."""
        try:
            return self._text(Node(text, place), field[:60])
        except Refusal as refusal:
            self.refuse(place, field[:60], refusal.message)
            return ""

    def _text(self, node: Node, name: str) -> str:
        if not isinstance(node.value, str):
            raise Refusal(Message("expected-text"))
        if node.cut_at_hash:
            raise Refusal(Message("cut-at-hash"))
        text = _scalar(node)
        if control := _CONTROL.search(text):
            raise Refusal(Message("control-character-in-text", code=f"{ord(control[0]):04X}"))
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
        text = "\n".join(" ".join(line.split()) for line in text.split("\n")).strip()
        if not text.isascii():
            self.texts.append((name, node.place, text))
        return text

    def _quantity(
        self, text: str, kind: Kind, bound: Bound, name: str, place: Place, metres_in_mm: bool = False
    ) -> Quantity:
        if not text.strip():
            raise Refusal(Message("no-value", kind=noun_for(kind)))
        try:
            quantity = read_quantity(text, kind)
        except DanglingSlash as refusal:
            quantity = read_quantity(text, kind, lenient=True)
            self.newly_refused.append((place, name, refusal.message))
        except CommaInDoubt as refusal:
            quantity = read_quantity(re.sub("[,，]", "", text, count=1), kind)._replace(typed=tidy(text))
            self.refuse(place, name, refusal.message)
            self._commas.append(self.problems[-1])
        self._systems.add((kind, quantity.us))
        if not bound.admits(quantity.value):
            raise Refusal(
                Message("out-of-bounds", typed=quoted(quantity.typed), bound=Message(f"bound.{bound.name.lower()}"))
            )
        if metres_in_mm and quantity.dot_may_group and quantity.value == quantity.number < 10:
            quantity = quantity._replace(second_reading=True)
        self.heed_separators(quantity, name, place)
        return quantity

    def heed_separators(self, quantity: Quantity, name: str, place: Place) -> None:
        """A decimal comma in one figure casts doubt on a point in another."""
        self.decimal_comma |= quantity.decimal_comma
        self.german |= quantity.german
        if quantity.dot_may_group or quantity.comma_groups:
            self._grouped.append((name, place, quantity))

    def _friction(self, node: Node, name: str) -> Friction | Quantity:
        if isinstance(node.value, str) and tidy(node.value).startswith("="):
            return self._formula(self._text(node, name), Kind.NUMBER, name)
        if isinstance(node.value, list):
            ends = [_scalar(item) for item in node.value]
        else:
            ends = re.split(r"\bto\b|\bbis\b|\.{2,3}|…|(?<![eE])[-–]", _scalar(node))
        if len(ends) not in (1, 2) or not all(end.strip() for end in ends):
            raise Refusal(Message("expected-friction"))
        values = [self._quantity(end, Kind.NUMBER, Bound.FRACTION, name, node.place).value for end in ends]
        return Friction(min(values), max(values))

    def _curve(self, node: Node, name: str) -> Curve:
        if not isinstance(node.value, dict) or not node.value:
            raise Refusal(Message("expected-curve"))
        points = []
        for entry in node.value.values():
            at = self._quantity(entry.typed_key, Kind.TEMPERATURE, Bound.ABOVE_ABSOLUTE_ZERO, name, entry.place)
            factor = self._quantity(_scalar(entry.node), Kind.NUMBER, Bound.SHARE, name, entry.node.place)
            points.append((at, factor.value))
        if len({at.value for at, _ in points}) < len(points):
            raise Refusal(Message("curve-point-twice"))
        return tuple(sorted(points, key=lambda point: point[0].value))


_MAY_BE_EMPTY = (Form.TEXT, Form.TEXTS, Form.DATE, Form.PATH, Form.REMARKS, Form.BLOCK, Form.BLOCKS, Form.NAMED)


def _scalar(node: Node) -> str:
    if not isinstance(node.value, str):
        raise Refusal(Message("expected-one-value"))
    if len(node.value) > limits.TEXT_CHARACTERS:
        raise Refusal(Message("text-too-long", most=limits.TEXT_CHARACTERS))
    return node.value


def _choice(node: Node, choices: tuple[str, ...]) -> str:
    by_key = {key_of(choice): choice for choice in choices}
    typed = key_of(_scalar(node).replace("–", "-"))
    if typed in by_key:
        return by_key[typed]
    details = {"typed": quoted(_scalar(node)), "choices": ", ".join(choices)}
    if meant := nearest(typed, by_key):
        raise Refusal(Message("misspelt-choice", meant=by_key[meant], **details))
    raise Refusal(Message("no-choice", **details))
