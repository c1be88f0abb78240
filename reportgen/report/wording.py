"""Words and numbers in the report's language and units. All text comes from templates/languages/."""

import datetime
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

import yaml

from reportgen.engine.expression import Figure
from reportgen.engine.findings import Change, Check, Note, Verbatim
from reportgen.report import numbers, sequels
from reportgen.resources import TEMPLATES
from reportgen.spec.formulas.model import AUTHORS
from reportgen.spec.model import UNNAMED, Spec
from reportgen.spec.text.nodes import LOADER
from reportgen.spec.units import Kind

NO_BREAK = "\u00a0"
SYMBOL = re.compile(r"\$([^$]+)\$")  # a formula symbol in a language file, such as $p_allow$
_BEFORE_A_UNIT = re.compile(r" (?:(?=%)|(?<=\d )(?=h\b|°[CF]|mm\b|min\b|m/s|N/mm))")


@cache
def phrases(language: str) -> dict[str, str]:
    """The phrases of a language's files, one for each topic, under their dotted keys."""
    texts = (path.read_text(encoding="utf-8") for path in sorted((TEMPLATES / "languages").rglob(f"{language}.yaml")))
    return {key: phrase for text in texts for key, phrase in _flatten(yaml.compose(text, LOADER))}


@cache
def translated_remarks(language: str, kind: str = "") -> dict[str, str]:
    """The library's remarks, `names-` or `sources-`, under their English text: reworded, one loses its translation."""
    path = TEMPLATES / "languages" / "remarks" / f"{kind}to-{language}.yaml"
    return dict(yaml.load(path.read_text(encoding="utf-8"), LOADER)) if path.exists() else {}


def _flatten(block: Any, prefix: str = "") -> Iterator[tuple[str, str]]:
    """From the file's nodes, which takes a third of the time of loading it."""
    for key, node in block.value:
        if isinstance(node, yaml.MappingNode):
            yield from _flatten(node, f"{prefix}{key.value}.")
        else:
            yield f"{prefix}{key.value}", _BEFORE_A_UNIT.sub(NO_BREAK, node.value)


