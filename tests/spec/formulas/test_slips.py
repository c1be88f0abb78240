"""What an author may write out of habit, and what a nearer variable leaves behind. Expected values are shown."""

import math

import pytest
from support import SLEEVE, but, cli, cli_json, pdf_text, problems, rate, read, spec_text, write

import reportgen
from reportgen.spec.resolved import resolved_yaml
from reportgen.spec.units import Kind

ANGLES = {"theta": "30°", "omega": "10 rad/s", "F": "1 kN", "a": "50 mm", "k": "=pi/180", "rev": "1 rev", "i": "6.28"}
EYE = {
    **{"diameter": "=d", "sphere_diameter": "=1.4*inputs.diameter", "width": "20 mm", "specific_load": "100 MPa"},
    **{"load_rating": "=C", "load": "5 kN", "swing": "20°", "frequency": "1 cycles/min"},
}


def with_formula(key, formula):
    used = {name: value for name, value in ANGLES.items() if name in formula.replace("pi", "").translate(APART).split()}
    return spec_text(but(SLEEVE, **{key: formula}), variables=used)


APART = str.maketrans("=*/(),", "      ")


def codes_of(path):
    with pytest.raises(reportgen.SpecError) as error:
        reportgen.load_spec(path)
    return [problem.code for problem in error.value.problems]


@pytest.mark.parametrize(
    "key, formula",
    [
        ("load", "=F*sin(theta*pi/180)"),
        ("load", "=F*sin(theta/57.3)"),
        ("load", "=F*sin(k*theta)"),
        ("load", "=F*cos(atan(a/a)*180/pi)"),
        ("speed", "=omega/(2*pi)"),
        ("speed", "=omega*9.55"),
    ],
)
def test_an_angle_is_not_converted_twice(key, formula):
    assert [problem.code for problem in problems(with_formula(key, formula))] == ["formula-converts-angle"]


@pytest.mark.parametrize(
    "key, formula, value",
    [
        ("load", "=pi*F*sin(theta)", 500 * math.pi),
        ("load", "=F*pi*theta/rev", 1000 * math.pi / 12),
        ("load", "=F*sin(a/(pi*a)*rev/4)", 1000 * math.sin(0.5)),
        ("load", "=F*sin(theta*a/(pi*a))", 1000 * math.sin(1 / 6)),
        ("speed", "=omega/i", 10 / (2 * math.pi) / 6.28),
    ],
)
def test_pi_may_stand_beside_an_angle(key, formula, value):
    assert read(with_formula(key, formula)).cases[0].inputs[key].value == pytest.approx(value)


@pytest.mark.parametrize(
    "formula, mass, is_reserved",
    [("=m*n^2*r", "10 kg", True), ("=m*n^2*r", "0.01 kg", False), ("=m*(2*pi*n)^2*r", "0.1 kg", False)],
)
def test_a_load_from_a_speed_without_pi_is_rated_with_omega_too(formula, mass, is_reserved):
    """10 kg · (25/s)² · 0.1 m is 625 N, and with ω it is 24.7 kN."""
    assessment = rate(but(SLEEVE, load=formula), variables={"m": mass, "n": "1500 rpm", "r": "100 mm"})
    assert assessment.overall is reportgen.Rating.PASS
    assert [note.code for note in assessment.reservations] == ["speed-without-pi"] * is_reserved


def test_a_ratio_of_speeds_raises_no_doubt():
    variables = {"F": "1 kN", "n": "100 rpm", "n_0": "200 rpm"}
    assessment = rate(but(SLEEVE, load="=F*(n/n_0)^2"), variables=variables)
    assert "speed-without-pi" not in [note.code for note in assessment.notes]


def test_a_value_on_trial_stands_beside_the_verdict_and_on_a_dossiers_cover():
    write("part.yaml", spec_text(but(SLEEVE, load="=m*g"), variables={"m": "5000 kg"}))
    (part,) = cli_json("check", "part.yaml", "--set", "m=50 kg")["reports"]
    assert [each["code"] for each in part["reservations"]] == ["variable-tried"]
    cli("build", "part.yaml", "--set", "m=50 kg", "--dossier", "all.pdf")
    assert "set to 50 kg" in " ".join(pdf_text("all.pdf").split("Sign-off")[0].split())
    assert "VERIFIES" in cli("verify", "all.pdf").output


