"""A dimensioned sketch of each part type. Proportions follow the part only as far as the sketch stays legible."""

import math
from collections.abc import Callable

from reportgen.engine.joints.overhang import LEVERS
from reportgen.report.document.runs import Run
from reportgen.report.figures import joint_sketches
from reportgen.report.figures.drafting import Draft, clamp
from reportgen.report.figures.shapes import Drawing, Label, Point, Shape, Strokes, box
from reportgen.report.wording import Wording
from reportgen.spec.model import Spec
from reportgen.spec.stock import kind_of

X, Y = 105.0, 90.0  # the middle of the part


def _both_sides(half: list[Point]) -> list[list[Point]]:
    """A half section, given from the axis, and its mirror image."""
    return [[(x, Y + side * y) for x, y in half] for side in (1, -1)]


def sleeve(d: Draft) -> None:
    ratio = clamp(d.ratio("length", "diameter", 1.2), 0.45, 2.6)
    radius = min(29, 46 / ratio)
    left, right, outside = X - radius * ratio, X + radius * ratio, radius + 9
    d.shaft(20, 178, Y, radius)
    for section in _both_sides(box(left, radius, right, outside)):
        d.bearing(section)
    d.across("length", left, right, Y - outside, Y - outside - 17)
    d.upright("diameter", Y - radius, Y + radius, 178, 194)
    d.force((X, Y + outside + 32), (X, Y + outside), (X + 6, Y + outside + 23))
    d.turning(38, Y, 8, radius + 9)
    d.stroking(20, 54, Y + radius + 16)


def thrust_washer(d: Draft) -> None:
    outer = 72.0
    inner = outer * clamp(d.ratio("inner_diameter", "outer_diameter", 0.55), 0.3, 0.8)
    neck, top = min(inner - 2, 24), 86
    collar = [(neck, 134), (neck, top + 16), (outer + 3, top + 16), (outer + 3, top), (inner - 2, top), (inner - 2, 70)]
    d.counterpart([(X + x, y) for x, y in collar] + [(X - x, y) for x, y in reversed(collar)])
    for side in (1, -1):
        d.counterpart(box(X + side * inner, 64, X + side * (outer + 14), top - 9), cut=True)
        d.bearing(box(X + side * inner, top - 9, X + side * outer, top))
    d.centre_line((X, 64), (X, 136))
    d.across("inner_diameter", X - inner, X + inner, 64, 49)
    d.across("outer_diameter", X - outer, X + outer, top - 9, 22)
    d.force((X, 166), (X, 134), (X + 6, 156))
    d.turning(X, 119, neck + 11, 7)


def flanged_bush(d: Draft) -> None:
    radius, outside, rim, left = 22, 30, 48, 62
    right = left + clamp(2 * radius * d.ratio("length", "diameter", 1) + 24, 68, 84)
    d.shaft(left - 10, 166, Y, radius)
    d.counterpart(box(left - 14, Y - rim + 3, left, Y + rim - 3))
    half: list[Point] = [(left, radius), (right, radius), (right, outside), (left + 8, outside), (left + 8, rim)]
    for section in _both_sides([*half, (left, rim)]):
        d.bearing(section)
    d.across("length", left, right, Y - outside, 24)
    d.upright("diameter", Y - radius, Y + radius, 166, 177)
    d.upright("outer_diameter", Y - outside, Y + outside, right, 202)
    d.upright("flange_diameter", Y - rim, Y + rim, left, 16)
    d.marks.append(Strokes([(left + 4, Y + rim, left - 4, Y + rim + 12), (left - 4, Y + rim + 12, 6, Y + rim + 12)]))
    d.marks.append(Label(6, Y + rim + 15, d.caption("flange_thickness"), "left", 62))
    middle = (left + right) / 2 + 6
    d.force((middle, Y + outside + 36), (middle, Y + outside), (middle + 6, Y + outside + 27))
    d.force((21, Y), (left - 14, Y), (left + 4, Y + 5), "axial_load", room=right - left - 6)
    d.turning(156, Y, 5, radius + 5)


