"""Each kind of reservation, and the two thresholds that a borrowed limit lowers."""

from dataclasses import replace

import pytest
from pytest import approx
from support import BRONZE, NUT, SLEEVE, but, checks, cli, cli_json, notes, rate, read, results, spec_text, write

import reportgen
from reportgen.spec.account import Account, Displaced, Doubt

LIBRARY = """\
materials:
  - {id: static-only, name: S, source: Test, p_static_allow: 100 MPa, temperature_max: 120 °C,
     dry: {v_allow: 1 m/s, pv_allow: 10 MPa*m/s}}
  - {id: plain, name: P, source: Test, remark: "Needs a {hard} $shaft$.", p_allow: 10 MPa, temperature_max: 120 °C,
     dry: {v_allow: 1 m/s, pv_allow: 1 MPa*m/s}}
  - {id: rough, name: R, source: Test, cautions: [indicative], p_allow: 10 MPa,
     dry: {v_allow: 1 m/s, pv_allow: 1 MPa*m/s}}
"""
WEARING = but(BRONZE, wear_factor="1e-5 mm/(MPa*m/s*h)")


def on(material, inputs=SLEEVE, **blocks):
    return rate(inputs, material, library=str(write("library.yaml", LIBRARY)), **blocks)


def reserved(assessment):
    return [note.code for note in assessment.reservations]


def texts(assessment, key="reservations"):
    """A reservation's first sentence, without its other reading and its cure."""
    found = [each["text"] for each in reportgen.to_json(assessment)[key]]
    return [text.partition(". ")[0] + "." for text in found] if key == "reservations" else found


def lacking(limit, inputs=SLEEVE, **blocks):
    spec = read(spec_text(inputs, but(BRONZE, temperature_max="100 °C"), **blocks))
    material = spec.material._replace(figures=but(spec.material.figures, **{limit: None}), not_rated=frozenset([limit]))
    return reportgen.assess(replace(spec, material=material))


def test_an_ordinary_design_has_none():
    assert reserved(rate(but(SLEEVE, temperature="40 °C"), "ggb-du")) == reserved(rate()) == []


@pytest.mark.parametrize(("load", "rating"), [(22.5, "pass"), (22.6, "marginal"), (75, "marginal"), (75.1, "fail")])
def test_a_static_limit_passes_a_running_check_up_to_30_percent(load, rating):
    found = on("static-only", but(SLEEVE, load=f"{load} kN"))  # 100 MPa on 750 mm² is 75 kN
    assert (checks(found)["p"].rating, reserved(found)) == (rating, ["static-pressure-limit"])


def test_a_static_limit_is_not_borrowed_at_rest_nor_lowered_where_the_spec_gives_it():
    at_rest = on("static-only", but(SLEEVE, speed=None, motion="static"))
    assert (checks(at_rest)["p"].marginal_above, reserved(at_rest)) == (0.8, [])
    assert checks(on({"base": "static-only", "p_static_allow": "90 MPa"}))["p"].marginal_above == 0.8
    assert checks(on("static-only", criteria={"marginal_above": "20 %"}))["p"].marginal_above == 0.2


@pytest.mark.parametrize(("degrees", "threshold"), [("41 °C", 0.8), ("79 °C", 0.8), ("80 °C", 0.16), ("176 °F", 0.16)])
def test_cold_limits_pass_up_to_16_percent_in_the_upper_half_of_the_span(degrees, threshold):
    found = on("plain", but(SLEEVE, temperature=degrees))  # halfway from 40 to 120 °C is 80 °C
    assert [checks(found)[id].marginal_above for id in ("p", "v", "pv")] == [threshold, 0.8, threshold]
    assert texts(found) == ["Room-temperature limits are used above 40 °C: allowable pressure, allowable p·v value."]
    assert results(found)["max_load"] == approx(threshold * 10 * 750)


def test_a_curve_or_a_figure_of_the_spec_keeps_its_threshold():
    own = {"base": "plain", "p_derating": {"20 °C": 1, "120 °C": 0.5}, "pv_allow": "0.9 MPa*m/s"}
    found = on(own, but(SLEEVE, temperature="100 °C"))
    assert [checks(found)[id].marginal_above for id in ("p", "pv")] == [0.8, 0.8]
    assert texts(found) == ["Room-temperature limits are used above 40 °C: allowable p·v value."]


def test_other_borrowed_limits():
    assert reserved(on("plain", NUT, type="lead_screw")) == ["bushing-rating"]
    assert reserved(on("plain", but(SLEEVE, lubrication="oil"))) == ["dry-limits"]
    assert reserved(on("rough")) == ["indicative"]
    assert reserved(on(but(BRONZE, name=None, base="rough"))) == []  # no limit is the library's


