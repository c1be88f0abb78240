"""The author's checks, and variables in reports, `--set`, `--largest` and `diff`."""

import csv
import math
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import (
    BRONZE,
    ROOT,
    SLEEVE,
    SPECS,
    assert_tidy,
    but,
    checks,
    cli,
    cli_json,
    needs_program,
    notes,
    page_texts,
    pdf_text,
    problems,
    rate,
    results,
    spec_text,
    write,
)

import reportgen
from reportgen.engine.workings import workings

G = 9.80665
SHEAR = {"name": "Pin shear", "value": "=2*inputs.load/(pi*inputs.diameter^2)", "limit": "80 MPa", "source": "Rule 7"}
SECTION = math.pi * 25**2 / 2  # both planes of the pin
CASES = [
    {"name": "Running", "share": "100 %", "load": "2 kN", "speed": "60 rpm"},
    {"name": "Parked", "motion": "static", "load": "5 kN"},
]
WITH_CASES = but(SLEEVE, load=None, speed=None, cases=CASES)


def test_a_pin_fails_where_its_bush_passes():
    """A knuckle pin: M = 1000 lbf · (0.75 + 2 · 0.5) in / 8, and 32 M / (π · 0.5³ in³) is 17.8 ksi."""
    rated = rate(
        {"diameter": "0.5 in", "length": "0.75 in", "load": "=F", "motion": "static"},
        "DU",
        variables={"F": "1000 lbf", "a": "0.5 in", "M": "=F*(inputs.length+2*a)/8"},
        checks=[{"name": "Pin bending", "value": "=32*M/(pi*inputs.diameter^3)", "limit": "15 ksi"}],
    )
    assert (rated.overall, rated.governing.id, checks(rated)["p"].rating) == ("fail", "author:Pin bending", "pass")
    assert rated.governing.utilisation == pytest.approx(17.825 / 15, rel=1e-4)


def test_a_check_is_rated_in_each_case_and_one_of_the_motion_only_where_there_is_any():
    friction = {"name": "Torque", "value": "=results.torque", "limit": "10 N·m"}
    rated = rate(WITH_CASES, but(BRONZE, friction=0.1), checks=[SHEAR, friction])
    assert [checks(rated, case["name"])["author:Pin shear"].value for case in CASES] == pytest.approx(
        [2000 / SECTION, 5000 / SECTION]
    )
    assert checks(rated, "Running")["author:Torque"].value == pytest.approx(0.1 * 2000 * 0.0125)
    assert "author:Torque" not in checks(rated, "Parked")


def test_a_check_cannot_take_the_place_of_one_of_ours():
    rated = rate(but(SLEEVE, load="20 kN"), checks=[{"name": "p", "value": "=results.p", "limit": "999 MPa"}])
    assert (rated.overall, checks(rated)["p"].rating, checks(rated)["author:p"].rating) == ("fail", "fail", "pass")


def test_a_check_bounds_the_headroom_and_is_cured_by_a_remedy():
    rated = rate(checks=[but(SHEAR, limit="2 MPa")])
    assert results(rated)["max_load"] == pytest.approx(0.8 * 2 * SECTION)
    assert {remedy.changes[0].key for remedy in rated.remedies} == {"load", "diameter"}


def test_a_safety_factor_is_written_as_a_limit_and_bounds_the_headroom():
    rated = rate(variables={"R": "10 MPa"}, checks=[{"name": "Safety", "value": 2, "limit": "=R/results.p"}])
    assert results(rated)["max_load"] == pytest.approx(0.8 * 5 * 750)


def test_a_check_may_name_a_result_of_all_cases():
    inputs, material = but(WITH_CASES, operating_time="100 h"), but(BRONZE, wear_factor="1e-6 mm³/(N·m)")
    rated = rate(inputs, material, checks=[{"name": "Play", "value": "=2*results.wear", "limit": "0.2 mm"}])
    used = checks(rated)["author:Play"].utilisation
    assert used == pytest.approx(2 * results(rated)["wear"] / 0.2)
    assert results(rated, "Running")["max_load"] == pytest.approx(2000 * 0.8 / used)


@pytest.mark.parametrize("load, factor", [("inputs.load", 1), ("results.design_load", 1.5)])
def test_the_report_says_whether_the_service_factor_is_in_a_check(load, factor):
    check = but(SHEAR, value=SHEAR["value"].replace("inputs.load", load))
    rated = rate(but(SLEEVE, service_factor=1.5), checks=[check])
    assert checks(rated)["author:Pin shear"].value == pytest.approx(factor * 2000 / SECTION)
    assert ("own-checks-unfactored" if factor == 1 else "own-checks-factored") in notes(rated)
    assert checks(rate(checks=[check]))["author:Pin shear"].value == pytest.approx(2000 / SECTION)


