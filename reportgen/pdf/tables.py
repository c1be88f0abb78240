"""Tables, whose head and current group's title repeat on every page."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from reportgen.pdf.boxes import Box, SideBySide, Stack
from reportgen.pdf.pen import Pen, Sheet
from reportgen.pdf.structure import Rectangle, Reuse, Tag

_KEPT_WHOLE = 130  # points; a shorter table is not split
_REMARK_LIFT = 3.8  # a remark sits close under its row
_SHADES = {"head": "shade", "strong": "accent_tint"}


class Padding(NamedTuple):
    across: float
    down: float


PADDING = {"lines": Padding(4, 1.9), "grid": Padding(5, 3), "plain": Padding(0, 0)}


class TableRow(Box):
    def __init__(self, cells: SideBySide, style: str) -> None:
        self.cells, self.style, self.height = cells, style, cells.height
        self.keep_with_next = style in ("head", "group")
        self.lift = _REMARK_LIFT if style == "remark" else 0
        self.height -= self.lift

    def draw(self, pen: Pen, x: float, top: float) -> None:
        self.cells.draw(pen, x, top + self.lift)

    def split(self, room: float, must: bool) -> tuple[Box, Box] | None:
        parts = self.cells.split(room, must)
        return (TableRow(parts[0], self.style), TableRow(parts[1], self.style)) if parts else None


class RowDrawing(NamedTuple):
    """A row as it was drawn at the origin. Many reports share it, so nothing in it may change."""

    cells: SideBySide
    sheet: Sheet
    tag: Tag


class DrawnRow(TableRow):
    def __init__(self, drawing: RowDrawing, style: str, table: Tag) -> None:
        super().__init__(drawing.cells, style)
        self.sheet, self.tags = drawing.sheet, Reuse(drawing.tag, table)

    def draw(self, pen: Pen, x: float, top: float) -> None:
        if pen.repeating:
            super().draw(pen, x, top)
        else:
            pen.again(self.sheet, self.tags, x, top + self.lift)

    def split(self, room: float, must: bool) -> None:
        return None


class Table(Box):
    above, below = 5.0, 3.0

    def __init__(self, rows: Sequence[Box], style: str, width: float, repeated: int = 0) -> None:
        """The first `repeated` rows stand on the page before too."""
        self.rows, self.style, self.width, self.repeated = Stack(rows, tight=True), style, width, repeated
        self.height = self.rows.height

    def draw(self, pen: Pen, x: float, top: float) -> None:
        if self.style != "plain":
            self._decorate(pen, x, top)
        repeating = pen.repeating
        for index, (row, offset) in enumerate(zip(self.rows.boxes, self.rows.offsets, strict=True)):
            pen.repeating = repeating or index < self.repeated
            row.draw(pen, x, top - offset)
        pen.repeating = repeating

    def _decorate(self, pen: Pen, x: float, top: float) -> None:
        pen.begin(None)
        right, bottom = x + self.width, top - self.height
        light: list[Rectangle] = []
        for row, offset in zip(self.rows.boxes, self.rows.offsets, strict=True):
            assert isinstance(row, TableRow)
            foot = top - offset - row.height
            if row.style in _SHADES:
                pen.fill(x, foot, self.width, row.height, _SHADES[row.style])
            if row.style == "remark" and light and self.style == "lines":
                light.pop()  # it belongs to the row above
            light.append((x, foot, right, foot))
            if self.style == "grid":
                edges = [x + left - PADDING["grid"].across for left in row.cells.lefts[1:]]
                light += [(edge, foot, edge, foot + row.height) for edge in edges]
        pen.rules(light, "rule", 0.4)
        if self.style == "grid":
            frame = [(x, top, right, top), (x, bottom, right, bottom), (x, top, x, bottom), (right, top, right, bottom)]
            pen.rules(frame, "muted", 0.7)
        pen.end()

    def split(self, room: float, must: bool) -> tuple[Box, Box] | None:
        rows = self.rows.boxes
        for row, below in pairwise(rows):
            row.keep_with_next |= isinstance(below, TableRow) and below.style == "remark"
        if len(rows) > 3:  # neither the first nor the last row stands alone
            opening = next((row for row in rows if _style(row) not in ("head", "group")), rows[0])
            opening.keep_with_next = rows[-2].keep_with_next = True
        parts = self.rows.split(room, must) if must or self.height > _KEPT_WHOLE else None
        if parts is None:
            return None
        first, rest = parts
        assert isinstance(first, Stack) and isinstance(rest, Stack)
        head = [row for row in rows[:1] if _style(row) == "head"]
        title = [row for row in first.boxes if _style(row) == "group"][-1:] * (_style(rest.boxes[0]) != "group")
        again = [row for row in (*head, *title) if row.height < _KEPT_WHOLE]
        if len(first.boxes) <= len(again):
            return None
        return (
            Table(first.boxes, self.style, self.width, self.repeated),
            Table([*again, *rest.boxes], self.style, self.width, len(again)),
        )


def _style(row: Box) -> str:
    return row.style if isinstance(row, TableRow) else ""
