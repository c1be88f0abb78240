"""A report's small boxes: heading, link, verdict panel, rating badge, utilisation bar, signature field, picture."""

import math

from reportgen.pdf.boxes import SPLIT_FROM, Box, Paragraph, baseline_of
from reportgen.pdf.lines import Line, single_line
from reportgen.pdf.look import STYLES, Look, Style
from reportgen.pdf.pen import Pen
from reportgen.pdf.structure import Tag
from reportgen.report.document import tree as doc
from reportgen.report.document.runs import Run
from reportgen.report.pictures import Image

_BODY = STYLES["body"]


class Heading(Box):
    keep_with_next = True

    def __init__(self, text: Paragraph, ruled: bool, bookmark: tuple[str, int] | None) -> None:
        self.text, self.ruled, self.bookmark = text, ruled, bookmark
        self.height, self.baseline, self.above, self.below = (
            text.height + 2 * ruled,
            text.baseline,
            text.above,
            text.below,
        )

    def draw(self, pen: Pen, x: float, top: float) -> None:
        self.text.draw(pen, x, top)
        if self.bookmark:
            pen.bookmark(*self.bookmark, top)
        if self.ruled:
            pen.begin(None)
            pen.rules([(x, top - self.height, x + self.text.width, top - self.height)], "accent", 0.8)
            pen.end()

    def split(self, room: float, must: bool) -> tuple[Box, Box] | None:
        parts = self.text.split(room, must) if must else None
        if parts is None:
            return None
        assert isinstance(parts[0], Paragraph)
        return Heading(parts[0], False, self.bookmark), parts[1]


class Link(Box):
    def __init__(self, text: Paragraph, description: str, page: int) -> None:
        self.text, self.description, self.page = text, description, page
        self.height, self.baseline, self.above, self.below = text.height, text.baseline, text.above, text.below

    def draw(self, pen: Pen, x: float, top: float) -> None:
        self.text.draw(pen, x, top)
        pen.annotate(self.text.tag, (x, top - self.height, x + self.text.width, top), self.description, self.page)

    def split(self, room: float, must: bool) -> tuple[Box, Box] | None:
        parts = self.text.split(room, must)
        if parts is None:
            return None
        assert isinstance(parts[0], Paragraph)
        return Link(parts[0], self.description, self.page), parts[1]


class Panel(Box):
    above, below = 9.0, 7.0
    INSET, PADDING = 13.0, 8.0

    def __init__(self, content: Box, rating: str, width: float) -> None:
        self.content, self.rating, self.width = content, rating, width
        self.height = content.height + 2 * self.PADDING

    def draw(self, pen: Pen, x: float, top: float) -> None:
        pen.begin(None)
        pen.fill(x, top - self.height, self.width, self.height, f"{self.rating}_tint")
        pen.fill(x, top - self.height, 3.5, self.height, self.rating)
        pen.end()
        self.content.draw(pen, x + self.INSET, top - self.PADDING)

    def split(self, room: float, must: bool) -> tuple[Box, Box] | None:
        """A tall one starts where it stands, so that many reservations do not push a verdict off page 1."""
        parts = self.content.split(room - 2 * self.PADDING, must) if must or room >= SPLIT_FROM else None
        return (Panel(parts[0], self.rating, self.width), Panel(parts[1], self.rating, self.width)) if parts else None


