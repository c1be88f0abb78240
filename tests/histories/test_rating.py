"""What is found in a history, against arithmetic and against the same duty as load cases."""

import math
import random

import pytest
from recordings import BUSH, COLUMNS, assessed, checked, rated, table
from support import BRONZE, but, checks, notes, read, results, spec_text

from reportgen.engine.workings import workings
from reportgen.spec.formulas.model import AUTHORS

SHAFT = {"shaft_roughness": "Rz 2 µm", "shaft_material": "steel"}
WEARING = BRONZE | {
    "wear_factor": "0.001 mm/(MPa*m/s*h)",
    "friction": "0.1",
    "temperature_max": "150 °C",
    "p_derating": {"20 °C": 1, "150 °C": 0.3},
    "pv_derating": {"20 °C": 1, "150 °C": 0.2},
}
WEAR = {"operating_time": "500 h", "wear_allow": "0.2 mm"}
FLANGED = BUSH | {"outer_diameter": "28 mm", "flange_diameter": "38 mm", "flange_thickness": "1.5 mm"}
SPHERE = {"sphere_diameter": "29 mm", "load_rating": "30 kN", "specific_load": "100 MPa"}
NUT = {"thread": "Tr16x4", "nut_length": "32 mm", "rated_load": "3 kN"}
SCREW = {"unsupported_length": "900 mm", "end_fixing": "fixed-free"}
# Part type, sizes, material and motion
DESIGNS = {
    "sleeve": ("sleeve", BUSH | WEAR, WEARING, "speed"),
    "swinging sleeve": ("sleeve", BUSH | WEAR, WEARING, "angle"),
    "overhung sleeve": ("sleeve", BUSH | WEAR | {"moment": "5 N*m", "service_factor": 1.3}, WEARING, "speed"),
    "washer": ("thrust_washer", {"inner_diameter": "20 mm", "outer_diameter": "36 mm"} | WEAR, WEARING, "speed"),
    "flanged bush": ("flanged_bush", FLANGED | WEAR, WEARING, "speed"),
    "plate": ("slide_plate", {"length": "40 mm", "width": "20 mm"} | WEAR, WEARING, "position"),
    "sphere": ("spherical", SPHERE | WEAR, WEARING, "angle"),
    "nut": ("lead_screw", NUT | SCREW | WEAR, WEARING, "speed"),
    "binding fit": ("sleeve", BUSH | {"shaft_fit": "r6", "bore_fit": "H7"}, WEARING, "angle"),
    "pair": ("sleeve", BUSH | WEAR | {"pair_spacing": "90 mm", "load_offset": "70 mm"}, WEARING, "speed"),
    "E40 turning": ("sleeve", BUSH | SHAFT | {"required_life": "900 h"}, "schaeffler-e40", "speed"),
    "E40 sliding": ("sleeve", BUSH | SHAFT | {"required_life": "900 h"}, "schaeffler-e40", "position"),
    "SKF swinging": (
        "sleeve",
        BUSH | SHAFT | {"required_life": "900 h"},
        {"base": "skf-ptfe-composite", "pv_allow": "not rated"},
        "angle",
    ),
    "INA sphere": (
        "spherical",
        SPHERE | {"required_life": "900 h", "load_direction": "steady"},
        "schaeffler-spherical-ptfe-composite",
        "angle",
    ),
}
UNITS = {"speed": "rpm", "angle": "deg", "position": "mm"}


def rate(*arguments):
    return checked(read(spec_text(*arguments)))


