"""A checker can point to a step, look up its source, copy it, and trust its digits."""

import ast
import re
import subprocess

import pytest
from support import BRONZE, ROOT, SLEEVE, SPECS, but, needs_program, pdf_text, rate, tags, write

import reportgen
from reportgen.report.wording import phrases


def text_of(*arguments, **blocks):
    return pdf_text(reportgen.render(rate(*arguments, **blocks)))


def test_steps_are_numbered_and_cite_their_source():
    text = text_of({"diameter": "25 mm", "length": "30 mm", "load": "2 kN", "stroke": "50 mm", "frequency": "1 Hz"})
    assert re.search(r"1 Projected area A = .*? \[1\] 2 Bearing pressure .*? \[1\] 3 Sliding velocity .*? \[2\]", text)
    catalogue = "Schaeffler, Metal/polymer composite plain bearings, TPI 211, Russian edition, 2012, pp. 9–16"
    assert f"References [1] {catalogue} (copy on GitHub). [2] MISUMI" in text
    assert "Sliding velocity 3 v ≤" in text  # the assessment points to the step


def test_a_given_value_cites_the_spec():
    assert "As given in the spec" in text_of(but(SLEEVE, speed=None, velocity="0.1 m/s"))


def test_numbers_run_on_through_the_cases():
    text = pdf_text(reportgen.render(reportgen.assess(reportgen.load_spec(SPECS / "load-cases.yaml"))))
    steps = text.partition("2 Results")[2].partition("3 Assessment")[0]
    numbers = [
        int(number)
        for number in re.findall(r"(\d+) \D+? = .*? \[\d+\]", re.sub(r"(Case|Page) \d.*?(?=\d+ [A-Zp])", "", steps))
    ]
    assert numbers[:15] == list(range(1, 16))


def test_every_step_has_a_reference():
    """A result that names none has one under its id. Ids that are put together are met by the tests that print them."""
    known = {key.rpartition(".")[2] for key in phrases("en") if key.startswith("reference.")}
    names = set()
    for path in (ROOT / "reportgen" / "engine").rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and getattr(call.func, "attr", "") == "result" and len(call.args) >= 4:
                name = [call.args[0], *call.args[4:], *(keyword.value for keyword in call.keywords)][-1]
                names |= {name.value} if isinstance(name, ast.Constant) else set()
    assert len(names) > 40 and not names - known


@pytest.mark.parametrize(
    ("limit", "units", "printed"),
    [
        ({"p_allow": "8702 psi"}, "si", "60.00 N/mm²"),  # 59.9982
        ({"pv_allow": "13000 psi*ft/min"}, "si", "0.455 N/mm²·m/s"),  # 0.455330
        ({"v_allow": "256 ft/min"}, "si", "1.30 m/s"),  # 1.30048
        ({"v_allow": "250 ft/min"}, "si", "1.27 m/s"),  # exactly
        ({"p_allow": "12.3456 MPa"}, "si", "12.3456 N/mm²"),  # not converted
        ({}, "us", "45700 psi·ft/min"),  # 1.6 MPa·m/s is 45681
    ],
)
def test_a_converted_limit_has_the_digits_of_its_source(limit, units, printed):
    assert printed in text_of(SLEEVE, BRONZE | limit, report={"units": units}).partition("2 Results")[0]


def test_a_limit_gains_digits_only_where_a_checker_needs_them():
    """1450 psi is 9.9974 N/mm². 7499 N on 750 mm² is 9.9987, which fails although it is below 10.0."""
    material = but(BRONZE, p_allow="1450 psi")
    assert "2.667 10.0 N/mm² 26.7 %" in text_of(SLEEVE, material)
    assert "9.999 9.997 N/mm² 100.1 %" in text_of(but(SLEEVE, load="7499 N"), material)


def test_a_derated_limit_is_put_in_without_false_digits():
    material = but(BRONZE, p_allow="8702 psi", p_derating={"20 °C": 1, "100 °C": 0.5})
    assert "0.5 · 60.00 N/mm²" in text_of(but(SLEEVE, temperature="100 °C"), material)


def test_a_copied_formula_is_a_true_equation():
    pdf = reportgen.render(reportgen.assess(reportgen.load_spec(SPECS / "lead-screw.yaml")))
    formulas = [str(tag["/ActualText"]) for tag in tags(pdf) if tag["/S"] == "/Formula"]
    assert any(formula.startswith("p = F / A = (300 N) / (") for formula in formulas)
    assert any(formula.startswith("l_HR = √((π · d_2)² + P_h²)") for formula in formulas)
    assert "p = F / A = (300 N) / (" in pdf_text(pdf)
    needs_program("pdftotext")
    copied = subprocess.run(["pdftotext", write("a.pdf", pdf), "-"], capture_output=True, check=True).stdout.decode()
    assert all(formula in " ".join(copied.split()) for formula in formulas if len(formula) < 70)
