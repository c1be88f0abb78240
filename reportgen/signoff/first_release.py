"""Holds a report with no digest of its layout to what release 0.1.0 could write.

Such a report records only its pages' content. While its bytes are as built, they vouch for the rest. These checks are
for one that another program has saved anew. They describe that release, so they never follow today's writer.
"""

import re
from collections.abc import Iterator

from reportgen.messages import Message
from reportgen.report.document.tree import ROLES
from reportgen.signoff.fields import Field
from reportgen.signoff.objects import Page
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.resources import ResourceDigests

_PAPERS = ([595.28, 841.89], [612, 792])
_RIGHT_MARGIN, _FIELD_HEIGHT = 42, 40
_FONT_KEYS = {"/Type", "/Subtype", "/BaseFont", "/FirstChar", "/LastChar", "/Widths", "/FontDescriptor", "/ToUnicode"}
_LOGO_KEYS = {"/Type", "/Subtype", "/Width", "/Height", "/BitsPerComponent", "/ColorSpace"}
# The bundled faces in their standard subset, which is the same in every report.
_BUNDLED_FONTS = {
    "/OZKYQX+SourceSans3-Regular": ("/F0", "1299f03431496001d7fb4eecb3f54c7ff1d37eae2f16ae95328f8927acb89542"),
    "/OZKYQX+SourceSans3-Semibold": ("/F1", "89b9b4bb8138dd7f4cbdd5af7866960280c569950425515ffa7051bf9e1bc160"),
    "/OZKYQX+SourceSans3-It": ("/F2", "55ba4a2d634bd8d772f731abca340273327fb1332d9d5bddb967e4d6e35348a5"),
}
_STRING = rb"\((?:\\.|[^\\()])*\)"
_SPAN = re.compile(rb"(/\w+) ([\d.]+) Tf(%s|<\w\w>)Tj" % _STRING)


def layout_faults(report: ReportFile, fields: list[Field]) -> Iterator[str]:
    pdf, digests = report.latest, ResourceDigests(report)
    first = report.pages[0]
    paper = [round(edge, 2) for edge in pdf.items(first.entries, "/MediaBox")[2:]]
    yield from _resource_faults(report, first, digests)
    resources = pdf.get(first.entries, "/Resources") or {}
    names = {name.encode() for kind in ("/Font", "/XObject") for name in pdf.get(resources, kind) or {}}
    for index, page in enumerate(report.pages):
        content = report.content(page)
        operators = re.sub(_STRING, b"()", content)
        marks = [int(mark) for mark in re.findall(rb"<</MCID (\d+)>>BDC", operators)]
        if paper not in _PAPERS or [round(edge, 2) for edge in pdf.items(page.entries, "/MediaBox")[2:]] != paper:
            yield Message("page-changed", number=index + 1, fault=Message("page-resized"))
        elif not index and not _fills_the_paper(operators, paper):
            yield Message("other-paper")
        if (
            pdf.get(page.entries, "/StructParents") != index
            or marks != [*range(len(marks))]
            or not content.endswith(b"\n \n")
        ):
            yield Message("page-changed", number=index + 1, fault=Message("page-added"))
        used = set(re.findall(rb"(/\w+)(?: [\d.]+ Tf| Do)", operators))
        if digests.of_page(page) != digests.of_page(first) or not used <= names:
            yield Message("page-changed", number=index + 1, fault=Message("page-resources"))
        for field in fields:
            on_page = field.name in ROLES and field.seen and field.reference in (pdf.get(page.entries, "/Annots") or [])
            if on_page and not _is_free(report, page, content, field.box):
                yield Message("field-moved", name=field.name)


def _fills_the_paper(operators: bytes, paper: list[float]) -> bool:
    """The rule under the running header, where a template has one, ends at the right margin."""
    rule = re.search(rb"RG 0\.5 w 56\.00 ([\d.]+) m ([\d.]+) \1 l S", operators.partition(b"<</MCID")[0])
    return rule is None or abs(float(rule[2]) + _RIGHT_MARGIN - paper[0]) < 0.1


def _resource_faults(report: ReportFile, page: Page, digests: ResourceDigests) -> Iterator[str]:
    pdf = report.latest
    resources = pdf.get(page.entries, "/Resources") or {}
    for key in sorted(resources.keys() - {"/Font", "/XObject", "/ProcSet"}):
        yield Message("resource-added", key=key)
    for name, reference in (pdf.get(resources, "/Font") or {}).items():
        font = pdf.resolve(reference)
        embedded = font.get("/Subtype") == "/TrueType" and pdf.get(font, "/FontDescriptor", "/FontFile2")
        bundled = _BUNDLED_FONTS.get(font.get("/BaseFont"))
        if not embedded or font.keys() != _FONT_KEYS or bundled not in (None, (name, digests.of(reference))):
            yield Message("font-changed", name=name)
    for name, reference in (pdf.get(resources, "/XObject") or {}).items():
        logo = pdf.resolve(reference).entries
        kind = (name, logo.get("/Subtype"), logo.get("/ColorSpace"), logo.get("/BitsPerComponent"))
        if logo.keys() - {"/Length", "/Filter"} != _LOGO_KEYS or kind != ("/Logo", "/Image", "/DeviceRGB", 8):
            yield Message("picture-changed", name=name)


def _is_free(report: ReportFile, page: Page, content: bytes, box: list[float]) -> bool:
    """Whether a signature's box has the size that it was given, and lies on no text."""
    left, bottom, right, top = box
    if not (left < right and 0 < top - bottom < _FIELD_HEIGHT + 0.02):
        return False
    fonts = report.latest.get(page.entries, "/Resources", "/Font")
    widths = {name.encode(): report.latest.items(font, "/Widths") for name, font in fonts.items()}
    scale, depth = 1.0, 0
    for line in content.split(b"\n"):
        depth += (line == b"q") - (line == b"Q")
        if depth:  # within a figure, which has coordinates of its own
            continue
        if scaling := re.fullmatch(rb"([\d.]+) 0 0 \1 0 0 cm", line):
            scale *= float(scaling[1])
        elif start := re.match(rb"BT ([\d.]+) ([\d.]+) Td", line):
            x, y = scale * float(start[1]), scale * float(start[2])
            for font, size, text in _SPAN.findall(line):
                codes = bytes.fromhex(text[1:-1].decode()) if text[:1] == b"<" else _unescaped(text[1:-1])
                height = scale * float(size)
                end = x + height * sum(widths[font][code] for code in codes) / 1000 if font in widths else x
                if x < right - 1 and end > left + 1 and y < top - 1 and y + height / 2 > bottom + 1:
                    return False
                x = end
    return True


def _unescaped(text: bytes) -> bytes:
    return re.sub(rb"\\([0-7]{3})", lambda escape: bytes([int(escape[1], 8)]), text)
