"""A block's texts by what each gives, for restating them."""

from collections.abc import Mapping
from typing import NamedTuple

from reportgen.errors import Refusal
from reportgen.spec.meaning.entries import term_of, text_of
from reportgen.spec.text.nodes import Entry
from reportgen.spec.text.numbers import DASHES, kinds_of_unit, kinds_of_value
from reportgen.spec.text.quantity import Quantity, has_unit, plain_number, read_quantity
from reportgen.spec.units import Kind
from reportgen.spec.words.vocabulary import vocabulary

# Beside a nut's thread, where they are lengths
_OF_A_THREAD = {"d": "major_diameter", "diameter": "major_diameter", "p": "pitch", "P": "pitch"}


class Restated(NamedTuple):
    key: str  # empty for what only repeats the rated figures, or is unread
    text: str
    names: tuple[str, ...]  # of the entries that it replaces
    is_unread: bool = False


class Typed:
    def __init__(self, entries: Mapping[str, Entry], block: str, part_type: str) -> None:
        self.part_type = part_type
        self.texts: dict[str, str] = {}
        self.names: dict[str, str] = {}  # by key, or by the figure that is restated
        for name, entry in entries.items():
            if (text := text_of(entry.node)) not in ("", *DASHES) and not entry.node.reported:
                term = term_of(entry, block)
                self.texts[name] = f"{text} {term.unit}" if term.unit and not has_unit(text) else text
                has_a_remark = len(term.unit) > 1 and not kinds_of_unit(term.unit)  # as "radius (crank)" has
                word = "" if has_a_remark else term.word
                gives = vocabulary().restated_as(entry.typed_key) or vocabulary().restated_as(word)
                if part_type == "lead_screw" and Kind.LENGTH in kinds_of_value(self.texts[name]):
                    gives = gives or _OF_A_THREAD.get(word, "")
                meanings = term.settled(part_type, text)
                self.names.setdefault(gives or (meanings[0].key if len(meanings) == 1 else ""), name)

    def __contains__(self, gives: str) -> bool:
        return gives in self.names

    def text(self, gives: str) -> str:
        return self.texts[self.names[gives]] if gives in self else ""

    def read(self, gives: str, kind: Kind) -> Quantity:
        quantity = read_quantity(self.text(gives), kind)
        if quantity.dot_may_group and not quantity.us:
            raise Refusal("it may be thousands")
        return quantity

    def restated(self, key: str, text: str, *used: str, is_unread: bool = False) -> Restated:
        return Restated(key, text, tuple(self.names[each] for each in used if each in self), is_unread)


def figure(number: float, unit: str) -> str:
    return f"{plain_number(round(number, 9))} {unit}"
