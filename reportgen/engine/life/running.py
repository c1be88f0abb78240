"""What a life model works with: one sliding surface in one load case, and the ways in which it may give no life."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import Figure, Term, constant, largest
from reportgen.engine.findings import Note
from reportgen.engine.life.chart import up_to
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind

DIGITS = 3  # two makers' lives for like bushes differ by a quarter, and a chart is read to about ±0.015
ROOM = 20.0  # °C, where the spec gives no temperature
Row = TypeVar("Row")


class Range(NamedTuple):
    """Where a model holds, in internal units. `name` is the quantity's word under `choice` in the language files."""

    name: str
    value: Figure
    low: float | None = None
    high: float | None = None
    severe_when: str = "high"  # the side on which the duty is harder than any that the maker rates
    raised_to_low: bool = False  # a lighter duty is taken at `low`, which can only shorten the life


class NoLife(Exception):
    """The model does not hold. `overstep` is the figure and its bound, where the duty is too severe for it."""

    def __init__(self, why: Note, overstep: tuple[Figure, Figure] | None = None) -> None:
        self.why, self.overstep = why, overstep


class Running:
    def __init__(self, sheet: Worksheet, surface: str, *, only_severe: bool = False) -> None:
        """`surface` is the prefix of its results' ids: nothing, or "flange_".

        With `only_severe` no life is sought, but only whether the duty is too severe for the model.
        """
        self.only_severe = only_severe
        self.sheet, self.surface, self.choices = sheet, surface, sheet.spec.choices
        self.p, self.v, self.pv = (sheet.results[surface + id].figure for id in ("p", "v", "pv"))
        self.is_ring = bool(surface) or sheet.spec.part.type == "thrust_washer"
        self.temperature = Figure("T", Kind.TEMPERATURE, ROOM, per_case=True)
        if sheet.has("temperature"):
            self.temperature = sheet["temperature"]
        self.pieces: list[int] = []  # which piece of each piecewise formula applies
        self.doubts: list[Note] = []  # what stands against relying on the life
        self.at_most = False  # the true life is shorter than the one given
        self.too_light: list[Note] = []  # the figures that are below the model's range; the true life is then longer

    def step(self, id: str, symbol: str, formula: Term, kind: Kind = Kind.NUMBER) -> Figure:
        """A printed step. One that is the same in every load case is the same for every surface, too."""
        if self.surface and formula.per_case:
            id, symbol = self.surface + id, f"{symbol}{',' if '_' in symbol else '_'}f"
        return self.sheet.result(id, symbol, kind, formula, reference=f"life_model.{self.sheet.material.life_model}")

    def factor(self, name: str, symbol: str, formula: Term) -> Figure:
        """A step that is printed with few digits: a factor, or a life in cycles."""
        figure = self.step(f"life_{name}", symbol, formula)
        figure.digits, figure.calculated = DIGITS, True
        return figure

    def number(self, name: str, figure: Figure, unit: float = 1.0, symbol: str = "") -> Figure:
        """A figure as a bare number of the maker's unit, for an equation that was fitted in that unit."""
        return self.step(f"life_{name}", symbol or f"{figure.symbol}*", figure / constant(unit, figure.kind))

    def piece(self, at: Figure, rows: Sequence[tuple[float, Row]]) -> Row:
        """Of a table whose rows each hold up to a bound. The life may jump from one to the next."""
        index = next((n for n, (bound, _) in enumerate(rows) if up_to(at.value, bound)), len(rows) - 1)
        self.pieces.append(index)
        return rows[index][1]

    def need(self, *keys: str) -> None:
        if missing := tuple(key for key in keys if not self.sheet.has(key) and key not in self.choices):
            raise NoLife(Note("life-needs", {"keys": missing}))

    def within(self, *ranges: Range) -> None:
        """A severe duty is looked for first, so that a light one elsewhere cannot hide it."""
        passed, is_raised = list(_bounds_passed(ranges)), bool(self.too_light)
        for each, side, bound in sorted(passed, key=lambda found: found[0].severe_when != found[1]):
            limit = Figure(_bound_symbol(each.value.symbol, side), each.value.kind, bound)
            why = Note(f"life-too-{side}", {"quantity": each.name, "value": each.value, "bound": limit})
            if side == each.severe_when:
                # What oversteps only at the raised figures is not the design's fault.
                raise NoLife(self.too_light[0]) if is_raised else NoLife(why, (each.value, limit))
            if self.only_severe:
                return
            if not (each.raised_to_low and self.sheet.corrected(Correction.LIFE_BOUND)):
                raise NoLife(why)
            self.too_light.append(why)

    def raised(self, name: str, figure: Figure, least: float) -> Figure:
        """The figure, or for a lower bound on the life the least one that the model takes."""
        if not self.too_light or up_to(least, figure.value):
            return figure
        formula = largest(figure, constant(least, figure.kind))
        return self.step(f"life_start_{name}", f"{name}_start", formula, figure.kind)

    def has_no_example(self) -> None:
        self.sheet.note("life_no_example")


def _bounds_passed(ranges: Iterable[Range]) -> Iterable[tuple[Range, str, float]]:
    for each in ranges:
        if each.high is not None and not up_to(each.value.value, each.high):
            yield each, "high", each.high
        if each.low is not None and not up_to(each.low, each.value.value):
            yield each, "low", each.low


def _bound_symbol(symbol: str, side: str) -> str:
    return f"{symbol}{',' if '_' in symbol else '_'}{'max' if side == 'high' else 'min'}"


class LifeModel(NamedTuple):
    life: Callable[[Running], Term]  # in hours of motion
    hold_ranges: Callable[[Running], object]  # against whatever inputs there are; the life begins with it
    marks: tuple[str, ...]  # words, one of which the name of its product holds
    part_types: tuple[str, ...]
    lubrications: tuple[str, ...]
    motions: tuple[Motion, ...] = (Motion.ROTATING, Motion.OSCILLATING)
    specific_load: float | None = None  # K in N/mm², where the maker's p is K·F/C
    in_place_of_pv: Callable[[Running], None] | None = None  # a check, where the maker gives no limit of p·v
