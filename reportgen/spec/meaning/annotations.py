"""Takes the figure out of a value that says more, as "30 mm h7", "~200 rpm" and "2 kN per bush" do."""

import math
import re
from contextlib import suppress

from reportgen.errors import Refusal
from reportgen.spec.fields import INPUTS
from reportgen.spec.meaning.entries import term_of, text_of, with_text
from reportgen.spec.text.nodes import Entry, key_of
from reportgen.spec.text.quantity import plain_number, read_quantity, tidy
from reportgen.spec.units import Kind
from reportgen.spec.words.layout_words import is_among
from reportgen.spec.words.spelling import kinds_of_value
from reportgen.spec.words.terms import Term, read_term
from reportgen.spec.words.vocabulary import vocabulary

_LONGEST = 100
_ABOUT = re.compile(r"[~≈] ?|([^\W\d]+)\.? (?=[\dØ±])")
_FIT = r"(?:[a-hjkmnpr-u]|js)(?:[5-9]|1[0-3])"  # an ISO 286 class
_WITH_A_FIT = re.compile(rf"(.*\d(?: ?mm)?) ?\(?{_FIT}(?: ?/ ?{_FIT})?\)?( mm)?", re.IGNORECASE)
_HAVE_A_FIT = {"diameter", "inner_diameter", "outer_diameter", "flange_diameter"}
_THREE_DECIMALS = re.compile(r"([1-9]\d{1,2}),(\d{3}) ?mm")  # as German CAD lists have; no bearing measures 10 m
_OF_A_BEARING = {*_HAVE_A_FIT, "length", "width", "nut_length"}
_SWEEP = re.compile(r"(0|[-−]\d+) ?(?:°|deg)? ?(?:to|bis|\.{2,3}|…|[-–]) ?\+?(\d+) ?(°|deg\w*|Grad)", re.IGNORECASE)
_ROUNDING = 0.02  # of a figure that is repeated in another unit


def plain_figure(entry: Entry) -> Entry:
    """The entry itself if it needs no change, or if what it says besides might change the figure."""
    text, field = tidy(text_of(entry.node)), INPUTS.get(key_of(entry.typed_key))
    if not text or len(text) > _LONGEST or entry.node.reported:
        return entry
    if field and (not isinstance(field.form, Kind) or _value(text, field.form) is not None):
        return entry
    term = term_of(entry, "inputs")
    is_an_angle = "swing" in term.keys or vocabulary().is_an_angle(term.word)
    is_an_angle |= "stroke" in term.keys and _SWEEP.fullmatch(text) is not None
    if not (term.kinds or is_an_angle) or any(_value(term.with_unit(text), kind) is not None for kind in term.kinds):
        return entry
    if "stroke" in term.keys and Kind.ANGLE in kinds_of_value(term.with_unit(text)):  # a travel is from end to end
        return with_text(entry, term.with_unit(text))._replace(typed_key="swing")
    if is_an_angle and (ends := _SWEEP.fullmatch(text)):
        swing = int(ends[2]) - int(ends[1].replace("−", "-"))
        return with_text(entry, f"{swing}°")._replace(typed_key="swing")
    if (about := _ABOUT.match(text)) and (not about[1] or is_among("about", about[1])):
        text = text[about.end() :]
    if term.keys & _OF_A_BEARING and (decimal := _THREE_DECIMALS.fullmatch(term.with_unit(text))):
        text = f"{plain_number(float(f'{decimal[1]}.{decimal[2]}'))} mm"
    if term.keys & _HAVE_A_FIT and (fit := _WITH_A_FIT.fullmatch(text)):
        text = fit[1] + (fit[2] or "")
    plain = _without_its_tail(with_text(entry, text), term, is_an_angle)
    return entry if text_of(plain.node) == tidy(text_of(entry.node)) else plain


def without_about(entry: Entry) -> Entry:
    """For a limit such as "~0.05 MPa m/s"."""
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
    first, second = _value(figure, kind), _value(other, kind)
    return first is not None and second is not None and math.isclose(first, second, rel_tol=_ROUNDING)


def _value(text: str, kind: Kind) -> float | None:
    with suppress(Refusal):
        return read_quantity(text, kind).value
    return None