@pytest.mark.parametrize("id", ["p", "v", "pv"])
def test_a_limit_that_is_not_rated(id):
    found = lacking(f"{id}_allow")
    assert checks(found).keys() == {"p", "v", "pv"} - {id} and reserved(found) == ["limit-not-rated"]
    assert reportgen.to_json(found)["not_rated"] == [{"id": id, "case": None}]
    assert lacking(f"{id}_allow", but(SLEEVE, load="20 kN")).remedies


def test_a_temperature_limit_that_is_not_rated():
    found = lacking("temperature_max", but(SLEEVE, temperature="90 °C"))
    assert [each.id for each in found.unrated] == ["temperature"] and "limit-not-rated" in reserved(found)


def test_headroom_that_no_check_bounds():
    found = lacking("v_allow", but(SLEEVE, load="0 N"))
    assert found.unlimited == {("speed", None)} and "max_speed" not in results(found)


def test_wear_with_nothing_to_hold_it_against():
    time, depth = {"operating_time": "100 h"}, {"wear_allow": "1 mm"}
    assert reserved(rate(SLEEVE | time, WEARING)) == reserved(rate(SLEEVE | depth, WEARING)) == ["wear-not-rated"]
    assert reserved(rate(SLEEVE | time | depth, WEARING)) == []
    assert reserved(rate(SLEEVE | time)) == ["no-wear-factor"]


@pytest.mark.parametrize(("rate_", "mean"), [("60 cycles/h", 1), ("60 cph", 1), ("900/day", 1), ("1 cycles/min", 0)])
def test_a_rate_for_an_hour_or_a_day(rate_, mean):
    assert reserved(rate(but(SLEEVE, speed=None, swing="90°", frequency=rate_))) == ["mean-rate"] * mean


@pytest.mark.parametrize(
    ("changes", "material", "text"),
    [
        ({"load": "12.000 N"}, BRONZE, "12.000 N means 12000 N"),
        ({"speed": "1.450 rpm"}, BRONZE, "1.450 rpm means 1450 rpm"),
        ({"load": "1.200 kg"}, BRONZE, "1.200 kg means 1200 kg"),
        ({"operating_time": "20.000 h", "wear_allow": "0.02 mm"}, WEARING, "20.000 h means 20000 h"),
        # Either alone passes; together p·v is 4 MPa · 1.31 m/s against 1.6.
        ({"load": "3.000 N", "speed": "1.000 rpm"}, BRONZE, "3.000 N, 1.000 rpm means 3000 N, 1000 rpm"),
        ({"load": "2.000 N"}, BRONZE, None),  # passes either way
        ({"load": "2.345 kN", "diameter": "25.000 mm"}, BRONZE, None),  # thousands of these are not everyday
    ],
)
def test_a_second_reading_that_would_change_the_rating(changes, material, text):
    assert texts(rate(but(SLEEVE, **changes), material)) == ([f"The rating changes if {text}."] if text else [])


def test_a_second_reading_in_a_case():
    cases = [{"name": "Run", "share": "100 %", "load": "12.000 N", "speed": "60 rpm"}]
    assert reserved(rate(but(SLEEVE, load=None, speed=None, cases=cases))) == ["second-reading"]


def test_the_readers_account_reaches_the_results():
    doubts = (Doubt("indicative", "a"), Doubt("indicative", "b"))
    account = Account(displaced=(Displaced("inputs.starts", "4", "_base.yaml", "inputs.thread"),), doubts=doubts)
    found = reportgen.assess(replace(read(spec_text()), account=account))
    assert [note.details["subject"] for note in found.reservations] == ["a", "b"]
    displaced = {"field": "inputs.starts", "value": "4", "file": "_base.yaml", "by": "inputs.thread"}
    assert reportgen.to_json(found)["displaced"] == [displaced]


def test_a_librarys_remark_is_a_note():
    found = on("plain")
    assert texts(found, "notes") == ["The library remarks on this material: Needs a {hard} $shaft$."]
    assert not found.reservations


def test_the_terminal_the_summary_and_the_exit_status():
    spec = write("a.yaml", spec_text(but(SLEEVE, speed="1.450 rpm")))
    line = "The rating changes if 1.450 rpm means 1450 rpm."
    printed = cli("check", spec, "--fail-on", "marginal", "--summary", "all.csv").stdout
    assert "PASS, with 1 reservation" in printed and line in printed
    assert line in write("b.yaml", spec_text()).with_name("all.csv").read_text(encoding="utf-8")
    assert line in cli("build", spec, "--fail-on", "reservation", status=1).stdout
    (report,) = cli_json("check", spec, "--fail-on", "reservation", status=1)["reports"]
    assert report["overall"] == "pass" and report["reservations"][0]["text"].startswith(line)
    assert "second-reading" in notes(reportgen.assess(reportgen.load_spec(spec)))
    cli("check", "b.yaml", "--fail-on", "reservation")
    cli("check", write("c.yaml", spec_text(but(SLEEVE, load="7 kN"))), "--fail-on", "reservation", status=1)
