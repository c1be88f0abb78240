"""A checker's pocket calculator, which shares no code with the engine, reads each formula back out of the PDF."""

import math
import re
from collections import Counter

import pint
import pytest
from designs import KINDS, designs, written
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BRONZE, SLEEVE, but, pdf_reader, pdf_text, rate, read, tags

import reportgen
from reportgen.report.numbers import significant

UNITS = pint.UnitRegistry()
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
UNIT = r"(?:N|lbf|psi|µm|mm|min|m|in|ft|s|h|W)[⁻¹²³]*"
QUANTITY = re.compile(
    rf"(−?\d+(?:\.\d+)?)(?:×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?(?: (°[CF]|K\b)|(°)"
    rf"| ({UNIT}(?:[·/](?:{UNIT}|\({UNIT}(?:[·/]{UNIT})*\)))*))?"
)
ESTIMATES = re.compile(r"Δ?T|L_[Rh].*|[fc]_.+|N(_[WN])?|s\*")  # a temperature, a life and its factors
FUNCTIONS = {
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
    "root": lambda square: square**0.5,
    "max": max,
    "min": min,
    "pi": math.pi,
}


def work_out(text, with_units):
    text = re.sub(r"W/\((\w+²)·(?:K|°F)\)", r"W/\1", text)  # degrees count as bare numbers throughout

    def as_python(found):
        number = f"{found[1].replace('−', '-')}e{(found[2] or '0').translate(RAISED)}"
        unit = (found[5] or "").replace("h", "hour")
        return f"Q({number},{unit.encode().hex()!r})" if with_units else f"({number})"

    code = re.sub("[²³⁴]", lambda power: "**" + power[0].translate(RAISED), QUANTITY.sub(as_python, text))
    for sign, python in {"·": "*", "−": "-", "π": "pi", "√": "root", "^": "**"}.items():
        code = code.replace(sign, python)
    quantity = lambda number, unit: UNITS.Quantity(number, bytes.fromhex(unit).decode()) if unit else number  # noqa: E731
    return eval(code, FUNCTIONS | {"Q": quantity})


def half_a_digit(printed, digits=4):
    """The most that rounding can have changed it, with a hair for ties."""
    return 0.5001 * 10 ** (math.floor(math.log10(abs(printed))) + 1 - digits) if printed else 0


def check_formulas(pdf):
    formulas = [str(tag["/Alt"]) for tag in tags(pdf) if tag["/S"] == "/Formula"]
    worked = [formula.split(" = ") for formula in formulas if formula.count(" = ") >= 3]
    for symbol, _, substitution, *after in worked:
        digits = 3 if ESTIMATES.fullmatch(symbol) else 4
        next_printed, result = work_out(after[0], False), work_out(after[-1], True)
        assert work_out(substitution, False) == pytest.approx(next_printed, abs=half_a_digit(next_printed, digits)), (
            substitution
        )
        ours = UNITS.Quantity(work_out(substitution, True)).m_as(UNITS.Quantity(result).units)
        printed = work_out(after[-1], False)
        assert ours == pytest.approx(printed, abs=half_a_digit(printed, digits)), substitution
    # The alternative text is what was read; the same numbers must be on the page.
    numbers = re.compile(r"(?<![\w,])\d+\.\d+")
    drawn = " ".join(page.extract_text() for page in pdf_reader(pdf).pages)  # pypdf reads glyphs, not /ActualText
    power = re.compile(r"([\d.]*)\^([\d.]*)")  # on the page, base and exponent run together
    assert all(number in drawn for pair in power.findall(" ".join(formulas)) for number in pair)
    assert not Counter(numbers.findall(power.sub("", " ".join(formulas)))) - Counter(re.findall(r"\d+\.\d+", drawn))
    return len(worked)


@pytest.mark.parametrize("part_type", KINDS)
@pytest.mark.parametrize("units", ["si", "us"])
@settings(max_examples=10)
@given(st.data())
def test_the_printed_numbers_give_the_printed_result(part_type, units, data):
    spec = read(written(data.draw(designs(part_type)), report={"units": units}))
    assert check_formulas(reportgen.render(reportgen.assess(spec))) >= 2


def test_the_calculator_reads_as_a_checker_would():
    assert work_out("π · 25 mm · 60 min⁻¹", False) == pytest.approx(4712.389)
    assert work_out("(2000 N) / ((25 mm)²)", True).m_as("MPa") == pytest.approx(3.2)


@pytest.mark.parametrize(
    ("load", "printed"), [(6000, "80.0 %"), (6003, "80.1 %"), (7500, "100.0 %"), (7501, "100.1 %"), (2000, "26.7 %")]
)
def test_a_printed_percentage_never_contradicts_its_rating(load, printed):
    assert f"utilisation of {printed}" in pdf_text(reportgen.render(rate(but(SLEEVE, load=f"{load} N"))))


def test_printed_headroom_is_rounded_down():
    """0.8 · 9.9999 MPa · 750 mm² is 5999.94 N."""
    assert "Radial load 2000 5999 N" in pdf_text(reportgen.render(rate(SLEEVE, but(BRONZE, p_allow="9.9999 MPa"))))


def test_significant_digits():
    values = (750, 2 / 3, 0.20904, 9.99996, 123456.7, 1.5e9, 1.23456e-9, -40, 0)
    printed = ["750", "0.6667", "0.2090", "10.00", "123457", "1.5×10⁹", "1.235×10⁻⁹", "−40", "0"]
    assert [significant(value) for value in values] == printed


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_steps_of_heat_clearance_and_thrust_work_out(units):
    cooling = {"ambient_temperature": "25 °C", "cooling_area": "700 cm²"}
    material = but(BRONZE, friction="0.08 to 0.1", wall_series="B", pv_derating={"20 °C": 1, "150 °C": 0.3})
    bush = but(SLEEVE, shaft_fit="f7", housing_fit="H7", **cooling)
    nut = {"thread": "Tr32x6", "rated_load": "21 kN", "specific_load": "9.8 MPa", "torque": "3 N·m", "speed": "50 rpm"}
    for inputs, part_type in ((bush, "sleeve"), (nut | cooling, "lead_screw")):
        assert check_formulas(reportgen.render(rate(inputs, material, part_type, report={"units": units}))) >= 15