def steps_and_cases(chance, motion, *, axial, warm):
    """Each step lasts whole cycles. A time stamp is repeated where one step meets the next."""
    rows, steps, time = [], [], 0.0
    for _ in range(chance.randint(2, 6)):
        others = [round(10 ** chance.uniform(2.5, 3.9)), chance.randint(50, 2000), chance.randint(20, 120)]
        pace, reach, cycles = chance.choice([5, 10, 30, 60, 120]), chance.randint(10, 60), chance.randint(3, 9)
        half = 30 / pace
        for move in range(2 * cycles + 1):
            rows.append((time + move * half, *others, pace if motion == "speed" else reach * (move % 2)))
        time += 2 * cycles * half
        travel = {"swing": f"{reach}°"} if motion == "angle" else {"stroke": f"{reach} mm"}
        case = {"speed": f"{pace} rpm"} if motion == "speed" else travel | {"frequency": f"{pace} cycles/min"}
        case |= {"load": f"{others[0]} N"} | ({"axial_load": f"{others[1]} N"} if axial else {})
        steps.append((2 * cycles * half, case | ({"temperature": f"{others[2]} °C"} if warm else {})))
    cases = [
        {"name": f"Step {n}", "share": f"{100 * own / time:.10f} %", **case} for n, (own, case) in enumerate(steps)
    ]
    columns = {"time": "t", "load": "F", motion: "x"} | ({"axial_load": "Fa"} if axial else {})
    content = table(f"t [s],F [N],Fa [N],T [°C],x [{UNITS[motion]}]", rows)
    return content, columns | ({"temperature": "T"} if warm else {}), cases


def worst_utilisations(assessment):
    found = {}
    for check in assessment.checks:
        found[check.id] = max(found.get(check.id, 0), check.utilisation or check.rating.severity)
    return found


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("design", DESIGNS)
def test_a_history_of_steps_rates_like_the_same_load_cases(tmp_path, design, seed):
    type, sizes, material, motion = DESIGNS[design]
    content, columns, cases = steps_and_cases(
        random.Random(f"{design}{seed}"), motion, axial=sizes == FLANGED | WEAR, warm=seed % 2
    )
    if design == "pair":
        columns["pair_load"] = columns.pop("load")
        cases = [but(case, load=None, pair_load=case["load"]) for case in cases]
    recorded, typed = (
        rated(tmp_path, content, columns, sizes, material, type=type),
        rate(sizes | {"cases": cases}, material, type),
    )
    assert worst_utilisations(recorded) == pytest.approx(worst_utilisations(typed), rel=1e-6)
    assert {note.code for note in recorded.reservations} >= {
        note.code.removesuffix("-in-case") for note in typed.reservations
    }


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("motion", ["speed", "angle"])
def test_its_heat_is_never_less_than_that_of_the_cases(tmp_path, motion, seed):
    sizes = BUSH | {"ambient_temperature": "25 °C", "cooling_area": "0.08 m²"}
    content, columns, cases = steps_and_cases(random.Random(seed), motion, axial=False, warm=False)
    recorded, typed = rated(tmp_path, content, columns, sizes, WEARING), rate(sizes | {"cases": cases}, WEARING)
    hottest = max(result.value for result in typed.results if result.id == "running_temperature")
    assert results(recorded)["running_temperature"] >= hottest - 1e-6
    assert all(worst_utilisations(recorded)[id] >= value - 1e-9 for id, value in worst_utilisations(typed).items())


def test_a_short_blow_heats_only_as_part_of_its_second(tmp_path):
    rows = [(step / 100, 11 if step == 500 else 1, 60) for step in range(1001)]
    sizes = BUSH | {"ambient_temperature": "25 °C", "cooling_area": "0.08 m²"}
    found = results(rated(tmp_path, table("t [s],F [kN],n [rpm]", rows), COLUMNS, sizes, WEARING))
    # The mean load of that second is 1.1 kN: ΔT = 2 · 0.1 · 1100 N · π · 0.025 m/s / (11.4 W/(m²·K) · 0.08 m²)
    assert found["temperature_rise"] == pytest.approx(2 * 0.1 * 1100 * math.pi * 0.025 / (11.4 * 0.08))


def swinging(noise=0.0):
    """±30° at 0.25 Hz, under a load that peaks where the motion turns."""
    chance, phases = random.Random(1), [math.tau * step / 1000 for step in range(2001)]
    rows = [(4 * x / math.tau, 10 * math.sin(x), 30 * math.sin(x) + chance.gauss(0, noise)) for x in phases]
    return table("t [s],F [kN],phi [deg]", rows), {"time": "t", "load": "F", "angle": "phi"}


