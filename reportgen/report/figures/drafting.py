"""The draughtsman's tools for a sketch: sections, dimensions, and arrows for load and motion."""

import math
from collections.abc import Sequence

from reportgen.report.document.runs import Run, symbol_runs
from reportgen.report.figures.shapes import Drawing, Label, Mark, Point, Shape, Strokes, box
from reportgen.report.wording import Wording
from reportgen.spec.fields import INPUTS
from reportgen.spec.model import Motion, Spec

WIDTH, HEIGHT = 220.0, 172.0
_MOTION_KEYS = ("speed", "travel_speed", "swing", "half_angle", "stroke", "frequency", "velocity")


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))


class Draft:
    def __init__(self, spec: Spec, words: Wording) -> None:
        self.spec, self.words = spec, words
        self.marks: list[Mark] = []
        self.duty = {key: value for case in spec.cases for key, value in case.inputs.items()}
        self.motions = {case.motion for case in spec.cases}

    def ratio(self, key: str, to: str, usual: float) -> float:
        sizes = self.spec.inputs
        return sizes[key].value / sizes[to].value if key in sizes and to in sizes else usual

    def lever(self, span: str) -> float:
        """The greatest offset of the load, in spans."""
        offsets = [case.inputs["load_offset"].value for case in self.spec.cases if "load_offset" in case.inputs]
        return max(offsets, default=0) / self.spec.inputs[span].value

    def caption(self, key: str) -> tuple[Run, ...]:
        """The symbol with its value, or with the range that the load cases span."""
        symbol = symbol_runs(self.words.symbol(INPUTS[key].symbol))
        given = [inputs[key] for inputs in (self.spec.inputs, *(c.inputs for c in self.spec.cases)) if key in inputs]
        if not given:
            return symbol
        kind, low, high = given[0].kind, min(each.value for each in given), max(each.value for each in given)
        start = f"{self.words.number(self.words.shown(kind, low))}–" if low < high else ""
        return *symbol, Run(f" = {start}{self.words.quantity(kind, high)}")

    def bearing(self, points: Sequence[Point]) -> None:
        """A cut through the part that is rated."""
        self.marks.append(Shape(points, width=0.8, fill="accent_tint", hatch=1))

    def counterpart(self, points: Sequence[Point], cut: bool = False) -> None:
        self.marks.append(Shape(points, "muted", 0.6, "paper" if cut else "shade", hatch=-cut))

    def shaft(self, left: float, right: float, axis: float, radius: float) -> None:
        self.counterpart(box(left, axis - radius, right, axis + radius))
        self.centre_line((left - 5, axis), (right + 5, axis))

    def centre_line(self, start: Point, end: Point) -> None:
        self.marks.append(Shape((start, end), "muted", 0.35, dash=(8, 2, 1, 2)))

    def arrowhead(self, tail: Point, tip: Point, colour: str = "ink", length: float = 5, spread: float = 0.25) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [
            (tip[0] + length * math.cos(a), tip[1] + length * math.sin(a)) for a in (angle - spread, angle + spread)
        ]
        self.marks.append(Shape([tip, *barbs], "", fill=colour))

    def across(self, key: str, left: float, right: float, edge: float, at: float, beside: bool = False) -> None:
        """A horizontal dimension at height `at`, for a feature whose edge is at height `edge`."""
        past = at + math.copysign(3, at - edge)
        self.marks.append(Strokes([(left, edge, left, past), (right, edge, right, past), (left, at, right, at)]))
        self.arrowhead((right, at), (left, at))
        self.arrowhead((left, at), (right, at))
        if beside:
            self.marks.append(Label(right + 5, at - 3, self.caption(key), "left", WIDTH - right - 5))
            return
        fits = right - left >= 66
        y = at + 3 if fits or at > edge else at - 11
        self.marks.append(Label((left + right) / 2, y + 2 * (not fits and at > edge), self.caption(key), room=62))

    def upright(self, key: str, bottom: float, top: float, edge: float, at: float) -> None:
        past = at + math.copysign(3, at - edge)
        self.marks.append(Strokes([(edge, bottom, past, bottom), (edge, top, past, top), (at, bottom, at, top)]))
        self.arrowhead((at, top), (at, bottom))
        self.arrowhead((at, bottom), (at, top))
        x = at + 11 if at > edge else at - 6
        self.marks.append(Label(x, (bottom + top) / 2, self.caption(key), room=80, upright=True))

    def force(self, tail: Point, tip: Point, label_at: Point, key: str = "", room: float = 90) -> None:
        length = math.dist(tail, tip)
        short_of_tip = (tip[0] + (tail[0] - tip[0]) * 6 / length, tip[1] + (tail[1] - tip[1]) * 6 / length)
        self.marks.append(Shape((tail, short_of_tip), "accent", 1.8))
        self.arrowhead(tail, tip, "accent", 9, 0.36)
        key = key or ("pressure" if "pressure" in self.duty and "load" not in self.duty else "load")
        self.marks.append(Label(*label_at, self.caption(key), "left", room, colour="accent"))

    def turning(self, x: float, y: float, x_radius: float, y_radius: float) -> None:
        """An arrow round the shaft, with two heads where it swings."""
        if not self.motions & {Motion.ROTATING, Motion.OSCILLATING, Motion.SLIDING}:
            return
        start = 40 if y_radius > x_radius else 130
        angles = [math.radians(start + 280 * step / 20) for step in range(21)]
        arc = [(x + x_radius * math.cos(angle), y + y_radius * math.sin(angle)) for angle in angles]
        swings = Motion.OSCILLATING in self.motions
        self.marks.append(Shape(arc[swings:-1], "accent", 1))
        self.arrowhead(arc[-3], arc[-1], "accent", 7, 0.36)
        if swings:
            self.arrowhead(arc[2], arc[0], "accent", 7, 0.36)

    def stroking(self, left: float, right: float, y: float) -> None:
        if Motion.RECIPROCATING in self.motions:
            self.marks.append(Shape(((left + 4, y), (right - 4, y)), "accent", 1))
            self.arrowhead((left, y), (right, y), "accent", 7, 0.36)
            self.arrowhead((right, y), (left, y), "accent", 7, 0.36)

    def finish(self, description: str) -> Drawing:
        captions = [self.caption(key) for key in _MOTION_KEYS if key in self.duty]
        captions = captions or [(Run(self.words.text("choice.static")),)]
        separator = Run(self.words.phrases["format.list_separator"] + " ")
        rows = [captions] if len(captions) <= 3 else [captions[len(captions) // 2 :], captions[: len(captions) // 2]]
        for line, row in enumerate(rows):
            runs = tuple(run for caption in row for run in (separator, *caption))[1:]
            self.marks.append(Label(WIDTH / 2, 2 + 10 * line, runs, room=WIDTH, colour="accent"))
        return Drawing(WIDTH, HEIGHT, self.marks, self.words.text(description))
