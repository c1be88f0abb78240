"""The sketches of a bush or a pair under a lever, and of a rod end."""

import math

from reportgen.report.document.runs import Run, symbol_runs
from reportgen.report.figures.drafting import WIDTH, Draft, clamp
from reportgen.report.figures.shapes import Label, Point, Shape, Strokes, box

Y = 88.0  # the shaft's axis
RADIUS, OUTSIDE, TOP = 10.0, 17.0, 164.0


def pair(d: Draft) -> None:
    lever = d.lever("pair_spacing")
    left, right = (48.0, 118.0) if lever > 0.5 else (56.0, 166.0)
    middle = (left + right) / 2
    _bushes(d, (left, right), 13)
    d.across("pair_spacing", left, right, Y - OUTSIDE, Y - OUTSIDE - 20)
    _levers(d, "pair_load", middle, middle + (right - left) * (lever and clamp(lever, 0.25, 1.4)), left)


def single(d: Draft) -> None:
    """With the pressure along the bush, which grows towards the load."""
    lever, middle, half = d.lever("length"), 76.0, 30.0
    _bushes(d, (middle,), half)
    base, end = Y - OUTSIDE - 2, middle + half
    if any(key in d.duty and d.duty[key].value for key in ("load_offset", "moment", "drive_offset")):
        start = middle - half if 0 < lever <= 1 / 6 and "moment" not in d.duty else middle - 8
        d.marks.append(Shape([(start, base), (end, base), (end, base - 24)], "accent", 0.6, "accent_tint"))
        d.marks.append(Label(end + 4, base - 24, symbol_runs(d.words.symbol("p_edge")), "left", colour="accent"))
    _levers(d, "load", middle, middle + 2 * half * (lever and clamp(lever, 0.3, 1.7)), middle - half + 4)


def _bushes(d: Draft, centres: tuple[float, ...], half: float) -> None:
    d.shaft(24, 196, Y, RADIUS)
    is_flanged = "flange_diameter" in d.spec.inputs
    for centre in centres:
        left, right = centre - half, centre + half
        flange = (
            [(left + 4, OUTSIDE), (left + 4, OUTSIDE + 7), (left, OUTSIDE + 7)] if is_flanged else [(left, OUTSIDE)]
        )
        for side in (1, -1):
            d.bearing([(x, Y + side * y) for x, y in [(left, RADIUS), (right, RADIUS), (right, OUTSIDE), *flange]])
    _listed(d, ("diameter", "length", "moment", "axial_load"), 24)
    d.turning(190, Y, 5, RADIUS + 7)
    d.stroking(174, 206, Y - OUTSIDE - 12)


def _levers(d: Draft, load: str, middle: float, at: float, arm: float) -> None:
    """The load at its offset from the middle, any moment, and any drive on its arm."""
    on_a_bush = load == "load" and at < middle + 30
    d.force((at, TOP), (at, Y + (OUTSIDE if on_a_bush else RADIUS)), (at + 6, TOP - 9), load, room=WIDTH - at - 6)
    if at > middle:
        d.centre_line((middle, Y - OUTSIDE - 3), (middle, Y + OUTSIDE + 3))
        d.across("load_offset", middle, at, Y + OUTSIDE + 3, Y + OUTSIDE + 17, beside=at - middle < 66)
    if "moment" in d.duty:
        arc = _circle(200, Y, 17, range(70, -80, -10))
        d.marks.append(Shape(arc[:-1], "accent", 1.4))
        d.arrowhead(arc[-3], arc[-1], "accent", 8, 0.36)
        d.marks.append(Label(208, Y + 21, symbol_runs("M_0"), colour="accent"))
    if "drive_offset" in d.duty:
        d.counterpart(box(arm - 2, Y + OUTSIDE, arm + 2, TOP - 8))
        d.upright("drive_offset", Y, TOP - 12, 20, 14)
        d.marks.append(Shape(((22, TOP - 12), (arm - 8, TOP - 12)), "accent", 1.8))
        d.arrowhead((22, TOP - 12), (arm - 2, TOP - 12), "accent", 9, 0.36)
        d.marks.append(Label(32, TOP - 5, symbol_runs("F_A"), colour="accent"))


def rod_end(d: Draft) -> None:
    x, y, eye, sphere, shank = 74.0, 102.0, 42.0, 28.0, 12.0
    neck = round(math.degrees(math.asin(shank / eye)))
    d.counterpart([*_circle(x, y, eye, range(neck, 361 - neck, 2)), (172, y - shank), (172, y + shank)])
    d.marks.append(Strokes([(at, y - shank, at + 2, y + shank) for at in range(132, 170, 4)], "muted", 0.3))
    d.bearing(_circle(x, y, sphere, range(0, 360, 10)))
    d.counterpart(_circle(x, y, 17, range(0, 360, 10)))
    d.centre_line((x - eye - 5, y), (176, y))
    d.upright("sphere_diameter", y - sphere, y + sphere, x, 18)
    d.force((172, y), (214, y), (140, y + shank + 8), room=78)
    d.turning(x, y, 10, 11)
    _listed(d, ("load_rating", "static_load_rating"), 34)


def _listed(d: Draft, keys: tuple[str, ...], y: float) -> None:
    """Given figures that have no dimension line, on one line."""
    separator = Run(d.words.phrases["format.list_separator"] + " ")
    given = (key for key in keys if key in d.spec.inputs or key in d.duty)
    if runs := tuple(run for key in given for run in (separator, *d.caption(key)))[1:]:
        d.marks.append(Label(WIDTH / 2, y, runs, room=WIDTH))


def _circle(x: float, y: float, radius: float, degrees: range) -> list[Point]:
    return [(x + radius * math.cos(math.radians(at)), y + radius * math.sin(math.radians(at))) for at in degrees]
