import math

import pytest
from support import BRONZE, but, checks, cli, cli_json, pdf_text, read, refusal, results, spec_text, write

import reportgen
from reportgen.materials.library import load_library, load_stock
from reportgen.spec.resolved import resolved_yaml
from reportgen.spec.stock import part_key

DUTY = {"load": "3 kN", "speed": "30 rpm"}
COMPANY = """
materials:
  - {id: house, name: House bronze, source: Placeholder, p_allow: 10 MPa, v_allow: 2 m/s, pv_allow: 1.6 MPa*m/s}
stock:
  - {designation: HB-2540, material: house, diameter: 25 mm, length: 40 mm}
  - {designation: HB-DU, material: DU, diameter: 25 mm, length: 20 mm}
"""


def text(designation, inputs=DUTY, material=None, part=None, **blocks):
    return spec_text(inputs, material, part={"name": "Bush", "designation": designation, **(part or {})}, **blocks)


def sizes(spec):
    return {key: round(size.value, 6) for key, size in spec.inputs.items()}


@pytest.mark.parametrize(
    ("designation", "type", "material", "numbers"),
    [
        ("EGB2530-E40", "sleeve", "schaeffler-e40", [25, 30, 28]),
        ("EGB0303-E40", "sleeve", "schaeffler-e40", [3, 3, 4.5]),
        ("EGB80100-E40-B", "sleeve", "schaeffler-e40-b", [80, 100, 85]),
        ("EGB10060-E50", "sleeve", "schaeffler-e50", [100, 60, 105]),
        ("EGBZ0408-E40", "sleeve", "schaeffler-e40", [6.35, 12.7, 7.9375]),
        ("ZWB9010560", "sleeve", "schaeffler-elgotex", [90, 60, 105]),
        ("EGF08075-E40", "flanged_bush", "schaeffler-e40", [8, 7.5, 10, 15, 1, 1]),
        ("EGW20-E40", "thrust_washer", "schaeffler-e40", [20, 36, 1.5]),
        ("PCM 252830 E", "sleeve", "skf-ptfe-composite", [25, 30, 28]),
        ("PCM 030403 E/VB055", "sleeve", "skf-ptfe-composite", [3, 3, 4.5]),
        ("PCZ 1208 E", "sleeve", "skf-ptfe-composite", [19.05, 12.7, 22.225]),
        ("PCMF 081007.5 E", "flanged_bush", "skf-ptfe-composite", [8, 7.5, 10, 15, 1, 1]),
        ("PCMW 122401.5 M", "thrust_washer", "skf-pom-composite", [12, 24, 1.5]),
        ("GE25-DO", "spherical", "schaeffler-spherical-steel-steel", [25, 20, 42, 35.5, 48300, 100]),
        ("GE50-UK-2TS", "spherical", "schaeffler-elgoglide", [50, 35, 75, 66, 444000, 300]),
        ("GE 25 ES", "spherical", "skf-spherical-steel-steel", [25, 20, 42, 35.5, 48000, 100]),
        ("GEH 25 ES-2RS", "spherical", "skf-spherical-steel-steel", [25, 28, 47, 40.7, 62000, 100]),
    ],
)
def test_the_catalogues_own_examples(designation, type, material, numbers):
    greased = "dry" not in load_library()[material.replace("-", "_")].ratings
    inputs = but(DUTY, lubrication="grease" if greased else None, axial_load="0 N" if type == "flanged_bush" else None)
    spec = read(text(designation, inputs))
    assert (spec.part.type, spec.material.origin.id) == (type, material)
    assert sorted(sizes(spec).values()) == sorted(numbers)
    assert reportgen.to_json(reportgen.assess(read(resolved_yaml(spec)))) == reportgen.to_json(reportgen.assess(spec))


@pytest.mark.parametrize(
    ("designation", "id", "rating"),
    [("EGF30260-E40", "area", 92400), ("EGF30260-E40", "flange_area", 35200), ("EGF06040-E40", "area", 1680)],
)
def test_the_sizes_give_the_published_load_rating(designation, id, rating):
    """HG 1, pp. 317-318, at 140 N/mm²."""
    found = results(reportgen.assess(read(text(designation, but(DUTY, axial_load="1 kN")))))
    assert 140 * found[id] == pytest.approx(rating, rel=0.001)


