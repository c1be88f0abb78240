"""The p–v diagram, a lead screw's load–speed chart, the cases at rest, and a dossier's chart of utilisations."""

import math
from collections.abc import Sequence

from reportgen.engine.findings import Assessment, Check
from reportgen.engine.rating import worst
from reportgen.engine.screw.envelope import NutEnvelope
from reportgen.report.document.runs import Run, symbol_runs
from reportgen.report.figures.duties import Duty
from reportgen.report.figures.plot import LEFT, RIGHT, TALL, WIDTH, Plot, marker
from reportgen.report.figures.shapes import Drawing, Label, Mark, Point, Shape, Strokes, box
from reportgen.report.wording import Wording
from reportgen.spec.units import Kind

CHARTED_PARTS = 30
_IN_LOAD_CHART = ("p", "v", "pv", "load", "critical_speed", "buckling", "root_stress", "static_load_rating")


def _title(words: Wording, key: str, symbol: str, kind: Kind) -> tuple[Run, ...]:
    return Run(words.text(key) + " "), *symbol_runs(symbol), Run(words.text("chart.in_unit", unit=words.unit(kind)))


def _shown_limits(duty: Duty, words: Wording, passing: bool = False) -> list[float]:
    kinds = (Kind.PRESSURE, Kind.VELOCITY, Kind.PV)
    return [words.shown(kind, limit) for kind, limit in zip(kinds, duty.limits(passing), strict=True)]


def pv_diagram(own: Sequence[Duty], groups: Sequence[Sequence[Duty]], words: Wording, beside_another: bool) -> Drawing:
    """`own` share their limits. The axes span all `groups`, so that a report's diagrams can be compared."""

    def point(v: float, p: float) -> Point:
        return words.shown(Kind.VELOCITY, v), words.shown(Kind.PRESSURE, p)

    every = [duty for group in groups for duty in group]
    spanned = [point(duty.v, duty.p) for duty in every]
    spanned += [point(duty.v / 10, duty.p / 5) for duty in every if duty.history]  # room for its cloud
    for group in groups:
        p, v, pv = _shown_limits(group[0], words)
        spanned += [(v, p), (min(v, pv / p) / 2, min(p, pv / v) / 2)]
    if not any(0 < y < math.inf for _, y in spanned) or not any(0 < x < math.inf for x, _ in spanned):
        spanned.append((1, 1))
    plot = Plot(words, [x for x, _ in spanned], [y for _, y in spanned])
    left, right, bottom, top = (10.0**power for axis in (plot.x, plot.y) for power in (axis.low, axis.high))

    def outline(p: float, v: float, pv: float) -> list[Point]:
        p, v = min(p, top, pv / left), min(v, right, pv / bottom)
        return [(left, p), (pv / p, p), (v, pv / v)] if pv < p * v else [(left, p), (v, p)]

    p, v, pv = _shown_limits(own[0], words)
    envelope = outline(p, v, pv)
    plot.zones(envelope, outline(*_shown_limits(own[0], words, passing=True)))
    plot.axes(_title(words, "result.v", "v", Kind.VELOCITY), _title(words, "result.p", "p", Kind.PRESSURE))
    plot.cloud([point(*sample) for duty in own for sample in duty.cloud()])
    marks = [each for duty in own for each in duty.points]
    plot.points([point(m.v, m.p) for m in marks], [m.rating for m in marks], [m.label for m in marks])

    names = {quantity: symbol_runs(words.symbol(check.capacity.symbol)) for quantity, check in own[0].checks.items()}
    if "p" in names:
        past_the_corner = (plot.x(envelope[1][0]) + 8, plot.y(p) - 2)  # where there is no room above the line
        plot.annotate([*((LEFT + offset, plot.y(p) + 5) for offset in (4, 20, 36)), past_the_corner], names["p"])
    if "v" in names:
        plot.annotate([(plot.x(v) + 3, plot.y.start + offset) for offset in (5, 18, 31)], names["v"])
    if len(envelope) == 3:
        along = [envelope[1][0] ** (1 - part) * envelope[2][0] ** part for part in (0.5, 0.3, 0.7)]
        plot.annotate([(plot.x(x) + 4, plot.y(pv / x) + 4) for x in along], names["pv"])
    if beside_another:
        plot.height = TALL
    return plot.finish(words.text("chart.pv_description"))


