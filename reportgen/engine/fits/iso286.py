"""Limit deviations of ISO 286 tolerance classes, for sizes up to 500 mm. The tables are in µm.

The standard itself was not opened. The values are model-transcribed from the pressfit package 0.1.0, with r from
Schaeffler HG 1, and agree with the limits that HG 1 (pp. 126-130) and igus print.
"""

import re
from bisect import bisect_left
from typing import NamedTuple

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message

LARGEST_SIZE = 500

# fmt: off
_UP_TO = (3,    6,  10,  18,  30,  50,  80, 120, 180, 250, 315, 400, 500)
_TOLERANCE = {
    5:  (  4,   5,   6,   8,   9,  11,  13,  15,  18,  20,  23,  25,  27),
    6:  (  6,   8,   9,  11,  13,  16,  19,  22,  25,  29,  32,  36,  40),
    7:  ( 10,  12,  15,  18,  21,  25,  30,  35,  40,  46,  52,  57,  63),
    8:  ( 14,  18,  22,  27,  33,  39,  46,  54,  63,  72,  81,  89,  97),
    9:  ( 25,  30,  36,  43,  52,  62,  74,  87, 100, 115, 130, 140, 155),
    10: ( 40,  48,  58,  70,  84, 100, 120, 140, 160, 185, 210, 230, 250),
    11: ( 60,  75,  90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400),
}
# How far a shaft's zone lies from the zero line: below it from c to h, above it from k to s.
_DISTANCE = {
    "d": ( 20,  30,  40,  50,  65,  80, 100, 120, 145, 170, 190, 210, 230),
    "e": ( 14,  20,  25,  32,  40,  50,  60,  72,  85, 100, 110, 125, 135),
    "f": (  6,  10,  13,  16,  20,  25,  30,  36,  43,  50,  56,  62,  68),
    "g": (  2,   4,   5,   6,   7,   9,  10,  12,  14,  15,  17,  18,  20),
    "h": (  0,   0,   0,   0,   0,   0,   0,   0,   0,   0,   0,   0,   0),
    "k": (  0,   1,   1,   1,   2,   2,   2,   3,   3,   4,   4,   4,   5),
    "m": (  2,   4,   6,   7,   8,   9,  11,  13,  15,  17,  20,  21,  23),
    "n": (  4,   8,  10,  12,  15,  17,  20,  23,  27,  31,  34,  37,  40),
    "p": (  6,  12,  15,  18,  22,  26,  32,  37,  43,  50,  56,  62,  68),
}
_FINER_UP_TO = (3, 6, 10, 18, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500)
_FINER_DISTANCE = {
    "c": (60, 70, 80, 95, 110, 120, 130, 140, 150, 170, 180, 200, 210, 230, 240, 260, 280, 300, 330, 360, 400, 440,
          480),
    "r": (10, 15, 19, 23, 28, 34, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84, 94, 98, 108, 114, 126, 132),
    "s": (14, 19, 23, 28, 35, 43, 43, 53, 59, 71, 79, 92, 100, 108, 122, 130, 140, 158, 170, 190, 208, 232, 252),
}
# fmt: on
_LOOSE, _TIGHT_SHAFTS, _TIGHT_HOLES = "cdefgh", "kmnprs", "KMNPR"
_CLASS = re.compile(r"([a-zA-Z]{1,2}) ?([0-9]{1,2})")


class Zone(NamedTuple):
    """The lower and upper deviation from a nominal size, in µm."""

    lower: int
    upper: int


def shaft_zone(size: float, name: str) -> Zone:
    letter, grade = read_class(name, "shaft")
    tolerance, distance = _tolerance(size, grade), _distance(size, letter)
    if letter in _LOOSE:
        return Zone(-distance - tolerance, -distance)
    lower = 0 if letter == "k" and grade > 7 else distance
    return Zone(lower, lower + tolerance)


def hole_zone(size: float, name: str) -> Zone:
    letter, grade = read_class(name, "hole")
    tolerance, distance = _tolerance(size, grade), _distance(size, letter.lower())
    if letter not in _TIGHT_HOLES:
        return Zone(distance, distance + tolerance)
    if (letter, grade) == ("M", 6) and _UP_TO[_column(size, _UP_TO)] == 315:  # the standard's one exception
        return Zone(-41, -9)
    shifted = _column(size, _UP_TO) > 0 and not (letter in "PR" and grade == 8)
    upper = -distance + (tolerance - _tolerance(size, grade - 1) if shifted else 0)
    return Zone(upper - tolerance, upper)


def read_class(name: str, feature: str) -> tuple[str, int]:
    """The letter and grade of a class, for a "shaft" or a "hole". The letter's case says which it is."""
    found = _CLASS.fullmatch(name)
    if found is None:
        raise Refusal(Message("no-tolerance-class", name=quoted(name), known=Message(f"known-classes.{feature}")))
    letter, grade = found[1], int(found[2])
    if letter.isupper() == (feature == "shaft"):
        raise Refusal(Message(f"class-of-the-other.{feature}", name=quoted(name), meant=name.swapcase()))
    letters = _LOOSE + _TIGHT_SHAFTS if feature == "shaft" else _LOOSE.upper() + _TIGHT_HOLES
    if letter not in tuple(letters) or grade not in ((6, 7, 8) if letter in _TIGHT_HOLES else _TOLERANCE):
        raise Refusal(Message("class-not-tabled", name=quoted(name), known=Message(f"known-classes.{feature}")))
    return letter, grade


def _column(size: float, up_to: tuple[int, ...]) -> int:
    column = bisect_left(up_to, round(size, 6))  # 30 mm that came from inches still belongs to "up to 30"
    if column == len(up_to):
        raise Refusal(Message("beyond-tolerance-tables", size=LARGEST_SIZE))
    return column


def _tolerance(size: float, grade: int) -> int:
    return _TOLERANCE[grade][_column(size, _UP_TO)]


def _distance(size: float, letter: str) -> int:
    if letter in _FINER_DISTANCE:
        return _FINER_DISTANCE[letter][_column(size, _FINER_UP_TO)]
    return _DISTANCE[letter][_column(size, _UP_TO)]
