"""Quantities as people type them. Expected values are in mm, N, s and degrees, by the units' definitions."""

import math

import pytest
from designs import FPM, POUND, PSI
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BRONZE, SLEEVE, but, notes, problems, rate, read, refusal, results, spec_text

from reportgen.errors import Place, Refusal
from reportgen.spec.fields import FIGURES, INPUTS
from reportgen.spec.text.nodes import Entry, Node
from reportgen.spec.text.quantity import read_quantity
from reportgen.spec.text.values import Reading
from reportgen.spec.units import Kind


def read_field(key, typed):
    reading, place = Reading(), Place("spec.yaml")
    block = reading.block({key: Entry(key, place, Node(typed, place))}, INPUTS | FIGURES, "", 0)
    return reading.problems[0].message if reading.problems else block[key].value.value


READINGS = [
    (
        "diameter",
        25,
        ["25mm", "Ø25 mm", "⌀ 25 mm", "25 MM", "2.5 cm", "0,025 m", "25\u00a0mm", "２５ mm", "25. mm", "“25 mm”"],
    ),
    ("diameter", 25.4, ["25,4 mm", "1 inch", "1″", "1''", "1 in.", "1000 thou", "+25.4 millimetres"]),
    ("diameter", 2 * 25.4, ['2"', "2”", "2 inches"]),
    ("diameter", 2.5 * 25.4, ["2 1/2 in", "2½ in", "2 ½″", "5/2 in"]),
    ("diameter", 1.25 * 25.4, ['1-1/4"', "1 - 1/4 in"]),
    ("diameter", 0.75 * 25.4, ["¾ inch", '3/4"']),
    ("diameter", 0.625 * 25.4, [".625 in"]),
    ("diameter", 1.5 * 25.4, ["1.500 in"]),
    ("lead", 8, ["8 mm/rev"]),
    ("v_allow", 250, ["0,250 m/s", "15 m/min", "0.25 m s-1", "0.25 m·s⁻¹", "0.25 m/sec", "0.25 metres per second"]),
    ("v_allow", 400e3 * FPM, ["400 fpm", "400 ft/min", "400 feet per minute"]),
    ("load", 12000, ["12 000 N", "12\u202f000 N", "12'000 N", "12 kN", "1200 daN", "0.012 MN"]),
    ("load", 12, ["12.000 N"]),
    ("load", 1234.5, ["1,234.5 N", "1.234,5 N", "1 234,5 N"]),
    ("load", 1234567, ["1,234,567 N", "1.234.567 N"]),
    ("load", 1200, ["1.2e3 N", "1,2E+03 N", "1.2 x 10^3 N", "1.2×10³ N"]),
    ("load", 1500 * POUND, ["1,500 lbf", "1.5 kips", "1500 pounds-force"]),
    ("load", 140 * POUND, ["140 lbs", "140 lb", "140 lbs."]),
    ("load", 200 * 9.80665, ["200 kg", "200 kp", "0.2 t"]),
    ("load", 2000, ["2 KN", "2kn"]),
    ("speed", 1, ["60 RPM", "60 1/min", "60 min⁻¹", "60 min-1", "60 min^-1", "60/min", "60 U/min", "60 r/min"]),
    ("speed", 1, ["1 rps", "1 Hz", "6.283185307 rad/s", "360 deg/s", "360°/s", "60 rev/min", "1 1/s"]),
    ("speed", 1, ["60 r.p.m.", "60 R.P.M.", "60 r.p.m", "60r. p. m."]),
    ("frequency", 2, ["2 cps", "120 cycles/min", "120 cpm", "120 double strokes/min", "7200 cycles per hour"]),
    ("swing", 30, ["30°", "±15°", "+/-15 deg", "30º", "30 degrees", "0.5235987756 rad"]),
    ("half_angle", 15, ["15°", "±15°"]),
    ("p_allow", 10, ["10 N/mm2", "10 N/mm²", "10 N/mm^2", "10 Mpa", "100 bar", "10 MN/m²", "1000 N/cm²"]),
    ("p_allow", 2000 * PSI, ["2 ksi", "2,000 psi", "2000 lb/in²", "2000 lbs/sq in"]),
    (
        "pv_allow",
        1600,
        ["1,6 N/mm²·m/s", "1.6 N/mm^2-m/s", "1.6 MPa x m/s", "1.6 W/mm²", "1.6 MPa m/s", "1.6 N/mm2xm/s"],
    ),
    ("pv_allow", 1600, ["1.6 (N/mm²)(m/s)", "1.6 MPa.m/s", "96 N/mm²·m/min"]),
    ("pv_allow", 50000e3 * PSI * FPM, ["50,000 psi-ft/min", "50000 psi·fpm"]),
    ("wear_factor", 1e-3 / 3.6e6, ["1e-3 mm/(N/mm^2-m/s-Hr)", "0.001 mm/(MPa*m/s*h)"]),
    ("wear_factor", 2e-10, ["2×10^-7 mm³/Nm", "2e-7 mm^3/(N*m)", "2e-7 mm³/N·m", "2e-16 m²/N"]),
    ("wear_factor", 1e-10 * 25.4**3 / (304.8 * POUND * 60), ["1e-10 in³·min/(ft·lbf·h)", "1e-10 in3-min/ft-lb-hr"]),
    ("wear_allow", 0.127, ["5 mil", "127 µm"]),
    ("temperature", -40, ["-40 °C", "−40°F", "233.15 K", "-40 degC", "-40 ℃", "-40 C"]),
    ("duty_cycle", 0.4, ["40 %", "40%", "0.4", "0,4"]),
    ("operating_time", 48 * 3600, ["48 h", "48 hours", "2 days"]),
]


