"""The JSON results: what --json prints and every report embeds."""

import json
from collections.abc import Iterable
from typing import Any

from reportgen.engine.findings import Assessment
from reportgen.errors import Problem
from reportgen.report.record.variables import authors_mark, variables_json
from reportgen.report.wording import wording_for
from reportgen.spec.stock import StockPart
from reportgen.version import FORMAT


def to_json(assessment: Assessment) -> dict[str, Any]:
    """The report object of the JSON results, ready for `json.dumps`."""
    spec, words = assessment.spec, wording_for(assessment.spec)
    checks = [
        {
            "id": check.id,
            "case": check.case,
            "value": check.value,
            "limit": check.limit,
            "unit": check.unit,
            "utilisation": check.utilisation,
            "rating": check.rating.value,
            **authors_mark(spec, check.id),
        }
        for check in assessment.checks
    ]
    remedies = [
        [
            {"field": c.key, "case": c.case, "value": c.kind.in_json_unit(c.new), "unit": c.kind.json_unit}
            | ({"stock": stock_json(remedy.stock)} if remedy.stock else {})
            for c in remedy.changes
        ]
        for remedy in assessment.remedies
    ]
    return {
        "source": spec.source,
        "project": spec.project.name,
        "part": spec.part.name,
        "designation": spec.part.designation or None,
        "position": spec.part.position,
        "type": spec.part.type,
        "material": spec.material.name,
        "overall": assessment.overall.value,
        "governing": {"id": assessment.governing.id, "case": assessment.governing.case},
        "results": [{"id": r.id, "case": r.case, "value": r.value, "unit": r.unit} for r in assessment.results],
        "checks": checks,
        **variables_json(assessment),
        "remedies": remedies,
        "notes": [{"code": note.code, "text": words.note(note, spec.part.type)} for note in assessment.notes],
        "reservations": [
            {"code": note.code, "text": words.reservation(note, spec.part.type)}
            | ({"subject": note.subject} if note.subject else {})
            | ({"accepted": {"reason": note.accepted.reason, "by": note.accepted.by}} if note.accepted else {})
            for note in assessment.reservations
        ],
        "not_rated": [{"id": each.id, "case": each.case} for each in assessment.unrated],
        "unread": list(spec.account.unread),
        "ignored_columns": list(spec.account.ignored_columns),
        "displaced": [
            {"field": each.field, "value": each.typed, "file": each.file, "by": each.by}
            for each in spec.account.displaced
        ],
    }


def stock_json(part: StockPart) -> dict[str, Any]:
    sizes = {name: size or None for name, size in zip(("bore", "outside", "length"), part.envelope, strict=True)}
    return {"designation": part.designation or None, "size": part.size, **sizes}


def problem_json(problem: Problem, language: str = "en") -> dict[str, Any]:
    where = {key: getattr(problem, key) for key in ("source", "line", "column", "field")}
    return where | {"message": str(problem.in_language(language).message), "code": problem.code}


def results_json(reports: Iterable[dict[str, Any]], problems: Iterable[Problem]) -> dict[str, Any]:
    return {"format": FORMAT, "reports": list(reports), "errors": [problem_json(problem) for problem in problems]}


def strict_json(value: object) -> str:
    return json.dumps(value, allow_nan=False)
