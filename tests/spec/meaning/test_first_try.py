"""Specs as new users type them. Each has one meaning, or is refused."""

import math

import pytest
from support import BRONZE, NUT, SLEEVE, cli_json, problems, rate, read, refusal, results, spec_text, write

import reportgen

HEAD = "project: Conveyor\npart: Idler\n"
SIZE, DUTY = "diameter: 25 mm, length: 30 mm", "load: 2 kN, speed: 60 rpm"
P, V = 2000 / 750, math.pi * 0.025


def p_and_v(assessment):
    found = results(assessment)
    return found["p"], found["v"]


@pytest.mark.parametrize(
    "inputs",
    [
        {"trunnion diameter": "25 mm", "bearing axial length": "30 mm", "peak pin force": "2 kN", "drum RPM": 60},
        {
            "auger shaft diameter": "25 mm",
            "idler bush length": "30 mm",
            "estimated load": "2 kN",
            "slew rate": "60 rpm",
        },
        {
            "d": "25 mm",
            "L": "30 mm",
            "Wall thickness s": "2 mm",
            "joint load": "2 kN",
            "steering angle": "±90°",
            "f": "1 Hz",
        },
        {"journal radius": "12.5 mm", "L/D": 1.2, "load on bearing": "2 kN", "speed of drum": "60 rpm"},
        {"Achs-Ø": "25 mm", "tragende Breite": "30 mm", "Betriebskraft F": "2 kN", "Trommeldrehzahl": "60 rpm"},
    ],
)
def test_qualified_and_restated_words(inputs):
    assert p_and_v(rate(inputs)) == pytest.approx((P, V))


@pytest.mark.parametrize(
    "word", ["motor speed", "mean speed", "motor shaft diameter", "thrust washer", "static load", "wheel load"]
)
def test_a_word_that_changes_the_meaning_is_no_qualifier(word):
    assert f'unknown key "{word}"' in refusal(SLEEVE | {word: "3 rpm" if "speed" in word else "1 kN"})


@pytest.mark.parametrize(
    "text",
    [
        f"{HEAD}dimensions: {{{SIZE}}}\nloads: {{{DUTY}}}\nmaterial: DU",
        f"{HEAD}bearing: {{{SIZE}}}\ninputs: {{{DUTY}}}\nmaterial: DU",
        f"name: Idler\nproject: A\nbearing data: {{{SIZE}}}\noperating parameters: {{{DUTY}}}\nbush material: DU",
        f"{HEAD}inputs: {{{SIZE}, {DUTY}}}\nmaterial: {{base: DU, limits: {{p_allow: 9 MPa}}}}",
        f"{HEAD}bearing: EGB2530-E40\ninputs: {{{DUTY}}}",
        f"project name: Conveyor\npart name: Idler\nauthor: Name\nnotes: Dry\ninputs: {{{SIZE}, {DUTY}}}\nmaterial: DU",
    ],
)
def test_entries_find_their_block(text):
    assert p_and_v(reportgen.assess(read(text))) == pytest.approx((P, V))


def test_a_figure_in_two_sections_is_refused():
    text = f"{HEAD}geometry: {{{SIZE}, load: 9 kN}}\ninputs: {{{DUTY}}}\nmaterial: DU"
    assert "is repeated" in str(problems(text)[0])


def test_a_shafts_block_gives_no_length_of_the_bush():
    text = f"{HEAD}shaft: {{diameter: 25 mm, length: 300 mm}}\ninputs: {{{DUTY}}}\nmaterial: DU"
    assert [problem.field for problem in problems(text)] == ["inputs.length"]


def test_limits_among_the_inputs_are_the_materials_and_a_hardness_is_a_note():
    limits = "allowable pressure: 7 MPa, allowable velocity: 1 m/s, PV limit: 1 MPa*m/s"
    spec = read(f"{HEAD}inputs: {{{SIZE}, {DUTY}, {limits}, shaft hardness: 55 HRC}}\nmaterial: Own bronze")
    assert (spec.material.name, spec.material.figures["p_allow"].value) == ("Own bronze", 7)
    assert "shaft hardness: 55 HRC" in spec.report.notes


