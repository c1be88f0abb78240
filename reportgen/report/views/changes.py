"""What changed since an earlier revision, in the report's words and units."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from reportgen.engine.findings import Assessment
from reportgen.report import numbers
from reportgen.report.answers import ANSWERS
from reportgen.report.citations import source_of
from reportgen.report.record.earlier import Earlier, EarlierDossier
from reportgen.report.record.results import to_json
from reportgen.report.views.account import field_name
from reportgen.report.views.printing import lines
from reportgen.report.views.statements import caveat
from reportgen.report.wording import Wording, with_unit
from reportgen.spec.flat import SAME_RESULT, Value, changed, fields_of
from reportgen.spec.model import Spec
from reportgen.spec.units import Kind

Rows = dict[tuple[str, str | None], Mapping[str, Any]]  # of the JSON results, by id and case
_NOTHING = "–"
_OF_A_CASE = re.compile(r"inputs\.cases\[(?P<case>.*)\]\.(?P<key>\w+)", re.DOTALL)
# The first three are what a revision is; the origin follows from the material's name and figures.
_NO_INPUT = ("project.revision", "project.date", "project.revisions", "material.origin")
_NUMBERS_AS_TEXT = ("material.friction", "material.p_derating", "material.pv_derating", "inputs.shaft_roughness")


class Side(NamedTuple):
    text: str
    rating: str = ""


class ChangeRow(NamedTuple):
    name: str
    old: Side
    new: Side


class ChangeGroup(NamedTuple):
    title: str
    rows: list[ChangeRow]


class Changes(NamedTuple):
    sentence: str
    groups: list[ChangeGroup]


def changes(assessment: Assessment, earlier: Earlier, words: Wording) -> Changes:
    if earlier.spec is None:
        return Changes(words.text("changes.new", file=earlier.file), [])
    renamed = _renamed_cases(earlier.spec, assessment.spec)
    cases = tuple(case._replace(name=renamed.get(case.name, case.name)) for case in earlier.spec.cases)
    old, new = _with_names(earlier.results, renamed), to_json(assessment)
    case = words.text("field.inputs.name")
    names = [ChangeRow(case, Side(lines(was or "")), Side(lines(now or ""))) for was, now in renamed.items()]
    found = {
        "inputs": [*names, *_inputs(replace(earlier.spec, cases=cases), assessment.spec, words)],
        "results": list(_results(_rows(old["results"]), _rows(new["results"]), assessment, words)),
        "ratings": list(_ratings(old, new, assessment, words)),
        "reservations": list(_reservations(earlier, assessment, words)),
    }
    was, now = _overall_then(earlier, words), _overall_now(assessment, words)
    if (was.rating, len(earlier.reservations)) != (now.rating, len(assessment.reservations)):
        found["ratings"].append(ChangeRow(words.text("changes.overall"), was, now))
    project = earlier.spec.project
    sentence = words.text(
        "changes.since" if any(found.values()) else "changes.none",
        file=earlier.file,
        revision=project.revision or _NOTHING,
        date=words.date(project.date),
        rating=was.text,
    )
    if earlier.reservations and not earlier.states_reservations:
        sentence += " " + words.text("changes.unstated")
    if earlier.corrections:
        named = "; ".join(f"{words.text(f'changes.correction.{id}')} ({id})" for id in earlier.corrections)
        sentence += " " + words.text("changes.corrected", corrections=named)
    return Changes(sentence, [ChangeGroup(words.text(f"changes.{key}"), rows) for key, rows in found.items() if rows])


def dossier_changes(assessments: list[Assessment], earlier: EarlierDossier, words: Wording) -> Changes:
    """A row for each part that changed, came or went. Its own report has the details."""
    found: dict[str, list[ChangeRow]] = {"changed_parts": [], "added_parts": [], "dropped_parts": []}
    for assessment, part in zip(assessments, earlier.parts, strict=True):
        if part.spec is None or changes(assessment, part, words).groups:
            label = assessment.spec.part.label
            if part.spec and part.spec.part.label != label:
                label = words.text("changes.renamed", now=label, before=part.spec.part.label)
            was, now = _overall_then(part, words), _overall_now(assessment, words)
            if part.spec:
                was, now = (
                    _with_utilisation(was, part.results, words),
                    _with_utilisation(now, to_json(assessment), words),
                )
            row = ChangeRow(lines(label), was, now)
            found["changed_parts" if part.spec else "added_parts"].append(row)
    same = len(assessments) - sum(map(len, found.values()))
    for part in earlier.dropped:
        assert part.spec
        found["dropped_parts"].append(
            ChangeRow(lines(part.spec.part.label), _overall_then(part, words), Side(_NOTHING))
        )
    groups = [ChangeGroup(words.text(f"changes.{key}"), rows) for key, rows in found.items() if rows]
    return Changes(words.text("changes.dossier", file=earlier.file, same=same, total=len(assessments)), groups)


def _with_utilisation(side: Side, results: Mapping[str, Any], words: Wording) -> Side:
    """That of the criterion that governs."""
    governs = _rows(results["checks"]).get((results["governing"]["id"], results["governing"]["case"]))
    if not governs or governs["utilisation"] is None:
        return side
    word, comma, caveat = side.text.partition(", ")
    return side._replace(text=f"{word}, {_percent(governs, words)}{comma}{caveat}")


def _percent(check: Mapping[str, Any], words: Wording) -> str:
    """One that fails never reads as 100.0 %."""
    tenths = max(round(1000 * check["utilisation"]), 1001 * (check["rating"] == "fail"))
    return with_unit(f"{tenths / 10:.1f}".replace(".", words.phrases["format.decimal"]), "%")


def _overall(rating: str, reservations: int, words: Wording) -> Side:
    return Side(", ".join(filter(None, (words.text(f"rating.{rating}"), caveat(reservations, words)))), rating)


def _overall_then(earlier: Earlier, words: Wording) -> Side:
    """As its verdict read."""
    count = len(earlier.reservations) if earlier.states_reservations else 0
    return _overall(earlier.results["overall"], count, words) if earlier.spec else Side(_NOTHING)


def _overall_now(assessment: Assessment, words: Wording) -> Side:
    return _overall(assessment.overall.value, len(assessment.reservations), words)


def _renamed_cases(old: Spec, new: Spec) -> dict[str | None, str | None]:
    """Old name to new, where a case in the same place of the list has a name that the other revision lacks."""
    was, now = ([case.name for case in spec.cases] for spec in (old, new))
    pairs = zip(was, now, strict=True) if len(was) == len(now) else ()
    return {before: after for before, after in pairs if before and after and before not in now and after not in was}


def _with_names(results: Mapping[str, Any], renamed: Mapping[str | None, str | None]) -> dict[str, Any]:
    def table(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
        return [row | {"case": renamed.get(row["case"], row["case"])} for row in rows]

    return {name: table(results.get(name, [])) for name in ("results", "checks", "not_rated")}


def _in_case(name: str, case: str | None) -> str:
    return f"{name} ({case})" if case else name


def _inputs(old: Spec, new: Spec, words: Wording) -> Iterator[ChangeRow]:
    """As they were typed, so that their author knows them. A change that several cases share stands once."""
    was, now = (fields_of(spec) | {"material.source": Value(source_of(spec.material, words))} for spec in (old, new))
    cases: dict[ChangeRow, list[str]] = defaultdict(list)
    for path, _, _ in changed(was, now):
        found = _OF_A_CASE.fullmatch(path)
        field, _, point = (f"inputs.{found['key']}" if found else path).partition("[")
        if field in _NO_INPUT or field.startswith("material.origin."):
            continue
        name = f"{field_name(field, new, words)} {point.removesuffix(']')}".strip()
        sides = (Side(_typed(field, side.get(path), words)) for side in (was, now))
        cases[ChangeRow(name, *sides)] += [found["case"]] if found else []
    for row, names in cases.items():
        everywhere = len(names) > 1 and set(names) == {case.name for case in new.cases}
        which = words.in_sentence(words.text("results.all_cases")) if everywhere else "; ".join(names)
        yield row._replace(name=_in_case(row.name, which))


def _typed(field: str, value: Value | None, words: Wording) -> str:
    if value is None or not value.text:
        return _NOTHING
    if field.startswith("criteria."):
        return words.percent(float(value.text))
    if field == "part.type":
        return words.text(f"part.{value.text}.name")
    if value.number is not None or field in _NUMBERS_AS_TEXT:
        return value.text.replace(".", words.phrases["format.decimal"]).replace("*", "·").replace(" to ", "–")
    is_choice = field.startswith("inputs.") and field != "inputs.name"
    return words.phrases.get(f"choice.{value.text}", value.text) if is_choice else lines(value.text)


def _rows(table: list[Mapping[str, Any]]) -> Rows:
    return {(row["id"], row["case"]): row for row in table}


def _differ(old: float | None, new: float | None) -> bool:
    return old != new if old is None or new is None else abs(old - new) > SAME_RESULT * max(abs(old), abs(new))


def _apart(old: float | None, new: float | None) -> int:
    """The digits that tell two values apart."""
    digits = range(numbers.RESULT_DIGITS, numbers.INPUT_DIGITS)
    told = (n for n in digits if old is None or new is None or numbers.rounded(old, n) != numbers.rounded(new, n))
    return next(told, numbers.INPUT_DIGITS)


def _results(was: Rows, now: Rows, assessment: Assessment, words: Wording) -> Iterator[ChangeRow]:
    """Only the answers, such as life and torque. The steps between show in the utilisations."""
    figures = {result.id: result.figure for result in assessment.results}
    for key in {**now, **was}:
        id, case = key
        old, new = (side[key]["value"] if key in side else None for side in (was, now))
        is_a_step = case is not None and "life" in id  # towards the life over all cases
        if id not in ANSWERS or is_a_step or not _differ(old, new):
            continue
        name = words.result_name(id, assessment.spec.part.type)
        unit = (now.get(key) or was[key])["unit"]
        kind = figures[id].kind if id in figures else next(kind for kind in Kind if kind.json_unit == unit)
        old, new = (None if v is None else words.shown(kind, v / kind.in_json_unit(1)) for v in (old, new))
        known, digits = figures[id].digits if id in figures else None, _apart(old, new)
        texts = (
            _NOTHING if v is None else with_unit(words.number(numbers.known_to(v, known), digits), words.unit(kind))
            for v in (old, new)
        )
        yield ChangeRow(_in_case(name, case), *map(Side, texts))


def _ratings(
    old: Mapping[str, Any], new: Mapping[str, Any], assessment: Assessment, words: Wording
) -> Iterator[ChangeRow]:
    def side(row: Mapping[str, Any] | None) -> Side:
        if row is None:
            return Side(_NOTHING)
        rating, utilisation = row.get("rating", "none"), row.get("utilisation")
        word = words.text(f"rating.{rating}")
        if utilisation is None:
            return Side(word, rating)
        return Side(f"{word}, {_percent(row, words)}", rating)

    rated = {(check.id, check.case): check for check in assessment.checks if check.utilisation is not None}
    was, now = (_rows([*report["checks"], *report.get("not_rated", ())]) for report in (old, new))
    for key in {**now, **was}:
        before, after = side(was.get(key)), side(now.get(key))
        if before != after:
            if key in rated:  # as the assessment prints it, which knows the threshold
                after = after._replace(text=f"{words.text(f'rating.{after.rating}')}, {words.utilisation(rated[key])}")
            yield ChangeRow(_in_case(words.check_name(key[0]), key[1]), before, after)


def _reservations(earlier: Earlier, assessment: Assessment, words: Wording) -> Iterator[ChangeRow]:
    part_type, stands, absent = assessment.spec.part.type, Side(words.text("changes.stands")), Side(_NOTHING)
    was, now = ([words.reservation(n, part_type) for n in each.reservations] for each in (earlier, assessment))
    yield from (ChangeRow(line, absent, stands) for line in now if line not in was)
    yield from (ChangeRow(line, stands, absent) for line in was if line not in now)
