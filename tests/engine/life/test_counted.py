"""A required life or an operating time in cycles, revolutions or a distance."""

import copy
import math

import pytest
from designs import written
from hypothesis import given, settings
from hypothesis import strategies as st
from life_designs import BUSH, PRODUCTS, life_designs
from pytest import approx
from support import (
    BRONZE,
    NUT,
    SLEEVE,
    but,
    checks,
    cli,
    cli_json,
    notes,
    pdf_text,
    rate,
    read,
    refusal,
    results,
    write,
)

import reportgen
from reportgen.engine.calculation import Calculation
from reportgen.spec.resolved import resolved_yaml

E40 = "schaeffler-e40"
ROCKING = but(BUSH, speed=None, swing="90°", frequency="50 cycles/min")
WEARING = but(BRONZE, wear_factor="1e-6 mm³/Nm")


@pytest.mark.parametrize(
    ("inputs", "typed", "hours"),
    [
        (BUSH, "3600000 revolutions", 1000),  # at 60 rpm
        (BUSH, "3.6e6 rev", 1000),
        (BUSH, "3,6 Mio. Umdrehungen", 1000),
        (but(BUSH, duty_cycle="25 %"), "3 600 000 turns", 4000),
        (ROCKING, "3 million cycles", 1000),
        (ROCKING, "3×10⁶ cycles", 1000),
        (ROCKING, "10^6 cycles", 1000 / 3),
        (ROCKING, "3,000,000 cycles", 1000),
        (ROCKING, "300,000 cycles", 100),
        (ROCKING, "300.000 Zyklen", 100),
        (BUSH, "100 km", 1e5 / (math.pi * 0.04) / 3600),
        (BUSH, "100000 m", 1e5 / (math.pi * 0.04) / 3600),
        (but(BUSH, speed=None, stroke="50 mm", frequency="1 Hz"), "36 km", 100),  # 0.1 m out and back
    ],
)
def test_a_count_rates_like_the_hours_that_it_takes(inputs, typed, hours):
    counted, timed = (rate(but(inputs, required_life=life), E40) for life in (typed, f"{hours} h"))
    assert results(counted)["required_life_hours"] == approx(hours)
    assert checks(counted)["rating_life"].utilisation == approx(checks(timed)["rating_life"].utilisation)
    assert reportgen.to_json(reportgen.assess(read(resolved_yaml(counted.spec)))) == reportgen.to_json(counted)


def test_wear_over_a_distance_is_k_times_p_times_the_distance_at_any_speed():
    """1e-6 mm³/Nm · 2.667 N/mm² · 100 000 m."""
    for speed in ("60 rpm", "120 rpm"):
        found = rate(but(SLEEVE, speed=speed, duty_cycle="50 %", operating_time="100 km", wear_allow="1 mm"), WEARING)
        assert results(found)["wear"] == approx(0.1 * 2000 / 750)
    assert results(found)["max_speed"] == approx(results(rate(SLEEVE))["max_speed"])


def test_a_nuts_distance_is_its_travel():
    """8 mm at 300 rpm is 144 m/h."""
    found = rate(but(NUT, operating_time="14.4 km"), WEARING, "lead_screw")
    assert results(found)["operating_time_hours"] == approx(100) and "distance-travelled" in notes(found)
    turns = rate(but(NUT, speed=None, travel_speed="40 mm/s", operating_time="1.8e6 rev"), WEARING, "lead_screw")
    assert results(turns)["operating_time_hours"] == approx(100)


def with_cases(required_life):
    cases = [
        {"name": "Fast", "share": "25 %", "speed": "120 rpm"},
        {"name": "Slow", "share": "50 %", "speed": "60 rpm"},
        {"name": "Rocking", "share": "25 %", "swing": "90°", "frequency": "50 1/min"},
    ]
    return but(BUSH, speed=None, cases=cases, required_life=required_life)


