"""Lays the variables and the checks of a spec's files on one another. The nearest value enters every formula."""

import math
import re
from collections.abc import Collection, Mapping
from difflib import get_close_matches

from reportgen import limits
from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.account import Displaced
from reportgen.spec.formulas.amounts import read_amount
from reportgen.spec.formulas.dimensions import described, dimension_of
from reportgen.spec.formulas.model import OwnCheck, Stated, Variable
from reportgen.spec.formulas.scope import needs
from reportgen.spec.formulas.syntax import RESERVED, is_name, parse, renamed
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import file_of
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given, Reading, values_of

TRIED = "--set"
_LONGEST_SYMBOL = 4  # characters
_SURELY_A_SLIP = 0.85  # how alike two names are


class Definitions:
    """Variables and checks, each with the place of the value that is in force."""

    def __init__(self, reading: Reading, layers: Layers, tried: Mapping[str, str]) -> None:
        self.reading = reading
        self.variables: dict[str, Variable] = {}
        self.checks: dict[str, OwnCheck] = {}
        self.places: dict[str, Given] = {}  # by a variable's name, or a check's id and key
        self.declared: dict[str, Given] = {}  # every variable, with or without a value
        self.unreadable: set[str] = set()  # it has been reported
        self.displaced: dict[str, list[Displaced]] = {}  # by a variable's name or a check's id
        for block in layers.blocks("variables"):
            for name, given in block.items():
                self._lay_variable(name, given)
        if len(self.declared) > limits.VARIABLES:
            self._refuse(layers.where("variables"), Message("too-many-variables", limit=limits.VARIABLES))
        for name in tried.keys() & self.variables.keys():
            self._try(name, tried[name])
        for file in layers.files:
            for item in file["checks"].value or () if "checks" in file else ():
                self._lay_check(item)
        if len(self.checks) > limits.OWN_CHECKS:
            self._refuse(layers.where("checks"), Message("too-many-checks", limit=limits.OWN_CHECKS))

    def refuse_unused(self, used: Collection[str]) -> None:
        """A variable of the part's own must be used. An inherited one may serve other parts, unless it is a slip."""
        for name, given in self.declared.items():
            if name in used:
                continue
            farther = [each for each in used if each in self.declared and self.declared[each].level > given.level]
            if given.level == 0 and (meant := _alike(name, farther, 0.7)):
                self._refuse(given, Message("variable-misspelt", name=quoted(name), meant=meant))
            elif given.level == 0:
                self._refuse(given, Message("variable-unused", name=quoted(name)))
            elif meant := _surely_meant(name, farther):
                self._refuse(given, Message("variable-misspelt", name=quoted(name), meant=meant))

    def differing(self, of_a_case: Block) -> Block:
        """Those of a case's variables that do not just repeat the part's."""

        def repeats(name: str, given: Given) -> bool:
            shared = self.declared.get(name)
            return bool(shared and values_of(shared.value or {}) == values_of(given.value or {}))

        return {name: given for name, given in of_a_case.items() if not repeats(name, given)}

    def copy_for_case(self, number: int, own: Block, used: Collection[str]) -> dict[str, str]:
        """A case's own variables, and those of `used` that stand on them, under new names, which are returned."""
        following = [name for name in used if name in self.variables and name not in own]
        following = [name for name in following if own.keys() & needs([self.variables[name].stated], self.variables)]
        names = {name: f"{name}_{number}" for name in (*own, *following)}
        for name, new in names.items():
            given = own.get(name) or self.declared[name]
            if new in self.declared or (name in self.places and self.places[name].level < given.level and name in own):
                self._refuse(
                    given, Message("variable-of-a-case-overruled", name=quoted(new if new in self.declared else name))
                )
            if name in self.variables:
                self.variables[new], self.places[new] = self.variables[name]._replace(name=new), self.places[name]
                self.displaced[new] = [*self.displaced.get(name, ())]
            if name in self.declared:
                self.declared[new] = self.declared[name]
            if name in own:
                self._lay_variable(new, given)
            if variable := self.variables.get(new):
                if name in own and variable.formula:
                    self._refuse(given, Message("formula-not-here"))
                self.variables[new] = variable._replace(formula=renamed(variable.formula, names), of_a_case=name)
        return names

    def _lay_variable(self, name: str, given: Given) -> None:
        """A new value keeps the label, but not the source of the old one."""
        if not is_name(name) or name in RESERVED:
            code = "variable-reserved" if name in RESERVED else "variable-name"
            self._refuse(given, Message(code, name=quoted(name), limit=limits.NAME_CHARACTERS))
            self.unreadable.add(name)
            return
        before = values_of(self.declared[name].value or {}) if name in self.declared else {}
        block: Block = given.value or {}
        texts = {key: text for key, text in values_of(block).items() if key != "value"}
        old = self.variables.get(name)
        self.declared[name] = given
        if "value" not in block and given.value is not None:
            if old and texts:
                self.variables[name] = old._replace(**texts)
            elif old:
                self._refuse(given, Message("variable-without-value", name=quoted(name)))
            return
        stated = self._stated(block.get("value"))
        if stated is None:
            self.variables.pop(name, None)
            self.unreadable.add(name)
            return
        texts.setdefault("label", old.label if old else before.get("label", ""))
        new = _variable(name, stated)._replace(**texts)
        if old and not _is_same(old.stated, stated):
            self._displace(name, f"variables.{name}", old.stated, self.places[name], f"variables.{name}")
        self.variables[name], self.places[name] = new, block["value"]

    def _try(self, name: str, text: str) -> None:
        old, place = self.variables[name], self.places[name]
        try:
            stated = _read(text)
            if old.quantity and isinstance(stated, Quantity) and stated.kind != old.quantity.kind:
                found, wanted = (described(dimension_of(each.kind)) for each in (stated, old.quantity))
                raise Refusal(Message("tried-dimension", found=found, wanted=wanted))
        except Refusal as refusal:
            self._refuse(place, Message("within", where=f"{TRIED} {name}", message=refusal.message))
            return
        self._displace(name, f"variables.{name}", old.stated, place, TRIED)
        self.variables[name] = _variable(name, stated)._replace(label=old.label, in_place_of=_typed(old.stated))

    def _lay_check(self, item: Given) -> None:
        """The checks of all files hold. A nearer one replaces only that of the same name."""
        block: Block = item.value
        if missing := [key for key in ("name", "value", "limit") if key not in block]:
            self._refuse(item, Message("check-incomplete", keys=", ".join(missing)))
            return
        value, limit, texts = self._stated(block["value"]), self._stated(block["limit"]), values_of(block)
        if value is None or limit is None or "name" not in texts:
            return
        check = OwnCheck(" ".join(texts["name"].split()), value, limit, texts.get("source", ""))
        if len(check.name) > limits.NAME_CHARACTERS:
            self._refuse(block["name"], Message("check-name-too-long", limit=limits.NAME_CHARACTERS))
        old = self.checks.get(check.id)
        for key in ("value", "limit"):
            place = self.places.get(f"{check.id}.{key}")
            if place and place.level == item.level:
                self._refuse(block["name"], Message("check-repeated", name=quoted(check.name)))
                return
            if old and place and not _is_same(getattr(old, key), getattr(check, key)):
                field = f"checks[{check.name}].{key}"
                self._displace(check.id, field, getattr(old, key), place, field)
            self.places[f"{check.id}.{key}"] = block[key]
        self.checks[check.id] = check

    def _stated(self, given: Given | None) -> Stated | None:
        if given is None or given.value is None:
            return None
        try:
            stated = _read(given.value)
        except Refusal as refusal:
            self.reading.refuse(given.place, given.field, refusal.message)
            return None
        if isinstance(stated, Quantity):
            self.reading.heed_separators(stated, given.field, given.place)
        return stated

    def _displace(self, owner: str, field: str, old: Stated, place: Given, by: str) -> None:
        self.displaced.setdefault(owner, []).append(Displaced(field, _typed(old), file_of(place), by))

    def _refuse(self, given: Given, message: str) -> None:
        self.reading.refuse(given.key_place, given.field, message)


