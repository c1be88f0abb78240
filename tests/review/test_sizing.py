import pytest
from support import BRONZE, NUT, SPECS, but, cli, cli_json, pdf_text, rate, read, spec_text, write

import reportgen
from reportgen.materials.library import load_stock
from reportgen.review.sizing import size

# 25 mm at 60 rpm slides at 0.07854 m/s. 80 % of 1.8 N/mm²·m/s allows 18.33 N/mm², so 10 kN needs 21.8 mm of length.
DUTY = {"diameter": "25 mm", "load": "10 kN", "speed": "60 rpm"}
LIFE = {"shaft_roughness": "Rz 2 µm", "shaft_material": "steel", "required_life": "500 h"}


def spec(inputs=DUTY, material="schaeffler-e40", *type, **blocks):
    return write("spec.yaml", spec_text(inputs, material, *type, **blocks))


def named(found):
    return [candidate.part.designation for candidate in found.passing]


def with_number(designation, inputs):
    return read(spec_text(but(inputs, diameter=None), None, part={"name": "Bush", "designation": designation}))


def test_it_keeps_bore_and_material_and_replaces_the_other_sizes():
    expected = ["EGB2525-E40", "EGB2530-E40", "EGB2540-E40", "EGB2550-E40"]
    assert named(size(spec())) == named(size(spec(but(DUTY, length="7 mm", outer_diameter="40 mm")))) == expected
    numbered = spec(but(DUTY, diameter=None), None, part={"name": "Bush", "designation": "EGB2510-E40"})
    assert named(size(numbered)) == expected


@pytest.mark.parametrize("more", [{}, LIFE, {"shaft_fit": "f7", "housing_fit": "H7", "temperature": "90 °C"}])
def test_it_lists_just_the_parts_that_pass_when_checked_one_by_one(more):
    inputs = but(DUTY, diameter=None, load="6 kN", **more)

    def passes(part):
        try:
            assessment = reportgen.assess(with_number(part.designation, inputs))
        except reportgen.SpecError:
            return False
        return assessment.overall == "pass" and (more is not LIFE or "rating_life" in {c.id for c in assessment.checks})

    found, every_third = size(spec(inputs)), load_stock().of("sleeve", "schaeffler-e40")[::3]
    assert {part.designation for part in every_third if passes(part)} == {
        part.designation for part in every_third if part.designation in named(found)
    }
    assert 0 < len(found.passing) < found.tried
    order = [(candidate.part.bore, candidate.part.envelope[2]) for candidate in found.passing]
    assert order == sorted(order)


def test_without_a_material_it_searches_them_and_says_which_it_leaves_out():
    found = size(spec(material=None))
    assert {candidate.part.material for candidate in found.passing} >= {"schaeffler-e40", "schaeffler-elgotex"}
    assert "lubricated" in found.refused["schaeffler-e50"]
    # SKF's zone I ends at 16.9 N/mm² at this velocity, and 80 % of that needs 29.6 + 1 mm.
    assert [name for name in named(found) if name.startswith("PCM")] == ["PCM 252840 E", "PCM 252850 E"]


def test_json_and_terminal_give_designation_criterion_and_life():
    path = spec(but(DUTY, load="3 kN", **LIFE))
    first = cli_json("size", path)["parts"][0]
    checked = reportgen.to_json(reportgen.assess(with_number(first["designation"], but(DUTY, load="3 kN", **LIFE))))
    life = next(result["value"] for result in checked["results"] if result["id"] == "rating_life")
    assert (first["governing"], first["rating_life"], first["bore"]) == (checked["governing"], life, 25)
    assert f"The smallest is {first['designation']}." in cli("size", path).stdout


def test_a_life_that_is_required_must_be_rated():
    found = size(spec(but(DUTY, load="3 kN", **LIFE), None))
    assert "required_life is not rated" in found.refused["schaeffler-elgotex"]
    assert all(candidate.life.value >= 500 for candidate in found.passing)


@pytest.mark.parametrize(
    ("type", "inputs", "smallest"),
    [
        # 112 N/mm² on π/4 · (24² − 12²) is 38 kN, and on the 20 × 10 washer below it only 26 kN.
        ("thrust_washer", {"load": "30 kN", "speed": "1 rpm"}, "EGW12-E40"),
        # 8 kN needs 71 mm². The flange of the 8 mm bush has π/4 · (15² − 12²) = 64, that of the next 101.
        ("flanged_bush", {"load": "1 kN", "axial_load": "8 kN", "speed": "1 rpm"}, "EGF10070-E40"),
    ],
)
def test_other_part_types(type, inputs, smallest):
    assert named(size(spec(inputs, "schaeffler-e40", type)))[0] == smallest


def test_a_spherical_bearing_keeps_its_bore_and_minds_its_seal():
    inputs = {"diameter": "50 mm", "load": "20 kN", "swing": "20°", "frequency": "5/min", "temperature": "105 °C"}
    assert named(size(spec(inputs, "schaeffler-elgoglide", "spherical"))) == ["GE50-UK-2RS"]


def test_a_material_without_stock_gets_sizes_and_no_other_makers_number():
    """80 % of 10 N/mm² needs 50 mm of length."""
    parts = cli_json("size", spec(material=BRONZE))["parts"]
    assert (parts[0]["length"], {part["designation"] for part in parts}) == (50, {None})


