"""Stored reports under today's method. Each release wrote its own fixtures; never regenerate them."""

import pytest
from support import BRONZE, ROOT, SLEEVE, but, cli, cli_json, spec_text, write

from reportgen.engine import corrections
from reportgen.engine.corrections import Correction
from reportgen.engine.screw import shaft
from reportgen.report.record import attachments
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.rerating import reratings
from reportgen.spec.doubts import DOUBTS

FIXTURES = ROOT / "tests" / "fixtures" / "format-1"
AFFECTED = FIXTURES / "corrected-dossier.pdf"
PDF = "output/a.pdf"
RESERVED = spec_text(but(SLEEVE, speed="1.450 rpm"))
ROD_END = {"load_rating": "30 kN", "specific_load": "5 MPa", "load": "33 kN", "diameter": "25 mm", "speed": "6 rpm"}


@pytest.fixture(scope="module")
def today():
    return {each.part: each for each in reratings(ReportFile.open(AFFECTED))}


@pytest.mark.parametrize("name", ["corrected-dossier.pdf", "edited-resolved.pdf"])
def test_a_wrongly_passed_report_verifies_extracts_and_compares(name):
    assert cli_json("verify", FIXTURES / name)["reports"][0]["recalculated"]
    assert ".resolved.yaml" in cli("extract", FIXTURES / name, "-o", "out").stdout
    assert cli("diff", FIXTURES / name, FIXTURES / name).stdout == "No changes.\n"
    assert any(each.worse for each in reratings(ReportFile.open(FIXTURES / name)))


@pytest.mark.parametrize(
    ("part", "old", "new", "worse", "causes"),
    [
        ("Rod end", "pass", "fail", True, {"load-rating"}),
        ("Greased bush", "pass", "marginal", True, {"static-limit"}),
        ("Hot bush", "pass", "marginal", True, {"static-limit", "cold-limit"}),
        ("Pausing bush", "pass", "refused", True, {"reading", "pauses"}),
        ("Dropped duty", "pass", "refused", True, {"reading"}),
        ("Library bush", "pass", "fail", True, {"library"}),
        ("Fine screw", "marginal", "pass", False, {"crest-clearance"}),
        ("Warm bush", "pass", "pass", False, {"curve-end"}),
        ("Wearing bush", "pass", "pass", False, set()),
    ],
)
def test_todays_rating_and_its_cause(today, part, old, new, worse, causes):
    found = today[part]
    assert (found.old, found.new, found.worse) == (old, new, worse)
    assert {cause.correction for cause in found.causes} == causes


def test_it_names_a_library_figure_a_refusal_and_a_new_reservation(today):
    assert "material.p_allow was not given, and is now 80" in " ".join(today["Library bush"].lines())
    assert "is used by no load case" in " ".join(today["Dropped duty"].lines())
    assert "Wear is calculated but not rated" in " ".join(today["Wearing bush"].lines())


def test_a_stored_spec_discounts_its_pauses_once():
    cli("extract", AFFECTED, "-o", "out")
    (report,) = cli_json("check", "out/pauses.resolved.yaml", status=1)["reports"]
    # 1e-3 mm/(MPa·m/s·h) · 2 MPa · 0.09425 m/s · 25 % of 5000 h
    assert next(row["value"] for row in report["checks"] if row["id"] == "wear") == pytest.approx(0.2356, abs=1e-4)


def test_the_first_releases_report_differs_from_its_spec_only_as_the_corrections_explain():
    """The root of 1/2-10 ACME was 12.7 − 2.54 − 2 · 0.25 mm, and is now 12.7 − 2.54 − 0.508 mm.

    The critical speed goes with that diameter, and the buckling load with its fourth power.
    """
    before, ratio = 9.66, 9.652 / 9.66
    powers = {"root_diameter": 1, "critical_speed": 1, "speed_allow": 1, "buckling_load": 4, "load_allow": 4}
    powers |= {f"critical_speed [{case}] utilisation": -1 for case in ("Up", "Down")}
    powers |= {f"buckling [{case}] utilisation": -4 for case in ("Up", "Down", "Parked")}
    compared = ("diff", FIXTURES / "signed-report.pdf", FIXTURES / "spec.yaml")
    changes = (each for each in cli_json(*compared)["changes"] if each["kind"] != "reservation")
    # A result that the first release did not give is an addition, and no change.
    found = {(each["kind"], each["name"]): each for each in changes if each["old"] or each["kind"] != "result"}
    assert found.keys() == {
        *(("result", name) for name in powers),
        ("correction", "crest-clearance"),
        ("correction", "static-limit"),  # it lowers a threshold, and changes no figure or rating here
    }
    assert found["result", "root_diameter"]["old"] == f"{before} mm"
    for name, power in powers.items():
        (old, unit), (new, new_unit) = (found["result", name][side].split() for side in ("old", "new"))
        assert (float(new), new_unit) == (pytest.approx(float(old) * ratio**power, rel=1e-5), unit), name
    assert "010 Lift nut" in cli(*compared).stdout


