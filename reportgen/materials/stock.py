"""Reads stock parts: the makers' series that come with reportgen, and the list in a company's library."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from reportgen.errors import Refusal, quoted
from reportgen.materials.spelt import spelt_part
from reportgen.messages import Message
from reportgen.spec.field import Field, Form
from reportgen.spec.fields import GEOMETRY
from reportgen.spec.library import Library, find_entry
from reportgen.spec.stock import SIZE_KEYS, StockPart, kind_of, part_key
from reportgen.spec.text.nodes import LOADER
from reportgen.spec.text.quantity import Quantity, read_quantity
from reportgen.spec.text.values import Block, Given, Reading, values_of
from reportgen.spec.units import Kind

_TYPES = ("sleeve", "thrust_washer", "flanged_bush", "slide_plate", "spherical", "lead_screw")
OWN_PART = {
    "designation": Field(Form.TEXT, "What a spec writes as part.designation"),
    "type": Field(Form.CHOICE, "Part type; default sleeve", choices=_TYPES),
    "material": Field(Form.TEXT, "A library id"),
    **{key: GEOMETRY[key] for key in SIZE_KEYS},
}
_ENVELOPE = (("diameter", "inner_diameter"), ("outer_diameter",), ("length", "width", "thickness"))

_FILES = ("stock.yaml", "rod_ends.yaml")
_ROD_END = {
    "type": "spherical",
    "unit": "mm",
    "columns": ["diameter", "width", "sphere_diameter", "load_rating", "static_load_rating"],
}


class Stock(NamedTuple):
    """A company's own parts, then the makers'. A series is written out only when it is asked for."""

    own: tuple[StockPart, ...] = ()
    with_makers: bool = True

    def find(self, designation: str) -> StockPart | None:
        key = part_key(designation)
        own = next((part for part in self.own if part_key(part.designation) == key), None)
        return own or (_named(key[:2]).get(key) or spelt_part(designation) if self.with_makers else None)

    def of(self, kind: str | None = None, material: str | None = None) -> list[StockPart]:
        """The parts that are offered of a kind and a material; None stands for any."""
        makers = _offered(kind, material) if self.with_makers else ()
        if replaced := {part_key(part.designation) for part in self.own}:
            makers = tuple(part for part in makers if part_key(part.designation) not in replaced)
        return [*_those_of(self.own, kind, material), *makers]


def _those_of(parts: Iterable[StockPart], kind: str | None, material: str | None) -> Iterator[StockPart]:
    return (part for part in parts if kind in (None, part.kind) and material in (None, part.material))


@lru_cache(maxsize=64)
def _offered(kind: str | None, material: str | None) -> tuple[StockPart, ...]:
    parts = (
        part
        for index, series in enumerate(_series())
        if kind in (None, kind_of(series["type"], series)) and material in (None, *_materials(series))
        for part in _written_out(index, offered_only=True)
    )
    return tuple(_those_of(parts, kind, material))


def own_part(designation: str, part_type: str, material: str, inputs: Mapping[str, Quantity | str]) -> StockPart:
    sizes = {key: size for key, size in inputs.items() if isinstance(size, Quantity)}
    inch = any(size.us for size in sizes.values() if size.kind is Kind.LENGTH)
    envelope = (0.0, 0.0, 0.0) if "thread" in inputs else _envelope(sizes)
    if part_type == "slide_plate":
        envelope = 0.0, sizes["width"].value if "width" in sizes else 0.0, envelope[2]
    return StockPart(designation, part_type, material, inputs, envelope, inch=inch)


def read_own(reading: Reading, items: Iterable[Given], library: Library) -> Stock:
    parts: dict[str, StockPart] = {}
    for item in items:
        block: Block = item.value
        values = values_of(block)
        for key in ("designation", "material"):
            if key not in block:
                reading.refuse(item.place, f"{item.field}.{key}", Message("stock-part-incomplete"))
        if "designation" not in values or "material" not in values:
            continue
        inputs = {key: values[key] for key in SIZE_KEYS if key in values}
        if not any(key in block for key in SIZE_KEYS):
            reading.refuse(item.place, item.field, Message("stock-part-without-size"))
        if part_key(values["designation"]) in parts:
            named = block["designation"]
            reading.refuse(named.place, named.field, Message("stock-part-twice", number=quoted(named.value)))
        try:
            material = find_entry(library, values["material"]).id
        except Refusal as refusal:
            reading.refuse(block["material"].place, block["material"].field, refusal.message)
            continue
        part = own_part(values["designation"], values.get("type", "sleeve"), material, inputs)
        parts[part_key(part.designation)] = part
    return Stock(tuple(parts.values()))


@cache
def _series() -> list[dict[str, Any]]:
    bearings, rod_ends = (yaml.load(Path(__file__).with_name(name).read_bytes(), LOADER) for name in _FILES)
    return [*bearings, *(_ROD_END | series for series in rod_ends)]


def _materials(series: Mapping[str, Any]) -> list[str]:
    return [variant["material"] for variant in series.get("variants", ())]


@cache
def _written_out(index: int, *, offered_only: bool = False) -> tuple[StockPart, ...]:
    series = _series()[index]
    variants = [each for each in series.get("variants", [{}]) if not (offered_only and each.get("offered") is False)]
    return tuple(_parts(series, variants))


@lru_cache(maxsize=16)
def _named(start: str) -> dict[str, StockPart]:
    """The makers' parts whose numbers start with these letters."""
    return {
        part_key(part.designation): part
        for index, series in enumerate(_series())
        if any(variant["designation"].startswith(start) for variant in series.get("variants", ()))
        for part in _written_out(index)
    }


