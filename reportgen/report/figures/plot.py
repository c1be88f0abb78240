"""A log-log plot with a pass zone, a marginal band and operating points."""

import math
from collections.abc import Iterable, Sequence

from reportgen.engine.rating import Rating
from reportgen.report import numbers
from reportgen.report.document.runs import Run
from reportgen.report.figures.shapes import Disc, Drawing, Label, Mark, Point, Shape, Strokes, box
from reportgen.report.wording import Wording

WIDTH = 290.0
LEFT, RIGHT, BOTTOM, TOP = 42.0, 278.0, 46.0, 190.0
TALL = TOP + 28  # with room for a second axis
_SMALL = 7.5


class Axis:
    """Whole decades around the given values. Zero, which has no logarithm, is put on the edge."""

    def __init__(self, values: Iterable[float], start: float, end: float) -> None:
        logs = [math.log10(value) for value in values if 0 < value < math.inf]
        self.low, self.high = math.floor(min(logs) - 0.3), math.ceil(max(logs) + 0.2)
        self.start, self.end = start, end

    def __call__(self, value: float) -> float:
        decades = max(0.0, math.log10(value) - self.low) if value > 0 else 0.0
        return self.start + (self.end - self.start) * decades / (self.high - self.low)

    def ticks(self, scale: float = 1) -> list[tuple[int, float]]:
        """Exponent and position of the labelled decades, of this axis or of one that is `scale` times it."""
        shift = math.log10(scale)
        decades = range(math.ceil(self.low + shift - 1e-9), math.floor(self.high + shift + 1e-9) + 1)
        return [(power, self(10.0**power / scale)) for power in decades[:: math.ceil(len(decades) / 8)]]

    def minor(self) -> list[float]:
        decades = range(self.low, self.high) if self.high - self.low <= 6 else ()
        return [self(step * 10.0**power) for power in decades for step in (2, 5)]


