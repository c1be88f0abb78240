"""Takes the figure out of a value that says more, as "30 mm h7", "~200 rpm" and "2 kN per bush" do."""

import math
import re

from reportgen.spec.fields import INPUTS
from reportgen.spec.meaning.entries import term_of, text_of, with_text
from reportgen.spec.text import numbers
from reportgen.spec.text.nodes import Entry, key_of
from reportgen.spec.text.numbers import is_formula, kinds_of_value, value_of
from reportgen.spec.text.quantity import plain_number, tidy
from reportgen.spec.units import Kind
from reportgen.spec.words.layout_words import is_among
from reportgen.spec.words.terms import Term, read_term
from reportgen.spec.words.vocabulary import vocabulary

_LONGEST = 100
_HAVE_A_FIT = {"diameter", "inner_diameter", "outer_diameter", "flange_diameter"}
_OF_A_BEARING = {*_HAVE_A_FIT, "length", "width", "nut_length"}
_ROUNDING = 0.02  # of a figure that is repeated in another unit


def plain_figure(entry: Entry) -> Entry:
    """The entry itself if it needs no change, or if what it says besides might change the figure."""
    text, field = tidy(text_of(entry.node)), INPUTS.get(key_of(entry.typed_key))
    if not text or len(text) > _LONGEST or entry.node.reported or is_formula(text):
        return entry
    if field and (not isinstance(field.form, Kind) or value_of(text, field.form) is not None):
        return entry
    term = term_of(entry, "inputs")
    is_an_angle = "swing" in term.keys or vocabulary().is_an_angle(term.word)
    is_an_angle |= "stroke" in term.keys and numbers.SWEEP.fullmatch(text) is not None
    if not (term.kinds or is_an_angle) or any(value_of(term.with_unit(text), kind) is not None for kind in term.kinds):
        return entry
    if "stroke" in term.keys and Kind.ANGLE in kinds_of_value(term.with_unit(text)):  # a travel is from end to end
        return with_text(entry, term.with_unit(text))._replace(typed_key="swing")
    if is_an_angle and (ends := numbers.SWEEP.fullmatch(text)):
        swing = int(ends[2]) - int(ends[1].replace("−", "-"))
        return with_text(entry, f"{swing}°")._replace(typed_key="swing")
    if (about := numbers.BEFORE_A_FIGURE.match(text)) and (not about[1] or is_among("about", about[1])):
        text = text[about.end() :]
    if term.keys & _OF_A_BEARING and (decimal := numbers.MILLIMETRES_TO_THREE_DECIMALS.fullmatch(term.with_unit(text))):
        # As German CAD lists have it; no bearing measures 10 m.
        text = f"{plain_number(float(f'{decimal[1]}.{decimal[2]}'))} mm"
    if term.keys & _HAVE_A_FIT and (fit := numbers.WITH_A_FIT.fullmatch(text)):
        text = fit[1] + (fit[3] or "")
    plain = _without_its_tail(with_text(entry, text), term, is_an_angle)
    return entry if text_of(plain.node) == tidy(text_of(entry.node)) else plain


def without_about(entry: Entry) -> Entry:
    """A limit such as "~0.05 MPa m/s" without its sign."""
    text = text_of(entry.node)
    return with_text(entry, text[1:].strip()) if text[:1] in ("~", "≈") and kinds_of_value(text[1:].strip()) else entry


def _without_its_tail(entry: Entry, term: Term, is_an_angle: bool) -> Entry:
    """Words after the unit count as a part of the key, so "2 kN total" is as much refused as "total load" is."""
    text = text_of(entry.node)
    for gap in () if kinds_of_value(text) else reversed(list(re.finditer(r"[,;]? \(?|\(", text))):
        figure, tail = text[: gap.start()], text[gap.end() :].rstrip(").")
        kinds = kinds_of_value(figure.replace("+/-", "±"))
        if not kinds or not tail:
            continue
        if is_among("about", tail) or any(_is_repeated(figure, tail, kind) for kind in kinds):
            return with_text(entry, figure)
        for word in (f"{term.word} {tail}", tail):
            keys = read_term(word, "inputs").keys
            if keys & term.keys or (is_an_angle and keys == {"swing"}):
                return with_text(entry, figure)._replace(typed_key=word)
    return entry


def _is_repeated(figure: str, other: str, kind: Kind) -> bool:
    first, second = value_of(figure, kind), value_of(other, kind)
    return first is not None and second is not None and math.isclose(first, second, rel_tol=_ROUNDING)
