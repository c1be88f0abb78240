"""A variable may differ between the load cases of a part. The bush has 750 mm²."""

import pytest
from support import cli, cli_json, write

BASE = """project: Test
material: DU
columns: {Case: case.name, Arm: "variables.a [mm]"}
variables: {M: 150 N*m, a: 1 m, F: =M/a}
inputs: {diameter: 25 mm, length: 30 mm, load: =F, speed: 6 rpm}
"""


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def listed(first, second, base=BASE):
    write("_base.yaml", base)
    return write("list.csv", f"Part,Case,Share (%),Arm\nBush,near,50,{first}\nBush,far,50,{second}\n")


def pressures(path, *options):
    (report,) = cli_json("check", path, *options)["reports"]
    return [check["value"] for check in report["checks"] if check["id"] == "p"]


def errors(path, *options):
    return " ".join(each["message"] for each in cli_json("check", path, *options, status=2)["errors"])


@pytest.mark.parametrize(("arms", "expected"), [((100, 50), [2, 4]), ((100, 100), [2, 2]), ((100, ""), [2, 2])])
def test_each_case_is_rated_with_its_own_value(arms, expected):
    assert pressures(listed(*arms)) == pytest.approx(expected)


def test_a_shared_variable_on_trial_reaches_each_case():
    assert pressures(listed(100, 50), "--set", "M=300 N*m") == pytest.approx([4, 8])


def test_a_case_of_a_spec_may_have_one_and_its_report_verifies():
    own = BASE.replace("speed: 6 rpm}", "speed: 6 rpm, cases: [%s]}").replace("columns", "# ")
    cases = "{name: near, share: 50 %, variables: {a: 100 mm}}, {name: far, share: 50 %}"
    spec = write("bush.yaml", "part: Bush\n" + own.replace("%s", cases))
    assert pressures(spec) == pytest.approx([2, 0.2])
    cli("build", spec, "-o", "bush.pdf")
    cli("verify", "bush.pdf")


@pytest.mark.parametrize(
    ("base", "options"),
    [
        (BASE + "checks: [{name: Pin, value: =F, limit: 1 kN}]", ()),
        (BASE.replace("length: 30 mm", "length: =a/30"), ()),
        (BASE, ("--set", "a=10 mm")),
    ],
)
def test_what_all_cases_share_cannot_follow_it(base, options):
    assert "differs between the load cases" in errors(listed(100, 50, base), *options)
