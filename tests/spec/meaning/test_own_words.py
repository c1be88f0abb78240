import math

import pytest
from support import BRONZE, NUT, SLEEVE, but, pdf_text, problems, rate, read, refusal, results, spec_text, write

import reportgen
from reportgen.spec.resolved import resolved_yaml

DUTY = {"load": "3 kN", "speed": "60 rpm"}
PLATE = {"length": "80 mm", "width": "40 mm", "load": "3.2 kN"}
GERMAN = """\
Projekt: Förderband
Bauteil: {Benennung: Rolle, Typ: Buchse}
Eingaben:
  Wellen-Ø: 25 mm
  Lagerbreite: 30 mm
  Radialkraft: 2 kN
  Drehzahl: 60 rpm
  Schmierung: trocken
Werkstoff: ggb-du
"""


def sizes(spec):
    return {key: round(given.value, 6) for key, given in spec.inputs.items()}


@pytest.mark.parametrize(
    "inputs",
    [
        {"shaft diameter": "25 mm", "bearing length": "30 mm", "radial load": "2 kN", "shaft speed": "60 rpm"},
        {"ID": "25 mm", "OD": "28 mm", "width": "30 mm", "force": "1 kN", "safety factor": 2, "RPM": 60},
        {"d": "25 mm", "D": "28 mm", "L": "30 mm", "F": "2 kN", "n": "60 rpm"},
        {"bore (mm)": 25, "length [mm]": 30, "load_kN": 2, "N (rpm)": 60},
        but(SLEEVE, axial_load="0 N"),
    ],
)
def test_other_words_give_the_results_of_the_keys(inputs):
    found = results(rate(inputs))
    assert (found["p"], found["v"]) == pytest.approx((2000 / 750, math.pi * 0.025))


def test_a_german_spec_and_its_thousands_point():
    assert results(reportgen.assess(read(GERMAN)))["p"] == pytest.approx(2000 / 750)
    assert "could mean 1.45 rpm or 1450 rpm" in str(problems(GERMAN.replace("60 rpm", "1.450 rpm"))[0])


def test_the_report_shows_what_a_word_was_read_as():
    assessment = rate(but(SLEEVE, diameter=None, bore="25 mm"), type="bushing")
    assert assessment.spec.account.read_as == {"inputs.diameter": "bore", "part.type": "bushing"}
    reportgen.render(assessment, "report.pdf")
    assert "read from “bore”" in pdf_text("report.pdf")
    assert results(reportgen.assess(read(resolved_yaml(assessment.spec)))) == results(assessment)


def test_inputs_without_their_block_and_a_material_under_the_part():
    flat = "project: P\npart: {name: Bush, material: ggb-du}\nbore: 25 mm\nlength: 30 mm\nload: 2 kN\nrpm: 60\n"
    assert results(reportgen.assess(read(flat)))["p"] == pytest.approx(2000 / 750)
    assert "belongs directly under inputs" in str(problems(spec_text() + "temperature: 90 °C\n")[0])


@pytest.mark.parametrize("part", ["part: Pad\ntype: wear pad", "Typ: Gleitplatte\nBauteil: {Benennung: Pad}"])
def test_a_type_beside_its_part_and_a_material_among_the_inputs(part):
    spec = read(f"project: P\n{part}\ninputs: {{size: 80x40 mm, load: 3.2 kN, speed: 5 mm/s, material: DU}}")
    assert (spec.part.name, spec.part.type, results(reportgen.assess(spec))["p"]) == ("Pad", "slide_plate", 1)
    assert "is repeated" in str(problems(spec_text() + "type: washer\n")[0])


@pytest.mark.parametrize(
    ("extra", "says"), [({"V": "2 m/s"}, "if it is v_allow"), ({"compressive strength": "90 MPa"}, "is no allowable")]
)
def test_a_materials_figure_is_not_sent_to_the_wrong_key(extra, says):
    assert says in refusal(SLEEVE, BRONZE | extra)


@pytest.mark.parametrize(
    ("name", "is_doubted"), [("Z nut", True), ("{name: Wear pad}", True), ("Bush", False), ("Washer pump bush", False)]
)
def test_a_spec_that_is_called_another_part_is_no_plain_pass(name, is_doubted):
    assessment = reportgen.assess(read(spec_text(part=None) + f"part: {name}\n"))
    assert [each.code for each in assessment.reservations] == ["list-type-not-given"] * is_doubted


@pytest.mark.parametrize("word", ["angle", "swivel angle", "Schwenkwinkel"])
def test_an_angle_is_settled_by_its_plus_minus(word):
    rocking = but(SLEEVE, speed=None, frequency="1 Hz")
    assessment = rate(rocking | {word: "±30°"})
    assert results(assessment)["v"] == pytest.approx(2 * 60 / 360 * math.pi * 0.025) and not assessment.reservations


@pytest.mark.parametrize("word", ["angle", "steering angle", "Winkel"])
def test_a_bare_angle_is_refused(word):
    assert "two angles" in refusal(but(SLEEVE, speed=None, frequency="1 Hz") | {word: "30°"})