class Plot:
    def __init__(self, words: Wording, xs: Iterable[float], ys: Iterable[float]) -> None:
        self.words = words
        self.x, self.y = Axis(xs, LEFT, RIGHT), Axis(ys, BOTTOM, TOP)
        self.height = TOP + 6
        self.marks: list[Mark] = []
        self._taken: list[tuple[float, float, float, float]] = []

    def zones(self, limit: Sequence[Point], passing: Sequence[Point]) -> None:
        """Each outline runs from the left edge to its highest x, and drops from there."""
        outlines = []
        for outline, fill in ((limit, "marginal_tint"), (passing, "pass_tint")):
            points = [(min(self.x(x), RIGHT), min(self.y(y), TOP)) for x, y in outline]
            outlines.append([*points, (points[-1][0], BOTTOM)])
            self.marks.append(Shape([*outlines[-1], (LEFT, BOTTOM)], "", fill=fill))
        major = [at for _, at in self.x.ticks()], [at for _, at in self.y.ticks()]
        for (xs, ys), width in (((self.x.minor(), self.y.minor()), 0.15), (major, 0.4)):
            grid = [(x, BOTTOM, x, TOP) for x in xs] + [(LEFT, y, RIGHT, y) for y in ys]
            self.marks.append(Strokes(grid, "grid", width))
        limit, passing = map(_off_the_frame, outlines)
        self.marks += [Shape(passing, "ink", 0.6, dash=(3, 2)), Shape(limit, "ink", 1.3)]
        self.marks.append(Shape([*box(LEFT, BOTTOM, RIGHT, TOP), (LEFT, BOTTOM)], "muted", 0.6))

    def axes(self, x_title: tuple[Run, ...], y_title: tuple[Run, ...]) -> None:
        self.marks += [Label(at, BOTTOM - 10, self._decade(power), size=_SMALL) for power, at in self.x.ticks()]
        for power, at in self.y.ticks():
            self.marks.append(Label(LEFT - 4, at - 2.2, self._decade(power), "right", size=_SMALL))
        self.marks.append(Label((LEFT + RIGHT) / 2, BOTTOM - 22, x_title, room=RIGHT - LEFT))
        self.marks.append(Label(9, (BOTTOM + TOP) / 2, y_title, room=TOP - BOTTOM, upright=True))

    def second_axis(self, scale: float, title: tuple[Run, ...]) -> None:
        ticks = self.x.ticks(scale)
        self.marks.append(Strokes([(at, TOP, at, TOP + 3) for _, at in ticks], "muted", 0.6))
        self.marks += [Label(at, TOP + 6, self._decade(power), size=_SMALL) for power, at in ticks]
        self.marks.append(Label((LEFT + RIGHT) / 2, TOP + 18, title, room=RIGHT - LEFT))
        self.height = TALL

    def _decade(self, power: int) -> tuple[Run, ...]:
        return (Run(self.words.number(10.0**power) if -3 <= power <= 5 else numbers.power_of_ten(power)),)

    def cloud(self, points: Sequence[Point]) -> None:
        """Small dots for a history's samples. Those below the axes' range are left out."""
        placed = [(self.x(x), self.y(y)) for x, y in points]
        if dots := [(x - 0.6, y, x + 0.6, y) for x, y in placed if x > LEFT and y > BOTTOM]:
            self.marks.append(Strokes(dots, "muted", 1.2))

    def points(self, points: Sequence[Point], ratings: Sequence[str], names: Sequence[str]) -> None:
        placed = [(self.x(x), self.y(y)) for x, y in points]
        if len(placed) == 1:
            x, y = placed[0]
            self.marks.append(Shape([(LEFT, y), (x, y), (x, BOTTOM)], "muted", 0.5, dash=(1, 1.5)))
        self._taken += [(x - 3.5, y - 3.5, x + 3.5, y + 3.5) for x, y in placed]
        for wanted in Rating:  # the worst on top
            self.marks += [marker(*at, rating) for at, rating in zip(placed, ratings, strict=True) if rating == wanted]
        for (x, y), rating, name in zip(placed, ratings, names, strict=True):
            left = x - 4 - 4.4 * len(name)
            spots = [(left, y - 7), (left, y + 3), (x + 4, y - 7), (x + 4, y + 3)]
            if name:  # on the side that faces away from the limit line
                self.annotate(spots[::-1] if rating == "fail" else spots, (Run(name, bold=True),))

    def annotate(self, spots: Iterable[Point], runs: tuple[Run, ...]) -> None:
        """Write at the first spot that is free and inside the plot, or not at all."""
        width = sum(len(run.text) * (3.2 if run.script else 4.4) for run in runs)
        for x, y in spots:
            area = x, y - 3, x + width, y + 6.5
            inside = area[0] >= LEFT and area[2] <= WIDTH and area[1] >= BOTTOM and area[3] <= TOP
            if inside and not any(_overlap(area, taken) for taken in self._taken):
                self._taken.append(area)
                self.marks.append(Label(x, y, runs, "left", width, size=_SMALL))
                return

    def finish(self, description: str) -> Drawing:
        for x, key in ((LEFT - 20, "limit"), (LEFT + 42, "marginal"), (LEFT + 110, "pass"), (LEFT + 172, "point")):
            if key == "limit":
                self.marks.append(Shape([(x, 7.5), (x + 12, 7.5)], "ink", 1.3))
            elif key == "point":
                self.marks.append(Disc(x + 8, 7.5, 3, "ink"))
            else:
                self.marks.append(Shape(box(x, 4, x + 12, 11), "muted", 0.3, f"{key}_tint"))
            runs = (Run(self.words.text(f"chart.{key}")),)
            self.marks.append(Label(x + 15, 5, runs, "left", 58 if key == "point" else 44, size=_SMALL, colour="muted"))
        return Drawing(WIDTH, self.height, self.marks, description)


def _off_the_frame(outline: list[Point]) -> list[Point]:
    """Where no limit bounds a zone it runs into the frame, and no line may suggest one there."""
    along_top = sum(math.isclose(y, TOP) for _, y in outline)
    along_right = sum(math.isclose(x, RIGHT) for x, _ in outline)
    return outline[max(0, along_top - 1) : len(outline) - max(0, along_right - 1)] or outline[-1:]


def marker(x: float, y: float, rating: str) -> Mark:
    """The rating's shape: a disc, a triangle or a square."""
    if rating == "marginal":
        return Shape([(x - 4.4, y - 3), (x + 4.4, y - 3), (x, y + 4.6)], "paper", 0.6, rating)
    if rating == "fail":
        return Shape(box(x - 3.2, y - 3.2, x + 3.2, y + 3.2), "paper", 0.6, rating)
    return Disc(x, y, 3.6, rating)


def _overlap(a: tuple[float, ...], b: tuple[float, ...]) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
