"""The unit of each column: from its heading, from a row below that, or from the author. All must agree."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.histories import cells
from reportgen.spec.histories.headers import Header
from reportgen.spec.text.unit_text import is_ambiguous, read_temperature_scale, read_unit, suggest_units
from reportgen.spec.units import Kind, convert_temperature

_MULTIPLE = re.compile(r"\b10 ?(\^|\*\*)|10[⁻²³⁴⁵⁶]|\b1e[-+]?\d|(\bx|[×*]) ?10+\b|^1000+ ?[a-z]", re.IGNORECASE)
_MEASURED = (
    *(Kind.FORCE, Kind.TORQUE, Kind.PRESSURE, Kind.LENGTH, Kind.ANGLE),
    *(Kind.RECORDED_TIME, Kind.SPEED, Kind.VELOCITY, Kind.TEMPERATURE, Kind.POWER),
)


class Scale(NamedTuple):
    """A number of the column times `size`, plus `zero`, is an internal value."""

    unit: str
    size: float
    zero: float = 0.0

    def agrees_with(self, other: "Scale") -> bool:
        return math.isclose(self.size, other.size) and self.zero == other.zero


def scale_of(unit: str, kind: Kind) -> Scale | None:
    try:
        if kind is Kind.TEMPERATURE:
            zero, hundred = (convert_temperature(at, read_temperature_scale(unit), "celsius") for at in (0, 100))
            return Scale(unit, (hundred - zero) / 100, zero)
        return Scale(unit, read_unit(unit, kind).size) if 0 < len(unit) <= 60 else None
    except Refusal:
        return None


def column_scale(header: Header, index: int, name: str, kind: Kind, typed: str) -> Scale:
    """`typed` is the author's unit. It may stand in for one that is unknown, but not overrule one that is known.

    What only looks like a unit, as the end of a name or a cell above the header, may contradict it but supplies none.
    """
    place = header.columns[index][0]
    details = {"name": quoted(name), "key": name, "examples": suggest_units(kind)}
    scales = [scale] if typed and (scale := scale_of(typed, kind)) else []
    if typed and not scales:
        raise header.page.refusal(header.line, Message("history-wrong-unit", unit=quoted(typed), **details), place)
    stated = list(_stated(header, index))
    for line, unit in stated:
        if _MULTIPLE.search(unit):
            raise header.page.refusal(line, Message("history-multiple", name=quoted(name), unit=quoted(unit)), place)
    last_word = re.split("[ _]", name)[-1]  # as in F_kN; one letter is a subscript
    named = [(header.line, last_word)] if kind is Kind.FORCE and scales and len(last_word) > 1 else []
    above = [(line, cells.without_brackets(row[place])) for line, row in header.rows_above() if place < len(row)]
    for line, unit in (*stated, *named, *(above if scales else ())):
        if scale := scale_of(unit, kind):
            if scales and not scale.agrees_with(scales[0]):
                message = Message(
                    "history-two-units", name=quoted(name), one=quoted(unit), other=quoted(scales[0].unit)
                )
                raise header.page.refusal(line, message, place)
            scales.append(scale)
    if not any(scale_of(unit, kind) for _, unit in stated):
        for line, unit in stated:
            if any(scale_of(unit, other) for other in _MEASURED):
                raise header.page.refusal(line, Message("history-wrong-unit", unit=quoted(unit), **details), place)
    if not scales:
        raise header.page.refusal(header.line, Message("history-no-unit", **details), place)
    return scales[0]


def unknown_units(header: Header, kinds: Mapping[str, Kind], typed: Mapping[str, str]) -> Iterator[str]:
    """Each word in a unit's place for which the author's unit stands in, as "F [tons] = kN".

    That place is a heading's end, unless the author took it for part of the name, or a row that holds a known unit.
    """
    known = {
        line
        for index, kind in enumerate(kinds.values())
        for line, unit in _stated(header, index)
        if scale_of(unit, kind)
    }
    for index, (name, kind) in enumerate(kinds.items()):
        stated, heading = list(_stated(header, index)), header.names[header.columns[index][0]]
        if name not in typed or any(scale_of(unit, kind) for _, unit in stated):
            continue
        for line, unit in stated:
            in_place = heading != cells.plain(name) or heading.endswith("]") if line == header.line else line in known
            if any(map(str.isalpha, unit)) and (in_place or is_ambiguous(unit)):
                yield f"{name.removesuffix(f'[{unit}]').strip()} [{unit[:60]}] = {typed[name]}"


def _stated(header: Header, index: int) -> Iterator[tuple[int, str]]:
    for place in header.columns[index]:
        yield header.line, cells.heading(header.names[place]).unit
        for line, row in header.between:
            # Between spaces an empty cell leaves no trace, so a short row cannot be matched to the columns.
            if place < len(row) and (header.separator != cells.SPACES or len(row) == len(header.names)):
                yield line, cells.without_brackets(row[place])