def test_today_agrees_with_a_report_of_today():
    cli("build", write("a.yaml", RESERVED))
    cli("verify", PDF)
    assert reratings(ReportFile.open(PDF)) == []


def forged(monkeypatch, text, change, status=1):
    """What `verify` says of a whole, well-formed report whose results were changed while it was built."""
    write_json = attachments.strict_json

    def changed(results):
        change(results["reports"][0], results["program"])
        return write_json(results)

    with monkeypatch.context() as patch:
        patch.setattr(attachments, "strict_json", changed)
        cli("build", write("a.yaml", text))
    return cli("verify", PDF, status=status).output


def as_first_method(report, program):
    del program["method"], report["reservations"]


def test_results_that_no_correction_explains(monkeypatch):
    assert "VERIFIES" in forged(monkeypatch, spec_text(), as_first_method, status=0)
    screw = {"thread": "Tr16x4", "nut_length": "32 mm", "load": "300 N", "speed": "300 rpm"}
    screw |= {"unsupported_length": "500 mm", "end_fixing": "fixed-fixed"}
    # Only today's clearance is patched, so the report claims the first method with a root that it never gave.
    monkeypatch.setattr(shaft, "crest_clearance", lambda *_: 0.24)
    said = forged(monkeypatch, spec_text(screw, BRONZE, "lead_screw"), as_first_method)
    assert "root_diameter: value is stored as 11.52" in said


def test_a_report_of_today_cannot_leave_a_correction_out(monkeypatch):
    def without_the_check(report, _):
        report["checks"] = [check for check in report["checks"] if check["id"] != "load_rating"]
        report["overall"] = "pass"

    assert "the check load_rating is missing" in forged(monkeypatch, spec_text(ROD_END), without_the_check)


@pytest.mark.parametrize(
    ("change", "status", "said"),
    [
        (lambda report, _: report["reservations"].clear(), 1, "the reservation second-reading is missing"),
        (lambda report, _: report.pop("reservations"), 1, "the reservation second-reading is missing"),
        (lambda _, program: program.pop("method"), 1, "record no method"),
        (lambda _, program: program.update(method=1), 1, "no release records"),
        (lambda _, program: program.update(method=corrections.METHOD + 1), 2, "needs a newer reportgen"),
    ],
)
def test_stripped_reservations_and_other_methods(monkeypatch, change, status, said):
    assert said in forged(monkeypatch, RESERVED, change, status)


def test_the_manual_lists_every_correction_and_doubt():
    listed = " ".join((ROOT / "docs" / name).read_text("utf-8") for name in ("corrections.md", "reservations.md"))
    assert [id for id in (*(each.id for each in Correction), *DOUBTS) if f"`{id}`" not in listed] == []


def test_a_report_with_a_makers_life_model_needs_no_library():
    cli("build", write("a.yaml", spec_text(but(SLEEVE, required_life="100 h"), "schaeffler-e40")))
    cli("verify", PDF, "--current")


def test_a_stored_dossier_of_method_2_opens_whole():
    """It holds life, clearance, heat, part numbers and reservations."""
    stored = FIXTURES.with_name("method-2") / "dossier.pdf"
    (report,) = cli_json("verify", stored)["reports"]
    assert report["verified"] and report["overall"] == "fail"
    resolved = [path for path in cli("extract", stored, "-o", "out").stdout.split() if ".resolved" in path]
    assert len(cli_json("check", *resolved, "--fail-on", "never")["reports"]) == 6


def test_a_stored_dossier_of_method_3_opens_whole():
    """It holds variables, checks, a history, a pair of bushes, a textbook's wear and nut, and acceptances."""
    stored = FIXTURES.with_name("method-3") / "dossier.pdf"
    (report,) = cli_json("verify", stored)["reports"]
    assert report["verified"]
    resolved = [path for path in cli("extract", stored, "-o", "out").stdout.split() if ".resolved" in path]
    parts = cli_json("check", *resolved, "--fail-on", "never")["reports"]
    assert len(parts) == 6 and any("accepted" in each for part in parts for each in part["reservations"])