def _read(text: str) -> Stated:
    text = " ".join(text.split())
    if not text.startswith("="):
        return read_amount(text)
    parse(text)
    return text


def _variable(name: str, stated: Stated) -> Variable:
    return Variable(name, stated) if isinstance(stated, Quantity) else Variable(name, None, stated)


def _typed(stated: Stated) -> str:
    return stated.typed if isinstance(stated, Quantity) else stated


def _is_same(one: Stated, other: Stated) -> bool:
    if isinstance(one, Quantity) and isinstance(other, Quantity):
        return one.kind == other.kind and math.isclose(one.value, other.value, rel_tol=1e-9)
    return one == other


def _surely_meant(name: str, others: Collection[str]) -> str | None:
    """Symbols such as F_x and F_y are alike by design, and so are d and D. Words are not."""
    if len(name) <= _LONGEST_SYMBOL:
        return None
    bare = {each.lower().replace("_", ""): each for each in others}
    is_a_word = not re.search(r"[\d_]", name)
    return bare.get(name.lower().replace("_", "")) or (_alike(name, others, _SURELY_A_SLIP) if is_a_word else None)


def _alike(name: str, others: Collection[str], cutoff: float) -> str | None:
    by_letters = {each.lower(): each for each in others}
    found = get_close_matches(name.lower(), list(by_letters), 1, cutoff)
    return by_letters[found[0]] if found else None
