"""The `columns` block of a base, in which the author says what each column of a list is."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple
from unicodedata import normalize

from reportgen import limits
from reportgen.errors import Place, Problem, Refusal, SpecError, quoted
from reportgen.files import read_bytes
from reportgen.messages import Message
from reportgen.spec.field import Field
from reportgen.spec.fields import CASE, spec_fields
from reportgen.spec.text.nodes import Entry, key_of, read_document
from reportgen.spec.text.numbers import PLUS_MINUS, kinds_of_unit, value_of
from reportgen.spec.text.quantity import tidy
from reportgen.spec.text.rows import TITLE_ROWS, Sheet
from reportgen.spec.text.values import nearest, path_beside
from reportgen.spec.units import Kind
from reportgen.spec.words.terms import LIST, NO_CELL, Term, read_term
from reportgen.spec.words.vocabulary import Meaning

NOTE, IGNORE, CASES, VARIABLES = "note", "ignore", "inputs.cases", "variables"
_BLOCKS = ("inputs", "part", "material", "criteria", "project", "report")
_MEANINGS = {
    f"{block}.{key}".removeprefix("inputs."): Meaning(block, key, field)
    for block in _BLOCKS
    for key, field in spec_fields(())[block].fields.items()
    if field.form not in NO_CELL
} | {f"case.{key}": Meaning(CASES, key, CASE[key]) for key in ("name", "share")}
TARGETS = (*_MEANINGS, NOTE, IGNORE)  # and variables.NAME
_SHORT = {"material": "material.base", "part": "part.name", "project": "project.name", "share": "case.share"}
_IN_BRACKETS = re.compile(r"[\[(] ?([^\[\]()]+?) ?[\])]")
_WITH_A_UNIT = re.compile(r"([^\[(]+?) ?(?:\[(.*)\]|\((.*)\))?")


class Target(NamedTuple):
    """What one column is."""

    name: str  # as it stands under `columns`
    unit: str = ""
    meaning: Meaning | None = None  # None for a note, and for a column to ignore

    @property
    def kinds(self) -> frozenset[Kind]:
        """Those that its unit may measure."""
        if self.meaning is None or self.meaning.block == VARIABLES:
            return frozenset(Kind if self.meaning else ())
        form = Kind.LENGTH if self.meaning.key == "size" else self.meaning.field.form
        return frozenset([form] if isinstance(form, Kind) else ())


class Named(str):
    """A label that the base names. It is the same text as before, and `term_of` gives the author's meaning for it."""

    target: Target
    word: str
    own_unit: str  # the one that the list itself gives

    @property
    def term(self) -> Term:
        meaning = self.target.meaning
        return Term(self.word, self.own_unit or self.target.unit, (meaning,) if meaning else ())

    @property
    def objection(self) -> str:
        """Where the header says otherwise than the base."""
        target, own = self.target, self.own_unit
        if target.kinds and PLUS_MINUS.search(self) and target.name != "half_angle":
            return Message("columns.sign", key=target.name)
        if not (target.unit and own) or own == target.unit:
            return ""
        sizes = ((value_of(f"2 {own}", kind), value_of(f"2 {target.unit}", kind)) for kind in target.kinds)
        agrees = any(ours and theirs and math.isclose(ours, theirs) for ours, theirs in sizes)
        return "" if agrees else Message("columns.other-unit", own=own, unit=target.unit)


