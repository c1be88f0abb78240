"""A history's load and sliding velocity over time, one above the other."""

import math
from collections.abc import Sequence

from reportgen.engine.history.sheet import HistorySheet
from reportgen.engine.worksheet import SYMBOLS
from reportgen.report.document.runs import Run, symbol_runs
from reportgen.report.figures.shapes import Drawing, Label, Mark, Point, Shape, Strokes, box
from reportgen.report.wording import Wording
from reportgen.spec.units import Kind

_WIDTH, _LEFT, _RIGHT, _BOTTOM = 490.0, 50.0, 480.0, 24.0
_PANEL, _BETWEEN = 58.0, 9.0
_SLICES = 400  # of the time: about one for each point of the width
_SMALL = 7.5


def time_plot(s: HistorySheet, words: Wording) -> Drawing:
    from reportgen.spec.histories.outlines import trace

    samples = s.samples
    start = float(samples.time[0])

    def x(time: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * (time - start) / samples.duration

    times = [at for at in _round_values(start, start + samples.duration, 8) if _LEFT - 0.1 <= x(at) <= _RIGHT + 0.1]
    keys = [*samples.loads, *(key for key in (samples.rate_key, "temperature") if key in samples.figures)]
    marks: list[Mark] = []
    for row, key in enumerate(reversed(keys)):
        symbol, kind, scale = SYMBOLS[key], s[key].kind, 1.0
        if key == samples.rate_key:
            symbol, kind, scale = "v", Kind.VELOCITY, s.results["v"].figure.value / (samples.peaks[key] or 1.0)
        points = [(x(time), words.shown(kind, scale * value)) for time, value in trace(samples, key, _SLICES)]
        marks += _panel(points, _BOTTOM + row * (_PANEL + _BETWEEN), [*map(x, times)], symbol, kind, words)
    top = _BOTTOM + len(keys) * (_PANEL + _BETWEEN) - _BETWEEN
    marks += [Label(x(at), _BOTTOM - 10, (Run(words.number(at, 9)),), room=48, size=_SMALL) for at in times]
    title = Run(words.text("history.time") + " "), *_in_unit("t", Kind.RECORDED_TIME, words)
    marks.append(Label((_LEFT + _RIGHT) / 2, 3, title))
    free = 0.0  # from here on, a letter lies on no other
    for at, mark in sorted((x(each.time), mark) for mark, each in s.shown.items() if each.time is not None):
        marks.append(Shape([(at, _BOTTOM), (at, top + 2)], "muted", 0.5, dash=(2, 1.5)))
        marks.append(Label(max(at, free), top + 4, (Run(mark, bold=True),), size=_SMALL))
        free = max(at, free) + 7
    return Drawing(_WIDTH, top + 12, marks, words.text("history.plot_description"))


def _panel(
    points: Sequence[Point], bottom: float, grid: Sequence[float], symbol: str, kind: Kind, words: Wording
) -> list[Mark]:
    values = [value for _, value in points]
    ticks = _round_values(min(0, *values), max(0, *values) if any(values) else 1, 4)

    def y(value: float) -> float:
        return bottom + _PANEL * (value - ticks[0]) / (ticks[-1] - ticks[0])

    lines = [(at, bottom, at, bottom + _PANEL) for at in grid] + [(_LEFT, y(at), _RIGHT, y(at)) for at in ticks]
    return [
        Strokes(lines, "grid", 0.3),
        Shape([*box(_LEFT, bottom, _RIGHT, bottom + _PANEL), (_LEFT, bottom)], "muted", 0.6),
        Shape([(at, y(value)) for at, value in points], "ink", 0.6),
        *(Label(_LEFT - 4, y(at) - 2.2, (Run(words.number(at)),), "right", 33, size=_SMALL) for at in ticks),
        Label(8, bottom + _PANEL / 2, _in_unit(symbol, kind, words), room=_PANEL, upright=True),
    ]


def _in_unit(symbol: str, kind: Kind, words: Wording) -> tuple[Run, ...]:
    return *symbol_runs(words.symbol(symbol)), Run(words.text("chart.in_unit", unit=words.unit(kind)))


def _round_values(low: float, high: float, most: int) -> list[float]:
    """In steps of 1, 2 or 5 times a power of ten, from at or below `low` to at or above `high`."""
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * most >= (high - low) * (1 - 1e-9))
    return [step * count for count in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]
