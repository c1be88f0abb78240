"""Reads a range of temperatures, such as "-20 to 80 °C"."""

import re

from reportgen.spec.text.quantity import tidy

_NUMBER = r"[-−–+]? ?\d+(?:[.,]\d+)?"
_SCALE = r"(?:[°º] ?|deg(?:rees?)? ?|Grad ?)?[CFK]|[℃℉]"
_RANGE = re.compile(rf"({_NUMBER}) ?({_SCALE})? ?(?:to|bis|\.{{2,3}}|…|~|/|[-–]) ?({_NUMBER}) ?({_SCALE})")
_TWO_MAXIMA = re.compile(r"\+?[1-9].*/")  # 100/140 °C is a data sheet's long-term and short-term limit


def ends_of(text: str) -> tuple[str, str] | None:
    """Both ends in the order typed, each with its scale. None if the text is no range."""
    text = tidy(text[:100])
    ends = _RANGE.fullmatch(text)
    return (f"{ends[1]} {ends[2] or ends[4]}", f"{ends[3]} {ends[4]}") if ends and not _TWO_MAXIMA.match(text) else None
