"""Variables and formulas. Expected values are arithmetic that the test shows."""

import math

import pytest
from support import (
    BRONZE,
    SLEEVE,
    but,
    cli,
    cli_json,
    pdf_text,
    problems,
    rate,
    read,
    refusal,
    results,
    spec_text,
    write,
)

import reportgen
from reportgen.spec.resolved import resolved_yaml

G = 9.80665
LIFT = {"payload": {"value": "800 kg", "label": "Payload", "source": "Customer"}, "theta": "12°"}
AREA = 25 * 30


def load_of(formula, **variables):
    return read(spec_text(but(SLEEVE, load=formula), variables=variables)).cases[0].inputs["load"].value


def refused(formula, key="load", **variables):
    (problem,) = problems(spec_text(but(SLEEVE, **{key: formula}), variables=variables))
    assert problem.line and problem.code != "other" and problem.in_language("de").message != problem.message
    return problem


def machine(part, base=None):
    base = base or spec_text(but(SLEEVE, load="=payload*g"), variables={"payload": LIFT["payload"]})
    write("_machine.yaml", base)
    return reportgen.load_spec(write("part.yaml", f"extends: _machine.yaml\n{part}"))


@pytest.mark.parametrize(
    "formula, variables, newtons",
    [
        ("=0.6*payload*g/tan(theta)", LIFT, 0.6 * 800 * G / math.tan(math.radians(12))),
        ("=p_oil*pi/4*D**2", {"p_oil": "160 bar", "D": "50 mm"}, 16 * math.pi / 4 * 2500),
        ("= p·π/4 × D²", {"p": "160 bar", "D": "50 mm"}, 16 * math.pi / 4 * 2500),
        ("=hypot(F, f)", {"F": "3 kN", "f": "4 kN"}, 5000),
        ("=sqrt(F^2 + (2*F)^2)", {"F": "1 kN"}, 1000 * math.sqrt(5)),
        ("=abs(F*(1 - a/b))", {"F": "9 kN", "a": "0.3 m", "b": "100 mm"}, 18000),
        ("=max(0, -F) + min(F, 2*F)", {"F": "1 kN"}, 1000),
        ("=F*(5 + -2^2)", {"F": "1 kN"}, 1000),
        ("=F*2^-1/4*2", {"F": "1 kN"}, 250),
        ("=F*sin(atan2(a, b))", {"F": "1 kN", "a": "3 m", "b": "4 m"}, 600),
        ("=F*cos(asin(k))", {"F": "1 kN", "k": "60 %"}, 800),
        ("=F*cos(lambda)", {"F": "1 kN", "lambda": "90°"}, 0),
        ("=rho*V*g", {"rho": "7850 kg/m³", "V": "2000 cm³"}, 7850 * 0.002 * G),
        ("=m*a", {"m": "2 t", "a": "1,5 m/s²"}, 3000),
        ("=m*g", {"m": "100 lbm"}, 100 * 0.45359237 * G),
        ("=M/r", {"M": "50 N·m", "r": "25 mm"}, 2000),
        ("=c*x", {"c": "40 N/mm", "x": "2 in"}, 40 * 50.8),
        ("=P/(pi*D*n)", {"P": "1 kW", "D": "100 mm", "n": "600 rpm"}, 1000 / (math.pi * 0.1 * 10)),
        ("=k*(T - T0)", {"k": "10 N/K", "T": "212 °F", "T0": "20 °C"}, 800),
        ("=p*inputs.diameter*inputs.length", {"p": "2 MPa"}, 2 * AREA),
    ],
)
def test_a_formula_gives_its_value(formula, variables, newtons):
    assert load_of(formula, **variables) == pytest.approx(newtons, rel=1e-12)


@pytest.mark.parametrize(
    "key, formula, variables, value",
    [
        ("speed", "=max(n, 2*n)/i", {"n": "1450 rpm", "i": 20}, 145 / 60),
        ("speed", "=omega", {"omega": "10 rad/s"}, 10 / (2 * math.pi)),
        ("speed", "=u/(pi*D)", {"u": "1 m/s", "D": "200 mm"}, 5 / math.pi),
        ("temperature", "=T0-dT", {"T0": "30 °C", "dT": "40 K"}, -10),
        ("service_factor", "=1 + a/g", {"a": "2 m/s²"}, 1 + 2 / G),
    ],
)
def test_any_input_may_be_a_formula(key, formula, variables, value):
    limits = but(BRONZE, temperature_min="-40 °C", temperature_max="100 °C")
    spec = read(spec_text(but(SLEEVE, **{key: formula}), limits, variables=variables))
    assert spec.cases[0].inputs[key].value == pytest.approx(value)


def test_a_limit_may_be_a_formula():
    rated = rate(material=but(BRONZE, p_allow="=R_p/20"), variables={"R_p": "140 MPa"})
    assert rated.checks[0].limit == pytest.approx(7)