def slide_plate(d: Draft) -> None:
    depth = clamp(70 * d.ratio("width", "length", 0.5), 24, 40)
    left, right, base, top = 34, 132, 58, 70
    back = [(right + depth, top + depth), (left + depth, top + depth)]
    d.counterpart([(6, base - 6), (150, base - 6), (162 + depth, base + depth + 6), (18 + depth, base + depth + 6)])
    d.marks.append(Shape([(left, top), (right, top), *back], width=0.8, fill="accent_tint"))
    d.marks.append(
        Shape([(right, base), (right + depth, base + depth), back[0], (right, top)], "ink", 0.8, "accent_tint")
    )
    d.bearing(box(left, base, right, top))
    d.across("length", left, right, base, 32)
    near, far = (left - 12, top), (left + depth - 12, top + depth)
    d.marks.append(Strokes([(*near, *far), (left, top, near[0] - 4, top), (*back[1], far[0] - 4, far[1])]))
    d.arrowhead(near, far)
    d.arrowhead(far, near)
    d.marks.append(Label(far[0] - 2, far[1] + 5, d.caption("width"), room=76))
    middle = (left + right + depth) / 2
    d.force((middle, 156), (middle, top + depth / 2), (middle + 6, 146))
    d.stroking(150, 200, 40)


def spherical(d: Draft) -> None:
    sphere, bore = 40.0, 20.0

    def arc(half_width: float) -> list[Point]:
        steps = [half_width * (step / 6 - 1) for step in range(13)]
        return [(X + x, math.sqrt(sphere**2 - x**2)) for x in steps]

    d.shaft(30, 168, Y, bore)
    for section in _both_sides([(X - 27, bore), *arc(27), (X + 27, bore)]):
        d.counterpart(section, cut=True)
    for section in _both_sides([(X - 20, sphere + 10), *arc(20), (X + 20, sphere + 10)]):
        d.bearing(section)
    circle = [(X + sphere * math.cos(n * math.pi / 18), Y + sphere * math.sin(n * math.pi / 18)) for n in range(37)]
    d.marks.append(Shape(circle, "muted", 0.35, dash=(2, 2)))
    d.upright("sphere_diameter", Y - sphere, Y + sphere, X, 190)
    d.force((X, Y + sphere + 40), (X, Y + sphere + 10), (X + 6, Y + sphere + 31))
    d.turning(46, Y, 7, bore + 9)
    if "load_rating" in d.spec.inputs:
        d.marks.append(Label(X, 25, d.caption("load_rating")))


def lead_screw(d: Draft) -> None:
    root, crest, outside, pitch, left, right = 15, 22, 38, 14, 70, 140
    flank = [(0, root), (4, root), (7, crest), (11, crest)]
    upper = [(14.0 + pitch * turn + x, Y + y) for turn in range(12) for x, y in flank]
    lower = [(x + pitch / 2, 2 * Y - y) for x, y in upper]
    for section in _both_sides(box(left, root, right, outside)):
        d.bearing(section)
    d.counterpart([(14, Y - root), *upper, (lower[-1][0], Y + crest), *reversed(lower)])
    crests = [(a, b) for a, b in zip(upper, lower, strict=True) if a[1] == Y + crest]
    d.marks.append(Strokes([(*a, *b) for a, b in crests], "muted", 0.3))
    d.centre_line((8, Y), (192, Y))
    d.across("nut_length", left, right, Y - outside, Y - outside - 17)
    d.upright("pitch_diameter", Y - (root + crest) / 2, Y + (root + crest) / 2, 186, 200)
    d.force((right + 36, Y + 31), (right, Y + 31), (right + 5, Y + 39), room=72)
    d.turning(34, Y, 8, crest + 9)
    name = (Run(d.spec.choices["thread"]),) if "thread" in d.spec.choices else d.caption("lead")
    d.marks.append(Label(X, Y + outside + 16, name, room=120))


SKETCHES: dict[str, Callable[[Draft], None]] = {
    draw.__name__: draw for draw in (sleeve, thrust_washer, flanged_bush, slide_plate, spherical, lead_screw)
}


def sketch(spec: Spec, words: Wording) -> Drawing:
    draft = Draft(spec, words)
    if "pair_load" in draft.duty or any(key in draft.duty for key in LEVERS):
        is_pair = "pair_load" in draft.duty
        (joint_sketches.pair if is_pair else joint_sketches.single)(draft)
        return draft.finish(f"sketch.{'guide' if 'drive_offset' in draft.duty else 'pair' if is_pair else 'edge'}")
    if kind_of(spec.part.type, {**spec.inputs, **spec.choices}) == "rod_end":
        joint_sketches.rod_end(draft)
        return draft.finish("sketch.rod_end")
    SKETCHES[spec.part.type](draft)
    return draft.finish(f"part.{spec.part.type}.sketch")