def test_a_data_sheets_words_for_its_limits():
    sheet = "material name: X, safe bearing pressure: 7 MPa, speed rating: 1 m/s, max PV factor: 1 MPa*m/s"
    figures = read(
        f"{HEAD}inputs: {{{SIZE}, {DUTY}}}\nmaterial: {{{sheet}, temperature range: -20 to 90 °C}}"
    ).material.figures
    assert [figures[key].value for key in ("p_allow", "temperature_min", "temperature_max")] == [7, -20, 90]


@pytest.mark.parametrize(
    ("figures", "thread"),
    [
        ({"major diameter": "36 mm", "pitch": "6 mm", "thread form": "trapezoidal"}, "Tr36x6"),
        ({"screw diameter": "16 mm", "pitch": "4 mm", "thread": "Tr", "starts": 2}, "Tr16x8(P4)"),
        ({"screw diameter": "1/2 in", "TPI": 10, "thread type": "Acme"}, "1/2-10 ACME"),
        ({"nominal diameter": "40 mm", "pitch": "7 mm", "thread form": "square"}, "Sq 40x7"),
    ],
)
def test_a_threads_figures_rate_as_its_designation(figures, thread):
    duty = {key: value for key, value in NUT.items() if key != "thread"}
    given, named = (rate(duty | each, type="lead_screw") for each in (figures, {"thread": thread}))
    assert p_and_v(given) == pytest.approx(p_and_v(named))


def test_a_washers_radii():
    inputs = {"inner radius": "10 mm", "outer radius": "20 mm", "load": "1 kN", "speed": "9 rpm"}
    assert p_and_v(rate(inputs, type="thrust_washer"))[0] == pytest.approx(1000 / (math.pi * 300))


def test_a_comma_groups_the_speed_only_beside_a_us_load():
    assert p_and_v(rate(SLEEVE | {"load": "40 lbf", "speed": "1,200 rpm"}))[1] == pytest.approx(20 * V)
    assert "could mean" in refusal(SLEEVE | {"speed": "1,200 rpm"})


@pytest.mark.parametrize(
    ("grade", "choice"),
    [
        *((each, "steel") for each in ("C45", "42CrMo4+QT", "AISI 1045", "1.7225", "Cf53 gehärtet", "S355J2", "EN8")),
        *((each, "stainless") for each in ("304 stainless", "316L", "1.4301", "X5CrNi18-10", "V2A", "20Cr13")),
    ],
)
def test_a_shafts_grade(grade, choice):
    assert read(spec_text(SLEEVE | {"shaft material": grade})).choices["shaft_material"] == choice


@pytest.mark.parametrize("grade", ["C45 zinc plated", "6061", "C93200"])
def test_a_coating_or_another_metal_is_not_taken_for_steel(grade):
    assert "is not a choice" in refusal(SLEEVE | {"shaft material": grade})


@pytest.mark.parametrize("header", ["Swing ± [deg]", "Swing [±deg]", "Angle (+/-) [°]"])
def test_a_plus_minus_in_the_header_makes_a_half_angle(header):
    write("_base.yaml", spec_text({"diameter": "25 mm", "length": "30 mm", "load": "2 kN"}, BRONZE, part=None))
    (report,) = cli_json("check", write("list.csv", f"Part,{header},Frequency [Hz]\na,90,1"))["reports"]
    assert report["checks"][1]["value"] == pytest.approx(V)  # ±90° out and back is one turn


def test_a_part_at_rest_may_stand_in_a_list_that_names_the_shafts():
    lines = "Part,d [mm],L [mm],Load [kN],Motion,Material,Shaft material\na,25,30,2,static,DU,C45"
    assert cli_json("check", write("list.csv", lines))["reports"][0]["checks"][0]["value"] == pytest.approx(P)
