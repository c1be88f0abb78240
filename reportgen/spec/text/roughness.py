"""Reads a surface roughness as drawings and catalogues write it: Rz 2 µm, Ra=0,4 um, Ra 16 µin."""

import re
from functools import lru_cache
from typing import NamedTuple

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.text.quantity import Quantity, has_unit, plain_number, read_quantity, tidy
from reportgen.spec.units import Kind

_PARAMETER = r"R_?([az])(?![a-z])"
_BEFORE = re.compile(rf"{_PARAMETER} ?(?:<=|[=:≤<]|max\.?)? ?(?P<height>.+)", re.IGNORECASE)
_AFTER = re.compile(rf"(?P<height>.+?) ?\(?{_PARAMETER}\)?", re.IGNORECASE)
_MICROINCH = re.compile(r"(?:[µμu]|micro[- ]?)(?:in(?:ch(?:es)?)?\.?|\")$", re.IGNORECASE)
_ROUGHEST = 0.1  # mm; more is a slip of the unit


class Roughness(NamedTuple):
    parameter: str  # Ra or Rz
    height: Quantity

    def restated(self) -> str:
        return f"{self.parameter} {plain_number(float(f'{1000 * self.height.value:.12g}'))} µm"


@lru_cache(maxsize=256)
def read_roughness(typed: str) -> Roughness:
    text = tidy(typed)
    if text.startswith("="):
        raise Refusal(Message("formula-not-here"))
    found = _BEFORE.fullmatch(text) or _AFTER.fullmatch(text)
    if not found:
        raise Refusal(Message("roughness-without-parameter", typed=quoted(typed)))
    parameter = "R" + next(group for group in found.groups() if group != found["height"]).lower()
    if not has_unit(found["height"]):  # a drawing in inches means µin
        raise Refusal(
            Message("roughness-without-unit", typed=quoted(typed), parameter=parameter, height=found["height"])
        )
    in_microinches, count = _MICROINCH.subn("mil", found["height"])
    height = read_quantity(in_microinches, Kind.LENGTH)
    height = height._replace(value=height.value / 1000 if count else height.value, kind=Kind.ROUGHNESS)
    if not 0 < height.value < _ROUGHEST:
        raise Refusal(Message("roughness-out-of-range", typed=quoted(typed)))
    return Roughness(parameter, height)
