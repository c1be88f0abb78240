"""Reads a lubrication that is given in words, such as "hydraulic oil ISO VG 46"."""

import re

from reportgen.spec.text.numbers import LUBRICANT_GRADE
from reportgen.spec.words.layout_words import has_one_of, is_among, listed, words_in

WATER = "water"  # no limit is given for it
_KINDS = ("grease", "oil", "dry", WATER)
_REMARK = re.compile(r"[^()]+\([^()]+\)")


def lubrication_in(text: str) -> str:
    """One of the spec's choices, or water. Empty if a word is unknown, since it may be a "not" or a "later"."""
    if is_among("self_lubricating", text):
        return "dry"
    words = {word for word in words_in(text) if not LUBRICANT_GRADE.fullmatch(word)} if len(text) <= 100 else set()
    match [kind for kind in _KINDS if words & _words(f"lubricants.{kind}")]:
        case []:  # "lubricated" is at least the least of them
            said = words - {"at", "only"}
            return "periodic" if said and said <= _words("lubricated", "now_and_then", "once", "by_hand") else ""
        case ["grease"]:
            return _with_its_supply("grease", words - _words("by_hand"), _words("now_and_then", "once"))
        case ["oil"]:
            parts = set() if words & _words("steady_oil") else _words("oiled_parts")
            return _with_its_supply("oil", words, _words("now_and_then", "once", "by_hand", "oil_by_hand") | parts)
        case ["dry"] if _REMARK.fullmatch(text.strip()) and lubrication_in(text.partition("(")[0]) == "dry":
            return "dry"  # as in "none (washdown)": no limit is lower
        case [kind]:
            return _with_its_supply(kind, words, set())
    return ""


def _with_its_supply(kind: str, words: set[str], now_and_then: set[str]) -> str:
    if words - now_and_then - _words(f"lubricants.{kind}", "beside_a_lubricant"):
        return ""
    return "periodic" if words & now_and_then else kind


def _words(*groups: str) -> set[str]:
    return {word for group in groups for word in listed(group)}


def is_short_of_its_class(text: str) -> bool:
    """Water is rated as dry, and a single greasing as periodic, though no limit was given for either."""
    lubrication = lubrication_in(text)
    if lubrication == "dry" and "(" in text:  # what stands in the brackets may be a medium
        return lubrication_in(text.partition("(")[2]) != "dry"
    return lubrication == WATER or (lubrication == "periodic" and has_one_of("once", text))
