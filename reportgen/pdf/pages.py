"""Breaks sections into pages, and draws them with their running header and footer."""

import pickle
import zlib
from collections.abc import Iterable, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from reportgen.pdf.boxes import Box, Stack
from reportgen.pdf.composer import Composer, Numbering
from reportgen.pdf.look import Look
from reportgen.pdf.ornaments import Heading
from reportgen.pdf.pen import Pen, Sheet
from reportgen.pdf.structure import Annotation, SectionTags, Tag, section_tags
from reportgen.report.document.tree import ROLES, Block, PageBreak, Section
from reportgen.report.pictures import Image
from reportgen.report.theme import Theme

PAPER = {"a4": (595.276, 841.89), "letter": (612.0, 792.0)}
_LEFT, _RIGHT, _TOP, _BOTTOM = 56.0, 42.0, 32.0, 26.0  # the wide left margin leaves room for punching
_BELOW_HEADER, _ABOVE_FOOTER = 16.0, 8.0
_TO_ONE_PAGE = (0.93, 0.86, 0.79, 0.72, 0.66)  # scales, tried in turn
# For each way to fit: the usual scale, then those that may draw back a last page with little on it.
_SCALES = {"pages": (1.0, 0.96, 0.91), "page": (1.0, 0.96, 0.91), "compact": (0.92, 0.87, 0.83), "small": (0.76,)}
_THIN_PAGE, _SHORT_PAGE, _LEAST_FILL = 0.27, 0.45, 0.55  # shares of a page
_PER_PAGE = 0.04  # of a page: what shrinking gains grows with the pages
_MOST_TO_SHRINK = 8  # pages


class _Laid(NamedTuple):
    pages: list[Box]
    tag: Tag
    scale: float
    top: float
    uses_numbering: bool
    spill: float  # the share of a page that runs over onto the last


class DrawnSection(NamedTuple):
    """A section's pages, but for their header and footer. It fits into any file."""

    sheets: list[Sheet]
    tags: SectionTags
    images: dict[str, Image]
    header: list[Block]
    footer: list[Block]

    @property
    def pages(self) -> int:
        return len(self.sheets)


class PackedSection(NamedTuple):
    """A drawn section in a tenth of its memory, while it waits for the rest of a dossier."""

    pages: int
    data: bytes

    @classmethod
    def of(cls, section: DrawnSection) -> "PackedSection":
        return cls(section.pages, zlib.compress(pickle.dumps(section), 1))

    def unpacked(self) -> DrawnSection:
        section: DrawnSection = pickle.loads(zlib.decompress(self.data))  # only ever what `of` packed in this run
        return section


Drawn = DrawnSection | PackedSection


