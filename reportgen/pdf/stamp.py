"""The visible part of a digital signature, as a one-page PDF with embedded fonts."""

from reportgen.checksum import BLANK_IDENTIFIER
from reportgen.pdf.boxes import Paragraph, Stack
from reportgen.pdf.embedding import FontUse
from reportgen.pdf.internals import PdfFile
from reportgen.pdf.lines import wrap
from reportgen.pdf.look import Style, look_of
from reportgen.pdf.pen import Pen
from reportgen.pdf.structure import Tag
from reportgen.report.document.runs import Run
from reportgen.report.theme import Theme

_LINES_OF_A_LONG_REASON = 4


def signature_stamp(
    size: tuple[float, float], introduction: str, signer: str, date: str, reason: tuple[str, str] | None
) -> bytes:
    """`reason` comes with the words that say where the rest of it is, should even small type not hold it all."""
    look, (width, height) = look_of(Theme()), size
    unit = height / 40  # a page that was shrunk to fit has smaller fields

    def set_in(text: str, points: float, most: int = 1) -> Paragraph:
        style = Style(points * unit, 1.15 * points * unit, "accent" if text is signer else "muted", bold=text is signer)
        lines = wrap((Run(look.fonts.legible(" ".join(text.split()))),), style, look, width, most)
        return Paragraph(lines, style, "left", width, Tag("P"))

    def lines_of(text: str, points: float) -> int:
        return len(wrap((Run(look.fonts.legible(text)),), Style(points * unit, 0), look, width))

    if not reason or lines_of(reason[0], 7) == 1:
        paragraphs = [set_in(introduction, 7), set_in(signer, 10), set_in(date, 7)]
        paragraphs += [set_in(reason[0], 7)] if reason else []
    else:
        is_cut = lines_of(reason[0], 5.3) > _LINES_OF_A_LONG_REASON
        paragraphs = [set_in(f"{date} · {introduction}", 5.3), set_in(signer, 8)]
        paragraphs += [set_in(reason[0], 5.3, _LINES_OF_A_LONG_REASON - is_cut), *[set_in(reason[1], 5.3)] * is_cut]
    pen, file, fonts = Pen(look, repeating=True), PdfFile(size), FontUse(look.fonts)
    Stack(paragraphs, tight=True).draw(pen, 0, height)
    content = fonts.encoded(pen.end_page().content())
    file.add_page(file.reserve().start, content, {"Resources": f"<</Font{fonts.embed(file)}>>"})
    return bytes(file.finish({}, "<<>>", BLANK_IDENTIFIER))