def test_the_peaks_of_a_swing_do_not_come_together(tmp_path):
    assessment = rated(tmp_path, *swinging())
    found, v = results(assessment), 0.0125 * math.radians(30) * math.tau / 4
    # sin · cos is at most 1/2, and its size averages 1/π. Two cycles slide four times 60°.
    expected = {"p": 40 / 3, "v": v, "pv": 40 / 3 * v / 2, "pv_mean": 40 / 3 * v / math.pi, "moves": 5}
    expected |= {"sliding_distance": 12.5 * math.radians(240)}
    assert {id: found[id] for id in expected} == pytest.approx(expected, rel=0.004)
    assert [found["p_time"] % 2, found["pv_time"] % 1] == pytest.approx([1, 0.5], abs=0.005)
    assert assessment.spec.cases[0].motion == "oscillating" and "history-noise" not in notes(assessment)


def test_noise_is_rated_and_said(tmp_path):
    calm, noisy = rated(tmp_path, *swinging()), rated(tmp_path, *swinging(0.05))
    assert results(noisy)["v"] > 1.5 * results(calm)["v"] and "history-noise" in notes(noisy)


@pytest.mark.parametrize(
    ("angles", "degrees", "motion"),
    [
        ([step * 50 % 360 for step in range(21)], 1000, "rotating"),
        ([(180 - step * 50) % 360 - 180 for step in range(21)], 1000, "rotating"),
        ([350, 355, 0, 5, 0, 355, 350], 30, "oscillating"),
        ([0, 200, 0, 200], 600, "oscillating"),  # no wraps: each step is the whole swing
        ([0, 3600, 3700], 3700, "rotating"),
    ],
)
def test_an_angle_that_wraps_is_counted_on(tmp_path, angles, degrees, motion):
    columns = {"time": "t", "angle": "phi"}
    assessment = rated(tmp_path, table("t [s],phi [°]", enumerate(angles)), columns, BUSH | {"load": "1 kN"})
    assert results(assessment)["sliding_distance"] == pytest.approx(12.5 * math.radians(degrees))
    assert assessment.spec.cases[0].motion == motion


def test_a_move_under_one_time_stamp_is_not_lost(tmp_path):
    content = table("t [s],x [mm]", [(0, 0), (0, 5), (1, 10), (1, 15), (2, 20)])
    found = results(rated(tmp_path, content, {"time": "t", "position": "x"}, BUSH | {"load": "1 kN"}))
    assert (found["v"], found["sliding_distance"]) == pytest.approx((0.01, 20))


def test_a_swing_among_turns_meets_its_own_limit(tmp_path):
    rows = enumerate([0, 720, 1440, 1260, 1440, 1260])  # 720°/s in turning, 180°/s in swinging
    material = BRONZE | {"v_allow_oscillating": "0.03 m/s"}
    assessment = rated(
        tmp_path, table("t [s],phi [°]", rows), {"time": "t", "angle": "phi"}, BUSH | {"load": "1 kN"}, material
    )
    assert checks(assessment)["v"].utilisation == pytest.approx(math.pi * 0.025 / 2 / 0.03)


def test_the_worst_sample_is_found_where_it_is_no_peak(tmp_path):
    """A nut's flanks bear less under more load, and the limit falls with the temperature."""
    chance = random.Random(5)
    rows = [(t, chance.randint(100, 2900), chance.randint(10, 300), chance.randint(20, 140)) for t in range(150)]
    columns = COLUMNS | {"temperature": "T"}
    recorded = rated(tmp_path, table("t [s],F [N],n [rpm],T [°C]", rows), columns, NUT, WEARING, type="lead_screw")
    cases = [
        {"name": str(t), "share": f"{100 / 150:.6f} %", "load": f"{f} N", "speed": f"{n} rpm", "temperature": f"{c} °C"}
        for t, f, n, c in rows
    ]
    assert worst_utilisations(recorded) == pytest.approx(
        worst_utilisations(rate(NUT | {"cases": cases}, WEARING, "lead_screw"))
    )


