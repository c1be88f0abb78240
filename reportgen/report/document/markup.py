"""Reads the XML that a template produces into the document tree. docs/templates.md lists the elements."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any, TypeVar
from xml.etree.ElementTree import Element

from reportgen.report.document import tree as doc
from reportgen.report.document.formulas import Formula
from reportgen.report.document.runs import Run

ORIGIN = "_at"  # the attribute that holds an element's template and line
_INLINE: dict[str, dict[str, Any]] = {
    "b": {"bold": True},
    "i": {"italic": True},
    "sub": {"script": -1},
    "sup": {"script": 1},
    "muted": {"colour": "muted"},
}
_FIXED = {"br": "\n", "page": doc.PAGE_NUMBER, "pages": doc.PAGE_COUNT}
_TEXT_ATTRIBUTES = {"class", "align", "lines", "link"}
_ATTRIBUTES = {
    **dict.fromkeys(("p", "li", "column"), _TEXT_ATTRIBUTES),
    **dict.fromkeys(("td", "th"), _TEXT_ATTRIBUTES | {"span"}),
    **{heading: {"bookmark", "align"} for heading in ("h1", "h2", "h3")},
    "report": {"fit"},
    "table": {"widths", "class"},
    "tr": {"class"},
    "columns": {"widths"},
    "panel": {"rating"},
    "rating": {"value", "class"},
    "signature": {"role", "label"},
    "object": {"index"},
}
_CLASSES = ("body", "small", "label", "large", "title")
_RATINGS = ("none", "pass", "marginal", "fail")
_SPACE = re.compile(r"[ \t\r\n]+")
_PLAIN = Run("")
_SELF_CONTAINED = (doc.Badge, doc.Bar, Formula)
_MOST_KNOWN = 512
_known: dict[object, Any] = {}
_Read = TypeVar("_Read")


class MarkupError(Exception):
    def __init__(self, element: Element, message: str) -> None:
        super().__init__(message)
        self.origin = element.get(ORIGIN, "")


def read_section(root: Element, objects: Sequence[doc.Block]) -> doc.Section:
    """`objects` are the formulas and figures that the template printed."""
    if root.tag != "report":
        raise MarkupError(root, f"the outermost element is <{root.tag}>; it must be <report>")
    reader = _Reader(objects)
    header, footer = ([b for e in root.findall(tag) for b in reader.blocks(e)] for tag in ("header", "footer"))
    return doc.Section(reader.blocks(root, skip=("header", "footer")), header, footer, _choice(root, "fit", doc.FITS))


def check_attributes(root: Element) -> None:
    for element in root.iter():
        for name in element.attrib:
            if name != ORIGIN and name not in _ATTRIBUTES.get(element.tag, ()) and element.tag in _KNOWN:
                raise MarkupError(element, f"<{element.tag}> has no attribute {name}; remove it")


def _choice(element: Element, name: str, choices: Sequence[str]) -> str:
    value = element.get(name, choices[0])
    if value not in choices:
        raise MarkupError(element, f'{name}="{value}" is not one of {", ".join(choices)}')
    return value


def _count(element: Element, name: str, default: int, least: int = 0) -> int:
    value = element.get(name)
    if value is not None and not (value.isdecimal() and len(value) < 9 and int(value) >= least):
        raise MarkupError(element, f'{name}="{value}" must be a whole number from {least}')
    return default if value is None else int(value)


def _widths(element: Element, count: int) -> tuple[float, ...]:
    try:
        widths = [float(width) for width in element.get("widths", "1 " * count).split()]
    except ValueError:
        widths = []
    if len(widths) != count or not all(0 < width < math.inf for width in widths):
        raise MarkupError(element, f"widths must be {count} numbers above zero, one for each column")
    return tuple(width / sum(widths) for width in widths)


def _children(element: Element, *tags: str) -> Element:
    for child in element:
        if child.tag not in tags or (child.tail or "").strip():
            raise MarkupError(child, f"<{element.tag}> may hold only <{'>, <'.join(tags)}>")
    if (element.text or "").strip():
        raise MarkupError(element, f"<{element.tag}> may hold only <{'>, <'.join(tags)}>, and no loose text")
    return element


def _run(text: str, style: Run) -> Run:
    return Run(_SPACE.sub(" ", text) if "\n" in text or "  " in text or "\t" in text else text, *style[1:])


@cache
def _restyled(style: Run, tag: str) -> Run:
    return style._replace(**_INLINE[tag])


def _runs(element: Element, style: Run) -> Iterator[Run]:
    if element.tag in _FIXED:
        yield Run(_FIXED[element.tag], *style[1:])
        return
    if element.tag not in _INLINE:
        raise MarkupError(element, f"<{element.tag}> cannot stand inside a line of text")
    style = _restyled(style, element.tag)
    if element.text:
        yield _run(element.text, style)
    for child in element:
        yield from _runs(child, style)
        if child.tail:
            yield _run(child.tail, style)


class _Reader:
    def __init__(self, objects: Sequence[doc.Block]) -> None:
        self.objects = objects

    def blocks(self, element: Element, style: str = "body", skip: tuple[str, ...] = ()) -> list[doc.Block]:
        """An element's content. Loose text between its blocks makes paragraphs."""
        runs = [_run(element.text, _PLAIN)] if element.text else []
        if len(element) == 0:
            return self.text(element, runs, style)
        blocks: list[doc.Block] = []
        for child in element:
            if child.tag in _INLINE or child.tag in _FIXED:
                runs += _runs(child, _PLAIN)
            elif child.tag not in skip:
                blocks += self.text(element, runs, style)
                runs = []
                if child.tag in _BLOCKS:
                    blocks += _BLOCKS[child.tag](self, child)
                elif child.tag != "ending":  # it does nothing, but copies of a released template have it
                    known = ", ".join(name for name in (*_BLOCKS, *_INLINE, *_FIXED) if name != "object")
                    raise MarkupError(child, f"<{child.tag}> cannot stand here; the elements are {known}")
            if child.tail:
                runs.append(_run(child.tail, _PLAIN))
        return blocks + self.text(element, runs, style)

    def text(self, element: Element, runs: list[Run], style: str) -> list[doc.Block]:
        if not runs or not (runs[0].text.strip() or any(run.text.strip() for run in runs)):
            return []
        if len(element.attrib) == (ORIGIN in element.attrib) or element.tag == "panel":
            return [doc.Text(tuple(runs), style)]
        style = _choice(element, "class", _CLASSES) if "class" in element.attrib else style
        align = _choice(element, "align", ("left", "right", "centre"))
        link = _count(element, "link", 0) if "link" in element.attrib else None
        return [doc.Text(tuple(runs), style, align, _count(element, "lines", 0), link)]

    def once(self, read: Callable[["_Reader", Element], _Read], element: Element) -> _Read:
        """Most rows, paragraphs and headings recur from report to report, and are read only the first time."""
        spelling = tuple([(each.tag, len(each), each.text, each.tail, *each.items()) for each in element.iter()])
        found: _Read | None = _known.get(spelling)
        if found is None:
            found = read(self, element)
            if next(element.iter("object"), None) is None:  # the same index means another formula in the next report
                if len(_known) >= _MOST_KNOWN:
                    _known.clear()
                _known[spelling] = found
        return found

    def heading(self, element: Element) -> list[doc.Block]:
        texts = [block for block in self.blocks(element, element.tag) if isinstance(block, doc.Text)]
        return [doc.Heading(int(element.tag[1]), text, element.get("bookmark", "")) for text in texts]

    def table(self, element: Element) -> list[doc.Block]:
        style = _choice(element, "class", ("lines", "grid", "plain"))
        rows = [self.once(_Reader.row, child) for child in _children(element, "tr")]
        counts = [sum(cell.span for cell in row.cells) for row in rows]
        for child, count in zip(element, counts, strict=True):
            if count != counts[0] or not count:
                raise MarkupError(child, f"this row has {count} columns, but the table's first row has {counts[0]}")
        return [doc.Table(_widths(element, counts[0]), rows, style)] if rows else []

    def row(self, element: Element) -> doc.Row:
        style = _choice(element, "class", ("body", "head", "group", "strong", "remark"))
        text_style = {"head": "label", "group": "group", "remark": "label"}.get(style, "body")
        cells = [
            doc.Cell(tuple(self.blocks(cell, text_style)), cell.tag == "th", _count(cell, "span", 1, least=1))
            for cell in _children(element, "td", "th")
        ]
        blocks = [block for cell in cells for block in cell.blocks]
        numbered = any(each.tag in ("page", "pages") for each in element.iter())
        self_contained = not numbered and all(
            block.link is None if type(block) is doc.Text else type(block) in _SELF_CONTAINED for block in blocks
        )
        return doc.Row(tuple(cells), style, self_contained)

    def columns(self, element: Element) -> list[doc.Block]:
        columns = [self.blocks(child) for child in _children(element, "column")]
        return [doc.Columns(_widths(element, len(columns)), columns)] if columns else []

    def items(self, element: Element) -> list[doc.Block]:
        items = [self.blocks(child) for child in _children(element, "li")]
        return [doc.Items(items, element.tag == "ol")] if items else []

    def badge(self, element: Element) -> list[doc.Block]:
        large = _choice(element, "class", ("body", "large")) == "large"
        return [doc.Badge(_choice(element, "value", _RATINGS), " ".join("".join(element.itertext()).split()), large)]

    def signature(self, element: Element) -> list[doc.Block]:
        role = _choice(element, "role", doc.ROLES)
        return [doc.SignatureField(role, element.get("label", role))]

    def printed_object(self, element: Element) -> list[doc.Block]:
        index = _count(element, "index", len(self.objects))
        if index >= len(self.objects):
            raise MarkupError(element, "<object> is written by reportgen; print the formula or figure instead")
        return [self.objects[index]]


_BLOCKS: dict[str, Callable[[_Reader, Element], list[doc.Block]]] = {
    **dict.fromkeys(("h1", "h2", "h3"), lambda reader, element: reader.once(_Reader.heading, element)),
    **dict.fromkeys(("ul", "ol"), _Reader.items),
    "p": lambda reader, element: reader.once(_Reader.blocks, element),
    "table": _Reader.table,
    "columns": _Reader.columns,
    "panel": lambda reader, element: [doc.Panel(reader.blocks(element), _choice(element, "rating", _RATINGS))],
    "keep": lambda reader, element: [doc.Keep(reader.blocks(element))],
    "rating": _Reader.badge,
    "signature": _Reader.signature,
    "logo": lambda reader, element: [doc.Logo()],
    "space": lambda reader, element: [doc.Space()],
    "pagebreak": lambda reader, element: [doc.PageBreak()],
    "object": _Reader.printed_object,
}
_KNOWN = {*_BLOCKS, *_INLINE, *_FIXED, *_ATTRIBUTES, "header", "footer"}