def test_every_row_is_a_plausible_part_with_a_number_of_its_own():
    parts, library = load_stock().of(), {entry.id for entry in load_library().values()}
    named = [part for part in parts if part.designation]
    assert len({part_key(part.designation) for part in named}) == len(named) > 1000
    assert all(load_stock().find(part.designation) == part and part.material in library for part in named)
    for part in parts:
        bore, outside, length = part.envelope
        if part.kind == "rod_end":  # its inner ring is wider than what bears, and its eye is of the bearing's order
            sphere, rating, specific, eye = (
                part.inputs[k].value for k in ("sphere_diameter", "load_rating", "specific_load", "static_load_rating")
            )
            assert bore < sphere < 2.3 * bore and 0.4 < rating / (specific * sphere * length) < 0.85, part
            assert 0.25 < eye / rating < 3.1, part
            continue
        assert 0 < bore < outside <= 3.5 * bore and length > 0, part
        if part.type == "spherical":  # its rating is some part of K times the sphere's projection
            sphere, rating, specific = (
                part.inputs[k].value for k in ("sphere_diameter", "load_rating", "specific_load")
            )
            assert bore < sphere < outside and 0.45 < rating / (specific * sphere * length) < 0.8, part


@pytest.mark.parametrize("typed", ["egb2530-e40", "EGB 2530 E40", "INA EGB2530–E40", "Schaeffler EGB2530E40"])
def test_a_number_as_people_type_it(typed):
    assert read(text(typed)).part.designation == "EGB2530-E40"


def test_figures_that_agree_may_stand_beside_it():
    agreeing = but(DUTY, diameter="2.5 cm", length="1.1811 in")
    spec = read(text("EGB2530-E40", agreeing, {"base": "E40", "pv_allow": "1 MPa*m/s"}, {"type": "sleeve"}))
    assert (sizes(spec)["length"], checks(reportgen.assess(spec))["pv"].limit) == (30, 1)
    assert read(text("GE25-DO", but(DUTY, diameter="25 mm", lubrication="grease"))).part.type == "spherical"


@pytest.mark.parametrize(
    ("designation", "inputs", "material", "part", "message"),
    [
        ("EGB2530-E40", but(DUTY, length="40 mm"), None, {}, 'length: "40 mm" contradicts EGB2530-E40, which has 30'),
        ("EGB2530-E40", DUTY, "ggb-du", {}, '"ggb-du" contradicts EGB2530-E40, which has schaeffler-e40'),
        ("EGB2530-E40", DUTY, BRONZE, {}, 'material.name: "Bronze" contradicts'),
        ("EGB2530-E40", DUTY, None, {"type": "thrust_washer"}, "part.type"),
        ("EGB2530-E40", but(DUTY, load_rating="200 kN"), None, {}, "load_rating: stands beside EGB2530-E40"),
        ("GE25-UK", but(DUTY, load_rating="60 kN"), None, {}, "which has 51.1 kN"),
        ("GE25-UK", but(DUTY, diameter="30 mm"), None, {}, "which has 25 mm"),
        ("GE50-UK-2TS", DUTY, {"temperature_max": "150 °C"}, {}, "a seal for 100 °C"),
        ("EGB2531-E40", DUTY, None, {}, "no known part number; did you mean EGB25"),
        ("6204-2RS", DUTY, None, {}, "no known part number"),
    ],
)
def test_contradictions_are_errors(designation, inputs, material, part, message):
    assert message in refusal(inputs, material, part={"name": "Bush", "designation": designation, **part})


def test_a_seal_narrows_the_temperature_range():
    """ELGOGLIDE stands 150 °C, but the 2TS seal only 100 °C."""
    assessment = reportgen.assess(read(text("GE50-UK-2TS", but(DUTY, speed="1 rpm", temperature="120 °C"))))
    assert (checks(assessment)["temperature"].limit, assessment.overall) == (100, "fail")


def test_a_limit_that_the_maker_does_not_print_is_a_reservation():
    assessment = reportgen.assess(read(text("PCM 252830 E")))
    assert [each.id for each in assessment.unrated] == ["pv"] and assessment.reservations


