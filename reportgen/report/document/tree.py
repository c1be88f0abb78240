"""The document tree: what a template produces and the PDF layer draws."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reportgen.report.document.formulas import Formula
from reportgen.report.document.runs import Run
from reportgen.report.figures.shapes import Drawing
from reportgen.report.pictures import Image

PAGE_NUMBER, PAGE_COUNT = "\ue000page", "\ue000pages"  # runs that are filled in once the pages are known
FITS = ("pages", "page", "compact", "small")
ROLES = ("prepared", "checked", "approved")


class Text(NamedTuple):
    runs: tuple[Run, ...]
    style: str = "body"
    align: str = "left"
    lines: int = 0  # cut off with an ellipsis after this many; 0 for no limit
    link: int | None = None  # index of the section that it leads to


class Heading(NamedTuple):
    level: int
    text: Text
    bookmark: str = ""


class Cell(NamedTuple):
    blocks: tuple[Block, ...]
    header: bool
    span: int


class Row(NamedTuple):
    cells: tuple[Cell, ...]
    style: str
    self_contained: bool = False  # it looks the same wherever it stands: no page number, link, field or picture


class Table(NamedTuple):
    widths: tuple[float, ...]
    rows: list[Row]
    style: str


class Columns(NamedTuple):
    widths: tuple[float, ...]
    columns: list[list[Block]]


class Items(NamedTuple):
    items: list[list[Block]]
    numbered: bool


class Panel(NamedTuple):
    blocks: list[Block]
    rating: str


class Keep(NamedTuple):
    blocks: list[Block]


class Badge(NamedTuple):
    rating: str
    word: str
    large: bool


class Bar(NamedTuple):
    utilisation: float
    marginal_above: float
    rating: str


class SignatureField(NamedTuple):
    role: str
    label: str


class Logo(NamedTuple):
    pass


class Picture(NamedTuple):
    image: Image
    description: str


class Space(NamedTuple):
    pass


class PageBreak(NamedTuple):
    pass


Block = (
    Text | Heading | Table | Columns | Items | Panel | Keep | Badge | Bar | SignatureField | Logo | PageBreak
    | Space | Picture | Formula | Drawing
)  # fmt: skip


class Section(NamedTuple):
    """Pages with one header and footer: a report, or the front of a dossier."""

    blocks: list[Block]
    header: list[Block]
    footer: list[Block]
    fit: str = "pages"  # how large its type is set: one of FITS


def texts_of(blocks: Iterable[Block]) -> Iterator[str]:
    """The words that the blocks are sure to print."""
    for block in blocks:
        if isinstance(block, Badge):
            yield block.word
        elif isinstance(block, Text | Heading):
            text = block if isinstance(block, Text) else block.text
            yield "" if text.lines else "".join(run.text for run in text.runs)
        elif isinstance(block, Table):
            yield from texts_of(each for row in block.rows for cell in row.cells for each in cell.blocks)
        elif isinstance(block, Columns | Items):
            stacks = block.columns if isinstance(block, Columns) else block.items
            yield from texts_of(each for stack in stacks for each in stack)
        elif isinstance(block, Panel | Keep):
            yield from texts_of(block.blocks)