class NamedColumns(NamedTuple):
    targets: Mapping[str, Target] = {}  # by header

    @property
    def has_cases(self) -> bool:
        return any(target.name == "case.name" for target in self.targets.values())

    def mark(self, label: str) -> str:
        """The label as a Named, if the base names it with or without its unit."""
        if not self.targets or not 0 < len(label) <= 200:
            return label
        text, term = tidy(label), read_term(label, LIST)
        unit = PLUS_MINUS.sub("", term.unit).strip()
        word, unit = (term.word, unit) if kinds_of_unit(unit) else (text, "")
        target = (
            self._find(text)
            or self._find(PLUS_MINUS.sub("", word).strip())
            or self._find(text.partition(" [")[0] * bool(unit))
        )
        if target is None and self.has_cases and read_term(label, CASES).keys == {"share"}:
            target, unit = Target("case.share", "", _MEANINGS["case.share"]), read_term(label, CASES).unit
        if target is None:
            return label
        plain = normalize("NFKC", text)
        others = (*_IN_BRACKETS.findall(plain), *re.split("[ _]", plain)[1:][-1:])
        named = Named(label)
        named.target, named.word = target, word
        unit = unit or next((each for each in others if kinds_of_unit(each) & target.kinds), "")
        named.own_unit = unit if target.kinds else ""
        return named

    def _find(self, header: str) -> Target | None:
        """Case counts only in a symbol, such as d and D."""
        alike = (target for name, target in self.targets.items() if len(name) > 2 and key_of(name) == key_of(header))
        return self.targets.get(header) or next(alike, None)

    def marked(self, sheet: Sheet) -> Sheet:
        """Every cell that may be a label is marked: those at the top, and all of a sheet that may be turned."""
        if not self.targets:
            return sheet
        count = limits.TABLE_COLUMNS if len(sheet.rows) <= limits.TABLE_COLUMNS else TITLE_ROWS
        rows = [replace(row, cells=[*map(self.mark, row.cells)]) for row in sheet.rows[:count]]
        return replace(sheet, rows=rows + sheet.rows[count:])


def named_columns(base: str | None) -> NamedColumns:
    """Those of the base and of the files that it extends. For each header the nearest holds."""
    targets: dict[str, Target] = {}
    problems: list[Problem] = []
    for header, place, text in _entries(base):
        try:
            if not any(key_of(header) == key_of(other) and len(other) > 2 for other in targets):
                targets.setdefault(header, _target(text))
        except Refusal as refusal:
            problems.append(place.problem(f"columns.{header[:60]}".rstrip("."), refusal.message))
    if problems:
        raise SpecError(problems)
    return NamedColumns(targets)


def _entries(path: str | None) -> Iterator[tuple[str, Place, str]]:
    """Each header, and what it is. A file that cannot be read ends the search; each row reports it."""
    for _ in range(limits.EXTENDS_DEPTH if path else 0):
        try:
            root = read_document(read_bytes(str(path), limits.SPEC_BYTES), str(path)).root
        except SpecError:
            return
        block = root.child("columns")
        if block and block.value:
            entries = block.value.values() if isinstance(block.value, dict) else [Entry("", block.place, block)]
            for header, _, node in entries:
                yield tidy(header), node.place, node.value if header and isinstance(node.value, str) else ""
        if not root.text("extends"):
            return
        path = path_beside(root.place, root.text("extends"))


def _target(text: str) -> Target:
    found = _WITH_A_UNIT.fullmatch(tidy(text[:200]))
    if not found:
        raise Refusal(Message("columns.form"))
    typed, unit = found[1], (found[2] or found[3] or "").strip()
    block, _, variable = typed.partition(".")
    name = key_of(typed).removeprefix("inputs.")
    name = _SHORT.get(name, name)
    if key_of(block) == VARIABLES and variable.isidentifier():
        kind = min(kinds_of_unit(unit), key=list(Kind).index, default=Kind.NUMBER)
        return Target(f"{VARIABLES}.{variable}", unit, Meaning(VARIABLES, variable, Field(kind, "")))
    if name not in TARGETS:
        meant = next((each for each in TARGETS if each.endswith(f".{name}")), None) or nearest(name, TARGETS)
        raise Refusal(Message("columns.did-you-mean" if meant else "columns.no-key", key=quoted(typed), meant=meant))
    target = Target(name, unit, _MEANINGS.get(name))
    if unit and not kinds_of_unit(unit) & target.kinds and name != "shaft_roughness":
        raise Refusal(Message("columns.no-unit-of", unit=quoted(unit), key=name))
    return target


def line_to_add(header: str, *, lacks_a_unit: bool = False) -> str:
    """For the base's `columns`, with the key left open."""
    header = tidy(header)
    is_plain = re.fullmatch(r"\w[\w ./°()-]*", header)
    return f"{header if is_plain else json.dumps(header, ensure_ascii=False)}: KEY{' [UNIT]' * lacks_a_unit}"


def term_of(label: str) -> Term:
    """What a header may mean: by the base's `columns`, or else by the vocabulary."""
    return label.term if isinstance(label, Named) else read_term(label, LIST)