@pytest.mark.parametrize(
    "changes, code, field",
    [
        ({"limit": "80 N"}, "check-dimension", "value"),
        ({"value": "=-results.p"}, "formula-negative", "value"),
        ({"limit": "0 MPa"}, "check-limit", "limit"),
        ({"value": "=results.sigma"}, "formula-no-such-figure", "value"),
        ({"value": "=sigma"}, "formula-unknown-name", "value"),
        ({"value": "=results.p*results.p/(results.pv/results.v)"}, "check-in-case", "value"),
        ({"limit": None}, "check-incomplete", ""),
    ],
)
def test_a_check_that_cannot_be_rated_is_refused(changes, code, field):
    (problem,) = problems(spec_text(WITH_CASES, checks=[but(SHEAR, **changes)]))
    assert (problem.code, problem.field) == (code, f"checks[1].{field}".rstrip("."))


def test_a_check_is_not_dropped_for_a_moving_case_that_lacks_its_figure():
    cases = [but(CASES[0], share="50 %"), {"name": "Sliding", "share": "50 %", "load": "1 kN", "velocity": "1 m/s"}]
    check = {"name": "Speed", "value": "=inputs.speed", "limit": "100 rpm"}
    (problem,) = problems(spec_text(but(WITH_CASES, cases=cases), checks=[check]))
    assert 'in the case "Sliding"' in problem.message


def test_a_bases_checks_hold_beside_the_parts_and_a_replaced_one_is_shown():
    write("_base.yaml", spec_text(checks=[SHEAR, but(SHEAR, name="Other", limit="1 MPa")]))
    own = f"extends: _base.yaml\nchecks: [{{name: Pin shear, value: '{SHEAR['value']}', limit: 90 MPa}}]"
    (report,) = cli_json("check", write("a.yaml", own), status=1)["reports"]
    assert [(c["name"], c["limit"]) for c in report["checks"] if c.get("author")] == [("Pin shear", 90), ("Other", 1)]
    assert [each["value"] for each in report["displaced"]] == ["80 MPa"]


def test_each_check_of_a_history_is_printed_with_its_own_worst_sample():
    write("_run.csv", "t [s],F [N],n [rpm]\n0,2000,6\n1,2000,6\n2,1000,60\n3,1000,60\n")
    inputs = but(SLEEVE, load=None, speed=None, history={"file": "_run.csv", "time": "t", "load": "F", "speed": "n"})
    own = [
        {"name": "Force", "value": "=half", "limit": "5 kN"},
        {"name": "Power", "value": "=half*results.v", "limit": "1 kW"},
    ]
    path = write("a.yaml", spec_text(inputs, variables={"half": "=inputs.load/2"}, checks=own))
    steps = workings(reportgen.assess(reportgen.load_spec(path)))
    assert [step.figure.value for step in steps if step.name == "half"] == pytest.approx([1000, 500])
    assert [step.term.value for step in steps] == pytest.approx([step.figure.value for step in steps])


def lift(payload="200 kg"):
    """The pressure passes up to 8 N/mm²: on 750 mm², that is 6000 N."""
    variables = {
        "payload": {"value": payload, "label": "Payload and platform", "source": "Customer specification"},
        "W": {"value": "=payload*g", "label": "Lifted weight"},
    }
    write("lift/_base.yaml", spec_text(but(SLEEVE, load=None, speed="1 rpm"), part=None, variables=variables))
    for name, load in (("Foot", "=W/2"), ("Pivot", "=2*W"), ("Hinge", "100 N")):
        check = f"checks: [{SHEAR}]" * (name == "Foot")
        write(f"lift/{name}.yaml", f"extends: _base.yaml\npart: {name}\ninputs: {{load: {load}}}\n{check}")
    return "lift"


@pytest.mark.parametrize("template", ["report", "summary"])
def test_a_report_prints_the_formulas_first_and_verifies_without_its_base(template):
    cli("build", f"{lift()}/Foot.yaml", "--summary", "all.csv", "--template", template)
    cli("check", "lift/Foot.yaml", "--summary", "all.csv")  # it is known again, and written over
    shutil.rmtree("lift")
    text = pdf_text("output/Foot.pdf")
    assert "Author's check “Pin shear”" in text and "payload = 200 kg" in text.replace("\xa0", " ")
    if template == "report":
        assert "1 Payload and platform" in text and "200 kg · 9.80665 m/s²" in text.replace("\xa0", " ")
        assert "Customer specification" in text and "Rule 7" in text
    assert_tidy("output/Foot.pdf")
    assert "VERIFIES" in cli("verify", "output/Foot.pdf").stdout
    (row,) = csv.DictReader(Path("all.csv").read_text(encoding="utf-8-sig").splitlines())
    assert float(row["author:Pin shear [MPa]"]) == pytest.approx(100 * G / SECTION, rel=1e-3)