def test_a_companys_stock_is_searched_too():
    nuts = [
        f"{{designation: N{rated}, type: lead_screw, material: c93200, thread: {thread}, nut_length: {rated} mm}}"
        for rated, thread in ((8, "Tr16x8(P4)"), (60, "Tr16x8(P4)"), (70, "Tr20x4"))
    ]
    write("company.yaml", f"stock: [{', '.join(nuts)}]")
    path = spec(but(NUT, lubrication="oil", load="900 N"), "c93200", "lead_screw", library="company.yaml")
    assert named(size(path)) == ["N60"]


def test_none_passes():
    assert "None of" in cli("size", spec(but(DUTY, load="900 kN")), status=1).stdout


@pytest.mark.parametrize(
    ("inputs", "material", "type", "message"),
    [
        (but(DUTY, diameter="27 mm"), "schaeffler-e40", "sleeve", "the nearest are 28 mm and 1.125 in"),
        (but(DUTY, diameter="25"), None, "sleeve", "has no unit"),
        (but(DUTY, load=None), None, "sleeve", "inputs.load: is missing"),
        (but(DUTY, load=None, pressure="3 MPa"), None, "sleeve", "is the same for every size"),
        (DUTY, None, "thrust_washer", "inputs.diameter"),
        (but(DUTY, sphere_diameter="35 mm"), None, "sleeve", "sphere_diameter"),
        (DUTY, "gold", "sleeve", "not in the material library"),
        (NUT, BRONZE, "lead_screw", "no lead_screw is in stock"),
        (DUTY, BRONZE, "spherical", "rating belongs to its material"),
    ],
)
def test_what_cannot_be_sized_is_refused(inputs, material, type, message):
    assert message in cli("size", spec(inputs, material, type), status=2).stderr


def size_remedy(assessment):
    return next(remedy[0] for remedy in reportgen.to_json(assessment)["remedies"] if remedy[0]["field"] == "length")


def test_a_remedy_names_the_next_stock_part():
    assessment = rate(but(DUTY, length="15 mm"), "schaeffler-e40")
    assert (size_remedy(assessment)["value"], size_remedy(assessment)["stock"]["designation"]) == (21.9, "EGB2525-E40")
    assert "EGB2525-E40 (25 × 28 × 25 mm)" in pdf_text(reportgen.render(assessment))


def test_the_fan_bush_is_told_a_length_that_is_made():
    cure = size_remedy(reportgen.assess(reportgen.load_spec(SPECS / "fan-failing.yaml")))
    assert cure["value"] < cure["stock"]["length"] == 28 and cure["stock"]["designation"] is None
    assert "Next stock size that passes: 16 × 28 mm" in " ".join(
        cli("check", SPECS / "fan-failing.yaml", status=1).stdout.split()
    )


def test_a_remedy_says_if_no_stock_size_will_do():
    assessment = rate(but(DUTY, length="50 mm", load="60 kN"), "schaeffler-e40")
    assert "stock" not in size_remedy(assessment) and "No stock size" in pdf_text(reportgen.render(assessment))


def test_a_longer_stock_bush_is_not_named_as_a_thicker_one():
    text = pdf_text(reportgen.render(reportgen.assess(reportgen.load_spec(SPECS / "rocker-marginal.yaml"))))
    assert "length from 20 mm to 21.3 mm. Next stock size that passes: 20 × 22 mm" in text
    assert "shaft diameter from 20 mm to 21.3 mm." in text and text.count("Next stock size") == 1


def test_the_next_stock_part_has_a_seal_that_bears_the_temperature():
    """GEH 25 ES-2LS comes first by name, but its seal ends at 110 °C."""
    inputs = {"load": "4.5 kN", "swing": "30°", "frequency": "10/min", "lubrication": "grease", "temperature": "120 °C"}
    remedies = reportgen.assess(with_number("GE 25 ES", inputs)).remedies
    assert [remedy.stock.designation for remedy in remedies if remedy.stock] == ["GEH 25 ES-2RS"]


def test_the_next_stock_part_does_not_keep_the_load_rating_of_the_present_one():
    remedies = rate(but(DUTY, load_rating="35 kN", specific_load="140 MPa"), "schaeffler-e40").remedies
    assert {remedy.stock.designation for remedy in remedies if remedy.stock} == {"EGB2525-E40"}


@pytest.mark.parametrize(
    ("command", "words"), [("select", "no life model"), ("size", "p·v value not rated; roughness converted")]
)
def test_the_terminal_gives_reservations_in_words(command, words):
    assert words in cli(command, spec(but(DUTY, load="3 kN", length="30 mm", temperature="20 °C", **LIFE), None)).stdout


def test_an_oscillation_angle_is_sized_for_its_half():
    rocking = but(DUTY, speed=None, frequency="2 Hz")
    worded, whole, half = (
        named(size(spec(rocking | {key: "90°"}))) for key in ("oscillation angle", "swing", "half_angle")
    )
    assert worded == half and 0 < len(half) < len(whole)


def test_where_nothing_passes_it_names_what_stands_in_the_way():
    guide = {"diameter": "20 mm", "pair_load": "100 N", "pair_spacing": "60 mm", "load_offset": "0 mm"}
    guide |= {"drive_offset": "900 mm", "stroke": "30 mm", "frequency": "10 1/min"}
    said = cli("size", spec(guide), status=1).stdout
    assert "Binding of the guide" in said and "bring the drive nearer" in said and "search wider" not in said
    assert cli_json("size", spec(guide), status=1)["nearest"]["governing"]["id"] == "binding"
    overloaded = size(spec(but(DUTY, load="900 kN")))
    assert overloaded.nearest.part.designation == "EGB2550-E40" and size(spec()).nearest is None