@pytest.mark.parametrize(("key", "typed", "value"), [(k, t, v) for k, v, forms in READINGS for t in forms])
def test_reading(key, typed, value):
    assert read_field(key, typed) == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(
    ("key", "typed", "cause"),
    [
        ("load", "1,500 N", "could mean 1.5 N or 1500 N; write one of them"),
        ("diameter", "1,500 in", "could mean"),
        ("speed", "1,450 rpm", "could mean"),
        ("diameter", "25", "has no unit"),
        ("diameter", "mm", "does not start with a number"),
        ("diameter", "25 N", "not a unit of length"),
        ("diameter", "0 mm", "above zero"),
        ("diameter", "25 ± 0.1 mm", "the one value to rate"),
        ("diameter", "25 mm +0.1", "the one value to rate"),
        ("diameter", "25/30 mm", "not a proper fraction"),
        ("diameter", "20/25 mm", "not a proper fraction"),
        ("load", "2/3 kN", "not a proper fraction"),
        ("speed", "900/1450 rpm", "not a proper fraction"),
        ("diameter", "25 H7", "unit"),
        ("diameter", "1 ft 6 in", "cannot read the unit"),
        ("diameter", "", "has no value"),
        ("load", "-2 kN", "zero or more"),
        ("load", "nan N", "does not start with a number"),
        ("load", "1e999 N", "out of range"),
        ("load", "1e-999 N", "out of range"),
        ("load", "2-3 kN", "is a range"),
        ("load", "2 to 3 kN", "is a range"),
        ("load", "±2 kN", "the value to rate"),
        ("load", "9**9**9 N", "cannot read"),
        ("load", "2 * 3 kN", "cannot read"),
        ("load", "2 tons", "short, long or metric"),
        ("load", "2 tonf", "short, long or metric"),
        ("p_allow", "2 tonf/in²", "short, long or metric"),
        ("load", "2 mn", "meganewton"),
        ("load", "1,2,3 N", "cannot read the number"),
        ("p_allow", "10 mPa", "millipascal"),
        ("pv_allow", "1.6 MPa", "not a unit of pressure times a velocity"),
        ("speed", "1/min", "leave a space"),
        ("frequency", "30 strokes/min", "one way or out and back"),
        ("frequency", "30 deg/s", "angular velocity"),
        ("temperature", "80°", "names no temperature scale"),
        ("temperature", "-300 °C", "absolute zero"),
        ("duty_cycle", "40", "write 40 %"),
        ("service_factor", "0.8", "1 or more"),
        ("starts", "1.5", "whole number"),
    ],
)
def test_refusal_names_the_cause(key, typed, cause):
    assert cause in read_field(key, typed)


