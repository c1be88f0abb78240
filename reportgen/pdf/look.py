"""Fonts, colours and text styles."""

import os
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from reportgen.pdf.fonts import Fonts
from reportgen.report.theme import Theme

Colour = tuple[float, float, float]


class Style(NamedTuple):
    size: float
    leading: float
    colour: str = "ink"
    bold: bool = False
    above: float = 0
    below: float = 0


STYLES = {
    "body": Style(9.5, 12, above=4, below=4),
    "small": Style(8.5, 10.8, above=4, below=2),
    "label": Style(7.6, 9.6, "muted", above=3, below=2),
    "large": Style(11, 14, above=2, below=4),
    "group": Style(9, 12, "accent", bold=True),
    "title": Style(17, 21, above=2, below=2),
    "h1": Style(21, 24, "accent", bold=True),
    "h2": Style(12.5, 15, "accent", bold=True, above=14, below=5),
    "h3": Style(10, 13, bold=True, above=9, below=2),
}


class Look:
    def __init__(self, colours: Mapping[str, str], fonts: Fonts) -> None:
        self.fonts = fonts
        named = {name: _rgb(value) for name, value in colours.items()}
        ink = named["text"]
        colours_by_name: dict[str, Colour] = {
            **named,
            **{f"{name}_tint": _paler(colour, 0.14) for name, colour in named.items()},
            "ink": ink,
            "muted": _paler(ink, 0.68),
            "none": _paler(ink, 0.68),
            "none_tint": _paler(ink, 0.08),
            "rule": _paler(ink, 0.24),
            "grid": _paler(ink, 0.18),
            "shade": _paler(ink, 0.055),
            "paper": (1, 1, 1),
        }
        self.operands = {name: "{} {} {}".format(*colour) for name, colour in colours_by_name.items()}


def _rgb(value: str) -> Colour:
    red, green, blue = (round(byte / 255, 3) for byte in bytes.fromhex(value[1:]))
    return red, green, blue


def _paler(colour: Colour, strength: float) -> Colour:
    red, green, blue = (round(1 - strength * (1 - part), 3) for part in colour)
    return red, green, blue


def look_of(theme: Theme) -> Look:
    return _look(tuple(theme.colours.items()), tuple(theme.fonts.items()), os.environ.get("REPORTGEN_FONTS", ""))


@lru_cache(maxsize=8)
def _look(colours: tuple[tuple[str, str], ...], fonts: tuple[tuple[str, str], ...], configured: str) -> Look:
    return Look(dict(colours), Fonts(dict(fonts), configured))
