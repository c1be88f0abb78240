"""A row for each part that an archive holds. It tells what the reports say, and verifies nothing."""

import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from reportgen.batch.summary import Cell, read_table, write_table
from reportgen.errors import Problem, ReportgenError
from reportgen.messages import Message
from reportgen.report.document.tree import ROLES
from reportgen.signoff.title_blocks import stored_in

_COLUMNS = [
    *("report", "project", "project number", "revision", "date", "position", "part", "designation", "drawing"),
    *("material", "rating", "reservations", *ROLES, "later revision", "later project revision", "verified"),
]


@dataclass(frozen=True)
class StoredPart:
    source: str  # the PDF
    project: str
    project_number: str
    revision: str
    date: str
    position: str
    part: str
    designation: str
    drawing: str
    material: str
    overall: str
    reservations: int  # those that nobody has accepted
    signers: dict[str, str]  # by role
    later_revision: str | None = None  # the latest of this part, if this is not it
    later_project_revision: str | None = None  # the same for its project, which may no longer have the part

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"superseded": self.later_revision is not None}

    def mentions(self, text: str) -> bool:
        """Case, spaces and punctuation do not count, since people type a part number in many ways."""
        texts = (self.project, self.project_number, self.position, self.part, self.designation, self.drawing)
        return any(_bare(text) in _bare(each) for each in (*texts, self.material, *self.signers.values()))


def stored_parts(pdf: Path) -> list[StoredPart]:
    stored = stored_in(pdf)
    return [
        StoredPart(
            source=str(pdf),
            project=rated.project,
            project_number=str(project.get("number", "")),
            revision=str(project.get("revision", "")),
            date=str(project.get("date", "")),
            position=str(part.get("position", "")),
            part=str(part.get("name", "")),
            designation=str(part.get("designation", "")),
            drawing=str(part.get("drawing", "")),
            material=rated.material,
            overall=rated.overall,
            reservations=rated.reservations,
            signers=stored.signers,
        )
        for (project, part), rated in zip(stored.blocks, stored.reports, strict=True)
    ]


def with_later_revisions(parts: Sequence[StoredPart]) -> list[StoredPart]:
    """In order. A project is known by its number, or else its name; a part by its position, or else its name.

    A report without a project number belongs to the one numbered project of its name, if there is just one.
    """
    numbers: dict[str, set[str]] = {}
    for each in parts:
        numbers.setdefault(each.project.casefold(), set()).update(filter(None, [each.project_number.casefold()]))

    def project(each: StoredPart) -> str:
        known = numbers[each.project.casefold()]
        return (each.project_number or (min(known) if len(known) == 1 else each.project)).casefold()

    def part(each: StoredPart) -> tuple[str, str]:
        return project(each), (each.position or each.part).casefold()

    issues: dict[object, set[tuple[str, str]]] = {}
    for each in parts:
        for key in (project(each), part(each)):
            issues.setdefault(key, set()).add((each.revision, each.date))
    latest = {key: _latest(found) for key, found in issues.items()}

    def later(each: StoredPart, key: object) -> str | None:
        revision, date = latest[key]
        is_latest = revision.casefold() == each.revision.casefold() and (revision or date == each.date)
        return None if is_latest else revision or date

    found = (
        replace(each, later_revision=later(each, part(each)), later_project_revision=later(each, project(each)))
        for each in parts
    )
    return sorted(found, key=lambda each: (project(each), _counted(part(each)[1]), _counted(each.revision), each.date))


def _latest(issues: set[tuple[str, str]]) -> tuple[str, str]:
    """Revisions that are counted alike go by their count: A, B, AA or 9, 10. Others, as P3 and 1, go by their dates."""
    last: dict[str, tuple[str, str]] = {}  # for each way of counting
    for issue in sorted(issues, key=lambda issue: (_counted(issue[0]), issue[1], issue[0])):
        way = re.sub(r"\d+(\.\d+)*", "0", re.sub(r"(?<![a-z])[a-z]{1,2}$", "a", issue[0].casefold()))
        last[way] = issue
    return max(last.values(), key=lambda issue: (issue[1], _counted(issue[0]), issue[0]))


def _counted(text: str) -> list[tuple[int, str]]:
    words = (word.lstrip("0") for word in re.findall(r"\d+|[^\W\d]+", text.casefold()))
    return [(len(word) if word.isdigit() or not word else 100 + min(len(word), 3), word) for word in words]


def _bare(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.casefold())


def refuse_to_overwrite(path: Path) -> None:
    """Only an index as reportgen wrote it gives way to a new one."""
    if path.is_file() and path.stat().st_size:
        rows = read_table(path)
        if rows[:1] != [_COLUMNS] or any(len(row) != len(_COLUMNS) for row in rows):
            raise ReportgenError(Problem(str(path), Message("index-would-overwrite")))


def write_index(path: Path, parts: Sequence[StoredPart]) -> None:
    def cells(each: StoredPart) -> list[Cell]:
        return [
            *(each.source, each.project, each.project_number, each.revision, each.date, each.position, each.part),
            *(each.designation, each.drawing, each.material, each.overall, each.reservations),
            *map(each.signers.get, ROLES),
            *(each.later_revision, each.later_project_revision, "not checked"),
        ]

    write_table(path, "Index", _COLUMNS, map(cells, parts), {each.source for each in parts})