def test_cases_count_by_their_shares_and_only_those_of_the_counted_motion():
    """0.25 · 120 + 0.5 · 60 is 60 revolutions a minute, and 0.25 · 50 is 12.5 cycles."""
    turns, cycles = (rate(with_cases(typed), E40) for typed in ("3.6e6 rev", "750000 cycles"))
    assert [results(each)["required_life_hours"] for each in (turns, cycles)] == approx([1000, 1000])
    assert "counted-in-some-cases" in notes(turns)


def test_headroom_follows_the_count():
    found = rate(with_cases("3.6e6 rev"), E40)
    for key, unit in (("load", "N"), ("speed", "rpm")):
        for more, passes in ((0.9999, True), (1.001, False)):
            inputs = with_cases("3.6e6 rev")
            inputs["cases"][0][key] = f"{results(found, 'Fast')[f'max_{key}'] * more} {unit}"
            assert (rate(inputs, E40).overall == "pass") == passes


def test_running_slower_is_no_remedy_for_too_few_revolutions():
    found = rate(but(BUSH, required_life="2e7 rev"), E40)
    assert found.overall == "fail" and {remedy.changes[0].key for remedy in found.remedies} == {"load", "length"}


@pytest.mark.parametrize(
    ("inputs", "typed", "words"),
    [
        (BUSH, "1e6 cycles", "write revolutions"),
        (ROCKING, "1e6 revolutions", "write cycles"),
        (but(BUSH, speed=None, motion="rotating", velocity="0.1 m/s"), "1e6 rev", "with its speed"),
        (but(BUSH, speed="0 rpm"), "1e6 rev", "never reached"),
        (BUSH, "18 m", "months"),
        (BUSH, "1.500 km", "could mean 1.5 km or 1500 km"),
        (ROCKING, "1.500 million cycles", "could mean"),
        (ROCKING, "-5 cycles", "not allowed"),
        (ROCKING, "2 M cycles", "write the number in full"),
        (ROCKING, "5 mil", "not a unit of time"),
        (ROCKING, "1e6 strokes", "one way or out and back"),
    ],
)
def test_a_count_that_cannot_be_turned_into_hours_is_refused(inputs, typed, words):
    assert words in refusal(but(inputs, required_life=typed), E40)


def test_a_list_reads_a_count_too():
    header = "Part,Diameter [mm],Length [mm],Load [N],Speed [rpm],Shaft roughness,Shaft material,Material,Required life"
    row = "Bush,40,25,2000,60,Rz 2 µm,steel,schaeffler-e40,"
    for text in (f"{header} [revolutions]\n{row}36000000\n", f"{header}\n{row}36000000 rev\n"):
        (report,) = cli_json("check", write("list.csv", text), "--fail-on", "never")["reports"]
        assert {each["id"]: each["value"] for each in report["results"]}["required_life_hours"] == approx(10_000)


def test_the_report_prints_the_count_and_its_step_and_verifies():
    found = rate(but(ROCKING, required_life="3e6 cycles"), E40, report={"language": "de"})
    reportgen.render(found, "report.pdf")
    assert "Zyklen" in pdf_text("report.pdf") and "Geforderte Lebensdauer in Stunden" in pdf_text("report.pdf")
    cli("verify", "report.pdf")


@pytest.mark.parametrize("product", PRODUCTS)
@settings(max_examples=3)
@given(st.data())
def test_a_counted_life_rates_alike_in_both_systems_and_every_remedy_cures_it(product, data):
    design = data.draw(life_designs(product, counted=True))
    si, us = (reportgen.assess(read(written(design, system))) for system in ("si", "us"))
    assert {(r.id, r.case): r.value for r in us.results} == approx({(r.id, r.case): r.value for r in si.results})
    for remedy in reportgen.to_json(si)["remedies"]:
        inputs = copy.deepcopy(design["inputs"])
        blocks = {None: inputs} | {case["name"]: case for case in inputs.get("cases", ())}
        for change in remedy:
            blocks[change["case"]][change["field"]] = change["value"], change["unit"]
        assert Calculation(read(written(design | {"inputs": inputs}))).passes
