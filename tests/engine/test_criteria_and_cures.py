"""The catalogue's load rating, a curve's end, crest clearances, and the remedies beyond load, speed and length."""

import csv
from pathlib import Path

import pytest
from pytest import approx
from support import BRONZE, NUT, SLEEVE, but, checks, cli, rate, results, spec_text, write

STRONG = but(BRONZE, p_allow="500 MPa", pv_allow="50 MPa*m/s", temperature_min="-40 °C", temperature_max="100 °C")
CATALOGUE = {"load_rating": "30 kN", "specific_load": "100 MPa"}
ROD_END = {"sphere_diameter": "29 mm", **CATALOGUE, "load": "33 kN", "speed": "10 rpm"}


def cures(assessment):
    return {c.key: c.kind.in_json_unit(c.new) for remedy in assessment.remedies for c in remedy.changes}


def test_a_moving_load_is_held_against_the_load_rating():
    found = rate(ROD_END, STRONG, "spherical")
    assert checks(found)["load_rating"].utilisation == approx(1.1) and found.overall == "fail"
    assert cures(found) == approx(
        {"load": 24000, "load_rating": 41300, "sphere_diameter": 34.03}
    )  # 33 kN / 0.8 = 41.25 kN
    bush = but(SLEEVE, length=None, load=None, pressure="60 MPa", service_factor=1.5, **CATALOGUE)
    assert checks(rate(bush, STRONG))["load_rating"].utilisation == approx(0.9)


@pytest.mark.parametrize(("load", "codes"), [("30 kN", []), ("33 kN", ["above-dynamic-rating"])])
def test_a_load_at_rest_may_exceed_it_with_a_reservation(load, codes):
    found = rate(but(ROD_END, speed=None, motion="static", load=load), STRONG, "spherical")
    assert list(checks(found)) == ["p"] and [note.code for note in found.reservations] == codes


def test_the_shorter_curve_ends_the_temperature_range():
    curves = {"p_derating": {"20 °C": 1, "150 °C": 0.5}, "pv_derating": {"20 °C": 1, "120 °C": 0.5}}
    check = checks(rate(but(SLEEVE, temperature="100 °C"), BRONZE | curves))["temperature"]
    assert (check.value, check.limit, check.rating) == (100, 120, "pass")


@pytest.mark.parametrize(
    ("thread", "root"),  # the greatest roots, as tabled
    [("Tr8x1.5", 6.2), ("Tr10x2", 7.5), ("Tr16x4", 11.5), ("1/2-10 ACME", 0.38 * 25.4), ("3/8-12 ACME", 0.2817 * 25.4),
     ("1-5 ACME", 0.78 * 25.4)],
)  # fmt: skip
def test_root_diameters(thread, root):
    screw = but(NUT, thread=thread, unsupported_length="300 mm", end_fixing="fixed-fixed")
    assert results(rate(screw, type="lead_screw"))["root_diameter"] == approx(root, abs=0.001)


def test_a_shorter_screw_is_a_cure():
    screw = but(NUT, unsupported_length="2 m", end_fixing="fixed-free", speed="30 rpm")
    # Euler: 0.25 · π³ · 206000 · 11.5⁴ / (64 · L²) = 300 N · 2 / 0.8 at L = 762.8 mm.
    assert cures(rate(screw, STRONG, "lead_screw"))["unsupported_length"] == approx(762)


def test_a_shorter_stroke_is_a_cure():
    fast = but(SLEEVE, load="1 N", speed=None, stroke="500 mm", frequency="4 Hz")
    assert cures(rate(fast))["stroke"] == approx(200)  # 2 · 200 mm · 4/s = 0.8 · 2 m/s


def test_a_narrow_window_of_sizes_is_found():
    # p passes from 26 mm on, and v up to 26.5 mm.
    narrow = but(SLEEVE, load="6240 N", speed="1153 rpm")
    assert cures(rate(narrow, but(BRONZE, pv_allow="50 MPa*m/s")))["diameter"] == approx(26)


@pytest.mark.parametrize(
    ("given", "units", "cure"), [("130 °C", "si", 100), ("-60 °C", "si", -40), ("300 °F", "us", 100)]
)
def test_another_temperature_is_a_cure(given, units, cure):
    assert cures(rate(but(SLEEVE, temperature=given), STRONG, report={"units": units})) == approx({"temperature": cure})


@pytest.mark.parametrize(
    ("degrees", "worst"), [((-60, -45, 20), -60), ((-35, 20), -35), ((-10, 90), 90), ((110, 130), 130)]
)
def test_a_summary_shows_the_worst_temperature(degrees, worst):
    cases = [{"name": f"At {at}", "motion": "static", "temperature": f"{at} °C"} for at in degrees]
    spec = write("a.yaml", spec_text(but(SLEEVE, speed=None, cases=cases), STRONG))
    cli("check", spec, "--summary", "all.csv", "--fail-on", "never")
    (row,) = csv.DictReader(Path("all.csv").read_text(encoding="utf-8-sig").splitlines())
    assert float(row["temperature [degC]"]) == worst
