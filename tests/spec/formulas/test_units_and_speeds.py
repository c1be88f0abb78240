"""A variable reads the units of any input, and right formulas with a speed are neither refused nor reserved."""

import pytest
from support import BRONZE, cli, spec_text, write

import reportgen
from reportgen.spec.formulas.amounts import read_amount
from reportgen.spec.text.quantity import read_quantity
from reportgen.spec.units import Kind

BUSH = {"diameter": "25 mm", "length": "30 mm", "load": "100 N", "speed": "60 rpm"}
VARIABLES = {"n": "60 rpm", "M": "10 N*m", "F": "1 kN", "s": "4 mm/rev", "d": "10 mm", "t": "100 s", "w": "63 rad/s"}


def assessed(folder, variables, inputs=BUSH, material=BRONZE, **blocks):
    text = spec_text(inputs, material, variables=variables, **blocks)
    return reportgen.assess(reportgen.load_spec(write(folder / "spec.yaml", text)))


@pytest.mark.parametrize(
    ("typed", "internal"),  # in mm, N and s
    [
        ("1 hp", 550 * 304.8 * 4.4482216),
        ("1 PS", 75 * 9.80665 * 1000),
        ("2.5 km", 2.5e6),
        ("36 km/h", 10_000),
        ("1 mile", 1_609_344),
        ("20 ms", 0.02),
        ("20 µs", 2e-5),
        ("6 l/min", 1e5),
        ("2 J", 2000),
        ("12 µm/(m·°C)", 12e-6),
        ("4 mm/r", 4),
    ],
)
def test_units_of_a_design_office(typed, internal):
    assert read_amount(typed).value == pytest.approx(internal)


@pytest.mark.parametrize(
    ("unit", "kind"),
    [
        *(
            (unit, kind)
            for kind in Kind
            for unit in (kind.si.label, kind.us.label)
            if unit not in ("", "cycles", "rev", "°F", "K")
        ),
        *((unit, Kind.HEAT_TRANSFER) for unit in ("W/(m²·°C)", "W/m2K", "Btu/(h·ft²·°F)")),
        *((unit, Kind.SPEED) for unit in ("r/min", "U/min", "1/s", "min-1")),
        *((unit, Kind.TORQUE) for unit in ("kNm", "ft-lbf", "Ncm")),
    ],
)
def test_a_variable_reads_what_an_input_does(unit, kind):
    size = 1e-3 if kind is Kind.ROUGHNESS else read_quantity(f"1 {unit}", kind).value
    assert read_amount(f"1 {unit}").value == pytest.approx(size)


@pytest.mark.parametrize(
    ("value", "limit", "is_reserved"),
    [
        ("=M*n", "20 W", True),  # 10 W, or 62.8 W
        ("=M*inputs.speed", "20 W", True),
        ("=d*n", "20 mm/s", True),
        ("=M*n", "200 W", False),
        ("=2*pi*M*n", "100 W", False),
        ("=6.28*M*n", "100 W", False),
        ("=F*n*s", "10 W", False),
        ("=n*t", "200", False),
        ("=n", "100 rpm", False),
    ],
)
def test_a_check_from_a_speed_without_pi_is_rated_with_omega_too(tmp_path, value, limit, is_reserved):
    variables = {name: each for name, each in VARIABLES.items() if name in value[1:].split("*")}
    assessment = assessed(tmp_path, variables, checks=[{"name": "No. 1", "value": value, "limit": limit}])
    assert ("speed-without-pi" in [note.code for note in assessment.reservations]) is is_reserved


@pytest.mark.parametrize("ratio", [3.15, 6.3])
def test_a_gear_ratio_near_pi_converts_no_angle(tmp_path, ratio):
    assessment = assessed(tmp_path, {"w": "360 deg/s"}, BUSH | {"speed": f"=w/{ratio}"})
    assert assessment.spec.cases[0].inputs["speed"].value == pytest.approx(1 / ratio)


def test_friction_may_be_a_formula(tmp_path):
    worked_out = assessed(tmp_path, {"mu": 0.1}, material=BRONZE | {"friction": "=1.5*mu"})
    found = {each.id: each.figure.value for each in worked_out.results}
    assert found["friction_power"] == pytest.approx(0.15 * 100 * found["v"])
    reportgen.render(worked_out, tmp_path / "bush.pdf")
    cli("verify", tmp_path / "bush.pdf")
    with pytest.raises(reportgen.SpecError, match="at most 1"):
        assessed(tmp_path, {"mu": 0.1}, material=BRONZE | {"friction": "=15*mu"})
