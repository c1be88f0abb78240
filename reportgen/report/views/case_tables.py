"""The load cases and their headroom as tables, with a case in each row and an input in each column."""

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.report.views import account
from reportgen.report.views.alike import cases_alike
from reportgen.report.views.inputs import CaseRow, InputRow
from reportgen.report.views.results import Group, HeadroomRow
from reportgen.report.wording import Wording
from reportgen.spec.fields import DUTY
from reportgen.spec.model import Motion, Spec

_OF_THE_MOTION = ("speed", "travel_speed", "swing", "half_angle", "stroke", "frequency", "velocity")
_WIDEST = 5  # inputs side by side; more make a second table


class CaseLine(NamedTuple):
    case: CaseRow
    cells: list[InputRow | None]


class CaseTable(NamedTuple):
    columns: list[InputRow]
    lines: list[CaseLine]


class HeadroomLine(NamedTuple):
    case: str  # its number
    cells: list[HeadroomRow | None]


class HeadroomTable(NamedTuple):
    columns: list[HeadroomRow]
    lines: list[HeadroomLine]


def common_inputs(spec: Spec, cases: Sequence[CaseRow], words: Wording) -> list[InputRow]:
    """Those that every case has, with one value. A case at rest need not have the figures of the motion."""
    rows = [(row.key, str(case.number), row) for case in cases for row in case.inputs]
    moving = sum(case.motion is not Motion.STATIC for case in spec.cases)
    alike = cases_alike(rows, lambda row: (row.value, row.unit, row.typed, row.text))
    first = {key: row for key, _, row in reversed(rows) if key in alike}
    common = [key for key in DUTY if len(alike.get(key, ())) in (len(cases), moving if key in _OF_THE_MOTION else -1)]
    return [first[key]._replace(source=account.source(spec, key, words)) for key in common if key in first]


def case_tables(cases: Sequence[CaseRow], common: Sequence[InputRow]) -> list[CaseTable]:
    by_case = [{row.key: row for row in case.inputs} for case in cases]
    first = {key: row for rows in reversed(by_case) for key, row in rows.items()}
    order = [*DUTY, *first]
    keys = sorted(first.keys() - {row.key for row in common}, key=order.index)
    groups = [keys[start : start + _WIDEST] for start in range(0, len(keys), _WIDEST)] or [[]] * bool(cases)
    return [
        CaseTable(
            [first[key] for key in group],
            [CaseLine(case, [rows.get(key) for key in group]) for case, rows in zip(cases, by_case, strict=True)],
        )
        for group in groups
    ]


def headroom_table(groups: Sequence[Group]) -> HeadroomTable:
    by_case = [{row.name: row for row in group.rows if isinstance(row, HeadroomRow)} for group in groups]
    columns = {name: row for rows in by_case for name, row in rows.items()}
    lines = zip(groups, by_case, strict=True)
    return HeadroomTable(
        list(columns.values()),
        [HeadroomLine(group.case, [rows.get(name) for name in columns]) for group, rows in lines],
    )