def test_a_rating_from_a_variable_does_not_outlive_its_size():
    part = {"name": "Eye", "type": "spherical"}
    write("_base.yaml", spec_text(EYE, part=part, variables={"d": "30 mm", "C": "50 kN"}))
    assert "variable-resizes" in codes_of(write("a.yaml", "extends: _base.yaml\nvariables: {d: 20 mm}"))
    spec = reportgen.load_spec(write("b.yaml", "extends: _base.yaml\nvariables: {d: 20 mm, C: 30 kN}"))
    assert spec.inputs["load_rating"].value == 30_000


@pytest.mark.parametrize("slip", ["m_Table", "mtable", "M_TABLE"])
def test_a_slip_in_a_middle_file_does_not_leave_the_old_value(slip):
    write("_base.yaml", spec_text(but(SLEEVE, load="=m_table*g"), variables={"m_table": "50 kg"}))
    write("_heavy.yaml", f"extends: _base.yaml\nvariables: {{{slip}: 900 kg}}")
    assert codes_of(write("part.yaml", "extends: _heavy.yaml")) == ["variable-misspelt"]


def test_symbols_that_differ_in_case_share_a_file():
    spec = read(spec_text(but(SLEEVE, diameter="=da", length="=Da"), variables={"Da": "40 mm", "da": "30 mm"}))
    for each in (spec, read(resolved_yaml(spec))):
        assert (each.inputs["diameter"].value, each.inputs["length"].value) == (30, 40)


def test_a_doubtful_number_is_quoted_with_its_own_unit():
    (problem,) = problems(spec_text(but(SLEEVE, load="=m*g"), variables={"m": "1,500 kg"}))
    assert "1.5 kg or 1500 kg" in problem.message


@pytest.mark.parametrize(
    "formula, variables, kind, value",
    [
        ("=f*t", {"f": "200 cycles/day", "t": "50 days"}, Kind.CYCLES, 10_000),
        ("=2*N", {"N": "50000 cycles"}, Kind.CYCLES, 100_000),
        ("=2*N", {"N": "50000 rev"}, Kind.REVOLUTIONS, 100_000),
        ("=2000*s", {"s": "2 m"}, Kind.DISTANCE, 4e6),
    ],
)
def test_a_counted_life_may_be_a_formula(formula, variables, kind, value):
    swinging = {"speed": None, "swing": "30°", "frequency": "10 cycles/min"} if kind is Kind.CYCLES else {}
    path = write("part.yaml", spec_text(but(SLEEVE, required_life=formula, **swinging), variables=variables))
    life = reportgen.load_spec(path).inputs["required_life"]
    assert (life.kind, life.value) == (kind, pytest.approx(value))
    reportgen.render(reportgen.assess(reportgen.load_spec(path)), "part.pdf")
    assert "VERIFIES" in cli("verify", "part.pdf").output


def test_a_plain_number_is_no_count_of_cycles():
    (problem,) = problems(spec_text(but(SLEEVE, required_life="=2*N"), variables={"N": "10000"}))
    assert problem.code == "formula-dimension"


@pytest.mark.parametrize("factor", [1, 2])
def test_the_design_load_of_a_pair_is_that_of_its_worse_bush(factor):
    """500 N + 1000 N · 200 mm / 100 mm is 2500 N."""
    pair = {"pair_load": "1 kN", "pair_spacing": "100 mm", "load_offset": "200 mm", "service_factor": factor}
    check = {"name": "Pin", "value": "=results.design_load", "limit": "9 kN"}
    checks = rate(but(SLEEVE, load=None, **pair), checks=[check]).checks
    assert [each.demand.value for each in checks if each.id == "author:Pin"] == [pytest.approx(2500 * factor)]
