"""Checks that a report's pages, embedded files and results belong together and follow from its spec.

It is recalculated under the method that made it, which is today's without the corrections that came later.
"""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from reportgen.engine.assessment import assess_without
from reportgen.engine.corrections import FIRST_METHOD, METHOD, later_than
from reportgen.errors import Problem, ReportgenError, SpecError
from reportgen.loading import spec_from_bytes
from reportgen.messages import Message
from reportgen.report.record.attachments import sha256
from reportgen.report.record.results import to_json
from reportgen.signoff.report_file import ReportFile
from reportgen.spec.histories.embedded import embedded_files
from reportgen.spec.model import Spec

_OF_TODAYS_READER = "refused-today"  # a reservation that depends on who reads the stored spec, not on the method
_TOLERANCE = 1e-7  # far above what another machine's arithmetic or the headroom search can change


def embedded_specs(report: ReportFile) -> Iterator[tuple[Spec, dict[str, Any]]]:
    """Each part's resolved spec, with the results that were stored for it."""
    results = report.results()
    with report.reading():
        for names, stored in zip(results["specs"], results["reports"], strict=True):
            name = names["resolved"]
            with embedded_files(report.files):
                spec = spec_from_bytes(report.files[name], f"{report.source}:{name}", self_contained=True)
            yield spec, stored


def method_of(report: ReportFile) -> int:
    with report.reading():
        program = report.results()["program"]
        method = program.get("method", FIRST_METHOD)
        if type(method) is not int or ("method" in program and method <= FIRST_METHOD):
            raise ValueError(f"no release records the method {method!r}")
    if method > METHOD:
        raise ReportgenError(Problem(report.source, Message("report-method-newer", method=method)))
    return method


def changed_files(report: ReportFile) -> Iterator[str]:
    listed = report.results()["sha256"]["files"]
    for name in sorted(report.files.keys() - listed.keys() - {report.results_name}):
        yield Message("embedded-added", name=name)
    for name, digest in listed.items():
        if name not in report.files or sha256(report.files[name]) != digest:
            yield Message("embedded-changed", name=name)


def discrepancies(report: ReportFile) -> Iterator[str]:
    results = report.results()
    yield from changed_files(report)
    if report.pages_sha256() != results["sha256"]["pages"]:
        yield Message("other-pages")
    if not results["reports"]:
        yield Message("no-embedded-results")
    yield from unfounded_results(report)


def unfounded_results(report: ReportFile) -> Iterator[str]:
    method = method_of(report)
    try:
        for spec, stored in embedded_specs(report):
            fresh = to_json(assess_without(spec, later_than(method)))
            for difference in (*_differences(stored, fresh), *_other_reservations(stored, fresh, method)):
                yield Message("results-do-not-follow", name=spec.part.name, difference=difference)
    except SpecError as error:
        yield Message("not-recalculated", problem=str(error.problems[0]))


def _differences(stored: Mapping[str, Any], fresh: Mapping[str, Any]) -> Iterator[str]:
    for key in ("project", "part", "type", "overall"):
        if stored[key] != fresh[key]:
            yield Message("stored-otherwise", key=key, stored=repr(stored[key]), fresh=repr(fresh[key]))
    for table in ("checks", "results"):
        found = {(row["id"], row["case"]): row for row in fresh[table]}
        for row in stored[table]:
            name = Message("row-in-case", id=row["id"], case=row["case"]) if row["case"] else row["id"]
            again = found.pop((row["id"], row["case"]), {})
            for key, value in row.items():
                if not _same(value, again.get(key)):
                    yield Message(
                        "stored-row-otherwise", name=name, key=key, stored=repr(value), fresh=repr(again.get(key))
                    )
                    break
        # A later version may give more results, but a check that the report lacks changes its meaning.
        for id, _ in found if table == "checks" else ():
            yield Message("stored-check-missing", id=id)


def _other_reservations(stored: Mapping[str, Any], fresh: Mapping[str, Any], method: int) -> Iterator[str]:
    """Their codes are compared; the wording may improve."""
    if method == FIRST_METHOD:
        if "reservations" in stored:
            yield Message("stored-without-method")
        return
    held, due = (Counter(each["code"] for each in side.get("reservations", ())) for side in (stored, fresh))
    del held[_OF_TODAYS_READER], due[_OF_TODAYS_READER]
    for code in due - held:
        yield Message("stored-reservation-missing", code=code)
    for code in held - due:
        yield Message("stored-reservation-unfounded", code=code)
    if held == due and _acceptances(stored) != _acceptances(fresh):
        yield Message("stored-acceptances-differ")


def _acceptances(results: Mapping[str, Any]) -> Counter[tuple[str, str, str]]:
    accepted = (each for each in results.get("reservations", ()) if each.get("accepted"))
    return Counter((each["code"], each["accepted"]["reason"], each["accepted"]["by"]) for each in accepted)


def _same(stored: object, fresh: object) -> bool:
    if isinstance(stored, int | float) and isinstance(fresh, int | float):
        return math.isclose(stored, fresh, rel_tol=_TOLERANCE)
    return stored == fresh