def test_a_dossier_prints_shared_variables_once():
    cli("build", lift(), "--dossier", "all.pdf")
    text = " ".join(page_texts("all.pdf"))
    assert text.count("Payload and platform") == text.count("Lifted weight") == 1
    assert "VERIFIES" in cli("verify", "all.pdf").stdout


def test_set_tries_a_value_and_the_report_says_so():
    cli("build", lift(), "--set", "payload=0.4 t")
    assert "set to 0.4 t for this run" in pdf_text("output/Pivot.pdf")
    assert "Overall rating: FAIL" in cli("verify", "output/Pivot.pdf").stdout


@pytest.mark.parametrize(
    "setting, said",
    [("paylod=1 kg", "no part uses"), ("payload=900", "a plain number"), ("payload", "NAME=VALUE")],
)
def test_a_setting_that_would_change_nothing_is_refused(setting, said):
    assert said in cli("build", lift(), "--set", setting, status=2).stderr
    assert not Path("output/Pivot.pdf").exists()


@pytest.mark.parametrize("payload, status", [("200 kg", 0), ("1 t", 1), ("0 kg", 0)])
def test_largest_finds_the_last_value_that_passes(payload, status):
    found = cli_json("check", lift(payload), "--largest", "payload", status=status)["largest"]
    assert (found["unit"], found["part"], found["criterion"]) == ("kg", "Pivot", "p")
    assert found["value"] == pytest.approx(305.9) and 305.9 < 3000 / G < 306
    assert "Limited by Pivot: Bearing pressure" in cli("check", "lift", "--largest", "W", status=status).stdout


def test_largest_stops_at_the_first_stretch_that_fails():
    """2·F·sin x exceeds 6000 N from 48.59° to 131.4°."""
    write("a.yaml", spec_text(but(SLEEVE, load="=2*F*sin(x)", speed="1 rpm"), variables={"F": "4 kN", "x": "20°"}))
    assert cli_json("check", "a.yaml", "--largest", "x")["largest"]["value"] == pytest.approx(48.59)


def test_largest_says_where_there_is_no_limit_or_no_pass():
    write("a.yaml", spec_text(but(SLEEVE, load="=M/a"), variables={"M": "100 N·m", "a": "1 m"}))
    assert cli_json("check", "a.yaml", "--largest", "a")["largest"]["unlimited"]
    found = cli_json("check", "a.yaml", "--largest", "a", "--set", "M=90000 N·m", status=1)["largest"]
    assert (found["value"], found["unlimited"]) == (None, False)
    assert cli_json("check", "a.yaml", "--largest", "b", status=2)["errors"][0]["code"] == "variable-used-nowhere"


def test_diff_opens_with_the_verdicts_and_then_the_variable():
    cli("build", lift(), "--dossier", "a.pdf")
    lines = cli("diff", "a.pdf", lift("400 kg")).stdout.splitlines()
    assert lines[0].startswith("Verdicts that changed: 1 of 3") and lines[2].split()[:3] == ["Pivot", "pass", "fail"]
    assert lines[lines.index("Inputs") + 2].split() == ["variables.payload", "200", "kg", "400", "kg", "2", "parts"]
    assert len(lines) < 25 and "author:Pin shear utilisation" in cli("diff", "a.pdf", "lift", "--all").stdout
    assert cli_json("diff", "a.pdf", "lift")["changes"][0]["name"] == "variables.payload"


def test_all_loads_of_the_example_lift_follow_from_its_payload():
    def pressures(*options):
        reports = cli_json("check", SPECS / "scissor-lift", "--fail-on", "never", *options)["reports"]
        return {report["part"]: report["checks"][0]["value"] for report in reports}

    given, doubled = pressures(), pressures("--set", "payload=1120 kg")  # with 120 kg of its own
    assert given["Centre pivot"] == pytest.approx(1.25 * 620 * G / math.tan(math.radians(15)) / 2 / 750)
    assert doubled == pytest.approx({part: 2 * p for part, p in given.items()})


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)


def test_the_manuals_spec_passes():
    assert cli_json("check", write("a.yaml", blocks("loads.md", "yaml")[0]))["reports"][0]["overall"] == "pass"


def test_the_walk_through_a_machine_runs_and_gives_its_figures():
    needs_program("openssl")
    needs_program("bash")
    shutil.copytree(SPECS / "scissor-lift", "specs/scissor-lift")
    keys = blocks("sign-off.md", "sh")[0].partition("\nreportgen ")[0]
    script = "\n".join([keys, *blocks("machine.md", "sh")])
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    said = subprocess.run(["bash", "-ec", script], env=os.environ | path, capture_output=True, text=True)
    assert said.returncode == 0, said.stderr
    for figure in ("515.8 kg", "VERIFIES", "90.6 %", "Verdicts that changed: 0 of 4"):
        assert figure in said.stdout.replace("\xa0", " ")