def test_what_has_no_column_comes_from_the_inputs(tmp_path):
    content = table("t [s],F [kN]", [(0, 1), (1, 3), (2, 1)])
    found = results(rated(tmp_path, content, {"time": "t", "load": "F"}, BUSH | {"speed": "60 rpm"}))
    assert (found["pv"], found["pv_mean"]) == pytest.approx((4 * math.pi * 0.025, 2 / 0.75 * math.pi * 0.025))
    at_rest = rated(tmp_path, content, {"time": "t", "load": "F"}, BUSH | {"motion": "static"})
    assert [(check.id, check.value) for check in at_rest.checks] == [("p", 4)]


def test_headroom_scales_the_whole_history(tmp_path):
    content = table("t [s],F [kN],n [rpm]", [(0, 3, 100), (1, 1, 1200)])
    # p·v is greatest at 1 kN: 4/3 N/mm² · π/2 m/s = 2.094, and 80 % of 1.6 passes.
    assessment = assessed(tmp_path, content)
    assert results(assessment)["max_load"] == pytest.approx(3000 * 1.28 / (2 * math.pi / 3))
    assert assessment.overall == "fail" and {"load", "speed", "length"} <= {
        r.changes[0].key for r in assessment.remedies
    }


def test_a_count_takes_the_mean_rate_and_not_the_peak(tmp_path):
    content = table("t [s],F [kN],n [rpm]", [(0, 3, 120), (1, 3, 120), (1, 3, 0), (4, 3, 0)])
    sizes = BUSH | SHAFT | {"required_life": "180000 revolutions"}
    assert results(rated(tmp_path, content, COLUMNS, sizes, "schaeffler-e40"))["required_life_hours"] == pytest.approx(
        100
    )
    sizes["required_life"] = "90000 cycles"  # at 0.25 Hz
    assert results(rated(tmp_path, *swinging(), sizes, "schaeffler-e40"))["required_life_hours"] == pytest.approx(100)


def test_a_load_that_alternates_is_not_taken_for_steady_in_silence(tmp_path):
    def reserved(**more):
        sizes = SPHERE | {"required_life": "100 h"} | more
        return {
            note.code
            for note in rated(
                tmp_path, *swinging(), sizes, "schaeffler-spherical-ptfe-composite", type="spherical"
            ).reservations
        }

    assert "history-load-varies" in reserved() - reserved(load_direction="alternating", load_frequency="0.25 Hz")


def test_a_check_of_the_authors_is_rated_and_printed_at_its_worst_sample(tmp_path):
    own = [
        {"name": "Power", "value": "=inputs.load*inputs.speed*inputs.diameter", "limit": "1 kW"},
        {"name": "Lift-off", "value": "=preload", "limit": "=inputs.load"},
        {"name": "Path", "value": "=results.sliding_distance", "limit": "10 m"},
    ]
    content = table("t [s],F [kN],n [rpm]", [(0, 3, 60), (1, 2, 300), (2, 0.5, 360)])
    assessment = rated(tmp_path, content, checks=own, variables={"preload": "1 kN"})
    found = {id.removeprefix(AUTHORS): check.utilisation for id, check in checks(assessment).items()}
    # 2 kN · 5/s · 25 mm; 1 kN against the least load; 3 + 5.5 turns
    assert [found[each["name"]] for each in own] == pytest.approx([0.25, 2, 8.5 * math.pi * 0.025 / 10])
    assert all(step.term.value == pytest.approx(step.figure.value) for step in workings(assessment))


def test_a_remedy_says_its_caveat_once(tmp_path):
    """20 kN on 25 mm need 100 mm at 8 N/mm², which is four diameters."""
    rows = [(0, 20, 5), (1, 20, 5), (1, 4, 60), (2, 4, 60)]
    remedies = assessed(tmp_path, table("t [s],F [kN],n [rpm]", rows)).remedies
    (longer,) = (remedy for remedy in remedies if remedy.changes[0].key == "length")
    assert [note.code for note in longer.caveats].count("long-bearing") == 1
