"""Reads XLSX and XLSM, transitional or strict.

It parses the XML itself: openpyxl streams no merges, hidden rows or struck runs, and opens no strict file.
"""

import posixpath
import re
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from reportgen.spec.workbooks import cells
from reportgen.spec.workbooks.arithmetic import address
from reportgen.spec.workbooks.cells import Cell, Font, Run, Style
from reportgen.spec.workbooks.grid import Book, Grid, area_of
from reportgen.spec.workbooks.number_formats import GENERAL
from reportgen.spec.workbooks.package import Package, attributes, local

_TRUE = ("1", "true")
_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")
# The formats that a file names by number alone, as far as they differ from General in meaning.
_BUILT_IN = {
    **dict.fromkeys([*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59), *range(71, 82)], "yyyy-mm-dd"),
    **dict.fromkeys([2, 4, 39, 40], "0.00"),
    9: "0%",
    10: "0.00%",
}


class _Link(NamedTuple):
    kind: str
    part: str


def read_xlsx(package: Package, book: Book) -> None:
    main = next(link.part for link in _links(package, "").values() if link.kind == "officeDocument")
    workbook, links = package.tree(main), _links(package, main)
    parts = {link.kind: link.part for link in links.values() if link.part in package}
    for settings in workbook.iterfind("{*}calcPr"):
        never_calculated = settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcOnSave", "1") not in _TRUE
        book.calculated = not never_calculated
    reader = _Reader(package, parts, any(each.get("date1904") in _TRUE for each in workbook.iterfind("{*}workbookPr")))
    for sheet in map(attributes, workbook.iterfind("{*}sheets/{*}sheet")):
        if sheet.get("id") and links[sheet["id"]].kind == "worksheet":
            grid = Grid(book, sheet["name"], hidden=sheet.get("state", "visible") != "visible")
            reader.fill(grid, links[sheet["id"]].part)
            _add_comments(grid, package, links[sheet["id"]].part)
            grid.finish()


def _add_comments(grid: Grid, package: Package, sheet: str) -> None:
    """Notes, threaded comments and text boxes. Excel repeats each thread as a note, for its older releases."""
    links = [link for link in _links(package, sheet).values() if link.part in package]
    threads = set()
    for link in (each for each in links if each.kind == "threadedComment"):
        for comment in package.tree(link.part).iterfind("{*}threadedComment"):
            threads.add(comment.attrib["ref"])
            grid.comment(*address(comment.attrib["ref"]), comment.findtext("{*}text", ""))
    for link in (each for each in links if each.kind == "comments"):
        notes = package.tree(link.part)
        authors = {str(at): each.text or "" for at, each in enumerate(notes.iterfind("{*}authors/{*}author"))}
        for note in (each for each in notes.iterfind("{*}commentList/{*}comment") if each.get("ref") not in threads):
            text = "".join(run.text for each in note.iterfind("{*}text") for run in _runs(each))
            grid.comment(*area_of(note.attrib["ref"])[:2], text, author=authors.get(note.get("authorId", ""), ""))
    for link in (each for each in links if each.kind == "drawing"):
        for anchor in package.tree(link.part):
            row, column = (int(anchor.findtext(f".//{{*}}from/{{*}}{axis}", "0")) for axis in ("row", "col"))
            for box in anchor.iterfind(".//{*}txBody"):
                lines = ("".join(map(_text_in_a_box, line.iter())) for line in box.iterfind("{*}p"))
                grid.comment(row + 1, column, " ".join(lines), is_a_box=True)


def _text_in_a_box(element: Element) -> str:
    return {"t": element.text or "", "br": " "}.get(local(element.tag), "")


def _links(package: Package, part: str) -> dict[str, _Link]:
    folder, name = posixpath.split(part)
    links = posixpath.join(folder, "_rels", f"{name}.rels")
    return {
        link.attrib["Id"]: _Link(
            posixpath.basename(link.attrib["Type"]),
            posixpath.normpath(posixpath.join(folder, unquote(link.attrib["Target"]))).lstrip("/"),
        )
        for link in (package.tree(links) if links in package else ())
    }


