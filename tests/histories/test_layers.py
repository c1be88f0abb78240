"""A history among inherited figures and load cases: neither survives the other in silence."""

import pytest
import yaml
from recordings import BUSH, COLUMNS, problem_of, table
from support import checks, results, spec_text, write

import reportgen

HISTORY = {"history": COLUMNS | {"file": "run.csv"}}  # 6 kN at its peak, which is 8 N/mm²
WARM = {"history": HISTORY["history"] | {"temperature": "T"}}
TYPED = {"load": "3 kN", "speed": "10 rpm"}


def part_over(tmp_path, base, own):
    write(tmp_path / "run.csv", table("t [s],F [kN],n [rpm],T [°C]", [(0, 1, 60, 20), (1, 6, 30, 90)]))
    write(tmp_path / "_base.yaml", spec_text(BUSH | base))
    return write(
        tmp_path / "parts" / "bush.yaml",
        yaml.safe_dump({"extends": "../_base.yaml", "inputs": own}).replace("run.csv", "../run.csv"),
    )


def assessed(*arguments):
    return reportgen.assess(reportgen.load_spec(part_over(*arguments)))


def displaced(assessment):
    return {(each.field, each.typed) for each in assessment.spec.account.displaced}


def case(name, share="50 %", **inputs):
    return {"name": name, "share": share, **inputs}


def test_a_history_is_inherited_from_beside_its_base(tmp_path):
    assert results(assessed(tmp_path, HISTORY, {"service_factor": 1.5}))["p"] == pytest.approx(12)


def test_a_nearer_history_displaces_what_its_columns_give(tmp_path):
    assessment = assessed(tmp_path, {"load": "9 kN", "swing": "30°", "frequency": "1 Hz"}, HISTORY)
    assert results(assessment)["p"] == pytest.approx(8)
    assert displaced(assessment) == {("inputs.load", "9 kN"), ("inputs.swing", "30°"), ("inputs.frequency", "1 Hz")}


def test_a_nearer_load_displaces_the_whole_history(tmp_path):
    assessment = assessed(tmp_path, HISTORY, TYPED)
    assert results(assessment)["p"] == pytest.approx(4) and displaced(assessment) == {("inputs.history", "run.csv")}
    assert problem_of(part_over(tmp_path, HISTORY, {"load": "9 kN"})).field == "inputs.motion"


@pytest.mark.parametrize("own", [TYPED, HISTORY])
def test_a_displaced_history_does_not_take_its_temperature_away(tmp_path, own):
    assert problem_of(part_over(tmp_path, WARM, own)).code == "history-column-lost"


@pytest.mark.parametrize("figure", [{"load": "9 kN"}, {"pressure": "9 MPa"}, {"swing": "30°"}, {"motion": "static"}])
def test_a_figure_beside_its_column_is_refused(tmp_path, figure):
    assert problem_of(part_over(tmp_path, {}, HISTORY | figure)).code == "history-has-it"


@pytest.mark.parametrize("shared", [False, True])
def test_a_history_is_one_load_case_among_others(tmp_path, shared):
    cases = [
        case("Run", **({} if shared else HISTORY)),
        case("Idle", **TYPED),
        {"name": "Jam", "motion": "static", "load": "7.5 kN"},
    ]
    assessment = assessed(tmp_path, {}, {"cases": cases} | (HISTORY if shared else {}))
    assert [checks(assessment, name)["p"].value for name in ("Run", "Idle", "Jam")] == pytest.approx([8, 4, 10])


@pytest.mark.parametrize(
    ("base", "own", "field"),
    [
        ({"cases": [case("A", **TYPED), case("B", **TYPED)]}, HISTORY, "inputs.history"),
        ({"cases": [case("A", **TYPED), case("B")]} | TYPED, HISTORY, "inputs.history"),
        ({"cases": [case("A", **HISTORY), case("B", **HISTORY)]}, {"load": "9 kN"}, "inputs.load"),
        ({}, HISTORY | {"cases": [case("A", **TYPED), case("B", **TYPED)]}, "inputs.history"),
    ],
)
def test_cases_hide_no_nearer_history_and_no_nearer_load(tmp_path, base, own, field):
    assert problem_of(part_over(tmp_path, base, own)).field == field


def test_a_standing_case_does_not_drop_an_inherited_history_in_silence(tmp_path):
    assessment = assessed(tmp_path, HISTORY, {"cases": [{"name": "Jam", "motion": "static", "load": "1 kN"}]})
    assert "duty-in-no-case" in {note.code for note in assessment.reservations}