def test_it_displaces_a_farther_file_and_contradicts_a_nearer_one():
    write("base.yaml", spec_text({"diameter": "40 mm", "length": "10 mm"}, BRONZE))
    spec = reportgen.load_spec(write("part.yaml", text("EGB2530-E40", extends="base.yaml")))
    assert (sizes(spec)["diameter"], spec.material.origin.id, spec.part.type) == (25, "schaeffler-e40", "sleeve")
    assert {"inputs.length", "material.p_allow"} <= {each.field for each in spec.account.displaced}
    write("longer.yaml", "extends: part.yaml\ninputs: {length: 50 mm}\n")
    assert "contradicts EGB2530-E40" in cli("check", "longer.yaml", status=2).stderr


def test_an_edited_resolved_spec_is_held_against_its_number():
    resolved = resolved_yaml(read(text("EGB2530-E40"))).replace(b'length: "30 mm"', b'length: "60 mm"')
    with pytest.raises(reportgen.SpecError, match="contradicts EGB2530-E40"):
        read(resolved)


def test_a_list_may_have_a_column_of_part_numbers():
    write("_base.yaml", "project: P\nmaterial: ggb-du\n")
    write("list.csv", "Part,Designation,Load [kN],Speed [rpm]\nA,EGB2530-E40,3,30\nB,EGW20-E40,3,30\n")
    pressures = [report["checks"][0]["value"] for report in cli_json("check", "list.csv")["reports"]]
    assert pressures == pytest.approx([3000 / 750, 3000 / (math.pi * (36**2 - 20**2) / 4)])


@pytest.mark.parametrize("designation", ["HB-2540", "HB-DU"])
def test_a_companys_part_verifies_and_builds_without_its_library(designation):
    library = write("company.yaml", COMPANY)
    write("part.yaml", text(designation, library="company.yaml"))
    cli("build", "part.yaml")
    resolved = resolved_yaml(reportgen.load_spec("part.yaml"))
    library.unlink()
    assert designation in pdf_text("output/part.pdf")
    cli("verify", "output/part.pdf", "--current")
    assert read(resolved).part.designation == designation


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("{designation: A, diameter: 5 mm}", "stock[3].material: is missing"),
        ("{designation: A, material: house}", "has no size"),
        ("{designation: A, material: gold, diameter: 5 mm}", "not in the material library"),
        ("{designation: hb 2540, material: house, diameter: 5 mm}", "is listed twice"),
    ],
)
def test_faults_in_a_companys_stock_are_located(row, message):
    write("company.yaml", f"{COMPANY}  - {row}\n")
    said = cli("check", write("part.yaml", text("HB-2540")), "--library", "company.yaml", status=2).stderr
    assert message in said and "company.yaml:7" in said


def test_select_keeps_the_sizes_and_drops_the_number():
    best = cli_json("select", write("part.yaml", text("EGB2530-E40")))["materials"][0]
    assert (best["checks"][0]["value"], best["designation"]) == (4, None)


def test_a_washers_outside_in_a_shared_file_is_no_sleeves():
    write("base.yaml", "inputs: {inner_diameter: 10 mm, outer_diameter: 20 mm, specific_load: 100 MPa}\n")
    sleeve = spec_text(but(DUTY, diameter="25 mm", length="30 mm"), extends="base.yaml")
    assert "outer_diameter" not in reportgen.load_spec(write("part.yaml", sleeve)).inputs


@pytest.mark.parametrize("typed", ["EGB2530-E40 (INA)", "EGB2530-E40, Schaeffler", "egb 2530/e40"])
def test_the_maker_may_follow_the_number(typed):
    assert read(text(typed)).part.designation == "EGB2530-E40"


def test_a_number_without_its_suffix_is_told_the_suffixes():
    assert "did you mean PCM 030403 E/VB055?" in refusal(DUTY, None, part={"name": "B", "designation": "PCM 030403 E"})


def test_another_wall_series_contradicts_the_number():
    part = {"name": "Bush", "designation": "EGB2530-E40"}
    assert "which has wall series B" in refusal(DUTY, {"wall_series": "D"}, part=part)