def test_a_point_before_three_digits_is_ambiguous_among_decimal_commas():
    inputs = but(SLEEVE, load="12.000 N")
    assert results(rate(inputs))["p"] == pytest.approx(12 / 750)
    assert "could mean 12 N or 12000 N" in refusal(inputs, but(BRONZE, v_allow="2,5 m/s"))
    assert "could mean 12 N or 12000 N" in refusal(inputs, report={"language": "de"})


def test_a_mass_as_a_load_gets_a_note():
    assert "mass-as-weight" in notes(rate(but(SLEEVE, load="200 kg")))
    assert "mass-as-weight" not in notes(rate(but(SLEEVE, load="200 kgf")))


PIECES = st.sampled_from([*'0123456789.,/-+±^*()²⁻ e×½"°%', "10", "mm", "N", "min", "psi", "rad", "C", "999"])


@settings(max_examples=1500)
@given(st.text(max_size=20) | st.lists(PIECES, max_size=12).map("".join), st.sampled_from(Kind))
def test_any_text_is_a_finite_number_or_a_refusal(text, kind):
    try:
        quantity = read_quantity(text, kind)
    except Refusal as refused:
        assert ";" in str(refused)  # cause, then remedy
    else:
        assert math.isfinite(quantity.value)
        assert read_quantity(quantity.restated(), kind).value == quantity.value


@pytest.mark.parametrize(
    ("typed", "newton_millimetres"),
    [
        ("2 Ncm", 20),
        ("2 mNm", 2),
        ("2 kNm", 2e6),
        ("2 MNm", 2e9),
        ("2 Nmm", 2),
        ("2 mkp", 19613.3),
        ("16 ozin", 112.985),
    ],
)
def test_a_torque_needs_no_sign_between_its_units(typed, newton_millimetres):
    assert read_field("torque", typed) == pytest.approx(newton_millimetres, rel=1e-5)


def test_a_torque_whose_prefix_has_lost_its_case_is_refused():
    assert "unknown unit" in read_field("torque", "2 mnm") and "unknown unit" in read_field("torque", "2 MNM")


@pytest.mark.parametrize("typed", ["2 kg/x", "2 kN/()", "2 kN per x", "2 kN/-", "2 kN x"])
def test_a_unit_that_breaks_off_is_refused_but_a_stored_one_opens(typed):
    assert "cannot read the unit" in refusal(but(SLEEVE, load=typed))
    stored = read("# Resolved by reportgen\n" + spec_text(but(SLEEVE, load=typed)))
    assert [doubt.code for doubt in stored.account.doubts] == ["refused-today"]


def test_a_comma_groups_hours_only_in_a_us_spec():
    in_us = {"diameter": "1 in", "length": "1 in", "load": "400 lbf", "speed": "60 rpm", "operating_time": "20,000 h"}
    assert rate(in_us).spec.inputs["operating_time"].value == 20_000 * 3600
    for other in ({"load": "2 kN"}, {"length": "1,5 in"}, {"speed": "60 U/min"}):
        assert "could mean 20 h or 20000 h" in refusal(in_us | other)


def test_a_refusal_has_a_code_and_german_words():
    (problem,) = problems(spec_text(but(SLEEVE, load="2 mm")))
    assert problem.code == "unit-of-another-kind"
    assert (
        problem.in_language("de").message == '"2 mm": "mm" ist keine Einheit für eine Kraft; verwenden Sie N oder lbf'
    )