@pytest.mark.parametrize("word", ["oscillation angle", "lever oscillation angle", "Schwenkwinkel"])
def test_an_oscillation_angle_is_the_swing_only_where_the_half_rates_no_worse(word):
    """90° at 10 Hz is 0.3927 m/s, and p·v is 1.047 of 1.6. As the half angle it fails."""
    rocking = but(SLEEVE, speed=None, frequency="1 Hz", **{word: "90°"})
    assessment = rate(rocking)
    assert results(assessment)["v"] == pytest.approx(math.pi * 0.025 / 2)
    for spec in (assessment.spec, read(resolved_yaml(assessment.spec))):
        assert [each.code for each in spec.account.doubts] == ["angle-as-swing"]
    assert "the rating depends on which" in refusal(rocking | {"frequency": "10 Hz"})


def test_an_oscillation_angle_counts_where_it_is_used():
    write("base.yaml", spec_text(but(SLEEVE, speed=None, frequency="1 Hz", Schwenkwinkel="90°")))
    assert not reportgen.load_spec(write("a.yaml", "extends: base.yaml\ninputs: {swing: 90°}")).account.doubts
    cases = "[{name: a, share: 50 %, load: 2 kN}, {name: b, share: 50 %, frequency: 10 Hz}]"
    with pytest.raises(reportgen.SpecError, match="the rating depends on which"):
        reportgen.load_spec(write("b.yaml", f"extends: base.yaml\ninputs: {{cases: {cases}}}"))


def test_a_travel_is_a_speed_or_a_stroke_by_its_unit():
    by_travel = rate(but(NUT, speed=None, travel="40 mm/s"), type="lead_screw")  # 300 rpm × 8 mm
    assert results(by_travel)["v"] == pytest.approx(results(rate(NUT, type="lead_screw"))["v"])
    plate = {"length": "80 mm", "width": "40 mm", "load": "1 kN", "travel": "100 mm", "frequency": "1 Hz"}
    assert results(rate(plate, type="slide_plate"))["v"] == pytest.approx(0.2)


def test_a_data_sheets_and_a_catalogues_symbols():
    limits = {"name": "M", "Pmax": "10 MPa", "vzul": "2 m/s", "PV": "1.6 MPa·m/s"}
    bush = {"d1": "20 mm", "d2": "23 mm", "d3": "30 mm", "b1": "21 mm", "b2": "1.5 mm", "Fa": "0 N", **DUTY}
    spec = read(spec_text(bush, limits, "flanged_bush"))
    assert (sizes(spec)["flange_diameter"], sizes(spec)["flange_thickness"]) == (30, 1.5)
    assert [each.limit for each in reportgen.assess(spec).checks[:3]] == pytest.approx([10, 2, 1.6])


def test_a_linear_speed():
    assert results(rate(but(PLATE, speed="50 mm/s"), type="wear pad"))["v"] == 0.05
    assert results(rate(but(SLEEVE, speed="50 mm/s", stroke="90 mm")))["v"] == 0.05
    nut = but(NUT, speed="40 mm/s", nut_length=None, length="32 mm", load=None, thrust="300 N")  # 8 mm · 5/s
    assert results(rate(nut, type="nut"))["pv"] == pytest.approx(results(rate(NUT, type="lead_screw"))["pv"])


def test_a_shared_file_is_read_for_each_part_type():
    write(
        "_base.yaml", "project: P\ninputs: {bore: 20 mm, length: 30 mm, radial load: 9 kN, rpm: 60}\nmaterial: ggb-du"
    )
    washer = "extends: _base.yaml\npart: {name: W, type: washer}\ninputs: {OD: 36 mm, thrust: 1 kN}"
    assert sizes(reportgen.load_spec(write("w.yaml", washer))) == {"inner_diameter": 20, "outer_diameter": 36}
    bush = reportgen.load_spec(write("b.yaml", "extends: _base.yaml\npart: B\ninputs: {diameter: 25 mm}"))
    assert sizes(bush) == {"diameter": 25, "length": 30} and "inputs.diameter" not in bush.account.read_as


BUSH = {"diameter": 40, "outer_diameter": 44, "length": 30}


@pytest.mark.parametrize(
    ("part_type", "size", "expected"),
    [
        ("sleeve", "40x44x30 mm", BUSH),
        ("sleeve", "Ø40/44 x 30 mm", BUSH),
        ("sleeve", "Ø40 × Ø44 × 30mm", BUSH),
        ("sleeve", "40 mm ID x 44 mm OD x 3 cm long", BUSH),
        ("sleeve", '1/2 x 5/8 x 1"', {"diameter": 12.7, "outer_diameter": 15.875, "length": 25.4}),
        ("thrust_washer", "20x36x1,5 mm", {"inner_diameter": 20, "outer_diameter": 36, "thickness": 1.5}),
    ],
)
def test_a_size_gives_its_dimensions(part_type, size, expected):
    assert sizes(read(spec_text({"size": size, **DUTY}, type=part_type))) == expected


