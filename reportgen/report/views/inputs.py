"""The rows of the input, load-case and material tables."""

from collections.abc import Container, Iterator, Mapping
from typing import NamedTuple

from markupsafe import Markup

from reportgen.engine.joints.overhang import LEVERS
from reportgen.engine.wear import asks_for_wear
from reportgen.report.citations import source_of
from reportgen.report.views import account
from reportgen.report.views.digits import input_digits, is_converted, limit_digits, to_digits
from reportgen.report.views.printing import lines, symbol
from reportgen.report.wording import NO_BREAK, Wording, with_unit
from reportgen.spec.field import Form
from reportgen.spec.fields import DUTY, FIGURES, GEOMETRY, INPUTS, SERVICE
from reportgen.spec.model import Case, Motion, Spec
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.units import Kind


class InputRow(NamedTuple):
    key: str
    name: str
    symbol: str = ""
    value: str = ""
    unit: str = ""
    typed: str = ""  # only where the value was converted
    text: str = ""  # in place of value and unit, for a word
    remark: str = ""  # its source, the file that it is inherited from, and the word that was read as it
    source: str = ""  # the same without the file, for a template that prints `origins`


class MaterialView(NamedTuple):
    name: str
    source: str
    rows: list[InputRow]
    remark: str


class CaseRow(NamedTuple):
    number: int
    name: str
    share: str
    motion: str
    inputs: list[InputRow]
    summary: str  # the inputs on one line
    remark: str


def _quantity_row(key: str, name: str, mark: str, given: Quantity, words: Wording) -> InputRow:
    percent = given.kind is Kind.SHARE
    shown = 100 * given.value if percent else words.shown(given.kind, given.value)
    digits = limit_digits(given, shown) if key in FIGURES else input_digits(given, shown)
    value, unit = to_digits(shown, digits, words), "%" if percent else words.unit(given.kind)
    value = words.number(shown) if given.formula else value  # as its step prints it
    typed = given.typed.replace(" ", NO_BREAK) if is_converted(given, shown) and given.unit else ""
    return InputRow(key, name, symbol(words, mark), value, unit, typed)


def _rows(
    keys: Mapping[str, object], values: Mapping[str, Quantity | str], spec: Spec, words: Wording
) -> list[InputRow]:
    rows = []
    for key in keys:
        if key in values:
            given, name = values[key], words.input_name(key, spec.part.type)
            if isinstance(given, Quantity):
                rows.append(_quantity_row(key, name, INPUTS[key].symbol, given, words))
            else:
                text = given if INPUTS[key].form is Form.TEXT else words.text(f"choice.{given}")
                decimal = words.phrases["format.decimal"] if key == "shaft_roughness" else "."
                rows.append(InputRow(key, name, text=text.replace(".", decimal)))
    return rows


def _duty(case: Case) -> dict[str, Quantity | str]:
    figures = {key: given for key, given in case.inputs.items() if key != "service_factor" or given.value != 1}
    words = {"load_direction": case.load_direction, "screw_loading": case.screw_loading}
    return {**figures, **{key: word for key, word in words.items() if word}}


def input_rows(spec: Spec, words: Wording) -> list[InputRow]:
    values: dict[str, Quantity | str] = {**spec.inputs, **spec.choices}
    if not spec.has_cases:
        values |= {**_duty(spec.cases[0]), "motion": spec.cases[0].motion}
    rows = _rows(GEOMETRY | DUTY | SERVICE, values, spec, words)
    rows = [_with_remark(row, f"inputs.{row.key}", spec, words) for row in rows]
    if number := spec.part.designation:
        row = InputRow("designation", words.text("input.designation"), text=number)
        rows.insert(0, _with_remark(row, "part.designation", spec, words))
    return rows


def _with_remark(row: InputRow, field: str, spec: Spec, words: Wording) -> InputRow:
    return row._replace(remark=account.remark(spec, field, words), source=account.source(spec, field, words))


def case_keys(spec: Spec) -> set[str]:
    return {key for case in spec.cases for key in (*_duty(case), "motion")}