@pytest.mark.parametrize(
    "formula, variables, code, shown",
    [
        ("=m*a/b", {"m": "200 kg", "a": "3 m", "b": "1 m"}, "formula-mass-for-force", "a mass (kg)"),
        ("=F*a", {"F": "1 kN", "a": "1 m"}, "formula-dimension", "a moment (N·m), but needs a force (N)"),
        ("=F/a", {"F": "1 kN", "a": "1 m"}, "formula-dimension", "N/mm"),
        ("=2000", {}, "formula-dimension", "a plain number"),
        ("=F + a", {"F": "1 kN", "a": "1 m"}, "formula-unlike", "a force (N) and a length (mm)"),
        ("=F*(1 - a/b)", {"F": "90 kN", "a": "3 m", "b": "1 m"}, "formula-negative", "abs"),
        ("=F*sin(k)", {"F": "1 kN", "k": 12}, "formula-needs-angle", "a plain number"),
        ("=F*x", {"F": "1 kN", "x": "30°"}, "formula-angle-left", "1 rad"),
        ("=m*r*w^2", {"m": "1 kg", "r": "1 m", "w": "10 rad/s"}, "formula-angle-left", "1 rad"),
        ("=F*a/(a - b)", {"F": "1 kN", "a": "1 in", "b": "25.4 mm"}, "formula-division-by-zero", ""),
        ("=F/sin(x)", {"F": "1 kN", "x": "180°"}, "formula-division-by-zero", ""),
        ("=F/tan(x)", {"F": "1 kN", "x": "90°"}, "formula-tangent", ""),
        ("=F*sqrt(-1)", {"F": "1 kN"}, "formula-undefined", "-1"),
        ("=F*(-8)^0.5", {"F": "1 kN"}, "formula-undefined", "-8"),
        ("=sqrt(F)", {"F": "1 kN"}, "formula-broken-unit", "a force"),
        ("=F*(1e20^12)^12", {"F": "1 kN"}, "formula-not-finite", ""),
        ("=F*9^99", {"F": "1 kN"}, "formula-exponent", "12"),
        ("=F*2^3^2", {"F": "1 kN"}, "formula-two-powers", ""),
        ("=k*T", {"k": "1 N/K", "T": "20 °C"}, "formula-temperature", ""),
        ("=2 kN", {}, "formula-unit", "2 kN"),
        ("=0,6*F", {"F": "1 kN"}, "formula-comma", "0,6"),
        ("=(F", {"F": "1 kN"}, "formula-open-bracket", ""),
        ("=", {}, "formula-unfinished", ""),
        ("=Payload*g", {"payload": "1 kg"}, "formula-misspelt-name", "payload"),
        ("=diameter", {}, "formula-misspelt-name", "inputs.diameter"),
        ("=F", {}, "formula-unknown-name", '"F"'),
        ("=inputs.torque", {}, "formula-no-such-figure", "diameter"),
        ("=results.p*A", {"A": "1 mm²"}, "formula-results-too-early", ""),
        ("=a", {"a": "=b", "b": "=2*a"}, "formula-loop", "a → b → a"),
        ("=2*inputs.load", {}, "formula-loop", "inputs.load"),
        ("=" + "(" * 40 + "F" + ")" * 40, {"F": "1 kN"}, "formula-too-deep", "30"),
        ("=F" + " + F" * 100, {"F": "1 kN"}, "formula-too-long", "300"),
        ("=a0", {f"a{n}": f"=a{n + 1}" for n in range(99)} | {"a99": "1 N"}, "formula-chain", "50"),
        ("=open('x')", {}, "formula-unknown-function", "open"),
        ("=F if F else F", {"F": "1 kN"}, "formula-unexpected", "if"),
        ("=F", {"F": "100 lb"}, "variable-unit", "lbm or lbf"),
        ("=F", {"F": "2*a"}, "variable-unit", ""),
        ("=F", {"F": "m*g"}, "variable-unreadable", "="),
        ("=F", {"F": {"label": "Force"}}, "variable-without-value", ""),
        ("2 kN", {"g": "3 mm"}, "variable-reserved", ""),
        ("2 kN", {"F": "3 kN"}, "variable-unused", '"F"'),
    ],
)
def test_a_bad_formula_is_a_located_error(formula, variables, code, shown):
    problem = refused(formula, **variables)
    assert problem.code == code and shown in problem.message


def test_a_fault_is_reported_once_and_where_it_is():
    text = spec_text(
        but(SLEEVE, load="=F", length="=a*F/F"), variables={"m": "1 kg", "a": "1 m", "F": {"value": "=m + a"}}
    )
    (problem,) = problems(text)
    assert (problem.field, text.splitlines()[problem.line - 1].strip()) == ("variables.F.value", "value: =m + a")