@pytest.mark.parametrize(
    ("part_type", "inputs", "message"),
    [
        ("sleeve", {"size": "Ø40/44 x 30", **DUTY}, "has no unit"),
        ("sleeve", {"size": "25x30 mm", **DUTY}, "is not diameter x outer_diameter x length"),
        ("sleeve", {"size": "1/2 x 1 in", **DUTY}, "is not diameter x outer_diameter x length"),
        ("sleeve", {"size": "28x25x30 mm", **DUTY}, "must be larger than diameter"),
        ("sleeve", {"size": "25x28x30 mm", "length": "20 mm", **DUTY}, "contradicts the size"),
        ("sleeve", {"size": "20 mm x 23 x 1 in", **DUTY}, "mixes units"),
        ("thrust_washer", {"size": "20x36x2 mm", "weight": "5 N", **DUTY}, "give it as load"),
        ("lead_screw", but(NUT, major_diameter="20 mm"), "go into its designation"),
        ("lead_screw", but(NUT, thread="T8x2", lead="8 mm"), "Tr8x8(P2) a lead of 8 mm"),
        ("sleeve", but(SLEEVE, OD="28 mm", wall="3 mm"), "must be half of"),
        ("thrust_washer", {"size": "20x36x40 mm", **DUTY}, "must be smaller than outer_diameter"),
        ("sleeve", but(SLEEVE, bore="25 mm"), '"diameter" and "bore" both give it'),
        ("sleeve", but(SLEEVE, peak_load="9 kN"), "keep the higher one"),
        (
            "sleeve",
            but(SLEEVE, diameter=None, D="25 mm", wall="2 mm"),
            "the shaft in textbooks and the outside in catalogues",
        ),
        ("sleeve", but(SLEEVE, load=None, F=2000), "is not settled by its unit"),
        ("sleeve", but(SLEEVE, speed="2 m/s"), "write velocity"),
        ("lead_screw", but(NUT, nut_length=None, length="400 mm"), "is as long as a screw"),
        ("lead_screw", but(NUT, radial_load="50 N"), "must not be left out"),
    ],
)
def test_what_has_no_one_meaning_is_refused(part_type, inputs, message):
    assert message in refusal(inputs, type=part_type)


@pytest.mark.parametrize(
    ("extra", "says", "never"),
    [
        ({"axial_load": "1 kN"}, "flanged_bush", "remove"),
        ({"thrust": "1 kN"}, "thrust_washer", "remove"),
        ({"axial preload": "1 kN"}, "flanged_bush", "write that key"),
        ({"flange_diameter": "40 mm"}, "change part.type", "remove"),
        ({"overturning couple": "20 Nm"}, "give it as moment", "did you mean"),
        ({"static load": "9 kN"}, "a load case", "load_rating"),
        ({"temperature_max": "150 °C"}, "what the bearing runs at is temperature", "did you mean"),
        ({"radius": "12 mm"}, "twice the radius", "fillet_radius"),
        ({"hub length": "200 mm"}, "over which the bush bears", "write that key"),
        ({"cold clearance": "0.05 mm"}, "shaft_fit", "write that key"),
        ({"horizontal load": "1 kN"}, "resultant", "load case"),
        ({"bearing area": "200 mm²"}, "as pressure", "cooling_area"),
        ({"bearings per axle": 2}, "one part", "reportgen init"),
        ({"bearing": "PG 2023 F"}, "designation", "top level"),
        ({"tilt angle": "6°"}, "swing (end to end)", "moment"),
        ({"oven": "150 °C"}, "reportgen init", "temperature"),
        ({"jam": "9 kN"}, "reportgen init", "load"),
        ({"cylinder_pressure": "160 bar"}, "the force on the bearing", "if it is"),
        ({"supply": "160 bar"}, "the force on the bearing", "if it is"),
        ({"C90": "9 kN"}, "reportgen init", "load_rating"),
        ({"colour": "red"}, "reportgen init", "diameter"),
        ({"temprature": "20 °C"}, "did you mean temperature?", "ambient"),
    ],
)
def test_following_a_message_cannot_make_the_result_wrong(extra, says, never):
    message = refusal(SLEEVE | extra)
    assert says in message and never not in message


@pytest.mark.parametrize("path", [r"C:\Users\me\base.yaml", r"C:\temp\base.yaml", r"..\_base.yaml"])
def test_a_windows_path_in_double_quotes(path):
    assert "single quotes" in str(problems(f'extends: "{path}"')[0])


@pytest.mark.parametrize(
    ("typed", "is_cut"),
    [("DWG #A-1204", True), ("DWG # 1204", True), ("Bush #3", True), ("A-1 # rev 2", False), ("A-1 #v2", False)],
)
def test_a_number_is_not_cut_at_its_hash(typed, is_cut):
    text = spec_text(SLEEVE, BRONZE, part=None) + f"part:\n  name: Bush\n  drawing: {typed}\n"
    if is_cut:
        assert "put the text in quotes" in str(problems(text)[0])
    else:
        assert read(text).part.drawing == "A-1"
