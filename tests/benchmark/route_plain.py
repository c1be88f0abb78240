"""The script that one would write first: PyYAML, pint, Jinja2 and platypus. It writes no PDF/A."""

from pathlib import Path

import jinja2
import pint
import yaml
from duty import BASIS, rating, serve, spec
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

FONTS = Path(__file__).parents[2] / "reportgen" / "pdf" / "fonts"
registerFont(TTFont("text", FONTS / "DejaVuSansCondensed.ttf"))
registerFont(TTFont("heading", FONTS / "SourceSans3-Semibold.ttf"))
TEXT, HEADING = ParagraphStyle("text", fontName="text"), ParagraphStyle("heading", fontName="heading", spaceBefore=9)
OPENING = jinja2.Template("Project {{ project.name }}, part {{ part }}<br/>Verdict: {{ verdict }}", autoescape=True)
units = pint.UnitRegistry()


def section(title, rows):
    cells = [[Paragraph(str(cell), TEXT) for cell in row] for row in rows]
    return [Paragraph(title, HEADING), Table(cells, style=[("GRID", (0, 0), (-1, -1), 0.5, "grey")])]


def write_report(number, folder):
    data = yaml.safe_load(spec(number))
    given = data["inputs"] | data["material"]
    d, length, load, speed = (units(given[key]) for key in ("diameter", "length", "load", "speed"))
    p, v = (load / (d * length)).to("MPa"), (speed * d / 2).to("m/s")
    results = {"p": p, "v": v, "pv": p * v}
    used = {name: (value / units(given[f"{name}_allow"])).m_as("") for name, value in results.items()}
    checks = [
        (name, f"{results[name]:.4g~P}", given[f"{name}_allow"], f"{u:.1%}", rating(u)) for name, u in used.items()
    ]
    steps = [("A = d·L", d * length), ("p = F/A", p), ("v = π·d·n", v), ("pv = p·v", p * v)]
    story = [
        Paragraph("Sleeve bearing", HEADING),
        Paragraph(OPENING.render(data, verdict=rating(max(used.values()))), TEXT),
        *section("Inputs", [("Quantity", "Value"), *given.items()]),
        *section("Results", [("Formula", "Result"), *((formula, f"{value:.4g~P}") for formula, value in steps)]),
        *section("Assessment", [("Criterion", "Value", "Limit", "Utilisation", "Rating"), *checks]),
        Paragraph("Basis", HEADING),
        Paragraph(BASIS, TEXT),
    ]
    SimpleDocTemplate(str(folder / f"{number}.pdf")).build(story)


serve(write_report)