@pytest.mark.parametrize("typed", ["1.500 kg", "1,500 kg", "2.000 N", "1.200 mm"])
def test_a_variable_with_two_readings_is_refused(typed):
    assert "could mean" in refusal(but(SLEEVE, load="=x"), variables={"x": typed})


def test_a_share_may_be_a_formula():
    cases = [{"name": "A", "share": "=x"}, {"name": "B", "share": "=1 - x"}]
    rated = rate(but(SLEEVE, cases=cases), variables={"x": "30 %"})
    assert [case.inputs["share"].value for case in rated.spec.cases] == pytest.approx([0.3, 0.7])
    assert "0.7" in pdf_text(reportgen.render(rated))


def test_a_threshold_takes_no_formula():
    assert "cannot be a formula" in refusal(criteria={"marginal_above": "=0.5"})


def test_the_nearest_value_enters_the_bases_formula_and_is_accounted_for():
    spec = machine("variables: {payload: 100 kg}")
    assert results(reportgen.assess(spec))["p"] == pytest.approx(100 * G / AREA)
    assert (spec.variables["payload"].label, spec.variables["payload"].source) == ("Payload", "")
    assert [(each.field, each.typed) for each in spec.account.displaced] == [("variables.payload", "800 kg")]


@pytest.mark.parametrize("name", ["paylod", "Payload"])
def test_a_misspelt_variable_does_not_leave_the_bases_value_in_force(name):
    with pytest.raises(reportgen.SpecError, match=f'"{name}" is used by no formula.*did you mean payload'):
        machine(f"variables: {{{name}: 4 t}}")
    write("_variant.yaml", f"extends: _machine.yaml\nvariables: {{{name}: 4 t}}")
    with pytest.raises(reportgen.SpecError, match="did you mean payload"):
        reportgen.load_spec(write("part.yaml", "extends: _variant.yaml"))


def test_what_a_part_does_not_use_of_its_base_is_no_error():
    base = spec_text(but(SLEEVE, load="=F_unknown"), variables={"spare": "=1/0"})
    spec = machine("inputs: {load: 1 kN}", base)
    assert not spec.variables and spec.account.displaced[0].typed == "=F_unknown"


def test_a_rating_is_not_inherited_past_a_variable_that_changes_the_size():
    inputs = but(SLEEVE, diameter="=d", length=None, load_rating="50 kN", specific_load="80 MPa")
    with pytest.raises(reportgen.SpecError, match="load_rating: belongs to a size"):
        machine("variables: {d: 10 mm}", spec_text(inputs, variables={"d": "25 mm"}))


def test_a_formula_may_name_the_sizes_of_a_part_number():
    part = {"name": "Bush", "designation": "EGB2530-E40"}
    inputs = {"load": "=p*inputs.diameter*inputs.length", "speed": "6 rpm"}
    assert results(rate(inputs, None, part=part, variables={"p": "3 MPa"}))["p"] == pytest.approx(3)


def test_a_formula_beside_the_cases_is_worked_out_for_each():
    cases = [{"name": name, "share": "50 %", "load": load} for name, load in (("A", "1 kN"), ("B", "=3*F"))]
    inputs = but(SLEEVE, load=None, speed="=P/(inputs.load*pi*inputs.diameter)", cases=cases)
    spec = read(spec_text(inputs, variables={"P": "30 W", "F": "1 kN"}))
    for each in (spec, read(resolved_yaml(spec))):
        assert [results(reportgen.assess(each), name)["v"] for name in "AB"] == pytest.approx([0.03, 0.01])


def test_a_size_cannot_follow_from_a_figure_that_differs_by_case():
    cases = [{"name": name, "share": "50 %", "load": load} for name, load in (("A", "1 kN"), ("B", "3 kN"))]
    inputs = but(SLEEVE, load=None, length="=inputs.load/q", cases=cases)
    assert "differs from case to case" in refusal(inputs, variables={"q": "100 N/mm"})


def test_a_remedy_leaves_a_formula_alone_and_lets_it_follow():
    """The load grows with the diameter, so only a longer bush helps: 900 N/mm over 8 N/mm² is 112.5 mm."""
    rated = rate(but(SLEEVE, load="=q*inputs.diameter", speed="1 rpm"), variables={"q": "900 N/mm"})
    assert [(change.key, change.new) for remedy in rated.remedies for change in remedy.changes] == [("length", 113)]
    assert results(rated)["max_load"] == pytest.approx(8 * AREA)


def test_errors_are_german_on_request():
    write("a.yaml", spec_text(but(SLEEVE, load="=m"), variables={"m": "200 kg"}))
    assert "ergibt eine Masse (kg)" in cli("check", "a.yaml", "--language", "de", status=2).stderr
    (error,) = cli_json("check", "a.yaml", "--language", "de", status=2)["errors"]
    assert (error["code"], error["message"][:17]) == ("formula-mass-for-force", "ergibt eine Masse")
    assert cli_json("check", "a.yaml", status=2)["errors"][0]["message"].startswith("gives a mass")