class Wording:
    def __init__(self, language: str, units: str) -> None:
        self.language, self.units, self.phrases = language, units, phrases(language)
        self._decimal = self.phrases["format.decimal"]

    def text(self, key: str, **details: object) -> str:
        phrase = self.phrases[key]
        return (SYMBOL.sub(lambda found: self.symbol(found[1]), phrase) if "$" in phrase else phrase).format(**details)

    def symbol(self, symbol: str) -> str:
        """With its subscripts translated: p_allow is p_zul in German."""
        letter, _, marks = symbol.partition("_")
        if not marks:
            return letter
        translated = ",".join(self.phrases.get(f"subscript.{mark}", mark) for mark in marks.split(","))
        return f"{letter}_{translated}"

    def number(self, value: float, digits: int = numbers.RESULT_DIGITS) -> str:
        return numbers.significant(value, digits).replace(".", self._decimal)

    def unit(self, kind: Kind) -> str:
        label = kind.unit(self.units).label
        return self.phrases.get(f"unit.{label}", label)

    def shown(self, kind: Kind, value: float) -> float:
        shown = kind.unit(self.units).express(value)
        return round(shown, 9) if kind is Kind.TEMPERATURE else shown  # so that 60 °F comes back from °C as 60

    def quantity(self, kind: Kind, value: float, digits: int = numbers.RESULT_DIGITS) -> str:
        return with_unit(self.number(self.shown(kind, value), digits), self.unit(kind))

    def figure(self, figure: Figure) -> str:
        """With its unit, and with no more digits than it is known to."""
        shown = numbers.known_to(self.shown(figure.kind, figure.value), figure.digits)
        return with_unit(self.number(shown), self.unit(figure.kind))

    def percent(self, share: float) -> str:
        return with_unit(self.number(100 * share, numbers.INPUT_DIGITS), "%")

    def utilisation(self, check: Check) -> str:
        if check.utilisation is None:
            return "–"
        return with_unit(numbers.utilisation(check).replace(".", self._decimal), "%")

    def comparison(self, check: Check) -> tuple[str, str]:
        """A check's value and limit, with enough digits to tell them apart."""
        value, limit = (self.shown(figure.kind, figure.value) for figure in (check.demand, check.capacity))
        short = numbers.known_to(limit, check.capacity.digits)
        limit = short if (value - short) * (value - limit) > 0 else limit
        short = numbers.known_to(value, check.demand.digits)  # as its step prints it, if that tells the same
        value = short if (short - limit) * (value - limit) > 0 and check.utilisation is None else value
        digits = numbers.RESULT_DIGITS
        while digits < 9 and numbers.rounded(value, digits) == numbers.rounded(limit, digits):
            digits += 1
        digits = digits if digits < 9 else numbers.RESULT_DIGITS
        return self.number(value, digits), self.number(limit, digits)

    def date(self, day: datetime.date) -> str:
        return self.phrases["format.date"].format(year=day.year, month=day.month, day=day.day)

    def input_name(self, key: str, part_type: str) -> str:
        return self.phrases.get(f"part.{part_type}.input.{key}") or self.phrases[f"input.{key}"]

    def note_details(self, note: Note, part_type: str) -> dict[str, str]:
        details = {}
        for name, detail in note.details.items():
            if isinstance(detail, Figure):
                details[name] = self.figure(detail)
            elif note.code in ("material-remark", "material-proviso"):
                details[name] = self.remark(str(detail))
            elif isinstance(detail, Verbatim):
                details[name] = str(detail)
            elif isinstance(detail, str):
                details[name] = self.phrases[f"choice.{detail}"]
            else:
                details[name] = ", ".join(self.in_sentence(self.input_name(key, part_type)) for key in detail)
        return details

    def check_name(self, id: str) -> str:
        """One of the author's is marked as such wherever it is named."""
        if id.startswith(AUTHORS):
            return self.text("workings.check", name=id.removeprefix(AUTHORS))
        return self.phrases.get(f"check.{id}", id)

    def material_name(self, name: str) -> str:
        """That of a built-in entry is translated."""
        return (
            self.text("material.unnamed")
            if name == UNNAMED
            else translated_remarks(self.language, "names-").get(name, name)
        )

    def result_name(self, id: str, part_type: str) -> str:
        return self.phrases.get(f"part.{part_type}.result.{id}") or self.phrases[f"result.{id}"]

    def remark(self, text: str) -> str:
        """Those of the built-in library are translated; a company's own stays as it was written."""
        return translated_remarks(self.language).get(text, text)

    def note(self, note: Note, part_type: str) -> str:
        text = self.text(f"note.{note.code}", **self.note_details(note, part_type))
        return (text + sequels.after_note(note, self)).replace(NO_BREAK, " ")

    def reservation(self, note: Note, part_type: str) -> str:
        """One line to stand beside the verdict. A note that is short enough has no second wording."""
        key = f"reservation.{note.code}"
        key = key if key in self.phrases else f"note.{note.code}"
        text = self.text(key, **self.note_details(note, part_type))
        return (text + sequels.after_reservation(note, self)).replace(NO_BREAK, " ")

    def in_sentence(self, name: str) -> str:
        """A name as it stands inside a sentence. German keeps its capitals."""
        return name if self.phrases["format.nouns"] == "capitalised" else name[:1].lower() + name[1:]

    def change(self, change: Change, part_type: str) -> str:
        text = self.text(
            "remedy.follows" if change.follows else "remedy.raise" if change.new > change.old else "remedy.lower",
            name=self.in_sentence(self.input_name(change.key, part_type)),
            old=self.quantity(change.kind, change.old),
            new=self.quantity(change.kind, change.new),
        )
        return self.text("remedy.in_case", change=text, case=change.case) if change.case else text


def with_unit(number: str, unit: str) -> str:
    return number + unit if unit in ("", "°") else number + NO_BREAK + unit


_wording = cache(Wording)


def wording_for(spec: Spec) -> Wording:
    return _wording(spec.report.language, spec.report.units)
