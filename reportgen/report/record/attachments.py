"""The files that a report carries, from which it can be recalculated."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import NamedTuple

from reportgen.engine.corrections import METHOD
from reportgen.engine.findings import Assessment
from reportgen.errors import Problem
from reportgen.files import safe_name
from reportgen.report.record.lineage import Lineage
from reportgen.report.record.results import results_json, strict_json, to_json
from reportgen.spec.resolved import resolved_yaml
from reportgen.version import VERSION

RESULTS_SUFFIX = ".results.json"
_OFFICE = "application/vnd.openxmlformats-officedocument"
_MEDIA_TYPES = {  # the system's own table differs from machine to machine, and a report must not
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".txt": "text/plain",
    ".csv": "text/csv",
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".zip": "application/zip",
    ".xlsx": f"{_OFFICE}.spreadsheetml.sheet",
    ".docx": f"{_OFFICE}.wordprocessingml.document",
}


class Attachment(NamedTuple):
    name: str
    data: bytes
    media_type: str
    relationship: str  # PDF/A-3's word for it
    description: str
    paths: tuple[str, ...] = ()  # from which an author's file was read


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def attachments(
    name: str,
    assessments: Sequence[Assessment],
    problems: Sequence[Problem],
    enclosed: Sequence[Attachment],
    page_digests: dict[str, str],
) -> list[Attachment]:
    """The results list the other files and the pages with their digests, which ties them all together."""
    files = [*enclosed, *_histories(assessments, enclosed)]
    taken = {file.name.lower() for file in files}
    originals: dict[bytes, str] = {}

    def attach(stem: str, suffix: str, data: bytes, relationship: str, description: str) -> str:
        file_name = free_name(stem, suffix, taken)
        files.append(Attachment(file_name, data, media_type(file_name), relationship, description))
        return file_name

    names = {path: file.name for file in enclosed for path in file.paths}
    lineage = Lineage(
        [each.spec for each in assessments], names, lambda stem, data, what: attach(stem, ".yaml", data, "Source", what)
    )
    specs = []
    for assessment in assessments:
        original = assessment.spec.original
        stem, suffix = stem_of(original.name), PurePath(original.name).suffix.lower()
        if original.data not in originals:
            suffix = suffix if suffix in (".csv", ".yml") else ".yaml"
            originals[original.data] = attach(stem, suffix, original.data, "Source", "The spec as it was written")
        resolved = attach(stem, ".resolved.yaml", resolved_yaml(assessment.spec), "Source", "The self-contained spec")
        specs.append({"original": originals[original.data], "resolved": resolved, **lineage.of(assessment.spec)})

    reports = (to_json(each) | {"source": PurePath(each.spec.source).name} for each in assessments)
    results = results_json(reports, problems) | {
        "program": {"name": "reportgen", "version": VERSION, "method": METHOD},
        "specs": specs,
        "sha256": {**page_digests, "files": {file.name: sha256(file.data) for file in files}},
    }
    data = strict_json(results).encode()
    return [*files, Attachment(name + RESULTS_SUFFIX, data, "application/json", "Data", "The results")]


def _histories(assessments: Sequence[Assessment], enclosed: Sequence[Attachment]) -> list[Attachment]:
    """The samples of each load history, under the name by which the resolved specs ask for them."""
    histories = {h.embedded_name: h for each in assessments for case in each.spec.cases if (h := case.history)}
    return [
        Attachment(name, history.as_csv(), "text/csv", "Source", "The samples of a load history")
        for name, history in histories.items()
        if all(file.name != name for file in enclosed)
    ]


def media_type(file_name: str) -> str:
    return _MEDIA_TYPES.get(PurePath(file_name).suffix.lower(), "application/octet-stream")


def stem_of(file_name: str) -> str:
    return safe_name(PurePath(file_name).stem, "spec")


def free_name(stem: str, suffix: str, taken: set[str]) -> str:
    """A name that is not yet `taken`, in any case of letters, and now is. Only the results may end as they do."""
    name, copy = stem + suffix, 1
    while name.lower() in taken or name.lower().endswith(RESULTS_SUFFIX):
        copy += 1
        name = f"{stem}-{copy}{suffix}"
    taken.add(name.lower())
    return name


def without_folders(problem: Problem) -> Problem:
    """A problem fit for the archive, which holds no path of the author's machine."""
    message = problem.message
    for path in problem.paths:
        message = message.replace(path, PurePath(path).name)
    return replace(problem, source=PurePath(problem.source).name, message=message, paths=())
