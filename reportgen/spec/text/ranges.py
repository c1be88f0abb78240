"""Reads a range of temperatures, such as "-20 to 80 °C"."""

import re

from reportgen.spec.text.quantity import tidy

_NUMBER = r"[-−–+]? ?\d+(?:[.,]\d+)?"
_SCALE = r"(?:[°º] ?|deg(?:rees?)? ?|Grad ?)?[CFK]|[℃℉]"
_RANGE = re.compile(rf"({_NUMBER}) ?({_SCALE})? ?(?:to|bis|\.{{2,3}}|…|~|/|[-–]) ?({_NUMBER}) ?({_SCALE})")
_TWO_MAXIMA = re.compile(r"\+?[1-9].*/")  # 100/140 °C is a data sheet's long-term and short-term limit
_DASH_OR_SIGN = re.compile(rf"[-−–][\d.,]+ ?(?:{_SCALE})? [-–]\d")  # -20 -50 °C may end at 50 °C or at -50 °C


def ends_of(text: str) -> tuple[str, str] | None:
    """Both ends in the order typed, each with its scale. None if the text is no range."""
    text = tidy(text[:100])
    ends = _RANGE.fullmatch(text)
    if not ends or _TWO_MAXIMA.match(text) or _DASH_OR_SIGN.match(text):
        return None
    return f"{ends[1]} {ends[2] or ends[4]}", f"{ends[3]} {ends[4]}"
