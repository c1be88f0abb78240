"""An OpenDocument spreadsheet's styles, with its number styles spelt as the format codes of XLSX."""

from xml.etree.ElementTree import Element

from reportgen.spec.workbooks.cells import Font, Style
from reportgen.spec.workbooks.number_formats import GENERAL
from reportgen.spec.workbooks.package import attributes, local


class Styles:
    def __init__(self) -> None:
        self._named: dict[tuple[str, str], Element] = {}  # by family and name
        self._cell_styles: dict[str, Style] = {}
        self._by_display_name: dict[str, str] = {}

    def add(self, styles: Element) -> None:
        for style in styles:
            given = attributes(style)
            self._named[given.get("family", "number"), given.get("name", "")] = style
            if given.get("family") == "table-cell" and "display-name" in given:
                self._by_display_name[given["display-name"]] = given.get("name", "")

    def is_hidden_sheet(self, name: str) -> bool:
        return self._properties("table", name).get("display") == "false"

    def cell(self, name: str) -> Style:
        if name not in self._cell_styles:
            given = self._properties("table-cell", name)
            self._cell_styles[name] = Style(self._code(given.get("data-style-name", "")), _font(given, Font()))
        return self._cell_styles[name]

    def displayed_as(self, name: str) -> Style:
        """A cell style by the name that its user sees, as LibreOffice's own conditional formats have it."""
        return self.cell(self._by_display_name.get(name, name))

    def conditional(self, name: str) -> list[Style]:
        """What the conditions of a cell style may change it to."""
        own, style = self.cell(name), self._named.get(("table-cell", name), Element("none"))
        others = [self.cell(attributes(rule)["apply-style-name"]) for rule in style.iterfind("{*}map")]
        return [Style(font=other.font) if other.number_format == own.number_format else other for other in others]

    def font(self, name: str, around: Font) -> Font:
        return _font(self._properties("text", name), around)

    def _properties(self, family: str, name: str) -> dict[str, str]:
        """With those of the style's parents."""
        found: dict[str, str] = {}
        seen = set()
        while name and name not in seen and (style := self._named.get((family, name))) is not None:
            seen.add(name)
            for element in (style, *style):
                given = attributes(element)
                lines = [given[key] for key in ("text-line-through-style", "text-line-through-type") if key in given]
                found = given | ({"line-through": "none" if "none" in lines else "solid"} if lines else {}) | found
            name = attributes(style).get("parent-style-name", "")
        return found

    def _code(self, name: str) -> str:
        style = self._named.get(("number", name))
        if not name or style is None:
            return GENERAL
        sections = []
        for rule in map(attributes, style.iterfind("{*}map")):
            condition = rule["condition"].replace("value()", "").replace("!=", "<>").replace(" ", "")
            sections.append(f"[{condition}]{_section(self._named['number', rule['apply-style-name']])}")
        if sections and local(style.tag) == "text-style":  # the last section for numbers takes all that remain
            sections[-1] = sections[-1].partition("]")[2]
        return ";".join([*sections, _section(style)])


def _font(given: dict[str, str], around: Font) -> Font:
    line, position = given.get("line-through"), given.get("text-position", "").partition(" ")[0]
    height = {"super": 1.0, "sub": -1.0, "": around.shift}.get(position)
    height = float(position.rstrip("%")) if height is None else height
    return Font(around.struck if line is None else line != "none", (height > 0) - (height < 0))


def _section(style: Element) -> str:
    if local(style.tag) in ("date-style", "time-style"):
        return "yyyy-mm-dd"
    code = ""
    for element in style:
        match local(element.tag):
            case "number":
                code += _digits(element)
            case "scientific-number" | "fraction" | "boolean":
                code += GENERAL
            case "text-content":
                code += "@"
            case "text" | "currency-symbol":
                code += _escaped("".join(element.itertext()))
    return code.replace("\\%", "%", 1) if local(style.tag) == "percentage-style" else code


def _digits(number: Element) -> str:
    given = attributes(number)
    decimals = min(int(given.get("min-decimal-places", given.get("decimal-places", 0))), 30)
    whole = list("0" * min(int(given.get("min-integer-digits", 1)), 30) or "#")
    for embedded in sorted(number, key=lambda each: -int(attributes(each)["position"])):
        position = min(int(attributes(embedded)["position"]), 30)
        whole[:0] = "#" * (position + 1 - len(whole))
        whole[-position - 1] += _escaped(embedded.text or "")
    thousands, rest = divmod(len(f"{float(given.get('display-factor', 1)):.0f}") - 1, 3)
    if rest or float(given.get("display-factor", 1)) != 1000**thousands:
        return ""  # a scale that no format code has: the cell is refused as not showing its value
    return "".join(whole) + ("." + "0" * decimals if decimals else "") + "," * thousands


def _escaped(text: str) -> str:
    return "".join(f"\\{letter}" for letter in text)