def case_rows(spec: Spec, words: Wording) -> Iterator[CaseRow]:
    for number, case in enumerate(spec.cases if spec.has_cases else (), 1):
        rows = _rows(DUTY, _duty(case), spec, words)
        summary = Markup("; ").join(
            row.text
            or Markup("{}\u00a0=\u00a0{}").format(row.symbol, with_unit(row.value, row.unit))
            + (Markup(" <muted>({})</muted>").format(row.typed) if row.typed else "")
            for row in rows
        )
        share = words.percent(case.inputs["share"].value) if "share" in case.inputs else "–"
        remark = account.case_remark(spec, number, words)
        yield CaseRow(number, lines(case.name or ""), share, words.text(f"choice.{case.motion}"), rows, summary, remark)


def material_view(spec: Spec, words: Wording) -> MaterialView:
    """With the figures that this calculation uses."""
    material = spec.material
    rows = [
        row._replace(
            remark=account.limit_remark(spec, row.key, words), source=account.source(spec, f"material.{row.key}", words)
        )
        for row in _limits(spec, words)
    ]
    source = source_of(material, words)
    return MaterialView(
        lines(words.material_name(material.name)), lines(source), rows, account.material_remark(spec, words)
    )


def idle_figures(spec: Spec, rows: list[InputRow], words: Wording) -> str:
    """The author's own figures of the material that are not among `rows`, so that nothing typed vanishes."""
    material, used = spec.material, {row.key for row in rows}
    typed = material.origin.overridden if material.origin else FIGURES
    texts = [
        f"{words.in_sentence(row.name)} {row.typed or row.text or with_unit(row.value, row.unit)}"
        for row in _material_rows(spec, set(typed) - used - material.not_rated, words)
    ]
    return words.text("material.idle", figures="; ".join(texts)) if texts else ""


def _limits(spec: Spec, words: Wording) -> Iterator[InputRow]:
    material, motions = spec.material, {case.motion for case in spec.cases}
    moving = motions - {Motion.STATIC}
    used = {material.pressure_limit(motion) for motion in motions}
    used |= {material.velocity_limit(motion) for motion in moving} | ({"pv_allow", "friction"} if moving else set())
    used |= {"friction"} if spec.part.type == "lead_screw" else set()
    if "pair_spacing" not in spec.inputs and any(key in case.inputs for case in spec.cases for key in LEVERS):
        used.add(material.pressure_limit(Motion.STATIC))  # for the edge pressure
    used |= {"wear_factor"} if asks_for_wear(spec) else set()
    if any("temperature" in case.inputs or "ambient_temperature" in case.inputs for case in spec.cases):
        used |= {"temperature_min", "temperature_max", "p_derating", "pv_derating"}
    used |= {"wall_series"} if "shaft_fit" in spec.choices else set()
    used |= material.not_rated if moving else set()
    return _material_rows(spec, used, words)


def _material_rows(spec: Spec, keys: Container[str | None], words: Wording) -> Iterator[InputRow]:
    material = spec.material
    curves = {"p_derating": material.p_derating, "pv_derating": material.pv_derating}
    for key, field in FIGURES.items():
        if key not in keys:
            continue
        name = words.input_name(key, spec.part.type)
        if key in material.figures:
            yield _quantity_row(key, name, field.symbol, material.figures[key], words)
        elif key in material.not_rated:
            yield InputRow(key, name, symbol(words, field.symbol), text=words.text("material.not_rated"))
        elif curve := curves.get(key):
            points = (f"{words.quantity(at.kind, at.value)}:\u00a0{words.number(factor)}" for at, factor in curve)
            yield InputRow(key, name, text="; ".join(points))
        elif key == "friction" and material.friction:
            ends = "–".join(words.number(end) for end in dict.fromkeys(material.friction))
            yield InputRow(key, name, symbol(words, field.symbol), ends)
        elif key == "wall_series" and material.wall_series:
            yield InputRow(key, name, text=material.wall_series)
        elif key == "wear_factor" and material.wear_guide:
            yield InputRow(key, name, symbol(words, field.symbol), text=words.text("choice.guide"))
