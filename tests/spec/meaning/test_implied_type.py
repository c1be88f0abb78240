"""A spec with no type, whose figures fit no sleeve."""

import pytest
from support import BRONZE, NUT, SLEEVE, cli_json, pdf_text, problems, rate, read, results, spec_text, write

import reportgen

TURNING = {"load": "1 kN", "speed": "30 rpm"}
RING = {"ID": "20 mm", "OD": "40 mm"}
FLANGED = SLEEVE | {"OD": "28 mm", "flange OD": "35 mm", "flange thickness": "1.5 mm", "axial load": "300 N"}
SPHERE = {"ball diameter": "29 mm", "load_rating": "30 kN", "specific_load": "100 MPa", **TURNING}
PAD = {"length": "80 mm", "width": "40 mm", "load": "1 kN", "speed": "5 mm/s"}


@pytest.mark.parametrize(
    ("name", "inputs", "part_type"),
    [
        ("Z axis", NUT, "lead_screw"),
        ("Stem nut (yoke sleeve)", {"Gewinde": "Tr20x4", "length": "40 mm", **TURNING}, "lead_screw"),
        ("Starwheel bush", FLANGED, "flanged_bush"),
        ("Link", SPHERE, "spherical"),
        ("Worm", RING | {"axial load": "1 kN", "speed": "30 rpm"}, "thrust_washer"),
        ("Thrust washer", RING | TURNING, "thrust_washer"),
        ("Anlaufscheibe", {"size": "20x40x2 mm", "Axialkraft": "1 kN", "speed": "30 rpm"}, "thrust_washer"),
        ("Boom", PAD, "slide_plate"),
        ("Gleitleiste", {"size": "200x40x10 mm", "load": "1 kN", "velocity": "5 mm/s"}, "slide_plate"),
    ],
)
def test_it_rates_as_with_its_type(name, inputs, part_type):
    implied = reportgen.assess(read(spec_text(inputs, part=name)))
    assert implied.spec.part.type == part_type
    assert results(implied) == results(rate(inputs, type=part_type))


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("Pivot", SLEEVE | {"axial load": "100 N"}),  # no flange is given
        ("Pivot", RING | TURNING),  # a bush whose length was forgotten
        ("Pivot", RING | {"length": "30 mm", "axial load": "1 kN", "speed": "30 rpm"}),
        ("Idler bush", RING | {"axial load": "1 kN", "speed": "30 rpm"}),
        ("Thrust washer", RING | {"radial load": "1 kN", "speed": "30 rpm"}),
        ("Rod end", {"thread": "M12", "length": "16 mm", **TURNING}),  # the thread is its shank's
        ("Guide bush", PAD),
        ("Pivot", SLEEVE | {"width": "20 mm"}),
    ],
)
def test_what_leaves_a_doubt_is_refused(name, inputs):
    assert problems(spec_text(inputs, part=name))


def test_a_given_type_is_never_changed():
    assert any("not used by a sleeve" in str(problem) for problem in problems(spec_text(NUT, type="sleeve")))


def test_the_report_names_the_words_that_show_the_type():
    assessment = reportgen.assess(read(spec_text(FLANGED, part="Bush")))
    assert "read from “flange thickness, flange OD”" in pdf_text(reportgen.render(assessment)).replace(
        "flange OD, flange thickness", "flange thickness, flange OD"
    )


def test_a_spec_that_extends_a_nut_is_a_nut():
    write("nut.yaml", spec_text(NUT, part="Z axis"))
    spec = reportgen.load_spec(write("more.yaml", "extends: nut.yaml\ninputs: {load: 600 N}"))
    assert results(reportgen.assess(spec))["p"] == pytest.approx(2 * results(rate(NUT, type="lead_screw"))["p"])


def test_a_bush_stays_one_over_a_base_that_has_a_thread():
    write("nut.yaml", spec_text(NUT, part="Z axis"))
    spec = reportgen.load_spec(write("a.yaml", "extends: nut.yaml\ninputs: {diameter: 25 mm, length: 30 mm}"))
    assert spec.part.type == "sleeve"


def test_each_row_of_a_list_has_its_own():
    write("_base.yaml", spec_text(None, BRONZE, part=None))
    rows = [
        "Part,ID [mm],OD [mm],Length [mm],Thread,Radial load [N],Axial load [N],RPM",
        "a,20,24,25,,900,,30",
        "b,20,40,,,,900,30",
        "c,,,32,Tr16x4,,300,30",
    ]
    reports = cli_json("check", write("list.csv", "\n".join(rows)))["reports"]
    assert [report["type"] for report in reports] == ["sleeve", "thrust_washer", "lead_screw"]
