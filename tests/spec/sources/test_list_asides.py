"""What a row says beside its inputs: units, notes, its name, and the results of the author's own sheet."""

import pytest
from support import BRONZE, SLEEVE, cli_json, spec_text, write

PASSED_OVER = ["stated-not-rated"]
DUTY = "Part,Load [kN],Speed [rpm]"  # on the base's 25 mm × 30 mm, 1.5 kN at 60 rpm: 2 MPa, 0.0785 m/s, 0.157 MPa·m/s


def checked(*lines, material=BRONZE, status=0):
    write("_base.yaml", spec_text(SLEEVE, material, part=None))
    return cli_json("check", write("list.csv", "\n".join(lines)), "--fail-on", "never", status=status)


def reservations(*lines, **base):
    (report,) = checked(*lines, **base)["reports"]
    assert report["checks"][0]["value"] == pytest.approx(2)
    return [each["code"] for each in report["reservations"]]


def error(*lines):
    found = checked(*lines, status=2)
    assert not found["reports"]
    return found["errors"][0]["message"]


@pytest.mark.parametrize(
    "lines",
    [
        ["Part,Load [N],Unit", "a,1.5,kN"],
        ["Part,Unit,Load [N]", "a,kN,1.5"],
        ["Part,Load [N],Load unit", "a,1.5,lbf"],
        ["Part,Load,Units", "a,1.5 N,kN"],
        ["Teil;Kraft [N];Einheit", "a;1,5;kN"],
        ["Part,Diameter [mm],Length [mm],Unit", "a,25,30,in"],
        ["Part,Size [mm],Unit", "a,25x28x30,in"],
        ["Part,Load [N],Unit", "a,1500,imperial"],
    ],
)
def test_a_unit_that_contradicts_the_header_is_an_error(lines):
    assert "correct one of them" in error(*lines)


@pytest.mark.parametrize(
    "lines",
    [
        ["Part,Load [kN],Unit", "a,1.5,kN"],
        ["Part,Load,Unit,Speed,Unit", "a,1.5,kN,60,rpm"],
        ["Part,Load [kN],Unit", "a,1.5,pcs"],
        ["Part,Qty,Unit,Load [kN]", "a,2,kg,1.5"],
        ["Part,Load [kN],Units", "a,1.5,us"],
    ],
)
def test_a_unit_that_agrees_or_is_a_buyers_is_harmless(lines):
    assert reservations(*lines) == []


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Nylon bush", PASSED_OVER),
        ("Bronzebuchse", PASSED_OVER),
        ("PTFE bush", []),
        ("DU bush", []),
        ("Bush for nylon roller", []),
    ],
)
def test_a_name_of_another_family_than_the_inherited_material(name, expected):
    assert reservations(DUTY, f"{name},1.5,60", material="ggb-du") == expected


def test_a_material_outside_the_library_is_known_by_its_name():
    assert reservations(DUTY, "Nylon bush,1.5,60") == PASSED_OVER
    assert reservations(DUTY, "Bronze bush,1.5,60") == []


@pytest.mark.parametrize(
    ("headers", "cells", "expected"),
    [
        ("p [MPa],v [m/s],pv [MPa·m/s]", "2,0.08,0.16", []),
        ("P (psi),V (fpm),PV", "290,15.5,4485", []),
        ("Actual PV", "0.157", []),
        ("pv", "0.1", PASSED_OVER),  # it may be a limit
        ("p [MPa]", "1", PASSED_OVER),
    ],
)
def test_the_sheets_own_results_are_held_against_ours(headers, cells, expected):
    assert reservations(f"{DUTY},{headers}", f"a,1.5,60,{cells}") == expected


def test_a_pressure_above_that_of_the_load_is_an_error():
    assert "more than this row's load" in error(f"{DUTY},p [MPa]", "a,1.5,60,20")


def test_a_column_that_may_be_a_limit_is_sent_to_its_own_key():
    assert "head it pv_allow" in error(f"{DUTY},Max PV", "a,1.5,60,1.8")