class _Reader:
    def __init__(self, package: Package, parts: dict[str, str], from_1904: bool) -> None:
        self.package = package
        self.day_zero = cells.DAY_ZERO_1904 if from_1904 else cells.DAY_ZERO
        sheet = package.tree(parts["styles"]) if "styles" in parts else Element("none")
        self.styles = _styles(sheet) or [Style()]
        self.conditional_styles = [_conditional_style(each) for each in sheet.iterfind("{*}dxfs/{*}dxf")]
        self.strings: list[list[Run]] = []
        self.texts: dict[tuple[int, Style], Cell] = {}  # so that a shared string stays shared
        for _, element in package.stream(parts["sharedStrings"]) if "sharedStrings" in parts else ():
            if local(element.tag) == "si":
                self.strings.append(_runs(element))
                element.clear()

    def fill(self, grid: Grid, part: str) -> None:
        number = 0
        for _, element in self.package.stream(part):
            match local(element.tag):
                case "row":
                    number = int(float(element.get("r", number + 1)))
                    self.row(grid, number, element)
                    element.clear()
                case "col" if _is_hidden(element, "width"):
                    grid.hide_columns(int(element.attrib["min"]) - 1, int(element.attrib["max"]) - 1)
                case "mergeCell":
                    grid.merged.append(area_of(element.attrib["ref"]))
                case "conditionalFormatting" if element.get("sqref"):
                    used = {int(rule.attrib["dxfId"]) for rule in element if "dxfId" in rule.attrib}
                    styles = [style for index in used for style in self.conditional_styles[index : index + 1]]
                    grid.conditional += [(area_of(ref), s) for ref in element.attrib["sqref"].split() for s in styles]
                case "conditionalFormatting":  # of Excel's later kind, which holds its styles itself
                    styles = [_conditional_style(style) for style in element.iterfind("{*}cfRule/{*}dxf")]
                    areas = map(area_of, element.findtext("{*}sqref", "").split())
                    grid.conditional += [(area, style) for area in areas for style in styles]

    def row(self, grid: Grid, number: int, row: Element) -> None:
        if _is_hidden(row, "ht"):
            grid.hidden_rows.add(number)
        column = -1
        for element in row:
            if local(element.tag) != "c":
                continue
            number, column = address(element.attrib["r"]) if "r" in element.attrib else (number, column + 1)
            if len(element):
                children = {local(child.tag): child for child in element}
                formula = children["f"].text or "" if "f" in children else None
                grid.put(number, column, self.cell(element, children), formula)

    def cell(self, element: Element, children: dict[str, Element]) -> Cell:
        kind, index = element.get("t", "n"), int(element.get("s") or 0)
        style = self.styles[index]
        if "is" in children:
            return cells.text_cell(_runs(children["is"]), style)
        value = children["v"].text or "" if "v" in children else ""
        if not value.strip():
            gave_empty_text = kind == "str" and "v" in children
            uncalculated = "f" in children and not gave_empty_text
            return cells.UNCALCULATED._replace(struck=style.font.struck) if uncalculated else Cell("")
        match kind:
            case "n":
                return cells.number_cell(float(value), style, self.day_zero)
            case "s":
                if (key := (int(value), style)) not in self.texts:
                    self.texts[key] = cells.text_cell(self.strings[int(value)], style)
                return self.texts[key]
            case "e":
                return cells.error_cell(value, style)
            case "d":
                return cells.date_cell(value.partition("T")[0] or value, style)
            case "b":
                value = str(value in _TRUE)
        return cells.text_cell([Run(value)], style)


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in _TRUE or float(element.get(size) or 1) == 0


def _runs(string: Element) -> list[Run]:
    runs = []
    for child in string:
        if local(child.tag) == "t":
            runs.append(Run(child.text or ""))
        elif local(child.tag) == "r":
            font = child.find("{*}rPr")
            runs.append(Run(child.findtext("{*}t", ""), None if font is None else _font(font)))
    return [Run(_ESCAPE.sub(lambda found: chr(int(found[1], 16)), text), font) for text, font in runs]


def _font(font: Element) -> Font:
    values = {local(child.tag): child.get("val", "1") for child in font}
    return Font(values.get("strike") in _TRUE, {"superscript": 1, "subscript": -1}.get(values.get("vertAlign", ""), 0))


def _styles(sheet: Element) -> list[Style]:
    codes = _BUILT_IN | {
        int(each.attrib["numFmtId"]): each.get("formatCode", GENERAL) for each in sheet.iterfind("{*}numFmts/{*}numFmt")
    }
    fonts = dict(enumerate(map(_font, sheet.iterfind("{*}fonts/{*}font"))))
    return [
        Style(codes.get(int(each.get("numFmtId", 0)), GENERAL), fonts.get(int(each.get("fontId", 0)), Font()))
        for each in sheet.iterfind("{*}cellXfs/{*}xf")
    ]


def _conditional_style(style: Element) -> Style:
    code, font = style.find("{*}numFmt"), style.find("{*}font")
    return Style(GENERAL if code is None else code.get("formatCode", GENERAL), Font() if font is None else _font(font))