class Badge(Box):
    """A word and a shape, so that a rating reads in black and white too."""

    def __init__(self, badge: doc.Badge, look: Look, width: float, tag: Tag) -> None:
        self.rating, self.tag = badge.rating, tag
        self.radius = 7.5 if badge.large else 3.9
        self.indent = 2 * self.radius + (6 if badge.large else 3.5)
        style = Style(14 if badge.large else 8.5, 0, badge.rating, bold=True)
        room, self.second = width - self.indent, None
        self.word = _within(badge.word, style, look, math.inf)
        self.height, self.baseline = (16, 12.6) if badge.large else (_BODY.leading, baseline_of(_BODY))
        if self.word.width > room:
            word, comma, caveat = badge.word.partition(", ")  # "with 2 reservations" moves to a line of its own
            self.word = _within(word + comma, style, look, room)
            if caveat:
                self.second = _within(caveat, style._replace(size=min(style.size, _BODY.size)), look, room)
                self.height += _BODY.leading
        self.middle = self.baseline - 0.33 * style.size

    def draw(self, pen: Pen, x: float, top: float) -> None:
        def at(*points: tuple[float, float]) -> list[tuple[float, float]]:
            return [(x + self.radius * (1 + across), top - self.middle + self.radius * up) for across, up in points]

        pen.begin(None)
        if self.rating == "marginal":
            pen.shape(at((-1.1, -0.9), (1.1, -0.9), (0, 1.05)), "", fill=self.rating)
            signs = [at((0, 0.4), (0, -0.3)), at((0, -0.47), (0, -0.72))]
        elif self.rating == "fail":
            pen.shape(at((-0.92, -0.92), (0.92, -0.92), (0.92, 0.92), (-0.92, 0.92)), "", fill=self.rating)
            signs = [at((-0.45, -0.45), (0.45, 0.45)), at((-0.45, 0.45), (0.45, -0.45))]
        else:
            pen.disc(*at((0, 0))[0], self.radius, self.rating)
            signs = [at((-0.5, 0), (-0.14, -0.38), (0.5, 0.38)) if self.rating == "pass" else at((-0.5, 0), (0.5, 0))]
        for sign in signs:
            pen.shape(sign, "paper", self.radius / 4)
        pen.end()
        pen.begin(self.tag)
        pen.text(self.word, x + self.indent, top - self.baseline)
        if self.second:
            pen.text(self.second, x + self.indent, top - self.baseline - _BODY.leading)
        pen.end()


def _within(text: str, style: Style, look: Look, room: float) -> Line:
    line = single_line((Run(text),), style, look)
    if line.width > room > 0:
        return single_line((Run(text),), style._replace(size=style.size * room / line.width), look)
    return line


class Bar(Box):
    """The outline is the limit; a tick marks where a pass ends. It repeats a figure, so it is decoration."""

    height, baseline = _BODY.leading, baseline_of(_BODY)
    _OVERRUN, _LONGEST = 1.15, 100.0

    def __init__(self, bar: doc.Bar, width: float) -> None:
        self.bar, self.limit = bar, min(width, self._LONGEST) / self._OVERRUN

    def draw(self, pen: Pen, x: float, top: float) -> None:
        foot, end, mark = top - 9, x + self.limit, x + self.limit * self.bar.marginal_above
        pen.begin(None)
        pen.fill(x, foot, self.limit, 6, "paper")
        pen.fill(x, foot, self.limit * min(self.bar.utilisation, self._OVERRUN), 6, self.bar.rating)
        pen.shape([(x, foot), (end, foot), (end, foot + 6), (x, foot + 6), (x, foot)], "muted", 0.4)
        pen.rules([(mark, foot - 1.5, mark, foot + 7.5), (end, foot - 1.5, end, foot + 7.5)], "ink", 0.5)
        pen.end()


class SignatureField(Box):
    height = 40.0

    def __init__(self, field: doc.SignatureField, width: float, tag: Tag) -> None:
        self.field, self.width, self.tag = field, width, tag

    def draw(self, pen: Pen, x: float, top: float) -> None:
        pen.annotate(self.tag, (x, top - self.height, x + self.width, top), self.field.label, self.field.role)


class Picture(Box):
    """As large as fits the width and `tallest`. `align` is the part of the spare width that lies to its left."""

    def __init__(self, image: Image, width: float, tallest: float, align: float, tag: Tag) -> None:
        self.image, self.tag = image, tag
        self.height = min(tallest, width * image.height / image.width)
        self.width = self.height * image.width / image.height
        self.indent = align * (width - self.width)

    def draw(self, pen: Pen, x: float, top: float) -> None:
        pen.begin(self.tag)
        pen.image(self.image, x + self.indent, top - self.height, self.width, self.height)
        pen.end()


class Space(Box):
    height = 24.0
