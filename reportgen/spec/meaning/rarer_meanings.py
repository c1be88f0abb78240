"""Raises a doubt where an input's word, or the rest of its value, could also mean something that rates worse."""

from collections.abc import Iterator

from reportgen.spec.account import Doubt, Otherwise
from reportgen.spec.meaning.entries import term_of, text_of
from reportgen.spec.text.nodes import Entry
from reportgen.spec.text.numbers import WITH_A_FIT
from reportgen.spec.text.quantity import tidy
from reportgen.spec.words.layout_words import is_among


def rarer_meanings(key: str, typed: Entry, word: str) -> Iterator[Doubt]:
    """`word` is the author's for the key, and empty if they wrote the key and a plain value."""
    if not word:
        return
    term, text = term_of(typed, "inputs"), tidy(text_of(typed.node))
    as_typed = f"{typed.typed_key}: {text}"
    if key == "operating_time" and is_among("without_pauses", term.word):
        yield Doubt("time-without-pauses", as_typed, (Otherwise("duty_cycle", None),))
    if key in ("diameter", "outer_diameter") and (found := WITH_A_FIT.fullmatch(text[:100])):
        hole = "bore_fit" if key == "diameter" else "housing_fit"
        fits = {hole if fit[0].isupper() else "shaft_fit": fit for fit in found[2].replace(" ", "").split("/")}
        if key == "outer_diameter":
            fits.pop("shaft_fit", None)  # the bush's own outside, which no check takes
        if fits:
            yield Doubt("fit-beside-size", text, tuple(Otherwise(*fit) for fit in fits.items()))
