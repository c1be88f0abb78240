"""The variables of a dossier's cover and overview."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import partial

from markupsafe import Markup

from reportgen.engine.findings import Assessment
from reportgen.engine.rating import Rating, worst
from reportgen.report.document.templating import run_template
from reportgen.report.document.tree import Block, Section
from reportgen.report.figures.charts import CHARTED_PARTS, utilisation_chart
from reportgen.report.record.earlier import EarlierDossier
from reportgen.report.record.enclosures import Enclosure
from reportgen.report.theme import Theme
from reportgen.report.views.changes import dossier_changes
from reportgen.report.views.overview import PartRow, part_row
from reportgen.report.views.printing import Printable, phrase
from reportgen.report.views.report import page_variables
from reportgen.report.views.shared import part_names, shared
from reportgen.report.views.statements import qualified
from reportgen.report.views.workings import shared_rows
from reportgen.report.wording import Wording
from reportgen.spec.model import Project

_ON_THE_COVER = 8  # reservations


def shared_project(projects: Sequence[Project]) -> Project:
    """Only what all parts agree on may stand on the cover. The date is the latest."""
    agreed = {
        key: getattr(projects[0], key) for key in Project._fields if len({getattr(p, key) for p in projects}) == 1
    }
    names = list(dict.fromkeys(project.name for project in projects))
    name = ", ".join(names[:5]) + ", …" * (len(names) > 5)
    agreed.update(name=name, date=max(project.date for project in projects))
    return Project(**agreed)


def front_section(
    project: Project,
    assessments: Sequence[Assessment],
    unrated: Sequence[Sequence[str]],
    theme: Theme,
    words: Wording,
    earlier: EarlierDossier | None = None,
    shared_files: Sequence[Enclosure] = (),
) -> Section:
    """The reports follow it in the order of `assessments`, as sections 1, 2 and so on."""

    def badness(item: tuple[int, Assessment]) -> tuple[int, float]:
        check = item[1].governing
        return -check.rating.severity, -(check.utilisation if check.utilisation is not None else 1e99)

    ranked = sorted(enumerate(assessments, 1), key=badness)
    counts = Counter(assessment.overall.value for assessment in assessments)
    overall = worst(assessment.overall for assessment in assessments)
    rating = "none" if unrated and overall is not Rating.FAIL else overall.value
    sentence = phrase(words, f"dossier.verdict.{rating}", total=len(assessments) + len(unrated), count=counts[rating])
    if rating == "pass" and (partly := sum(bool(each.unrated) for each in assessments)):
        sentence = phrase(words, "dossier.verdict.pass_as_rated", total=len(assessments), count=partly)
    if unrated:
        sentence += phrase(words, "dossier.unrated_count", count=len(unrated))
    bars = [(" ".join(each.spec.part.label.split()), each.governing) for _, each in ranked[:CHARTED_PARTS]]
    rows = [part_row(section, assessment, words) for section, assessment in ranked]
    reserved = _reservations(rows, part_names(assessments), words)
    objects: list[Block] = []
    variables = page_variables(project, theme, words) | {
        "verdict": qualified(
            rating,
            sentence,
            reserved,
            sum(len(row.reservations) for row in rows),
            words,
            sum(each.accepted_count for each in assessments),
        ),
        "counts": [(each.value, counts[each.value]) for each in reversed(Rating)] + [("none", len(unrated))],
        "parts": rows,
        "unrated": unrated,
        "chart": Printable(objects, partial(utilisation_chart, bars, words)),
        "changes": earlier and dossier_changes(list(assessments), earlier, words),
        "shared": shared(assessments, shared_files, words, objects),
        "shared_variables": shared_rows(assessments, words, objects),
        "charted": len(bars),
    }
    return run_template("dossier", variables, objects)


def _reservations(rows: Sequence[PartRow], by_section: Sequence[str], words: Wording) -> list[str]:
    """Each once, with the parts that it holds for. The cover has room for some, open before accepted and the
    commonest first; the overview has them all.
    """
    parts = defaultdict(list)
    for row in rows:
        for at, line in enumerate(row.reservations):
            parts[at >= row.open_reservations, line].append(by_section[row.section - 1])
    found: list[str] = []
    for (_, line), names in sorted(parts.items(), key=lambda item: (item[0][0], -len(item[1])))[:_ON_THE_COVER]:
        which = Markup(", ").join(names) if len(names) <= 3 else words.text("dossier.parts", count=len(names))
        found.append(Markup("{} <muted>({})</muted>").format(line, which))
    return found + [words.text("dossier.more_reservations")] * (len(parts) > _ON_THE_COVER)
