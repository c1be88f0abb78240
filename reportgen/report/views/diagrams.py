"""Which charts a report has, and their captions."""

from functools import partial
from typing import NamedTuple

from reportgen.engine.findings import Assessment
from reportgen.report.document.tree import Block
from reportgen.report.figures import charts
from reportgen.report.figures.duties import Duty, by_limits, duties
from reportgen.report.figures.tolerance_zones import zone_diagram
from reportgen.report.views.printing import Printable
from reportgen.report.wording import Wording

_MOST_DIAGRAMS = 6
_MOST_AT_REST = 12


class Chart(NamedTuple):
    figure: Printable
    caption: str
    is_low: bool = False  # then there is room under it


def diagrams(assessment: Assessment, words: Wording, objects: list[Block]) -> list[Chart]:
    """Cases share a diagram only where they share their limits. The worst come first."""
    every = duties(assessment, words)
    groups = by_limits([duty for duty in every if duty.moving])
    is_nut = any(result.id == "helix_length" for result in assessment.results)
    drawn = groups[: _MOST_DIAGRAMS // 2 if is_nut else _MOST_DIAGRAMS]
    found = []
    for group in drawn:
        cases = _cases(group, words) if len(group) < len(every) else ""
        remarks = {
            "chart.pv_caption": group is drawn[0],
            "chart.numbers": assessment.spec.has_cases and group is drawn[0],
            "chart.flange": any(duty.surface for duty in group) and group is drawn[0],
            "history.cloud_caption": any(duty.history for duty in group),
            "chart.zero": any(not each.p * each.v for duty in group for each in duty.points),
            **{f"chart.unrated.{quantity}": quantity not in group[0].checks for quantity in ("p", "v", "pv")},
            "chart.cut": group is drawn[-1] and len(drawn) < len(groups),
        }
        caption = " ".join([cases, *(words.text(key) for key, applies in remarks.items() if applies)])
        diagram = partial(charts.pv_diagram, group, drawn, words, is_nut)
        found.append(Chart(Printable(objects, diagram), caption.strip()))
        if is_nut:
            chart = partial(charts.load_speed_chart, assessment, group, words)
            found.append(Chart(Printable(objects, chart), f"{cases} {words.text('chart.load_caption')}".strip()))
    at_rest = [duty for duty in every if duty.checks and not duty.moving]
    if drawn and at_rest:
        at_rest.sort(key=lambda duty: -duty.checks["p"].strain)
        caption = words.text("chart.rest_caption") + f" {words.text('chart.cut')}" * (len(at_rest) > _MOST_AT_REST)
        bars = Printable(objects, partial(charts.rest_chart, at_rest[:_MOST_AT_REST], words))
        found.append(Chart(bars, caption, is_low=len(at_rest) <= 3))
    if "shaft_fit" in assessment.spec.choices:
        zones = Printable(objects, partial(zone_diagram, assessment, words))
        found.append(Chart(zones, words.text("chart.zones_caption")))
    return found


def _cases(group: list[Duty], words: Wording) -> str:
    numbers = list(dict.fromkeys(duty.number for duty in group))
    if len(numbers) == 1:
        return words.text("chart.case", number=numbers[0], name=group[0].case) if group[0].case else ""
    return words.text("chart.cases", numbers=", ".join(numbers))
