"""What must hold for every formula, tried on seeded random ones."""

import math
import random
import re

import pytest
from support import BRONZE, SLEEVE, but, rate, read, spec_text

import reportgen
from reportgen.engine.workings import workings
from reportgen.report.document.authors_formulas import authors_formula
from reportgen.report.document.formulas import linear
from reportgen.report.wording import Wording
from reportgen.spec.resolved import resolved_yaml

G, POUND = 9.80665, 0.45359237
# For each variable: its range in SI units, and the size of each unit that it may be typed in.
VARIABLES = {
    "F": (200, 3000, {"N": 1, "kN": 1e3, "lbf": POUND * G, "kgf": G, "daN": 10}),
    "m": (10, 300, {"kg": 1, "t": 1e3, "lbm": POUND}),
    "a": (0.05, 0.4, {"m": 1, "mm": 1e-3, "in": 0.0254, "ft": 0.3048}),
    "b": (0.5, 0.9, {"m": 1, "cm": 1e-2, "in": 0.0254}),
    "q": (1e4, 1e5, {"Pa": 1, "bar": 1e5, "psi": POUND * G / 0.0254**2, "N/mm²": 1e6}),
    "M": (20, 300, {"N·m": 1, "N*mm": 1e-3, "lbf·ft": POUND * G * 0.3048}),
    "u": (0.2, 2, {"m/s": 1, "mm/min": 1e-3 / 60, "ft/min": 0.3048 / 60}),
    "n": (1, 3, {"rpm": 1 / 60, "Hz": 1, "1/min": 1 / 60, "rev/s": 1}),
    "x": (0.2, 1.2, {"rad": 1, "°": math.pi / 180}),
}
FORCES = ("F", "m*g", "q*a^2", "M/b", "(F*a + M)/b", "m*u^2/b", "m*n^2*a", "m*(g + u*n)", "F*sqrt(u/(n*a))")
WAYS = ("{} + {}", "hypot({}, {})", "max({}, {})", "({})*cos(x) + ({})/tan(x)", "({})*sin(atan(u/(n*b))) + {}")
LEVEL = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
PYTHON = {name: getattr(math, name) for name in ("hypot", "sqrt", "sin", "cos", "tan", "atan")} | {"g": G}


def drawn(seed):
    """A formula, its variables in SI units, and its value as Python works it out."""
    dice = random.Random(seed)
    formula = dice.choice(WAYS).format(dice.choice(FORCES), dice.choice(WAYS).format(*dice.sample(FORCES, 2)))
    names = set(re.findall(r"\w+", formula))
    values = {name: dice.uniform(low, high) for name, (low, high, _) in VARIABLES.items() if name in names}
    return f"={formula}", values, eval(formula.replace("^", "**"), PYTHON | values)


def typed(values, seed):
    units = {name: random.Random(f"{seed}{name}").choice([*VARIABLES[name][2].items()]) for name in values}
    return {name: f"{values[name] / size:.15e} {unit}" for name, (unit, size) in units.items()}


def figures(rated):
    return {result.id: result.value for result in rated.results} | {f"{c.id} used": c.utilisation for c in rated.checks}


@pytest.mark.parametrize("seed", range(30))
def test_a_formula_rates_like_its_value_typed_in(seed):
    formula, values, newtons = drawn(seed)
    worked_out = rate(but(SLEEVE, load=formula), variables=typed(values, seed))
    typed_in = rate(but(SLEEVE, load=f"{newtons:.15e} N"))
    assert figures(worked_out) == pytest.approx(figures(typed_in), rel=1e-9)
    reservations = tuple(each for each in worked_out.reservations if each.code != "speed-without-pi")
    assert (worked_out.overall, reservations) == (typed_in.overall, typed_in.reservations)


@pytest.mark.parametrize("seed", range(30, 60))
def test_neither_the_units_of_its_variables_nor_being_stored_change_a_formula(seed):
    formula, values, _ = drawn(seed)
    specs = [read(spec_text(but(SLEEVE, load=formula), variables=typed(values, (seed, n)))) for n in range(3)]
    loads = [spec.cases[0].inputs["load"].value for spec in (*specs, read(resolved_yaml(specs[0])))]
    assert loads == pytest.approx([loads[0]] * 4, rel=1e-12) and loads[3] == loads[0]


def on_a_calculator(printed):
    """The bare numbers of a printed formula, in degrees."""
    text = re.sub(r"(?<=[\d⁰-⁹¹²³])\u00a0?(°|(?<=\u00a0)[^ ,)]+)", "", printed)
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda power: f"**({power[0].translate(LEVEL)})", text)
    text = re.sub(r"([\d.]+×10\*\*\(-?\d+\))", r"(\1)", text)
    keys = {name: lambda degrees, f=PYTHON[name]: f(math.radians(degrees)) for name in ("sin", "cos", "tan")}
    keys["arctan"] = lambda ratio: math.degrees(math.atan(ratio))
    return eval(text.translate(str.maketrans({"·": "*", "×": "*", "−": "-", "√": "sqrt"})), PYTHON | keys)


@pytest.mark.parametrize("seed", range(60, 100))
def test_the_printed_numbers_give_the_printed_result(seed):
    formula, values, _ = drawn(seed)
    spec = read(spec_text(but(SLEEVE, load=formula), BRONZE, variables=typed(values, seed)))
    step = workings(reportgen.assess(spec))[-1]
    written = authors_formula(step, Wording("en", ("si", "us")[seed % 2]))
    _, _, numbers, result, *_ = linear(written.pieces).split("  =  ")
    assert on_a_calculator(numbers) == pytest.approx(on_a_calculator(result), rel=6e-4), numbers
