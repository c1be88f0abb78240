"""Reduces a word to what counts in it, and tells which kinds of quantity a unit can measure."""

import re
import unicodedata
from functools import lru_cache

from reportgen.errors import Refusal
from reportgen.spec.text.quantity import read_quantity, tidy
from reportgen.spec.units import Kind

DASHES = ("-", "–", "—", "n/a", "N/A")  # "does not apply"
_PLAIN = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "⌀": "ø", "∅": "ø", "·": "", "'": "", "’": "", "×": " x "})
_LEADING_NUMBER = re.compile(r"[Øø⌀]?[\d\s.,'’±+-]*?(?=1/[a-z]|[^\d\s.,'’±+-]|$)")
_FIGURE = re.compile(r"[-+±Øø⌀<>≤≥~]? ?[.,]?\d(?!/[a-z])")  # but not the unit 1/min


def pieces(text: str) -> list[str]:
    """The words of a name, in lower case and without punctuation."""
    plain = unicodedata.normalize("NFKC", tidy(text)).casefold().translate(_PLAIN)
    return re.findall(r"[ø#%]|[^\W_ø]+", plain)


def one_slip_apart(typed: str, word: str) -> bool:
    """Whether one letter was dropped, added, changed, or swapped with its neighbour."""
    if typed == word or abs(len(typed) - len(word)) > 1:
        return False
    at = next((i for i, (a, b) in enumerate(zip(typed, word, strict=False)) if a != b), min(len(typed), len(word)))
    ours, theirs = typed[at:], word[at:]
    swapped = ours[1::-1] + ours[2:]
    return ours[1:] in (theirs, theirs[1:]) or theirs in (swapped, theirs[:1] + ours)


def is_figure(text: str) -> bool:
    return _FIGURE.match(text) is not None


def is_zero(text: str) -> bool:
    return re.fullmatch(r"0+([.,]0*)?( ?[a-zA-Z]+)?", text) is not None


def is_unit(text: str, kind: Kind) -> bool:
    return kind in kinds_of_unit(text)


@lru_cache(maxsize=4096)
def kinds_of_unit(text: str) -> frozenset[Kind]:
    def measures(kind: Kind) -> bool:
        try:
            return read_quantity(f"2 {text}", kind).unit == text
        except Refusal:
            return False

    return frozenset(filter(measures, Kind)) if 0 < len(text) <= 60 else frozenset()


@lru_cache(maxsize=4096)
def kinds_of_value(text: str) -> frozenset[Kind]:
    """By its unit alone, so that a fault in the number is reported under the right key."""
    text = tidy(text[:100])
    number = _LEADING_NUMBER.match(text)
    if not (number and is_figure(text)):
        return frozenset()
    return kinds_of_unit(re.sub(r"^(/\d+|[eE][-+]?\d+) ?", "", text[number.end() :]))
