"""Tells whether a title, a heading or a note states something that bears on the rating."""

import re

from reportgen.errors import quoted
from reportgen.spec.account import Doubt
from reportgen.spec.sources.columns import TELLING_KINDS
from reportgen.spec.text.quantity import tidy
from reportgen.spec.units import Kind
from reportgen.spec.words import advice
from reportgen.spec.words.spelling import kinds_of_unit, pieces
from reportgen.spec.words.vocabulary import vocabulary

_LONGEST = 500
_DUTIES = ("load", "axial_load", "speed", "temperature", "service_factor")
_UNIT_AFTER_A_NUMBER = re.compile(r"(?<![\w.-])[-+]?\d[\d.,]* ?([°a-zA-Z][^\s,;)]*)")
_SCALE = re.compile(
    r"thousand|tausend|doubl|doppel|multipl|\d ?%|\d[.,]\d|(?<!\w)[x×] ?\d|\d ?[x×](?!\w)", re.IGNORECASE
)
_ONLY_A_SCALE = re.compile(r"\(?([x×] ?10\S*|in (thousands|tausend))\)?", re.IGNORECASE)
_WORD_BEFORE_A_NUMBER = re.compile(r"([^\W\d]+)\W+(?:(?:of|is|are|to|up to|max|von|ist|bis)\W+)?\d", re.IGNORECASE)


def passed_over(text: str) -> Doubt:
    return Doubt("list-text-passed-over", quoted(tidy(text))[1:-1])


def has_a_duty_unit(text: str) -> bool:
    """Not a length: a title may name the machine's size."""
    units = _UNIT_AFTER_A_NUMBER.findall(text[:_LONGEST])
    return any(kinds_of_unit(unit.rstrip(".")) & TELLING_KINDS - {Kind.LENGTH} for unit in units)


def states_a_duty(text: str) -> bool:
    """As "Temperature up to 90" and "Double all loads" do, and "Bearing loads, line 4" does not."""
    text = text[:_LONGEST]
    if has_a_duty_unit(text) or _ONLY_A_SCALE.fullmatch(text):
        return True
    hint = advice.hinted_at(text)
    if hint == "service_factor" and re.search("fa[ck]tor", text, re.IGNORECASE):
        return True
    numbered = any(advice.hinted_at(word) in _DUTIES for word in _WORD_BEFORE_A_NUMBER.findall(text))
    return numbered or (hint in _DUTIES and _SCALE.search(text) is not None)


def mentions_a_material(text: str) -> bool:
    return any(word in vocabulary().materials for word in pieces(text[:_LONGEST]))