def _parts(series: Mapping[str, Any], wanted: Iterable[Mapping[str, str]]) -> Iterator[StockPart]:
    variants = [(variant, _temperatures(variant)) for variant in wanted]
    form = {"spherical_form": "rod_end"} if "eye_factor" in series else {}
    for sizes in _rows(series):
        envelope = _envelope(sizes)
        row: dict[str, Quantity | str] = {**sizes, **form}
        numbers = _spellings(*envelope)
        for variant, limits in variants:
            designation, material = variant.get("designation", "").format_map(numbers), variant.get("material", "")
            yield StockPart(designation, series["type"], material, row, envelope, limits, series["unit"] == "in")


def _rows(series: Mapping[str, Any]) -> Iterator[dict[str, Quantity]]:
    def figure(column: str, number: str) -> Quantity:
        if column.endswith("load_rating"):
            return read_quantity(f"{number} kN", Kind.FORCE)
        return read_quantity(f"{number} {series['unit']}", Kind.LENGTH)._replace(dot_may_group=False)

    kinds = {"specific_load": Kind.PRESSURE, "eye_factor": Kind.NUMBER}
    fixed = {key: read_quantity(str(series[key]), kind) for key, kind in kinds.items() if key in series}
    for line in series["rows"].splitlines():
        first, _, choices = line.partition(":")
        for last in [[choice] for choice in choices.split()] or [[]]:
            cells = zip(series["columns"], first.split() + last, strict=True)
            yield {column: figure(column, number) for column, number in cells} | fixed


def _temperatures(variant: Mapping[str, str]) -> dict[str, Quantity]:
    keys = ("temperature_min", "temperature_max")
    return {key: read_quantity(variant[key], Kind.TEMPERATURE) for key in keys if key in variant}


def _envelope(row: Mapping[str, Quantity]) -> tuple[float, float, float]:
    bore, outside, length = (next((row[key].value for key in keys if key in row), 0.0) for keys in _ENVELOPE)
    return bore, outside, length


def _spellings(bore: float, outside: float, length: float) -> dict[str, str]:
    """The ways in which the makers write a row's sizes into a part number."""

    def padded(size: float) -> str:
        return f"{size:04.1f}" if round(size, 6) % 1 else f"{size:02.0f}"

    metric = {"bore": f"{bore:g}", "d": padded(bore), "D": padded(outside), "L": padded(length)}
    return metric | {"tenths": f"{10 * length:03.0f}", "d16": padded(bore / 1.5875), "L16": padded(length / 1.5875)}
