"""Files and checks that could make a history rate milder than it is."""

import math
import random

import pytest
from recordings import BUSH, COLUMNS, problem_of, rated, spec_file, table
from support import results

ROWS = [(0, 900, 60), (1, 9000, 60), (2, 900, 60)]


@pytest.mark.parametrize(
    "formula, law",
    [
        ("=inputs.load/hypot(1 - (inputs.speed/n_0)^2, 0.02)", lambda F, n: F / math.hypot(1 - (n / 30) ** 2, 0.02)),
        ("=F_0^2/results.design_load*inputs.speed/n_0", lambda F, n: 1e6 / F * n / 30),
        (
            "=results.p*results.area*sin(a*results.v/(pi*inputs.diameter*n_0))",
            lambda F, n: F * math.sin(math.radians(80 * n / 30)),
        ),
    ],
)
def test_an_authors_check_of_any_law_meets_its_worst_sample(tmp_path, formula, law):
    chance = random.Random(1)
    rows = [(index / 100, chance.uniform(100, 5000), chance.uniform(5, 60)) for index in range(3000)]
    variables = {"n_0": "30 rpm", "F_0": "1 kN", "a": "80°"}
    variables = {name: value for name, value in variables.items() if f"{name}^" in formula or f"{name}*r" in formula}
    assessment = rated(
        tmp_path,
        table("t [s],F [N],n [rpm]", rows),
        variables=variables | {"n_0": "30 rpm"},
        checks=[{"name": "Own", "value": formula, "limit": "100 kN"}],
    )
    (check,) = (each for each in assessment.checks if each.id == "author:Own")
    assert check.demand.value == pytest.approx(max(law(load, speed) for _, load, speed in rows))


@pytest.mark.parametrize(
    "angles, degrees",
    [([0, 360, 360, 0, 0, 360], 1080), ([0, 270, 270, 180, 90, 0], 540)],
)
def test_a_long_move_between_key_positions_is_no_wrap(tmp_path, angles, degrees):
    content = table("t [s],phi [°]", enumerate(angles))
    found = results(rated(tmp_path, content, {"time": "t", "angle": "phi"}, BUSH | {"load": "1 kN"}))
    assert found["sliding_distance"] == pytest.approx(12.5 * math.radians(degrees))


@pytest.mark.parametrize(
    "header, name, code",
    [
        ("t [s],F [10^3 N],n [rpm]", "F", "history-multiple"),
        ("t [s],F [N x1000],n [rpm]", "F", "history-multiple"),
        ("t [s],F [1000 N],n [rpm]", "F", "history-multiple"),
        ("t [s],F [N],n [rpm]\n,×1000,", "F", "history-multiple"),
        ("t [s],F_kN,n [rpm]", "F_kN", "history-two-units"),
    ],
)
def test_a_typed_unit_does_not_hide_the_files_multiple(tmp_path, header, name, code):
    columns = COLUMNS | {"load": name, "units": {name: "N"}}
    assert problem_of(spec_file(tmp_path, table(header, ROWS), columns)).code == code


@pytest.mark.parametrize("last", ["NaN,NaN,NaN", "---,OVERLOAD,---"])
def test_a_failed_sample_at_the_end_is_not_dropped(tmp_path, last):
    problem = problem_of(spec_file(tmp_path, table("t [s],F [N],n [rpm]", ROWS) + last))
    assert (problem.code, problem.line) == ("history-words", 5)


def test_clock_times_go_on_through_a_change_of_zone(tmp_path):
    rows = [("2026-10-25T02:59:59+02:00", 900, 60), ("2026-10-25T02:00:01+01:00", 900, 60)]
    found = results(rated(tmp_path, table("t,F [N],n [rpm]", rows)))
    assert found["sliding_distance"] == pytest.approx(2 * math.pi * 25)


@pytest.mark.parametrize("formula", ["=inputs.load*n_0/inputs.speed", "=inputs.load*(inputs.speed/n_0 - 1)"])
def test_a_check_that_has_no_value_at_one_sample_is_refused_with_its_time(tmp_path, formula):
    content = table("t [s],F [N],n [rpm]", [(0, 900, 60), (1.5, 900, 0), (2, 900, 60)])
    check = {"name": "Own", "value": formula, "limit": "100 kN"}
    problem = problem_of(spec_file(tmp_path, content, variables={"n_0": "1 rpm"}, checks=[check]))
    assert problem.code == "check-at-time" and "1.5 s" in problem.message
