"""Where each input comes from, and which inherited figures gave way."""

import re
from collections import defaultdict
from collections.abc import Container, Sequence
from typing import NamedTuple

from reportgen.report.views.histories import peak_remark
from reportgen.report.views.workings import authors_field_name
from reportgen.report.wording import Wording
from reportgen.spec.formulas.model import AUTHORS
from reportgen.spec.model import Spec

_FIELD = re.compile(r"(?:inputs|material)\.(?:cases\[(?P<case>\d+)\]\.)?(?P<key>\w+)")
_WHOLE_MATERIAL = ("material", "material.base", "material.name")
_SETTINGS = ("part.type", "criteria.marginal_above", "criteria.pv_marginal_above")


class DisplacedRow(NamedTuple):
    name: str
    typed: str
    file: str
    by: str


def field_name(field: str, spec: Spec, words: Wording) -> str:
    """A field such as inputs.cases[2].load in the report's words."""
    if name := words.phrases.get(f"field.{field}"):
        return name
    if field.startswith(("variables.", "checks[", AUTHORS)):
        return authors_field_name(field, words)
    if field.startswith("report.sources."):
        return words.text("account.source_name", name=field_name(f"inputs.{field.rpartition('.')[2]}", spec, words))
    found = _FIELD.fullmatch(field)
    if not found or f"input.{found['key']}" not in words.phrases:
        return field
    name = words.input_name(found["key"], spec.part.type)
    return words.text("account.in_case", name=name, number=found["case"]) if found["case"] else name


def _origin(spec: Spec, field: str, words: Wording, known_file: str = "") -> list[str]:
    file, word = spec.account.inherited.get(field), spec.account.read_as.get(field)
    inherited = [words.text("account.inherited", file=file)] if file and file != known_file else []
    if found := _FIELD.fullmatch(field):
        inherited[:0] = peak_remark(spec, found["key"], int(found["case"] or 1), words)
    return inherited + ([words.text("account.read_as", word=word)] if word else [])


def remark(spec: Spec, field: str, words: Wording, known_file: str = "") -> str:
    source = dict(spec.report.sources).get(field.rpartition(".")[2])
    cited = [words.text("material.source", source=source)] if source else []
    return " · ".join([*cited, *_origin(spec, field, words, known_file)])


def _material_file(spec: Spec) -> str:
    return next(filter(None, map(spec.account.inherited.get, _WHOLE_MATERIAL)), "")


def limit_remark(spec: Spec, key: str, words: Wording) -> str:
    """The file that gives the whole material is named once, under its table."""
    return remark(spec, f"material.{key}", words, _material_file(spec))


def material_remark(spec: Spec, words: Wording) -> str:
    origin = " · ".join(dict.fromkeys(text for field in _WHOLE_MATERIAL for text in _origin(spec, field, words)))
    return origin and f"{words.text('field.material')}: {origin}"


def case_remark(spec: Spec, number: int, words: Wording) -> str:
    """The case's inputs of one origin are named together."""
    names = defaultdict(list)
    for key in (*spec.cases[number - 1].inputs, "motion"):
        if origin := _origin(spec, f"inputs.cases[{number}].{key}", words):
            names[", ".join(origin)].append(field_name(f"inputs.{key}", spec, words))
    return " · ".join(f"{', '.join(own)}: {origin}" for origin, own in names.items())


def other_remarks(spec: Spec, with_rows: Container[str], words: Wording) -> list[str]:
    """For what has no row of its own among the inputs."""
    remarks = ((field, remark(spec, field, words)) for field in _SETTINGS)
    found = [f"{field_name(field, spec, words)}: {text}" for field, text in remarks if text]
    return sources_of(spec, {key for key, _ in spec.report.sources if key not in with_rows}, words) + found


def sources_of(spec: Spec, keys: Container[str], words: Wording) -> list[str]:
    sources = ((field_name(f"inputs.{key}", spec, words), text) for key, text in spec.report.sources if key in keys)
    return [words.text("account.source_of", name=name, source=text) for name, text in sources]


def displaced_rows(spec: Spec, words: Wording) -> list[DisplacedRow]:
    rows = []
    for each in spec.account.displaced:
        name, by = (field_name(field, spec, words) for field in (each.field, each.by))
        rows.append(DisplacedRow(name, each.typed, each.file, words.text("account.nearer") if by == name else by))
    return rows


def source(spec: Spec, field: str, words: Wording) -> str:
    """A row's remark without what `origins` says once for all rows: its file, and a word that several are read from."""
    field = field if "." in field else f"inputs.{field}"
    text = remark(spec, field, words, spec.account.inherited.get(field, ""))
    if word := _shared_word(spec, field):
        text = text.removesuffix(words.text("account.read_as", word=word)).removesuffix(" · ")
    return text


def _shared_word(spec: Spec, field: str) -> str:
    """Such as size, which gives a bore, an outer diameter and a length."""
    word = spec.account.read_as.get(field, "")
    return word if list(spec.account.read_as.values()).count(word) > 1 else ""


def origins(spec: Spec, words: Wording) -> list[str]:
    """A line for each file that the part inherits from, and for each of the author's words that has no row."""
    fields: dict[str, list[str]] = defaultdict(list)
    whole = _material_file(spec)
    for field, file in spec.account.inherited.items():
        if field in _WHOLE_MATERIAL or not (field.startswith("material.") and file == whole):
            fields[words.text("account.inherited", file=file)].append(field)
    for field, word in spec.account.read_as.items():
        if field in (*_WHOLE_MATERIAL, *_SETTINGS) or field.startswith("inputs.cases[") or _shared_word(spec, field):
            fields[words.text("account.read_as", word=word)].append(field)
    return [f"{_names(own, spec, words)}: {origin}" for origin, own in fields.items()]


def _names(fields: Sequence[str], spec: Spec, words: Wording) -> str:
    """An input of the load cases is named once, with their numbers unless all that have it are meant."""
    cases: dict[str, list[str]] = defaultdict(list)
    variables = dict.fromkeys(field.split(".")[1] for field in fields if field.startswith("variables."))
    for field in fields:
        found = _FIELD.fullmatch(field)
        if field.startswith("variables.") and len(variables) > 1:
            continue
        if found and found["case"]:
            cases[f"inputs.{found['key']}"].append(found["case"])
        else:
            cases["material" if field in _WHOLE_MATERIAL else field] += []
    names = []
    for field, numbers in cases.items():
        name, key = field_name(field, spec, words), field.removeprefix("inputs.")
        if numbers and len(numbers) < sum(key in (*case.inputs, "motion") for case in spec.cases):
            phrase = "account.of_cases" if len(numbers) > 1 else "account.of_case"
            name = words.text(phrase, name=name, numbers=", ".join(numbers))
        names.append(name)
    names += [words.text("account.variables", names=", ".join(variables))] * (len(variables) > 1)
    return words.phrases["format.list_separator"].join([names[0], *map(words.in_sentence, names[1:])])