class PageLayout:
    def __init__(self, paper: str, look: Look, theme: Theme) -> None:
        self.look, self.theme = look, theme
        self.size = PAPER[paper]
        self.width = self.size[0] - _LEFT - _RIGHT

    def draw(self, sections: Iterable[Section | Drawn]) -> list[Drawn]:
        """Each is drawn as it comes, unless its body prints page numbers. Only the first places signature fields."""
        drawn: dict[int, Drawn] = {}
        waiting: dict[int, Section] = {}
        laid: dict[int, _Laid] = {}
        counts, numbering = [], Numbering()
        for index, section in enumerate(sections):
            if not isinstance(section, Section):
                drawn[index] = section
            elif (first_try := self._lay(section, numbering, index)).uses_numbering:
                waiting[index], laid[index] = section, first_try
            else:
                drawn[index] = self._draw(section, first_try, index)
            counts.append(drawn[index].pages if index in drawn else len(laid[index].pages))
        for _ in range(3):  # real page numbers could, in principle, move a line
            *starts, end = accumulate(counts, initial=1)
            if (starts, end - 1) == numbering[1:]:
                break
            numbering = Numbering(1, starts, end - 1)
            for index, section in waiting.items():
                laid[index] = self._lay(section, numbering._replace(page=starts[index]), index)
                counts[index] = len(laid[index].pages)
        for index, section in waiting.items():
            drawn[index] = self._draw(section, laid.pop(index), index)
        return [drawn[index] for index in range(len(counts))]

    def draw_part(self, section: Section) -> Drawn | None:
        """Ahead of the dossier that it is for, which cannot be done if its body prints page numbers."""
        laid = self._lay(section, Numbering(), 1)
        return None if laid.uses_numbering else self._draw(section, laid, 1)

    def _draw(self, section: Section, laid: _Laid, index: int) -> Drawn:
        pen, sheets = Pen(self.look, scale=laid.scale), []
        for page in laid.pages:
            pen.put(f"{laid.scale} 0 0 {laid.scale} 0 0 cm")
            page.draw(pen, _LEFT / laid.scale, laid.top / laid.scale)
            sheets.append(pen.end_page())
        # A field cannot be added once the file is signed, so those that a template leaves out are there, unseen.
        for role in ROLES if index == 0 else ():
            if role not in pen.fields:
                Tag("Form", laid.tag).children.append(Annotation(0, (0, 0, 0, 0), role, role))
        tags = section_tags(laid.tag, [sheet.marks for sheet in sheets])
        drawn = DrawnSection(sheets, tags, pen.images, section.header, section.footer)
        return PackedSection.of(drawn) if index and not pen.images else drawn  # parts may share a picture

    def _running(self, blocks: list[Block], numbering: Numbering) -> Box:
        return Composer(self.look, self.theme, numbering).stack(blocks, self.width, Tag("Div"))

    def margins(self, section: DrawnSection, numbering: Numbering, pen: Pen) -> str:
        """The content of one page's header and footer."""
        header, footer = (self._running(blocks, numbering) for blocks in (section.header, section.footer))
        header.draw(pen, _LEFT, self.size[1] - _TOP)
        footer.draw(pen, _LEFT, _BOTTOM + footer.height)
        if header.height:
            y = self.size[1] - _TOP - header.height - 4
            pen.begin(None)
            pen.rules([(_LEFT, y, _LEFT + self.width, y)], "muted", 0.5)
            pen.end()
        return pen.end_page().content()

    def _lay(self, section: Section, numbering: Numbering, index: int) -> _Laid:
        header, footer = (self._running(blocks, numbering).height for blocks in (section.header, section.footer))
        top = self.size[1] - _TOP - header - _BELOW_HEADER
        room = top - _BOTTOM - footer - _ABOVE_FOOTER
        if room < self.size[1] / 2:
            raise OverflowError("the header and footer take more than half of the page; shorten them")

        def attempt(scale: float) -> _Laid:
            composer, tag = Composer(self.look, self.theme, numbering, ROLES if index == 0 else ()), Tag("Sect")
            pages: list[Box] = []
            spill = 0.0
            for is_break, blocks in groupby(section.blocks, lambda block: isinstance(block, PageBreak)):
                if not is_break:
                    content = Stack(composer.boxes(list(blocks), self.width / scale, tag))
                    own, spill = _paginate(content, room / scale)
                    pages += own
            return _Laid(pages or [Box()], tag, scale, top, composer.uses_numbering, spill)

        usual, *smaller = _SCALES[section.fit]
        natural = attempt(usual)
        count, spill = len(natural.pages), natural.spill
        scales: Sequence[float] = ()
        if section.fit == "page" and 1 < count <= 3:
            scales = _TO_ONE_PAGE
        elif 1 < count <= _MOST_TO_SHRINK and spill < _THIN_PAGE + count * _PER_PAGE:
            scales = smaller
        return next((laid for laid in map(attempt, scales) if len(laid.pages) < count), natural)


def _paginate(content: Box, room: float) -> tuple[list[Box], float]:
    """The pages, and the share of a page that ran over onto the last, before that took more from the one before."""
    pages: list[Box] = []
    spill = content.height / room
    while content.height > room and (parts := content.split(room, must=False) or content.split(room, must=True)):
        spill = parts[1].height / room
        if spill < _SHORT_PAGE:
            parts = _earlier_break(content, parts, room) or parts
        page, content = parts
        pages.append(page)
    if content.height > room:
        raise OverflowError("something is taller than a page and cannot be split; make it smaller")
    return [*pages, content], spill


def _earlier_break(content: Box, parts: tuple[Box, Box], room: float) -> tuple[Box, Box] | None:
    """A short last page starts with a section's heading, if the page before can spare that much.

    Failing that, a thin one takes what it lacks.
    """
    assert isinstance(content, Stack)
    page, rest = parts
    lack = _THIN_PAGE * room - rest.height
    starts = [
        offset
        for box, offset in zip(content.boxes, content.offsets, strict=True)
        if _opens_a_section(box) and offset > _LEAST_FILL * room
        if _THIN_PAGE * room <= content.height - offset <= room and offset < page.height + box.above + 1
    ]
    if starts:
        return content.split(starts[-1], must=False)
    return content.split(page.height - lack, must=False) if lack > 0 else None


def _opens_a_section(box: Box) -> bool:
    if isinstance(box, Stack) and box.boxes:
        return _opens_a_section(box.boxes[0])
    return isinstance(box, Heading) and box.ruled