def load_speed_chart(assessment: Assessment, own: Sequence[Duty], words: Wording) -> Drawing:
    """`own` are moving cases that share their limits."""
    envelope = NutEnvelope(assessment, own[0].case)
    per_turn = envelope.result("helix_length_per_turn")
    areas = {result.case: result.figure.value for result in assessment.results if result.id == "area"}

    def shown(points: Sequence[Point]) -> list[Point]:
        return [(words.shown(Kind.SPEED, speed), words.shown(Kind.FORCE, load)) for speed, load in points]

    operating, ratings, labels = [], [], []
    for duty in own:
        for each in duty.points:
            area = each.sheet.results["area"].figure.value if each.sheet else areas.get(duty.case) or areas[None]
            checks = each.sheet.checks if each.sheet else [c for c in assessment.checks if c.case == duty.case]
            operating.append((each.v / per_turn, each.p * area))
            ratings.append(worst(check.rating for check in checks if check.id in _IN_LOAD_CHART).value)
            labels.append(each.label)
    p, v, pv = own[0].limits(passing=True)
    knee = min(pv / p, v) / per_turn
    if not 0 < knee < math.inf:  # p or p·v is not rated
        knee = min(max(speed for speed, _ in operating) or 1.0, v / per_turn) / 2
    far = 10 * max(knee, *(speed for speed, _ in operating))  # where a curve ends that no limit on speed does
    corners = shown([*envelope.curve(True, knee, 1, far), *envelope.curve(False, knee, 1, far)])
    points = shown(operating)
    plot = Plot(words, [x for x, _ in points + corners], [y for _, y in points + corners])
    slowest, far = (10.0**power / words.shown(Kind.SPEED, 1) for power in (plot.x.low, plot.x.high))
    plot.zones(*(shown(envelope.curve(passing, slowest, far=far)) for passing in (False, True)))
    plot.axes(_title(words, "result.speed", "n", Kind.SPEED), _title(words, "chart.load", "F", Kind.FORCE))
    travel_per_speed = words.shown(Kind.TRAVEL, envelope.result("lead")) / words.shown(Kind.SPEED, 1)
    plot.second_axis(travel_per_speed, _title(words, "result.travel_speed", "u", Kind.TRAVEL))
    plot.points(points, ratings, labels)
    return plot.finish(words.text("chart.load_description"))


def rest_chart(at_rest: Sequence[Duty], words: Wording) -> Drawing:
    """A scale of pressure for each standing case, with that case's own limit."""
    left, right, pitch = LEFT, RIGHT - 12, 34.0
    highest = max(max(duty.p, duty.limits()[0]) for duty in at_rest)
    marks: list[Mark] = [Label((left + right) / 2, 3, _title(words, "result.p", "p", Kind.PRESSURE), room=right - left)]
    for row, duty in enumerate(reversed(at_rest)):
        y, check = 28 + pitch * row, duty.checks["p"]
        at, passing, limit = (
            left + (right - left) * value / highest for value in (duty.p, duty.limits(True)[0], duty.limits()[0])
        )
        value, bound = words.comparison(check)
        name = (*symbol_runs(words.symbol(check.capacity.symbol)), Run(f" = {bound}"))
        marks += [
            Shape(box(left, y, limit, y + 10), "muted", 0.4, "marginal_tint"),
            Shape(box(left, y, passing, y + 10), "muted", 0.4, "pass_tint"),
            Shape([(passing, y - 1), (passing, y + 11)], width=0.6, dash=(3, 2)),
            Strokes([(limit, y - 2, limit, y + 12)], width=1.3),
            marker(at, y + 5, duty.rating),
            Label(left - 6, y + 2.5, (Run(duty.label, bold=True),), "right"),
            Label(at, y - 9, (Run(value),), size=7.5),
            Label(min(limit, right - 12), y + 15.5, name, room=70, size=7.5),
        ]
    return Drawing(WIDTH, 20 + pitch * len(at_rest), marks, words.text("chart.rest_description"))


def utilisation_chart(parts: Sequence[tuple[str, Check]], words: Wording) -> Drawing:
    """A bar for the governing check of each part, the worst at the top."""
    left, right, pitch = 150.0, 440.0, 13.0
    height = pitch * len(parts) + 22
    full = min(2.0, max(1.0, math.ceil(5 * max(check.utilisation or 0 for _, check in parts)) / 5))

    def x(utilisation: float) -> float:
        return left + (right - left) * min(utilisation, full) / full

    steps = [step / 5 for step in range(round(full * 5) + 1)]
    marks: list[Mark] = [Strokes([(x(step), 14, x(step), height - 2) for step in steps], "rule")]
    marks += [Label(x(step), 3, (Run(words.percent(step)),), room=27, size=7.5, colour="muted") for step in steps]
    for row, (name, check) in enumerate(parts):
        y = height - 4 - pitch * (row + 1)
        marks.append(Label(left - 6, y + 3.5, (Run(name if len(name) <= 36 else name[:35] + "…"),), "right", left - 8))
        if check.utilisation is not None:
            marks.append(Shape(box(left, y + 2, x(check.utilisation), y + 10), "", fill=check.rating.value))
            marks.append(Strokes([(x(check.marginal_above), y + 0.5, x(check.marginal_above), y + 11.5)], width=0.6))
        text = words.utilisation(check) if check.utilisation is not None else words.check_name(check.id)
        marks.append(Label(right + 52, y + 3.5, (Run(text),), "right", 48))
    marks.append(Strokes([(x(1), 14, x(1), height - 2)], width=1.2))
    return Drawing(right + 53, height, marks, words.text("chart.utilisation_description"))
